"""Evaluating one device under one rule set."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from ..devices.model import Device
from ..engine.evaluation import Evaluation
from ..engine.flags import is_exempt_above_limit
from ..engine.gains import maximum_gains
from ..engine.remedies import (
    at_least,
    even_power_change_db,
    passing_distance_m,
    power_changes_db,
    smallest_distance_m,
    with_power,
)
from ..engine.search import Answers
from ..inputs.declared import OUTPUTS
from ..rules.catalog import load_rule_set
from ..rules.model import Lineage, RuleSet
from .groups import farthest, group_result, severity
from .model import (
    GroupResult,
    PowerToPass,
    Result,
    ResultWarning,
    RuleSetStamp,
    ToPass,
    TransmitterResult,
)
from .places import at_its_place
from .trace import Trace
from .transmitters import detached, transmitter_results
from .warnings import (
    assumed_warnings,
    confirmation_notice,
    confirmations,
    device_warnings,
    rule_set_warnings,
    unused_fact_warnings,
)


def evaluate(
    device: Device,
    rule_set: RuleSet | str,
    *,
    as_of: date | None = None,
    inverse_answers: bool = True,
) -> Result:
    """Judge a device under a rule set, or under the built-in one with that id or family.

    Without `inverse_answers` there are no maximum gains, `to_pass` or `manual_distance_m`.
    """
    as_of = as_of or date.today()
    if isinstance(rule_set, str):
        rule_set = load_rule_set(rule_set, as_of=as_of)
    (result,) = evaluate_under(device, [rule_set], as_of, inverse_answers)
    return replace(result, transmitters=tuple(map(detached, result.transmitters)))


def evaluate_under(
    device: Device,
    rule_sets: Sequence[RuleSet],
    as_of: date,
    inverse_answers: bool = True,
    advance: Callable[[int], None] | None = None,
    in_full: bool = True,
) -> list[Result]:
    """`advance` is told how many rule sets are done.

    Unless `in_full`, there are no maximum gains, and no warning lists the unverified clauses.
    """
    unused, results = unused_fact_warnings(device, rule_sets), []
    for rule_set in rule_sets:
        results.append(result_of(device, rule_set, as_of, inverse_answers, unused, in_full))
        if advance:
            advance(len(results))
    return results


def judged_again(
    result: Result, device: Device, rule_set: RuleSet, inverse_answers: bool
) -> Result:
    """On the same day. A fact stays unused only if it was so under all the first rule sets."""
    unused = [one for one in result.warnings if one.code == "unused-fact"]
    return result_of(device, rule_set, result.as_of, inverse_answers, unused)


def result_of(
    device: Device,
    rule_set: RuleSet,
    as_of: date,
    inverse_answers: bool,
    unused: list[ResultWarning],
    in_full: bool = True,
) -> Result:
    stated = device
    device, place, profile = at_its_place(stated, rule_set)
    evaluation = Evaluation(rule_set, device.sources_for(rule_set.asks), device.groups)
    trace = Trace(device, evaluation, profile, stated)
    distances = trace.distances
    gains = (Answers.none(len(device.transmitters)),) * 2
    # Another gain would be another pattern, with another worst place.
    has_own_shape = any(one.pattern for one in device.transmitters) or (
        profile and any(one.only_if_declared for one in evaluation.rule_set.methods)
    )
    if inverse_answers and in_full and not has_own_shape:
        gains = maximum_gains(evaluation, distances)
    transmitters = transmitter_results(trace, distances.of_sources, *gains)
    group_results = tuple(
        group_result(group, rule_set, distances.of_groups, transmitters) for group in trace.groups
    )
    everything: list[TransmitterResult | GroupResult] = [*transmitters, *group_results]
    worst = max(everything, key=severity)
    distance_m, bound = farthest(
        [(one.compliance_distance_m, one.compliance_distance_bound) for one in everything]
    )
    to_pass = _to_pass(trace) if inverse_answers and not worst.verdict.passes else None
    confirmed = confirmations(trace)
    return Result(
        device=device.name,
        as_of=as_of,
        rule_set=stamp(rule_set),
        exposure=device.sources.chosen("exposure"),
        verdict=worst.verdict,
        decided_by=worst.decided_by,
        ratio=worst.ratio,
        compliance_distance_m=distance_m,
        compliance_distance_bound=bound,
        compliance_distance_note=" ".join(trace.distance_notes().values()) or None,
        manual_distance_m=_manual_distance_m(trace, to_pass) if inverse_answers else None,
        to_pass=to_pass,
        warnings=(
            *rule_set_warnings(rule_set, as_of),
            *assumed_warnings(device),
            *unused,
            *device_warnings(trace, transmitters, group_results, in_full),
            *map(confirmation_notice, confirmed),
        ),
        transmitters=transmitters,
        groups=group_results,
        confirmations=confirmed,
        reading=device.reading,
        place=place,
        trace=trace,
    )


def stamp(rule_set: RuleSet) -> RuleSetStamp:
    return RuleSetStamp(
        id=rule_set.id,
        revision=rule_set.revision,
        sha256=rule_set.sha256,
        title=rule_set.title,
        jurisdiction=rule_set.edition.jurisdiction,
        origin=rule_set.origin,
        lineage=None if rule_set.lineage == Lineage() else rule_set.lineage,
    )


def powers_to_pass(device: Device, changes_db: Answers) -> tuple[PowerToPass, ...]:
    powers = []
    for row in np.flatnonzero(changes_db.value < 0):
        transmitter, change_db = device.transmitters[row], float(changes_db.value[row])
        stated = next(one for one in OUTPUTS if one.key in transmitter.readings)
        key, stated_w = stated.key, transmitter.readings[stated.key].value
        if stated.unit.dimension != "power":  # given as what it stands for
            key = next(
                one.key for one in OUTPUTS if one.column == stated.column and not one.formula
            )
            stated_w = float((device.sources.full(stated.column) / device.sources["carriers"])[row])
        powers.append(
            PowerToPass(
                transmitter=transmitter.name,
                key=key,
                power_w=stated_w * 10 ** (change_db / 10),
                reduction_db=-change_db,
                bound=changes_db.bound[row],
            )
        )
    return tuple(powers)


def _to_pass(trace: Trace) -> ToPass:
    evaluation, sources = trace.evaluation, trace.evaluation.sources
    moving, profile = evaluation.for_distances, trace.searched_profile
    changes = (
        even_power_change_db(profile.evaluation, sources.count)
        if profile
        else power_changes_db(evaluation)
    )
    distance_m, distance_bound = smallest_distance_m(moving) or (None, None)
    settings = [with_power(sources, changes.value)] if changes else []
    settings += [at_least(moving.sources, distance_m)] if distance_m else []
    steps = [
        *(trace.deciding_part(row).step for row in range(len(trace.device.transmitters))),
        *(group.step for group in trace.groups),
    ]
    advice = (step.advice for step in steps if step and step.advice and not step.verdict.passes)
    return ToPass(
        powers=powers_to_pass(trace.device, changes) if changes else (),
        distance_m=distance_m,
        distance_bound=distance_bound,
        only_exempt=bool(settings) and is_exempt_above_limit(evaluation.of_all(settings)),
        advice=tuple(dict.fromkeys(advice)),
    )


def _manual_distance_m(trace: Trace, to_pass: ToPass | None) -> float | None:
    """The distance to tell users: the device passes there, and meets the predicted limits."""
    evaluation, minimum = trace.evaluation.in_main_beam, trace.rule_set.minimum_separation
    stated_m, least_m = (
        float(evaluation.sources["distance"].max()),
        minimum.distance_m if minimum else 0,
    )
    # Users may stand in any direction, and an observer's distance is no separation to keep.
    if evaluation is not trace.evaluation or evaluation.sources["has_observer"].any():
        return passing_distance_m(evaluation, least_m)
    if to_pass:
        return None if to_pass.distance_m is None else max(to_pass.distance_m, stated_m)
    is_predicted = all(map(trace.is_predicted, range(evaluation.sources.count)))
    of_groups_m = trace.distances.predicted_of_groups.distance_m
    compliance_m = float(np.append(trace.distances.predicted.distance_m, of_groups_m).max())
    if not is_predicted or np.isnan(compliance_m) or stated_m < least_m:
        return stated_m
    return passing_distance_m(evaluation, max(compliance_m, least_m)) or stated_m
