-- Each PDF of the build with what it gave. A file whose last good data stays has the hash of that data, not its own.

WITH given AS (
    SELECT
        file,
        list(DISTINCT series ORDER BY series) AS series,
        count(DISTINCT part) FILTER (view_name IN ('gearboxes', 'couplings', 'linear_drives')) AS parts,
        count(DISTINCT cell_id) FILTER (origin = 'image' AND erratum IS NULL AND value IS NOT NULL) AS pictured,
        bool_or(view_name = 'couplings') AND NOT bool_or(column_name = 'outer_diameter_mm') AS lacks_diameter
    FROM sources
    GROUP BY file
),
doubted AS (
    SELECT
        file,
        count(DISTINCT (page, x0, top)) FILTER (column_name IS NOT NULL AND x0 IS NOT NULL) AS doubts,
        count(*) FILTER (rule = 'table_not_understood') AS tables_not_understood
    FROM dc_store.findings
    WHERE status = 'open' AND severity <> 'info'
    GROUP BY file
)
SELECT
    file, message, vendor, edition, pages,
    CASE WHEN status <> 'kept' THEN sha256 END AS sha256,
    CASE
        WHEN status = 'failed' AND pages > 0 THEN 'no parts'
        WHEN status <> 'read' THEN 'unreadable'
        WHEN doubts > 0 OR pictured > 0 OR tables_not_understood > 0 THEN 'to check'
        ELSE 'read'
    END AS status,
    coalesce(series, []) AS series,
    coalesce(parts, 0) AS parts,
    coalesce(doubts, 0) AS doubts,
    coalesce(pictured, 0) AS pictured,
    coalesce(lacks_diameter, false) AS lacks_diameter,
    coalesce(tables_not_understood, 0) AS tables_not_understood
FROM documents
LEFT JOIN given USING (file)
LEFT JOIN doubted USING (file)
