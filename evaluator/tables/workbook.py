"""One sheet of an xlsx workbook, with merged cells filled in and percentages as they are shown."""

import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl
import polars as pl
from openpyxl.utils import range_boundaries

from ..errors import Location, RfverdictError, quoted, suggestion
from ..reading.text import unreadable
from .sheets import MOST_COLUMNS, TOP_ROWS, blocks_of_rows, check_width

LARGEST_SHEET_BYTES = 1024 * 1024 * 1024  # unpacked
LARGEST_OTHER_PART_BYTES = 128 * 1024 * 1024
MOST_SHEET_ROWS = 1_048_576
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})"')
_UNSAVED_FORMULA = re.compile(rb"(?:f>|<f [^<>]*/>)(?:<v ?/>|<v></v>)?</(?:\w+:)?c>")
_SCANNED_BYTES = 1024 * 1024


class WorkbookSheet:
    is_workbook = True
    suggests_decimal_comma = False

    def __init__(
        self, path: Path, sheet: str | None, header_score: Callable[[list[list[str]]], int]
    ) -> None:
        self.file = str(path)
        self._path = path
        with self._reading():
            self._check_size()
            self._values = openpyxl.load_workbook(path.open("rb"), read_only=True, data_only=True)
            self._name = self._chosen(sheet, header_score)
            self._merged, self._has_unsaved_formulas = self._scan()
            self.top = list(islice(self._rows(), TOP_ROWS))
        self.description = f"sheet {quoted(self._name)}"

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):  # about styles and extensions
                yield
        except RfverdictError:
            raise
        except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
            raise unreadable(self._path, error) from None
        except Exception as error:  # openpyxl has no error type of its own for a damaged file
            raise RfverdictError(
                f"this is not a readable xlsx workbook ({type(error).__name__}); open it in a "
                "spreadsheet, remove any password, and save it as xlsx or CSV",
                Location(self.file),
            ) from None

    def _check_size(self) -> None:
        with zipfile.ZipFile(self._path) as archive:
            for part in archive.infolist():
                is_sheet = "worksheets/" in part.filename
                largest = LARGEST_SHEET_BYTES if is_sheet else LARGEST_OTHER_PART_BYTES
                if part.file_size > largest:
                    raise RfverdictError(
                        "a part of the workbook unpacks to over "
                        f"{largest // 2**20} MiB; save it as CSV",
                        Location(self.file),
                    )

    def _chosen(self, wanted: str | None, header_score: Callable[[list[list[str]]], int]) -> str:
        names = [sheet.title for sheet in self._values.worksheets]
        if wanted is not None:
            matching = [name for name in names if name.strip().lower() == wanted.strip().lower()]
            if not matching and wanted.isdecimal() and 1 <= int(wanted) <= len(names):
                matching = [names[int(wanted) - 1]]
            if not matching:
                raise RfverdictError(
                    f"no sheet {quoted(wanted)}; {suggestion(wanted, names)}", Location(self.file)
                )
            return str(matching[0])
        tables = [
            name
            for name in names
            if len(names) == 1 or header_score(list(islice(_texts(self._values[name]), TOP_ROWS)))
        ]
        if len(tables) > 1:
            raise RfverdictError(
                f"the sheets {', '.join(map(quoted, tables))} each hold "
                "a table; pick one with --sheet",
                Location(self.file),
            )
        return str((tables or names)[0])

    def _scan(self) -> tuple[list[tuple[int, int, int, int]], bool]:
        """Read-only openpyxl reports neither merged ranges nor formulas with no saved value."""
        ranges: set[bytes] = set()
        has_unsaved_formulas, tail = False, b""
        with (
            zipfile.ZipFile(self._path) as archive,
            archive.open(self._values[self._name]._worksheet_path) as xml,
        ):
            while block := xml.read(_SCANNED_BYTES):
                ranges.update(_MERGED.findall(tail + block))
                has_unsaved_formulas |= bool(_UNSAVED_FORMULA.search(tail + block))
                tail = block[-200:]
        merged: list[Any] = [range_boundaries(one.decode()) for one in ranges]
        return merged, has_unsaved_formulas

    def _rows(self) -> Iterator[list[str]]:
        rows = _texts(self._values[self._name])
        if self._has_unsaved_formulas:
            # The formula's text makes its row invalid, where an empty cell could take a default.
            as_written = openpyxl.load_workbook(self._path.open("rb"), read_only=True)[self._name]
            rows = (
                [value or formula for value, formula in zip(values, formulas, strict=True)]
                for values, formulas in zip(rows, _texts(as_written), strict=True)
            )
        starting: dict[int, list[tuple[int, int, int]]] = {}
        for left, top, right, bottom in self._merged:
            starting.setdefault(top, []).append((left, min(right, MOST_COLUMNS), bottom))
        filling: dict[int, tuple[str, int]] = {}
        for number, cells in enumerate(islice(rows, MOST_SHEET_ROWS), 1):
            check_width(cells, Location(self.file, number))
            for left, right, bottom in starting.get(number, ()):
                text = cells[left - 1] if left <= len(cells) else ""
                filling |= dict.fromkeys(range(left - 1, right), (text, bottom))
            filling = {column: fill for column, fill in filling.items() if fill[1] >= number}
            for column, (text, _) in filling.items():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
            yield cells

    def blocks(self, first_row: int, width: int) -> Iterator[pl.DataFrame]:
        blocks = blocks_of_rows(islice(self._rows(), first_row - 1, None), first_row, width)
        while True:
            with self._reading():
                block = next(blocks, None)
            if block is None:
                return
            yield block


def _texts(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some writers understate them, which would drop rows
    for cells in sheet.iter_rows():
        yield [_text(cell) for cell in cells]


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        shown_as = cell.number_format or ""
        is_percent = "%" in shown_as and "%" in re.sub(r'"[^"]*"|[\\_*].', "", shown_as)
        return f"{value * 100:.15g}%" if is_percent else f"{value:.15g}"
    return "" if value is None else str(value)
