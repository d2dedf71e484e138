"""The trace of a result: all that explanations, exhibits and reviews may know of an evaluation."""

from functools import cached_property

import numpy as np

from ..arrays import Array, element, quietly
from ..devices.model import Device
from ..engine.curves import worst_curve
from ..engine.distances import ComplianceDistances, distance_notes
from ..engine.evaluation import Evaluation
from ..engine.falloff import falloff_of
from ..engine.places import Profile, whole_profile
from ..engine.procedure import NONE, rules_relied_on
from ..engine.regions import RegionColumns, density_limits_w_m2, reported_regions
from ..engine.structure import structure_of
from ..inputs.declared import PREDICTED
from ..rules.model import Citation, measure_key
from ..verdicts import Verdict
from .groups import GroupTrace
from .parts import CheckTrace, Parts, PartTrace, known

_EXPOSURE_QUANTITIES = frozenset({"sar", *PREDICTED, *(f"peak_{name}" for name in PREDICTED)})


class Trace:
    """Rows are the indexes of the device's transmitters."""

    def __init__(
        self,
        device: Device,
        evaluation: Evaluation,
        searched_profile: Profile | None,
        stated_device: Device,
    ) -> None:
        self.device = device
        self.stated_device = stated_device  # before it was moved to the worst place
        self.searched_profile = searched_profile
        self.rule_set = evaluation.rule_set
        self.evaluation = evaluation  # for further searches; views never need it
        self.distances = ComplianceDistances(evaluation)
        self._parts = Parts(evaluation)
        self._regions: dict[str, list[RegionColumns]] = {}

    @property
    def unlike_parts(self) -> list[PartTrace]:
        """One for each way that a part went through the rules."""
        return list(map(self._parts.part, dict.fromkeys(self._parts.likeness)))

    def parts(self, row: int) -> list[PartTrace]:
        return self._parts.of_source(row)

    def deciding_part(self, row: int) -> PartTrace:
        return self._parts.part(int(self.evaluation.deciding_part[row]))

    @cached_property
    def groups(self) -> list[GroupTrace]:
        together = self.evaluation.together
        if together is None:
            return []
        parts = self._parts if together.members is self.evaluation else Parts(together.members)
        return [GroupTrace(self.device, together, parts, index) for index in range(together.count)]

    def measure(self, name: str) -> list[float | None]:
        """For each row, the highest value in its band."""
        return list(map(known, self.evaluation.measure(name).tolist()))

    def shown_check(self, row: int) -> CheckTrace | None:
        """The check that decided or, where none did, the route that came closest."""
        return self.deciding_part(row).named_check

    def exposure_checks(self, row: int) -> list[CheckTrace]:
        """What reviewers look for, whatever decided: the power density, or else the field nearest
        its limit. With readings it is each field, and a measured SAR is always among them."""
        worst: dict[str, CheckTrace] = {}
        limits = (one for part in self.parts(row) for one in part.limits_on(_EXPOSURE_QUANTITIES))
        for one in sorted(limits, key=lambda one: one.ratio):
            worst[one.check.quantity] = one
        fields = [worst[name] for name in PREDICTED if name in worst]
        if self.is_measured(row):
            # A field with no lasting limit at this frequency shows its peak limit.
            fields += (
                worst[f"peak_{name}"]
                for name in PREDICTED
                if f"peak_{name}" in worst and name not in worst
            )
        elif fields and PREDICTED[0] not in worst:
            fields = [max(fields, key=lambda one: one.ratio)]
        return [*filter(None, [worst.get("sar")]), *fields[: None if self.is_measured(row) else 1]]

    def is_predicted(self, row: int) -> bool:
        """Whether a prediction was set against a limit."""
        return bool(self._predicted_rows[row])

    @cached_property
    @quietly
    def _predicted_rows(self) -> Array:
        evaluation, is_judged = self.evaluation, np.asarray(False)
        for check in self.rule_set.checks.values():
            if check.id in falloff_of(self.rule_set).predictions and check.kind != "term":
                ratio = evaluation.checker.outcome(check, even_giving_way=True).ratio
                is_judged = is_judged | ~np.isnan(ratio)
        in_scope = evaluation.covered | (evaluation.by_part.step == NONE)
        return evaluation.of_sources(np.logical_or, is_judged & in_scope)

    @cached_property
    @quietly
    def exposure_ratio(self) -> float | None:
        """The highest ratio to a limit, alone or summed; exemptions play no part.

        One within the limit is given only if it speaks for the whole of a device that passes.
        """
        evaluation, rule_set = self.evaluation, self.rule_set
        limits = (one for one in rule_set.checks.values() if one.kind == "limit")
        of_parts = np.full(evaluation.parts.total, np.nan)
        for check in limits:
            of_parts = np.fmax(of_parts, evaluation.checker.outcome(check).ratio)
        decision = evaluation.by_part
        is_compliant = decision.verdict == Verdict.COMPLIANT.rank  # perhaps on an upper bound
        of_parts = np.fmax(of_parts, np.where(is_compliant, decision.ratio, np.nan))
        ratios = [np.where(evaluation.covered, of_parts, np.nan)]
        if together := evaluation.together:
            # A sum that settles nothing may hold upper estimates.
            is_open = Verdict.NOT_COVERED.rank, Verdict.EVALUATION_REQUIRED.rank
            covered = ~np.isin(together.decision.verdict, is_open)
            sums = (one for one in rule_set.sums.values() if one.kind == "limit")
            ratios += (np.where(covered, together.outcome(one.id).ratio, np.nan) for one in sums)
        highest = np.fmax.reduce(np.concatenate(ratios))
        is_whole = evaluation.verdict.passes and not np.isnan(ratios[0]).any()
        return known(highest) if is_whole or highest > 1 else None

    def reads(self, measure: str) -> bool:
        """Whether any rule is worked out from it."""
        return measure_key(measure) in structure_of(self.rule_set).read_keys

    def is_measured(self, row: int) -> bool:
        """Whether it has readings that the rule set takes."""
        return bool(element(self._measured_rows, row))

    @cached_property
    def _measured_rows(self) -> Array:
        return self.evaluation.sources.states_any(falloff_of(self.rule_set).readings)

    def predicted_distance_m(self, row: int) -> float | None:
        """Where the prediction meets the limits, whether or not it holds there."""
        return known(self.distances.predicted.distance_m[row])

    @quietly
    def distance_notes(self) -> dict[str, str]:
        """What is said beside the compliance distances, by id."""
        notes = distance_notes(self.evaluation.for_distances, self.distances.of_sources.distance_m)
        return {citation.id: message for citation, message, rows in notes if rows.any()}

    def missing_facts(self) -> dict[str, list[str]]:
        """The facts for lack of which a step withheld a verdict, with the transmitters' names."""
        if not self.rule_set.asks:
            return {}
        rows = enumerate(self.device.transmitters)
        decided = [(part.step, part, one) for row, one in rows for part in self.parts(row)]
        for group in self.groups:
            decided += ((group.step, part, group.transmitter(part)) for part in group.parts)
        missing: dict[str, list[str]] = {}
        for step, part, transmitter in decided:
            for fact in part.missing_facts(step.when) if step and not step.test else ():
                missing.setdefault(fact, []).append(transmitter.name)
        return missing

    def citation(self, rule_id: str | None) -> Citation | None:
        return self.rule_set.citations.get(rule_id or "")

    def citations(self) -> list[Citation]:
        """Of every check and sum that was worked out, and of the steps that decided parts."""
        checks = (one for part in self.unlike_parts for one in part.checks if one.is_complete)
        cited = [citation for one in checks for citation in one.citations]
        cited += (part.step.citation for part in self.unlike_parts if part.step)
        for group in self.groups:
            cited += (one for total in group.complete_sums for one in group.citations(total))
        return cited

    @cached_property
    def relied_on(self) -> list[Citation]:
        """What the verdicts rest on: had one of these been otherwise, they could be too."""
        rule_set, checks = self.rule_set, []
        cited: list[Citation] = []
        for part in self.unlike_parts:
            if step := part.step:
                ids = {part.decided_by, *rules_relied_on(rule_set.procedure, step)}
                cited += (step.citation, *step.when.citations)
                checks += [one for one in part.checks if one.check.id in ids and one.counts]
        for group in self.groups:
            if step := group.step:
                ids = {group.named_sum, *rules_relied_on(rule_set.group_procedure, step)}
                cited += (step.citation, *step.when.citations)
                for total in (one for one in group.complete_sums if one.id in ids):
                    conditions = total.when, total.when_any, total.over
                    cited += (
                        total.citation,
                        *(one for some in conditions for one in some.citations),
                    )
                    checks += [
                        one
                        for part in group.unlike_parts(total)
                        for one in group.term_checks(total, part)
                    ]
        cited += (
            one for check in checks if check.is_complete for one in check.citations_over_the_band
        )
        return list(dict.fromkeys(cited))

    def ratio_curve(self, distances_m: Array) -> Array:
        """The worst predicted ratio of any source or group, with all at each of the distances."""
        return worst_curve(self.evaluation.for_distances, distances_m)

    def density_curve_w_m2(self, row: int, distances_m: Array) -> Array:
        copies = self.evaluation.in_main_beam.sources.take(np.full(len(distances_m), row))
        moved = Evaluation(self.rule_set, copies.replace(distance=distances_m))
        return moved.measure("power_density")

    def _in_tier(self, exposure: str) -> Evaluation:
        return self.evaluation.of(self.evaluation.sources.choosing("exposure", exposure))

    def density_limit_w_m2(self, row: int, exposure: str) -> float | None:
        return known(density_limits_w_m2(self._in_tier(exposure))[row])

    def regions(self, row: int, exposure: str = "") -> list[RegionColumns]:
        """Those that its method reports for the row, in the device's tier or in another."""
        if exposure not in self._regions:
            evaluation = self._in_tier(exposure) if exposure else self.evaluation
            self._regions[exposure] = reported_regions(evaluation)
        return [one for one in self._regions[exposure] if one.outcome.may_apply[row]]

    def ground_profile(self) -> Profile:
        """For a device with an observer."""
        if self.searched_profile:
            return self.searched_profile
        return whole_profile(self.device, self.rule_set)
