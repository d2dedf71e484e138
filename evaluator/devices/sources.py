"""What the engine is given: columns of sources."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from ..arrays import UNKNOWN_COLUMN, Array, either
from ..inputs.declared import INPUTS
from ..inputs.model import Input


@dataclass(frozen=True)
class Sources:
    """One row a transmitter, with a column for each stated measure, flag and fact.

    NaN means "not given". A column with no dimensions holds for every row.
    """

    count: int
    columns: Mapping[str, Array] = field(hash=False)

    def __getitem__(self, name: str) -> Array:
        return self.columns.get(name, UNKNOWN_COLUMN)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sources) and all(
            np.array_equal(self.full(name), other.full(name), equal_nan=True)
            for name in {*self.columns, *other.columns}
        )

    def states_any(self, inputs: Iterable[Input]) -> Array:
        return reduce(
            either, (np.asarray(~np.isnan(self[one.column])) for one in inputs), np.asarray(False)
        )

    def full(self, name: str) -> Array:
        return np.broadcast_to(self[name], self.count)

    def take(self, rows: Array) -> "Sources":
        taken = {name: one.take(rows) if one.ndim else one for name, one in self.columns.items()}
        return Sources(len(rows), taken)

    def between(self, rows: slice) -> "Sources":
        kept = {name: one[rows] if one.ndim else one for name, one in self.columns.items()}
        return Sources(len(range(self.count)[rows]), kept)

    def followed_by(self, other: "Sources") -> "Sources":
        columns = {
            name: self[name]
            if not self[name].ndim and self[name] is other[name]
            else np.concatenate((self.full(name), other.full(name)))
            for name in {**self.columns, **other.columns}
        }
        return Sources(self.count + other.count, columns)

    def replace(self, **columns: Array) -> "Sources":
        return Sources(self.count, {**self.columns, **columns})

    def choosing(self, key: str, name: str) -> "Sources":
        """With one option of a choice for every row."""
        return self.replace(
            **{one.flag: np.asarray(one.name == name) for one in INPUTS[key].options}
        )

    def chosen(self, key: str) -> str:
        """The option of a choice in the first row."""
        return next(one.name for one in INPUTS[key].options if self.full(one.flag)[0])
