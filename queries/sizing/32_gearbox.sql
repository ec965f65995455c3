-- The public gearbox macros. Those in dc_work also give `figures`, which explanations and reports draw on.

-- A series whose profile lists no shafts has the usual codes.
CREATE OR REPLACE MACRO dc_work.shaft_code(f) AS
CASE
    WHEN f.has_shaft_list THEN f.listed_shaft.code
    ELSE CASE f.wanted_shaft WHEN 'key' THEN 'S2' WHEN 'spline' THEN 'S3' ELSE 'S1' END
END;

CREATE OR REPLACE MACRO dc_work.gearbox_code(f) AS
concat(
    dc_work.order_code(
        dc_work.put(replace(f.template, ' / {motor}', ''), 'output_shaft', dc_work.shaft_code(f)), f.part
    ),
    CASE WHEN contains(f.template, ' / {motor}') THEN ' / ' || f.motor_name END
);

CREATE OR REPLACE MACRO dc_work.cycle_duty(f) AS {
    'mode': f.mode, 'duty_percent': f.duty_percent, 'cycle_time_s': f.cycle_time_s,
    'cycles_per_hour': f.cycles_per_hour, 'mean_torque_nm': f.mean_torque_nm, 'peak_torque_nm': f.peak_torque_nm,
    'mean_speed_rpm': f.mean_speed_rpm, 'top_speed_rpm': f.top_speed_rpm,
    'mean_radial_n': f.mean_radial_n, 'mean_axial_n': f.mean_axial_n, 'starts_per_hour': f.starts_per_hour
};

CREATE OR REPLACE MACRO dc_work.gearbox_answer(dc_source) AS TABLE
SELECT
    figures.application, rank, figures.part,
    dc_work.gearbox_code(figures) AS order_code, verdict, governing_check, margin_percent,
    figures.vendor, figures.series, figures.model, figures.stages, figures.ratio, figures.grade,
    figures.backlash_arcmin, figures.max_shaft_mm, figures.mass_kg, figures.inertia_ratio,
    figures.life_h AS service_life_h, figures.torque_limit_nm,
    checks, dc_work.cycle_duty(figures) AS duty, figures.bearing_life_h, figures.user_figures,
    figures.output_shaft_mm, figures.rigidity_nm_per_arcmin, figures, figures.line, tally, stands_for
FROM dc_work.ranked(dc_source);

CREATE OR REPLACE MACRO dc_work.gearbox_applications(applications) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.gearbox_form),
dc_filled AS MATERIALIZED (SELECT * FROM dc_work.filled('dc_form', 'dc_given')),
dc_listed AS (SELECT * FROM dc_work.trapezoids('dc_filled')),
dc_untraced AS (SELECT * FROM dc_work.listed_segments('dc_listed')),
dc_segments AS (SELECT * FROM dc_untraced UNION ALL SELECT * FROM dc_work.traced_segments('dc_filled')),
dc_loaded AS (
    SELECT
        * EXCLUDE (
            segments, trace_samples, trace_standstill_rpm, trace_cycles, cycle_speed_rpm, cycle_acceleration_time_s,
            cycle_run_time_s, cycle_deceleration_time_s, cycle_pause_s, cycle_acceleration_torque_nm,
            cycle_run_torque_nm, cycle_deceleration_torque_nm, cycle_pause_torque_nm, cycle_radial_n, cycle_axial_n
        ),
        coalesce(trace_cycles, 1) AS cycle_count, dc_work.repeats(segments) AS least_starts,
        dc_work.kgm2(load_inertia_kgm2, load_inertia_kgcm2) AS load_kgm2
    FROM dc_work.motors('dc_filled')
)
SELECT * FROM dc_work.gearbox_duties('dc_loaded', dc_work.step_for('long cycles', 'dc_segments', 'dc_untraced'));

CREATE OR REPLACE MACRO dc_work.all_gearbox(applications) AS TABLE
WITH dc_duties AS MATERIALIZED (SELECT * FROM dc_work.gearbox_applications(applications)),
dc_slides AS (SELECT * FROM dc_work.motor_slides('dc_duties')),
dc_loads AS (SELECT * FROM dc_work.gearbox_long_loads('dc_duties', 'dc_slides')),
dc_demands AS (SELECT * FROM dc_work.gearbox_demands('dc_duties')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands')),
dc_judged AS (SELECT * FROM dc_work.gearbox_judged('dc_pairs', 'dc_loads', false))
SELECT * FROM dc_work.gearbox_answer('dc_judged');

-- The first few passing parts of each application, or its nearest misses if none passes. The pairs are judged for
-- their rank alone; only the few that are kept are judged again, with their details.
-- The body is text, for the client to parse. In a stored macro, DuckDB 1.1 does not see MATERIALIZED, and would plan
-- each step anew for every use, which takes minutes.
CREATE OR REPLACE MACRO dc_work.best_gearbox(applications, how_many) AS TABLE
WITH dc_sheet AS (SELECT * FROM query_table(applications))
SELECT * FROM query(replace($$
WITH dc_duties AS MATERIALIZED (SELECT * FROM dc_work.gearbox_applications('dc_sheet')),
dc_slides AS (SELECT * FROM dc_work.motor_slides('dc_duties')),
dc_loads AS MATERIALIZED (SELECT * FROM dc_work.gearbox_long_loads('dc_duties', 'dc_slides')),
dc_demands AS MATERIALIZED (SELECT * FROM dc_work.gearbox_demands('dc_duties')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands')),
dc_passing AS (SELECT * FROM dc_work.gearbox_judged('dc_pairs', 'dc_loads', true) WHERE distance = 0),
dc_met AS MATERIALIZED (SELECT * FROM dc_work.shortlist('dc_passing', {how_many})),
dc_unmet AS (SELECT * FROM dc_demands WHERE app_id NOT IN (SELECT app_id FROM dc_met)),
dc_unmet_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_unmet')),
dc_misses AS (SELECT * FROM dc_work.gearbox_judged('dc_unmet_pairs', 'dc_loads', false)),
dc_kept AS (
    SELECT d.*, v.* EXCLUDE (family_id)
    FROM (SELECT * FROM dc_met UNION ALL SELECT * FROM dc_work.shortlist('dc_misses', {how_many})) AS k
    JOIN dc_work.gearbox_variants AS v ON v.part_id = k.part_id
    JOIN dc_demands AS d ON d.app_id = k.app_id AND d.family_id = v.family_id
),
dc_judged AS (SELECT * FROM dc_work.gearbox_judged('dc_kept', 'dc_loads', false))
SELECT * FROM dc_work.gearbox_answer('dc_judged')
$$, '{how_many}', how_many::BIGINT::VARCHAR));

CREATE OR REPLACE MACRO size_gearbox(applications) AS TABLE
SELECT * EXCLUDE (figures, line, tally, stands_for) FROM dc_work.all_gearbox(applications) ORDER BY line, rank;

CREATE OR REPLACE MACRO best_gearboxes(applications, how_many) AS TABLE
SELECT * EXCLUDE (figures, line, tally, stands_for)
FROM dc_work.best_gearbox(applications, how_many)
ORDER BY line, rank;
