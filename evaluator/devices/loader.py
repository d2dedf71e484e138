"""Device files and mappings to checked devices, with every fault reported at once."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import Faults, Location, quoted, suggestion
from ..reading.document import LinedDict, LinedList, Node, parse_document, repeated_key_message
from ..reading.quantities import parse_non_negative, tidy
from ..reading.schema import check_shape
from ..reading.text import read_text
from .fields import Fields
from .model import Device, Transmitter
from .transmitter import read_transmitter

MOST_RADIOS_IN_GROUPS = 2000
MOST_RADIOS_IN_ONE_GROUP = 256

_CHOICE_KEYS = ("exposure", "body_part", "combining")
_SWITCH_KEYS = ("fixed", "ground_reflection")
SWITCH_WORDS = {"true": True, "yes": True, "false": False, "no": False}


def load_device(source: str | os.PathLike[str] | Mapping[str, Any]) -> Device:
    """Load a device from a YAML or JSON file, or from a mapping with the same keys."""
    if isinstance(source, Mapping):
        return read_device(Node(source, Location("device")))
    path = Path(source)
    faults = Faults()
    return read_device(parse_document(read_text(path), str(path), faults), path.stem, faults)


def read_device(
    document: Node, default_name: str = "Device", faults: Faults | None = None
) -> Device:
    faults = faults or Faults()
    root = Node(_with_plain_keys(document, faults), document.location)
    check_shape(root, "device", faults)
    fields = Fields(root, faults)
    distance_m = fields.read("distance", parse_non_negative, "length")
    separation_m = fields.read("antenna_separation", parse_non_negative, "length")
    entries = [entry for entry in root.members("transmitters") if isinstance(entry.value, dict)]
    without_distance = [entry for entry in entries if "distance" not in entry]
    if without_distance and "distance" not in root:
        faults.add(
            '"distance" is missing; give the smallest separation from a person, such as 20 cm',
            without_distance[0].location,
        )
    names = _names(entries, faults)
    radios = [entry.text_of("radio", name) for entry, name in zip(entries, names, strict=True)]
    _check_radios(entries, names, faults)
    _check_spellings(entries, faults)
    groups = _groups(root, dict(zip(names, radios, strict=True)), faults)
    transmitters: list[Transmitter | None] = [
        read_transmitter(Fields(entry, faults), name, radio, distance_m)
        for entry, name, radio in zip(entries, names, radios, strict=True)
    ]
    faults.raise_any()
    return Device(
        name=root.text_of("name", default_name),
        transmitters=tuple(filter(None, transmitters)),
        groups=groups,
        exposure=root.text_of("exposure", "general"),
        body_part=root.text_of("body_part", "head-trunk"),
        fixed=root.value.get("fixed", False),
        ground_reflection=root.value.get("ground_reflection", False),
        antenna_separation_m=separation_m,
        rules=tuple(",".join(root.texts("rules")).replace(",", " ").split()),
        location=root.location,
        typed=root.value,
    )


def _with_plain_keys(node: Node, faults: Faults, key: str = "", depth: int = 0) -> Any:
    """A copy in which `Duty Cycle`, `Occupational` and `yes` are spelt as the schema has them."""
    if depth > 6:  # deeper than any device key; the schema will refuse it
        return None
    if isinstance(node.value, Mapping):
        pairs = LinedDict()
        for typed_key, child in node.entries():
            plain = re.sub(r"[\s-]+", "_", str(typed_key).strip().lower())
            if plain in pairs:
                faults.add(repeated_key_message(plain, pairs.lines.get(plain)), child.location)
            pairs[plain] = _with_plain_keys(child, faults, plain, depth + 1)
            if child.location.line:
                pairs.lines[plain] = child.location.line
        return pairs
    if isinstance(node.value, list | tuple):
        items = LinedList()
        items.lines = getattr(node.value, "lines", {})
        items += (
            _with_plain_keys(node[at], faults, key, depth + 1) for at in range(len(node.value))
        )
        return items
    if isinstance(node.value, str) and key in _CHOICE_KEYS:
        return plain_choice(node.text)
    if isinstance(node.value, str) and key in _SWITCH_KEYS:
        return SWITCH_WORDS.get(node.text.lower(), node.value)
    return node.value


def plain_choice(text: str) -> str:
    return re.sub(r"[\s_/]+", "-", text.strip().lower())


def _names(entries: list[Node], faults: Faults) -> list[str]:
    names = [entry.text_of("name", f"transmitter {at}") for at, entry in enumerate(entries, 1)]
    seen: set[str] = set()
    for entry, name in zip(entries, names, strict=True):
        if name in seen:
            faults.add(
                f"two transmitters are named {quoted(name)}; give each its own name",
                entry.location_of("name"),
            )
        seen.add(name)
    return names


def _check_radios(entries: list[Node], names: list[str], faults: Faults) -> None:
    """Sharing a radio takes a transmitter out of the sums, so it must never happen by accident."""
    declared = {entry.text_of("radio") for entry in entries if "radio" in entry}
    for entry, name in zip(entries, names, strict=True):
        if "radio" not in entry and name in declared:
            faults.add(
                f"{quoted(name)} names both this transmitter and the radio of another; add "
                f'"radio: {name}" here if they take turns, or rename one',
                entry.location,
            )


def loose_spelling(radio: str) -> str:
    return tidy(radio).casefold().rstrip(".,;")


def _check_spellings(entries: list[Node], faults: Faults) -> None:
    """A mode under `LTE` would drop out of the groups that name `lte`."""
    spellings: dict[str, str] = {}
    for radio in (entry["radio"] for entry in entries if "radio" in entry):
        first = spellings.setdefault(loose_spelling(radio.text), radio.text)
        if first != radio.text:
            faults.add(
                f"the radio {quoted(radio.text)} is nearly {quoted(first)}; spell them alike, or "
                "give them distinct names",
                radio.location,
            )


def _groups(root: Node, radio_of: dict[str, str], faults: Faults) -> tuple[tuple[str, ...], ...]:
    radios = dict.fromkeys(radio_of.values())
    groups = [tuple(radios)]
    if "simultaneous" in root and isinstance(root["simultaneous"].value, list):
        listed = [group for group in root.members("simultaneous") if isinstance(group.value, list)]
        groups = [tuple(dict.fromkeys(one.text for one in group.members())) for group in listed]
        for member in (one for group in listed for one in group.members()):
            if member.text in radios:
                continue
            remedy = suggestion(member.text, radios) if len(faults.found) < 100 else "correct it"
            if member.text in radio_of:
                remedy = f"it is a mode of {quoted(radio_of[member.text])}, so name that radio"
            faults.add(f"simultaneous: no radio {quoted(member.text)}; {remedy}", member.location)
    together = {frozenset(group): group for group in groups if len(group) > 1}
    sizes = [len(group) for group in together]
    if max(sizes, default=0) > MOST_RADIOS_IN_ONE_GROUP or sum(sizes) > MOST_RADIOS_IN_GROUPS:
        faults.add(
            f"at most {MOST_RADIOS_IN_ONE_GROUP} radios may transmit together, and "
            f"{MOST_RADIOS_IN_GROUPS} be listed in all groups; gather modes under one "
            '"radio", or list smaller groups under "simultaneous"',
            root.location,
        )
    return tuple(together.values())
