-- From an order code back to its parts, by the templates of their profiles. The motor after it may be left out.

CREATE OR REPLACE MACRO dc_work.parts_ordered_as(code) AS TABLE
WITH templates AS (
    SELECT part, template FROM dc_work.gearbox_variants
    UNION SELECT part, template FROM dc_work.coupling_parts
    UNION SELECT part, template FROM dc_work.rack_parts
)
SELECT DISTINCT part
FROM templates
WHERE regexp_full_match(
    dc_work.name_key(code),
    regexp_replace(
        regexp_escape(dc_work.name_key(replace(template, ' / {motor}', ''))), '\\\{\w+\\\}', '[\\w.]+', 'g'
    ) || CASE WHEN contains(template, ' / {motor}') THEN '(/.*)?' ELSE '' END
)
ORDER BY part;
