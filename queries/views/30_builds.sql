-- The builds that the file holds. They are bookkeeping and not in the field dictionary, so their comments stand here.

CREATE OR REPLACE VIEW builds AS
SELECT build_id, built_at, drivecat_version
FROM dc_meta.builds;

COMMENT ON VIEW builds IS 'One row for each build that the file holds. The other views show the latest.';
COMMENT ON COLUMN builds.build_id IS 'The number of the build, from 1';
COMMENT ON COLUMN builds.built_at IS 'When it was written, in UTC';
COMMENT ON COLUMN builds.drivecat_version IS 'The release that wrote it';
