"""The columns that `batch` adds to a block of rows, for one rule set."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from ..arrays import Array, quietly
from ..devices.sources import Groups, Sources
from ..engine.evaluation import Evaluation
from ..engine.flags import group_warnings
from ..engine.procedure import deciding_rules
from ..results.columns import ROWS_IN_A_CHUNK, Collector, ColumnResult, evaluate_sources
from ..rules.model import RuleSet
from ..tables.rows import Rows
from ..verdicts import VERDICTS, Verdict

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


@dataclass(frozen=True)
class _Together:
    """For each row, the decision on its device's radios; `verdict` is -1 where it has only one."""

    verdict: Array
    rule: Array
    ratio: Array
    labels: list[str | None]
    warnings: dict[str, Array]


def _device_chunks(device: Array) -> Iterator[Array]:
    order = np.argsort(device, kind="stable")
    in_order, start = device[order], 0
    while start < len(order):
        last = in_order[min(start + ROWS_IN_A_CHUNK, len(order)) - 1]
        end = int(np.searchsorted(in_order, last, side="right"))
        yield order[start:end]
        start = end


def _evaluate_devices(
    sources: Sources, device: Array, radio: Array, rule_set: RuleSet
) -> tuple[ColumnResult, _Together]:
    count, collector = sources.count, Collector(sources.count)
    together = _Together(
        np.full(count, -1, np.int8), np.zeros(count, np.int16), np.full(count, np.nan), [None], {}
    )
    for rows in _device_chunks(device):
        _, first_rows, radio_of_source = np.unique(
            radio[rows], return_index=True, return_inverse=True
        )
        _, device_of_radio, sizes = np.unique(
            device[rows][first_rows], return_inverse=True, return_counts=True
        )
        group_of_radio = np.where(sizes > 1, np.cumsum(sizes > 1) - 1, -1)[device_of_radio]
        members = np.flatnonzero(group_of_radio >= 0)
        groups = Groups(radio_of_source, group_of_radio[members], members, int((sizes > 1).sum()))
        evaluation = Evaluation(rule_set, sources.take(rows), groups)
        collector.add(rows, evaluation)
        if decision := evaluation.by_group:
            group = group_of_radio[radio_of_source]
            grouped, group = rows[group >= 0], group[group >= 0]
            codes, together.labels[:] = deciding_rules(
                decision, rule_set.group_procedure, list(rule_set.sums)
            )
            together.verdict[grouped], together.rule[grouped] = (
                decision.verdict[group],
                codes[group],
            )
            together.ratio[grouped] = decision.ratio[group]
            for code, flagged in group_warnings(evaluation).items():
                together.warnings.setdefault(code, np.zeros(count, bool))[grouped] = flagged[group]
    return collector.result(), together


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
    together = None
    if membership:
        result, together = _evaluate_devices(sources, membership.device, membership.radio, rule_set)
    else:
        result = evaluate_sources(sources, rule_set)
    own = np.where(is_bad, INVALID_RANK, result._verdict_ranks)
    verdict, rule, ratio, labels = own, result._rule_codes, result.ratio, list(result._rule_ids)
    warnings, of_device, reasons = dict(result.warnings), {}, rows.reasons
    if membership and together:
        # A row that passes alone must not read as a pass where its radios fail together.
        overrules = (together.verdict > own) & (together.verdict > Verdict.NOT_COVERED.rank)
        overrules |= (together.verdict == Verdict.NOT_COVERED.rank) & (own < together.verdict)
        verdict, ratio = (
            np.where(overrules, together.verdict, own),
            np.where(overrules, together.ratio, ratio),
        )
        rule, labels = (
            np.where(overrules, together.rule + len(labels), rule),
            labels + together.labels,
        )
        worst = np.zeros(count, dtype=np.int8)
        np.maximum.at(worst, membership.device, np.maximum(own, together.verdict).astype(np.int8))
        device_verdict = worst[membership.device]
        is_spoilt = device_verdict == INVALID_RANK
        verdict = np.where(is_spoilt, INVALID_RANK, verdict)
        reasons = reasons.fill_null(_labelled(is_spoilt.astype(np.int8), [None, _SIBLING_REASON]))
        for code, flagged in together.warnings.items():
            warnings[code] = warnings[code] | flagged & ~is_spoilt
        warnings["no-device"] = membership.unnamed
        of_device = {
            "row_verdict": _labelled(own, VERDICT_NAMES),
            "device_verdict": _labelled(device_verdict, VERDICT_NAMES),
            "device_sum": pl.Series(np.where(is_spoilt, np.nan, together.ratio), nan_to_null=True),
        }
    is_invalid = verdict == INVALID_RANK
    labels.append(None)
    rule = np.where(is_invalid, len(labels) - 1, rule)
    ratio = np.where(is_invalid, np.nan, ratio)
    steps = {step.id: step.reason for step in (*rule_set.procedure, *rule_set.group_procedure)}
    figures = {
        "ratio": ratio,
        "margin_db": -10 * np.log10(ratio),
        **{
            key: getattr(result, key)
            for key in ("eirp_w", "power_density_w_m2", "compliance_distance_m")
        },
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
