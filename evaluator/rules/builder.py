"""Checked documents to one compiled rule set."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from ..physics import MEASURES, PREDICTION_SETTINGS
from ..reading.document import Node
from ..reading.quantities import parse_non_negative
from ..units import NUMBER, formula_unit
from .citations import CitationReader
from .conditions import ConditionReader
from .definitions import (
    check_no_cycles,
    measure_definitions,
    measure_reference,
    read_grid,
    read_quantity,
    table_columns,
)
from .editions import read_edition
from .model import (
    ALWAYS,
    Check,
    Condition,
    Definition,
    MinimumSeparation,
    Piece,
    Piecewise,
    Reference,
    RuleFile,
    RuleSet,
    RuleWarning,
    Step,
    Sum,
    measure_key,
)
from .procedures import ProcedureReader, require_known
from .scope import Scope, in_unit
from .tables import TableReader

Built = TypeVar("Built")


def files_sha256(files: list[RuleFile]) -> str:
    """One hash over the names and texts of a rule file and of all that it includes."""
    digest = hashlib.sha256()
    for file in sorted(files, key=lambda file: file.name):
        digest.update(f"{file.name}\0{file.text}\0".encode(errors="surrogatepass"))
    return digest.hexdigest()


class RuleSetBuilder:
    """`documents` holds the included files first and the edition's own file last."""

    def __init__(self, documents: list[Node]) -> None:
        self._documents = documents
        self._faults = Faults()
        self._scope = Scope()
        self._conditions = ConditionReader(self._scope)
        self._citations = CitationReader(documents, self._faults)
        self._reader = ProcedureReader(self._scope, self._conditions, self._citations)
        self._id_places: dict[str, Location] = {}

    def build(self, files: list[RuleFile]) -> RuleSet:
        main = self._documents[-1]
        self._declare_names()
        self._faults.raise_any()
        table_reader = TableReader(self._scope, self._conditions, self._citations, self._faults)
        tables = list(self._read_rules("tables", table_reader.read).values())
        self._faults.raise_any()
        self._read("conditions", lambda name, _: self._conditions.by_name(name))
        definitions = {**measure_definitions(), **table_columns(tables), **self._quantities()}
        settings = self._read("prediction", self._setting)
        definitions |= {measure_key(name): setting for name, setting in settings.items()}
        checks = self._read_rules("checks", self._reader.check)
        self._faults.raise_any()
        check_no_cycles(definitions, self._scope.declared_at)
        self._read("checks", lambda name, _: self._check_prerequisites(checks[name], checks))
        sums = self._read_rules("sums", partial(self._reader.sum, checks=checks))
        self._faults.raise_any()
        rule_set = RuleSet(
            edition=read_edition(main),
            sha256=files_sha256(files),
            files=tuple(files),
            dates_citation=(
                self._citations.read("in_force", main["in_force"]) if "in_force" in main else None
            ),
            names=self._scope.names,
            declared_at=self._scope.declared_at,
            definitions=definitions,
            conditions=self._conditions.built,
            tables=tuple(tables),
            checks=checks,
            sums=sums,
            procedure=self._steps("procedure", checks, "check"),
            group_procedure=self._steps("group_procedure", sums, "sum"),
            warnings=tuple(self._read("warnings", self._warning).values()),
            prediction_settings=frozenset(settings),
            minimum_separation=self._minimum_separation(),
            left_to_judgement=tuple(
                text for document in self._documents for text in document.texts("left_to_judgement")
            ),
            wording={name: node.text for name, node in self._entries("wording")},
        )
        self._citations.check_adoptions()
        if not rule_set.procedure and not self._faults.found:
            self._faults.add('"procedure" is missing; list the steps that decide', main.location)
        self._faults.raise_any()
        return rule_set

    def _entries(self, *sections: str) -> Iterator[tuple[str, Node]]:
        for section in sections:
            for document in self._documents:
                yield from document.entries(section)

    def _read(self, section: str, read: Callable[[str, Node], Built]) -> dict[str, Built]:
        built: dict[str, Built] = {}
        for name, node in self._entries(section):
            with self._faults.collecting(node.location, name):
                if name in built and section in ("prediction", "warnings"):
                    raise RfverdictError("an included file already sets this; keep one")
                built[name] = read(name, node)
        return built

    def _read_rules(self, section: str, read: Callable[[str, Node], Built]) -> dict[str, Built]:
        for rule_id, node in self._entries(section):
            self._claim_id(rule_id, node.location)
        return self._read(section, read)

    def _claim_id(self, rule_id: str, location: Location) -> None:
        if rule_id in self._id_places:
            self._faults.add(
                f"the id {quoted(rule_id)} is already used at {self._id_places[rule_id]}; "
                "rename one",
                location,
            )
        self._id_places[rule_id] = location

    def _declare_names(self) -> None:
        def declare_input(name: str, node: Node) -> None:
            measure = node["is"].text
            if measure not in MEASURES:
                raise RfverdictError(f"no input {quoted(measure)}; {suggestion(measure, MEASURES)}")
            unit = formula_unit(node.text_of("unit"))
            reference = in_unit(measure_reference(measure), unit, measure)
            self._scope.declare(name, reference, node.location, may_repeat=True)

        def declare_columns(_: str, node: Node) -> None:
            for name, unit in node.entries("columns"):
                reference = Reference(name, formula_unit(unit.text), 1.0)
                self._scope.declare(name, reference, unit.location, may_repeat=True)

        def declare_quantity(name: str, node: Node) -> None:
            reference = Reference(name, formula_unit(node.text_of("unit")), 1.0)
            self._scope.declare(name, reference, node.location)

        def declare_condition(name: str, node: Node) -> None:
            self._scope.claim(name, node.location)
            self._conditions.named[name] = partial(self._named_condition, name, node)

        self._read("inputs", declare_input)
        self._read("tables", declare_columns)
        self._read("quantities", declare_quantity)
        self._read("grids", declare_quantity)
        self._read("conditions", declare_condition)

    def _named_condition(self, name: str, node: Node) -> Condition:
        faults = Faults()
        with faults.collecting(node["when"].location, name):
            condition = self._reader.condition(node, local=self._scope.local_units(node))
        faults.raise_any()
        citations = (self._citations.read(name, node), *condition.citations)
        return replace(condition, text=name, citations=citations, clauses=(condition,))

    def _quantities(self) -> dict[str, Definition]:
        scope, citations = self._scope, self._citations
        quantity = partial(
            read_quantity, scope=scope, conditions=self._conditions, citations=citations
        )
        grid = partial(read_grid, scope=scope, citations=citations)
        return {**self._read("quantities", quantity), **self._read("grids", grid)}

    def _setting(self, name: str, node: Node) -> Definition:
        assert name in PREDICTION_SETTINGS, "the schema lists the same settings"
        formula = self._scope.formula_in(NUMBER, node.text, {})
        return Piecewise(name, MEASURES[name].title, NUMBER, (Piece(ALWAYS, formula, None),))

    @staticmethod
    def _check_prerequisites(check: Check, checks: dict[str, Check]) -> None:
        reported = {name: other for name, other in checks.items() if other.kind != "term"}
        require_known(check.only_if_passes, reported, "limit or exemption")

    def _steps(
        self, section: str, candidates: dict[str, Check] | dict[str, Sum], noun: str
    ) -> tuple[Step, ...]:
        """A file's own procedure replaces an included one: their orders cannot be merged."""
        owner = next((one for one in reversed(self._documents) if section in one), None)
        steps = []
        for node in owner.members(section) if owner else ():
            self._claim_id(node["id"].text, node.location)
            with self._faults.collecting(node.location, node["id"].text):
                steps.append(self._reader.step(node, candidates, noun))
        return tuple(steps)

    def _warning(self, code: str, node: Node) -> RuleWarning:
        citation = self._citations.read(code, node)
        return RuleWarning(citation, self._reader.condition(node), node["message"].text)

    def _minimum_separation(self) -> MinimumSeparation | None:
        key = "minimum_separation"
        for node in (one[key] for one in reversed(self._documents) if key in one):
            with self._faults.collecting(node.location, key):
                distance_m = parse_non_negative(node["distance"].text, "length")
                citation = self._citations.read(key, node)
                return MinimumSeparation(citation, distance_m, node["message"].text)
        return None
