"""The slips that a person can make in typing one formula or condition."""

import ast
import re
from collections.abc import Callable, Iterator, Sequence

from ..rules.formula import parse_tree, unparsed

# A case that notices so small a slip notices any larger one.
_FACTORS = (1.01, 0.99)
_SWAPPED: dict[type, tuple[type, ...]] = {
    ast.Lt: (ast.LtE, ast.Gt),
    ast.LtE: (ast.Lt, ast.GtE),
    ast.Gt: (ast.GtE, ast.Lt),
    ast.GtE: (ast.Gt, ast.LtE),
    ast.Mult: (ast.Div,),
    ast.Div: (ast.Mult,),
    ast.Add: (ast.Sub,),
    ast.Sub: (ast.Add,),
    ast.And: (ast.Or,),
    ast.Or: (ast.And,),
}
_SWAPPED_CALLS = {"min": "max", "max": "min", "log10": "ln", "ln": "log10"}
_LOSABLE_CALLS = ("sqrt", "round", "min", "max")

Lookalikes = Callable[[str], Sequence[str]]


def mistyped_numbers(number: float, both_ways: bool = True) -> list[float]:
    return [float(f"{number * one:.6g}") for one in _FACTORS[: 1 + both_ways]] if number else [0.1]


def mistyped(text: str, lookalikes: Lookalikes) -> Iterator[tuple[str, str]]:
    """The kind of each slip, and the text with it."""
    tree = parse_tree(text)
    for kind, changed in _changed(tree, lookalikes, isinstance(tree, ast.Compare)):
        yield kind, re.sub(r"\bpi\b", "π", unparsed(changed))


def _changed(
    node: ast.expr, lookalikes: Lookalikes, compared: bool
) -> Iterator[tuple[str, ast.expr]]:
    """Copies of a tree, each with one slip at its root or below."""
    yield from _at_the_root(node, lookalikes, compared)
    for field, value in ast.iter_fields(node):
        children = value if isinstance(value, list) else [value]
        for at, child in enumerate(children):
            if isinstance(child, ast.expr) and field != "func":
                inner = compared or isinstance(node, ast.Compare)
                for kind, changed in _changed(child, lookalikes, inner):
                    others = [*children[:at], changed, *children[at + 1 :]]
                    yield kind, _with(node, **{field: others if value is children else changed})


def _with(node: ast.expr, **fields: object) -> ast.expr:
    return type(node)(**{**dict(ast.iter_fields(node)), **fields})


def _at_the_root(
    node: ast.expr, lookalikes: Lookalikes, compared: bool
) -> Iterator[tuple[str, ast.expr]]:
    match node:
        case ast.Constant(value=int() | float() as number):
            yield from (("number", ast.Constant(one)) for one in mistyped_numbers(number, compared))
        case ast.Name(id=name):
            yield from (("input", ast.Name(one)) for one in lookalikes(name))
        case ast.UnaryOp(operand=operand):
            yield "operator", operand
        case ast.BinOp(left=left, op=operator, right=right):
            for other in _SWAPPED.get(type(operator), ()):
                yield "operator", _with(node, op=other())
            yield "dropped term", left
            if not isinstance(operator, ast.Pow | ast.Div) and not isinstance(left, ast.Constant):
                yield "dropped term", right
        case ast.BoolOp(op=operator, values=values):
            yield "operator", _with(node, op=_SWAPPED[type(operator)][0]())
            for at in range(len(values)):
                rest = values[:at] + values[at + 1 :]
                yield "dropped condition", _with(node, values=rest) if rest[1:] else rest[0]
        case ast.Compare(ops=operators, comparators=sides):
            for at, comparison in enumerate(operators):
                for other in _SWAPPED.get(type(comparison), ())[: 1 if operators[1:] else 2]:
                    yield (
                        "comparison",
                        _with(node, ops=[*operators[:at], other(), *operators[at + 1 :]]),
                    )
            if operators[1:]:
                yield "dropped condition", ast.Compare(sides[0], operators[1:], sides[1:])
                yield "dropped condition", _with(node, ops=operators[:-1], comparators=sides[:-1])
        case ast.Call(func=ast.Name(id=name), args=arguments):
            if name in _SWAPPED_CALLS:
                yield "operator", _with(node, func=ast.Name(_SWAPPED_CALLS[name]))
            if name == "round":
                places = ast.literal_eval(arguments[1]) if arguments[1:] else 0
                yield "number", _with(node, args=[arguments[0], ast.Constant(places + 1)])
            if name in _LOSABLE_CALLS:
                yield from (
                    ("dropped term", one) for one in arguments[: 1 if name == "round" else None]
                )
