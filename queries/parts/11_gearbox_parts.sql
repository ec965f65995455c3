-- The gearboxes on offer, ready for sizing.

-- A family shares its factors and load diagrams. It is a model that has diagrams, or else the rest of a series.
-- A series with no table of Ks has the steps of all tables, the highest factor first.
CREATE OR REPLACE TABLE dc_work.gearbox_families AS
WITH diagrams AS (
    SELECT
        c.series, c.model, c.curve, {'part': min(c.part), 'item': arg_min(c.item, c.x)} AS first_row,
        CASE WHEN count(d.doubts) = 0 THEN list([c.x, c.y] ORDER BY c.x) END AS points
    FROM dc_store.curves AS c
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'curves' AND d.part = c.part AND d.item = c.item
    GROUP BY c.series, c.model, c.curve
),
families AS (
    SELECT DISTINCT series, d.model FROM dc_store.gearboxes LEFT JOIN diagrams AS d USING (series, model)
),
shock_tables AS (
    SELECT * FROM dc_work.factor_tables WHERE kind = 'gearbox' AND factor = 'shock' AND element IS NULL
),
all_steps AS (
    SELECT list(step ORDER BY step.printed DESC, step.part) AS steps
    FROM (SELECT unnest(steps) AS step FROM shock_tables)
    WHERE step.permitted
)
SELECT
    row_number() OVER (ORDER BY f.series, f.model)::INTEGER AS family_id, f.series, f.model,
    s.continuous_duty_discouraged,
    k.steps IS NOT NULL AS has_shock_table, coalesce(k.steps, all_steps.steps) AS shock_steps,
    k.table_end AS max_cycles_per_hour,
    radial.points AS radial_points, CASE WHEN radial.curve IS NOT NULL THEN radial.first_row END AS radial_row,
    placed.points AS position_points, CASE WHEN placed.curve IS NOT NULL THEN placed.first_row END AS position_row,
    [
        {'code': split_part(entry, ': ', 1), 'form': split_part(entry, ': ', 2)}
        FOR entry IN string_split(s.output_shafts, ', ')
    ] AS shafts
FROM families AS f
JOIN dc_store.series AS s ON s.series = f.series AND s.kind = 'gearbox'
LEFT JOIN shock_tables AS k ON k.series = f.series
LEFT JOIN diagrams AS radial ON radial.series = f.series AND radial.model = f.model AND radial.curve = 'radial_load'
LEFT JOIN diagrams AS placed ON placed.series = f.series AND placed.model = f.model AND placed.curve = 'position_factor'
CROSS JOIN all_steps;

-- One row for each gearbox, input and backlash grade. Each input is the choice for a span of motor shafts, and each
-- grade for a span of backlash limits. The spans leave no gap, so any application meets one row of each gearbox:
-- the largest input and the finest grade also stand for the demands that they fail.
CREATE OR REPLACE TABLE dc_work.gearbox_variants AS
WITH inputs AS (
    SELECT
        i.part, {'part': i.part, 'item': i.item} AS input_row,
        coalesce(lag(i.max_shaft_mm) OVER by_shaft, '-inf'::DOUBLE) AS shaft_above_mm,
        CASE WHEN lead(i.item) OVER by_shaft IS NULL THEN 'inf'::DOUBLE ELSE i.max_shaft_mm END AS shaft_up_to_mm,
        dc_work.trusted(doubts, 'max_shaft_mm', i.max_shaft_mm) AS max_shaft_mm,
        dc_work.trusted(doubts, 'inertia_kgcm2', i.inertia_kgcm2) / 1e4 AS input_inertia_kgm2,
        dc_work.trusted(doubts, 'mass_kg', i.mass_kg) AS mass_kg
    FROM dc_store.gearbox_inputs AS i
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'gearbox_inputs' AND d.part = i.part AND d.item = i.item
    WINDOW by_shaft AS (PARTITION BY i.part ORDER BY i.max_shaft_mm NULLS LAST)
),
grades AS (
    SELECT
        b.part, b.grade, {'part': b.part, 'item': b.item} AS grade_row,
        CASE
            WHEN lag(b.item) OVER by_play IS NULL THEN '-inf'::DOUBLE
            ELSE coalesce(b.backlash_arcmin, 0)
        END AS limit_from_arcmin,
        coalesce(lead(coalesce(b.backlash_arcmin, 0)) OVER by_play, 'inf'::DOUBLE) AS limit_below_arcmin,
        dc_work.trusted(doubts, 'backlash_arcmin', b.backlash_arcmin) AS backlash_arcmin
    FROM dc_store.gearbox_backlash AS b
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'gearbox_backlash' AND d.part = b.part AND d.item = b.item
    WINDOW by_play AS (PARTITION BY b.part ORDER BY coalesce(b.backlash_arcmin, 0), b.grade)
),
ratings AS (
    SELECT
        s.vendor, g.series, g.part, g.model, g.stages, g.ratio, s.order_code AS template,
        dc_work.aliases(g.series, g.model, g.part) AS aliases,
        dc_work.image_values_of([g.part, g.model, g.series]) AS image_values,
        (
            SELECT first(f.family_id ORDER BY f.model NULLS LAST) FROM dc_work.gearbox_families AS f
            WHERE f.series = g.series AND coalesce(f.model = g.model, true)
        ) AS family_id,
        dc_work.trusted(doubts, 'nominal_torque_nm', nominal_torque_nm) AS nominal_torque_nm,
        dc_work.trusted(doubts, 'acceleration_torque_nm', acceleration_torque_nm) AS acceleration_torque_nm,
        dc_work.trusted(doubts, 'emergency_torque_nm', emergency_torque_nm) AS emergency_torque_nm,
        dc_work.trusted(doubts, 'no_load_torque_nm', coalesce(no_load_torque_nm, 0)) AS no_load_torque_nm,
        dc_work.trusted(doubts, 'nominal_speed_rpm', nominal_speed_rpm) AS nominal_speed_rpm,
        dc_work.trusted(doubts, 'max_speed_rpm', max_speed_rpm) AS max_speed_rpm,
        dc_work.trusted(doubts, 'rigidity_nm_per_arcmin', rigidity_nm_per_arcmin) AS rigidity_nm_per_arcmin,
        dc_work.trusted(doubts, 'max_radial_load_n', max_radial_load_n) AS max_radial_load_n,
        dc_work.trusted(doubts, 'max_axial_load_n', max_axial_load_n) AS max_axial_load_n,
        dc_work.trusted(doubts, 'max_tilting_moment_nm', max_tilting_moment_nm) AS max_tilting_moment_nm,
        dc_work.trusted(doubts, 'efficiency', efficiency) AS efficiency,
        dc_work.trusted(doubts, 'noise_db', noise_db) AS noise_db,
        dc_work.trusted(doubts, 'service_life_h', service_life_h) AS service_life_h,
        dc_work.trusted(doubts, 'min_temperature_c', min_temperature_c) AS min_temperature_c,
        dc_work.trusted(doubts, 'max_temperature_c', max_temperature_c) AS max_temperature_c,
        dc_work.trusted(doubts, 'output_shaft_mm', output_shaft_mm) AS output_shaft_mm
    FROM dc_store.gearboxes AS g
    JOIN dc_store.series AS s ON s.series = g.series AND s.kind = 'gearbox'
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'gearboxes' AND d.part = g.part
),
variants AS (
    SELECT *, max(nominal_torque_nm) OVER (PARTITION BY series, model, stages) AS frame_torque_nm
    FROM ratings
    LEFT JOIN inputs USING (part)
    LEFT JOIN grades USING (part)
),
-- The smallest gearbox is the lightest. One without a mass ranks with the lightest that is at least as strong.
weighed AS (
    SELECT *, coalesce(mass_kg, min(mass_kg) OVER (ORDER BY frame_torque_nm DESC NULLS FIRST)) AS bulk_kg
    FROM variants
)
SELECT
    row_number() OVER (ORDER BY part, shaft_above_mm, limit_from_arcmin, grade)::INTEGER AS part_id,
    dense_rank() OVER (
        ORDER BY bulk_kg NULLS LAST, mass_kg IS NULL, CASE WHEN mass_kg IS NULL THEN frame_torque_nm END NULLS LAST
    )::INTEGER AS size_rank,
    dense_rank() OVER (
        ORDER BY ratio, efficiency, input_inertia_kgm2, no_load_torque_nm,
            CASE WHEN efficiency IS NULL OR input_inertia_kgm2 IS NULL THEN part END
    )::INTEGER AS drive_id,
    * EXCLUDE (bulk_kg, frame_torque_nm) REPLACE (
        coalesce(shaft_above_mm, '-inf'::DOUBLE) AS shaft_above_mm,
        coalesce(shaft_up_to_mm, 'inf'::DOUBLE) AS shaft_up_to_mm,
        coalesce(limit_from_arcmin, '-inf'::DOUBLE) AS limit_from_arcmin,
        coalesce(limit_below_arcmin, 'inf'::DOUBLE) AS limit_below_arcmin,
        dc_work.put(dc_work.put(dc_work.put(dc_work.put(dc_work.put(dc_work.put(dc_work.put(template,
            'series', series), 'model', model), 'size', nullif(regexp_extract(model, '\d.*'), '')),
            'stages', stages::VARCHAR), 'grade', grade), 'ratio', dc_work.plain(ratio)),
            'ratio3', CASE WHEN ratio = round(ratio) THEN printf('%03.0f', ratio) ELSE dc_work.plain(ratio) END
        ) AS template
    )
FROM weighed
ORDER BY part_id;

-- Gearboxes that load a motor alike. One that may take figures from the user stands alone.
CREATE OR REPLACE TABLE dc_work.gearbox_drives AS
SELECT drive_id, ratio, efficiency, input_inertia_kgm2, no_load_torque_nm, min(aliases) AS aliases
FROM dc_work.gearbox_variants
GROUP BY ALL;
