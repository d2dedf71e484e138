"""Finding the edge of a pass by running the whole procedure on changed copies of the sources.

An answer is always a setting that was tried and passed, so feeding it back gives a pass.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, quietly
from ..devices.sources import Sources
from ..rules.model import RuleSet
from .evaluation import Evaluation
from .procedure import rule_ids

PRECISION_DB = 1e-5
BESIDE_A_GUESS_DB = 0.4 * PRECISION_DB
SEARCH_SPAN_DB = 150
NEARLY_AT_LIMIT = 0.9  # leaves room for rules that round before they compare
_JUST_FAILED = 1.001
_ROWS_IN_A_ROUND = 4096
_POINTS_IN_A_SCAN = 65
NO_GUESSES = np.empty((1, 0))
_ROWS_AT_ONCE = 400_000

# Takes the index of the question and a setting in dB, one pair a trial.
Trial = Callable[[Array, Array], "Tried"]


@dataclass(frozen=True)
class Tried:
    """Whether each trial passed, and the rule with the highest ratio in it (or that failed it)."""

    passes: Array
    rule_id: Array
    ratio: Array

    def take(self, rows: Array) -> "Tried":
        return Tried(self.passes[rows], self.rule_id[rows], self.ratio[rows])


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


@dataclass(frozen=True)
class Edge:
    """Either side of the first failure. `good_db` is NaN if even the start fails."""

    good_db: Array
    at_good: Tried
    at_bad: Tried


def edge(
    trial: Trial, start_db: Array, end_db: Array, rows_a_trial: int, guesses_db: Array = NO_GUESSES
) -> Edge:
    """From the start towards the end. Any guess that is right saves the later rounds."""
    count = len(start_db)
    if count * rows_a_trial * _POINTS_IN_A_SCAN <= 2 * _ROWS_IN_A_ROUND:
        return _edge_by_guessing(
            trial, start_db, end_db, np.broadcast_to(guesses_db, (count, guesses_db.shape[1]))
        )
    good_db, bad_db = end_db.copy(), end_db.copy()
    at_end = trial(np.arange(count), end_db)
    if not len(asked := np.flatnonzero(~at_end.passes)):
        return Edge(good_db, at_end, at_end)
    good_db[asked] = np.nan
    asked = asked[trial(asked, start_db[asked]).passes]
    if len(asked):
        good_db[asked], bad_db[asked] = boundary(
            lambda questions, settings: trial(asked[questions], settings),
            start_db[asked],
            end_db[asked],
            rows_a_trial,
        )
    sides = (
        trial(np.arange(count), one)
        for one in (np.where(np.isnan(good_db), end_db, good_db), bad_db)
    )
    return Edge(good_db, *sides)


def _edge_by_guessing(trial: Trial, start_db: Array, end_db: Array, guesses_db: Array) -> Edge:
    """For a few questions, where an evaluation costs much the same whatever its rows."""
    count = len(start_db)
    good_db, bad_db, asked = start_db.astype(float), end_db.astype(float), np.arange(count)
    sides = [Tried(np.zeros(count, bool), np.full(count, None), np.zeros(count)) for _ in range(2)]
    is_first = True
    while len(asked):
        settings = _scan(good_db[asked], bad_db[asked], guesses_db)
        own, width = np.arange(len(asked)), settings.shape[1]
        tried = trial(np.repeat(asked, width), settings.ravel())
        passes, ratios = tried.passes.reshape(-1, width), tried.ratio.reshape(-1, width)
        passed = np.where(passes[:, -1] & is_first, width, np.cumprod(passes, axis=1).sum(axis=1))
        good, bad = np.maximum(passed - 1, 0), np.minimum(passed, width - 1)
        good_db[asked], bad_db[asked] = (
            np.where(passed, settings[own, good], np.nan),
            settings[own, bad],
        )
        for side, at in zip(sides, (own * width + good, own * width + bad), strict=True):
            side.passes[asked], side.rule_id[asked], side.ratio[asked] = (
                tried.passes[at],
                tried.rule_id[at],
                tried.ratio[at],
            )
        last_two = own[:, np.newaxis], np.column_stack((np.maximum(good - 1, 0), good))
        is_open = np.abs(good_db[asked] - bad_db[asked]) > PRECISION_DB
        guesses_db = _where_ratio_is_one(settings[last_two], ratios[last_two])[is_open]
        asked, is_first = asked[is_open], False
    return Edge(good_db, *sides)


@quietly
def _scan(start_db: Array, end_db: Array, guesses_db: Array) -> Array:
    """Even steps, and a setting just either side of each guess, in order."""
    start, end = start_db[:, np.newaxis], end_db[:, np.newaxis]
    beside = np.hstack([guesses_db + side * BESIDE_A_GUESS_DB for side in (-1, 1)])
    shares = (beside - start) / (end - start)
    is_inside = (shares > 0) & (shares < 1)
    even = np.broadcast_to(np.linspace(0, 1, _POINTS_IN_A_SCAN), (len(start), _POINTS_IN_A_SCAN))
    shares = np.sort(
        np.hstack((even, np.where(is_inside, shares, 0)[:, is_inside.any(axis=0)])), axis=1
    )
    return np.where(shares == 1, end, start + (end - start) * shares)


@quietly
def _where_ratio_is_one(settings_db: Array, ratios: Array) -> Array:
    """From two passing trials each: for a power law, and for a sum with a part that stays."""
    (first_db, second_db), (first, second) = settings_db.T, ratios.T
    by_law_db = second_db - np.log(second) * (second_db - first_db) / np.log(second / first)
    growth = (1 - second) / (second - first) * (1 - 10 ** ((first_db - second_db) / 10))
    return np.column_stack((by_law_db, second_db + 10 * np.log10(1 + growth)))


def highest(
    trial: Trial, top_db: Array, rows_a_trial: int = 1, guesses_db: Array | None = None
) -> Answers:
    """The highest setting, up to `top_db`, that passes. `guesses_db` has a line a question."""
    answers = Answers.none(len(top_db))
    if not len(asked := np.flatnonzero(~np.isnan(top_db))):
        return answers
    found = edge(
        lambda questions, settings: trial(asked[questions], settings),
        top_db[asked] - SEARCH_SPAN_DB,
        top_db[asked],
        rows_a_trial,
        NO_GUESSES if guesses_db is None else guesses_db[asked],
    )
    # A rule that only ever fails a device is not seen from the passing side.
    good, bad = found.at_good, found.at_bad
    binds = (good.ratio < NEARLY_AT_LIMIT) & (bad.ratio > 1) & (bad.ratio < _JUST_FAILED)
    bound = np.where(binds, bad.rule_id, good.rule_id)
    answers.value[asked], answers.bound[asked] = (
        found.good_db,
        np.where(np.isnan(found.good_db), np.array(None), bound),
    )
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
