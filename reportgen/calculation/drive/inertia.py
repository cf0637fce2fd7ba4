"""The inertias of the drive train, and their ratio at the motor."""

from dataclasses import dataclass

from reportgen.library.generic import inertia, motor, shaft
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Term
from reportgen.sheet.terms import joint_gap
from reportgen.text import Text

_ASKING = (
    *(f"drive.{name}" for name in ("motor_inertia", "input_inertia", "output_inertia", "max_inertia_ratio")),
    *("drive.moved_mass", "screw.inertia"),
)
_RATIO = Text("Trägheitsverhältnis", "Inertia ratio")


@dataclass(frozen=True, kw_only=True)
class Inertias:
    """The two sides of the gear count an unknown part as zero; `missing` then names its key."""

    screw_side: Term
    motor_side: Term
    of_mass: Term
    missing: Gap | None


def inertias(sheet: Sheet, method: Method, loading: Loading) -> Inertias | None:
    """None for a duty table that says nothing about inertia."""
    if not (loading.accelerates or loading.stops or any(map(sheet.given, _ASKING))):
        return None
    sheet.heading(Text("Massenträgheit", "Inertia"))
    screw, rotor = _screw(sheet, method), sheet.input("drive.motor_inertia")
    counted = screw if screw.known else sheet.factor(inertia.unknown_screw)
    screw_side = sheet.apply(
        "drive.screw_side_inertia", inertia.screw_side, J_S=counted, J_2=sheet.factor(inertia.output_wheel)
    )
    wheel = sheet.factor(inertia.input_wheel)
    motor_side = sheet.apply("drive.motor_side_inertia", inertia.motor_side, J_M=sheet.factor(inertia.motor), J_1=wheel)
    mass = loading.mass or sheet.input("drive.moved_mass")
    of_mass = sheet.apply("drive.mass_inertia", inertia.of_mass, m=mass, P_h=sheet.input("screw.lead"))
    load = sheet.apply(
        "drive.load_inertia",
        inertia.load,
        J_1=wheel,
        J_out=screw_side if screw.known else screw,
        J_T=of_mass,
        i=sheet.factor(motor.ratio),
    )
    ratio = sheet.apply("drive.inertia_ratio", inertia.ratio, J_L=load, J_M=rotor)
    if sheet.given("drive.max_inertia_ratio"):
        sheet.check("inertia_ratio", _RATIO, ratio, at_most=sheet.input("drive.max_inertia_ratio"))
    else:
        sheet.account_for(ratio, _RATIO)
    if missing := joint_gap((screw, rotor)):
        sheet.lack("drive.missing_inertia", "kg·m²", missing)
    return Inertias(screw_side=screw_side, motor_side=motor_side, of_mass=of_mass, missing=missing)


def _screw(sheet: Sheet, method: Method) -> Term:
    if sheet.choice("mounting.rotating").value == "nut":
        # The nut with its bearings and wheel takes the screw's place, and no formula knows its inertia.
        nut = sheet.input("drive.output_inertia")
        return sheet.factor(inertia.standing_screw) if nut.known else nut
    if sheet.given("screw.inertia"):
        _try_solid(sheet)
        return sheet.publish("drive.screw_inertia", sheet.input("screw.inertia"))
    length, diameter = sheet.input("screw.length"), sheet.input("screw.nominal_diameter")
    if not length.known:
        return length
    return method.screw_inertia(sheet, length) or sheet.apply(
        "drive.screw_inertia", inertia.cylinder, rho=sheet.factor(shaft.density), l_S=length, d_0=diameter
    )


def _try_solid(sheet: Sheet) -> None:
    """Under half of what the core alone has, the figure is a hollow screw's, or one per metre misread."""
    key, length = "screw.inertia", sheet.input("screw.length")
    length = length if length.known else sheet.input("mounting.unsupported_length")
    terms = {"J": sheet.input(key), "l": length, "d": sheet.input("screw.nominal_diameter")}
    if sheet.holds(f"J < pi / 32 * {shaft.density.value} * l * (0.8 * d)**4 / 2e15", **terms):
        sheet.ask_for_source(key, None, Text("einer vollen Spindel", "a solid screw"))
