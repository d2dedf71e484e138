"""`tighten`: every limit and threshold lowered by so many decibels, in power terms.

Sums add up ratios to those limits, so they follow.
"""

import re
from collections.abc import Mapping
from dataclasses import replace

import sympy

from ..errors import RfverdictError, quoted
from ..reading.document import Node
from ..reading.quantities import parse_quantity
from .analysis import Analysis, Varied
from .formula import parse_tree, to_sympy
from .model import (
    Check,
    Citation,
    Column,
    Comparison,
    Condition,
    Formula,
    Junction,
    RuleSet,
    Step,
    Sum,
    Test,
)

MOST_TIGHTENING_DB = 60


def read_tightening_db(node: Node) -> float:
    decibels = parse_quantity(node.text, "level").number
    if not 0 <= decibels <= MOST_TIGHTENING_DB:
        raise RfverdictError(
            f"{quoted(node.text)} must be from 0 to {MOST_TIGHTENING_DB} dB; a margin is positive"
        )
    return decibels


def lowered_text(text: str, decibels: float, is_amplitude: bool) -> str:
    bracketed = text if re.fullmatch(r"[\w.]+", text) else f"({text})"
    return f"{bracketed}/10^({decibels:.12g}/{20 if is_amplitude else 10})"


class Tightener:
    def __init__(self, rule_set: RuleSet) -> None:
        self._rule_set = rule_set
        self._decibels = rule_set.lineage.tighten_db
        self._analysis = Analysis(rule_set.definitions)
        self._by_power: Varied = frozenset(
            (key, one.stated_by.power_exponent)
            for key, one in rule_set.definitions.items()
            if isinstance(one, Column) and one.stated_by and one.stated_by.power_exponent
        )

    def rule_set(self) -> RuleSet:
        rule_set = self._rule_set
        checks = {rule_id: self._check(one) for rule_id, one in rule_set.checks.items()}
        return replace(
            rule_set,
            checks=checks,
            sums={rule_id: self._sum(one, checks) for rule_id, one in rule_set.sums.items()},
            procedure=tuple(map(self._step, rule_set.procedure)),
            group_procedure=tuple(map(self._step, rule_set.group_procedure)),
        )

    def _cited(self, citation: Citation) -> Citation:
        standing = filter(None, (citation.standing, f"tightened by {self._decibels:g} dB"))
        return replace(citation, standing=", ".join(standing))

    def _check(self, check: Check) -> Check:
        return replace(
            check,
            citation=self._cited(check.citation),
            when=self._condition(check.when, check.citation),
            limit=self._lowered(check.limit, self._decibels, check.is_amplitude),
            stated_limit=check.limit,
        )

    def _sum(self, total: Sum, checks: Mapping[str, Check]) -> Sum:
        return replace(
            total,
            citation=self._cited(total.citation),
            terms=tuple(checks[term.id] for term in total.terms),
            when=self._condition(total.when, total.citation),
            when_any=self._condition(total.when_any, total.citation),
            over=self._condition(total.over, total.citation),
        )

    def _step(self, step: Step) -> Step:
        return replace(step, when=self._condition(step.when, step.citation))

    @staticmethod
    def _lowered(formula: Formula, decibels: float, is_amplitude: bool = False) -> Formula:
        divisor = to_sympy(parse_tree(lowered_text("1", decibels, is_amplitude)), sympy.Symbol)
        expression = sympy.Mul(formula.expression, divisor.args[-1], evaluate=False)
        return Formula(
            lowered_text(formula.text, decibels, is_amplitude), expression, formula.references
        )

    def _condition(self, condition: Condition, owner: Citation) -> Condition:
        """A threshold in a condition, such as `EIRP <= 10`, is lowered too."""
        return replace(
            condition,
            test=self._test(condition.test, owner),
            opposite=self._test(condition.opposite, owner),
            clauses=tuple(self._condition(one, owner) for one in condition.clauses),
        )

    def _test(self, test: Test, owner: Citation) -> Test:
        if isinstance(test, Junction):
            return replace(test, parts=tuple(self._test(part, owner) for part in test.parts))
        if not isinstance(test, Comparison):
            return test
        degree = self._analysis.relative_degree(test.left, test.right, self._by_power)
        if degree is None:
            raise RfverdictError(
                f"{owner.id}: {quoted(f'{test.left.text} against {test.right.text}')} cannot be "
                "tightened, as it does not follow the power in one proportion; make it a check",
                owner.location,
            )
        if degree > 0:
            return replace(test, right=self._lowered(test.right, degree * self._decibels))
        if degree < 0:
            return replace(test, left=self._lowered(test.left, -degree * self._decibels))
        return test
