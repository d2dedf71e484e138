"""Many devices in one set of columns, so that one evaluation judges them all."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np

from ..arrays import Array, either
from ..devices.groups import Groups
from ..devices.loader import description_from
from ..devices.model import Device
from ..devices.reader import Given, problems, sources_from
from ..devices.sources import Sources
from ..figures import number
from ..inputs.declared import INPUTS
from ..inputs.model import Input, Inputs
from ..units import UNITS, symbols_of

TYPED_DIGITS = 4
MOST_DIGITS = 8


@dataclass(frozen=True)
class Fleet:
    """The sources of each device stand together, and devices are numbered from 0."""

    sources: Sources
    groups: Groups
    device_of_source: Array

    @classmethod
    def of(cls, devices: Sequence[Device], asks: Inputs) -> "Fleet":
        each = [one.groups for one in devices]
        radios = np.cumsum([0, *(one.radio_count for one in each)])
        groups = np.cumsum([0, *(one.count for one in each)])

        def joined(name: str, offsets: Array) -> Array:
            return np.concatenate([getattr(one, name) + offsets[at] for at, one in enumerate(each)])

        return cls(
            reduce(Sources.followed_by, (one.sources_for(asks) for one in devices)),
            Groups(
                joined("radio_of_source", radios),
                joined("member_group", groups),
                joined("member_radio", radios),
                int(groups[-1]),
            ),
            np.repeat(np.arange(len(devices)), [len(one.transmitters) for one in devices]),
        )

    @cached_property
    def first_sources(self) -> Array:
        return np.flatnonzero(np.diff(self.device_of_source, prepend=-1))


@dataclass(frozen=True)
class Probes:
    """Made-up devices of one source, or of two that transmit together.

    `values` has a column for each input, in its own unit and NaN where it is left out. `width` is
    the top of each band over its bottom.
    """

    values: Mapping[str, Array]
    width: Array
    device_of_source: Array
    asks: Inputs

    @property
    def inputs(self) -> Inputs:
        return {key: one for key, one in {**INPUTS, **self.asks}.items() if key in self.values}

    @property
    def count(self) -> int:
        return int(self.device_of_source[-1]) + 1 if len(self.device_of_source) else 0

    @cached_property
    def _given(self) -> dict[str, Given]:
        inputs = self.inputs
        return {
            key: Given(column, rounded(column * self.width))
            if inputs[key].type == "band"
            else Given(column)
            for key, column in self.values.items()
        }

    @cached_property
    def fleet(self) -> Fleet:
        rows = np.arange(len(self.device_of_source))
        return Fleet(
            sources_from(len(rows), self._given, self.asks),
            Groups.by_device(self.device_of_source, rows),
            self.device_of_source,
        )

    def where(self, is_kept: Array) -> "Probes":
        return self.take(np.flatnonzero(is_kept))

    def take(self, devices: Array) -> "Probes":
        """These devices, in this order."""
        first, end = (
            np.searchsorted(self.device_of_source, devices, side) for side in ("left", "right")
        )
        counts = end - first
        rows = np.arange(counts.sum()) + np.repeat(first - (np.cumsum(counts) - counts), counts)
        return self.of_rows(rows, np.repeat(np.arange(len(devices)), counts))

    def of_rows(self, rows: Array, device_of_source: Array) -> "Probes":
        values = {key: column[rows] for key, column in self.values.items()}
        return Probes(values, self.width[rows], device_of_source, self.asks)

    def followed_by(self, other: "Probes") -> "Probes":
        return Probes(
            {key: np.append(one, other.values[key]) for key, one in self.values.items()},
            np.append(self.width, other.width),
            np.append(self.device_of_source, other.device_of_source + self.count),
            self.asks,
        )

    def scaled(self, factor: Array, digits: int = 0) -> "Probes":
        """With the powers, readings and SAR of each source that many times as high, as powers."""
        values = dict(self.values)
        for key, declared in self.inputs.items():
            if declared.power_exponent:
                scaled = values[key] * factor**declared.power_exponent
                values[key] = rounded(scaled, digits) if digits else scaled
        return replace(self, values=values)

    def as_typed(self) -> "Probes":
        """With only the digits that a description shows, and without devices that are refused."""
        inputs = self.inputs
        typed = replace(
            self,
            values={
                key: rounded(column) if inputs[key].unit.symbol else column
                for key, column in self.values.items()
            },
        )
        return typed.where(typed.is_accepted)

    @property
    def is_accepted(self) -> Array:
        """For each device, whether the device reader would take it."""
        inputs = self.inputs
        outside = (
            np.asarray((column < inputs[key].lowest) | (column > inputs[key].highest))
            for key, column in self.values.items()
            if inputs[key].is_numeric
        )
        refused = reduce(either, (*outside, *(one.rows for one in problems(self._given))))
        of_sources = np.broadcast_to(refused, len(self.width))
        return np.asarray(np.bincount(self.device_of_source, of_sources, self.count) == 0)

    def apart(self) -> "Probes":
        """Each source as a device of its own, at the bottom of its band."""
        rows = np.arange(len(self.width))
        return replace(self, width=np.ones(len(rows)), device_of_source=rows)

    def without(self, keys: Iterable[str], devices: Array) -> "Probes":
        """With these inputs left out, in the devices that are flagged."""
        rows = devices[self.device_of_source]
        emptied = {key: np.where(rows, np.nan, self.values[key]) for key in keys}
        return replace(self, values={**self.values, **emptied})

    @cached_property
    def complexity(self) -> Array:
        """For each device, about how much there is to type."""
        stated = sum(~np.isnan(one) for one in self.values.values()) + 2 * (self.width > 1)
        return np.bincount(self.device_of_source, stated, self.count)

    def texts(self, row: int) -> dict[Input, Any]:
        """What a source states, by input."""
        inputs = self.inputs
        return {
            inputs[key]: _typed(inputs[key], column[row], self.width[row])
            for key, column in self.values.items()
            if not np.isnan(column[row])
        }

    def description(self, device: int) -> dict[str, Any]:
        """As the keys of a device file."""
        rows = np.flatnonzero(self.device_of_source == device).tolist()
        own, transmitters = zip(*(description_from(self.texts(row)) for row in rows), strict=True)
        return {**own[0], "transmitters": list(transmitters)}


def rounded(values: Array, digits: int = TYPED_DIGITS) -> Array:
    with np.errstate(all="ignore"):
        places = np.nan_to_num(digits - 1 - np.floor(np.log10(abs(values))), posinf=0, neginf=0)
        # Dividing by a whole power of ten gives the very number that its digits would.
        up, down = 10 ** np.maximum(places, 0), 10 ** np.maximum(-places, 0)
        return np.asarray(np.round(values * up / down) * down / up)


def _typed(declared: Input, value: float, width: float) -> str | bool:
    if not declared.is_numeric:
        return declared.options[int(value)].name if declared.options else bool(value)
    si = value * declared.unit.si_factor
    units = [UNITS[symbol] for symbol in symbols_of(declared.dimensions[0])]
    if declared.unit.symbol:  # the largest metric unit that leaves a whole digit
        units = [
            one
            for one in units
            if one.decibels_per_decade is None
            and (np.log10(one.si_factor / declared.unit.si_factor).round(6) % 1 == 0)
        ]
        units.sort(
            key=lambda one: (abs(si) < one.si_factor, abs(np.log(abs(si or 1) / one.si_factor)))
        )
    ends = (si, float(rounded(np.asarray(value * width))) * declared.unit.si_factor)
    shown = (
        number(units[0].from_si(one), MOST_DIGITS) for one in ends[: 1 + (declared.type == "band")]
    )
    return f"{'-'.join(dict.fromkeys(shown))} {units[0].symbol}".strip()
