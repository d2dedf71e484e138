"""Evaluating long columns of transmitters, through the same engine as a device."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..devices.columns import column_sources
from ..rules.catalog import load_rule_set
from ..rules.model import RuleSet
from ..verdicts import VERDICTS, Verdict
from .rows import judge_rows


@dataclass(frozen=True, kw_only=True, eq=False)
class ColumnResult:
    """One entry a row. NaN means unknown. `warnings` maps each code to the rows that carry it."""

    ratio: Array
    eirp_w: Array
    power_density_w_m2: Array
    compliance_distance_m: Array
    warnings: Mapping[str, Array]
    _verdict_ranks: Array
    _rule_codes: Array
    _rule_ids: list[str | None]

    @cached_property
    def verdict(self) -> Array:
        return np.array(VERDICTS, dtype=object).take(self._verdict_ranks)

    @cached_property
    def decided_by(self) -> Array:
        return np.array(self._rule_ids, dtype=object).take(self._rule_codes)

    @property
    def passed(self) -> Array:
        return np.asarray(self._verdict_ranks <= Verdict.COMPLIANT.rank)


def evaluate_columns(columns: Mapping[str, ArrayLike], rule_set: RuleSet | str) -> ColumnResult:
    """Judge each row as a transmitter standing alone. A single value serves for a whole column."""
    if isinstance(rule_set, str):
        rule_set = load_rule_set(rule_set)
    found = judge_rows(column_sources(columns, rule_set.asks), rule_set, uses_threads=True)
    return ColumnResult(
        ratio=found.overall.ratio,
        **found.figures,
        warnings=found.warnings,
        _verdict_ranks=found.overall.verdict,
        _rule_codes=found.overall.rule,
        _rule_ids=found.rule_ids,
    )
