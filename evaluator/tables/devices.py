"""A table as device descriptions, for the commands that take a device.

The cells go into the description as they were typed, and the reader of device files reads them.
"""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..devices.loader import description_from, read_device
from ..devices.model import Device
from ..devices.radios import loose_spelling
from ..errors import Faults, Location, RfverdictError, quoted
from ..inputs.declared import INPUTS
from ..inputs.values import read_value
from ..reading.document import LinedList, Node
from .sheets import ROW
from .table import TransmitterTable

MOST_ROWS_AS_DEVICES = 5000

# The explanation of a table says what was taken for the situation, stated or not.
_UNSTATED = {
    declared: declared.options[0].name if declared.options else "false"
    for declared in INPUTS.values()
    if not declared.is_numeric
}


@dataclass(frozen=True)
class _Row:
    number: int
    device_name: str
    device_keys: dict[str, Any]
    transmitter: dict[str, Any]
    situation: dict[str, float]


def table_devices(table: TransmitterTable) -> list[Device]:
    """One device for each name in the device column or, without that column, one for the table."""
    faults = Faults()
    members: dict[object, list[_Row]] = {}
    spellings: dict[str, list[str]] = {}
    count = 0
    for rows in table.read():
        if (count := count + rows.block.height) > MOST_ROWS_AS_DEVICES:
            raise RfverdictError(
                f"more than {MOST_ROWS_AS_DEVICES} rows; use batch for this table",
                Location(table.file),
            )
        keys = table.keys(rows.block, "device")
        names, modes, radios = (
            table.labels(rows.block, one) for one in ("device", "name", "radio")
        )
        for at, (number, reason) in enumerate(zip(rows.block[ROW], rows.reasons, strict=True)):
            if reason:
                faults.add(reason, Location(table.file, number))
                continue
            labels = {"name": modes[at] or f"row {number}"}
            if radios[at]:
                labels["radio"] = _distinct(radios[at], spellings)
            stands_alone = keys[at] is None and table.header.of("device")
            if stands_alone:
                table.tell(f"warning: row {number} names no device, so it stands alone")
            name = names[at] or (labels["name"] if stands_alone else Path(table.file).stem)
            stated = rows.typed(at)
            typed = _UNSTATED | stated
            # Some rules tell an input that was left out from one that was stated as its default.
            device_keys, transmitter = description_from(
                {one: text for one, text in typed.items() if one in stated or not one.flag_if_given}
            )
            situation = {
                declared.key: read_value(declared, text).value
                for declared, text in typed.items()
                if declared.level == "device"
            }
            members.setdefault(number if stands_alone else keys[at], []).append(
                _Row(number, name, device_keys, labels | transmitter, situation)
            )
    faults.raise_any()
    devices = []
    for key, own in members.items():
        with faults.collecting():
            devices.append(_device(table.file, own, are_together=key is not None))
    faults.raise_any()
    return devices


def _distinct(radio: str, spellings: dict[str, list[str]]) -> str:
    """Batch keeps `LTE` and `lte` apart and adds them; a device needs distinct names."""
    alike = spellings.setdefault(loose_spelling(radio), [])
    if radio not in alike:
        alike.append(radio)
    return radio if radio == alike[0] else f"{radio} ({alike.index(radio) + 1})"


def _device(file: str, rows: list[_Row], are_together: bool) -> Device:
    first = rows[0]
    transmitters = LinedList()
    taken = Counter(row.transmitter["name"] for row in rows)
    radios = {row.transmitter.get("radio") for row in rows}
    for row in rows:
        if differing := first.situation.items() ^ row.situation.items():
            raise RfverdictError(
                f"{min(differing)[0]} differs from row {first.number} of the device "
                f"{quoted(first.device_name)}; make them agree, or use batch",
                Location(file, row.number),
            )
        name = row.transmitter["name"]
        if taken[name] > 1 or ("radio" not in row.transmitter and name in radios):
            name += f" (row {row.number})"
        transmitters.lines[len(transmitters)] = row.number
        transmitters.append(row.transmitter | {"name": name})
    in_all = {
        key: value
        for key, value in first.device_keys.items()
        if all(key in row.device_keys for row in rows)
    }
    description = {"name": first.device_name, **in_all, "transmitters": transmitters}
    if not are_together:
        description["simultaneous"] = []
    return read_device(Node(description, Location(file, first.number)))
