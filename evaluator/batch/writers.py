"""Writing result tables. Text that a spreadsheet would run as a formula stays text."""

import io
import re
from collections.abc import Collection, Iterable
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

import polars as pl

from ..errors import RfverdictError
from ..escaping import FORMULA_START, FORMULA_WITHIN, PLAIN_NUMBER, spreadsheet

MOST_WORKBOOK_ROWS = 1_048_575
LONGEST_WORKBOOK_CELL_CHARS = 32_767
_CONTROL = r"[\x00-\x08\x0b-\x1f\x7f-\x9f]"


def as_text(texts: pl.Series) -> pl.Series:
    if not texts.str.contains(r"[=@+-]").any():
        return texts
    if texts.str.contains(FORMULA_WITHIN).any():
        texts = texts.str.replace_all(FORMULA_WITHIN, "${1}'${2}")
    would_run = texts.str.contains(FORMULA_START)
    would_run &= ~texts.str.contains(PLAIN_NUMBER)
    return (
        ("'" + texts).zip_with(would_run.fill_null(False), texts).alias(texts.name)
        if would_run.any()
        else texts
    )


def write_delimited(blocks: Iterable[pl.DataFrame], file: BinaryIO, separator: str) -> None:
    """Users' cells must have been through `as_text`."""
    is_terminal = file.isatty()
    for at, block in enumerate(blocks):
        if is_terminal:
            block = block.with_columns(pl.col(pl.String).str.replace_all(_CONTROL, "\ufffd"))
        # polars would turn a closed pipe into a bare OSError, so a stream gets whole blocks.
        target = file if file.seekable() else io.BytesIO()
        if not at:
            names = pl.DataFrame([[spreadsheet(name) for name in block.columns]], orient="row")
            target.write(names.write_csv(separator=separator, include_header=False).encode())
        target.flush()
        block.write_csv(target, separator=separator, include_header=False)
        if isinstance(target, io.BytesIO) and target is not file:
            file.write(target.getbuffer())


def check_workbook_length(row_count: int) -> None:
    if row_count > MOST_WORKBOOK_ROWS:
        raise RfverdictError(f"a sheet holds {MOST_WORKBOOK_ROWS} rows at most; write a .csv file")


def write_workbook(
    blocks: Iterable[pl.DataFrame], path: Path, numeric: Collection[str], created: datetime
) -> None:
    """Columns named in `numeric` were read as numbers, so `14.0` in them becomes one."""
    import xlsxwriter

    with (
        path.open("wb") as file,
        xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True}) as workbook,
    ):
        workbook.set_properties({"created": created})
        sheet, row = workbook.add_worksheet("Verdicts"), 0
        for block in blocks:
            check_workbook_length(row + block.height)
            if not row:
                bold = workbook.add_format({"bold": True})
                for column, name in enumerate(block.columns):
                    longest = block[name].head(1000).cast(pl.String).str.len_chars().max()
                    sheet.set_column(
                        column, column, min(max(len(name), int(str(longest or 0))), 40) + 2
                    )
                    sheet.write_string(0, column, name, bold)
                sheet.freeze_panes(1, 0)
            is_numeric = [name in numeric for name in block.columns]
            for cells in block.iter_rows():
                row += 1
                for column, cell in enumerate(cells):
                    if (number := _as_number(cell, is_numeric[column])) is not None:
                        sheet.write_number(row, column, number)
                    elif cell is not None and len(cell) > LONGEST_WORKBOOK_CELL_CHARS:
                        raise RfverdictError("a cell is too long for a workbook; write a .csv file")
                    elif cell is not None:
                        sheet.write_string(row, column, cell)
            sheet.autofilter(0, 0, row, block.width - 1)


def _as_number(cell: str | float | None, is_numeric: bool) -> float | None:
    """Elsewhere only text that a number would print as is one: `007` and `802.10` stay text."""
    if not isinstance(cell, str):
        return cell
    if not re.fullmatch(r"\s*[-+]?[0-9]{0,15}\.?[0-9]{1,17}([eE][-+]?[0-9]{1,2})?\s*", cell):
        return None
    if re.match(r"\s*0[0-9]", cell):
        return None
    is_negative_figure = re.fullmatch(r"-[0-9]{1,9}\.[0-9]{1,6}", cell)
    return (
        float(cell) if is_numeric or is_negative_figure or f"{float(cell):.15g}" == cell else None
    )
