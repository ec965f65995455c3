-- The series of one datasheet rate each size and element alike, and one table differs from the rest in a figure.

WITH ratings AS (
    SELECT *, hash(file, column_name, size, element) AS place
    FROM figures
    WHERE view_name = 'couplings' AND is_printed AND regexp_matches(column_name, 'torque|speed')
),
votes AS (
    SELECT
        place, value, count(DISTINCT series) AS votes, string_agg(DISTINCT series, ', ' ORDER BY series) AS voters,
        votes > 1 AND 2 * votes > sum(votes) OVER (PARTITION BY place) AS is_majority
    FROM ratings
    GROUP BY place, value
),
like_the_rest AS (
    -- A series with figures of its own, such as a high-speed design, is not held to the others.
    SELECT r.*, own.votes
    FROM ratings AS r
    JOIN votes AS own USING (place, value)
    WINDOW one_row AS (PARTITION BY series, column_name)
    QUALIFY count(*) OVER one_row >= 6 AND avg(own.is_majority::INT) OVER one_row >= 0.8
)
SELECT
    'warning' AS severity,
    'Tables give different figures for the same size' AS summary,
    format(
        '{} is {}, but {} in {}', r.column_name, figure(r.value),
        figure(arg_max(other.value, (other.votes, other.value))), arg_max(other.voters, (other.votes, other.value))
    ) AS message,
    r.view_name, r.part, r.item, r.column_name
FROM like_the_rest AS r
JOIN votes AS other ON other.place = r.place AND other.value <> r.value AND other.votes >= r.votes
WHERE other.voters <> r.series
GROUP BY r.view_name, r.part, r.item, r.column_name, r.value
