"""The drive's formulas over every time step of a trace: the course of the motor, and the steps that govern."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.calculation.drive.torques import Train
from reportgen.calculation.loads.classes import Array
from reportgen.calculation.loads.memory import once
from reportgen.calculation.loads.slopes import BLOCK, Slopes
from reportgen.calculation.loads.trace import PEAK_FORCE, TOP_SPEED, rotary, tabulate
from reportgen.formula.formula import solve_arrays
from reportgen.library.generic import duty, kinematics, motor, traces
from reportgen.library.loading import Load, Loading, Point, Samples
from reportgen.sheet import Gap, Sheet, Term
from reportgen.sheet.terms import joint_gap
from reportgen.text import Text

_LOADS: tuple[Load, ...] = ("opposing", "aiding", "holding")
_GOVERNING = {
    "motor": Text("Größtes Motormoment", "Highest motor torque"),
    "screw": Text("Größtes Spindelmoment", "Highest screw torque"),
    "power": Text("Größte Leistung", "Highest power"),
    "speed": Text("Größte Drehzahl", "Highest speed"),
}


@dataclass(frozen=True, kw_only=True)
class _Steps:
    """Each time step with its higher force and speed. `rate` is how fast the speed grows, in its unit per second."""

    time: Array
    force: Array
    speed: Array
    direction: Array
    rate: Array
    logged: Array | None

    def where(self, chosen: NDArray[np.bool_]) -> "_Steps":
        return replace(self, **{name: values[chosen] for name, values in vars(self).items() if values is not None})


@dataclass(frozen=True, kw_only=True)
class _Step:
    time: float
    force: float
    speed: float
    rate: float
    load: Load
    logged: float | None


@dataclass(frozen=True, kw_only=True)
class Course:
    """The size of the motor's torque (N·m) and of its speed (1/min) in each time step; `time` has one item more.

    `sudden_torque` is the highest torque if single jumps of the speed are real, and else zero.
    `brakes` marks the steps in which the motor may feed back. `aiding_force` is the highest that drives the carriage on
    while it does not slow down, and None where the trace does not tell.
    """

    time: Array
    torque: Array
    speed: Array
    brakes: NDArray[np.bool_]
    aiding_force: float | None
    sudden_torque: float

    @property
    def rms(self) -> float:
        return float(np.sqrt(self.torque**2 @ np.diff(self.time) / (self.time[-1] - self.time[0])))


def survey(sheet: Sheet, loading: Loading, samples: Samples, train: Train) -> tuple[Sequence[Point], Course | Gap]:
    """The governing points, and what the motor does in each time step."""
    assert train.inertias is not None
    rules = [train.load_rule(load) for load in _LOADS]
    needed = {name for rule in rules for case in rule.cases for name in case.arguments}
    terms = {name: term for name, term in train.screw.arguments.items() if name in needed} | train.gear
    terms |= {"M_0": train.screw.idle_torque, "P_h": sheet.input("screw.lead")}
    terms |= {"J_out": train.inertias.screw_side, "J_in": train.inertias.motor_side}
    if gap := joint_gap(terms.values()):
        return [_unknown_point(loading, gap)], gap
    sheet.note(traces.governing_steps)
    numbers = {name: sheet.number(term) for name, term in terms.items()}
    sense, slopes = _sense(sheet, samples), Slopes(sheet, samples)
    conditions = (*numbers.items(), *rules, sense, slopes.window, slopes.doubts_jumps)
    if samples.torque is None:
        governing, course = once(
            samples, "survey", conditions, lambda: _scanned(samples, slopes, train, numbers, sense)
        )
    else:
        governing, course = _scanned(samples, slopes, train, numbers, sense)
    return _points(sheet, governing, samples.speed_unit), course


def _scanned(
    samples: Samples, slopes: Slopes, train: Train, numbers: Mapping[str, float], sense: int
) -> tuple[dict[str, _Step], Course]:
    scan, sudden = (_Scan(train, numbers, samples.speed_unit, sense) for _ in range(2))
    count = len(samples.start_speed)
    torque, speed, sudden_torque = np.empty(count), np.empty(count), 0.0
    brakes, all_rates = np.empty(count, dtype=np.bool_), slopes.of_all_steps()
    for start in range(0, count, BLOCK):
        block = slice(start, start + BLOCK)
        rates = all_rates[block]
        steps = _steps(samples, start, rates)
        torque[block], speed[block], brakes[block] = scan.add(steps)
        if samples.torque is None and (jumps := slopes.jumps(rates, start)) is not None:
            jumping = replace(steps, rate=steps.direction * jumps).where(jumps != rates)
            sudden_torque = max(sudden_torque, float(sudden.add(jumping)[0].max()))
    return scan.governing, Course(
        time=samples.time,
        torque=torque,
        speed=speed,
        brakes=brakes,
        aiding_force=scan.aiding_force if sense else None,
        sudden_torque=sudden_torque,
    )


def _sense(sheet: Sheet, samples: Samples) -> int:
    """1 where a positive force drives a positive speed, -1 for the reverse, and 0 where that is unknown."""
    direction = sheet.choice("trace.positive_force").value
    if "force" not in sheet.axis.tables["trace"].columns and (samples.from_position or samples.reverses):
        return -1 if direction == "backward" else 1
    if direction is None:
        sheet.note(traces.unknown_direction)
    elif not (samples.from_position or samples.reverses):
        sheet.advise(traces.unsigned_speed)
    else:
        return 1 if direction == "forward" else -1
    return 0


def _unknown_point(loading: Loading, gap: Gap) -> Point:
    """Without every input the governing step is unknown, and no other may pass for it."""
    force = Term("trace.governing_force", "N", gap)
    return Point(tag="A", label=_GOVERNING["motor"], top_speed=loading.max_speed, peak_force=force, load="opposing")


def _higher(first: Array, last: Array) -> Array:
    return np.where(np.abs(first) >= np.abs(last), first, last)


def _steps(samples: Samples, start: int, slopes: Array) -> _Steps:
    ends = slice(start, start + BLOCK + 1)
    force, logged = samples.force[ends], None if samples.torque is None else samples.torque[ends]
    speed = _higher(*(values[start : start + BLOCK] for values in (samples.start_speed, samples.end_speed)))
    direction = np.sign(speed)
    return _Steps(
        time=samples.time[ends][:-1] - samples.time[0],
        force=_higher(force[:-1], force[1:]),
        speed=np.abs(speed),
        direction=direction,
        rate=direction * slopes,
        logged=None if logged is None else np.abs(_higher(logged[:-1], logged[1:])),
    )


class _Scan:
    def __init__(self, train: Train, numbers: Mapping[str, float], speed_unit: str, sense: int) -> None:
        self.train, self.numbers, self.is_linear, self.sense = train, numbers, speed_unit == "mm/s", sense
        self.governing: dict[str, _Step] = {}
        self.aiding_force = 0.0
        self._highest: dict[str, float] = {}

    def add(self, steps: _Steps) -> tuple[Array, Array, NDArray[np.bool_]]:
        """The sizes of the motor's torque and speed in these steps, and where it may brake."""
        numbers, turning = self.numbers, steps.speed > 0
        if self.is_linear:
            speed = solve_arrays(duty.rotary_speed, numbers, v=steps.speed)
            epsilon = solve_arrays(kinematics.speeding_up, numbers, a=steps.rate)
        else:
            speed, epsilon = steps.speed, solve_arrays(traces.angular_acceleration, numbers, a_n=steps.rate)
        on_screw = solve_arrays(motor.screw_side_acceleration, numbers, epsilon=epsilon)
        on_motor = solve_arrays(motor.motor_side_acceleration, numbers, epsilon=epsilon)
        opposing, aiding = (solve_arrays(self.train.load_rule(load), numbers, F=steps.force) for load in _LOADS[:2])
        resting = np.flatnonzero(~turning)
        if self.sense:
            aids = self.sense * steps.force * steps.direction < 0
            self.aiding_force = float(np.abs(steps.force[aids & (steps.rate >= 0)]).max(initial=self.aiding_force))
            load_torque, loads = np.where(aids, aiding, opposing), aids.astype(np.int8)
            load_torque[resting] = solve_arrays(self.train.load_rule("holding"), numbers, F=steps.force[resting])
            loads[resting] = 2
            choices = [(load_torque, loads)]
        else:
            aiding[resting] = opposing[resting]
            choices = [(opposing, np.zeros(len(speed), dtype=np.int8)), (aiding, turning.astype(np.int8))]
        worst, brakes = np.zeros(len(speed)), np.zeros(len(speed), dtype=np.bool_)
        for load_torque, loads in choices:
            screw = solve_arrays(motor.accelerating_torque, numbers, M_L=load_torque, M_B=on_screw)
            screw[resting] = load_torque[resting]
            signed = self._at_motor(screw, on_motor, resting)
            brakes |= signed < 0
            torque = np.abs(signed) if steps.logged is None else steps.logged
            # Of several equally fast steps, the one with the highest torque is shown.
            sizes = (torque, np.abs(screw), torque * speed, speed * (1 + 1e-12 * torque))
            for name, size in zip(_GOVERNING, sizes, strict=True):
                self._keep(name, size, steps, loads)
            np.maximum(worst, torque, out=worst)
        return worst, solve_arrays(motor.motor_speed, numbers, n=speed), brakes

    def _at_motor(self, screw: Array, on_motor: Array, resting: NDArray[np.intp]) -> Array:
        torque: Array = solve_arrays(motor.accelerating_motor_torque, self.numbers, M_S=screw, M_B_M=on_motor)
        if self.sense:
            torque[resting] = solve_arrays(motor.holding_motor_torque, self.numbers, M_S=screw[resting])
        return torque

    def _keep(self, name: str, sizes: Array, steps: _Steps, loads: NDArray[Any]) -> None:
        at = int(sizes.argmax())
        if sizes[at] > self._highest.get(name, -1):
            self._highest[name] = float(sizes[at])
            self.governing[name] = _Step(
                time=float(steps.time[at]),
                force=float(steps.force[at]),
                speed=float(steps.speed[at]),
                rate=float(steps.rate[at]) + 0.0,
                load=_LOADS[int(loads[at])],
                logged=None if steps.logged is None else float(steps.logged[at]),
            )


def _points(sheet: Sheet, governing: Mapping[str, _Step], unit: str) -> list[Point]:
    """A step that governs in several ways appears once, under the first."""
    reasons: dict[_Step, Text] = {}
    for name, step in governing.items():
        reasons.setdefault(step, _GOVERNING[name])
    steps = dict(zip("ABCD", reasons, strict=False))
    labels = {tag: Text.same(f"{tag}: ") + reasons[step] for tag, step in steps.items()}
    linear = unit == "mm/s"
    columns = {
        "time": ("s", "t", Text("Zeitpunkt", "Time")),
        "force": ("N", "F_p", PEAK_FORCE),
        "speed": (
            unit,
            *(("v_p", Text("Spitzenwert der Geschwindigkeit", "Top speed")) if linear else ("n_p", TOP_SPEED)),
        ),
        "rate": (
            *(("mm/s²", "a") if linear else ("min⁻¹/s", "a_n")),
            Text("Beschleunigung" if linear else "Drehzahlanstieg", "Acceleration"),
        ),
    }
    if next(iter(steps.values())).logged is not None:
        columns["logged"] = ("N·m", "M_log", traces.LOGGED)
    read = tabulate(sheet, "step_", Text("Maßgebende Zeitschritte", "Governing time steps"), labels, steps, columns)
    speeds = rotary(sheet, "drive.step_speed", read["speed"], labels, "n_p", TOP_SPEED)
    turning = {tag: labels[tag] for tag, step in steps.items() if step.speed}
    rule = kinematics.speeding_up if linear else traces.angular_acceleration
    rates = sheet.by_tag(
        "drive.step_acceleration", rule, turning, a=read["rate"], a_n=read["rate"], P_h=sheet.input("screw.lead")
    )
    return [
        Point(
            tag=tag,
            label=labels[tag],
            top_speed=speeds[tag],
            peak_force=read["force"][tag],
            load=step.load,
            acceleration=rates.get(tag),
        )
        for tag, step in steps.items()
    ]
