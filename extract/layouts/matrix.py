"""One quantity, named in a title or the corner, over two keys.

Transmittable torque [Nm]
Size | Ø10 | Ø12 | Ø14
20   | 20  | 22  | 24
"""

from drivecat.extract.language.alternatives import alternatives
from drivecat.extract.language.terms import identify, names_quantity
from drivecat.extract.layouts.crossing import cross, titles_of
from drivecat.extract.layouts.outline import Outline
from drivecat.extract.layouts.reading import Brief, Reading


def propose(outline: Outline, brief: Brief) -> Reading | None:
    grammar = brief.grammar
    has_keys = outline.row_axes or any(heading.keys or heading.is_value for heading in outline.above(grammar))
    has_labels = any(names_quantity(grammar, heading) for heading in outline.beside(grammar))
    if not has_keys or has_labels:
        return None
    titles = titles_of(outline, brief)
    is_named = any(identify(grammar, (title,), {"bore"}) or alternatives(grammar, title) for title in titles)
    return cross("matrix", outline, brief, labels_left=False) if is_named else None
