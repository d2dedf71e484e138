"""Cells from a spreadsheet, put into the grid."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress

from ..errors import Fault, RfverdictError, quoted
from ..inputs.model import Input
from ..tables.fields import table_fields
from ..tables.headings import HeadingReader
from ..tables.shapes import is_ditto, is_figure, is_nothing
from ..units import UNITS
from .asking import Asked
from .fields import Field
from .sheet import Sheet, check_row_count, in_unit
from .whole_tables import of_pasted_table
from .work import Work

Cells = list[list[str]]
Column = tuple[Field, str]  # with the unit that the paste gives it

_ROWS_THAT_MAY_HEAD = 4
_LONGEST_HEADER = 200
_WITHOUT_HEADERS = "or copy the figures without their headers, and choose the column's unit"


def paste(work: Work, asked: Asked) -> Sheet:
    cells, sheet = _cells(asked.text("pasted")), work.sheet
    _, row, key = (*asked.text("target").split(".", 2), "", "")[:3]
    known = sheet.known(work.column_fields, True)
    keys = [one for one in known if one in sheet.columns]
    if key not in keys or not row.isdecimal() or int(row) >= len(sheet.rows):
        raise RfverdictError("click the cell where the paste should start")
    reader, first_row = HeadingReader(table_fields({})), int(row)
    headed = [_column_headed(one, known, reader) for one in cells[0]] if cells[1:] else []
    if headed and all(headed):
        columns = list(filter(None, headed))
        if not first_row and any(one.key == "name" for one, _ in columns):
            with suppress(RfverdictError):  # if it is no whole table, it is some columns
                return of_pasted_table(work, cells)
        return _filled(sheet, first_row, columns, cells[1:])
    filled = [one for one in cells if any(one)]
    if not any(_is_a_header(one, reader) for one in filled[:_ROWS_THAT_MAY_HEAD]):
        return _filled(
            sheet, first_row, [(known[one], "") for one in keys[keys.index(key) :]], cells
        )
    try:
        whole = of_pasted_table(work, cells)
    except RfverdictError as error:
        raise RfverdictError([*error.faults[:4], Fault(_WITHOUT_HEADERS)]) from None
    if first_row:
        raise RfverdictError(
            f"a whole table takes the place of all the rows, so paste it into the first; "
            f"{_WITHOUT_HEADERS}"
        )
    return whole


def _cells(text: str) -> Cells:
    """Blank rows keep their places, or the figures below would move to other transmitters."""

    def read(quotes: str | None) -> Cells:
        return list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", quotechar=quotes))

    try:
        rows, as_typed = read('"'), read(None)
    except csv.Error:
        raise RfverdictError("this paste could not be read; copy the cells again") from None
    # An inch mark or a ditto mark opens no quotation, and must swallow no cells.
    if any("\t" in cell for row in rows for cell in row) or any('"' in row for row in as_typed):
        rows = as_typed
    width = max([1, *map(len, rows)])
    while width > 1 and not rows[-1]:  # a spreadsheet's blank row has its tabs
        rows.pop()
    return [[" ".join(cell.split()) for cell in row] + [""] * (width - len(row)) for row in rows]


def _column_headed(header: str, known: dict[str, Field], reader: HeadingReader) -> Column | None:
    """By the grid's own heading, or by a lab's header that says no more than that."""
    header = header[:_LONGEST_HEADER]
    found = re.fullmatch(r"(.*?) ?[(\[](.*)[)\]]", header)
    label, unit = found.groups() if found else (header, "")
    for one in known.values():
        if one.label.casefold() == label.casefold() and (not unit or unit in one.units):
            return one, unit
    heading = reader.read(header)
    if heading.problem or heading.tags or heading.part or heading.at or heading.tolerance:
        return None
    column, symbol = known.get(heading.field or ""), heading.unit.symbol if heading.unit else ""
    is_plain = column and (symbol in column.units or not (symbol or column.units))
    return (column, symbol) if column and is_plain else None


def _is_a_header(cells: list[str], reader: HeadingReader) -> bool:
    known = [
        one
        for one in cells
        if one and not is_figure(one) and reader.read(one[:_LONGEST_HEADER]).is_numeric
    ]
    return len(known) > 1 or (bool(known) and not any(map(is_figure, cells)))


def _filled(sheet: Sheet, first_row: int, columns: list[Column], cells: Cells) -> Sheet:
    if len({one.key for one, _ in columns}) < len(columns):
        raise RfverdictError("two columns of the paste have one heading; keep one")
    if extra := next((cell for row in cells for cell in row[len(columns) :] if cell), None):
        raise RfverdictError(
            f"the paste has more columns than the grid has from here, so {quoted(extra)} "
            f"would be lost; add columns, or copy the headers too"
        )
    if cells and any(
        one.units and _unit_in(cell) for (one, _), cell in zip(columns, cells[0], strict=False)
    ):
        columns, cells = list(_with_units(columns, cells[0])), cells[1:]
    needed = first_row + max((at for at, row in enumerate(cells, 1) if any(row)), default=0)
    check_row_count(needed)
    sheet.rows += ({} for _ in range(needed - len(sheet.rows)))
    for (one, unit), texts in zip(columns, zip(*cells, strict=True), strict=False):
        _fill_column(sheet, first_row, one, unit, list(texts))
    return sheet


def _unit_in(cell: str) -> str:
    symbol = cell.strip("()[] ")
    return symbol if symbol and symbol in UNITS and not is_figure(symbol) else ""


def _with_units(columns: list[Column], cells: list[str]) -> Iterator[Column]:
    """A row of units, as stands under many a header."""
    for (one, unit), cell in zip(columns, cells, strict=False):
        below = _unit_in(cell)
        if cell and (below not in one.units or unit not in ("", below)):
            raise RfverdictError(
                f"{quoted(cell)} is no unit for {one.label} here; correct it, {_WITHOUT_HEADERS}"
            )
        yield one, below or unit


def _fill_column(sheet: Sheet, first_row: int, one: Field, unit: str, texts: list[str]) -> None:
    if one.units and one.key not in sheet.columns:
        sheet.units[one.key] = unit  # with none, each figure is asked for its own
    sheet.columns.add(one.key)
    above, merged = "", []
    for at, (row, text) in enumerate(zip(sheet.rows[first_row:], texts, strict=False), first_row):
        if is_ditto(text) and one.key != "name":
            text = above or text
        elif one.units and _is_a_heading(text, is_first=not above):
            raise RfverdictError(
                f"{quoted(text)} is no figure for {one.label}; head it {one.label}, "
                f"{_WITHOUT_HEADERS}"
            )
        merged += [str(at + 1)] * bool(above and not text and any(row.values()))
        above = text or above
        text = "" if one.units and is_nothing(text) else text
        row[one.key] = (
            in_unit(one, text, unit)
            if text and unit not in ("", sheet.units.get(one.key))
            else text
        )
    if merged and one.declared and not _is_worst_if_empty(one.declared):
        sheet.doubts.append(
            f"the empty {one.label} of row {', '.join(merged)} is that of the row above, "
            f"as in a merged cell"
        )


def _is_worst_if_empty(declared: Input) -> bool:
    return declared.default == (declared.highest if declared.worse_sign > 0 else declared.lowest)


def _is_a_heading(text: str, is_first: bool) -> bool:
    """It would shift the figures under it, and hide their unit."""
    if not text or is_nothing(text) or is_figure(text):
        return False
    return is_first or bool(_unit_in(text) or _unit_in(text.rpartition("(")[2]))
