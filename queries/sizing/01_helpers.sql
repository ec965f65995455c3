-- Small tools for applications, stepped tables and order codes.

-- A guard passes on the id of its row. As a filter it would make the planner expect few applications, and build the
-- joins of a large batch the slow way round.
CREATE OR REPLACE MACRO dc_work.insist(id, holds, message) AS
CASE WHEN holds THEN id ELSE error('drivecat: ' || message) END;

-- `least` and `greatest` skip NULL, and NaN sorts above every number.
CREATE OR REPLACE MACRO dc_work.plausible(id, figures) AS
dc_work.insist(
    id,
    coalesce(list_min(figures) >= 0 AND isfinite(list_max(figures)), true),
    'an application has a negative, infinite or NaN figure where none is allowed'
);

-- DuckDB takes longer to plan a selection than to run it, and it plans no CTE that is never read. So a client may
-- list in the variable `dc_absent` what none of its applications has. The steps for that are then left out.
CREATE OR REPLACE MACRO dc_work.is_absent(feature) AS coalesce(contains(getvariable('dc_absent'), feature), false);

CREATE OR REPLACE MACRO dc_work.step_for(feature, step, step_without) AS
CASE WHEN dc_work.is_absent(feature) THEN step_without ELSE step END;

-- The rows of `dc_source` with every column of the empty table `dc_blank`, numbered. A column that the form lacks is
-- an error: if a misspelt demand were ignored, parts would pass that cannot meet it.
-- `app_id` follows from a row's content, since DuckDB 1.1 reads a CTE anew for each use, perhaps in another order.
CREATE OR REPLACE MACRO dc_work.filled(dc_blank, dc_source) AS TABLE
WITH dc_columns AS (SELECT * FROM query_table(dc_blank)),
dc_rows AS (SELECT * FROM dc_columns UNION ALL BY NAME SELECT * FROM query_table(dc_source)),
dc_strays AS (
    SELECT string_agg(column_name, ', ') AS strays
    FROM (DESCRIBE SELECT * FROM dc_rows)
    WHERE column_name NOT IN (SELECT column_name FROM (DESCRIBE SELECT * FROM dc_columns))
),
dc_no_strays AS (SELECT NULL::VARCHAR AS strays)
SELECT
    dc_work.insist(
        row_number() OVER (ORDER BY content), strays IS NULL, 'an application has no such column: ' || strays
    ) AS app_id,
    n.* EXCLUDE (content) REPLACE (coalesce(application, line::VARCHAR) AS application)
FROM (SELECT *, hash(r) AS content, row_number() OVER () AS line FROM dc_rows AS r) AS n
CROSS JOIN (SELECT * FROM query_table(dc_work.step_for('stray columns', 'dc_strays', 'dc_no_strays')));

CREATE OR REPLACE MACRO dc_work.kgm2(in_kgm2, in_kgcm2) AS coalesce(in_kgm2, in_kgcm2 / 1e4);

CREATE OR REPLACE MACRO dc_work.gravity() AS 9.8e0;

CREATE OR REPLACE MACRO dc_work.name_key(name) AS replace(upper(name), ' ', '');

-- A series that two vendors use has the vendor after it, in brackets.
CREATE OR REPLACE MACRO dc_work.without_vendor(series_name) AS split_part(series_name, ' (', 1);

-- Whether a series is among those named, with commas between. Naming none allows all.
CREATE OR REPLACE MACRO dc_work.wanted(series_name, names) AS
names IS NULL OR list_has_any(
    string_split(dc_work.name_key(names), ','),
    [dc_work.name_key(series_name), dc_work.name_key(dc_work.without_vendor(series_name))]
);

-- The names by which an application may say that its own figures are meant for a part.
CREATE OR REPLACE MACRO dc_work.aliases(series_name, group_name, part_name) AS
dc_work.name_key(concat_ws('|', '', series_name, dc_work.without_vendor(series_name), group_name, part_name, ''));

CREATE OR REPLACE MACRO dc_work.is_meant(aliases, name) AS
name IS NULL OR contains(aliases, '|' || dc_work.name_key(name) || '|');

-- The user's figure fills a gap in the catalog, and never replaces a printed one.
CREATE OR REPLACE MACRO dc_work.or_given(printed, is_meant, given) AS
coalesce(printed, CASE WHEN is_meant THEN given END);

CREATE OR REPLACE MACRO dc_work.taken(name, printed, given) AS
CASE WHEN printed IS NULL AND given IS NOT NULL THEN name END;

-- A rating that is not printed is at least the next lower one. Past that, nothing is known.
CREATE OR REPLACE MACRO dc_work.or_lower(rating, lower_rating, demand) AS
coalesce(rating, CASE WHEN demand < lower_rating THEN lower_rating END);

-- The figure in place `y` of points [x, …] that straight lines join. It is NULL past their ends.
CREATE OR REPLACE MACRO dc_work.on_curve(points, y, x) AS [
    points[i][y] + (points[i + 1][y] - points[i][y]) * (x - points[i][1]) / (points[i + 1][1] - points[i][1])
    FOR i IN range(1, len(points)) IF x BETWEEN points[i][1] AND points[i + 1][1]
][1];

CREATE OR REPLACE MACRO dc_work.step_at(table_steps, x) AS [
    step FOR step IN table_steps
    IF (x > step.low OR x = step.low AND step.has_low) AND (x < step.high OR x = step.high AND step.has_high)
][1];

CREATE OR REPLACE MACRO dc_work.fit_key(fit_name) AS replace(lower(fit_name), ' ', '');

-- Fills one placeholder of an order code. Without a value the placeholder stays, and `order_code` names the part.
CREATE OR REPLACE MACRO dc_work.put(template, name, text) AS
replace(template, '{' || name || '}', coalesce(text, '{' || name || '}'));

CREATE OR REPLACE MACRO dc_work.order_code(code, part_name) AS
CASE WHEN NOT contains(code, '{') THEN code ELSE part_name END;

CREATE OR REPLACE MACRO dc_work.plain(number) AS printf('%g', number);

-- Unlike `least`, it is NULL if either figure is.
CREATE OR REPLACE MACRO dc_work.lower_of(a, b) AS CASE WHEN a <= b THEN a WHEN b < a THEN b END;

-- A demand of zero needs no figure.
CREATE OR REPLACE MACRO dc_work.share(used, permitted) AS CASE WHEN used > 0 THEN used / permitted ELSE 0 END;
