"""A force that is held at rest takes no torque against friction, but the motor had to build it up."""

from reportgen.calculation.drive.torques import Train
from reportgen.library.generic import conditions, motor
from reportgen.library.loading import Loading
from reportgen.sheet import Sheet
from reportgen.text import Text

_NAME = Text("Moment zum Aufbau der Haltekraft", "Torque to build up the held force")
_STARTING = {
    "drive.peak_torque": ("drive.breakaway_torque",),
    "drive.max_screw_torque": ("drive.breakaway_screw_torque", "drive.build_up_screw_torque"),
}


def build_up(sheet: Sheet, loading: Loading, train: Train) -> None:
    """Only where the highest force acts at rest alone. One marked as aiding comes from outside."""
    highest = [
        each for each in loading.phases if sheet.holds("abs(F) >= F_max", F=each.peak_force, F_max=loading.max_force)
    ]
    pressed = [each for each in highest if sheet.axis.word(f"{each.row}.load") != "aiding"]
    is_asked = "drive.starting_limit" in sheet or sheet.axis.has("journal") or sheet.given("drive.coupling_torque")
    is_asked = is_asked or conditions.has_a_bound_on_torque(sheet)
    if not (is_asked and pressed) or any(each.load == "opposing" for each in highest):
        return
    if all(each.load != "holding" for each in pressed):
        return
    sheet.heading(_NAME)
    screw, name = (
        train.screw,
        Text("Lastmoment beim Aufbau der Haltekraft", "Load torque while the held force builds up"),
    )
    load = sheet.apply(
        "drive.build_up_load", screw.driving, symbol="M_L_A", name=name, F=loading.max_force, **screw.arguments
    )
    torque = sheet.apply(
        "drive.build_up_screw_torque", motor.turning_torque, symbol="M_S_A", name=_NAME, M_L=load, M_0=screw.idle_torque
    )
    if train.gear:
        torque = sheet.apply(
            "drive.breakaway_torque",
            motor.motor_torque,
            symbol="M_M_A",
            name=_NAME + Text(" am Motor", ", at the motor"),
            M_S=torque,
            **train.gear,
        )
    torque = sheet.publish("drive.breakaway_torque", torque)
    if limit := sheet.get("drive.starting_limit"):
        sheet.check("breakaway_torque", _NAME, torque, at_most=limit)


def let_starting_torques_govern(sheet: Sheet, loading: Loading) -> None:
    """A bound on a peak torque holds at starting too. A logged torque has that in it."""
    if loading.logs_torque or not conditions.has_a_bound_on_torque(sheet):
        return
    for id, starting in _STARTING.items():
        for torque in filter(None, map(sheet.get, starting)):
            if sheet.holds("a > b", a=(highest := sheet.governing(torque)), b=(peak := sheet.governing(sheet[id]))):
                sheet.supersede(peak, highest)
