-- What the hubs of a coupling hold, and what footnotes say about their bores.

-- What a hub holds, from each listed bore up to the next. The fit '' is the weakest of those listed.
CREATE OR REPLACE TABLE dc_work.grips AS
WITH listed AS (
    SELECT
        b.part, b.item, b.bore_mm, dc_work.fit_key(b.fit) AS fit,
        CASE WHEN d.doubts IS NULL THEN b.torque_nm END AS torque_nm,
        count(DISTINCT coalesce(b.fit, '')) OVER (PARTITION BY b.part) AS fits
    FROM dc_store.coupling_bores AS b
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'coupling_bores' AND d.part = b.part AND d.item = b.item
),
sizes AS (
    SELECT part, bool_and(coalesce(torque_nm >= before_nm, false)) AS never_falls
    FROM (SELECT *, lag(torque_nm, 1, 0) OVER (PARTITION BY part, fit ORDER BY bore_mm) AS before_nm FROM listed)
    GROUP BY part
),
by_fit AS (
    SELECT part, fit, bore_mm, item, torque_nm FROM listed WHERE fit <> ''
    UNION ALL
    SELECT
        part, '', bore_mm, first(item ORDER BY torque_nm NULLS FIRST, item),
        CASE WHEN count(torque_nm) = max(fits) THEN min(torque_nm) END
    FROM listed
    GROUP BY part, bore_mm
)
SELECT
    part AS parent, fit, bore_mm, {'part': part, 'item': item} AS grip_row, torque_nm,
    lead(bore_mm, 1, 'inf'::DOUBLE) OVER by_bore AS next_bore_mm,
    CASE WHEN never_falls AND lead(bore_mm) OVER by_bore IS NOT NULL THEN torque_nm END AS between_torque_nm
FROM by_fit
JOIN sizes USING (part)
WINDOW by_bore AS (PARTITION BY part, fit ORDER BY bore_mm);

-- Two kinds of footnote are known by their figures alone: other fits from some bore on, as in "from Ø55 G7/m6", and
-- a remark on a span of bores, as in "Ø46 to 48: custom hub". `part` is a coupling, or the parent of a bore matrix.
CREATE OR REPLACE TABLE dc_work.bore_notes AS
WITH notes AS (
    SELECT DISTINCT s.part, unnest(string_split(c.note, '; ')) AS note
    FROM dc_store.sources AS s
    JOIN dc_store.cells AS c ON c.cell_id = s.cell_id
    WHERE s.view_name = 'coupling_bores' OR (s.view_name = 'couplings' AND s.column_name = 'max_bore_mm')
),
parsed AS (
    SELECT
        part, note,
        regexp_extract(note, 'Ø(?:D\d)?[ =≥]*(\d+)\D*?((?:[A-Z]\d ?/ ?[a-z]\d[, ]*)+)', ['bore', 'fits']) AS large,
        regexp_extract(note, 'Ø ?(\d+)(?: \p{Ll}{1,3} | ?[-–~] ?)Ø?(\d+)', ['low', 'high']) AS span
    FROM notes
)
SELECT
    part,
    min({
        'from_mm': try_cast(large.bore AS DOUBLE), 'printed': trim(large.fits, ', '),
        'fits': list_sort(string_split(dc_work.fit_key(trim(large.fits, ', ')), ','))
    }) FILTER (large.bore <> '') AS large_bores,
    min({
        'from_mm': try_cast(span.low AS DOUBLE), 'to_mm': try_cast(span.high AS DOUBLE), 'printed': note
    }) FILTER (span.low <> '') AS noted_bores
FROM parsed
GROUP BY part;
