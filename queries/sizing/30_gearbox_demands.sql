-- Gearboxes: from applications to what they demand of each gearbox. docs/checks.md has the rules.

CREATE OR REPLACE TABLE dc_work.motor_form (
    application VARCHAR,
    motor_rated_torque_nm DOUBLE, motor_peak_torque_nm DOUBLE, motor_torque_limit_nm DOUBLE, motor_max_speed_rpm DOUBLE,
    motor_inertia_kgm2 DOUBLE, motor_inertia_kgcm2 DOUBLE, motor_shaft_mm DOUBLE, motor_brake_torque_nm DOUBLE,
    motor_thermal_time_s DOUBLE, motor_curve DOUBLE[][]
);

-- The figures that an application may give for gearboxes whose datasheet lacks them.
CREATE OR REPLACE TABLE dc_work.gearbox_figures_form (
    gearbox_applies_to VARCHAR, gearbox_inertia_kgm2 DOUBLE, gearbox_inertia_kgcm2 DOUBLE, gearbox_efficiency DOUBLE,
    gearbox_shock_factor DOUBLE, gearbox_service_life_h DOUBLE, gearbox_max_shaft_mm DOUBLE,
    gearbox_output_shaft_mm DOUBLE, gearbox_acceleration_torque_nm DOUBLE, gearbox_emergency_torque_nm DOUBLE,
    gearbox_nominal_speed_rpm DOUBLE, gearbox_max_speed_rpm DOUBLE, gearbox_max_radial_load_n DOUBLE,
    gearbox_max_axial_load_n DOUBLE, gearbox_max_tilting_moment_nm DOUBLE, gearbox_backlash_arcmin DOUBLE,
    gearbox_rigidity_nm_per_arcmin DOUBLE, gearbox_noise_db DOUBLE, gearbox_mass_kg DOUBLE,
    gearbox_min_temperature_c DOUBLE, gearbox_max_temperature_c DOUBLE, gearbox_housing_temperature_c DOUBLE
);

CREATE OR REPLACE TABLE dc_work.gearbox_form (
    motor_name VARCHAR,
    load_inertia_kgm2 DOUBLE, load_inertia_kgcm2 DOUBLE, load_emergency_torque_nm DOUBLE,
    load_tilting_moment_nm DOUBLE, load_position_factor DOUBLE, load_position_mm DOUBLE,
    require_series VARCHAR, require_ratio DOUBLE, require_output_shaft VARCHAR, require_max_backlash_arcmin DOUBLE,
    require_max_inertia_ratio DOUBLE, require_max_noise_db DOUBLE, require_max_mass_kg DOUBLE,
    require_temperature_c DOUBLE, require_service_life_h DOUBLE,
    segments DOUBLE[][],
    cycle_speed_rpm DOUBLE, cycle_acceleration_time_s DOUBLE, cycle_run_time_s DOUBLE, cycle_deceleration_time_s DOUBLE,
    cycle_pause_s DOUBLE, cycle_acceleration_torque_nm DOUBLE, cycle_run_torque_nm DOUBLE,
    cycle_deceleration_torque_nm DOUBLE, cycle_pause_torque_nm DOUBLE, cycle_radial_n DOUBLE, cycle_axial_n DOUBLE,
    trace_samples DOUBLE[][], trace_standstill_rpm DOUBLE, trace_cycles DOUBLE
);
CREATE OR REPLACE TABLE dc_work.gearbox_form AS
SELECT * FROM dc_work.motor_form, dc_work.gearbox_form, dc_work.gearbox_figures_form;

-- Takes applications with their motors, and their segments.
CREATE OR REPLACE MACRO dc_work.gearbox_duties(dc_source, dc_segment_source) AS TABLE
WITH dc_cycle_duties AS MATERIALIZED (
    SELECT * REPLACE (dc_work.insist(
        app_id,
        NOT dc_work.is_absent('long cycles')
            OR work_time_s < 20 * 60 AND dc_work.is_long(steps, total_s, thermal_time_s, motor_curve) IS NOT TRUE,
        'the variable dc_absent names long cycles, but an application has one'
    ) AS app_id)
    FROM dc_work.cycle_duties(dc_source, dc_segment_source)
)
SELECT
    * REPLACE (dc_work.plausible(app_id, [
        load_kgm2, load_emergency_torque_nm, load_tilting_moment_nm, load_position_factor, load_position_mm,
        cycle_count, gearbox_inertia_kgm2, gearbox_inertia_kgcm2, 1 - gearbox_efficiency, gearbox_shock_factor - 1
    ]) AS app_id),
    dc_work.kgm2(gearbox_inertia_kgm2, gearbox_inertia_kgcm2) AS gearbox_kgm2,
    CASE upper(require_output_shaft)
        WHEN 'S1' THEN 'smooth' WHEN 'S2' THEN 'key' WHEN 'S3' THEN 'spline' ELSE lower(require_output_shaft)
    END AS wanted_shaft,
    coalesce(motor_shaft_mm, 0) AS shaft_key, coalesce(require_max_backlash_arcmin, 1e9) AS backlash_key
FROM dc_cycle_duties
LEFT JOIN dc_work.long_work('dc_cycle_duties') USING (app_id);

-- How each gearbox passes the load of each duty on to the motor.
CREATE OR REPLACE MACRO dc_work.gearbox_drives_for(dc_source) AS TABLE
SELECT
    app_id, drive_id, ratio, no_load_torque_nm, unbraked,
    dc_work.is_meant(aliases, gearbox_applies_to) AS is_meant,
    1 / (ratio * dc_work.or_given(efficiency, is_meant, gearbox_efficiency)) AS gain,
    dc_work.accelerated(
        speed_changes, motor_kgm2 + dc_work.or_given(input_inertia_kgm2, is_meant, gearbox_kgm2), ratio
    ) AS inertia
FROM query_table(dc_source), dc_work.gearbox_drives
WHERE coalesce(ratio = require_ratio, true);

-- What the long cycles ask of the motor, through each gearbox.
CREATE OR REPLACE MACRO dc_work.gearbox_long_loads(dc_source, dc_slide_source) AS TABLE
WITH dc_long_duties AS (
    SELECT * FROM query_table(dc_source) WHERE dc_work.is_long(steps, total_s, thermal_time_s, motor_curve)
),
dc_gearbox_drives AS (SELECT * FROM dc_work.gearbox_drives_for('dc_long_duties'))
SELECT * FROM dc_work.long_cycle_loads(dc_slide_source, 'dc_gearbox_drives');

-- Each duty once for each family, with what that family's tables and diagrams give for it.
-- Below the start of the diagram of radial loads, its first point holds.
CREATE OR REPLACE MACRO dc_work.gearbox_demands(dc_source) AS TABLE
SELECT
    d.* EXCLUDE (motor_points) REPLACE (CASE WHEN dc_work.has_many(steps) THEN NULL ELSE steps END AS steps),
    family_id, continuous_duty_discouraged, has_shock_table, max_cycles_per_hour, radial_row, position_row,
    CASE WHEN speed_changes THEN dc_work.step_at(shock_steps, starts_per_hour) END AS shock_step,
    dc_work.on_curve(radial_points, 2, greatest(mean_speed_rpm, radial_points[1][1])) AS diagram_radial_n,
    coalesce(
        load_position_factor, dc_work.on_curve(position_points, 2, load_position_mm),
        CASE WHEN load_position_mm IS NULL THEN 1 END
    ) AS position_factor,
    shafts IS NOT NULL AS has_shaft_list,
    coalesce(
        [s FOR s IN shafts IF s.form = coalesce(wanted_shaft, 'smooth')][1],
        CASE WHEN wanted_shaft IS NULL THEN shafts[1] END
    ) AS listed_shaft
FROM (SELECT * FROM query_table(dc_source)) AS d, dc_work.gearbox_families AS f
WHERE dc_work.wanted(f.series, require_series);

-- Each gearbox with the smallest input that takes the shaft, and the coarsest grade within the backlash limit.
CREATE OR REPLACE MACRO dc_work.gearbox_pairs(dc_source) AS TABLE
SELECT d.*, v.* EXCLUDE (family_id)
FROM (SELECT * FROM query_table(dc_source)) AS d
JOIN dc_work.gearbox_variants AS v
    ON v.family_id = d.family_id
    AND shaft_key > shaft_above_mm AND shaft_key <= shaft_up_to_mm
    AND backlash_key >= limit_from_arcmin AND backlash_key < limit_below_arcmin
WHERE coalesce(ratio = require_ratio, true);

-- Each pair with the user's figures in the gaps of the catalog. `user_figures` names those that were taken.
CREATE OR REPLACE MACRO dc_work.gearbox_completed(dc_source) AS TABLE
WITH meant AS (
    SELECT
        *, dc_work.is_meant(aliases, gearbox_applies_to) AS is_meant,
        CASE WHEN is_meant AND speed_changes AND NOT has_shock_table THEN gearbox_shock_factor END AS own_shock_factor
    FROM query_table(dc_source)
),
dc_completed AS (
    SELECT
        * REPLACE (
            dc_work.or_given(input_inertia_kgm2, is_meant, gearbox_kgm2) AS input_inertia_kgm2,
            dc_work.or_given(efficiency, is_meant, gearbox_efficiency) AS efficiency,
            dc_work.or_given(service_life_h, is_meant, gearbox_service_life_h) AS service_life_h,
            dc_work.or_given(max_shaft_mm, is_meant, gearbox_max_shaft_mm) AS max_shaft_mm,
            dc_work.or_given(output_shaft_mm, is_meant, gearbox_output_shaft_mm) AS output_shaft_mm,
            dc_work.or_given(acceleration_torque_nm, is_meant, gearbox_acceleration_torque_nm) AS acceleration_torque_nm,
            dc_work.or_given(emergency_torque_nm, is_meant, gearbox_emergency_torque_nm) AS emergency_torque_nm,
            dc_work.or_given(nominal_speed_rpm, is_meant, gearbox_nominal_speed_rpm) AS nominal_speed_rpm,
            dc_work.or_given(max_speed_rpm, is_meant, gearbox_max_speed_rpm) AS max_speed_rpm,
            dc_work.or_given(max_radial_load_n, is_meant, gearbox_max_radial_load_n) AS max_radial_load_n,
            dc_work.or_given(max_axial_load_n, is_meant, gearbox_max_axial_load_n) AS max_axial_load_n,
            dc_work.or_given(max_tilting_moment_nm, is_meant, gearbox_max_tilting_moment_nm) AS max_tilting_moment_nm,
            dc_work.or_given(backlash_arcmin, is_meant, gearbox_backlash_arcmin) AS backlash_arcmin,
            dc_work.or_given(rigidity_nm_per_arcmin, is_meant, gearbox_rigidity_nm_per_arcmin) AS rigidity_nm_per_arcmin,
            dc_work.or_given(noise_db, is_meant, gearbox_noise_db) AS noise_db,
            dc_work.or_given(mass_kg, is_meant, gearbox_mass_kg) AS mass_kg,
            dc_work.or_given(min_temperature_c, is_meant, gearbox_min_temperature_c) AS min_temperature_c,
            dc_work.or_given(max_temperature_c, is_meant, gearbox_max_temperature_c) AS max_temperature_c
        ),
        CASE WHEN is_meant THEN nullif(concat_ws(', ',
            dc_work.taken('inertia_kgm2', input_inertia_kgm2, gearbox_kgm2),
            dc_work.taken('efficiency', efficiency, gearbox_efficiency),
            dc_work.taken('shock_factor', NULL, own_shock_factor),
            dc_work.taken('service_life_h', service_life_h, gearbox_service_life_h),
            dc_work.taken('max_shaft_mm', max_shaft_mm, gearbox_max_shaft_mm),
            dc_work.taken('output_shaft_mm', output_shaft_mm, gearbox_output_shaft_mm),
            dc_work.taken('acceleration_torque_nm', acceleration_torque_nm, gearbox_acceleration_torque_nm),
            dc_work.taken('emergency_torque_nm', emergency_torque_nm, gearbox_emergency_torque_nm),
            dc_work.taken('nominal_speed_rpm', nominal_speed_rpm, gearbox_nominal_speed_rpm),
            dc_work.taken('max_speed_rpm', max_speed_rpm, gearbox_max_speed_rpm),
            dc_work.taken('max_radial_load_n', max_radial_load_n, gearbox_max_radial_load_n),
            dc_work.taken('max_axial_load_n', max_axial_load_n, gearbox_max_axial_load_n),
            dc_work.taken('max_tilting_moment_nm', max_tilting_moment_nm, gearbox_max_tilting_moment_nm),
            dc_work.taken('backlash_arcmin', backlash_arcmin, gearbox_backlash_arcmin),
            dc_work.taken('rigidity_nm_per_arcmin', rigidity_nm_per_arcmin, gearbox_rigidity_nm_per_arcmin),
            dc_work.taken('noise_db', noise_db, gearbox_noise_db),
            dc_work.taken('mass_kg', mass_kg, gearbox_mass_kg),
            dc_work.taken('min_temperature_c', min_temperature_c, gearbox_min_temperature_c),
            dc_work.taken('max_temperature_c', max_temperature_c, gearbox_max_temperature_c),
            dc_work.taken('housing_temperature_c', NULL, gearbox_housing_temperature_c)
        ), '') END AS user_figures
    FROM meant
),
dc_as_printed AS (SELECT *, NULL::VARCHAR AS user_figures FROM meant)
SELECT * EXCLUDE (aliases, shaft_above_mm, shaft_up_to_mm, limit_from_arcmin, limit_below_arcmin)
FROM query_table(dc_work.step_for('gearbox figures', 'dc_completed', 'dc_as_printed'));
