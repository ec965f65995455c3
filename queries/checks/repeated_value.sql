-- A coupling's torque or inertia stands twice running, in a row that otherwise changes at every size or bore.
-- A figure typed twice, or one left out, pushes the rest of its row along.

WITH steps AS (
    SELECT line, along, file, column_name, cell, position, abs(y - y_before) AS change
    FROM points
    WHERE x > x_before AND length >= 4
        AND (column_name IN ('torque_nm', 'rated_torque_nm', 'max_torque_nm') OR column_name LIKE '%inertia_kgm2')
),
lone_repeats AS (
    SELECT line, along, file, column_name, arg_min(position, change) AS second, arg_min(cell, change) AS cell
    FROM steps
    GROUP BY ALL
    HAVING count(*) FILTER (change = 0) = 1 AND median(change) > 0.04
),
unusual AS (
    -- Where many rows repeat a figure, the vendor caps or rounds it.
    FROM lone_repeats QUALIFY count(DISTINCT cell) OVER (PARTITION BY file, column_name) <= 3
)
SELECT DISTINCT
    'warning' AS severity,
    format('{} repeats in a row that otherwise changes', f.column_name) AS summary,
    format(
        '{} is {} for two {} running, so the row may have slipped', f.column_name, figure(f.value), u.along
    ) AS message,
    f.view_name, f.part, f.item, f.column_name
FROM unusual AS u
JOIN points AS p ON p.line = u.line AND p.position IN (u.second - 1, u.second)
JOIN figures AS f ON f.cell = p.cell
