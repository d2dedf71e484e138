"""One device under many rule sets: the strictest, and one setting that passes them all."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..engine.evaluation import Evaluation
from ..engine.flags import is_exempt_above_limit
from ..engine.remedies import (
    at_least,
    even_power_change_db,
    power_changes_db,
    smallest_distance_m,
    with_power,
)
from ..engine.search import Answers
from ..results.evaluate import powers_to_pass
from ..results.model import PowerToPass, Result
from ..verdicts import Verdict


@dataclass(frozen=True)
class Comparison:
    strictest: str | None
    covering: tuple[str, ...]
    all_pass: bool
    distance_m: float | None
    powers: tuple[PowerToPass, ...]
    only_exempt: bool
    maximum_gains_dbi: dict[str, float | None]


def covers_nothing(result: Result) -> bool:
    """A rule set that covers some of a device's radios has a say, and cannot pass the rest."""
    return all(one.verdict is Verdict.NOT_COVERED for one in result.transmitters)


def counting(results: Sequence[Result], ignores_uncovered: bool) -> Sequence[Result]:
    """The results that decide the exit code. If nothing covers the device, nothing has passed."""
    covering = [one for one in results if not covers_nothing(one)]
    return covering if ignores_uncovered and covering else results


def _strictness(result: Result) -> tuple[int, float]:
    """An exemption's ratio stands in only where exposure is not set against a limit."""
    ratio = result.trace.exposure_ratio or result.ratio or 0
    return 0 if result.verdict.passes else result.verdict.rank, ratio


def lowest_maximum_gain(result: Result) -> tuple[float | None, str | None]:
    """One gain that each transmitter could have, and its bound; see `figures.gain_text`."""
    answers = [
        (one.maximum_gain_together_dbi, one.maximum_gain_together_bound)
        for one in result.transmitters
    ]
    return _lowest(answers)


def _lowest(answers: list[tuple[float | None, str | None]]) -> tuple[float | None, str | None]:
    if not answers or any(bound is None for _, bound in answers):
        return None, None
    return min(answers, key=lambda answer: np.inf if answer[0] is None else answer[0])


def compare(results: Sequence[Result]) -> Comparison:
    covering = [one for one in results if one.verdict is not Verdict.NOT_COVERED]
    strictest = max(covering, key=_strictness, default=None)
    all_pass = all(one.verdict.passes for one in covering)
    evaluations = [one.trace.evaluation for one in covering]
    gains = {}
    for row, transmitter in enumerate(results[0].transmitters):
        own = (one.transmitters[row] for one in covering)
        answers = [(one.maximum_gain_together_dbi, one.maximum_gain_together_bound) for one in own]
        gains[transmitter.name] = _lowest(answers)[0]
    distance_m = (
        None
        if all_pass
        else _common_distance_m([one.trace.evaluation.for_distances for one in results])
    )
    changes = None if all_pass else _power_changes_db(covering)
    settings = list(evaluations) if all_pass else []
    if changes:
        settings += (one.of(with_power(one.sources, changes.value)) for one in evaluations)
    if distance_m:
        settings += (one.of(at_least(one.sources, distance_m)) for one in evaluations)
    return Comparison(
        strictest.rule_set.id if strictest else None,
        tuple(dict.fromkeys(one.rule_set.id for one in covering)),
        all_pass and bool(covering),
        distance_m,
        powers_to_pass(results[0].trace.device, changes) if changes else (),
        any(map(is_exempt_above_limit, settings)),
        gains,
    )


def _common_distance_m(evaluations: list[Evaluation]) -> float | None:
    """Moving away can leave one rule set's exemption or enter another's scope, so repeat."""
    distance_m, settled = 0.0, False
    for _ in range(4 * len(evaluations)):
        settled = True
        for evaluation in evaluations:
            moved = evaluation.of(at_least(evaluation.sources, distance_m))
            verdict = moved.verdict
            was_covered = evaluation.verdict is not Verdict.NOT_COVERED
            if verdict.passes or (verdict is Verdict.NOT_COVERED and not was_covered):
                continue
            found = smallest_distance_m(moved)
            if found is None:
                return None
            distance_m, settled = max(distance_m, found[0]), False
        if settled:
            return distance_m
    return None


def _power_changes_db(results: Sequence[Result]) -> Answers | None:
    """Under a mast all are lowered alike, since another mix would have another worst place."""
    profiles = [one.trace.searched_profile for one in results if one.trace.searched_profile]
    if not profiles:
        return _common_power_changes_db([one.trace.evaluation for one in results])
    found = [even_power_change_db(one.evaluation, len(results[0].transmitters)) for one in profiles]
    return min(filter(None, found), key=lambda one: one.value[0]) if all(found) else None


def _common_power_changes_db(evaluations: list[Evaluation]) -> Answers | None:
    count = evaluations[0].sources.count
    total = Answers(np.zeros(count), np.full(count, None))
    # The strictest goes first, so that the others seldom need to lower anything further.
    for one in sorted(evaluations, key=lambda one: -np.nan_to_num(one.by_source.ratio).max()):
        more = power_changes_db(one.of(with_power(one.sources, total.value)))
        if more is None:
            return None
        total = replace(total, value=total.value + more.value)
        total.bound[more.value < 0] = more.bound[more.value < 0]
    verdicts = (one.of(with_power(one.sources, total.value)).verdict for one in evaluations)
    if all(verdict.passes or verdict is Verdict.NOT_COVERED for verdict in verdicts):
        return total
    return None
