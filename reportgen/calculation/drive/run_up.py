"""How quickly the torque that the motor has to spare can bring the axis up to speed."""

from collections.abc import Mapping

from reportgen.calculation.drive.inertia import Inertias
from reportgen.calculation.drive.torques import Train
from reportgen.library.generic import inertia, motor
from reportgen.library.loading import Loading, Phase, labels
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_LOSSES = Text(
    "Die Beschleunigungskraft hat dieselben Verluste wie jede Axialkraft. Der Wirkungsgrad dafür folgt aus dem "
    "Lastmoment bei einer Bezugskraft.",
    "The force that accelerates the mass has the same losses as any axial force. The efficiency for it follows from "
    "the load torque at a reference force.",
)
_TOO_SHORT = Statement(
    "drive.short_phase",
    Text(
        "{phase} beginnt aus dem Stillstand und dauert {duration}, der Motor braucht für den Hochlauf aber {time}.",
        "{phase} starts from rest and lasts {duration}, but the motor needs {time} to run up.",
    ),
)


def run_up(sheet: Sheet, loading: Loading, train: Train, torques: Mapping[str, Term]) -> None:
    if not sheet.axis.has("drive.curve"):
        _shortest(sheet, loading, train, torques, sheet.input("drive.peak_torque"))
    elif not loading.accelerates and (at_rest := sheet.get("drive.starting_limit")):
        # The torque to spare falls along a curve, so this time is only a bound, and not one to print.
        with sheet.unprinted():
            _shortest(sheet, loading, train, torques, at_rest)


def _shortest(sheet: Sheet, loading: Loading, train: Train, torques: Mapping[str, Term], limit: Term) -> None:
    rotating = train.inertias
    if not (limit.known and rotating and rotating.of_mass.known) or rotating.missing:
        return
    phases = [phase for phase in _starts(sheet, loading) if sheet.holds("M < limit", M=torques[phase.tag], limit=limit)]
    if not phases:
        return
    sheet.heading(Text("Kürzester Hochlauf", "Shortest run-up"))
    rows, speeds, lead = labels(phases), [phase.top_speed for phase in phases], sheet.input("screw.lead")
    ramps = {"epsilon": [phase.acceleration for phase in phases if phase.acceleration]} if loading.accelerates else {}
    rates = sheet.each(
        "drive.attainable_acceleration",
        motor.attainable_from_ramp if ramps else motor.attainable_from_steady,
        rows,
        symbol=None,
        name=None,
        J_eff=_effective_inertia(sheet, train, rotating),
        M_M_max=limit,
        M_M=[torques[tag] for tag in rows],
        i=sheet.factor(motor.ratio),
        **ramps,
    )
    times = sheet.each("drive.run_up_time", motor.run_up_time, rows, n=speeds, epsilon_max=rates)
    sheet.each("drive.run_up_distance", motor.run_up_distance, rows, n=speeds, P_h=lead, t_min=times)
    sheet.note(motor.run_up_scope)
    if not loading.accelerates:
        _doubt_short_phases(sheet, loading, dict(zip(rows, times, strict=True)))


def _doubt_short_phases(sheet: Sheet, loading: Loading, times: Mapping[str, Term]) -> None:
    for before, phase in zip([loading.phases[-1], *loading.phases], loading.phases, strict=False):
        duration, time = sheet.input(f"{phase.row}.duration"), times.get(phase.tag)
        if time and phase.is_parted_from(before) and sheet.holds("t_min > t", t_min=time, t=duration):
            sheet.warn(_TOO_SHORT, ("motor_peak_torque",), "motion", phase=phase.label, time=time, duration=duration)
            return


def _starts(sheet: Sheet, loading: Loading) -> list[Phase]:
    """The phases that may begin from rest: in a duty table, any that turns the screw."""
    if loading.accelerates:
        ramps = [(phase, phase.acceleration) for phase in loading.phases if phase.acceleration]
        return [phase for phase, rate in ramps if sheet.holds("epsilon > 0", epsilon=rate)]
    return [phase for phase in loading.phases if sheet.holds("n > 0", n=phase.top_speed)]


def _effective_inertia(sheet: Sheet, train: Train, rotating: Inertias) -> Term:
    """The mass is driven through every loss that the method knows, which may be more than the thread's."""
    sheet.say("drive.reference_force", _LOSSES)
    force, screw = sheet.factor(inertia.reference_force), train.screw
    torque = sheet.apply(
        "drive.reference_torque",
        screw.driving,
        symbol="M_ref",
        name=Text("Lastmoment bei der Bezugskraft", "Load torque at the reference force"),
        F=force,
        **screw.arguments,
    )
    efficiency = sheet.apply(
        "drive.overall_efficiency", inertia.overall_efficiency, F_ref=force, P_h=sheet.input("screw.lead"), M_ref=torque
    )
    return sheet.apply(
        "drive.effective_inertia",
        inertia.effective,
        J_in=rotating.motor_side,
        J_out=rotating.screw_side,
        J_T=rotating.of_mass,
        eta_S=efficiency,
        i=sheet.factor(motor.ratio),
        eta_G=sheet.factor(motor.gear_efficiency),
    )
