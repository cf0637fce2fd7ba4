"""The figures of a measured idle-torque curve."""

import math

import numpy as np

from reportgen.calculation.accuracy.acceptance import sparse
from reportgen.calculation.accuracy.acceptance.readings import directions, doubt_stuck_readings
from reportgen.calculation.accuracy.acceptance.results import Glimpse
from reportgen.calculation.accuracy.acceptance.stretch import (
    FEWEST_POINTS,
    Stretch,
    coarseness,
    millimetres,
    useful_stretch,
)
from reportgen.library.generic import accuracy as figures
from reportgen.library.generic import conditions
from reportgen.record.layout import Scale
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.sections.acceptance import CURVE_CHECKS
from reportgen.text import Text

KEY = "acceptance.torque"
POSITION = Scale(label=Text("Position", "Position"), unit="mm")
_ABSCISSAS = {"position": POSITION, "time": Scale(label=Text("Zeit", "Time"), unit="s")}
_COUNTED = Scale(label=Text("Messpunkt", "Reading"))
_MEAN = Text("Mittleres Leerlaufdrehmoment", "Mean idle torque")
# In K, to either side of 20 °C.
_ROOM = 10
_FAR_FROM_ROOM = Statement(
    "torque_temperature",
    Text(
        "Laut {file} ist fern der Raumtemperatur gemessen; Schmierstoff und Vorspannung reiben dann anders.",
        "By {file}, the torque was taken far from room temperature, where lubricant and preload rub differently.",
    ),
)
_OVER_TRAVEL = Text(
    "Ausgewertet sind die Beträge von {count} Messpunkten aus {file}, von {start} bis {end}.",
    "The magnitudes of {count} points of {file} are evaluated, from {start} to {end}.",
)
_WHOLE_FILE = Text(
    "Ausgewertet sind die Beträge aller {count} Messpunkte aus {file}. Ob sie den Nutzweg abdecken, lässt sich ohne "
    "Positionen und Nutzweg nicht prüfen.",
    "The magnitudes of all {count} points of {file} are evaluated. Whether they cover the useful travel cannot be told "
    "without positions and a useful travel.",
)
_TOO_FEW = Text(
    "Die Messung ist hierfür zu grob: Nötig sind {points} Messpunkte.",
    "The measurement is too coarse for this: it needs {points} points.",
)
_BRIEF = Text(
    "{file} dauert zu kurz, um bei {speed} min⁻¹ den Nutzweg abzudecken.",
    "{file} is too brief to cover the useful travel at {speed} min⁻¹.",
)
# In 1/min, where the file names no speed: three times the usual one of such a test.
_FASTEST = 300
_AS_MEASURED = Text("Messkurve", "measured curve")


def _doubt_a_brief_log(sheet: Sheet, file: str, seconds: float, useful_travel: Term) -> None:
    mentions = sheet.axis.extracts[KEY].particulars.mentions
    speed = next((each.size for each in mentions if each.unit == "1/min"), _FASTEST)
    if sheet.holds(f"{seconds * speed / 60!r} * P_h < 0.9 * l", P_h=sheet.input("screw.lead"), l=useful_travel):
        what = Statement("brief_torque", _BRIEF)
        conditions.warn_unless_confirmed(sheet, "readings", what, CURVE_CHECKS[KEY], file=file, speed=f"{speed:.0f}")


class Torque:
    """`reference` is the middle of the band: the specified idle torque, else the measured mean."""

    def __init__(self, sheet: Sheet, useful_travel: Term, nominal: Term) -> None:
        table = sheet.axis.tables[KEY]
        y = np.abs(table.columns["torque"])
        column = next((name for name in _ABSCISSAS if name in table.columns), "")
        x = table.columns[column] if column else np.arange(1.0, len(y) + 1)
        self.scale = _ABSCISSAS.get(column, _COUNTED)
        is_located = column == "position" and useful_travel.known
        stretch = useful_stretch(sheet, KEY, x, useful_travel) if is_located else Stretch(x.min(), x.max())
        self.stretch_length = useful_travel if is_located else None
        if column == "position" and not is_located:
            name, length = Text("Gemessener Weg", "Measured travel"), float(f"{np.ptp(x):.9g}")
            self.stretch_length = sheet.read(
                "accuracy.torque_travel", length, unit="mm", symbol="l_T", name=name, note=_AS_MEASURED
            )
        if column == "time":
            _doubt_a_brief_log(sheet, table.file, float(np.ptp(x)), useful_travel)
        self.curves = {direction: stretch.of(x[rows], y[rows]) for direction, rows in directions(x, None).items()}
        doubt_stuck_readings(sheet, table.file, self.curves.values(), CURVE_CHECKS[KEY])
        if any(abs(each - 20) > _ROOM for each in sheet.axis.extracts[KEY].particulars.temperatures):
            conditions.warn_unless_confirmed(sheet, "readings", _FAR_FROM_ROOM, CURVE_CHECKS[KEY], file=table.file)
        whole = stretch.of(x, y)
        gap = stretch.gap
        if is_located:
            gap = gap or coarseness(sheet, [whole], math.inf)
        elif whole.positions < FEWEST_POINTS:
            gap = sheet.gap("too_coarse", _TOO_FEW, KEY, points=str(FEWEST_POINTS))
        self.glimpses: dict[str, Glimpse] = {}
        if gap:
            if len(points := sparse.inside(whole, stretch.wanted).y):
                self.glimpses["torque_variation"] = sparse.torque(
                    points, sheet.number(nominal) if nominal.known else None
                )
            self.variation = sheet.lack("accuracy.torque_variation_a", "%", gap)
            self.reference = nominal if nominal.known else sheet.lack("accuracy.mean_torque", "N·m", gap)
            return
        ends = {"start": millimetres(stretch.start), "end": millimetres(stretch.end)} if is_located else {}
        text = _OVER_TRAVEL if is_located else _WHOLE_FILE
        sheet.say("torque_evaluation", text, count=str(len(whole.x)), file=table.file, **ends)
        names = figures.torque_variation.symbols
        mean, highest, lowest = (
            sheet.read(
                f"accuracy.{id}", float(f"{number:.9g}"), unit="N·m", symbol=symbol, name=name, note=_AS_MEASURED
            )
            for id, number, symbol, name in (
                ("mean_torque", whole.mean, "T_a_m", _MEAN),
                ("max_torque", whole.y.max(), "T_a_max", names["T_a_max"].name),
                ("min_torque", whole.y.min(), "T_a_min", names["T_a_min"].name),
            )
        )
        self.reference = sheet.publish("accuracy.torque_reference", nominal if nominal.known else mean)
        self.variation = sheet.apply(
            "accuracy.torque_variation_a",
            figures.torque_variation,
            T_a_max=highest,
            T_a_min=lowest,
            T_ref=self.reference,
        )
