-- The width of the key for a bore
-- $bore_mm (number): the bore's diameter

SELECT vendor, series, lower_bound AS from_mm, upper_bound AS to_mm, width_mm
FROM keyways
WHERE coalesce($bore_mm > lower_bound OR (lower_inclusive AND $bore_mm = lower_bound), true)
    AND coalesce($bore_mm < upper_bound OR (upper_inclusive AND $bore_mm = upper_bound), true)
ORDER BY vendor, series
