-- Each printed cell with the values that it gives, in the columns of the list ?, which errata can correct.
-- A cell `is_open` while a finding doubts it, or while it was read from a picture and no erratum has settled it.

WITH doubts AS (
    SELECT file, page, x0, top, x1, bottom, part, coalesce(item, '') AS item, column_name, rule, message
    FROM dc_store.findings
    WHERE status = 'open' AND severity <> 'info' AND x0 IS NOT NULL AND part IS NOT NULL AND column_name IS NOT NULL
),
-- A value that a rule derives from the cell follows its correction, and needs none of its own.
read_values AS (
    SELECT
        file, page, x0, top, x1, bottom, printed, origin, part, item, column_name, value, erratum,
        CASE WHEN erratum IS NULL THEN value ELSE printed_value END AS as_read
    FROM sources
    WHERE value IS NOT NULL
    QUALIFY derivation IS NULL OR bool_and(derivation IS NOT NULL) OVER (PARTITION BY cell_id)
),
unread_values AS (
    SELECT DISTINCT file, page, x0, top, x1, bottom, printed, origin, part, item, column_name
    FROM doubts
    JOIN dc_store.cells USING (file, page, x0, top, x1, bottom)
    ANTI JOIN read_values USING (file, page, x0, top, part, column_name)
    WHERE rule = 'unreadable_cell'
),
cells AS (
    SELECT
        file, page, x0, top, max(x1) AS x1, max(bottom) AS bottom, min(printed) AS printed,
        bool_or(origin = 'image') AS is_pictured,
        bool_and(erratum IS NOT NULL) AS is_settled,
        list({part: part, item: item, column_name: column_name, value: value, as_read: as_read, erratum: erratum}
            ORDER BY as_read, column_name = 'value_mm', column_name, part, item) AS given
    FROM (FROM read_values UNION ALL BY NAME FROM unread_values)
    WHERE list_contains(?, column_name)
    GROUP BY file, page, x0, top
),
messages AS (
    SELECT file, page, x0, top, list(DISTINCT message ORDER BY message) AS doubts
    FROM doubts
    GROUP BY ALL
)
SELECT
    * REPLACE (coalesce(doubts, []) AS doubts),
    doubts IS NOT NULL OR is_pictured AND NOT is_settled AS is_open
FROM cells
LEFT JOIN messages USING (file, page, x0, top)
