-- What the rules share: every figure of the product tables as one row, with the cell that it rests on.

CREATE OR REPLACE TEMP MACRO figure(x) AS format('{:.10g}', x::DOUBLE);
CREATE OR REPLACE TEMP MACRO roughly(x) AS figure(format('{:.2e}', x::DOUBLE));

-- A figure has neighbours in two directions. `size_line` joins the same variant in every size, and `step_line` joins
-- the ratios or bores of one size. `scale` and `step` are the positions on those lines. A `family` is the
-- gearbox models that differ only in their size.
CREATE OR REPLACE TEMP TABLE figures AS
WITH listed_by_shaft AS (
    SELECT DISTINCT series FROM dc_store.gearbox_inputs WHERE NOT is_option GROUP BY series, part HAVING count(*) > 1
),
gearbox_rows AS (
    SELECT 'gearboxes' AS view_name, '' AS item, '' AS variant, *
    FROM dc_store.gearboxes
    UNION ALL BY NAME
    SELECT 'gearbox_backlash' AS view_name, grade AS variant, *
    FROM dc_store.gearbox_backlash
    UNION ALL BY NAME
    SELECT 'gearbox_inputs' AS view_name, if(series IN (FROM listed_by_shaft), item, '') AS variant, *
    FROM dc_store.gearbox_inputs
    WHERE NOT is_option
),
placed AS (
    SELECT
        *,
        regexp_extract(model, '\d+') AS size,
        try_cast(regexp_extract(model, '\d+') AS DOUBLE) AS scale,
        hash(series, regexp_replace(model, '\d+', '#'), variant) AS family,
        hash(family, stages, ratio) AS size_line,
        ratio AS step,
        hash(model, stages, item) AS step_line
    FROM gearbox_rows
    UNION ALL BY NAME
    SELECT
        'couplings' AS view_name, '' AS item, *,
        try_cast(regexp_extract(size, '\d+(\.\d+)?') AS DOUBLE) AS size_number,
        CASE
            WHEN bool_and(outer_diameter_mm IS NOT NULL) OVER (PARTITION BY series, hub) THEN outer_diameter_mm
            WHEN bool_and(max_bore_mm IS NOT NULL) OVER (PARTITION BY series, hub) THEN max_bore_mm
            -- The number of a size gives its place in the range, and no measure. A size is about a fifth above the last.
            WHEN size_number IS NOT NULL THEN 1.2 ** dense_rank() OVER (PARTITION BY series, hub ORDER BY size_number)
        END AS scale,
        hash(series, hub, element) AS size_line
    FROM dc_store.couplings
    UNION ALL BY NAME
    SELECT 'coupling_bores' AS view_name, *, bore_mm AS step, hash(part, fit) AS step_line
    FROM dc_store.coupling_bores
    UNION ALL BY NAME
    SELECT 'linear_drives' AS view_name, '' AS item, *, ratio AS step, hash(series, teeth) AS step_line
    FROM dc_store.linear_drives
),
unpivoted AS (
    SELECT
        view_name, part, item, column_name, value, series, family, variant, stages, size, element,
        scale, size_line, step, step_line
    FROM placed
    UNPIVOT (value FOR column_name IN (
        nominal_torque_nm, acceleration_torque_nm, emergency_torque_nm, no_load_torque_nm, rated_torque_nm,
        max_torque_nm, torque_nm, nominal_speed_rpm, max_speed_rpm, balanced_speed_rpm, inertia_kgcm2, inertia_kgm2,
        drive_hub_inertia_kgm2, load_hub_inertia_kgm2, mass_kg, rigidity_nm_per_arcmin, stiffness_nm_per_rad,
        dynamic_stiffness_nm_per_rad, max_radial_load_n, max_axial_load_n, max_tilting_moment_nm, backlash_arcmin,
        min_bore_mm, max_bore_mm, outer_diameter_mm, radial_mm, axial_mm, angular_deg
    ))
)
SELECT
    f.*,
    c.file,
    -- One cell may serve many parts. An erratum can change it for some of them, and so make it two.
    hash(coalesce(s.cell_id::UBIGINT, hash(f.part, f.item)), f.column_name, f.value) AS cell,
    -- Of the figures that a part takes from one cell, such as T2N and 3 × T2N, one stands for the rest.
    s.cell_id IS NULL OR row_number() OVER (
        PARTITION BY hash(f.part, f.item, s.cell_id) ORDER BY s.derivation IS NOT NULL, hash(f.column_name)
    ) = 1 AS is_printed
FROM unpivoted AS f
LEFT JOIN (FROM dc_store.sources WHERE is_primary) AS s USING (view_name, part, item, column_name)
LEFT JOIN dc_store.cells AS c USING (cell_id);
