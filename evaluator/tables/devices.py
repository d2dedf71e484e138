"""A table as device descriptions, for the commands that take a device.

The cells go into the description as they were typed, and the reader of device files reads them.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import polars as pl

from ..devices.loader import description_from, read_device
from ..devices.model import Device
from ..devices.named import Lookups
from ..devices.printed import Printed
from ..devices.radios import loose_spelling
from ..errors import Fault, Faults, Location, RfverdictError, quoted
from ..grids.model import ROW
from ..inputs.declared import INPUTS
from ..inputs.values import read_value
from ..reading.document import LinedList, Node
from .body import only
from .members import labels
from .printed import printed_sums
from .rows import Rows
from .table import Piece, Read, TableFile

MOST_ROWS_AS_DEVICES = 5000
_LONGEST_NAME_CHARS = 150
_LONGEST_TITLE_CHARS = 40

# The explanation of a table says what was taken for the situation, stated or not.
_UNSTATED = {
    declared: declared.options[0].name if declared.options else "false"
    for declared in INPUTS.values()
    if not declared.is_numeric
}


@dataclass(frozen=True)
class _Row:
    """`index` runs through all the tables."""

    index: int
    place: str
    location: Location
    device_name: str
    device_keys: dict[str, Any]
    transmitter: dict[str, Any]
    situation: dict[str, float]
    printed: list[Printed]


def whole_piece(file: TableFile) -> Piece:
    pieces, count = [], 0
    for piece in file.pieces():
        if (count := count + sum(block.height for _, block in piece)) > MOST_ROWS_AS_DEVICES:
            raise RfverdictError(
                f"more than {MOST_ROWS_AS_DEVICES} rows; use batch for this table",
                Location(file.file),
            )
        pieces.append(piece)
    if len(pieces) == 1:
        return pieces[0]
    return [(pieces[0][0][0], pl.concat([piece[0][1] for piece in pieces]))]


def row_faults(file: TableFile, read: Read) -> list[Fault]:
    return [
        file.with_remedy(
            Fault(read.reasons[index], rows.table.grid.location(rows.block[ROW][at] - 1)),
            rows.table,
        )
        for index, (rows, at) in enumerate(each_row(read))
        if read.reasons[index] and not read.members.withheld[index]
    ]


def each_row(read: Read) -> Iterator[tuple[Rows, int]]:
    return ((rows, at) for rows in read.parts for at in range(rows.block.height))


def table_devices(file: TableFile, read: Read) -> list[tuple[Device, list[int]]]:
    """One device for each name in the device column or, without that column, one for the file.

    Each comes with the indexes of its rows. Bad rows are left out.
    """
    members: dict[object, list[_Row]] = {}
    spellings: dict[str, list[str]] = {}
    names = [name for rows in read.parts for name in _names(rows)]
    printed = [some for rows in read.parts for some in rows.printed()]
    for index, (rows, at) in enumerate(each_row(read)):
        if read.reasons[index] or read.members.withheld[index]:
            continue
        grid, row = rows.table.grid, rows.block[ROW][at] - 1
        place = grid.full_place(row)
        place += f", column {at + 1}" if not rows.table.is_upright and rows.block.height > 1 else ""
        own = {"name": names[index][:_LONGEST_NAME_CHARS] or place}
        if radio := read.members.radios[index]:
            own["radio"] = _distinct(radio, spellings)
        key = read.members.devices[index]
        name = read.members.device_names[index] or (
            own["name"] if key is None else Path(file.file).stem
        )
        stated = rows.typed(at)
        typed = _UNSTATED | stated
        # Some rules tell an input that was left out from one that was stated as its default.
        device_keys, transmitter = description_from(
            {one: text for one, text in typed.items() if one in stated or not one.flag_if_given}
        )
        situation = {
            one.key: read_value(one, text).value
            for one, text in typed.items()
            if one.level == "device"
        }
        members.setdefault(index if key is None else key, []).append(
            _Row(
                index,
                place,
                grid.location(row),
                name,
                device_keys,
                own | transmitter,
                situation,
                printed[index],
            )
        )
    faults, devices = Faults(), []
    for own_rows in members.values():
        with faults.collecting():
            device = _device(own_rows, read.members.are_together, file.options.lookups)
            devices.append(
                (
                    _with_the_file(device, own_rows, file, read, len(members) == 1),
                    [one.index for one in own_rows],
                )
            )
    faults.raise_any()
    return devices


def _names(rows: Rows) -> list[str]:
    table = rows.table
    columns = [
        labels(table, rows.block, field).fill_null(
            labels(table, rows.block, field, from_above=True)
        )
        for field in ("name", "other_name", "radio")
    ]
    title = (
        table.title.rstrip(": ")
        if not table.is_upright and len(table.title) <= _LONGEST_TITLE_CHARS
        else ""
    )
    return [
        (name or title).replace("~~", "")
        for name in columns[0].fill_null(columns[1]).fill_null(_if_once(columns[2]))
    ]


def _if_once(radios: pl.Series) -> pl.Series:
    return only(radios.is_unique(), radios)


def _with_the_file(
    device: Device, rows: list[_Row], file: TableFile, read: Read, is_only: bool
) -> Device:
    printed = [
        replace(one, row=None if one.figure == "sum" else at)
        for at, row in enumerate(rows)
        for one in row.printed
    ]
    if is_only:
        printed += (
            one for part in read.parts for one in printed_sums(part.table, file.survey.decimals)
        )
        printed += file.survey.printed
    return replace(
        device,
        reading=file.account(read.doubts),
        printed=tuple(dict.fromkeys(printed)),
        printed_limits=tuple(file.survey.limits),
    )


def _distinct(radio: str, spellings: dict[str, list[str]]) -> str:
    """Batch keeps `LTE` and `lte` apart and adds them; a device needs distinct names."""
    alike = spellings.setdefault(loose_spelling(radio), [])
    if radio not in alike:
        alike.append(radio)
    return radio if radio == alike[0] else f"{radio} ({alike.index(radio) + 1})"


def _device(rows: list[_Row], are_together: bool, lookups: Lookups) -> Device:
    first = rows[0]
    transmitters = LinedList()
    taken = Counter(row.transmitter["name"] for row in rows)
    radios = {row.transmitter.get("radio") for row in rows}
    for row in rows:
        if differing := first.situation.items() ^ row.situation.items():
            raise RfverdictError(
                f"{min(differing)[0]} differs from {first.place} of the device "
                f"{quoted(first.device_name)}; make them agree, or use batch",
                row.location,
            )
        name = row.transmitter["name"]
        if taken[name] > 1 or ("radio" not in row.transmitter and name in radios):
            name += f" ({row.place})" if name != row.place else f" ({row.index + 1})"
        if row.location.line:
            transmitters.lines[len(transmitters)] = row.location.line
        transmitters.append(row.transmitter | {"name": name})
    in_all = {
        key: value
        for key, value in first.device_keys.items()
        if all(key in row.device_keys for row in rows)
    }
    description = {"name": first.device_name, **in_all, "transmitters": transmitters}
    if not are_together:
        description["simultaneous"] = []
    return read_device(Node(description, first.location), lookups=lookups)
