-- A few segments with the trace's means, in its order, and instants with its peaks. Each is
-- [time_s, start_rpm, end_rpm, torque_nm, radial_n, axial_n].
CREATE VIEW stand_ins AS
WITH means AS (
    SELECT
        floor(block * getvariable('block_s') / greatest(2, getvariable('total_s') / 5000)) AS turn, band > 0 AS moves,
        sum(seconds) AS time_s, min(lowest_rpm) AS lowest, max(highest_rpm) AS highest,
        greatest(lowest, least(highest, sum(travel) / time_s * CASE WHEN highest >= -lowest THEN 1 ELSE -1 END)) AS rpm,
        sum(travel) AS way, [sum(torque_cubes), sum(radial_cubes), sum(axial_cubes)] AS cubes,
        max(faster(lowest_nm, highest_nm)) AS peak_nm
    FROM cells
    GROUP BY turn, moves
),
peaks AS (
    SELECT
        unnest([min(lowest_rpm), max(highest_rpm)]) AS rpm,
        [max(faster(lowest_nm, highest_nm)), max(radial_n), max(axial_n)] AS loads
    FROM cells
)
SELECT
    turn, [time_s, rpm, rpm] || CASE WHEN moves THEN [cbrt(c / way) FOR c IN cubes] ELSE [peak_nm, 0, 0] END
        AS segment
FROM means
UNION ALL
SELECT -1, [1e-12, rpm, rpm] || CASE WHEN rpm <> 0 THEN loads ELSE [0, 0, 0] END FROM peaks;
