-- Format 2 adds the tables `curves` and `gearbox_torques`, a cell's `origin`, a finding's `cause`, and further columns
-- of products and series. They are empty for earlier builds. The stored summary has a new shape, so the old one goes.

UPDATE dc_meta.builds SET fingerprint = NULL, summary = NULL;
