"""Which rows of an evaluation carry which warning."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import reduce

import numpy as np

from ..arrays import Array, both, either, quietly
from ..inputs.declared import INPUTS, OUTPUTS, SETTINGS
from ..rules.inventory import formulas_of_rule
from ..rules.model import (
    CONFIRMED_RANK,
    UNVERIFIED_RANK,
    Check,
    RuleWarning,
    Step,
    Sum,
    measure_key,
)
from ..verdicts import VERDICTS, Verdict
from .checks import over_band
from .evaluation import Evaluation, Together
from .procedure import Decision, Subject, rules_relied_on
from .regions import reported_regions
from .structure import structure_of
from .sums import candidates


@quietly
def source_warnings(evaluation: Evaluation) -> dict[str, Array]:
    """For each warning code, the sources it concerns."""
    rule_set, sources = evaluation.rule_set, evaluation.sources
    of_part = {
        **_evidence_warnings(_ranks_of_parts(evaluation)),
        "missing-input": _lacks_an_input(evaluation),
    }
    warnings = rule_warnings(evaluation, of_part)
    for name, setting in SETTINGS.items():
        if name not in rule_set.prediction_settings:
            warnings.setdefault(setting.warning, sources.full(setting.flag))
    unused = unused_inputs(evaluation).values()
    warnings["unused-input"] = np.broadcast_to(
        reduce(either, unused, np.asarray(False)), sources.count
    )
    return warnings


def rule_warnings(evaluation: Evaluation, beside: Mapping[str, Array] = {}) -> dict[str, Array]:
    """Those that follow from the rule and method files alone. `beside` has others, by part."""
    rule_set = evaluation.rule_set
    above = exempt_above_limit(
        evaluation.by_part, rule_set.checks.values(), evaluation.part_subject
    )
    of_part = {**beside, "exempt-above-limit": above}
    for warning in rule_set.warnings:
        code = warning.citation.id
        of_part[code] = either(of_part.get(code, np.asarray(False)), _warned(evaluation, warning))
    of_methods: dict[str, Array] = {}
    for method in rule_set.methods:
        for one in (*method.invalid, *method.warnings):
            rows = np.asarray(False)  # a rule set's own warning takes the place of a method's
            if (
                one.citation.id not in of_part
                and (chosen := evaluation.checker.may_hold(method.chosen)).any()
            ):
                rows = both(chosen, evaluation.checker.may_hold(one.when))
            of_methods[one.citation.id] = rows | of_methods.get(one.citation.id, False)
    for hint in rule_set.hints:
        of_methods[hint.citation.id] = evaluation.checker.may_hold(hint.when)
    for found in (one for one in reported_regions(evaluation) if one.region.if_above):
        above = found.outcome.may_apply & found.outcome.failed
        of_methods[found.region.warning_code] = evaluation.parts.spread(above)
    return {
        code: evaluation.of_sources(np.logical_or, rows)
        for code, rows in (of_methods | of_part).items()
    }


def _warned(evaluation: Evaluation, warning: RuleWarning) -> Array:
    parts = both(evaluation.checker.may_hold(warning.when), evaluation.covered)
    if not (parts.any() and (warning.verdicts or warning.if_failing_with)):
        return parts
    rows, rank = evaluation.of_sources(np.logical_or, parts), evaluation.worst_rank
    if warning.verdicts:
        rows = rows & np.array([one in warning.verdicts for one in VERDICTS]).take(rank)
    if (flag := warning.if_failing_with) and (
        rows := rows & (rank <= Verdict.COMPLIANT.rank)
    ).any():
        changed = evaluation.of(evaluation.sources.replace(**{flag: np.asarray(True)}))
        rows = rows & (changed.worst_rank > Verdict.COMPLIANT.rank)
    return both(parts, evaluation.parts.spread(rows))


def unused_inputs(evaluation: Evaluation) -> dict[str, Array]:
    """The sources that state what the rule set has no use for, by the message that says so."""
    rule_set, sources = evaluation.rule_set, evaluation.sources
    unused: dict[str, Array] = {}
    for declared in (one for one in INPUTS.values() if one.if_unread):
        if declared.options:
            rows = both(
                ~sources[declared.options[0].flag], np.asarray(not rule_set.names_its_methods)
            )
        elif (rows := sources.states_any([declared])).any():
            rows = rows & (measure_key(declared.column) not in structure_of(rule_set).read_keys)
        unused[declared.if_unread] = rows | unused.get(declared.if_unread, False)
    return unused


@quietly
def group_warnings(evaluation: Evaluation) -> dict[str, Array]:
    subject, rule_set = evaluation.together, evaluation.rule_set
    if subject is None:
        return {}
    decision = subject.decision

    def rank_of(sum_id: str) -> Array:
        return sum_grade(subject, rule_set.sums[sum_id])

    return {
        **_evidence_warnings(_ranks(rule_set.group_procedure, decision, subject, rank_of)),
        "exempt-above-limit": exempt_above_limit(decision, rule_set.sums.values(), subject),
    }


def overall_warnings(evaluation: Evaluation) -> dict[str, Array]:
    """Those of each source and of its worst group."""
    warnings = source_warnings(evaluation)
    for code, flagged in group_warnings(evaluation).items():
        warnings[code] = warnings[code] | np.append(flagged, False)[evaluation.worst_group]
    return warnings


@quietly
def is_exempt_above_limit(evaluation: Evaluation) -> bool:
    rule_set, together = evaluation.rule_set, evaluation.together
    if exempt_above_limit(
        evaluation.by_part, rule_set.checks.values(), evaluation.part_subject
    ).any():
        return True
    return bool(
        together and exempt_above_limit(together.decision, rule_set.sums.values(), together).any()
    )


def sum_grade(together: Together, rule: Sum) -> Array:
    """The rank of the weakest evidence in a sum and the terms it took, for each group."""
    judged, checker = together.sum(rule.id), together.members.checker
    cited = (rule.citation, *rule.when.citations, *rule.when_any.citations, *rule.over.citations)
    grade = np.full(len(judged.term), max(citation.rank for citation in cited))
    for index, (term, offered) in enumerate(candidates(checker, rule)):
        taken = judged.chosen == index
        if rule.each_takes == "highest":
            taken = offered & ~np.isnan(checker.outcome(term).ratio)
        if (taken := taken & (judged.term > 0)).any():
            grade = np.maximum(grade, np.where(taken, checker.grade(term), 0))
    return together.adder.largest(grade).astype(int)


def _lacks_an_input(evaluation: Evaluation) -> Array:
    """The parts that do not pass, and have a check with no value to compare."""
    checker, lacks = evaluation.checker, np.asarray(False)
    for check in evaluation.rule_set.checks.values():
        if check.kind != "term" and (may_apply := checker.outcome(check).may_apply).any():
            unknown = np.isnan(checker.frame_of(check).formula(check.value))
            if unknown.any():
                if check.kind == "exemption":  # measured fields need no power
                    may_apply = may_apply & evaluation.parts.spread(
                        evaluation.sources.states_any(OUTPUTS)
                    )
                lacks = lacks | may_apply & checker.segments.fold(
                    np.logical_or, over_band(np.logical_or, unknown)
                )
    if evaluation.rule_set.asks:
        lacks = lacks | _lacks_a_fact(evaluation)
    return np.asarray(lacks & evaluation.covered & ~evaluation.by_part.passes)


def _lacks_a_fact(evaluation: Evaluation) -> Array:
    """The parts where a check is open, or a step decided, without a fact that it reads."""
    rule_set, lacks = evaluation.rule_set, np.asarray(False)
    affected: list[tuple[Check | Step, Array]] = [
        (step, evaluation.by_part.step == index) for index, step in enumerate(rule_set.procedure)
    ]
    for check in (one for one in rule_set.checks.values() if one.kind != "term"):
        outcome = evaluation.checker.outcome(check)
        affected.append((check, outcome.may_apply & np.isnan(outcome.ratio)))
    for rule, parts in affected:
        for column in structure_of(rule_set).columns_of(*formulas_of_rule(rule)):
            if column.is_fact:
                lacks = lacks | parts & np.isnan(
                    evaluation.parts.spread(evaluation.sources[column.source])
                )
    return lacks


def _evidence_warnings(ranks: Array) -> dict[str, Array]:
    return {"unverified-rule": ranks == UNVERIFIED_RANK, "confirmed-rule": ranks == CONFIRMED_RANK}


def _ranks_of_parts(evaluation: Evaluation) -> Array:
    rule_set = evaluation.rule_set

    def rank_of(check_id: str) -> Array:
        check = rule_set.checks[check_id]
        if evaluation.checker.frame.structure.has_unverified:
            return evaluation.checker.grade(check)
        return np.asarray(max(one.rank for one in (check.citation, *check.when.citations)))

    return _ranks(rule_set.procedure, evaluation.by_part, evaluation.part_subject, rank_of)


def _ranks(
    steps: Sequence[Step], decision: Decision, subject: Subject, rank_of: Callable[[str], Array]
) -> Array:
    """The rank of the weakest evidence that each verdict rests on, where that is unverified."""
    found = np.zeros(subject.count, dtype=np.int8)

    def weaken(rows: Array, rank: Array | int) -> None:
        np.maximum(found, rank, out=found, where=rows, casting="unsafe")

    for index, step in enumerate(steps):
        decided = decision.step == index
        if not decided.any():
            continue
        if (
            own := max(one.rank for one in (step.citation, *step.when.citations))
        ) >= CONFIRMED_RANK:
            weaken(decided, own)
        relied_on = rules_relied_on(steps, step)
        for rule_id in dict.fromkeys((*step.checks, *relied_on)):
            outcome = subject.outcome(rule_id)
            if outcome.may_apply.any() and (rank := rank_of(rule_id)).max() >= CONFIRMED_RANK:
                named = decision.rule == subject.rule_ids.index(rule_id)
                weaken(
                    decided & (~np.isnan(outcome.ratio) if rule_id in relied_on else named), rank
                )
    return found


def exempt_above_limit(decision: Decision, rules: Iterable[Check | Sum], subject: Subject) -> Array:
    above = np.asarray(False)
    for rule in (one for one in rules if one.kind == "limit"):
        above = above | subject.outcome(rule.id).failed
    return np.asarray(above & (decision.verdict == Verdict.EXEMPT.rank))
