-- The source of each value of the parts named in the list $1, with any open finding on it or on its cell.

WITH own AS (
    FROM sources WHERE is_primary AND list_contains($1, part)
),
doubts AS (
    SELECT part, cell_id, array_to_string(list_sort(list(DISTINCT severity || ': ' || message)), '; ') AS finding
    FROM dc_store.findings
    JOIN own USING (view_name, part, item, column_name)
    WHERE status = 'open'
    GROUP BY part, cell_id
)
SELECT
    part, view_name, item, column_name,
    printed, file, page, x0, top, x1, bottom, derivation, note, printed_value, erratum, finding, origin
FROM own
LEFT JOIN doubts USING (part, cell_id)
ORDER BY part, view_name, item, column_name
