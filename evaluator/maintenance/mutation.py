"""Slips made in a rule set one at a time, to find those that neither lint nor a case catches."""

import gc
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import cached_property
from multiprocessing import get_context
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import Location, RfverdictError
from ..rules.loader import draft_of
from ..rules.model import RuleFile, RuleSet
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
    device: dict[str, Any] | None = None
    aspect: Aspect | None = None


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
        for aspect in sorted(
            stated, key=lambda one: (one[0] != "values", one[0] == "distance_notes")
        ):
            devices, found = np.array(list(stated[aspect])), observed[aspect]
            wanted = np.array(list(stated[aspect].values()), dtype=found.dtype)
            # A warning of the program's own, which no rule file decides, catches nothing.
            is_ours = ~differs(found[devices], wanted, AGREES_WITHIN)
            self._wanted[aspect] = devices[is_ours], wanted[is_ours]

    def are_missed_by(self, rule_set: RuleSet, with_notes: bool) -> bool:
        observed = Observation(rule_set, self._fleet)
        return any(
            differs(observed[aspect][devices], wanted, AGREES_WITHIN).any()
            for aspect, (devices, wanted) in self._wanted.items()
            if with_notes or aspect[0] != "distance_notes"
        )


class Trials:
    def __init__(self, files: Sequence[RuleFile], cases: Sequence[Case], probes: Probes) -> None:
        self._draft = draft_of(files)
        self._rule_set = rule_set = self._draft.compiled()
        self._probes = probes
        self._lint_errors = set(errors_in(rule_set, probes))
        self.slips = slips_in(self._draft, rule_set)
        is_a_band = [
            (one.device.sources["lowest_frequency"] < one.device.sources["highest_frequency"]).any()
            for one in cases
        ]
        self._expectations = [
            _Expectations(some, rule_set)
            for bands in (False, True)
            if (some := [one for one, its in zip(cases, is_a_band, strict=True) if its == bands])
        ]

    @cached_property
    def _pools(self) -> list[tuple[Probes, Observation]]:
        pools = (self._probes, as_bands(self._probes, _BAND_COUNT))
        return [(one, Observation(self._rule_set, one.fleet)) for one in pools]

    def slipped(self, slip: Slip) -> RuleSet | None:
        """None if it does not load, which lint would report."""
        with slip.made():
            try:
                return (
                    replace(self._draft) if slip.section == "methods" else self._draft
                ).compiled()
            except RfverdictError:
                return None

    def differences(self, slip: Slip, rule_set: RuleSet) -> Iterator[tuple[Probes, Aspect, Array]]:
        """Each aspect that a slip changes, with the probes in which it does."""
        # Only another input can tell the ends of a band apart.
        for probes, before in self._pools[: 1 + (slip.kind == "input")]:
            after = Observation(rule_set, probes.fleet)
            is_a_note = slip.section == "distance_notes"
            for aspect in before.note_aspects() if is_a_note else all_aspects(before, after):
                if (rows := differs(after[aspect], before[aspect], _NOTICEABLE)).any():
                    yield probes, aspect, rows

    def is_caught_by_a_case(self, slip: Slip, rule_set: RuleSet) -> bool:
        with_notes = slip.section == "distance_notes"
        return any(one.are_missed_by(rule_set, with_notes) for one in self._expectations)

    def survivor(self, index: int) -> Survivor | None:
        slip = self.slips[index]
        rule_set = self.slipped(slip)
        if rule_set is None or self.is_caught_by_a_case(slip, rule_set):
            return None
        found = next(self.differences(slip, rule_set), None)
        errors = errors_in(rule_set, self._probes if found else None, slip.section == "tables")
        if not self._lint_errors.issuperset(errors):
            return None
        survivor = Survivor(slip.location, slip.subject, slip.change)
        if found is None:
            return survivor
        probes, aspect, rows = found
        return replace(survivor, device=probes.description(int(rows.argmax())), aspect=aspect)


_in_a_worker: Trials


def _start_worker(*arguments: Any) -> None:
    global _in_a_worker
    _in_a_worker = Trials(*arguments)
    gc.freeze()


def _survivor(index: int) -> Survivor | None:
    return _in_a_worker.survivor(index)


def mutated(
    rule_set: RuleSet, cases: Sequence[Case], progress: Callable[[int, int], None]
) -> tuple[int, list[Survivor]]:
    """How many slips were made, and those that survive. With users' files, only those slip."""
    arguments = rule_set.files, cases, probes_for([rule_set], PROBE_COUNT)
    theirs = {one.shown_as for one in rule_set.files if one.is_in_users_folder}
    slips = slips_in(draft_of(rule_set.files), rule_set)
    indexes = [at for at, one in enumerate(slips) if not theirs or one.location.file in theirs]
    survivors = []
    workers = min(os.cpu_count() or 1, 8, 1 + len(indexes) // 100)
    with ProcessPoolExecutor(workers, get_context("spawn"), _start_worker, arguments) as pool:
        for done, survivor in enumerate(pool.map(_survivor, indexes, chunksize=10), 1):
            survivors += [survivor] if survivor else []
            progress(done, len(indexes))
    return len(indexes), survivors
