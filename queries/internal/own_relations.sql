-- The names of the user's own tables and views. The views that drivecat makes read its stored tables.

SELECT lower(table_name) FROM duckdb_tables() WHERE database_name = current_database() AND schema_name = 'main'
UNION ALL
SELECT lower(view_name)
FROM duckdb_views()
WHERE database_name = current_database() AND schema_name = 'main' AND NOT internal AND sql NOT LIKE '%dc_store.%'
