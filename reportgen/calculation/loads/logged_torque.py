"""The force through the nut at each sample of a trace that logs the motor's torque."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.calculation.axis.model import model
from reportgen.calculation.drive.inertia import inertias
from reportgen.calculation.loads.classes import Array
from reportgen.calculation.loads.slopes import Slopes
from reportgen.calculation.screw.rating import rating_and_preload
from reportgen.formula.formula import Formula, solve_arrays
from reportgen.library.generic import conditions, inertia, kinematics, motor, torque, traces
from reportgen.library.generic import logged_torque as rules
from reportgen.library.loading import Loading, Phase, Samples
from reportgen.library.method import Method
from reportgen.library.symbols import SYMBOLS
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.spec.axis import DataTable, Given
from reportgen.text import Text

_FROM_TRACE = Text("aus dem Messschrieb", "from the trace")
_AS_IN_DRIVE = Text("wie im Kapitel Antrieb", "as in the chapter Drive")
_BOUND = Text(
    "Obergrenze, da nicht alle Trägheiten bekannt sind: Mehr hätte das aufgezeichnete Moment nicht beschleunigt",
    "upper bound, as not every inertia is known: the logged torque could not have accelerated more",
)
_AT_REST = Text(
    "im Stillstand keine Kraft über die hinaus, die das Motormoment hält",
    "no force at rest beyond the one that the motor's torque holds",
)
_OTHER_BASE = Statement(
    "trace.share_of_the_peak",
    Text(
        "Die Spalte {column} ist als Anteil des Nennmoments gelesen, nennt aber das Höchstmoment; sie ist in N·m "
        "umzurechnen.",
        "The column {column} is read as a share of the rated torque, but names the peak; convert it to N·m.",
    ),
)
_OF_THE_SCREW = Statement(
    "trace.torque_of_the_screw",
    Text(
        "Die Spalte {column} ist als Motormoment gelesen, nennt aber die Spindel; sie ist auf den Motor umzurechnen.",
        "The column {column} is read as the motor's torque, but names the screw; convert it to the motor.",
    ),
)
_LIKELIEST_INERTIA = Statement(
    "trace.likeliest_inertia",
    Text(
        "Die Kraft ist mit der ungünstigsten Trägheit zurückgerechnet, zur Probe auch mit der passendsten.",
        "The force is worked back with the least favourable inertia, and the one that fits the ramps is tried too.",
    ),
)
_OF_THE_PEAK = re.compile(r"(?i)max|peak|spitze|limit|grenz|stall|höchst")
_SELF_LOCKING = 0.05
_FOR_A_QUANTILE = 20_000
_HIDDEN = "trace.force_held_by_friction"
# At a corner of the speed, the lower of two forces counts if a neighbour lies this near it, as a share of their gap.
_CONFIRMED = 0.25
_IN_OTHER_UNITS: dict[str, tuple[Formula, str, str, str]] = {
    "%": (rules.from_share, "p_log", "M_100", "drive.rated_torque"),
    "A": (rules.from_current, "I_log", "k_T", "drive.torque_constant"),
}


def motor_torque(sheet: Sheet, table: DataTable) -> Array:
    """The logged column in N·m."""
    logged, unit = table.columns["torque"], table.units["torque"]
    _weigh_the_heading(sheet, unit)
    if unit not in _IN_OTHER_UNITS:
        return logged
    rule, symbol, constant, key = _IN_OTHER_UNITS[unit]
    scale = _needed(sheet, key)
    name = rule.symbols[symbol].name + Text(", Spitzenwert", ", peak")
    peak = sheet.read(
        "trace.logged_peak", float(np.abs(logged).max()), unit=unit, symbol=symbol, name=name, note=_FROM_TRACE
    )
    sheet.apply("trace.peak_torque", rule, symbol=None, name=None, **{symbol: peak, constant: scale})
    converted: Array = solve_arrays(rule, {constant: sheet.number(scale)}, **{symbol: logged})
    return converted


def _weigh_the_heading(sheet: Sheet, unit: str) -> None:
    extract = sheet.axis.extracts["trace"]
    heading = extract.heading_of("torque")
    undermined = ("duty.max_force", *conditions.LIFE, *conditions.TORQUES, "motor_peak_torque")
    if unit == "%" and _OF_THE_PEAK.search(heading):
        conditions.warn_unless_confirmed(sheet, "readings", _OTHER_BASE, undermined, column=heading)
    if extract.side_of("torque") == "screw" and sheet.holds("i != 1", i=sheet.input("drive.ratio")):
        conditions.warn_unless_confirmed(sheet, "readings", _OF_THE_SCREW, undermined, column=heading)


def _needed(sheet: Sheet, key: str) -> Term:
    if not (term := sheet.input(key)).known:
        cause = Text(
            "Ohne {key} lässt sich die Spalte des Motormoments nicht umrechnen.",
            "Without {key}, the column of the motor's torque cannot be converted.",
        )
        raise sheet.axis.refusal("trace.file", cause.format(key=key), Text(f"{key} angeben.", f"Give {key}."))
    return term


@dataclass(frozen=True)
class _Forces:
    """For each sample: the force, and the direction and acceleration of the time step that it was worked back with."""

    force: Array
    direction: Array
    epsilon: Array


def force_from_torque(sheet: Sheet, method: Method, samples: Samples) -> Array:
    assert samples.torque is not None
    sheet.heading(Text("Kraft aus dem Motormoment", "Force from the motor's torque"))
    terms, missing = _train(sheet, method, samples)
    numbers = {name: sheet.number(term) for name, term in terms.items()}
    direction = np.sign(samples.start_speed + samples.end_speed)
    slopes = direction * Slopes(sheet, samples).of_all_steps()
    rule = kinematics.speeding_up if samples.speed_unit == "mm/s" else traces.angular_acceleration
    epsilon = solve_arrays(rule, numbers, a=slopes, a_n=slopes)
    _doubt_the_friction(sheet, np.abs(samples.torque[:-1][direction != 0]) * numbers["i"])
    shown = found = _forces(numbers, samples.torque, direction, epsilon)
    force = found.force
    bound = _most_inertia(numbers, samples.torque, direction, epsilon) if missing else 0.0
    if bound > numbers["J_in"]:
        name = SYMBOLS["J_in"].name + Text(", höchstens", ", at most")
        most = sheet.read("trace.most_inertia", bound, unit="kg·m²", symbol="J_in_max", name=name, note=_BOUND)
        heavy = _forces(numbers | {"J_in": bound}, samples.torque, direction, epsilon)
        force = np.where(np.abs(heavy.force) > np.abs(force), heavy.force, force)
        if np.abs(heavy.force).max() > np.abs(found.force).max():
            shown, terms = heavy, terms | {"J_in": most}
        likeliest = _share_that_fits(found.force, heavy.force) * (bound - numbers["J_in"])
        _try_with_inertia(sheet, missing, likeliest, numbers["i"])
    _show_highest(sheet, samples, shown, terms)
    if not direction.all():
        sheet.assume(_AT_REST)
    return -force if sheet.choice("trace.positive_force").value == "backward" else force


def _doubt_the_friction(sheet: Sheet, turning: Array) -> None:
    """Friction lowers the force that is worked back, so the logged torques while the screw turns must bear it out."""
    key = "drive.bearing_friction_torque"
    if sheet.given(key) and len(turning):
        low = float(np.quantile(turning[:: len(turning) // _FOR_A_QUANTILE + 1], 0.2))
        if sheet.holds(f"M / 2 > {low:.9g}", M=sheet.input(key)):
            sheet.ask_for_source_of_tenfold(key, sheet.input(key))


def _share_that_fits(light: Array, heavy: Array) -> float:
    """How far from the one force to the other the ramps leave the least of it, by least squares."""
    change = heavy - light
    return float(np.clip(-float(light @ change) / max(float(change @ change), 1e-30), 0, 1))


def _try_with_inertia(sheet: Sheet, missing: tuple[str, ...], at_the_motor: float, ratio: float) -> None:
    """The force that errs high proves a pass, but no failure."""
    keys = ["screw.inertia" if key == "screw.length" else key for key in missing]
    if all(key.endswith("inertia") for key in keys):
        shares = {key: (1 if key == "drive.motor_inertia" else ratio**2) / len(keys) for key in keys}
        entries = {key: Given(max(share * at_the_motor, 1e-9), "kg·m²", "") for key, share in shares.items()}
        sheet.try_too(_LIKELIEST_INERTIA, entries, *missing, both_ways=True)


def doubt_hidden_force(sheet: Sheet, phases: Sequence[Phase]) -> None:
    if (hidden := sheet.get(_HIDDEN)) and hidden.gap:
        forces = tuple(force for phase in phases for force in (phase.force, phase.peak_force))
        sheet.warn(rules.hidden_force, forces, *hidden.gap.needs)


def _forces(numbers: Mapping[str, float], logged: Array, direction: Array, epsilon: Array) -> _Forces:
    """A sample belongs to the time step before it or to the one after. Where they differ, the higher force counts."""

    def worked_back(torque: Array) -> Array:
        passed_on = solve_arrays(rules.passed_on, numbers, M_log=direction * torque, epsilon=epsilon)
        net = solve_arrays(rules.net, numbers, M_out=passed_on, epsilon=epsilon)
        moving: Array = direction * solve_arrays(rules.force, numbers, M_net=net)
        resting: Array = solve_arrays(rules.force_at_rest, numbers, M_log=torque)
        return np.where(direction == 0, resting, moving)

    at_start, at_end = worked_back(logged[:-1]), worked_back(logged[1:])
    before, after = np.append(at_start[0], at_end), np.append(at_start, at_end[-1])
    after_is_higher = np.abs(after) > np.abs(before)
    # The neighbour within the same step confirms the lower one; the higher is then an artefact of the corner.
    lower = np.where(after_is_higher, before, after)
    neighbour = np.where(after_is_higher, np.append(np.nan, at_start), np.append(at_end, np.nan))
    takes_after = after_is_higher != (np.abs(lower - neighbour) < _CONFIRMED * np.abs(after - before))
    step = np.clip(np.arange(len(logged)) - 1 + takes_after, 0, len(direction) - 1)
    return _Forces(np.where(takes_after, after, before), direction[step], epsilon[step])


def _most_inertia(numbers: Mapping[str, float], logged: Array, direction: Array, epsilon: Array) -> float:
    """The motor side's, if all torque of the steepest run-ups went into inertia. A load aids one direction at most."""
    size, steepest = np.maximum(np.abs(logged[:-1]), np.abs(logged[1:])), float(np.abs(epsilon).max())
    if steepest == 0:
        return 0.0
    ramps = [(epsilon > steepest / 4) & (direction == way) for way in (1, -1)]
    bounds = [size[ramp].sum() / epsilon[ramp].sum() for ramp in ramps if ramp.any()] or [size.max() / steepest]
    return float(max(bounds) / numbers["i"] - numbers["J_out"] / numbers["i"] ** 2)


def _show_highest(sheet: Sheet, samples: Samples, found: _Forces, terms: Mapping[str, Term]) -> None:
    assert samples.torque is not None
    at = int(np.abs(found.force).argmax())

    def read(id: str, number: float, unit: str, symbol: str, name: Text, *, show: bool = True) -> Term:
        return sheet.read(
            f"trace.{id}", float(number) + 0.0, unit=unit, symbol=symbol, name=name, note=_FROM_TRACE, show=show
        )

    time = read("worked_time", samples.time[at] - samples.time[0], "s", "t", Text("Zeitpunkt", "Time"), show=False)
    sheet.note(rules.worked_back, time=time)
    logged = read("worked_torque", (found.direction[at] or 1) * samples.torque[at], "N·m", "M_log", traces.LOGGED)
    known = {**terms, "M_log": logged}
    if found.direction[at]:
        known["epsilon"] = read("worked_acceleration", found.epsilon[at], "rad/s²", "epsilon", SYMBOLS["epsilon"].name)
        known["M_out"] = sheet.apply("trace.torque_passed_on", rules.passed_on, symbol=None, name=None, **known)
        known["M_net"] = sheet.apply("trace.net_torque", rules.net, symbol=None, name=None, **known)
    rule = rules.force if found.direction[at] else rules.force_at_rest
    sheet.apply("trace.worked_force", rule, symbol=None, name=None, **known)


def _train(sheet: Sheet, method: Method, samples: Samples) -> tuple[dict[str, Term], tuple[str, ...]]:
    """The arguments of the formulas, and the keys that an inertia lacks."""
    terms = {"P_h": _needed(sheet, "screw.lead"), "i": sheet.factor(motor.ratio)}
    terms["eta_G"] = terms["eta_G_min"] = sheet.factor(motor.gear_efficiency)
    if not sheet.holds("i == 1", i=terms["i"]):
        terms["eta_G_min"] = sheet.factor(rules.braking_gear_efficiency)
    terms["eta_max"] = sheet.factor(rules.highest_efficiency)
    ahead, missing = _drive_ahead(sheet, method, samples)

    def read(symbol: str) -> Term:
        unit, name = SYMBOLS[symbol].unit, SYMBOLS[symbol].name
        return sheet.read(
            f"trace.train.{symbol}", ahead[symbol], unit=unit, symbol=symbol, name=name, note=_AS_IN_DRIVE
        )

    terms |= {symbol: read(symbol) for symbol in ("J_in", "J_out")}
    terms["M_0_min"] = terms["M_0"] = sheet.factor(torque.bearing_friction)
    if ahead.get("M_0", 0) > sheet.number(terms["M_0"]):
        terms["M_0"] = read("M_0")
        # A preload's torque from an assumed friction is meant to be too high, and must not lower the force.
        is_stated = sheet.given("nut.preload_friction") or sheet.given("screw.efficiency")
        if is_stated and not sheet.given("nut.idle_torque"):
            terms["M_0_min"] = terms["M_0"]
    lowest = None
    if "eta_prime" in ahead and sheet.given("screw.back_efficiency"):
        lowest = read("eta_prime")
    elif {"eta", "eta_prime"} <= ahead.keys():
        both = {symbol: read(symbol) for symbol in ("eta", "eta_prime")}
        lowest = sheet.apply("trace.back_efficiency", rules.lowest_back_efficiency, symbol=None, name=None, **both)
    if lowest is None or not sheet.holds(f"eta > {_SELF_LOCKING}", eta=lowest):
        sheet.lack(_HIDDEN, "N", Gap(("trace.columns.force",) if lowest else ("screw.efficiency",)))
        lowest = terms["eta_max"]
    return terms | {"eta_min": lowest}, missing


def _drive_ahead(sheet: Sheet, method: Method, samples: Samples) -> tuple[dict[str, float], tuple[str, ...]]:
    """Inertias, friction and efficiencies as the drive's chapter will derive them, worked out on a sheet aside."""
    aside, gap = Sheet(sheet.axis), Term("", "", Gap())
    aside.chapter("drive", Text.same(""))
    method.identify(aside)
    rating, preload = rating_and_preload(aside, method)
    loading = Loading(
        phases=[],
        samples=samples,
        model=model(aside, None),
        rating=rating,
        preload=preload,
        mean_speed=gap,
        max_speed=gap,
        max_force=gap,
        extreme_force=gap,
    )
    screw, rotating = method.transmission(aside, loading), inertias(aside, method, loading)
    assert rotating is not None
    terms = {"J_in": rotating.motor_side, "J_out": rotating.screw_side, "M_0": screw.idle_torque}
    force, lead = aside.factor(inertia.reference_force), aside.input("screw.lead")
    # Every loss that grows with the force counts, as that of a collar does.
    ideal, driving, driven = (
        aside.apply(f"ahead.{at}", rule, symbol=None, name=None, **{**screw.arguments, "F": force, "P_h": lead})
        for at, rule in enumerate((torque.holding, screw.driving, screw.back_driving))
    )
    numbers = {name: aside.number(term) for name, term in terms.items() if term.known}
    if driving.known:
        numbers["eta"] = aside.number(ideal) / aside.number(driving)
    if driven.known:
        numbers["eta_prime"] = -aside.number(driven) / aside.number(ideal)
    for key in aside.ledger.inputs:
        if isinstance(sheet.axis.entries.get(key), Given):
            sheet.number(sheet.input(key))
    return numbers, rotating.missing.needs if rotating.missing else ()
