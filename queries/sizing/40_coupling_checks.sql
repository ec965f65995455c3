-- Couplings after DIN 740 part 2: applications × couplings × checks. docs/sizing.md has the rules.

CREATE OR REPLACE TABLE dc_work.coupling_form (
    application VARCHAR,
    drive_rated_torque_nm DOUBLE, drive_power_kw DOUBLE, drive_peak_torque_nm DOUBLE, drive_speed_rpm DOUBLE,
    drive_inertia_kgm2 DOUBLE, drive_inertia_kgcm2 DOUBLE, drive_shaft_mm DOUBLE, drive_fit VARCHAR,
    drive_keyway BOOLEAN, drive_excitation_hz DOUBLE,
    load_rated_torque_nm DOUBLE, load_peak_torque_nm DOUBLE, load_inertia_kgm2 DOUBLE, load_inertia_kgcm2 DOUBLE,
    load_shaft_mm DOUBLE, load_hollow_bore_mm DOUBLE, load_fit VARCHAR, load_keyway BOOLEAN,
    service_temperature_c DOUBLE, service_starts_per_hour DOUBLE, service_operating_factor DOUBLE,
    service_motion VARCHAR, service_load_factor DOUBLE, service_start_factor DOUBLE,
    misalignment_radial_mm DOUBLE, misalignment_axial_mm DOUBLE, misalignment_angular_deg DOUBLE,
    require_series VARCHAR, require_balanced BOOLEAN, require_max_twist_deg DOUBLE,
    require_max_outer_diameter_mm DOUBLE, require_max_length_mm DOUBLE
);

-- Each duty once for each family of couplings, with the factors from that family's tables.
-- Where the starts or the kind of motion are not given, the worst step of the table holds.
CREATE OR REPLACE MACRO dc_work.coupling_demands(dc_source) AS TABLE
WITH duties AS (
    SELECT
        * REPLACE (dc_work.plausible(app_id, [
            drive_rated_torque_nm, drive_power_kw, drive_peak_torque_nm, drive_speed_rpm, drive_inertia_kgm2,
            drive_inertia_kgcm2, drive_excitation_hz, load_rated_torque_nm, load_peak_torque_nm, load_inertia_kgm2,
            load_inertia_kgcm2, service_starts_per_hour, service_operating_factor, service_load_factor,
            service_start_factor, misalignment_radial_mm, misalignment_axial_mm, misalignment_angular_deg
        ]) AS app_id),
        coalesce(drive_rated_torque_nm, 9550 * drive_power_kw / drive_speed_rpm) AS drive_torque_nm,
        dc_work.kgm2(drive_inertia_kgm2, drive_inertia_kgcm2) AS drive_kgm2,
        dc_work.kgm2(load_inertia_kgm2, load_inertia_kgcm2) AS load_kgm2,
        coalesce(drive_kgm2 > 0 AND load_kgm2 > 0, false) AS has_inertias,
        CASE WHEN has_inertias THEN load_kgm2 / (drive_kgm2 + load_kgm2) ELSE 1 END AS inertia_share,
        coalesce(load_rated_torque_nm, drive_torque_nm) AS load_torque_nm,
        coalesce(service_temperature_c, 20) AS temperature_c,
        coalesce(service_load_factor, 2) AS load_factor
    FROM query_table(dc_source)
),
stepped AS (
    SELECT
        d.*, f.* EXCLUDE (temperature_steps, start_steps, operating_steps, keyway_steps),
        procedure IS NOT DISTINCT FROM 'disc' AS is_disc,
        procedure IS NOT DISTINCT FROM 'elastomer' AS is_elastomer,
        role = 'expanding_shaft' AS is_expanding,
        temperature_steps IS NOT NULL AS has_temperature_table,
        dc_work.step_at(temperature_steps, temperature_c) AS temperature_step,
        CASE WHEN is_disc OR service_start_factor IS NULL THEN coalesce(
            dc_work.step_at(start_steps, service_starts_per_hour),
            CASE WHEN service_starts_per_hour IS NULL THEN start_steps[-1] END
        ) END AS start_step,
        CASE WHEN service_operating_factor IS NULL THEN [
            s FOR s IN operating_steps IF contains(lower(s.label), lower(coalesce(service_motion, '')))
        ][-1] END AS operating_step,
        CASE WHEN drive_keyway THEN dc_work.step_at(keyway_steps, drive_shaft_mm) END AS drive_key,
        CASE WHEN load_keyway AND NOT is_expanding THEN dc_work.step_at(keyway_steps, load_shaft_mm) END AS load_key
    FROM duties AS d, dc_work.coupling_families AS f
    WHERE dc_work.wanted(f.series, require_series)
        AND CASE
            WHEN role = 'expanding_shaft' THEN load_hollow_bore_mm IS NOT NULL
            ELSE load_shaft_mm IS NOT NULL OR load_hollow_bore_mm IS NULL
        END
)
SELECT
    *,
    CASE WHEN temperature_step.permitted THEN temperature_step.value END AS temperature_factor,
    coalesce(CASE WHEN is_disc THEN NULL ELSE service_start_factor END, start_step.value) AS start_factor,
    coalesce(service_operating_factor, operating_step.value) AS operating_factor,
    drive_key.value AS drive_key_width_mm, load_key.value AS load_key_width_mm
FROM stepped;

CREATE OR REPLACE MACRO dc_work.coupling_pairs(dc_source) AS TABLE
SELECT * FROM query_table(dc_source) JOIN dc_work.coupling_parts USING (family_id);

CREATE OR REPLACE MACRO dc_work.natural_frequency(stiffness, j_a, j_l) AS
sqrt(stiffness * (j_a + j_l) / (j_a * j_l)) / (2 * pi());

CREATE OR REPLACE MACRO dc_work.listed_fit(fit_list, fit_name) AS
CASE WHEN list_contains(fit_list, dc_work.fit_key(fit_name)) THEN dc_work.fit_key(fit_name) ELSE '' END;

CREATE OR REPLACE MACRO dc_work.share(used, permitted) AS CASE WHEN used > 0 THEN used / permitted ELSE 0 END;

-- A bore below the table of keyways fails. Past its end, or with no table, the width is unknown.
CREATE OR REPLACE MACRO dc_work.keyway(name, applies, bore, width, smallest) AS
dc_work.test(
    name, 'condition', applies,
    CASE WHEN width IS NOT NULL THEN true WHEN bore < smallest THEN false END, bore, smallest, 'mm'
);

CREATE OR REPLACE MACRO dc_work.coupling_judged(dc_source) AS TABLE
WITH fitted AS (
    SELECT *, dc_work.listed_fit(fits, drive_fit) AS drive_fit_key, dc_work.listed_fit(fits, load_fit) AS load_fit_key
    FROM query_table(dc_source)
),
gripped AS (
    SELECT
        p.* EXCLUDE (fits), fits IS NOT NULL AS has_matrix, len(fits) > 1 AS has_fits,
        CASE WHEN drive_shaft_mm = d.bore_mm THEN d.torque_nm ELSE d.between_torque_nm END AS drive_grip_nm,
        d.grip_row AS drive_grip_row,
        CASE WHEN load_shaft_mm = l.bore_mm THEN l.torque_nm ELSE l.between_torque_nm END AS load_grip_nm,
        l.grip_row AS load_grip_row,
        drive_shaft_mm <> d.bore_mm AS drive_bore_unlisted, load_shaft_mm <> l.bore_mm AS load_bore_unlisted
    FROM fitted AS p
    LEFT JOIN dc_work.grips AS d
        ON d.parent = p.parent AND d.fit = drive_fit_key
        AND drive_shaft_mm >= d.bore_mm AND drive_shaft_mm < d.next_bore_mm
    LEFT JOIN dc_work.grips AS l
        ON l.parent = p.parent AND l.fit = load_fit_key
        AND load_shaft_mm >= l.bore_mm AND load_shaft_mm < l.next_bore_mm
),
worked AS (
    SELECT
        *,
        -- Disc couplings
        drive_torque_nm * temperature_factor * operating_factor AS disc_rated_nm,
        drive_peak_torque_nm * inertia_share * start_factor * temperature_factor * operating_factor AS disc_peak_nm,
        -- Elastomer couplings
        load_torque_nm * temperature_factor AS elastomer_rated_nm,
        CASE
            WHEN has_inertias THEN (drive_kgm2 + drive_hub_inertia_kgm2) / (load_kgm2 + load_hub_inertia_kgm2)
            ELSE 0
        END AS mass_ratio,
        drive_peak_torque_nm * load_factor / (mass_ratio + 1) * start_factor * temperature_factor AS elastomer_peak_nm,
        drive_peak_torque_nm * CASE WHEN has_inertias THEN load_factor * inertia_share ELSE 1.5 END AS accelerating_nm,
        -- All couplings
        coalesce(require_balanced, false) AND can_be_balanced AS runs_balanced,
        CASE WHEN runs_balanced THEN balanced_speed_rpm ELSE max_speed_rpm END AS speed_limit_rpm,
        CASE
            WHEN has_inertias THEN dc_work.natural_frequency(stiffness_nm_per_rad, drive_kgm2, load_kgm2)
        END AS resonance_hz,
        degrees(drive_peak_torque_nm / stiffness_nm_per_rad) AS twist_deg,
        dc_work.share(misalignment_radial_mm, radial_mm) + dc_work.share(misalignment_axial_mm, axial_mm)
            + dc_work.share(misalignment_angular_deg, angular_deg) AS misalignment_share,
        CASE WHEN has_temperature_table THEN coalesce(temperature_step.permitted, false) END
            AND temperature_c BETWEEN min_temperature_c AND max_temperature_c AS bears_temperature,
        CASE
            WHEN bears_temperature IS NULL THEN NULL
            WHEN temperature_c <= greatest(coldest_c, min_temperature_c) THEN greatest(coldest_c, min_temperature_c)
            ELSE nullif(least(hottest_c, max_temperature_c), 'inf'::DOUBLE)
        END AS temperature_limit_c
    FROM gripped
),
tested AS (
    SELECT
        app_id, part_id, w AS figures,
        dc_work.test(
            'procedure', 'condition', procedure IS NULL, NULL::BOOLEAN, NULL::DOUBLE, NULL::DOUBLE, ''
        ) AS has_procedure,
        dc_work.caution('borrowed_procedure', procedure_borrowed) AS borrowed,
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
            'load_peak_torque', 'rating', load_peak_torque_nm > 0, load_peak_torque_nm, max_torque_nm, 'Nm'
        ) AS load_peak,
        dc_work.in_range('drive_bore', 'condition', true, drive_shaft_mm, min_bore_mm, max_bore_mm, 'mm') AS drive_bore,
        dc_work.in_range(
            'load_bore', 'condition', NOT is_expanding, load_shaft_mm, min_bore_mm, max_bore_mm, 'mm'
        ) AS load_bore,
        dc_work.in_range(
            'hollow_bore', 'condition', is_expanding, load_hollow_bore_mm, min_hollow_bore_mm, max_hollow_bore_mm, 'mm'
        ) AS hollow_bore,
        dc_work.below(
            'drive_hub_torque', 'rating', is_disc OR has_matrix, drive_peak_torque_nm, drive_grip_nm, 'Nm'
        ) AS drive_hub,
        dc_work.below(
            'load_hub_torque', 'rating', (is_disc OR has_matrix) AND NOT is_expanding,
            drive_peak_torque_nm, load_grip_nm, 'Nm'
        ) AS load_hub,
        dc_work.caution('hub_torque', NOT is_disc AND NOT has_matrix) AS hub_torque,
        dc_work.caution('fit', has_fits AND (
            drive_fit IS NOT NULL AND drive_fit_key = '' OR load_fit IS NOT NULL AND load_fit_key = ''
        )) AS fit,
        dc_work.keyway(
            'drive_keyway', drive_keyway AND NOT is_elastomer, drive_shaft_mm, drive_key_width_mm, min_keyway_bore_mm
        ) AS drive_keyed,
        dc_work.keyway(
            'load_keyway', load_keyway AND NOT is_elastomer, load_shaft_mm, load_key_width_mm, min_keyway_bore_mm
        ) AS load_keyed,
        dc_work.caution('keyway', is_elastomer AND (drive_keyway OR load_keyway)) AS keyway,
        dc_work.at_most('speed', 'rating', true, drive_speed_rpm, speed_limit_rpm, 'rpm') AS speed,
        dc_work.caution('balancing', runs_balanced AND drive_speed_rpm > coalesce(max_speed_rpm, 0)) AS balancing,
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
            outer_diameter_mm, require_max_outer_diameter_mm, 'mm'
        ) AS outer_diameter,
        dc_work.at_most(
            'length', 'limit', require_max_length_mm IS NOT NULL, overall_length_mm, require_max_length_mm, 'mm'
        ) AS overall_length
    FROM worked AS w
),
summed AS (
    SELECT
        app_id, part_id, figures,
        has_procedure.distance + temperature.distance + disc_rated.distance + disc_peak.distance
            + elastomer_rated.distance + elastomer_peak.distance + accelerating.distance + load_peak.distance
            + drive_bore.distance + load_bore.distance + hollow_bore.distance + drive_hub.distance + load_hub.distance
            + drive_keyed.distance + load_keyed.distance + speed.distance + radial.distance + axial.distance
            + angular.distance + resonance.distance + twist.distance + outer_diameter.distance
            + overall_length.distance AS total,
        [
            has_procedure, borrowed, temperature, disc_rated, disc_peak, elastomer_rated, elastomer_peak, accelerating,
            load_peak, drive_bore, load_bore, hollow_bore, drive_hub, load_hub, hub_torque, fit, drive_keyed,
            load_keyed, keyway, speed, balancing, radial, axial, angular, combined, resonance, twist, outer_diameter,
            overall_length
        ] AS tests
    FROM tested
)
SELECT app_id, part_id, figures, tests, total AS distance, {'distance': total::FLOAT, 'part': part_id} AS preference
FROM summed;
