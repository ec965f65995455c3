-- The couplings on offer, ready for sizing: each alone, and again with its spacer where there is one.
-- The smallest coupling is the slimmest, then the shortest, then the lightest to turn.

CREATE OR REPLACE TABLE dc_work.coupling_parts AS
WITH printed AS (
    SELECT
        c.part, c.parent, c.series, c.element, c.hub, c.size, c.length_mm, s.vendor, s.role, s.order_code, s.hub_grip,
        balanced_speed_rpm IS NOT NULL AS can_be_balanced,
        min_bore_mm IS NOT NULL AS has_min_bore,
        dc_work.trusted(doubts, 'length_mm', c.length_mm) AS overall_length_mm,
        dc_work.trusted(doubts, 'rated_torque_nm', rated_torque_nm) AS rated_torque_nm,
        dc_work.trusted(doubts, 'max_torque_nm', max_torque_nm) AS max_torque_nm,
        dc_work.trusted(doubts, 'max_speed_rpm', max_speed_rpm) AS max_speed_rpm,
        dc_work.trusted(doubts, 'balanced_speed_rpm', balanced_speed_rpm) AS balanced_speed_rpm,
        dc_work.trusted(doubts, 'min_bore_mm', min_bore_mm) AS min_bore_mm,
        dc_work.trusted(doubts, 'max_bore_mm', max_bore_mm) AS max_bore_mm,
        dc_work.trusted(doubts, 'min_hollow_bore_mm', min_hollow_bore_mm) AS min_hollow_bore_mm,
        dc_work.trusted(doubts, 'max_hollow_bore_mm', max_hollow_bore_mm) AS max_hollow_bore_mm,
        dc_work.trusted(doubts, 'outer_diameter_mm', outer_diameter_mm) AS outer_diameter_mm,
        clearance_diameter_mm IS NOT NULL AS has_clearance,
        dc_work.trusted(doubts, 'clearance_diameter_mm', clearance_diameter_mm) AS clearance_diameter_mm,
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
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'couplings' AND d.part = c.part
),
-- A spacer brings a second insert, which halves the stiffness. Its whole length is added, though its jaws overlap
-- those of the hubs.
spaced AS (
    SELECT c.* REPLACE (
        c.overall_length_mm + z.overall_length_mm AS overall_length_mm,
        c.mass_kg + z.mass_kg AS mass_kg,
        c.inertia_kgm2 + z.inertia_kgm2 AS inertia_kgm2,
        c.drive_hub_inertia_kgm2 + z.inertia_kgm2 / 2 AS drive_hub_inertia_kgm2,
        c.load_hub_inertia_kgm2 + z.inertia_kgm2 / 2 AS load_hub_inertia_kgm2,
        c.stiffness_nm_per_rad / 2 AS stiffness_nm_per_rad,
        dc_work.lower_of(c.rated_torque_nm, z.rated_torque_nm) AS rated_torque_nm,
        dc_work.lower_of(c.max_torque_nm, z.max_torque_nm) AS max_torque_nm,
        dc_work.lower_of(c.max_speed_rpm, z.max_speed_rpm) AS max_speed_rpm,
        dc_work.lower_of(c.balanced_speed_rpm, coalesce(z.balanced_speed_rpm, z.max_speed_rpm)) AS balanced_speed_rpm,
        -dc_work.lower_of(-c.outer_diameter_mm, -z.outer_diameter_mm) AS outer_diameter_mm
    ), z.part AS spacer
    FROM printed AS c
    JOIN printed AS z ON z.role = 'spacer' AND z.vendor = c.vendor AND z.size = c.size AND z.element = c.element
    WHERE c.role = 'standard'
),
offered AS (
    SELECT *, NULL::VARCHAR AS spacer FROM printed
    UNION ALL
    SELECT * FROM spaced
),
matrices AS (
    SELECT parent, list_sort(list(DISTINCT fit) FILTER (fit <> '')) AS fits FROM dc_work.grips GROUP BY parent
)
SELECT
    row_number() OVER (
        ORDER BY outer_diameter_mm NULLS LAST, c.length_mm NULLS LAST, inertia_kgm2 NULLS LAST,
            c.element NULLS LAST, rated_torque_nm NULLS LAST, c.part, spacer
    )::INTEGER AS part_id,
    f.family_id, c.* EXCLUDE (series, element, vendor, role, order_code),
    spacer IS NOT NULL AS has_spacer, m.parent IS NOT NULL AS has_matrix, m.fits,
    coalesce(of_matrix.large_bores, own.large_bores) AS large_bores, own.noted_bores,
    dc_work.aliases(c.series, c.parent, c.part) AS aliases,
    dc_work.image_values_of([c.part, c.parent, c.series, spacer]) AS image_values,
    dc_work.put(dc_work.put(dc_work.put(dc_work.put(dc_work.put(c.order_code,
        'series', c.series), 'hub', c.hub), 'size', c.size), 'element', c.element), 'length', dc_work.plain(c.length_mm)
    ) AS template,
    count(*) OVER (PARTITION BY template, spacer) > 1 AS code_is_shared
FROM offered AS c
JOIN dc_work.coupling_families AS f ON f.series = c.series AND f.element IS NOT DISTINCT FROM c.element
LEFT JOIN matrices AS m ON m.parent = c.parent
LEFT JOIN dc_work.bore_notes AS own ON own.part = c.part
LEFT JOIN dc_work.bore_notes AS of_matrix ON of_matrix.part = c.parent
ORDER BY part_id;
