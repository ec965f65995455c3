-- The public drivetrain macro. That in dc_work also gives `figures`, which explanations and reports draw on.

-- The chain's own checks on the motor replace those that were made without the coupling. A stage that finds no
-- coupling keeps its own, and cannot pass.
CREATE OR REPLACE MACRO dc_work.drivetrain_tests(stage_tests, stage_distance, chain_tests) AS
CASE
    WHEN chain_tests IS NULL THEN list_append(stage_tests, dc_work.condition('coupling', stage_distance < 1, NULL::BOOLEAN))
    ELSE list_concat([
        t FOR t IN stage_tests
        IF t.name NOT IN ('motor_torque', 'motor_rms', 'inertia_match', 'inertia_limit', 'backlash')
    ], chain_tests)
END;

-- The body is text for the same reason as that of dc_work.best_gearbox.
CREATE OR REPLACE MACRO dc_work.all_drivetrain(applications, per_gearbox) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications))
SELECT * FROM query(replace($$
WITH dc_form AS (SELECT * FROM dc_work.drivetrain_form),
dc_filled AS (SELECT * FROM dc_work.filled('dc_form', 'dc_given')),
dc_motors AS (SELECT * FROM dc_work.motors('dc_filled')),
dc_axes AS MATERIALIZED (SELECT * FROM dc_work.mechanisms('dc_motors')),
dc_duties AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_duties('dc_axes')),
dc_slides AS MATERIALIZED (SELECT * FROM dc_work.motor_slides('dc_duties')),
dc_stages AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_stages('dc_duties', 'dc_slides')),
dc_drives AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_drives('dc_stages', 'dc_duties', 'dc_axes')),
dc_coupling_demands AS MATERIALIZED (SELECT * FROM dc_work.drivetrain_couplings('dc_drives')),
dc_chain_loads AS MATERIALIZED (SELECT * FROM dc_work.chain_loads('dc_drives', 'dc_slides')),
dc_chains AS (SELECT * FROM dc_work.best_chains('dc_drives', 'dc_coupling_demands', 'dc_chain_loads', {per_gearbox})),
dc_packed AS (
    SELECT a.app_id, a AS axis, dc_work.cycle_duty(d) AS duty
    FROM dc_axes AS a
    JOIN dc_duties AS d ON d.app_id = a.app_id
),
dc_judged AS (
    SELECT
        s.app_id, dc_work.paired(s.part_id, coalesce(c.part_id, 0)) AS part_id,
        concat(s.series, c.series) AS series, s.needs_limit,
        coalesce(c.distance, greatest(s.distance, 1e-3)) AS total, total AS distance,
        -- A gearbox that fails alone has met only some of the checks, so it follows every chain.
        {
            'distance': CASE WHEN s.distance < 1 THEN total::FLOAT ELSE 'inf'::FLOAT END,
            'alone': CASE WHEN s.distance < 1 THEN 0 ELSE s.preference.distance END,
            'choice': {
                'is_mismatched': c.is_mismatched, 'is_special': c.is_special, 'gearbox': s.preference.choice,
                'coupling': c.part_id
            }
        } AS preference,
        dc_work.drivetrain_tests(s.tests, s.distance, c.tests) AS tests,
        {'gearbox': s.figures, 'coupling': c.figures, 'chain': chain, 'axis': a.axis, 'duty': a.duty} AS figures
    FROM dc_stages AS s
    JOIN dc_packed AS a ON a.app_id = s.app_id
    LEFT JOIN dc_chains AS c ON c.stage_id = s.stage_id
)
SELECT
    figures.axis.application, rank,
    concat_ws(' + ', figures.gearbox.part, figures.coupling.part) AS part,
    concat_ws(
        ' + ', nullif(dc_work.gearbox_code(figures.gearbox), ''), dc_work.coupling_code(figures.coupling)
    ) AS order_code,
    verdict, governing_check, margin_percent,
    figures.gearbox.part AS gearbox, figures.coupling.part AS coupling, coalesce(figures.gearbox.ratio, 1) AS ratio,
    figures.chain.backlash_arcmin, figures.chain.stiffness_nm_per_rad, figures.chain.resonance_hz,
    figures.chain.inertia_ratio, figures.chain.mass_kg, figures.coupling.procedure_borrowed, checks,
    struct_insert(figures.duty, load_inertia_kgm2 := figures.axis.shaft_kgm2) AS duty,
    figures.gearbox.bearing_life_h, figures.gearbox.user_figures AS gearbox_user_figures,
    figures.coupling.user_figures AS coupling_user_figures,
    figures, figures.axis.line, tally, stands_for
FROM dc_work.ranked('dc_judged')
$$, '{per_gearbox}', per_gearbox::BIGINT::VARCHAR));

CREATE OR REPLACE MACRO size_drivetrain(applications, couplings_each := 1) AS TABLE
SELECT * EXCLUDE (figures, line, tally, stands_for)
FROM dc_work.all_drivetrain(applications, couplings_each)
ORDER BY line, rank;
