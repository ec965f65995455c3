-- Couplings after DIN 740 part 2: the checks of each pair of application and coupling. docs/checks.md has the rules.

CREATE OR REPLACE MACRO dc_work.natural_frequency(stiffness, j_a, j_l) AS
sqrt(stiffness * (j_a + j_l) / (j_a * j_l)) / (2 * pi());

-- A bore below the table of keyways fails. Past its end, or with no table, the width is unknown.
CREATE OR REPLACE MACRO dc_work.keyway(name, applies, bore, width, smallest) AS
dc_work.test(
    name, 'condition', applies,
    CASE WHEN width IS NOT NULL THEN true WHEN bore < smallest THEN false END, bore, smallest, 'mm'
);

CREATE OR REPLACE MACRO dc_work.needs_other_fit(large, fit, bore) AS
bore >= large.from_mm AND NOT list_contains(large.fits, coalesce(fit, ''));

CREATE OR REPLACE MACRO dc_work.coupling_judged(dc_source) AS TABLE
WITH worked AS (
    SELECT
        *,
        -- Disc couplings
        drive_torque_nm * temperature_factor * operating_factor AS disc_rated_nm,
        drive_peak_torque_nm * inertia_share * start_factor * temperature_factor * operating_factor AS disc_peak_nm,
        load_highest_nm * temperature_factor * operating_factor AS disc_load_nm,
        -- Elastomer couplings
        load_torque_nm * temperature_factor AS elastomer_rated_nm,
        CASE
            WHEN has_inertias THEN (drive_kgm2 + drive_hub_inertia_kgm2) / (load_kgm2 + load_hub_inertia_kgm2)
            ELSE 0
        END AS mass_ratio,
        drive_peak_torque_nm * load_factor / (mass_ratio + 1) * start_factor * temperature_factor AS elastomer_peak_nm,
        drive_peak_torque_nm * CASE WHEN has_inertias THEN load_factor * inertia_share ELSE 1.5 END AS accelerating_nm,
        load_peak_torque_nm * temperature_factor AS elastomer_load_nm,
        -- Couplings with no procedure
        (drive_peak_torque_nm + greatest(load_highest_nm - drive_peak_torque_nm, 0))
            * operating_factor * temperature_factor AS general_nm,
        -- All couplings
        has_matrix OR is_disc OR drive_grip_nm IS NOT NULL AS checks_hubs,
        coalesce(hub_grip = 'clamp', CASE WHEN has_matrix THEN true END) AS clamps,
        has_min_bore OR has_own_procedure AS least_bore_is_known,
        CASE WHEN least_bore_is_known THEN min_bore_mm ELSE 0 END AS least_bore_mm,
        CASE
            WHEN has_clearance THEN -dc_work.lower_of(-outer_diameter_mm, -clearance_diameter_mm)
            ELSE outer_diameter_mm
        END AS room_mm,
        coalesce(require_balanced, false) AND can_be_balanced AS runs_balanced,
        CASE WHEN runs_balanced THEN balanced_speed_rpm ELSE max_speed_rpm END AS speed_limit_rpm,
        CASE
            WHEN has_inertias THEN dc_work.natural_frequency(stiffness_nm_per_rad, drive_kgm2, load_kgm2)
        END AS resonance_hz,
        degrees(drive_peak_torque_nm / stiffness_nm_per_rad) AS twist_deg,
        dc_work.share(misalignment_radial_mm, radial_mm) + dc_work.share(misalignment_axial_mm, axial_mm)
            + dc_work.share(misalignment_angular_deg, angular_deg) AS misalignment_share,
        CASE
            WHEN has_temperature_table THEN coalesce(temperature_step.permitted, false)
            WHEN temperature_factor IS NOT NULL THEN true
        END AND temperature_c BETWEEN min_temperature_c AND max_temperature_c AS bears_temperature,
        CASE
            WHEN bears_temperature IS NULL THEN NULL
            WHEN temperature_c <= greatest(coldest_c, min_temperature_c) THEN greatest(coldest_c, min_temperature_c)
            ELSE nullif(least(hottest_c, max_temperature_c), 'inf'::DOUBLE)
        END AS temperature_limit_c,
        -- These suit only a job that the application does not state, so they rank with the special-purpose ones.
        radial_mm = 0 AND misalignment_radial_mm IS NULL AS presumes_alignment,
        hub_grip = 'key' AND (drive_keyway IS NULL OR load_keyway IS NULL) AS presumes_keys
    FROM dc_work.coupling_completed(dc_source)
),
tested AS (
    SELECT
        app_id, part_id, series, inertia_kgm2, stiffness_nm_per_rad, mass_kg, rated_torque_nm, max_torque_nm, clamps,
        is_meant, coalesce(purpose IS NOT NULL OR presumes_alignment OR presumes_keys, false) AS is_special,
        w AS figures,
        dc_work.test(
            'temperature', 'condition', true, bears_temperature, temperature_c, temperature_limit_c, '°C'
        ) AS temperature,
        dc_work.at_most('disc_rated_torque', 'rating', is_disc, disc_rated_nm, rated_torque_nm, 'Nm') AS disc_rated,
        dc_work.at_most('disc_peak_torque', 'rating', is_disc, disc_peak_nm, rated_torque_nm, 'Nm') AS disc_peak,
        dc_work.below(
            'elastomer_rated_torque', 'rating', is_elastomer, elastomer_rated_nm, rated_torque_nm, 'Nm'
        ) AS elastomer_rated,
        dc_work.below(
            'elastomer_peak_torque', 'rating', is_elastomer, elastomer_peak_nm, max_torque_nm, 'Nm'
        ) AS elastomer_peak,
        dc_work.at_most(
            'accelerating_torque', 'rating', is_elastomer, accelerating_nm, rated_torque_nm, 'Nm'
        ) AS accelerating,
        dc_work.at_most(
            'load_peak_torque', 'rating', is_disc AND load_highest_nm > 0 OR is_elastomer AND load_peak_torque_nm > 0,
            CASE WHEN is_disc THEN disc_load_nm ELSE elastomer_load_nm END, rated_torque_nm, 'Nm'
        ) AS load_peak,
        dc_work.at_most('general_torque', 'rating', procedure IS NULL, general_nm, rated_torque_nm, 'Nm') AS general,
        dc_work.at_most(
            'coupling_emergency_stop', 'rating', load_emergency_torque_nm > 0, load_emergency_torque_nm,
            coalesce(max_torque_nm, CASE WHEN load_emergency_torque_nm <= rated_torque_nm THEN rated_torque_nm END), 'Nm'
        ) AS emergency_stop,
        dc_work.in_range(
            'drive_bore', 'condition', true, drive_shaft_mm, least_bore_mm, max_bore_mm, 'mm'
        ) AS drive_bore,
        dc_work.in_range(
            'load_bore', 'condition', NOT is_expanding, load_shaft_mm, least_bore_mm, max_bore_mm, 'mm'
        ) AS load_bore,
        dc_work.in_range(
            'hollow_bore', 'condition', is_expanding, load_hollow_bore_mm, min_hollow_bore_mm, max_hollow_bore_mm, 'mm'
        ) AS hollow_bore,
        dc_work.below('drive_hub_torque', 'rating', checks_hubs, hub_demand_nm, drive_grip_nm, 'Nm') AS drive_hub,
        dc_work.below(
            'load_hub_torque', 'rating', checks_hubs AND NOT is_expanding, hub_demand_nm, load_grip_nm, 'Nm'
        ) AS load_hub,
        dc_work.condition('smooth_shaft', NOT drive_keyway OR NOT load_keyway, clamps) AS smooth_shaft,
        dc_work.keyway(
            'drive_keyway', drive_keyway AND checks_keyways, drive_shaft_mm, drive_key_width_mm, min_keyway_bore_mm
        ) AS drive_keyed,
        dc_work.keyway(
            'load_keyway', load_keyway AND checks_keyways, load_shaft_mm, load_key_width_mm, min_keyway_bore_mm
        ) AS load_keyed,
        dc_work.at_most('speed', 'rating', true, drive_speed_rpm, speed_limit_rpm, 'rpm') AS speed,
        dc_work.at_most(
            'radial_misalignment', 'limit', misalignment_radial_mm > 0, misalignment_radial_mm, radial_mm, 'mm'
        ) AS radial,
        dc_work.at_most(
            'axial_misalignment', 'limit', misalignment_axial_mm > 0, misalignment_axial_mm, axial_mm, 'mm'
        ) AS axial,
        dc_work.at_most(
            'angular_misalignment', 'limit', misalignment_angular_deg > 0, misalignment_angular_deg, angular_deg, '°'
        ) AS angular,
        dc_work.at_most(
            'combined_misalignment', 'advice', misalignment_share > 0 AND isfinite(misalignment_share),
            misalignment_share, 1, ''
        ) AS combined,
        dc_work.at_most(
            'resonance', 'rating', drive_excitation_hz > 0, 2 * drive_excitation_hz, resonance_hz, 'Hz'
        ) AS resonance,
        dc_work.at_most(
            'twist', 'rating', require_max_twist_deg IS NOT NULL, twist_deg, require_max_twist_deg, '°'
        ) AS twist,
        dc_work.at_most(
            'outer_diameter', 'limit', require_max_outer_diameter_mm IS NOT NULL,
            room_mm, require_max_outer_diameter_mm, 'mm'
        ) AS outer_diameter,
        dc_work.at_most(
            'length', 'limit', require_max_length_mm IS NOT NULL, overall_length_mm, require_max_length_mm, 'mm'
        ) AS overall_length,
        [
            dc_work.caution('procedure', procedure IS NULL),
            dc_work.caution('borrowed_procedure', procedure_borrowed),
            dc_work.caution('special_purpose', purpose IS NOT NULL),
            dc_work.caution('spacer', has_spacer),
            dc_work.caution('temperature_range', NOT has_temperature_table AND (
                temperature_c > 30 AND isinf(max_temperature_c) OR temperature_c < -10 AND isinf(min_temperature_c)
            )),
            dc_work.caution('smallest_bore', NOT least_bore_is_known),
            dc_work.caution(
                'noted_bore', drive_shaft_mm BETWEEN noted_bores.from_mm AND noted_bores.to_mm
                    OR load_shaft_mm BETWEEN noted_bores.from_mm AND noted_bores.to_mm
            ),
            dc_work.caution('hub_torque', NOT checks_hubs),
            dc_work.caution('keyed_hub', hub_grip = 'key'),
            dc_work.caution('keyway', NOT checks_keyways AND (drive_keyway OR load_keyway) AND clamps IS NOT FALSE),
            dc_work.caution('fit', has_fits AND (
                drive_fit IS NOT NULL AND drive_row_fit = '' OR load_fit IS NOT NULL AND load_row_fit = ''
            )),
            dc_work.caution(
                'large_bore_fit', dc_work.needs_other_fit(large_bores, drive_fit_key, drive_shaft_mm)
                    OR dc_work.needs_other_fit(large_bores, load_fit_key, load_shaft_mm)
            ),
            dc_work.caution('no_radial_offset', presumes_alignment),
            dc_work.caution('balancing', runs_balanced AND drive_speed_rpm > coalesce(max_speed_rpm, 0)),
            dc_work.caution('coupling_user_figures', user_figures IS NOT NULL),
            dc_work.caution('coupling_image_values', image_values IS NOT NULL)
        ] AS cautions
    FROM worked AS w
),
summed AS (
    SELECT
        app_id, part_id, series, inertia_kgm2, stiffness_nm_per_rad, mass_kg, rated_torque_nm, max_torque_nm, clamps,
        is_meant, is_special, figures,
        temperature.distance + disc_rated.distance + disc_peak.distance + elastomer_rated.distance
            + elastomer_peak.distance + accelerating.distance + load_peak.distance + general.distance
            + emergency_stop.distance + drive_bore.distance + load_bore.distance + hollow_bore.distance
            + drive_hub.distance + load_hub.distance + smooth_shaft.distance + drive_keyed.distance
            + load_keyed.distance + speed.distance + radial.distance + axial.distance + angular.distance
            + resonance.distance + twist.distance + outer_diameter.distance + overall_length.distance AS total,
        [
            temperature, disc_rated, disc_peak, elastomer_rated, elastomer_peak, accelerating, load_peak, general,
            emergency_stop, drive_bore, load_bore, hollow_bore, drive_hub, load_hub, smooth_shaft, drive_keyed,
            load_keyed, speed, radial, axial, angular, combined, resonance, twist, outer_diameter, overall_length
        ] || cautions AS tests
    FROM tested
)
SELECT
    * EXCLUDE (total), total AS distance, false AS needs_limit,
    {'distance': total::FLOAT, 'choice': {'is_special': is_special, 'part': part_id}} AS preference
FROM summed;
