-- The columns of the public views, and of any tables and views that the user has put beside them.

WITH relations AS (
    SELECT view_oid AS oid, comment FROM duckdb_views()
    UNION ALL
    SELECT table_oid, comment FROM duckdb_tables()
)
SELECT
    if(c.schema_name = 'main', c.table_name, c.schema_name || '.' || c.table_name) AS name,
    r.comment, c.column_name, c.data_type, c.comment
FROM duckdb_columns() AS c
JOIN relations AS r ON r.oid = c.table_oid
WHERE c.database_name = current_database() AND NOT c.internal AND NOT starts_with(c.schema_name, 'dc_')
ORDER BY name, c.column_index
