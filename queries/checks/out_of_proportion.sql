-- Two ratings keep one proportion through most of a series, and this part is 40 % or more off it.

WITH proportions AS (
    SELECT *, high / low AS proportion, median(high / low) OVER (PARTITION BY kin, low_column, high_column) AS usual
    FROM pairs
    WHERE low > 0 AND high >= low AND high_column IN (
        'acceleration_torque_nm', 'emergency_torque_nm', 'max_torque_nm', 'max_speed_rpm'
    )
),
in_steady_series AS (
    FROM proportions
    WINDOW one_series AS (PARTITION BY kin, low_column, high_column)
    QUALIFY count(*) OVER one_series >= 4 AND avg((abs(proportion / usual - 1) < 0.05)::INT) OVER one_series >= 0.7
)
SELECT
    'warning' AS severity,
    format('{} and {} are out of their usual proportion', low_column, high_column) AS summary,
    format(
        '{} of {} is {} times {} of {}; in most of the series it is {} times',
        high_column, figure(high), roughly(proportion), low_column, figure(low), roughly(usual)
    ) AS message,
    view_name, part, item, unnest([low_column, high_column]) AS column_name
FROM in_steady_series
WHERE greatest(proportion / usual, usual / proportion) >= 1.4
