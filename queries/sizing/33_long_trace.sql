-- Gearboxes for an application with a long trace, which queries/digest has summed up as its `trace_digest`.
-- The checks are those of any gearbox. Only the duty and the motor's load are found in another way.

CREATE OR REPLACE MACRO dc_work.digest_duties(applications) AS TABLE
WITH dc_stand_ins AS (SELECT * EXCLUDE (trace_digest), trace_digest.segments AS segments FROM query_table(applications))
SELECT d.* REPLACE (
    greatest(trace_digest.starts, cycle_count) AS start_count,
    round(3600 * greatest(trace_digest.starts, cycle_count) / total_s, 7) AS starts_per_hour,
    trace_digest.standstill_rpm AS standstill_rpm, trace_digest.has_slow_feed AS has_slow_feed,
    CASE WHEN false THEN steps END AS steps
)
FROM dc_work.gearbox_applications('dc_stand_ins') AS d, (SELECT trace_digest FROM query_table(applications));

-- The lowest figure in place `y` of the motor's curve, up to a speed.
CREATE OR REPLACE MACRO dc_work.lowest_up_to(points, y, rpm) AS
least(dc_work.on_curve(points, y, rpm), list_min([point[y] FOR point IN points IF point[1] <= rpm]));

-- The columns of dc_work.long_cycle_loads.
CREATE OR REPLACE MACRO dc_work.digest_loads(applications, dc_source) AS TABLE
WITH drives AS MATERIALIZED (SELECT * FROM dc_work.gearbox_drives_for(dc_source)),
duty AS (SELECT * FROM query_table(dc_source)),
points AS MATERIALIZED (SELECT unnest(trace_digest.points, recursive := true) FROM query_table(applications)),
sums AS MATERIALIZED (SELECT unnest(trace_digest.stretches, recursive := true) FROM query_table(applications)),
limits AS MATERIALIZED (
    SELECT
        ratio, rpm, least(drive_peak_nm, dc_work.lowest_up_to(motor_points, 3, ratio * rpm)) AS limit_nm,
        CASE
            WHEN motor_points IS NULL THEN 1
            ELSE motor_rated_torque_nm / greatest(dc_work.lowest_up_to(motor_points, 2, ratio * rpm), 1e-6)
        END AS derating,
        least(thermal_time_s, total_s) AS stretch_s
    FROM duty, (SELECT DISTINCT ratio FROM drives), (SELECT rpm FROM points UNION SELECT rpm FROM sums)
),
driven AS (
    SELECT
        app_id, drive_id, ratio * rpm AS motor_rpm, limit_nm,
        dc_work.motor_torque(points, gain, inertia, no_load_torque_nm, unbraked) AS nm
    FROM drives JOIN limits USING (ratio) JOIN points USING (rpm)
),
peaks AS (
    SELECT
        app_id, drive_id, max(nm) AS long_peak_nm,
        arg_max({'nm': nm, 'limit_nm': limit_nm, 'rpm': motor_rpm}, nm / greatest(limit_nm, 1e-6)) AS hardest
    FROM driven
    GROUP BY ALL
),
-- The RMS of a sum is at most the sum of the RMS of its terms, which is how the no-load torque joins the rest.
stretches AS (
    SELECT drive_id, stretch, sum(greatest(moving, unbraked) * dc_work.squared(derating * (
        sqrt(abs(gain * (gain * torque_squares + 2 * inertia * products) + inertia * inertia * acceleration_squares))
            + no_load_torque_nm * moving * sqrt(seconds)
    )) / stretch_s) AS mean_square
    FROM drives JOIN limits USING (ratio) JOIN sums USING (rpm)
    GROUP BY ALL
)
SELECT *
FROM peaks
JOIN (SELECT drive_id, sqrt(max(mean_square)) AS long_rms_nm FROM stretches GROUP BY ALL) USING (drive_id);

CREATE OR REPLACE MACRO dc_work.all_gearbox_by_digest(applications) AS TABLE
WITH dc_duties AS MATERIALIZED (SELECT * FROM dc_work.digest_duties(applications)),
dc_loads AS (SELECT * FROM dc_work.digest_loads(applications, 'dc_duties')),
dc_demands AS (SELECT * FROM dc_work.gearbox_demands('dc_duties')),
dc_pairs AS (SELECT * FROM dc_work.gearbox_pairs('dc_demands')),
dc_judged AS (SELECT * FROM dc_work.gearbox_judged('dc_pairs', 'dc_loads', false))
SELECT * FROM dc_work.gearbox_answer('dc_judged');
