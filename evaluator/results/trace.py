"""The trace of an evaluation: what each check and step found, read from what was kept."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, quietly
from ..devices.model import Device
from ..devices.sources import Groups
from ..engine.checks import ratio_in
from ..engine.evaluation import Evaluation
from ..engine.frame import Frame
from ..engine.procedure import NONE
from ..rules.conditions import formulas_in
from ..rules.model import EVIDENCE_GRADES, Check, Citation, Condition, Step
from ..verdicts import VERDICTS, Verdict
from .points import Point, element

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
    evidence: str

    @property
    def is_complete(self) -> bool:
        return not math.isnan(self.ratio)

    @property
    def value(self) -> float:
        return self.point.formula(self.check.value)

    @property
    def limit(self) -> float:
        return self.point.formula(self.check.limit)

    @property
    def citations(self) -> list[Citation]:
        used = self.point.citations((self.check.value, self.check.limit))
        return list(dict.fromkeys((self.check.citation, *self.check.when.citations, *used)))

    @property
    def missing(self) -> list[str]:
        """The device inputs it lacks."""
        unmet = (side for one in self.part.unmet(self.check.when) for side in formulas_in(one.test))
        return self.point.missing_inputs((self.check.value, self.check.limit, *unmet))


class PartTrace:
    """A transmitter's band, or the part of it that lies in one regime."""

    def __init__(self, trace: "Trace", index: int) -> None:
        self._trace = trace
        self._evaluation = trace.evaluation
        self._segments = self._evaluation.checker.segments.of_row(index)
        self.index = index
        parts, decision = self._evaluation.parts, self._evaluation.by_part
        self.band_mhz = float(parts.low_mhz[index]), float(parts.high_mhz[index])
        self.verdict: Verdict = VERDICTS[decision.verdict[index]]
        step, rule = decision.step[index], decision.rule[index]
        self.step: Step | None = None if step == NONE else trace.rule_set.procedure[step]
        self._named = None if rule == NONE else self._evaluation.part_subject.rule_ids[rule]

    @property
    def decided_by(self) -> str | None:
        if self.step is None:
            return None
        return self._named if self.step.test else self.step.id

    @property
    def named_check(self) -> CheckTrace | None:
        """The check that decided or, where none did, the exemption that came closest."""
        return self.check(self._trace.rule_set.checks[self._named]) if self._named else None

    @cached_property
    def checks(self) -> list[CheckTrace]:
        """Every limit and exemption that may apply. None does outside the rules' scope."""
        if self.step and self.verdict is Verdict.NOT_COVERED:
            return []
        reported = (one for one in self._trace.rule_set.checks.values() if one.kind != "term")
        return list(filter(None, map(self.check, reported)))

    @quietly
    def check(self, check: Check) -> CheckTrace | None:
        """None where the check certainly does not apply."""
        outcome = self._evaluation.checker.outcome(check)
        if not element(outcome.may_apply, self.index):
            return None
        frame, ratios, grades = self._trace.kept(check)
        points = [
            Point(frame, line, row)
            for row in self._segments
            for line in range(len(frame.frequency_mhz))
        ]
        points.sort(key=lambda point: point.frequency_mhz)
        tried = [(point.frequency_mhz, point.at(ratios)) for point in points]
        worst = int(np.argmax([ratio for _, ratio in tried]))
        return CheckTrace(
            self,
            check,
            points[worst],
            tuple(dict(tried).items()),
            element(outcome.ratio, self.index),
            bool(element(outcome.passed, self.index)),
            EVIDENCE_GRADES[int(element(grades, self.index))],
        )

    @quietly
    def holds(self, condition: Condition) -> bool:
        return bool(element(self._evaluation.checker.throughout(condition.test), self.index))

    def unmet(self, condition: Condition) -> list[Condition]:
        """The clauses of a condition that do not hold over the whole part."""
        if self.holds(condition):
            return []
        inner = [unmet for clause in condition.clauses for unmet in self.unmet(clause)]
        return inner or [condition]

    def points(self) -> list[Point]:
        """Both ends of each segment, from the lowest frequency up."""
        frame = self._evaluation.checker.frame
        lines = range(len(frame.frequency_mhz))
        return [Point(frame, line, row) for row in self._segments for line in lines]


class Trace:
    def __init__(self, device: Device, evaluation: Evaluation, groups: Groups) -> None:
        self.device = device
        self.evaluation = evaluation
        self.groups = groups
        self.rule_set = evaluation.rule_set
        self.source_of_part = evaluation.parts.spread(np.arange(evaluation.sources.count))
        self._parts: dict[int, PartTrace] = {}
        self._kept: dict[str, tuple[Frame, Array, Array]] = {}

    def part(self, index: int) -> PartTrace:
        if index not in self._parts:
            self._parts[index] = PartTrace(self, index)
        return self._parts[index]

    def parts(self, source: int) -> list[PartTrace]:
        return [self.part(index) for index in self.evaluation.parts.of_row(source)]

    def deciding_part(self, source: int) -> PartTrace:
        return self.part(int(self.evaluation.deciding_part[source]))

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
