-- The public views that say where values come from, and which are doubtful.

CREATE OR REPLACE VIEW documents AS
SELECT * FROM dc_store.documents;

CREATE OR REPLACE VIEW page_tables AS
SELECT * FROM dc_store.page_tables;

CREATE OR REPLACE VIEW sources AS
SELECT
    s.vendor, v.series, v.view_name, v.part, v.item, v.column_name, v.value,
    c.printed, c.file, c.page, c.x0, c.top, c.x1, c.bottom, c.note,
    v.derivation, v.printed_value, v.erratum, v.is_primary, v.cell_id, coalesce(c.origin, 'text') AS origin
FROM dc_store.sources AS v
JOIN dc_store.cells AS c ON c.cell_id = v.cell_id
JOIN dc_store.series AS s ON s.series = v.series AND s.kind = v.kind;

-- Places are one finding if they share a stated cause, or else say the same of the same column, and lie in one file or
-- in the files of one series. An open error on a value that is in the catalog is a finding for each part, since users
-- leave parts out by joining `findings`. What is only worth knowing is one finding for its cause in all files.
CREATE OR REPLACE MACRO dc_work.by_cause(places) AS TABLE
WITH scoped AS (
    SELECT
        *,
        CASE
            WHEN severity = 'info' AND cause IS NOT NULL THEN NULL
            WHEN series IS NULL THEN file
            ELSE min(file) OVER (PARTITION BY rule, series)
        END AS first_file
    FROM query_table(places)
)
SELECT
    * EXCLUDE (cause, first_file),
    dense_rank() OVER (
        ORDER BY
            status <> 'open', list_position(['error', 'warning', 'info'], severity), status, rule, summary, first_file,
            coalesce(cause, concat(column_name, ' ', message)),
            if(severity = 'error' AND status = 'open' AND cause IS NULL, part, NULL)
    )::INTEGER AS finding_id
FROM scoped;

CREATE OR REPLACE VIEW finding_places AS
FROM dc_work.by_cause('dc_store.findings');

CREATE OR REPLACE VIEW findings AS
SELECT *, (count(*) OVER (PARTITION BY finding_id))::INTEGER AS count
FROM dc_work.by_cause('dc_store.findings')
QUALIFY row_number() OVER (PARTITION BY finding_id ORDER BY file, page, part, item, column_name, top, x0, message) = 1
ORDER BY finding_id;

-- The values that sizing must not rely on: those with an open error, and those derived from the same cell.
CREATE OR REPLACE VIEW dc_work.doubtful_values AS
WITH flagged AS (
    SELECT f.rule, f.message, f.part, s.cell_id
    FROM dc_store.findings AS f
    JOIN dc_store.sources AS s USING (view_name, part, item, column_name)
    WHERE f.severity = 'error' AND f.status = 'open'
)
SELECT DISTINCT s.view_name, s.part, s.item, s.column_name, flagged.rule, flagged.message
FROM flagged
JOIN dc_store.sources AS s USING (part, cell_id);
