"""What holds the load when the motor does not."""

from reportgen.library.generic import conditions, motor
from reportgen.library.loading import Loading
from reportgen.library.makers import motors
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_NAME = Text("Haltemoment der Bremse", "Brake holding torque")
_MAY_HANG = Text(
    "Eine Last treibt die Spindel und wirkt stets in einer Richtung, wie ein Gewicht; eine Bremse ist nicht angegeben.",
    "A load drives the screw and always acts one way, as a weight does, and no brake is given.",
)


def brake(sheet: Sheet, method: Method, loading: Loading) -> None:
    inclined = loading.inclined or sheet.choice("mounting.orientation").value == "vertical"
    braked = sheet.given("drive.brake_torque") or sheet.given("drive.brake_safety")
    if not (inclined or braked):
        if _looks_hung(sheet, loading) and method.can_run_down(sheet):
            sheet.leave_open("brake_torque", _NAME, sheet.gap("drive.may_hang", _MAY_HANG, "mounting.orientation"))
        return
    sheet.heading(Text("Haltebremse", "Holding brake"))
    # A duty table or a trace does not say which force remains at a stop, so the highest one counts.
    force = loading.max_force
    if loading.held_forces:
        force = sheet.apply("drive.held_force", motor.held_force, F_i=loading.held_forces)
    elif (weight := sheet.get("duty.weight")) and sheet.holds("abs(F_g) > F", F_g=weight, F=force):
        force = sheet.apply("drive.held_force", motor.held_force, F_i=[weight])
    lead, ratio = sheet.input("screw.lead"), sheet.factor(motor.ratio)
    holding = sheet.apply("drive.brake_holding_torque", motor.brake_torque, F_H=force, P_h=lead, i=ratio)
    if sheet.given("qualification.design_factor"):
        holding = _with_design_factor(sheet, holding)
    if braked:
        sheet.check("brake_torque", _NAME, holding, at_most=_limit(sheet, loading, holding))
    if inclined and method.can_run_down(sheet):
        _hanging_load(sheet, braked=braked)


def _with_design_factor(sheet: Sheet, holding: Term) -> Term:
    from reportgen.library.ecss import strength

    factor = sheet.factor(strength.design_factor)
    design = sheet.apply("drive.design_holding_torque", strength.design_holding, K_des=factor, M_H=holding)
    return sheet.supersede(holding, design)


def _looks_hung(sheet: Sheet, loading: Loading) -> bool:
    if (
        loading.stages
        or any(map(sheet.given, ("mounting.orientation", "confirmed.holding")))
        or conditions.rests_on_locking(sheet)
    ):
        return False
    if (samples := loading.samples) is not None:
        low, high = sorted((float(samples.force.min()), float(samples.force.max())), key=abs)
        has_signs = sheet.given("trace.positive_force") or "force" not in sheet.axis.tables["trace"].columns
        return has_signs and samples.reverses and low * high > high**2 / 2
    driving, resting, lifted = (
        [phase.peak_force for phase in loading.phases if phase.load == load]
        for load in ("aiding", "holding", "opposing")
    )
    stays, is_lifted = "a * b > 0 and abs(b) > 0.8 * abs(a)", "a * b > 0 and 0.8 * abs(a) < abs(b) < 1.25 * abs(a)"
    # A rest with no force shows that the load does not hang.
    condition, others = (stays, resting) if resting else (is_lifted, lifted)
    return any(sheet.holds(condition, a=a, b=b) for a in driving for b in others)


def _limit(sheet: Sheet, loading: Loading, holding: Term) -> Term:
    torque = sheet.input("drive.brake_torque")
    if loading.stops or sheet.given("drive.brake_safety"):
        return sheet.apply(
            "drive.brake_limit", motor.brake_with_safety, M_Br=torque, S_Br=sheet.factor(motors.brake_safety)
        )
    if sheet.notices(f"M <= M_Br < M * {motors.brake_safety.value}", M=holding, M_Br=torque):
        sheet.advise(motors.small_brake_reserve)
    return torque


def _hanging_load(sheet: Sheet, *, braked: bool) -> None:
    if braked:
        sheet.advise(motor.hangs_on_brake)
    elif conditions.rests_on_locking(sheet):
        sheet.advise(motor.runs_down)
    elif sheet.given("confirmed.holding"):
        conditions.warn_unless_confirmed(sheet, "holding", motor.runs_down, ())
    else:
        sheet.ledger.use(motor.runs_down)
        text = motor.runs_down.text + Text(
            " Hält sie etwas anderes, nennt das `confirmed.holding`.",
            " If something else holds it, say so in `confirmed.holding`.",
        )
        sheet.leave_open("brake_torque", _NAME, sheet.gap(motor.runs_down.id, text, "drive.brake_torque"))
