"""The ordered steps that turn checks or sums into verdicts."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Protocol

import numpy as np

from ..arrays import Array, anywhere, both, either
from ..rules.model import Condition, RuleSet, Step
from ..rules.numeric import EQUAL_WITHIN
from ..verdicts import Verdict
from .checks import Outcome

NONE = -1  # as a step: the procedure ran out; as a rule: no check or sum stands for the row


class Subject(Protocol):
    """What a procedure is run on: parts of bands, or groups."""

    count: int
    rule_ids: list[str]

    def outcome(self, rule_id: str) -> Outcome: ...

    def certainly(self, condition: Condition) -> Array: ...

    def possibly(self, condition: Condition) -> Array: ...


@dataclass(frozen=True)
class Decision:
    """For each row: the verdict's rank, the deciding step, and the check or sum that stands for it.

    Where a step decides without a test, that is the exemption which came closest.
    """

    verdict: Array
    step: Array
    rule: Array
    ratio: Array

    @property
    def passes(self) -> Array:
        return np.asarray(self.verdict <= Verdict.COMPLIANT.rank)

    @property
    def severity(self) -> Array:
        """Orders rows by verdict, and then by ratio."""
        ratio = np.nan_to_num(self.ratio)
        return np.asarray(self.verdict + 0.5 * ratio / (1 + ratio))

    def withdraw(self, rows: Array) -> None:
        self.verdict[rows], self.ratio[rows] = Verdict.NOT_COVERED.rank, np.nan
        self.step[rows] = self.rule[rows] = NONE

    def take(self, rows: Array) -> "Decision":
        return Decision(self.verdict[rows], self.step[rows], self.rule[rows], self.ratio[rows])


def decide(steps: Sequence[Step], subject: Subject) -> Decision:
    decision = Decision(
        np.full(subject.count, Verdict.NOT_COVERED.rank, dtype=np.int8),
        np.full(subject.count, NONE, dtype=np.int16),
        np.full(subject.count, NONE, dtype=np.int16),
        np.full(subject.count, np.nan),
    )
    undecided = np.ones(subject.count, dtype=bool)
    for index, step in enumerate(steps):
        # Doubt stops a step that would pass or condemn, and triggers one that withholds a verdict.
        is_definite = step.verdict.passes or step.verdict is Verdict.EXCEEDS
        reached = both(
            undecided, (subject.certainly if is_definite else subject.possibly)(step.when)
        )
        if not anywhere(reached):
            continue
        if step.unless_passed:
            guarded = map(subject.outcome, step.unless_passed)
            reached = both(
                reached, reduce(either, (both(one.may_apply, ~one.passed) for one in guarded))
            )
        outcomes = [subject.outcome(rule_id) for rule_id in step.checks]
        rows = np.flatnonzero(both(reached, _test_is_met(step.test, outcomes)))
        if not len(rows):
            continue
        undecided[rows] = False
        decision.verdict[rows], decision.step[rows] = step.verdict.rank, index
        _name_rule(decision, rows, subject, *_candidates(step, steps[:index]))
        if step.verdict.passes and (is_open := _is_open(steps[:index], subject)).any():
            held = rows[np.broadcast_to(is_open, subject.count)[rows]]
            decision.withdraw(held)
            decision.verdict[held], decision.step[held] = steps[-1].verdict.rank, len(steps) - 1
    return decision


def _is_open(earlier: Sequence[Step], subject: Subject) -> Array:
    """Where a step might have failed, had its rules had a ratio. The last guard stands for it."""
    is_open = np.asarray(False)
    for step in (one for one in earlier if one.test == "if_any_fails"):
        if (reached := subject.possibly(step.when)).any():
            for one in map(subject.outcome, step.checks):
                if anywhere(one.may_apply):
                    is_open = either(is_open, reached & one.may_apply & ~(one.passed | one.failed))
    return is_open


def _test_is_met(test: str, outcomes: list[Outcome]) -> Array:
    met = np.asarray(not test)
    for outcome in outcomes:
        met = either(met, outcome.failed if test == "if_any_fails" else outcome.passed)
    for outcome in outcomes if test == "if_all_pass" else ():
        met = both(met, either(outcome.passed, ~outcome.may_apply))
    return met


Better = Callable[[Outcome, Array, Array, Array], Array]


def _candidates(step: Step, earlier: Sequence[Step]) -> tuple[Sequence[str], Better]:
    """The rules that can stand for a step, and when one displaces the best so far."""
    if step.test == "if_any_passes":
        return (
            step.checks,
            lambda outcome, rows, _, best: _at(outcome.passed, rows) & np.isnan(best),
        )
    if step.test:
        return (
            step.checks,
            lambda _, __, ratio, best: ~np.isnan(ratio) & ~(ratio <= best * (1 + EQUAL_WITHIN)),
        )
    missed = [one for before in earlier if before.verdict.passes for one in before.checks]
    return missed if step.verdict is Verdict.EVALUATION_REQUIRED else (), (
        lambda outcome, rows, ratio, best: _at(outcome.failed, rows) & ~(ratio >= best)
    )


def _name_rule(
    decision: Decision, rows: Array, subject: Subject, rule_ids: Sequence[str], better: Better
) -> None:
    best, named = np.full(len(rows), np.nan), np.full(len(rows), NONE, dtype=np.int16)
    for rule_id in rule_ids:
        outcome = subject.outcome(rule_id)
        if anywhere(outcome.may_apply):
            ratio = _at(outcome.ratio, rows)
            wins = better(outcome, rows, ratio, best)
            best = np.where(wins, ratio, best)
            named = np.where(wins, np.int16(subject.rule_ids.index(rule_id)), named)
    decision.rule[rows], decision.ratio[rows] = named, best


def _at(column: Array, rows: Array) -> Array:
    return column.take(rows) if column.ndim else column


def rules_relied_on(steps: Sequence[Step], step: Step) -> list[str]:
    """The rules whose values a verdict rests on, beyond the one named: had they been otherwise,
    a pass could have been a failure or a failure a pass."""
    if step.verdict is Verdict.NOT_COVERED:
        return []
    opposing = (
        one for one in steps[: steps.index(step)] if one.verdict.passes != step.verdict.passes
    )
    own = step.checks if step.test == "if_all_pass" else ()
    return [*own, *(rule_id for one in opposing for rule_id in one.checks)]


@dataclass(frozen=True)
class Ruling:
    """A decision in short. `rule` indexes `rule_ids`: a check, a sum or a step without a test."""

    verdict: Array
    rule: Array
    ratio: Array


def rule_ids(rule_set: RuleSet) -> list[str | None]:
    """The last entry serves NONE, which indexes from the end."""
    return [*rule_set.citations, None]


def ruling(
    decision: Decision, steps: Sequence[Step], tested: Iterable[str], rule_set: RuleSet
) -> Ruling:
    code_of = {rule_id: code for code, rule_id in enumerate(rule_set.citations)}
    of_step = np.array([*(NONE if one.test else code_of[one.id] for one in steps), NONE], np.int16)
    of_rule = np.array([*(code_of[one] for one in tested), NONE], np.int16)
    by_step = of_step[decision.step]
    return Ruling(
        decision.verdict, np.where(by_step == NONE, of_rule[decision.rule], by_step), decision.ratio
    )
