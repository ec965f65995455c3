-- Couplings after DIN 740 part 2: from applications to what they demand of each coupling. docs/checks.md has the rules.

-- What a coupling's application and a drivetrain's have in common.
CREATE OR REPLACE TABLE dc_work.coupling_service_form (
    service_temperature_c DOUBLE, service_starts_per_hour DOUBLE, service_operating_factor DOUBLE,
    service_motion VARCHAR, service_load_factor DOUBLE, service_start_factor DOUBLE, service_temperature_factor DOUBLE,
    misalignment_radial_mm DOUBLE, misalignment_axial_mm DOUBLE, misalignment_angular_deg DOUBLE,
    require_balanced BOOLEAN, require_spacer BOOLEAN, require_max_twist_deg DOUBLE,
    require_max_outer_diameter_mm DOUBLE, require_max_length_mm DOUBLE,
    coupling_applies_to VARCHAR, coupling_max_torque_nm DOUBLE, coupling_hub_torque_nm DOUBLE,
    coupling_hub_grip VARCHAR, coupling_max_speed_rpm DOUBLE, coupling_max_bore_mm DOUBLE, coupling_inertia_kgm2 DOUBLE,
    coupling_inertia_kgcm2 DOUBLE, coupling_stiffness_nm_per_rad DOUBLE, coupling_radial_mm DOUBLE,
    coupling_axial_mm DOUBLE, coupling_angular_deg DOUBLE, coupling_outer_diameter_mm DOUBLE, coupling_length_mm DOUBLE
);

CREATE OR REPLACE TABLE dc_work.coupling_form (
    application VARCHAR,
    drive_rated_torque_nm DOUBLE, drive_power_kw DOUBLE, drive_rated_speed_rpm DOUBLE, drive_peak_torque_nm DOUBLE,
    drive_speed_rpm DOUBLE, drive_inertia_kgm2 DOUBLE, drive_inertia_kgcm2 DOUBLE, drive_shaft_mm DOUBLE,
    drive_fit VARCHAR, drive_keyway BOOLEAN, drive_excitation_hz DOUBLE,
    load_rated_torque_nm DOUBLE, load_peak_torque_nm DOUBLE, load_emergency_torque_nm DOUBLE, load_inertia_kgm2 DOUBLE,
    load_inertia_kgcm2 DOUBLE, load_shaft_mm DOUBLE, load_hollow_bore_mm DOUBLE, load_fit VARCHAR, load_keyway BOOLEAN,
    require_series VARCHAR
);
CREATE OR REPLACE TABLE dc_work.coupling_form AS SELECT * FROM dc_work.coupling_form, dc_work.coupling_service_form;

-- Each duty once for each family of couplings, with the factors from that family's tables.
-- Where the starts or the kind of motion are not given, the worst step of the table holds.
CREATE OR REPLACE MACRO dc_work.coupling_demands(dc_source) AS TABLE
WITH duties AS (
    SELECT
        * REPLACE (dc_work.plausible(app_id, [
            drive_rated_torque_nm, drive_power_kw, drive_rated_speed_rpm, drive_peak_torque_nm, drive_speed_rpm,
            drive_inertia_kgm2, drive_inertia_kgcm2, drive_excitation_hz, load_rated_torque_nm, load_peak_torque_nm,
            load_emergency_torque_nm, load_inertia_kgm2, load_inertia_kgcm2, service_starts_per_hour,
            service_operating_factor, service_load_factor, service_start_factor, service_temperature_factor,
            misalignment_radial_mm, misalignment_axial_mm, misalignment_angular_deg
        ]) AS app_id),
        coalesce(
            drive_rated_torque_nm, 9550 * drive_power_kw / coalesce(drive_rated_speed_rpm, drive_speed_rpm)
        ) AS drive_torque_nm,
        dc_work.kgm2(drive_inertia_kgm2, drive_inertia_kgcm2) AS drive_kgm2,
        dc_work.kgm2(load_inertia_kgm2, load_inertia_kgcm2) AS load_kgm2,
        dc_work.kgm2(coupling_inertia_kgm2, coupling_inertia_kgcm2) AS coupling_kgm2,
        coalesce(drive_kgm2 > 0 AND load_kgm2 > 0, false) AS has_inertias,
        CASE WHEN has_inertias THEN load_kgm2 / (drive_kgm2 + load_kgm2) ELSE 1 END AS inertia_share,
        coalesce(load_rated_torque_nm, drive_torque_nm) AS load_torque_nm,
        greatest(load_rated_torque_nm, load_peak_torque_nm, 0) AS load_highest_nm,
        -- What the hubs must hold. `greatest` skips NULL, which T_AS must not be.
        drive_peak_torque_nm
            + greatest(load_highest_nm - drive_peak_torque_nm, load_emergency_torque_nm - drive_peak_torque_nm, 0)
            AS hub_demand_nm,
        coalesce(service_temperature_c, 20) AS temperature_c,
        coalesce(service_load_factor, 2) AS load_factor,
        coalesce(require_spacer, false) AS has_spacer,
        dc_work.fit_key(drive_fit) AS drive_fit_key, dc_work.fit_key(load_fit) AS load_fit_key
    FROM query_table(dc_source)
),
stepped AS (
    SELECT
        d.*, f.* EXCLUDE (temperature_steps, start_steps, operating_steps, keyway_steps),
        procedure IS NOT DISTINCT FROM 'disc' AS is_disc,
        procedure IS NOT DISTINCT FROM 'elastomer' AS is_elastomer,
        role = 'expanding_shaft' AS is_expanding,
        temperature_steps IS NOT NULL AS has_temperature_table,
        CASE WHEN has_own_procedure THEN element END AS rated_element,
        keyway_steps IS NOT NULL OR (is_disc AND has_own_procedure) AS checks_keyways,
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
    -- With no table, the user gives the factor. At room temperature no vendor has any.
    CASE
        WHEN has_temperature_table THEN CASE WHEN temperature_step.permitted THEN temperature_step.value END
        WHEN service_temperature_factor IS NOT NULL THEN service_temperature_factor
        WHEN NOT has_own_procedure AND temperature_c BETWEEN -10 AND 30 THEN 1
    END AS temperature_factor,
    CASE WHEN start_step IS NULL THEN service_start_factor ELSE start_step.value END AS start_factor,
    coalesce(service_operating_factor, operating_step.value) AS operating_factor,
    drive_key.value AS drive_key_width_mm, load_key.value AS load_key_width_mm
FROM stepped;

CREATE OR REPLACE MACRO dc_work.coupling_pairs(dc_source) AS TABLE
SELECT * FROM query_table(dc_source) JOIN dc_work.coupling_parts USING (family_id, has_spacer);

-- The row of a bore matrix for a shaft's fit, or '' for the weakest. From some bore on, a footnote may put other fits
-- in the place of the rows' own, in the same order.
CREATE OR REPLACE MACRO dc_work.matrix_fit(row_fits, large, fit, bore) AS
CASE
    WHEN fit IS NULL THEN ''
    WHEN list_contains(row_fits, fit) THEN fit
    WHEN bore >= large.from_mm AND len(large.fits) = len(row_fits)
    THEN coalesce(row_fits[list_position(large.fits, fit)], '')
    ELSE ''
END;

-- Each pair with what its hubs hold on these shafts, and with the user's figures in the gaps of the catalog.
-- `user_figures` names those that were taken.
CREATE OR REPLACE MACRO dc_work.coupling_completed(dc_source) AS TABLE
WITH fitted AS (
    SELECT
        * EXCLUDE (aliases, fits), dc_work.is_meant(aliases, coupling_applies_to) AS is_meant, len(fits) > 0 AS has_fits,
        dc_work.matrix_fit(fits, large_bores, drive_fit_key, drive_shaft_mm) AS drive_row_fit,
        dc_work.matrix_fit(fits, large_bores, load_fit_key, load_shaft_mm) AS load_row_fit
    FROM query_table(dc_source)
),
gripped AS (
    SELECT
        p.*, d.grip_row AS drive_grip_row, l.grip_row AS load_grip_row,
        CASE WHEN drive_shaft_mm = d.bore_mm THEN d.torque_nm ELSE d.between_torque_nm END AS drive_grip_nm,
        CASE WHEN load_shaft_mm = l.bore_mm THEN l.torque_nm ELSE l.between_torque_nm END AS load_grip_nm,
        drive_shaft_mm <> d.bore_mm OR hub_demand_nm > drive_peak_torque_nm AS drive_hub_goes_beyond,
        load_shaft_mm <> l.bore_mm OR hub_demand_nm > drive_peak_torque_nm AS load_hub_goes_beyond
    FROM fitted AS p
    LEFT JOIN dc_work.grips AS d
        ON d.parent = p.parent AND d.fit = drive_row_fit
        AND drive_shaft_mm >= d.bore_mm AND drive_shaft_mm < d.next_bore_mm
    LEFT JOIN dc_work.grips AS l
        ON l.parent = p.parent AND l.fit = load_row_fit
        AND load_shaft_mm >= l.bore_mm AND load_shaft_mm < l.next_bore_mm
),
dc_completed AS (
    SELECT
        * REPLACE (
            dc_work.or_given(max_torque_nm, is_meant, coupling_max_torque_nm) AS max_torque_nm,
            dc_work.or_given(drive_grip_nm, is_meant, coupling_hub_torque_nm) AS drive_grip_nm,
            dc_work.or_given(load_grip_nm, is_meant, coupling_hub_torque_nm) AS load_grip_nm,
            dc_work.or_given(hub_grip, is_meant, lower(coupling_hub_grip)) AS hub_grip,
            dc_work.or_given(max_speed_rpm, is_meant, coupling_max_speed_rpm) AS max_speed_rpm,
            dc_work.or_given(max_bore_mm, is_meant, coupling_max_bore_mm) AS max_bore_mm,
            dc_work.or_given(inertia_kgm2, is_meant, coupling_kgm2) AS inertia_kgm2,
            dc_work.or_given(drive_hub_inertia_kgm2, is_meant, coupling_kgm2 / 2) AS drive_hub_inertia_kgm2,
            dc_work.or_given(load_hub_inertia_kgm2, is_meant, coupling_kgm2 / 2) AS load_hub_inertia_kgm2,
            dc_work.or_given(stiffness_nm_per_rad, is_meant, coupling_stiffness_nm_per_rad) AS stiffness_nm_per_rad,
            dc_work.or_given(radial_mm, is_meant, coupling_radial_mm) AS radial_mm,
            dc_work.or_given(axial_mm, is_meant, coupling_axial_mm) AS axial_mm,
            dc_work.or_given(angular_deg, is_meant, coupling_angular_deg) AS angular_deg,
            dc_work.or_given(outer_diameter_mm, is_meant, coupling_outer_diameter_mm) AS outer_diameter_mm,
            dc_work.or_given(overall_length_mm, is_meant, coupling_length_mm) AS overall_length_mm
        ),
        nullif(concat_ws(', ',
            CASE WHEN NOT has_temperature_table THEN dc_work.taken('temperature_factor', NULL, service_temperature_factor) END,
            CASE WHEN is_meant THEN nullif(concat_ws(', ',
                dc_work.taken('max_torque_nm', max_torque_nm, coupling_max_torque_nm),
                dc_work.taken('hub_torque_nm', drive_grip_nm + load_grip_nm, coupling_hub_torque_nm),
                dc_work.taken('hub_grip', hub_grip, coupling_hub_grip),
                dc_work.taken('max_speed_rpm', max_speed_rpm, coupling_max_speed_rpm),
                dc_work.taken('max_bore_mm', max_bore_mm, coupling_max_bore_mm),
                dc_work.taken('inertia_kgm2', inertia_kgm2, coupling_kgm2),
                dc_work.taken('stiffness_nm_per_rad', stiffness_nm_per_rad, coupling_stiffness_nm_per_rad),
                dc_work.taken('radial_mm', radial_mm, coupling_radial_mm),
                dc_work.taken('axial_mm', axial_mm, coupling_axial_mm),
                dc_work.taken('angular_deg', angular_deg, coupling_angular_deg),
                dc_work.taken('outer_diameter_mm', outer_diameter_mm, coupling_outer_diameter_mm),
                dc_work.taken('length_mm', overall_length_mm, coupling_length_mm)
            ), '') END
        ), '') AS user_figures
    FROM gripped
),
dc_as_printed AS (SELECT *, NULL::VARCHAR AS user_figures FROM gripped)
SELECT * FROM query_table(dc_work.step_for('coupling figures', 'dc_completed', 'dc_as_printed'));
