"""Evaluating long columns of transmitters, through the same engine as a device."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..devices.columns import column_sources
from ..devices.sources import Sources
from ..engine.evaluation import Evaluation
from ..engine.far_field import FarField
from ..engine.flags import source_warnings
from ..engine.procedure import deciding_rules
from ..rules.catalog import load_rule_set
from ..rules.model import RuleSet
from ..verdicts import VERDICTS, Verdict

ROWS_IN_A_CHUNK = 65_536  # measured: fewer pay Python's overhead, and more only take memory
FIGURES = {"eirp_w": "eirp", "power_density_w_m2": "power_density"}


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
    return evaluate_sources(column_sources(columns), rule_set)


def evaluate_sources(sources: Sources, rule_set: RuleSet) -> ColumnResult:
    collector = Collector(sources.count)
    for start in range(0, sources.count, ROWS_IN_A_CHUNK):
        rows = slice(start, start + ROWS_IN_A_CHUNK)
        collector.add(rows, Evaluation(rule_set, sources.between(rows)))
    return collector.result()


class Collector:
    """Gathers the columns of evaluations that each cover some of the rows."""

    def __init__(self, count: int) -> None:
        self._count = count
        self._found: dict[str, Array] = {}
        self._warnings: dict[str, Array] = {}
        self._rule_ids: list[str | None] = []

    def add(self, rows: slice | Array, evaluation: Evaluation) -> None:
        rule_set, decision = evaluation.rule_set, evaluation.by_source
        codes, self._rule_ids = deciding_rules(decision, rule_set.procedure, list(rule_set.checks))
        chunk = {
            "ratio": decision.ratio,
            "compliance_distance_m": FarField(evaluation).source_distance_m(),
            "_verdict_ranks": decision.verdict,
            "_rule_codes": codes,
            **{key: evaluation.measure(measure) for key, measure in FIGURES.items()},
        }
        for whole, part in ((self._found, chunk), (self._warnings, source_warnings(evaluation))):
            for key, values in part.items():
                if key not in whole:
                    whole[key] = np.empty(self._count, values.dtype)
                whole[key][rows] = values

    def result(self) -> ColumnResult:
        return ColumnResult(warnings=self._warnings, _rule_ids=self._rule_ids, **self._found)
