"""The torque to start from rest against the highest force of the cycle, or into a ramp."""

from reportgen.library.generic import conditions, motor, torque
from reportgen.library.loading import Loading, labels
from reportgen.library.trapezoidal import drive, friction
from reportgen.library.trapezoidal.catalogue import CATALOGUE, name_of
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

CATALOGUE.define(
    M_S_A=("N·m", "Losbrechmoment an der Spindel", "Breakaway torque at the screw"),
)
_NAME = Text("Losbrechmoment", "Breakaway torque")
_AT_MOTOR = _NAME + Text(" am Motor", " at the motor")
_LOAD = Text("Lastmoment im Anlauf", "Load torque at starting")


def breakaway(sheet: Sheet, loading: Loading) -> None:
    sheet.heading(_NAME)
    efficiency, idle = _losses(sheet, loading)
    at_screw = at_motor = _at_screw(sheet, loading, efficiency, idle)
    if sheet.given("drive.ratio") or sheet.given("drive.efficiency"):
        at_motor = sheet.apply(
            "drive.breakaway_torque",
            motor.motor_torque,
            symbol="M_M_start",
            name=_AT_MOTOR,
            M_S=at_screw,
            i=sheet.factor(motor.ratio),
            eta_G=sheet.factor(motor.gear_efficiency),
        )
    sheet.highlight(sheet.publish("drive.breakaway_torque", at_motor))
    limit = sheet.get("drive.starting_limit")
    is_bounded = limit or conditions.has_a_bound_on_torque(sheet)
    if is_bounded and (in_ramps := _into_ramps(sheet, loading, efficiency, idle)):
        name = _NAME + Text(" mit Rampe", " with the ramp")
        highest = sheet.apply(
            "drive.breakaway_with_ramp", motor.peak_torque, symbol="M_M_A", name=name, M_M_i=[at_motor, *in_ramps]
        )
        at_motor = sheet.supersede(at_motor, highest)
    elif limit and loading.samples:
        sheet.assume(Text("Losbrechen vor Beginn der Rampe", "breakaway before the ramp begins"))
    if limit:
        sheet.check("breakaway_torque", _NAME, at_motor, at_most=limit, source=drive.TORQUE)
    else:
        sheet.account_for(at_motor, _NAME)


def _into_ramps(sheet: Sheet, loading: Loading, efficiency: Term, idle: Term) -> list[Term]:
    """The motor's torque at the start of each ramp against the load, while the thread still sticks."""
    starts = [
        each
        for each in loading.phases
        if each.acceleration and each.load == "opposing" and sheet.holds("epsilon > 0", epsilon=each.acceleration)
    ]
    sides = [[sheet.get(f"drive.{side}_side_torque.{each.tag}") for each in starts] for side in ("screw", "motor")]
    on_screw, on_motor = ([each for each in side if each and each.known] for side in sides)
    if not starts or len(on_screw + on_motor) < 2 * len(starts):
        return []
    rows, (driving, _, losses) = labels(starts), drive.load_torques(sheet)
    loads = sheet.each(
        "drive.starting_load_torque",
        driving,
        rows,
        symbol="M_L_A",
        name=_LOAD,
        F=[each.peak_force for each in starts],
        eta=efficiency,
        **losses,
    )
    at_screw = sheet.each(
        "drive.starting_screw_torque",
        motor.accelerating_torque,
        rows,
        symbol="M_S_A",
        name=name_of("M_S_A"),
        M_L=loads,
        M_0=idle,
        M_B=on_screw,
    )
    return sheet.each(
        "drive.starting_motor_torque",
        motor.accelerating_motor_torque,
        rows,
        symbol="M_M_A",
        name=_AT_MOTOR,
        M_S=at_screw,
        M_B_M=on_motor,
        i=sheet.factor(motor.ratio),
        eta_G=sheet.factor(motor.gear_efficiency),
    )


def _losses(sheet: Sheet, loading: Loading) -> tuple[Term, Term]:
    """The efficiency and the idle torque at starting."""
    efficiency = sheet.apply(
        "drive.starting_efficiency",
        friction.efficiency,
        symbol="eta_0",
        name=Text("Wirkungsgrad im Anlauf", "Starting efficiency"),
        alpha=sheet["screw.lead_angle"],
        rho_prime=(angle := friction.breakaway_angle(sheet)),
    )
    idle = _idle_torque(sheet, loading, efficiency, angle)
    if sheet.holds("a < b", a=sheet["drive.efficiency"], b=efficiency):
        efficiency = sheet["drive.efficiency"]
    return efficiency, idle


def _at_screw(sheet: Sheet, loading: Loading, efficiency: Term, idle: Term) -> Term:
    driving, _, losses = drive.load_torques(sheet)
    load = sheet.apply(
        "drive.breakaway_load_torque",
        driving,
        symbol="M_L_start",
        name=_LOAD,
        F=loading.max_force,
        eta=efficiency,
        **losses,
    )
    return sheet.apply(
        "drive.breakaway_screw_torque",
        motor.turning_torque,
        symbol="M_S_start",
        name=name_of("M_S_A"),
        M_L=load,
        M_0=idle,
    )


def _idle_torque(sheet: Sheet, loading: Loading, efficiency: Term, angle: Term) -> Term:
    """Two nuts that are clamped against each other stick as the loaded one does."""
    running = sheet["drive.idle_torque"]
    if not (loading.preload and sheet.holds("a < b", a=efficiency, b=sheet["drive.efficiency"])):
        return running
    at_start = Text(" im Anlauf", " at starting")
    backward = sheet.apply(
        "drive.starting_back_efficiency",
        friction.back_efficiency,
        symbol="eta_prime_0",
        name=friction.back_efficiency.name + at_start,
        alpha=sheet["screw.lead_angle"],
        rho_prime=angle,
    )
    rubbing = sheet.apply(
        "drive.starting_preload_torque",
        torque.preload_torque,
        symbol="M_pr_0",
        name=torque.preload_torque.name + at_start,
        F_pr=loading.preload,
        P_h=sheet.input("screw.lead"),
        eta=efficiency,
        eta_prime=backward,
    )
    starting = sheet.apply(
        "drive.starting_idle_torque",
        torque.idle_torque,
        symbol="M_0_A",
        name=torque.idle_torque.name + at_start,
        M_pr=rubbing,
        M_R=sheet.factor(torque.bearing_friction),
    )
    return running if sheet.holds("a < b", a=starting, b=running) else starting
