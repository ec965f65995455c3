-- A row of torques, speeds or inertias matches no other row of the datasheet where it stands, but does one size along.
-- A lighter or heavier build may do so too. So the row must also show the slip: by the very figures of several other
-- rows, or by an end that repeats a figure or lacks one.

WITH ratings AS (
    -- A gearbox family has a row of torques and inertias for each ratio. Other rows find their like in other series.
    SELECT *, hash(file, column_name, stages, if(column_name LIKE '%speed%', NULL, family)) AS sheet
    FROM points
    WHERE along = 'sizes' AND length >= 4 AND regexp_matches(column_name, 'torque|speed|inertia')
),
signatures AS (
    SELECT line, bit_xor(hash(sheet, position, size, y)) AS figures, bit_xor(cell) AS cells FROM ratings GROUP BY line
),
distinct_rows AS (
    -- Cells that span many ratios are one print of their figures.
    SELECT min(line) AS line, count(DISTINCT cells) AS prints FROM signatures GROUP BY figures
),
cells AS (
    FROM ratings JOIN distinct_rows USING (line)
),
misfits AS (
    -- The mean distance of one row from another, as a logarithm: 0.1 is about 10 %.
    SELECT
        a.line, b.prints,
        avg(abs(a.y - b.y)) AS in_place,
        avg(abs(a.y - b.y_before)) AS from_smaller,
        avg(abs(a.y - b.y_after)) AS from_larger,
        bool_or(a.y = a.y_before AND a.position IN (2, a.length))
            OR (count(*) = max(a.length) AND count(*) = max(b.length) - 1) AS has_odd_end
    FROM cells AS a
    JOIN cells AS b ON a.sheet = b.sheet AND a.size = b.size AND a.line <> b.line AND a.cell <> b.cell
    WHERE a.prints = 1
    GROUP BY a.line, b.line, b.prints
    HAVING count(*) >= 4
),
best AS (
    SELECT
        line, sum(prints) AS other_rows, min(in_place) AS in_place, min(least(from_smaller, from_larger)) AS moved,
        if(min(from_smaller) < min(from_larger), 'smaller', 'larger') AS direction,
        arg_min(has_odd_end, least(from_smaller, from_larger)) AS has_odd_end
    FROM misfits
    GROUP BY line
),
shifted AS (
    SELECT
        cell, min(direction) AS direction,
        bool_or(other_rows >= 3 AND in_place > 0.4 AND moved < in_place / 8) AS is_plain
    FROM best
    JOIN cells USING (line)
    -- Speeds fall slowly with size. Torques and inertias climb fast, so a smaller misfit is no shift.
    WHERE in_place > if(column_name LIKE '%speed%', 0.05, 0.25) AND moved < least(in_place / 3, 0.25)
        AND (has_odd_end OR (moved < 0.01 AND other_rows >= 2))
    GROUP BY cell
)
SELECT
    if(is_plain AND column_name LIKE '%torque%', 'error', 'warning') AS severity,
    format('A row of {} seems shifted by one size', column_name) AS summary,
    format(
        '{} is {}, in a row whose figures each fit the next {} size', column_name, figure(value), direction
    ) AS message,
    if(severity = 'warning', direction, NULL) AS cause,
    view_name, part, item, column_name
FROM shifted
JOIN figures USING (cell)
