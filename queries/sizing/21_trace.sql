-- The segments of each application that gives a recorded trace, with the columns of dc_work.listed_segments.
--
-- Speeds below 1 % of the top speed are noise at rest. Those that stay above 0.1 % with one sign for a second are a
-- slow feed, and count. A given standstill speed decides alone.

CREATE OR REPLACE MACRO dc_work.traced_segments(dc_source) AS TABLE
WITH samples AS (
    SELECT
        app_id, trace_standstill_rpm, top_rpm,
        unnest(range(len(trace_samples))) AS number, unnest(trace_samples) AS sample
    FROM (SELECT *, list_max([abs(s[2]) FOR s IN trace_samples]) AS top_rpm FROM query_table(dc_source))
),
signed AS (
    SELECT
        app_id, number, sample[1] AS at_s, sample[2] AS rpm, sample[3] AS torque_nm, sample[4] AS radial_n,
        sample[5] AS axial_n, coalesce(trace_standstill_rpm, top_rpm / 100) AS standstill_rpm,
        CASE
            WHEN trace_standstill_rpm IS NULL AND abs(rpm) > top_rpm / 1000 AND abs(rpm) < standstill_rpm THEN sign(rpm)
            ELSE 0
        END AS creep
    FROM samples
),
-- Samples of one sign that follow each other have the same `run`.
runs AS (
    SELECT *, number - row_number() OVER (PARTITION BY app_id, creep ORDER BY number) AS run FROM signed
),
cleaned AS (
    SELECT
        *, creep <> 0 AND round(max(at_s) OVER one_run - min(at_s) OVER one_run, 9) >= 1 AS is_slow_feed,
        CASE WHEN abs(rpm) >= standstill_rpm OR is_slow_feed THEN rpm WHEN rpm IS NOT NULL THEN 0 END AS true_rpm
    FROM runs
    WINDOW one_run AS (PARTITION BY app_id, creep, run)
),
paired AS (
    SELECT
        *, lead({'at_s': at_s, 'rpm': rpm, 'true_rpm': true_rpm, 'torque_nm': torque_nm}) OVER in_turn AS next,
        last_value({'at_s': at_s, 'true_rpm': true_rpm}) OVER in_turn AS final
    FROM cleaned
    WINDOW in_turn AS (PARTITION BY app_id ORDER BY number ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING)
)
-- A sample's loads hold until the next sample. The last has no interval of its own, so its torque joins the one before.
SELECT
    app_id, number, next.at_s - at_s AS time_s,
    CASE WHEN number = 0 THEN final.true_rpm ELSE true_rpm END AS before_rpm,
    true_rpm AS start_rpm, next.true_rpm AS end_rpm,
    CASE WHEN true_rpm = 0 AND next.true_rpm = 0 THEN 0 ELSE next.rpm - rpm END AS change_rpm,
    CASE WHEN next.at_s = final.at_s AND abs(next.torque_nm) > abs(torque_nm) THEN next.torque_nm ELSE torque_nm END
        AS torque_nm,
    radial_n, axial_n, standstill_rpm, is_slow_feed
FROM paired
WHERE next IS NOT NULL;
