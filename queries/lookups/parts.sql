-- The names of all parts, as `drivecat show` takes them
-- $containing (text, optional): only names that contain this

WITH every_part AS (
    SELECT part, 'gearbox' AS kind, vendor, series FROM gearboxes
    UNION ALL
    SELECT part, 'coupling', vendor, series FROM couplings
    UNION ALL
    SELECT part, 'linear_drive', vendor, series FROM linear_drives
)
FROM every_part
WHERE $containing IS NULL OR contains(lower(part), lower($containing))
ORDER BY part
