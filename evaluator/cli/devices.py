"""Devices from files or flags, and the rule sets to judge them by."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import Faults, Location, RfverdictError
from .options import Decorator, stacked

if TYPE_CHECKING:
    from ..devices.model import Device
    from ..results.model import Result
    from ..rules.catalog import Catalog

DEFAULT_RULES = ("fcc",)
OWN_OR_DEFAULT = f"the device's own, or else {DEFAULT_RULES[0]}"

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
    return f"--{key.replace('_', '-')}"


device_flags: Decorator = stacked(
    *(
        click.option(_flag(key), metavar="VALUE", help=text)
        for key, text in (_TRANSMITTER_FLAGS | _DEVICE_FLAGS).items()
    ),
    *(click.option(_flag(key), is_flag=True, help=text) for key, text in _DEVICE_SWITCHES.items()),
)


def given_flags(flags: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in flags.items() if value not in (None, False, ())}


def load_devices(paths: Iterable[Path], flags: Mapping[str, Any]) -> list[Device]:
    """Every file's devices or, with no file, the one that the flags describe."""
    from ..devices.loader import load_device

    given = given_flags(flags)
    files = list(paths)
    if not files:
        return [_device_from_flags(given)]
    faults = Faults()
    devices = []
    for path in files:
        with faults.collecting():
            if given:
                raise RfverdictError(
                    f"{', '.join(map(_flag, given))} cannot be combined with a device file; "
                    "put the value in the file",
                    Location(str(path)),
                )
            devices.append(load_device(path))
    faults.raise_any()
    return devices


def load_one_device(path: Path | None, flags: Mapping[str, Any]) -> Device:
    devices = load_devices([path] if path else [], flags)
    return devices[0]


def _device_from_flags(given: Mapping[str, Any]) -> Device:
    from ..devices.loader import read_device
    from ..reading.document import Node

    if not given:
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
        rule_sets = {}
        named_at = Node(device.typed, device.location).location_of("rules")
        for name in rules or device.rules or DEFAULT_RULES:
            with faults.collecting(named_at if device.rules and not rules else None):
                rule_sets[catalog.resolve(name, as_of)] = catalog.load(name, as_of)
        pairs += [(device, rule_set) for rule_set in rule_sets.values()]
    faults.raise_any()
    return [evaluate(device, rule_set, as_of=as_of) for device, rule_set in pairs]


def exit_with_verdict(results: Iterable[Result]) -> None:
    from ..verdicts import worst_verdict

    click.get_current_context().exit(worst_verdict(one.verdict for one in results).exit_code)
