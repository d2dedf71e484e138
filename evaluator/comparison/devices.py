"""One device under many rule sets: the strictest, and one setting that passes them all."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..engine.evaluation import Evaluation
from ..engine.flags import is_exempt_above_limit
from ..engine.remedies import at_least, power_changes_db, smallest_distance_m, with_power
from ..engine.search import Answers
from ..results.evaluate import powers_to_pass
from ..results.model import PowerToPass, Result
from ..results.trace import Trace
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


def worst_ratio(result: Result) -> float | None:
    """The highest deciding or limit ratio, so that a generous exemption hides no prediction."""
    ratios = [result.ratio]
    for transmitter in result.transmitters:
        ratios += (
            transmitter.ratio,
            *(one.ratio for one in transmitter.checks if one.kind == "limit"),
        )
    for group in result.groups:
        ratios += (group.ratio, *(one.ratio for one in group.checks if one.kind == "limit"))
    return max((ratio for ratio in ratios if ratio is not None), default=None)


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
    strictest = max(
        covering,
        key=lambda one: (0 if one.verdict.passes else one.verdict.rank, worst_ratio(one) or 0),
        default=None,
    )
    all_pass = all(one.verdict.passes for one in covering)
    traces = [one._trace for one in covering]
    gains = {}
    for row, transmitter in enumerate(results[0].transmitters):
        own = (one.transmitters[row] for one in covering)
        answers = [(one.maximum_gain_together_dbi, one.maximum_gain_together_bound) for one in own]
        gains[transmitter.name] = _lowest(answers)[0]
    sources = results[0]._trace.evaluation.sources
    distance_m = None if all_pass else _common_distance_m([one._trace for one in results])
    changes = None if all_pass else _common_power_changes_db(traces)
    settings = [sources] if all_pass else [with_power(sources, changes.value)] if changes else []
    settings += [at_least(sources, distance_m)] if distance_m else []
    return Comparison(
        strictest.rule_set.id if strictest else None,
        tuple(one.rule_set.id for one in covering),
        all_pass and bool(covering),
        distance_m,
        powers_to_pass(traces[0].device, changes) if changes else (),
        any(
            is_exempt_above_limit(Evaluation(trace.rule_set, one, trace.groups))
            for one in settings
            for trace in traces
        ),
        gains,
    )


def _common_distance_m(traces: list[Trace]) -> float | None:
    """Moving away can leave one rule set's exemption or enter another's scope, so repeat."""
    distance_m, settled = 0.0, False
    for _ in range(4 * len(traces)):
        settled = True
        for trace in traces:
            moved = at_least(trace.evaluation.sources, distance_m)
            verdict = Evaluation(trace.rule_set, moved, trace.groups).verdict
            was_covered = trace.evaluation.verdict is not Verdict.NOT_COVERED
            if verdict.passes or (verdict is Verdict.NOT_COVERED and not was_covered):
                continue
            found = smallest_distance_m(trace.rule_set, moved, trace.groups)
            if found is None:
                return None
            distance_m, settled = max(distance_m, found[0]), False
        if settled:
            return distance_m
    return None


def _common_power_changes_db(traces: list[Trace]) -> Answers | None:
    sources = traces[0].evaluation.sources
    total = Answers(np.zeros(sources.count), np.full(sources.count, None))
    # The strictest goes first, so that the others seldom need to lower anything further.
    for trace in sorted(
        traces, key=lambda one: -np.nan_to_num(one.evaluation.by_source.ratio).max()
    ):
        more = power_changes_db(trace.rule_set, with_power(sources, total.value), trace.groups)
        if more is None:
            return None
        total = replace(total, value=total.value + more.value)
        total.bound[more.value < 0] = more.bound[more.value < 0]
    lowered = with_power(sources, total.value)
    verdicts = (Evaluation(trace.rule_set, lowered, trace.groups).verdict for trace in traces)
    if all(verdict.passes or verdict is Verdict.NOT_COVERED for verdict in verdicts):
        return total
    return None
