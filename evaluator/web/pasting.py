"""Cells from a spreadsheet, or a whole table, put into the grid."""

import csv
import io
import re
from contextlib import suppress
from dataclasses import replace

from ..errors import RfverdictError, quoted
from ..inputs.declared import INPUTS
from ..reading.doubts import Kind
from ..results.model import as_plain
from ..tables.fields import table_fields
from ..tables.headings import HeadingReader
from ..tables.shapes import is_figure
from .asking import Asked, Upload
from .dropped import Dropped, dropped
from .fields import Field
from .sheet import Sheet, check_row_count, in_unit
from .work import Work

Cells = list[list[str]]

_ROWS_THAT_MAY_HEAD = 4
_LONGEST_HEADER = 200


def paste(work: Work, asked: Asked) -> Sheet:
    text, sheet = asked.text("pasted"), work.sheet
    cells = _cells(text)
    _, first_row, key = (*asked.text("target").split(".", 2), "", "")[:3]
    known = sheet.known(work.column_fields, True)
    keys = [one for one in known if one in sheet.columns]
    if key not in keys or not first_row.isdecimal() or int(first_row) >= len(sheet.rows):
        raise RfverdictError("click the cell where the paste should start")
    headed = [_column_headed(one, known) for one in cells[0]] if cells[1:] else []
    if headed and all(headed):
        with suppress(RfverdictError):  # if it is no whole table, it is some of the grid's columns
            return _of_pasted_table(work, cells)
        return _under_headers(sheet, int(first_row), list(filter(None, headed)), cells[1:])
    filled = [row for row in cells if any(row)]
    if any(map(_is_a_header, filled[:_ROWS_THAT_MAY_HEAD])):
        return _of_pasted_table(work, cells)
    return _filled(sheet, int(first_row), keys[keys.index(key) :], cells)


def _cells(text: str) -> Cells:
    """Blank rows keep their places, or the figures below would move to other transmitters."""

    def read(quotes: str | None) -> Cells:
        return list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", quotechar=quotes))

    try:
        rows = read('"')
        if any("\t" in cell for row in rows for cell in row):  # a stray quote swallowed cells
            rows = read(None)
    except csv.Error:
        raise RfverdictError("this paste could not be read; copy the cells again") from None
    width = max([1, *map(len, rows)])
    while width > 1 and not rows[-1]:  # a spreadsheet's blank row has its tabs
        rows.pop()
    return [[" ".join(cell.split()) for cell in row] + [""] * (width - len(row)) for row in rows]


def _filled(sheet: Sheet, first_row: int, keys: list[str], cells: Cells) -> Sheet:
    needed = first_row + max((at for at, row in enumerate(cells, 1) if any(row)), default=0)
    check_row_count(needed)
    sheet.rows += ({} for _ in range(needed - len(sheet.rows)))
    for row, own in zip(sheet.rows[first_row:], cells, strict=False):
        if extra := next(filter(None, own[len(keys) :]), None):
            raise RfverdictError(
                f"the paste has more columns than the grid has from here, so "
                f"{quoted(extra)} would be lost; add columns, or copy the headers too"
            )
        row |= dict(zip(keys, own, strict=False))
    return sheet


def _column_headed(header: str, known: dict[str, Field]) -> tuple[Field, str] | None:
    """The column whose own heading this is, and the unit beside it."""
    found = re.fullmatch(r"(.*?) ?[(\[](.*)[)\]]", header[:_LONGEST_HEADER])
    label, unit = found.groups() if found else (header, "")
    fitting = (one for one in known.values() if one.label.casefold() == label.casefold())
    return next(((one, unit) for one in fitting if not unit or unit in one.units), None)


def _under_headers(
    sheet: Sheet, first_row: int, columns: list[tuple[Field, str]], cells: Cells
) -> Sheet:
    keys = [one.key for one, _ in columns]
    if len(set(keys)) < len(keys):
        raise RfverdictError("two columns of the paste have one heading; keep one")
    for at, (one, unit) in enumerate(columns):
        if one.units and one.key not in sheet.columns:
            sheet.units[one.key] = unit  # with none, each figure is asked for its own
        elif unit and unit != sheet.units.get(one.key):
            for row in (row for row in cells if row[at]):
                row[at] = in_unit(one, row[at], unit)
    sheet.columns |= set(keys)
    return _filled(sheet, first_row, keys, cells)


def _is_a_header(cells: list[str]) -> bool:
    reader = HeadingReader(table_fields({}))
    known = [
        one
        for one in cells
        if one and not is_figure(one) and reader.read(one[:_LONGEST_HEADER]).is_numeric
    ]
    return len(known) > 1 or (bool(known) and not any(map(is_figure, cells)))


def _of_pasted_table(work: Work, cells: Cells) -> Sheet:
    """It goes the way of a dropped file, and takes the place of all rows."""
    sheet, text = work.sheet, io.StringIO()
    csv.writer(text, delimiter="\t").writerows(cells)
    said = {"as_of": sheet.as_of, **{f"rules.{name}": "on" for name in sheet.rules}}
    upload = Upload("the paste.tsv", text.getvalue().encode())
    with dropped(work.stock, upload, said) as file:
        headings = [one for table in file.survey.tables for one in table.headings]
    stated = {one.declared.key for one in headings if one.declared} | {"claimed"}
    kept = {key: text for key, text in sheet.device.items() if key not in stated}
    with dropped(work.stock, upload, said | {f"fill.{key}": kept[key] for key in kept}) as file:
        read = of_table(work, file)
    return replace(read, device={**read.device, **{key: kept[key] for key in kept if kept[key]}})


def of_table(work: Work, file: Dropped) -> Sheet:
    """The grid holds one reading, which later edits cannot test against the others. So a doubt
    whose worse side is not in it holds the verdict up until the user has seen to it."""
    description = as_plain(file.device(asks=False).typed)
    rows = description["transmitters"]
    for key in (key for key, one in INPUTS.items() if one.level == "either"):
        if len({str(row.get(key)) for row in rows}) == 1 and key in rows[0]:
            for row in rows:  # a distance that all rows share moves up
                description[key] = row.pop(key)
    judged = [one.statement for one in file.doubts.open if one.kind is Kind.JUDGED]
    left_out = [one.statement for one in file.doubts.open if one.kind is not Kind.JUDGED]
    return replace(
        work.sheet_for(description),
        notes="\n".join((*judged, *file.doubts.guesses)),
        doubts="\n".join(left_out),
    )
