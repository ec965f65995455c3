"""docs/keys.md is made from sizing/keys.toml. After a change there, run this file with Python to write it anew."""

import re
from pathlib import Path

from drivecat.sizing.keys import KINDS, LISTS, SECTIONS

PAGE = Path(__file__).parent.parent.parent / "docs" / "keys.md"
HEAD = """# Keys of an application

This is the list to look a key up in. [applications.md](applications.md) shows how to write a file, and
[checks.md](checks.md) defines the symbols. The keys of `[trace]` are in [traces-and-sheets.md](traces-and-sheets.md).

- A key's name ends in its unit. Each key that ends in `_kgm2` may be given in `_kgcm2` instead.
- **Bold** keys are required where their section is given.
- A section in double brackets is repeated, once for each segment, move or point.
"""


def row(key):
    name = f"**`{key.name}`**" if key.required else f"`{key.name}`"
    choices = key.allowed if key.type != "number" and (key.one_of or key.type != "text") else ""
    about = [key.about, choices[:1].upper() + choices[1:], "It needs `applies_to`" if key.for_one_size else ""]
    assumed = re.sub(r", \{\w+\} N|\{\w+\} rpm, ", "", key.assumed)
    return f"| {name} | {'. '.join(filter(None, about))} | {assumed[:1].upper() + assumed[1:]} |"


def page():
    lines, seen = [HEAD], {}
    for kind, sections in KINDS.items():
        lines.append(f"## {kind.capitalize()}\n")
        for section, keys in sections.items():
            if section == "trace":
                continue
            header = f"[[{section}]]" if section in LISTS else f"[{section}]"
            rows = [row(key) for name, key in keys.items() if not name.endswith("_kgcm2")]
            other, known = seen.setdefault(section, (kind, rows))
            lines.append(f"### `{header}`\n\n{SECTIONS[section]}.\n")
            if other != kind and set(known) <= set(rows):
                rows = [line for line in rows if line not in known]
                lines.append(f"It has the keys of a [{other}](#{other}){', and these:' if rows else '.'}\n")
            if rows:
                lines.append("\n".join(["| Key | Meaning | If left out |", "| --- | --- | --- |", *rows, ""]))
    return "\n".join(lines)


def test_the_page_is_up_to_date():
    assert PAGE.read_text(encoding="utf-8") == page()


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
