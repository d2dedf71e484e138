"""What every kind of table is read as: blocks of text cells that know their row numbers."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Protocol

import polars as pl

from ..errors import Location, RfverdictError

MOST_COLUMNS = 500
TOP_ROWS = 100  # the header must lie within these
ROWS_IN_A_BLOCK = 100_000
ROW = "row"  # as a spreadsheet numbers them
EXTRA = "extra"  # whatever stands to the right of the header's last column


class Sheet(Protocol):
    """`top` holds the first rows, in which the header is looked for."""

    file: str
    description: str
    top: list[list[str]]
    is_workbook: bool
    suggests_decimal_comma: bool

    def blocks(self, first_row: int, width: int) -> Iterator[pl.DataFrame]:
        """The rows from `first_row` on, with columns named by `cell_column`, EXTRA and ROW."""


def cell_column(index: int) -> str:
    """The letters that a spreadsheet heads this column with."""
    return (cell_column(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def block_schema(width: int) -> dict[str, type[pl.String]]:
    return dict.fromkeys([*map(cell_column, range(width)), EXTRA], pl.String)


def check_width(cells: Sequence[object], where: Location) -> None:
    if len(cells) > MOST_COLUMNS and any(cells[MOST_COLUMNS:]):
        raise RfverdictError(f"more than {MOST_COLUMNS} columns; remove those not needed", where)


def blocks_of_rows(rows: Iterable[list[str]], first_row: int, width: int) -> Iterator[pl.DataFrame]:
    remaining = iter(rows)
    while some := list(islice(remaining, ROWS_IN_A_BLOCK)):
        shaped = [
            [*row[:width], *[""] * (width - len(row)), " ".join(filter(None, row[width:]))]
            for row in some
        ]
        block = pl.DataFrame(shaped, schema=block_schema(width), orient="row")
        yield block.select(pl.all().replace("", None)).with_row_index(ROW, first_row)
        first_row += len(some)
