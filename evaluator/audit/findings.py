"""What a review says of each printed figure, and of the device."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..results.model import Result

AGREES, CONSERVATIVE, UNSAFE, NOT_CHECKED = "agrees", "conservative", "unsafe", "not-checked"


@dataclass(frozen=True)
class Finding:
    """`claimed` and `recomputed` are both in `unit`, the unit that was printed.

    For a figure that is not checked, `likely_cause` says why. `header` is what stood over it.
    """

    transmitter: str | None
    figure: str
    claimed: float | None
    recomputed: float | None
    status: str
    likely_cause: str | None
    unit: str
    printed: str
    rule_set: str
    header: str | None = None


@dataclass(frozen=True)
class Review:
    """`unsettled` says why the verdicts of `results` may not be the last word."""

    findings: Sequence[Finding]
    results: Sequence[Result]
    notes: Sequence[str] = ()
    unsettled: Sequence[str] = ()

    @property
    def is_flattering(self) -> bool:
        return any(one.status == UNSAFE for one in self.findings)

    @property
    def device_passes(self) -> bool | None:
        return None if self.unsettled else all(one.verdict.passes for one in self.results)
