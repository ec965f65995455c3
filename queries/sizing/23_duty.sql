-- From a cycle's segments to its duty: mode, starts, means and peaks.

-- ED, the rates and t_work are rounded, since they are compared with steps.
-- `cycle_count` is how many cycles the segments make up. They count as `least_starts` starts or more.
CREATE OR REPLACE MACRO dc_work.cycle_duties(dc_source, dc_segment_source) AS TABLE
WITH paced AS (
    SELECT
        * REPLACE (dc_work.insist(
            app_id, time_s > 0 AND isfinite(time_s + start_rpm + end_rpm + torque_nm),
            'each segment or sample needs a time that advances, speeds and a torque'
        ) AS app_id),
        dc_work.mean_speed(start_rpm, end_rpm) AS n,
        -- The speed leaves zero in a jump from the segment before, or within this one.
        (start_rpm <> 0 AND before_rpm * start_rpm <= 0)::INTEGER
            + (end_rpm <> 0 AND start_rpm * end_rpm <= 0)::INTEGER AS starts
    FROM query_table(dc_segment_source)
),
sums AS (
    SELECT
        app_id,
        sum(time_s) AS total_s,
        sum(CASE WHEN n > 0 THEN time_s ELSE 0 END) AS moving_s,
        sum(starts)::DOUBLE AS counted_starts,
        sum(n * time_s) AS travel,
        sum(n * time_s * pow(abs(torque_nm), 3)) AS torque_cubes,
        sum(n * time_s * pow(abs(coalesce(radial_n, 0)), 3)) AS radial_cubes,
        sum(n * time_s * pow(abs(coalesce(axial_n, 0)), 3)) AS axial_cubes,
        max(abs(torque_nm)) AS peak_torque_nm,
        max(CASE WHEN n = 0 THEN abs(torque_nm) END) AS rest_torque_nm,
        max(abs(radial_n)) AS peak_radial_n,
        max(abs(axial_n)) AS peak_axial_n,
        max(greatest(start_rpm, end_rpm)) AS highest_rpm,
        min(least(start_rpm, end_rpm)) AS lowest_rpm,
        max(standstill_rpm) AS standstill_rpm,
        bool_or(is_slow_feed) AS has_slow_feed,
        list_sort(list({
            'number': number, 'time_s': time_s, 'start_rpm': start_rpm, 'end_rpm': end_rpm, 'torque_nm': torque_nm,
            'moving': (n > 0)::DOUBLE, 'rad_per_s2': change_rpm * pi() / 30 / time_s
        })) AS steps
    FROM paced
    GROUP BY app_id
)
SELECT
    dc_work.insist(app_id, travel > 0, 'an application has no cycle, or one that never moves') AS app_id,
    c.* EXCLUDE (app_id), sums.* EXCLUDE (app_id, counted_starts, highest_rpm, lowest_rpm),
    total_s / cycle_count AS cycle_time_s,
    round(moving_s / cycle_count, 7) AS work_time_s,
    round(100 * moving_s / total_s, 7) AS duty_percent,
    CASE WHEN duty_percent < 60 AND work_time_s < 20 * 60 THEN 'S5' ELSE 'S1' END AS mode,
    round(3600 * cycle_count / total_s, 7) AS cycles_per_hour,
    greatest(counted_starts, cycle_count, least_starts) AS start_count,
    round(3600 * start_count / total_s, 7) AS starts_per_hour,
    cbrt(torque_cubes / travel) AS mean_torque_nm,
    cbrt(radial_cubes / travel) AS mean_radial_n,
    cbrt(axial_cubes / travel) AS mean_axial_n,
    travel / moving_s AS mean_speed_rpm,
    greatest(highest_rpm, -lowest_rpm) AS top_speed_rpm,
    highest_rpm > lowest_rpm AS speed_changes
FROM (SELECT * FROM query_table(dc_source)) AS c
LEFT JOIN sums USING (app_id);
