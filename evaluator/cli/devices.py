"""Devices from files or flags, and the rule sets to judge them by."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from .options import Decorator, note, require_extra, stacked

if TYPE_CHECKING:
    from ..devices.model import Device
    from ..results.model import Result
    from ..rules.catalog import Catalog
    from ..tables.table import TransmitterTable

DEFAULT_RULES = ("fcc",)
OWN_OR_DEFAULT = f"the device's own, or else {DEFAULT_RULES[0]}"
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")

_TABLE_OPTIONS = ("columns", "sheet", "device")
_TRANSMITTER_FLAGS = {
    "frequency": "One frequency or a band, such as 2412-2462MHz.",
    "power": "Conducted power, such as 20dBm.",
    "eirp": "EIRP, instead of --power.",
    "erp": "ERP, instead of --power.",
    "gain": "Antenna gain, such as 2dBi.",
    "tune_up": "Power tolerance, such as 1dB.",
    "cable_loss": "Such as 0.5dB.",
    "duty_cycle": "Such as 50%.",
}
_DEVICE_FLAGS = {
    "distance": "Separation from a person, such as 20cm.",
    "exposure": "general (default) or occupational.",
    "body_part": "head-trunk (default), limb or implant.",
}
_DEVICE_SWITCHES = {
    "fixed": "A fixed installation.",
    "ground_reflection": "Apply the rule set's reflection factor.",
}


def _flag(key: str) -> str:
    return "--column" if key == "columns" else f"--{key.replace('_', '-')}"


description_flags: Decorator = stacked(
    *(
        click.option(_flag(key), metavar="VALUE", help=text)
        for key, text in (_TRANSMITTER_FLAGS | _DEVICE_FLAGS).items()
    ),
    *(click.option(_flag(key), is_flag=True, help=text) for key, text in _DEVICE_SWITCHES.items()),
)


table_options: Decorator = stacked(
    click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="HEADER=INPUT",
        help='For a table: what a column holds, such as "Pout=power_dbm", or "Vcc=none".',
    ),
    click.option("--sheet", metavar="NAME", help="For a workbook: the sheet to read."),
)
device_flags: Decorator = stacked(
    description_flags,
    table_options,
    click.option("--device", metavar="NAME", help="For a table: the one device to take."),
)


def _given(flags: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in flags.items() if value not in (None, False, ())}


def open_table(path: Path, flags: Mapping[str, Any]) -> TransmitterTable:
    require_extra("batch")
    from ..tables.table import TransmitterTable

    fills = {key: value for key, value in _given(flags).items() if key not in _TABLE_OPTIONS}
    return TransmitterTable(path, note, fills, flags.get("columns", ()), flags.get("sheet"))


def load_devices(paths: Iterable[Path], flags: Mapping[str, Any]) -> list[Device]:
    """Every file's devices or, with no file, the one that the flags describe."""
    files, faults = list(paths), Faults()
    if not files:
        return [_device_from_flags(_given(flags))]
    devices = []
    for path in files:
        with faults.collecting():
            devices += _devices_in(path, flags)
    faults.raise_any()
    return devices


def _devices_in(path: Path, flags: Mapping[str, Any]) -> list[Device]:
    from ..devices.loader import load_device

    if path.suffix.lower() not in TABLE_ENDINGS:
        if given := _given(flags):
            raise RfverdictError(
                f"{', '.join(map(_flag, given))} cannot be combined with a device file; "
                "put the value in the file",
                Location(str(path)),
            )
        return [load_device(path)]
    table = open_table(path, flags)
    from ..tables.devices import table_devices

    devices, wanted = table_devices(table), flags.get("device")
    chosen = [device for device in devices if not wanted or device.name.lower() == wanted.lower()]
    if not chosen:
        remedy = suggestion(str(wanted), (device.name for device in devices))
        raise RfverdictError(f"no device {quoted(wanted)}; {remedy}", Location(str(path)))
    return chosen


def load_one_device(path: Path | None, flags: Mapping[str, Any]) -> Device:
    devices = load_devices([path] if path else [], flags)
    if len(devices) > 1:
        raise RfverdictError(
            f"this table holds {len(devices)} devices; pick one, as in "
            f"--device {quoted(devices[0].name)}",
            Location(str(path)),
        )
    return devices[0]


def _device_from_flags(given: Mapping[str, Any]) -> Device:
    from ..devices.loader import read_device
    from ..reading.document import Node

    if not given or any(key in given for key in _TABLE_OPTIONS):
        raise click.UsageError("give a device file, or --frequency, --power, --gain and --distance")
    transmitter = {key: value for key, value in given.items() if key in _TRANSMITTER_FLAGS}
    device = {key: value for key, value in given.items() if key not in transmitter}
    description = {**device, "transmitters": [{"name": "transmitter", **transmitter}]}
    return read_device(Node(description, Location("command line")))


def evaluate_all(
    devices: Iterable[Device], rules: tuple[str, ...], catalog: Catalog, as_of: date
) -> list[Result]:
    from ..reading.document import Node
    from ..results.evaluate import evaluate

    faults = Faults()
    pairs = []
    for device in devices:
        named_at = Node(device.typed, device.location).location_of("rules")
        with faults.collecting(named_at if device.rules and not rules else None):
            rule_sets = catalog.load_all(rules or device.rules or DEFAULT_RULES, as_of)
            pairs += [(device, rule_set) for rule_set in rule_sets]
    faults.raise_any()
    return [evaluate(device, rule_set, as_of=as_of) for device, rule_set in pairs]


def exit_with_verdict(results: Iterable[Result]) -> None:
    from ..verdicts import worst_verdict

    click.get_current_context().exit(worst_verdict(one.verdict for one in results).exit_code)
