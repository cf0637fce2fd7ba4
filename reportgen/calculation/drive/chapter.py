"""Torque, speed and power at the motor, held against the limits of motor and brake."""

from reportgen.calculation.drive.brake import brake
from reportgen.calculation.drive.braking import braking
from reportgen.calculation.drive.build_up import build_up
from reportgen.calculation.drive.inertia import inertias
from reportgen.calculation.drive.motor import check_motor
from reportgen.calculation.drive.power import torque_and_power
from reportgen.calculation.drive.run_up import run_up
from reportgen.calculation.drive.torques import Train
from reportgen.library.generic import conditions, motor
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import WITNESS_TORQUE
from reportgen.text import Text

# By the ratio above which it holds: a gear may be a worm, and a finer worm loses more.
_LOWEST_EFFICIENCY = (
    (30, conditions.fine_worm_efficiency),
    (10, conditions.worm_gear_efficiency),
    (0, conditions.low_gear_efficiency),
)
_LIMITS = ("peak_torque", "rated_torque", "curve", "coupling_torque", "emergency_stop")
_SIGNS = Text(
    "Momente und Winkelbeschleunigungen zählen in Drehrichtung positiv; ein negatives Moment bremst.",
    "Torques and angular accelerations are positive in the direction of rotation; a negative torque brakes.",
)
_RUBBING_GUIDES = Statement(
    "drive.guide_losses",
    Text(
        "Die Reibung der Führung ist nicht angegeben; zur Probe ist auch mit {friction} gerechnet.",
        "The friction of the guides is not given, so {friction} is tried too.",
    ),
)
_LOSSY_GEAR = Statement(
    "drive.gear_losses",
    Text(
        "Der Wirkungsgrad der Übersetzung ist nicht angegeben; zur Probe ist auch mit {efficiency} gerechnet.",
        "The efficiency of the gear is not given, so {efficiency} is tried too.",
    ),
)


def drive(sheet: Sheet, method: Method, loading: Loading) -> Train:
    screw = method.transmission(sheet, loading)
    rotating = inertias(sheet, method, loading)
    if rotating:
        sheet.heading(Text("Momente und Leistung", "Torque and power"))
    if loading.accelerates:
        sheet.say("drive.signs", _SIGNS)
    gear = {}
    if loading.accelerates or sheet.given("drive.ratio") or sheet.given("drive.efficiency"):
        gear = {"i": sheet.factor(motor.ratio), "eta_G": sheet.factor(motor.gear_efficiency)}
    if any(sheet.axis.has(f"drive.{name}") for name in _LIMITS):
        _try_gear_losses(sheet, loading)
        _try_guide_friction(sheet, loading)
    sheet.publish("drive.friction_torque", screw.idle_torque)
    train = Train(screw=screw, inertias=rotating, gear=gear)
    peak, rms, torques = torque_and_power(sheet, method, loading, train)
    check_motor(sheet, loading, rotating, peak, rms, torques)
    if loading.samples and WITNESS_TORQUE in sheet.axis.tables["trace"].columns:
        from reportgen.calculation.drive.unused_torque import doubt_unused_torque

        doubt_unused_torque(sheet, peak, rms)
    if method.rolling:
        build_up(sheet, loading, train)
    if loading.samples is None:
        run_up(sheet, loading, train, torques)
    braking(sheet, loading, torques)
    brake(sheet, method, loading)
    return train


def _try_gear_losses(sheet: Sheet, loading: Loading) -> None:
    is_unknown = not (sheet.given("drive.efficiency") or loading.logs_torque)
    if is_unknown and sheet.holds("i != 1", i=(ratio := sheet.input("drive.ratio"))):
        low = sheet.factor(next(each for above, each in _LOWEST_EFFICIENCY if sheet.holds(f"i > {above}", i=ratio)))
        sheet.try_too(_LOSSY_GEAR, {"drive.efficiency": sheet.entry(low)}, "drive.efficiency", efficiency=low)


def _try_guide_friction(sheet: Sheet, loading: Loading) -> None:
    key = "motion.guide_friction"
    is_upright = sheet.axis.word("motion.orientation") == "vertical"
    if loading.stages and not (is_upright or sheet.given(key) or sheet.given("motion.guide_drag")):
        friction = sheet.factor(conditions.rolling_guide_friction)
        sheet.try_too(_RUBBING_GUIDES, {key: sheet.entry(friction)}, key, friction=friction)
