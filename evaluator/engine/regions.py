"""The regions that a method reports, such as a dish's surface, set against the limits."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, both, quietly
from ..rules.model import Formula, ReportedRegion, measure_key
from .checks import Outcome, outcome_of, over_band
from .curves import FAR_AWAY_M, worst_ratios
from .evaluation import Evaluation
from .falloff import falloff_of


@dataclass(frozen=True)
class RegionColumns:
    """An entry a source. Over a band, a region has its widest extent and its highest density."""

    region: ReportedRegion
    figures: dict[str, Array]
    outcome: Outcome


@quietly
def density_limits_w_m2(evaluation: Evaluation) -> Array:
    """For each source, the plane wave that just meets its strictest limit."""
    far = evaluation.of(evaluation.sources.replace(distance=np.asarray(FAR_AWAY_M)))
    ratio = worst_ratios(far, far.checker, falloff_of(far.rule_set).limits).ratio
    return np.where(ratio > 0, far.measure("power_density") / ratio, np.nan)


@quietly
def reported_regions(evaluation: Evaluation) -> list[RegionColumns]:
    return list(_regions(evaluation))


def _regions(evaluation: Evaluation) -> Iterator[RegionColumns]:
    checker = evaluation.checker

    def over_bands(combine: np.ufunc, formula: Formula) -> Array:
        values = over_band(combine, checker.frame.formula(formula))
        return evaluation.of_sources(combine, checker.segments.fold(combine, values))

    for method in (one for one in evaluation.rule_set.methods if one.reported):
        limit_w_m2 = density_limits_w_m2(evaluation)
        predicted = over_band(np.maximum, checker.frame.value(measure_key("power_density")))
        is_valid = checker.segments.fold(np.logical_and, np.asarray(~np.isnan(predicted)))
        for region in method.reported:
            holds = both(both(checker.holds(method.chosen), is_valid), checker.holds(region.when))
            figures = {
                key: over_bands(np.minimum if key == "from" else np.maximum, formula)
                for key, formula in region.figures.items()
            }
            applies = evaluation.of_sources(np.logical_and, holds)
            ratio = figures["power_density"] / limit_w_m2
            yield RegionColumns(region, figures, outcome_of(applies, ratio, strict=False))
