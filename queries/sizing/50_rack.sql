-- Rack and pinion: applications × linear drives × checks. docs/sizing.md has the rules.

CREATE OR REPLACE TABLE dc_work.rack_form (
    application VARCHAR,
    axis_direction VARCHAR, axis_mass_kg DOUBLE, axis_speed_m_per_s DOUBLE, axis_acceleration_time_s DOUBLE,
    axis_friction DOUBLE, axis_extra_force_n DOUBLE, axis_safety_factor DOUBLE, axis_continuous BOOLEAN,
    motor_shaft_mm DOUBLE, motor_max_speed_rpm DOUBLE
);

-- The force that gravity puts against a mass: all its weight when it is lifted, else friction while it moves.
CREATE OR REPLACE MACRO dc_work.weight_force(direction, kg, friction, heading) AS
kg * dc_work.gravity() * CASE lower(direction)
    WHEN 'vertical' THEN 1
    WHEN 'horizontal' THEN coalesce(friction, 0) * heading
END;

CREATE OR REPLACE MACRO dc_work.rack_judged(dc_source) AS TABLE
WITH duties AS (
    SELECT
        * REPLACE (dc_work.plausible(app_id, [
            axis_mass_kg, axis_speed_m_per_s, axis_acceleration_time_s, axis_friction, axis_extra_force_n,
            axis_safety_factor - 1, motor_shaft_mm, motor_max_speed_rpm
        ]) AS app_id),
        lower(axis_direction) = 'vertical' AS is_lifting, dc_work.gravity() AS gravity,
        axis_speed_m_per_s / axis_acceleration_time_s AS acceleration_m_per_s2,
        dc_work.weight_force(axis_direction, axis_mass_kg, axis_friction, 1) + axis_mass_kg * acceleration_m_per_s2
            + coalesce(axis_extra_force_n, 0) AS force_n,
        force_n * axis_safety_factor AS design_force_n
    FROM query_table(dc_source)
),
-- F2T is printed and also follows from T2B; the lower holds. Without a shaft, the largest input is ordered.
worked AS (
    SELECT
        d.*, p.* EXCLUDE (inputs),
        force_n * pitch_diameter_mm / 2000 AS pinion_torque_nm,
        pinion_torque_nm * axis_safety_factor AS design_torque_nm,
        19100 * axis_speed_m_per_s / pitch_diameter_mm AS pinion_speed_rpm,
        pinion_speed_rpm * ratio AS input_speed_rpm,
        CASE
            WHEN force_in_doubt THEN NULL
            ELSE least(max_force_n, 2000 * acceleration_torque_nm / working_diameter_mm)
        END AS permitted_force_n,
        coalesce([i FOR i IN inputs IF i.value >= motor_shaft_mm][1], inputs[-1]) AS input_row,
        struct_extract(input_row, 'value') AS input_shaft_mm
    FROM duties AS d, dc_work.rack_parts AS p
),
tested AS (
    SELECT app_id, part_id, w AS figures, [
        dc_work.below('drive_force', 'rating', true, design_force_n, permitted_force_n, 'N'),
        dc_work.at_most('input_speed', 'rating', true, input_speed_rpm, max_speed_rpm, 'rpm'),
        dc_work.at_most(
            'rack_motor_speed', 'rating', motor_max_speed_rpm IS NOT NULL, input_speed_rpm, motor_max_speed_rpm, 'rpm'
        ),
        dc_work.test(
            'input_shaft', 'condition', motor_shaft_mm > 0,
            motor_shaft_mm = input_shaft_mm, motor_shaft_mm, input_shaft_mm, 'mm'
        ),
        dc_work.caution('continuous_duty', axis_continuous AND continuous_duty_discouraged)
    ] AS tests
    FROM worked AS w
)
SELECT
    *,
    list_sum([t.distance FOR t IN tests IF t.role <> 'advice']) AS distance,
    {'distance': distance::FLOAT, 'part': part_id} AS preference
FROM tested;

CREATE OR REPLACE MACRO dc_work.all_rack(applications) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.rack_form),
dc_filled AS (SELECT * FROM dc_work.filled('dc_form', 'dc_given')),
dc_judged AS (SELECT * FROM dc_work.rack_judged('dc_filled'))
SELECT
    figures.application, rank, figures.part,
    dc_work.order_code(
        dc_work.put(figures.template, 'motor_shaft', dc_work.plain(figures.input_shaft_mm)), figures.part
    ) AS order_code,
    verdict, governing_check, margin_percent, figures.vendor, figures.series, figures.ratio, figures.teeth,
    figures.pinion_torque_nm, figures.design_torque_nm, figures.pinion_speed_rpm, checks,
    {
        'acceleration_m_per_s2': figures.acceleration_m_per_s2, 'force_n': figures.force_n,
        'design_force_n': figures.design_force_n
    } AS duty,
    figures, figures.line, tally
FROM dc_work.ranked('dc_judged');

CREATE OR REPLACE MACRO size_rack(applications) AS TABLE
SELECT * EXCLUDE (figures, line, tally) FROM dc_work.all_rack(applications) ORDER BY line, rank;
