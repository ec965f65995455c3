-- The couplings on offer, ready for sizing.

-- A family is a series with one flexible element; its couplings share their factors. A series that prints no table
-- for a factor takes that of a series which owns its procedure. S_Z is printed for the disc procedure alone.
CREATE OR REPLACE TABLE dc_work.coupling_families AS
WITH series_list AS (
    SELECT * FROM dc_store.series WHERE kind = 'coupling' AND role <> 'spacer'
),
owners AS (
    SELECT s.series, t.factor, first(o.series ORDER BY o.series <> s.series, o.vendor <> s.vendor, o.series) AS owner
    FROM series_list AS s, series_list AS o
    JOIN dc_work.factor_tables AS t ON t.kind = 'coupling' AND t.series = o.series
    WHERE o.series = s.series OR (
        NOT o.procedure_borrowed AND s.procedure IS NOT NULL
        AND o.procedure = CASE WHEN t.factor = 'start' THEN 'disc' ELSE s.procedure END
    )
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
    s.vendor, f.series, f.element, s.procedure, s.procedure_borrowed, s.role,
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

-- The smallest coupling is the slimmest, then the shortest, then the lightest to turn.
CREATE OR REPLACE TABLE dc_work.coupling_parts AS
WITH matrices AS (
    SELECT parent, list(DISTINCT fit) AS fits FROM dc_work.grips GROUP BY parent
)
SELECT
    row_number() OVER (
        ORDER BY c.outer_diameter_mm NULLS LAST, c.length_mm NULLS LAST, c.inertia_kgm2 NULLS LAST,
            c.element NULLS LAST, c.rated_torque_nm NULLS LAST, c.part
    )::INTEGER AS part_id,
    f.family_id, c.part, c.parent, c.hub, c.size, c.length_mm, m.fits,
    dc_work.put(dc_work.put(dc_work.put(dc_work.put(dc_work.put(s.order_code,
        'series', c.series), 'hub', c.hub), 'size', c.size), 'element', c.element), 'length', dc_work.plain(c.length_mm)
    ) AS template,
    count(*) OVER (PARTITION BY template) > 1 AS code_is_shared,
    dc_work.trusted(doubts, 'length_mm', c.length_mm) AS overall_length_mm,
    dc_work.trusted(doubts, 'rated_torque_nm', rated_torque_nm) AS rated_torque_nm,
    dc_work.trusted(doubts, 'max_torque_nm', max_torque_nm) AS max_torque_nm,
    dc_work.trusted(doubts, 'max_speed_rpm', max_speed_rpm) AS max_speed_rpm,
    balanced_speed_rpm IS NOT NULL AS can_be_balanced,
    dc_work.trusted(doubts, 'balanced_speed_rpm', balanced_speed_rpm) AS balanced_speed_rpm,
    dc_work.trusted(doubts, 'min_bore_mm', min_bore_mm) AS min_bore_mm,
    dc_work.trusted(doubts, 'max_bore_mm', max_bore_mm) AS max_bore_mm,
    dc_work.trusted(doubts, 'min_hollow_bore_mm', min_hollow_bore_mm) AS min_hollow_bore_mm,
    dc_work.trusted(doubts, 'max_hollow_bore_mm', max_hollow_bore_mm) AS max_hollow_bore_mm,
    dc_work.trusted(doubts, 'outer_diameter_mm', outer_diameter_mm) AS outer_diameter_mm,
    dc_work.trusted(doubts, 'mass_kg', mass_kg) AS mass_kg,
    dc_work.trusted(doubts, 'inertia_kgm2', inertia_kgm2) AS inertia_kgm2,
    CASE
        WHEN drive_hub_inertia_kgm2 IS NULL THEN dc_work.trusted(doubts, 'inertia_kgm2', inertia_kgm2) / 2
        ELSE dc_work.trusted(doubts, 'drive_hub_inertia_kgm2', drive_hub_inertia_kgm2)
    END AS drive_hub_inertia_kgm2,
    CASE
        WHEN load_hub_inertia_kgm2 IS NULL THEN dc_work.trusted(doubts, 'inertia_kgm2', inertia_kgm2) / 2
        ELSE dc_work.trusted(doubts, 'load_hub_inertia_kgm2', load_hub_inertia_kgm2)
    END AS load_hub_inertia_kgm2,
    dc_work.trusted(doubts, 'stiffness_nm_per_rad', stiffness_nm_per_rad) AS stiffness_nm_per_rad,
    dc_work.trusted(doubts, 'radial_mm', radial_mm) AS radial_mm,
    dc_work.trusted(doubts, 'axial_mm', axial_mm) AS axial_mm,
    dc_work.trusted(doubts, 'angular_deg', angular_deg) AS angular_deg,
    dc_work.trusted(doubts, 'min_temperature_c', coalesce(min_temperature_c, '-inf'::DOUBLE)) AS min_temperature_c,
    dc_work.trusted(doubts, 'max_temperature_c', coalesce(max_temperature_c, 'inf'::DOUBLE)) AS max_temperature_c
FROM dc_store.couplings AS c
JOIN dc_store.series AS s ON s.series = c.series AND s.kind = 'coupling'
JOIN dc_work.coupling_families AS f ON f.series = c.series AND f.element IS NOT DISTINCT FROM c.element
LEFT JOIN matrices AS m ON m.parent = c.parent
LEFT JOIN dc_work.doubts AS d ON d.view_name = 'couplings' AND d.part = c.part
ORDER BY part_id;
