"""Checked documents to one compiled rule set."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from ..errors import Faults, Location, RfverdictError, quoted
from ..inputs.declared import INPUTS, MEASURES, SETTINGS
from ..inputs.facts import fact_key
from ..inputs.model import Input
from ..inputs.values import read_value
from ..reading.document import Node
from ..reading.quantities import parse_non_negative
from ..units import NUMBER, formula_unit, name_suggestion
from ..verdicts import Verdict
from .analysis import Analysis, Unmeasured
from .citations import CitationReader
from .conditions import ConditionReader
from .definitions import (
    check_no_cycles,
    fact_definitions,
    measure_definitions,
    measure_reference,
    read_grid,
    read_quantity,
    table_columns,
)
from .inventory import formulas_of_rule
from .methods import Prediction
from .model import (
    ALWAYS,
    GROUP_KEYS,
    Ceiling,
    Check,
    Condition,
    Definition,
    Edition,
    Lineage,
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
from .releases import files_sha256
from .scope import Scope, in_unit
from .sections import Built, Sections, read_entries
from .tables import TableReader

_SET_ONCE = ("prediction", "warnings", "distance_notes")


class RuleSetBuilder:
    def __init__(self, sections: Sections, prediction: Prediction) -> None:
        self._sections = sections
        self._prediction = prediction
        self._faults = Faults()
        self._scope = Scope()
        self._conditions = ConditionReader(self._scope)
        self._citations = CitationReader(sections, self._faults)
        self._reader = ProcedureReader(self._scope, self._conditions, self._citations)
        self._id_places: dict[str, Location] = {}
        self._asks: dict[str, Input] = {}

    def build(
        self, files: list[RuleFile], editions: Sequence[Edition], lineage: Lineage
    ) -> RuleSet:
        """`editions` has the edition itself, and then those that it extends."""
        main, once, prediction = self._sections.main, self._sections.settings, self._prediction
        self._declare_names()
        for asked, location in prediction.asks:
            with self._faults.collecting(location):
                self._ask(asked)
        self._faults.raise_any()
        table_reader = TableReader(self._scope, self._conditions, self._citations, self._faults)
        tables = list(self._read_rules("tables", table_reader.read).values())
        self._faults.raise_any()
        self._read("conditions", lambda name, _: self._conditions.by_name(name))
        definitions = {
            **measure_definitions(),
            **fact_definitions(self._asks),
            **prediction.definitions,
            **table_columns(tables),
            **self._quantities(),
        }
        settings = self._read("prediction", self._setting)
        definitions |= {measure_key(name): setting for name, setting in settings.items()}
        checks = self._read_rules("checks", self._reader.check)
        self._faults.raise_any()
        in_methods = dict.fromkeys(prediction.definitions, prediction.methods[0].citation.location)
        check_no_cycles(definitions, in_methods | self._scope.declared_at)
        self._read("checks", lambda name, _: self._check_prerequisites(checks[name], checks))
        sums = self._read_rules("sums", partial(self._reader.sum, checks=checks))
        self._faults.raise_any()
        built = self._conditions.built
        shorthands = [
            name for name, node in self._sections.entries["conditions"] if "when" not in node
        ]
        rule_set = RuleSet(
            edition=editions[0],
            sha256=files_sha256(files),
            files=tuple(files),
            dates_citation=(
                self._citations.read("in_force", main["in_force"]) if "in_force" in main else None
            ),
            names=self._scope.names,
            declared_at=self._scope.declared_at,
            definitions=definitions,
            conditions={name: built[name] for name in built if name not in shorthands},
            shorthands={name: built[name] for name in shorthands},
            tables=tuple(tables),
            checks=checks,
            sums=sums,
            procedure=self._steps("procedure", checks, "check"),
            group_procedure=self._steps("group_procedure", sums, "sum"),
            warnings=tuple(self._read("warnings", self._warning).values()),
            distance_notes=tuple(self._read("distance_notes", self._warning).values()),
            prediction_settings=frozenset(settings),
            minimum_separation=self._minimum_separation(),
            left_to_judgement=self._sections.included_judgements + self._sections.own_judgements,
            wording={name: node.text for name, node in self._sections.entries["wording"]},
            asks=self._asks,
            methods=prediction.methods,
            hints=tuple(one for method in prediction.methods for one in method.hints),
            ceilings=tuple(self._read_rules("ceilings", self._ceiling).values()),
            names_its_methods="methods" in once,
            judges_lone_radios="lone_radios_form_groups" in once
            and once["lone_radios_form_groups"].value,
            lineage=lineage,
            official_texts={
                start: node.text for start, node in self._sections.entries["official_texts"]
            },
            dated_edition=next(one for one in editions if not one.is_variant),
        )
        self._citations.check_adoptions()
        if not rule_set.procedure and not self._faults.found:
            self._faults.add('"procedure" is missing; list the steps that decide', main.location)
        if rule_set.judges_lone_radios and not rule_set.group_procedure:
            self._faults.add(
                '"lone_radios_form_groups" needs a "group_procedure"; add one', main.location
            )
        self._check_group_inputs(rule_set)
        self._check_distance_bounds(rule_set)
        self._faults.raise_any()
        return rule_set

    def _check_group_inputs(self, rule_set: RuleSet) -> None:
        """A source can be in several groups, so on its own it has no group's frequencies."""
        if not GROUP_KEYS & {one.key for one in rule_set.names.values()}:
            return
        analysis = Analysis(rule_set.definitions)
        own: list[Check | Step | RuleWarning] = [*rule_set.procedure, *rule_set.warnings]
        own += (one for one in rule_set.checks.values() if one.kind != "term")
        for rule in own:
            if GROUP_KEYS & analysis.inputs_of(*formulas_of_rule(rule)):
                self._faults.add(
                    f"{rule.citation.id} reads the frequencies of a group, which only sums, checks "
                    'of kind term and the "group_procedure" can; move it there',
                    rule.citation.location,
                )

    def _check_distance_bounds(self, rule_set: RuleSet) -> None:
        analysis = Unmeasured(rule_set.definitions)
        for step in (one for one in rule_set.procedure if one.bounds_distance):
            if step.test or not analysis.outer_edges(step.when.test):
                self._faults.add(
                    f'{step.id}: "bounds_distance" is for a step with no test, whose "when" holds '
                    "inside some distance, such as R < λ/(2·π); correct the step",
                    step.citation.location,
                )

    def _read(self, section: str, read: Callable[[str, Node], Built]) -> dict[str, Built]:
        seen = set()
        for name, node in self._sections.entries[section]:
            if name in seen and section in _SET_ONCE:
                self._faults.add(
                    f"{name}: an included file already sets this; keep one", node.location
                )
            seen.add(name)
        return read_entries(self._sections.entries[section], read, self._faults)

    def _read_rules(self, section: str, read: Callable[[str, Node], Built]) -> dict[str, Built]:
        for rule_id, node in self._sections.entries[section]:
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

    def _ask(self, asked: Input) -> None:
        if self._asks.setdefault(asked.key, asked).dimensions != asked.dimensions:
            raise RfverdictError(
                f"{quoted(asked.in_file[-1])} is already asked for in another kind of unit; rename "
                "one"
            )

    def _declare_names(self) -> None:
        def declare_input(name: str, node: Node) -> None:
            measure, unit = node["is"].text, formula_unit(node.text_of("unit"))
            if measure in self._scope.asked_flags:
                raise RfverdictError(f"{measure} is a flag; use that name in conditions as it is")
            if asked := self._asks.get(fact_key(measure)):
                reference = Reference(measure_key(asked.column), asked.unit, 1.0)
            elif measure in MEASURES:
                reference = measure_reference(measure)
            else:
                known = {one.in_file[-1]: one.unit for one in self._asks.values()}
                known |= {key: one.unit for key, one in MEASURES.items()}
                remedy = name_suggestion(measure, known, unit)
                raise RfverdictError(f"no input {quoted(measure)}; {remedy}")
            reference = in_unit(reference, unit, measure)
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

        self._read("asks", lambda name, node: self._ask(self._scope.ask(name, node)))
        self._read("inputs", declare_input)
        self._read("tables", declare_columns)
        self._read("quantities", declare_quantity)
        self._read("grids", declare_quantity)
        self._read("conditions", declare_condition)

    def _named_condition(self, name: str, node: Node) -> Condition:
        """One that is plain text is a shorthand: it states no rule, and so has no citation."""
        is_a_rule = "when" in node
        faults, text = Faults(), node["when"] if is_a_rule else node
        with faults.collecting(text.location, name):
            condition = self._conditions.read(text.text, self._scope.local_units(node))
        faults.raise_any()
        own = [self._citations.read(name, node)] if is_a_rule else []
        citations = (*own, *condition.citations)
        return replace(condition, text=name, citations=citations, clauses=(condition,))

    def _quantities(self) -> dict[str, Definition]:
        scope, citations = self._scope, self._citations

        def quantity(name: str, node: Node) -> Piecewise:
            citation = citations.read(name, node)
            return read_quantity(name, node, citation, scope, self._conditions, citations)

        grid = partial(read_grid, scope=scope, citations=citations)
        return {**self._read("quantities", quantity), **self._read("grids", grid)}

    def _setting(self, name: str, node: Node) -> Definition:
        assert name in SETTINGS, "the schema lists the same settings"
        formula = self._scope.formula_in(NUMBER, node.text, {})
        return Piecewise(name, MEASURES[name].title, NUMBER, (Piece(ALWAYS, formula, None),))

    @staticmethod
    def _check_prerequisites(check: Check, checks: dict[str, Check]) -> None:
        reported = {name: other for name, other in checks.items() if other.kind != "term"}
        require_known(check.only_if_passes, reported, "limit or exemption")
        limits = {
            name: one for name, one in reported.items() if one.kind == "limit" and one is not check
        }
        require_known(check.gives_way_to, limits, "other limit")

    def _steps(
        self, section: str, candidates: dict[str, Check] | dict[str, Sum], noun: str
    ) -> tuple[Step, ...]:
        steps = []
        for node in self._sections.steps[section]:
            self._claim_id(node["id"].text, node.location)
            with self._faults.collecting(node.location, node["id"].text):
                steps.append(self._reader.step(node, candidates, noun))
        return tuple(steps)

    def _warning(self, code: str, node: Node) -> RuleWarning:
        citation = self._citations.read(code, node)
        flags = [key for key, one in INPUTS.items() if one.type == "flag"]
        require_known(node.texts("if_failing_with"), dict.fromkeys(flags), "flag")
        return RuleWarning(
            citation,
            self._reader.condition(node, local=self._scope.local_units(node)),
            node["message"].text,
            tuple(map(Verdict, node.texts("verdicts"))),
            node.text_of("if_failing_with"),
        )

    def _ceiling(self, rule_id: str, node: Node) -> Ceiling:
        quantities = [key for key in ("eirp", "erp", "power") if key in node]
        if len(quantities) != 1:
            raise RfverdictError('give one of "eirp", "erp" and "power"')
        band = read_value(INPUTS["frequency"], node["band"].text)
        if not band.value < band.extra:
            raise RfverdictError("write the band from its lower end, like 824-849 MHz")
        return Ceiling(
            self._citations.read(rule_id, node),
            self._reader.condition(node),
            (band.value, band.extra),
            quantities[0],
            parse_non_negative(node[quantities[0]].text, "power"),
        )

    def _minimum_separation(self) -> MinimumSeparation | None:
        key = "minimum_separation"
        if node := self._sections.settings.get(key):
            with self._faults.collecting(node.location, key):
                distance_m = parse_non_negative(node["distance"].text, "length")
                citation = self._citations.read(key, node)
                return MinimumSeparation(citation, distance_m, node["message"].text)
        return None
