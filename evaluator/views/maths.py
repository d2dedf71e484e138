"""Formulas as a small layout tree that keeps their printed form, for each renderer to typeset."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..documents.model import Math, Prose
from ..figures import number, unit_text
from ..rules.formula import plain_spelling

_SUBSCRIPT = re.compile(r"(?<=[A-Zλη])_(\w+)")


def row(*parts: Math) -> Math:
    return Math("row", parts=parts)


def sign(text: str) -> Math:
    return Math("sign", text)


def equation(left: Math, right: Math, relation: str = "=") -> Math:
    return row(left, sign(relation), right)


def all_equal(sides: Sequence[Math]) -> Math:
    return row(*[part for side in sides for part in (sign("="), side)][1:])


def name(text: str) -> Math:
    base, _, index = text.partition("_")
    if not (base and index):
        return Math("name", text)
    return Math("subscript", parts=(Math("name", base), Math("word", index.replace("_", " "))))


def quantity(value: float, unit: str = "", digits: int = 4) -> Math:
    figure = _number(number(value, digits).replace("-", "−", value < 0))
    return row(figure, Math("word", f"\u00a0{unit_text(unit)}")) if unit else figure


def with_subscripts(text: str) -> Prose:
    """A rule file's own words, in which `P_th` is a symbol. Never for a name that a user gave."""
    pieces = _SUBSCRIPT.split(text)
    return Prose.of_runs(
        (piece.replace("_", " ") if at % 2 else piece, bool(at % 2))
        for at, piece in enumerate(pieces)
    )


def typeset(text: str, put_in: Mapping[str, Math] | None = None, in_line: bool = False) -> Math:
    """`put_in` stands for names. With `in_line`, as in a table cell, a quotient keeps its slash."""
    plain = plain_spelling(text)
    return _Typesetter(plain, put_in or {}, in_line).of(ast.parse(plain, mode="eval").body)


def _is_sum(node: ast.expr) -> bool:
    is_added = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
    return is_added or isinstance(node, ast.UnaryOp)


@dataclass(frozen=True)
class _Typesetter:
    source: str
    put_in: Mapping[str, Math]
    in_line: bool

    def of(self, node: ast.expr, bracketed: bool = False) -> Math:
        built = self._built(node)
        return Math("brackets", parts=(built,)) if bracketed else built

    def _built(self, node: ast.expr) -> Math:
        match node:
            case ast.Constant():
                return _number(ast.get_source_segment(self.source, node) or "")
            case ast.Name():
                return self.put_in.get(node.id) or name("π" if node.id == "pi" else node.id)
            case ast.UnaryOp():
                written = "−" if isinstance(node.op, ast.USub) else "+"
                return row(sign(written), self.of(node.operand, _is_sum(node.operand)))
            case ast.BinOp(op=ast.Div()) if self.in_line:
                is_product = isinstance(node.right, ast.BinOp) and not isinstance(
                    node.right.op, ast.Pow
                )
                below = self.of(node.right, is_product or _is_sum(node.right))
                return row(self.of(node.left, _is_sum(node.left)), sign("/"), below)
            case ast.BinOp(op=ast.Div()):
                return Math("fraction", parts=(self.of(node.left), self.of(node.right)))
            case ast.BinOp(op=ast.Pow()):
                base = self.of(node.left)
                is_plain = base.kind in ("name", "number", "subscript", "word")
                exponent = replace(self, in_line=True).of(node.right)
                return Math("power", parts=(self.of(node.left, not is_plain), exponent))
            case ast.BinOp(op=ast.Mult()):
                left, right = (self.of(side, _is_sum(side)) for side in (node.left, node.right))
                return row(left, sign("·"), right)
            case ast.BinOp():
                is_minus = isinstance(node.op, ast.Sub)
                right = self.of(node.right, _is_sum(node.right))
                return row(self.of(node.left), sign("−" if is_minus else "+"), right)
        assert isinstance(node, ast.Call) and isinstance(node.func, ast.Name), "nothing else loads"
        if node.func.id == "sqrt":
            return Math("root", parts=(self.of(node.args[0]),))
        arguments = [part for one in node.args for part in (sign(","), self.of(one))][1:]
        function = Math("word", node.func.id)
        if node.func.id == "log10":
            function = Math("subscript", parts=(Math("word", "log"), Math("number", "10")))
        return row(function, Math("brackets", parts=(row(*arguments),)))


def _number(text: str) -> Math:
    found = re.fullmatch(r"(.+)[eE]\+?(-?[0-9]+)", text)
    if not found:
        return Math("number", text)
    power = Math("power", parts=(Math("number", "10"), Math("number", found[2].replace("-", "−"))))
    return row(Math("number", found[1]), sign("×"), power)
