-- The ratios in which each gearbox model is made
-- $model (text, optional): only models that start with this, such as AFX or PAII090

SELECT vendor, model, stages, string_agg(format('{:g}', ratio), ' ' ORDER BY ratio) AS ratios
FROM gearboxes
WHERE $model IS NULL OR starts_with(lower(model), lower($model))
GROUP BY ALL
ORDER BY ALL
