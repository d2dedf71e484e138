"""Checks, sums and the steps that turn them into a verdict."""

from collections.abc import Mapping

from ..errors import RfverdictError, quoted, suggestion
from ..reading.document import Node
from ..units import UNITS, formula_unit
from ..verdicts import Verdict
from .citations import CitationReader
from .conditions import ConditionReader
from .model import ALWAYS, NEVER, Check, Condition, Reference, Step, Sum
from .scope import Scope

STEP_TESTS = ("if_any_passes", "if_all_pass", "if_any_fails")

# A pass always rests on a passed check of the matching kind; nothing passes by default.
_NEEDS = {
    Verdict.EXEMPT: (("exemption",), ("if_any_passes", "if_all_pass")),
    Verdict.COMPLIANT: (("limit", "bound"), ("if_any_passes", "if_all_pass")),
    Verdict.EXCEEDS: (("limit",), ("if_any_fails",)),
}


class ProcedureReader:
    def __init__(
        self, scope: Scope, conditions: ConditionReader, citations: CitationReader
    ) -> None:
        self._scope = scope
        self._conditions = conditions
        self._citations = citations

    def condition(
        self, node: Node, key: str = "when", local: Mapping[str, Reference] | None = None
    ) -> Condition:
        return self._conditions.read(node[key].text, local) if key in node else ALWAYS

    def check(self, check_id: str, node: Node) -> Check:
        unit = formula_unit(node.text_of("unit"))
        local = self._scope.local_units(node)
        if "only_if_passes" in node and node["kind"].text != "term":
            raise RfverdictError('"only_if_passes" is for checks of kind term; use "when"')
        return Check(
            self._citations.read(check_id, node),
            node["kind"].text,
            node["quantity"].text,
            self.condition(node, local=local),
            self._scope.formula_in(unit, node["value"].text, local, converting=True),
            self._scope.formula_in(unit, node["limit"].text, local, converting=True),
            unit,
            node.value.get("strict", False),
            node.text_of("as_if_exposure"),
            node.texts("only_if_passes"),
            self._scope.formula_in(UNITS["min"], node["averaged_over"].text, local, converting=True)
            if "averaged_over" in node
            else None,
            gives_way_when=self.condition(node["gives_way"], local=local)
            if "gives_way" in node
            else NEVER,
            gives_way_to=node["gives_way"].texts("to") if "gives_way" in node else (),
            not_summed=node.text_of("not_summed"),
        )

    def sum(self, sum_id: str, node: Node, checks: Mapping[str, Check]) -> Sum:
        require_known(node.texts("terms"), checks, "check")
        terms = tuple(checks[term] for term in node.texts("terms"))
        adding = node.text_of("adding", "power")
        if adding == "linear" and not all(term.is_amplitude for term in terms):
            raise RfverdictError('"adding: linear" is for field strengths; use power')
        if len(terms) > 1 and "each_takes" not in node:
            raise RfverdictError('with several terms, add "each_takes: lowest" or highest')
        return Sum(
            self._citations.read(sum_id, node),
            node["kind"].text,
            terms,
            node.text_of("each_takes", "highest"),
            adding,
            self.condition(node),
            self.condition(node, "when_any"),
            self.condition(node, "over"),
            node.value.get("strict", False),
        )

    def step(self, node: Node, candidates: Mapping[str, Check | Sum], noun: str) -> Step:
        verdict = Verdict(node["verdict"].text)
        tests = [test for test in STEP_TESTS if test in node]
        if len(tests) > 1:
            raise RfverdictError(f"a step has one test, not {' and '.join(tests)}; split it")
        test = tests[0] if tests else ""
        listed = node.texts(test)
        require_known(listed, candidates, noun)
        kinds = {candidates[name].kind for name in listed}
        if verdict in _NEEDS:
            needed, allowed = _NEEDS[verdict]
            if test not in allowed or not kinds <= set(needed):
                raise RfverdictError(
                    f"the verdict {verdict} needs {' or '.join(allowed)} "
                    f"with {noun}s of kind {' or '.join(needed)}; correct the step"
                )
        elif "reason" not in node or "term" in kinds:
            raise RfverdictError(f'the verdict {verdict} needs a "reason", and takes no terms')
        for rule in (candidates[name] for name in listed):
            _check_use(rule, verdict, test, listed)
        return Step(
            self._citations.read(node["id"].text, node),
            verdict,
            self.condition(node),
            test,
            listed,
            node.text_of("reason"),
            node.text_of("advice"),
            bounds_distance=node.value.get("bounds_distance", False),
        )


def _check_use(rule: Check | Sum, verdict: Verdict, test: str, listed: tuple[str, ...]) -> None:
    if isinstance(rule, Sum):
        if verdict is Verdict.EXCEEDS and any(term.kind == "bound" for term in rule.terms):
            raise RfverdictError(
                f"{rule.id} adds a bound, which cannot show an excess; "
                "use the verdict evaluation-required"
            )
    elif test != "if_any_passes" and (left_out := set(rule.gives_way_to) - set(listed)):
        raise RfverdictError(f"{rule.id} gives way to {min(left_out)}; list that here too")


def require_known(names: tuple[str, ...], known: Mapping[str, object], noun: str) -> None:
    for name in names:
        if name not in known:
            raise RfverdictError(f"no {noun} {quoted(name)}; {suggestion(name, known)}")
