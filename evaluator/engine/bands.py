"""Cutting bands at edges, and folding the pieces back into the rows they came from."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..rules.numeric import EQUAL_WITHIN

BESIDE_AN_EDGE = 1e-9  # relative; well clear of what comparisons count as equal


@dataclass(frozen=True)
class Pieces:
    """The first `count` pieces are the lowest piece of each row; `extra_owner` owns the rest."""

    count: int
    extra_owner: Array
    low_mhz: Array
    high_mhz: Array

    @property
    def total(self) -> int:
        return self.count + len(self.extra_owner)

    def spread(self, column: Array) -> Array:
        """A value a row to a value a piece."""
        if not column.ndim or not len(self.extra_owner):
            return column
        return np.concatenate((column, column[self.extra_owner]))

    def fold(self, combine: np.ufunc, column: Array) -> Array:
        """A value a piece to a value a row."""
        if not column.ndim or not len(self.extra_owner):
            return column
        folded = column[: self.count].copy()
        combine.at(folded, self.extra_owner, column[self.count :])
        return folded

    def worst(self, score: Array) -> Array:
        """For each row, its first piece with the highest score."""
        best = self.fold(np.maximum, score)
        chosen = np.arange(self.count)
        extra = np.arange(self.count, self.total)
        wins = (score[extra] == best[self.extra_owner]) & (score[self.extra_owner] < score[extra])
        chosen[self.extra_owner[wins][::-1]] = extra[wins][::-1]
        return chosen

    def of_row(self, row: int) -> list[int]:
        first, last = np.searchsorted(self.extra_owner, (row, row + 1))
        return [row, *range(self.count + first, self.count + last)]


def cut(low_mhz: Array, high_mhz: Array, edges: Sequence[tuple[float, bool]]) -> Pieces:
    """Cut at each sorted edge, which goes with the piece below it if its flag is set."""
    borders = np.array(
        [at * (1 + (EQUAL_WITHIN if below else -EQUAL_WITHIN)) for at, below in edges]
    )
    crosses = np.zeros(len(low_mhz), dtype=bool)
    lowest_mhz, highest_mhz = low_mhz.min(initial=np.inf), high_mhz.max(initial=0)
    for border in borders[~((borders < lowest_mhz) | (borders >= highest_mhz))]:
        crosses |= (low_mhz <= border) & (high_mhz > border)
    rows = np.flatnonzero(crosses)
    if not len(rows):
        return Pieces(len(low_mhz), rows, low_mhz, high_mhz)
    ends = np.array([at if below else at * (1 - BESIDE_AN_EDGE) for at, below in edges])
    starts = np.array([at * (1 + BESIDE_AN_EDGE) if below else at for at, below in edges])
    first = np.searchsorted(borders, low_mhz[rows])
    counts = np.searchsorted(borders, high_mhz[rows]) - first
    owner = np.repeat(rows, counts)
    crossed = np.arange(len(owner)) + np.repeat(first - (np.cumsum(counts) - counts), counts)
    extra_high = np.minimum(np.append(ends, np.inf)[crossed + 1], high_mhz[owner])
    extra_low = np.minimum(starts[crossed], extra_high)
    high = np.concatenate((high_mhz, extra_high))
    high[rows] = np.maximum(ends[first], low_mhz[rows])
    return Pieces(len(low_mhz), owner, np.concatenate((low_mhz, extra_low)), high)
