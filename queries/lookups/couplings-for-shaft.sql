-- Couplings rated for a torque that take a shaft, smallest first
-- $torque_nm (number): the torque to hold, with any service factors applied
-- $shaft_mm (number): the shaft's diameter
-- $speed_rpm (number, optional): the highest speed

WITH hub_torques AS (
    -- Where a bore is listed with several fits, the weaker counts.
    SELECT part AS parent, min(torque_nm) FILTER (bore_mm = $shaft_mm) AS hub_torque_nm
    FROM coupling_bores
    GROUP BY part
),
doubtful AS (
    SELECT part
    FROM dc_work.doubtful_values
    WHERE view_name = 'couplings' OR (view_name = 'coupling_bores' AND (part, item) IN (
        SELECT (part, item) FROM coupling_bores WHERE bore_mm = $shaft_mm
    ))
)
SELECT
    c.part, c.vendor, c.rated_torque_nm, h.hub_torque_nm, c.max_speed_rpm, c.outer_diameter_mm, c.length_mm,
    CASE
        WHEN c.part IN (FROM doubtful) OR c.parent IN (FROM doubtful) THEN 'has an open error: see drivecat show'
        WHEN h.parent IS NULL THEN 'no hub torques are printed'
        WHEN h.hub_torque_nm IS NULL THEN 'no hub torque is printed for this bore'
    END AS caution
FROM couplings AS c
JOIN series AS s ON s.series = c.series AND s.kind = 'coupling' AND s.role = 'standard'
LEFT JOIN hub_torques AS h USING (parent)
WHERE c.rated_torque_nm >= $torque_nm
    AND $shaft_mm BETWEEN c.min_bore_mm AND c.max_bore_mm
    AND coalesce(h.hub_torque_nm >= $torque_nm, true)
    AND ($speed_rpm IS NULL OR c.max_speed_rpm >= $speed_rpm)
ORDER BY c.outer_diameter_mm, c.rated_torque_nm, c.part
