"""Internal. The DuckDB file: schema, loading, history and migrations."""
