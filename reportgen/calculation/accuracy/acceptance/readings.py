"""What the columns of a measurement mean: the deviation, and the direction of each row."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from reportgen.calculation.accuracy.acceptance.curves import Array, Curve, Direction
from reportgen.calculation.flatness import stuck_rows
from reportgen.formula.numbers import format_quantity
from reportgen.library.generic import accuracy as figures
from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import DataTable
from reportgen.spec.sections.acceptance import CURVE_CHECKS
from reportgen.text import LANGUAGES, Text

# In µm; the actual position is often rounded to whole ones.
_COLUMNS_AGREE = 2
_FEWEST_STEPS_OF_A_RUN = 5
_STUCK_SHARE = 0.1
_STUCK = Text(
    "Die Messwerte in {file} bleiben lange auf genau einem Wert stehen, wie nach einem Abbruch oder am Ende des "
    "Messbereichs.",
    "The readings in {file} stay at exactly one value for long, as after an aborted run or at the end of the range.",
)
_DIRECTION = "acceptance.travel.columns.direction"
_TWO_DIRECTIONS = Statement(
    "travel_two_directions",
    Text(
        "Zwei Läufe in {file} liegen durchweg {offset} auseinander und können zwei Richtungen sein. Ausgewertet sind "
        f"sie als eine; die Umkehrspanne zählt dann als Wegschwankung. Eine Spalte der Richtung (`{_DIRECTION}`) "
        "klärt das.",
        "Two runs in {file} lie {offset} apart throughout, and may be two directions. They are evaluated as one, so "
        f"any reversal counts as travel variation. A column for the direction (`{_DIRECTION}`) settles this.",
    ),
)


def deviations(sheet: Sheet, table: DataTable) -> Array:
    columns, found = table.columns, table.deviations
    if len(found) > 1 and np.ptp(found[0] - found[1]) > _COLUMNS_AGREE:
        sheet.contradict(figures.columns_disagree, file=table.file)
        del found[0]
    if "direction" not in columns:
        _doubt_parallel_runs(sheet, table, found[0])
    return found[0]


def _doubt_parallel_runs(sheet: Sheet, table: DataTable, y: Array) -> None:
    """Reports often list the way back in rising order too. It then shows only as a steady offset between runs."""
    x = table.columns["position"]
    if len(directions(x, None)) > 1:
        return
    starts = np.flatnonzero(np.abs(np.diff(x)) > np.ptp(x) / 2) + 1
    pieces = zip(np.split(x, starts), np.split(y, starts), strict=True)
    runs = [(at, values) for at, values in pieces if len(at) > _FEWEST_STEPS_OF_A_RUN and np.ptp(at) > np.ptp(x) / 2]
    for at, values in runs[1:]:
        order = np.argsort(at)
        offsets = np.interp(runs[0][0], at[order], values[order]) - runs[0][1]
        if (size := abs(float(offsets.mean()))) > max(_COLUMNS_AGREE, 3 * float(offsets.std())):
            offset = Text(*(format_quantity(round(size, 1), "µm", each, exact=True) for each in LANGUAGES))
            sheet.warn(_TWO_DIRECTIONS, CURVE_CHECKS["acceptance.travel"], _DIRECTION, file=table.file, offset=offset)
            return


def directions(x: Array, given: Array | None) -> dict[Direction, slice | NDArray[np.bool_]]:
    """Which rows belong to each direction of travel, so that backlash does not count as travel variation."""
    forward = _forward_rows(x) if given is None else given > 0
    if forward is None or forward.all() or not forward.any():
        return {"single": slice(None)}
    return {"forward": forward, "backward": ~forward}


def _forward_rows(x: Array) -> NDArray[np.bool_] | None:
    """A run keeps its direction for over half the travel. Rows between two runs belong to the later one."""
    steps = np.diff(x)
    if steps.min() >= 0 or steps.max() <= 0:
        return None
    moves = np.flatnonzero(steps)
    rising = steps[moves] > 0
    firsts = np.flatnonzero(np.diff(rising, prepend=~rising[:1]))
    lasts = np.append(firsts[1:], len(moves)) - 1
    spans = np.abs(x[moves[lasts] + 1] - x[moves[firsts]])
    runs = (lasts - firsts + 1 >= _FEWEST_STEPS_OF_A_RUN) & (spans > np.ptp(x) / 2)
    if not runs.any():
        return None
    ends = moves[lasts[runs]] + 2
    ends[-1] = len(x)
    return np.repeat(rising[firsts[runs]], np.diff(ends, prepend=0))


def doubt_stuck_readings(sheet: Sheet, file: str, curves: Iterable[Curve], checks: tuple[str, ...]) -> None:
    if any(stuck_rows(curve.y, _STUCK_SHARE) for curve in curves):
        conditions.warn_unless_confirmed(sheet, "readings", Statement(f"stuck.{checks[0]}", _STUCK), checks, file=file)
