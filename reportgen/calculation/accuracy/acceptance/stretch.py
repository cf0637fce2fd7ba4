"""Where the useful travel lies in a data file, and whether the file covers it."""

import math
from dataclasses import dataclass

from reportgen.calculation.accuracy.acceptance.curves import Array, Curve
from reportgen.library.generic import conditions
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.sheet.words import Part
from reportgen.spec.axis import Given
from reportgen.spec.sections.acceptance import CURVE_CHECKS
from reportgen.text import Text

FEWEST_POINTS = 6
# Of the useful travel, at each end.
_SHORTFALL = 0.005
# Each place where the useful travel may lie costs a calculation. These reach over a file three times as long.
_MOST_SHIFTS = 4

_NOT_COVERED = Text(
    "Die Messung reicht von {first} bis {last} und deckt den Nutzweg von {start} bis {end} nicht ab.",
    "The measurement runs from {first} to {last} and does not cover the useful travel from {start} to {end}.",
)
_LEFT_OUT = Text(
    "{file} reicht von {first} bis {last}; ausgewertet ist nur der Nutzweg von {start} bis {end}. Liegt er anders, "
    "seinen Beginn als `acceptance.travel_start` angeben.",
    "{file} runs from {first} to {last}; only the useful travel from {start} to {end} is evaluated. If it lies "
    "elsewhere, give its start as `acceptance.travel_start`.",
)
_TOO_LONG = Text(
    "Die Messung in {file} ist länger als `{key}` und kann von einem anderen Teil stammen.",
    "The measurement in {file} is longer than `{key}`, and may be of another part.",
)
_START = "acceptance.travel_start"
_OTHER_START = Text(
    "Wo der Nutzweg beginnt, ist nicht angegeben; zur Probe ist er auch ab {start} ausgewertet.",
    "The start of the useful travel is not given, so it is tried from {start} too.",
)
_UNPLACED = Text(
    "{file} ist mehr als dreimal so lang wie der Nutzweg, und wo er beginnt, ist nicht angegeben.",
    "{file} is more than three times as long as the useful travel, whose start is not given.",
)
_OUTSIDE = Text(
    "{file} reicht von {first} bis {last}. Was außerhalb des Nutzwegs von {start} bis {end} liegt, ist nicht bewertet.",
    "{file} runs from {first} to {last}. What lies outside the useful travel from {start} to {end} is not judged.",
)
_TOO_COARSE = Text(
    "Die Messung ist hierfür zu grob: Nötig sind {points} gleichmäßig verteilte Punkte je {window}, in jeder "
    "gemessenen Richtung; der größte Schritt beträgt {step}. Ohne feinere Messung ist ein Verzicht nötig "
    "(`acceptance.waived`).",
    "The measurement is too coarse for this: it needs {points} well-spread points in every {window}, in each direction "
    "measured; the widest step is {step}. Without a finer one it takes a waiver (`acceptance.waived`).",
)


def millimetres(length: float) -> Text:
    number = f"{round(length, 3) + 0.0:.10g}\N{NO-BREAK SPACE}mm".replace("-", "−")
    return Text(number.replace(".", ","), number)


@dataclass(frozen=True)
class Stretch:
    """The part of a file to evaluate, or with a `gap` the whole file, which can then only be drawn."""

    start: float
    end: float
    gap: Gap | None = None
    # Points so close beyond an end count too.
    margin: float = 0
    # The useful travel of a file that does not cover it.
    wanted: tuple[float, float] | None = None

    def of(self, x: Array, y: Array) -> Curve:
        return Curve.within(x, y, self.start, self.end, self.margin)


def useful_stretch(sheet: Sheet, key: str, positions: Array, useful_travel: Term) -> Stretch:
    first, last = float(positions.min()), float(positions.max())
    _hold_to_the_screw(sheet, key, last - first)
    if useful_travel.gap:
        return Stretch(first, last, useful_travel.gap)
    length, given = sheet.number(useful_travel), sheet.input(_START)
    slack = _SHORTFALL * length
    usual_start = 0.0 if first <= slack and last >= length - slack else first
    start = sheet.number(given) if given.known else usual_start
    end = start + length
    ends = {"first": first, "last": last, "start": start, "end": end}
    parts: dict[str, Part] = {name: millimetres(position) for name, position in ends.items()}
    if first > start + slack or last < end - slack:
        return Stretch(first, last, sheet.gap("not_covered", _NOT_COVERED, key, **parts), wanted=(start, end))
    if first >= start - slack and last <= end + slack:
        return Stretch(start, end, margin=0 if given.known else slack)
    parts["file"] = file = sheet.axis.tables[key].file
    if given.known:
        sheet.remark(f"outside.{key}", _OUTSIDE, **parts)
    else:
        sheet.advise(Statement(f"left_out.{key}", _LEFT_OUT), **parts)
        shifts = math.ceil(2 * (last - first - length) / length - 1e-9)
        if shifts > _MOST_SHIFTS:
            sheet.doubt(sheet.gap("unplaced", _UNPLACED, _START, file=file), *CURVE_CHECKS[key])
        else:
            others = [first + (last - first - length) * shift / max(shifts, 1) for shift in range(max(shifts, 1) + 1)]
            _try_other_starts(sheet, [each for each in others if abs(each - start) > 1e-6])
    return Stretch(start, end)


def _hold_to_the_screw(sheet: Sheet, key: str, measured: float) -> None:
    own = next(filter(sheet.given, ("screw.thread_length", "screw.length")), None)
    if own and sheet.holds(f"1.01 * l < {measured!r}", l=sheet.input(own)):
        what, file = Statement(f"longer_than_the_screw.{key}", _TOO_LONG), sheet.axis.tables[key].file
        conditions.warn_unless_confirmed(sheet, "readings", what, CURVE_CHECKS[key], file=file, key=own)


def _try_other_starts(sheet: Sheet, starts: list[float]) -> None:
    """They overlap by half, so that no point of the file goes unjudged."""
    for start in starts:
        entries = {_START: Given(start, "mm", "")}
        if entries not in (end.entries for end in sheet.ends):
            sheet.try_too(Statement("other_start", _OTHER_START), entries, _START, start=millimetres(start))


def coarseness(sheet: Sheet, curves: list[Curve], window: float, points: int = FEWEST_POINTS) -> Gap | None:
    coarse = [curve for curve in curves if not curve.resolves(window, points)]
    if not coarse:
        return None
    length, step = min(window, coarse[0].end - coarse[0].start), max(curve.widest_step for curve in coarse)
    return sheet.gap(
        "too_coarse",
        _TOO_COARSE,
        "acceptance.waived",
        points=str(points),
        window=millimetres(length),
        step=millimetres(step),
    )
