"""Slips in grids. A mistyped cell runs against its row or column, or far ahead of it."""

from collections.abc import Iterator

import numpy as np

from ..arrays import Array, quietly
from ..figures import number
from ..rules.model import Grid
from .findings import Finding

_SHORTEST_TREND = 4
LARGEST_PLAIN_WOBBLE = 1.25  # where the other lines do not all run one way either
LARGEST_PLAIN_TWIST = 3.5  # real grids reach about 2, and a slipped decimal point gives 5 or more


@quietly
def broken_trends(grid: Grid) -> list[Finding]:
    cells = np.array(grid.cells)
    found = dict.fromkeys(_out_of_proportion(cells), "is out of proportion to the cells around it")
    found |= {(row, column): "breaks the trend of its column" for column, row in _breaks(cells.T)}
    found |= dict.fromkeys(_breaks(cells), "breaks the trend of its row")
    findings = []
    for (row, column), problem in sorted(found.items()):
        at = grid.rows.points[row], grid.columns.points[column]
        if at not in grid.known_breaks:
            message = (
                f"{grid.name}: {number(cells[row, column], 7)} in row {at[0]:g}, column {at[1]:g} "
                f"{problem}; correct it or its neighbour or, if the regulation really says so, "
                'list the cell under "known_breaks"'
            )
            findings.append(Finding("broken-trend", message, grid.citations[row][column].location))
    return findings


def _runs_one_way(line: Array) -> bool:
    steps = np.diff(line)
    return bool((steps >= 0).all() or (steps <= 0).all())


def _breaks(lines: Array) -> Iterator[tuple[int, int]]:
    """In each line that would run one way without one cell, that cell."""
    if lines.shape[1] < _SHORTEST_TREND:
        return
    uneven = [at for at, line in enumerate(lines) if not _runs_one_way(line)]
    allowed = 1 if len(uneven) == 1 else LARGEST_PLAIN_WOBBLE
    for at in uneven:
        line, wobbles = lines[at], {}
        for cell, value in enumerate(line):
            if _runs_one_way(rest := np.delete(line, cell)):
                neighbours = rest[max(cell - 1, 0) : cell + 1]
                wobbles[cell] = max(value / neighbours.max(), neighbours.min() / value)
        if wobbles and min(wobbles.values()) > allowed:
            off = _twists(lines)[at]
            yield at, max(wobbles, key=lambda cell: off[cell])


def _twists(cells: Array) -> Array:
    """For each cell, the least factor by which it is off in any square of four that it is in."""
    squares = abs(np.diff(np.diff(np.log(cells), axis=0), axis=1))
    padded = np.pad(squares, 1, constant_values=np.nan)
    corners = padded[1:, 1:], padded[1:, :-1], padded[:-1, 1:], padded[:-1, :-1]
    return np.asarray(np.exp(np.fmin.reduce(corners)))


def _out_of_proportion(cells: Array) -> Iterator[tuple[int, int]]:
    twists = _twists(cells) if min(cells.shape) >= _SHORTEST_TREND else np.ones(cells.shape)
    if (twists > LARGEST_PLAIN_TWIST).any():
        # A slip twists the cells beside it at an edge of the grid too, so name the one most inside.
        inside = np.add.outer(*(np.minimum(np.arange(n), np.arange(n)[::-1]) for n in cells.shape))
        row, column = np.unravel_index(
            np.where(twists > LARGEST_PLAIN_TWIST, inside, -1).argmax(), cells.shape
        )
        yield int(row), int(column)
