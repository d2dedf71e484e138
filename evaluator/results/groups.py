"""The result of each group of radios that transmit together."""

import math

import numpy as np

from ..arrays import quietly
from ..engine.far_field import Distances
from ..engine.flags import sum_grade
from ..engine.procedure import NONE
from ..rules.conditions import formulas_in
from ..rules.model import EVIDENCE_GRADES, Citation, Step, Sum
from ..verdicts import VERDICTS, Verdict
from .model import GroupResult, IncompleteCheck, SumResult, Term, TransmitterResult
from .points import element
from .trace import NO_STEP_REASON, CheckTrace, PartTrace, Trace, interpretations, known
from .transmitters import device_keys


class GroupTrace:
    def __init__(self, trace: Trace, index: int) -> None:
        subject, decision = trace.evaluation.group_subject, trace.evaluation.by_group
        assert subject and decision
        self._trace = trace
        self._subject = subject
        self.index = index
        self.verdict: Verdict = VERDICTS[decision.verdict[index]]
        self.ratio = known(decision.ratio[index])
        step, rule = decision.step[index], decision.rule[index]
        self.step: Step | None = None if step == NONE else trace.rule_set.group_procedure[step]
        self.named_sum = None if rule == NONE else subject.rule_ids[rule]
        self._parts_of_radios = [
            np.flatnonzero(subject.adder.radio_of_part == radio)
            for radio in trace.groups.radios_in(index)
        ]

    @property
    def parts(self) -> list[PartTrace]:
        return [self._trace.part(int(part)) for some in self._parts_of_radios for part in some]

    def may_apply(self, rule: Sum) -> bool:
        applies = element(self._subject.outcome(rule.id).may_apply, self.index)
        return bool(applies) and self.verdict is not Verdict.NOT_COVERED

    def worst_parts(self, rule: Sum) -> list[PartTrace]:
        """Each radio's worst part; one with no term counts as the worst."""
        term = self._subject.sum(rule.id).term
        return [self._trace.part(int(some[term[some].argmax()])) for some in self._parts_of_radios]

    def term(self, rule: Sum, part: PartTrace) -> Term:
        judged = self._subject.sum(rule.id)
        transmitter = self._trace.device.transmitters[self._trace.source_of_part[part.index]]
        ratio, chosen = known(judged.term[part.index]), judged.chosen[part.index]
        return Term(
            radio=transmitter.radio,
            transmitter=transmitter.name,
            rule=rule.terms[chosen].id if ratio and chosen != NONE else None,
            ratio=ratio,
        )

    def term_check(self, rule: Sum, part: PartTrace) -> CheckTrace | None:
        check_id = self.term(rule, part).rule
        return part.check(self._trace.rule_set.checks[check_id]) if check_id else None

    def citations(self, rule: Sum) -> list[Citation]:
        cited = [rule.citation, *rule.when.citations]
        for part in self.worst_parts(rule):
            taken = rule.terms if rule.each_takes == "highest" else ()
            for traced in filter(None, (self.term_check(rule, part), *map(part.check, taken))):
                cited += traced.citations
        return list(dict.fromkeys(cited))

    @quietly
    def result_of(self, rule: Sum) -> SumResult | IncompleteCheck:
        outcome, citation = self._subject.outcome(rule.id), rule.citation
        ratio = element(outcome.ratio, self.index)
        if math.isnan(ratio):
            return self._incomplete(rule)
        return SumResult(
            rule=rule.id,
            title=citation.title,
            clause=citation.clause,
            kind=rule.kind,
            adding=rule.adding,
            evidence=EVIDENCE_GRADES[sum_grade(self._trace.evaluation, rule)[self.index]],
            interpretations=interpretations(self.citations(rule)),
            terms=tuple(self.term(rule, part) for part in self.worst_parts(rule)),
            ratio=ratio,
            passed=bool(element(outcome.passed, self.index)),
        )

    def _incomplete(self, rule: Sum) -> IncompleteCheck:
        missing, without_term = [], []
        for part in self.worst_parts(rule):
            unmet = [formula for one in part.unmet(rule.when) for formula in formulas_in(one.test)]
            missing += part.points()[0].missing_inputs(unmet)
            if (term := self.term(rule, part)).ratio is None:
                without_term.append(term.transmitter)
                for traced in filter(None, map(part.check, rule.terms)):
                    missing += traced.missing
        reason = "holds for part of a band only"
        if keys := device_keys(missing):
            reason = f"needs {' and '.join(keys)}"
        elif without_term:
            reason = f"has no term for {', '.join(without_term)}"
        citation = rule.citation
        return IncompleteCheck(
            rule=rule.id,
            title=citation.title,
            clause=citation.clause,
            kind=rule.kind,
            missing=keys,
            reason=reason,
        )


def group_result(
    trace: Trace, index: int, needed: Distances, transmitters: tuple[TransmitterResult, ...]
) -> GroupResult:
    group, radios = GroupTrace(trace, index), trace.device.groups[index]
    found = [
        group.result_of(rule) for rule in trace.rule_set.sums.values() if group.may_apply(rule)
    ]
    sums = tuple(one for one in found if isinstance(one, SumResult))
    members = [one for one in transmitters if one.radio in radios]
    decided_by, reason = None, NO_STEP_REASON
    if group.step:
        decided_by = group.named_sum if group.step.test else group.step.id
        reason = group.step.reason
    elif uncovered := [one for one in group.parts if one.verdict is Verdict.NOT_COVERED]:
        decided_by, reason = uncovered[0].decided_by, "A member of this group is not covered."
    named = next((one for one in sums if one.rule == group.named_sum), None)
    if named:
        names = tuple(term.transmitter for term in named.terms)
    else:
        by_radio = {one.radio: one.name for one in sorted(members, key=severity)}
        names = tuple(by_radio[radio] for radio in radios)
    rule = needed.rule[index]
    of_sums = (
        known(needed.distance_m[index]),
        None if rule == NONE else list(trace.rule_set.sums)[rule],
    )
    distance_m, bound = farthest(
        [of_sums, *((one.compliance_distance_m, one.compliance_distance_bound) for one in members)]
    )
    return GroupResult(
        radios=radios,
        transmitters=names,
        verdict=group.verdict,
        decided_by=decided_by,
        reason=reason or None,
        ratio=group.ratio,
        compliance_distance_m=distance_m,
        compliance_distance_bound=bound,
        checks=sums,
        incomplete_checks=tuple(one for one in found if isinstance(one, IncompleteCheck)),
    )


def severity(result: TransmitterResult | GroupResult) -> tuple[int, float]:
    return result.verdict.rank, result.ratio or 0.0


def farthest(distances: list[tuple[float | None, str | None]]) -> tuple[float | None, str | None]:
    """The largest distance with its bound; unknown if any of them is."""
    if any(distance_m is None for distance_m, _ in distances):
        return None, None
    return max(distances, key=lambda pair: pair[0] or 0.0)
