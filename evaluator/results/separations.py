"""A device's compliance distances in each tier, whatever distance it states."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from ..devices.model import Device
from ..engine.distances import ComplianceDistances
from ..engine.evaluation import Evaluation
from ..inputs.declared import INPUTS
from ..inputs.values import Reading
from ..rules.model import RuleSet
from .evaluate import judged_again, result_of
from .model import Result
from .warnings import unused_fact_warnings

ANY_DISTANCE = {"distance": "1 km"}  # for a device that states none
TIERS = tuple(one.name for one in INPUTS["exposure"].options)


def at_compliance_distances(
    device: Device, rule_sets: Sequence[RuleSet], as_of: date
) -> list[Result]:
    """A result for each rule set and tier, with each transmitter at its own distance."""
    unused = unused_fact_warnings(device, rule_sets)
    return [
        result_of(_moved(device, rule_set, tier), rule_set, as_of, False, unused)
        for rule_set in rule_sets
        for tier in TIERS
    ]


def in_both_tiers(result: Result) -> list[Result]:
    """The result, and the same device at the same distance in the other tier."""
    device, rule_set = result.trace.stated_device, result.trace.rule_set
    return [
        result
        if tier == result.exposure
        else judged_again(result, device.choosing("exposure", tier), rule_set, False)
        for tier in TIERS
    ]


def _moved(device: Device, rule_set: RuleSet, exposure: str) -> Device:
    far = device.sources_for(rule_set.asks).choosing("exposure", exposure)
    evaluation = Evaluation(rule_set, far, device.groups).in_main_beam
    needed_m = ComplianceDistances(evaluation).source_distance_m()
    minimum = rule_set.minimum_separation
    needed_m = np.maximum(needed_m, minimum.distance_m if minimum else 0)
    distance_m = np.where(needed_m > 0, needed_m * (1 + 1e-9), far["distance"])
    transmitters = tuple(
        replace(one, readings=_without_observer(one.readings)) for one in device.transmitters
    )
    sources = evaluation.sources.replace(distance=distance_m)
    return replace(device, sources=sources, transmitters=transmitters)


def _without_observer(readings: Mapping[str, Reading]) -> dict[str, Reading]:
    return {key: one for key, one in readings.items() if INPUTS[key].in_file[0] != "observer"}
