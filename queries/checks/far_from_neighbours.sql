-- A value is several times what its neighbours across sizes, ratios or bores suggest, or a fraction of it.
-- Three neighbours in four must disagree with it, so a misprint does not cast doubt on the cells around it.

WITH steps AS (
    SELECT line, if(position = 1, usual_slope, (y - y_before) / (x - x_before)) AS slope
    FROM points
    WHERE (position = 1 OR x > x_before) AND (length >= 3 OR (length = 2 AND along = 'ratios'))
),
trends AS (
    SELECT line, median(slope) AS slope FROM steps GROUP BY line
),
levels AS (
    -- Each value less its line's trend. From one ratio to the next, ratings rise and fall with no trend to follow.
    SELECT line, position, length, cell, y - if(along = 'ratios', 0, slope) * x AS level
    FROM points
    JOIN trends USING (line)
),
witnesses AS (
    -- The cell on either side; at the end of a line, the next two.
    SELECT
        line, cell, level,
        unnest([if(position = 1, 3, position - 1), if(position = length, length - 2, position + 1)]) AS position
    FROM levels
),
verdicts AS (
    SELECT
        w.cell, median(w.level - n.level) AS gap, max(n.length) AS longest_line,
        avg((w.level - n.level >= ln(2))::INT) AS share_below, avg((n.level - w.level >= ln(2))::INT) AS share_above
    FROM witnesses AS w
    JOIN levels AS n USING (line, position)
    GROUP BY w.cell
    HAVING count(*) >= 2 AND abs(gap) >= ln(4) AND greatest(share_below, share_above) >= 0.75
)
SELECT
    -- Three sizes show their trend poorly, so an error there takes a wider gap.
    if(abs(gap) >= ln(if(longest_line > 3, 5.5, 8)), 'error', 'warning') AS severity,
    format('{} is far from its neighbours', column_name) AS summary,
    format(
        '{} is {}, where its neighbours suggest about {}', column_name, figure(value), roughly(value / exp(gap))
    ) AS message,
    view_name, part, item, column_name
FROM verdicts
JOIN figures USING (cell)
