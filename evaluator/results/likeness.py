"""Which parts of bands went the same way through a rule set, so that one can stand for all."""

from collections.abc import Iterator

import numpy as np

from ..arrays import Array, quietly
from ..engine.evaluation import Evaluation
from ..engine.frame import Frame
from ..rules.model import Grid


@quietly
def likeness_of_parts(evaluation: Evaluation) -> list[tuple[bytes, ...]]:
    """Equal for parts with the same step, checks, cases, table rows and factors of 1."""
    checker, decision = evaluation.checker, evaluation.by_part
    segments, checks = checker.segments, evaluation.rule_set.checks.values()
    of_parts = [decision.step, decision.rule]
    for check in checks:
        outcome = checker.outcome(check, even_giving_way=True)
        of_parts += (outcome.may_apply, np.isnan(outcome.ratio), checker.gives_way(check))
    marks = [segments.spread(one) for one in of_parts]
    for frame in {checker.frame: None} | dict.fromkeys(map(checker.frame_of, checks)):
        marks += _marks(frame)
    lines = (
        np.broadcast_to(line, segments.total)
        for one in marks
        if one.ndim
        for line in np.atleast_2d(one)
    )
    table = np.column_stack([np.zeros(segments.total), *lines])
    of_segment = [one.tobytes() for one in table]
    return [tuple(of_segment[at] for at in segments.of_row(part)) for part in range(segments.count)]


def _marks(frame: Frame) -> Iterator[Array]:
    for key, values in frame.known_values.items():
        definition = frame.rule_set.definitions[key]
        if isinstance(definition, Grid):
            yield from map(frame.formula, (definition.rows.variable, definition.columns.variable))
        elif not definition.unit.symbol:
            yield np.asarray(values == 1)
        for match in frame.matches.get(key, ()):
            yield match.holds
            yield np.asarray(match.holds & (match.values == values))
