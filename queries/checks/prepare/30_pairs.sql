-- Two figures of one part, of which the first cannot be the greater. Its `kin` are the parts that are rated in the
-- same way: a series of gearboxes, or the couplings of a series with one hub and element.

CREATE OR REPLACE TEMP TABLE pairs AS
WITH orders (low_column, high_column, severity) AS (
    VALUES
        ('nominal_torque_nm', 'acceleration_torque_nm', 'error'),
        ('acceleration_torque_nm', 'emergency_torque_nm', 'error'),
        ('nominal_torque_nm', 'emergency_torque_nm', 'error'),
        ('no_load_torque_nm', 'nominal_torque_nm', 'warning'),
        ('nominal_speed_rpm', 'max_speed_rpm', 'error'),
        ('rated_torque_nm', 'max_torque_nm', 'error'),
        ('max_speed_rpm', 'balanced_speed_rpm', 'warning'),
        ('min_bore_mm', 'max_bore_mm', 'error'),
        ('max_bore_mm', 'outer_diameter_mm', 'error')
)
SELECT
    l.view_name, l.series, l.part, l.item, orders.*, l.value AS low, h.value AS high,
    if(l.view_name = 'couplings', l.size_line, hash(l.series)) AS kin
FROM orders
JOIN figures AS l ON l.column_name = low_column
JOIN figures AS h ON h.column_name = high_column AND h.view_name = l.view_name AND h.part = l.part;
