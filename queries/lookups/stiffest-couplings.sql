-- The stiffest couplings that fit in a given space
-- $diameter_mm (number): the largest outside diameter
-- $length_mm (number, optional): the greatest length

SELECT part, c.vendor, stiffness_nm_per_rad, rated_torque_nm, outer_diameter_mm, length_mm, inertia_kgm2
FROM couplings AS c
JOIN series AS s ON s.series = c.series AND s.kind = 'coupling' AND s.role <> 'spacer'
WHERE outer_diameter_mm <= $diameter_mm AND ($length_mm IS NULL OR length_mm <= $length_mm)
    AND stiffness_nm_per_rad IS NOT NULL
ORDER BY stiffness_nm_per_rad DESC, part
