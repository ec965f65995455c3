-- A gearbox's inertia falls by a third or more from one motor shaft to the next larger, whose clamp is heavier.
-- Either figure may be the wrong one, so both are flagged.

WITH steps AS (
    SELECT
        part, item, max_shaft_mm, inertia_kgcm2,
        lag(item) OVER by_shaft AS item_before,
        lag(max_shaft_mm) OVER by_shaft AS shaft_before,
        lag(inertia_kgcm2) OVER by_shaft AS inertia_before
    FROM dc_store.gearbox_inputs
    WHERE NOT is_option AND max_shaft_mm IS NOT NULL AND inertia_kgcm2 IS NOT NULL
    WINDOW by_shaft AS (PARTITION BY part ORDER BY max_shaft_mm)
)
SELECT
    'warning' AS severity,
    'inertia_kgcm2 falls as the motor shaft grows' AS summary,
    format(
        'inertia_kgcm2 is {} for a {} mm shaft, but {} for {} mm',
        figure(inertia_before), figure(shaft_before), figure(inertia_kgcm2), figure(max_shaft_mm)
    ) AS message,
    'gearbox_inputs' AS view_name, part, unnest([item_before, item]) AS item, 'inertia_kgcm2' AS column_name
FROM steps
WHERE inertia_kgcm2 <= inertia_before / 1.5
