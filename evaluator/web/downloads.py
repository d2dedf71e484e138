"""The files that the workbench gives: a device file, an exhibit, a record, a judged table."""

import codecs
import re
import tempfile
from collections.abc import Sequence
from datetime import datetime, time
from pathlib import Path, PurePosixPath
from urllib.parse import quote

from starlette.responses import Response

from ..audit.record import record_bytes
from ..batch import writers
from ..batch.run import Batch
from ..documents.logos import read_logo
from ..documents.model import PAPER_SIZES_MM, Letterhead
from ..results.routes import by_evaluation
from ..views.data import results_csv
from ..views.exhibit.files import Layout, exhibit_file
from .asking import Asked, Upload
from .device_routes import results_of, work_of
from .dropped import dropped
from .pages import sentence

_EXHIBITS = ("pdf", "docx", "html", "md")
_MOST_WARNINGS_TOLD = 5


def download(asked: Asked) -> Response:
    kind = asked.query["kind"]
    if kind == "device":
        work = work_of(asked)
        return _attachment(work.device_file().encode(), work.sheet.device.get("name", ""), ".yaml")
    if kind == "table" and (upload := asked.upload("file")):
        return _judged_table(asked, upload)
    if kind not in (*_EXHIBITS, "record", "table"):
        return Response(status_code=404)
    results = results_of(asked)
    name = results[0].device
    if kind == "record":
        return _attachment(record_bytes(results, "the record"), name, "-record.json")
    if kind == "table":  # Excel takes a file with no mark to be in the local code page
        return _attachment(codecs.BOM_UTF8 + results_csv(results).encode(), name, "-verdicts.csv")
    options = asked.fields("options")
    if options.get("route") == "evaluation":
        results = list(map(by_evaluation, results))
    content, warnings = exhibit_file(results, f".{kind}", _layout(asked, kind))
    return _attachment(content, name, f".{kind}", warnings)


def _layout(asked: Asked, kind: str) -> Layout:
    options, logo = asked.fields("options"), asked.upload("logo")
    template = asked.upload("template") if kind == "docx" else None
    lines = [line for line in options.get("lab", "").splitlines() if line.strip()]
    return Layout(
        options.get("form", ""),
        options["paper"] if options.get("paper") in PAPER_SIZES_MM else Layout().paper,
        Letterhead(lines, read_logo(logo.content, logo.name) if logo else b""),
        template.content if template else None,
        template.name if template else "",
    )


def _judged_table(asked: Asked, upload: Upload) -> Response:
    """Its rows are read as the page read them, so that the two agree."""
    with (
        dropped(asked.stock, upload, asked.fields("work")) as file,
        tempfile.TemporaryDirectory() as folder,
    ):
        table, path = (
            file.file(as_device=not any(one.is_long for one in file.survey.tables)),
            Path(folder, "verdicts.xlsx"),
        )
        run = Batch(table, file.rule_sets, file.as_of, is_for_csv=False)
        writers.write_workbook(
            run.blocks(lambda _: None),
            path,
            run.numeric_columns,
            datetime.combine(file.as_of, time()),
        )
        warnings = [file.shown(str(one)) for one in (*run.questions.values(), *run.faults)]
        return _attachment(
            path.read_bytes(), PurePosixPath(upload.name).stem, "-verdicts.xlsx", warnings
        )


def _attachment(content: bytes, name: str, ending: str, warnings: Sequence[str] = ()) -> Response:
    stem = re.sub(r"[^\w]+", "-", name)[:80].strip("-") or "device"
    headers = {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(stem + ending)}",
        "X-Warnings": quote(
            " ".join(sentence(one)[:300] for one in warnings[:_MOST_WARNINGS_TOLD])
        ),
    }
    return Response(content, media_type="application/octet-stream", headers=headers)
