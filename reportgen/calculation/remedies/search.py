"""The search for remedies: bisection on replays of the calculation, then a full run to confirm each find."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import chain, islice

from reportgen.calculation.axis.inheritance import is_inherited_demand
from reportgen.calculation.remedies.levers import DEFAULTS, ONE_WAY, is_lever, lever_name, levers
from reportgen.calculation.variants import Variants, recalculate
from reportgen.formula.numbers import printed_value
from reportgen.record.model import OWN, Check, Remedy, Status
from reportgen.record.verdict import Finding
from reportgen.sheet import Sheet
from reportgen.sheet.graph import upstream
from reportgen.sheet.inputs import input_id
from reportgen.spec.axis import Axis, Given, Setting
from reportgen.spec.errors import SpecError
from reportgen.spec.keys import describe
from reportgen.spec.sections.common import is_same_system

_MOST_REMEDIES = 4
# A change by more than the last factor is another design, not a remedy.
_FACTORS = (1.02, 1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10, 20)
# The search is bounded by work and not by time, so that a record is the same on every machine.
_MOST_STEPS, _FEWEST_RUNS, _ROWS_A_STEP, _STEPS_A_REQUIREMENT = 60_000, 4, 100, 4
_CHARACTERS_A_STEP = 4


class _Exhausted(Exception):
    """The search has had its share of full calculations."""


class _Trials:
    """The numbers tried for one key, which all failed checks share."""

    def __init__(self, variants: Variants, troubled: set[str]) -> None:
        self.variants, self._troubled = variants, troubled
        self._known: dict[float, tuple[set[str], bool]] = {}

    def at(self, number: float) -> tuple[set[str], bool]:
        """The checks that do not pass, and whether one is in trouble that was not."""
        if number not in self._known:
            found: Mapping[str, Finding] = {}
            with suppress(SpecError):
                found = self.variants.outcome([number]).checks
            short = {id for id, finding in found.items() if finding.status != "pass"}
            self._known[number] = short, not _troubled(found) <= self._troubled
        return self._known[number]


class Search:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._axis = sheet, sheet.axis_as_written
        # A default that the designer may change is a lever as well.
        self._defaults = {
            value.key: id
            for id, value in sheet.ledger.values.items()
            if value.key in DEFAULTS and value.origin != "input" and not value.same_as
        }
        self._entries = {
            **sheet.axis.entries,
            **{key: Given(sheet.numbers[id], sheet[id].unit, "") for key, id in self._defaults.items() if key},
        }
        rows = sum(len(next(iter(table.columns.values()))) for table in self._axis.tables.values())
        # A customer's bound is one node, but as much work as several.
        steps = len(sheet.nodes) + rows // _ROWS_A_STEP + _STEPS_A_REQUIREMENT * len(sheet.ledger.requirements)
        # So is a user's formula, by its length.
        formulas, values = sheet.ledger.formulas, sheet.ledger.values.values()
        own = (formulas[it.formula].declaration for it in values if it.formula and it.formula.startswith(f"{OWN}."))
        steps += sum(map(len, own)) // _CHARACTERS_A_STEP
        self._runs_left = max(_FEWEST_RUNS, _MOST_STEPS // (1 + steps))
        self._levers = [key for key in self._entries if is_lever(key) and not is_inherited_demand(self._axis, key)]
        self._choices = {key for key in self._levers if isinstance(self._entries[key], Setting)}
        self._trials: dict[str, _Trials | None] = {}
        self._confirmed: dict[str, dict[float | str, set[str]]] = defaultdict(dict)

    def remedies(self, check: str) -> list[Remedy]:
        bearing = self._bearing(check)
        entries = {key: self._entries[key] for key in self._levers if key in bearing or key in self._choices}
        groups = levers(entries, self._sheet.ledger.checks[check].chapter, bearing)
        found = (next(filter(None, (self._remedy(check, key) for key in keys)), None) for keys in groups)
        return list(islice(filter(None, found), _MOST_REMEDIES))

    def _bearing(self, id: str) -> set[str]:
        """The spec keys that a check rests on."""
        ledger = self._sheet.ledger
        ids = upstream(self._sheet.nodes, filter(None, (ledger.checks[id].actual, ledger.checks[id].limit)))
        return {key for key in self._levers if self._defaults.get(key, input_id(key)) in ids}

    def _remedy(self, check: str, key: str) -> Remedy | None:
        entry = self._entries[key]
        with suppress(_Exhausted):
            return self._bound(check, key, entry) if isinstance(entry, Given) else self._choice(check, key, entry)
        if isinstance(entry, Setting):
            return None
        # What was found for a worse failure may well mend this one too.
        numbers = [float(number) for number, mended in self._confirmed[key].items() if check in mended]
        return _remedy_at(key, entry, min(numbers, key=lambda number: abs(number - entry.value))) if numbers else None

    def _choice(self, check: str, key: str, entry: Setting) -> Remedy | None:
        labels = describe(key).choices
        order = [each for each in labels if key != "screw.accuracy_class" or is_same_system(each, entry.value)]
        for choice in sorted(order, key=lambda other: abs(order.index(other) - order.index(entry.value)))[1:]:
            if check in self._mended_by(key, Setting(choice, labels[choice])):
                return Remedy(key=key, name=lever_name(key), relation="=", choice=labels[choice])
        return None

    def _bound(self, check: str, key: str, entry: Given) -> Remedy | None:
        if self._runs_left == 0:
            raise _Exhausted
        if key not in self._trials:
            self._trials[key] = self._begin_trials(key, entry)
        if (trials := self._trials[key]) is None:
            return None

        def fails(number: float, *, or_another: bool = False) -> bool:
            short, spoils = trials.at(number)
            return check in short or (or_another and spoils)

        # The failure may hide a stricter check of the same kind, which must then be met too.
        for number in chain(_edges(key, entry, fails), _edges(key, entry, partial(fails, or_another=True))):
            if check in self._mended_by(key, trials.variants.axis_at([number]).entries[key]):
                return _remedy_at(key, entry, number)
        return None

    def _begin_trials(self, key: str, entry: Given) -> _Trials | None:
        variants = Variants(self._axis, {key: entry.unit}, run=self._run)
        sheet = self._run(variants.axis_at([entry.value])) if key in self._defaults else self._sheet
        replay = variants.learn(sheet, [entry.value])
        if (replay is None or replay.pinned) and self._axis.tables:
            return None  # Each trial would go through every sample again.
        return _Trials(variants, _troubled(self._sheet.ledger.checks))

    def _mended_by(self, key: str, entry: Given | Setting) -> set[str]:
        """The checks that pass in a full run with this entry; none if it spoils another check."""
        if entry.value not in self._confirmed[key]:
            mended: set[str] = set()
            with suppress(SpecError):
                old, new = self._sheet, self._run(self._axis.changed({key: entry}))
                is_no_worse = _troubled(new.ledger.checks) <= _troubled(old.ledger.checks)
                # To lower a limit that is exceeded already is no remedy for anything.
                is_no_worse &= key not in DEFAULTS or "pressure" not in _with("fail", new)
                if is_no_worse and _with("fail", new) <= _with("fail", old):
                    mended = _with("pass", new)
            self._confirmed[key][entry.value] = mended
        return self._confirmed[key][entry.value]

    def _run(self, axis: Axis) -> Sheet:
        if self._runs_left == 0:
            raise _Exhausted
        self._runs_left -= 1
        return recalculate(axis)


def _remedy_at(key: str, entry: Given, number: float) -> Remedy:
    name = lever_name(key, entry.unit)
    return Remedy(key=key, name=name, relation="<=" if number < entry.value else ">=", value=number, unit=entry.unit)


def _with(status: Status, sheet: Sheet) -> set[str]:
    return {id for id, check in sheet.ledger.checks.items() if check.status == status}


def _troubled(checks: Mapping[str, Check | Finding]) -> set[str]:
    """The checks that keep the axis from passing."""
    return {id for id, check in checks.items() if check.status == "fail" or (check.due and check.status != "pass")}


def _edges(key: str, entry: Given, fails: Callable[[float], bool]) -> Iterator[float]:
    """On either side of the entry, the nearer first, the first number at which `fails` stops holding.

    Only numbers with the digits that a report prints are tried, so the one that is printed is the one that was tested.
    """
    declared = describe(key)
    bounds, plausible = declared.bounds[entry.unit], declared.plausible[entry.unit]
    last_failing = dict.fromkeys(ONE_WAY.get(key, (-1, 1)), entry.value)
    for factor in _FACTORS:
        for side, failing in list(last_failing.items()):
            size = min(max(abs(entry.value) * factor**side, plausible.low), plausible.high)
            number = _printed(size if entry.value > 0 else -size)
            if number not in bounds or (abs(number) - abs(failing)) * side <= 0:
                continue
            if fails(number):
                last_failing[side] = number
                continue
            del last_failing[side]
            while min(failing, number) < (middle := _printed((failing + number) / 2)) < max(failing, number):
                failing, number = (middle, number) if fails(middle) else (failing, middle)
            yield number


def _printed(number: float) -> float:
    return float(printed_value(number))
