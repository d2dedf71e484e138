"""A whole table, pasted or dropped, as the rows of the grid."""

import csv
import io
from collections.abc import Iterator
from dataclasses import replace

from ..inputs.declared import INPUTS
from ..reading.doubts import Kind
from ..results.model import as_plain
from .asking import Upload
from .dropped import Dropped, dropped
from .sheet import Sheet
from .work import Work


def of_pasted_table(work: Work, cells: list[list[str]]) -> Sheet:
    """It goes the way of a dropped file, and takes the place of all rows."""
    sheet, text = work.sheet, io.StringIO()
    csv.writer(text, delimiter="\t").writerows(cells)
    said = {"as_of": sheet.as_of, **{f"rules.{name}": "on" for name in sheet.rules}}
    upload = Upload("the paste.tsv", text.getvalue().encode())
    with dropped(work.stock, upload, said) as file:
        headings = [one for table in file.survey.tables for one in table.headings]
    stated = {one.declared.key for one in headings if one.declared} | {"claimed"}
    typed = {key: text.strip() for key, text in sheet.device.items() if text.strip()}
    kept = {key: text for key, text in typed.items() if key not in stated}
    with dropped(work.stock, upload, said | {f"fill.{key}": kept[key] for key in kept}) as file:
        read = of_table(work, file)
    read.device |= kept
    read.notes += [
        "the table takes the place of the rows that were here; Undo brings them back"
    ] * bool(work.description.filled_rows)
    read.doubts += _overwritten(work, read, typed)
    return read


def _overwritten(work: Work, read: Sheet, typed: dict[str, str]) -> Iterator[str]:
    """What was typed of the device, in its fields or in the rows, and is now gone."""
    for key, one in work.device_fields.items():
        if one.declared:
            own = (row.get(key, "").strip() for row in work.sheet.rows)
            unit = work.sheet.units.get(key, "")
            before = {f"{text} {unit}" if text[-1].isdigit() else text for text in own if text}
            now = {_squeezed(owner.get(key, "")) for owner in (read.device, *read.rows)}
            for text in sorted({*before, typed.get(key, "")}):
                if text and _squeezed(text) not in now:
                    yield f"{one.label} is still {text.strip()}, as you had typed it"


def _squeezed(text: str) -> str:
    return "".join(text.split())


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
        notes=[*judged, *file.doubts.guesses],
        doubts=left_out,
    )
