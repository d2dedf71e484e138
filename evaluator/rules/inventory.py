"""Everything of one kind that a rule set holds."""

import re
from collections.abc import Iterator

from .conditions import formulas_in
from .definitions import formulas_of
from .model import (
    Check,
    Citation,
    Condition,
    Formula,
    Grid,
    Piecewise,
    RuleSet,
    RuleWarning,
    Step,
    Sum,
    measure_key,
)


def own_definitions(rule_set: RuleSet) -> Iterator[Piecewise | Grid]:
    """The quantities, table columns and grids of the rule files, without built-in physics."""
    for key, definition in rule_set.definitions.items():
        if isinstance(definition, Piecewise | Grid) and key == definition.name:
            yield definition


def value_citations(rule_set: RuleSet) -> Iterator[Citation]:
    """One citation for each case, table cell, grid and grid cell."""
    for definition in own_definitions(rule_set):
        if isinstance(definition, Grid):
            yield definition.citation
            yield from (one for row in definition.citations for one in row)
        else:
            yield from filter(None, (piece.citation for piece in definition.pieces))


def citations_of(rule_set: RuleSet) -> Iterator[Citation]:
    yield from filter(None, [rule_set.dates_citation])
    yield from (condition.citations[0] for condition in rule_set.conditions.values())
    yield from value_citations(rule_set)
    yield from (one.citation for one in rule_set.checks.values())
    yield from (one.citation for one in rule_set.sums.values())
    yield from (one.citation for one in rule_set.written_steps)
    yield from (one.citation for one in (*rule_set.warnings, *rule_set.distance_notes))
    yield from (one.citation for one in rule_set.ceilings)
    if rule_set.names_its_methods:
        yield from (method.citation for method in rule_set.methods)
    if rule_set.minimum_separation:
        yield rule_set.minimum_separation.citation


def conditions_of(rule_set: RuleSet) -> Iterator[Condition]:
    """The conditions that rules are subject to."""
    for definition in own_definitions(rule_set):
        if isinstance(definition, Piecewise):
            yield from (piece.when for piece in definition.pieces)
    for rules in (
        rule_set.checks.values(),
        rule_set.procedure,
        rule_set.group_procedure,
        rule_set.warnings,
        rule_set.distance_notes,
        rule_set.ceilings,
    ):
        yield from (rule.when for rule in rules)
    yield from (one.gives_way_when for one in rule_set.checks.values() if one.gives_way_to)
    for total in rule_set.sums.values():
        yield from (total.when, total.when_any, total.over)


def formulas_of_rules(rule_set: RuleSet) -> Iterator[Formula]:
    settings = (rule_set.definitions[measure_key(name)] for name in rule_set.prediction_settings)
    for definition in (*own_definitions(rule_set), *settings):
        yield from formulas_of(definition)
    for check in rule_set.checks.values():
        yield from filter(None, (check.value, check.limit, check.averaging_min))
    for condition in conditions_of(rule_set):
        yield from formulas_in(condition.test)


def formulas_of_rule(rule: Check | Sum | Step | RuleWarning) -> Iterator[Formula]:
    yield from formulas_in(rule.when.test)
    if isinstance(rule, Check):
        yield from filter(None, (rule.value, rule.limit, rule.averaging_min))
    elif isinstance(rule, Sum):
        yield from (*formulas_in(rule.when_any.test), *formulas_in(rule.over.test))
        yield from (formula for term in rule.terms for formula in formulas_of_rule(term))


def idle_rules(rule_set: RuleSet) -> tuple[set[str], set[str]]:
    """The declared names that nothing reads, and the checks and sums that nothing consults."""
    steps = (*rule_set.procedure, *rule_set.group_procedure)
    consulted = {rule_id for step in steps for rule_id in step.checks}
    # A limit that only a sum consults would let a lone transmitter pass without it.
    terms = (term for one in rule_set.sums.values() for term in one.terms)
    consulted |= {term.id for term in terms if term.kind != "limit"}
    conditions = list(conditions_of(rule_set))
    read = {name for formula in formulas_of_rules(rule_set) for name in formula.references}
    read |= {citation.id for condition in conditions for citation in condition.citations}
    named = {**rule_set.conditions, **rule_set.shorthands}
    texts = (one.text for one in (*conditions, *(one.clauses[0] for one in named.values())))
    read |= rule_set.shorthands.keys() & re.findall(r"\w+", " ".join(texts))
    return {*rule_set.names, *named} - read, {
        *rule_set.checks,
        *rule_set.sums,
    } - consulted
