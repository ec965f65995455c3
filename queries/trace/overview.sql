-- Whether the samples can be sized, and their range.
SELECT
    count(*) AS samples,
    bool_and(coalesce(abs(time_s) + abs(speed_rpm) + abs(torque_nm) + abs(radial_n) + abs(axial_n) < $largest, false))
        AND coalesce(min(step_s) > 0, true) AS is_sound,
    min(time_s) AS start_s, max(time_s) - min(time_s) AS total_s, min(step_s) AS shortest_step_s,
    min(speed_rpm) AS lowest_rpm, max(speed_rpm) AS highest_rpm
FROM (SELECT *, time_s - lag(time_s) OVER () AS step_s FROM samples);
