-- The public views of products. Each adds the vendor to a stored table.

CREATE OR REPLACE VIEW gearboxes AS
SELECT s.vendor, t.*
FROM dc_store.gearboxes AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'gearbox';

CREATE OR REPLACE VIEW gearbox_torques AS
SELECT s.vendor, t.*
FROM dc_store.gearbox_torques AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'gearbox';

CREATE OR REPLACE VIEW gearbox_backlash AS
SELECT s.vendor, t.*
FROM dc_store.gearbox_backlash AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'gearbox';

CREATE OR REPLACE VIEW gearbox_inputs AS
SELECT s.vendor, t.*
FROM dc_store.gearbox_inputs AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'gearbox';

CREATE OR REPLACE VIEW gearbox_dimensions AS
SELECT s.vendor, t.*
FROM dc_store.gearbox_dimensions AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'gearbox';

CREATE OR REPLACE VIEW curves AS
SELECT s.vendor, t.*
FROM dc_store.curves AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'gearbox';

CREATE OR REPLACE VIEW couplings AS
SELECT s.vendor, t.*
FROM dc_store.couplings AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'coupling';

CREATE OR REPLACE VIEW coupling_bores AS
SELECT s.vendor, t.*
FROM dc_store.coupling_bores AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'coupling';

CREATE OR REPLACE VIEW coupling_dimensions AS
SELECT s.vendor, t.*
FROM dc_store.coupling_dimensions AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'coupling';

CREATE OR REPLACE VIEW inserts AS
SELECT s.vendor, t.*
FROM dc_store.inserts AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'coupling';

CREATE OR REPLACE VIEW keyways AS
SELECT s.vendor, t.*
FROM dc_store.keyways AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'coupling';

CREATE OR REPLACE VIEW linear_drives AS
SELECT s.vendor, t.*
FROM dc_store.linear_drives AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'linear_drive';

CREATE OR REPLACE VIEW linear_drive_inputs AS
SELECT s.vendor, t.*
FROM dc_store.linear_drive_inputs AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = 'linear_drive';

CREATE OR REPLACE VIEW factors AS
SELECT s.vendor, t.*
FROM dc_store.factors AS t
JOIN dc_store.series AS s ON s.series = t.series AND s.kind = t.kind;

CREATE OR REPLACE VIEW series AS
SELECT * FROM dc_store.series;
