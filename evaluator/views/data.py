"""Results as JSON and CSV, for programs and spreadsheets."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from typing import Any

from ..escaping import spreadsheet
from ..figures import margin_db
from ..results.model import GroupResult, Result, TransmitterResult, as_plain
from .summary import clause_of

JSON_FORMAT = 1
_FIGURES = (
    "power_w",
    "gain_dbi",
    "eirp_w",
    "erp_w",
    "power_density_w_m2",
    "e_field_v_m",
    "h_field_a_m",
    "compliance_distance_m",
    "maximum_gain_dbi",
    "maximum_gain_together_dbi",
)
_CSV_COLUMNS = (
    *("device", "rule_set", "device_verdict", "row", "name", "verdict", "decided_by", "clause"),
    *("frequency_mhz", "value", "limit", "unit", "ratio", "margin_db", *_FIGURES, "warnings"),
    "exposure",
)


def json_text(**content: Any) -> str:
    return (
        json.dumps(as_plain({"format": JSON_FORMAT, **content}), indent=2, allow_nan=False) + "\n"
    )


def results_json(results: Iterable[Result], **more: Any) -> str:
    return json_text(results=list(results), **more)


def results_csv(results: Iterable[Result]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, _CSV_COLUMNS, lineterminator="\n")
    writer.writeheader()
    for row in (row for result in results for row in _csv_rows(result)):
        writer.writerow(
            {key: spreadsheet(cell) if isinstance(cell, str) else cell for key, cell in row.items()}
        )
    return text.getvalue()


def _csv_rows(result: Result) -> Iterator[dict[str, Any]]:
    def common(subject: TransmitterResult | GroupResult, names: tuple[str, ...]) -> dict[str, Any]:
        codes = (
            warning.code
            for warning in result.warnings
            if not warning.transmitters or not set(names).isdisjoint(warning.transmitters)
        )
        return {
            "device": result.device,
            "rule_set": result.rule_set.id,
            "exposure": result.exposure,
            "device_verdict": result.verdict,
            "name": " + ".join(names),
            "verdict": subject.verdict,
            "decided_by": subject.decided_by,
            "ratio": subject.ratio,
            "margin_db": margin_db(subject.ratio),
            "clause": clause_of(result, subject.decided_by),
            "warnings": " ".join(dict.fromkeys(codes)),
            **{key: getattr(subject, key, None) for key in _FIGURES},
        }

    for row, transmitter in enumerate(result.transmitters):
        check = result.trace.shown_check(row)
        compared = {
            key: getattr(check, key, None) for key in ("frequency_mhz", "value", "limit", "unit")
        }
        yield {**common(transmitter, (transmitter.name,)), "row": "transmitter", **compared}
    for group in result.groups:
        yield {**common(group, group.transmitters), "row": "group"}
