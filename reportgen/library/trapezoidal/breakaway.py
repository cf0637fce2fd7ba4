"""The torque to start from rest against the highest force of the cycle."""

from reportgen.library.generic import motor, torque
from reportgen.library.loading import Loading
from reportgen.library.trapezoidal import drive, friction
from reportgen.library.trapezoidal.catalogue import CATALOGUE, name_of
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

CATALOGUE.define(
    M_S_A=("N·m", "Losbrechmoment an der Spindel", "Breakaway torque at the screw"),
)
_NAME = Text("Losbrechmoment", "Breakaway torque")


def breakaway(sheet: Sheet, loading: Loading) -> None:
    sheet.heading(_NAME)
    at_screw = at_motor = _at_screw(sheet, loading)
    if sheet.given("drive.ratio") or sheet.given("drive.efficiency"):
        at_motor = sheet.apply(
            "drive.breakaway_torque",
            motor.motor_torque,
            symbol="M_M_start",
            name=_NAME + Text(" am Motor", " at the motor"),
            M_S=at_screw,
            i=sheet.factor(motor.ratio),
            eta_G=sheet.factor(motor.gear_efficiency),
        )
    sheet.highlight(sheet.publish("drive.breakaway_torque", at_motor))
    if limit := sheet.get("drive.starting_limit"):
        sheet.check("breakaway_torque", _NAME, at_motor, at_most=limit, source=drive.TORQUE)
        if loading.accelerates:
            sheet.assume(Text("Losbrechen vor Beginn der Rampe", "breakaway before the ramp begins"))
    else:
        sheet.account_for(at_motor, _NAME)


def _at_screw(sheet: Sheet, loading: Loading) -> Term:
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
    driving, _, losses = drive.load_torques(sheet)
    name = Text("Lastmoment im Anlauf", "Load torque at starting")
    load = sheet.apply(
        "drive.breakaway_load_torque",
        driving,
        symbol="M_L_start",
        name=name,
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
