"""Which rows of an evaluation carry which warning."""

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array, quietly
from ..rules.model import UNVERIFIED_RANK, Step, Sum
from ..verdicts import Verdict
from .checks import Outcome, over_band
from .evaluation import Evaluation
from .numeric import is_within
from .procedure import Decision, Subject, rules_relied_on


@quietly
def source_warnings(evaluation: Evaluation) -> dict[str, Array]:
    """For each warning code, the sources it concerns."""
    rule_set, sources = evaluation.rule_set, evaluation.sources
    of_part = {
        "unverified-rule": _unverified_parts(evaluation),
        "exempt-above-limit": _exempt_above_limit(
            evaluation.by_part,
            [one.id for one in rule_set.checks.values() if one.kind == "limit"],
            evaluation.part_subject.outcome,
        ),
        "missing-input": _lacks_an_input(evaluation),
        **{
            one.citation.id: evaluation.checker.may_hold(one.when) & evaluation.covered
            for one in rule_set.warnings
        },
    }
    radius_m = evaluation.measure("near_field_radius")
    warnings = {"near-field": is_within(sources.full("distance"), radius_m, strict=True)}
    warnings |= {code: evaluation.of_sources(np.logical_or, rows) for code, rows in of_part.items()}
    if "usage_share" not in rule_set.prediction_settings:
        warnings.setdefault("schedule-not-credited", sources.full("scheduled"))
    if "reflection_factor" not in rule_set.prediction_settings:
        warnings.setdefault("no-reflection-factor", sources.full("ground_reflection"))
    return warnings


@quietly
def group_warnings(evaluation: Evaluation) -> dict[str, Array]:
    subject, decision, rule_set = evaluation.group_subject, evaluation.by_group, evaluation.rule_set
    if subject is None or decision is None:
        return {}

    def is_unverified(sum_id: str) -> Array:
        return np.asarray(sum_grade(evaluation, rule_set.sums[sum_id]) == UNVERIFIED_RANK)

    limits = [one.id for one in rule_set.sums.values() if one.kind == "limit"]
    return {
        "unverified-rule": _unverified(rule_set.group_procedure, decision, subject, is_unverified),
        "exempt-above-limit": _exempt_above_limit(decision, limits, subject.outcome),
    }


def is_exempt_above_limit(evaluation: Evaluation) -> bool:
    flagged = (source_warnings(evaluation), group_warnings(evaluation))
    return any(one["exempt-above-limit"].any() for one in flagged if one)


def sum_grade(evaluation: Evaluation, rule: Sum) -> Array:
    """The rank of the weakest evidence in a sum and the terms it took, for each group."""
    assert evaluation.group_subject
    judged = evaluation.group_subject.sum(rule.id)
    cited = (rule.citation, *rule.when.citations, *rule.when_any.citations, *rule.over.citations)
    grade = np.full(len(judged.term), max(citation.rank for citation in cited))
    for index, term in enumerate(rule.terms):
        taken = judged.chosen == index
        if rule.each_takes == "highest":
            taken = ~np.isnan(evaluation.checker.outcome(term).ratio)
        if (taken := taken & (judged.term > 0)).any():
            grade = np.maximum(grade, evaluation.checker.grade(term) * taken)
    return evaluation.group_subject.adder.largest(grade).astype(int)


def _lacks_an_input(evaluation: Evaluation) -> Array:
    """The parts that do not pass, and have a check with no value to compare."""
    checker, lacks = evaluation.checker, np.asarray(False)
    for check in evaluation.rule_set.checks.values():
        if check.kind != "term" and (may_apply := checker.outcome(check).may_apply).any():
            unknown = np.isnan(checker.frame_of(check).formula(check.value))
            if unknown.any():
                lacks = lacks | may_apply & checker.segments.fold(
                    np.logical_or, over_band(np.logical_or, unknown)
                )
    return np.asarray(lacks & evaluation.covered & ~evaluation.by_part.passes)


def _unverified_parts(evaluation: Evaluation) -> Array:
    rule_set = evaluation.rule_set

    def is_unverified(check_id: str) -> Array:
        check = rule_set.checks[check_id]
        if evaluation.checker.frame.structure.has_unverified:
            return np.asarray(evaluation.checker.grade(check) == UNVERIFIED_RANK)
        cited = (check.citation, *check.when.citations)
        return np.asarray(any(citation.rank == UNVERIFIED_RANK for citation in cited))

    return _unverified(
        rule_set.procedure, evaluation.by_part, evaluation.part_subject, is_unverified
    )


def _unverified(
    steps: Sequence[Step],
    decision: Decision,
    subject: Subject,
    is_unverified: Callable[[str], Array],
) -> Array:
    found = np.zeros(subject.count, dtype=bool)
    for index, step in enumerate(steps):
        decided = decision.step == index
        if not decided.any():
            continue
        if any(one.rank == UNVERIFIED_RANK for one in (step.citation, *step.when.citations)):
            found |= decided
        relied_on = rules_relied_on(steps, step)
        for rule_id in dict.fromkeys((*step.checks, *relied_on)):
            outcome = subject.outcome(rule_id)
            if outcome.may_apply.any() and (weak := is_unverified(rule_id)).any():
                named = decision.rule == subject.rule_ids.index(rule_id)
                counts = ~np.isnan(outcome.ratio) if rule_id in relied_on else named
                found |= decided & counts & weak
    return found


def _exempt_above_limit(
    decision: Decision, limit_ids: list[str], outcome: Callable[[str], Outcome]
) -> Array:
    above = np.asarray(False)
    for rule_id in limit_ids:
        above = above | outcome(rule_id).failed
    return np.asarray(above & (decision.verdict == Verdict.EXEMPT.rank))
