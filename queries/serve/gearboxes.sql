-- Each gearbox with its finest backlash, its largest motor shaft and its least mass.

SELECT *
FROM gearboxes
LEFT JOIN (SELECT part, min(backlash_arcmin) AS backlash_arcmin FROM gearbox_backlash GROUP BY part) USING (part)
LEFT JOIN (
    SELECT part, max(max_shaft_mm) AS max_shaft_mm, min(mass_kg) AS mass_kg FROM gearbox_inputs GROUP BY part
) USING (part)
