"""What the form of a rule set's formulas says about distance and gain."""

from functools import lru_cache

from ..rules.analysis import BY_DISTANCE, Unmeasured, Varied
from ..rules.model import DISTANCE, Check, Comparison, Condition, RuleSet, Sum, Test, measure_key
from ..threads import cached_property
from .structure import structure_of, threshold

# The same conducted power into another antenna.
_BY_GAIN: Varied = frozenset({(measure_key("gain"), 1.0), (measure_key("stated_eirp"), 1.0)})


class Falloff:
    """The limits whose ratio depends on distance, by how their compliance distance is found.

    `exponents` has the checks and sums whose ratio provably goes as 1/distance^n, and that go on
    applying farther out. For the others, in `searched`, the outermost crossing must be looked for.
    `bounds` has those that only apply close in, each with the least power by which it falls.
    """

    def __init__(self, rule_set: RuleSet) -> None:
        self._structure = structure_of(rule_set)
        self.analysis = Unmeasured(rule_set.definitions)
        self._outward: dict[Test, bool] = {}
        checks = [one for one in rule_set.checks.values() if self._is_prediction(one)]
        self.predictions = frozenset(one.id for one in checks)
        rates = {one: self._falls_by(one) for one in checks if one.kind == "bound"}
        self.bounds = {check: rate for check, rate in rates.items() if rate}
        checks = [one for one in checks if one not in self.bounds]
        self.limits = [one for one in checks if one.kind != "term"]
        found = {one.id: self._check_exponent(one) for one in checks}
        self.sums_of_bounds = [one for one in rule_set.sums.values() if one.kind == "bound"]
        read = self._structure.inputs_of(*(one.value for one in rule_set.checks.values()))
        self.readings = [
            one.stated_by
            for key, one in self.analysis.readings.items()
            if key in read and one.stated_by
        ]
        self.sums = []
        for total in rule_set.sums.values():
            ids = (one for term in total.terms for one in (term.id, *term.gives_way_to))
            of_terms = {found[one] for one in ids if one in found}
            if total.kind != "limit" or not of_terms:
                continue
            exponent = of_terms.pop() if len(of_terms) == 1 else None
            is_outward = all(map(self.holds_outwards, (total.when, total.when_any, total.over)))
            # One that adds measurements to predictions, close in, is a near-body rule.
            is_near_body = not is_outward and any(term.id not in found for term in total.terms)
            if exponent and (is_outward or is_near_body):
                found[total.id] = exponent / 2 if total.adding == "linear" else exponent
            if exponent or not is_near_body:
                self.sums.append(total)
        self.exponents = {rule_id: one for rule_id, one in found.items() if one}
        rules: list[Check | Sum] = [*self.limits, *self.sums]
        self.searched = frozenset(one.id for one in rules if one.id not in self.exponents)
        self.is_point_source = all(
            self.exponents.get(one.id) == 2 and self._ratio_degree(one, _BY_GAIN) == 1
            for one in self.limits
        )

    def _is_prediction(self, check: Check) -> bool:
        sides = (check.value, check.limit) if check.kind == "limit" else (check.value,)
        return check.kind != "exemption" and DISTANCE in self._structure.inputs_of(*sides)

    def _ratio_degree(self, check: Check, varied: Varied) -> float | None:
        degree = self.analysis.relative_degree(check.value, check.limit, varied)
        return 2 * degree if degree and check.is_amplitude else degree

    def _check_exponent(self, check: Check) -> float | None:
        degree = self._ratio_degree(check, BY_DISTANCE)
        return -degree if degree and degree < 0 and self.holds_outwards(check.when) else None

    def holds_outwards(self, condition: Condition) -> bool:
        if condition.test not in self._outward:
            self._outward[condition.test] = self.analysis.holds_outwards(condition.test)
        return self._outward[condition.test]

    def _falls_by(self, check: Check) -> float | None:
        """For a bound that provably falls over the one stretch of distances where it applies."""
        rate = self.analysis.falls_by(check.value)
        is_fixed = self.analysis.degree(check.limit, BY_DISTANCE) == 0
        if rate and is_fixed and self.analysis.outer_edges(check.when.test):
            return 2 * rate if check.is_amplitude else rate
        return None

    @cached_property
    def boundaries(self) -> list[Comparison]:
        """The comparisons at which a curve may step, where that depends on the source."""
        found = {
            (
                one.left.text,
                one.right.text,
                *one.left.references.values(),
                *one.right.references.values(),
            ): one
            for test in self._structure.tests
            for one in self.analysis.comparisons(test)
            if not threshold(one, DISTANCE)
            and DISTANCE in self._structure.inputs_of(one.left, one.right)
        }
        return list(found.values())


@lru_cache(maxsize=64)
def falloff_of(rule_set: RuleSet) -> Falloff:
    return Falloff(rule_set)
