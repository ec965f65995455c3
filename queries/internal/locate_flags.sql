-- Makes findings of what the rules flagged: adds the cell, and the status `accepted` where an erratum accepts it.

WITH accepted AS (
    SELECT cell_id FROM dc_store.sources WHERE erratum IS NOT NULL AND printed_value = value
),
printed AS (
    SELECT s.view_name, s.series, s.part, s.item, s.column_name, c.*
    FROM dc_store.sources AS s
    JOIN dc_store.cells AS c USING (cell_id)
    WHERE s.is_primary
),
part_pages AS (
    SELECT part, min(series) AS series, min({'file': file, 'page': page}) AS place
    FROM printed
    SEMI JOIN flags USING (part)
    GROUP BY part
),
page_counts AS (
    SELECT series, column_name, file, page, count(*) AS cells
    FROM printed
    SEMI JOIN flags USING (column_name)
    GROUP BY ALL
),
own_pages AS (
    SELECT DISTINCT part, file, page, true AS is_own FROM printed SEMI JOIN flags USING (part)
),
column_pages AS (
    -- A missing figure has no cell. It is placed on a page that prints its column, if possible one of its part's own.
    SELECT
        f.part, f.column_name,
        arg_min({'file': n.file, 'page': n.page}, (is_own IS NULL, -cells, n.file, n.page)) AS place
    FROM (SELECT DISTINCT part, column_name FROM flags) AS f
    JOIN part_pages AS p ON p.part = f.part
    JOIN page_counts AS n ON n.series = p.series AND n.column_name = f.column_name
    LEFT JOIN own_pages AS o ON o.part = f.part AND o.file = n.file AND o.page = n.page
    GROUP BY ALL
)
SELECT
    f.rule, f.severity, if(own.cell_id IN (FROM accepted), 'accepted', 'open') AS status, f.summary, f.message,
    p.series, f.view_name, f.part, f.item, f.column_name,
    coalesce(own.file, c.place.file, p.place.file) AS file,
    coalesce(own.page, c.place.page, p.place.page) AS page,
    own.x0, own.top, own.x1, own.bottom, f.cause
FROM flags AS f
LEFT JOIN printed AS own USING (view_name, part, item, column_name)
LEFT JOIN part_pages AS p ON p.part = f.part
LEFT JOIN column_pages AS c ON c.part = f.part AND c.column_name = f.column_name
ORDER BY f.rule, f.part, f.item, f.column_name, f.message
