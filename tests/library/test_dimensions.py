"""pint proves each formula: with units on its symbols and constants, it gives the same number in its result's unit."""

import ast
import math
import random
from dataclasses import replace

import pint
import pytest

from reportgen.formula.expression import Undefined, expression, item_name
from reportgen.formula.formula import Formula
from reportgen.library.registry import catalogues

ENTRIES = {id: entry for catalogue in catalogues().values() for id, entry in catalogue.entries.items()}
FORMULAS = {id: entry for id, entry in ENTRIES.items() if isinstance(entry, Formula)}
UNITS = pint.UnitRegistry()
TERMS = 2
# A conversion such as 60 min/h equals one, but for what a catalogue folds into it: 2, 2π, or a million revolutions.
FOLDED_IN = (1, 2, 1 / (2 * math.pi), 1e6, 1e6 / 2)


def quantity(number, unit):
    # Formulas only compare and subtract temperatures, for which the offset does not matter.
    return UNITS.Quantity(number, "" if unit == "1" else unit.replace("°C", "K").replace("°", "degree"))


def plain(value):
    return value.m_as("") if isinstance(value, UNITS.Quantity) else value


FUNCTIONS = {
    "quantity": quantity,
    "pi": math.pi,
    "sqrt": lambda value: value**0.5,
    "radians": lambda angle: angle.m_as("radian"),
    "degrees": lambda angle: quantity(math.degrees(plain(angle)), "°"),
    **{
        name: lambda value, name=name: getattr(math, name)(plain(value))
        for name in ("exp", "log10", "sin", "cos", "tan", "atan")
    },
}


class WithUnits(ast.NodeTransformer):
    def __init__(self, constants):
        self.constants = constants

    def visit(self, node):
        if isinstance(node, ast.expr) and (unit := self.constants.get(ast.unparse(node))):
            return ast.parse(f"quantity({ast.unparse(node)}, {unit!r})", mode="eval").body
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            return ast.BinOp(self.visit(node.left), node.op, node.right)
        return self.generic_visit(node)


def with_units(formula, text, numbers, units):
    tree = WithUnits(formula.constants).visit(ast.parse(text, mode="eval"))
    quantities = {name: quantity(number, units[name]) for name, number in numbers.items()}
    return eval(ast.unparse(tree), dict(FUNCTIONS), quantities)


def samples(formula):
    """Numbers for which the formula is defined, and the unit of each."""
    units = {}
    for name, symbol in formula.symbols.items():
        names = [item_name(name, n) for n in range(1, TERMS + 1)] if name.endswith("_i") else [name]
        units |= dict.fromkeys(names, symbol.unit)
    dice, found = random.Random(formula.id), 0
    for _ in range(200):
        numbers = {name: 10 ** dice.uniform(-1, 1.5) for name in units}
        try:
            yield numbers, units, formula.right_side.evaluate(numbers, TERMS)
        except Undefined:
            continue
        if (found := found + 1) == 5:
            return
    pytest.fail(f"{formula.id} is nowhere defined")


def prove(formula):
    for literal, unit in formula.constants.items():
        constant = quantity(eval(literal), unit)
        if constant.dimensionless and "/" in unit:
            assert any(math.isclose(plain(constant), each, rel_tol=1e-3) for each in FOLDED_IN), literal
    for numbers, units, expected in samples(formula):
        result = quantity(1, "1") * with_units(formula, formula.right_side.written_out(TERMS), numbers, units)
        wanted = quantity(1, formula.symbols[formula.result].unit)
        assert plain(result / wanted) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("id", [id for id, formula in FORMULAS.items() if not formula.numerical])
def test_dimensions_and_unit_factors_agree(id):
    prove(FORMULAS[id])


@pytest.mark.parametrize("id", [id for id, formula in FORMULAS.items() if formula.when or formula.valid])
def test_conditions_compare_like_with_like(id):
    formula = FORMULAS[id]
    for condition in filter(None, (formula.when, formula.valid)):
        for comparison in (node for node in ast.walk(expression(condition).tree) if isinstance(node, ast.Compare)):
            # A bare bound is in the unit of what it bounds.
            sides = [ast.unparse(side) for side in (comparison.left, *comparison.comparators)]
            numbers, units, _ = next(samples(formula))
            values = [with_units(formula, side, numbers, units) for side in sides if expression(side).names]
            assert formula.numerical or all(
                plain(value / values[0]) == pytest.approx((value / values[0]).m) for value in values
            )


@pytest.mark.parametrize(
    "wrong",
    [
        {"declaration": "L_h = L_10 * 60 * n_m"},
        {"declaration": "L_h = L_10 / n_m"},
        {"declaration": "L_h = L_10 / (6 * n_m)", "constants": {"6": "min/h"}},
    ],
)
def test_the_proof_finds_a_wrong_formula(wrong):
    with pytest.raises((AssertionError, pint.DimensionalityError)):
        prove(replace(FORMULAS["generic.life_hours"], **wrong))
