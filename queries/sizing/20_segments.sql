-- The segments of each application that gives a list of them, or a trapezoid.
-- `before_rpm` is where the segment before ended, and `change_rpm` is what the motor has to accelerate through.

CREATE OR REPLACE MACRO dc_work.trapezoids(dc_source) AS TABLE
SELECT app_id, coalesce(segments, [
    s FOR s IN [
        [cycle_acceleration_time_s, 0, cycle_speed_rpm, cycle_acceleration_torque_nm, cycle_radial_n, cycle_axial_n],
        [cycle_run_time_s, cycle_speed_rpm, cycle_speed_rpm, cycle_run_torque_nm, cycle_radial_n, cycle_axial_n],
        [cycle_deceleration_time_s, cycle_speed_rpm, 0, cycle_deceleration_torque_nm, cycle_radial_n, cycle_axial_n],
        [cycle_pause_s, 0, 0, coalesce(cycle_pause_torque_nm, 0), cycle_radial_n, cycle_axial_n]
    ] IF s[1] <> 0
]) AS segments
FROM query_table(dc_source);

-- How many times over the same segments are written. A cycle that never stops has one start for each time.
CREATE OR REPLACE MACRO dc_work.repeats(segments) AS
list_max([
    times FOR times IN [k FOR k IN range(1, len(segments) + 1) IF len(segments) % k = 0]
    IF segments[len(segments) // times + 1:] IS NOT DISTINCT FROM segments[:len(segments) - len(segments) // times]
]);

CREATE OR REPLACE MACRO dc_work.listed_segments(dc_source) AS TABLE
SELECT
    app_id, number, s[1] AS time_s, before[3] AS before_rpm, s[2] AS start_rpm, s[3] AS end_rpm,
    s[3] - s[2] AS change_rpm, s[4] AS torque_nm, s[5] AS radial_n, s[6] AS axial_n,
    NULL::DOUBLE AS standstill_rpm, false AS is_slow_feed
FROM (
    SELECT
        app_id, unnest(range(len(segments))) AS number, unnest(segments) AS s,
        unnest(segments[-1:] || segments[:-2]) AS before
    FROM query_table(dc_source)
);
