"""Method files to the definitions of what is predicted.

Each measure becomes one list of cases: for each method in turn, where it is invalid, its regions,
and the rest of where it applies. So the engine meets no method, only named values.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import sympy

from ..errors import Faults, Location, RfverdictError, quoted
from ..inputs.declared import GROUP_BAND, MEASURES, PREDICTED, RARE_MEASURES
from ..inputs.model import Input
from ..reading.document import Node
from ..units import UNITS, formula_unit
from .citations import CitationReader
from .conditions import ConditionReader, joined, negated
from .definitions import direct_dependencies, measure_reference, read_quantity
from .formula import parse_tree, to_sympy, with_names_replaced
from .model import (
    ALWAYS,
    NO_VALUE,
    Citation,
    Condition,
    Definition,
    Formula,
    Method,
    Piece,
    Piecewise,
    Reference,
    ReportedRegion,
    RuleWarning,
    Source,
    measure_key,
)
from .scope import Scope
from .sections import Built, read_entries, sections_of

DEFAULT_METHOD = "far-field"

_PEAK = "peak_"
_CITATION_KEYS = ("title", "clause", "evidence", "interpretation", "note")
_REPORTED_UNITS = {"from": UNITS["m"], "to": UNITS["m"], "power_density": UNITS["W/m2"]}
_ALREADY_AVERAGED = ("duty_cycle", "usage_share")


def method_file_name(method_id: str) -> str:
    return f"methods/{method_id}.yaml"


class MethodReader:
    """One method file. It has names of its own: the measures, its facts and its quantities."""

    def __init__(self, method_id: str, document: Node, faults: Faults) -> None:
        self._id = method_id
        self._document = document
        self._faults = faults
        self._scope = Scope()
        self._scope.undeclared = {
            name: measure_reference(name)
            for name in MEASURES
            if not name.startswith(_PEAK) and name not in (*_ALREADY_AVERAGED, *GROUP_BAND)
        }
        self._conditions = ConditionReader(self._scope)
        self._citations = CitationReader(sections_of([document]), faults)
        self.citation = replace(
            self._citations.read(method_id, document.keeping(*_CITATION_KEYS)),
            sources=tuple(
                Source(one["title"].text, one.text_of("address"))
                for _, one in document.entries("sources")
            ),
        )
        self.asks = list(self._each("asks", self._scope.ask).values())
        self.hints = tuple(self._each("hints", self._warning).values())
        self._each("quantities", self._declare)
        self.quantities = {
            self._key(name): one for name, one in self._each("quantities", self._quantity).items()
        }
        self.when = self._when(document)
        self.invalid = tuple(self._each("invalid", self._warning).values())
        self.warnings = tuple(self._each("warnings", self._warning).values())
        self.regions = list(self._each("regions", self._region).values())
        self.reported = tuple(self._each("reported", self._reported).values())
        self.predicts = self._formulas(document)
        if "predicts" not in document and "regions" not in document:
            faults.add(
                'this method predicts nothing; add "predicts" or "regions"', document.location
            )

    def _key(self, name: str) -> str:
        return measure_key(f"{self._id}.{name}")

    def _each(self, section: str, read: Callable[[str, Node], Built]) -> dict[str, Built]:
        return read_entries(self._document.entries(section), read, self._faults)

    def _declare(self, name: str, node: Node) -> None:
        if name in MEASURES and name not in RARE_MEASURES:
            raise RfverdictError(f"the name {quoted(name)} is built in; choose another")
        reference = Reference(self._key(name), formula_unit(node.text_of("unit")), 1.0)
        self._scope.declare(name, reference, node.location)

    def _quantity(self, name: str, node: Node) -> Piecewise:
        citation = self._cited(node)
        return read_quantity(name, node, citation, self._scope, self._conditions, self._citations)

    def _cited(self, node: Node, title: str = "") -> Citation:
        own = replace(self.citation, title=node.text_of("title", title))
        return self._citations.amended(own, node)

    def _when(self, node: Node) -> Condition:
        if "when" in node:
            with self._faults.collecting(node["when"].location, self._id):
                return self._conditions.read(node["when"].text)
        return ALWAYS

    def _warning(self, code: str, node: Node) -> RuleWarning:
        return RuleWarning(
            replace(self._cited(node), id=code), self._when(node), node["message"].text
        )

    def _formulas(self, node: Node) -> dict[str, Formula]:
        return read_entries(
            node.entries("predicts"),
            lambda name, text: self._scope.formula_in(MEASURES[name].unit, text.text, {}),
            self._faults,
        )

    def _region(self, name: str, node: Node) -> tuple[Condition, dict[str, Formula], Citation]:
        return self._when(node), self._formulas(node), self._cited(node, name)

    def _reported(self, name: str, node: Node) -> ReportedRegion:
        figures = {
            key: self._scope.formula_in(unit, node[key].text, {})
            for key, unit in _REPORTED_UNITS.items()
            if key in node
        }
        slips = {
            one["says"].text: {key: float(one[key].text) for key in figures if key in one}
            for one in node.members("slips")
        }
        citation = replace(self._cited(node), id=name)
        return ReportedRegion(citation, self._when(node), figures, node.text_of("if_above"), slips)

    def pieces(self, name: str, plane_wave: Mapping[str, Formula]) -> Iterator[Piece]:
        def piece(when: Condition, formula: Formula, citation: Citation) -> Piece:
            parts = [one for one in (self.when, when) if one is not ALWAYS]
            return Piece(
                joined(parts, needs_all=True) if parts else ALWAYS,
                formula,
                None if self._id == DEFAULT_METHOD else citation,
            )

        elsewhere = self.predicts.get(name) or plane_wave.get(name, NO_VALUE)
        yield from (piece(one.when, NO_VALUE, one.citation) for one in self.invalid)
        for when, formulas, citation in self.regions:
            yield piece(when, formulas.get(name, elsewhere), citation)
        yield piece(ALWAYS, elsewhere, self.citation)


@dataclass(frozen=True)
class Prediction:
    methods: tuple[Method, ...]
    definitions: Mapping[str, Definition]
    asks: list[tuple[Input, Location]]


def read_prediction(
    documents: Mapping[str, Node], named: Sequence[str], faults: Faults
) -> Prediction:
    """The default is plain physics: its grade does not weaken a check's."""
    readers = {name: MethodReader(name, document, faults) for name, document in documents.items()}
    used = [readers[name] for name in named or [DEFAULT_METHOD]]
    plane_wave = {
        name: one
        for name, one in readers[DEFAULT_METHOD].predicts.items()
        if name != "power_density"
    }
    averaged = {key: one for reader in used for key, one in reader.quantities.items()}
    own = {one: {name: tuple(one.pieces(name, plane_wave)) for name in PREDICTED} for one in used}
    for name in PREDICTED:
        pieces = tuple(piece for one in used for piece in own[one][name])
        averaged[measure_key(name)] = Piecewise(
            name, MEASURES[name].title, MEASURES[name].unit, pieces
        )
    methods = in_turn(
        Method(
            one.citation,
            documents[one.citation.id].text_of("description").rstrip("."),
            one.when,
            one.when,
            one.invalid,
            one.warnings,
            one.hints,
            one.reported,
            documents[one.citation.id].value.get("only_if_declared", False),
            documents[one.citation.id].value.get("fixes_gain", False),
            frozenset(piece.when for some in own[one].values() for piece in some),
        )
        for one in used
    )
    asks = [(asked, one.citation.location) for one in used for asked in one.asks]
    return Prediction(methods, averaged | _peak_twins(averaged), asks)


def in_turn(methods: Iterable[Method]) -> tuple[Method, ...]:
    """Each chosen only where no earlier one applies."""
    found: list[Method] = []
    for method in methods:
        chosen = joined((*(negated(one.when) for one in found), method.when), needs_all=True)
        found.append(replace(method, chosen=chosen))
    return tuple(found)


def _peak_twins(averaged: Mapping[str, Piecewise]) -> dict[str, Piecewise]:
    """The same formulas and regions, with the powers during a transmission."""
    twin_of = {
        measure_key(name): measure_key(_PEAK + name)
        for name in MEASURES
        if _PEAK + name in MEASURES
    }
    for _ in averaged:  # a pass finds those that depend on the ones found before
        for key, definition in averaged.items():
            if not twin_of.keys().isdisjoint(direct_dependencies(definition)):
                twin_of.setdefault(key, f"{key}.peak")

    def twin(formula: Formula) -> Formula:
        renamed = {
            name: _PEAK + name for name, one in formula.references.items() if one.key in twin_of
        }
        if not renamed:
            return formula
        text = with_names_replaced(formula.text, renamed)
        references = {
            renamed.get(name, name): replace(one, key=twin_of.get(one.key, one.key))
            for name, one in formula.references.items()
        }
        expression = to_sympy(
            parse_tree(formula.text), lambda name: sympy.Symbol(renamed.get(name, name))
        )
        return Formula(text, expression, references)

    return {
        twin_of[key]: Piecewise(
            _PEAK + one.name,
            f"peak {one.title}",
            one.unit,
            tuple(replace(piece, formula=twin(piece.formula)) for piece in one.pieces),
        )
        for key, one in averaged.items()
        if key in twin_of
    }
