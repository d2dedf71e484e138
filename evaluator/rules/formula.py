"""Formula text to SymPy, through an allow-listed syntax tree. Nothing is ever executed.

Expressions are left unevaluated, so they keep the form the regulator prints.
"""

import ast
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import sympy

from ..errors import RfverdictError, quoted, suggestion

LONGEST_FORMULA_CHARS = 400
MOST_FORMULA_NODES = 200
DEEPEST_FORMULA = 30
LARGEST_EXPONENT = 100
LARGEST_NUMBER = 1e30
KEPT_FORMULAS = 8192  # a rule set that is built again with one slip shares all its other formulas

Round = sympy.Function("round")
OnAir = sympy.Function("on_air")

# Each function, with the fewest and most arguments it takes.
_FUNCTIONS: dict[str, tuple[Callable[..., Any], int, int]] = {
    "sqrt": (lambda x: sympy.Pow(x, sympy.S.Half, evaluate=False), 1, 1),
    "log10": (lambda x: sympy.log(x, 10, evaluate=False), 1, 1),
    "ln": (lambda x: sympy.log(x, evaluate=False), 1, 1),
    "min": (lambda *terms: sympy.Min(*terms, evaluate=False), 2, 10),
    "max": (lambda *terms: sympy.Max(*terms, evaluate=False), 2, 10),
    "round": (lambda x, places=sympy.S.Zero: Round(x, places), 1, 2),
    "on_air": (OnAir, 1, 1),
}
RESERVED_NAMES = frozenset({*_FUNCTIONS, "given", "stated", "pi"})

_PLAIN_SIGNS = str.maketrans(
    {"·": "*", "⋅": "*", "×": "*", "^": "**", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "π": " pi"}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def plain_spelling(text: str) -> str:
    """The formula in Python's signs, with its numbers as they were written."""
    plain = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: f"^({run[0].translate(_SUPERSCRIPTS)})", text)
    plain = re.sub(r"√\s*([\w.]+)", r"√(\1)", plain).replace("√", "sqrt")
    return " ".join(plain.translate(_PLAIN_SIGNS).split())


@lru_cache(maxsize=KEPT_FORMULAS)
def parse_tree(text: str) -> ast.expr:
    if len(text) > LONGEST_FORMULA_CHARS:
        raise RfverdictError(
            f"the formula is longer than {LONGEST_FORMULA_CHARS} characters; name its parts"
        )
    plain = plain_spelling(text)
    try:
        # Python would read a comment, 0x10, 1_000 and 2j; a regulator writes none of them.
        if re.search(r"[#\\'\"]|(?<![\w.])[0-9.]+(?![eE][-+]?[0-9])[^\W0-9]", plain):
            raise SyntaxError
        tree = ast.parse(plain, mode="eval").body
    except (SyntaxError, ValueError, MemoryError, RecursionError):
        raise RfverdictError(
            f"cannot read the formula {quoted(text)}; check its brackets, write each product "
            "with · or *, use a decimal point, and leave units out"
        ) from None
    node_count = sum(isinstance(node, ast.expr) for node in ast.walk(tree))
    if node_count > MOST_FORMULA_NODES or _depth(tree) > DEEPEST_FORMULA:
        raise RfverdictError(
            f"the formula has more than {MOST_FORMULA_NODES} terms or {DEEPEST_FORMULA} levels; "
            "name its parts"
        )
    return tree


@lru_cache(maxsize=KEPT_FORMULAS)
def unparsed(node: ast.expr) -> str:
    return ast.unparse(node).replace(" ** ", "^").replace(" * ", "·").replace(" / ", "/")


def _depth(node: ast.AST) -> int:
    return 1 + max(map(_depth, ast.iter_child_nodes(node)), default=0)


def to_sympy(node: ast.expr, symbol_for: Callable[[str], Any]) -> Any:
    """Build the expression. `symbol_for` gives the symbol of a declared name, or raises."""

    def build(child: ast.expr) -> Any:
        return to_sympy(child, symbol_for)

    match node:
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            if not abs(number) <= LARGEST_NUMBER:
                raise RfverdictError(f"a number is above {LARGEST_NUMBER:g}; check its exponent")
            return sympy.Integer(number) if isinstance(number, int) else sympy.Float(number)
        case ast.Name(id=name):
            return sympy.pi if name == "pi" else symbol_for(name)
        case ast.UnaryOp(op=ast.UAdd()):
            return build(node.operand)
        case ast.UnaryOp(op=ast.USub()):
            return _negated(build(node.operand))
        case ast.BinOp(op=ast.Add()):
            return sympy.Add(build(node.left), build(node.right), evaluate=False)
        case ast.BinOp(op=ast.Sub()):
            return sympy.Add(build(node.left), _negated(build(node.right)), evaluate=False)
        case ast.BinOp(op=ast.Mult()):
            return sympy.Mul(build(node.left), build(node.right), evaluate=False)
        case ast.BinOp(op=ast.Div()):
            reciprocal = sympy.Pow(build(node.right), sympy.S.NegativeOne, evaluate=False)
            return sympy.Mul(build(node.left), reciprocal, evaluate=False)
        case ast.BinOp(op=ast.Pow()):
            return _power(build(node.left), build(node.right))
        case ast.Call(func=ast.Name(id=name), keywords=[]):
            return _call(name, [build(argument) for argument in node.args])
    raise RfverdictError(
        f"{quoted(ast.unparse(node))} is not arithmetic; use numbers with a decimal point, "
        f"declared names, + - · / ^ and {', '.join(_FUNCTIONS)}"
    )


def _negated(expression: Any) -> Any:
    if expression.is_Number:
        return -expression
    return sympy.Mul(sympy.S.NegativeOne, expression, evaluate=False)


def _power(base: Any, exponent: Any) -> Any:
    too_large = any(
        abs(float(number)) > LARGEST_EXPONENT for number in exponent.atoms(sympy.Number)
    )
    is_tower = exponent.is_Pow and exponent.exp is not sympy.S.Half
    if is_tower or (too_large and not exponent.free_symbols):
        raise RfverdictError(
            f"an exponent is above {LARGEST_EXPONENT} or is itself a power; check the formula"
        )
    return sympy.Pow(base, exponent, evaluate=False)


def _call(name: str, arguments: list[Any]) -> Any:
    if name not in _FUNCTIONS:
        raise RfverdictError(f"unknown function {quoted(name)}; {suggestion(name, _FUNCTIONS)}")
    function, fewest, most = _FUNCTIONS[name]
    if not fewest <= len(arguments) <= most:
        count = str(fewest) if fewest == most else f"{fewest} to {most}"
        raise RfverdictError(f"{name}() takes {count} argument(s), not {len(arguments)}")
    if (
        name == "round"
        and arguments[1:]
        and not (arguments[1].is_Integer and abs(arguments[1]) < 16)
    ):
        raise RfverdictError("round() takes a small whole number of decimal places")
    return function(*arguments)


def with_names_replaced(text: str, replacements: Mapping[str, str]) -> str:
    """The author's text, with other text in place of some names."""
    if not replacements:
        return text
    names = "|".join(map(re.escape, sorted(replacements, key=len, reverse=True)))
    pattern = rf"(?<![\w.])(?:{names})(?![^\W⁰¹²³⁴⁵⁶⁷⁸⁹])"
    return re.sub(pattern, lambda found: replacements[found[0]], text)


def product_factors(node: ast.expr) -> tuple[list[ast.expr], list[ast.expr]]:
    """What is above and below the line, once nested products and quotients are one fraction."""
    if not (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)):
        return [node], []
    (above, below), (right_above, right_below) = map(product_factors, (node.left, node.right))
    if isinstance(node.op, ast.Div):
        right_above, right_below = right_below, right_above
    return above + right_above, below + right_below
