-- From a mechanism and its moves to the cycle and the inertia at its shaft. docs/sizing.md has the rules.

-- `moves` are [distance in mm or angle in degrees, time_s, acceleration_time_s, deceleration_time_s, pause_s,
-- process force in N or torque in Nm].
CREATE OR REPLACE TABLE dc_work.drivetrain_form (
    application VARCHAR,
    motor_rated_torque_nm DOUBLE, motor_peak_torque_nm DOUBLE, motor_torque_limit_nm DOUBLE, motor_max_speed_rpm DOUBLE,
    motor_inertia_kgm2 DOUBLE, motor_inertia_kgcm2 DOUBLE, motor_shaft_mm DOUBLE,
    mechanism_type VARCHAR, mechanism_direct BOOLEAN, mechanism_direction VARCHAR, mechanism_mass_kg DOUBLE,
    mechanism_diameter_mm DOUBLE, mechanism_lead_mm DOUBLE, mechanism_inertia_kgm2 DOUBLE,
    mechanism_inertia_kgcm2 DOUBLE, mechanism_friction DOUBLE, mechanism_friction_torque_nm DOUBLE,
    mechanism_holding_torque_nm DOUBLE, mechanism_efficiency DOUBLE, mechanism_stiffness_nm_per_rad DOUBLE,
    mechanism_backlash_arcmin DOUBLE, mechanism_emergency_torque_nm DOUBLE, mechanism_shaft_mm DOUBLE,
    mechanism_hollow_bore_mm DOUBLE, mechanism_fit VARCHAR, mechanism_keyway BOOLEAN,
    moves DOUBLE[][],
    service_temperature_c DOUBLE, service_starts_per_hour DOUBLE, service_operating_factor DOUBLE,
    service_motion VARCHAR, service_load_factor DOUBLE, service_start_factor DOUBLE,
    misalignment_radial_mm DOUBLE, misalignment_axial_mm DOUBLE, misalignment_angular_deg DOUBLE,
    require_gearbox_series VARCHAR, require_coupling_series VARCHAR, require_ratio DOUBLE,
    require_max_backlash_arcmin DOUBLE, require_max_inertia_ratio DOUBLE, require_max_noise_db DOUBLE,
    require_min_resonance_hz DOUBLE, require_max_twist_deg DOUBLE, require_balanced BOOLEAN
);

-- `lever` is the travel for one radian, in m. It turns a force into a torque, and a mass into an inertia.
CREATE OR REPLACE MACRO dc_work.mechanisms(dc_source) AS TABLE
WITH levered AS (
    SELECT
        * REPLACE (dc_work.plausible(app_id, [
            mechanism_mass_kg, mechanism_diameter_mm, mechanism_lead_mm, mechanism_inertia_kgm2,
            mechanism_inertia_kgcm2, mechanism_friction, mechanism_friction_torque_nm, 1 - mechanism_efficiency,
            mechanism_backlash_arcmin
        ]) AS app_id),
        lower(mechanism_type) = 'rotary' AS is_rotary,
        CASE lower(mechanism_type)
            WHEN 'rotary' THEN 1
            WHEN 'rack' THEN mechanism_diameter_mm / 2000
            WHEN 'belt' THEN mechanism_diameter_mm / 2000
            WHEN 'screw' THEN mechanism_lead_mm / (2000 * pi())
        END AS lever,
        CASE WHEN is_rotary THEN 0 ELSE mechanism_mass_kg END AS carried_kg,
        coalesce(dc_work.kgm2(mechanism_inertia_kgm2, mechanism_inertia_kgcm2), 0) AS turning_kgm2,
        coalesce(mechanism_efficiency, 1) AS mechanism_eta
    FROM query_table(dc_source)
),
timed AS (
    SELECT
        * EXCLUDE (moves),
        move[2] AS move_s, coalesce(move[3], move_s / 3) AS up_s, coalesce(move[4], up_s) AS down_s,
        CASE WHEN is_rotary THEN radians(move[1]) ELSE move[1] / 1000 / lever END
            / (move_s - (up_s + down_s) / 2) AS rad_per_s
    FROM (SELECT *, unnest(moves) AS move, generate_subscripts(moves, 1) AS number FROM levered)
),
-- Each move has four phases: speed up, run, slow down and pause.
phases AS (
    SELECT
        *, generate_subscripts([1, 2, 3, 4], 1) AS phase,
        unnest([up_s, round(move_s - up_s - down_s, 9), down_s, coalesce(move[5], 0)]) AS time_s,
        unnest([0, rad_per_s, rad_per_s, 0]) AS start_rad_per_s,
        unnest([rad_per_s, rad_per_s, 0, 0]) AS end_rad_per_s
    FROM timed
),
-- Friction and the process oppose the motion and vanish at rest. Weight and holding torque always pull one way.
loaded AS (
    SELECT
        dc_work.insist(
            app_id, up_s > 0 AND down_s > 0 AND time_s > 0 AND isfinite(rad_per_s),
            'each move needs a known mechanism, a distance, and ramps that fit into its time'
        ) AS app_id,
        number, phase, time_s, start_rad_per_s * 30 / pi() AS start_rpm, end_rad_per_s * 30 / pi() AS end_rpm,
        sign(start_rad_per_s + end_rad_per_s) AS heading,
        (end_rad_per_s - start_rad_per_s) / time_s AS rad_per_s2,
        dc_work.weight_force(coalesce(mechanism_direction, 'horizontal'), carried_kg, mechanism_friction, heading)
            + carried_kg * lever * rad_per_s2 + coalesce(move[6], 0) * heading AS force_n,
        force_n * lever / mechanism_eta + turning_kgm2 * rad_per_s2
            + coalesce(mechanism_friction_torque_nm, 0) * heading
            + coalesce(mechanism_holding_torque_nm, 0) AS torque_nm
    FROM phases
    WHERE time_s <> 0
),
cycles AS (
    SELECT app_id, list([time_s, start_rpm, end_rpm, torque_nm] ORDER BY number, phase) AS segments
    FROM loaded
    GROUP BY app_id
)
SELECT * EXCLUDE (moves), len(moves) AS move_count, turning_kgm2 + carried_kg * lever * lever AS shaft_kgm2
FROM levered
LEFT JOIN cycles USING (app_id);
