"""What is in doubt in a device file, put right in its text before that is read."""

from typing import Any

from ..errors import Location, quoted
from ..inputs.declared import DITTO, INPUTS, NAMED, NOTHING
from ..reading.document import Node
from ..reading.doubts import Doubt, Doubts
from ..reading.quantities import without_footnotes
from .radios import loose_spelling

_NO_RADIO = set(map(loose_spelling, (*NOTHING, *DITTO, "tbd", "?")))
_NAME_KEYS = {one.in_file[-1] for one in NAMED.values()}
_FIGURE_KEYS = {one.in_file[0] for one in INPUTS.values() if one.is_numeric}


def settle(root: Node, doubts: Doubts) -> None:
    """Changes the values of `root`, which must be a copy."""
    if not isinstance(root.value, dict):
        return
    entries = [one for one in root.members("transmitters") if isinstance(one.value, dict)]
    for owner in (root, *entries):
        for key in _FIGURE_KEYS & owner.value.keys():
            owner.value[key] = _without_footnotes(owner.value[key], doubts)
    grouped = str(root.value.get("simultaneous", "")).casefold()
    unnamed = [
        one
        for one in entries
        if "radio" in one and loose_spelling(one.text_of("radio")) in _NO_RADIO
    ]
    unnamed = [one for one in unnamed if repr(one.text_of("radio").casefold()) not in grouped]
    if len(unnamed) > 1 and doubts.holds(
        _no_radio(unnamed[0].text_of("radio"), unnamed[0].location_of("radio"))
    ):
        for entry in unnamed:
            del entry.value["radio"]


def _no_radio(name: str, location: Location) -> Doubt:
    return Doubt(
        "no-radio",
        f"{quoted(name)} names no radio, so those that have it do not take turns",
        location,
    )


def _without_footnotes(value: Any, doubts: Doubts) -> Any:
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            if key not in _NAME_KEYS:
                value[key] = _without_footnotes(value[key], doubts)
    elif isinstance(value, str) and (plain := without_footnotes(value)) not in (value.strip(), ""):
        doubts.guess(f"{quoted(value)} means {plain}")
        return plain
    return value
