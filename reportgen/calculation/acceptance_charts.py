"""The data of the travel and torque diagrams."""

from collections.abc import Mapping

from reportgen.calculation import acceptance_curves as measured
from reportgen.calculation.acceptance_torque import POSITION, Torque
from reportgen.calculation.acceptance_travel import DIRECTIONS, Travel
from reportgen.library.mechanics import tolerance_figures as figures
from reportgen.record.layout import Chart, Curve, Panel, Scale
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_STRETCHES = 200
_MEASURED = Text("Messung", "Measurement")
_WINDOW = Text("Ungünstigste 300 mm", "Worst 300 mm")
_FROM_LINE = Scale(label=Text("Abstand von der Geraden", "Distance from the line"), unit="µm")


def _traces(curves: Mapping[measured.Direction, measured.Curve]) -> list[Curve]:
    traces = []
    for direction, curve in curves.items():
        x, y = curve.thinned(_STRETCHES)
        label = _MEASURED + " " + DIRECTIONS[direction] if direction in DIRECTIONS else _MEASURED
        traces.append(Curve(label=label, style="thin" if direction == "backward" else "line", x=x, y=y))
    return [trace for trace in traces if trace.x]


def _about(label: Text, ends: list[float], middle: list[float], reach: list[float], limit: Term) -> list[Curve]:
    """Two limit lines, `reach` above and below `middle`."""
    return [
        Curve(
            label=label,
            style="dotted",
            x=ends,
            y=[centre + sign * distance for centre, distance in zip(middle, reach, strict=True)],
            values=[limit.id],
        )
        for sign in (1, -1)
    ]


def travel_chart(sheet: Sheet, travel: Travel, mean_limit: Term, band_limit: Term) -> None:
    ends, curves, below = [travel.stretch.start, travel.stretch.end], _traces(travel.curves), []
    if travel.steepest:
        line = list(travel.curves[travel.steepest].line)
        label = Text("Ausgleichsgerade", "Mean line")
        curves.append(Curve(label=label, style="dashed", x=ends, y=line, values=["accuracy.e_0a"]))
        if mean_limit.known:
            target = [line[0], line[0] + sheet.numbers[sheet.factor(figures.compensation).id]]
            label = Text("Grenzen der Geraden", "Limits of the line")
            curves += _about(label, ends, target, [0, sheet.numbers[mean_limit.id]], mean_limit)
    if found := travel.findings.get("v_ua"):
        curve, band = travel.curves[found.direction], found.band
        low, high = ([end + offset for end in curve.line] for offset in (band.low, band.high))
        label = Text("Schwankungsband", "Band of variation")
        curves.insert(0, Curve(label=label, style="band", x=ends, y=low, y_upper=high, values=["accuracy.v_ua"]))
        below = _traces({direction: each.residuals for direction, each in travel.curves.items()})
        if band_limit.known:
            middle, reach = (band.low + band.high) / 2, sheet.numbers[band_limit.id] / 2
            below += _about(Text("Zulässiges Band", "Permitted band"), ends, [middle] * 2, [reach] * 2, band_limit)
    symbol = "e_300a" if "e_300a" in travel.findings else "v_300a"
    if found := travel.findings.get(symbol):
        x = [found.band.start, found.band.start + found.window]
        window = Curve(label=_WINDOW, style="span", x=x, y=[], values=[f"accuracy.{symbol}"])
        curves, below = [window, *curves], below and [window, *below]
    if curves:
        chart = Chart(
            kind="xy",
            title=Text("Wegdiagramm", "Travel diagram"),
            x=POSITION,
            y=Scale(label=Text("Wegabweichung", "Travel deviation"), unit="µm"),
            curves=curves,
            panels=[Panel(y=_FROM_LINE, curves=below)] if below else [],
        )
        sheet.chart("travel", chart)


def torque_chart(sheet: Sheet, torque: Torque, limit: Term) -> None:
    curves = _traces(torque.curves)
    if not curves:
        return
    if torque.reference.known:
        ends = [min(curve.x[0] for curve in curves), max(curve.x[-1] for curve in curves)]
        middle, label = sheet.numbers[torque.reference.id], Text("Bezugsmoment", "Reference torque")
        curves.append(Curve(label=label, style="dashed", x=ends, y=[middle] * 2, values=[torque.reference.id]))
        if limit.known:
            low, high = ([middle * (1 + sign * sheet.numbers[limit.id] / 100)] * 2 for sign in (-1, 1))
            label = Text("Zulässiges Band", "Permitted band")
            curves.insert(0, Curve(label=label, style="band", x=ends, y=low, y_upper=high, values=[limit.id]))
    chart = Chart(
        kind="xy",
        title=Text("Drehmomentdiagramm", "Torque diagram"),
        x=torque.scale,
        y=Scale(label=Text("Leerlaufdrehmoment", "Idle torque"), unit="N·m", low=0),
        curves=curves,
    )
    sheet.chart("idle_torque", chart)
