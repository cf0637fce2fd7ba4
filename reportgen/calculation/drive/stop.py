"""An emergency stop from the highest speed: how far the carriage runs, and what force that takes."""

from dataclasses import replace

from reportgen.calculation.drive.braking import key_for_direction
from reportgen.library.generic import motor, stopping
from reportgen.library.loading import Loading
from reportgen.library.makers import motors
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_KEY = "drive.emergency_stop"
_GROOVED = Statement(
    "stop.grooved",
    Text(
        "Zur Probe ist auch mit der kleineren Trägheit einer Spindel mit Gewinde gerechnet.",
        "The lower inertia of a screw with its thread cut is tried too.",
    ),
)
_LIGHT = Statement(
    "stop.lightest",
    Text("Für den Nothalt ist zur Probe auch mit {mass} gerechnet.", "For the stop, a mass of {mass} is tried too."),
)
_NAME = Text("Anhalteweg im Nothalt", "Emergency stop distance")
_RUNS_ON = Text("Bremskraft im Nothalt", "Braking force in the stop")
_JAMS = Text(
    "Das selbsthemmende Gewinde kann im Nothalt schlagartig blockieren, mit unbegrenzter Kraft. Dagegen hilft nur mehr "
    "drehende Trägheit, etwa ein Schwungrad, oder weniger Masse.",
    "The self-locking thread can jam in an emergency stop, with a force that has no bound. Only more rotating inertia, "
    "such as a flywheel, or less mass prevents that.",
)
_SLIDES_FAST = Statement(
    "stop.slides_fast",
    Text(
        "Im Nothalt dreht die Spindel mehr als doppelt so schnell wie die {limit}, die ihre Mutter zulässt.",
        "In the stop the screw turns at more than twice the {limit} that its nut permits.",
    ),
)
_UNKNOWN_FORCE = Statement(
    "stop.unknown_force",
    Text(
        "Die Kraft des Nothalts ist unbekannt und fehlt in diesem Nachweis.",
        "The force of the emergency stop is unknown, and missing from this check.",
    ),
)
_NO_DIRECTION = Statement(
    "stop.no_direction",
    Text(
        "Der Messschrieb zeigt nicht, ob eine Last den Schlitten im Nothalt weitertreibt.",
        "The trace does not show whether a load drives the carriage on in a stop.",
    ),
)
_OVERSPEED = Text("Drehzahl im Nothalt", "Speed in the emergency stop")
_LOADED = ("static", "pressure", "buckling", "flange_load", "bearing_static", "shaft_stress")


def stop(sheet: Sheet, method: Method, loading: Loading) -> Loading:
    """The loading, with the force of the stop among its extremes."""
    lead, ratio, torque = sheet.input("screw.lead"), sheet.factor(motor.ratio), sheet.input(f"{_KEY}.torque")
    # Only a motor that brakes too gives more than the brake holds, and no brake slips at a third of it.
    if sheet.holds("a > b or 3 * a < b", a=torque, b=(held := sheet.input("drive.brake_torque"))):
        sheet.ask_for_source(f"{_KEY}.torque", sheet.entry(held), held)
    elif held.gap and (peak := sheet.get("drive.starting_limit")) and sheet.holds("a > b", a=torque, b=peak):
        sheet.ask_for_source(f"{_KEY}.torque", sheet.entry(peak), peak)
    mass = loading.mass or sheet.input("drive.moved_mass")
    screw_side, motor_side = sheet["drive.screw_side_inertia"], sheet["drive.motor_side_inertia"]
    rotating = sheet.apply(
        "stop.rotating_mass",
        stopping.rotating_mass,
        J_out=sheet.get("drive.missing_inertia") or screw_side,
        J_in=motor_side,
        i=ratio,
        P_h=lead,
    )
    masses, driving = {"m": mass, "m_J": rotating}, _driving_force(sheet, loading)
    braking = sheet.apply("stop.braking_force", stopping.braking_force, M_St=torque, i=ratio, P_h=lead)
    if sheet.given("mounting.counterbalance"):
        _try_the_lightest_move(sheet, loading)
    _try_a_lighter_screw(sheet, method)
    locks = not method.can_run_down(sheet)
    _distance(sheet, method, loading, masses, sheet.factor(stopping.no_driving_force) if locks else driving, braking)
    sheet.heading(Text("Kraft im Nothalt", "Force in the stop"))
    force = _force(sheet, masses, driving)
    sheet.note(motors.no_safety_brake)
    if force.gap:
        gap = sheet.gap(
            _UNKNOWN_FORCE.id,
            _UNKNOWN_FORCE.text if force.gap.needs else _JAMS,
            *(force.gap.needs or ("drive.output_inertia",)),
        )
        sheet.doubt(gap, *_LOADED)
        return loading
    sheet.highlight(force)
    extreme = sheet.apply("stop.extreme_force", stopping.extreme_force, F_max=loading.max_force, F_St=force)
    return replace(loading, extreme_force=sheet.supersede(loading.max_force, extreme))


def _driving_force(sheet: Sheet, loading: Loading) -> Term:
    """A hanging weight, or a process force that pushes the carriage on."""
    if loading.stages:
        moves = dict.fromkeys(stage.move for stage in loading.stages)
        forces = [sheet[f"motion.weight.{move}"] for move in moves]
        forces += [force for force, load in loading.steady_forces if load == "aiding"]
    else:
        forces = [phase.peak_force for phase in loading.phases if phase.load == "aiding"]
        held = (each for each in loading.phases if each.load == "holding")
        forces += [each.peak_force for each in held if sheet.axis.word(f"{each.row}.load") == "aiding"]
        if aiding := sheet.get("trace.aiding_force"):
            forces.append(aiding)
        elif loading.samples:
            sheet.warn(_NO_DIRECTION, ("emergency_stop",), key_for_direction(sheet))
        if sheet.choice("mounting.orientation").value == "vertical":
            forces.append(sheet.get("duty.weight") or loading.max_force)
    if not forces:
        return sheet.factor(stopping.no_driving_force)
    return sheet.apply("stop.driving_force", stopping.driving_force, symbol="F_tr_max", F_i=forces)


def _try_the_lightest_move(sheet: Sheet, loading: Loading) -> None:
    """The heaviest mass is slowed least, but a light one is sped up most."""
    masses = list(dict.fromkeys(stage.mass for stage in loading.stages))
    if len(masses) > 1 and all(mass.known for mass in masses):
        lightest = masses[sheet.decide(_first_lowest, *masses)]
        keys = [f"{move}.mass" for move in sheet.axis.items("motion.moves")]
        sheet.try_too(_LIGHT, dict.fromkeys(keys, sheet.entry(lightest)), "cases", mass=lightest)


def _try_a_lighter_screw(sheet: Sheet, method: Method) -> None:
    """A solid bar is on the safe side for the motor, but less inertia makes the stop harder."""
    key, solid = "screw.inertia", sheet.get("drive.screw_inertia")
    if solid is None or sheet.given(key):
        return
    terms = {"J": solid, "d_0": sheet.input("screw.nominal_diameter"), "d_r": method.core_diameter(sheet)}
    if sheet.holds("d_r < d_0 and J > 0", **terms):
        sheet.try_too(_GROOVED, {key: sheet.entry_from("J * ((d_0 + d_r) / (2 * d_0))**4", solid.unit, **terms)}, key)


def _first_lowest(*numbers: float) -> int:
    return numbers.index(min(numbers))


def _distance(
    sheet: Sheet, method: Method, loading: Loading, masses: dict[str, Term], driving: Term, braking: Term
) -> None:
    if sheet.holds("F > 0", F=driving) and (share := method.free_efficiency(sheet)):
        driving = sheet.apply("stop.passed_force", stopping.passed_force, eta_prime=share, F_tr=driving)
        masses = masses | {"m": sheet.apply("stop.passed_mass", stopping.passed_mass, eta_prime=share, m=masses["m"])}
    if sheet.holds("F >= F_Br", F=driving, F_Br=braking):
        if sheet.holds("F > F_Br", F=driving, F_Br=braking):
            sheet.check("emergency_stop", _RUNS_ON, driving, at_most=braking)
        else:
            sheet.settle(
                "emergency_stop",
                _RUNS_ON,
                passed=False,
                reason=Text("Die Last hält der Bremse die Waage.", "The load just balances the brake."),
            )
        return
    delay = sheet.input(f"{_KEY}.delay")
    start = sheet.apply("stop.speed", stopping.speed, n_max=loading.max_speed, P_h=sheet.input("screw.lead"))
    arguments = {**masses, "v_0": start, "F_tr": driving, "F_Br": braking, "t_St": delay}
    arguments["v_1"] = sheet.apply(
        "stop.speed_after_delay", stopping.gained_speed, symbol="v_St", name=None, **arguments
    )
    arguments["a_St"] = sheet.apply("stop.deceleration", stopping.deceleration, symbol=None, name=None, **arguments)
    distance = sheet.apply("stop.distance", stopping.distance, symbol=None, name=None, **arguments)
    sheet.highlight(distance)
    permitted, stroke = sheet.input(f"{_KEY}.distance"), sheet.input("mounting.stroke")
    sheet.check(
        "emergency_stop", _NAME, distance, at_most=stroke if sheet.holds("a < b", a=stroke, b=permitted) else permitted
    )


def hold_overspeed(sheet: Sheet) -> None:
    """The speed that a driving load adds in the delay, against the lowest of all limits that are known."""
    gained = sheet.get("stop.speed_after_delay")
    if not (gained and sheet.holds("v_1 > v_0", v_1=gained, v_0=sheet["stop.speed"])):
        return
    limits = [sheet.get("speed.permissible"), sheet.get("speed.limit"), sheet.input("bearing.speed_limit")]
    sheet.heading(_OVERSPEED)
    if (check := sheet.ledger.checks.get("motor_speed")) and check.limit:
        ratio, highest = sheet.factor(motor.ratio), sheet[check.limit]
        limits.append(sheet.apply("stop.motor_limit", stopping.motor_limit, n_M_max=highest, i=ratio))
    if sheet.given("nut.max_sliding_speed"):
        sliding = {"v_G_lim": sheet.input("nut.max_sliding_speed"), "d_2": sheet["screw.flank_diameter"]}
        limits.append(sheet.apply("stop.sliding_limit", stopping.sliding_limit, symbol=None, name=None, **sliding))
    elif (steady := sheet.get("wear.permissible_speed")) and sheet.holds(
        "60 * v / P_h > 2 * n", v=gained, P_h=sheet.input("screw.lead"), n=steady
    ):
        sheet.warn(_SLIDES_FAST, ("stop_speed",), "nut.max_sliding_speed", limit=steady)
    if known := [limit for limit in limits if limit and limit.known]:
        speed = sheet.apply("stop.screw_speed", stopping.screw_speed, v_1=gained, P_h=sheet.input("screw.lead"))
        sheet.check(
            "stop_speed", _OVERSPEED, speed, at_most=sheet.apply("stop.speed_limit", stopping.lowest_limit, n_i=known)
        )


def _force(sheet: Sheet, masses: dict[str, Term], driving: Term) -> Term:
    torque = sheet.apply(
        "stop.screw_torque",
        stopping.screw_torque,
        M_St=sheet.input(f"{_KEY}.torque"),
        i=sheet.factor(motor.ratio),
        eta_G=sheet.factor(motor.gear_efficiency),
        M_0=sheet["drive.friction_torque"],
    )
    hardest = sheet.apply(
        "stop.hardest_braking", stopping.hardest_braking, M_St_S=torque, P_h=sheet.input("screw.lead")
    )
    arguments = {**masses, "F_Br_max": hardest, "F_tr": driving, "eta_prime": _back_efficiency(sheet)}
    rate = sheet.apply("stop.highest_deceleration", stopping.highest_deceleration, symbol=None, name=None, **arguments)
    if sheet.choice("mounting.compressed_by", "both").value in ("negative", "none"):
        sheet.apply("stop.reversed_force", stopping.reversed_force, m=masses["m"], a_St_max=rate, F_tr=driving)
    force = sheet.apply("stop.force", stopping.force, symbol=None, name=None, **arguments)
    if sheet.holds("i > 1", i=sheet.input("drive.ratio")) and not sheet.given("mounting.collar_friction"):
        _torque_behind_the_gear(sheet, torque, force, rate)
    return force


def _torque_behind_the_gear(sheet: Sheet, whole: Term, force: Term, rate: Term) -> None:
    """Most of the brake's torque may go into the rotor. The screw carries only what slows itself and its load."""
    torque = sheet.apply(
        "stop.torsion",
        stopping.torsion,
        F_St=force,
        a_St_max=rate,
        P_h=sheet.input("screw.lead"),
        eta=sheet["drive.efficiency"],
        eta_L=sheet.get("drive.bearing_efficiency") or sheet.factor(stopping.rolling_bearings),
        J_out=sheet["drive.screw_side_inertia"],
        M_0=sheet["drive.friction_torque"],
    )
    if sheet.holds("a < b", a=torque, b=whole):
        sheet.supersede(whole, torque)


def _back_efficiency(sheet: Sheet) -> Term:
    """A collar rubs in proportion to the force, as the thread does."""
    thread = sheet["drive.back_efficiency"]
    if sheet.axis.word("screw.type") != "trapezoidal" or not sheet.given("mounting.collar_friction"):
        return thread
    collar = {"mu_c": sheet.input("mounting.collar_friction"), "d_c": sheet.input("mounting.collar_diameter")}
    return sheet.apply(
        "stop.back_efficiency",
        stopping.with_collar,
        symbol=None,
        name=None,
        eta_prime=thread,
        P_h=sheet.input("screw.lead"),
        **collar,
    )
