"""The columns that `batch` adds to a block of rows, for one rule set."""

from collections.abc import Mapping, Sequence

import numpy as np
import polars as pl

from ..arrays import Array, quietly
from ..results.questions import INVALID_RANK, VERDICT_NAMES
from ..results.tables import JudgedTable
from ..rules.model import RuleSet
from ..tables.table import Read

_SIBLING_REASON = "another row of this device is invalid"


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
    read: Read,
    reasons: pl.Series,
    judged: JudgedTable,
    rule_set: RuleSet,
    always_warned: Sequence[str],
) -> pl.DataFrame:
    count, found, is_bad, is_invalid = (
        read.sources.count,
        judged.found,
        judged.is_bad,
        judged.is_invalid,
    )
    warnings, of_device = {"assumed": read.assumed, **found.warnings}, {}
    if read.members.is_grouped:
        reasons = reasons.fill_null(_labelled(is_invalid.astype(np.int8), [None, _SIBLING_REASON]))
        warnings["no-device"] = read.members.membership.unnamed
        of_device = {
            key: _labelled(np.where(invalid, INVALID_RANK, found.of_devices[key]), VERDICT_NAMES)
            for key, invalid in (("row_verdict", is_bad), ("device_verdict", is_invalid))
        }
        of_device["device_sum"] = pl.Series(
            np.where(is_invalid, np.nan, found.of_devices["device_sum"]), nan_to_null=True
        )
    labels, none = found.rule_ids, len(found.rule_ids) - 1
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
        "verdict": _labelled(judged.ranks, VERDICT_NAMES),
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
    return pl.DataFrame(columns)
