-- From the table `samples` to the intervals between them, with noise at rest set to zero.
-- sizing/reading/digest.py sets the variables. Every window here runs in the table's order, which needs no sorting.

SET VARIABLE noise_rpm = coalesce(getvariable('standstill_rpm'), getvariable('top_rpm') / 100);

-- The rules for rests and slow feeds are those of dc_work.traced_segments.
CREATE TABLE slow_feeds AS
WITH signed AS (
    SELECT time_s, CASE
        WHEN abs(speed_rpm) > getvariable('top_rpm') / 1000 AND abs(speed_rpm) < getvariable('noise_rpm')
        THEN sign(speed_rpm) ELSE 0
    END AS creep
    FROM samples
    WHERE getvariable('standstill_rpm') IS NULL
),
changes AS (
    SELECT * FROM (SELECT *, lag(creep, 1, 0) OVER () AS creep_before, lag(time_s) OVER () AS before_s FROM signed)
    WHERE creep <> creep_before
),
runs AS (
    SELECT
        creep, time_s AS from_s,
        coalesce(lead(before_s) OVER (), getvariable('start_s') + getvariable('total_s') + 1e-10) AS to_s
    FROM changes
)
SELECT from_s, to_s FROM runs WHERE creep <> 0 AND to_s - from_s >= 1 - 5e-10;

ALTER TABLE samples ADD COLUMN is_slow_feed BOOLEAN DEFAULT false;
UPDATE samples SET is_slow_feed = true FROM slow_feeds WHERE time_s BETWEEN from_s AND to_s;

CREATE MACRO true_rpm(rpm, is_feed) AS CASE WHEN abs(rpm) >= getvariable('noise_rpm') OR is_feed THEN rpm ELSE 0 END;
SET VARIABLE final = (
    SELECT {'at_s': time_s, 'rpm': true_rpm(speed_rpm, is_slow_feed), 'torque_nm': torque_nm}
    FROM samples ORDER BY time_s DESC LIMIT 1
);

CREATE TABLE intervals AS
WITH paired AS (
    SELECT
        *, lead(time_s) OVER () AS next_s, lead(speed_rpm) OVER () AS next_rpm,
        lead(is_slow_feed) OVER () AS is_next_slow_feed
    FROM samples
)
SELECT
    paired.time_s - getvariable('start_s') AS at_s, next_s - paired.time_s AS time_s,
    true_rpm(speed_rpm, is_slow_feed) AS start_rpm, true_rpm(next_rpm, is_next_slow_feed) AS end_rpm,
    CASE WHEN start_rpm = 0 AND end_rpm = 0 THEN 0 ELSE next_rpm - speed_rpm END * pi() / 30 / (next_s - paired.time_s)
        AS rad_per_s2,
    CASE
        WHEN next_s = getvariable('final').at_s AND abs(getvariable('final').torque_nm) > abs(torque_nm)
        THEN getvariable('final').torque_nm ELSE torque_nm
    END AS torque_nm,
    abs(radial_n) AS radial_n, abs(axial_n) AS axial_n
FROM paired
WHERE next_s IS NOT NULL;
DROP TABLE samples;
