-- What stands between the motor and the coupling of a drivetrain: each gearbox, or nothing for a direct drive.

CREATE OR REPLACE MACRO dc_work.drivetrain_duties(dc_source) AS TABLE
WITH dc_as_gearbox AS (
    SELECT * FROM dc_work.gearbox_form
    UNION ALL BY NAME
    SELECT
        app_id, motor_rated_torque_nm, motor_peak_torque_nm, motor_torque_limit_nm, motor_max_speed_rpm,
        motor_inertia_kgm2, motor_inertia_kgcm2, motor_shaft_mm, segments, shaft_kgm2 AS load_inertia_kgm2,
        mechanism_emergency_torque_nm AS load_emergency_torque_nm, require_gearbox_series AS require_series,
        require_ratio, require_max_inertia_ratio, require_max_noise_db, service_temperature_c AS require_temperature_c,
        require_max_backlash_arcmin - coalesce(mechanism_backlash_arcmin, 0) AS require_max_backlash_arcmin,
        coalesce(mechanism_direct, false) AS is_direct
    FROM query_table(dc_source)
)
SELECT * FROM dc_work.gearbox_duties('dc_as_gearbox');

CREATE OR REPLACE MACRO dc_work.paired(id, other_id) AS id::BIGINT * 10000000 + other_id;

-- Each gearbox with its own checks. A direct drive is a stage without any, and its `part_id` is 0.
CREATE OR REPLACE MACRO dc_work.drivetrain_stages(dc_source) AS TABLE
WITH dc_geared AS (SELECT * FROM query_table(dc_source) WHERE NOT is_direct),
dc_demands AS (SELECT * FROM dc_work.gearbox_demands('dc_geared')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands'))
SELECT dc_work.paired(app_id, part_id) AS stage_id, app_id, part_id, distance, preference, tests, figures
FROM dc_work.gearbox_judged('dc_pairs', 'dc_geared', false)
UNION ALL
SELECT dc_work.paired(app_id, 0), app_id, 0, 0, NULL, NULL, NULL
FROM query_table(dc_source)
WHERE is_direct;

-- Each stage that does not fail, with its axis and duty. Only these are tried with couplings.
-- A direct drive has the ratio 1, loses nothing, weighs nothing and does not twist.
CREATE OR REPLACE MACRO dc_work.drivetrain_drives(dc_stage_source, dc_duty_source, dc_axis_source) AS TABLE
WITH gears AS (
    SELECT
        part_id, ratio, efficiency, input_inertia_kgm2, no_load_torque_nm, output_shaft_mm,
        backlash_arcmin AS gearbox_arcmin, mass_kg AS gearbox_kg,
        radians(1 / 60) / rigidity_nm_per_arcmin AS gearbox_rad_per_nm
    FROM dc_work.gearbox_variants
    UNION ALL
    SELECT 0, 1, 1, 0, 0, NULL, 0, 0, 0
)
SELECT
    a.*, g.* EXCLUDE (part_id, output_shaft_mm), s.stage_id, s.distance AS stage_distance,
    is_direct, steps, total_s, drive_peak_nm, motor_kgm2, top_speed_rpm, peak_torque_nm, cycles_per_hour,
    CASE WHEN is_direct THEN a.motor_shaft_mm ELSE output_shaft_mm END AS drive_shaft_mm,
    (motor_kgm2 + input_inertia_kgm2) * ratio * ratio AS drive_side_kgm2
FROM (SELECT * FROM query_table(dc_stage_source)) AS s
JOIN gears AS g ON g.part_id = s.part_id
JOIN (SELECT * FROM query_table(dc_duty_source)) AS d ON d.app_id = s.app_id
JOIN (SELECT * FROM query_table(dc_axis_source)) AS a ON a.app_id = s.app_id
WHERE s.distance < 1;

-- The coupling duty behind each drive. Its `app_id` is the stage.
CREATE OR REPLACE MACRO dc_work.drivetrain_couplings(dc_source) AS TABLE
WITH dc_as_coupling AS (
    SELECT * FROM dc_work.coupling_form
    UNION ALL BY NAME
    SELECT
        stage_id AS app_id,
        motor_rated_torque_nm * ratio * efficiency AS drive_rated_torque_nm,
        drive_peak_nm * ratio * efficiency AS drive_peak_torque_nm,
        top_speed_rpm AS drive_speed_rpm, drive_side_kgm2 AS drive_inertia_kgm2, drive_shaft_mm,
        peak_torque_nm AS load_peak_torque_nm, shaft_kgm2 AS load_inertia_kgm2,
        mechanism_shaft_mm AS load_shaft_mm, mechanism_hollow_bore_mm AS load_hollow_bore_mm,
        mechanism_fit AS load_fit, mechanism_keyway AS load_keyway,
        coalesce(service_starts_per_hour, move_count * cycles_per_hour) AS service_starts_per_hour,
        coalesce(service_motion, 'servo') AS service_motion,
        service_temperature_c, service_operating_factor, service_load_factor, service_start_factor,
        misalignment_radial_mm, misalignment_axial_mm, misalignment_angular_deg,
        require_coupling_series AS require_series, require_max_twist_deg, require_balanced
    FROM query_table(dc_source)
)
SELECT * FROM dc_work.coupling_demands('dc_as_coupling');
