"""The result of each group of radios that transmit together."""

import math

import numpy as np

from ..arrays import element, quietly
from ..devices.model import Device, Transmitter
from ..engine.distances import Distances
from ..engine.evaluation import Together
from ..engine.flags import sum_grade
from ..engine.procedure import NONE
from ..engine.sums import candidates
from ..rules.model import GRADE_OF_RANK, Citation, RuleSet, Step, Sum
from ..verdicts import VERDICTS, Verdict
from .model import GroupResult, IncompleteCheck, SumResult, Term, TransmitterResult
from .parts import NO_STEP_REASON, CheckTrace, Parts, PartTrace, interpretations, known


class GroupTrace:
    def __init__(self, device: Device, together: Together, parts: Parts, index: int) -> None:
        self._device = device
        self._together = together
        self._parts = parts
        self._rule_set = parts.rule_set
        self.index = index
        decision = together.decision
        self.verdict: Verdict = VERDICTS[decision.verdict[index]]
        self.ratio = known(decision.ratio[index])
        step, rule = decision.step[index], decision.rule[index]
        self.step: Step | None = None if step == NONE else self._rule_set.group_procedure[step]
        self.named_sum = None if rule == NONE else together.rule_ids[rule]
        self._parts_of_radios = [
            np.flatnonzero(together.radio_of_part == radio)
            for radio in together.groups.radios_in(index)
        ]

    @property
    def radios(self) -> tuple[str, ...]:
        return tuple(
            self.transmitter(self._parts.part(int(some[0]))).radio for some in self._parts_of_radios
        )

    @property
    def complete_sums(self) -> list[Sum]:
        applying = filter(self.may_apply, self._rule_set.sums.values())
        return [
            one
            for one in applying
            if not math.isnan(element(self._together.outcome(one.id).ratio, self.index))
        ]

    def transmitter(self, part: PartTrace) -> Transmitter:
        member = self._parts.source_of_part[part.index]
        return self._device.transmitters[int(self._together.source_of_member[member])]

    @property
    def parts(self) -> list[PartTrace]:
        return [self._parts.part(int(part)) for some in self._parts_of_radios for part in some]

    def unlike_parts(self, rule: Sum) -> list[PartTrace]:
        """One for each way that a part came by its term."""
        judged = self._together.sum(rule.id)
        first: dict[object, PartTrace] = {}
        for part in self.parts:
            way = part.likeness, judged.chosen[part.index], bool(judged.term[part.index] > 0)
            first.setdefault(way, part)
        return list(first.values())

    def may_apply(self, rule: Sum) -> bool:
        applies = element(self._together.outcome(rule.id).may_apply, self.index)
        return bool(applies) and self.verdict is not Verdict.NOT_COVERED

    def worst_parts(self, rule: Sum) -> list[PartTrace]:
        """Each radio's worst part; one with no term counts as the worst."""
        term = self._together.sum(rule.id).term
        return [self._parts.part(int(some[term[some].argmax()])) for some in self._parts_of_radios]

    def term(self, rule: Sum, part: PartTrace) -> Term:
        judged = self._together.sum(rule.id)
        transmitter = self.transmitter(part)
        ratio, chosen = known(judged.term[part.index]), judged.chosen[part.index]
        offered = [one.id for one, _ in candidates(self._together.members.checker, rule)]
        return Term(
            radio=transmitter.radio,
            transmitter=transmitter.name,
            rule=offered[chosen] if ratio and chosen != NONE else None,
            ratio=ratio,
        )

    def term_check(self, rule: Sum, part: PartTrace) -> CheckTrace | None:
        check_id = self.term(rule, part).rule
        return part.check(self._rule_set.checks[check_id]) if check_id else None

    def citations(self, rule: Sum) -> list[Citation]:
        terms = (one for part in self.worst_parts(rule) for one in self.term_checks(rule, part))
        cited = (
            rule.citation,
            *rule.when.citations,
            *(one for term in terms for one in term.citations),
        )
        return list(dict.fromkeys(cited))

    def term_checks(self, rule: Sum, part: PartTrace) -> list[CheckTrace]:
        """The check that gave a part's term and, where the highest is taken, its rivals."""
        rivals = (
            part.check(check)
            for check, offered in candidates(self._together.members.checker, rule)
            if rule.each_takes == "highest" and element(offered, part.index)
        )
        return [one for one in (self.term_check(rule, part), *rivals) if one and one.counts]

    @quietly
    def result_of(self, rule: Sum) -> SumResult | IncompleteCheck:
        outcome, citation = self._together.outcome(rule.id), rule.citation
        ratio = element(outcome.ratio, self.index)
        if math.isnan(ratio):
            return self._incomplete(rule)
        return SumResult(
            rule=rule.id,
            title=citation.title,
            clause=citation.clause,
            kind=rule.kind,
            adding=rule.adding,
            evidence=GRADE_OF_RANK[sum_grade(self._together, rule)[self.index]],
            interpretations=interpretations(self.citations(rule)),
            terms=tuple(self.term(rule, part) for part in self.worst_parts(rule)),
            ratio=ratio,
            passed=bool(element(outcome.passed, self.index)),
        )

    def _incomplete(self, rule: Sum) -> IncompleteCheck:
        missing: list[str] = []
        without_term = []
        for part in self.worst_parts(rule):
            missing += part.missing_from(rule.when)
            missing += (*part.missing_facts(rule.when_any), *part.missing_facts(rule.over))
            if (term := self.term(rule, part)).ratio is None:
                without_term.append(term.transmitter)
                for traced in filter(None, map(part.check, rule.terms)):
                    missing += traced.missing
        reason = "holds for part of a band only"
        if keys := tuple(dict.fromkeys(missing)):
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
    group: GroupTrace,
    rule_set: RuleSet,
    needed: Distances,
    transmitters: tuple[TransmitterResult, ...],
) -> GroupResult:
    radios = group.radios
    found = [group.result_of(rule) for rule in rule_set.sums.values() if group.may_apply(rule)]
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
    of_sums = known(needed.distance_m[group.index]), needed.bound[group.index]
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
