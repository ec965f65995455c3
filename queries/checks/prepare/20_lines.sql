-- The printed cells in order along each line of sizes, ratios or bores. Ratings grow as powers of the size, so both
-- the position `x` and the value `y` are logarithms. `usual_slope` is that power, for lines too short to show theirs.

CREATE OR REPLACE TEMP TABLE points AS
WITH printed AS (
    FROM figures WHERE is_printed AND value > 0 AND isfinite(value)
),
on_lines AS (
    SELECT 'sizes' AS along, hash(size_line, column_name) AS line, ln(scale) AS x, * FROM printed WHERE scale > 0
    UNION ALL
    SELECT if(view_name = 'coupling_bores', 'bores', 'ratios'), hash(step_line, column_name), ln(step), *
    FROM printed
    WHERE step > 0
),
cells AS (
    SELECT
        line, cell, any_value(along) AS along, any_value(column_name) AS column_name, min(file) AS file,
        any_value(family) AS family, any_value(variant) AS variant, any_value(stages) AS stages, min(size) AS size,
        avg(x) AS x, ln(any_value(value)) AS y
    FROM on_lines
    GROUP BY line, cell
)
SELECT
    *,
    CASE
        WHEN along = 'ratios' THEN 0
        WHEN along = 'bores' THEN 1
        WHEN column_name LIKE '%inertia%' AND variant <> '' THEN 0  -- listed by motor shaft, whose clamp sets it
        WHEN column_name LIKE '%inertia%' THEN 4.5
        WHEN regexp_matches(column_name, 'torque|stiffness|rigidity|moment|mass') THEN 3
        WHEN column_name LIKE '%load%' THEN 2
        WHEN column_name LIKE '%speed%' THEN -0.7
        WHEN column_name LIKE '%mm' THEN 1
        ELSE 0
    END::DOUBLE AS usual_slope,
    row_number() OVER in_order AS position,
    count(*) OVER (in_order ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS length,
    lag(x) OVER in_order AS x_before,
    lag(y) OVER in_order AS y_before,
    lead(y) OVER in_order AS y_after
FROM cells
WINDOW in_order AS (PARTITION BY line ORDER BY x, y, cell);
