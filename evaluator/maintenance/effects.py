"""Where one rule set is stricter or looser than another, from the verdicts on probe devices.

A probe's size of change is that of the highest power at which it passes, or is exempt.
"""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, quietly
from ..inputs.declared import INPUTS
from ..results.parts import known
from ..rules.model import RuleSet
from ..verdicts import VERDICTS, Verdict
from .fleet import MOST_DIGITS, Probes
from .observation import DECIDED_BY, Observation
from .probes import USUALLY_STATED, as_bands, edges_of, plain_probes, probes_for
from .shifts import Pair, Shifts, at_scale, is_affected, ranks_at, shifts_of

_PROBE_COUNT = 4000
_BAND_COUNT = 100
_MOST_OF_THE_EXPLAINED = 300


@dataclass(frozen=True)
class Effect:
    """`direction` is stricter or looser. Sizes are in power terms, and None if no power would do.

    `device` shows it: its verdict goes from `old_verdict` to `new_verdict`. With a `situation`, it
    was seen on scattered devices only, and may reach beyond `band_mhz` and `distance_m`.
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

    @property
    def moves_a_pass(self) -> bool:
        return self.old_verdict.passes or self.new_verdict.passes


@quietly
def effects(old: RuleSet, new: RuleSet) -> list[Effect]:
    """Those on single sources; then those on pairs and bands that do not follow from them.

    Moves between the verdicts that do not pass are told only if no pass moves. They come with
    every change of a limit, and not always in its direction.
    """
    pair = old, new
    varied = probes_for(pair, _PROBE_COUNT)
    is_alone = np.bincount(varied.device_of_source) == 1
    singles = plain_probes(pair).followed_by(varied.where(is_alone))
    found = list(_grouped(pair, singles.where(is_affected(pair, singles))))
    for pool in (varied.where(~is_alone), as_bands(varied, _BAND_COUNT)):
        pool = pool.where(is_affected(pair, pool))
        if not pool.count:
            continue
        is_explained = np.bincount(pool.device_of_source, is_affected(pair, pool.apart())) > 0
        told = {(one.title, one.direction, one.moves_a_pass) for one in found}
        own = _grouped(pair, pool.where(~is_explained))
        found += (one for one in own if (one.title, one.direction, one.moves_a_pass) not in told)
        # A looser sum can hide behind stricter sources, so the rest are tried for their direction.
        directions = {one.direction for one in found if one.moves_a_pass}
        rest = np.flatnonzero(is_explained)
        some = pool.take(rest[:: 1 + len(rest) // _MOST_OF_THE_EXPLAINED])
        found += _grouped(pair, some, {"stricter", "looser"} - directions)
    return [one for one in found if one.moves_a_pass] or found


def _grouped(
    pair: Pair, affected: Probes, directions: Container[str] = ("stricter", "looser")
) -> Iterator[Effect]:
    if not (affected.count and directions):
        return
    shifts = shifts_of(pair, affected)
    if not shifts.probes.count:
        return
    sides = [Observation(one, at_scale(shifts.probes, shifts.scale_db).fleet) for one in pair]
    members: dict[tuple[str, str, str, bool], list[int]] = {}
    for device in np.flatnonzero(sides[0].ranks != sides[1].ranks).tolist():
        lax, strict = sorted(sides, key=lambda side: side.ranks[device])
        # A limit is named by the side that it fails on, and anything else by what lets it pass.
        named = strict if strict.ranks[device] == Verdict.EXCEEDS.rank else lax
        title, kind = _rule(named.rule_set, named[DECIDED_BY][device])
        direction = "looser" if lax is sides[1] else "stricter"
        if direction in directions:
            moves_a_pass = VERDICTS[lax.ranks[device]].passes
            members.setdefault((direction, title, kind, moves_a_pass), []).append(device)
    members = {key: one for key, one in members.items() if key[-1]} or members
    if not members:
        return
    probes = _simplified(pair, shifts, [one.ranks for one in sides])
    tiers = np.nan_to_num(probes.values["exposure"][probes.fleet.first_sources]).astype(int)
    for (direction, title, kind, _), listed in sorted(members.items()):
        devices = np.array(listed)
        is_sized = ~np.isnan(shifts.size_db[devices])
        # A size says more than a bare change of verdict under the same rule.
        devices = devices[is_sized] if is_sized.any() else devices
        for tier in np.unique(tiers[devices]):
            for run, band_mhz in _runs(pair, probes, devices[tiers[devices] == tier]):
                size_db = shifts.size_db[run]
                # The simplest of those that show the most, near the power that it was drawn with.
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


def _simplified(pair: Pair, shifts: Shifts, ranks: list[Array]) -> Probes:
    """Without the inputs that neither verdict depends on."""
    probes = shifts.probes
    for key in probes.inputs:
        is_stated = np.bincount(probes.device_of_source, ~np.isnan(probes.values[key])) > 0
        if key in (*USUALLY_STATED, "exposure") or not is_stated.any():
            continue
        keys = [key, *(other for other, one in probes.inputs.items() if key in one.needs)]
        lean = probes.without(keys, is_stated)
        rows = np.flatnonzero(is_stated & lean.is_accepted)
        is_idle = np.zeros(probes.count, dtype=bool)
        if len(rows):
            found = [ranks_at(one, lean.take(rows), shifts.scale_db[rows]) for one in pair]
            is_idle[rows] = (np.array(found) == np.array(ranks)[:, rows]).all(axis=0)
        probes = probes.without(keys, is_idle)
    return probes


def _rule(rule_set: RuleSet, rule_id: str | None) -> tuple[str, str]:
    """Its title and its kind."""
    if rule_id is None:
        return "No step applies", "step"
    rule = rule_set.checks.get(rule_id) or rule_set.sums.get(rule_id)
    return rule_set.citations[rule_id].title or f"Step {rule_id}", rule.kind if rule else "step"


def _shown(pair: Pair, probe: Probes, scale_db: Array) -> tuple[dict[str, Any], Verdict, Verdict]:
    """The device with as few digits as keep its two verdicts, and those."""
    exact = [ranks_at(one, probe, scale_db)[0] for one in pair]
    for digits in (2, 4, MOST_DIGITS):
        typed = at_scale(probe, scale_db, digits)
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
    pair: Pair, probes: Probes, devices: Array
) -> Iterator[tuple[Array, tuple[float, float]]]:
    """The devices by stretches of frequency. Only plain ones are dense enough to show a gap."""
    edges, some = edges_of(INPUTS["frequency"], pair), probes.take(devices)
    frequency_mhz = some.values["frequency"]
    if _situation(some):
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
    if probes.count < len(probes.width):
        return "radios that transmit together"
    said = ["a band"] if (probes.width > 1).all() else []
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
