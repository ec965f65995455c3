-- The catalog as sizing may rely on it. The tables of this folder are made once for each build, so a selection has
-- little to join. A value with an open error finding is NULL in them, which makes its checks `unknown`.

CREATE OR REPLACE TABLE dc_work.doubts AS
SELECT view_name, part, item, list(DISTINCT column_name) AS doubts
FROM dc_work.doubtful_values
GROUP BY ALL;

CREATE OR REPLACE MACRO dc_work.trusted(doubts, name, figure) AS
CASE WHEN list_contains(doubts, name) THEN NULL ELSE figure END;

-- Each stepped table as one list. A step with any doubt has no value.
CREATE OR REPLACE TABLE dc_work.factor_tables AS
SELECT
    f.kind, f.series, f.factor, f.element,
    max(coalesce(f.upper_bound, 'inf'::DOUBLE)) FILTER (f.permitted) AS table_end,
    min(coalesce(f.lower_bound, '-inf'::DOUBLE)) FILTER (f.permitted) AS table_start,
    list({
        'printed': f.value, 'value': CASE WHEN d.doubts IS NULL THEN f.value END, 'permitted': f.permitted,
        'label': f.label,
        'low': coalesce(f.lower_bound, '-inf'::DOUBLE), 'has_low': f.lower_inclusive,
        'high': coalesce(f.upper_bound, 'inf'::DOUBLE), 'has_high': f.upper_inclusive,
        'part': f.part, 'item': f.item
    } ORDER BY f.upper_bound NULLS LAST, f.item) AS steps
FROM dc_store.factors AS f
LEFT JOIN dc_work.doubts AS d ON d.view_name = 'factors' AND d.part = f.part AND d.item = f.item
GROUP BY f.kind, f.series, f.factor, f.element;

-- For each part, its values that were read from a picture and that no erratum has confirmed, in words.
-- A value that follows from another in the same cell is confirmed with that one.
CREATE OR REPLACE TABLE dc_work.image_values AS
WITH unconfirmed AS (
    SELECT s.part, s.column_name, c.file, c.page
    FROM dc_store.sources AS s
    JOIN dc_store.cells AS c ON c.cell_id = s.cell_id
    WHERE s.is_primary AND c.origin = 'image' AND NOT ends_with(s.view_name, '_dimensions')
        AND s.column_name NOT IN ('protection_class', 'lubricant', 'dynamic_stiffness_nm_per_rad')
    WINDOW one_cell AS (PARTITION BY s.part, s.cell_id)
    QUALIFY count(s.erratum) OVER one_cell = 0 AND (s.derivation IS NULL OR bool_and(s.derivation IS NOT NULL) OVER one_cell)
),
by_page AS (
    SELECT part, printf(
        '%s of %s (%s, page %d)', array_to_string(list_sort(list(DISTINCT column_name)), ', '), part, file, page
    ) AS listed
    FROM unconfirmed
    GROUP BY part, file, page
)
SELECT part, string_agg(listed, '; ' ORDER BY listed) AS listed FROM by_page GROUP BY part;

-- Those of a part, and of the rows that it shares with others.
CREATE OR REPLACE MACRO dc_work.image_values_of(part_names) AS (
    SELECT string_agg(v.listed, '; ' ORDER BY v.listed)
    FROM dc_work.image_values AS v
    WHERE list_contains(part_names, v.part)
);
