"""drivecat: a checked DuckDB catalog of gearboxes and couplings, built from datasheets."""
