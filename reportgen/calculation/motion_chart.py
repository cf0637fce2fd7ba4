"""Speed and force over time, for a motion and for a trace."""

from reportgen.record.layout import Chart, Curve, Panel, Scale
from reportgen.text import Text

AXIAL_FORCE = Scale(label=Text("Axialkraft $F$", "Axial force $F$"), unit="N")
_SPEEDS = {"mm/s": Text("Geschwindigkeit $v$", "Speed $v$"), "1/min": Text("Drehzahl $n$", "Speed $n$")}


def over_time(title: Text, speed: Curve, speed_unit: str, force: Curve) -> Chart:
    return Chart(
        kind="xy",
        title=title,
        x=Scale(label=Text("Zeit $t$", "Time $t$"), unit="s", low=0, high=speed.x[-1]),
        y=Scale(label=_SPEEDS[speed_unit], unit=speed_unit),
        curves=[speed],
        panels=[Panel(y=AXIAL_FORCE, curves=[force])],
    )
