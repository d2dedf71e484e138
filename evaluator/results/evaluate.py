"""Evaluating one device under one rule set."""

from datetime import date

import numpy as np

from ..devices.device_sources import device_groups, device_sources
from ..devices.model import Device
from ..engine.evaluation import Evaluation
from ..engine.far_field import FarField
from ..engine.flags import is_exempt_above_limit
from ..engine.gains import maximum_gains
from ..engine.remedies import at_least, power_changes_db, smallest_distance_m, with_power
from ..engine.search import Answers
from ..physics import DIPOLE_GAIN
from ..rules.catalog import load_rule_set
from ..rules.model import RuleSet
from .groups import GroupTrace, farthest, group_result, severity
from .model import GroupResult, PowerToPass, Result, RuleSetStamp, ToPass, TransmitterResult
from .trace import Trace
from .transmitters import transmitter_results
from .warnings import device_warnings, rule_set_warnings


def evaluate(
    device: Device,
    rule_set: RuleSet | str,
    *,
    as_of: date | None = None,
    inverse_answers: bool = True,
) -> Result:
    """Judge a device under a rule set, or under the built-in one with that id or family.

    Without `inverse_answers` the searches for maximum gains and `to_pass` are skipped.
    """
    as_of = as_of or date.today()
    if isinstance(rule_set, str):
        rule_set = load_rule_set(rule_set, as_of=as_of)
    groups = device_groups(device)
    evaluation = Evaluation(rule_set, device_sources(device), groups)
    trace = Trace(device, evaluation, groups)
    far_field = FarField(evaluation)
    gains = (Answers.none(len(device.transmitters)),) * 2
    if inverse_answers:
        gains = maximum_gains(evaluation, far_field, groups)
    transmitters = transmitter_results(trace, far_field.of_sources(), *gains)
    needed = far_field.of_groups()
    group_results = tuple(
        group_result(trace, index, needed, transmitters) for index in range(groups.count)
    )
    everything: list[TransmitterResult | GroupResult] = [*transmitters, *group_results]
    worst = max(everything, key=severity)
    distance_m, bound = farthest(
        [(one.compliance_distance_m, one.compliance_distance_bound) for one in everything]
    )
    minimum = rule_set.minimum_separation
    distances_m = filter(None, (one.compliance_distance_m for one in everything))
    is_too_close = minimum and any(one < minimum.distance_m for one in distances_m)
    return Result(
        device=device.name,
        as_of=as_of,
        rule_set=stamp(rule_set),
        verdict=worst.verdict,
        decided_by=worst.decided_by,
        ratio=worst.ratio,
        compliance_distance_m=distance_m,
        compliance_distance_bound=bound,
        compliance_distance_note=minimum.message if minimum and is_too_close else None,
        to_pass=_to_pass(trace) if inverse_answers and not worst.verdict.passes else None,
        warnings=(
            *rule_set_warnings(rule_set, as_of),
            *device_warnings(trace, transmitters, group_results),
        ),
        transmitters=transmitters,
        groups=group_results,
        _trace=trace,
    )


def stamp(rule_set: RuleSet) -> RuleSetStamp:
    return RuleSetStamp(
        id=rule_set.id,
        revision=rule_set.revision,
        sha256=rule_set.sha256,
        title=rule_set.title,
        jurisdiction=rule_set.edition.jurisdiction,
        origin=rule_set.origin,
    )


def powers_to_pass(device: Device, changes_db: Answers) -> tuple[PowerToPass, ...]:
    powers = []
    for row in np.flatnonzero(changes_db.value < 0):
        transmitter, change_db = device.transmitters[row], float(changes_db.value[row])
        key, stated_w = "power", transmitter.power_w
        if stated_w is None:
            key = "erp" if "erp" in transmitter.typed else "eirp"
            stated_w = (transmitter.eirp_w or 0) / (DIPOLE_GAIN if key == "erp" else 1)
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
    arguments = trace.rule_set, trace.evaluation.sources, trace.groups
    changes = power_changes_db(*arguments)
    distance_m, distance_bound = smallest_distance_m(*arguments) or (None, None)
    sources = trace.evaluation.sources
    settings = [with_power(sources, changes.value)] if changes else []
    settings += [at_least(sources, distance_m)] if distance_m else []
    steps = [
        *(trace.deciding_part(row).step for row in range(len(trace.device.transmitters))),
        *(GroupTrace(trace, index).step for index in range(trace.groups.count)),
    ]
    advice = (step.advice for step in steps if step and step.advice and not step.verdict.passes)
    return ToPass(
        powers=powers_to_pass(trace.device, changes) if changes else (),
        distance_m=distance_m,
        distance_bound=distance_bound,
        only_exempt=any(
            is_exempt_above_limit(Evaluation(trace.rule_set, one, trace.groups)) for one in settings
        ),
        advice=tuple(dict.fromkeys(advice)),
    )
