"""The power that the motor feeds back while it brakes."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from functools import partial
from itertools import accumulate

from reportgen.library.generic import curve, motor
from reportgen.library.loading import Loading, Phase, labels
from reportgen.sheet import Sheet, Statement, Term
from reportgen.sheet.terms import joint_gap
from reportgen.text import Text

_KEY = "drive.braking_power"
_NAME = Text("Bremsleistung", "Braking power")
_BOUND = Text(
    "Der Messschrieb trennt Treiben und Bremsen nicht; seine mittlere Leistung von {power} liegt über der zulässigen.",
    "The trace does not tell driving from braking, and its mean power of {power} is above the permissible one.",
)
_NO_RAMPS = Statement(
    "braking.no_ramps",
    Text(
        "Das Lastkollektiv nennt keine Bremsrampen, und deren Energie könnte die zulässige Bremsleistung übersteigen.",
        "The duty table has no braking ramps, and their energy could exceed the permissible braking power.",
    ),
)
_NEVER_SINKS = Statement(
    "braking.never_sinks",
    Text(
        "Die Achse ist senkrecht, doch keine Phase ist mit `load: aiding` als Senken gekennzeichnet.",
        "The axis is vertical, but no phase is marked as lowering with `load: aiding`.",
    ),
)
_FREE_NUT = Statement(
    "braking.free_nut",
    Text(
        "`nut.idle_torque` ist ein Höchstwert und hilft nicht sicher beim Bremsen; zur Probe ist auch ohne ihn "
        "gerechnet.",
        "`nut.idle_torque` is an upper limit and may not help to brake, so it is left out too.",
    ),
)
LONG_BRAKING = curve.braking_window.value


def braking(sheet: Sheet, loading: Loading, torques: Mapping[str, Term]) -> None:
    if not (sheet.given(_KEY) or sheet.given("drive.motor") or sheet.axis.has("drive.curve")):
        return
    limit = sheet.input(_KEY)
    if limit.known and sheet.given("nut.idle_torque"):
        sheet.try_too(_FREE_NUT, {"nut.idle_torque": None}, _KEY)
    if (
        limit.known
        and sheet.given("screw.back_efficiency")
        and sheet.holds("eta < 0.8", eta=sheet.input("screw.back_efficiency"))
    ):
        sheet.ask_for_source("screw.back_efficiency", None, Text("dem berechneten Wert", "the calculated value"))
    if loading.samples:
        _from_trace(sheet, limit)
        return
    phases = [phase for phase in loading.phases if phase.load != "holding"]
    if not limit.known:
        phases = [phase for phase in phases if sheet.holds("M < 0", M=torques[phase.tag])]
    if not phases:
        if limit.known:
            sheet.settle(
                "braking_power", _NAME, passed=True, reason=Text("Der Motor steht.", "The motor stands still.")
            )
        return
    sheet.heading(_NAME)
    powers = sheet.each(
        "drive.phase_braking_power",
        curve.braking_power,
        labels(phases),
        M_M=[torques[phase.tag] for phase in phases],
        i=sheet.factor(motor.ratio),
        n=[phase.speed for phase in phases],
    )
    governing = mean = sheet.apply(
        "drive.mean_braking_power", curve.mean_braking_power, q_i=[phase.share for phase in phases], P_Br_i=powers
    )
    if cycle := sheet.get("duty.cycle_time"):
        sheet.apply("drive.braking_energy", curve.braking_energy, P_Br_m=mean, t_c=cycle)
        for phase, power in zip(phases, powers, strict=True):
            if sheet.holds(f"q / 100 * t > {LONG_BRAKING} and P > P_m", q=phase.share, t=cycle, P=power, P_m=governing):
                governing = power
        if limit.known and (sustained := _sustained(sheet, loading, dict(zip(labels(phases), powers, strict=True)))):
            governing = sustained if sheet.holds("a > b", a=sustained, b=governing) else governing
    if limit.known:
        if not loading.accelerates:
            _doubt_a_table(sheet, loading, phases, governing, limit)
        sheet.check("braking_power", _NAME, governing, at_most=limit)
    sheet.note(curve.braking_scope)


def _sustained(sheet: Sheet, loading: Loading, powers: Mapping[str, Term]) -> Term | None:
    """The mean over the hottest window of time, which holds some whole phases and a part of one more."""
    count, cycle = len(loading.phases), sheet["duty.cycle_time"]
    terms = [cycle, *(phase.share for phase in loading.phases), *powers.values()]
    places = tuple(at for at, phase in enumerate(loading.phases) if phase.tag in powers)
    if joint_gap(terms) or not sheet.holds(f"t > {LONG_BRAKING}", t=cycle):
        return None
    first, last, cut = sheet.decide(partial(_hottest_window, places), *terms)
    whole = [loading.phases[at % count] for at in range(first, last)]
    if not (moving := [phase for phase in whole if phase.tag in powers]):
        return None
    rule, edge = curve.sustained_power, {}
    if (power := powers.get(loading.phases[cut % count].tag)) and sheet.holds("P > 0", P=power):
        share = sheet.apply("drive.braking_share", curve.braking_share, q_i=[phase.share for phase in whole])
        rule, edge = curve.with_part_of_a_phase, {"P_Br": power, "q_Br": share}
    return sheet.apply(
        "drive.sustained_braking_power",
        rule,
        symbol=None,
        name=None,
        q_i=[phase.share for phase in moving],
        P_Br_i=[powers[phase.tag] for phase in moving],
        t_c=cycle,
        t_W=sheet.factor(curve.braking_window),
        **edge,
    )


def _hottest_window(places: tuple[int, ...], cycle: float, *numbers: float) -> tuple[int, int, int]:
    """The range of its whole phases, and the phase that it cuts. The cycle repeats.

    The numbers are each phase's share, and then the powers of the phases at `places`.
    """
    count = len(numbers) - len(places)
    powers = dict(zip(places, numbers[count:], strict=True))
    seconds = [share / 100 * cycle for share in numbers[:count]] * 3
    time = [0.0, *accumulate(seconds)]
    energy = [0.0, *accumulate(each * powers.get(at % count, 0) for at, each in enumerate(seconds))]
    windows = []
    # The hottest one begins or ends where a phase does.
    for at in range(count, 2 * count):
        last = min(bisect_right(time, time[at] + LONG_BRAKING) - 1, at + count - 1)
        first = max(bisect_left(time, time[at] - LONG_BRAKING), at - count + 1)
        windows += [(at, last, last), (first, at, first - 1)]

    def heat(window: tuple[int, int, int]) -> float:
        first, last, cut = window
        rest = LONG_BRAKING - (time[last] - time[first])
        return round(energy[last] - energy[first] + rest * powers.get(cut % count, 0), 9)

    return max(windows, key=heat)


def key_for_direction(sheet: Sheet) -> str:
    """What would tell driving from braking in a trace. With the force's direction given, the speed lacks its sign."""
    return "motion" if sheet.given("trace.positive_force") else "trace.positive_force"


def _doubt_a_table(sheet: Sheet, loading: Loading, moving: list[Phase], power: Term, limit: Term) -> None:
    """A duty table has no ramps, so at worst each phase ends in a full stop."""
    if sheet.axis.word("mounting.orientation") == "vertical" and all(phase.load != "aiding" for phase in moving):
        sheet.warn(_NEVER_SINKS, ("braking_power",), "duty.N.load")
    if len(loading.phases) == 1:
        return
    cycle, load = sheet.get("duty.cycle_time"), sheet.get("drive.missing_inertia") or sheet.get("drive.load_inertia")
    if not (cycle and load):
        needs = ("drive.motor_inertia", "drive.moved_mass") if cycle else ("motion",)
        sheet.warn(_NO_RAMPS, ("braking_power",), *needs)
        return
    most = sheet.apply(
        "drive.most_braking_power",
        curve.with_full_stops,
        P_Br=power,
        t_W=sheet.factor(curve.braking_window),
        J_M=sheet.input("drive.motor_inertia"),
        J_L=load,
        i=sheet.factor(motor.ratio),
        n_i=[phase.top_speed for phase in moving],
        t_c=cycle,
    )
    if most.gap or sheet.holds("P > limit", P=most, limit=limit):
        sheet.warn(_NO_RAMPS, ("braking_power",), *(most.gap.needs if most.gap else ("motion",)))


def _from_trace(sheet: Sheet, limit: Term) -> None:
    if not limit.known:
        return
    power = sheet.get("trace.mean_power") or sheet["drive.peak_power"]
    if "trace.aiding_force" not in sheet and sheet.holds("P > limit", P=power, limit=limit):
        sheet.leave_open(
            "braking_power", _NAME, sheet.gap("braking.bound", _BOUND, key_for_direction(sheet), power=power)
        )
    else:
        sheet.check("braking_power", _NAME, power, at_most=limit)
