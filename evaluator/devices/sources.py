"""What the engine is given: columns of sources, and the groups that transmit together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array

_UNLESS_GIVEN = {"tune_up": 1.0, "cable_loss": 1.0, "duty_cycle": 1.0}


@dataclass(frozen=True)
class Sources:
    """One row a transmitter, keyed and in the units of `physics.MEASURES` and `physics.FLAGS`.

    NaN means "not given". A column with no dimensions holds for every row.
    """

    count: int
    columns: Mapping[str, Array]

    def __getitem__(self, name: str) -> Array:
        if name in self.columns:
            return self.columns[name]
        if name == "scheduled":
            return np.asarray(~np.isnan(self["transmit_time"]))
        return np.asarray(_UNLESS_GIVEN.get(name, np.nan))

    def full(self, name: str) -> Array:
        return np.broadcast_to(self[name], self.count)

    def take(self, rows: Array) -> "Sources":
        taken = {name: take(column, rows) for name, column in self.columns.items()}
        return Sources(len(rows), taken)

    def between(self, rows: slice) -> "Sources":
        kept = {name: one[rows] if one.ndim else one for name, one in self.columns.items()}
        return Sources(len(range(self.count)[rows]), kept)

    def followed_by(self, other: "Sources") -> "Sources":
        columns = {
            name: column
            if not column.ndim and column is other[name]
            else np.concatenate((self.full(name), other.full(name)))
            for name, column in self.columns.items()
        }
        return Sources(self.count + other.count, columns)

    def replace(self, **columns: Array) -> "Sources":
        return Sources(self.count, {**self.columns, **columns})


def take(column: Array, rows: Array) -> Array:
    return column.take(rows, axis=-1) if column.ndim else column


def situation_flags(
    exposure: ArrayLike = "general",
    body_part: ArrayLike = "head-trunk",
    fixed: ArrayLike = False,
    ground_reflection: ArrayLike = False,
) -> dict[str, Array]:
    flags = {
        "general": np.asarray(exposure) == "general",
        "occupational": np.asarray(exposure) == "occupational",
        "head_trunk": np.asarray(body_part) == "head-trunk",
        "limb": np.asarray(body_part) == "limb",
        "implant": np.asarray(body_part) == "implant",
        "fixed": fixed,
        "ground_reflection": ground_reflection,
    }
    return {name: np.asarray(flag, dtype=bool) for name, flag in flags.items()}


@dataclass(frozen=True)
class Groups:
    """Sources belong to radios, and radios to groups: one `member_*` entry a membership."""

    radio_of_source: Array
    member_group: Array
    member_radio: Array
    count: int

    @classmethod
    def of(cls, radio_of_source: Array, groups: Sequence[Sequence[int]]) -> "Groups":
        member_group = np.repeat(np.arange(len(groups)), [len(group) for group in groups] or 0)
        member_radio = np.array([radio for group in groups for radio in group], dtype=np.intp)
        return cls(radio_of_source, member_group, member_radio, len(groups))

    @property
    def radio_count(self) -> int:
        return int(self.radio_of_source.max()) + 1

    def repeated(self, copies: int) -> "Groups":
        """The groups of that many independent copies of the sources, laid end to end."""
        copy = np.arange(copies)[:, np.newaxis]
        return Groups(
            (self.radio_of_source + copy * self.radio_count).ravel(),
            (self.member_group + copy * self.count).ravel(),
            (self.member_radio + copy * self.radio_count).ravel(),
            self.count * copies,
        )

    def radios_in(self, group: int) -> Array:
        return np.asarray(self.member_radio[self.member_group == group])


PROBE_POWER_W = 0.05


def plain_sources(
    frequency_mhz: Array,
    distance_m: Array | float,
    exposure: str = "general",
    body_part: str = "head-trunk",
) -> Sources:
    """Isotropic sources of one power in a fixed installation, which every rule set covers."""
    return Sources(
        len(frequency_mhz),
        {
            "lowest_frequency": frequency_mhz,
            "highest_frequency": frequency_mhz,
            "distance": np.asarray(distance_m, dtype=float),
            "stated_power": np.asarray(PROBE_POWER_W),
            "gain": np.asarray(1.0),
            **situation_flags(exposure, body_part, fixed=True),
        },
    )
