"""What the course of the motor over a trace adds to the sheet."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from reportgen.calculation.drive.braking import LONG_BRAKING
from reportgen.calculation.drive.curve import Motor
from reportgen.calculation.drive.heat import write_slices
from reportgen.calculation.drive.survey import Course
from reportgen.formula.formula import solve_arrays
from reportgen.library.generic import curve, heating, motor, traces
from reportgen.library.loading import Samples
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.text import Text

# In 1/min, or as a share of the top speed: the noise of a speed that is zero.
_AT_REST, _NOISE = 1, 0.01
_TOO_LITTLE = Statement(
    "trace.torque_against_force",
    Text(
        "Das größte Moment unter `trace` ({torque}) kann die Kraft {force} nicht bewegen: `drive.ratio` und die "
        "Einheiten prüfen.",
        "The highest torque under `trace` ({torque}) cannot move its {force}: check `drive.ratio` and the units.",
    ),
)
_TRACED = Text("aus dem Messschrieb", "from the trace")
_OVER_ALL_STEPS = Text("zeitlicher Effektivwert über alle Zeitschritte", "root mean square over all time steps")


def logged_torques(sheet: Sheet, rows: Mapping[str, Text], calculated: list[Term]) -> list[Term]:
    sheet.note(traces.logged_governs)
    if "force" in sheet.axis.tables["trace"].columns and (logged := sheet.get("trace.step_logged.A")):
        _compare_with_the_force(sheet, logged)
        rotor = sheet.get("drive.motor_side_torque.A")
        rule = motor.logged_screw_torque if rotor else motor.steady_logged_screw_torque
        ratio = sheet.factor(motor.ratio)
        sheet.apply("drive.logged_screw_torque", rule, symbol="M_S_log", M_log=logged, M_B_M=rotor or logged, i=ratio)
    return [sheet.get(f"trace.step_logged.{tag}") or term for tag, term in zip(rows, calculated, strict=True)]


def _compare_with_the_force(sheet: Sheet, highest: Term) -> None:
    """A rolling screw passes most of its force on to the motor, whichever way it turns."""
    terms = {"M": highest, "P_h": sheet.input("screw.lead"), "i": sheet.factor(motor.ratio)}
    for tag in "ABCD" if sheet.axis.word("screw.type") != "trapezoidal" else "":
        force, speed = sheet.get(f"trace.step_force.{tag}"), sheet.get(f"trace.step_speed.{tag}")
        if (
            force
            and speed
            and sheet.holds("n > 0 and M < 0.3 * abs(F) * P_h / (2000 * pi * i)", F=force, n=speed, **terms)
        ):
            sheet.contradict(_TOO_LITTLE, torque=highest, force=force)
            return


def over_time(sheet: Sheet, samples: Samples, course: Course | Gap, peak: Term) -> Term:
    """Write the RMS torque and the slices for the motor's heating, and doubt a peak that the window may hide."""
    if isinstance(course, Gap):
        return sheet.lack("drive.rms_torque", "N·m", course)
    torque = course.torque
    if samples.torque is not None:
        torque = np.sqrt((samples.torque[:-1] ** 2 + samples.torque[1:] ** 2) / 2)
    rms = replace(course, torque=torque).rms
    _nearest_to_curve(sheet, course)
    if sheet.given("drive.braking_power"):
        _mean_power(sheet, replace(course, torque=torque * course.brakes))
    if course.aiding_force is not None and any(map(sheet.axis.has, ("drive.emergency_stop", "drive.braking_power"))):
        name = Text("Größte treibende Kraft", "Highest aiding force")
        sheet.read("trace.aiding_force", course.aiding_force, unit="N", symbol="F_tr_M", name=name, note=_TRACED)
    if sheet.given("drive.rated_torque") or sheet.given("drive.curve.1.continuous"):
        write_slices(sheet, course.time, torque)
        _longest_holds(sheet, replace(course, torque=torque))
    _doubt_jumps(sheet, course, peak)
    name = motor.rms_torque.name
    return sheet.read("drive.rms_torque", rms, unit="N·m", symbol="M_rms", name=name, note=_OVER_ALL_STEPS)


def _longest_holds(sheet: Sheet, course: Course) -> None:
    """Of the holds that outlast a tenth of a small motor's time constant, the longest time and the highest torque."""
    edges = np.flatnonzero(
        np.diff(course.speed < max(_AT_REST, _NOISE * course.speed.max()), prepend=False, append=False)
    ).reshape(-1, 2)
    seconds = course.time[edges[:, 1]] - course.time[edges[:, 0]]
    if not (is_long := seconds > heating.time_constant.value / 10).any():
        return
    heat = np.concatenate(([0], np.cumsum(course.torque**2 * np.diff(course.time))))
    highest = float(np.sqrt((np.diff(heat[edges[is_long]])[:, 0] / seconds[is_long]).max()))
    name = Text("Längster Stillstand", "Longest standstill")
    sheet.read("trace.longest_hold", float(seconds.max()), unit="s", symbol="t_H", name=name, note=_TRACED)
    name = Text("Größtes gehaltenes Motormoment", "Highest torque that the motor holds")
    sheet.read("trace.held_torque", highest, unit="N·m", symbol="M_H_M", name=name, note=_TRACED)


def _curve_up_to(sheet: Sheet, course: Course) -> list[Term]:
    """The curve's peak torques, as far as the first point beyond the highest speed."""
    motor_limits = Motor(sheet)
    reached = sum(sheet.number(speed) < course.speed.max() for speed in motor_limits.speeds)
    return motor_limits.column("peak")[: reached + 1]


def _nearest_to_curve(sheet: Sheet, course: Course) -> None:
    """Neither the highest torque nor the highest speed need be the step that comes nearest."""
    limits = Motor(sheet)
    if not (column := limits.column("peak")):
        return
    speeds, torques = ([sheet.number(term) for term in terms] for terms in (limits.speeds, column))
    passed = np.minimum.accumulate(torques)[np.maximum(np.searchsorted(speeds, course.speed) - 1, 0)]
    permitted = np.minimum(np.interp(course.speed, speeds, torques), passed)
    if sheet.given("drive.peak_torque"):
        permitted = np.minimum(permitted, sheet.number(sheet.input("drive.peak_torque")))
    at = int((course.torque / np.maximum(permitted, 1e-12)).argmax())
    nearest = Text(" nächst der Kennlinie", " nearest to the curve")
    for id, values, unit, symbol, name in (
        ("torque", course.torque, "N·m", "M_M_K", Text("Motormoment", "Motor torque")),
        ("speed", course.speed, "1/min", "n_M_K", Text("Motordrehzahl", "Motor speed")),
    ):
        sheet.read(f"trace.curve_{id}", float(values[at]), unit=unit, symbol=symbol, name=name + nearest, note=_TRACED)


def _mean_power(sheet: Sheet, course: Course) -> None:
    """What is fed back, over the worst stretch of the repeating trace that heats a resistor through."""
    seconds = np.tile(np.diff(course.time), 2)
    power = np.tile(solve_arrays(curve.braking_power, {"i": 1.0}, M_M=-course.torque, n=course.speed), 2)
    time, energy = (np.concatenate(([0], np.cumsum(each))) for each in (seconds, power * seconds))
    window = min(LONG_BRAKING, time[-1] / 2)
    # The hottest window begins or ends at a sample.
    highest = float(max(abs(np.interp(time + way, time, energy) - energy).max() for way in (window, -window)) / window)
    name = Text("Größte mittlere Bremsleistung", "Highest mean braking power")
    sheet.read("trace.mean_power", highest, unit="W", symbol="P_M_m", name=name, note=_TRACED)


def _doubt_jumps(sheet: Sheet, course: Course, peak: Term) -> None:
    limits = [term for term in (sheet.input("drive.peak_torque"), *_curve_up_to(sheet, course)) if term.known]
    if not (limits and course.sudden_torque > course.torque.max()):
        return
    name = Text("Spitzenmoment ohne Mittelung", "Peak torque without averaging")
    sudden = sheet.read("trace.sudden_torque", course.sudden_torque, unit="N·m", symbol="M_u", name=name, note=_TRACED)
    if any(sheet.holds("M > limit", M=sudden, limit=limit) for limit in limits):
        sheet.warn(traces.sudden_jump, (peak, "motor_peak_torque"), "trace.acceleration_window", torque=sudden)
