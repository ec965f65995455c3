-- From a million intervals to a few thousand sums.

SET VARIABLE steepest = (SELECT greatest(max(abs(rad_per_s2)), 1e-12) FROM intervals);
CREATE MACRO faster(a, b) AS greatest(abs(a), abs(b));
-- Band 0 is rest.
CREATE MACRO band(a, b) AS ceil(getvariable('speed_bands') * (faster(a, b) / getvariable('top_rpm')))::INTEGER;

-- The sums of each block of time, by speed, and by whether the axis accelerates, brakes or does neither.
-- An interval that is longer than a block is cut into pieces.
CREATE TABLE cells AS
WITH long AS (
    SELECT *, ceil(time_s / getvariable('block_s'))::BIGINT AS count, unnest(range(count)) AS piece
    FROM intervals
    WHERE time_s > getvariable('block_s')
),
pieces AS (
    SELECT * FROM intervals WHERE time_s <= getvariable('block_s')
    UNION ALL
    SELECT * EXCLUDE (count, piece) REPLACE (
        at_s + time_s * piece / count AS at_s, time_s / count AS time_s,
        start_rpm + (end_rpm - start_rpm) * (piece / count) AS start_rpm,
        end_rpm + (start_rpm - end_rpm) * (1 - (piece + 1) / count) AS end_rpm
    )
    FROM long
),
paced AS (
    SELECT *, time_s * CASE
        WHEN start_rpm * end_rpm >= 0 THEN abs(start_rpm + end_rpm) / 2
        ELSE (start_rpm * start_rpm + end_rpm * end_rpm) / (2 * abs(end_rpm - start_rpm))
    END AS travel
    FROM pieces
)
SELECT
    floor(at_s / getvariable('block_s'))::INTEGER AS block, band(start_rpm, end_rpm) AS band,
    sign(trunc(10 * rad_per_s2 / getvariable('steepest'))) AS phase,
    sum(time_s) AS seconds, sum(travel) AS travel, sum(travel * abs(torque_nm) * torque_nm * torque_nm) AS torque_cubes,
    sum(travel * radial_n * radial_n * radial_n) AS radial_cubes,
    sum(travel * axial_n * axial_n * axial_n) AS axial_cubes,
    sum(time_s * torque_nm * torque_nm) AS torque_squares, sum(time_s * torque_nm * rad_per_s2) AS products,
    sum(time_s * rad_per_s2 * rad_per_s2) AS acceleration_squares,
    min(least(start_rpm, end_rpm)) AS lowest_rpm, max(greatest(start_rpm, end_rpm)) AS highest_rpm,
    min(torque_nm) AS lowest_nm, max(torque_nm) AS highest_nm, max(radial_n) AS radial_n, max(axial_n) AS axial_n
FROM paced
GROUP BY ALL;
