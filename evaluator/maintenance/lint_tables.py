"""Slips in band tables. A mistyped cell shows as a step at an edge, or as columns that disagree."""

from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np

from ..arrays import Array, quietly
from ..devices.plain import plain_sources
from ..engine.bands import BESIDE_AN_EDGE
from ..engine.frame import Frame
from ..figures import number, with_unit
from ..inputs.values import read_value
from ..physics import plane_wave_density_w_m2
from ..rules.model import FREQUENCY, Acknowledgement, BandTable, Column, Piece, Row, RuleSet
from ..units import EXPOSURE_DIMENSIONS
from .findings import Finding

LARGEST_PLAIN_STEP = 0.01  # beyond what rounding published constants usually gives
LARGEST_PLAIN_DISAGREEMENT = 0.05  # in power terms
_SAMPLES_IN_A_ROW = 9


class TableLinter:
    def __init__(self, rule_set: RuleSet, table: BandTable) -> None:
        self._rule_set = rule_set
        self._table = table
        self._variable = table.variable.text

    def findings(self) -> Iterator[Finding]:
        for row in self._table.rows:
            yield from self._unusable_cells(row)
            yield from self._disagreements(row)
        for below, above in pairwise(self._table.rows):
            yield from self._steps(below, above)

    @quietly
    def _values(self, piece: Piece, positions: Array) -> Array:
        """A cell's formula at these values of the table's variable, at one metre."""
        reference = self._table.variable.lone_reference
        assert reference, "a table runs over one name"
        axis, in_own_unit = self._rule_set.definitions[reference.key], positions / reference.scale
        frequency_mhz = in_own_unit if reference.key == FREQUENCY else np.full(len(positions), 1e3)
        exposure = "occupational" if "occupational" in self._table.when.text else "general"
        sources = plain_sources(frequency_mhz, 1.0, exposure)
        examples = {
            one.column: np.asarray(read_value(one, one.example).value)
            for one in self._rule_set.asks.values()
        }
        sources = sources.replace(**examples)
        if isinstance(axis, Column):
            sources = sources.replace(**{axis.source: in_own_unit})
        values = Frame(self._rule_set, sources, frequency_mhz[np.newaxis]).formula(piece.formula)
        return np.broadcast_to(values, (1, len(positions))).ravel()

    @staticmethod
    def _samples(row: Row) -> Array:
        low, high = row.interval.low, row.interval.high
        high = high if high < np.inf else max(low, 1) * 1e3
        low = low or high / 1e3
        return np.geomspace(
            low * (1 + BESIDE_AN_EDGE), high * (1 - BESIDE_AN_EDGE), _SAMPLES_IN_A_ROW
        )

    def _finding(self, code: str, message: str, piece: Piece) -> Finding:
        assert piece.citation
        return Finding(code, f"{self._table.citation.id}: {message}", piece.citation.location)

    def _unusable_cells(self, row: Row) -> Iterator[Finding]:
        positions = self._samples(row)
        for name, piece in row.cells.items():
            values = self._values(piece, positions) if piece else np.ones(1)
            bad = ~((values > 0) & (values < np.inf))
            if piece and bad.any():
                at = bad.argmax()
                yield self._finding(
                    "not-positive",
                    f"{name} = {piece.formula.text} gives {values[at]:g} at {self._variable} = "
                    f"{number(positions[at])}; a limit must be positive and finite",
                    piece,
                )

    def _steps(self, below: Row, above: Row) -> Iterator[Finding]:
        edge = above.interval.low
        allowed = _allowed(self._table.known_steps, edge, LARGEST_PLAIN_STEP)
        for name, unit in self._table.columns.items():
            lower, upper = below.cells[name], above.cells[name]
            if not (lower and upper):
                continue
            before, after = (self._values(one, np.array([edge]))[0] for one in (lower, upper))
            if (
                min(before, after) > 0
                and (step := max(before / after, after / before) - 1) > allowed
            ):
                yield self._finding(
                    "step",
                    f"{name} steps by {_percent(step)} at {self._variable} = {edge:g}, from "
                    f"{with_unit(before, unit.symbol)} ({lower.formula.text}) to "
                    f"{with_unit(after, unit.symbol)} ({upper.formula.text}); correct the formula "
                    'or, if the regulation really says so, list the edge under "known_steps"',
                    upper,
                )

    def _disagreements(self, row: Row) -> Iterator[Finding]:
        # Limits on peak fields protect nerves, and are not meant to describe one plane wave.
        if not self._is_thermal():
            return
        positions = self._samples(row)
        allowed = np.array(
            [
                _allowed(self._table.known_disagreements, at, LARGEST_PLAIN_DISAGREEMENT)
                for at in positions
            ]
        )
        densities = [
            (
                name,
                piece,
                plane_wave_density_w_m2(
                    self._values(piece, positions) * unit.si_factor, unit.dimension
                ),
            )
            for name, unit in self._table.columns.items()
            if (piece := row.cells[name]) and unit.dimension in EXPOSURE_DIMENSIONS
        ]
        worst: tuple[float, Finding] | None = None
        for (one, first, first_w_m2), (other, second, second_w_m2) in combinations(densities, 2):
            if not (np.all(first_w_m2 > 0) and np.all(second_w_m2 > 0)):
                continue
            apart = np.maximum(first_w_m2 / second_w_m2, second_w_m2 / first_w_m2) - 1
            at = (apart - allowed).argmax()
            if apart[at] > allowed[at] and (worst is None or apart[at] > worst[0]):
                message = (
                    f"{one} ({first.formula.text}) and {other} ({second.formula.text}) disagree by "
                    f"{_percent(apart[at])} in power at {self._variable} "
                    f"= {number(positions[at])}; "
                    "correct one or, if the regulation really says so, list the range under "
                    '"known_disagreements"'
                )
                worst = apart[at], self._finding("columns-disagree", message, second)
        if worst:
            yield worst[1]

    def _is_thermal(self) -> bool:
        """A table is taken for a peak table only if each check that uses it compares a peak."""
        users = [
            check
            for check in self._rule_set.checks.values()
            if any(one.key in self._table.columns for one in check.limit.references.values())
        ]
        return not users or not all(
            one.quantity.startswith("peak_") or one.kind == "term" for one in users
        )


def _allowed(known: tuple[Acknowledgement, ...], at: float, otherwise: float) -> float:
    shares = (one.largest_share for one in known if one.interval.low <= at <= one.interval.high)
    return max((otherwise, *shares)) + 1e-9


def _percent(share: float) -> str:
    return f"{number(100 * share, 3)} %"
