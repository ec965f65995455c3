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

-- A direct drive is a stage of ratio 1 that loses nothing, weighs nothing and does not twist.
CREATE OR REPLACE MACRO dc_work.drivetrain_stages(dc_duty_source, dc_axis_source) AS TABLE
WITH dc_geared AS (SELECT * FROM query_table(dc_duty_source) WHERE NOT is_direct),
dc_demands AS (SELECT * FROM dc_work.gearbox_demands('dc_geared')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands')),
stages AS (
    SELECT
        app_id, part_id, preference, distance, tests, figures AS gearbox, figures.ratio, figures.efficiency,
        figures.input_inertia_kgm2, figures.no_load_torque_nm, figures.output_shaft_mm, figures.backlash_arcmin,
        figures.mass_kg, radians(1 / 60) / figures.rigidity_nm_per_arcmin AS rad_per_nm
    FROM dc_work.gearbox_judged('dc_pairs', 'dc_geared', false)
    UNION ALL
    SELECT app_id, 0, NULL, 0, NULL, NULL, 1, 1, 0, 0, motor_shaft_mm, 0, 0, 0
    FROM query_table(dc_duty_source)
    WHERE is_direct
)
SELECT
    dc_work.paired(s.app_id, s.part_id) AS stage_id, s.* EXCLUDE (part_id), a AS axis, dc_work.cycle_duty(d) AS duty,
    d.is_direct, d.steps, d.total_s, d.drive_peak_nm, d.motor_kgm2,
    (d.motor_kgm2 + input_inertia_kgm2) * ratio * ratio AS drive_side_kgm2
FROM stages AS s
JOIN (SELECT * FROM query_table(dc_duty_source)) AS d ON d.app_id = s.app_id
JOIN (SELECT * FROM query_table(dc_axis_source)) AS a ON a.app_id = s.app_id;

-- The coupling duty behind each stage that does not fail. Its `app_id` is the stage.
CREATE OR REPLACE MACRO dc_work.drivetrain_couplings(dc_source) AS TABLE
WITH dc_as_coupling AS (
    SELECT * FROM dc_work.coupling_form
    UNION ALL BY NAME
    SELECT
        stage_id AS app_id,
        axis.motor_rated_torque_nm * ratio * efficiency AS drive_rated_torque_nm,
        drive_peak_nm * ratio * efficiency AS drive_peak_torque_nm,
        duty.top_speed_rpm AS drive_speed_rpm, drive_side_kgm2 AS drive_inertia_kgm2, output_shaft_mm AS drive_shaft_mm,
        duty.peak_torque_nm AS load_peak_torque_nm, axis.shaft_kgm2 AS load_inertia_kgm2,
        axis.mechanism_shaft_mm AS load_shaft_mm, axis.mechanism_hollow_bore_mm AS load_hollow_bore_mm,
        axis.mechanism_fit AS load_fit, axis.mechanism_keyway AS load_keyway,
        coalesce(axis.service_starts_per_hour, axis.move_count * duty.cycles_per_hour) AS service_starts_per_hour,
        coalesce(axis.service_motion, 'servo') AS service_motion,
        axis.service_temperature_c, axis.service_operating_factor, axis.service_load_factor, axis.service_start_factor,
        axis.misalignment_radial_mm, axis.misalignment_axial_mm, axis.misalignment_angular_deg,
        axis.require_coupling_series AS require_series, axis.require_max_twist_deg, axis.require_balanced
    FROM query_table(dc_source)
    WHERE distance < 1
)
SELECT * FROM dc_work.coupling_demands('dc_as_coupling');
