"""A finished calculation, run again with other numbers for some of its inputs.

Only the steps that depend on those inputs are evaluated, each by its own declaration. The replay holds only while every
decision and table look-up comes out as it did; otherwise it gives no answer, and the chapters must run anew.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import isfinite
from operator import itemgetter
from typing import Any

from reportgen.formula.expression import SMALL, Expression, expression
from reportgen.formula.formula import solve
from reportgen.record.verdict import Finding
from reportgen.sheet.graph import (
    Application,
    Branch,
    Comparison,
    Decision,
    Reading,
    Selection,
    downstream,
    judge,
    sources,
    upstream,
)
from reportgen.sheet.inputs import input_id
from reportgen.sheet.sheet import Sheet
from reportgen.sheet.weighing import OPEN, undecided
from reportgen.sheet.words import Carried, Weighing
from reportgen.spec.axis import Axis, Given

Numbers = dict[str, float]
Step = Application | Decision | Branch | Selection
# Updates the numbers, and says whether the calculation is still on its path.
_Instruction = Callable[[Numbers], bool]


@dataclass(frozen=True, slots=True)
class Outcome:
    """The checks of one variant, and those of the values asked for that it has."""

    checks: Mapping[str, Finding]
    values: Mapping[str, float]


@dataclass(frozen=True, slots=True)
class OtherEnd:
    """Its replay takes the keys at the positions `free`, and then the entries that are `carried` over."""

    kind: Weighing
    free: list[int]
    carried: list[Carried]
    replay: "Replay"


class Replay:
    """`pinned` are the positions in `keys` whose numbers went into code outside a formula, and so cannot change."""

    def __init__(self, sheet: Sheet, keys: Sequence[str], wanted: Sequence[str] = ()) -> None:
        self.ids = [input_id(key) for key in keys]
        self.checks, self.doubted = sheet.own_findings, sheet.doubted
        self._due = sheet.due
        self.wanted = {id: sheet[id].id for id in wanted if id in sheet and sheet[id].known}
        self.numbers = dict(sheet.numbers)
        self.steps: list[Step] = []
        self.comparisons: list[Comparison] = []
        self.ends: list[OtherEnd] = []
        read = {node.id for node in sheet.nodes if isinstance(node, Reading)}
        # An end that was refused has left no steps, and other numbers may allow it.
        read.update(self.ids if sheet.has_refused_ends else ())
        varying = downstream(sheet.nodes, self.ids) if sheet.tried else set()
        for end, other in sheet.tried:
            free = [index for index, key in enumerate(keys) if key not in end.entries]
            carried = {
                key: it for key, it in end.entries.items() if isinstance(it, Carried) and varying & set(it.sources)
            }
            replay = Replay(other, [*(keys[index] for index in free), *carried])
            self.ends.append(OtherEnd(end.weighing, free, [*carried.values()], replay))
            origins = [*((self.ids[index],) for index in free), *(it.sources for it in carried.values())]
            read.update(id for index in replay.pinned for id in origins[index])
        read = upstream(sheet.nodes, read)
        self.pinned: tuple[int, ...] = tuple(
            index for index, id in enumerate(self.ids) if id in read and id in sheet.numbers
        )
        self.fixed = [(index, sheet.numbers[self.ids[index]]) for index in self.pinned]
        moving = {id for index, id in enumerate(self.ids) if index not in self.pinned}
        for node in (*_sides_of_the_base(sheet.axis), *sheet.nodes):
            if isinstance(node, Reading) or moving.isdisjoint(sources(node)):
                continue
            if isinstance(node, Comparison):
                self.comparisons.append(node)
                continue
            self.steps.append(node)
            if isinstance(node, Application):
                moving.add(node.id)

    @cached_property
    def _program(self) -> list[_Instruction]:
        return [_instruction(node) for node in self.steps]

    def run(self, point: Sequence[float]) -> Outcome | None:
        """The outcome for one number for each key, or None where the calculation would take another path."""
        if any(point[index] != number for index, number in self.fixed):
            return None
        # Every moving number is written before it is read, so nothing is left over from the run before.
        numbers = self.numbers
        numbers.update(zip(self.ids, point, strict=True))
        try:
            for instruction in self._program:
                if not instruction(numbers):
                    return None
            points = [
                [*(point[index] for index in end.free), *(it.of(numbers) for it in end.carried)] for end in self.ends
            ]
        except (ArithmeticError, ValueError, TypeError):
            return None
        checks = dict(self.checks)
        for each in self.comparisons:
            passed, utilisation = judge(numbers[each.actual], each.relation, numbers[each.limit], each.ratio)
            finding = Finding("pass" if passed else "fail", utilisation, each.check in self._due)
            checks[each.check] = OPEN if passed and each.check in self.doubted else finding
        opened: list[str] = []
        for end, there in zip(self.ends, points, strict=True):
            if (other := end.replay.run(there)) is None:
                return None
            opened += undecided(checks, other.checks, end.kind)
        checks.update(dict.fromkeys(opened, OPEN))
        return Outcome(checks, {name: numbers[id] for name, id in self.wanted.items()})


def _sides_of_the_base(axis: Axis) -> Iterator[Decision]:
    """A number below or above the base's decides, before the sheet begins, which of its keys are another part's."""
    for key, old in {(key, old) for then in axis.typed_for.values() for key, old in then.items()}:
        new = axis.entries.get(key)
        if isinstance(old, Given) and isinstance(new, Given):
            yield Decision(f"x < {old.value!r}", {"x": input_id(key)}, new.value < old.value)
            yield Decision(f"x > {old.value!r}", {"x": input_id(key)}, new.value > old.value)


def stays(node: Branch | Selection, *numbers: float) -> bool:
    """Whether code or a table answers as it did, for these numbers of the node's sources."""
    if isinstance(node, Selection):
        find, items = node.table.find_row if node.direction == "row" else node.table.find_column, iter(numbers)
        return find(*(next(items) if is_value else text for is_value, text in node.keys)) == node.found
    try:
        return bool(node.function(*numbers) == node.outcome)
    except (ArithmeticError, ValueError):
        return False


_compiled = lru_cache(maxsize=1024)(Expression.function)


def _bound(formula: Expression, inputs: Mapping[str, str], terms: int | None = None) -> Callable[[Numbers], Any]:
    function, fetch = _compiled(formula, tuple(inputs), terms), itemgetter(*inputs.values())
    if len(inputs) == 1:
        return lambda numbers: function(fetch(numbers))
    return lambda numbers: function(*fetch(numbers))


def _application(node: Application) -> _Instruction:
    id = node.id
    cases = [
        (
            _bound(expression(formula.when), node.inputs) if formula.when else None,
            _bound(formula.right_side, node.inputs, node.terms),
        )
        for formula in node.rule.cases
    ]

    def step(numbers: Numbers) -> bool:
        for applies, result in cases:
            if applies is None or applies(numbers):
                number = float(result(numbers))
                if 0 < abs(number) < SMALL:
                    number = solve(node.rule, {name: numbers[it] for name, it in node.inputs.items()}, node.terms)[1]
                numbers[id] = number
                return isfinite(number)
        return False

    return step


def _instruction(node: Step) -> _Instruction:
    if isinstance(node, Application):
        return _application(node)
    if isinstance(node, Decision):
        holds = _bound(expression(node.condition), node.inputs)
        return lambda numbers: bool(holds(numbers)) == node.outcome
    ids = list(sources(node))
    return lambda numbers: stays(node, *(numbers[id] for id in ids))
