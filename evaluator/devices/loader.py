"""Device files and mappings to checked devices, with every fault reported at once."""

import math
import os
import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import Faults, Location, RfverdictError, quoted
from ..inputs.declared import INPUTS
from ..inputs.facts import FACTS
from ..inputs.model import Input
from ..inputs.schema import MOST_TRANSMITTERS, device_schema
from ..inputs.values import SWITCH_WORDS, Reading, option_index, plain_choice, plain_key, read_value
from ..reading.account import Account
from ..reading.document import LinedDict, LinedList, Node, parse_document, repeated_key_message
from ..reading.doubts import Doubts
from ..reading.schema import check_shape
from ..reading.text import read_text
from ..rules.names import Names
from .doubted import settle
from .forms import read_node
from .masts import MOST_TRANSMITTERS_ON_A_MAST
from .model import Device, Fact, Transmitter
from .named import Lookups, Resolver, is_per_mhz
from .radios import names_and_radios, read_groups
from .reader import Given, excluded_message, problems, sources_from

_PARENTS = {one.in_file[0] for one in INPUTS.values() if one.in_file[1:]}


def load_device(
    source: str | os.PathLike[str] | Mapping[str, Any],
    *,
    rules_dir: str | os.PathLike[str] | None = None,
) -> Device:
    """Load a device from a YAML or JSON file, or from a mapping with the same keys.

    `rules_dir` may hold names of your own, under `names/`.
    """
    return load_reading(source, Doubts(), Lookups(Names(rules_dir)))


def load_reading(
    source: str | os.PathLike[str] | Mapping[str, Any], doubts: Doubts, lookups: Lookups
) -> Device:
    if isinstance(source, Mapping):
        return read_device(Node(source, Location("device")), doubts=doubts, lookups=lookups)
    path, faults = Path(source), Faults()
    document = parse_document(read_text(path), str(path), faults)
    return read_device(document, path.stem, faults, doubts, replace(lookups, folder=path.parent))


def read_device(
    document: Node,
    default_name: str = "Device",
    faults: Faults | None = None,
    doubts: Doubts | None = None,
    lookups: Lookups | None = None,
) -> Device:
    """With no `doubts` it is read to the letter, as what we wrote ourselves must be."""
    faults, lookups = faults or Faults(), lookups or Lookups()
    _check_length(document)
    root = Node(_with_plain_keys(document, faults), document.location)
    if doubts:
        settle(root, doubts)
    check_shape(root, device_schema(), faults)
    entries = [entry for entry in root.members("transmitters") if isinstance(entry.value, dict)]
    names = names_and_radios(entries, faults)
    simultaneous = read_groups(root, dict(names), faults)
    common = _readings(root, "device", faults)
    stated = [common | _readings(entry, "transmitter", faults) for entry in entries]
    resolver = Resolver(lookups, faults)
    resolved = [resolver.resolve(*pair) for pair in zip(entries, stated, strict=True)]
    for readings, key in product(stated, lookups.defaults):
        if all(INPUTS[own].column != key for own in readings):
            readings[key] = read_value(INPUTS[key], lookups.defaults[key])
    given = _as_columns(stated)
    for problem in problems(given) if entries else ():
        rows = np.flatnonzero(np.broadcast_to(problem.rows, len(entries)))
        # One key of the device would mend them all.
        for row in rows[:1] if problem.about and problem.about.level != "transmitter" else rows:
            faults.add(
                problem.message,
                entries[row].location_of(problem.about.in_file[0] if problem.about else ""),
            )
    if "observer" in root and len(entries) > MOST_TRANSMITTERS_ON_A_MAST:
        message = (
            f"with an observer, at most {MOST_TRANSMITTERS_ON_A_MAST} transmitters; list fewer"
        )
        faults.add(message, root.location_of("observer"))
    faults.raise_any()
    sources = sources_from(len(entries), given)
    if any(pattern for _, pattern in resolved):
        widths_deg = [
            pattern.vertical.beamwidth_deg(90) if pattern else math.nan for _, pattern in resolved
        ]
        sources = sources.replace(pattern_beamwidth=np.array(widths_deg))
    return Device(
        name=root.text_of("name", default_name),
        transmitters=tuple(
            Transmitter(
                name=name,
                radio=radio,
                facts=tuple((_facts(root) | _facts(entry)).values()),
                readings={key: one for key, one in readings.items() if one},
                names=named,
                pattern=pattern,
                typed=entry.value,
            )
            for (name, radio), entry, readings, (named, pattern) in zip(
                names, entries, stated, resolved, strict=True
            )
        ),
        sources=sources,
        files=tuple(resolver.files),
        simultaneous=simultaneous,
        rules=tuple(",".join(root.texts("rules")).replace(",", " ").split()),
        reading=Account("a device file", (), doubts.answered(), doubts.assumptions())
        if doubts and (doubts.met or doubts.guesses)
        else None,
        location=root.location,
        typed=root.value,
    )


def plain_description(document: Node) -> dict[str, Any]:
    """With its keys as the schema spells them. Only its shape is checked, and not its figures."""
    faults = Faults()
    _check_length(document)
    root = Node(_with_plain_keys(document, faults), document.location)
    check_shape(root, device_schema(), faults)
    faults.raise_any()
    return dict(root.value)


def _check_length(document: Node) -> None:
    """Ahead of the schema, which would first go through them all."""
    listed = document.value.get("transmitters") if isinstance(document.value, Mapping) else None
    if isinstance(listed, list | tuple) and len(listed) > MOST_TRANSMITTERS:
        raise RfverdictError(
            f"transmitters is longer than the limit of {MOST_TRANSMITTERS}; shorten or split it",
            document["transmitters"].location,
        )


def description_from(typed: Mapping[Input, object]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Values by input as the keys of a device and of a transmitter."""
    device: dict[str, Any] = {}
    transmitter: dict[str, Any] = {}
    for declared, value in typed.items():
        owner = device if declared.level == "device" else transmitter
        for parent in declared.in_file[:-1]:
            owner = owner.setdefault(parent, {})
            if not isinstance(owner, dict):
                raise RfverdictError(excluded_message(declared, INPUTS[parent]))
        owner[declared.in_file[-1]] = value
    return device, transmitter


def with_facts(device: Device, facts: Mapping[str, str], location: Location) -> Device:
    """With further facts for all its transmitters. They never overrule the device's own."""
    if not facts:
        return device
    more = tuple(Fact(name, text, location) for name, text in facts.items())
    for own in (fact for one in device.transmitters for fact in one.facts if fact.name in facts):
        raise RfverdictError(
            f"{quoted(own.name)} is given here and on the {location}; keep one", own.location
        )
    return replace(
        device,
        transmitters=tuple(replace(one, facts=one.facts + more) for one in device.transmitters),
        typed={**device.typed, FACTS: {**device.typed.get(FACTS, {}), **facts}},
    )


def _readings(owner: Node, level: str, faults: Faults) -> dict[str, Reading | None]:
    """What is stated at one level; None for what cannot be read."""
    readings = {}
    for key, declared in INPUTS.items():
        first, *inner = declared.in_file
        if declared.level in (level, "either") and first in owner:
            if inner and inner[0] in owner[first]:
                readings[key] = read_node(declared, owner[first][inner[0]], faults)
            elif is_per_mhz(declared, owner[first]):
                continue  # read once the band is known
            elif not (inner or (first in _PARENTS and isinstance(owner[first].value, Mapping))):
                readings[key] = read_node(declared, owner[first], faults)
    return readings


def _as_columns(stated: list[dict[str, Reading | None]]) -> dict[str, Given]:
    given = {}
    for key in {key for readings in stated for key in readings}:
        column = [readings.get(key) or Reading(math.nan) for readings in stated]
        given[key] = Given(
            np.array([one.value for one in column]),
            np.array([one.extra for one in column]),
            np.array([key in readings and readings[key] is None for readings in stated]),
        )
    return given


def _facts(owner: Node) -> dict[str, Fact]:
    return {name: Fact(name, node.text, node.location) for name, node in owner.entries(FACTS)}


def _with_plain_keys(node: Node, faults: Faults, key: str = "", depth: int = 0) -> Any:
    """A copy in which `Duty Cycle`, `Occupational` and `yes` are spelt as the schema has them."""
    if depth > 6:  # deeper than any device key; the schema will refuse it
        return None
    if isinstance(node.value, Mapping):
        pairs = LinedDict()
        for typed_key, child in node.entries():
            plain = re.sub(
                r"^([0-9]+)_?(?=[a-z])", r"\1 ", plain_key(str(typed_key))
            )  # as in "1 g"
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
    return _plain_word(key, node.value) if isinstance(node.value, str) else node.value


def _plain_word(key: str, text: str) -> str | bool:
    declared = INPUTS.get(key)
    if declared and declared.type == "flag":
        return SWITCH_WORDS.get(text.strip().lower(), text)
    if declared and (at := option_index(declared, text)) is not None:
        return declared.options[at].name
    return plain_choice(text) if key == "combining" else text
