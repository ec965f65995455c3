-- The catalog as sizing may rely on it. The tables of files 1x are made once for each build, so a selection has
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
