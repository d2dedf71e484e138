"""What each check and step found on each part of a band, read from what the evaluation kept."""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Array, element, quietly
from ..engine.checks import NEVER_EXEMPT, ratio_in
from ..engine.evaluation import Evaluation
from ..engine.frame import Frame
from ..engine.procedure import NONE
from ..inputs.declared import OUTPUTS
from ..rules.conditions import formulas_in
from ..rules.model import (
    CONFIRMED_RANK,
    GRADE_OF_RANK,
    PREDICTED_KEYS,
    Check,
    Citation,
    Condition,
    Method,
    Step,
    measure_key,
)
from ..rules.tightening import lowered_text
from ..verdicts import VERDICTS, Verdict
from .likeness import likeness_of_parts
from .model import CheckResult
from .points import Point

NO_STEP_REASON = "No step of this rule set's procedure applies."


@dataclass(frozen=True)
class CheckTrace:
    """One check on one part of a band. `tried` holds each frequency looked at, with its ratio."""

    part: "PartTrace"
    check: Check
    point: Point
    tried: tuple[tuple[float, float], ...]
    ratio: float
    passed: bool
    rank: int
    counts: bool

    @property
    def evidence(self) -> str:
        return GRADE_OF_RANK[self.rank]

    @property
    def is_complete(self) -> bool:
        return not math.isnan(self.ratio)

    @property
    def unit(self) -> str:
        return self.check.unit.symbol

    @property
    def frequency_mhz(self) -> float:
        return self.point.frequency_mhz

    @property
    def value(self) -> float:
        return self.point.formula(self.check.value)

    @property
    def limit(self) -> float:
        return self.point.formula(self.check.limit)

    @cached_property
    def citations(self) -> list[Citation]:
        used = self.point.citations((self.check.value, self.check.limit))
        return list(dict.fromkeys((self.check.citation, *self.check.when.citations, *used)))

    @property
    def citations_over_the_band(self) -> list[Citation]:
        """Another row, had it been lower, could have been the worst."""
        sides = self.check.value, self.check.limit
        points = self.part.points(self.point.frame)
        return [*self.citations, *(one for at in points for one in at.citations(sides, True))]

    @property
    def missing(self) -> list[str]:
        """The device keys it lacks."""
        if self._needs_a_power:
            return []
        unmet = (side for one in self.part.unmet(self.check.when) for side in formulas_in(one.test))
        return self.point.missing_inputs((self.check.value, self.check.limit, *unmet))

    @property
    def _needs_a_power(self) -> bool:
        """Measured fields stand without a power, so it does not count as missing."""
        used = self.point.keys_used([self.check.value])
        reads_one = any(measure_key(one.column) in used for one in OUTPUTS)
        return reads_one and not self.point.at(self.point.frame.sources.states_any(OUTPUTS))

    @property
    def incomplete_reason(self) -> str:
        if self._needs_a_power:
            return "needs a power"
        if missing := self.missing:
            return f"needs {' and '.join(missing)}"
        if unmet := self.part.unmet(self.check.when):
            return f"holds for part of the band only ({unmet[0].text})"
        if not 0 <= self.value < math.inf:
            predicted = PREDICTED_KEYS.intersection(self.point.keys_used([self.check.value]))
            if predicted and math.isnan(self.value):
                return "has no prediction here from a method that these rules accept"
            return (
                "has a value below zero"
                if self.value < 0
                else "has no finite value at this distance"
            )
        return f"has no usable limit at {self.point.frequency_mhz:g} MHz"

    @cached_property
    def result(self) -> CheckResult:
        check, point = self.check, self.point
        formula = point.printed(check.stated_limit or check.limit)
        if check.stated_limit:
            formula = lowered_text(
                formula, self.part.rule_set.lineage.tighten_db, check.is_amplitude
            )
        return CheckResult(
            rule=check.id,
            title=check.citation.title,
            clause=check.citation.clause,
            kind=check.kind,
            quantity=check.quantity,
            band_mhz=self.part.band_mhz,
            frequency_mhz=point.frequency_mhz,
            formula=formula,
            averaging_min=known(point.formula(check.averaging_min))
            if check.averaging_min
            else None,
            evidence=self.evidence,
            interpretations=interpretations(self.citations),
            value=self.value,
            limit=self.limit,
            unit=check.unit.symbol,
            ratio=self.ratio,
            passed=self.passed,
            counts=self.counts,
            confirmed=self.rank == CONFIRMED_RANK,
        )


class PartTrace:
    """A transmitter's band, or the part of it that lies in one regime."""

    def __init__(self, parts: "Parts", index: int) -> None:
        self._parts = parts
        self._evaluation = parts.evaluation
        self._checks: dict[str, CheckTrace | None] = {}
        self.rule_set = parts.rule_set
        self._segments = self._evaluation.checker.segments.of_row(index)
        self.index = index
        bands, decision = self._evaluation.parts, self._evaluation.by_part
        self.band_mhz = float(bands.low_mhz[index]), float(bands.high_mhz[index])
        self.verdict: Verdict = VERDICTS[decision.verdict[index]]
        step, rule = decision.step[index], decision.rule[index]
        self.step: Step | None = None if step == NONE else self.rule_set.procedure[step]
        self._named = None if rule == NONE else self._evaluation.part_subject.rule_ids[rule]

    @property
    def likeness(self) -> int:
        return self._parts.likeness[self.index]

    @property
    def decided_by(self) -> str | None:
        if self.step is None:
            return None
        return self._named if self.step.test else self.step.id

    @property
    def named_check(self) -> CheckTrace | None:
        """The check that decided or, where none did, the exemption that came closest."""
        return self.check(self.rule_set.checks[self._named]) if self._named else None

    @cached_property
    def checks(self) -> list[CheckTrace]:
        """Every limit and exemption that may apply. None does outside the rules' scope."""
        return self._applying(one for one in self.rule_set.checks.values() if one.kind != "term")

    def limits_on(self, quantities: Collection[str]) -> list[CheckTrace]:
        """Those that count, and could be worked out."""
        checks = self.rule_set.checks.values()
        limits = (one for one in checks if one.kind == "limit" and one.quantity in quantities)
        return [one for one in self._applying(limits) if one.counts and one.is_complete]

    def _applying(self, checks: Iterable[Check]) -> list[CheckTrace]:
        is_outside = self.step and self.verdict is Verdict.NOT_COVERED
        return [] if is_outside else list(filter(None, map(self.check, checks)))

    @property
    @quietly
    def method(self) -> Method | None:
        """The first that may apply anywhere in the part."""
        checker = self._evaluation.checker
        methods = self.rule_set.methods
        return next(
            (one for one in methods if element(checker.may_hold(one.chosen), self.index)), None
        )

    @property
    def is_never_exempt(self) -> bool:
        point = self.points()[0]
        return point.at(point.frame.sources[NEVER_EXEMPT]) == 1

    def check(self, check: Check) -> CheckTrace | None:
        """None where the check certainly does not apply."""
        if check.id not in self._checks:
            self._checks[check.id] = self._traced(check)
        return self._checks[check.id]

    @quietly
    def _traced(self, check: Check) -> CheckTrace | None:
        checker = self._evaluation.checker
        outcome = checker.outcome(check, even_giving_way=True)
        counts = not element(checker.gives_way(check), self.index)
        is_known = not math.isnan(element(outcome.ratio, self.index))
        if not (element(outcome.may_apply, self.index) and (counts or is_known)):
            return None
        frame, ratios, grades = self._parts.kept(check)
        points = sorted(self.points(frame), key=lambda point: point.frequency_mhz)
        tried = [(point.frequency_mhz, point.at(ratios)) for point in points]
        worst = int(np.argmax([ratio for _, ratio in tried]))
        return CheckTrace(
            self,
            check,
            points[worst],
            tuple(dict(tried).items()),
            element(outcome.ratio, self.index),
            bool(element(outcome.passed, self.index)),
            int(element(grades, self.index)),
            counts,
        )

    @quietly
    def holds(self, condition: Condition) -> bool:
        return bool(element(self._evaluation.checker.holds(condition), self.index))

    def unmet(self, condition: Condition) -> list[Condition]:
        """The clauses of a condition that do not hold over the whole part."""
        if self.holds(condition):
            return []
        inner = [unmet for clause in condition.clauses for unmet in self.unmet(clause)]
        return inner or [condition]

    def missing_from(self, condition: Condition) -> list[str]:
        """The device keys for lack of which a condition does not hold."""
        unmet = (formula for one in self.unmet(condition) for formula in formulas_in(one.test))
        return self.points()[0].missing_inputs(unmet)

    def missing_facts(self, condition: Condition) -> list[str]:
        """The facts that a condition reads, and that are not given."""
        point = self.points()[0]
        columns = point.frame.structure.columns_of(*formulas_in(condition.test))
        facts = (one for one in columns if one.is_fact)
        return [one.name for one in facts if math.isnan(point.value(measure_key(one.source)))]

    def points(self, frame: Frame | None = None) -> list[Point]:
        """Both ends of each segment, from the lowest up. A check's frame may have more."""
        frame = frame or self._evaluation.checker.frame
        lines = range(len(frame.frequency_mhz))
        return [Point(frame, line, row) for row in self._segments for line in lines]


class Parts:
    """The parts of an evaluation, each traced when it is first asked for."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.rule_set = evaluation.rule_set
        self.source_of_part = evaluation.parts.spread(np.arange(evaluation.sources.count))
        self._parts: dict[int, PartTrace] = {}
        self._kept: dict[str, tuple[Frame, Array, Array]] = {}

    def part(self, index: int) -> PartTrace:
        if index not in self._parts:
            self._parts[index] = PartTrace(self, index)
        return self._parts[index]

    @cached_property
    def likeness(self) -> list[int]:
        """For each part, the first that went the same way."""
        first: dict[object, int] = {}
        return [
            first.setdefault(one, at) for at, one in enumerate(likeness_of_parts(self.evaluation))
        ]

    def of_source(self, row: int) -> list[PartTrace]:
        return [self.part(index) for index in self.evaluation.parts.of_row(row)]

    def kept(self, check: Check) -> tuple[Frame, Array, Array]:
        """The frame of a check, its ratio at each frequency tried, and its grade for each part."""
        if check.id not in self._kept:
            checker = self.evaluation.checker
            frame = checker.frame_of(check)
            self._kept[check.id] = frame, ratio_in(frame, check), checker.grade(check)
        return self._kept[check.id]


def interpretations(citations: list[Citation]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, (one.interpretation for one in citations))))


def known(number: float) -> float | None:
    """None for NaN and infinity, which JSON cannot hold."""
    return float(number) if math.isfinite(number) else None


def worst_of_each(traced: list[CheckTrace]) -> tuple[CheckResult, ...]:
    """One entry a rule: its worst over the parts of the band that it applies to."""
    by_rule: dict[str, list[CheckTrace]] = {}
    for one in traced:
        if one.is_complete:
            by_rule.setdefault(one.check.id, []).append(one)
    return tuple(
        replace(
            max(parts, key=lambda one: (one.counts, one.ratio)).result,
            band_mhz=(parts[0].part.band_mhz[0], parts[-1].part.band_mhz[1]),
        )
        for parts in by_rule.values()
    )
