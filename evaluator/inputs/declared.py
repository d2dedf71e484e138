"""The built-in inputs and measures, read from `standards/inputs.yaml`."""

import re
from collections.abc import Iterator
from importlib.resources import files
from typing import Any

from ..reading.document import Node, parse_document
from ..units import UNITS
from .model import Input, Inputs, Measure, Option, Setting, Variant

GROUP_BAND = ("group_lowest_frequency", "group_highest_frequency")

_NUMBER_KEYS = ("default", "lowest", "highest")


def header_pattern(*names: str) -> str:
    """Matches the words of any of the names, as a header has them."""
    return "|".join(" ".join(re.findall(r"[^\W_]+", name.lower())) for name in names)


def _input(key: str, node: Node, **fixed: Any) -> Input:
    unit = UNITS[node.text_of("unit")]
    keys: dict[str, Any] = {
        "key": key,
        "column": key,
        "in_file": (key,),
        "headers": header_pattern(key, node["title"].text),
        "dimensions": () if node.text_of("type") in ("choice", "flag") else (unit.dimension,),
        **{name: tuple(one) if isinstance(one, list) else one for name, one in node.value.items()},
        **{name: float(node[name].text) for name in _NUMBER_KEYS if name in node},
        "unit": unit,
        "options": tuple(
            Option(
                name,
                one["says"].text,
                one.text_of("flag", name.replace("-", "_")),
                one.texts("words"),
                one.value.get("is_rare", False),
            )
            for name, one in node.entries("options")
        ),
        "variants": tuple(Variant(name, **one.value) for name, one in node.entries("variants")),
    }
    return Input(**keys | fixed)


def _measures(document: Node) -> Iterator[tuple[str, Measure]]:
    for one in INPUTS.values():
        if one.is_numeric and not one.formula:
            yield one.column, Measure(one.title, one.unit, one.symbol, stated_by=one)
        if one.type == "band":
            for name, end in zip(one.band_columns, ("lowest", "highest"), strict=True):
                yield name, Measure(f"{end} {one.title} of the band", one.unit, stated_by=one)
    for name, end in zip(GROUP_BAND, ("lowest", "highest"), strict=True):
        yield name, Measure(f"{end} frequency of all the sources in the group", UNITS["MHz"])
    for name, node in document.entries("supplied"):
        yield name, Measure(node["title"].text, UNITS[node["unit"].text], node["symbol"].text)
    for name, node in document.entries("derived"):
        cases = node.members("cases") or [node]
        yield (
            name,
            Measure(
                node["title"].text,
                UNITS[node.text_of("unit")],
                node.text_of("symbol"),
                tuple((case.text_of("when"), case["formula"].text) for case in cases),
                setting=Setting(**node["setting"].value) if "setting" in node else None,
            ),
        )
    for name_form, title_form, symbol_form in (("{}",) * 3, ("peak_{}", "peak {}", "{}_peak")):
        for name, node in document.entries("predicted"):
            yield (
                name_form.format(name),
                Measure(
                    title_form.format(node["title"].text),
                    UNITS[node["unit"].text],
                    symbol_form.format(node["symbol"].text),
                    is_predicted=True,
                ),
            )


def _flags() -> Iterator[tuple[str, str]]:
    for one in INPUTS.values():
        yield from ((option.flag, option.says) for option in one.options)
        if one.type == "flag":
            yield one.column, one.says or f"{one.key} is{{}} set"
        if one.flag_if_given:
            yield (
                one.flag_if_given,
                f"{one.in_file[0]} is{{}} stated" if one.type == "flag" else one.says,
            )


DECLARATION_TEXT = files("rfverdict.standards").joinpath("inputs.yaml").read_text("utf-8")
_DOCUMENT = parse_document(DECLARATION_TEXT, "standards/inputs.yaml")

INPUTS: Inputs = {key: _input(key, node) for key, node in _DOCUMENT.entries("inputs")}
USUAL_INPUTS: Inputs = {key: one for key, one in INPUTS.items() if not one.is_rare}
NAMED: Inputs = {
    key: _input(key, node, type="name", dimensions=(), is_rare=True)
    for key, node in _DOCUMENT.entries("named")
}
DEVICE_KEYS: Inputs = {**INPUTS, **NAMED}
MEASURES = dict(_measures(_DOCUMENT))
# Like later flags, these give way to a stored file's own names.
RARE_MEASURES = frozenset({*(INPUTS.keys() - USUAL_INPUTS.keys()), *_DOCUMENT["supplied"].value})
FLAGS = dict(_flags())  # the names for conditions, each with its sentence
RESERVED_FLAGS = _DOCUMENT.texts("reserved_flags")
LABELS = {key: node.text for key, node in _DOCUMENT.entries("labels")}
NOTHING: list[str] = _DOCUMENT["marks"].value["nothing"]
DITTO: list[str] = _DOCUMENT["marks"].value["ditto"]
PRODUCT_LABELS = _DOCUMENT.texts("product_labels")
SETTINGS = {name: one.setting for name, one in MEASURES.items() if one.setting}
PREDICTED = tuple(_DOCUMENT["predicted"].value)
OUTPUTS = tuple(one for one in INPUTS.values() if one.is_output)
READINGS = tuple(one for one in INPUTS.values() if one.is_reading)
(TOLERANCE,) = (one for one in INPUTS.values() if one.type == "tolerance")
