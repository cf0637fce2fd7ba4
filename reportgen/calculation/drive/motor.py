"""Torque and speed against the limits of the motor."""

from collections.abc import Mapping
from math import fsum

from reportgen.calculation.drive.curve import Motor
from reportgen.calculation.drive.heating import check_heating
from reportgen.calculation.drive.inertia import Inertias
from reportgen.library.generic import conditions, curve, heating, inertia, motor
from reportgen.library.loading import Loading
from reportgen.library.makers import motors
from reportgen.sheet import Sheet, Term
from reportgen.sheet.graph import first_highest
from reportgen.sheet.terms import joint_gap
from reportgen.text import Text

_RMS = Text("Effektivmoment des Motors", "Motor RMS torque")
_PEAK = Text("Spitzenmoment des Motors", "Motor peak torque")
_AT_REST = Text("Motormoment im Stillstand", "Motor torque at rest")
_SPEED = Text("Motordrehzahl", "Motor speed")
# In 1/min. Only small or special motors run faster.
_FASTEST = 12_000
_RACING = Text(
    "Mit `drive.ratio` müsste der Motor {speed} erreichen.", "With `drive.ratio` the motor would have to reach {speed}."
)
_NO_CURVE = Text(
    "Ein Schrittmotor verliert mit der Drehzahl den größten Teil seines Haltemoments.",
    "A stepper loses most of its holding torque with speed.",
)
_FAR_ABOVE = Text(
    "Das Spitzenmoment {peak} ist, mit seiner Sicherheit, mehr als das Doppelte des Dauermoments.",
    "The peak torque of {peak}, with any safety factor, is more than twice the rated one.",
)
_NO_ROTOR = Text("Kein Motor ist ohne Trägheit.", "No motor is without inertia.")
_WORST_POINT = Text("Der Kennlinie am nächsten kommt: {point}.", "The point nearest to the curve is: {point}.")
_NEED_INERTIA = ("motor_temperature", "motor_peak_torque", "braking_power")
_MODEL_KEYS = ("drive.motor", "drive.curve", "drive.thermal_time_constant", "drive.torque_safety")


def check_motor(
    sheet: Sheet, loading: Loading, rotating: Inertias | None, peak: Term, rms: Term, torques: Mapping[str, Term]
) -> None:
    limits = Motor(sheet)
    missing = rotating.missing if rotating and loading.accelerates and not loading.logs_torque else None
    if missing and peak.known:
        undermined: tuple[Term | str, ...] = (rms, *torques.values(), *_NEED_INERTIA)
        sheet.warn(inertia.incomplete, undermined, *missing.needs, keys=", ".join(missing.needs))
    rotor = "drive.motor_inertia"
    if (
        loading.accelerates
        and not (loading.logs_torque or sheet.is_sourced(rotor))
        and sheet.holds("J == 0", J=sheet.input(rotor))
    ):
        sheet.doubt(sheet.gap("drive.no_rotor", _NO_ROTOR, rotor), *_NEED_INERTIA, "emergency_stop")
    has_limits = limits.is_due("peak") or limits.is_due("continuous")
    if has_limits and not loading.accelerates and not sheet.notices("n == 0", n=loading.max_speed):
        sheet.advise(motor.no_ramps)
    if limits.points:
        sheet.heading(Text("Motorkennlinie", "Torque-speed curve"))
    if limits.is_due("continuous"):
        if sheet.notices("T > 40", T=sheet.input("mounting.operating_temperature")):
            sheet.assume(Text("Motormomente, die bei dieser Wärme gelten", "motor torques that hold in this heat"))
        rated = limits.limit("continuous", _mean_speed(sheet, loading) if limits.points else None, "m")
        sheet.check("motor_rated_torque", _RMS, rms, at_most=sheet.publish("drive.continuous_limit", rated))
    if limits.is_due("peak"):
        _peak(sheet, loading, limits, peak, torques)
    _speed(sheet, loading, limits)
    if limits.is_due("continuous") and not limits.is_stepper:
        _standstill(sheet, loading, limits, torques)
        check_heating(sheet, loading, torques, limits)


def ask_for_the_peak(sheet: Sheet) -> None:
    """After the breakaway torque. No motor can be counted on for more than twice its rated torque."""
    if "motor_peak_torque" in sheet.ledger.checks or not sheet.given("drive.rated_torque"):
        return
    for peak in filter(None, map(sheet.get, ("drive.peak_torque", "drive.breakaway_torque"))):
        terms = {"M": peak, "M_N": sheet.input("drive.rated_torque"), "S": sheet.input("drive.torque_safety")}
        if sheet.holds("M > 2 * M_N", M=peak, M_N=terms["M_N"]) or sheet.holds("S * M > 2 * M_N", **terms):
            gap = sheet.gap("drive.far_above", _FAR_ABOVE, "drive.peak_torque", peak=peak)
            sheet.leave_open("motor_peak_torque", _PEAK, gap)
            return


def _mean_speed(sheet: Sheet, loading: Loading) -> Term:
    if not sheet.given("drive.ratio"):
        return sheet.publish("drive.mean_motor_speed", loading.mean_speed)
    name, ratio = Text("Mittlere Motordrehzahl", "Mean motor speed"), sheet.input("drive.ratio")
    return sheet.apply(
        "drive.mean_motor_speed", motor.motor_speed, symbol="n_M_m", name=name, i=ratio, n=loading.mean_speed
    )


def _peak(sheet: Sheet, loading: Loading, limits: Motor, peak: Term, torques: Mapping[str, Term]) -> None:
    at_rest = sheet.publish("drive.starting_limit", limits.limit("peak", None, "0"))
    if not limits.column("peak") or peak.gap:
        sheet.check("motor_peak_torque", _PEAK, peak, at_most=at_rest)
        if limits.is_stepper and not limits.column("peak") and not sheet.holds("n == 0", n=loading.max_speed):
            sheet.doubt(sheet.gap("drive.no_curve", _NO_CURVE, "drive.curve"), "motor_peak_torque")
        return
    points = {tag: (torque, sheet[f"drive.phase_speed.{tag}"]) for tag, torque in torques.items()}
    if "trace.curve_torque" in sheet:
        points["K"] = (sheet["trace.curve_torque"], sheet["trace.curve_speed"])
    steps, permitted = {}, {}
    for tag, (_, speed) in points.items():
        with sheet.unprinted() as steps[tag]:
            permitted[tag] = limits.limit("peak", speed, tag)
    terms = [term for tag, (torque, _) in points.items() for term in (torque, permitted[tag])]
    worst = list(points)[0 if joint_gap(terms) else sheet.decide(nearest_to_curve, *terms)]
    names = {phase.tag: phase.label for phase in loading.phases} if loading.samples is None else {}
    sheet.say(
        "drive.worst_point", _WORST_POINT, point=names.get(worst) or Text(f"Zeitschritt {worst}", f"time step {worst}")
    )
    sheet.ledger.chapters[-1].blocks.extend(steps[worst])
    torque = sheet.apply("drive.governing_torque", curve.magnitude, M_M=points[worst][0])
    sheet.check("motor_peak_torque", _PEAK, torque, at_most=permitted[worst])


def nearest_to_curve(*numbers: float) -> int:
    """The numbers are each point's torque and its limit in turn."""
    shares = [abs(torque) / max(limit, 1e-12) for torque, limit in zip(numbers[::2], numbers[1::2], strict=True)]
    return first_highest(*shares)


def _speed(sheet: Sheet, loading: Loading, limits: Motor) -> None:
    speed, limit = loading.max_speed, sheet.input("drive.max_speed")
    if sheet.given("drive.ratio"):
        speed = sheet.apply("drive.max_motor_speed", motor.max_motor_speed, i=sheet.input("drive.ratio"), n_max=speed)
    sheet.publish("drive.max_motor_speed", speed)
    if limits.speeds and limit.gap:
        limit = limits.speeds[-1]
    if limit.known:
        sheet.check("motor_speed", _SPEED, speed, at_most=limit)
    elif sheet.given("drive.ratio") and sheet.holds(f"n > {_FASTEST}", n=speed):
        sheet.leave_open("motor_speed", _SPEED, sheet.gap("drive.racing", _RACING, "drive.max_speed", speed=speed))
    if limits.speeds and sheet.holds("n > end", n=speed, end=limits.speeds[-1]):
        beyond = Text("Die Kennlinie endet unterhalb der größten Drehzahl.", "The curve ends below the highest speed.")
        sheet.doubt(sheet.gap("drive.beyond_curve", beyond, "drive.curve"), "motor_peak_torque", "motor_rated_torque")


def _standstill(sheet: Sheet, loading: Loading, limits: Motor, torques: Mapping[str, Term]) -> None:
    """At rest one phase of the winding may carry the crest of the current. A brief hold counts in the RMS torque."""
    cycle, is_modelled = sheet.get("duty.cycle_time"), any(map(sheet.axis.has, _MODEL_KEYS))
    resting = [phase for phase in loading.phases if phase.load == "holding" and phase.tag in torques]
    traced = sheet.get("trace.longest_hold")
    if traced:
        is_long = sheet.holds("t > 60", t=traced)
    else:
        shares = [each.share for each in resting]
        is_long = (
            bool(shares)
            and not joint_gap([*shares, *filter(None, [cycle])])
            and sheet.decide(_rests_long if cycle else _rests_mostly, *filter(None, [cycle]), *shares)
        )
    # A thread that is shown to lock holds the load by itself.
    if not (is_modelled or is_long) or conditions.rests_on_locking(sheet):
        return
    constant = sheet.factor(heating.time_constant)
    brief = [
        each
        for each in resting
        if cycle and sheet.holds("q / 100 * t <= tau / 10", q=each.share, t=cycle, tau=constant)
    ]
    held = [torques[phase.tag] for phase in resting if phase not in brief]
    if traced and sheet.holds("t > tau / 10", t=traced, tau=constant):
        held.append(sheet["trace.held_torque"])
    if weight := _hanging_weight(sheet, loading):
        lead, ratio = sheet.input("screw.lead"), sheet.factor(motor.ratio)
        name = Text("Moment aus der hängenden Last", "Torque from the hanging load")
        held.append(
            sheet.apply(
                "drive.weight_torque", motor.brake_torque, symbol="M_g", name=name, F_H=weight, P_h=lead, i=ratio
            )
        )
    if not held or all(sheet.holds("M == 0", M=torque) for torque in held):
        return
    sheet.heading(_AT_REST)
    highest = sheet.apply("drive.standstill_torque", motor.peak_torque, symbol="M_H_max", name=_AT_REST, M_M_i=held)
    share, rated = sheet.factor(motors.standstill_share), limits.limit("continuous", None, "0")
    limit = sheet.apply("drive.standstill_limit", motors.standstill_limit, k_H=share, M_N=rated)
    sheet.check("motor_standstill", _AT_REST, highest, at_most=limit)


def _rests_long(cycle: float, *shares: float) -> bool:
    return fsum(shares) / 100 * cycle > 60


def _rests_mostly(*shares: float) -> bool:
    return fsum(shares) >= 90


def _hanging_weight(sheet: Sheet, loading: Loading) -> Term | None:
    if not loading.inclined:
        return sheet.get("duty.weight")
    weights = [sheet[f"motion.weight.{move}"] for move in dict.fromkeys(stage.move for stage in loading.stages)]
    name = Text("Größte hängende Last", "Highest hanging load")
    return sheet.apply("drive.hanging_load", motor.held_force, symbol="F_g_max", name=name, F_i=weights)
