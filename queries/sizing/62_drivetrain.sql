-- Drivetrains: each stage × each coupling, and the checks on the whole chain. docs/sizing.md has the rules.

-- The motor has to accelerate the coupling too. Many couplings share an inertia, so each inertia is worked out once.
CREATE OR REPLACE MACRO dc_work.chain_loads(dc_source) AS TABLE
WITH inertias AS (SELECT DISTINCT inertia_kgm2 AS coupling_kgm2 FROM dc_work.coupling_parts),
geared AS (
    SELECT
        stage_id, coupling_kgm2, steps, total_s, no_load_torque_nm, 1 / (ratio * efficiency) AS gain,
        drive_side_kgm2 / ratio + coupling_kgm2 * gain AS inertia
    FROM query_table(dc_source), inertias
)
SELECT
    stage_id, coupling_kgm2, gain, inertia,
    list_max(dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm)) AS needed_peak_nm,
    dc_work.motor_rms(steps, total_s, gain, inertia, no_load_torque_nm) AS needed_rms_nm
FROM geared;

-- Every pair passes through here, so the formulas read plain columns, and the coupling's `figures` are only passed on.
CREATE OR REPLACE MACRO dc_work.chain_judged(dc_pair_source, dc_drive_source, dc_load_source) AS TABLE
WITH joined AS (
    SELECT
        d.*, l.* EXCLUDE (stage_id), c.part_id, c.figures, c.tests AS coupling_tests,
        d.stage_distance + c.distance AS parts_distance,
        p.stiffness_nm_per_rad AS coupling_nm_per_rad, p.mass_kg AS coupling_kg
    FROM dc_work.coupling_judged(dc_pair_source) AS c
    JOIN dc_work.coupling_parts AS p ON p.part_id = c.part_id
    JOIN (SELECT * FROM query_table(dc_drive_source)) AS d ON d.stage_id = c.app_id
    JOIN (SELECT * FROM query_table(dc_load_source)) AS l
        ON l.stage_id = c.app_id AND l.coupling_kgm2 IS NOT DISTINCT FROM p.inertia_kgm2
),
-- Half of the coupling's inertia swings with each side.
worked AS (
    SELECT
        *,
        coalesce(1 / mechanism_stiffness_nm_per_rad, 0) AS mechanism_rad_per_nm,
        1 / (gearbox_rad_per_nm + 1 / coupling_nm_per_rad + mechanism_rad_per_nm) AS series_stiffness,
        drive_side_kgm2 + coupling_kgm2 / 2 AS j_a,
        shaft_kgm2 + coupling_kgm2 / 2 AS j_l,
        dc_work.natural_frequency(series_stiffness, j_a, j_l) AS resonance_hz,
        gearbox_arcmin + coalesce(mechanism_backlash_arcmin, 0) AS backlash_arcmin,
        (shaft_kgm2 + coupling_kgm2) / (ratio * ratio * motor_kgm2) AS inertia_ratio
    FROM joined
),
tested AS (
    SELECT
        stage_id, part_id, is_direct, parts_distance, figures, coupling_tests,
        {
            'stiffness_nm_per_rad': series_stiffness, 'drive_side_kgm2': j_a, 'load_side_kgm2': j_l,
            'resonance_hz': resonance_hz, 'backlash_arcmin': backlash_arcmin, 'inertia_ratio': inertia_ratio,
            'mass_kg': gearbox_kg + coupling_kg, 'steps': steps,
            'motor_torques': dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm),
            'needed_peak_nm': needed_peak_nm, 'needed_rms_nm': needed_rms_nm, 'ratio': ratio, 'efficiency': efficiency,
            'motor_kgm2': motor_kgm2, 'input_inertia_kgm2': input_inertia_kgm2, 'no_load_torque_nm': no_load_torque_nm,
            'drive_peak_nm': drive_peak_nm, 'total_s': total_s, 'coupling_kgm2': coupling_kgm2,
            'coupling_nm_per_rad': coupling_nm_per_rad, 'gearbox_arcmin': gearbox_arcmin,
            'gearbox_rad_per_nm': gearbox_rad_per_nm, 'mechanism_rad_per_nm': mechanism_rad_per_nm
        } AS chain,
        dc_work.at_most('chain_motor_torque', 'rating', true, needed_peak_nm, drive_peak_nm, 'Nm') AS motor_torque,
        dc_work.at_most('chain_motor_rms', 'rating', true, needed_rms_nm, motor_rated_torque_nm, 'Nm') AS motor_rms,
        dc_work.at_most(
            'chain_motor_speed', 'rating', is_direct AND motor_max_speed_rpm IS NOT NULL,
            top_speed_rpm, motor_max_speed_rpm, 'rpm'
        ) AS motor_speed,
        dc_work.at_most('chain_inertia_match', 'advice', true, inertia_ratio, 4, '') AS inertia_match,
        dc_work.at_most(
            'chain_inertia_limit', 'limit', require_max_inertia_ratio IS NOT NULL,
            inertia_ratio, require_max_inertia_ratio, ''
        ) AS inertia_limit,
        dc_work.at_most(
            'chain_backlash', 'limit', require_max_backlash_arcmin IS NOT NULL,
            backlash_arcmin, require_max_backlash_arcmin, 'arcmin'
        ) AS backlash,
        dc_work.at_most(
            'chain_resonance', 'rating', require_min_resonance_hz > 0, require_min_resonance_hz, resonance_hz, 'Hz'
        ) AS resonance
    FROM worked
)
SELECT
    stage_id, part_id, is_direct, figures, chain,
    parts_distance + motor_torque.distance + motor_rms.distance + motor_speed.distance + inertia_limit.distance
        + backlash.distance + resonance.distance AS distance,
    list_concat(
        coupling_tests, [motor_torque, motor_rms, motor_speed, inertia_match, inertia_limit, backlash, resonance]
    ) AS tests
FROM tested;

-- Each gearbox keeps its best `per_gearbox` couplings, and a direct drive all. The pairs are judged for their rank
-- alone; only those that are kept are judged again, with their details.
CREATE OR REPLACE MACRO dc_work.best_chains(dc_drive_source, dc_demand_source, per_gearbox) AS TABLE
WITH dc_loads AS MATERIALIZED (SELECT * FROM dc_work.chain_loads(dc_drive_source)),
dc_every_pair AS (SELECT * FROM dc_work.coupling_pairs(dc_demand_source)),
dc_shortlist AS (
    SELECT stage_id, part_id
    FROM dc_work.chain_judged('dc_every_pair', dc_drive_source, 'dc_loads')
    QUALIFY row_number() OVER (PARTITION BY stage_id ORDER BY distance::FLOAT, part_id) <= per_gearbox OR is_direct
),
-- Left to itself, the planner would first join every pair again, with all its columns.
dc_chosen AS MATERIALIZED (SELECT * FROM dc_shortlist JOIN dc_work.coupling_parts USING (part_id)),
dc_kept AS (
    SELECT d.*, p.* EXCLUDE (stage_id, family_id)
    FROM dc_chosen AS p
    JOIN (SELECT * FROM query_table(dc_demand_source)) AS d ON d.app_id = p.stage_id AND d.family_id = p.family_id
)
SELECT * FROM dc_work.chain_judged('dc_kept', dc_drive_source, 'dc_loads');

-- The chain's own checks on the motor replace those that were made without the coupling. A stage without a coupling
-- keeps its own, and cannot pass.
CREATE OR REPLACE MACRO dc_work.drivetrain_tests(stage_tests, stage_distance, chain_tests) AS
CASE
    WHEN chain_tests IS NULL THEN list_append(stage_tests, dc_work.test(
        'coupling', 'condition', stage_distance < 1, NULL::BOOLEAN, NULL::DOUBLE, NULL::DOUBLE, ''
    ))
    ELSE list_concat([
        t FOR t IN stage_tests
        IF t.name NOT IN ('motor_torque', 'motor_rms', 'inertia_match', 'inertia_limit', 'backlash')
    ], chain_tests)
END;

CREATE OR REPLACE MACRO dc_work.all_drivetrain(applications, per_gearbox) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.drivetrain_form),
dc_filled AS MATERIALIZED (SELECT * FROM dc_work.filled('dc_form', 'dc_given')),
dc_axes AS MATERIALIZED (SELECT * FROM dc_work.mechanisms('dc_filled')),
dc_duties AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_duties('dc_axes')),
dc_stages AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_stages('dc_duties')),
dc_drives AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_drives('dc_stages', 'dc_duties', 'dc_axes')),
dc_coupling_demands AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_couplings('dc_drives')),
dc_chains AS (SELECT * FROM dc_work.best_chains('dc_drives', 'dc_coupling_demands', per_gearbox)),
dc_packed AS (
    SELECT a.app_id, a AS axis, dc_work.cycle_duty(d) AS duty
    FROM dc_axes AS a
    JOIN dc_duties AS d ON d.app_id = a.app_id
),
dc_judged AS (
    SELECT
        s.app_id, dc_work.paired(s.part_id, coalesce(c.part_id, 0)) AS part_id,
        coalesce(c.distance, greatest(s.distance, 1e-3)) AS total, total AS distance,
        -- A gearbox that fails alone has met only some of the checks, so it follows every chain.
        {
            'distance': CASE WHEN s.distance < 1 THEN total::FLOAT ELSE 'inf'::FLOAT END,
            'stage': s.preference, 'part': c.part_id
        } AS preference,
        dc_work.drivetrain_tests(s.tests, s.distance, c.tests) AS tests,
        {'gearbox': s.figures, 'coupling': c.figures, 'chain': chain, 'axis': a.axis, 'duty': a.duty} AS figures
    FROM dc_stages AS s
    JOIN dc_packed AS a ON a.app_id = s.app_id
    LEFT JOIN dc_chains AS c ON c.stage_id = s.stage_id
    WHERE c.stage_id IS NOT NULL OR s.stage_id NOT IN (SELECT app_id FROM dc_coupling_demands)
)
SELECT
    figures.axis.application, rank,
    concat_ws(' + ', figures.gearbox.part, figures.coupling.part) AS part,
    concat_ws(' + ', dc_work.gearbox_code(figures.gearbox), dc_work.coupling_code(figures.coupling)) AS order_code,
    verdict, governing_check, margin_percent,
    figures.gearbox.part AS gearbox, figures.coupling.part AS coupling, coalesce(figures.gearbox.ratio, 1) AS ratio,
    figures.chain.backlash_arcmin, figures.chain.stiffness_nm_per_rad, figures.chain.resonance_hz,
    figures.chain.inertia_ratio, figures.chain.mass_kg, figures.coupling.procedure_borrowed, checks,
    struct_insert(figures.duty, load_inertia_kgm2 := figures.axis.shaft_kgm2) AS duty, figures, figures.axis.line, tally
FROM dc_work.ranked('dc_judged');

CREATE OR REPLACE MACRO size_drivetrain(applications, couplings_each := 1) AS TABLE
SELECT * EXCLUDE (figures, line, tally) FROM dc_work.all_drivetrain(applications, couplings_each) ORDER BY line, rank;
