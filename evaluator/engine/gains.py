"""The highest antenna gain at which a source passes, alone and with its groups transmitting."""

import numpy as np

from ..arrays import Array, quietly
from ..devices.groups import Groups
from ..devices.sources import Sources
from ..inputs.declared import GROUP_BAND, INPUTS
from .curves import worst_ratios
from .distances import ComplianceDistances
from .evaluation import Evaluation, spanned_mhz
from .falloff import falloff_of
from .search import (
    SEARCH_SPAN_DB,
    Answers,
    Trial,
    Tried,
    alone,
    first_failure,
    highest,
    in_batches,
    summarised,
)
from .structure import structure_of

HIGHEST_GAIN_DBI = 100  # a source that passes here passes at any gain
_SCANNED_GAINS_DBI = np.linspace(HIGHEST_GAIN_DBI - SEARCH_SPAN_DB, HIGHEST_GAIN_DBI, 151)


def _with_gain(sources: Sources, gain_dbi: Array) -> Sources:
    """The same conducted power into another antenna."""
    gain = 10 ** (gain_dbi / 10)
    return sources.replace(gain=gain, stated_eirp=sources["stated_eirp"] * gain / sources["gain"])


@quietly
def maximum_gains(
    evaluation: Evaluation, distances: ComplianceDistances
) -> tuple[Answers, Answers]:
    """In dBi. Infinite where gain plays no part; NaN where none passes or none can be said."""
    rule_set, sources, groups = evaluation.rule_set, evaluation.sources, evaluation.groups
    is_predicted = distances.applies_at_stated_distance()
    at_limit = _gains_at_the_limit(evaluation, distances)
    is_predicted = is_predicted & ~np.isposinf(at_limit.value)
    top_dbi = np.where(is_predicted, at_limit.value, HIGHEST_GAIN_DBI)
    # A measurement holds for the antenna it was made with only.
    for measured in (one for one in INPUTS.values() if one.is_measured):
        top_dbi[~np.isnan(sources[measured.column]) & ~is_predicted] = np.nan
    for method in (one for one in rule_set.methods if one.fixes_gain):
        chosen = evaluation.checker.may_hold(method.chosen)
        top_dbi[evaluation.of_sources(np.logical_or, chosen)] = np.nan
    is_measured = sources.states_any(falloff_of(rule_set).readings)
    top_dbi[
        is_measured
        | np.isnan(sources["gain"])
        | ~evaluation.of_sources(np.logical_and, evaluation.covered)
    ] = np.nan

    single = highest(
        alone(rule_set, lambda rows, dbi: _with_gain(sources.take(rows), dbi)), top_dbi
    )
    by_limit = is_predicted & (single.value == top_dbi)
    single.bound[by_limit] = at_limit.bound[by_limit]

    in_group = np.isin(groups.radio_of_source, groups.member_radio)
    trial, members_a_trial = _together(evaluation)
    together = highest(trial, np.where(in_group, single.value, np.nan), members_a_trial)
    unchanged = ~in_group | (together.value == single.value)
    together.value[unchanged] = single.value[unchanged]
    together.bound[unchanged] = single.bound[unchanged]
    for answers in (single, together):
        answers.value[answers.value == HIGHEST_GAIN_DBI] = np.inf
    return single, together


def _gains_at_the_limit(evaluation: Evaluation, distances: ComplianceDistances) -> Answers:
    """Where the prediction first meets a limit at the stated distance, or infinity."""
    sources, falloff = evaluation.sources, falloff_of(evaluation.rule_set)
    if falloff.is_point_source:
        needed = distances.predicted
        gain_dbi = 10 * np.log10(sources.full("gain"))
        at_limit_dbi = gain_dbi + 20 * np.log10(sources["distance"] / needed.distance_m)
        return Answers(np.where(np.isfinite(at_limit_dbi), at_limit_dbi, np.inf), needed.bound)

    def trial(rows: Array, gain_dbi: Array) -> Tried:
        changed = Evaluation(evaluation.rule_set, _with_gain(sources.take(rows), gain_dbi))
        return worst_ratios(changed, changed.checker, falloff.limits)

    return first_failure(in_batches(trial, 1), sources.count, _SCANNED_GAINS_DBI)


def _together(evaluation: Evaluation) -> tuple[Trial, int]:
    """Trials in which a changed source stands in for its radio in each of that radio's groups."""
    sources, groups = evaluation.sources, evaluation.groups
    if structure_of(evaluation.rule_set).reads_group_band:  # its radio's other modes still count
        radios = Groups.of(groups.radio_of_source).with_lone_radios()
        spans = (end[groups.radio_of_source] for end in spanned_mhz(sources, radios))
        sources = sources.replace(**dict(zip(GROUP_BAND, spans, strict=True)))
    neighbours = {}
    for radio in set(groups.member_radio.tolist()):
        own_groups = groups.member_group[groups.member_radio == radio]
        members = np.isin(groups.member_group, own_groups)
        local_group = np.searchsorted(own_groups, groups.member_group[members])
        neighbours[radio] = (len(own_groups), local_group, groups.member_radio[members])

    def trial(rows: Array, gain_dbi: Array) -> Tried:
        radios = groups.radio_of_source[rows]
        counts, local_groups, members = zip(
            *map(neighbours.__getitem__, radios.tolist()), strict=True
        )
        trials = np.arange(len(rows))
        trial_of_member = np.repeat(trials, [len(some) for some in members])
        member_radio = np.concatenate(members)
        stand_in = groups.radio_count + trials
        first_group = np.cumsum(counts) - counts
        tried_groups = Groups(
            np.concatenate((groups.radio_of_source, stand_in)),
            np.concatenate(local_groups) + first_group[trial_of_member],
            np.where(
                member_radio == radios[trial_of_member], stand_in[trial_of_member], member_radio
            ),
            sum(counts),
        )
        changed = sources.followed_by(_with_gain(sources.take(rows), gain_dbi))
        return summarised(
            Evaluation(evaluation.rule_set, changed, tried_groups),
            np.concatenate((np.full(sources.count, -1), trials)),
            len(rows),
        )

    members_a_trial = max((len(members) for _, _, members in neighbours.values()), default=1)
    return in_batches(trial, members_a_trial), members_a_trial
