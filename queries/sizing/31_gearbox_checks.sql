-- Gearboxes: the checks of each pair of application and gearbox. docs/checks.md has the rules.

-- With `dc_quick`, pairs that plainly cannot pass are dropped before the costly checks on the motor.
CREATE OR REPLACE MACRO dc_work.gearbox_judged(dc_source, dc_load_source, dc_quick) AS TABLE
WITH torques AS (
    SELECT
        *,
        CASE
            WHEN NOT speed_changes THEN 1
            ELSE coalesce(own_shock_factor, CASE WHEN shock_step.permitted THEN shock_step.value END)
        END AS shock_factor,
        peak_torque_nm * shock_factor AS shock_torque_nm,
        -- The motor's peak meets T2B in cyclic duty (S5), and T2NOT in continuous duty (S1).
        ratio * efficiency * CASE WHEN mode = 'S5' THEN shock_factor ELSE 1 END AS peak_gain,
        drive_peak_nm * peak_gain AS output_peak_nm,
        coalesce(acceleration_torque_nm, nominal_torque_nm) AS lower_torque_nm,
        floor(999.99999 * coalesce(CASE WHEN mode = 'S1' THEN emergency_torque_nm END, lower_torque_nm) / peak_gain)
            / 1000 AS torque_limit_nm,
        1 / (ratio * efficiency) AS gain,
        dc_work.accelerated(speed_changes, motor_kgm2 + input_inertia_kgm2, ratio) AS inertia,
        load_kgm2 / (ratio * ratio * motor_kgm2) AS inertia_ratio,
        nominal_speed_rpm / ratio AS nominal_output_rpm,
        top_speed_rpm * ratio AS input_speed_rpm,
        CASE WHEN mode = 'S1' THEN 0.5e0 ELSE 1 END AS life_factor
    FROM dc_work.gearbox_completed(dc_source)
    LEFT JOIN (SELECT * FROM query_table(dc_load_source)) USING (app_id, drive_id)
),
worked AS (
    SELECT
        *,
        dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm, unbraked) AS motor_torques,
        coalesce(long_peak_nm, list_max(motor_torques)) AS needed_peak_nm,
        coalesce(
            long_rms_nm, dc_work.motor_rms(steps, total_s, gain, inertia, no_load_torque_nm, unbraked)
        ) AS needed_rms_nm,
        -- The load ratings hold at 100 rpm. At other speeds the vendor's diagram tells, or else the life law.
        radial_row IS NULL AS has_no_diagram,
        CASE
            WHEN has_no_diagram THEN least(1, cbrt(100 / mean_speed_rpm))
            ELSE dc_work.lower_of(1, diagram_radial_n / max_radial_load_n)
        END AS bearing_factor,
        max_radial_load_n * position_factor AS placed_radial_n,
        max_axial_load_n * position_factor AS placed_axial_n,
        service_life_h * life_factor AS life_h,
        dc_work.share(mean_radial_n, placed_radial_n) AS radial_share,
        dc_work.share(mean_axial_n, placed_axial_n) AS axial_share,
        coalesce(radial_share >= axial_share, radial_share IS NULL) AS bears_radially,
        CASE WHEN radial_share + axial_share > 0 THEN
            life_h * least(1, 100 / mean_speed_rpm / pow(greatest(radial_share, axial_share), 3))
        END AS bearing_life_h,
        CASE WHEN is_meant THEN gearbox_housing_temperature_c END AS measured_c,
        coalesce(
            measured_c, require_temperature_c + (max_temperature_c - 25) * mean_speed_rpm / nominal_output_rpm
        ) AS housing_c,
        -- Noise is measured at the ratio 10, or 100 with more stages, and at 3,000 rpm.
        CASE
            WHEN ratio < CASE WHEN coalesce(stages = 1, ratio <= 10) THEN 10 ELSE 100 END OR input_speed_rpm > 3000
            THEN 5 ELSE 0
        END AS extra_noise_db
    FROM torques
    WHERE NOT dc_quick OR (
        input_speed_rpm < coalesce(max_speed_rpm, nominal_speed_rpm) * 1.01 AND mean_speed_rpm < nominal_output_rpm
        AND shaft_key < coalesce(max_shaft_mm, 0) + 1 AND mean_torque_nm <= coalesce(nominal_torque_nm, 0)
        AND drive_peak_nm < torque_limit_nm + 0.01
    )
),
tested AS (
    SELECT
        app_id, part_id, series, size_rank, inertia_ratio, torque_limit_nm, needed_peak_nm, w AS figures,
        dc_work.below(
            'mean_torque', 'rating', mean_torque_nm > 0, mean_torque_nm, nominal_torque_nm, 'Nm'
        ) AS mean_torque,
        dc_work.below(
            'long_work_torque', 'rating', stretch_torque_nm > 0, stretch_torque_nm, nominal_torque_nm, 'Nm'
        ) AS long_work_torque,
        dc_work.at_most(
            'cycle_rate', 'limit', speed_changes AND has_shock_table, starts_per_hour, max_cycles_per_hour, '1/h'
        ) AS cycle_rate,
        dc_work.below(
            'motor_peak', 'rating', mode = 'S5',
            output_peak_nm, dc_work.or_lower(acceleration_torque_nm, nominal_torque_nm, output_peak_nm), 'Nm'
        ) AS motor_peak,
        dc_work.at_most(
            'motor_jam', 'rating', mode = 'S1',
            output_peak_nm, dc_work.or_lower(emergency_torque_nm, lower_torque_nm, output_peak_nm), 'Nm'
        ) AS motor_jam,
        dc_work.below(
            'load_peak', 'rating', peak_torque_nm > 0,
            shock_torque_nm, dc_work.or_lower(acceleration_torque_nm, nominal_torque_nm, shock_torque_nm), 'Nm'
        ) AS load_peak,
        dc_work.below('mean_speed', 'rating', true, mean_speed_rpm, nominal_output_rpm, 'rpm') AS mean_speed,
        dc_work.below(
            'long_work_speed', 'rating', stretch_speed_rpm > 0, stretch_speed_rpm, nominal_output_rpm, 'rpm'
        ) AS long_work_speed,
        dc_work.at_most(
            'top_speed', 'rating', true,
            input_speed_rpm, dc_work.or_lower(max_speed_rpm, nominal_speed_rpm, input_speed_rpm), 'rpm'
        ) AS top_speed,
        dc_work.at_most(
            'motor_speed', 'rating', motor_top_rpm IS NOT NULL, input_speed_rpm, motor_top_rpm, 'rpm'
        ) AS motor_speed,
        dc_work.below(
            'radial_load', 'rating', mean_radial_n > 0, mean_radial_n, placed_radial_n * bearing_factor, 'N'
        ) AS radial_load,
        dc_work.below(
            'axial_load', 'rating', mean_axial_n > 0, mean_axial_n, placed_axial_n * bearing_factor, 'N'
        ) AS axial_load,
        dc_work.at_most(
            'peak_radial_load', 'rating', peak_radial_n > 0, peak_radial_n, placed_radial_n, 'N'
        ) AS peak_radial_load,
        dc_work.at_most(
            'peak_axial_load', 'rating', peak_axial_n > 0, peak_axial_n, placed_axial_n, 'N'
        ) AS peak_axial_load,
        dc_work.at_most(
            'tilting_moment', 'rating', load_tilting_moment_nm > 0, load_tilting_moment_nm, max_tilting_moment_nm, 'Nm'
        ) AS tilting_moment,
        dc_work.at_most(
            'emergency_stop', 'rating', load_emergency_torque_nm > 0, load_emergency_torque_nm,
            dc_work.or_lower(emergency_torque_nm, lower_torque_nm, load_emergency_torque_nm), 'Nm'
        ) AS emergency_stop,
        dc_work.at_most('motor_shaft', 'limit', motor_shaft_mm > 0, motor_shaft_mm, max_shaft_mm, 'mm') AS motor_shaft,
        dc_work.condition(
            'output_shaft', wanted_shaft IS NOT NULL AND has_shaft_list, listed_shaft IS NOT NULL
        ) AS output_shaft,
        dc_work.at_most(
            'backlash', 'limit', require_max_backlash_arcmin IS NOT NULL,
            backlash_arcmin, require_max_backlash_arcmin, 'arcmin'
        ) AS backlash,
        dc_work.at_most('inertia_match', 'advice', load_kgm2 > 0, inertia_ratio, 4, '') AS inertia_match,
        dc_work.at_most(
            'inertia_limit', 'limit', require_max_inertia_ratio IS NOT NULL,
            inertia_ratio, require_max_inertia_ratio, ''
        ) AS inertia_limit,
        dc_work.at_most(
            'motor_torque', 'rating', true,
            coalesce(hardest.nm, needed_peak_nm), coalesce(hardest.limit_nm, drive_peak_nm), 'Nm'
        ) AS motor_torque,
        dc_work.at_most('motor_rms', 'rating', true, needed_rms_nm, motor_rated_torque_nm, 'Nm') AS motor_rms,
        dc_work.at_most(
            'brake', 'rating', unbraked = 0 AND rest_torque_nm > 0, rest_torque_nm / ratio, motor_brake_torque_nm, 'Nm'
        ) AS brake,
        dc_work.test(
            'noise', 'limit', require_max_noise_db IS NOT NULL,
            CASE
                WHEN noise_db + extra_noise_db <= require_max_noise_db THEN true
                WHEN noise_db > require_max_noise_db THEN false
            END,
            noise_db, require_max_noise_db, 'dB'
        ) AS noise,
        dc_work.at_most('mass', 'limit', require_max_mass_kg IS NOT NULL, mass_kg, require_max_mass_kg, 'kg') AS mass,
        dc_work.at_most(
            'service_life', 'limit', require_service_life_h > 0, require_service_life_h, life_h, 'h'
        ) AS service_life,
        dc_work.at_most(
            'bearing_life', 'limit', require_service_life_h > 0 AND mean_radial_n + mean_axial_n > 0,
            require_service_life_h, bearing_life_h, 'h'
        ) AS bearing_life,
        dc_work.in_range(
            'ambient', 'condition', require_temperature_c IS NOT NULL,
            require_temperature_c, min_temperature_c, max_temperature_c, '°C'
        ) AS ambient,
        -- An estimate cannot fail a part. A measured temperature can.
        dc_work.test(
            'heat', 'condition', coalesce(require_temperature_c, housing_c) IS NOT NULL,
            CASE WHEN housing_c <= max_temperature_c THEN true WHEN measured_c > max_temperature_c THEN false END,
            housing_c, max_temperature_c, '°C'
        ) AS heat,
        [
            dc_work.caution('continuous_duty', mode = 'S1' AND continuous_duty_discouraged),
            dc_work.caution(
                'borrowed_shock_factor', NOT has_shock_table AND own_shock_factor IS NULL AND shock_step IS NOT NULL
            ),
            dc_work.caution('unlisted_shaft', wanted_shaft IS NOT NULL AND NOT has_shaft_list),
            dc_work.caution('gearbox_user_figures', user_figures IS NOT NULL),
            dc_work.caution('gearbox_image_values', image_values IS NOT NULL)
        ] AS cautions
    FROM worked AS w
),
summed AS (
    SELECT
        app_id, part_id, series, size_rank, inertia_ratio, figures,
        motor_peak.distance + motor_jam.distance AS of_motor_peak,
        mean_torque.distance + long_work_torque.distance + cycle_rate.distance + load_peak.distance
            + mean_speed.distance + long_work_speed.distance + top_speed.distance + motor_speed.distance
            + radial_load.distance + axial_load.distance + peak_radial_load.distance + peak_axial_load.distance
            + tilting_moment.distance + emergency_stop.distance + motor_shaft.distance + output_shaft.distance
            + backlash.distance + inertia_limit.distance + motor_torque.distance + motor_rms.distance + brake.distance
            + noise.distance + mass.distance + service_life.distance + bearing_life.distance + ambient.distance
            + heat.distance AS of_others,
        of_motor_peak + of_others AS total,
        -- A limit in the drive would make it pass, and leave the motor a tenth more than the cycle needs.
        of_motor_peak >= 1 AND of_others = 0 AND torque_limit_nm >= 1.1 * needed_peak_nm AS needs_limit,
        dc_work.unproven(motor_torque.distance) + dc_work.unproven(motor_rms.distance) AS unproven,
        [
            mean_torque, long_work_torque, cycle_rate, motor_peak, motor_jam, load_peak, mean_speed, long_work_speed,
            top_speed, motor_speed, radial_load, axial_load, peak_radial_load, peak_axial_load, tilting_moment,
            emergency_stop, motor_shaft, output_shaft, backlash, inertia_match, inertia_limit, motor_torque, motor_rms,
            brake, noise, mass, service_life, bearing_life, ambient, heat
        ] || cautions AS tests
    FROM tested
)
-- A gearbox that fails must not seem the nearer for lacking the figures of the checks on the motor.
SELECT app_id, part_id, series, needs_limit, figures, tests, total AS distance, {
    'distance': (CASE WHEN total < 1 THEN total ELSE total + unproven END)::FLOAT,
    'choice': {
        'is_mismatched': coalesce(inertia_ratio > 4, false), 'size': size_rank,
        'mismatch': coalesce(greatest(inertia_ratio, 1 / inertia_ratio), 0), 'part': part_id
    }
} AS preference
FROM summed;
