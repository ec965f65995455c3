-- Rack and pinion: applications × linear drives × checks. docs/checks.md has the rules.

CREATE OR REPLACE TABLE dc_work.rack_form (
    axis_direction VARCHAR, axis_incline_deg DOUBLE, axis_mass_kg DOUBLE, axis_counterweight_kg DOUBLE,
    axis_speed_m_per_s DOUBLE, axis_acceleration_time_s DOUBLE, axis_run_time_s DOUBLE, axis_pause_s DOUBLE,
    axis_friction DOUBLE, axis_extra_force_n DOUBLE, axis_emergency_force_n DOUBLE, axis_safety_factor DOUBLE,
    axis_continuous BOOLEAN, require_max_inertia_ratio DOUBLE
);
CREATE OR REPLACE TABLE dc_work.rack_form AS SELECT * FROM dc_work.motor_form, dc_work.rack_form;

-- The angle of an axis above the horizontal, in degrees.
CREATE OR REPLACE MACRO dc_work.incline(direction, degrees) AS
CASE lower(direction) WHEN 'horizontal' THEN 0 WHEN 'vertical' THEN 90 WHEN 'inclined' THEN degrees END;

-- What gravity puts against a move upwards, less a counterweight that hangs free.
CREATE OR REPLACE MACRO dc_work.weight_force(incline, kg, counterweight_kg) AS
dc_work.gravity() * (kg * sin(radians(incline)) - coalesce(counterweight_kg, 0));

CREATE OR REPLACE MACRO dc_work.friction_force(incline, kg, friction) AS
dc_work.gravity() * kg * round(cos(radians(incline)), 15) * coalesce(friction, 0);

-- The forces are those of the harder direction. The cycle is a move there and a move back, as a pinion with a radius
-- of 1 m would turn it: its torques are the forces. With `continuous` and no run time, each move runs for an hour.
CREATE OR REPLACE MACRO dc_work.rack_axes(dc_source) AS TABLE
WITH forces AS (
    SELECT
        * REPLACE (dc_work.plausible(app_id, [
            axis_mass_kg, axis_counterweight_kg, axis_speed_m_per_s, axis_acceleration_time_s, axis_run_time_s,
            axis_pause_s, axis_friction, axis_extra_force_n, axis_emergency_force_n, axis_safety_factor - 1
        ]) AS app_id),
        dc_work.incline(axis_direction, axis_incline_deg) AS incline_deg, dc_work.gravity() AS gravity,
        axis_mass_kg + coalesce(axis_counterweight_kg, 0) AS moved_kg,
        incline_deg NOT IN (0, 90) OR moved_kg > axis_mass_kg AS goes_beyond,
        incline_deg = 0 AND moved_kg = axis_mass_kg AS is_level,
        axis_speed_m_per_s / axis_acceleration_time_s AS acceleration_m_per_s2,
        dc_work.weight_force(incline_deg, axis_mass_kg, axis_counterweight_kg) AS weight_n,
        dc_work.friction_force(incline_deg, axis_mass_kg, axis_friction) + coalesce(axis_extra_force_n, 0) AS drag_n,
        moved_kg * acceleration_m_per_s2 AS push_n,
        abs(weight_n) + drag_n AS steady_force_n,
        steady_force_n + push_n AS force_n,
        force_n * axis_safety_factor AS design_force_n,
        coalesce(motor_rated_torque_nm, drive_peak_nm, motor_kgm2, motor_curve[1][1]) IS NOT NULL AS has_motor,
        axis_speed_m_per_s * 30 / pi() AS unit_rpm,
        coalesce(axis_run_time_s, CASE WHEN axis_continuous THEN 3600 ELSE 0 END) AS run_s
    FROM dc_work.motors(dc_source)
)
SELECT * EXCLUDE (unit_rpm), 1 AS cycle_count, 1 AS least_starts, [
    s FOR s IN flatten([
        [
            [axis_acceleration_time_s, 0, way * unit_rpm, weight_n + way * (drag_n + push_n)],
            [run_s, way * unit_rpm, way * unit_rpm, weight_n + way * drag_n],
            [axis_acceleration_time_s, way * unit_rpm, 0, weight_n + way * (drag_n - push_n)],
            [axis_pause_s, 0, 0, weight_n]
        ]
        FOR way IN [1, -1]
    ])
    IF s[1] > 0
] AS segments
FROM forces;

-- What each axis asks of its motor through each drive. On that unit pinion, a drive has the ratio i / r.
CREATE OR REPLACE MACRO dc_work.rack_motor_loads(dc_source) AS TABLE
WITH dc_driven AS MATERIALIZED (SELECT * FROM query_table(dc_source) WHERE has_motor),
dc_rack_segments AS (SELECT * FROM dc_work.listed_segments('dc_driven')),
dc_rack_duties AS MATERIALIZED (SELECT * FROM dc_work.cycle_duties('dc_driven', 'dc_rack_segments')),
dc_rack_slides AS (SELECT * FROM dc_work.motor_slides('dc_rack_duties')),
dc_rack_drives AS (
    SELECT
        app_id, part_id AS drive_id, p.ratio * 2000 / pitch_diameter_mm AS unit_ratio, unit_ratio AS ratio,
        no_load_torque_nm, 1 / (unit_ratio * efficiency) AS gain,
        (motor_kgm2 + input_inertia_kgm2) * unit_ratio AS inertia, steps, total_s, mean_speed_rpm, unbraked
    FROM dc_rack_duties, dc_work.rack_parts AS p
)
SELECT
    app_id, drive_id AS part_id, steps, total_s, mean_speed_rpm, hardest,
    dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm, unbraked) AS motor_torques,
    list_max(motor_torques) AS needed_peak_nm,
    coalesce(long_rms_nm, dc_work.motor_rms(steps, total_s, gain, inertia, no_load_torque_nm, unbraked)) AS needed_rms_nm
FROM dc_rack_drives
LEFT JOIN dc_work.long_cycle_loads('dc_rack_slides', 'dc_rack_drives') USING (app_id, drive_id);

-- F2T is printed and also follows from T2B; the lower holds. Without a shaft, the largest input is ordered.
CREATE OR REPLACE MACRO dc_work.rack_judged(dc_source) AS TABLE
WITH pairs AS (
    SELECT d.* EXCLUDE (segments, motor_points), p.*
    FROM (SELECT * FROM query_table(dc_source)) AS d, dc_work.rack_parts AS p
),
worked AS (
    SELECT
        * EXCLUDE (inputs),
        pitch_diameter_mm / 2000 AS radius_m,
        force_n * radius_m AS pinion_torque_nm,
        pinion_torque_nm * axis_safety_factor AS design_torque_nm,
        steady_force_n * radius_m * axis_safety_factor AS steady_torque_nm,
        axis_emergency_force_n * working_diameter_mm / 2000 AS stop_torque_nm,
        19100 * axis_speed_m_per_s / pitch_diameter_mm AS pinion_speed_rpm,
        pinion_speed_rpm * ratio AS input_speed_rpm,
        CASE
            WHEN force_in_doubt THEN NULL
            ELSE least(max_force_n, 2000 * acceleration_torque_nm / working_diameter_mm)
        END AS permitted_force_n,
        drive_peak_nm * ratio * efficiency AS output_peak_nm,
        coalesce(acceleration_torque_nm, nominal_torque_nm) AS lower_torque_nm,
        floor(999.99999 * coalesce(emergency_torque_nm, lower_torque_nm) / (ratio * efficiency)) / 1000
            AS torque_limit_nm,
        moved_kg * radius_m * radius_m AS load_kgm2,
        load_kgm2 / (ratio * ratio * motor_kgm2) AS inertia_ratio,
        coalesce([i FOR i IN inputs IF i.value >= motor_shaft_mm][1], inputs[-1]) AS input_row,
        struct_extract(input_row, 'value') AS input_shaft_mm
    FROM pairs
    LEFT JOIN dc_work.rack_motor_loads(dc_source) USING (app_id, part_id)
),
tested AS (
    SELECT app_id, part_id, series, inertia_ratio, w AS figures, [
        dc_work.below('drive_force', 'rating', true, design_force_n, permitted_force_n, 'N'),
        dc_work.at_most(
            'input_speed', 'rating', true,
            input_speed_rpm, dc_work.or_lower(max_speed_rpm, nominal_speed_rpm, input_speed_rpm), 'rpm'
        ),
        dc_work.below('steady_torque', 'rating', axis_continuous, steady_torque_nm, nominal_torque_nm, 'Nm'),
        dc_work.at_most('steady_speed', 'rating', axis_continuous, input_speed_rpm, nominal_speed_rpm, 'rpm'),
        dc_work.at_most(
            'emergency_stop', 'rating', axis_emergency_force_n > 0,
            stop_torque_nm, dc_work.or_lower(emergency_torque_nm, lower_torque_nm, stop_torque_nm), 'Nm'
        ),
        dc_work.at_most('rack_motor_speed', 'rating', motor_top_rpm IS NOT NULL, input_speed_rpm, motor_top_rpm, 'rpm'),
        dc_work.at_most(
            'motor_jam', 'rating', has_motor,
            output_peak_nm, dc_work.or_lower(emergency_torque_nm, lower_torque_nm, output_peak_nm), 'Nm'
        ),
        dc_work.at_most(
            'motor_torque', 'rating', has_motor,
            coalesce(hardest.nm, needed_peak_nm), coalesce(hardest.limit_nm, drive_peak_nm), 'Nm'
        ),
        dc_work.at_most('motor_rms', 'rating', has_motor, needed_rms_nm, motor_rated_torque_nm, 'Nm'),
        dc_work.at_most(
            'brake', 'rating', unbraked = 0 AND weight_n <> 0,
            abs(weight_n) * radius_m / ratio, motor_brake_torque_nm, 'Nm'
        ),
        dc_work.at_most('inertia_match', 'advice', has_motor, inertia_ratio, 4, ''),
        dc_work.at_most(
            'inertia_limit', 'limit', require_max_inertia_ratio IS NOT NULL,
            inertia_ratio, require_max_inertia_ratio, ''
        ),
        dc_work.test(
            'input_shaft', 'condition', motor_shaft_mm > 0,
            motor_shaft_mm = input_shaft_mm, motor_shaft_mm, input_shaft_mm, 'mm'
        ),
        dc_work.caution('continuous_duty', axis_continuous AND continuous_duty_discouraged),
        dc_work.caution('rack_image_values', image_values IS NOT NULL)
    ] AS tests
    FROM worked AS w
)
SELECT
    *, false AS needs_limit,
    list_sum([t.distance FOR t IN tests IF t.role <> 'advice']) AS distance,
    {
        'distance': distance::FLOAT, 'choice': {'is_mismatched': coalesce(inertia_ratio > 4, false), 'part': part_id}
    } AS preference
FROM tested;

CREATE OR REPLACE MACRO dc_work.all_rack(applications) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.rack_form),
dc_filled AS (SELECT * FROM dc_work.filled('dc_form', 'dc_given')),
dc_axes AS MATERIALIZED (SELECT * FROM dc_work.rack_axes('dc_filled')),
dc_judged AS (SELECT * FROM dc_work.rack_judged('dc_axes'))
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
    figures.needed_peak_nm AS motor_torque_nm, figures.inertia_ratio, figures, figures.line, tally, stands_for
FROM dc_work.ranked('dc_judged');

CREATE OR REPLACE MACRO size_rack(applications) AS TABLE
SELECT * EXCLUDE (figures, line, tally, stands_for) FROM dc_work.all_rack(applications) ORDER BY line, rank;
