-- Couplings rated for a torque that allow a misalignment, smallest first
-- $torque_nm (number): the torque to hold
-- $radial_mm (number, default 0): the offset between the shafts
-- $axial_mm (number, default 0): the movement along them
-- $angular_deg (number, default 0): the angle between them

SELECT part, c.vendor, rated_torque_nm, radial_mm, axial_mm, angular_deg, outer_diameter_mm
FROM couplings AS c
JOIN series AS s ON s.series = c.series AND s.kind = 'coupling' AND s.role <> 'spacer'
WHERE rated_torque_nm >= $torque_nm
    AND coalesce(radial_mm, 0) >= $radial_mm
    AND coalesce(axial_mm, 0) >= $axial_mm
    AND coalesce(angular_deg, 0) >= $angular_deg
ORDER BY outer_diameter_mm, rated_torque_nm, part
