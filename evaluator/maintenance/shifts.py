"""For each probe, the powers at which two rule sets give it different verdicts."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..arrays import Array
from ..rules.model import RuleSet
from ..verdicts import Verdict
from .fleet import Probes
from .observation import Observation, all_aspects, differs

Pair = tuple[RuleSet, RuleSet]

_SCAN_DB = np.arange(-120, 151, 15)
_HALVINGS = 16  # enough for the three decimals of a size
_SAME_WITHIN = 1e-9


@dataclass(frozen=True)
class Shifts:
    """Probes whose verdict changes at `scale_db`, and by how much power; NaN for no size."""

    probes: Probes
    scale_db: Array
    size_db: Array


def is_affected(pair: Pair, probes: Probes) -> Array:
    before, after = (Observation(one, probes.fleet) for one in pair)
    aspects = (
        one for one in all_aspects(before, after) if one[0] not in ("warnings", "averaged_over")
    )
    changed = reduce(
        np.logical_or, (differs(after[one], before[one], _SAME_WITHIN) for one in aspects)
    )
    # A step that is reworded or moved may only show at another power.
    for scale_db in (-30, 30):
        changed = changed | np.not_equal(
            *(ranks_at(one, probes, np.asarray(scale_db)) for one in pair)
        )
    return np.asarray(changed)


def at_scale(probes: Probes, scale_db: Array, digits: int = 0) -> Probes:
    of_sources = np.broadcast_to(scale_db, probes.count)[probes.device_of_source]
    return probes.scaled(10 ** (of_sources / 10), digits)


def ranks_at(rule_set: RuleSet, probes: Probes, scale_db: Array) -> Array:
    return Observation(rule_set, at_scale(probes, scale_db).fleet).ranks


def _highest_db(rule_set: RuleSet, probes: Probes, is_within: Array, worst: Verdict) -> Array:
    """The highest scale with no worse a verdict; infinite where it lies outside the scan."""
    last = len(_SCAN_DB) - 1 - is_within[::-1].argmax(axis=0)
    found_db = np.where(
        is_within[-1], np.inf, np.where(is_within.any(axis=0), _SCAN_DB[last], -np.inf)
    )
    rows = np.flatnonzero(np.isfinite(found_db))
    some, step_db = probes.take(rows), float(_SCAN_DB[1] - _SCAN_DB[0])
    for _ in range(_HALVINGS if len(rows) else 0):
        step_db /= 2
        found_db[rows] += step_db * (
            ranks_at(rule_set, some, found_db[rows] + step_db) <= worst.rank
        )
    return found_db


def shifts_of(pair: Pair, probes: Probes) -> Shifts:
    scanned = [np.array([ranks_at(one, probes, np.asarray(at)) for at in _SCAN_DB]) for one in pair]
    unexplained = scanned[0] != scanned[1]
    devices, scales_db, sizes_db, earlier = [], [], [], None
    for worst in (Verdict.COMPLIANT, Verdict.EXEMPT):
        tops_db = np.array(
            [
                _highest_db(one, probes, ranks <= worst.rank, worst)
                for one, ranks in zip(pair, scanned, strict=True)
            ]
        )
        size_db = abs(tops_db[1] - tops_db[0]).round(3)
        is_shifted = np.isfinite(size_db) & (size_db > 0)
        if earlier is not None:  # where only an exemption passes, that has been told
            is_shifted &= (tops_db != earlier).any(axis=0)
        earlier, rows = tops_db, np.flatnonzero(is_shifted)
        devices.append(rows)
        scales_db.append(tops_db.mean(axis=0)[rows])
        sizes_db.append(size_db[rows])
        scan_db = _SCAN_DB[:, np.newaxis]
        unexplained &= ~(
            is_shifted & (scan_db > tops_db.min(axis=0)) & (scan_db <= tops_db.max(axis=0))
        )
    passes = [one <= Verdict.COMPLIANT.rank for one in scanned]
    for is_looser in (False, True):
        elsewhere = unexplained & ((scanned[1] < scanned[0]) == is_looser)
        # A change between passing and not matters most, and then a power that is near the probe's.
        score = elsewhere * (1000 * (passes[0] != passes[1]) + 200 - abs(_SCAN_DB[:, np.newaxis]))
        devices.append(rows := np.flatnonzero(elsewhere.any(axis=0)))
        scales_db.append(_SCAN_DB[score.argmax(axis=0)[rows]])
        sizes_db.append(np.full(len(rows), np.nan))
    return Shifts(
        probes.take(np.concatenate(devices)), np.concatenate(scales_db), np.concatenate(sizes_db)
    )
