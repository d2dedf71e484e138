"""Which doubts decide a verdict, found by judging the other readings of a file."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import Fault
from ..reading.doubts import Doubt, Doubts
from ..verdicts import VERDICTS, Verdict

INVALID = "invalid"
VERDICT_NAMES = (*map(str, VERDICTS), INVALID)
INVALID_RANK = len(VERDICTS)
_MOST_DOUBTS_TRIED = 24

Judge = Callable[[Doubts], Array]  # verdict ranks, by rule set and then by row


@dataclass(frozen=True)
class Question:
    """`rows` marks, by rule set and row, the verdicts that hang on it."""

    doubt: Doubt
    rule_set: str
    if_yes: str
    if_no: str
    rows: Array

    @property
    def fault(self) -> Fault:
        doubt = self.doubt
        return Fault(
            f"the verdict under {self.rule_set} depends on whether {doubt.statement}. If so, it is "
            f"{self.if_yes}: give {doubt.flag(True)}. If not, it is {self.if_no}: "
            f"give {doubt.flag(False)}",
            doubt.location,
        )


def _passes(ranks: Array) -> Array:
    return np.asarray(ranks <= Verdict.COMPLIANT.rank)


def questions(
    shown: Doubts, ranks: Array, judge: Judge, rule_set_ids: Sequence[str]
) -> list[Question]:
    """`shown` has been read already, and gave `ranks`. Empty if all readings pass, or all fail."""
    readings = [(shown, ranks), *((other, judge(other)) for other in shown.others())]
    passing = np.array([_passes(one) for _, one in readings])
    undecided = passing.any(axis=0) & ~passing.all(axis=0)
    if not undecided.any():
        return []
    doubts = list({one.name: one for reading, _ in readings for one in reading.open}.values())
    found: dict[str, Question] = {}

    def ask(doubt: Doubt, yes: Array, no: Array) -> None:
        rows = undecided & (_passes(yes) != _passes(no))
        if rows.any() and doubt.name not in found:
            at = np.unravel_index(rows.argmax(), rows.shape)
            found[doubt.name] = Question(
                doubt, rule_set_ids[at[0]], VERDICT_NAMES[yes[at]], VERDICT_NAMES[no[at]], rows
            )

    def unexplained() -> Array:
        return np.asarray(undecided & ~np.any([one.rows for one in found.values()], axis=0))

    for reading, own in readings:
        for doubt in doubts[:_MOST_DOUBTS_TRIED] if unexplained().any() else ():
            holds = doubt.kind in reading.granted
            flipped = judge(reading.answering({doubt.name: not holds}))
            ask(doubt, *((own, flipped) if holds else (flipped, own)))
    if unexplained().any():  # only several together decide
        worst, best = (way([one for _, one in readings], axis=0) for way in (np.max, np.min))
        found.clear()
        for doubt in doubts:
            ask(doubt, worst, best)
    return list(found.values())
