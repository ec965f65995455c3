-- Gearboxes with at least a nominal torque, the nearest first
-- $torque_nm (number): the nominal output torque T2N that is needed
-- $ratio (number, optional): only this ratio

SELECT part, vendor, ratio, nominal_torque_nm, acceleration_torque_nm, nominal_speed_rpm, max_speed_rpm,
    if(part IN (SELECT part FROM dc_work.doubtful_values), 'has an open error: see drivecat show', NULL) AS caution
FROM gearboxes
WHERE nominal_torque_nm >= $torque_nm AND ($ratio IS NULL OR ratio = $ratio)
ORDER BY nominal_torque_nm, part
