"""Where one rule set is stricter or looser than another, from the verdicts on probe devices.

A probe's size of change is that of the highest power at which it passes, or is exempt.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from ..arrays import Array, quietly
from ..inputs.declared import INPUTS
from ..results.parts import known
from ..rules.model import RuleSet
from ..verdicts import VERDICTS, Verdict
from .fleet import MOST_DIGITS, Probes
from .observation import DECIDED_BY, Observation, all_aspects, differs
from .probes import USUALLY_STATED, as_bands, edges_of, plain_probes, probes_for

_PROBE_COUNT = 4000
_BAND_COUNT = 100
_SCAN_DB = np.arange(-120, 151, 15)
_HALVINGS = 21
_NOTICEABLE_DB = 2e-5
_SAME_WITHIN = 1e-9


@dataclass(frozen=True)
class Effect:
    """`direction` is stricter or looser. Sizes are in power terms, and None if no power would do.

    `device` shows it: its verdict goes from `old_verdict` to `new_verdict`.
    """

    title: str
    kind: str
    exposure: str
    situation: str
    band_mhz: tuple[float, float]
    distance_m: tuple[float, float]
    direction: str
    least_db: float | None
    most_db: float | None
    device: dict[str, Any]
    old_verdict: Verdict
    new_verdict: Verdict


@dataclass(frozen=True)
class _Shifts:
    """Probes whose verdict changes at `scale_db`, and by how much power; NaN for no size."""

    probes: Probes
    scale_db: Array
    size_db: Array


@quietly
def effects(old: RuleSet, new: RuleSet) -> list[Effect]:
    pair = old, new
    varied = probes_for(pair, _PROBE_COUNT)
    pools = plain_probes(pair).followed_by(varied), as_bands(varied, _BAND_COUNT)
    found: list[Effect] = []
    for pool in pools:
        if (affected := _affected(pair, pool)).count:
            told = {(one.title, one.direction) for one in found}
            shifts = _shifts(pair, affected)
            found += (
                one for one in _grouped(pair, shifts) if (one.title, one.direction) not in told
            )
    return found


def _affected(pair: tuple[RuleSet, RuleSet], probes: Probes) -> Probes:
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
            *(_ranks(one, probes, np.asarray(scale_db)) for one in pair)
        )
    return probes.where(changed)


def _at(probes: Probes, scale_db: Array, digits: int = 0) -> Probes:
    of_sources = np.broadcast_to(scale_db, probes.count)[probes.device_of_source]
    return probes.scaled(10 ** (of_sources / 10), digits)


def _ranks(rule_set: RuleSet, probes: Probes, scale_db: Array) -> Array:
    return Observation(rule_set, _at(probes, scale_db).fleet).ranks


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
        found_db[rows] += step_db * (_ranks(rule_set, some, found_db[rows] + step_db) <= worst.rank)
    return found_db


def _shifts(pair: tuple[RuleSet, RuleSet], probes: Probes) -> _Shifts:
    scanned = [np.array([_ranks(one, probes, np.asarray(at)) for at in _SCAN_DB]) for one in pair]
    unexplained = scanned[0] != scanned[1]
    devices, scales_db, sizes_db, earlier = [], [], [], None
    for worst in (Verdict.COMPLIANT, Verdict.EXEMPT):
        tops_db = np.array(
            [
                _highest_db(one, probes, ranks <= worst.rank, worst)
                for one, ranks in zip(pair, scanned, strict=True)
            ]
        )
        size_db = abs(tops_db[1] - tops_db[0])
        is_shifted = np.isfinite(size_db) & (size_db > _NOTICEABLE_DB)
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
    for is_looser in (False, True):
        elsewhere = unexplained & ((scanned[1] < scanned[0]) == is_looser)
        # A change between passing and not matters most, and then a power that is near the probe's.
        passes = [one <= Verdict.COMPLIANT.rank for one in scanned]
        score = elsewhere * (1000 * (passes[0] != passes[1]) + 200 - abs(_SCAN_DB[:, np.newaxis]))
        devices.append(rows := np.flatnonzero(elsewhere.any(axis=0)))
        scales_db.append(_SCAN_DB[score.argmax(axis=0)[rows]])
        sizes_db.append(np.full(len(rows), np.nan))
    return _Shifts(
        probes.take(np.concatenate(devices)), np.concatenate(scales_db), np.concatenate(sizes_db)
    )


def _grouped(pair: tuple[RuleSet, RuleSet], shifts: _Shifts) -> Iterator[Effect]:
    if not shifts.probes.count:
        return
    probes = shifts.probes
    sides = [Observation(one, _at(probes, shifts.scale_db).fleet) for one in pair]
    first, sizes = probes.fleet.first_sources, np.bincount(probes.device_of_source)
    tiers = np.nan_to_num(probes.values["exposure"][first]).astype(int)
    members: dict[tuple[bool, str, str, str, int, bool], list[int]] = {}
    for device in np.flatnonzero(sides[0].ranks != sides[1].ranks).tolist():
        lax, strict = sorted(sides, key=lambda side: side.ranks[device])
        # A limit is named by the side that it fails on, and anything else by what lets it pass.
        named = strict if strict.ranks[device] == Verdict.EXCEEDS.rank else lax
        title, kind = _rule(named.rule_set, named[DECIDED_BY][device])
        direction = "looser" if lax is sides[1] else "stricter"
        key = (
            sizes[device] > 1,
            title,
            kind,
            direction,
            tiers[device],
            np.isnan(shifts.size_db[device]),
        )
        members.setdefault(key, []).append(device)
    told = set()
    for (is_a_pair, title, kind, direction, tier, _), devices in sorted(members.items()):
        if not is_a_pair:
            told.add((title, direction))
        elif (title, direction) in told:
            continue
        for run, band_mhz in _runs(pair, probes, np.array(devices), is_a_pair):
            size_db = shifts.size_db[run]
            # The simplest of those that show the most, at a power near the one it was drawn with.
            effort = probes.complexity[run] + abs(shifts.scale_db[run]) / 30
            shown = run[np.where(size_db < size_db.max() - 0.01, np.inf, effort).argmin()]
            some = probes.take(run)
            yield Effect(
                title,
                kind,
                INPUTS["exposure"].options[tier].name,
                _situation(some),
                band_mhz,
                _extent(edges_of(INPUTS["distance"], pair), some.values["distance"]),
                direction,
                known(size_db.min()),
                known(size_db.max()),
                *_shown(pair, probes.take(np.array([shown])), shifts.scale_db[shown]),
            )


def _rule(rule_set: RuleSet, rule_id: str | None) -> tuple[str, str]:
    """Its title and its kind."""
    if rule_id is None:
        return "No step applies", "step"
    rule = rule_set.checks.get(rule_id) or rule_set.sums.get(rule_id)
    return rule_set.citations[rule_id].title or f"Step {rule_id}", rule.kind if rule else "step"


def _shown(
    pair: tuple[RuleSet, RuleSet], probe: Probes, scale_db: Array
) -> tuple[dict[str, Any], Verdict, Verdict]:
    """The device with as few digits as keep its two verdicts, and those."""
    exact = [_ranks(one, probe, scale_db)[0] for one in pair]
    for digits in (2, 4, MOST_DIGITS):
        typed = _at(probe, scale_db, digits)
        if [Observation(one, typed.fleet).ranks[0] for one in pair] == exact:
            break
    return typed.description(0), VERDICTS[exact[0]], VERDICTS[exact[1]]


def _slots(edges: list[float], values: Array) -> Array:
    """Even numbers for the stretches between edges, and odd ones for the edges themselves."""
    return np.asarray(sum(np.searchsorted(edges, values, side) for side in ("left", "right")))


def _extent(edges: list[float], values: Array) -> tuple[float, float]:
    slots, ends = _slots(edges, values), [0.0, *edges, np.inf]
    return ends[(slots.min() + 1) // 2], ends[slots.max() // 2 + 1]


def _runs(
    pair: tuple[RuleSet, RuleSet], probes: Probes, devices: Array, is_a_pair: bool
) -> Iterator[tuple[Array, tuple[float, float]]]:
    """The devices by stretches of frequency. Only plain ones are dense enough to show a gap."""
    edges, some = edges_of(INPUTS["frequency"], pair), probes.take(devices)
    frequency_mhz = some.values["frequency"]
    if is_a_pair or _situation(some):
        yield devices, _extent(edges, np.append(frequency_mhz, frequency_mhz * some.width))
        return
    slots = _slots(edges, frequency_mhz)
    held = np.unique(slots)
    starts = held[1:][np.diff(held) > 2 - held[:-1] % 2]
    run = np.searchsorted(starts, slots, "right")
    for at in range(len(starts) + 1):
        yield devices[run == at], _extent(edges, frequency_mhz[run == at])


def _situation(probes: Probes) -> str:
    """What all these devices state, beyond what any device does."""
    said = ["radios that transmit together"] if probes.count < len(probes.width) else []
    said += ["a band"] if (probes.width > 1).all() else []
    for key, declared in probes.inputs.items():
        column = probes.values[key]
        is_stated = np.bincount(probes.device_of_source, ~np.isnan(column)).all()
        if is_stated and key not in (*USUALLY_STATED, "exposure"):
            if declared.is_numeric:
                said.append(f"a stated {declared.title}")
            elif np.nanmin(column) == np.nanmax(column):
                row = int(np.nanargmax(column))
                said.append(f"{declared.in_file[-1]} {str(probes.texts(row)[declared]).lower()}")
    return ", ".join(said)
