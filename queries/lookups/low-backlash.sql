-- Gearboxes within a backlash, each in the coarsest grade that keeps to it
-- $arcmin (number): the most backlash allowed
-- $torque_nm (number, default 0): the nominal output torque that is needed
-- $ratio (number, optional): only this ratio

SELECT g.part, g.vendor, g.ratio, b.grade, b.backlash_arcmin, g.nominal_torque_nm, g.rigidity_nm_per_arcmin
FROM gearboxes AS g
JOIN gearbox_backlash AS b USING (part)
WHERE b.backlash_arcmin <= $arcmin
    AND coalesce(g.nominal_torque_nm, 0) >= $torque_nm
    AND ($ratio IS NULL OR g.ratio = $ratio)
QUALIFY row_number() OVER (PARTITION BY g.part ORDER BY b.backlash_arcmin DESC, b.grade DESC) = 1
ORDER BY g.nominal_torque_nm, g.part
