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
column_pages AS (
    -- A missing figure has no cell, so it is placed on the page where its series mostly prints that column.
    SELECT series, column_name, arg_min({'file': file, 'page': page}, (-cells, file, page)) AS place
    FROM page_counts
    GROUP BY ALL
)
SELECT
    f.rule, f.severity, if(own.cell_id IN (FROM accepted), 'accepted', 'open') AS status, f.summary, f.message,
    p.series, f.view_name, f.part, f.item, f.column_name,
    coalesce(own.file, c.place.file, p.place.file) AS file,
    coalesce(own.page, c.place.page, p.place.page) AS page,
    own.x0, own.top, own.x1, own.bottom
FROM flags AS f
LEFT JOIN printed AS own USING (view_name, part, item, column_name)
LEFT JOIN part_pages AS p ON p.part = f.part
LEFT JOIN column_pages AS c ON c.series = p.series AND c.column_name = f.column_name
ORDER BY f.rule, f.part, f.item, f.column_name, f.message
