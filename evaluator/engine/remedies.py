"""For a device that does not pass: the highest power and the smallest distance that would."""

from collections.abc import Callable

import numpy as np

from ..arrays import Array, quietly
from ..devices.sources import Groups, Sources
from ..rules.model import DISTANCE, RuleSet
from .evaluation import Evaluation
from .search import Answers, Trial, Tried, alone, boundary, highest, in_batches, summarised
from .structure import structure_of

NEAREST_M, FARTHEST_M = 1e-4, 1e5
_SCANNED_DISTANCES = 181
_NEARLY_AT_LIMIT = 0.9  # leaves room for rules that round before they compare


def with_power(sources: Sources, change_db: Array) -> Sources:
    factor = 10 ** (change_db / 10)
    return sources.replace(
        stated_power=sources["stated_power"] * factor, stated_eirp=sources["stated_eirp"] * factor
    )


def at_least(sources: Sources, distance_m: Array | float) -> Sources:
    return sources.replace(distance=np.maximum(sources["distance"], distance_m))


def _whole_device(
    rule_set: RuleSet, sources: Sources, groups: Groups, change: Callable[[Sources, Array], Sources]
) -> Trial:
    """Trials of a copy of the device each. `change` gets a setting for every row."""

    def trial(_: Array, settings: Array) -> Tried:
        copies = np.arange(len(settings))
        copy_of_source = np.repeat(copies, sources.count)
        tiled = sources.take(np.tile(np.arange(sources.count), len(copies)))
        changed = change(tiled, settings[copy_of_source])
        evaluation = Evaluation(rule_set, changed, groups.repeated(len(copies)))
        return summarised(evaluation, copy_of_source, np.repeat(copies, groups.count), len(copies))

    return in_batches(trial, sources.count + len(groups.member_radio))


@quietly
def power_changes_db(rule_set: RuleSet, sources: Sources, groups: Groups) -> Answers | None:
    """Each source is lowered until it passes alone, then failing groups are lowered evenly."""
    changes = highest(
        alone(rule_set, lambda rows, change_db: with_power(sources.take(rows), change_db)),
        np.zeros(sources.count),
    )
    if np.isnan(changes.value).any():
        return None
    lowered = with_power(sources, changes.value)
    by_group = Evaluation(rule_set, lowered, groups).by_group
    if by_group is None or by_group.passes.all():
        return changes
    failing_radios = groups.member_radio[~by_group.passes[groups.member_group]]
    # A measured SAR is taken as stated, so lowering that source's power would change nothing.
    movable = np.isin(groups.radio_of_source, failing_radios) & np.isnan(sources["measured_sar"])

    def lower(tiled: Sources, change_db: Array) -> Sources:
        return with_power(tiled, change_db * np.resize(movable, tiled.count))

    common = highest(_whole_device(rule_set, lowered, groups, lower), np.zeros(1), sources.count)
    if np.isnan(common.value[0]):
        return None
    changes.value[movable] += common.value[0]
    changes.bound[movable] = common.bound[0]
    return changes


@quietly
def smallest_distance_m(
    rule_set: RuleSet, sources: Sources, groups: Groups
) -> tuple[float, str | None] | None:
    """The least distance, kept by every source, at which the device passes; and what sets it."""
    start_m = max(float(sources["distance"].min()), NEAREST_M)
    edges_m = [edge for edge in structure_of(rule_set).edges(DISTANCE) if edge > start_m]
    scan_m = np.union1d(
        np.geomspace(start_m, max(FARTHEST_M, start_m), _SCANNED_DISTANCES), edges_m
    )

    def move(tiled: Sources, distance_db: Array) -> Sources:
        return at_least(tiled, 10 ** (distance_db / 20))

    trial = _whole_device(rule_set, sources, groups, move)
    scan_db = 20 * np.log10(scan_m)
    passes = trial(np.zeros(len(scan_db)), scan_db).passes
    if not passes.any():
        return None
    first = int(passes.argmax())
    good_db, bad_db = boundary(trial, scan_db[[first]], scan_db[[max(first - 1, 0)]], sources.count)
    sides = trial(np.zeros(2), np.concatenate((good_db, bad_db)))
    # With no limit nearly reached on the passing side, a change of regime set the distance.
    bound = sides.rule_id[0 if sides.ratio[0] > _NEARLY_AT_LIMIT else 1]
    on_scan = good_db[0] == scan_db[first]
    return float(scan_m[first] if on_scan else 10 ** (good_db[0] / 20)), bound
