-- Gearboxes: applications × gearboxes × checks. docs/sizing.md has the rules.

CREATE OR REPLACE TABLE dc_work.gearbox_form (
    application VARCHAR,
    motor_rated_torque_nm DOUBLE, motor_peak_torque_nm DOUBLE, motor_torque_limit_nm DOUBLE, motor_max_speed_rpm DOUBLE,
    motor_inertia_kgm2 DOUBLE, motor_inertia_kgcm2 DOUBLE, motor_shaft_mm DOUBLE,
    load_inertia_kgm2 DOUBLE, load_inertia_kgcm2 DOUBLE, load_emergency_torque_nm DOUBLE,
    load_tilting_moment_nm DOUBLE, load_position_factor DOUBLE,
    require_series VARCHAR, require_ratio DOUBLE, require_output_shaft VARCHAR, require_max_backlash_arcmin DOUBLE,
    require_max_inertia_ratio DOUBLE, require_max_noise_db DOUBLE, require_max_mass_kg DOUBLE,
    require_temperature_c DOUBLE, require_service_life_h DOUBLE,
    segments DOUBLE[][],
    cycle_speed_rpm DOUBLE, cycle_acceleration_time_s DOUBLE, cycle_run_time_s DOUBLE, cycle_deceleration_time_s DOUBLE,
    cycle_pause_s DOUBLE, cycle_acceleration_torque_nm DOUBLE, cycle_run_torque_nm DOUBLE,
    cycle_deceleration_torque_nm DOUBLE, cycle_pause_torque_nm DOUBLE, cycle_radial_n DOUBLE, cycle_axial_n DOUBLE,
    trace_samples DOUBLE[][], trace_standstill_rpm DOUBLE, trace_cycles DOUBLE
);

CREATE OR REPLACE MACRO dc_work.gearbox_duties(dc_source) AS TABLE
SELECT
    * REPLACE (dc_work.plausible(app_id, [
        motor_rated_torque_nm, motor_peak_torque_nm, motor_torque_limit_nm, motor_max_speed_rpm, motor_inertia_kgm2,
        motor_inertia_kgcm2, motor_shaft_mm, load_inertia_kgm2, load_inertia_kgcm2, load_emergency_torque_nm,
        load_tilting_moment_nm, load_position_factor, trace_cycles
    ]) AS app_id),
    least(motor_peak_torque_nm, motor_torque_limit_nm) AS drive_peak_nm,
    dc_work.kgm2(motor_inertia_kgm2, motor_inertia_kgcm2) AS motor_kgm2,
    dc_work.kgm2(load_inertia_kgm2, load_inertia_kgcm2) AS load_kgm2,
    coalesce(load_position_factor, 1) AS position_factor
FROM dc_work.cycle_duties(dc_source);

-- Each duty once for each series, with Ks from that series' table.
CREATE OR REPLACE MACRO dc_work.gearbox_demands(dc_source) AS TABLE
WITH stepped AS (
    SELECT
        d.* REPLACE (CASE WHEN dc_work.is_long(steps) THEN NULL ELSE steps END AS steps),
        s.series, s.continuous_duty_discouraged, s.max_cycles_per_hour,
        CASE WHEN speed_changes THEN dc_work.step_at(s.shock_steps, cycles_per_hour) END AS shock_step,
        coalesce(motor_shaft_mm, 0) AS shaft_key, coalesce(require_max_backlash_arcmin, 1e9) AS backlash_key
    FROM (SELECT * FROM query_table(dc_source)) AS d, dc_work.gearbox_series AS s
    WHERE dc_work.wanted(s.series, require_series)
)
SELECT *, CASE WHEN NOT speed_changes THEN 1 WHEN shock_step.permitted THEN shock_step.value END AS shock_factor
FROM stepped;

-- Each gearbox with the smallest input that takes the shaft, and the coarsest grade within the backlash limit.
CREATE OR REPLACE MACRO dc_work.gearbox_pairs(dc_source) AS TABLE
SELECT d.*, v.* EXCLUDE (series)
FROM (SELECT * FROM query_table(dc_source)) AS d
JOIN dc_work.gearbox_variants AS v
    ON v.series = d.series
    AND shaft_key > shaft_above_mm AND shaft_key <= shaft_up_to_mm
    AND backlash_key >= limit_from_arcmin AND backlash_key < limit_below_arcmin
WHERE coalesce(ratio = require_ratio, true);

-- With `dc_quick`, pairs that plainly cannot pass are dropped before the costly checks on the motor.
CREATE OR REPLACE MACRO dc_work.gearbox_judged(dc_source, dc_duty_source, dc_quick) AS TABLE
WITH geared AS (
    SELECT
        *,
        1 / (ratio * efficiency) AS gain,
        dc_work.accelerated(speed_changes, motor_kgm2 + input_inertia_kgm2, ratio) AS inertia
    FROM query_table(dc_source)
    LEFT JOIN dc_work.long_cycle_loads(dc_duty_source) USING (app_id, drive_id)
),
worked AS (
    SELECT
        *,
        drive_peak_nm * ratio * shock_factor * efficiency AS output_peak_nm,
        floor(999.99999 * acceleration_torque_nm / (ratio * shock_factor * efficiency)) / 1000 AS torque_limit_nm,
        peak_torque_nm * shock_factor AS shock_torque_nm,
        nominal_speed_rpm / ratio AS nominal_output_rpm,
        top_speed_rpm * ratio AS input_speed_rpm,
        max_radial_load_n * bearing_factor * position_factor AS permitted_radial_n,
        max_axial_load_n * bearing_factor * position_factor AS permitted_axial_n,
        load_kgm2 / (ratio * ratio * motor_kgm2) AS inertia_ratio,
        service_life_h / CASE WHEN mode = 'S1' THEN 2 ELSE 1 END AS life_h
    FROM geared
),
driven AS (
    SELECT
        *,
        dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm) AS motor_torques,
        coalesce(long_peak_nm, list_max(motor_torques)) AS needed_peak_nm,
        coalesce(long_rms_nm, dc_work.motor_rms(steps, total_s, gain, inertia, no_load_torque_nm)) AS needed_rms_nm
    FROM worked
    WHERE NOT dc_quick OR (
        input_speed_rpm < max_speed_rpm * 1.01 AND mean_speed_rpm < nominal_output_rpm
        AND shaft_key < coalesce(max_shaft_mm, 0) + 1 AND mean_torque_nm <= coalesce(nominal_torque_nm, 0)
        AND (mode = 'S1' OR output_peak_nm < acceleration_torque_nm)
    )
),
tested AS (
    SELECT
        app_id, part_id, size_rank, inertia_ratio, w AS figures,
        dc_work.below(
            'mean_torque', 'rating', mean_torque_nm > 0, mean_torque_nm, nominal_torque_nm, 'Nm'
        ) AS mean_torque,
        dc_work.at_most(
            'cycle_rate', 'limit', speed_changes, cycles_per_hour, max_cycles_per_hour, '1/h'
        ) AS cycle_rate,
        dc_work.below('motor_peak', 'rating', mode = 'S5', output_peak_nm, acceleration_torque_nm, 'Nm') AS motor_peak,
        dc_work.below(
            'load_peak', 'rating', peak_torque_nm > 0, shock_torque_nm, acceleration_torque_nm, 'Nm'
        ) AS load_peak,
        dc_work.below('mean_speed', 'rating', true, mean_speed_rpm, nominal_output_rpm, 'rpm') AS mean_speed,
        dc_work.at_most('top_speed', 'rating', true, input_speed_rpm, max_speed_rpm, 'rpm') AS top_speed,
        dc_work.at_most(
            'motor_speed', 'rating', motor_max_speed_rpm IS NOT NULL, input_speed_rpm, motor_max_speed_rpm, 'rpm'
        ) AS motor_speed,
        dc_work.below(
            'radial_load', 'rating', mean_radial_n > 0, mean_radial_n, permitted_radial_n, 'N'
        ) AS radial_load,
        dc_work.below('axial_load', 'rating', mean_axial_n > 0, mean_axial_n, permitted_axial_n, 'N') AS axial_load,
        dc_work.at_most(
            'tilting_moment', 'rating', load_tilting_moment_nm > 0, load_tilting_moment_nm, max_tilting_moment_nm, 'Nm'
        ) AS tilting_moment,
        dc_work.at_most(
            'emergency_stop', 'rating', load_emergency_torque_nm > 0,
            load_emergency_torque_nm, emergency_torque_nm, 'Nm'
        ) AS emergency_stop,
        dc_work.at_most('motor_shaft', 'limit', motor_shaft_mm > 0, motor_shaft_mm, max_shaft_mm, 'mm') AS motor_shaft,
        dc_work.at_most(
            'backlash', 'limit', require_max_backlash_arcmin IS NOT NULL,
            backlash_arcmin, require_max_backlash_arcmin, 'arcmin'
        ) AS backlash,
        dc_work.at_most('inertia_match', 'advice', load_kgm2 > 0, inertia_ratio, 4, '') AS inertia_match,
        dc_work.at_most(
            'inertia_limit', 'limit', require_max_inertia_ratio IS NOT NULL,
            inertia_ratio, require_max_inertia_ratio, ''
        ) AS inertia_limit,
        dc_work.at_most('motor_torque', 'rating', true, needed_peak_nm, drive_peak_nm, 'Nm') AS motor_torque,
        dc_work.at_most('motor_rms', 'rating', true, needed_rms_nm, motor_rated_torque_nm, 'Nm') AS motor_rms,
        dc_work.at_most(
            'noise', 'limit', require_max_noise_db IS NOT NULL, noise_db, require_max_noise_db, 'dB'
        ) AS noise,
        dc_work.at_most('mass', 'limit', require_max_mass_kg IS NOT NULL, mass_kg, require_max_mass_kg, 'kg') AS mass,
        dc_work.at_most(
            'service_life', 'limit', require_service_life_h > 0, require_service_life_h, life_h, 'h'
        ) AS service_life,
        dc_work.in_range(
            'ambient', 'condition', require_temperature_c IS NOT NULL,
            require_temperature_c, min_temperature_c, max_temperature_c, '°C'
        ) AS ambient,
        dc_work.caution('continuous_duty', mode = 'S1' AND continuous_duty_discouraged) AS continuous_duty
    FROM driven AS w
),
summed AS (
    SELECT
        app_id, part_id, size_rank, inertia_ratio, figures,
        mean_torque.distance + cycle_rate.distance + motor_peak.distance + load_peak.distance + mean_speed.distance
            + top_speed.distance + motor_speed.distance + radial_load.distance + axial_load.distance
            + tilting_moment.distance + emergency_stop.distance + motor_shaft.distance + backlash.distance
            + inertia_limit.distance + motor_torque.distance + motor_rms.distance + noise.distance + mass.distance
            + service_life.distance + ambient.distance AS total,
        dc_work.unproven(motor_torque.distance) + dc_work.unproven(motor_rms.distance) AS unproven,
        [
            mean_torque, cycle_rate, motor_peak, load_peak, mean_speed, top_speed, motor_speed, radial_load, axial_load,
            tilting_moment, emergency_stop, motor_shaft, backlash, inertia_match, inertia_limit, motor_torque,
            motor_rms, noise, mass, service_life, ambient, continuous_duty
        ] AS tests
    FROM tested
)
-- A gearbox that fails must not seem the nearer for lacking the figures of the checks on the motor.
SELECT app_id, part_id, figures, tests, total AS distance, {
    'distance': (CASE WHEN total < 1 THEN total ELSE total + unproven END)::FLOAT, 'size': size_rank,
    'mismatch': coalesce(greatest(inertia_ratio, 1 / inertia_ratio), 0), 'part': part_id
} AS preference
FROM summed;
