-- Rack-and-pinion drives that give a force and a speed
-- $force_n (number): the drive force that is needed
-- $speed_m_per_s (number, default 0): the speed that is needed

SELECT part, vendor, ratio, teeth, max_force_n, max_speed_m_per_s, pitch_diameter_mm,
    if(part IN (SELECT part FROM dc_work.doubtful_values), 'has an open error: see drivecat show', NULL) AS caution
FROM linear_drives
WHERE max_force_n >= $force_n AND coalesce(max_speed_m_per_s, 0) >= $speed_m_per_s
ORDER BY max_force_n, part
