-- A trace that was recorded at the motor, as the gearbox output saw it. $inertia_kgm2 turned with the motor and took
-- its share of the torque. The gearbox lost some of the rest when it drove the load, and helped when it braked it.
CREATE OR REPLACE TABLE samples AS
WITH accelerating AS (
    SELECT *, coalesce(
        (lead(speed_rpm) OVER () - speed_rpm) / (lead(time_s) OVER () - time_s),
        (speed_rpm - lag(speed_rpm) OVER ()) / (time_s - lag(time_s) OVER ())
    ) * pi() / 30 AS rad_per_s2
    FROM samples
),
passed_on AS (SELECT *, torque_nm - $inertia_kgm2 * rad_per_s2 AS input_nm FROM accelerating)
SELECT
    time_s, speed_rpm / $ratio AS speed_rpm,
    input_nm * $ratio * pow($efficiency, sign(input_nm * speed_rpm)) AS torque_nm, radial_n, axial_n
FROM passed_on;
