"""Every combination of some ranges, each with the outcome of its calculation."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.calculation.axis.inheritance import is_inherited_demand
from reportgen.sizing.ranges import Range, refusal
from reportgen.sizing.survey import Survey
from reportgen.spec.axis import Axis, Given
from reportgen.spec.errors import SpecError
from reportgen.spec.heredity import HEREDITY
from reportgen.spec.problem import nearest
from reportgen.spec.sets.members import not_one_axis
from reportgen.text import Language, Text

_DIAMETER, _RATINGS = "screw.nominal_diameter", {"screw.dynamic_load_rating", "screw.static_load_rating"}


class Sweep:
    """`wanted` are the ids of values to report. `results` are whole once `run` has ended."""

    def __init__(self, axis: Axis, ranges: Sequence[Range], wanted: Sequence[str] = ()) -> None:
        if axis.set_of:
            raise not_one_axis(axis)
        # Each variant is one of this file, and so answers to its base.
        inherited = {each.key: axis.entries[each.key] for each in ranges if is_inherited_demand(axis, each.key)}
        later = {key: entry for key, entry in inherited.items() if key in axis.replaced}
        axis = replace(axis, replaced={**inherited, **axis.replaced}, interim=(*axis.interim, later))
        self.axis, self.ranges, self.wanted = axis, ranges, wanted
        typed = axis.entries.get(_DIAMETER)
        if isinstance(typed, Given) and any(each.key == _DIAMETER for each in ranges) and _RATINGS & {*self.held}:
            self.axis = replace(axis, rated_diameter=typed.value)
        self._survey = Survey(self.axis, ranges, wanted)
        self.results = self._survey.results

    @property
    def size(self) -> int:
        return math.prod(self.results.shape)

    @property
    def spread(self) -> list[Range]:
        """The ranges with more than one number. The others only set a value."""
        return [each for each in self.ranges if len(each.numbers) > 1]

    @property
    def held(self) -> list[str]:
        """The figures that were typed for one value of a varied key, and stay as they are."""
        varied = {each.key for each in self.ranges}
        typed = [key for key in self.axis.entries if key in HEREDITY and key not in (*varied, *self.axis.typed_for)]
        return [key for key in typed if any(tie.cause in varied for tie in HEREDITY[key].ties)]

    def run(self, option: str = "--value") -> Iterator[int]:
        """Gives each per cent as it is reached. Raises the first variant's fault if no variant is valid."""
        done = 0
        for count in self._survey.run():
            yield from range(100 * done // self.size, 100 * (done + count) // self.size)
            done += count
        results = self.results
        if not results.used_keys:
            raise SpecError([results.faults[results.fault.flat[0]]])
        for id in self.wanted:
            if id not in results.units:
                raise self._unknown(option, id)

    def headings(self) -> list[str]:
        def with_unit(name: str, unit: str) -> str:
            return name if unit == "1" else f"{name} [{unit}]"

        return [
            *(with_unit(each.key, each.unit) for each in self.ranges),
            *("verdict", "governing_check", "utilisation"),
            *self.results.checks,
            *(with_unit(id, self.results.units[id]) for id in self.wanted),
            "note",
        ]

    def notes(self, language: Language) -> list[str]:
        return [f"{fault.key}: {fault.cause[language]}" for fault in self.results.faults]

    def _unknown(self, option: str, id: str) -> Exception:
        fix = Text(
            "Die IDs stehen unter values in „reportgen check --json“.",
            "The ids stand under values in 'reportgen check --json'.",
        )
        if close := nearest(id, self.results.units):
            fix = Text(f"Ist {close} gemeint? ", f"Did you mean {close}? ") + fix
        return refusal(option, id, Text("Keine Variante hat diesen Wert.", "No variant has this value."), fix)
