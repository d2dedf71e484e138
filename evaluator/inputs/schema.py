"""The schema of device files. Run this module to print `schemas/device.schema.json`."""

import json
from collections.abc import Mapping
from functools import cache
from typing import Any

from .declared import DEVICE_KEYS, INPUTS, LABELS, NAMED
from .facts import FACTS
from .model import Input

Schema = dict[str, Any]

MOST_TRANSMITTERS = 5000
_TEXT: Schema = {"type": ["string", "number"], "minLength": 1}
_NAME: Schema = {**_TEXT, "maxLength": 200}
_WORD: Schema = {"type": ["string", "number", "boolean"], "minLength": 1}
_CLAIMS = {
    "power_density": ("Power density at the stated distance.", "0.0109 mW/cm2"),
    "limit": ("The limit, as a power density, a field or a SAR.", "1.0 mW/cm2"),
    "power": ("Conducted power with tune-up.", "28.2 mW"),
    "e_field": ("Electric field at the stated distance.", "6.4 V/m"),
    "h_field": ("Magnetic field at the stated distance.", "0.017 A/m"),
    "ratio": ("Exposure over its limit, as a number or in per cent.", "1.1 %"),
    "exclusion_value": ("The number that a test exclusion compares, rounded or not.", "0.9"),
    "eirp": ("EIRP with tune-up.", "54.7 mW"),
    "erp": ("ERP with tune-up.", "33.4 mW"),
    "gain": ("Antenna or directional gain.", "5.83 dBi"),
    "threshold": ("The exemption threshold.", "2.684 W"),
    "compliance_distance": ("Distance at which the limit is met.", "2.1 cm"),
    "maximum_gain": ("Gain at which the limit is met.", "22.5 dBi"),
}
_OF_A_REGION = {
    "from": ("Where the region starts.", "41.07 m"),
    "to": ("Where the region ends.", "17.11 m"),
    "power_density": ("The highest power density in the region.", "20.02 mW/cm2"),
}


def _described(description: str, schema: Schema, example: str = "") -> Schema:
    return {"description": description, **schema, **({"examples": [example]} if example else {})}


def _keys(properties: Schema, *required: str) -> Schema:
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }


def _list(items: Schema, most: int, fewest: int = 1) -> Schema:
    return {"type": "array", "items": items, "minItems": fewest, "maxItems": most}


def _or_text(schema: Schema) -> Schema:
    return {**schema, "type": [*_TEXT["type"], schema["type"]]}


def _claimed(figures: Mapping[str, tuple[str, str]]) -> Schema:
    printed = _or_text(_list(_TEXT, 20))
    return _described(
        "Figures printed in a report, with their printed digits, for the review command.",
        _keys(
            {key: _described(text, printed, example) for key, (text, example) in figures.items()}
        ),
    )


def _value(declared: Input, for_editors: bool) -> Schema:
    description, schema = f"{declared.help}.", _TEXT
    if declared.type == "name":
        schema = _NAME
    elif not declared.is_numeric:
        options = [one.name for one in declared.options]
        strict: Schema = {"enum": options} if options else {"type": "boolean"}
        schema = strict if for_editors else _WORD
    elif "chains" in declared.forms:
        description += " A list gives one figure a chain or polarisation, and they add."
        schema = _or_text(_list(_TEXT, 1024))
    elif "antennas" in declared.forms:
        description += " Or several antennas."
        several = {
            "antennas": _described("The gain of each, such as [2 dBi, 3 dBi].", _list(_TEXT, 1024)),
            "combining": _described(
                "Whether any two antennas send correlated signals.",
                {"enum": ["correlated", "uncorrelated"]},
            ),
            "streams": _described(
                "The fewest spatial streams used.", {"type": "integer", "minimum": 1}
            ),
        }
        schema = _or_text(_keys(several, "antennas"))
    return _described(description, schema, declared.example)


def _inputs(level: str, for_editors: bool) -> Schema:
    properties: Schema = {}
    for declared in (one for one in DEVICE_KEYS.values() if one.level in (level, "either")):
        owner = properties
        for parent in declared.in_file[:-1]:
            nested = {**_keys({}), "minProperties": 1}
            if "properties" not in owner.setdefault(parent, nested):  # a figure, or keys
                owner[parent] |= _or_text(nested)
            owner = owner[parent]["properties"]
        owner[declared.in_file[-1]] = _value(declared, for_editors)
    properties[FACTS] = _described(
        "What a rule set asks for, by name.",
        {"type": "object", "additionalProperties": _WORD, "maxProperties": 200},
        "{coil_current: 1.2 A}",
    )
    return properties


@cache
def device_schema(for_editors: bool = False) -> Schema:
    """Only editors get the choices and the required inputs; we check those at every door alike."""
    by_name = {one.stands_for for one in NAMED.values()}
    required = (
        key
        for key, one in INPUTS.items()
        if one.required and one.level == "transmitter" and key not in by_name
    )
    transmitter = {
        "name": _described("A name that no other transmitter has.", _NAME, "802.11b"),
        "radio": _described(
            "Modes of one radio take turns. Default: a radio of its own.", _NAME, "wifi"
        ),
        **_inputs("transmitter", for_editors),
        "claimed": _claimed(_CLAIMS),
    }
    transmitter["claimed"]["properties"]["regions"] = _described(
        "Figures of a dish's regions, by the region's name.",
        {"type": "object", "additionalProperties": _claimed(_OF_A_REGION), "maxProperties": 50},
        "{surface: {power_density: 15.4 mW/cm2}}",
    )
    groups = "[[wifi, BLE]]"
    device = {
        "format": _described("Version of this file format.", {"const": 1}),
        "name": _described("Name of the device. Default: the file's name.", _NAME),
        **{key: _described(f"{title}, for the exhibit.", _NAME) for key, title in LABELS.items()},
        "rules": _described(
            "Rule sets to use when --rules is not given.",
            {**_list({"type": "string"}, 100, fewest=0), "type": ["string", "array"]},
            "[fcc, ised]",
        ),
        **_inputs("device", for_editors),
        "transmitters": _described(
            "A list with an entry for each mode of each radio.",
            _list(_keys(transmitter, *(required if for_editors else ())), MOST_TRANSMITTERS),
        ),
        "simultaneous": _described(
            "Groups of radios that transmit together. Left out: all together. []: none together.",
            _list({"type": "array", "items": _TEXT, "examples": [groups]}, 1000, fewest=0),
            groups,
        ),
        "claimed": _claimed({"sum": ("The sum of ratios of the worst group.", "0.205")}),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "rfverdict device",
        "description": "A radio device. Every quantity is text with its unit.",
        **_keys(device, "transmitters"),
    }


if __name__ == "__main__":
    print(json.dumps(device_schema(for_editors=True), indent=2))
