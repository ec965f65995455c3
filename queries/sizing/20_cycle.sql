-- From a cycle at the gearbox output to its duty: mode, means and peaks.

-- The segments of each application, whether it gives a list of them, a trapezoid or a recorded trace.
-- `change_rpm` is what the motor has to accelerate through.
CREATE OR REPLACE MACRO dc_work.segments(dc_source) AS TABLE
WITH listed AS (
    SELECT app_id, unnest(coalesce(segments, [
        s FOR s IN [
            [cycle_acceleration_time_s, 0, cycle_speed_rpm, cycle_acceleration_torque_nm,
                cycle_radial_n, cycle_axial_n],
            [cycle_run_time_s, cycle_speed_rpm, cycle_speed_rpm, cycle_run_torque_nm, cycle_radial_n, cycle_axial_n],
            [cycle_deceleration_time_s, cycle_speed_rpm, 0, cycle_deceleration_torque_nm,
                cycle_radial_n, cycle_axial_n],
            [cycle_pause_s, 0, 0, coalesce(cycle_pause_torque_nm, 0), cycle_radial_n, cycle_axial_n]
        ] IF s[1] <> 0
    ])) AS s
    FROM query_table(dc_source)
),
intervals AS (
    SELECT
        app_id, standstill_rpm, trace_samples[-1][1] AS end_s,
        unnest(trace_samples[:-2]) AS this, unnest(trace_samples[2:]) AS next
    FROM query_table(dc_source)
    WHERE trace_samples IS NOT NULL
),
-- A sample's loads hold until the next sample. The last has no interval of its own, so its torque joins the one before.
traced AS (
    SELECT
        app_id, next[1] - this[1] AS time_s,
        CASE WHEN abs(this[2]) < standstill_rpm THEN 0 ELSE this[2] END AS start_rpm,
        CASE WHEN abs(next[2]) < standstill_rpm THEN 0 ELSE next[2] END AS end_rpm,
        CASE WHEN greatest(abs(this[2]), abs(next[2])) < standstill_rpm THEN 0 ELSE next[2] - this[2] END AS change_rpm,
        CASE WHEN next[1] = end_s AND abs(next[3]) > abs(this[3]) THEN next[3] ELSE this[3] END AS torque_nm,
        this[4] AS radial_n, this[5] AS axial_n
    FROM intervals
)
SELECT * FROM traced
UNION ALL
SELECT app_id, s[1], s[2], s[3], s[3] - s[2], s[4], s[5], s[6] FROM listed;

-- Each application with its duty. ED, the rate of cycles and t_work are rounded, since they are compared with steps.
CREATE OR REPLACE MACRO dc_work.cycle_duties(dc_source) AS TABLE
WITH dc_cycles AS MATERIALIZED (
    SELECT *, coalesce(trace_standstill_rpm, list_max([abs(s[2]) FOR s IN trace_samples]) / 100) AS standstill_rpm
    FROM query_table(dc_source)
),
-- n is the mean absolute speed, also where a ramp passes through zero.
paced AS (
    SELECT
        * REPLACE (dc_work.insist(
            app_id, time_s > 0 AND isfinite(time_s + start_rpm + end_rpm + torque_nm),
            'each segment or sample needs a time that advances, speeds and a torque'
        ) AS app_id),
        CASE
            WHEN start_rpm * end_rpm >= 0 THEN abs(start_rpm + end_rpm) / 2
            ELSE (start_rpm * start_rpm + end_rpm * end_rpm) / (2 * abs(end_rpm - start_rpm))
        END AS n
    FROM dc_work.segments('dc_cycles')
),
sums AS (
    SELECT
        app_id,
        sum(time_s) AS total_s,
        sum(CASE WHEN n > 0 THEN time_s ELSE 0 END) AS moving_s,
        sum(n * time_s) AS travel,
        sum(n * time_s * pow(abs(torque_nm), 3)) AS torque_cubes,
        sum(n * time_s * pow(abs(coalesce(radial_n, 0)), 3)) AS radial_cubes,
        sum(n * time_s * pow(abs(coalesce(axial_n, 0)), 3)) AS axial_cubes,
        max(abs(torque_nm)) AS peak_torque_nm,
        max(greatest(start_rpm, end_rpm)) AS highest_rpm,
        min(least(start_rpm, end_rpm)) AS lowest_rpm,
        list({
            'time_s': time_s, 'start_rpm': start_rpm, 'end_rpm': end_rpm, 'torque_nm': torque_nm,
            'moving': (n > 0)::DOUBLE, 'rad_per_s2': change_rpm * pi() / 30 / time_s
        }) AS steps
    FROM paced
    GROUP BY app_id
),
duties AS (
    SELECT
        dc_work.insist(app_id, travel > 0, 'an application has no cycle, or one that never moves') AS app_id,
        c.* EXCLUDE (app_id, segments, trace_samples),
        steps, total_s, peak_torque_nm, moving_s, travel, torque_cubes, radial_cubes, axial_cubes,
        total_s / coalesce(trace_cycles, 1) AS cycle_time_s,
        round(moving_s / coalesce(trace_cycles, 1), 7) AS work_time_s,
        round(100 * moving_s / total_s, 7) AS duty_percent,
        round(3600 * coalesce(trace_cycles, 1) / total_s, 7) AS cycles_per_hour,
        cbrt(torque_cubes / travel) AS mean_torque_nm,
        cbrt(radial_cubes / travel) AS mean_radial_n,
        cbrt(axial_cubes / travel) AS mean_axial_n,
        travel / moving_s AS mean_speed_rpm,
        greatest(highest_rpm, -lowest_rpm) AS top_speed_rpm,
        highest_rpm > lowest_rpm AS speed_changes
    FROM dc_cycles AS c
    LEFT JOIN sums USING (app_id)
)
SELECT
    *,
    CASE WHEN duty_percent < 60 AND work_time_s < 20 * 60 THEN 'S5' ELSE 'S1' END AS mode,
    least(1, cbrt(100 / mean_speed_rpm)) AS bearing_factor
FROM duties;
