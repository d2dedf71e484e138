"""Where the checks of one rule set are stricter or looser than another's, and by how much."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ..arrays import Array, quietly
from ..engine.evaluation import Evaluation
from ..rules.model import RuleSet
from .probes import EXPOSURES, Probes

_NOTICEABLE_DB = 1e-5


@dataclass(frozen=True)
class Effect:
    """`direction` is stricter, looser, added or removed. The figures are in power terms."""

    title: str
    kind: str
    exposure: str
    situation: str
    band_mhz: tuple[float, float]
    distance_m: tuple[float, float]
    direction: str
    least_db: float | None
    most_db: float | None


@quietly
def effects(old: RuleSet, new: RuleSet) -> list[Effect]:
    probes = Probes([old, new])
    before, after = (_ratios(one, old, new, probes) for one in (old, new))
    found: list[Effect] = []
    for key in dict.fromkeys((*after, *before)):
        title, kind, _ = after.get(key) or before[key]
        absent = title, kind, np.full(probes.shape, np.nan)
        found += _effects_of(
            title, kind, before.get(key, absent)[2], after.get(key, absent)[2], probes
        )
    return found


def _ratios(
    rule_set: RuleSet, old: RuleSet, new: RuleSet, probes: Probes
) -> dict[tuple[str, ...], tuple[str, str, Array]]:
    """Checks are paired by id. Other limits go by quantity, and other exemptions as one."""
    evaluation = Evaluation(rule_set, probes.sources)
    ratios: dict[tuple[str, ...], tuple[str, str, Array]] = {}
    for check in rule_set.checks.values():
        if check.kind == "term":
            continue
        in_both = check.id in old.checks and check.id in new.checks
        key: tuple[str, ...] = (check.id, check.kind) if in_both else (check.kind, check.quantity)
        title = check.citation.title
        if not in_both and check.kind == "exemption":
            key = (check.kind,)
            title = "Best of the exemptions that differ" if key in ratios else title
        ratio = probes.shaped(
            np.where(
                evaluation.covered,
                evaluation.checker.outcome(check, even_giving_way=True).ratio,
                np.nan,
            )
        )
        if key in ratios:
            ratio = (np.fmin if check.kind == "exemption" else np.fmax)(ratio, ratios[key][2])
        ratios[key] = title, check.kind, ratio
    return ratios


def _effects_of(title: str, kind: str, old: Array, new: Array, probes: Probes) -> Iterator[Effect]:
    change_db = 10 * np.log10(new / old)
    directions = {
        "stricter": change_db > _NOTICEABLE_DB,
        "looser": change_db < -_NOTICEABLE_DB,
        "added": np.isnan(old) & ~np.isnan(new),
        "removed": ~np.isnan(old) & np.isnan(new),
    }
    for tier, exposure in enumerate(EXPOSURES):
        for direction, where in directions.items():
            told = np.zeros(len(probes.frequencies_mhz), dtype=bool)
            for at, situation in enumerate(probes.situations):
                # A special situation is named only where the plainer ones show no such change.
                cells = where[tier, at] & ~told
                told |= cells.any(axis=0)
                for run in _runs(cells.any(axis=0)):
                    sizes_db = np.abs(change_db[tier, at][:, run][cells[:, run]])
                    has_size = direction in ("stricter", "looser")
                    yield Effect(
                        title,
                        kind,
                        exposure,
                        situation.label,
                        _extent(probes.frequencies_mhz, np.array([run.start, run.stop - 1])),
                        _extent(probes.distances_m, np.flatnonzero(cells[:, run].any(axis=1))),
                        direction,
                        float(sizes_db.min()) if has_size else None,
                        float(sizes_db.max()) if has_size else None,
                    )


def _runs(flags: Array) -> Iterator[slice]:
    for is_set, run in groupby(range(len(flags)), key=flags.__getitem__):
        if is_set:
            members = list(run)
            yield slice(members[0], members[-1] + 1)


def _extent(probed: Array, indexes: Array) -> tuple[float, float]:
    """From the first to the last, open-ended where it reaches the end of what was probed."""
    first, last = indexes[0], indexes[-1]
    return (
        float(f"{probed[first]:.7g}") if first else 0.0,
        float(f"{probed[last]:.7g}") if last < len(probed) - 1 else np.inf,
    )
