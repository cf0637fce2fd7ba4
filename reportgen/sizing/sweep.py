"""Every combination of some ranges, each with the outcome of its calculation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Literal

from reportgen.calculation.variants import Variants, recalculate
from reportgen.record.model import Verdict
from reportgen.record.verdict import governing_check, verdict
from reportgen.sheet import Sheet
from reportgen.sheet.replay import Outcome
from reportgen.sizing.ranges import Range, refusal
from reportgen.spec.axis import Axis
from reportgen.spec.errors import Fault, SpecError
from reportgen.spec.problem import nearest
from reportgen.text import Text

_NO_OUTCOME = Outcome({}, {})


@dataclass(frozen=True, slots=True)
class Row:
    """An `invalid` variant would be refused as a spec, for its `fault`."""

    point: tuple[float, ...]
    verdict: Verdict | Literal["invalid"]
    governing_check: str | None
    outcome: Outcome
    fault: Fault | None = None

    @property
    def utilisation(self) -> float | None:
        return self.outcome.checks[self.governing_check].utilisation if self.governing_check else None


@dataclass
class Sweep:
    """`wanted` are the ids of values to report. The names, units and keys below grow as the rows are calculated."""

    axis: Axis
    ranges: Sequence[Range]
    wanted: Sequence[str] = ()
    check_names: dict[str, Text] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    used_keys: set[str] = field(default_factory=set)

    @property
    def spread(self) -> list[Range]:
        """The ranges with more than one number. The others only set a value."""
        return [each for each in self.ranges if len(each.numbers) > 1]

    def rows(self) -> Iterator[Row]:
        """The last range changes fastest. Raises the first variant's fault in the end if no variant is valid."""
        variants = Variants(self.axis, {each.key: each.unit for each in self.ranges}, self.wanted, self._calculate)
        refused: SpecError | None = None
        for point in product(*(each.numbers for each in self.ranges)):
            try:
                outcome = variants.outcome(point)
            except SpecError as error:
                refused = refused or error
                yield Row(point, "invalid", None, _NO_OUTCOME, error.faults[0])
            else:
                yield Row(point, verdict(outcome.checks.values()), governing_check(outcome.checks), outcome)
        if refused and not self.used_keys:
            raise refused
        for id in self.wanted:
            if id not in self.units:
                raise self._unknown(id)

    def _calculate(self, axis: Axis) -> Sheet:
        sheet = recalculate(axis)
        self.check_names |= {id: check.name for id, check in sheet.ledger.checks.items()}
        self.units |= {id: value.unit for id, value in sheet.ledger.values.items()}
        self.used_keys |= {key for key, entry in sheet.ledger.inputs.items() if entry.used}
        return sheet

    def _unknown(self, id: str) -> Exception:
        fix = Text(
            "Die IDs stehen unter values in „reportgen check --json“.",
            "The ids stand under values in 'reportgen check --json'.",
        )
        if close := nearest(id, self.units):
            fix = Text(f"Ist {close} gemeint? ", f"Did you mean {close}? ") + fix
        return refusal("--value", id, Text("Keine Variante hat diesen Wert.", "No variant has this value."), fix)
