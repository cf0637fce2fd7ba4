"""What the charts' data have in common: reading the sheet, and turning a function into a few points."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise

from reportgen.library.loading import Loading
from reportgen.record.layout import Curve, Style
from reportgen.sheet import Sheet
from reportgen.text import Text

Point = tuple[float, float]
Function = Callable[[float], float | None]

UNNAMED = Text("", "")
PERMISSIBLE = Text("Innerhalb dieser Grenzen", "Within these limits")

# A share of the plot's height that is less than a line is wide.
_TOLERANCE = 0.003
_FIRST_STEPS, _HALVINGS = 5, 7


def known(sheet: Sheet, id: str) -> str | None:
    """The id under which the sheet has a number for `id`, which may name a copy."""
    return sheet[id].id if id in sheet and sheet[id].known else None


def name_of_phases(loading: Loading) -> Text:
    return Text("Phasen", "Phases") if loading.samples is None else Text("Lastklassen", "Load classes")


def pairs(sheet: Sheet, x: str, y: str) -> list[Point]:
    """The magnitudes of the values `x.TAG` and `y.TAG`, for each tag that has both."""
    values = sheet.ledger.values
    tags = [id.removeprefix(y) for id in values if id.startswith(f"{y}.")]
    return sorted({(abs(values[x + tag].value), abs(values[y + tag].value)) for tag in tags if x + tag in values})


def round_up(number: float) -> float:
    """A scale that ends on a round number stays as it is when an input changes a little, and so do its curves."""
    if number <= 0:
        return 1.0
    power = math.floor(math.log10(number))
    ends = (float(f"{each}e{power}") for each in (1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10))
    return next(end for end in ends if end >= number * (1 - 1e-9))


def sampled(function: Function, end: float, top: float, through: Iterable[float] = ()) -> list[Point]:
    """Points from 0 to `end`, close together only where the curve bends below `top`. Those at `through` are exact."""

    def between(left: float, right: float, halvings: int) -> Iterator[float]:
        middle = (left + right) / 2
        ys = [y for x in (left, middle, right) if (y := function(x)) is not None]
        is_plain = len(ys) == 3 and (min(ys) > top or abs(ys[0] + ys[2] - 2 * ys[1]) / 2 <= _TOLERANCE * top)
        if halvings and ys and not is_plain:
            yield from between(left, middle, halvings - 1)
            yield middle
            yield from between(middle, right, halvings - 1)

    grid = [end * step / _FIRST_STEPS for step in range(_FIRST_STEPS + 1)]
    finer = [x for step in range(_FIRST_STEPS) for x in between(grid[step], grid[step + 1], _HALVINGS)]
    points = [(x, y) for x in sorted({*grid, *finer, *through}) if (y := function(x)) is not None]
    return _without_idle_points(points, top)


def _without_idle_points(points: Sequence[Point], top: float) -> list[Point]:
    """Leaves out those that lie on a straight line, or above the plot along with their neighbours."""
    kept = list(points[:1])
    for (x, y), (x_next, y_next) in pairwise(points[1:]):
        x_last, y_last = kept[-1]
        off_line = abs(y_last + (y_next - y_last) * (x - x_last) / (x_next - x_last) - y)
        if off_line > 1e-7 * top and min(y_last, y, y_next) <= top:
            kept.append((x, y))
    return kept + list(points[1:][-1:])


def curve(label: Text, style: Style, points: Iterable[Point], *values: str) -> Curve:
    pairs = list(points)
    return Curve(label=label, style=style, x=[x for x, _ in pairs], y=[y for _, y in pairs], values=list(values))


def region(label: Text, outline: Sequence[Point]) -> Curve:
    """The area below a line."""
    return Curve(
        label=label, style="band", x=[x for x, _ in outline], y=[0.0] * len(outline), y_upper=[y for _, y in outline]
    )


def tells_all(sheet: Sheet, chapter: str, drawn: Iterable[str]) -> bool:
    """Whether a region may be shaded: no check of the chapter that is not drawn speaks against it."""
    shown = set(drawn)
    others = (check for id, check in sheet.ledger.checks.items() if check.chapter == chapter and id not in shown)
    return not any(check.status == "fail" or (check.due and check.status != "pass") for check in others)
