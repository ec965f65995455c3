-- A linear drive's speed is not V = π·d·n1B / (60,000·i), or its force not F2T = 2000·T2B / dw, within 3 %.
-- A vendor may rate below the formula, so that is only a warning, unless the figure is swapped or far too low.

WITH computed AS (
    SELECT
        series, part, 'max_speed_m_per_s' AS column_name, max_speed_m_per_s AS value,
        'π·d·n1B / (60,000·i)' AS formula, pi() * pitch_diameter_mm * max_speed_rpm / (60000 * ratio) AS expected,
        0.05 AS rounding, ['pitch_diameter_mm', 'max_speed_rpm'] AS inputs
    FROM dc_store.linear_drives
    UNION ALL
    SELECT
        series, part, 'max_force_n', max_force_n,
        '2000·T2B / dw', 2000 * acceleration_torque_nm / working_diameter_mm,
        0.5, ['acceleration_torque_nm', 'working_diameter_mm']
    FROM dc_store.linear_drives
),
broken AS (
    FROM computed WHERE abs(value - expected) > greatest(0.03 * expected, rounding)
),
swaps AS (
    SELECT a.part, a.column_name, min(b.part) AS other
    FROM broken AS a
    JOIN broken AS b USING (series, column_name)
    WHERE abs(a.value / b.expected - 1) < 0.03 AND abs(b.value / a.expected - 1) < 0.03
    GROUP BY ALL
)
SELECT
    if(value > expected OR value < expected / 5 OR other IS NOT NULL, 'error', 'warning') AS severity,
    format('{} does not follow from {}', column_name, formula) AS summary,
    concat(
        format('{} is {}, but {} gives {}', column_name, figure(value), formula, roughly(expected)),
        '; it seems swapped with that of ' || other
    ) AS message,
    'linear_drives' AS view_name, part, '' AS item,
    -- So wide a gap is a slipped digit, which may as well be in what the formula takes.
    unnest(
        [column_name] || if(other IS NULL AND value NOT BETWEEN expected / 5 AND expected * 5, inputs, [])
    ) AS column_name
FROM broken
LEFT JOIN swaps USING (part, column_name)
