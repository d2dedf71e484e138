"""A table as device descriptions, for the commands that take a device."""

import math
from collections import Counter
from pathlib import Path
from typing import Any

from ..devices.loader import loose_spelling, read_device
from ..devices.model import Device
from ..errors import Faults, Location, RfverdictError, quoted
from ..reading.document import LinedList, Node
from ..reading.schema import load_schema
from ..units import UNITS
from .fields import CONDUCTED_FIELDS
from .rows import Rows
from .sheets import ROW
from .table import TransmitterTable

MOST_ROWS_AS_DEVICES = 5000

# The key of a device file, the column it comes from, and the unit it is written in by default.
_TRANSMITTER_KEYS = (
    ("power", "stated_power", "dBm"),
    ("eirp", "stated_eirp", "dBm"),
    ("tune_up", "tune_up", "dB"),
    ("gain", "gain", "dBi"),
    ("cable_loss", "cable_loss", "dB"),
    ("duty_cycle", "duty_cycle", "%"),
    ("distance", "distance", "cm"),
    ("measured_sar", "measured_sar", "W/kg"),
)
_FACTORS = ("tune_up", "cable_loss", "duty_cycle")


def table_devices(table: TransmitterTable) -> list[Device]:
    """One device for each name in the device column or, without that column, one for the table."""
    faults = Faults()
    members: dict[object, list[tuple[int, str, dict[str, Any], dict[str, Any]]]] = {}
    spellings: dict[str, list[str]] = {}
    count = 0
    for rows in table.read():
        if (count := count + rows.block.height) > MOST_ROWS_AS_DEVICES:
            raise RfverdictError(
                f"more than {MOST_ROWS_AS_DEVICES} rows; use batch for this table",
                Location(table.file),
            )
        keys, names, modes, radios = (
            table.keys(rows.block, "device"),
            *(table.labels(rows.block, field) for field in ("device", "name", "radio")),
        )
        for at, (number, reason) in enumerate(zip(rows.block[ROW], rows.reasons, strict=True)):
            if reason:
                faults.add(reason, Location(table.file, number))
                continue
            transmitter = {
                "name": modes[at] or f"row {number}",
                **({"radio": radios[at]} if radios[at] else {}),
            }
            if radio := radios[at]:
                # Batch keeps `LTE` and `lte` apart and adds them; a device needs distinct names.
                alike = spellings.setdefault(loose_spelling(radio), [])
                alike += [radio] * (radio not in alike)
                transmitter["radio"] += f" ({alike.index(radio) + 1})" * (radio != alike[0])
            stands_alone = keys[at] is None and table.header.of("device")
            if stands_alone:
                table.tell(f"warning: row {number} names no device, so it stands alone")
            name = names[at] or (transmitter["name"] if stands_alone else Path(table.file).stem)
            members.setdefault(number if stands_alone else keys[at], []).append(
                (number, name, transmitter | _quantities(table, rows, at), _situation(rows, at))
            )
    faults.raise_any()
    devices = []
    for key, own in members.items():
        with faults.collecting():
            devices.append(_device(table.file, own, are_together=key is not None))
    faults.raise_any()
    return devices


def _written(si: float, symbol: str) -> str:
    number = UNITS[symbol].from_si(si)
    # The shortest spelling that is the same to within what comparisons count as equal.
    digits = next(
        n
        for n in (10, 17)
        if n == 17 or math.isclose(UNITS[symbol].to_si(float(f"{number:.{n}g}")), si, rel_tol=1e-14)
    )
    return (
        f"{round(number, 13) if UNITS[symbol].decibels_per_decade else number:.{digits}g} {symbol}"
    )


def _quantities(table: TransmitterTable, rows: Rows, at: int) -> dict[str, Any]:
    def value(column: str) -> float:
        return float(rows.sources.full(column)[at])

    ends = dict.fromkeys(f"{value(end):.15g}" for end in ("lowest_frequency", "highest_frequency"))
    keys: dict[str, Any] = {"frequency": f"{'-'.join(ends)} MHz"}
    for key, column, symbol in _TRANSMITTER_KEYS:
        fields = CONDUCTED_FIELDS if key == "power" else () if key == "tune_up" else (key,)
        units = [one.unit.symbol for field in fields for one in table.header.of(field) if one.unit]
        if not math.isnan(value(column)) and not (key in _FACTORS and value(column) == 1):
            keys[key] = _written(value(column), units[0] if units else symbol)
    if not math.isnan(value("transmit_time")):
        keys["schedule"] = {
            key: f"{value(f'{key}_time'):.15g} min" for key in ("transmit", "receive")
        }
    return keys


def _situation(rows: Rows, at: int) -> dict[str, Any]:
    situation: dict[str, Any] = {}
    for key in ("exposure", "body_part"):
        options = load_schema("device")["properties"][key]["enum"]
        situation[key] = next(
            one for one in options if rows.sources.full(one.replace("-", "_"))[at]
        )
    situation |= {key: bool(rows.sources.full(key)[at]) for key in ("fixed", "ground_reflection")}
    if not math.isnan(separation_m := float(rows.sources.full("antenna_separation")[at])):
        situation["antenna_separation"] = _written(separation_m, "cm")
    return situation


def _device(
    file: str, own: list[tuple[int, str, dict[str, Any], dict[str, Any]]], are_together: bool
) -> Device:
    first_row, name, _, situation = own[0]
    transmitters = LinedList()
    taken = Counter(transmitter["name"] for _, _, transmitter, _ in own)
    radios = {transmitter.get("radio") for _, _, transmitter, _ in own}
    for row, _, transmitter, its_situation in own:
        differing = [
            key
            for key in {*situation, *its_situation}
            if situation.get(key) != its_situation.get(key)
        ]
        if differing:
            raise RfverdictError(
                f"{min(differing)} differs from row {first_row} of the device "
                f"{quoted(name)}; make them agree, or use batch",
                Location(file, row),
            )
        if taken[transmitter["name"]] > 1 or (
            "radio" not in transmitter and transmitter["name"] in radios
        ):
            transmitter["name"] += f" (row {row})"
        transmitters.lines[len(transmitters)] = row
        transmitters.append(transmitter)
    description = {"name": name, **situation, "transmitters": transmitters}
    return read_device(
        Node(
            description if are_together else description | {"simultaneous": []},
            Location(file, first_row),
        )
    )
