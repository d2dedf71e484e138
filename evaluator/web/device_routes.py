"""The page of the device: its form, and the results that follow it."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from markupsafe import Markup
from starlette.responses import Response

from ..errors import Fault, RfverdictError
from ..inputs.declared import LABELS
from ..results.model import Result
from ..rules.catalog import Catalog
from ..views.unfolding import unfolded_blocks
from ..views.workbench import Banner, banner, detail_blocks, result_blocks
from .asking import Asked, json_response
from .dropped import dropped
from .editing import ACTIONS, start, starting_points
from .fields import Tick, rule_ticks
from .pages import blocks_html, page, part, sentence
from .sheet import Sheet, ticked_rules
from .shelf import Stock
from .whole_tables import of_table
from .wording import as_question
from .work import Work


def work_of(asked: Asked) -> Work:
    return Work(asked.stock, Sheet.from_fields(asked.fields("work")))


def results_of(asked: Asked, in_full: bool = True) -> list[Result]:
    """Of the dropped file, if the request has one, and otherwise of the form."""
    if upload := asked.upload("file"):
        with dropped(asked.stock, upload, asked.fields("work")) as file:
            return file.results(in_full)
    return work_of(asked).results(in_full)


def rules_part(stock: Stock, ticked: list[str], as_of: str) -> Markup:
    try:
        ticks: list[Tick] = rule_ticks(stock.catalog, ticked)
    except RfverdictError:  # the verdict tells what is wrong with the folder
        ticks = rule_ticks(Catalog(), ticked)
    return part("ticks", ticks=ticks, ticked=ticked, as_of=as_of, today=date.today())


def _form_parts(work: Work) -> dict[str, Markup]:
    sheet = work.sheet
    of_device = list(sheet.known(work.device_fields, False).values())
    known = sheet.known(work.column_fields, True)
    patterns = {"": "", **{name: name for name in sheet.patterns}}
    columns = [
        replace(one, choices=patterns) if one.path[-1] == "pattern" else one
        for one in known.values()
    ]
    is_usual = [
        one
        for one in of_device
        if one.key == "name"
        or one.is_fact
        or (one.declared and (one.declared.required or not one.declared.is_numeric))
    ]
    values: dict[str, Any] = {
        "sheet": sheet,
        "usual": is_usual,
        "labels": [one for one in of_device if one.key in LABELS],
        "further": [one for one in of_device if one not in is_usual and one.key not in LABELS],
        "columns": [one for one in columns if one.key in sheet.columns],
        "unused": [one for one in columns if one.key not in sheet.columns],
        "patterns": json.dumps(sheet.patterns),
    }
    return {
        "settings": part("settings", **values),
        "ticks": rules_part(work.stock, sheet.rules, sheet.as_of),
        "grid": part("grid", **values),
    }


def no_verdict(reasons: Sequence[str], words: str = "No verdict") -> Markup:
    more = f" And {len(reasons) - 1} more." * (len(reasons) > 1)
    return part("banner", banner=Banner(words, "neutral", sentence(reasons[0]) + more))


def result_parts(results: Sequence[Result], unsafe_figures: int = 0) -> dict[str, Markup]:
    return {
        "banner": part("banner", banner=banner(results, unsafe_figures)),
        "results": blocks_html(result_blocks(results)),
    }


def _verdict(work: Work) -> dict[str, Any]:
    try:
        results = work.results(in_full=False)
    except RfverdictError as error:
        placed = [(work.place_of(one), _in_the_grid(work, one)) for one in error.faults]
        reasons = [_told(work, place, one) for place, one in placed]
        parts = {"banner": no_verdict(reasons), "results": part("faults", faults=reasons)}
        return {
            "parts": parts,
            "marks": [(place, sentence(one.message)) for place, one in placed if place],
            "hints": {},
            "is_judged": False,
        }
    by_path = {".".join(one.path): key for key, one in work.column_fields.items()}
    hints = {
        f"cell.{at}.{by_path[name.key]}": name.figure
        for at, found in zip(work.description.filled_rows, results[0].transmitters, strict=True)
        for name in found.names
    }
    hints |= _overruled(work)
    return {"parts": result_parts(results), "marks": [], "hints": hints, "is_judged": True}


def _overruled(work: Work) -> Iterator[tuple[str, str]]:
    """For each field of the device, that it does not count in the rows that have their own."""
    rows = [work.sheet.rows[at] for at in work.description.filled_rows]
    for key in (key for key, text in work.sheet.device.items() if text.strip()):
        count = sum(bool(row.get(key, "").strip()) for row in rows)
        if count and key != "name":
            some = f"Not used for {count} of the {len(rows)} rows: a row's own counts."
            yield f"device.{key}", some if count < len(rows) else "Not used: each row has its own."


def _in_the_grid(work: Work, fault: Fault) -> Fault:
    """Under its column's heading. A question has no buttons, since cells can say what is meant."""
    key, colon, rest = fault.message.partition(": ")
    known = work.column_fields.get(key) or work.device_fields.get(key)
    message = known.label + colon + rest if known else fault.message
    remedy = ". Empty the cell, or type what is meant" * bool(as_question(message).answers)
    return Fault(message + remedy, fault.location)


def _told(work: Work, place: str, fault: Fault) -> str:
    kind, row, *_ = (*place.split("."), "")
    if kind in ("cell", "row"):
        return f"row {int(row) + 1}: {fault.message}"
    return (
        fault.message
        if place or not fault.location or fault.location == work.description.node.location
        else str(fault)
    )


def device_page(asked: Asked) -> Response:
    work = Work(asked.stock, start(Work(asked.stock, Sheet()), asked))
    return page(
        asked, "device", starts=starting_points(), parts=_form_parts(work) | _verdict(work)["parts"]
    )


def form(asked: Asked) -> Response:
    """With no action it is the same form, under the rule sets that are ticked now."""
    if upload := asked.upload("file"):
        said = asked.fields("work")
        work = Work(asked.stock, Sheet(rules=ticked_rules(said), as_of=said.get("as_of", "")))
        with dropped(asked.stock, upload, said) as file:
            sheet = of_table(work, file)
    else:
        work = work_of(asked)
        action = ACTIONS.get(asked.text("action"))
        sheet = action(work, asked) if action else work.sheet
    return json_response(parts=_form_parts(Work(asked.stock, sheet)))


def verdict(asked: Asked) -> Response:
    return json_response(**_verdict(work_of(asked)))


def details(asked: Asked) -> Response:
    return json_response(parts={"details": blocks_html(detail_blocks(results_of(asked)))})


def why(asked: Asked) -> Response:
    key = asked.text("key")
    return json_response(
        html=blocks_html(unfolded_blocks(results_of(asked, key.startswith("gain")), key), 3)
    )
