"""The names of a device's transmitters and radios, and which radios transmit together."""

from ..errors import Faults, quoted, suggestion
from ..reading.document import Node
from ..reading.quantities import tidy

MOST_RADIOS_IN_GROUPS = 2000
MOST_RADIOS_IN_ONE_GROUP = 256


def names_and_radios(entries: list[Node], faults: Faults) -> list[tuple[str, str]]:
    names = _names(entries, faults)
    _check_radios(entries, names, faults)
    _check_spellings(entries, faults)
    return [
        (name, entry.text_of("radio", name)) for entry, name in zip(entries, names, strict=True)
    ]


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


def read_groups(
    root: Node, radio_of: dict[str, str], faults: Faults
) -> tuple[tuple[str, ...], ...]:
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
