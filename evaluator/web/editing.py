"""The changes to a sheet that need a new form: rows, columns, a paste, a file, a starting point."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Any

from ..devices.loader import plain_description
from ..errors import RfverdictError
from ..inputs.declared import INPUTS
from ..reading.document import parse_document
from ..reading.text import LARGEST_FILE_BYTES, decode
from .asking import Asked, Upload
from .pasting import paste
from .sheet import Sheet, check_row_count
from .work import Work


@cache
def starting_points() -> dict[str, Any]:
    """Descriptions, by the words on their buttons."""
    text = files(__package__).joinpath("starts.yaml").read_text("utf-8")
    return dict(parse_document(text, "starts.yaml").value)


def start(work: Work, asked: Asked) -> Sheet:
    points = starting_points()
    return work.sheet_for(points.get(asked.text("target")) or next(iter(points.values())))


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
    return work.sheet_for({"name": upload.name.rpartition(".")[0] or upload.name, **description})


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


ACTIONS: dict[str, Callable[[Work, Asked], Sheet]] = {
    "start": start,
    "open": _open,
    "add-pattern": _add_pattern,
    "add-row": _add_row,
    "remove-row": _remove_row,
    "add-column": _add_column,
    "remove-column": _remove_column,
    "paste": paste,
    "clear-notes": lambda work, _: replace(work.sheet, notes=[]),
    "clear-doubts": lambda work, _: replace(work.sheet, doubts=[]),
}
