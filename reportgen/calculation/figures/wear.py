"""The pv diagram of a sliding nut."""

from reportgen.calculation.figures.plotting import (
    PERMISSIBLE,
    curve,
    known,
    name_of_phases,
    pairs,
    region,
    round_up,
    sampled,
)
from reportgen.library.loading import Loading
from reportgen.record.layout import Chart, Scale
from reportgen.sheet import Sheet
from reportgen.text import Text


def pv_diagram(sheet: Sheet, loading: Loading) -> Chart | None:
    """The hyperbola is the permissible sliding speed for other permissible pressures."""
    points = pairs(sheet, "wear.phase_sliding_speed", "wear.phase_pressure")
    pressure, speed = known(sheet, "wear.permissible_pressure"), known(sheet, "wear.permissible_sliding_speed")
    if not (points and pressure and speed):
        return None
    values, pv = sheet.ledger.values, sheet["wear.pv_limit"].id
    p_perm, v_perm = sheet.numbers[pressure], sheet.numbers[speed]
    end = round_up(max(1.8 * v_perm, *(1.05 * v for v, _ in points)))
    top = round_up(max(1.5 * p_perm, *(1.05 * p for _, p in points)))
    hyperbola = [(v, p) for p, v in reversed(sampled(sheet.what_if(speed, pressure), top, end, [p_perm]))]
    level = [(0, p_perm), (v_perm, p_perm)]
    return Chart(
        kind="xy",
        title=Text("pv-Diagramm der Mutter", "pv diagram of the nut"),
        x=Scale(label=Text("Gleitgeschwindigkeit $v_G$", "Sliding speed $v_G$"), unit="m/min", low=0, high=end),
        y=Scale(label=Text("Flächenpressung $p$", "Bearing pressure $p$"), unit="N/mm²", low=0, high=top),
        curves=[
            region(PERMISSIBLE, level),
            curve(values[pressure].name, "line", level, pressure),
            curve(values[speed].name, "dotted", [(v_perm, 0), (v_perm, p_perm)], speed),
            curve(values[pv].name, "dashed", hyperbola, pv),
            curve(name_of_phases(loading), "points", points),
        ],
    )
