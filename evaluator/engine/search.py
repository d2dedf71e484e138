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
from .procedure import rule_ids

PRECISION_DB = 1e-5
SEARCH_SPAN_DB = 150
NEARLY_AT_LIMIT = 0.9  # leaves room for rules that round before they compare
_JUST_FAILED = 1.001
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


def summarised(evaluation: Evaluation, trial_of_source: Array, count: int) -> Tried:
    """Fold sources, and the groups that they are in, into their trials; -1 belongs to none."""
    kinds = [(evaluation.by_source, evaluation.alone, trial_of_source)]
    if together := evaluation.together:
        trial_of_group = evaluation.groups.highest(trial_of_source.astype(float)).astype(np.intp)
        kinds.append((together.decision, together.ruling, trial_of_group))
    tried = Tried(np.ones(count, bool), np.full(count, None), np.full(count, -1.0))
    top, labels = np.full(count, -1.0), np.array(rule_ids(evaluation.rule_set), dtype=object)
    for decision, ruled, owner in kinds:
        score = np.where(decision.passes, np.nan_to_num(decision.ratio), 1 + decision.severity)
        rows = np.flatnonzero(owner >= 0)
        np.maximum.at(top, owner[rows], score[rows])
        np.logical_and.at(tried.passes, owner[rows], decision.passes[rows])
        rows = rows[score[rows] == top[owner[rows]]]
        tried.rule_id[owner[rows]] = labels[ruled.rule[rows]]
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
        found_db, failed_db = boundary(
            lambda questions, settings: trial(asked[questions], settings),
            top_db[asked] - SEARCH_SPAN_DB,
            top_db[asked],
            rows_a_trial,
        )
        found = trial(asked, found_db)
        answers.value[asked], answers.bound[asked] = found_db, found.rule_id
        # A rule that only ever fails a device is not seen from the passing side.
        if (is_slack := found.ratio < NEARLY_AT_LIMIT).any():
            failed = trial(asked, failed_db)
            binds = is_slack & (failed.ratio > 1) & (failed.ratio < _JUST_FAILED)
            answers.bound[asked[binds]] = failed.rule_id[binds]
    return answers


def first_failure(trial: Trial, count: int, scan_db: Array) -> Answers:
    """The highest setting below which all pass: infinite if every one does, NaN if none."""
    passes = trial(np.repeat(np.arange(count), len(scan_db)), np.tile(scan_db, count)).passes
    passed = np.cumprod(passes.reshape(count, -1), axis=1).sum(axis=1)
    answers = Answers(np.where(passed == len(scan_db), np.inf, np.nan), np.full(count, None))
    if len(asked := np.flatnonzero((passed > 0) & (passed < len(scan_db)))):
        good_db, bad_db = boundary(
            lambda questions, settings: trial(asked[questions], settings),
            scan_db[passed[asked] - 1],
            scan_db[passed[asked]],
            1,
        )
        answers.value[asked], answers.bound[asked] = good_db, trial(asked, bad_db).rule_id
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
        return summarised(evaluation, np.arange(len(rows)), len(rows))

    return trial
