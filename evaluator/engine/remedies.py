"""For a device that does not pass: the highest power and the smallest distance that would."""

from collections.abc import Callable

import numpy as np

from ..arrays import Array, quietly
from ..devices.sources import Sources
from ..inputs.declared import INPUTS
from ..rules.model import DISTANCE
from .curves import FARTHEST_M, NEAREST_M, beside, from_db, own_edges_m, scan_from_m, to_db
from .evaluation import Evaluation
from .falloff import falloff_of
from .search import (
    BESIDE_A_GUESS_DB,
    NEARLY_AT_LIMIT,
    PRECISION_DB,
    Answers,
    Edge,
    Trial,
    Tried,
    alone,
    edge,
    highest,
    in_batches,
    summarised,
)
from .structure import structure_of


def with_power(sources: Sources, change_db: Array) -> Sources:
    factor = 10 ** (change_db / 10)
    return sources.replace(
        stated_power=sources["stated_power"] * factor, stated_eirp=sources["stated_eirp"] * factor
    )


def at_least(sources: Sources, distance_m: Array | float) -> Sources:
    return sources.replace(distance=np.maximum(sources["distance"], distance_m))


def _whole_device(evaluation: Evaluation, change: Callable[[Sources, Array], Sources]) -> Trial:
    """Trials of a copy of the device each. `change` gets a setting for every row."""
    sources, groups = evaluation.sources, evaluation.groups

    def trial(_: Array, settings: Array) -> Tried:
        copies = len(settings)
        copy_of_source = np.repeat(np.arange(copies), sources.count)
        tiled = sources.take(np.tile(np.arange(sources.count), copies))
        changed = change(tiled, settings[copy_of_source])
        return summarised(
            Evaluation(evaluation.rule_set, changed, groups.repeated(copies)),
            copy_of_source,
            copies,
        )

    return in_batches(trial, sources.count + len(groups.member_radio))


def _excesses_of_sources_db(evaluation: Evaluation) -> Array:
    """Each check's ratio, with a line a source. An answer is mostly where one of them is 1."""
    outcomes = map(evaluation.checker.outcome, evaluation.rule_set.checks.values())
    ratios = [evaluation.of_sources(np.fmax, one.ratio) for one in outcomes if one.may_apply.any()]
    return np.asarray(10 * np.log10(np.column_stack([np.ones(evaluation.sources.count), *ratios])))


def _excesses_of_sums_db(evaluation: Evaluation) -> Array:
    """Each sum's highest ratio, on one line."""
    together = evaluation.together
    ratios = (
        [np.fmax.reduce(together.outcome(one).ratio) for one in together.rule_ids]
        if together
        else []
    )
    return np.asarray(10 * np.log10([ratios]))


@quietly
def power_changes_db(evaluation: Evaluation) -> Answers | None:
    """Each source is lowered until it passes alone, then failing groups are lowered evenly."""
    rule_set, sources, groups = evaluation.rule_set, evaluation.sources, evaluation.groups
    changes, lowered = Answers(np.zeros(sources.count), np.full(sources.count, None)), evaluation
    # Where a lone radio is a group too, its own verdict does not say that it passes alone.
    if not (passes := evaluation.by_source.passes & (not rule_set.judges_lone_radios)).all():
        changes = highest(
            alone(rule_set, lambda rows, change_db: with_power(sources.take(rows), change_db)),
            np.where(passes, np.nan, 0.0),
            guesses_db=-_excesses_of_sources_db(evaluation),
        )
        changes.value[passes] = 0
        if np.isnan(changes.value).any():
            return None
        lowered = evaluation.of(with_power(sources, changes.value))
    if lowered.together is None or lowered.together.decision.passes.all():
        return changes
    failing_radios = groups.member_radio[~lowered.together.decision.passes[groups.member_group]]
    movable = np.isin(groups.radio_of_source, failing_radios)
    # A measurement is taken as stated, so lowering that source's power would change nothing.
    for measured in (one for one in INPUTS.values() if one.is_measured):
        movable &= np.isnan(sources[measured.column])

    def lower(tiled: Sources, change_db: Array) -> Sources:
        return with_power(tiled, change_db * np.resize(movable, tiled.count))

    common = highest(
        _whole_device(lowered, lower), np.zeros(1), sources.count, -_excesses_of_sums_db(lowered)
    )
    if np.isnan(common.value[0]):
        return None
    changes.value[movable] += common.value[0]
    changes.bound[movable] = common.bound[0]
    return changes


@quietly
def even_power_change_db(evaluation: Evaluation, count: int) -> Answers | None:
    """One change for all sources, given for each of `count`."""
    trial = _whole_device(evaluation, with_power)
    found = highest(trial, np.zeros(1), evaluation.sources.count)
    return (
        None
        if np.isnan(found.value[0])
        else Answers(found.value.repeat(count), found.bound.repeat(count))
    )


@quietly
def smallest_distance_m(evaluation: Evaluation) -> tuple[float, str | None] | None:
    """The least distance, kept by every source, at which the device passes; and what sets it.

    Where a curve may step up, it is the least beyond the last failure.
    """
    sources, may_step_up = evaluation.sources, bool(falloff_of(evaluation.rule_set).searched)
    start_m = max(float(sources["distance"].min()), NEAREST_M)
    edges_m = np.array(structure_of(evaluation.rule_set).edges(DISTANCE))
    if may_step_up:
        edges_m = np.union1d(beside(edges_m), own_edges_m(evaluation))
        edges_m = edges_m[edges_m < FARTHEST_M]
    scan_m = np.union1d(
        scan_from_m(start_m, evaluation.rule_set),
        edges_m[edges_m > start_m],
    )
    trial = _whole_device(
        evaluation, lambda tiled, distance_db: at_least(tiled, from_db(distance_db))
    )
    # Exposure mostly falls with the square of the distance, so the scan may hit the answer at once.
    worst_db = np.fmax.reduce(_excesses_of_sources_db(evaluation))
    guesses_m = start_m * 10 ** (np.append(worst_db, _excesses_of_sums_db(evaluation)) / 20)
    beside_m = np.outer(
        guesses_m, from_db(np.array([-BESIDE_A_GUESS_DB, BESIDE_A_GUESS_DB]))
    ).ravel()
    scan_m = np.union1d(scan_m, beside_m[(beside_m > start_m) & (beside_m < FARTHEST_M)])
    scan_db = to_db(scan_m)
    scanned = trial(np.zeros(len(scan_db)), scan_db)
    if not scanned.passes.any():
        return None
    starts = np.flatnonzero(scanned.passes & ~np.append(False, scanned.passes[:-1]))
    first = int(starts[-1 if may_step_up else 0])
    good, bad = np.array([first]), np.array([max(first - 1, 0)])
    found = Edge(scan_db[good], scanned.take(good), scanned.take(bad))
    if scan_db[good] - scan_db[bad] > PRECISION_DB:
        found = edge(trial, scan_db[good], scan_db[bad], sources.count)
    # With no limit nearly reached on the passing side, a change of regime set the distance.
    bound = (found.at_good if found.at_good.ratio[0] > NEARLY_AT_LIMIT else found.at_bad).rule_id[0]
    on_scan = found.good_db[0] == scan_db[first]
    return float(scan_m[first] if on_scan else from_db(found.good_db[0])), bound


def passing_distance_m(evaluation: Evaluation, start_m: float) -> float | None:
    """The least distance from `start_m` on at which the device passes with every source there."""
    start_m = max(start_m, NEAREST_M)
    moved = evaluation.of(evaluation.sources.replace(distance=np.asarray(start_m)))
    if not falloff_of(evaluation.rule_set).searched and moved.verdict.passes:
        return start_m
    found = smallest_distance_m(moved)
    return found[0] if found else None
