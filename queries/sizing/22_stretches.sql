-- The worst stretch of a cycle: a window of time slides once round it, and may wrap round its end.

-- Takes (app_id, number, step, window_s), and gives the window's way as slides. During a slide one step enters at the
-- front and one leaves at the back, so a running sum of the difference is the sum over the window. Its extremes lie
-- at the ends of slides. The window starts before the cycle: it is full from `end_s` = 0 on, and till then nothing
-- leaves. A cycle that is shorter than the window is taken whole.
CREATE OR REPLACE MACRO dc_work.slides(dc_source) AS TABLE
WITH timed AS (
    SELECT
        app_id, step, sum(step.time_s) OVER (PARTITION BY app_id ORDER BY number) - step.time_s AS from_s,
        sum(step.time_s) OVER (PARTITION BY app_id) AS lap_s, least(window_s, lap_s) AS stretch_s
    FROM query_table(dc_source)
),
edges AS (
    SELECT
        app_id, step, lap_s, stretch_s, unnest([false, true, true]) AS enters,
        unnest([from_s, from_s - stretch_s, from_s + lap_s - stretch_s]) AS at_s
    FROM timed
)
SELECT
    app_id, stretch_s, lead(at_s, 1, lap_s) OVER in_turn AS end_s, end_s - at_s AS slide_s,
    last_value(CASE WHEN enters THEN step END IGNORE NULLS) OVER in_turn AS entering,
    last_value(CASE WHEN NOT enters THEN step END IGNORE NULLS) OVER in_turn AS leaving
FROM edges
WHERE at_s < lap_s
WINDOW in_turn AS (PARTITION BY app_id ORDER BY at_s, enters ROWS UNBOUNDED PRECEDING)
QUALIFY slide_s > 0;

-- The mean absolute speed, also where a ramp passes through zero.
CREATE OR REPLACE MACRO dc_work.mean_speed(from_rpm, to_rpm) AS
CASE
    WHEN from_rpm * to_rpm >= 0 THEN abs(from_rpm + to_rpm) / 2
    ELSE (from_rpm * from_rpm + to_rpm * to_rpm) / (2 * abs(to_rpm - from_rpm))
END;

CREATE OR REPLACE TABLE dc_work.no_long_work (app_id BIGINT, stretch_torque_nm DOUBLE, stretch_speed_rpm DOUBLE);

-- The highest mean torque and mean speed over 20 minutes of work, for duties that work so long. Rests are left out.
-- A slow ramp is cut into pieces of 10 s, since the window may hold only its fast end.
CREATE OR REPLACE MACRO dc_work.long_work(dc_source) AS TABLE
WITH work AS (
    SELECT app_id, unnest(steps) AS s FROM query_table(dc_source) WHERE work_time_s >= 20 * 60
),
pieces AS (
    SELECT
        app_id, s, CASE WHEN s.start_rpm = s.end_rpm THEN 1 ELSE least(ceil(s.time_s / 10), 1000) END::BIGINT AS count,
        (s.end_rpm - s.start_rpm) / count AS rise_rpm, unnest(range(count)) AS piece
    FROM work
    WHERE s.moving = 1
),
dc_work_steps AS (
    SELECT app_id, s.number * 1000 + piece AS number, 20 * 60 AS window_s, {
        'time_s': s.time_s / count, 'cube': pow(abs(s.torque_nm), 3),
        'n': dc_work.mean_speed(s.start_rpm + rise_rpm * piece, s.start_rpm + rise_rpm * (piece + 1))
    } AS step
    FROM pieces
),
sums AS (
    SELECT
        app_id, end_s, stretch_s,
        sum(slide_s * (entering.n - coalesce(leaving.n, 0))) OVER so_far AS travel,
        sum(slide_s * (entering.n * entering.cube - coalesce(leaving.n * leaving.cube, 0))) OVER so_far AS torque_cubes
    FROM dc_work.slides('dc_work_steps')
    WINDOW so_far AS (PARTITION BY app_id ORDER BY end_s)
),
dc_long_work AS (
    SELECT app_id, cbrt(max(torque_cubes / travel)) AS stretch_torque_nm, max(travel / stretch_s) AS stretch_speed_rpm
    FROM sums
    WHERE end_s >= 0
    GROUP BY app_id
)
SELECT * FROM query_table(dc_work.step_for('long cycles', 'dc_long_work', 'dc_work.no_long_work'));
