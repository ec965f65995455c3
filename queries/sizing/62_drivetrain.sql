-- Drivetrains: each stage × each coupling, and the checks on the whole chain. docs/sizing.md has the rules.

CREATE OR REPLACE MACRO dc_work.chain_judged(dc_stage_source, dc_pair_source) AS TABLE
WITH joined AS (
    SELECT
        s.* EXCLUDE (preference, distance, tests), c.part_id, c.figures AS coupling,
        s.preference AS stage_preference, s.distance + c.distance AS parts_distance,
        list_concat(s.tests, c.tests) AS part_tests
    FROM dc_work.coupling_judged(dc_pair_source) AS c
    JOIN (SELECT * FROM query_table(dc_stage_source)) AS s ON s.stage_id = c.app_id
),
-- The motor has to accelerate the coupling too. Half of the coupling's inertia swings with each side.
worked AS (
    SELECT
        *,
        coalesce(1 / axis.mechanism_stiffness_nm_per_rad, 0) AS mechanism_rad_per_nm,
        1 / (rad_per_nm + 1 / coupling.stiffness_nm_per_rad + mechanism_rad_per_nm) AS series_stiffness,
        drive_side_kgm2 + coupling.inertia_kgm2 / 2 AS j_a,
        axis.shaft_kgm2 + coupling.inertia_kgm2 / 2 AS j_l,
        1 / (ratio * efficiency) AS gain,
        drive_side_kgm2 / ratio + coupling.inertia_kgm2 * gain AS inertia,
        dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm) AS motor_torques
    FROM joined
),
totalled AS (
    SELECT *, {
        'stiffness_nm_per_rad': series_stiffness, 'drive_side_kgm2': j_a, 'load_side_kgm2': j_l,
        'resonance_hz': dc_work.natural_frequency(series_stiffness, j_a, j_l),
        'backlash_arcmin': backlash_arcmin + coalesce(axis.mechanism_backlash_arcmin, 0),
        'inertia_ratio': (axis.shaft_kgm2 + coupling.inertia_kgm2) / (ratio * ratio * motor_kgm2),
        'mass_kg': mass_kg + coupling.mass_kg,
        'steps': steps, 'motor_torques': motor_torques, 'needed_peak_nm': list_max(motor_torques),
        'needed_rms_nm': dc_work.motor_rms(steps, total_s, gain, inertia, no_load_torque_nm),
        'ratio': ratio, 'efficiency': efficiency, 'motor_kgm2': motor_kgm2, 'input_inertia_kgm2': input_inertia_kgm2,
        'no_load_torque_nm': no_load_torque_nm, 'drive_peak_nm': drive_peak_nm, 'total_s': total_s,
        'coupling_kgm2': coupling.inertia_kgm2, 'coupling_nm_per_rad': coupling.stiffness_nm_per_rad,
        'gearbox_arcmin': backlash_arcmin, 'gearbox_rad_per_nm': rad_per_nm,
        'mechanism_rad_per_nm': mechanism_rad_per_nm
    } AS chain
    FROM worked
),
tested AS (
    SELECT
        *,
        dc_work.at_most(
            'chain_motor_torque', 'rating', true, chain.needed_peak_nm, chain.drive_peak_nm, 'Nm'
        ) AS motor_torque,
        dc_work.at_most(
            'chain_motor_rms', 'rating', true, chain.needed_rms_nm, axis.motor_rated_torque_nm, 'Nm'
        ) AS motor_rms,
        dc_work.at_most(
            'chain_motor_speed', 'rating', is_direct AND axis.motor_max_speed_rpm IS NOT NULL,
            duty.top_speed_rpm, axis.motor_max_speed_rpm, 'rpm'
        ) AS motor_speed,
        dc_work.at_most('chain_inertia_match', 'advice', true, chain.inertia_ratio, 4, '') AS inertia_match,
        dc_work.at_most(
            'chain_inertia_limit', 'limit', axis.require_max_inertia_ratio IS NOT NULL,
            chain.inertia_ratio, axis.require_max_inertia_ratio, ''
        ) AS inertia_limit,
        dc_work.at_most(
            'chain_backlash', 'limit', axis.require_max_backlash_arcmin IS NOT NULL,
            chain.backlash_arcmin, axis.require_max_backlash_arcmin, 'arcmin'
        ) AS backlash,
        dc_work.at_most(
            'chain_resonance', 'rating', axis.require_min_resonance_hz > 0,
            axis.require_min_resonance_hz, chain.resonance_hz, 'Hz'
        ) AS resonance
    FROM totalled
)
SELECT
    app_id, stage_id, part_id, stage_preference, is_direct,
    parts_distance + motor_torque.distance + motor_rms.distance + motor_speed.distance + inertia_limit.distance
        + backlash.distance + resonance.distance AS distance,
    -- The chain's own checks on the motor replace those that were made without the coupling.
    list_concat(
        [
            t FOR t IN part_tests
            IF t.name NOT IN ('motor_torque', 'motor_rms', 'inertia_match', 'inertia_limit', 'backlash')
        ],
        [motor_torque, motor_rms, motor_speed, inertia_match, inertia_limit, backlash, resonance]
    ) AS tests,
    gearbox, coupling, axis, duty, chain
FROM tested;

-- Each gearbox keeps its best `per_gearbox` couplings, and a direct drive all. One that fails alone gets none.
CREATE OR REPLACE MACRO dc_work.all_drivetrain(applications, per_gearbox) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.drivetrain_form),
dc_filled AS MATERIALIZED (SELECT * FROM dc_work.filled('dc_form', 'dc_given')),
dc_axes AS MATERIALIZED (SELECT * FROM dc_work.mechanisms('dc_filled')),
dc_duties AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_duties('dc_axes')),
dc_stages AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_stages('dc_duties', 'dc_axes')),
dc_coupling_demands AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_couplings('dc_stages')),
dc_every_pair AS (SELECT * FROM dc_work.coupling_pairs('dc_coupling_demands')),
dc_shortlist AS (
    SELECT stage_id, part_id
    FROM dc_work.chain_judged('dc_stages', 'dc_every_pair')
    QUALIFY row_number() OVER (PARTITION BY stage_id ORDER BY distance::FLOAT, part_id) <= per_gearbox OR is_direct
),
dc_kept AS (
    SELECT d.*, p.* EXCLUDE (family_id)
    FROM dc_shortlist AS k
    JOIN dc_work.coupling_parts AS p ON p.part_id = k.part_id
    JOIN dc_coupling_demands AS d ON d.app_id = k.stage_id AND d.family_id = p.family_id
),
dc_chains AS (
    SELECT * EXCLUDE (stage_id, is_direct) FROM dc_work.chain_judged('dc_stages', 'dc_kept')
    UNION ALL BY NAME
    SELECT
        app_id, preference AS stage_preference, greatest(distance, 1e-3) AS distance, gearbox, axis, duty,
        list_append(
            tests, dc_work.test('coupling', 'condition', distance < 1, NULL::BOOLEAN, NULL::DOUBLE, NULL::DOUBLE, '')
        ) AS tests
    FROM dc_stages
    WHERE stage_id NOT IN (SELECT app_id FROM dc_coupling_demands)
),
dc_judged AS (
    SELECT
        app_id, distance, tests,
        dc_work.paired(coalesce(gearbox.part_id, 0), coalesce(dc_chains.part_id, 0)) AS part_id,
        {'distance': distance::FLOAT, 'stage': stage_preference, 'part': dc_chains.part_id} AS preference,
        {'gearbox': gearbox, 'coupling': coupling, 'chain': chain, 'axis': axis, 'duty': duty} AS figures
    FROM dc_chains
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
