"""The plots along a dish's beam, and along the ground under a mast."""

import numpy as np
from matplotlib.axes import Axes

from ..documents.drawing import Plot
from ..figures import length_text, ratio_text
from ..results.model import PlaceResult, Result
from ..results.separations import TIERS
from ..units import UNITS
from .plots import Legend, add_legend, line_style, log_axes, short_label

_W_M2_IN_A_MW_CM2 = 10
_MOST_CURVES = 6


def beam_plot(result: Result, row: int) -> Plot:
    found, trace = result.transmitters[row], result.trace
    regions = (found.regions or {}).values()
    edges_m = sorted({edge for one in regions for edge in (one.from_m, one.to_m) if edge})
    marked_m = [*edges_m, *filter(None, (found.distance_m, found.compliance_distance_m))]
    beside_m = np.outer(edges_m, (1 - 1e-6, 1 + 1e-6))
    distances_m = np.union1d(np.geomspace(min(marked_m) / 4, max(marked_m) * 3, 200), beside_m)

    unit = trace.device.length_unit or "m"
    per_m = UNITS[unit].from_si(1)
    edges = " and ".join(length_text(one, unit) for one in edges_m)

    def draw(axes: Axes) -> None:
        densities = trace.density_curve_w_m2(row, distances_m) / _W_M2_IN_A_MW_CM2
        entries: Legend = [
            (axes.plot(distances_m * per_m, densities, **line_style(0))[0], "On the axis")
        ]
        for at, tier in enumerate(TIERS, 1):
            if limit_w_m2 := trace.density_limit_w_m2(row, tier):
                line = axes.axhline(limit_w_m2 / _W_M2_IN_A_MW_CM2, **line_style(at))
                entries.append((line, f"Limit, {tier}"))
        for at, edge_m in enumerate(edges_m):
            line = axes.axvline(edge_m * per_m, color="#999999", linewidth=0.9)
            entries += [(line, f"Regions change at {edges}")] * (not at)
        if found.distance_m:
            line = axes.axvline(
                found.distance_m * per_m, color="black", linestyle=":", linewidth=1.2
            )
            entries.append((line, f"Stated distance, {length_text(found.distance_m, unit)}"))
        log_axes(axes, f"Distance along the beam ({unit})", "Power density (mW/cm²)")
        add_legend(axes, entries)

    return Plot(draw, 3.2, ())


def ground_plot(result: Result, place: PlaceResult) -> Plot:
    profile = result.trace.ground_profile()
    names = [one.name for one in result.transmitters]
    rows = np.argsort(-np.nan_to_num(profile.of_sources).max(axis=0))[:_MOST_CURVES]
    unit = result.trace.device.length_unit or "m"
    per_m = UNITS[unit].from_si(1)
    peak = np.nan_to_num(profile.ratio).max()
    # Out to where the ratio has fallen to a tenth of its peak.
    end_m = 1.05 * max(
        profile.ground_m[profile.ratio >= peak / 10].max(initial=1), 1.5 * place.ground_distance_m
    )

    def draw(axes: Axes) -> None:
        entries: Legend = []
        if len(names) > 1:
            (line,) = axes.plot(profile.ground_m * per_m, profile.ratio, color="black", linewidth=2)
            entries.append((line, "Together" if result.groups else "Highest"))
        for at, row in enumerate(rows):
            style = line_style(at + (at > 2))  # the fourth colour is the total's
            (line,) = axes.plot(profile.ground_m * per_m, profile.of_sources[:, row], **style)
            entries.append((line, short_label(names[row], 24)))
        if peak > 0.3:
            entries.append((axes.axhline(1, color="black", linewidth=0.8, linestyle="--"), "Limit"))
        if place.ratio:
            (point,) = axes.plot(
                place.ground_distance_m * per_m,
                place.ratio,
                "o",
                color="black",
                markerfacecolor="white",
                clip_on=False,
                zorder=5,
            )
            which = "Worst place" if place.is_worst else "Observer"
            entries.append((point, f"{which}: {ratio_text(place.ratio)}"))
        axes.set(
            xlabel=f"Distance from the foot of the mast ({unit})",
            ylabel="Ratio to the limit",
            xlim=(0, end_m * per_m),
        )
        axes.set_ylim(bottom=0)
        axes.grid(True)
        add_legend(axes, entries)

    return Plot(draw, 3.2, tuple(names))
