"""Entries of the spec that no chapter used. None may vanish without a word."""

from collections.abc import Collection

from reportgen.calculation.compliance.own.versions import named_keys
from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Axis
from reportgen.spec.errors import Fault
from reportgen.spec.keys import section_name
from reportgen.spec.roles import is_descriptive
from reportgen.spec.rules.loads import load_form
from reportgen.text import Text

# Printed elsewhere in the report than among the inputs.
_NOT_INPUTS = {
    "formulas",
    "checks",
    "format",
    "extends",
    "decimal",
    "document",
    "notes",
    "customer_requirements",
    "concessions",
}
# Asking for one of these makes a check due, by this id.
_DEMANDS = {
    "requirements.life": "life",
    "requirements.stiffness": "stiffness",
    "requirements.self_locking": "self_locking",
    "requirements.positioning_accuracy": "positioning_accuracy",
    "drive.rated_torque": "motor_rated_torque",
    "drive.peak_torque": "motor_peak_torque",
    "drive.max_speed": "motor_speed",
    "drive.brake_torque": "brake_torque",
    "drive.max_inertia_ratio": "inertia_ratio",
    "drive.curve": "motor_speed",
    "drive.coupling_torque": "coupling_torque",
    "drive.braking_power": "braking_power",
    "drive.emergency_stop": "emergency_stop",
    "requirements.natural_frequency": "natural_frequency",
    "requirements.sag": "sag",
    "bearing": "bearing_static",
    "guides": "guide_static",
    "journal": "journal_stress",
    "qualification": "motorization",
}
# A stated condition leaves these in doubt wherever the method cannot take it into account.
_CONDITIONS = {
    **dict.fromkeys(("mounting.collar_diameter", "mounting.collar_friction"), conditions.TORQUES),
}
_IGNORED = Text(
    "Dieses Verfahren kann `{key}` nicht berücksichtigen; stattdessen ist das Reibmoment anzugeben.",
    "This method cannot take `{key}` into account, so give the friction torque in its place.",
)
# Figures of the part that one method needs and another does not, so it is no surprise when they go unused.
_OF_THE_PART = {
    *(f"screw.{name}" for name in ("nominal_diameter", "root_diameter", "outer_diameter", "ball_diameter", "lead")),
    *(f"screw.{name}" for name in ("length", "thread_length", "thread", "material", "accuracy_class")),
    *(f"nut.{name}" for name in ("designation", "design", "ball_return", "axial_play", "outer_diameter")),
    "mounting.stroke",
}
# A point has three coordinates and a curve two torques, whether or not each is needed.
_SHOWN_ANYWAY = ("guides.drive_point.x", "guides.force_point.x", "drive.curve.")
_NO_WEAR_LIFE = Text(
    "Die Verschleißlebensdauer einer Gleitmutter lässt sich nicht berechnen.",
    "The wear life of a sliding nut cannot be calculated.",
)
_WEAR_CONFIRMED = Text(
    "Die Lebensdauer der Gleitmutter ist nicht berechnet, sondern belegt durch: {reference}.",
    "The life of the sliding nut is not calculated, but rests on: {reference}.",
)
_NO_LOAD = Text(
    "Es ist keine Last angegeben, weder als `duty` noch als `motion` oder `trace`.",
    "No load is given, as `duty`, `motion` or `trace`.",
)
_UNCHECKABLE = Text(
    "Für diese Bauart und diese Angaben gibt es keinen solchen Nachweis.",
    "There is no such check for this type of screw and these inputs.",
)


def account_for_unused(sheet: Sheet) -> None:
    _open_what_is_unmet(sheet)
    unused = [
        key for key in sheet.axis.entries if key not in sheet.ledger.inputs and key.partition(".")[0] not in _NOT_INPUTS
    ]
    for key in unused:
        sheet.list_unused(key)
        is_replaced = sheet.given("drive.bearing_friction_torque") or not load_form(sheet.axis)
        if key in _CONDITIONS and not is_replaced and sheet.holds("x > 0", x=sheet.input(key)):
            sheet.warn(
                Statement(f"ignored.{key}", _IGNORED), _CONDITIONS[key], "drive.bearing_friction_torque", key=key
            )
    if _CONDITIONS.keys() <= {*unused} and load_form(sheet.axis):
        conditions.hold_friction_against_the_collar(sheet, sheet["duty.max_force"])
    known = {*_OF_THE_PART, *_DEMANDS, *_CONDITIONS, *named_keys(sheet.axis)}
    if surprising := [
        key for key in unused if key not in known and not is_descriptive(key) and not key.startswith(_SHOWN_ANYWAY)
    ]:
        keys = ", ".join(f"`{key}`" for key in surprising)
        text = Text(f"Ohne Einfluss auf diese Berechnung: {keys}.", f"Not used in this calculation: {keys}.")
        sheet.advise(Statement("unused", text))


def _open_what_is_unmet(sheet: Sheet) -> None:
    for key, check in _DEMANDS.items():
        if check in sheet.ledger.checks or not sheet.axis.has(key):
            continue
        if check == "life" and load_form(sheet.axis):
            if sheet.choice("confirmed.wear_life").value:
                sheet.remark(
                    "confirmed.wear_life", _WEAR_CONFIRMED, reference=sheet.axis.words("confirmed.wear_life") or ""
                )
            # A load case at rest wears nothing, and leaves the life to the others.
            elif not (sheet.axis.own_keys and sheet.holds("n == 0", n=sheet["duty.max_speed"])):
                sheet.leave_open(
                    check, section_name(key), sheet.gap("uncheckable", _NO_WEAR_LIFE, "confirmed.wear_life")
                )
        elif load_form(sheet.axis):
            sheet.leave_open(check, section_name(key), sheet.gap("uncheckable", _UNCHECKABLE))
        else:
            sheet.leave_open(check, section_name(key), sheet.gap("uncheckable", _NO_LOAD, "duty"))


def misplaced_notes(axis: Axis, chapters: Collection[str]) -> list[Fault]:
    cause = Text("Ein solches Kapitel gibt es nicht.", "There is no such chapter.")
    fix = Text("Möglich sind: {names}.", "Choose from: {names}.").format(names=", ".join(chapters))
    keys = [key for key in axis.entries if key.startswith("notes.") and key.removeprefix("notes.") not in chapters]
    return [Fault(axis.place(key), key, cause, fix) for key in keys]
