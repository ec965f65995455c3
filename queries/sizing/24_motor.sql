-- What a cycle asks of the motor. `steps` come from cycle_duties; `gain` is 1 / (i·η), `inertia` is (J_m + J1)·i.
-- A missing figure makes every step NULL, and so the peak and the RMS too.

-- Each application with its motor's figures. `motor_curve` is [speed_rpm, rated_torque_nm, peak_torque_nm] for each
-- point. `motor_points` carries it on level at both ends; the check on the motor's speed keeps a cycle within it.
CREATE OR REPLACE MACRO dc_work.motors(dc_source) AS TABLE
SELECT
    * REPLACE (dc_work.plausible(app_id, [
        motor_rated_torque_nm, motor_peak_torque_nm, motor_torque_limit_nm, motor_max_speed_rpm, motor_inertia_kgm2,
        motor_inertia_kgcm2, motor_shaft_mm, motor_brake_torque_nm, motor_thermal_time_s
    ]) AS app_id),
    least(motor_peak_torque_nm, motor_torque_limit_nm) AS drive_peak_nm,
    least(motor_max_speed_rpm, motor_curve[-1][1]) AS motor_top_rpm,
    dc_work.kgm2(motor_inertia_kgm2, motor_inertia_kgcm2) AS motor_kgm2,
    coalesce(motor_thermal_time_s, 60) AS thermal_time_s,
    (motor_brake_torque_nm IS NULL)::DOUBLE AS unbraked,
    CASE WHEN motor_curve IS NOT NULL THEN
        [[-1] || motor_curve[1][2:]] || motor_curve || [[1e15] || motor_curve[-1][2:]]
    END AS motor_points
FROM query_table(dc_source);

-- At rest, a brake takes the load off the motor.
CREATE OR REPLACE MACRO dc_work.motor_torque(step, gain, inertia, no_load, unbraked) AS
(abs(step.torque_nm * gain + inertia * step.rad_per_s2) + no_load * step.moving) * greatest(step.moving, unbraked);

CREATE OR REPLACE MACRO dc_work.motor_torques(cycle_steps, gain, inertia, no_load, unbraked) AS
[dc_work.motor_torque(s, gain, inertia, no_load, unbraked) FOR s IN cycle_steps];

CREATE OR REPLACE MACRO dc_work.squared(x) AS x * x;

CREATE OR REPLACE MACRO dc_work.motor_rms(cycle_steps, seconds, gain, inertia, no_load, unbraked) AS
sqrt(list_sum([
    s.time_s * dc_work.squared(dc_work.motor_torque(s, gain, inertia, no_load, unbraked)) FOR s IN cycle_steps
]) / seconds);

-- At one steady speed, no inertia is needed.
CREATE OR REPLACE MACRO dc_work.accelerated(changes, kgm2, i) AS CASE WHEN changes THEN kgm2 * i ELSE 0 END;

-- A few steps travel with each pair of application and gearbox, which suits a large batch. Many steps, as of a trace,
-- would fill the memory that way.
CREATE OR REPLACE MACRO dc_work.has_many(cycle_steps) AS len(cycle_steps) > 16;

-- The cycles that the macros above cannot judge. dc_work.long_cycle_loads does it, from their slides.
CREATE OR REPLACE MACRO dc_work.is_long(cycle_steps, seconds, thermal_s, curve) AS
dc_work.has_many(cycle_steps) OR seconds > thermal_s OR curve IS NOT NULL;

CREATE OR REPLACE MACRO dc_work.motor_slides(dc_source) AS TABLE
WITH dc_motor_steps AS (
    SELECT *, step.number
    FROM (
        SELECT app_id, thermal_time_s AS window_s, unnest(steps) AS step
        FROM query_table(dc_source)
        WHERE dc_work.is_long(steps, total_s, thermal_time_s, motor_curve)
    )
)
SELECT s.*, d.motor_points, d.drive_peak_nm, d.motor_rated_torque_nm
FROM dc_work.slides('dc_motor_steps') AS s
JOIN (SELECT * FROM query_table(dc_source)) AS d ON d.app_id = s.app_id;

-- Where the curve's rated torque is lower, the same torque heats the motor more.
CREATE OR REPLACE MACRO dc_work.derating(step, points, i, rated) AS
CASE
    WHEN points IS NULL THEN 1
    ELSE rated / greatest(dc_work.on_curve(points, 2, i * (abs(step.start_rpm) + abs(step.end_rpm)) / 2), 1e-6)
END;

CREATE OR REPLACE TABLE dc_work.no_long_loads (
    app_id BIGINT, drive_id BIGINT, long_rms_nm DOUBLE, long_peak_nm DOUBLE,
    hardest STRUCT(nm DOUBLE, limit_nm DOUBLE, rpm DOUBLE)
);

-- Takes slides, and drives as (app_id, drive_id, ratio, gain, inertia, no_load_torque_nm, unbraked). For each drive it
-- gives the RMS of the worst stretch, the highest torque, and the step that comes nearest to the motor's limit.
CREATE OR REPLACE MACRO dc_work.long_cycle_loads(dc_slide_source, dc_drive_source) AS TABLE
WITH driven AS (
    SELECT
        app_id, drive_id, end_s, slide_s, stretch_s,
        ratio * greatest(abs(entering.start_rpm), abs(entering.end_rpm)) AS rpm,
        dc_work.motor_torque(entering, gain, inertia, no_load_torque_nm, unbraked) AS nm,
        least(drive_peak_nm, dc_work.on_curve(motor_points, 3, rpm)) AS limit_nm,
        nm * dc_work.derating(entering, motor_points, ratio, motor_rated_torque_nm) AS entering_nm,
        dc_work.motor_torque(leaving, gain, inertia, no_load_torque_nm, unbraked)
            * dc_work.derating(leaving, motor_points, ratio, motor_rated_torque_nm) AS leaving_nm
    FROM (SELECT * FROM query_table(dc_slide_source))
    JOIN (SELECT * FROM query_table(dc_drive_source)) USING (app_id)
),
heated AS (
    SELECT
        *, nm / greatest(limit_nm, 1e-6) AS use,
        sum(slide_s * (dc_work.squared(entering_nm) - coalesce(dc_work.squared(leaving_nm), 0)))
            OVER (PARTITION BY app_id, drive_id ORDER BY end_s) AS heat
    FROM driven
),
summed AS (
    SELECT
        app_id, drive_id, sqrt(max(heat / stretch_s)) AS long_rms_nm, max(nm) AS long_peak_nm,
        arg_max({'nm': nm, 'limit_nm': limit_nm, 'rpm': rpm}, use) AS hardest
    FROM heated
    GROUP BY app_id, drive_id
),
-- Packing the rows into one tells the planner that they are few. It would otherwise join them by holding all pairs
-- of a batch in memory, gigabytes of them.
dc_long_loads AS (SELECT unnest(loads, max_depth := 2) FROM (SELECT list(s) AS loads FROM summed AS s))
SELECT * FROM query_table(dc_work.step_for('long cycles', 'dc_long_loads', 'dc_work.no_long_loads'));
