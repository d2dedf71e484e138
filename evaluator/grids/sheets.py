"""What the three workbook formats share: picking sheets, and naming them."""

from collections.abc import Callable, Sequence
from pathlib import Path

from ..errors import Location, RfverdictError, quoted, suggestion
from .model import MOST_HELD_CELLS, MOST_SHEETS, Book, Grid, too_large


def workbook(
    path: Path, names: Sequence[str], wanted: str | None, grid_of: Callable[[int], Grid]
) -> Book:
    """With every sheet that holds anything, or the one that is wanted."""
    grids: list[Grid] = []
    cell_count = 0
    for at in _chosen(names, wanted, Location(str(path))):
        grid = grid_of(at)
        grid.name, grid.title = f"sheet {quoted(names[at])}", names[at]
        grid.is_hidden &= wanted is None
        if any(grid.rows):
            grids.append(grid)
        if (cell_count := cell_count + sum(map(len, grid.rows))) > 2 * MOST_HELD_CELLS:
            raise too_large(str(path))
    if len(grids) != 1:
        return Book(f"a workbook of {len(grids)} sheets", grids, is_workbook=True)
    description, grids[0].name = grids[0].name, ""
    return Book(description, grids, is_workbook=True)


def _chosen(names: Sequence[str], wanted: str | None, where: Location) -> Sequence[int]:
    if wanted is None:
        if len(names) > MOST_SHEETS:
            raise RfverdictError(f"more than {MOST_SHEETS} sheets; pick one with --sheet", where)
        return range(len(names))
    plain = [name.strip().lower() for name in names]
    if wanted.strip().lower() in plain:
        return [plain.index(wanted.strip().lower())]
    if wanted.isdecimal() and 1 <= int(wanted) <= len(names):
        return [int(wanted) - 1]
    raise RfverdictError(f"no sheet {quoted(wanted)}; {suggestion(wanted, names)}", where)
