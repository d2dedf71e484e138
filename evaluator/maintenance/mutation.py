"""Slips made in a rule set one at a time, to find those that neither lint nor a case catches."""

import gc
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from multiprocessing import get_context
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import Location, RfverdictError
from ..rules.loader import draft_of
from ..rules.model import RuleFile, RuleSet
from ..rules.sections import PROCEDURES
from .cases import AGREES_WITHIN, Case
from .fleet import Fleet, Probes
from .lint import errors_in
from .observation import Aspect, Observation, all_aspects, differs
from .probes import as_bands, probes_for
from .slips import Slip, slips_in

PROBE_COUNT = 4000
_BAND_COUNT = 100
# Twice what a case forgives, so that one typed to four digits is sure to notice.
_NOTICEABLE = 2 * AGREES_WITHIN


@dataclass(frozen=True)
class Survivor:
    """`device` is None if no probe's result differs. A case would have to expect `aspect`."""

    location: Location
    subject: str
    change: str
    device: dict[str, Any] | None
    aspect: Aspect | None


def _bears_on(slip: Slip, aspect: Aspect) -> bool:
    """Warnings and notes are slow to work out, so they are only looked at where they can differ."""
    key, _ = aspect
    if "distance_notes" in (slip.section, key):
        return slip.section == key
    if slip.section == "warnings":
        return key == "warnings"
    return key != "warnings" or slip.section not in ("checks", "sums", *PROCEDURES)


class _Expectations:
    """Cases side by side. Each aspect has the devices that expect something of it, and what."""

    def __init__(self, cases: Sequence[Case], rule_set: RuleSet) -> None:
        self._fleet = Fleet.of([one.device for one in cases], rule_set.asks)
        stated: dict[Aspect, dict[int, object]] = {}
        for at, case in enumerate(cases):
            for aspect, expected in case.expected.items():
                stated.setdefault(aspect, {})[at] = expected
        self._wanted: dict[Aspect, tuple[Array, Array]] = {}
        observed = Observation(rule_set, self._fleet)

        def effort(aspect: Aspect) -> int:
            is_a_check = aspect[1] in rule_set.checks
            return (
                0 if aspect[0] == "values" else 1 if is_a_check else 2 + (aspect[0] == "warnings")
            )

        for aspect in sorted(stated, key=effort):
            devices, found = np.array(list(stated[aspect])), observed[aspect]
            wanted = np.array(list(stated[aspect].values()), dtype=found.dtype)
            # A warning of the program's own, which no rule file decides, catches nothing.
            is_ours = ~differs(found[devices], wanted, AGREES_WITHIN)
            self._wanted[aspect] = devices[is_ours], wanted[is_ours]

    def catch(self, slip: Slip, rule_set: RuleSet) -> bool:
        observed = Observation(rule_set, self._fleet)
        return any(
            differs(observed[aspect][devices], wanted, AGREES_WITHIN).any()
            for aspect, (devices, wanted) in self._wanted.items()
            if _bears_on(slip, aspect)
        )


def _has_a_band(case: Case) -> bool:
    sources = case.device.sources
    return bool((sources["lowest_frequency"] < sources["highest_frequency"]).any())


class Trials:
    """Bands are kept apart, and tried last, since they cost several times as much."""

    def __init__(self, files: Sequence[RuleFile], cases: Sequence[Case], probes: Probes) -> None:
        self._draft = draft_of(files)
        self.rule_set = rule_set = self._draft.compiled()
        self.slips = slips_in(self._draft, rule_set)
        self._probes = probes
        self._lint_errors = set(errors_in(rule_set, probes))
        self._expectations = {
            bands: _Expectations(some, rule_set)
            for bands in (False, True)
            if (some := [one for one in cases if _has_a_band(one) == bands])
        }
        pools = {False: probes, True: as_bands(probes, _BAND_COUNT)}
        self._pools = {key: (one, Observation(rule_set, one.fleet)) for key, one in pools.items()}

    def slipped(self, slip: Slip) -> RuleSet | None:
        """None if it does not load, which lint would report."""
        draft = replace(self._draft) if slip.section == "methods" else self._draft
        with slip.made():
            try:
                return draft.compiled()
            except RfverdictError:
                return None

    def is_caught(self, slip: Slip, rule_set: RuleSet, bands: bool) -> bool:
        return bands in self._expectations and self._expectations[bands].catch(slip, rule_set)

    def _shown(
        self, slip: Slip, rule_set: RuleSet, bands: bool
    ) -> tuple[dict[str, Any], Aspect] | None:
        probes, before = self._pools[bands]
        after = Observation(rule_set, probes.fleet)
        is_a_note = slip.section == "distance_notes"
        for aspect in before.note_aspects() if is_a_note else all_aspects(before, after):
            if (
                _bears_on(slip, aspect)
                and (rows := differs(after[aspect], before[aspect], _NOTICEABLE)).any()
            ):
                return probes.description(int(rows.argmax())), aspect
        return None

    def survivor(self, index: int) -> Survivor | None:
        slip = self.slips[index]
        rule_set = self.slipped(slip)
        if rule_set is None or self.is_caught(slip, rule_set, bands=False):
            return None
        shown = self._shown(slip, rule_set, bands=False)
        if not shown and slip.kind == "input":  # only another input tells a band's ends apart
            shown = self._shown(slip, rule_set, bands=True)
        if shown and self.is_caught(slip, rule_set, bands=True):
            return None
        errors = errors_in(rule_set, self._probes if shown else None, slip.section == "tables")
        if not self._lint_errors.issuperset(errors):
            return None
        return Survivor(slip.location, slip.subject, slip.change, *(shown or (None, None)))


_in_a_worker: Trials


def _start_worker(*arguments: Any) -> None:
    global _in_a_worker
    _in_a_worker = Trials(*arguments)
    gc.freeze()
    gc.set_threshold(50_000)  # each build makes many short-lived objects


def _survivor(index: int) -> Survivor | None:
    return _in_a_worker.survivor(index)


def _files_to_slip(rule_set: RuleSet) -> list[RuleFile]:
    """The user's, if there are any. A method serves many rule sets, and slips once edited."""
    files = [one for one in rule_set.files if one.from_user or not one.name.startswith("methods/")]
    return [one for one in files if one.is_in_users_folder] or files


def mutated(
    rule_set: RuleSet, cases: Sequence[Case], progress: Callable[[int, int], None]
) -> tuple[int, list[Survivor]]:
    """How many slips were made, and those that survive."""
    arguments = rule_set.files, cases, probes_for([rule_set], PROBE_COUNT)
    slipping = {one.shown_as for one in _files_to_slip(rule_set)}
    slips = slips_in(draft_of(rule_set.files), rule_set)
    indexes = [at for at, one in enumerate(slips) if one.location.file in slipping]
    survivors = []
    workers = min(os.cpu_count() or 1, 8, 1 + len(indexes) // 100)
    with ProcessPoolExecutor(workers, get_context("spawn"), _start_worker, arguments) as pool:
        for done, survivor in enumerate(pool.map(_survivor, indexes, chunksize=10), 1):
            survivors += [survivor] if survivor else []
            progress(done, len(indexes))
    return len(indexes), survivors
