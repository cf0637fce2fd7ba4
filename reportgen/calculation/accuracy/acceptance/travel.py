"""The figures of a measured travel curve. Where both directions were measured, the worse one gives each figure."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from reportgen.calculation.accuracy.acceptance import sparse
from reportgen.calculation.accuracy.acceptance.curves import Array, Band, Curve, Direction
from reportgen.calculation.accuracy.acceptance.readings import deviations, directions, doubt_stuck_readings
from reportgen.calculation.accuracy.acceptance.results import Glimpse
from reportgen.calculation.accuracy.acceptance.stretch import FEWEST_POINTS, coarseness, millimetres, useful_stretch
from reportgen.calculation.accuracy.acceptance.temperature import uncorrected
from reportgen.library.generic import accuracy as figures
from reportgen.library.generic import conditions
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.sheet import Gap, Sheet, Term
from reportgen.spec.sections.acceptance import CURVE_CHECKS, TRAVEL
from reportgen.text import Text

KEY = "acceptance.travel"
_DIRECTIONS: dict[Direction, Text] = {
    "forward": Text("vorwärts", "forward"),
    "backward": Text("rückwärts", "backward"),
}
_POINTS_A_TURN = 8
# In µm.
_STRAIGHT = 0.0005
_MEASURED = Text(", gemessen", ", measured")
_BANDS = {
    "v_ua": TRAVEL["v_up"].name,
    "v_300a": TRAVEL["v_300p"].name,
    "e_300a": Text("Steigungsabweichung je 300 mm", "Lead deviation per 300 mm"),
    "v_2pia": TRAVEL["v_2pip"].name,
}
_METHOD = Text(
    "Ausgewertet sind {count} Messpunkte aus {file}, von {start} bis {end}. Die Ausgleichsgerade {line}; die "
    "Wegschwankungen beziehen sich auf sie.",
    "{count} points of {file} are evaluated, from {start} to {end}. The mean line {line}, and the travel variations "
    "refer to it.",
)
_LINES = {
    False: Text("ist nach der Methode der kleinsten Quadrate bestimmt", "is a least-squares fit"),
    True: Text("geht durch den ersten und den letzten Messpunkt", "runs through the first and the last point"),
}
_BOTH_WAYS = Text(
    " Jede Richtung ist für sich ausgewertet; für jede Kenngröße gilt die ungünstigere.",
    " Each direction is evaluated separately, and the worse value of each figure applies.",
)
_STRETCHES = {
    "u": Text(", Nutzweg", ", useful travel"),
    "300": Text.same(", 300 mm"),
    "2pi": Text(", Umdrehung", ", one turn"),
}
_ONE_WAY = Text(
    "Die Messung hat nur eine Richtung. "
    "Nötig ist auch der Rückweg (`acceptance.travel.columns.direction`) oder ein Verzicht.",
    "The measurement has one direction only. "
    "It takes the way back too (`acceptance.travel.columns.direction`), or a waiver.",
)
_FROM_LINE = Text(" von der Ausgleichsgeraden", " from the mean line")
_FROM_TARGET = Text(" vom Sollweg", " from the specified travel")


@dataclass(frozen=True)
class Finding:
    """Where a band was found."""

    direction: Direction
    band: Band
    window: float


def _rise(curve: Curve) -> float:
    return curve.line[1] - curve.line[0]


class Travel:
    """Each method writes down one figure, as the value accuracy.NAME."""

    def __init__(self, sheet: Sheet, useful_travel: Term) -> None:
        self.sheet, table = sheet, sheet.axis.tables[KEY]
        x, y = table.columns["position"], deviations(sheet, table)
        self.stretch = stretch = useful_stretch(sheet, KEY, x, useful_travel)
        self.through_ends = sheet.choice("acceptance.mean_line", "least-squares").value == "end-points"
        self.curves = {
            direction: replace(stretch.of(x[rows], y[rows]), through_ends=self.through_ends)
            for direction, rows in directions(x, table.columns.get("direction")).items()
        }
        self._doubt_the_unit(table.file, y)
        doubt_stuck_readings(sheet, table.file, self.curves.values(), CURVE_CHECKS["acceptance.travel"])
        self.length, self.temperature = useful_travel, uncorrected(sheet)
        self.steepest: Direction | None = None
        self.findings: dict[str, Finding] = {}
        if not stretch.gap:
            self._read_beyond(x, y, directions(x, table.columns.get("direction")))
            sheet.say(
                "travel_evaluation",
                _METHOD + (_BOTH_WAYS if len(self.curves) > 1 else ""),
                count=str(sum(len(curve.x) for curve in self.curves.values())),
                file=table.file,
                line=_LINES[self.through_ends],
                start=millimetres(stretch.start),
                end=millimetres(stretch.end),
            )

    def _read_beyond(self, x: Array, y: Array, rows: Mapping[Direction, slice | NDArray[np.bool_]]) -> None:
        """By how much the band about the mean line widens where the stroke may leave the useful travel."""
        sheet, stretch = self.sheet, self.stretch
        stroke = sheet.input("mounting.stroke")
        if not sheet.holds("H > l", H=stroke, l=self.length):
            return
        widened, reach = 0.0, sheet.number(stroke)
        for direction, curve in self.curves.items():
            whole = Curve.within(x[rows[direction]], y[rows[direction]], stretch.end - reach, stretch.start + reach, 0)
            if curve.positions > 1:
                line = np.polynomial.Polynomial.fit(curve.x, curve.y, 1)
                widened = max(widened, float(np.ptp(whole.y - line(whole.x)) - np.ptp(curve.y - line(curve.x))))
        if not (widened or sheet.given("requirements.positioning_accuracy")):
            return
        name = Text("Weitere Wegschwankung außerhalb des Nutzwegs", "Further variation outside the useful travel")
        note = Text("innerhalb des Hubs gemessen", "measured within the stroke")
        sheet.read("accuracy.v_outside", round(widened, 6), unit="µm", symbol="v_x", name=name, note=note)

    def _doubt_the_unit(self, file: str, y: Array) -> None:
        """A large lead error lifts readings in mm above any threshold, but not their band about the mean line."""
        what = Text.same(file)
        if np.ptp(y) >= figures.LEAST_PLAUSIBLE:
            bands = [np.ptp(each.residuals.y) for each in self.curves.values() if each.positions >= FEWEST_POINTS]
            # A line without any scatter says nothing of its unit.
            if not _STRAIGHT < max(bands, default=0) < figures.LEAST_PLAUSIBLE:
                return
            what = Text("Wegschwankung in ", "Travel variation in ") + file
        conditions.warn_unless_confirmed(
            self.sheet, "readings", figures.too_good, CURVE_CHECKS["acceptance.travel"], what=what
        )

    def glimpses(self, band_limit: Term, *, counts_slope: bool) -> dict[str, Glimpse]:
        """By criterion, what the points show of each figure for which they are too few."""
        sheet, lead = self.sheet, self.sheet.input("screw.lead")
        windows = {"v_up": (math.inf, FEWEST_POINTS), "v_300p": (300.0, FEWEST_POINTS)}
        windows |= {"v_2pip": (sheet.number(lead), _POINTS_A_TURN)} if lead.known else {}
        lacking = {id: window for id, (window, points) in windows.items() if self._gap(window, points)}
        if not lacking or self.length.gap:
            return {}
        curves = [sparse.inside(each, self.stretch.wanted) for each in self.curves.values()]
        curves = [each for each in curves if each.positions > 1]
        if not curves:
            return {}

        def slope() -> float:
            return self._target() / sheet.number(self.length)

        found = {
            id: sparse.band(curves, window, slope() if id == "v_300p" and counts_slope else None)
            for id, window in lacking.items()
        }
        if "v_up" in lacking:
            found["e_p"] = sparse.rise(curves, slope(), sheet.number(band_limit) if band_limit.known else math.inf)
            found |= {"reversal": sparse.reversal(*curves)} if len(curves) == 2 else {}
        return found

    def _gap(self, window: float, points: int = FEWEST_POINTS) -> Gap | None:
        return self.stretch.gap or coarseness(self.sheet, list(self.curves.values()), window, points)

    def _read(self, id: str, number: float, symbol: str, name: Text, where: Text, direction: Direction) -> Term:
        way = _DIRECTIONS[direction] + " " if direction in _DIRECTIONS else ""
        note = Text("Messkurve ", "measured curve ") + way + where
        # A nanometre is below any instrument, and rounding to it keeps the last bits of a sum out of the record.
        return self.sheet.read(f"accuracy.{id}", round(number, 3) + 0.0, unit="µm", symbol=symbol, name=name, note=note)

    def mean_deviation(self) -> Term:
        """Also writes the signed figure, accuracy.e_0a."""
        sheet, compensation = self.sheet, self.sheet.factor(figures.compensation)
        if gap := self._gap(math.inf):
            return sheet.lack("accuracy.e_0a_abs", "µm", gap)
        target = self._target()
        lines = {direction: curve.line for direction, curve in self.curves.items()}
        self.steepest = way = max(lines, key=lambda each: round(abs(_rise(self.curves[each]) - target), 6))
        ends = {
            symbol: self._read(
                symbol, number, symbol, figures.mean_deviation.symbols[symbol].name, Text("bei ", "at ") + at, way
            )
            for symbol, number, at in (
                ("g_0", lines[way][0], millimetres(self.stretch.start)),
                ("g_u", lines[way][1], millimetres(self.stretch.end)),
            )
        }
        signed = sheet.apply(
            "accuracy.e_0a", figures.mean_deviation, g_0=ends["g_0"], g_u=ends["g_u"], c_u=compensation
        )
        if self.temperature:
            expansion = sheet.factor(steinmeyer.thermal_expansion)
            arguments = {"e_0a": signed, "alpha_T": expansion, "l_u": self.length, "T_meas": self.temperature}
            signed = sheet.supersede(
                signed, sheet.apply("accuracy.e_0a_20", figures.at_20_degrees, symbol=None, name=None, **arguments)
            )
        return sheet.apply("accuracy.e_0a_abs", figures.magnitude, e_0a=signed)

    def _target(self) -> float:
        """How far a perfect screw would have deviated over the useful travel, as it was measured."""
        sheet, target = self.sheet, self.sheet.number(self.sheet.factor(figures.compensation))
        if not (self.temperature and self.length.known):
            return target
        expansion, id = sheet.factor(steinmeyer.thermal_expansion), "accuracy.e_T"
        growth = sheet.get(id) or sheet.apply(
            id, figures.growth, alpha_T=expansion, l_u=self.length, T_meas=self.temperature
        )
        return target + sheet.number(growth)

    def reversal(self) -> Term:
        """Where the two directions lie furthest apart."""
        id, sheet = "accuracy.reversal", self.sheet
        if len(self.curves) < 2:
            return sheet.lack(id, "µm", sheet.gap("one_way", _ONE_WAY, "acceptance.waived.reversal"))
        if gap := self._gap(math.inf):
            return sheet.lack(id, "µm", gap)
        position, *apart = self.curves["forward"].furthest_from(self.curves["backward"])
        ways: dict[str, Direction] = {"r_up": "forward", "r_down": "backward"}
        where = Text("bei ", "at ") + millimetres(position)
        up, down = (
            self._read(symbol, number, symbol, figures.reversal.symbols[symbol].name, where, way)
            for (symbol, way), number in zip(ways.items(), apart, strict=True)
        )
        return sheet.apply(id, figures.reversal, r_up=up, r_down=down)

    def variation(self) -> Term:
        return self._band("v_ua", math.inf)

    def variation_over_300(self) -> Term:
        return self._band("v_300a", 300)

    def deviation_over_300(self) -> Term:
        return self._band("e_300a", 300, target=self._target())

    def variation_over_a_turn(self) -> Term:
        lead = self.sheet.input("screw.lead")
        if lead.gap:
            return self.sheet.lack("accuracy.v_2pia", "µm", lead.gap)
        return self._band("v_2pia", self.sheet.number(lead), _POINTS_A_TURN)

    @cached_property
    def _others(self) -> list[Curve]:
        return [replace(curve, through_ends=not self.through_ends) for curve in self.curves.values()]

    def lines_differ_by(self, symbol: str) -> float:
        """The most by which the other kind of mean line can move a figure."""
        if symbol == "e_300a":
            return 0
        pairs = zip(self.curves.values(), self._others, strict=True)
        apart = max(abs(_rise(own) - _rise(other)) for own, other in pairs)
        share = self.findings[symbol].window / (self.stretch.end - self.stretch.start) if symbol in self.findings else 1
        # A band may reach a little beyond the useful travel, and figures are rounded.
        return 1.02 * apart * share + 0.002

    def by_other_line(self, symbol: str) -> float:
        if found := self.findings.get(symbol):
            return round(max(curve.residuals.widest_band(found.window).width for curve in self._others), 3)
        return round(max(abs(_rise(curve) - self._target()) for curve in self._others), 3)

    def _band(self, symbol: str, window: float, points: int = FEWEST_POINTS, target: float | None = None) -> Term:
        """The widest band about the mean line, or about a line that rises by `target`."""
        id = f"accuracy.{symbol}"
        if gap := self._gap(window, points):
            return self.sheet.lack(id, "µm", gap)
        window = min(window, self.stretch.end - self.stretch.start)
        bands = {
            direction: (curve.residuals if target is None else curve.less(0, target)).widest_band(window)
            for direction, curve in self.curves.items()
        }
        way = max(bands, key=lambda each: round(bands[each].width, 6))
        band = bands[way]
        self.findings[symbol] = Finding(way, band, window)
        where = Text("zwischen ", "between ") + millimetres(band.start) + Text(" und ", " and ")
        where += millimetres(band.start + window)
        base, index = _FROM_LINE if target is None else _FROM_TARGET, symbol[2:-1]
        letter = "r" if target is None else "s"
        highest, lowest = (
            self._read(
                f"{symbol}_{end}",
                number,
                f"{letter}_{end}_{index}",
                figures.band.symbols[f"r_{end}"].name + base + _STRETCHES[index],
                where,
                way,
            )
            for end, number in (("max", band.high), ("min", band.low))
        )
        name = _BANDS[symbol] + _MEASURED
        return self.sheet.apply(id, figures.band, symbol=symbol, name=name, r_max=highest, r_min=lowest)
