-- The public gearbox macros. Those in dc_work also give `figures`, which explanations and reports draw on.

CREATE OR REPLACE MACRO dc_work.gearbox_applications(applications) AS TABLE
WITH dc_given AS (SELECT * FROM query_table(applications)),
dc_form AS (SELECT * FROM dc_work.gearbox_form),
dc_filled AS (SELECT * FROM dc_work.filled('dc_form', 'dc_given'))
SELECT * FROM dc_work.gearbox_duties('dc_filled');

CREATE OR REPLACE MACRO dc_work.all_gearbox(applications) AS TABLE
WITH dc_duties AS MATERIALIZED (SELECT * FROM dc_work.gearbox_applications(applications)),
dc_demands AS (SELECT * FROM dc_work.gearbox_demands('dc_duties')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands')),
dc_judged AS (SELECT * FROM dc_work.gearbox_judged('dc_pairs', 'dc_duties', false))
SELECT * FROM dc_work.ranked('dc_judged');

-- The first few passing parts of each application, or its nearest misses if none passes. The pairs are judged for
-- their rank alone; only the few that are kept are judged again, with their details.
CREATE OR REPLACE MACRO dc_work.best_gearbox(applications, how_many) AS TABLE
WITH dc_duties AS MATERIALIZED (SELECT * FROM dc_work.gearbox_applications(applications)),
dc_demands AS MATERIALIZED (SELECT * FROM dc_work.gearbox_demands('dc_duties')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands')),
dc_passing AS (SELECT * FROM dc_work.gearbox_judged('dc_pairs', 'dc_duties', true) WHERE distance = 0),
dc_met AS MATERIALIZED (SELECT * FROM dc_work.shortlist('dc_passing', how_many)),
dc_unmet AS (SELECT * FROM dc_demands WHERE app_id NOT IN (SELECT app_id FROM dc_met)),
dc_unmet_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_unmet')),
dc_misses AS (SELECT * FROM dc_work.gearbox_judged('dc_unmet_pairs', 'dc_duties', false)),
dc_kept AS (
    SELECT d.*, v.* EXCLUDE (series)
    FROM (SELECT * FROM dc_met UNION ALL SELECT * FROM dc_work.shortlist('dc_misses', how_many)) AS k
    JOIN dc_work.gearbox_variants AS v ON v.part_id = k.part_id
    JOIN dc_demands AS d ON d.app_id = k.app_id AND d.series = v.series
),
dc_judged AS (SELECT * FROM dc_work.gearbox_judged('dc_kept', 'dc_duties', false))
SELECT * FROM dc_work.ranked('dc_judged');

CREATE OR REPLACE MACRO size_gearbox(applications) AS TABLE
SELECT * EXCLUDE (figures, line, tally) FROM dc_work.all_gearbox(applications) ORDER BY line, rank;

CREATE OR REPLACE MACRO best_gearboxes(applications, how_many) AS TABLE
SELECT * EXCLUDE (figures, line, tally) FROM dc_work.best_gearbox(applications, how_many) ORDER BY line, rank;
