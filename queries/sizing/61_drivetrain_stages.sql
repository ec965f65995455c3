-- What stands between the motor and the coupling of a drivetrain: each gearbox, or nothing for a direct drive.

-- Each axis as the application of a gearbox, with its duty.
CREATE OR REPLACE MACRO dc_work.drivetrain_duties(dc_source) AS TABLE
WITH dc_as_gearbox AS (
    SELECT
        app_id, COLUMNS('^(motor|gearbox)_'), is_direct, drive_peak_nm, thermal_time_s, unbraked,
        1 AS cycle_count, service_starts_per_hour * list_sum([s[1] FOR s IN segments]) / 3600 AS least_starts,
        shaft_kgm2 AS load_kgm2, mechanism_emergency_torque_nm AS load_emergency_torque_nm,
        mechanism_tilting_moment_nm AS load_tilting_moment_nm, mechanism_position_factor AS load_position_factor,
        mechanism_position_mm AS load_position_mm, require_gearbox_series AS require_series, require_ratio,
        require_output_shaft, require_max_inertia_ratio, require_max_noise_db, require_service_life_h,
        NULL::DOUBLE AS require_max_mass_kg, service_temperature_c AS require_temperature_c,
        require_max_backlash_arcmin - coalesce(mechanism_backlash_arcmin, 0) AS require_max_backlash_arcmin
    FROM query_table(dc_source)
),
dc_axis_segments AS (SELECT * FROM dc_work.listed_segments(dc_source))
SELECT * FROM dc_work.gearbox_duties('dc_as_gearbox', 'dc_axis_segments');

CREATE OR REPLACE MACRO dc_work.paired(id, other_id) AS id::BIGINT * 10000000 + other_id;

-- Each gearbox with its own checks. A direct drive is a stage without any, and its `part_id` is 0.
CREATE OR REPLACE MACRO dc_work.drivetrain_stages(dc_source, dc_slide_source) AS TABLE
WITH dc_geared AS (SELECT * FROM query_table(dc_source) WHERE NOT is_direct),
dc_loads AS (SELECT * FROM dc_work.gearbox_long_loads('dc_geared', dc_slide_source)),
dc_demands AS (SELECT * FROM dc_work.gearbox_demands('dc_geared')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands'))
SELECT dc_work.paired(app_id, part_id) AS stage_id, * FROM dc_work.gearbox_judged('dc_pairs', 'dc_loads', false)
UNION ALL BY NAME
SELECT dc_work.paired(app_id, 0) AS stage_id, app_id, 0 AS part_id, 0e0 AS distance
FROM query_table(dc_source)
WHERE is_direct;

-- Each stage that does not fail, with its axis and duty. Only these are tried with couplings.
-- A direct drive has the ratio 1, loses nothing, weighs nothing and does not twist.
CREATE OR REPLACE MACRO dc_work.drivetrain_drives(dc_stage_source, dc_duty_source, dc_axis_source) AS TABLE
WITH gears AS (
    SELECT
        stage_id, app_id, distance AS stage_distance, figures.ratio, figures.efficiency, figures.input_inertia_kgm2,
        figures.no_load_torque_nm, figures.output_shaft_mm,
        coalesce(figures.listed_shaft.form, figures.wanted_shaft, 'smooth') = 'key' AS has_key,
        figures.backlash_arcmin AS gearbox_arcmin, figures.mass_kg AS gearbox_kg,
        radians(1 / 60) / figures.rigidity_nm_per_arcmin AS gearbox_rad_per_nm
    FROM query_table(dc_stage_source)
    WHERE part_id > 0 AND distance < 1
    UNION ALL
    SELECT dc_work.paired(app_id, 0), app_id, 0, 1, 1, 0, 0, motor_shaft_mm, motor_keyway, 0, 0, 0
    FROM query_table(dc_duty_source)
    WHERE is_direct
)
SELECT
    g.*, COLUMNS('^(mechanism|service|misalignment|require|coupling)_'), is_on_gearbox, shaft_kgm2, steady_peak_nm,
    d.* EXCLUDE (app_id), (motor_kgm2 + input_inertia_kgm2) * ratio * ratio AS drive_side_kgm2
FROM gears AS g
JOIN (
    SELECT
        app_id, is_direct, steps, total_s, drive_peak_nm, motor_kgm2, motor_rated_torque_nm, motor_top_rpm,
        motor_brake_torque_nm, unbraked, top_speed_rpm, peak_torque_nm, rest_torque_nm, starts_per_hour
    FROM query_table(dc_duty_source)
) AS d ON d.app_id = g.app_id
JOIN (
    SELECT app_id, COLUMNS('^(mechanism|service|misalignment|require|coupling)_'), is_on_gearbox, shaft_kgm2, steady_peak_nm
    FROM query_table(dc_axis_source)
) AS a ON a.app_id = g.app_id;

-- The coupling duty behind each drive. Its `app_id` is the stage.
CREATE OR REPLACE MACRO dc_work.drivetrain_couplings(dc_source) AS TABLE
WITH dc_as_coupling AS (
    SELECT * FROM dc_work.coupling_form
    UNION ALL BY NAME
    SELECT
        stage_id AS app_id,
        motor_rated_torque_nm * ratio * efficiency AS drive_rated_torque_nm,
        drive_peak_nm * ratio * efficiency AS drive_peak_torque_nm,
        top_speed_rpm AS drive_speed_rpm, drive_side_kgm2 AS drive_inertia_kgm2,
        output_shaft_mm AS drive_shaft_mm, has_key AS drive_keyway,
        steady_peak_nm AS load_peak_torque_nm, mechanism_emergency_torque_nm AS load_emergency_torque_nm,
        shaft_kgm2 AS load_inertia_kgm2, mechanism_shaft_mm AS load_shaft_mm,
        mechanism_hollow_bore_mm AS load_hollow_bore_mm, mechanism_fit AS load_fit, mechanism_keyway AS load_keyway,
        coalesce(service_starts_per_hour, starts_per_hour) AS service_starts_per_hour,
        coalesce(service_motion, 'servo') AS service_motion,
        service_temperature_c, service_operating_factor, service_load_factor, service_start_factor,
        service_temperature_factor, COLUMNS('^(misalignment|coupling)_'), require_coupling_series AS require_series,
        require_max_twist_deg, require_balanced, require_spacer, require_max_outer_diameter_mm, require_max_length_mm
    FROM query_table(dc_source)
    WHERE NOT is_on_gearbox
)
SELECT * FROM dc_work.coupling_demands('dc_as_coupling');
