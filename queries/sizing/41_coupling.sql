-- The public coupling macros. Those in dc_work also give `figures`, which explanations and reports draw on.

CREATE OR REPLACE MACRO dc_work.coupling_applications(applications) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.coupling_form),
dc_filled AS (SELECT * FROM dc_work.filled('dc_form', 'dc_given'))
SELECT * FROM dc_work.coupling_demands('dc_filled');

CREATE OR REPLACE MACRO dc_work.all_coupling(applications) AS TABLE
WITH dc_demands AS MATERIALIZED (SELECT * FROM dc_work.coupling_applications(applications)),
dc_pairs AS (SELECT * FROM dc_work.coupling_pairs('dc_demands')),
dc_judged AS (SELECT * FROM dc_work.coupling_judged('dc_pairs'))
SELECT * FROM dc_work.ranked('dc_judged');

-- Like dc_work.best_gearbox.
CREATE OR REPLACE MACRO dc_work.best_coupling(applications, how_many) AS TABLE
WITH dc_demands AS MATERIALIZED (SELECT * FROM dc_work.coupling_applications(applications)),
dc_pairs AS (SELECT * FROM dc_work.coupling_pairs('dc_demands')),
dc_scored AS (SELECT * FROM dc_work.coupling_judged('dc_pairs')),
dc_kept AS (
    SELECT d.*, p.* EXCLUDE (family_id)
    FROM dc_work.shortlist('dc_scored', how_many) AS k
    JOIN dc_work.coupling_parts AS p ON p.part_id = k.part_id
    JOIN dc_demands AS d ON d.app_id = k.app_id AND d.family_id = p.family_id
),
dc_judged AS (SELECT * FROM dc_work.coupling_judged('dc_kept'))
SELECT * FROM dc_work.ranked('dc_judged') WHERE verdict = 'pass' OR tally.pass = 0;

CREATE OR REPLACE MACRO size_coupling(applications) AS TABLE
SELECT * EXCLUDE (figures, line, tally) FROM dc_work.all_coupling(applications) ORDER BY line, rank;

CREATE OR REPLACE MACRO best_couplings(applications, how_many) AS TABLE
SELECT * EXCLUDE (figures, line, tally) FROM dc_work.best_coupling(applications, how_many) ORDER BY line, rank;
