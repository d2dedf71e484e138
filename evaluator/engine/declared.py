"""Which of a rule set's methods some source may have declared."""

from functools import reduce

import numpy as np

from ..arrays import Array, both, either
from ..devices.sources import Sources
from ..rules.model import Column, Flag, IsGiven, Junction, RuleSet, Test
from ..rules.narrowing import without_methods


def _may_hold(test: Test, rule_set: RuleSet, sources: Sources) -> Array:
    """By what is stated alone, and so at any distance, power and frequency."""
    if isinstance(test, Junction):
        parts = (_may_hold(one, rule_set, sources) for one in test.parts)
        return reduce(both if test.needs_all else either, parts, np.asarray(test.needs_all))
    if isinstance(test, Flag) and not test.formula:
        return np.asarray(sources[test.name] == test.wanted)
    if isinstance(test, IsGiven) and (reference := test.formula.lone_reference):
        column = rule_set.definitions[reference.key]
        if isinstance(column, Column) and column.source in sources.columns:
            return np.asarray(np.isnan(sources[column.source]) != test.wanted)
    return np.asarray(True)


def declaring(rule_set: RuleSet, sources: Sources) -> dict[str, Array]:
    """For each method that must be declared, the sources that may have."""
    whole = rule_set.whole or rule_set
    methods = (one for one in whole.methods if one.only_if_declared)
    return {one.id: _may_hold(one.when.test, whole, sources) for one in methods}


def narrowed(rule_set: RuleSet, sources: Sources) -> RuleSet:
    unused = (name for name, rows in declaring(rule_set, sources).items() if not rows.any())
    return without_methods(rule_set.whole or rule_set, frozenset(unused))
