"""The public result types. Their fields are the keys of the JSON output."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from datetime import date
from typing import TYPE_CHECKING, Any

from ..devices.named import NamedFigure
from ..reading.account import Account
from ..rules.model import Lineage
from ..verdicts import Verdict

if TYPE_CHECKING:
    from .trace import Trace


@dataclass(frozen=True, kw_only=True)
class CheckResult:
    """A transmitter's check at its worst frequency. `ratio` is in power terms.

    `counts` is false for a column that is only shown, because another one decides. `confirmed` is
    true if it rests on unverified values, and someone has confirmed them all.
    """

    rule: str
    title: str
    clause: str
    kind: str
    quantity: str
    band_mhz: tuple[float, float]
    frequency_mhz: float
    formula: str
    averaging_min: float | None
    evidence: str
    interpretations: tuple[str, ...]
    value: float
    limit: float
    unit: str
    ratio: float
    passed: bool
    counts: bool = True
    confirmed: bool = False


@dataclass(frozen=True, kw_only=True)
class IncompleteCheck:
    """A check or sum that may apply but cannot be worked out. It never passes."""

    rule: str
    title: str
    clause: str
    kind: str
    missing: tuple[str, ...]
    reason: str
    passed: bool = False


@dataclass(frozen=True, kw_only=True)
class Term:
    """One radio's part in a sum: its worst mode, and the check that gave the ratio."""

    radio: str
    transmitter: str
    rule: str | None
    ratio: float | None


@dataclass(frozen=True, kw_only=True)
class SumResult:
    rule: str
    title: str
    clause: str
    kind: str
    adding: str
    evidence: str
    interpretations: tuple[str, ...]
    terms: tuple[Term, ...]
    ratio: float
    passed: bool


@dataclass(frozen=True, kw_only=True)
class RegionResult:
    """`to_m` is None for a region with no end."""

    title: str
    clause: str
    evidence: str
    from_m: float | None
    to_m: float | None
    power_density_w_m2: float | None
    ratio: float | None
    passed: bool


@dataclass(frozen=True, kw_only=True)
class CeilingResult:
    """The strictest power ceiling of a radio service. It has no part in the verdict.

    `governs` says that it allows less gain than exposure does, and `varies` that other parts of
    the band allow more. None means unknown.
    """

    rule: str
    title: str
    clause: str
    evidence: str
    quantity: str
    limit_w: float
    maximum_gain_dbi: float | None
    passed: bool | None
    governs: bool | None
    varies: bool
    uncovered_mhz: tuple[tuple[float, float], ...]


@dataclass(frozen=True, kw_only=True)
class PlaceResult:
    """Where an observer was judged, with the predicted ratios there: the highest, and by name."""

    ground_distance_m: float
    observer_height_m: float
    is_worst: bool
    ratio: float | None
    ratios: Mapping[str, float | None] = field(hash=False)


@dataclass(frozen=True, kw_only=True)
class TransmitterResult:
    """Powers and fields are time-averaged and include tune-up. None means unknown."""

    name: str
    radio: str
    verdict: Verdict
    decided_by: str | None
    reason: str | None
    ratio: float | None
    band_mhz: tuple[float, float]
    distance_m: float
    method: str | None
    power_w: float | None
    gain_dbi: float | None
    eirp_w: float | None
    erp_w: float | None
    power_density_w_m2: float | None
    e_field_v_m: float | None
    h_field_a_m: float | None
    compliance_distance_m: float | None
    compliance_distance_bound: str | None
    maximum_gain_dbi: float | None
    maximum_gain_bound: str | None
    maximum_gain_together_dbi: float | None
    maximum_gain_together_bound: str | None
    checks: tuple[CheckResult, ...]
    incomplete_checks: tuple[IncompleteCheck, ...]
    names: tuple[NamedFigure, ...] = ()
    regions: Mapping[str, RegionResult] | None = field(default=None, hash=False)
    ceiling: CeilingResult | None = None


@dataclass(frozen=True, kw_only=True)
class GroupResult:
    """`transmitters` holds each radio's worst mode in the sum that stands for the group."""

    radios: tuple[str, ...]
    transmitters: tuple[str, ...]
    verdict: Verdict
    decided_by: str | None
    reason: str | None
    ratio: float | None
    compliance_distance_m: float | None
    compliance_distance_bound: str | None
    checks: tuple[SumResult, ...]
    incomplete_checks: tuple[IncompleteCheck, ...]


@dataclass(frozen=True, kw_only=True)
class ResultWarning:
    code: str
    message: str
    transmitters: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ConfirmationResult:
    """What one person confirmed, of the rules that the verdict rests on."""

    name: str
    date: date
    document: str
    rules: tuple[str, ...]
    clauses: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class PowerToPass:
    """The highest value of `key` (power, eirp or erp; before tune-up) that passes."""

    transmitter: str
    key: str
    power_w: float
    reduction_db: float
    bound: str | None


@dataclass(frozen=True, kw_only=True)
class ToPass:
    """Either all of `powers`, or `distance_m`, is enough."""

    powers: tuple[PowerToPass, ...]
    distance_m: float | None
    distance_bound: str | None
    only_exempt: bool
    advice: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class RuleSetStamp:
    id: str
    revision: int
    sha256: str
    title: str
    jurisdiction: str
    origin: str
    lineage: Lineage | None


@dataclass(frozen=True, kw_only=True)
class Result:
    """One device under one rule set. `trace` serves the package itself, and is not in the JSON."""

    device: str
    as_of: date
    rule_set: RuleSetStamp
    exposure: str
    verdict: Verdict
    decided_by: str | None
    ratio: float | None
    compliance_distance_m: float | None
    compliance_distance_bound: str | None
    compliance_distance_note: str | None
    manual_distance_m: float | None
    to_pass: ToPass | None
    warnings: tuple[ResultWarning, ...]
    transmitters: tuple[TransmitterResult, ...]
    groups: tuple[GroupResult, ...]
    confirmations: tuple[ConfirmationResult, ...] = ()
    reading: Account | None = None
    place: PlaceResult | None = None
    trace: Trace = field(repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """The result as it stands in the JSON output."""
        plain: dict[str, Any] = as_plain(self)
        return plain


def as_plain(value: Any) -> Any:
    """Dataclasses, tuples, verdicts and dates as JSON values. NaN and infinity become null."""
    if is_dataclass(value):
        public = (one.name for one in fields(value) if one.repr)
        return {name: as_plain(getattr(value, name)) for name in public}
    if isinstance(value, Mapping):
        return {key: as_plain(item) for key, item in value.items()}
    if isinstance(value, float) and not math.isfinite(value):
        return None
    if isinstance(value, tuple | list):
        return [as_plain(item) for item in value]
    return str(value) if isinstance(value, Verdict | date) else value
