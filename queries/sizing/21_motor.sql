-- What a cycle asks of the motor. `steps` come from cycle_duties; `gain` is 1 / (i·η), `inertia` is (J_m + J1)·i.
-- A missing figure makes every step NULL, and so the peak and the RMS too.

CREATE OR REPLACE MACRO dc_work.motor_torque(step, gain, inertia, no_load) AS
abs(step.torque_nm * gain + inertia * step.rad_per_s2) + no_load * step.moving;

CREATE OR REPLACE MACRO dc_work.motor_torques(cycle_steps, gain, inertia, no_load) AS
[dc_work.motor_torque(s, gain, inertia, no_load) FOR s IN cycle_steps];

CREATE OR REPLACE MACRO dc_work.squared(x) AS x * x;

CREATE OR REPLACE MACRO dc_work.motor_heat(step, gain, inertia, no_load) AS
step.time_s * dc_work.squared(dc_work.motor_torque(step, gain, inertia, no_load));

CREATE OR REPLACE MACRO dc_work.motor_rms(cycle_steps, seconds, gain, inertia, no_load) AS
sqrt(list_sum([dc_work.motor_heat(s, gain, inertia, no_load) FOR s IN cycle_steps]) / seconds);

-- At one steady speed, no inertia is needed.
CREATE OR REPLACE MACRO dc_work.accelerated(changes, kgm2, i) AS CASE WHEN changes THEN kgm2 * i ELSE 0 END;

-- A short cycle travels with each pair of application and gearbox, which suits a large batch. A long one, such as a
-- trace, would fill the memory that way, so it is summed here as a stream.
CREATE OR REPLACE MACRO dc_work.is_long(cycle_steps) AS len(cycle_steps) > 16;

CREATE OR REPLACE MACRO dc_work.long_cycle_loads(dc_source) AS TABLE
WITH long_steps AS (
    SELECT app_id, total_s, speed_changes, motor_kgm2, unnest(steps) AS step
    FROM query_table(dc_source)
    WHERE dc_work.is_long(steps)
),
driven AS (
    SELECT
        app_id, drive_id, total_s, step, no_load_torque_nm, 1 / (ratio * efficiency) AS gain,
        dc_work.accelerated(speed_changes, motor_kgm2 + input_inertia_kgm2, ratio) AS inertia
    FROM long_steps, dc_work.gearbox_drives
),
summed AS (
    SELECT
        app_id, drive_id,
        max(dc_work.motor_torque(step, gain, inertia, no_load_torque_nm)) AS long_peak_nm,
        sqrt(sum(dc_work.motor_heat(step, gain, inertia, no_load_torque_nm) / total_s)) AS long_rms_nm
    FROM driven
    GROUP BY app_id, drive_id
)
-- Packing the rows into one tells the planner that they are few. It would otherwise join them by holding all pairs
-- of a batch in memory, gigabytes of them.
SELECT unnest(loads, recursive := true) FROM (SELECT list(s) AS loads FROM summed AS s);
