"""Seeded devices that vary every input and sit on every edge of some rule sets.

Lint, `rules diff` and `rules test --mutate` all ask their questions of these.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise

import numpy as np

from ..arrays import Array, quietly
from ..devices.plain import plain_given
from ..engine.checks import ratio_in
from ..engine.evaluation import Evaluation
from ..engine.frame import Frame
from ..engine.procedure import NONE
from ..engine.structure import structure_of, threshold
from ..inputs.declared import GROUP_BAND, INPUTS
from ..inputs.facts import merged_asks
from ..inputs.model import Input
from ..inputs.values import read_value
from ..rules.conditions import leaves
from ..rules.methods import method_file_name
from ..rules.model import FREQUENCY, Comparison, Flag, RuleSet, measure_key
from ..rules.narrowing import for_point_sources
from .fleet import Probes, rounded

EXPOSURES = tuple(one.name for one in INPUTS["exposure"].options)
BESIDE = (1, 0.995, 1.005)  # an edge, and nearer to it than a slip of 1 % would move it

_BESIDE_IN_DECIBELS = (1, 10**-0.002, 10**0.002)
_SEED = 1
_WIDEST_RANGE_MHZ = (1e-3, 1e6)
USUALLY_STATED = tuple(plain_given(np.ones(1), 1))
_CHANCES_OF_AN_INPUT = (0.08, 0.2, 0.4)
_BAND_WIDTHS = (1.2, 3)
_DRAWN_FOR_EACH_KEPT = 10
_NEAR_1 = (0.98, 1 - 1e-9, 1 + 1e-9, 1.02, np.inf)  # NaN sorts last
_SHARE_OF_UNCOVERED = 0.05
_SHARES_OF_A_PAIR = (1, 1, 0.5, 0.5, 0.7, 0.01)
_SECANT_STEPS = 5


def tried_values(declared: Input, rule_sets: Sequence[RuleSet]) -> tuple[Array, Array]:
    """Ordinary values of an input, and those on and beside the edges of the rules."""
    if not declared.is_numeric:
        tests = (
            leaf for one in rule_sets for test in structure_of(one).tests for leaf in leaves(test)
        )
        flags = {one.name for one in tests if isinstance(one, Flag)}
        options = [
            at for at, one in enumerate(declared.options) if not one.is_rare or one.flag in flags
        ]
        ordinary = np.array(options[1:] if options else [1, 0], dtype=float)
        return ordinary, ordinary
    texts = declared.tried or [declared.example]
    ordinary = np.array([read_value(declared, text).value for text in texts])
    edges = edges_of(declared, rule_sets)
    if declared.type == "band":
        spans = pairwise(np.union1d(edges, _WIDEST_RANGE_MHZ))
        ordinary = np.union1d(ordinary, rounded(np.sqrt([low * high for low, high in spans]), 2))
    beside = np.outer(edges, BESIDE if declared.unit.symbol else _BESIDE_IN_DECIBELS).ravel()
    beside = beside[(beside >= declared.lowest) & (beside <= declared.highest)]
    return ordinary, beside if len(beside) else ordinary


def _as_tried(rule_set: RuleSet) -> RuleSet:
    """Methods that must be declared are tried once the user has edited or written one."""
    edited = {one.name for one in rule_set.files if one.from_user}
    is_edited = any(
        one.only_if_declared and method_file_name(one.id) in edited for one in rule_set.methods
    )
    return rule_set if is_edited else for_point_sources(rule_set)


def edges_of(declared: Input, rule_sets: Sequence[RuleSet]) -> list[float]:
    of_groups = GROUP_BAND if declared.type == "band" else ()
    keys = map(measure_key, (declared.column, *declared.band_columns, *of_groups))
    return sorted({at for key in keys for one in rule_sets for at in structure_of(one).edges(key)})


@quietly
def probes_for(rule_sets: Sequence[RuleSet], count: int) -> Probes:
    """Devices at single frequencies, the simplest first: the most varied of many drawn."""
    rule_sets = list(map(_as_tried, rule_sets))
    maker, each = _Maker(rule_sets), count * _DRAWN_FOR_EACH_KEPT // 3
    drawn = maker.mostly_covered(maker.drawn(3 * each))
    singles = drawn.take(np.arange(min(drawn.count, each))).followed_by(maker.aimed(drawn, each))
    found = singles.followed_by(maker.pairs(singles, each)).as_typed()
    found = found.take(np.argsort(found.complexity, kind="stable"))
    return found.where(_most_varied(found, rule_sets, count))


def as_bands(probes: Probes, count: int) -> Probes:
    """Some of the probes, each over a band. Few, as finding its worst frequency takes long."""
    some = probes.take(np.linspace(0, probes.count // 2, count, dtype=np.intp))
    return replace(some, width=np.resize(_BAND_WIDTHS, len(some.width))).as_typed()


def _most_varied(probes: Probes, rule_sets: Sequence[RuleSet], count: int) -> Array:
    """Round after round, the first device in which each trait meets each way to a verdict."""
    pairings: list[Array] = []
    for rule_set in rule_sets:
        evaluation = Evaluation(rule_set, probes.fleet.sources, probes.fleet.groups)
        own, group = evaluation.alone, evaluation.in_group
        ways = (
            np.where(group.verdict == NONE, own.rule, 1000 + group.rule) * 8 + evaluation.worst_rank
        )
        way = np.unique(ways, return_inverse=True)[1]
        pairings += (way + trait * (way.max() + 1) for trait in _traits(evaluation, probes))
    is_kept = np.zeros(probes.count, dtype=bool)
    while is_kept.sum() < min(count, probes.count):
        rows = np.flatnonzero(~is_kept[probes.device_of_source])[::-1]
        for pairing in pairings:
            first = np.full(pairing.max() + 1, rows[-1])
            first[pairing[rows]] = rows
            is_kept[probes.device_of_source[first]] = True
    return is_kept


def _traits(evaluation: Evaluation, probes: Probes) -> Iterator[Array]:
    """Small whole numbers, one a source."""
    rule_set, count = evaluation.rule_set, evaluation.sources.count

    def nearness(ratio: Array) -> Array:
        return np.searchsorted(_NEAR_1, np.broadcast_to(ratio, (1, count)).ravel())

    for key, column in probes.values.items():
        is_discrete = not probes.inputs[key].is_numeric or probes.inputs[key].type == "band"
        yield np.unique(column, return_inverse=True)[1] if is_discrete else 1 * np.isnan(column)
    tier = np.broadcast_to(evaluation.sources[EXPOSURES[0]], count)
    for check in rule_set.checks.values():
        yield 2 * nearness(evaluation.checker.outcome(check).ratio) + tier
    for comparison in _comparisons(rule_set):
        yield nearness(_sides_ratio(evaluation.checker.frame, comparison))
    if together := evaluation.together:
        for total in map(together.sum, rule_set.sums):
            ratio = np.append(np.broadcast_to(total.outcome.ratio, together.count), np.nan)
            chosen = np.zeros(count, dtype=np.intp)
            chosen[together.source_of_member] = total.chosen + 1
            yield chosen * (len(_NEAR_1) + 1) + nearness(ratio[evaluation.worst_group])


def plain_probes(rule_sets: Sequence[RuleSet]) -> Probes:
    """One source for each tier, frequency and distance; a fixed one where only those count.

    Each comes with all the flags that are asked for, and again without each of them.
    """
    maker = _Maker(list(map(_as_tried, rule_sets)))
    axes = {key: np.union1d(*maker.tried[key]) for key, one in INPUTS.items() if one.required}
    axes["exposure"] = np.append(np.nan, maker.tried["exposure"][0])
    columns = dict(zip(axes, (one.ravel() for one in np.meshgrid(*axes.values())), strict=True))
    count = len(columns["exposure"])
    stated = {key: one.value for key, one in plain_given(np.ones(1), 1).items()}
    stated |= {key: maker.tried[key][0][0] for key in maker.asks}
    values = {key: np.full(count, stated.get(key, np.nan)) for key in maker.inputs}
    probes = Probes(values | columns, np.ones(count), np.arange(count), maker.asks).as_typed()
    fixed = np.where(maker.covered(probes).any(axis=0), np.nan, 1)
    found = probes = replace(probes, values={**probes.values, "fixed": fixed})
    for key in (key for key, one in maker.asks.items() if one.type == "flag"):
        unset = {**probes.values, key: np.zeros(probes.count)}
        found = found.followed_by(replace(probes, values=unset))
    return found


class _Maker:
    def __init__(self, rule_sets: Sequence[RuleSet]) -> None:
        self._rule_sets = rule_sets
        self._random = np.random.default_rng(_SEED)
        self.asks = merged_asks(one.asks for one in rule_sets)
        read = {key for one in rule_sets for key in structure_of(one).read_keys}
        self.inputs = {
            key: one for key, one in INPUTS.items() if not one.is_rare or measure_key(key) in read
        } | dict(self.asks)
        self.tried = {key: tried_values(one, rule_sets) for key, one in self.inputs.items()}

    def _chance(self, chance: Array | float, count: int) -> Array:
        return self._random.random(count) < chance

    def drawn(self, count: int) -> Probes:
        """Inputs under one key of a device file, such as the readings, come and go together."""
        random, values = self._random, {}
        chance = random.choice(_CHANCES_OF_AN_INPUT, count)
        families: dict[str, Array] = {}
        for key, declared in self.inputs.items():
            if declared.required or key in USUALLY_STATED or key in self.asks:
                is_stated = declared.required | ~self._chance(chance / 2, count)
            elif declared.is_output:
                is_stated = self._chance(chance / 8, count)
            else:
                is_common = declared.type == "flag" or declared.is_reading
                family = self._chance(chance * (1 + is_common), count)
                is_stated = families.setdefault(
                    key if declared.is_rare else declared.in_file[0], family
                )
                if declared.is_measured:
                    is_stated = is_stated & self._chance(0.6, count)
            ordinary, on_edges = (random.choice(one, count) for one in self.tried[key])
            value = np.where(self._chance(0.4, count), on_edges, ordinary)
            if key in USUALLY_STATED and not (declared.required or declared.is_output):
                value = np.where(self._chance(2 * chance, count), value, self.tried[key][0][0])
            values[key] = np.where(is_stated, value, np.nan)
        self._make_consistent(values)
        return Probes(values, np.ones(count), np.arange(count), self.asks).as_typed()

    def _make_consistent(self, values: dict[str, Array]) -> None:
        for key, declared in self.inputs.items():
            for other, text in declared.tried_with.items():
                values[other][~np.isnan(values[key])] = read_value(INPUTS[other], text).value
        has_output = np.zeros(len(next(iter(values.values()))), dtype=bool)
        for key, declared in reversed(self.inputs.items()):
            is_stated = ~np.isnan(values[key])
            if declared.is_output:
                values[key][has_output] = np.nan
                has_output |= is_stated
            for other in declared.excludes:
                values[other][is_stated] = np.nan
        for key, declared in self.inputs.items():
            for other in (one for one in declared.needs if INPUTS[one].is_output):
                values[key][np.isnan(values[other])] = np.nan
        for key, declared in self.inputs.items():
            for other in (one for one in declared.needs if one in values):
                lacking = ~np.isnan(values[key]) & np.isnan(values[other])
                values[other][lacking] = self.tried[other][0][0]

    def mostly_covered(self, probes: Probes) -> Probes:
        """Most devices lie outside a law for sites, and a few of those say all there is to say."""
        is_kept = self._chance(_SHARE_OF_UNCOVERED, probes.count)
        return probes.where(is_kept | self.covered(probes).any(axis=0))

    def covered(self, probes: Probes) -> Array:
        """A line a rule set."""
        return np.array([self._judged(one, probes).covered for one in self._rule_sets])

    @staticmethod
    def _judged(rule_set: RuleSet, probes: Probes) -> Evaluation:
        return Evaluation(rule_set, probes.fleet.sources)

    def aimed(self, probes: Probes, count: int) -> Probes:
        """With one input moved until a check or a comparison is just met, or just not."""
        targets = [one for rule_set in self._rule_sets for one in _targets(rule_set, probes)]
        found = [probes.take(np.arange(0))]
        for rule_set, ratio_of, keys, rows in (one for one in targets if len(one[-1])):
            some = probes.take(self._random.choice(rows, max(count // len(targets), 1)))
            knobs = [key for key, one in self.inputs.items() if _is_knob(one, keys)]
            # What no figure moves, such as a bound on the wavelength, turns on the frequency.
            knobs = knobs or ["frequency"]
            found.append(self._solved(some, knobs, partial(_in_frame, ratio_of, rule_set)))
        return reduce(Probes.followed_by, found).as_typed()

    def _solved(
        self, probes: Probes, knobs: list[str], ratio_of: Callable[[Probes], Array]
    ) -> Probes:
        draws = [self._random.random(probes.count) * (probes.values[key] > 0) for key in knobs]
        knob = np.argmax(draws, axis=0)

        def moved(factor: Array) -> Probes:
            turned = {
                key: probes.values[key] * np.where(knob == at, factor, 1)
                for at, key in enumerate(knobs)
            }
            return replace(probes, values={**probes.values, **turned})

        before, at = np.zeros(probes.count), np.full(probes.count, 0.01)
        was = np.log(ratio_of(probes))
        for _ in range(_SECANT_STEPS):
            found = np.log(ratio_of(moved(np.exp(at))))
            step = np.where(found != was, found * (at - before) / (found - was), 0)
            before, was, at = at, found, np.clip(at - step, -20, 20)
        near = self._random.choice(BESIDE, probes.count)
        return moved(np.exp(at) * near).where(abs(was) < 0.01)

    def pairs(self, singles: Probes, count: int) -> Probes:
        """Mostly of sources that pass alone, since only then does their sum decide."""
        passes = np.any([self._judged(one, singles).by_source.passes for one in self._rule_sets], 0)
        rows = np.flatnonzero(passes | self._chance(0.15, singles.count))
        if not len(rows):
            return singles.take(rows)
        rows = self._random.choice(rows, 2 * count)
        shared = [key for key, one in self.inputs.items() if one.level == "device"]
        # Neighbours in this order mostly agree on what a device states once.
        rows = rows[np.lexsort([np.nan_to_num(singles.values[key][rows]) for key in shared])]
        first, second = rows[::2], rows[1::2]
        second = np.where(self._chance(0.25, count), first, second)
        both = singles.of_rows(np.column_stack((first, second)).ravel(), np.arange(2 * count) // 2)
        values = {key: np.repeat(singles.values[key][first], 2) for key in shared}
        shares = self._random.choice(_SHARES_OF_A_PAIR, count).repeat(2)
        shares[1::2] *= np.where(self._chance(0.15, count), 0.01, 1)
        return replace(both, values={**both.values, **values}).scaled(shares)


_Ratio = Callable[[Frame], Array]


def _frame(rule_set: RuleSet, probes: Probes) -> Frame:
    sources = probes.fleet.sources
    return Frame(rule_set, sources, sources.full("lowest_frequency")[np.newaxis])


def _in_frame(ratio_of: _Ratio, rule_set: RuleSet, probes: Probes) -> Array:
    return np.broadcast_to(ratio_of(_frame(rule_set, probes)), (1, probes.count)).ravel()


def _targets(
    rule_set: RuleSet, probes: Probes
) -> Iterator[tuple[RuleSet, _Ratio, frozenset[str], Array]]:
    """Each ratio that matters at 1, with what it is worked out from and the probes that have it."""
    frame, structure = _frame(rule_set, probes), structure_of(rule_set)

    def rows_with(ratio_of: _Ratio, applies: Array) -> Array:
        return np.flatnonzero(np.broadcast_to(applies & (ratio_of(frame) > 0), (1, probes.count)))

    for check in rule_set.checks.values():
        ratio_of = partial(ratio_in, check=check)
        rows = rows_with(ratio_of, frame.holds(check.when.test))
        # Twice, as more slips turn on a limit than on a comparison.
        yield from [(rule_set, ratio_of, structure.inputs_of(check.value, check.limit), rows)] * 2
    for test in _comparisons(rule_set):
        ratio_of = partial(_sides_ratio, test=test)
        rows = rows_with(ratio_of, np.asarray(True))
        yield rule_set, ratio_of, structure.inputs_of_test(test), rows


def _comparisons(rule_set: RuleSet) -> list[Comparison]:
    """Without those of the frequency, whose edges are all tried anyway."""
    warned = (one.when.test for one in (*rule_set.warnings, *rule_set.distance_notes))
    tests = (leaf for test in (*structure_of(rule_set).tests, *warned) for leaf in leaves(test))
    return [
        one
        for one in dict.fromkeys(tests)
        if isinstance(one, Comparison) and not threshold(one, FREQUENCY)
    ]


def _sides_ratio(frame: Frame, test: Comparison) -> Array:
    return np.asarray(frame.formula(test.left) / frame.formula(test.right))


def _is_knob(declared: Input, keys: frozenset[str]) -> bool:
    """Frequencies keep to their edges, and figures in decibels to the digits that were typed."""
    is_free = declared.type == "figure" and (declared.unit.symbol or declared.key.count("."))
    return bool(is_free) and measure_key(declared.column) in keys
