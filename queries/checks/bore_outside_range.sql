-- A torque is listed for a bore that the hub is not made with, as when a row of the bore matrix has slipped.

WITH ranges AS (
    SELECT parent AS part, min(min_bore_mm) AS smallest, max(max_bore_mm) AS largest
    FROM dc_store.couplings
    GROUP BY parent
)
SELECT
    'error' AS severity,
    'A torque is listed for a bore outside the bore range' AS summary,
    format(
        'A torque is listed for a bore of {} mm, but the {} mm', figure(bore_mm),
        if(bore_mm > largest, 'largest bore is ' || figure(largest), 'smallest bore is ' || figure(smallest))
    ) AS message,
    'coupling_bores' AS view_name, part, item, 'torque_nm' AS column_name
FROM dc_store.coupling_bores
JOIN ranges USING (part)
WHERE bore_mm > largest OR bore_mm < smallest
