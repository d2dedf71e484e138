"""Devices from files or flags, and the rule sets to judge them by."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from .flags import COMMAND_LINE, flag_of, given_flags, typed_inputs
from .options import note, require_extra

if TYPE_CHECKING:
    from ..devices.model import Device
    from ..inputs.model import Inputs
    from ..results.model import Result
    from ..rules.catalog import Catalog
    from ..tables.table import TransmitterTable

DEFAULT_RULES = ("fcc",)
OWN_OR_DEFAULT = f"the device's own, or else {DEFAULT_RULES[0]}"
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def asks_of(rules: tuple[str, ...], catalog: Catalog, as_of: date) -> Inputs:
    from ..inputs.facts import merged_asks

    return merged_asks(one.asks for one in catalog.load_all(rules or DEFAULT_RULES, as_of))


def open_table(path: Path, flags: Mapping[str, Any], asks: Inputs) -> TransmitterTable:
    require_extra("batch")
    from ..tables.table import TransmitterTable

    return TransmitterTable(
        path, note, typed_inputs(flags, asks), asks, flags.get("column", ()), flags.get("sheet")
    )


def load_devices(
    paths: Iterable[Path], flags: Mapping[str, Any], asks: Callable[[], Inputs]
) -> list[Device]:
    """Every file's devices or, with no file, the one that the flags describe.

    Only a table needs `asks`: a device file names its facts itself, and perhaps its rule sets.
    """
    from ..devices.loader import with_facts

    files, faults = list(paths), Faults()
    devices = (
        []
        if files
        else [with_facts(_device_from_flags(given_flags(flags)), flags["fact"], COMMAND_LINE)]
    )
    for path in files:
        with faults.collecting():
            is_table = path.suffix.lower() in TABLE_ENDINGS
            devices += (
                _table_devices(path, flags, asks()) if is_table else [_file_device(path, flags)]
            )
    faults.raise_any()
    return devices


def _file_device(path: Path, flags: Mapping[str, Any]) -> Device:
    from ..devices.loader import load_device, with_facts

    if given := [key for key in given_flags(flags) if key != "fact"]:
        raise RfverdictError(
            f"{', '.join(map(flag_of, given))} cannot be combined with a device file; "
            "put the value in the file",
            Location(str(path)),
        )
    return with_facts(load_device(path), flags.get("fact", {}), COMMAND_LINE)


def _table_devices(path: Path, flags: Mapping[str, Any], asks: Inputs) -> list[Device]:
    table = open_table(path, flags, asks)
    from ..devices.loader import with_facts
    from ..inputs.facts import fact_key
    from ..tables.devices import table_devices

    devices, wanted = table_devices(table), flags.get("device")
    chosen = [device for device in devices if not wanted or device.name.lower() == wanted.lower()]
    if not chosen:
        remedy = suggestion(str(wanted), (device.name for device in devices))
        raise RfverdictError(f"no device {quoted(wanted)}; {remedy}", Location(str(path)))
    unasked = {
        name: text for name, text in flags.get("fact", {}).items() if fact_key(name) not in asks
    }
    return [with_facts(device, unasked, COMMAND_LINE) for device in chosen]


def evaluate_files(
    paths: Sequence[Path],
    flags: Mapping[str, Any],
    rules: tuple[str, ...],
    catalog: Catalog,
    as_of: date,
    only_one: bool = False,
) -> list[Result]:
    """Each device under each rule set."""
    from ..reading.document import Node
    from ..results.evaluate import evaluate_under

    devices = load_devices(paths, flags, lambda: asks_of(rules, catalog, as_of))
    if only_one and len(devices) > 1:
        raise RfverdictError(
            f"this table holds {len(devices)} devices; pick one, as in "
            f"--device {quoted(devices[0].name)}",
            Location(str(paths[0])),
        )
    faults = Faults()
    results = []
    for device in devices:
        named_at = Node(device.typed, device.location).location_of("rules")
        with faults.collecting(named_at if device.rules and not rules else None):
            rule_sets = catalog.load_all(rules or device.rules or DEFAULT_RULES, as_of)
            results += evaluate_under(device, rule_sets, as_of)
    faults.raise_any()
    return results


def evaluate_one(
    path: Path | None,
    flags: Mapping[str, Any],
    rules: tuple[str, ...],
    catalog: Catalog,
    as_of: date,
) -> list[Result]:
    return evaluate_files([path] if path else [], flags, rules, catalog, as_of, only_one=True)


def _device_from_flags(given: Mapping[str, Any]) -> Device:
    from ..devices.loader import description_from, read_device
    from ..inputs.declared import INPUTS
    from ..reading.document import Node

    stated = {INPUTS[key]: value for key, value in given.items() if key in INPUTS}
    if not stated or given.keys() - {*INPUTS, "fact"}:
        raise click.UsageError("give a device file, or --frequency, --power, --gain and --distance")
    device, transmitter = description_from(stated)
    description = {**device, "transmitters": [{"name": "transmitter", **transmitter}]}
    return read_device(Node(description, COMMAND_LINE))


def exit_with_verdict(results: Iterable[Result]) -> None:
    from ..verdicts import worst_verdict

    click.get_current_context().exit(worst_verdict(one.verdict for one in results).exit_code)
