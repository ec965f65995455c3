-- The torque that one coupling's hub holds on each listed bore
-- $part (text): a coupling, or its size, such as Disc/B/21

SELECT part, bore_mm, fit, torque_nm
FROM coupling_bores
WHERE lower(part) = lower($part) OR part IN (SELECT parent FROM couplings WHERE lower(part) = lower($part))
ORDER BY part, bore_mm, fit
