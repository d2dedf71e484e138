"""The form's fields and columns, from the declarations of the inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

import numpy as np

from ..figures import capitalised, number
from ..inputs.declared import DEVICE_KEYS, INPUTS, LABELS, NAMED
from ..inputs.facts import FACTS
from ..inputs.model import Input, Inputs
from ..reading.quantities import leading_unit
from ..rules.catalog import Catalog
from ..rules.names import Name, Names
from ..rules.numeric import calculated
from ..units import symbols_of

ANTENNAS = "antennas"


@dataclass(frozen=True)
class Field:
    """`path` is its place in a device file. `choices` and `suggested` go from value to words."""

    key: str
    path: tuple[str, ...]
    label: str
    help: str = ""
    example: str = ""
    units: tuple[str, ...] = ()
    choices: Mapping[str, str] = field(default_factory=dict)
    suggested: Mapping[str, str] = field(default_factory=dict)
    declared: Input | None = None

    @property
    def is_fact(self) -> bool:
        return self.path[0] == FACTS

    @property
    def takes_a_list(self) -> bool:
        return bool(self.declared and {"chains", ANTENNAS} & set(self.declared.forms))


Fields = Mapping[str, Field]

_MOST_NAMES_IN_A_MENU = 40
_MOST_COLUMNS_THAT_FIT = 8
_SHOWN_AT_MHZ = 146
_NAME = Field("name", ("name",), "Name", "A name that no other transmitter has.")
_RADIO = Field(
    "radio", ("radio",), "Radio", "Modes of one radio take turns. Empty: a radio of its own."
)
# How several gains combine. They stand beside the antennas, under the key of the gain.
_COMBINING = {"": "", "correlated": "Correlated", "uncorrelated": "Uncorrelated"}
OF_AN_ARRAY = {
    "combining": Field(
        "combining",
        ("gain", "combining"),
        "Combining",
        "For several gains: whether the antennas send the same signal.",
        choices=_COMBINING,
    ),
    "streams": Field(
        "streams", ("gain", "streams"), "Streams", "For several gains: the fewest spatial streams."
    ),
}


def field_of(declared: Input, names: Names | None = None) -> Field:
    label = declared.label or capitalised(declared.title)
    usual = leading_unit(declared.example)
    # A fact keeps its unit in its cell, since its column outlives the rule set that asked for it.
    units = (
        symbols_of(*declared.dimensions) if declared.is_numeric and declared.key in INPUTS else []
    )
    units = sorted(filter(None, units), key=lambda one: not (usual and one == usual.symbol))
    choices, suggested = _choices(declared), dict(declared.suggested)
    if names and declared.among:
        listed = {one.name: _figure_text(one) for one in names.listed(declared)}
        if len(listed) <= _MOST_NAMES_IN_A_MENU:
            choices = {"": "", **{name: f"{name} ({text})" for name, text in listed.items()}}
        else:
            suggested = listed
    help_text = declared.hint + " Put ; between chains or antennas." * bool(
        {"chains", ANTENNAS} & set(declared.forms)
    )
    return Field(
        declared.key,
        declared.in_file,
        label,
        help_text,
        declared.example,
        tuple(units),
        choices,
        suggested,
        declared,
    )


def _choices(declared: Input) -> dict[str, str]:
    if declared.options:  # the first is the default, and so needs no value
        words = [
            one.name.replace("head-trunk", "head or trunk").capitalize() for one in declared.options
        ]
        return dict(zip(("", *(one.name for one in declared.options[1:])), words, strict=True))
    if declared.type != "flag":
        return {}
    may_be_open = declared.flag_if_given or declared.may_be_unknown
    return (
        {"": "Not stated", "true": "Yes", "false": "No"}
        if may_be_open
        else {"": "No", "true": "Yes"}
    )


def _figure_text(name: Name) -> str:
    if not name.unit:
        return name.figure
    value = calculated(name.figure, {"f": np.asarray(_SHOWN_AT_MHZ, dtype=float)})
    return f"{number(float(value), 2)} {name.unit} at {_SHOWN_AT_MHZ} MHz"


def unasked_fact(key: str) -> Field:
    """Of a file, and kept although no ticked rule set asks for it."""
    name = key.removeprefix(f"{FACTS}.")
    return Field(key, (FACTS, name), name, "No ticked rule set asks for this.")


def device_fields(asks: Inputs) -> Fields:
    own = (
        field_of(one) for one in (*INPUTS.values(), *asks.values()) if one.level != "transmitter"
    )
    labels = (Field(key, (key,), title) for key, title in LABELS.items())
    return {one.key: one for one in (Field("name", ("name",), "Name"), *own, *labels)}


def column_fields(asks: Inputs, names: Names | None) -> Fields:
    return {**_built_in_columns(names), **{key: field_of(one) for key, one in asks.items()}}


@lru_cache(maxsize=4)
def _built_in_columns(names: Names | None) -> Fields:
    """A name stands beside the figure that it stands for."""

    def in_order() -> Iterator[Field]:
        yield from (_NAME, _RADIO)
        for declared in (one for one in INPUTS.values() if one.level != "device"):
            before = (
                one
                for one in NAMED.values()
                if declared.key in (one.stands_for, *INPUTS[one.stands_for].needs)
            )
            yield from (field_of(one, names) for one in before)
            yield field_of(declared)
            yield from OF_AN_ARRAY.values() if ANTENNAS in declared.forms else ()

    return {one.key: one for one in in_order()}


def usual_columns(used: set[str]) -> set[str]:
    """Those of a results table, unless another column stands in their place."""
    known = [DEVICE_KEYS[key] for key in used if key in DEVICE_KEYS]
    replaced = {one.stands_for for one in known}
    if any(one.is_output or one.is_reading for one in known):
        replaced |= {key for key, one in INPUTS.items() if one.is_output}
    if any(one.is_reading for one in known):
        return {_NAME.key}
    usual = {
        key for key, one in INPUTS.items() if one.has_result_column and one.level == "transmitter"
    }
    wanted = {_NAME.key, _RADIO.key, *(usual - replaced)}
    return wanted if len(wanted | used) <= _MOST_COLUMNS_THAT_FIT else {_NAME.key}


@dataclass(frozen=True)
class Tick:
    name: str
    label: str
    title: str
    is_edition: bool


def rule_ticks(catalog: Catalog, ticked: list[str]) -> list[Tick]:
    """Each family, each edition of those that have several, and whatever else is ticked."""
    ticks = {}
    for family in catalog.families:
        editions = catalog.editions(family)
        newest = max(editions, key=lambda one: (not one.is_variant, one.first_day or date.min))
        is_built_in = any(one.id in catalog.built_in_ids for one in editions)
        label = newest.jurisdiction if is_built_in else f"{family} (yours)"
        ticks[family] = Tick(family, label, newest.title, False)
        ticks |= {
            one.id: Tick(one.id, one.id, one.title, True) for one in editions if len(editions) > 1
        }
    ticks |= {name: Tick(name, name, "", False) for name in ticked if name not in ticks}
    return sorted(ticks.values(), key=lambda one: one.label.lower())
