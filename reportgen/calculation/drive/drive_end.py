"""The drive end: the journal's stress, and the coupling's torque."""

from reportgen.calculation.axis.material import SOFT, try_a_lower_yield
from reportgen.library.generic import conditions, motor, shaft, supports
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement, Term
from reportgen.sheet.terms import joint_gap
from reportgen.text import Text

_BELT, _OVERHANG = "journal.belt_force", "journal.overhang"
_YIELD = "journal.yield_strength"
_STRESS = Text("Spannung im Antriebszapfen", "Stress in the drive journal")
_COUPLING = Text("Moment der Kupplung", "Coupling torque")
_UNKNOWN_BELT = Statement(
    "journal.unknown_belt",
    Text(
        "Zur Übersetzung ist kein Riemenzug angegeben; zur Probe ist auch mit einem Riemen auf einem Rad vom doppelten "
        "Spindeldurchmesser gerechnet.",
        "No belt pull is given with the gear ratio, so a belt on a pulley of twice the screw's diameter is tried too.",
    ),
)
_LIGHT_BELT = Statement(
    "journal.light_belt",
    Text(
        "Der Riemenzug kann das Moment nicht übertragen; zur Probe ist auch mit einem Rad vom doppelten "
        "Spindeldurchmesser gerechnet.",
        "The belt pull cannot carry the torque, so a pulley of twice the screw's diameter is tried too.",
    ),
)
_FATIGUE = Statement(
    "journal.fatigue",
    Text(
        "Der Riemen biegt den Zapfen bei jeder Umdrehung mit {stress}; über {safe} braucht das einen "
        "Dauerfestigkeitsnachweis.",
        "The belt bends the journal with {stress} in every turn, and above {safe} that needs a proof against fatigue.",
    ),
)
# A toothed belt pulls with up to so many times its useful force.
_TENSION = 1.3


def belt_force(sheet: Sheet) -> Term | None:
    """An overhang says that something pulls, so it asks for the force."""
    force = sheet.input(_BELT)
    if force.gap:
        return force if sheet.given(_OVERHANG) else None
    return None if sheet.holds("F == 0", F=force) else force


def drive_end(sheet: Sheet, method: Method, loading: Loading) -> None:
    if sheet.axis.has("journal") or sheet.axis.has("bearing"):
        _try_a_belt(sheet)
        if not sheet.given(_BELT):
            sheet.assume(Text("kein Riemenzug", "no belt pull"))
    if sheet.axis.has("journal"):
        _journal(sheet, method)
    if sheet.given("drive.coupling_torque"):
        sheet.heading(_COUPLING)
        torques = [sheet["drive.peak_torque"], sheet.get("drive.breakaway_torque")]
        torques.append(sheet.input("drive.emergency_stop.torque") if loading.stops else None)
        highest = _highest(sheet, "drive.coupling_load", "M_Ku_max", torques)
        sheet.check("coupling_torque", _COUPLING, highest, at_most=sheet.input("drive.coupling_torque"))


def highest_screw_torque(sheet: Sheet) -> Term:
    """In any phase, in starting and in an emergency stop."""
    ids = (
        "drive.max_screw_torque",
        "drive.breakaway_screw_torque",
        "drive.build_up_screw_torque",
        "stop.screw_torque",
        "drive.logged_screw_torque",
    )
    known = [sheet.governing(term) for id in ids if (term := sheet.get(id)) and (term.known or id != ids[1])]
    return sheet.get("drive.torsion") or _highest(sheet, "drive.torsion", "M_t", [*known])


def _highest(sheet: Sheet, id: str, symbol: str, torques: list[Term | None]) -> Term:
    first, *others = filter(None, torques)
    return sheet.apply(id, motor.highest_torque, symbol=symbol, M_M_i=[first, *others]) if others else first


def _try_a_belt(sheet: Sheet) -> None:
    terms = {"M": sheet["drive.max_screw_torque"], "d": sheet.input("screw.nominal_diameter")}
    if joint_gap(terms.values()) or sheet.is_sourced(_BELT):
        return
    pull, has_pulley = sheet.input(_BELT), sheet.given(_OVERHANG)
    if pull.known:
        # Less would take a pulley of eight times the screw's diameter.
        is_doubtful = sheet.holds(f"F < 250 * M / d{'' if has_pulley else ' and F > 0'}", F=pull, **terms)
    else:
        is_doubtful = not has_pulley and (sheet.given("drive.ratio") or sheet.given("drive.output_inertia"))
    if is_doubtful:
        entries = {_BELT: sheet.entry_from(f"{_TENSION} * 1000 * M / d", "N", **terms)}
        entries |= {} if has_pulley else {_OVERHANG: sheet.entry_from("1.5 * d", "mm", d=terms["d"])}
        sheet.try_too(_LIGHT_BELT if pull.known else _UNKNOWN_BELT, entries, _BELT + ".source" * pull.known)


def _journal(sheet: Sheet, method: Method) -> None:
    sheet.heading(_STRESS)
    diameter, of = sheet.input("journal.diameter"), Text(" im Zapfen", " in the journal")
    torque = highest_screw_torque(sheet)
    twist = sheet.apply(
        "journal.torsional_stress",
        shaft.torsional_stress,
        symbol="tau_Z",
        name=shaft.torsional_stress.name + of,
        M_S_max=torque,
        d_r=diameter,
    )
    if pull := belt_force(sheet):
        bending = sheet.apply(
            "journal.bending_stress", supports.journal_bending, F_Z=pull, l_Z=sheet.input(_OVERHANG), d_Z=diameter
        )
    else:
        bending = sheet.factor(supports.no_bending)
    actual = sheet.apply(
        "journal.stress",
        shaft.equivalent_stress,
        symbol="sigma_v_Z",
        name=shaft.equivalent_stress.name + of,
        sigma=bending,
        tau=twist,
    )
    strength = (
        sheet.input("journal.yield_strength")
        if sheet.given("journal.yield_strength")
        else sheet.factor(shaft.yield_strength)
    )
    limit = sheet.apply(
        "journal.permissible_stress",
        shaft.permissible_stress,
        symbol="sigma_Z_perm",
        name=shaft.permissible_stress.name + of,
        R_e=strength,
        S_F=sheet.factor(shaft.yield_safety),
    )
    sheet.check("journal_stress", _STRESS, actual, at_most=limit)
    sheet.note(supports.journal_scope)
    if not sheet.given(_YIELD):
        try_a_lower_yield(sheet, _YIELD, strength, "journal.tensile_strength")
        is_unknown = not (method.rolling or sheet.given("screw.yield_strength"))
        if is_unknown and sheet.holds(f"a * R > b * {shaft.soft_yield_strength.value}", a=actual, R=strength, b=limit):
            soft = sheet.factor(shaft.soft_yield_strength, symbol="R_e_min")
            sheet.try_too(SOFT, {_YIELD: sheet.entry(soft)}, _YIELD, strength=soft)
    if pull and sheet.choice("mounting.rotating").value != "nut":
        safe = sheet.apply(
            "journal.endurance", supports.endurance, k_D=sheet.factor(supports.endurance_share), R_e=strength
        )
        if sheet.holds("a > b", a=bending, b=safe):
            conditions.warn_unless_confirmed(sheet, "fatigue", _FATIGUE, ("journal_stress",), stress=bending, safe=safe)
