-- For a plot: the highest and the lowest speed and torque of up to 1,000 stretches, as samples.
CREATE VIEW outline AS
WITH spans AS (
    SELECT
        min(block) * getvariable('block_s') AS from_s, (max(block) + 1) * getvariable('block_s') AS to_s,
        min(COLUMNS('^lowest_')), max(COLUMNS('^highest_')), max(radial_n) AS radial_n, max(axial_n) AS axial_n
    FROM cells
    GROUP BY floor(1000 * block * getvariable('block_s') / getvariable('total_s') + 1e-6)
)
SELECT unnest([
    [from_s, highest_rpm, highest_nm, radial_n, axial_n], [(from_s + to_s) / 2, lowest_rpm, lowest_nm, 0, 0]
]) AS sample
FROM spans;

SELECT {
    'segments': (SELECT list(segment ORDER BY turn, segment) FROM stand_ins),
    'starts': (
        SELECT count(*) FILTER (end_rpm <> 0 AND start_rpm * end_rpm <= 0)
            + count(*) FILTER (at_s = 0 AND start_rpm <> 0 AND getvariable('final').rpm * start_rpm <= 0)
        FROM intervals
    ),
    'standstill_rpm': getvariable('noise_rpm'),
    'has_slow_feed': EXISTS (FROM slow_feeds),
    'points': (SELECT list(point) FROM hardest_points),
    'stretches': (SELECT list(sums) FROM hottest_stretches)
} AS trace_digest, (SELECT list(sample ORDER BY sample) FROM outline) AS trace_outline;
