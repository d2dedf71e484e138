"""The columns that `batch` adds to a block of rows, for one rule set."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from ..arrays import Array, quietly
from ..results.rows import judge_rows
from ..rules.model import RuleSet
from ..tables.rows import Rows
from ..verdicts import VERDICTS

INVALID = "invalid"
VERDICT_NAMES = (*map(str, VERDICTS), INVALID)
INVALID_RANK = len(VERDICTS)
_SIBLING_REASON = "another row of this device is invalid"


@dataclass(frozen=True)
class Membership:
    """For each row, the numbers of its device and radio. A row without a name has its own."""

    device: Array
    radio: Array
    unnamed: Array

    @classmethod
    def of(cls, devices: pl.Series, radios: pl.Series) -> "Membership":
        named = pl.DataFrame({"device": devices, "radio": radios}).with_row_index("row")
        row, no_device = pl.col("row"), pl.col("device").is_null()
        firsts = named.select(
            device=pl.when(no_device).then(row).otherwise(row.first().over("device")),
            radio=pl.when(no_device | pl.col("radio").is_null())
            .then(row)
            .otherwise(row.first().over("device", "radio")),
        )
        device, radio = (firsts[name].to_numpy().astype(np.intp) for name in ("device", "radio"))
        return cls(device, radio, devices.is_null().to_numpy())


def _labelled(codes: Array, labels: Sequence[str | None]) -> pl.Series:
    return pl.Series(labels, dtype=pl.String).gather(codes)


def _warning_texts(warnings: Mapping[str, Array], always: Sequence[str], count: int) -> pl.Series:
    """Each row's codes, joined once for each combination that occurs."""
    combination, texts = np.zeros(count, dtype=np.intp), [list(always)]
    for code, flagged in warnings.items():
        if flagged.any():
            doubled = combination * 2 + flagged
            occurs = np.bincount(doubled, minlength=2 * len(texts)) > 0
            texts = [
                [*texts[at // 2], code] if at % 2 else texts[at // 2]
                for at in np.flatnonzero(occurs)
            ]
            combination = (np.cumsum(occurs) - 1)[doubled]
    return _labelled(combination, [" ".join(codes) or None for codes in texts])


@quietly
def added_columns(
    rows: Rows, membership: Membership | None, rule_set: RuleSet, always_warned: Sequence[str]
) -> tuple[pl.DataFrame, Array]:
    """The new columns, and the rank of each row's verdict."""
    count = rows.sources.count
    is_bad = rows.reasons.is_not_null().to_numpy()
    # A bad row is evaluated at a stand-in frequency, and its results are then wiped.
    stand_ins = {
        end: np.where(is_bad, 1.0, rows.sources[end])
        for end in ("lowest_frequency", "highest_frequency")
    }
    sources = rows.sources.replace(**stand_ins) if is_bad.any() else rows.sources
    is_invalid, device_and_radio = is_bad, None
    if membership:
        # The rows of a device with a bad row are judged apart, since their sum would mean nothing.
        is_invalid = np.isin(membership.device, membership.device[is_bad])
        device, radio = (
            np.where(is_invalid, np.arange(count), one)
            for one in (membership.device, membership.radio)
        )
        device_and_radio = device, radio
    found = judge_rows(sources, rule_set, device_and_radio)
    warnings, reasons, of_device = found.warnings, rows.reasons, {}
    if membership:
        reasons = reasons.fill_null(_labelled(is_invalid.astype(np.int8), [None, _SIBLING_REASON]))
        warnings["no-device"] = membership.unnamed
        of_device = {
            key: _labelled(np.where(invalid, INVALID_RANK, found.of_devices[key]), VERDICT_NAMES)
            for key, invalid in (("row_verdict", is_bad), ("device_verdict", is_invalid))
        }
        of_device["device_sum"] = pl.Series(
            np.where(is_invalid, np.nan, found.of_devices["device_sum"]), nan_to_null=True
        )
    labels, none = found.rule_ids, len(found.rule_ids) - 1
    verdict = np.where(is_invalid, INVALID_RANK, found.overall.verdict)
    rule = np.where(is_invalid | (found.overall.rule < 0), none, found.overall.rule)
    ratio = np.where(is_invalid, np.nan, found.overall.ratio)
    steps = {step.id: step.reason for step in (*rule_set.procedure, *rule_set.group_procedure)}
    figures = {
        "ratio": ratio,
        "margin_db": -10 * np.log10(ratio),
        **found.figures,
    }
    columns = {
        "rule_set": pl.repeat(rule_set.id, count, eager=True),
        "verdict": _labelled(verdict, VERDICT_NAMES),
        "decided_by": _labelled(rule, labels),
        **{
            key: pl.Series(np.where(is_bad | np.isinf(values), np.nan, values), nan_to_null=True)
            for key, values in figures.items()
        },
        **of_device,
        "warnings": _warning_texts(
            {code: flagged & ~is_bad for code, flagged in warnings.items()}, always_warned, count
        ),
        "reason": reasons.fill_null(
            _labelled(rule, [steps.get(label or "") or None for label in labels])
        ),
    }
    return pl.DataFrame(columns), verdict
