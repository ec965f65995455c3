-- Where the values of some parts are printed, and any open error on them, for explanations and reports.

CREATE OR REPLACE MACRO dc_work.citations(part_names) AS TABLE
WITH doubts AS (
    SELECT view_name, part, item, column_name, min(message) AS doubt
    FROM dc_work.doubtful_values
    WHERE list_contains(part_names, part)
    GROUP BY view_name, part, item, column_name
)
SELECT
    view_name, part, item, column_name, s.derivation, s.erratum, c.printed, c.note, c.file, c.page, c.origin,
    d.edition, d.retypeset, doubt
FROM dc_store.sources AS s
JOIN dc_store.cells AS c ON c.cell_id = s.cell_id
JOIN dc_store.documents AS d ON d.file = c.file
LEFT JOIN doubts USING (view_name, part, item, column_name)
WHERE s.is_primary AND list_contains(part_names, part);
