"""The plots. Each series differs in dash, marker or hatching as well as in colour."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..comparison.devices import covers_nothing
from ..comparison.limits import limit_curve
from ..documents.drawing import Plot
from ..escaping import printable
from ..figures import (
    band_text,
    decibels,
    length_text,
    margin_db,
    number,
    ratio_text,
    safe_distance_text,
)
from ..results.groups import severity
from ..results.model import Result
from ..rules.model import RuleSet
from ..units import UNITS
from ..verdicts import Verdict
from .summary import tier_text

_COLOURS = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#000000",
    "#cc79a7",
    "#e69f00",
    "#56b4e9",
)  # Okabe and Ito
_DASHES: tuple[Any, ...] = ("-", "--", "-.", ":", (0, (6, 1.5, 1, 1.5, 1, 1.5)))
_LINE_MARKERS = "os^vDx+<>ph"
_RADIO_MARKERS = "*PXdoHs^"
_HATCHES = ("", "////", "....", "xxxx", "\\\\\\\\")
_USUAL_RANGE_MHZ = (0.1, 300_000)
MOST_CURVES = 5
_MOST_BARS = 10
# Short of these, the sum written out says all that bars would.
_FEWEST_TELLING_RADIOS, _LEAST_TELLING_SUM = 3, 0.25
_LONGEST_LABEL_CHARS = 44

Legend = list[tuple[Artist, str]]


def short_label(text: str, longest: int = _LONGEST_LABEL_CHARS) -> str:
    shown = printable(text)
    return shown if len(shown) <= longest else f"{shown[: longest - 1]}…"


def line_style(index: int) -> dict[str, Any]:
    return {
        "color": _COLOURS[index % len(_COLOURS)],
        "linestyle": _DASHES[index % len(_DASHES)],
        "linewidth": 1.4,
    }


def log_axes(axes: Axes, x_label: str, y_label: str) -> None:
    axes.set(xscale="log", yscale="log", xlabel=x_label, ylabel=y_label)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: number(value)))
        axis.set_minor_formatter(NullFormatter())
    axes.grid(True)


def add_legend(axes: Axes, entries: Legend) -> None:
    labels = [label for _, label in entries]
    columns = max(1, min(4, 96 // (max(map(len, labels)) + 9)))
    axes.figure.legend(
        [handle for handle, _ in entries],
        labels,
        loc="outside lower center",
        ncols=columns,
        handlelength=3.2,
    )


def limits_plot(
    rule_sets: Mapping[str, RuleSet],
    exposure: str,
    results: Sequence[Result] = (),
    band_mhz: tuple[float, float] | None = None,
) -> Plot:
    """Limit against frequency, with a device's transmitters or a band marked."""
    result = min(results, key=lambda one: one.verdict is Verdict.NOT_COVERED, default=None)
    bands = (
        [one.band_mhz for one in result.transmitters] if result else [band_mhz] if band_mhz else []
    )
    low_mhz = min([_USUAL_RANGE_MHZ[0], *(low / 1.5 for low, _ in bands)])
    high_mhz = max([_USUAL_RANGE_MHZ[1], *(high * 1.5 for _, high in bands)])
    radios = list(dict.fromkeys(one.radio for one in result.transmitters)) if result else []

    def draw(axes: Axes) -> None:
        entries: Legend = []
        for at, (label, rule_set) in enumerate(rule_sets.items()):
            curve = limit_curve(rule_set, low_mhz, high_mhz, exposure)
            if np.isnan(curve[1]).all():
                continue
            # Markers are staggered, so that curves which coincide can still be told apart.
            marks: dict[str, Any] = {
                "marker": _LINE_MARKERS[at % len(_LINE_MARKERS)],
                "markevery": (4 * at, 4 * max(len(rule_sets), 8)),
            }
            (line,) = axes.plot(
                *curve, **line_style(at), **marks, markersize=4.5, markerfacecolor="white"
            )
            entries.append((line, short_label(label, 70)))
        axes.set_xlim(low_mhz, high_mhz)
        if not entries:
            axes.set_ylim(0.1, 100)
        log_axes(axes, "Frequency (MHz)", "Limit as power density (W/m²)")
        if (ends := axes.get_ylim())[1] < 100 * ends[0]:  # too narrow for two powers of ten
            axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axes.set_title(f"Strictest limit, {exposure} exposure", loc="left")
        if result:
            entries += _mark_transmitters(axes, result, radios)
        elif band_mhz:
            entries.append((_mark_band(axes, band_mhz), band_text(band_mhz)))
        if entries:
            add_legend(axes, entries)

    rows = (len(rule_sets) + min(len(radios), len(_RADIO_MARKERS)) + 2) // 3
    return Plot(draw, 3.1 + 0.2 * rows, (*rule_sets, *radios))


def comparison_plot(results: Sequence[Result]) -> Plot:
    """Curves while they can be told apart."""
    rule_sets = {one.rule_set.id: one.trace.rule_set for one in results}
    is_crowded = len(rule_sets) > MOST_CURVES or len(rule_sets) < len(results)
    bars = margin_plot(results) if is_crowded else None
    return bars or limits_plot(rule_sets, results[0].exposure, results)


def margin_plot(results: Sequence[Result]) -> Plot | None:
    """The margin to the limit or, where no exposure is worked out, to the nearest exemption."""
    bars = []
    for one in (one for one in results if not covers_nothing(one)):
        ratio = one.trace.exposure_ratio or one.ratio
        is_telling = ratio and (one.verdict.passes or ratio > 1)
        tier = f", {one.exposure}" * any(one.exposure != other.exposure for other in results)
        label = short_label(one.rule_set.id) + tier
        bars.append(
            (
                margin_db(ratio if is_telling else 1) or 0,
                label,
                one.verdict,
                bool(one.trace.exposure_ratio),
            )
        )
    if not any(found_db for found_db, *_ in bars):
        return None
    bars.sort()

    def draw(axes: Axes) -> None:
        entries: dict[str, Artist] = {}
        for at, (found_db, _, verdict, is_to_a_limit) in enumerate(bars):
            is_good = verdict.passes and found_db >= 0
            drawn = axes.barh(
                at,
                found_db,
                0.66,
                color=(_COLOURS[0 if is_good else 1], 0.8 if is_to_a_limit else 0.25),
                edgecolor="black",
                linewidth=0.5,
                hatch="" if is_to_a_limit else _HATCHES[1],
            )
            axes.annotate(
                f"{decibels(found_db)} dB, {verdict}" if found_db else verdict,
                (max(found_db, 0), at),
                (4, 0),
                textcoords="offset points",
                va="center",
            )
            kind = "To the limit" if is_to_a_limit else "To an exemption or a bound"
            entries[kind] = Patch(
                facecolor="#999999" if is_to_a_limit else "#eeeeee",
                edgecolor="black",
                hatch=drawn[0].get_hatch(),
            )
        low_db, high_db = min(bars[0][0], 0), max(bars[-1][0], 0)
        span_db = max(high_db - low_db, 1)
        axes.axvline(0, color="black", linewidth=1)
        axes.set_yticks(range(len(bars)), [label for _, label, _, _ in bars])
        axes.set(
            xlabel="Margin (dB); below 0 is too much",
            xlim=(low_db - 0.03 * span_db, high_db + 0.55 * span_db),
            ylim=(len(bars) - 0.4, -0.6),
        )
        if not all(is_to_a_limit for *_, is_to_a_limit in bars):
            add_legend(axes, [(handle, label) for label, handle in entries.items()])

    return Plot(draw, 0.95 + 0.24 * len(bars), ())


def _mark_band(axes: Axes, band_mhz: tuple[float, float]) -> Artist:
    return axes.axvspan(
        band_mhz[0] / 1.02, band_mhz[1] * 1.02, color="#888888", alpha=0.5, linewidth=0
    )


def _mark_transmitters(axes: Axes, result: Result, radios: list[str]) -> Legend:
    """A density that no rule may be judged on is not drawn; only the band is."""
    entries: dict[str, Artist] = {}
    few = len(radios) <= len(_RADIO_MARKERS)
    for row, one in enumerate(result.transmitters):
        label = short_label(one.radio, 24) if few else "Transmitters"
        if one.power_density_w_m2 and result.trace.is_predicted(row):
            marker = _RADIO_MARKERS[radios.index(one.radio) if few else 0]
            axes.plot(one.band_mhz, [one.power_density_w_m2] * 2, color="black", linewidth=1)
            (point,) = axes.plot(
                np.sqrt(np.prod(one.band_mhz)),
                one.power_density_w_m2,
                marker,
                color="black",
                markersize=8,
                markeredgecolor="white",
                markeredgewidth=0.5,
            )
            origin = "measured" if result.trace.is_measured(row) else "predicted"
            entries[f"{label}, {origin}"] = point
        else:
            entries[f"{label}, band"] = _mark_band(axes, one.band_mhz)
    return [(handle, label) for label, handle in entries.items()]


def distance_plot(results: Sequence[Result]) -> Plot | None:
    """The worst predicted ratio against distance, for each result with a compliance distance."""
    known = [(one, one.compliance_distance_m) for one in results if one.compliance_distance_m]
    if not known:
        return None
    stated_m = 0 if results[0].place else min(one.distance_m for one in results[0].transmitters)
    marked_m = [*(needed_m for _, needed_m in known), *filter(None, [stated_m])]
    distances_m = np.geomspace(min(marked_m) / 3, max(marked_m) * 3, 60)
    typed_unit = results[0].trace.device.length_unit
    unit = typed_unit or "cm"
    per_m = UNITS[unit].from_si(1)

    def draw(axes: Axes) -> None:
        entries: Legend = []
        for at, (result, needed_m) in enumerate(known):
            axes.plot(distances_m * per_m, result.trace.ratio_curve(distances_m), **line_style(at))
            marker = _LINE_MARKERS[at % len(_LINE_MARKERS)]
            (point,) = axes.plot(
                needed_m * per_m,
                1,
                **line_style(at),
                marker=marker,
                markerfacecolor="white",
                markersize=7,
                zorder=5,
            )
            entries.append(
                (
                    point,
                    f"{short_label(result.rule_set.id)}{tier_text(result, results)}: met "
                    f"at {safe_distance_text(needed_m, typed_unit)}",
                )
            )
        entries.append((axes.axhline(1, color="black", linewidth=0.8), "Limit"))
        if stated_m:
            line = axes.axvline(stated_m * per_m, color="#555555", linestyle=":", linewidth=1.2)
            entries.append((line, f"Stated distance, {length_text(stated_m, typed_unit)}"))
        log_axes(axes, f"Distance ({unit})", "Total ratio to the limit")
        axes.xaxis.set_major_locator(
            LogLocator(subs=(1, 2, 5) if distances_m[-1] / distances_m[0] < 2000 else (1,))
        )
        add_legend(axes, entries)

    return Plot(draw, 2.7 + 0.1 * len(known), ())


def _shares(result: Result) -> dict[str, float]:
    """Each radio's term in the worst group's sum, and under "" the sum; or nothing."""
    if result.groups:
        group = max(result.groups, key=severity)
        added = [one for one in group.checks if one.adding != "largest"]
        total = min(added, key=lambda one: one.rule != group.decided_by, default=None)
        if total and total.ratio >= _LEAST_TELLING_SUM:
            shares = {term.radio: term.ratio for term in total.terms if term.ratio}
            # A radio that the sum leaves out would look as if it used none of the budget.
            if len(shares) == len(total.terms) >= _FEWEST_TELLING_RADIOS:
                return shares | {"": total.ratio}
    return {}


def share_plot(results: Sequence[Result]) -> Plot | None:
    series = {one.rule_set.id: shares for one in results if (shares := _shares(one))}
    if not series:
        return None
    largest: dict[str, float] = {}
    for shares in series.values():
        largest |= {
            radio: max(share, largest.get(radio, 0)) for radio, share in shares.items() if radio
        }
    radios = sorted(largest, key=lambda radio: -largest[radio])[:_MOST_BARS]
    rows = [*radios, ""]
    total_label = "All together" if len(largest) == len(radios) else f"All {len(largest)} together"

    def draw(axes: Axes) -> None:
        entries: Legend = []
        height = 0.8 / len(series)
        for at, (label, shares) in enumerate(series.items()):
            present = [row for row, radio in enumerate(rows) if radio in shares]
            values = [shares[rows[row]] for row in present]
            bars = axes.barh(
                np.array(present) + (at + 0.5) * height - 0.4,
                values,
                height,
                color=(_COLOURS[at % len(_COLOURS)], 0.45),
                edgecolor="black",
                linewidth=0.5,
                hatch=_HATCHES[at % len(_HATCHES)],
            )
            axes.bar_label(
                bars, list(map(ratio_text, values)), padding=3, bbox={"color": "white", "pad": 0.5}
            )
            entries += ((bar, short_label(label)) for bar in bars[:1])
        entries.append(
            (axes.axvline(1, color="black", linestyle="--", linewidth=1, zorder=1), "Whole budget")
        )
        axes.set_yticks(range(len(rows)), [short_label(radio, 24) or total_label for radio in rows])
        axes.set(xlabel="Share of the budget", ylim=(len(rows) - 0.4, -0.6))
        axes.set_xlim(
            0, 1.15 * max(1, *(share for shares in series.values() for share in shares.values()))
        )
        add_legend(axes, entries)

    return Plot(draw, min(1.05 + len(rows) * (0.1 + 0.17 * len(series)), 8), tuple(radios))
