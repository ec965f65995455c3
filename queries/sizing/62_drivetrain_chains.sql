-- Drivetrains: each stage × each coupling, and the checks on the whole chain. docs/checks.md has the rules.

-- The motor has to accelerate the coupling too. Many couplings share an inertia, so each inertia is worked out once.
CREATE OR REPLACE MACRO dc_work.chain_loads(dc_source, dc_slide_source) AS TABLE
WITH inertias AS (SELECT has_spacer, list(DISTINCT inertia_kgm2) AS kgm2 FROM dc_work.coupling_parts GROUP BY ALL),
coupled AS (
    SELECT
        stage_id, app_id, ratio, steps, total_s, unbraked, no_load_torque_nm, drive_side_kgm2,
        1 / (ratio * efficiency) AS gain,
        unnest(CASE
            WHEN is_on_gearbox THEN [0]
            ELSE list_distinct(list_append(kgm2, dc_work.kgm2(coupling_inertia_kgm2, coupling_inertia_kgcm2)))
        END) AS coupling_kgm2
    FROM (SELECT * FROM query_table(dc_source))
    LEFT JOIN inertias ON has_spacer = coalesce(require_spacer, false)
),
dc_chain_drives AS MATERIALIZED (
    SELECT *, row_number() OVER () AS drive_id, drive_side_kgm2 / ratio + coupling_kgm2 * gain AS inertia FROM coupled
)
SELECT
    stage_id, coupling_kgm2, gain, inertia, hardest,
    coalesce(
        long_peak_nm, list_max(dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm, unbraked))
    ) AS needed_peak_nm,
    coalesce(long_rms_nm, dc_work.motor_rms(steps, total_s, gain, inertia, no_load_torque_nm, unbraked)) AS needed_rms_nm
FROM dc_chain_drives
LEFT JOIN dc_work.long_cycle_loads(dc_slide_source, 'dc_chain_drives') USING (app_id, drive_id);

-- Every pair passes through here, so the formulas read plain columns, and the coupling's `figures` are only passed on.
-- A pinion or pulley on the gearbox's shaft has no coupling: its link has the `part_id` 0, and is rigid and light.
CREATE OR REPLACE MACRO dc_work.chain_judged(dc_pair_source, dc_drive_source, dc_load_source) AS TABLE
WITH links AS (
    SELECT
        app_id AS stage_id, part_id, distance, is_special, clamps, is_meant, inertia_kgm2 AS coupling_kgm2,
        stiffness_nm_per_rad AS coupling_nm_per_rad, mass_kg AS coupling_kg, rated_torque_nm, max_torque_nm,
        series, figures, tests AS coupling_tests
    FROM dc_work.coupling_judged(dc_pair_source)
    UNION ALL
    SELECT stage_id, 0, 0, false, true, false, 0, 'inf'::DOUBLE, 0, NULL, NULL, NULL, NULL, NULL
    FROM query_table(dc_drive_source)
    WHERE is_on_gearbox
),
-- Half of the coupling's inertia swings with each side. Only hubs that clamp are known to be free of backlash.
worked AS (
    SELECT
        *,
        coalesce(1 / mechanism_stiffness_nm_per_rad, 0) AS mechanism_rad_per_nm,
        1 / (gearbox_rad_per_nm + 1 / coupling_nm_per_rad + mechanism_rad_per_nm) AS series_stiffness,
        drive_side_kgm2 + coupling_kgm2 / 2 AS j_a,
        shaft_kgm2 + coupling_kgm2 / 2 AS j_l,
        dc_work.natural_frequency(series_stiffness, j_a, j_l) AS resonance_hz,
        dc_work.or_given(CASE WHEN clamps THEN 0 END, is_meant, coupling_backlash_arcmin) AS coupling_arcmin,
        gearbox_arcmin + coupling_arcmin + coalesce(mechanism_backlash_arcmin, 0) AS backlash_arcmin,
        (shaft_kgm2 + coupling_kgm2) / (ratio * ratio * motor_kgm2) AS inertia_ratio
    FROM links
    JOIN (SELECT * FROM query_table(dc_drive_source)) USING (stage_id)
    LEFT JOIN (SELECT * FROM query_table(dc_load_source)) USING (stage_id, coupling_kgm2)
),
tested AS (
    SELECT
        stage_id, part_id, is_direct, is_special, series, stage_distance + distance AS parts_distance,
        coalesce(inertia_ratio > 4, false) AS is_mismatched, figures, coupling_tests,
        {
            'stiffness_nm_per_rad': series_stiffness, 'drive_side_kgm2': j_a, 'load_side_kgm2': j_l,
            'resonance_hz': resonance_hz, 'backlash_arcmin': backlash_arcmin, 'inertia_ratio': inertia_ratio,
            'mass_kg': gearbox_kg + coupling_kg, 'steps': steps,
            'motor_torques': dc_work.motor_torques(steps, gain, inertia, no_load_torque_nm, unbraked),
            'needed_peak_nm': needed_peak_nm, 'needed_rms_nm': needed_rms_nm, 'hardest': hardest, 'ratio': ratio,
            'efficiency': efficiency, 'input_inertia_kgm2': input_inertia_kgm2, 'no_load_torque_nm': no_load_torque_nm,
            'total_s': total_s, 'rest_torque_nm': rest_torque_nm, 'coupling_kgm2': coupling_kgm2,
            'coupling_nm_per_rad': coupling_nm_per_rad, 'coupling_arcmin': coupling_arcmin,
            'gearbox_arcmin': gearbox_arcmin, 'gearbox_rad_per_nm': gearbox_rad_per_nm,
            'mechanism_rad_per_nm': mechanism_rad_per_nm, 'output_shaft_mm': output_shaft_mm,
            'rated_torque_nm': rated_torque_nm, 'max_torque_nm': max_torque_nm
        } AS chain,
        dc_work.at_most(
            'chain_motor_torque', 'rating', true,
            coalesce(hardest.nm, needed_peak_nm), coalesce(hardest.limit_nm, drive_peak_nm), 'Nm'
        ) AS motor_torque,
        dc_work.at_most('chain_motor_rms', 'rating', true, needed_rms_nm, motor_rated_torque_nm, 'Nm') AS motor_rms,
        dc_work.at_most(
            'chain_motor_speed', 'rating', is_direct AND motor_top_rpm IS NOT NULL, top_speed_rpm, motor_top_rpm, 'rpm'
        ) AS motor_speed,
        dc_work.at_most(
            'chain_brake', 'rating', is_direct AND unbraked = 0 AND rest_torque_nm > 0,
            rest_torque_nm, motor_brake_torque_nm, 'Nm'
        ) AS brake,
        dc_work.at_most(
            'chain_coupling_peak', 'rating', NOT is_on_gearbox,
            peak_torque_nm, dc_work.or_lower(max_torque_nm, rated_torque_nm, peak_torque_nm), 'Nm'
        ) AS coupling_peak,
        dc_work.test(
            'chain_bore', 'condition', is_on_gearbox AND mechanism_shaft_mm IS NOT NULL,
            mechanism_shaft_mm = output_shaft_mm, mechanism_shaft_mm, output_shaft_mm, 'mm'
        ) AS bore,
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
        ) AS resonance,
        dc_work.caution('chain_user_backlash', clamps IS NOT TRUE AND coupling_arcmin IS NOT NULL) AS user_backlash
    FROM worked
)
SELECT
    stage_id, part_id, is_direct, is_special, is_mismatched, series, figures, chain,
    parts_distance + motor_torque.distance + motor_rms.distance + motor_speed.distance + brake.distance
        + coupling_peak.distance + bore.distance + inertia_limit.distance + backlash.distance + resonance.distance
        AS distance,
    list_concat(coupling_tests, [
        coupling_peak, bore, motor_torque, motor_rms, motor_speed, brake, inertia_match, inertia_limit, backlash,
        resonance, user_backlash
    ]) AS tests
FROM tested;

-- Each gearbox keeps its best `per_gearbox` couplings, and a direct drive all. The pairs are judged for their rank
-- alone; only those that are kept are judged again, with their details.
CREATE OR REPLACE MACRO dc_work.best_chains(dc_drive_source, dc_demand_source, dc_load_source, per_gearbox) AS TABLE
WITH dc_every_pair AS (SELECT * FROM dc_work.coupling_pairs(dc_demand_source)),
dc_shortlist AS (
    SELECT stage_id, part_id
    FROM dc_work.chain_judged('dc_every_pair', dc_drive_source, dc_load_source)
    QUALIFY is_direct OR per_gearbox >= row_number() OVER (
        PARTITION BY stage_id ORDER BY distance::FLOAT, is_mismatched, is_special, part_id
    )
),
-- Left to itself, the planner would first join every pair again, with all its columns.
dc_chosen AS MATERIALIZED (SELECT * FROM dc_shortlist JOIN dc_work.coupling_parts USING (part_id)),
dc_kept AS (
    SELECT d.*, p.* EXCLUDE (stage_id, family_id, has_spacer)
    FROM dc_chosen AS p
    JOIN (SELECT * FROM query_table(dc_demand_source)) AS d ON d.app_id = p.stage_id AND d.family_id = p.family_id
)
SELECT * FROM dc_work.chain_judged('dc_kept', dc_drive_source, dc_load_source);
