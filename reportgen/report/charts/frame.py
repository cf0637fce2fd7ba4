"""The frame of a plot: its grid, its numbers and the titles of its scales."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.record.layout import Scale
from reportgen.report.charts.canvas import BLACK, CENTRE, GREY, RIGHT, Canvas, Pen, Point, box, polyline
from reportgen.report.charts.lettering import LEADING, Run
from reportgen.report.charts.scales import Ruler, ruler

# The report's text is indented by 10 mm, and plots below one another line up.
_LEFT_MARGIN, RIGHT_MARGIN = 40.0, 14.0
_GAP = 4.0
_GRID, _FINE_GRID = Pen("#c3c8ce", 0.35), Pen("#dfe2e6", 0.3)
RULE = Pen(BLACK, 0.6)


def left_margin(canvas: Canvas, rulers: Sequence[Ruler]) -> float:
    labels = [label for each in rulers for label in each.labels(canvas.lettering.language)]
    return max([_LEFT_MARGIN, *(Run(label).width + _GAP + 1 for label in labels)])


def level_ruler(canvas: Canvas, scale: Scale | None, data: Sequence[float], length: float) -> Ruler:
    """The finest scale whose numbers have room side by side."""
    for intervals in range(10, 0, -1):
        found = ruler(scale, data, intervals)
        room = max((Run(label).width for label in found.labels(canvas.lettering.language)), default=0.0) * 1.5 + 8
        if all((found.share(b) - found.share(a)) * length >= room for a, b in pairwise(found.ticks)):
            break
    return found


@dataclass(frozen=True)
class Frame:
    left: float
    top: float
    right: float
    bottom: float
    x: Ruler
    y: Ruler

    def x_at(self, value: float) -> float:
        return self.left + self.x.share(value) * (self.right - self.left)

    def y_at(self, value: float) -> float:
        return self.bottom - self.y.share(value) * (self.bottom - self.top)

    def at(self, x: float, y: float) -> Point:
        return self.x_at(x), self.y_at(y)

    def clamped(self, point: Point) -> Point:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.top), self.bottom)

    def holds(self, point: Point) -> bool:
        x, y = self.clamped(point)
        return abs(x - point[0]) + abs(y - point[1]) < 0.01

    def _pieces(self, points: Sequence[Point]) -> Iterator[Point]:
        """The points, and between them those at which the line crosses a side of the frame or its extension."""
        yield from points[:1]
        for (x0, y0), (x1, y1) in pairwise(points):
            sides = ((self.left, x0, x1), (self.right, x0, x1), (self.top, y0, y1), (self.bottom, y0, y1))
            for t in sorted((side - a) / (b - a) for side, a, b in sides if min(a, b) < side < max(a, b)):
                yield x0 + t * (x1 - x0), y0 + t * (y1 - y0)
            yield x1, y1

    def line(self, points: Sequence[Point]) -> str:
        """The parts of a line that lie inside."""
        stretches: list[list[Point]] = [[]]
        for point in self._pieces(points):
            if self.holds(point):
                stretches[-1].append(point)
            elif stretches[-1]:
                stretches.append([])
        return "".join(map(polyline, stretches))

    def area(self, points: Sequence[Point]) -> str:
        """The part of a polygon that lies inside."""
        return polyline(map(self.clamped, self._pieces([*points, *points[:1]])), closed=True)

    def uprights(self, values: Sequence[float]) -> str:
        return "".join(self.line([(x, self.top), (x, self.bottom)]) for x in map(self.x_at, values))

    def _levels(self, values: Sequence[float]) -> str:
        return "".join(self.line([(self.left, y), (self.right, y)]) for y in map(self.y_at, values))

    def draw_grid(self, canvas: Canvas, *, uprights: bool = True) -> None:
        canvas.draw(_FINE_GRID, self.uprights(self.x.minor), self._levels(self.y.minor))
        canvas.draw(_GRID, self.uprights(self.x.ticks if uprights else ()), self._levels(self.y.ticks))
        zero = self._levels([0.0] if self.y.low < 0 < self.y.high else [])
        canvas.draw(Pen(GREY), zero, self.uprights([0.0] if self.x.low < 0 < self.x.high else []))

    def draw_border(self, canvas: Canvas) -> None:
        """With the ticks of both scales, and the numbers of the upright one."""
        canvas.draw(RULE, box(self.left, self.top, self.right, self.bottom))
        canvas.draw(RULE, *(polyline([(x, self.bottom), (x, self.bottom + 2)]) for x in map(self.x_at, self.x.ticks)))
        for tick, label in zip(self.y.ticks, self.y.labels(canvas.lettering.language), strict=True):
            y = self.y_at(tick)
            canvas.draw(RULE, polyline([(self.left - 2, y), (self.left, y)]))
            canvas.write([[Run(label)]], self.left - _GAP, y - LEADING / 2, RIGHT)

    def write_x_scale(self, canvas: Canvas, scale: Scale | None) -> None:
        for tick, label in zip(self.x.ticks, self.x.labels(canvas.lettering.language), strict=True):
            canvas.write([[Run(label)]], self.x_at(tick), self.bottom + _GAP, CENTRE)
        title = canvas.lettering.title(scale, self.right - self.left)
        canvas.height = canvas.write(title, (self.left + self.right) / 2, self.bottom + _GAP + LEADING + 1, CENTRE)


def write_y_title(canvas: Canvas, scale: Scale | None, left: float) -> None:
    """Above the plot, where even a title in two languages has room, and nobody need turn the page."""
    title = canvas.lettering.title(scale, canvas.width - RIGHT_MARGIN - left)
    canvas.height = canvas.write(title, left, canvas.height) + (3 if title else LEADING / 2)
