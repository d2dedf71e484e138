"""Named values of a rule set over columns of sources, each computed once and kept for the trace."""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, anywhere, both, either
from ..devices.sources import Sources
from ..rules.model import (
    FREQUENCY,
    NO_VALUE,
    Check,
    Column,
    Comparison,
    Flag,
    Formula,
    Grid,
    IsGiven,
    Junction,
    Piece,
    Piecewise,
    Reference,
    RuleSet,
    Test,
    measure_key,
)
from ..rules.numeric import is_within, numpy_function
from .grids import grid_rank, read_grid
from .structure import structure_of

SAMPLES_IN_A_SWEEP = 33
_NAN, _TRUE, _STRONGEST = np.asarray(np.nan), np.asarray(True), np.asarray(0, dtype=np.int8)
_NO_ROWS = np.empty(0, dtype=np.intp)


@dataclass(frozen=True)
class Match:
    """A piece, where it held, and what its formula gave."""

    piece: Piece
    holds: Array
    values: Array


class Frame:
    """`frequency_mhz` has a column a source, and a line for each frequency tried in its band.

    Values that do not depend on frequency, or on the source, keep fewer dimensions and broadcast.
    """

    def __init__(self, rule_set: RuleSet, sources: Sources, frequency_mhz: Array) -> None:
        self.rule_set = rule_set
        self.structure = structure_of(rule_set)
        self.sources = sources
        self.frequency_mhz = frequency_mhz
        self.matches: dict[str, list[Match]] = {}
        self._values: dict[str, Array] = {FREQUENCY: frequency_mhz}
        self._scaled: dict[tuple[str, float], Array] = {}
        self._formulas: dict[Formula, Array] = {}
        self._holds: dict[Test, Array] = {}
        self._throughout: dict[Test, Array] = {}
        self._grades: dict[str, Array] = {}
        self._is_scheduled = anywhere(sources["scheduled"])

    def with_column(self, name: str, column: Array) -> "Frame":
        """The same frame with one input changed, keeping all that does not depend on it."""
        changed = Frame(self.rule_set, self.sources.replace(**{name: column}), self.frequency_mhz)
        changing, structure = measure_key(name), self.structure
        for key, values in self._values.items():
            if changing not in structure.dependencies(key):
                changed._values[key] = values
                changed.matches[key] = self.matches.get(key, [])
        changed._throughout = {
            test: found
            for test, found in self._throughout.items()
            if changing not in structure.inputs_of_test(test)
        }
        return changed

    @property
    def known_values(self) -> dict[str, Array]:
        """Those that have been worked out so far."""
        return dict(self._values)

    def value(self, key: str) -> Array:
        if key not in self._values:
            definition = self.rule_set.definitions[key]
            if isinstance(definition, Column):
                self._values[key] = self.sources[definition.source]
            elif isinstance(definition, Grid):
                rows, columns = definition.rows.variable, definition.columns.variable
                self._values[key] = read_grid(definition, self.formula(rows), self.formula(columns))
            else:
                self.matches[key] = self._matches(definition)
                self._values[key] = _selected(self.matches[key], definition.takes_lowest)
        return self._values[key]

    def scaled(self, reference: Reference) -> Array:
        if reference.scale == 1:
            return self.value(reference.key)
        if (slot := (reference.key, reference.scale)) not in self._scaled:
            self._scaled[slot] = np.asarray(self.value(reference.key) * reference.scale)
        return self._scaled[slot]

    def formula(self, formula: Formula) -> Array:
        if formula not in self._formulas:
            self._formulas[formula] = np.asarray(numpy_function(formula)(self))
        return self._formulas[formula]

    def _matches(self, definition: Piecewise) -> list[Match]:
        matches, undecided = [], _TRUE
        for piece in definition.pieces:
            holds = both(undecided, self.holds(piece.when.test))
            if anywhere(holds):
                matches.append(Match(piece, holds, self.formula(piece.formula)))
            if definition.takes_lowest and self.structure.may_be_undecidable(piece.when.test):
                # A row that may apply could be the lowest.
                doubt = ~either(holds, self.holds(piece.when.opposite))
                if anywhere(doubt):
                    matches.append(Match(replace(piece, formula=NO_VALUE), np.asarray(doubt), _NAN))
            elif not definition.takes_lowest:
                # A case that cannot be told must not fall through to a later, laxer one.
                undecided = both(undecided, self.holds(piece.when.opposite))
                if not anywhere(undecided):
                    break
        return matches

    def holds(self, test: Test) -> Array:
        """Where the test certainly holds, at each frequency tried."""
        if test not in self._holds:
            if isinstance(test, Junction):
                found = self._junction(test, over_band=False)
            elif isinstance(test, Flag) and test.formula:
                found = self.formula(test.formula) == float(test.wanted)
            elif isinstance(test, Flag):
                found = self.sources[test.name] if test.wanted else ~self.sources[test.name]
            elif isinstance(test, IsGiven):
                found = np.isnan(self.formula(test.formula)) != test.wanted
            else:
                found = is_within(self.formula(test.left), self.formula(test.right), test.strict)
            self._holds[test] = np.asarray(found)
        return self._holds[test]

    def throughout(self, test: Test) -> Array:
        """Where the test certainly holds at every frequency of the source's band."""
        if test not in self._throughout:
            if isinstance(test, Junction):
                found = self._junction(test, over_band=True)
            else:
                found = self._swept(test, np.asarray(True))
            self._throughout[test] = found
        return self._throughout[test]

    def _swept(self, test: Test, is_open: Array) -> Array:
        """A band is swept where the test may turn inside it, and the answer is still open."""
        found = self.holds(test)
        if found.ndim < 2:
            return found
        found = np.asarray(found.all(axis=0))
        if isinstance(test, Comparison) and len(rows := self.rows_to_search(test)):
            found = np.broadcast_to(found, self.sources.count).copy()
            if len(rows := rows[(found & is_open)[rows]]):
                low_mhz, high_mhz = self.frequency_mhz[:2, rows]
                sweep_mhz = np.geomspace(low_mhz, high_mhz, SAMPLES_IN_A_SWEEP)
                swept = Frame(self.rule_set, self.sources.take(rows), sweep_mhz)
                found[rows] = swept.holds(test).all(axis=0)
        return found

    def _junction(self, junction: Junction, over_band: bool) -> Array:
        found = np.asarray(junction.needs_all)
        needs_all = junction.needs_all
        for part in junction.bare_parts:
            if not over_band:
                holds = self.holds(part)
            elif isinstance(part, Comparison) and len(self.rows_to_search(part)):
                holds = self._swept(part, found == junction.needs_all)
            else:
                holds = self.throughout(part)
            if holds.ndim:
                found = both(found, holds) if needs_all else either(found, holds)
            elif bool(holds) != needs_all:
                return holds
        return found

    def rows_to_search(self, subject: Check | Comparison) -> Array:
        """The sources whose worst frequency for the subject may lie inside their band."""
        if len(self.frequency_mhz) == 1:
            return _NO_ROWS
        if not any(by_span := self.structure.needs_search(subject, self._is_scheduled)):
            return _NO_ROWS
        low, high = self.frequency_mhz[:2]
        span = np.searchsorted(self.structure.edges_mhz, (low + high) / 2)
        return np.flatnonzero(np.array(by_span)[span] & (low < high))

    def grade(self, *formulas: Formula) -> Array:
        """The rank of the weakest evidence among the values that these formulas really used."""
        grade = _STRONGEST
        for reference in (one for formula in formulas for one in formula.references.values()):
            grade = np.maximum(grade, self._grade_of(reference.key))
        return np.asarray(grade)

    def _grade_of(self, key: str) -> Array:
        if key not in self._grades:
            definition, grade = self.rule_set.definitions[key], _STRONGEST
            self.value(key)
            if isinstance(definition, Grid):
                axes = definition.rows.variable, definition.columns.variable
                grade = np.maximum(
                    self.grade(*axes), grid_rank(definition, *map(self.formula, axes))
                )
            for match in self.matches.get(key, ()):
                cited = (match.piece.citation, *match.piece.when.citations)
                own = np.int8(max((one.rank for one in cited if one), default=0))
                of_piece = np.maximum(self.grade(match.piece.formula), own)
                if anywhere(of_piece):
                    grade = np.maximum(grade, of_piece * match.holds)
            self._grades[key] = np.asarray(grade)
        return self._grades[key]


def _selected(matches: list[Match], takes_lowest: bool) -> Array:
    if len(matches) == 1 and matches[0].holds.all():
        return matches[0].values
    if not matches:
        return _NAN
    shape = np.broadcast_shapes(
        *(one.shape for match in matches for one in (match.holds, match.values))
    )
    # Masked copies are slow on mixed rows, so the constant cells are looked up in one pass.
    constants = [match for match in matches if not match.values.ndim]
    code, count = np.zeros(shape, dtype=np.uint16), np.zeros(shape, dtype=np.uint16)
    for at, match in enumerate(constants, 1):
        np.maximum(code, match.holds * np.uint16(at), out=code)
    selected = np.asarray(np.array([np.nan, *(match.values for match in constants)]).take(code))
    for match in matches:
        count += match.holds
        if match.values.ndim:
            np.copyto(selected, match.values, where=match.holds)
    if takes_lowest and (shared := count > 1).any():
        for match in matches:
            np.minimum(selected, match.values, out=selected, where=shared & match.holds)
    return selected
