-- What the trace asks of the motor, in a form that holds for any gearbox. It errs a little high, and never low.

-- The motor's torque rises with both the load's torque and the acceleration. So in each direction and band of speed,
-- only those pairs count that no other beats in both.
CREATE VIEW hardest_points AS
WITH binned AS (
    SELECT
        band(start_rpm, end_rpm) AS band, max(faster(start_rpm, end_rpm)) AS rpm,
        max(torque_nm) AS highest_nm, min(torque_nm) AS lowest_nm, max(rad_per_s2) AS highest, min(rad_per_s2) AS lowest
    FROM intervals
    GROUP BY band, round(500 * rad_per_s2 / getvariable('steepest'))
),
corners AS (
    SELECT
        band, max(rpm) OVER (PARTITION BY band) AS rpm, unnest([1, -1]) AS direction,
        unnest([highest_nm, -lowest_nm]) AS torque_nm, unnest([highest, -lowest]) AS rad_per_s2
    FROM binned
)
SELECT {'rpm': rpm, 'moving': sign(band), 'torque_nm': torque_nm, 'rad_per_s2': rad_per_s2} AS point
FROM corners
QUALIFY torque_nm >= max(torque_nm) OVER (PARTITION BY band, direction ORDER BY rad_per_s2 DESC);

-- What heats the motor in a stretch of its thermal time, which may wrap round the end. A stretch is taken three blocks
-- too long: it may start anywhere in a block, an interval may reach into the next, and the last block may be short.
-- Neighbouring stretches are merged, by the highest of each sum.
CREATE VIEW hottest_stretches AS
WITH lap AS (
    SELECT
        max(block) + 1 AS blocks,
        least(blocks, ceil(getvariable('thermal_s') / getvariable('block_s'))::BIGINT + 3) AS length
    FROM cells
),
classes AS (SELECT band, phase, max(faster(lowest_rpm, highest_rpm)) AS rpm FROM cells GROUP BY ALL),
two_laps AS (
    SELECT
        place, blocks, length, classes.*, coalesce(COLUMNS('^(seconds|products|.*_squares)$'), 0)
    FROM (SELECT *, unnest(range(blocks + length)) AS place FROM lap) AS places
    CROSS JOIN classes
    LEFT JOIN cells ON cells.block = place % blocks AND cells.band = classes.band AND cells.phase = classes.phase
),
stretches AS (
    SELECT
        place, blocks, length, band, phase, rpm, sum(COLUMNS('^(seconds|products|.*_squares)$')) OVER (
            PARTITION BY band, phase ORDER BY place ROWS BETWEEN CURRENT ROW AND length - 1 FOLLOWING
        )
    FROM two_laps
),
merged AS (
    SELECT
        CASE WHEN length = blocks THEN 0 ELSE place * getvariable('stretch_count') // blocks END AS stretch,
        rpm, sign(band) AS moving, max(COLUMNS('^(seconds|products|.*_squares)$'))
    FROM stretches
    WHERE place < blocks
    GROUP BY stretch, band, phase, rpm
)
SELECT merged AS sums FROM merged WHERE seconds > 0;
