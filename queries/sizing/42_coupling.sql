-- The public coupling macros. Those in dc_work also give `figures`, which explanations and reports draw on.

CREATE OR REPLACE MACRO dc_work.coupling_code(f) AS
dc_work.order_code(
    dc_work.put(
        dc_work.put(f.template, 'bore1', dc_work.plain(f.drive_shaft_mm)),
        'bore2', dc_work.plain(CASE WHEN f.is_expanding THEN f.load_hollow_bore_mm ELSE f.load_shaft_mm END)
    ),
    f.part
) || coalesce(' + ' || f.spacer, '');

CREATE OR REPLACE MACRO dc_work.coupling_answer(dc_source) AS TABLE
SELECT
    figures.application, rank, figures.part,
    dc_work.coupling_code(figures) AS order_code, verdict, governing_check, margin_percent,
    figures.vendor, figures.series, figures.hub, figures.size, figures.element, figures.length_mm,
    figures.outer_diameter_mm, figures.mass_kg, figures.resonance_hz, figures.twist_deg,
    figures.drive_key_width_mm, figures.load_key_width_mm,
    figures.procedure, figures.procedure_borrowed, checks,
    {
        'rated_torque_nm': figures.drive_torque_nm, 'peak_torque_nm': figures.drive_peak_torque_nm,
        'speed_rpm': figures.drive_speed_rpm, 'inertia_share': figures.inertia_share
    } AS duty,
    figures.spacer, figures.user_figures, figures.inertia_kgm2, figures, figures.line, tally, stands_for
FROM dc_work.ranked(dc_source);

CREATE OR REPLACE MACRO dc_work.coupling_applications(applications) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.coupling_form),
dc_filled AS (SELECT * FROM dc_work.filled('dc_form', 'dc_given'))
SELECT * FROM dc_work.coupling_demands('dc_filled');

CREATE OR REPLACE MACRO dc_work.all_coupling(applications) AS TABLE
WITH dc_demands AS MATERIALIZED (SELECT * FROM dc_work.coupling_applications(applications)),
dc_pairs AS (SELECT * FROM dc_work.coupling_pairs('dc_demands')),
dc_judged AS (SELECT * FROM dc_work.coupling_judged('dc_pairs'))
SELECT * FROM dc_work.coupling_answer('dc_judged');

-- Like dc_work.best_gearbox.
CREATE OR REPLACE MACRO dc_work.best_coupling(applications, how_many) AS TABLE
WITH dc_demands AS MATERIALIZED (SELECT * FROM dc_work.coupling_applications(applications)),
dc_pairs AS (SELECT * FROM dc_work.coupling_pairs('dc_demands')),
dc_scored AS (SELECT * FROM dc_work.coupling_judged('dc_pairs')),
dc_kept AS (
    SELECT d.*, p.* EXCLUDE (family_id, has_spacer)
    FROM dc_work.shortlist('dc_scored', how_many) AS k
    JOIN dc_work.coupling_parts AS p ON p.part_id = k.part_id
    JOIN dc_demands AS d ON d.app_id = k.app_id AND d.family_id = p.family_id
),
dc_judged AS (SELECT * FROM dc_work.coupling_judged('dc_kept'))
SELECT * FROM dc_work.coupling_answer('dc_judged') WHERE verdict = 'pass' OR tally.pass = 0;

CREATE OR REPLACE MACRO size_coupling(applications) AS TABLE
SELECT * EXCLUDE (figures, line, tally, stands_for) FROM dc_work.all_coupling(applications) ORDER BY line, rank;

CREATE OR REPLACE MACRO best_couplings(applications, how_many) AS TABLE
SELECT * EXCLUDE (figures, line, tally, stands_for)
FROM dc_work.best_coupling(applications, how_many)
ORDER BY line, rank;
