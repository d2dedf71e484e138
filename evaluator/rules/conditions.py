"""Condition text to tests. Each is built with its opposite, so `not` never turns NaN true."""

import ast
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from ..errors import RfverdictError, quoted, suggestion
from ..inputs.declared import FLAGS
from ..units import name_suggestion
from .formula import KEPT_FORMULAS, parse_tree, unparsed
from .model import Comparison, Condition, Flag, Formula, IsGiven, Junction, Reference, Test
from .scope import Scope, common_unit, evident_unit

MOST_TESTS_IN_A_CONDITION = 200
DEEPEST_CONDITION = 20


def joined(conditions: Iterable[Condition], needs_all: bool, text: str = "") -> Condition:
    parts = tuple(conditions)
    return Condition(
        text or (" and " if needs_all else " or ").join(filter(None, (one.text for one in parts))),
        Junction(tuple(part.test for part in parts), needs_all),
        Junction(tuple(part.opposite for part in parts), not needs_all),
        tuple(citation for part in parts for citation in part.citations),
        parts if needs_all else (),
    )


def negated(condition: Condition) -> Condition:
    return Condition("", condition.opposite, condition.test, condition.citations)


@lru_cache(maxsize=KEPT_FORMULAS)
def compared(left: Formula, right: Formula, strict: bool) -> Condition:
    text = f"{left.text} {'<' if strict else '<='} {right.text}"
    common_unit([evident_unit(left), evident_unit(right)], text)
    return Condition(text, Comparison(left, right, strict), Comparison(right, left, not strict))


def leaves(test: Test) -> tuple[Comparison | Flag | IsGiven, ...]:
    return test.leaves if isinstance(test, Junction) else (test,)


def formulas_in(test: Test) -> Iterator[Formula]:
    for leaf in leaves(test):
        if isinstance(leaf, Comparison):
            yield from (leaf.left, leaf.right)
        elif leaf.formula:
            yield leaf.formula


class ConditionReader:
    """`named` and `stated` hold conditions that are built when they are first used."""

    def __init__(self, scope: Scope) -> None:
        self.named: dict[str, Callable[[], Condition]] = {}
        self.stated: dict[str, list[Condition]] = {}
        self.built: dict[str, Condition] = {}
        self._scope = scope
        self._building: list[str] = []

    def read(self, text: str, local: Mapping[str, Reference] | None = None) -> Condition:
        built = self._build(parse_tree(text), local or {})
        if len(leaves(built.test)) > MOST_TESTS_IN_A_CONDITION:
            raise RfverdictError(
                f"the condition expands to more than {MOST_TESTS_IN_A_CONDITION} tests; simplify it"
            )
        return Condition(text, built.test, built.opposite, built.citations, (built,))

    def by_name(self, name: str) -> Condition:
        if name in FLAGS and name not in self._scope.declared_at:
            return Condition(name, Flag(name, True), Flag(name, False))
        if formula := self._scope.asked_flags.get(name):
            return Condition(name, Flag(name, True, formula), Flag(name, False, formula))
        if name not in self.named:
            known = [*self.named, *FLAGS, *self._scope.asked_flags]
            raise RfverdictError(f"{quoted(name)} is not a condition; {suggestion(name, known)}")
        if name in self._building or len(self._building) > DEEPEST_CONDITION:
            chain = " -> ".join([*self._building, name])
            raise RfverdictError(f"conditions form a cycle or too long a chain ({chain}); break it")
        if name not in self.built:
            self._building.append(name)
            try:
                self.built[name] = self.named[name]()
            finally:
                self._building.pop()
        return self.built[name]

    def _build(self, node: ast.expr, local: Mapping[str, Reference]) -> Condition:
        text = unparsed(node)
        match node:
            case ast.BoolOp():
                parts = [self._build(value, local) for value in node.values]
                return joined(parts, isinstance(node.op, ast.And), text)
            case ast.UnaryOp(op=ast.Not()):
                return replace(negated(self._build(node.operand, local)), text=text)
            case ast.Name(id=name):
                return self.by_name(name)
            case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)], keywords=[]):
                return self._given(name, text)
            case ast.Call(func=ast.Name(id="stated"), args=[ast.Name(id=name)], keywords=[]):
                if name not in self.stated:
                    columns = {one: self._scope.names[one].unit for one in self.stated}
                    raise RfverdictError(
                        f"{quoted(name)} is not a table column; {name_suggestion(name, columns)}"
                    )
                return joined(self.stated[name], needs_all=False, text=text)
            case ast.Compare():
                return self._chain(node, local, text)
        raise RfverdictError(
            f"{quoted(text)} is not a condition; compare with < <= > >=, as in 1 <= f < 2, "
            "and join with and, or, not"
        )

    def _given(self, name: str, text: str) -> Condition:
        formula = self._scope.asked_flags.get(name) or self._scope.formula(name)
        if formula.references[name].key == name:
            raise RfverdictError(
                f"given() takes a name under inputs; use stated({name}) for a table"
            )
        return Condition(text, IsGiven(formula, True), IsGiven(formula, False))

    def _chain(self, node: ast.Compare, local: Mapping[str, Reference], text: str) -> Condition:
        texts = [unparsed(side) for side in (node.left, *node.comparators)]
        beside = next((self._scope.names[one] for one in texts if one in self._scope.names), None)
        sides = [self._scope.formula(one, local, beside.unit if beside else None) for one in texts]
        return _chain_of(node, tuple(sides), text)


@lru_cache(maxsize=KEPT_FORMULAS)
def _chain_of(node: ast.Compare, sides: tuple[Formula, ...], text: str) -> Condition:
    links = []
    for operator, (left, right) in zip(node.ops, pairwise(sides), strict=True):
        if isinstance(operator, ast.Lt | ast.LtE):
            links.append(compared(left, right, isinstance(operator, ast.Lt)))
        elif isinstance(operator, ast.Gt | ast.GtE):
            links.append(compared(right, left, isinstance(operator, ast.Gt)))
        else:
            raise RfverdictError(f"{quoted(text)}: compare with <, <=, > or >= only")
    chain = joined(links, needs_all=True)
    return Condition(text, chain.test, chain.opposite)
