"""Torque over speed at the motor, against the motor's limits."""

from reportgen.calculation.figures.plotting import curve, known, name_of_phases, pairs, round_up
from reportgen.library.generic import inertia
from reportgen.library.loading import Loading
from reportgen.library.symbols import SYMBOLS
from reportgen.record.layout import Chart, Curve, Scale, Style
from reportgen.sheet import Sheet
from reportgen.sheet.inputs import input_id
from reportgen.text import Text

_TORQUE_LIMITS: dict[str, Style] = {"drive.peak_torque": "line", "drive.rated_torque": "dashed"}
_CURVES: dict[str, tuple[Text, Style]] = {
    "peak": (Text("Kennlinie, Spitzenmoment", "Curve of the peak torque"), "line"),
    "continuous": (Text("Kennlinie, Dauermoment", "Curve of the continuous torque"), "dashed"),
}
_SAMPLES = Text("Maßgebende Zeitschritte", "Governing time steps")
_BREAKAWAY = Text("Losbrechen", "Breakaway")
_INCOMPLETE = Text(", ohne die nicht angegebenen Trägheiten", ", without the inertias that are not given")
_RMS = Text("Effektivmoment bei mittlerer Drehzahl", "RMS torque at the mean speed")


def torque_over_speed(sheet: Sheet, loading: Loading) -> Chart | None:
    """Flat limits have no shaded region, since a real motor loses torque at speed."""
    numbers, values = sheet.numbers, sheet.ledger.values
    points = pairs(sheet, "drive.phase_speed", "drive.phase_torque")
    if nearest := known(sheet, "trace.curve_torque"):
        points = sorted([*points, (numbers["trace.curve_speed"], numbers[nearest])])
    torque_limits = {id: style for key, style in _TORQUE_LIMITS.items() if (id := known(sheet, input_id(key)))}
    speed_limit, rms = known(sheet, input_id("drive.max_speed")), known(sheet, "drive.rms_torque")
    lines = _motor_curves(sheet)
    if not points or not (torque_limits or speed_limit or lines):
        return None
    breakaway = known(sheet, "drive.breakaway_with_ramp") or known(sheet, "drive.breakaway_torque")
    starts = [(0.0, abs(numbers[breakaway]))] if breakaway else []
    end = round_up(
        1.05 * max(points[-1][0], numbers[speed_limit] if speed_limit else 0, *(line.x[-1] for line in lines))
    )
    top = round_up(
        1.08
        * max(
            [
                *(torque for _, torque in points + starts),
                *(numbers[id] for id in torque_limits),
                *(max(line.y) for line in lines),
            ]
        )
    )
    reach = numbers[speed_limit] if speed_limit else end
    curves = [
        curve(values[id].name, style, [(0, numbers[id]), (reach, numbers[id])], id)
        for id, style in torque_limits.items()
    ]
    curves += lines
    if speed_limit:
        curves.append(curve(values[speed_limit].name, "dotted", [(reach, 0), (reach, top)], speed_limit))
    curves.append(curve(name_of_phases(loading) if loading.samples is None else _SAMPLES, "points", points))
    if breakaway:
        curves.append(curve(_BREAKAWAY, "points", starts, breakaway))
    if rms and loading.mean_speed.known and (fastest := known(sheet, "drive.max_motor_speed")):
        mean = numbers[loading.mean_speed.id] * numbers[fastest] / (numbers[loading.max_speed.id] or 1)
        curves.append(curve(_RMS, "marker", [(mean, numbers[rms])], rms))
    title = Text("Motormoment über der Motordrehzahl", "Motor torque versus motor speed")
    lacks_inertia = any(warning.id == inertia.incomplete.id for warning in sheet.ledger.warnings)
    return Chart(
        kind="xy",
        title=title + _INCOMPLETE if lacks_inertia else title,
        x=Scale(label=SYMBOLS["n_M"].name + " $n_M$", unit="1/min", low=0, high=end),
        y=Scale(label=SYMBOLS["M_M"].name + " |$M_M$|", unit="N·m", low=0, high=top),
        curves=curves,
    )


def _motor_curves(sheet: Sheet) -> list[Curve]:
    numbers, points = sheet.numbers, [input_id(point) for point in sheet.axis.items("drive.curve")]
    return [
        curve(label, style, [(numbers[f"{point}.speed"], numbers[f"{point}.{kind}"]) for point in points])
        for kind, (label, style) in _CURVES.items()
        if points and f"{points[0]}.{kind}" in numbers
    ]
