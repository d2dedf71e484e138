"""What differs in meaning between two rule sets, rule by rule."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import TypeVar

import numpy as np

from ..arrays import quietly
from ..devices.plain import plain_sources
from ..engine.frame import Frame
from ..engine.structure import structure_of
from ..figures import band_text, number, unit_text
from ..results.points import Point
from ..rules.inventory import own_definitions
from ..rules.loader import draft_of
from ..rules.model import (
    FREQUENCY,
    PREDICTED_KEYS,
    Check,
    Condition,
    Grid,
    Piece,
    Piecewise,
    RuleSet,
    RuleWarning,
    Step,
    Sum,
    measure_key,
)
from .meaning import same_formula, same_test
from .probes import EXPOSURES

Rule = TypeVar("Rule")


@dataclass(frozen=True)
class Change:
    subject: str
    old: str
    new: str


def changes(old: RuleSet, new: RuleSet) -> list[Change]:
    old_steps, new_steps = ({step.id: step for step in one.written_steps} for one in (old, new))
    old_warnings, new_warnings = (
        {rule.citation.id: rule for rule in one.warnings} for one in (old, new)
    )
    found = [
        *_paired(
            "value", _values(old), _values(new), lambda *pair: _value_changes(old, new, *pair)
        ),
        *_paired("check", old.checks, new.checks, _check_changes),
        *_paired("sum", old.sums, new.sums, _sum_changes),
        *_paired("step", old_steps, new_steps, _step_changes),
        *_paired("warning", old_warnings, new_warnings, _warning_changes),
    ]
    old_ceilings, new_ceilings = (
        {one.citation.id: str(one) for one in some.ceilings} for some in (old, new)
    )
    found += _paired(
        "ceiling", old_ceilings, new_ceilings, lambda *pair: _differing("power", *pair)
    )
    orders = [
        [step for step in one if step in other]
        for one, other in ((old_steps, new_steps), (new_steps, old_steps))
    ]
    found += _differing("order of the steps", *map(", ".join, orders))
    separations = (
        one.minimum_separation and f"{one.minimum_separation.distance_m:g} m" for one in (old, new)
    )
    found += _differing("minimum separation", *separations)
    found += _differing("tighten", *(f"{one.lineage.tighten_db:g} dB" for one in (old, new)))
    found += _differing(
        "methods", *(", ".join(method.id for method in one.methods) for one in (old, new))
    )
    found += _differing("lone radios form groups", old.judges_lone_radios, new.judges_lone_radios)
    if old.id == new.id:
        found += _differing("dates", old.edition.dates, new.edition.dates)
    # A rule that reads the same but means something else rests on a definition that changed.
    plain = [one for one in found if one.old != one.new]
    indirect = [one for one in found if one.old == one.new]
    causes = list(_definition_changes(old, new, with_units=bool(indirect)))
    if not (plain or causes):
        causes = [replace(one, new="the same words, with another meaning") for one in indirect]
    return causes + plain


def _definition_changes(old: RuleSet, new: RuleSet, with_units: bool) -> Iterator[Change]:
    """A unit alone is no change, if every formula that reads it was restated to match."""
    for name, before in old.names.items():
        after = new.names.get(name, before)
        if before.key != after.key or (with_units and before.unit != after.unit):
            meanings = (
                f"{one.definitions[its.key].name} {unit_text(its.unit.symbol)}".strip()
                for one, its in ((old, before), (new, after))
            )
            yield Change(f"name {name}", *meanings)
    named = [{**one.conditions, **one.shorthands} for one in (old, new)]
    for name in (one for one in named[0] if one in named[1]):
        written, rewritten = (one[name].clauses[0] for one in named)
        if written.text.split() != rewritten.text.split():
            yield from _condition(f"condition {name}", written, rewritten)
    if with_units:
        local_before, local_after = map(_local_units, (old, new))
        for name in (one for one in local_before if one in local_after):
            yield from _differing(f"{name}, where", local_before[name], local_after[name])


def _local_units(rule_set: RuleSet) -> dict[str, str]:
    return {
        name: ", ".join(f"{key} in {unit.text}" for key, unit in node.entries("where"))
        for entries in draft_of(rule_set.files).sections.entries.values()
        for name, node in entries
    }


def _values(rule_set: RuleSet) -> dict[str, Piecewise | Grid]:
    values = {one.name: one for one in own_definitions(rule_set)}
    for name in rule_set.prediction_settings:
        setting = rule_set.definitions[measure_key(name)]
        assert isinstance(setting, Piecewise)
        values[f"prediction {name}"] = setting
    for key, one in rule_set.definitions.items():
        is_of_a_method = key in PREDICTED_KEYS or (key != one.name and "." in key)
        if is_of_a_method and isinstance(one, Piecewise) and not one.name.startswith("peak_"):
            values[f"predicted {one.name}"] = one
    return values


def _paired(
    noun: str,
    old: Mapping[str, Rule],
    new: Mapping[str, Rule],
    compare: Callable[[Rule, Rule], Iterator[Change]],
) -> Iterator[Change]:
    for name in dict.fromkeys((*old, *new)):
        if name in old and name in new:
            for change in compare(old[name], new[name]):
                yield Change(f"{name}, {change.subject}", change.old, change.new)
        else:
            yield Change(
                f"{noun} {name}", *(("present", "removed") if name in old else ("absent", "added"))
            )


def _differing(subject: str, old: object, new: object) -> Iterator[Change]:
    if old != new:
        yield Change(subject, *("none" if one in (None, "") else str(one) for one in (old, new)))


def _condition(subject: str, old: Condition, new: Condition) -> Iterator[Change]:
    if not same_test(old.test, new.test):
        yield Change(subject, old.text or "always", new.text or "always")


def _check_changes(old: Check, new: Check) -> Iterator[Change]:
    yield from _condition("when", old.when, new.when)
    yield from _condition("gives way when", old.gives_way_when, new.gives_way_when)
    limits = old.stated_limit or old.limit, new.stated_limit or new.limit
    for side, (before, after) in (("value", (old.value, new.value)), ("limit", limits)):
        if not same_formula(before, old.unit, after, new.unit):
            yield Change(side, _with_unit(before.text, old), _with_unit(after.text, new))
    times = old.averaging_min, new.averaging_min
    if times[0] and times[1] and not same_formula(times[0], None, times[1], None):
        yield Change("averaged over", times[0].text, times[1].text)
    for key in ("kind", "strict", "as_if_exposure", "only_if_passes", "gives_way_to"):
        yield from _differing(key, getattr(old, key), getattr(new, key))


def _sum_changes(old: Sum, new: Sum) -> Iterator[Change]:
    for key in ("when", "when_any", "over"):
        yield from _condition(key, getattr(old, key), getattr(new, key))
    yield from _differing(
        "terms", *(", ".join(sorted(term.id for term in one.terms)) for one in (old, new))
    )
    for key in ("kind", "each_takes", "adding", "strict"):
        yield from _differing(key, getattr(old, key), getattr(new, key))


def _step_changes(old: Step, new: Step) -> Iterator[Change]:
    yield from _condition("when", old.when, new.when)
    yield from _differing(
        "test", *(f"{one.test} {', '.join(sorted(one.checks))}".strip() for one in (old, new))
    )
    for key in ("verdict", "bounds_distance"):
        yield from _differing(key, getattr(old, key), getattr(new, key))


def _warning_changes(old: RuleWarning, new: RuleWarning) -> Iterator[Change]:
    yield from _condition("when", old.when, new.when)
    yield from _differing("verdicts", *(", ".join(one.verdicts) for one in (old, new)))
    yield from _differing("if_failing_with", old.if_failing_with, new.if_failing_with)


def _with_unit(text: str, owner: Check | Piecewise | Grid) -> str:
    return f"{text} {unit_text(owner.unit.symbol)}".strip()


def _value_changes(
    old_set: RuleSet, new_set: RuleSet, old: Piecewise | Grid, new: Piecewise | Grid
) -> Iterator[Change]:
    if isinstance(old, Grid) and isinstance(new, Grid):
        yield from _grid_changes(old, new)
    elif isinstance(old, Grid) or isinstance(new, Grid):
        yield Change(
            "form", *("a grid" if isinstance(one, Grid) else "formulas" for one in (old, new))
        )
    elif _runs_over_frequency(old_set, old) and _runs_over_frequency(new_set, new):
        yield from _column_changes(old_set, new_set, old, new)
    elif len(old.pieces) != len(new.pieces):
        yield Change(
            "cases",
            *("; ".join(_case_text(piece, one) for piece in one.pieces) for one in (old, new)),
        )
    else:
        for at, (before, after) in enumerate(zip(old.pieces, new.pieces, strict=True), 1):
            if not (
                same_test(before.when.test, after.when.test)
                and _same_piece(before, old, after, new)
            ):
                subject = f"case {at}" if len(old.pieces) > 1 else "formula"
                yield Change(subject, _case_text(before, old), _case_text(after, new))


def _case_text(piece: Piece, owner: Piecewise) -> str:
    return _with_unit(piece.formula.text, owner) + (
        f" when {piece.when.text}" if piece.when.text else ""
    )


def _same_piece(before: Piece | None, old: Piecewise, after: Piece | None, new: Piecewise) -> bool:
    if before is None or after is None:
        return before is after
    return same_formula(before.formula, old.unit, after.formula, new.unit)


def _runs_over_frequency(rule_set: RuleSet, column: Piecewise) -> bool:
    tables = [table for table in rule_set.tables if column.name in table.columns]
    by_tier = all(table.when.text in ("", *EXPOSURES) for table in tables)
    references = (table.variable.lone_reference for table in tables)
    return bool(tables) and by_tier and all(one and one.key == FREQUENCY for one in references)


def _column_changes(
    old_set: RuleSet, new_set: RuleSet, old: Piecewise, new: Piecewise
) -> Iterator[Change]:
    """Compare the cells in force on and between all edges, so that a split row is no change."""
    edges = sorted({*structure_of(old_set).edges_mhz, *structure_of(new_set).edges_mhz}) or [1.0]
    spans = sorted([*pairwise([0, *edges, np.inf]), *((edge, edge) for edge in edges)])
    middles = np.array([(low + min(high, 2 * low + 1)) / 2 for low, high in spans])
    by_tier: dict[Change, list[str]] = {}
    for exposure in EXPOSURES:
        frames = [
            Frame(one, plain_sources(middles, 1.0, exposure), middles[np.newaxis])
            for one in (old_set, new_set)
        ]
        cells = [
            _cell_change(frames, row, old, new, low == high)
            for row, (low, high) in enumerate(spans)
        ]
        # An edge between two stretches with the same change belongs to them.
        for row in range(1, len(cells) - 1, 2):
            if cells[row] in (cells[row - 1], cells[row + 1]) or cells[row - 1] or cells[row + 1]:
                cells[row] = cells[row - 1] if cells[row - 1] == cells[row + 1] else None
        for texts, run in groupby(zip(cells, spans, strict=True), key=lambda pair: pair[0]):
            stretch = [span for _, span in run]
            if texts:
                by_tier.setdefault(
                    Change(span_text(stretch[0][0], stretch[-1][1]), *texts), []
                ).append(exposure)
    for change, tiers in by_tier.items():
        yield Change(f"{' and '.join(tiers)}, {change.subject}", change.old, change.new)


@quietly
def _cell_change(
    frames: list[Frame], row: int, old: Piecewise, new: Piecewise, is_edge: bool
) -> tuple[str, str] | None:
    points = [Point(frame, 0, row) for frame in frames]
    before, after = (point.piece(old.name) for point in points)
    old_si, new_si = (
        point.value(old.name) * one.unit.si_factor
        for point, one in zip(points, (old, new), strict=True)
    )
    if _same_piece(before, old, after, new) or (
        is_edge and np.isclose(old_si, new_si, atol=0, rtol=1e-9)
    ):
        return None
    return (
        _with_unit(before.formula.text, old) if before else "none",
        _with_unit(after.formula.text, new) if after else "none",
    )


def span_text(low_mhz: float, high_mhz: float) -> str:
    if high_mhz == np.inf:
        return f"from {number(low_mhz, 7)} MHz" if low_mhz else "all frequencies"
    return band_text((low_mhz, high_mhz)) if low_mhz else f"up to {number(high_mhz, 7)} MHz"


def _grid_changes(old: Grid, new: Grid) -> Iterator[Change]:
    for name in ("rows", "columns"):
        before, after = getattr(old, name), getattr(new, name)
        if not same_formula(before.variable, None, after.variable, None):
            yield Change(
                f"{name} over",
                before.variable.text,
                after.variable.text,
            )
        for key in ("points", "between", "before_first", "after_last"):
            yield from _differing(f"{name} {key}", getattr(before, key), getattr(after, key))
    if (old.rows.points, old.columns.points) == (new.rows.points, new.columns.points):
        for point, *rows in zip(old.rows.points, old.cells, new.cells, strict=True):
            if not np.allclose(
                np.multiply(rows[0], old.unit.si_factor),
                np.multiply(rows[1], new.unit.si_factor),
                atol=0,
                rtol=1e-9,
            ):
                texts = (
                    _with_unit(", ".join(map(number, row)), one)
                    for row, one in zip(rows, (old, new), strict=True)
                )
                yield Change(f"row {point:g}", *texts)
