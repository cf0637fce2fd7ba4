"""A replay for a block of variants at once. Each key's numbers lie along an axis of their own, and broadcast."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.formula.exact import Array, evaluate_exactly, rounded_exactly, solve_exactly
from reportgen.formula.expression import expression
from reportgen.record.verdict import Finding
from reportgen.sheet.graph import Application, Branch, Comparison, Decision, Selection, sources
from reportgen.sheet.replay import Replay, Step, stays
from reportgen.sheet.splitting import outcomes
from reportgen.sheet.weighing import OPEN, undecided
from reportgen.sheet.words import Weighing

Mask = NDArray[np.bool_]
States = NDArray[np.int8]
# A check's state is its position here. None stands for a check that the variant does not have.
STATES = (None, Finding("pass", None, True), Finding("fail", None, True), OPEN, Finding("not_evaluated", None, False))
ABSENT, PASS, FAIL, OPENED, NOT_DUE = range(len(STATES))
_MOST_BYTES = 200_000_000


def as_states(checks: Mapping[str, Finding]) -> dict[str, tuple[Any, Any]]:
    return {
        id: (
            {"pass": PASS, "fail": FAIL}.get(each.status, OPENED if each.due else NOT_DUE),
            np.nan if each.utilisation is None else each.utilisation,
        )
        for id, each in checks.items()
    }


@dataclass(frozen=True, slots=True)
class Outcomes:
    """For each check its state and its utilisation, which is NaN if it has none. They hold where `is_on_path`."""

    is_on_path: Mask
    checks: dict[str, tuple[Any, Any]]
    values: dict[str, Any]


class ArrayReplay:
    """Paths and ends have most of their steps in common, so each result is kept for the block."""

    def __init__(self) -> None:
        self._known: dict[Hashable, tuple[Any, Sequence[Any]]] = {}
        self._bytes = 0

    def run(self, replay: Replay, point: Sequence[Any], is_wanted: Mask) -> Outcomes | None:
        """None if no variant that `is_wanted` takes this path."""
        is_on = is_wanted
        for index, number in replay.fixed:
            is_on = is_on & (point[index] == number)
        if not is_on.any():
            return None
        numbers: dict[str, Any] = {**replay.numbers, **dict(zip(replay.ids, point, strict=True))}
        numbers.update((replay.ids[index], number) for index, number in replay.fixed)
        for node in replay.steps:
            if (stay := self._step(node, numbers)) is not None and not (is_on := is_on & stay).any():
                return None
        checks = as_states(replay.checks)
        for each in replay.comparisons:
            sides, is_doubted = [numbers[each.actual], numbers[each.limit]], each.check in replay.doubted
            checks[each.check] = self._once(
                (each.relation, each.ratio, is_doubted), partial(_judged, each, is_doubted), sides
            )
        own = dict(checks)
        for end in replay.ends:
            carried = [self._evaluated(it.expression, dict(it.inputs), numbers) for it in end.carried]
            if (other := self.run(end.replay, [*(point[index] for index in end.free), *carried], is_on)) is None:
                return None
            is_on = other.is_on_path
            for id, (there, _) in other.checks.items():
                here = own.get(id, (ABSENT,))[0]
                if here is not there and (opens := _opening(id, end.kind)[here, there]).any():
                    state, utilisation = checks.get(id, (ABSENT, np.nan))
                    checks[id] = np.where(opens, OPENED, state), np.where(opens, np.nan, utilisation)
        return Outcomes(is_on, checks, {name: numbers[id] for name, id in replay.wanted.items()})

    def _step(self, node: Step, numbers: dict[str, Any]) -> Mask | None:
        """Where the variants stay on the path; None if all do."""
        arguments = [numbers[id] for id in sources(node)]
        stay: Mask | None
        match node:
            case Application():
                work = partial(_applied, node)
                numbers[node.id], stay = self._once((node.rule, *node.inputs), work, arguments)
            case Decision():
                stay = _unless_all(self._evaluated(node.condition, dict(node.inputs), numbers) == node.outcome)
            case Branch():
                stay = self._once((_identity(node.function), repr(node.outcome)), partial(_split, node), arguments)
            case Selection():
                stay = self._once((node.table, node.direction, node.keys, node.found), partial(_split, node), arguments)
        return stay

    def _evaluated(self, text: str, inputs: dict[str, str], numbers: dict[str, Any]) -> Any:
        def work(*arguments: Any) -> Array:
            return evaluate_exactly(expression(text), dict(zip(inputs, arguments, strict=True)))

        return self._once((text, *inputs), work, [numbers[id] for id in inputs.values()])

    def _once(self, what: Hashable, work: Callable[..., Any], arguments: Sequence[Any]) -> Any:
        key = (what, *((id(each),) if isinstance(each, np.ndarray) else each for each in arguments))
        if (known := self._known.get(key)) is None:
            if self._bytes > _MOST_BYTES:
                self._known, self._bytes = {}, 0
            # The arguments are kept, so that no other array can take their identity.
            known = self._known[key] = work(*arguments), arguments
            parts = known[0] if isinstance(known[0], tuple) else known[:1]
            self._bytes += 500 + sum(getattr(part, "nbytes", 0) for part in parts)
        return known[0]


def _identity(function: Callable[..., object]) -> Hashable:
    """Each calculation makes its lambdas anew."""
    is_bare = getattr(function, "__closure__", True) is None and not hasattr(function, "__self__")
    return function.__code__ if is_bare and not (function.__defaults__ or function.__kwdefaults__) else function


def _unless_all(mask: Mask) -> Mask | None:
    return None if mask.all() else mask


def _applied(node: Application, *arguments: Any) -> tuple[Array, Mask | None]:
    result = solve_exactly(node.rule, dict(zip(node.inputs, arguments, strict=True)), node.terms)
    return result, _unless_all(~np.isnan(result))


def _split(node: Branch | Selection, *arguments: Any) -> Mask | None:
    arrays = np.broadcast_arrays(*arguments)
    stay = np.zeros(arrays[0].size, dtype=bool)
    if (defined := np.flatnonzero(~reduce(np.logical_or, map(np.isnan, arrays)))).size:
        for outcome, rows in outcomes(partial(stays, node), [array.ravel()[defined] for array in arrays]):
            stay[defined[rows]] = outcome
    return _unless_all(stay.reshape(arrays[0].shape))


def _judged(node: Comparison, is_doubted: bool, actual: Any, limit: Any) -> tuple[States, Array]:
    """`graph.judge`, item by item."""
    demand, capacity = map(np.asarray, (actual, limit) if node.relation == "<=" else (limit, actual))
    with np.errstate(all="ignore"):
        has_ratio = node.ratio & (capacity > 0) & (demand >= 0) & (demand < capacity * 1e300)
        utilisation = rounded_exactly(np.where(has_ratio, demand / capacity, np.nan))
    passed = utilisation <= 1
    if not has_ratio.all():
        passed = np.where(has_ratio, passed, rounded_exactly(demand) <= rounded_exactly(capacity))
    states = np.where(passed, OPENED if is_doubted else PASS, FAIL).astype(np.int8)
    return states, np.where(passed, np.nan, utilisation) if is_doubted else utilisation


@cache
def _opening(id: str, kind: Weighing) -> Mask:
    """`undecided` as a table, by the check's state here and at the other end."""

    def found(finding: Finding | None) -> dict[str, Finding]:
        return {id: finding} if finding else {}

    return np.array([[bool(undecided(found(here), found(there), kind)) for there in STATES] for here in STATES])
