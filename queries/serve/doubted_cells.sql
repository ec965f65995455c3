-- The top left corners of the cells that an open finding doubts, on page $3 of the file $1 if its hash is still $2.

SELECT DISTINCT x0, top
FROM dc_store.findings AS f
JOIN documents USING (file)
WHERE file = $1 AND sha256 = $2 AND page = $3 AND x0 IS NOT NULL AND column_name IS NOT NULL
    AND f.status = 'open' AND severity <> 'info'
