"""A rule set without the methods that no source declares.

A dish's curve is no power law, so a rule set that held it would search for every source's answers.
"""

from dataclasses import replace
from functools import lru_cache

from .methods import in_turn
from .model import PREDICTED_KEYS, Piecewise, RuleSet, measure_key


@lru_cache(maxsize=64)
def without_methods(rule_set: RuleSet, method_ids: frozenset[str]) -> RuleSet:
    if not method_ids:
        return rule_set
    cases = {case for one in rule_set.methods if one.id in method_ids for case in one.cases}
    own_keys = tuple(measure_key(f"{one}.") for one in method_ids)
    definitions = {
        key: replace(one, pieces=tuple(piece for piece in one.pieces if piece.when not in cases))
        if key in PREDICTED_KEYS and isinstance(one, Piecewise)
        else one
        for key, one in rule_set.definitions.items()
        if not key.startswith(own_keys)
    }
    methods = in_turn(one for one in rule_set.methods if one.id not in method_ids)
    return replace(rule_set, definitions=definitions, methods=methods, whole=rule_set)


def for_point_sources(rule_set: RuleSet) -> RuleSet:
    whole = rule_set.whole or rule_set
    return without_methods(
        whole, frozenset(one.id for one in whole.methods if one.only_if_declared)
    )
