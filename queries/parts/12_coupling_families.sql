-- The factors and keyways that couplings share.

-- A family is a series with one flexible element; its couplings share their factors. A series that prints no table
-- for a factor takes that of a series which owns its procedure. S_Z is printed for the disc procedure alone.
-- A series with no procedure takes S_B from there, or else from any series that prints it.
CREATE OR REPLACE TABLE dc_work.coupling_families AS
WITH series_list AS (
    SELECT * FROM dc_store.series WHERE kind = 'coupling' AND role <> 'spacer'
),
owners AS (
    SELECT s.series, t.factor, first(
        o.series ORDER BY o.series <> s.series, o.procedure IS DISTINCT FROM 'disc' AND s.procedure IS NULL,
            o.vendor <> s.vendor, o.series
    ) AS owner
    FROM series_list AS s, series_list AS o
    JOIN dc_work.factor_tables AS t ON t.kind = 'coupling' AND t.series = o.series
    WHERE o.series = s.series OR CASE
        WHEN s.procedure IS NULL THEN t.factor = 'operating'
        ELSE NOT o.procedure_borrowed AND o.procedure = CASE WHEN t.factor = 'start' THEN 'disc' ELSE s.procedure END
    END
    GROUP BY s.series, t.factor
),
families AS (
    SELECT DISTINCT series, element FROM dc_store.couplings
),
tables AS (
    SELECT f.series, f.element, t.factor, t.steps, t.table_start, t.table_end
    FROM families AS f
    JOIN owners AS o ON o.series = f.series
    JOIN dc_work.factor_tables AS t ON t.kind = 'coupling' AND t.series = o.owner AND t.factor = o.factor
    WHERE t.element IS NULL OR t.element = f.element
    QUALIFY row_number() OVER (PARTITION BY f.series, f.element, t.factor ORDER BY t.element NULLS LAST) = 1
),
keyway_tables AS (
    SELECT k.series, min(k.lower_bound) AS min_keyway_bore_mm, list({
        'value': CASE WHEN d.doubts IS NULL THEN k.width_mm END,
        'low': coalesce(k.lower_bound, '-inf'::DOUBLE), 'has_low': k.lower_inclusive,
        'high': coalesce(k.upper_bound, 'inf'::DOUBLE), 'has_high': k.upper_inclusive,
        'part': k.part, 'item': k.item
    } ORDER BY k.upper_bound) AS keyway_steps
    FROM dc_store.keyways AS k
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'keyways' AND d.part = k.part AND d.item = k.item
    GROUP BY k.series
)
SELECT
    row_number() OVER (ORDER BY f.series, f.element)::INTEGER AS family_id,
    s.vendor, f.series, f.element, s.procedure, s.procedure_borrowed, s.role, s.purpose,
    s.procedure IS NOT NULL AND NOT s.procedure_borrowed AS has_own_procedure,
    s.procedure_borrowed AND NOT EXISTS (
        SELECT 1 FROM series_list AS o WHERE o.procedure = s.procedure AND NOT o.procedure_borrowed
    ) AS lacks_owner,
    heat.steps AS temperature_steps, heat.table_start AS coldest_c, heat.table_end AS hottest_c,
    starts.steps AS start_steps, k.keyway_steps, k.min_keyway_bore_mm,
    list_sort(motion.steps) AS operating_steps  -- the highest factor last
FROM families AS f
JOIN series_list AS s ON s.series = f.series
LEFT JOIN tables AS heat
    ON heat.series = f.series AND heat.element IS NOT DISTINCT FROM f.element AND heat.factor = 'temperature'
LEFT JOIN tables AS starts
    ON starts.series = f.series AND starts.element IS NOT DISTINCT FROM f.element AND starts.factor = 'start'
LEFT JOIN tables AS motion
    ON motion.series = f.series AND motion.element IS NOT DISTINCT FROM f.element AND motion.factor = 'operating'
LEFT JOIN keyway_tables AS k ON k.series = f.series;
