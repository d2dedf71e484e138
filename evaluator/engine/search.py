"""Finding the edge of a pass by running the whole procedure on changed copies of the sources.

An answer is always a setting that was tried and passed, so feeding it back gives a pass.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..devices.sources import Sources
from ..rules.model import RuleSet
from .evaluation import Evaluation
from .procedure import deciding_rules

PRECISION_DB = 1e-5
SEARCH_SPAN_DB = 150
_ROWS_IN_A_ROUND = 4096
_ROWS_AT_ONCE = 400_000

# Takes the index of the question and a setting in dB, one pair a trial.
Trial = Callable[[Array, Array], "Tried"]


@dataclass(frozen=True)
class Tried:
    """Whether each trial passed, and the rule with the highest ratio in it (or that failed it)."""

    passes: Array
    rule_id: Array
    ratio: Array


@dataclass(frozen=True)
class Answers:
    """NaN where there is no answer; `bound` holds the id of the rule that set each."""

    value: Array
    bound: Array

    @classmethod
    def none(cls, count: int) -> "Answers":
        return cls(np.full(count, np.nan), np.full(count, None))


def summarised(evaluation: Evaluation, of_source: Array, of_group: Array, count: int) -> Tried:
    """Fold sources and groups into the trials they belong to; -1 belongs to none."""
    rule_set = evaluation.rule_set
    kinds = [(evaluation.by_source, of_source, rule_set.procedure, list(rule_set.checks))]
    if evaluation.by_group:
        kinds.append((evaluation.by_group, of_group, rule_set.group_procedure, list(rule_set.sums)))
    tried = Tried(np.ones(count, bool), np.full(count, None), np.full(count, -1.0))
    top = np.full(count, -1.0)
    for decision, owner, steps, rule_ids in kinds:
        score = np.where(decision.passes, np.nan_to_num(decision.ratio), 1 + decision.severity)
        rows = np.flatnonzero(owner >= 0)
        np.maximum.at(top, owner[rows], score[rows])
        np.logical_and.at(tried.passes, owner[rows], decision.passes[rows])
        rows = rows[score[rows] == top[owner[rows]]]
        codes, labels = deciding_rules(decision.take(rows), steps, rule_ids)
        tried.rule_id[owner[rows]] = np.array(labels, dtype=object)[codes]
        tried.ratio[owner[rows]] = decision.ratio[rows]
    return tried


def boundary(trial: Trial, good_db: Array, bad_db: Array, rows_a_trial: int) -> tuple[Array, Array]:
    """Narrow each pair of a passing and a failing setting, keeping to the first failure."""
    questions = np.arange(len(good_db))
    points = int(np.clip(_ROWS_IN_A_ROUND // (rows_a_trial * max(len(questions), 1)), 1, 63))
    shares = np.linspace(0, 1, points + 2)
    while len(questions) and np.abs(good_db - bad_db).max() > PRECISION_DB:
        settings = good_db[:, np.newaxis] + np.outer(bad_db - good_db, shares)
        passes = trial(np.repeat(questions, points), settings[:, 1:-1].ravel()).passes
        last = np.cumprod(passes.reshape(-1, points), axis=1).sum(axis=1)
        good_db, bad_db = settings[questions, last], settings[questions, last + 1]
    return good_db, bad_db


def highest(trial: Trial, top_db: Array, rows_a_trial: int = 1) -> Answers:
    """The highest setting, up to `top_db`, that passes."""
    answers = Answers.none(len(top_db))
    asked = np.flatnonzero(~np.isnan(top_db))
    if len(asked):
        at_top = trial(asked, top_db[asked])
        settled, asked = asked[at_top.passes], asked[~at_top.passes]
        answers.value[settled], answers.bound[settled] = (
            top_db[settled],
            at_top.rule_id[at_top.passes],
        )
    if len(asked):
        asked = asked[trial(asked, top_db[asked] - SEARCH_SPAN_DB).passes]
    if len(asked):
        found_db, _ = boundary(
            lambda questions, settings: trial(asked[questions], settings),
            top_db[asked] - SEARCH_SPAN_DB,
            top_db[asked],
            rows_a_trial,
        )
        answers.value[asked], answers.bound[asked] = found_db, trial(asked, found_db).rule_id
    return answers


def in_batches(trial: Trial, rows_a_trial: int) -> Trial:
    def batched(questions: Array, settings: Array) -> Tried:
        size = max(_ROWS_AT_ONCE // rows_a_trial, 1)
        batches = [
            trial(questions[start : start + size], settings[start : start + size])
            for start in range(0, len(questions), size)
        ]
        columns = zip(*((one.passes, one.rule_id, one.ratio) for one in batches), strict=True)
        return Tried(*map(np.concatenate, columns))

    return batched


def alone(rule_set: RuleSet, changed: Callable[[Array, Array], Sources]) -> Trial:
    """Trials of one source each."""

    def trial(rows: Array, settings: Array) -> Tried:
        evaluation = Evaluation(rule_set, changed(rows, settings))
        return summarised(evaluation, np.arange(len(rows)), np.empty(0), len(rows))

    return trial
