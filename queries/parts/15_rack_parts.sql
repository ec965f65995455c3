-- The linear drives on offer, ready for sizing. The smallest has the smallest pinion, then the lowest force.

CREATE OR REPLACE TABLE dc_work.rack_parts AS
WITH inputs AS (
    SELECT i.part, list({
        'value': CASE WHEN d.doubts IS NULL THEN i.max_shaft_mm END, 'part': i.part, 'item': i.item
    } ORDER BY i.max_shaft_mm) AS inputs
    FROM dc_store.linear_drive_inputs AS i
    LEFT JOIN dc_work.doubts AS d ON d.view_name = 'linear_drive_inputs' AND d.part = i.part AND d.item = i.item
    GROUP BY i.part
)
SELECT
    row_number() OVER (ORDER BY l.pitch_diameter_mm NULLS LAST, l.max_force_n NULLS LAST, l.part)::INTEGER AS part_id,
    s.vendor, l.series, l.part, l.ratio, l.teeth, s.continuous_duty_discouraged, i.inputs,
    dc_work.put(dc_work.put(dc_work.put(s.order_code,
        'series', l.series), 'ratio', dc_work.plain(l.ratio)), 'teeth', l.teeth::VARCHAR
    ) AS template,
    dc_work.image_values_of([l.part]) AS image_values,
    dc_work.trusted(doubts, 'nominal_torque_nm', nominal_torque_nm) AS nominal_torque_nm,
    dc_work.trusted(doubts, 'emergency_torque_nm', emergency_torque_nm) AS emergency_torque_nm,
    dc_work.trusted(doubts, 'no_load_torque_nm', coalesce(no_load_torque_nm, 0)) AS no_load_torque_nm,
    dc_work.trusted(doubts, 'nominal_speed_rpm', nominal_speed_rpm) AS nominal_speed_rpm,
    dc_work.trusted(doubts, 'efficiency', efficiency) AS efficiency,
    dc_work.trusted(doubts, 'inertia_kgcm2', inertia_kgcm2) / 1e4 AS input_inertia_kgm2,
    dc_work.trusted(doubts, 'acceleration_torque_nm', acceleration_torque_nm) AS acceleration_torque_nm,
    dc_work.trusted(doubts, 'max_force_n', max_force_n) AS max_force_n,
    dc_work.trusted(doubts, 'max_speed_rpm', max_speed_rpm) AS max_speed_rpm,
    dc_work.trusted(doubts, 'pitch_diameter_mm', pitch_diameter_mm) AS pitch_diameter_mm,
    dc_work.trusted(doubts, 'working_diameter_mm', working_diameter_mm) AS working_diameter_mm,
    coalesce(
        list_has_any(doubts, ['max_force_n', 'acceleration_torque_nm', 'working_diameter_mm']), false
    ) AS force_in_doubt
FROM dc_store.linear_drives AS l
JOIN dc_store.series AS s ON s.series = l.series AND s.kind = 'linear_drive'
LEFT JOIN inputs AS i ON i.part = l.part
LEFT JOIN dc_work.doubts AS d ON d.view_name = 'linear_drives' AND d.part = l.part;
