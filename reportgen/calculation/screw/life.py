"""Fatigue life of a rolling screw."""

from dataclasses import replace

from reportgen.calculation.screw import life_conditions
from reportgen.library.generic import life as mechanics
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.library.loading import Loading, Spectrum, labels
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Term
from reportgen.spec.rules.loads import load_form
from reportgen.text import Text

_BEYOND_TABLE = Text(
    "Die Tabelle der Erlebenswahrscheinlichkeit endet bei 99 %; mehr lässt sich hier nicht nachweisen.",
    "The table of reliability factors ends at 99 %, and no more can be verified here.",
)
_NAME = Text("Lebensdauer", "Life")
_LIVES = ("life.hours", "life.service_hours", "life.revolutions")
_NOT_REQUIRED = Text(
    "Eine Lebensdauer ist nicht gefordert (`requirements.life`); sie ist daher nicht nachgewiesen.",
    "No life is required (`requirements.life`), so life is not checked.",
)
_STANDSTILL = Text(
    "Die Spindel dreht sich in keiner Phase; eine Ermüdungslebensdauer ist nicht definiert.",
    "The screw turns in no phase, so it has no fatigue life to calculate.",
)
_UNLOADED = Text(
    "Die Spindel dreht sich nur ohne Last; Ermüdung begrenzt die Lebensdauer nicht.",
    "The screw turns only without load, so fatigue does not limit its life.",
)
_NOMINAL_ONLY = Text(
    "Dieser Wert ist die nominelle Lebensdauer des Katalogs; maßgebend ist `life.service_hours`.",
    "This value is the catalogue's nominal life, but `life.service_hours` governs.",
)


def _customer_requires_life(sheet: Sheet) -> bool:
    items = (key.removesuffix(".at_least") for key in sheet.axis.entries if key.endswith(".at_least"))
    return any(sheet.axis.word(f"{item}.value") in _LIVES for item in items)


def life(sheet: Sheet, method: Method, loading: Loading) -> None:
    if not method.rolling:
        return
    required = sheet.input("requirements.life")
    if not required.known and not (_customer_requires_life(sheet) or sheet.axis.has("qualification")):
        sheet.remark("life.not_required", _NOT_REQUIRED)
    life_conditions.try_shocks(sheet)
    spectrum = _spectrum(sheet, loading)
    if not spectrum.forces:
        gap = _no_life(sheet, "life.standstill", _STANDSTILL)
        if required.known:
            sheet.leave_open("life", _NAME, replace(gap, needs=(load_form(sheet.axis) or "duty",)))
    elif loading.preload is None and all(sheet.holds("F == 0", F=force) for force in spectrum.forces):
        _no_life(sheet, "life.unloaded", _UNLOADED)
        if required.known:
            sheet.settle("life", _NAME, passed=True, reason=_UNLOADED)
    else:
        _rated_life(sheet, method, loading, spectrum, required)


def _spectrum(sheet: Sheet, loading: Loading) -> Spectrum:
    turning = [phase for phase in loading.phases if not sheet.holds("q * n == 0", q=phase.share, n=phase.speed)]
    forces = [phase.force for phase in turning]
    if turning and sheet.given("requirements.load_factor"):
        factor = sheet.input("requirements.load_factor")
        forces = sheet.each("life.force", mechanics.factored_force, labels(turning), f_w=factor, F=forces)
    shares, speeds = [phase.share for phase in turning], [phase.speed for phase in turning]
    return Spectrum(labels=labels(turning), shares=shares, speeds=speeds, forces=forces)


def _no_life(sheet: Sheet, id: str, reason: Text) -> Gap:
    sheet.say(id, reason)
    sheet.remark(id, reason)
    gap = sheet.gap(id, reason)
    for value, unit in (
        ("duty.equivalent_load", "N"),
        ("life.revolutions", "1"),
        ("life.hours", "h"),
        ("life.service_hours", "h"),
    ):
        sheet.lack(value, unit, gap)
    return gap


def reliability_factor(sheet: Sheet) -> Term:
    id, reliability = "life.reliability_factor", sheet.factor(mechanics.reliability)
    if id not in sheet and sheet.holds("R > 99", R=reliability):
        return sheet.lack(id, "1", sheet.gap("life.beyond_table", _BEYOND_TABLE, "requirements.reliability"))
    return sheet.get(id) or sheet.look_up(id, steinmeyer.reliability_factors, reliability)


def _rated_life(sheet: Sheet, method: Method, loading: Loading, spectrum: Spectrum, required: Term) -> None:
    nominal = method.fatigue(sheet, loading, spectrum)
    nominal_hours = hours = sheet.apply("life.hours", method.life_hours, L_10=nominal, n_m=loading.mean_speed)
    revolutions = life_conditions.governing_life(sheet, loading, spectrum, nominal)
    if revolutions != nominal:
        name = Text("Maßgebende Lebensdauer in Stunden", "Governing life in hours")
        hours = sheet.apply(
            "life.governing_hours",
            method.life_hours,
            symbol="L_h_gov",
            name=name,
            L_10=revolutions,
            n_m=loading.mean_speed,
        )
    a_1 = reliability_factor(sheet)
    share = sheet.factor(mechanics.operating_share)
    achieved = sheet.apply("life.service_hours", method.service_hours, a_1=a_1, L_h=hours, f_N=share)
    sheet.highlight(sheet["duty.equivalent_load"], revolutions, achieved)
    modified = None
    if sheet.given("requirements.reliability") or revolutions != nominal:
        modified = sheet.apply("life.modified_revolutions", mechanics.modified_life, a_1=a_1, L_10=revolutions)
        sheet.supersede(nominal, modified)
        reliable = sheet.apply("life.modified_hours", mechanics.reliable_hours, a_1=a_1, L_h=hours)
        for term, stricter in ((nominal_hours, reliable), (hours, reliable), (revolutions, modified)):
            sheet.supersede(term, stricter)
        sheet.doubt(sheet.gap("life.nominal_only", _NOMINAL_ONLY), "life.nominal_distance", "life.oscillating_hours")
    if not required.known:
        sheet.account_for(achieved, _NAME)
        return
    needed = "life.required_revolutions"
    if required.unit == "h":
        sheet.apply(needed, mechanics.required_for_hours, n_m=loading.mean_speed, f_N=share, L_h_req=required, a_1=a_1)
    elif required.unit == "km":
        lead = sheet.input("screw.lead")
        achieved = sheet.apply("life.distance", mechanics.life_distance, a_1=a_1, L_10=revolutions, P_h=lead)
        sheet.apply(needed, mechanics.required_for_distance, L_s_req=required, a_1=a_1, P_h=lead)
    else:
        achieved = modified or sheet.apply(
            "life.modified_revolutions", mechanics.modified_life, a_1=a_1, L_10=revolutions
        )
        sheet.apply(needed, mechanics.required_for_revolutions, L_req=required, a_1=a_1)
    sheet.check("life", _NAME, achieved, at_least=required)
    life_conditions.hold_to_range(sheet, nominal, sheet[needed])
