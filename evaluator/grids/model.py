"""What every kind of file is read as: grids of text cells."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

import polars as pl

from ..errors import Location, RfverdictError

MOST_COLUMNS = 500
MOST_HELD_ROWS = 6000  # a longer sheet is streamed, and must hold one table
MOST_HELD_CELLS = 300_000
MOST_SHEETS = 100
MOST_DOCUMENT_BYTES = 64 * 1024 * 1024
CELLS_IN_A_BLOCK = 1_000_000
ROW = "row"  # as a spreadsheet numbers them
EXTRA = "extra"  # whatever stands to the right of the header's last column

Blocks = Callable[[int, int], Iterator[pl.DataFrame]]
Range = tuple[int, int, int, int]  # left, top, right and bottom, from 0 and inclusive


@dataclass(eq=False)
class Grid:
    """A sheet, or a whole document. Rows and columns count from 0.

    `rest` is set where `rows` holds only the top. Given a first row (from 1) and a width, it
    yields blocks with the columns that `cell_column` names, EXTRA and ROW. `places` words the
    rows of a file that has no row numbers, and `loose_rows` were cut into cells by their spacing.
    """

    file: str
    rows: list[list[str]]
    name: str = ""
    title: str = ""
    comments: list[tuple[int, str]] = field(default_factory=list)  # with their rows
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    loose_rows: set[int] = field(default_factory=set)
    places: list[str] = field(default_factory=list)
    rest: Blocks | None = None
    most_rows: Callable[[], int] | None = None

    def place(self, row: int) -> str:
        return self.places[row] if self.places else f"row {row + 1}"

    def full_place(self, row: int) -> str:
        return ", ".join(filter(None, (self.name, self.place(row))))

    def location(self, row: int) -> Location:
        if self.places:
            return Location(f"{self.file} ({self.places[row]})")
        return Location(f"{self.file} ({self.name})" if self.name else self.file, row + 1)


@dataclass(frozen=True)
class Book:
    """A whole file. In a workbook, the decimal points of numbers are our own."""

    description: str
    grids: Sequence[Grid]
    is_workbook: bool = False
    is_document: bool = False
    suggests_decimal_comma: bool = False
    has_byte_order_mark: bool = False
    has_pictures: bool = False
    scanned_pages: Sequence[str] = ()


def cell_column(index: int) -> str:
    """The letters that a spreadsheet heads this column with."""
    return (cell_column(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def block_schema(width: int) -> dict[str, type[pl.String]]:
    return dict.fromkeys([*map(cell_column, range(width)), EXTRA], pl.String)


def too_wide(where: Location) -> RfverdictError:
    return RfverdictError(f"more than {MOST_COLUMNS} columns; remove those not needed", where)


def too_large(file: str) -> RfverdictError:
    return RfverdictError(
        f"more than {MOST_HELD_ROWS} rows or {MOST_HELD_CELLS} cells; keep only the pages or "
        "sheets that are needed, or save the table as CSV",
        Location(file),
    )


def trimmed(cells: Sequence[str], where: Location) -> list[str]:
    end = next((at for at in range(len(cells), 0, -1) if cells[at - 1].strip()), 0)
    if end > MOST_COLUMNS:
        raise too_wide(where)
    return list(cells[:end])


def held_rows(rows: Iterable[list[str]]) -> tuple[list[list[str]], bool]:
    """As many rows as are held in memory, and whether those are all."""
    held: list[list[str]] = []
    cell_count = 0
    for cells in rows:
        cell_count += len(cells)
        if len(held) >= MOST_HELD_ROWS or cell_count > MOST_HELD_CELLS:
            return held, False
        held.append(cells)
    return held, True


def with_merged_cells(rows: Iterable[list[str]], ranges: Iterable[Range]) -> Iterator[list[str]]:
    """With the text of each merged range in all its cells."""
    starting: dict[int, list[Range]] = {}
    for one in ranges:
        starting.setdefault(one[1], []).append(one)
    filling: dict[int, tuple[str, int]] = {}
    for row, cells in enumerate(rows):
        for left, _, right, bottom in starting.get(row, ()):
            if left < len(cells) and cells[left]:
                columns = range(left, min(right + 1, MOST_COLUMNS))
                filling |= dict.fromkeys(columns, (cells[left], bottom))
        filling = {column: fill for column, fill in filling.items() if fill[1] >= row}
        for column, (text, _) in filling.items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
        yield cells


def block_of(rows: Sequence[tuple[int, list[str]]], width: int) -> pl.DataFrame:
    """From rows with their numbers."""
    shaped = [
        [*cells[:width], *[""] * (width - len(cells)), " ".join(filter(None, cells[width:]))]
        for _, cells in rows
    ]
    block = pl.DataFrame(shaped, schema=block_schema(width), orient="row")
    numbers = pl.Series(ROW, [number for number, _ in rows], dtype=pl.UInt32)
    return block.select(numbers, pl.all().replace("", None))


def blocks_of_rows(rows: Iterable[list[str]], first_row: int, width: int) -> Iterator[pl.DataFrame]:
    filled = ((number, cells) for number, cells in enumerate(rows, first_row) if any(cells))
    while some := list(islice(filled, CELLS_IN_A_BLOCK // max(width, 10))):
        yield block_of(some, width)
