-- What the catalog holds: each series with its parts, range of torques and datasheets

WITH torques AS (
    SELECT 'gearbox' AS kind, series, nominal_torque_nm AS torque_nm FROM gearboxes
    UNION ALL
    SELECT 'coupling', series, rated_torque_nm FROM couplings
    UNION ALL
    SELECT 'linear_drive', series, nominal_torque_nm FROM linear_drives
),
datasheets AS (
    SELECT series, string_agg(DISTINCT file, ', ' ORDER BY file) AS files FROM sources GROUP BY series
)
SELECT vendor, series, kind, count(*) AS parts, min(torque_nm) AS min_torque_nm, max(torque_nm) AS max_torque_nm, files
FROM series
JOIN torques USING (kind, series)
LEFT JOIN datasheets USING (series)
GROUP BY ALL
ORDER BY ALL
