"""The changes to a sheet that need a new form: rows, columns, a paste, a file, a starting point."""

import csv
import io
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Any

from ..defaults import DEFAULT_RULES
from ..devices.loader import plain_description
from ..devices.model import Device
from ..errors import RfverdictError, quoted
from ..inputs.declared import INPUTS
from ..reading.document import parse_document
from ..reading.text import LARGEST_FILE_BYTES, decode
from ..results.model import as_plain
from ..tables.fields import table_fields
from ..tables.headings import HeadingReader
from ..tables.shapes import is_figure
from .asking import Asked, Upload
from .dropped import dropped
from .sheet import Sheet, check_row_count, sheet_of
from .work import Work

_ROWS_THAT_MAY_HEAD = 4


@cache
def starting_points() -> dict[str, Any]:
    """Descriptions, by the words on their buttons."""
    text = files(__package__).joinpath("starts.yaml").read_text("utf-8")
    return dict(parse_document(text, "starts.yaml").value)


def _of_description(work: Work, description: Any) -> Sheet:
    sheet = sheet_of(description, work.device_fields, work.column_fields)
    return replace(
        sheet,
        rules=sheet.rules or work.sheet.rules or list(DEFAULT_RULES),
        as_of=work.sheet.as_of,
        patterns=work.sheet.patterns,
    )


def start(work: Work, asked: Asked) -> Sheet:
    points = starting_points()
    return _of_description(work, points.get(asked.text("target")) or next(iter(points.values())))


def _text_of(asked: Asked) -> Upload:
    upload = asked.upload("upload")
    if upload is None or len(upload.content) > LARGEST_FILE_BYTES:
        raise RfverdictError(f"choose a file of up to {LARGEST_FILE_BYTES // 2**20} MiB")
    return upload


def _open(work: Work, asked: Asked) -> Sheet:
    upload = _text_of(asked)
    description = plain_description(
        parse_document(decode(upload.content, upload.name), upload.name)
    )
    return _of_description(
        work, {"name": upload.name.rpartition(".")[0] or upload.name, **description}
    )


def _add_pattern(work: Work, asked: Asked) -> Sheet:
    upload, sheet = _text_of(asked), work.sheet
    sheet.patterns[upload.name] = decode(upload.content, upload.name)
    sheet.columns |= {key for key, one in work.column_fields.items() if one.path[-1] == "pattern"}
    return sheet


def _add_row(work: Work, _: Asked) -> Sheet:
    check_row_count(len(work.sheet.rows) + 1)
    return replace(work.sheet, rows=[*work.sheet.rows, {}])


def _remove_row(work: Work, asked: Asked) -> Sheet:
    rows = [row for at, row in enumerate(work.sheet.rows) if str(at) != asked.text("target")]
    return replace(work.sheet, rows=rows or [{}])


def _add_column(work: Work, asked: Asked) -> Sheet:
    """With those that it cannot do without."""
    one = work.column_fields.get(asked.text("target"))
    declared = one and one.declared
    needs = (*declared.needs, *INPUTS.get(declared.stands_for, declared).needs) if declared else ()
    return replace(work.sheet, columns=work.sheet.columns | {asked.text("target"), *needs})


def _remove_column(work: Work, asked: Asked) -> Sheet:
    key = asked.text("target")
    rows = [{own: text for own, text in row.items() if own != key} for row in work.sheet.rows]
    return replace(work.sheet, rows=rows, columns=work.sheet.columns - {key} or {"name"})


def _paste(work: Work, asked: Asked) -> Sheet:
    text, sheet = asked.text("pasted"), work.sheet
    try:
        pasted = [
            row for row in csv.reader(io.StringIO(text), delimiter="\t") if any(map(str.strip, row))
        ]
    except csv.Error:
        raise RfverdictError("this paste could not be read; copy the cells again") from None
    if any(map(_is_a_header, pasted[:_ROWS_THAT_MAY_HEAD])):
        return _of_table(work, text)
    _, first_row, key = (*asked.text("target").split(".", 2), "", "")[:3]
    keys = [one for one in sheet.known(work.column_fields, True) if one in sheet.columns]
    if key not in keys or not first_row.isdecimal() or int(first_row) >= len(sheet.rows):
        raise RfverdictError("click the cell where the paste should start")
    keys = keys[keys.index(key) :]
    check_row_count(int(first_row) + len(pasted))
    sheet.rows += ({} for _ in range(int(first_row) + len(pasted) - len(sheet.rows)))
    for row, cells in zip(sheet.rows[int(first_row) :], pasted, strict=False):
        if extra := next(filter(str.strip, cells[len(keys) :]), None):
            raise RfverdictError(
                f"the paste has more columns than the grid has from here, so "
                f"{quoted(extra)} would be lost; add columns, or copy the headers too"
            )
        row |= {own: " ".join(cell.split()) for own, cell in zip(keys, cells, strict=False)}
    return sheet


def _is_a_header(cells: list[str]) -> bool:
    reader = HeadingReader(table_fields({}))
    known = [
        one
        for one in cells
        if one.strip() and not is_figure(one) and reader.read(one[:200]).is_numeric
    ]
    return len(known) > 1 or (bool(known) and len(cells) > 1 and not any(map(is_figure, cells)))


def _of_table(work: Work, text: str) -> Sheet:
    """Cells with their headers go the way of a dropped file, and take the place of all rows."""
    sheet = work.sheet
    said = {"as_of": sheet.as_of, **{f"rules.{name}": "on" for name in sheet.rules}}
    upload = Upload("the paste.tsv", text.encode())
    with dropped(work.stock, upload, said) as file:
        headings = [one for table in file.survey.tables for one in table.headings]
    stated = {one.declared.key for one in headings if one.declared}
    # A doubt is settled for the device as the form describes it.
    said |= {f"fill.{key}": text for key, text in sheet.device.items() if key not in stated}
    with dropped(work.stock, upload, said) as file:
        device = file.results(in_full=False)[0].trace.stated_device
    read = of_device(work, device)
    kept = {
        key: text for key, text in sheet.device.items() if key not in stated and key != "claimed"
    }
    return replace(read, device={**read.device, **kept})


def of_device(work: Work, device: Device) -> Sheet:
    """Of a device that was read from a table. A distance that all rows share moves up."""
    description = as_plain(device.typed)
    rows = description["transmitters"]
    for key in (key for key, one in INPUTS.items() if one.level == "either"):
        if len({str(row.get(key)) for row in rows}) == 1 and key in rows[0]:
            for row in rows:
                description[key] = row.pop(key)
    sheet = _of_description(work, description)
    return replace(sheet, notes="\n".join(device.reading.assumptions if device.reading else ()))


ACTIONS: dict[str, Callable[[Work, Asked], Sheet]] = {
    "start": start,
    "open": _open,
    "add-pattern": _add_pattern,
    "add-row": _add_row,
    "remove-row": _remove_row,
    "add-column": _add_column,
    "remove-column": _remove_column,
    "paste": _paste,
    "clear-notes": lambda work, _: replace(work.sheet, notes=""),
}
