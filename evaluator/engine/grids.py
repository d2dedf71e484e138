"""Two-way grids with a declared interpolation."""

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..rules.model import Axis, Grid
from ..rules.numeric import EQUAL_WITHIN


def lower_index(axis: Axis, position: Array) -> Array:
    """The first of the two neighbouring points that a position is read from."""
    after = np.searchsorted(axis.points, position * (1 + EQUAL_WITHIN), side="right")
    return np.asarray(np.clip(after - 1, 0, len(axis.points) - 2))


def read_grid(grid: Grid, row_position: Array, column_position: Array) -> Array:
    """Along the columns first, then between the two rows."""
    cells = np.array(grid.cells)

    def along_row(row: Array) -> Array:
        return _read_axis(grid.columns, column_position, lambda column: cells[row, column])

    return _read_axis(grid.rows, row_position, along_row)


def _read_axis(axis: Axis, position: Array, value_at: Callable[[Array], Array]) -> Array:
    points = np.array(axis.points)
    index = lower_index(axis, position)
    low, high = value_at(index), value_at(index + 1)
    share = (position - points[index]) / (points[index + 1] - points[index])
    extended = low + (high - low) * share
    value = extended if axis.between == "linear" else np.where(share < 1 - EQUAL_WITHIN, low, high)
    for outside, policy, end in (
        (position < points[0] * (1 - EQUAL_WITHIN), axis.before_first, low),
        (position > points[-1] * (1 + EQUAL_WITHIN), axis.after_last, high),
    ):
        beyond = {"hold": end, "lower-of-hold-and-extend": np.minimum(end, extended)}
        value = np.where(outside, beyond.get(policy, np.nan), value)
    return np.where(np.isnan(position), np.nan, value)
