"""Two-way grids with a declared interpolation."""

from collections.abc import Callable, Iterator
from functools import reduce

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


def cells_read(
    grid: Grid, row_position: Array, column_position: Array
) -> Iterator[tuple[Array, Array, Array]]:
    """The row and column of each of the four nearest cells, and where it is read."""
    for row, by_row in _points_read(grid.rows, row_position):
        for column, by_column in _points_read(grid.columns, column_position):
            yield row, column, by_row & by_column


def is_off_its_points(axis: Axis, position: Array) -> Array:
    on_one = (abs(position - point) <= EQUAL_WITHIN * point for point in axis.points)
    return np.asarray(~reduce(np.logical_or, on_one))


def _points_read(axis: Axis, position: Array) -> Iterator[tuple[Array, Array]]:
    index = lower_index(axis, position)
    is_high = position >= np.array(axis.points)[index + 1] * (1 - EQUAL_WITHIN)
    is_blended = is_off_its_points(axis, position) & np.select(
        [position < axis.points[0], position > axis.points[-1]],
        [axis.before_first != "hold", axis.after_last != "hold"],
        axis.between == "linear",
    )
    yield from ((index, ~is_high | is_blended), (index + 1, is_high | is_blended))


def grid_rank(grid: Grid, row_position: Array, column_position: Array) -> Array:
    """Of the weakest evidence among the cells read and, off the points, for how they are read."""
    ranks = np.array([[one.rank for one in row] for row in grid.citations], dtype=np.int8)
    is_off = is_off_its_points(grid.rows, row_position) | is_off_its_points(
        grid.columns, column_position
    )
    of_cells = (
        ranks[row, column] * is_read
        for row, column, is_read in cells_read(grid, row_position, column_position)
    )
    return np.asarray(reduce(np.maximum, of_cells, np.int8(grid.citation.rank) * is_off))
