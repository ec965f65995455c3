-- A rating exceeds one that must be at least as high: T2N ≤ T2B ≤ T2NOT, n1N ≤ n1B, T_KN ≤ T_Kmax, and the bore range.
-- Either figure may be the wrong one, so both are flagged.

SELECT
    severity,
    format('{} exceeds {}', low_column, high_column) AS summary,
    format('{} is {}, above {} of {}', low_column, figure(low), high_column, figure(high)) AS message,
    view_name, part, item, unnest([low_column, high_column]) AS column_name
FROM pairs
WHERE low > high * (1 + 1e-9)
