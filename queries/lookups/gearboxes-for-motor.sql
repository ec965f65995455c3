-- Gearboxes that take a motor's shaft and speed, with the smallest input that fits
-- $shaft_mm (number): the motor shaft's diameter
-- $speed_rpm (number, optional): the motor's highest speed
-- $ratio (number, optional): only this ratio

SELECT
    g.part, g.vendor, g.ratio, g.nominal_torque_nm, g.max_speed_rpm,
    i.max_shaft_mm, i.is_option, i.inertia_kgcm2, i.mass_kg
FROM gearboxes AS g
JOIN gearbox_inputs AS i USING (part)
WHERE i.max_shaft_mm >= $shaft_mm
    AND ($speed_rpm IS NULL OR g.max_speed_rpm >= $speed_rpm)
    AND ($ratio IS NULL OR g.ratio = $ratio)
QUALIFY row_number() OVER (PARTITION BY g.part ORDER BY i.max_shaft_mm) = 1
ORDER BY i.mass_kg, g.model, g.ratio
