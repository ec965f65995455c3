-- What every kind of selection shares: one check, and the way from checks to ranks and verdicts.
--
-- A macro that takes rows takes the name of a table or CTE. Those names start with `dc_`, so that they cannot hide
-- a user's table. Everything in this folder must also run in DuckDB 1.1, which rules out lambdas and `*COLUMNS`.

-- A check's `distance` from passing is 0 if it holds, 0.001 if a figure is missing, and else the factor by which it
-- misses, from 1 to 10. The sum over a candidate's checks gives its verdict and puts the nearest miss first.
-- A `rating` can govern a choice; a `limit` and a `condition` only have to hold; `advice` is left out of the sum.
CREATE OR REPLACE MACRO dc_work.test(name, role, applies, holds, required, allowed, unit) AS {
    'name': name, 'role': role, 'applies': applies IS TRUE, 'unit': unit,
    'required': required::DOUBLE, 'allowed': allowed::DOUBLE,
    'distance': CASE
        WHEN applies IS NOT TRUE OR holds THEN 0e0
        WHEN holds IS NULL THEN 1e-3
        ELSE least(greatest(abs(required / allowed), abs(allowed / required)), 10e0)
    END
};

-- What a missing figure adds to a distance if it is to count as the worst failure.
CREATE OR REPLACE MACRO dc_work.unproven(distance) AS CASE WHEN distance = 1e-3 THEN 10e0 ELSE 0e0 END;

-- Figures that agree to nine digits are equal, so that rounding noise decides nothing.
CREATE OR REPLACE MACRO dc_work.below(name, role, applies, required, allowed, unit) AS
dc_work.test(name, role, applies, required < allowed * 0.999999999e0, required, allowed, unit);

CREATE OR REPLACE MACRO dc_work.at_most(name, role, applies, required, allowed, unit) AS
dc_work.test(name, role, applies, required <= allowed * 1.000000001e0, required, allowed, unit);

CREATE OR REPLACE MACRO dc_work.in_range(name, role, applies, required, low, high, unit) AS
dc_work.test(
    name, role, applies, required BETWEEN low AND high, required, CASE WHEN required < low THEN low ELSE high END, unit
);

CREATE OR REPLACE MACRO dc_work.condition(name, applies, holds) AS
dc_work.test(name, 'condition', applies, holds, NULL::DOUBLE, NULL::DOUBLE, '');

CREATE OR REPLACE MACRO dc_work.caution(name, applies) AS
dc_work.test(name, 'advice', applies, false, NULL::DOUBLE, NULL::DOUBLE, '');

CREATE OR REPLACE MACRO dc_work.status(role, distance) AS
CASE WHEN distance = 0 THEN 'pass' WHEN distance < 1 THEN 'unknown' WHEN role = 'advice' THEN 'warn' ELSE 'fail' END;

-- Adds rank, verdict, checks and the governing check to (app_id, part_id, preference, distance, figures, tests).
-- The governing check is the worst failure, else a missing figure, else the rating that is used most.
-- Candidates share an obstacle if they fail only for want of a torque limit (`needs_limit`), or if they are of one
-- `series` and have the same unknown checks. The best of them has their number in `stands_for`.
CREATE OR REPLACE MACRO dc_work.ranked(dc_source) AS TABLE
WITH dc_unranked AS MATERIALIZED (SELECT * FROM query_table(dc_source)),
obstacles AS (
    SELECT app_id, part_id, distance, preference, CASE
        WHEN needs_limit THEN 'torque limit'
        WHEN distance > 0 AND distance < 1 THEN concat(series, [t.name FOR t IN tests IF t.distance = 1e-3]::VARCHAR)
    END AS obstacle
    FROM dc_unranked
),
-- Only the keys are sorted: the figures and tests are far larger.
ordered AS (
    SELECT app_id, part_id, row_number() OVER (PARTITION BY app_id ORDER BY preference) AS rank, {
        'pass': sum((distance = 0)::INTEGER) OVER (PARTITION BY app_id),
        'unknown': sum((distance > 0 AND distance < 1)::INTEGER) OVER (PARTITION BY app_id),
        'fail': sum((distance >= 1)::INTEGER) OVER (PARTITION BY app_id)
    } AS tally,
    CASE WHEN obstacle IS NOT NULL AND row_number() OVER alike = 1 THEN count(*) OVER alike END AS stands_for
    FROM obstacles
    WINDOW alike AS (
        PARTITION BY app_id, obstacle ORDER BY preference.choice
        ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
    )
),
measured AS (
    SELECT app_id, distance, figures, rank, tally, stands_for, [
        {
            'test': t,
            'utilization': CASE
                WHEN t.role = 'condition' OR t.allowed = 0 THEN NULL
                WHEN t.distance >= 1 THEN greatest(t.required / t.allowed, t.allowed / t.required)
                ELSE t.required / t.allowed
            END
        }
        FOR t IN tests IF t.applies AND NOT (t.role = 'advice' AND t.distance = 1e-3)
    ] AS results
    FROM dc_unranked
    JOIN ordered USING (app_id, part_id)
),
governed AS (
    SELECT *, list_max([
        {'distance': r.test.distance, 'use': coalesce(r.utilization, -1), 'name': r.test.name}
        FOR r IN results IF r.test.role = 'rating' OR (r.test.role <> 'advice' AND r.test.distance > 0)
    ]) AS governing
    FROM measured
)
SELECT
    app_id, figures, rank, tally, stands_for,
    dc_work.status('rating', distance) AS verdict,
    governing.name AS governing_check,
    100 * (1 - nullif(governing.use, -1)) AS margin_percent,
    [
        {
            'name': r.test.name, 'required': r.test.required, 'allowed': r.test.allowed, 'unit': r.test.unit,
            'status': dc_work.status(r.test.role, r.test.distance), 'utilization': r.utilization
        }
        FOR r IN results
    ] AS checks
FROM governed;

-- The first few parts of each application. It keeps no more than those in memory, however many pairs stream by.
CREATE OR REPLACE MACRO dc_work.shortlist(dc_source, dc_count) AS TABLE
SELECT app_id, unnest(arg_min(part_id, preference, dc_count)) AS part_id
FROM query_table(dc_source)
GROUP BY app_id;
