"""Fills the templates of all HTML pages. Every value is escaped, and a misspelt name is an error."""

from functools import cache
from pathlib import Path

import jinja2

from drivecat.common.wording import count, some


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent.parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"count": count, "some": some}
    return environment


def render(template: str, /, **values: object) -> str:
    """`template` is a path inside the package, such as `validation/page.html`; so are the paths that it includes."""
    return _environment().get_template(template).render(values)
