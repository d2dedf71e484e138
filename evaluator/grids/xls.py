"""Excel 97 workbooks, through xlrd, which alone reports their fonts and number formats."""

import io
from collections.abc import Iterator
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

import xlrd

from ..reading.text import read_bytes
from .archives import reading
from .marks import Run, marked_text, shown_number
from .model import (
    MOST_DOCUMENT_BYTES,
    Book,
    Grid,
    blocks_of_rows,
    held_rows,
    trimmed,
    with_merged_cells,
)
from .sheets import workbook

_HEIGHTS = {1: 1, 2: -1}


def read_xls(path: Path, wanted: str | None) -> Book:
    with reading(path, "xls workbook"):
        book = xlrd.open_workbook(
            file_contents=read_bytes(path, MOST_DOCUMENT_BYTES),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
        return workbook(
            path, book.sheet_names(), wanted, lambda at: _grid(path, book.sheet_by_index(at))
        )


def _grid(path: Path, sheet: Any) -> Grid:
    grid = Grid(
        str(path),
        [],
        comments=[(row, note.text) for (row, _), note in sheet.cell_note_map.items()],
        is_hidden=bool(sheet.visibility),
        hidden_rows={row for row, info in sheet.rowinfo_map.items() if info.hidden},
        hidden_columns={column for column, info in sheet.colinfo_map.items() if info.hidden},
    )
    merged = [(left, top, right - 1, bottom - 1) for top, bottom, left, right in sheet.merged_cells]

    def rows() -> Iterator[list[str]]:
        texts = (
            trimmed([_text(sheet, row, at) for at in range(sheet.row_len(row))], grid.location(row))
            for row in range(sheet.nrows)
        )
        return with_merged_cells(texts, merged)

    grid.rows, is_whole = held_rows(rows())
    if not is_whole:
        grid.rest = lambda first, width: blocks_of_rows(
            islice(rows(), first - 1, None), first, width
        )
    return grid


def _text(sheet: Any, row: int, column: int) -> str:
    cell, book = sheet.cell(row, column), sheet.book
    if cell.value == "":
        return ""
    style, text = book.xf_list[cell.xf_index], cell.value
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        text = shown_number(cell.value, book.format_map[style.format_key].format_str or "")
    elif cell.ctype == xlrd.XL_CELL_DATE:
        text = str(xlrd.xldate_as_datetime(cell.value, book.datemode))
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        text = str(bool(cell.value)).lower()
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        text = xlrd.error_text_from_code.get(cell.value, "#N/A")
    starts = [(0, style.font_index), *sheet.rich_text_runlist_map.get((row, column), ()), (None, 0)]
    fonts = book.font_list
    return marked_text(
        Run(text[start:end], bool(fonts[font].struck_out), _HEIGHTS.get(fonts[font].escapement, 0))
        for (start, font), (end, _) in pairwise(starts)
    )
