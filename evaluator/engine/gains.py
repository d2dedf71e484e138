"""The highest antenna gain at which a source passes, alone and with its groups transmitting."""

import numpy as np

from ..arrays import Array, quietly
from ..devices.sources import Groups, Sources
from .evaluation import Evaluation
from .far_field import FarField
from .search import Answers, Trial, Tried, alone, highest, in_batches, summarised

HIGHEST_GAIN_DBI = 100  # a source that passes here passes at any gain


def _with_gain(sources: Sources, gain_dbi: Array) -> Sources:
    """The same conducted power into another antenna."""
    gain = 10 ** (gain_dbi / 10)
    return sources.replace(gain=gain, stated_eirp=sources["stated_eirp"] * gain / sources["gain"])


@quietly
def maximum_gains(
    evaluation: Evaluation, far_field: FarField, groups: Groups
) -> tuple[Answers, Answers]:
    """In dBi. Infinite where gain plays no part; NaN where none passes or none can be said."""
    rule_set, sources = evaluation.rule_set, evaluation.sources
    gain_dbi = 10 * np.log10(sources.full("gain"))
    needed = far_field.of_sources()
    at_limit_dbi = gain_dbi + 20 * np.log10(sources["distance"] / needed.distance_m)
    is_predicted = far_field.applies_at_stated_distance() & np.isfinite(at_limit_dbi)
    top_dbi = np.where(is_predicted, at_limit_dbi, HIGHEST_GAIN_DBI)
    # A measurement holds for the antenna it was made with only.
    is_measured = ~np.isnan(sources["measured_sar"]) & ~is_predicted
    top_dbi[
        np.isnan(gain_dbi)
        | is_measured
        | ~evaluation.of_sources(np.logical_and, evaluation.covered)
    ] = np.nan

    single = highest(
        alone(rule_set, lambda rows, dbi: _with_gain(sources.take(rows), dbi)), top_dbi
    )
    by_limit = is_predicted & (single.value == top_dbi)
    single.bound[by_limit] = np.array(list(rule_set.checks), dtype=object)[needed.rule[by_limit]]

    in_group = np.isin(groups.radio_of_source, groups.member_radio)
    trial, members_a_trial = _together(evaluation, groups)
    together = highest(trial, np.where(in_group, single.value, np.nan), members_a_trial)
    unchanged = ~in_group | (together.value == single.value)
    together.value[unchanged] = single.value[unchanged]
    together.bound[unchanged] = single.bound[unchanged]
    for answers in (single, together):
        answers.value[answers.value == HIGHEST_GAIN_DBI] = np.inf
    return single, together


def _together(evaluation: Evaluation, groups: Groups) -> tuple[Trial, int]:
    """Trials in which a changed source stands in for its radio in each of that radio's groups."""
    sources = evaluation.sources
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
            np.repeat(trials, counts),
            len(rows),
        )

    members_a_trial = max((len(members) for _, _, members in neighbours.values()), default=1)
    return in_batches(trial, members_a_trial), members_a_trial
