-- From a mechanism and its moves to the cycle and the inertia at its shaft. docs/checks.md has the rules.

-- `moves` are [distance in mm or angle in degrees, time_s, acceleration_time_s, deceleration_time_s, pause_s,
-- process force in N or torque in Nm, payload in kg or kgm², force or torque during the pause, jerk_time_s].
CREATE OR REPLACE TABLE dc_work.drivetrain_form (
    motor_name VARCHAR, motor_keyway BOOLEAN,
    mechanism_type VARCHAR, mechanism_direct BOOLEAN, mechanism_on_gearbox BOOLEAN, mechanism_direction VARCHAR,
    mechanism_incline_deg DOUBLE, mechanism_mass_kg DOUBLE, mechanism_counterweight_kg DOUBLE,
    mechanism_diameter_mm DOUBLE, mechanism_lead_mm DOUBLE, mechanism_inertia_kgm2 DOUBLE,
    mechanism_inertia_kgcm2 DOUBLE, mechanism_friction DOUBLE, mechanism_friction_torque_nm DOUBLE,
    mechanism_holding_torque_nm DOUBLE, mechanism_efficiency DOUBLE, mechanism_stiffness_nm_per_rad DOUBLE,
    mechanism_backlash_arcmin DOUBLE, mechanism_emergency_torque_nm DOUBLE, mechanism_shaft_mm DOUBLE,
    mechanism_hollow_bore_mm DOUBLE, mechanism_fit VARCHAR, mechanism_keyway BOOLEAN,
    mechanism_pressure_angle_deg DOUBLE, mechanism_helix_angle_deg DOUBLE, mechanism_pretension_n DOUBLE,
    mechanism_radial_n DOUBLE, mechanism_axial_n DOUBLE, mechanism_tilting_moment_nm DOUBLE,
    mechanism_position_factor DOUBLE, mechanism_position_mm DOUBLE,
    moves DOUBLE[][],
    require_gearbox_series VARCHAR, require_coupling_series VARCHAR, require_ratio DOUBLE, require_output_shaft VARCHAR,
    require_max_backlash_arcmin DOUBLE, require_max_inertia_ratio DOUBLE, require_max_noise_db DOUBLE,
    require_service_life_h DOUBLE, require_min_resonance_hz DOUBLE, coupling_backlash_arcmin DOUBLE
);
CREATE OR REPLACE TABLE dc_work.drivetrain_form AS
SELECT * FROM dc_work.motor_form, dc_work.drivetrain_form, dc_work.gearbox_figures_form, dc_work.coupling_service_form;

-- `lever` is the travel for one radian, in m. It turns a force into a torque, and a mass into an inertia.
CREATE OR REPLACE MACRO dc_work.levered(dc_source) AS TABLE
SELECT
    * REPLACE (dc_work.plausible(app_id, [
        mechanism_mass_kg, mechanism_counterweight_kg, mechanism_diameter_mm, mechanism_lead_mm, mechanism_inertia_kgm2,
        mechanism_inertia_kgcm2, mechanism_friction, mechanism_friction_torque_nm, 1 - mechanism_efficiency,
        mechanism_backlash_arcmin, mechanism_pretension_n, mechanism_radial_n, mechanism_axial_n,
        mechanism_helix_angle_deg, list_min([move[7] FOR move IN moves])
    ]) AS app_id),
    lower(mechanism_type) = 'rotary' AS is_rotary,
    coalesce(mechanism_direct, false) AS is_direct,
    coalesce(mechanism_on_gearbox, false) AND NOT is_direct AS is_on_gearbox,
    CASE lower(mechanism_type)
        WHEN 'rotary' THEN 1
        WHEN 'rack' THEN mechanism_diameter_mm / 2000
        WHEN 'belt' THEN mechanism_diameter_mm / 2000
        WHEN 'screw' THEN mechanism_lead_mm / (2000 * pi())
    END AS lever,
    dc_work.incline(coalesce(mechanism_direction, 'horizontal'), mechanism_incline_deg) AS incline_deg,
    CASE WHEN is_rotary THEN 0 ELSE mechanism_mass_kg END AS carried_kg,
    coalesce(dc_work.kgm2(mechanism_inertia_kgm2, mechanism_inertia_kgcm2), 0) AS turning_kgm2,
    coalesce(mechanism_efficiency, 1) AS mechanism_eta
FROM query_table(dc_source);

-- A ramp as [time_s, share of the top speed at its start, and at its end]. With a jerk time τ it is an S-curve, which
-- has a = v / (t − τ) at its steepest. Three straight pieces stand for it: 2τ/3 at a/4 on either side of a stretch at
-- a. They have its time, its travel and its peak, and heat the motor a little more.
CREATE OR REPLACE MACRO dc_work.ramp(seconds, jerk_s) AS [
    [jerk_s * 2 / 3, 0, jerk_s / (6 * (seconds - jerk_s))],
    [seconds - jerk_s * 4 / 3, jerk_s / (6 * (seconds - jerk_s)), 1 - jerk_s / (6 * (seconds - jerk_s))],
    [jerk_s * 2 / 3, 1 - jerk_s / (6 * (seconds - jerk_s)), 1]
];

CREATE OR REPLACE MACRO dc_work.mechanisms(dc_source) AS TABLE
WITH dc_levered AS MATERIALIZED (SELECT * FROM dc_work.levered(dc_source)),
timed AS (
    SELECT
        *,
        move[2] AS move_s, coalesce(move[3], move_s / 3) AS up_s, coalesce(move[4], up_s) AS down_s,
        coalesce(move[9], 0) AS jerk_s,
        CASE WHEN is_rotary THEN radians(move[1]) ELSE move[1] / 1000 / lever END
            / (move_s - (up_s + down_s) / 2) AS rad_per_s,
        carried_kg + coalesce(move[7], 0) AS loaded_kg,
        loaded_kg + coalesce(mechanism_counterweight_kg, 0) AS moved_kg,
        -- Speed up, run, slow down and pause.
        dc_work.ramp(up_s, jerk_s) || [[round(move_s - up_s - down_s, 9), 1, 1]]
            || [[p[1], 1 - p[2], 1 - p[3]] FOR p IN dc_work.ramp(down_s, jerk_s)] || [[coalesce(move[5], 0), 0, 0]] AS way
    FROM (SELECT *, unnest(moves) AS move, unnest(range(len(moves))) AS number FROM dc_levered)
),
-- Friction and the process oppose the motion and vanish at rest. Weight and holding torque always pull one way.
loaded AS (
    SELECT
        dc_work.insist(
            app_id,
            up_s > 0 AND down_s > 0 AND phase[1] > 0 AND jerk_s <= least(up_s, down_s) / 2 + 1e-9
                AND isfinite(rad_per_s),
            'each move needs a known mechanism, a distance, and ramps that fit into its time'
        ) AS app_id,
        number * 8 + place AS number, phase[1] AS time_s,
        phase[2] * rad_per_s * 30 / pi() + 0 AS start_rpm, phase[3] * rad_per_s * 30 / pi() + 0 AS end_rpm,
        sign(start_rpm + end_rpm) AS heading,
        (phase[3] - phase[2]) * rad_per_s / time_s AS rad_per_s2,
        dc_work.weight_force(incline_deg, loaded_kg, mechanism_counterweight_kg)
            + dc_work.friction_force(incline_deg, loaded_kg, mechanism_friction) * heading
            + coalesce(CASE WHEN heading = 0 THEN move[8] ELSE move[6] END, 0) * sign(rad_per_s) AS steady_n,
        (steady_n + moved_kg * lever * rad_per_s2) / mechanism_eta AS force_n,
        coalesce(mechanism_friction_torque_nm, 0) * heading + coalesce(mechanism_holding_torque_nm, 0) AS own_nm,
        steady_n / mechanism_eta * lever + own_nm AS steady_nm,
        force_n * lever + turning_kgm2 * rad_per_s2 + own_nm AS torque_nm,
        turning_kgm2 + moved_kg * lever * lever AS shaft_kgm2
    FROM (SELECT *, unnest(way) AS phase, unnest(range(8)) AS place FROM timed)
    WHERE phase[1] <> 0
),
cycles AS (
    SELECT
        app_id, list_sort(list([number, time_s, start_rpm, end_rpm, torque_nm, abs(force_n)])) AS phases,
        max(abs(force_n)) AS peak_force_n, max(abs(steady_nm)) AS steady_peak_nm, max(shaft_kgm2) AS shaft_kgm2
    FROM loaded
    GROUP BY app_id
),
-- What a pinion or pulley on the gearbox's shaft makes of its force. Otherwise other bearings take it.
mounted AS (
    SELECT
        *,
        is_on_gearbox AND lower(mechanism_type) = 'rack' AS is_pinion,
        is_on_gearbox AND lower(mechanism_type) = 'belt' AS is_pulley,
        radians(coalesce(mechanism_pressure_angle_deg, 20)) AS alpha,
        radians(coalesce(mechanism_helix_angle_deg, 0)) AS beta,
        CASE WHEN is_pinion THEN sqrt(1 + pow(tan(alpha) / cos(beta), 2)) ELSE is_pulley::DOUBLE END AS radial_gain,
        CASE WHEN is_pinion THEN tan(beta) ELSE 0 END AS axial_gain,
        CASE WHEN is_pulley THEN coalesce(mechanism_pretension_n, peak_force_n) END AS pretension_n
    FROM dc_levered
    LEFT JOIN cycles USING (app_id)
)
-- A belt that is too slack for its force pulls with that force.
SELECT * EXCLUDE (moves, phases, is_pinion, is_pulley, alpha, beta, radial_gain, axial_gain), [
    p[2:5] || [
        coalesce(mechanism_radial_n, 0) + greatest(radial_gain * p[6], 2 * pretension_n),
        coalesce(mechanism_axial_n, 0) + axial_gain * p[6]
    ]
    FOR p IN phases
] AS segments
FROM mounted;
