"""Torque, speed and power at the motor, held against the limits of motor and brake."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.calculation.drive_inertia import Inertias, inertias
from reportgen.calculation.drive_torques import Train, at_motor
from reportgen.library.loading import Loading, Phase, Point, labels
from reportgen.library.mechanics import inertia, motor
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Term
from reportgen.text import Text

_TORQUE_CHECKS = {
    "motor_rated_torque": ("drive.rated_torque", Text("Effektivmoment des Motors", "Motor RMS torque")),
    "motor_peak_torque": ("drive.peak_torque", Text("Spitzenmoment des Motors", "Motor peak torque")),
}


def drive(sheet: Sheet, method: Method, loading: Loading) -> None:
    screw = method.transmission(sheet, loading)
    rotating = inertias(sheet, method, loading)
    if rotating:
        sheet.heading(Text("Momente und Leistung", "Torque and power"))
    gear = {}
    if loading.accelerates or sheet.given("drive.ratio") or sheet.given("drive.efficiency"):
        gear = {"i": sheet.factor(motor.ratio), "eta_G": sheet.factor(motor.gear_efficiency)}
    train = Train(screw=screw, inertias=rotating, gear=gear)
    peak, rms, torques = _torque_and_power(sheet, method, loading, train)
    _check_motor(sheet, loading, rotating, peak, rms)
    if rotating and not rotating.missing and loading.samples is None:
        _run_up(sheet, loading, rotating, torques)
    _brake(sheet, method, loading)


def _torque_and_power(
    sheet: Sheet, method: Method, loading: Loading, train: Train
) -> tuple[Term, Term, dict[str, Term]]:
    """Peak torque, RMS torque, and the torque of each point."""
    points: Sequence[Point]
    if loading.samples is None:
        points = [*loading.phases, *_breakaways(sheet, loading, train)]
    else:
        from reportgen.calculation import trace_drive

        points, sampled_rms = trace_drive.survey(sheet, loading, loading.samples, train)
    torques, speeds = at_motor(sheet, train, points)
    peak = sheet.apply("drive.peak_torque", motor.peak_torque, M_M_i=torques)
    by_tag = dict(zip(labels(points), torques, strict=True))
    if loading.samples is None:
        shares, own = [phase.share for phase in loading.phases], [by_tag[phase.tag] for phase in loading.phases]
        rms = sheet.apply("drive.rms_torque", motor.rms_torque, q_i=shares, M_M_i=own)
    else:
        rms = trace_drive.write_rms(sheet, sampled_rms)
    running = {point.tag: point.label for point in points if not point.breaking_away}
    speed_by_tag = dict(zip(by_tag, speeds, strict=True))
    powers = sheet.each(
        "drive.power",
        method.power,
        running,
        M_M=[sheet.publish(f"drive.phase_torque.{tag}", by_tag[tag]) for tag in running],
        n_M=[sheet.publish(f"drive.phase_speed.{tag}", speed_by_tag[tag]) for tag in running],
    )
    sheet.highlight(peak, rms, sheet.apply("drive.peak_power", motor.peak_power, P_M_i=powers))
    sheet.account_for(peak, Text("Motormoment", "Motor torque"))
    return peak, rms, by_tag


def _starts(sheet: Sheet, loading: Loading) -> list[Phase]:
    """The phases that may begin from rest: in a duty table, any that turns the screw."""
    if loading.accelerates:
        ramps = [(phase, phase.acceleration) for phase in loading.phases if phase.acceleration]
        return [phase for phase, rate in ramps if not sheet.holds("epsilon < 0", epsilon=rate)]
    return [phase for phase in loading.phases if not sheet.holds("n == 0", n=phase.top_speed)]


def _breakaways(sheet: Sheet, loading: Loading, train: Train) -> list[Point]:
    if train.screw.starting is None:
        return []
    return [
        replace(phase, tag=f"{phase.tag}s", label=phase.label + Text(", Losbrechen", ", breakaway"), breaking_away=True)
        for phase in _starts(sheet, loading)
    ]


def _check_motor(sheet: Sheet, loading: Loading, rotating: Inertias | None, peak: Term, rms: Term) -> None:
    missing = rotating.missing if rotating and loading.accelerates else None
    if missing and peak.known:
        sheet.warn(inertia.incomplete, keys=", ".join(missing.needs))
    if not loading.accelerates and any(sheet.given(key) for key, _ in _TORQUE_CHECKS.values()):
        sheet.warn(motor.no_ramps)
    for (id, (key, name)), torque in zip(_TORQUE_CHECKS.items(), (rms, peak), strict=True):
        if sheet.given(key):
            _check_torque(sheet, id, name, torque, sheet.input(key), missing)
    speed = loading.max_speed
    if sheet.given("drive.ratio"):
        speed = sheet.apply("drive.max_motor_speed", motor.max_motor_speed, i=sheet.input("drive.ratio"), n_max=speed)
    sheet.publish("drive.max_motor_speed", speed)
    if sheet.given("drive.max_speed"):
        sheet.check("motor_speed", Text("Motordrehzahl", "Motor speed"), speed, at_most=sheet.input("drive.max_speed"))


def _check_torque(sheet: Sheet, id: str, name: Text, torque: Term, limit: Term, missing: Gap | None) -> None:
    """A torque that lacks an inertia can show a failure, but never a pass."""
    if missing and torque.known and not sheet.holds("M > limit", M=torque, limit=limit):
        sheet.leave_open(id, name, missing)
    else:
        sheet.check(id, name, torque, at_most=limit)


def _run_up(sheet: Sheet, loading: Loading, rotating: Inertias, torques: dict[str, Term]) -> None:
    """How quickly the torque that the motor has to spare can bring each phase up to speed."""
    limit = sheet.input("drive.peak_torque")
    if not (limit.known and rotating.of_mass.known):
        return
    phases = [phase for phase in _starts(sheet, loading) if sheet.holds("M < limit", M=torques[phase.tag], limit=limit)]
    if not phases:
        return
    sheet.heading(Text("Kürzester Hochlauf", "Shortest run-up"))
    rows, speeds, ratio = labels(phases), [phase.top_speed for phase in phases], sheet.factor(motor.ratio)
    effective = sheet.apply(
        "drive.effective_inertia",
        inertia.effective,
        J_an=rotating.motor_side,
        J_ab=rotating.screw_side,
        J_T=rotating.of_mass,
        eta=sheet["drive.efficiency"],
        i=ratio,
        eta_G=sheet.factor(motor.gear_efficiency),
    )
    rates = sheet.each(
        "drive.attainable_acceleration",
        motor.attainable_from_ramp if loading.accelerates else motor.attainable_from_steady,
        rows,
        epsilon=[phase.acceleration for phase in phases if phase.acceleration] or limit,
        M_M_max=limit,
        M_M=[torques[tag] for tag in rows],
        i=ratio,
        J_eff=effective,
    )
    times = sheet.each("drive.run_up_time", motor.run_up_time, rows, n=speeds, epsilon_max=rates)
    lead = sheet.input("screw.lead")
    sheet.each("drive.run_up_distance", motor.run_up_distance, rows, n=speeds, P_h=lead, t_min=times)
    sheet.note(motor.run_up_scope)


def _brake(sheet: Sheet, method: Method, loading: Loading) -> None:
    inclined = loading.inclined or sheet.choice("mounting.orientation").value == "vertical"
    braked = sheet.given("drive.brake_torque")
    if not (inclined or braked):
        return
    sheet.heading(Text("Haltebremse", "Holding brake"))
    # A duty table or a trace does not say which force remains at a stop, so the highest one counts.
    force = loading.max_force
    if loading.held_forces:
        force = sheet.apply("drive.held_force", motor.held_force, F_i=loading.held_forces)
    lead, ratio = sheet.input("screw.lead"), sheet.factor(motor.ratio)
    holding = sheet.apply("drive.brake_holding_torque", motor.brake_torque, F_H=force, P_h=lead, i=ratio)
    if braked:
        name = Text("Haltemoment der Bremse", "Brake holding torque")
        sheet.check("brake_torque", name, holding, at_most=sheet.input("drive.brake_torque"))
    if inclined and method.can_run_down(sheet):
        sheet.warn(motor.hangs_on_brake if braked else motor.runs_down)
