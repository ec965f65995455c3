-- Format 1: the bookkeeping that outlives a build.

CREATE SCHEMA dc_meta;
CREATE SCHEMA dc_store;
CREATE SCHEMA dc_history;

CREATE TABLE dc_meta.format AS SELECT 1 AS version;

CREATE TABLE dc_meta.builds (
    build_id INTEGER NOT NULL,
    built_at TIMESTAMP NOT NULL,
    drivecat_version VARCHAR NOT NULL,
    fingerprint VARCHAR,
    summary VARCHAR
);
