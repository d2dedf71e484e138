"""What a case can expect of a result, read for a whole fleet from one evaluation."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from ..arrays import Array, quietly
from ..engine.checks import over_band
from ..engine.distances import ComplianceDistances, distance_notes
from ..engine.evaluation import Evaluation
from ..engine.flags import exempt_above_limit, rule_warnings
from ..engine.procedure import NONE, rule_ids
from ..rules.model import Check, RuleSet
from ..verdicts import VERDICTS, Verdict
from .fleet import Fleet

# A key under `expect`, and the name or id under that.
Aspect = tuple[str, str]
VERDICT, DECIDED_BY = ("verdict", ""), ("decided_by", "")


class Observation:
    """Each aspect has an entry a device."""

    def __init__(self, rule_set: RuleSet, fleet: Fleet) -> None:
        self.rule_set = rule_set
        self.evaluation = Evaluation(rule_set, fleet.sources, fleet.groups)
        self._fleet = fleet
        self._first = fleet.first_sources
        self._found: dict[Aspect, Array] = {}

    def aspects(self) -> Iterator[Aspect]:
        """Those that make up a result, the ones that are plainest to work out first."""
        rule_set = self.rule_set
        reported = [one for one in rule_set.checks.values() if one.kind != "term"]
        yield VERDICT
        yield from (
            ("ratios", rule_id) for rule_id in (*(one.id for one in reported), *rule_set.sums)
        )
        yield DECIDED_BY
        yield from (("averaged_over", one.id) for one in reported if one.averaging_min)
        of_methods = (
            one for method in rule_set.methods for one in (*method.invalid, *method.warnings)
        )
        codes = (one.citation.id for one in (*rule_set.warnings, *of_methods))
        yield from (("warnings", code) for code in (*codes, "exempt-above-limit"))

    def note_aspects(self) -> list[Aspect]:
        """Apart from the others, because compliance distances take long to find."""
        return [("distance_notes", note_id) for note_id in self._notes]

    @quietly
    def __getitem__(self, aspect: Aspect) -> Array:
        if aspect not in self._found:
            self._found[aspect] = np.broadcast_to(self._read(*aspect), len(self._first))
        return self._found[aspect]

    def _read(self, key: str, name: str) -> Array:
        rule_set, absent = self.rule_set, np.asarray(np.nan)
        match key:
            case "verdict":
                return np.array(VERDICTS, dtype=object)[self.ranks]
            case "decided_by":
                return np.array(rule_ids(rule_set), dtype=object)[self._worst[1]]
            case "values" if name in rule_set.names:
                values = self.evaluation.checker.frame.scaled(rule_set.names[name])
                return self._of_first(values[0] if values.ndim == 2 else values)
            case "ratios" if name in rule_set.sums:
                return self._sum(name)
            case "ratios" if name in rule_set.checks:
                return self._check(rule_set.checks[name])
            case "averaged_over" if name in rule_set.checks:
                return self._averaging_min(rule_set.checks[name])
            case "warnings":
                return self._warnings.get(name, np.asarray(False))
            case "distance_notes":
                return self._notes.get(name, np.asarray(False))
        return absent

    def _of_first(self, of_source: Array) -> Array:
        return of_source[self._first] if of_source.ndim else of_source

    def _in_any(self, of_source: Array) -> Array:
        flagged = np.broadcast_to(of_source, self.evaluation.sources.count)
        return np.logical_or.reduceat(flagged, self._first)

    @property
    def ranks(self) -> Array:
        return self._worst[0]

    @cached_property
    def _device_of_group(self) -> Array:
        of_source = self._fleet.device_of_source.astype(float)
        return self.evaluation.groups.highest(of_source).astype(np.intp)

    @cached_property
    @quietly
    def _worst(self) -> tuple[Array, Array]:
        """The verdict and rule of the first source or group that none is worse than."""
        evaluation = self.evaluation
        rulings, devices = [evaluation.alone], [self._fleet.device_of_source]
        if evaluation.together:
            rulings.append(evaluation.together.ruling)
            devices.append(self._device_of_group)
        verdict, rule, ratio = map(
            np.concatenate, zip(*(vars(one).values() for one in rulings), strict=True)
        )
        device, ratio = np.concatenate(devices), np.nan_to_num(ratio)
        ranks, highest = np.zeros(len(self._first), verdict.dtype), np.zeros(len(self._first))
        np.maximum.at(ranks, device, verdict)
        ratio = np.where(verdict == ranks[device], ratio, -1)
        np.maximum.at(highest, device, ratio)
        rows = np.flatnonzero(ratio == highest[device])[::-1]
        rules = np.full(len(ranks), NONE)
        rules[device[rows]] = rule[rows]
        return ranks, rules

    def _check(self, check: Check) -> Array:
        evaluation, decision = self.evaluation, self.evaluation.by_part
        is_shown = (evaluation.covered | (decision.step == NONE)) & (check.kind != "term")
        ratio = np.where(is_shown, evaluation.checker.outcome(check, True).ratio, np.nan)
        if check.gives_way_to and len(evaluation.parts.extra_owner):
            counting = np.where(evaluation.checker.gives_way(check), np.nan, ratio)
            has_none = np.isnan(evaluation.parts.spread(evaluation.parts.fold(np.fmax, counting)))
            ratio = np.where(has_none, ratio, counting)
        return self._of_first(evaluation.parts.fold(np.fmax, ratio))

    def _averaging_min(self, check: Check) -> Array:
        """At one frequency only, since in a band it goes with the worst."""
        if not check.averaging_min:
            return np.asarray(np.nan)
        sources = self.evaluation.sources
        minutes = over_band(
            np.minimum, self.evaluation.checker.frame_of(check).formula(check.averaging_min)
        )
        is_single = self._of_first(
            np.asarray(sources["lowest_frequency"] == sources["highest_frequency"])
        )
        return np.where(
            is_single & ~np.isnan(self["ratios", check.id]), self._of_first(minutes), np.nan
        )

    def _sum(self, rule_id: str) -> Array:
        found = np.full(len(self._first), np.nan)
        if together := self.evaluation.together:
            is_covered = together.decision.verdict != Verdict.NOT_COVERED.rank
            ratio = np.where(is_covered, together.outcome(rule_id).ratio, np.nan)
            found[self._device_of_group[::-1]] = ratio[::-1]
        return found

    @cached_property
    @quietly
    def _warnings(self) -> dict[str, Array]:
        found = {code: self._in_any(rows) for code, rows in rule_warnings(self.evaluation).items()}
        if together := self.evaluation.together:
            above = exempt_above_limit(together.decision, self.rule_set.sums.values(), together)
            found["exempt-above-limit"][self._device_of_group[above]] = True
        return found

    @cached_property
    @quietly
    def _notes(self) -> dict[str, Array]:
        distance_m = ComplianceDistances(self.evaluation).source_distance_m()
        notes = distance_notes(self.evaluation, distance_m)
        return {citation.id: self._in_any(rows) for citation, _, rows in notes}


@quietly
def differs(one: Array, other: Array, within: float) -> Array:
    if one.dtype.kind != "f":
        return np.asarray(one != other)
    return np.asarray((abs(one - other) > within * abs(other)) | (np.isnan(one) != np.isnan(other)))


def all_aspects(*observations: Observation) -> Iterable[Aspect]:
    return dict.fromkeys(aspect for one in observations for aspect in one.aspects())
