"""A step that might have failed a device must not be passed over in silence.

For want of a fact, a guard ahead of the next step that passes withholds the verdict. For any other
cause, a last guard takes the place of the pass.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy

from ..verdicts import Verdict
from .analysis import Analysis
from .conditions import formulas_in, joined
from .inventory import formulas_of_rule
from .model import (
    NEVER,
    Check,
    Column,
    Condition,
    Formula,
    IsGiven,
    Reference,
    RuleSet,
    Step,
    Sum,
    measure_key,
)


def with_guards(rule_set: RuleSet) -> RuleSet:
    return replace(
        rule_set,
        procedure=tuple(_guarded(rule_set.procedure, rule_set, "open-limit")),
        group_procedure=tuple(_guarded(rule_set.group_procedure, rule_set, "open-sum")),
    )


def _guarded(steps: Sequence[Step], rule_set: RuleSet, last_id: str) -> Iterator[Step]:
    waiting: list[Step] = []
    for step in steps:
        if step.verdict.passes:
            yield from waiting
            waiting = []
        yield step
        if step.test == "if_any_fails" and (facts := _facts_behind(step, rule_set)):
            waiting.append(_guard(step, facts))
    yield from waiting
    if failing := [one for one in steps if one.test == "if_any_fails"]:
        yield Step(
            replace(
                failing[0].citation, id=f"guard.{last_id}", title="", clause="", interpretation=""
            ),
            Verdict.EVALUATION_REQUIRED,
            NEVER,
            test="",
            checks=(),
            reason="A limit that comes first cannot be worked out, so no later step can pass.",
            advice="",
            unless_passed=failing[0].checks,
        )


def _facts_behind(step: Step, rule_set: RuleSet) -> list[Column]:
    if not rule_set.asks:
        return []
    rules: dict[str, Check | Sum] = {**rule_set.checks, **rule_set.sums}
    formulas = [*formulas_in(step.when.test)]
    for rule_id in step.checks:
        formulas += formulas_of_rule(rules[rule_id])
    return [one for one in Analysis(rule_set.definitions).columns_of(*formulas) if one.is_fact]


def _guard(step: Step, facts: list[Column]) -> Step:
    unknown = []
    for fact in facts:
        reference = Reference(measure_key(fact.source), fact.unit, 1.0)
        formula = Formula(fact.name, sympy.Symbol(fact.name), {fact.name: reference})
        unknown.append(
            Condition(f"not given({fact.name})", IsGiven(formula, False), IsGiven(formula, True))
        )
    return Step(
        replace(step.citation, id=f"{step.id}.missing-fact"),
        Verdict.EVALUATION_REQUIRED,
        joined((step.when, joined(unknown, needs_all=False)), needs_all=True),
        test="",
        checks=(),
        reason="A limit cannot be judged, because a fact that it asks for is not given.",
        advice="",
        unless_passed=step.checks,
    )
