"""The exhibit's tables of results: a row a mode, and a column for each figure that is in use."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from ... import figures
from ...devices.model import typed_text
from ...documents.model import Block, Bullets, Equations, Figure, Math, Paragraph, Table, prose
from ...inputs.declared import DEVICE_KEYS
from ...results.model import Result
from ...results.parts import CheckTrace
from ...rules.model import Check
from ...units import UNITS
from .. import maths
from ..antenna_plots import beam_plot, ground_plot
from ..antennas import place_blocks, region_blocks
from ..summary import names_text, reason_texts
from .shown import Shown, cited_texts, limit_heading, value_heading

Column = tuple[str, list[str]]

_LONGEST_TYPESET_WORKING_CHARS = 100
_MOST_COLUMNS_WITH_LINEAR_GAIN = 12
_LEAST_POWER_IN_WATTS_W = 10
_LINEAR_GAIN = "Gain (numeric)"
# The tables have columns for the others.
_NOTED_INPUTS = dict.fromkeys(
    one.in_file[0]
    for one in DEVICE_KEYS.values()
    if not (one.has_result_column or one.level == "device" or one.is_reading or one.type == "name")
    and one.key not in ("cable_loss", "eirp")
)

_UNSTATED = {
    (one.in_file[0], f"{one.in_file[-1]} {one.options[0].name}")
    for one in DEVICE_KEYS.values()
    if one.options
}


def _fixed(value: float) -> str:
    return f"{round(value, 2) + 0:.2f}"


def _decibels(factor: float) -> str:
    return _fixed(10 * math.log10(factor))


def result_blocks(result: Result, rows: list[Shown], worked: Iterable[Block]) -> Iterator[Block]:
    """A dish leads with its regions, and a mast with the place that was judged."""
    yield from region_blocks(result)
    yield from place_blocks(result)
    leading: dict[object, list[Shown]] = {}
    stated_eirps_w = result.trace.measure("stated_eirp")
    further: dict[Check, list[tuple[int, CheckTrace]]] = {}
    for one in rows:
        kind = stated_eirps_w[one.row] is None, *(traced.check for traced in one.leading)
        leading.setdefault(kind, []).append(one)
        if one.further:
            further.setdefault(one.further.check, []).append((one.row, one.further))
    tables = [_leading_table(result, some) for some in leading.values()]
    tables[-1] = replace(tables[-1], notes=list(input_notes(result)))
    yield from tables
    yield from worked
    yield from (_further_table(result, some) for some in further.values())
    yield from reason_blocks(result)
    for row, found in enumerate(result.transmitters):
        if found.regions:
            yield Figure(f"Power density along the beam of {found.name}.", beam_plot(result, row))
    if result.place:
        yield Figure(
            "Exposure along the ground, at the worst azimuth.", ground_plot(result, result.place)
        )


def table_of(columns: Sequence[Column], caption: str, marked: Sequence[int] = ()) -> Table:
    """The first column, and one of verdicts, are set to the left."""
    headings, cells = zip(*columns, strict=True)
    align = "".join(
        "l" if not at or one.endswith("erdict") else "r" for at, one in enumerate(headings)
    )
    return Table(headings, list(zip(*cells, strict=True)), align, caption=caption, marked=marked)


def _leading_table(result: Result, shown: list[Shown]) -> Table:
    rows = [one.row for one in shown]
    by_check = list(zip(*(one.leading for one in shown), strict=True))
    columns = input_columns(result, rows)
    for same in by_check:
        columns += _check_columns(same, with_frequency=len(by_check) == 1)
    ratios = [max((traced.ratio for traced in one.leading), default=None) for one in shown]
    columns += [("Ratio", list(map(figures.ratio_text, ratios)))] * bool(by_check)
    columns.append(("Verdict", [result.transmitters[row].verdict.value for row in rows]))
    if len(columns) > _MOST_COLUMNS_WITH_LINEAR_GAIN:
        columns = [one for one in columns if one[0] != _LINEAR_GAIN]
    failing = [
        at
        for at, one in enumerate(shown)
        if not (
            result.transmitters[one.row].verdict.passes
            and all(traced.passed for traced in one.leading)
        )
    ]
    return table_of(columns, _caption([same[0].check for same in by_check]), failing)


def _further_table(result: Result, shown: list[tuple[int, CheckTrace]]) -> Table:
    checks = [traced for _, traced in shown]
    columns = [
        ("Mode", [result.transmitters[row].name for row, _ in shown]),
        *_check_columns(checks, with_frequency=True),
        ("Margin (dB)", [figures.decibels(figures.margin_db(one.ratio)) for one in checks]),
        ("Met", ["yes" if one.passed else "no" for one in checks]),
    ]
    return table_of(
        columns,
        _caption([checks[0].check]),
        [at for at, one in enumerate(checks) if not one.passed],
    )


def _caption(checks: Sequence[Check]) -> str:
    return cited_texts(one.citation for one in checks) if checks else "No calculation applies"


def _check_columns(checks: Sequence[CheckTrace], with_frequency: bool) -> list[Column]:
    cells = [figures.value_and_limit(one.value, one.limit, one.passed) for one in checks]
    columns: list[Column] = [
        (value_heading(checks[0].check), [value for value, _ in cells]),
        (limit_heading(checks[0].check), [limit for _, limit in cells]),
    ]
    matters = any(len({figures.number(ratio) for _, ratio in one.tried}) > 1 for one in checks)
    if with_frequency and matters:
        columns.insert(
            0, ("Worst at (MHz)", [figures.number(one.frequency_mhz, 7) for one in checks])
        )
    return columns


def input_columns(result: Result, rows: Sequence[int]) -> list[Column]:
    """A figure that no row states, or that is 1 in all of them, gets no column."""
    trace, found = result.trace, [result.transmitters[row] for row in rows]
    columns: list[Column] = [
        ("Mode", [one.name for one in found]),
        (
            "Frequency (MHz)",
            [figures.band_text(one.band_mhz).removesuffix(" MHz") for one in found],
        ),
    ]

    def values(measure: str) -> list[float | None]:
        of_all = trace.measure(measure)
        return [of_all[row] for row in rows]

    def add(
        heading: str,
        numbers: list[float | None],
        text: Callable[[float], str],
        idle: float | None = None,
    ) -> None:
        if any(one not in (None, idle) for one in numbers):
            columns.append(
                (heading, [figures.UNKNOWN if one is None else text(one) for one in numbers])
            )

    def add_power(name: str, stated: str, peak: str) -> None:
        peaks_w = [both and one for one, both in zip(values(peak), values(stated), strict=True)]
        in_watts = max(filter(None, peaks_w), default=0) >= _LEAST_POWER_IN_WATTS_W
        unit, has_tolerance = UNITS["W" if in_watts else "mW"], any(one != 1 for one in tolerances)
        if not in_watts:
            add(f"{name} (dBm)", values(stated), lambda one: _fixed(figures.dbm(one)))
        if any(peaks_w) and has_tolerance and not any(one[0] == "Tune-up (dB)" for one in columns):
            add("Tune-up (dB)", tolerances, _decibels)
        heading = f"Tune-up {name.replace('Power', 'power')}" if has_tolerance else name
        add(f"{heading} ({unit.symbol})", peaks_w, lambda one: figures.number(unit.from_si(one)))

    def percent(share: float) -> str:
        return figures.number(100 * share)

    if not all(map(trace.is_measured, rows)):
        tolerances = values("tune_up")
        add_power("Power", "stated_power", "peak_power")
        add_power("EIRP", "stated_eirp", "peak_eirp")
        add("Cable loss (dB)", values("cable_loss"), _decibels, 1)
        add("Gain (dBi)", values("gain"), _decibels)
        add(_LINEAR_GAIN, values("gain"), figures.number)
        add("Duty cycle (%)", values("duty_cycle"), percent, 1)
        add("Time on air (%)", values("usage_share"), percent, 1)
    unit = UNITS[trace.device.length_unit or "cm"]
    for heading, measure in (("Distance", "distance"), ("Read at", "reading_distance")):
        add(
            f"{heading} ({unit.symbol})",
            values(measure),
            lambda one: figures.number(unit.from_si(one)),
        )
    return columns


def input_notes(result: Result) -> Iterator[str]:
    """What the tables have no column for."""
    transmitters = result.trace.device.transmitters
    notes: dict[str, list[str]] = {}
    for one in transmitters:
        typed = {key: typed_text(one.typed[key]) for key in _NOTED_INPUTS if key in one.typed}
        stated = [
            f"{key} {text}".replace("_", " ")
            for key, text in typed.items()
            if (key, text) not in _UNSTATED
        ]
        if "field_strength" in typed:
            stated.append(f"so EIRP = {one.working('stated_eirp')} W")
        chains = (
            f"{key} {typed_text(one.typed[key])}, added"
            for key in ("power", "eirp")
            if isinstance(one.typed.get(key), list)
        )
        named = (f"{name.name} is {name.figure}" for name in one.names)
        facts = (f"{fact.name.replace('_', ' ')} {fact.text}" for fact in one.facts)
        if text := "; ".join((*chains, *stated, *named, *facts)):
            notes.setdefault(text, []).append(one.name)
    yield from (f"{', '.join(names)}: {text}." for text, names in notes.items())
    if (factor := max(filter(None, result.trace.measure("reflection_factor")), default=1)) != 1:
        yield f"Predicted power densities include a ground reflection factor of {factor:g}."


def reason_blocks(result: Result) -> Iterator[Block]:
    reasons: dict[str, list[str]] = {}
    for found in result.transmitters:
        if text := ". ".join(reason_texts(result, found)):
            reasons.setdefault(text, []).append(found.name)
    if reasons:
        yield Bullets(
            [
                prose(f"{names_text(names)}: ", maths.with_subscripts(text), ".")
                for text, names in reasons.items()
            ]
        )


def directional_gain_blocks(result: Result) -> Iterator[Block]:
    arrays: dict[tuple[str, str, float], list[str]] = {}
    for one in result.trace.device.transmitters:
        if isinstance(typed_gain := one.typed.get("gain"), dict):
            gain = one.readings["gain"]
            arrays.setdefault((typed_text(typed_gain), gain.working, gain.value), []).append(
                one.name
            )
    for (typed, working, gain_linear), names in arrays.items():
        opening = (
            f"The directional gain of {', '.join(names)} ({typed}) is {_decibels(gain_linear)} dBi"
        )
        if len(working) > _LONGEST_TYPESET_WORKING_CHARS:
            yield Paragraph(f"{opening}: G = {working} = {figures.number(gain_linear)}.")
            continue
        yield Paragraph(f"{opening}:", "lead-in")
        worked = maths.equation(maths.name("G"), maths.typeset(working))
        yield Equations([maths.equation(worked, Math("number", figures.number(gain_linear)))])
