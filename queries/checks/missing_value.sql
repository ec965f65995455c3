-- A figure that sizing needs is not in the catalog, so the check that uses it will say `unknown`.
-- It is a warning where the rest of the series has the figure, and a note where none has.

WITH needed AS (
    SELECT 'gearboxes' AS view_name, series, part, '' AS item, column_name, value
    FROM dc_store.gearboxes
    UNPIVOT INCLUDE NULLS (value FOR column_name IN (
        nominal_torque_nm, acceleration_torque_nm, emergency_torque_nm, nominal_speed_rpm, max_speed_rpm, efficiency,
        max_radial_load_n, max_axial_load_n
    ))
    UNION ALL
    SELECT 'gearbox_inputs', g.series, part, coalesce(i.item, ''), 'inertia_kgcm2', i.inertia_kgcm2
    FROM dc_store.gearboxes AS g
    LEFT JOIN (FROM dc_store.gearbox_inputs WHERE NOT is_option) AS i USING (part)
    UNION ALL
    SELECT 'couplings', series, part, '', column_name, value
    FROM (FROM dc_store.couplings ANTI JOIN (FROM dc_store.series WHERE role = 'spacer') USING (series))
    UNPIVOT INCLUDE NULLS (value FOR column_name IN (
        rated_torque_nm, max_torque_nm, max_speed_rpm, min_bore_mm, max_bore_mm, stiffness_nm_per_rad, radial_mm,
        axial_mm, angular_deg
    ))
    UNION ALL
    SELECT 'linear_drives', series, part, '', column_name, value
    FROM dc_store.linear_drives
    UNPIVOT INCLUDE NULLS (value FOR column_name IN (max_force_n, max_speed_rpm, pitch_diameter_mm))
),
gaps AS (
    SELECT view_name, series, column_name, count(value) > 0 AS others_have_it
    FROM needed
    GROUP BY ALL
    HAVING count(value) < count(*)
)
SELECT
    if(others_have_it, 'warning', 'info') AS severity,
    if(
        others_have_it,
        'Sizing will say unknown for want of a figure',
        'A whole series lacks a figure that sizing needs'
    ) AS summary,
    format('{} is missing', column_name) AS message,
    column_name AS cause,
    view_name, part, item, column_name
FROM needed
JOIN gaps USING (view_name, series, column_name)
WHERE value IS NULL
