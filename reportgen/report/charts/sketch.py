"""The axis as a schematic drawing: screw, nut and bearings, with the lengths that were calculated with."""

from collections.abc import Mapping

from reportgen.record.layout import Chart
from reportgen.report.charts.canvas import BLACK, CENTRE, GREY, WHITE, Canvas, Pen, box, circle, polyline
from reportgen.report.charts.lettering import LEADING, Line, Run, widest
from reportgen.text import Text

Parts = Mapping[str, str]

_ENDS = {
    "fixed": (Text("Festlager", "Fixed bearing"), Text("fest", "fixed")),
    "supported": (Text("Loslager", "Supported end"), Text("los", "supported")),
    "free": (Text("Freies Ende", "Free end"), Text("frei", "free")),
}
_OUTLINE, _THIN, _ARROW = Pen(BLACK, 0.8, fill=WHITE), Pen(BLACK, 0.4), Pen(fill=BLACK)
_MARGIN, _ROW = 62.0, 16.0
# Half sizes.
_SHAFT, _JOURNAL, _NUT_LENGTH, _NUT_HEIGHT = 6.0, 4.0, 20.0, 13.0
_RING, _HOUSING = 9.0, 5.0


def _arrowhead(x: float, y: float, direction: float, size: float = 6.0) -> str:
    back = x - direction * size
    return polyline([(x, y), (back, y - size / 4.5), (back, y + size / 4.5)], closed=True)


def _dimension(canvas: Canvas, left: float, right: float, y: float, text: Line) -> None:
    canvas.draw(_THIN, polyline([(left, y), (right, y)]))
    canvas.draw(_ARROW, _arrowhead(left, y, -1), _arrowhead(right, y, 1))
    canvas.write([text], (left + right) / 2, y - LEADING - 1.5, CENTRE)


def _bearing(canvas: Canvas, x: float, axis: float, fixed: bool) -> None:
    """A fixed bearing has two rows between shoulders. A supporting one has one row, and can slide in its housing."""
    rows = (x - _RING / 2, x + _RING / 2) if fixed else (x,)
    half = _RING + 3
    for side in (-1, 1):
        inner, outer = axis + side * _JOURNAL, axis + side * (_JOURNAL + _RING)
        canvas.draw(_OUTLINE, *(box(row - _RING / 2, inner, row + _RING / 2, outer) for row in rows))
        canvas.draw(_THIN, *(circle(row, (inner + outer) / 2, 2.6) for row in rows))
        wall = outer if fixed else outer + side * 1.8
        strokes = (x - half + 3 * step for step in range(int(2 * half / 3)))
        top, bottom = sorted((wall, wall + side * _HOUSING))
        canvas.draw(_THIN, *(polyline([(at, bottom), (at + 3, top)]) for at in strokes))
        canvas.draw(_OUTLINE, polyline([(x - half, wall), (x + half, wall)]))
        if fixed:
            canvas.draw(_ARROW, *(box(x + way * _RING, wall, x + way * half, wall - side * 5) for way in (-1, 1)))


def _screw(canvas: Canvas, left: float, right: float, axis: float, free_end: bool) -> None:
    start, stop = left + 20, right if free_end else right - 20
    canvas.draw(_OUTLINE, box(left - 34, axis - _JOURNAL, right + (0 if free_end else 10), axis + _JOURNAL))
    canvas.draw(Pen(BLACK, 0.8, fill=canvas.tint(0.1)), box(start, axis - _SHAFT, stop, axis + _SHAFT))
    turns = (start + 2 + 5 * turn for turn in range(int((stop - start - 2) / 5)))
    canvas.draw(Pen(GREY, 0.4), *(polyline([(x, axis - _SHAFT), (x + 2.5, axis + _SHAFT)]) for x in turns))


def _nut(canvas: Canvas, x: float, axis: float) -> None:
    pen = Pen(BLACK, 0.8, fill=canvas.tint(0.35))
    canvas.draw(pen, box(x - _NUT_LENGTH + 7, axis - _NUT_HEIGHT, x + _NUT_LENGTH, axis + _NUT_HEIGHT))
    canvas.draw(pen, box(x - _NUT_LENGTH, axis - _NUT_HEIGHT - 5, x - _NUT_LENGTH + 7, axis + _NUT_HEIGHT + 5))


def _force(canvas: Canvas, nut: float, y: float, text: Line) -> None:
    left, right = nut - _NUT_LENGTH - 6, nut + _NUT_LENGTH + 6
    canvas.draw(Pen(canvas.colour, 1.4), polyline([(left + 7, y), (right - 7, y)]))
    canvas.draw(Pen(fill=canvas.colour), _arrowhead(left, y, -1, 9), _arrowhead(right, y, 1, 9))
    canvas.write([text], nut, y - LEADING - 3, CENTRE)


def _share(canvas: Canvas, parts: Parts, part: str, otherwise: float) -> float:
    """A length as a share of the span."""
    if part not in parts or "length" not in parts:
        return otherwise
    return canvas.lettering.number(parts[part]) / canvas.lettering.number(parts["length"])


def _buckling_case(canvas: Canvas, parts: Parts) -> list[Run]:
    supports = parts.get("buckling_supports", parts["supports"])
    if supports == parts["supports"]:
        return []
    first, second = (_ENDS[end][1] for end in supports.split("-"))
    return [Run(f" ({canvas.lettering.plain(Text('Knickfall ', 'buckling as ') + first + '–' + second)})")]


def _lengths(canvas: Canvas, parts: Parts, left: float, nut: float, right: float, top: float) -> None:
    """One below the other, the shortest first, so that no extension line crosses a number."""
    stroke = (right - left) * min(max(_share(canvas, parts, "stroke", 0.5), 0.25), 0.76)
    stroke_start = max(nut - stroke, left + 20 + _NUT_LENGTH)
    ends = {
        "stroke": (stroke_start, stroke_start + stroke),
        "buckling_length": (left, nut if _share(canvas, parts, "buckling_length", 0) < 1 else right),
        "length": (left, right),
    }
    buckles = "buckling_length" if "buckling_length" in parts else "length"
    y = top
    for part in (part for part in ends if part in parts):
        y += _ROW
        # The nut's line starts below the stroke, whose number may stand there.
        starts = [(x, y - _ROW + 2 if x == nut else top) for x in ends[part]]
        canvas.draw(_THIN, *(polyline([(x, start), (x, y + 3)]) for x, start in starts))
        case = _buckling_case(canvas, parts) if part == buckles else []
        _dimension(canvas, *ends[part], y, [*canvas.lettering.stated(parts[part]), *case])
    canvas.height = y + 4


def draw_sketch(canvas: Canvas, chart: Chart) -> None:
    parts, lettering = chart.parts, canvas.lettering
    ends = parts["supports"].split("-")
    left, right = _MARGIN, canvas.width - _MARGIN
    axis = canvas.height + 42
    nut = left + (right - left) * min(max(_share(canvas, parts, "buckling_length", 0.62), 0.55), 0.76)
    _screw(canvas, left, right, axis, ends[1] == "free")
    for x, end in zip((left, right), ends, strict=True):
        if end != "free":
            _bearing(canvas, x, axis, end == "fixed")
        name = lettering.lines(_ENDS[end][0], 62)
        canvas.write(name, x, axis - 22 - len(name) * LEADING, CENTRE)
    _nut(canvas, nut, axis)
    canvas.draw(Pen(BLACK, 0.35, "9 2 1.5 2"), polyline([(left - 40, axis), (right + 16, axis)]))
    if "force" in parts:
        _force(canvas, nut, axis - 25, lettering.stated(parts["force"]))
    if thread := [lettering.stated(parts[part]) for part in ("diameter", "lead") if part in parts]:
        foot, knee = (left + 36, axis - _SHAFT), (left + 44, axis - 16)
        canvas.draw(_THIN, polyline([foot, knee, (knee[0] + widest(thread) + 3, knee[1])]))
        canvas.write(thread, knee[0] + 2, knee[1] - 2 - len(thread) * LEADING)
    _lengths(canvas, parts, left, nut, right, axis + 21)
