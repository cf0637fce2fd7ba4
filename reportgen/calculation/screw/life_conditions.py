"""What the fatigue formula presumes: a rigid preload, balls that circulate, no shocks, and a life within its range."""

from reportgen.calculation.loads.strokes import SHORT, has_many_short_strokes
from reportgen.library.generic import conditions, flanks, life
from reportgen.library.generic.borrowed import spring, steinmeyer
from reportgen.library.loading import Loading, Spectrum
from reportgen.library.makers import operation
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given
from reportgen.text import Text

_STROKE_FACTOR, _LOAD_FACTOR = "screw.short_stroke_factor", "requirements.load_factor"
_SHORT_STROKE = Statement(
    "life.short_stroke",
    Text(
        "Bei einem Hub von {stroke} laufen die Wälzkörper kaum um; zur Probe ist auch mit dem Kurzhubfaktor {factor} "
        "gerechnet.",
        "With a stroke of {stroke} the rolling elements hardly circulate, so a short-stroke factor of {factor} is "
        "tried "
        "too.",
    ),
)
_SHORT_CYCLE = Statement(
    "life.short_stroke",
    Text(
        "Ein Zyklus umfasst hin und zurück nur {stroke}; zur Probe ist auch mit dem Kurzhubfaktor {factor} gerechnet.",
        "A cycle covers only {stroke} out and back, so a short-stroke factor of {factor} is tried too.",
    ),
)
_DITHER = Statement(
    "life.short_stroke",
    Text(
        "Trotz {stroke} Verfahrbereich entfällt viel Weg oder Last auf Hübe unter drei Umdrehungen; zur "
        "Probe ist auch mit dem Kurzhubfaktor {factor} gerechnet.",
        "Despite a range of {stroke}, much of the way or the load lies in strokes of under three turns, so a "
        "short-stroke factor of {factor} is tried too.",
    ),
)
_SHOCKS = Statement(
    "life.shocks",
    Text(
        "Für die Stöße ist kein Lastfaktor angegeben; zur Probe ist auch mit {factor} gerechnet.",
        "No load factor is given for the shocks, so {factor} is tried too.",
    ),
)
_BEYOND_RANGE = Text(
    "Die geforderte Lebensdauer von {required} Umdrehungen liegt außerhalb des Bereichs von 3·10⁷ bis 10⁹, für den "
    "Steinmeyer die Formel angibt",
    "The required life of {required} revolutions lies outside the range of 3·10⁷ to 10⁹ for which Steinmeyer states "
    "the formula",
)
_WITH_RESERVE = Text(
    "; zur Probe ist auch mit einem Lastfaktor von 1,25 gerechnet.", ", so a load factor of 1.25 is tried too."
)
# It about halves the life.
_RESERVE = Given(1.25, "1", "")


def governing_life(sheet: Sheet, loading: Loading, spectrum: Spectrum, nominal: Term) -> Term:
    revolutions = nominal
    if loading.preload and sheet.choice("nut.design").value == "spring-loaded":
        revolutions = _with_spring(sheet, loading, loading.preload, spectrum, nominal)
    if sheet.given(_STROKE_FACTOR):
        factor = sheet.input(_STROKE_FACTOR)
        return sheet.apply("life.short_stroke_revolutions", life.short_stroke_life, L_10=revolutions, f_H=factor)
    _try_short_stroke(sheet, loading.travel or _longest_stroke(sheet, loading), loading)
    return revolutions


def _with_spring(sheet: Sheet, loading: Loading, preload: Term, spectrum: Spectrum, nominal: Term) -> Term:
    sheet.note(spring.constant_preload)
    of = Text(" der festen Mutternhälfte", " of the fixed half of the nut")
    name = Text("Belastung", "Load") + of
    loads = sheet.each(
        "life.spring_load", life.sprung_half, spectrum.labels, symbol="F_f", name=name, F=spectrum.forces, F_pr=preload
    )
    mean = flanks.mean_load(sheet, life.FORMULAS.mean_load, loading, spectrum.carrying(loads), "F")
    name = Text("Nominelle Lebensdauer", "Nominal life") + of
    fixed = sheet.apply(
        "life.spring_revolutions", life.FORMULAS.side_life, symbol="L_10_F", name=name, C=loading.rating, F_m=mean
    )
    return sheet.apply("life.governing_revolutions", life.lower_life, symbol="L_10_gov", L_10_A=nominal, L_10_B=fixed)


def _longest_stroke(sheet: Sheet, loading: Loading) -> Term:
    """A duty table has no directions, but a cycle that returns has no stroke longer than half of all it covers."""
    cycle, lead = sheet.get("duty.cycle_time"), sheet.input("screw.lead")
    terms = {"n_m": loading.mean_speed, "t_c": cycle, "P_h": lead} if cycle and len(loading.phases) > 1 else {}
    if loading.travel is None and terms and sheet.holds("0 < n_m * t_c / 60 * P_h < 6 * P_h", **terms):
        return sheet.apply(
            "duty.cycle_distance", conditions.cycle_distance, n_m=terms["n_m"], t_c=terms["t_c"], P_h=lead
        )
    return loading.model.reach


def _try_short_stroke(sheet: Sheet, stroke: Term, loading: Loading) -> None:
    lead, turns = sheet.input("screw.lead"), 2 * SHORT if stroke.id == "duty.cycle_distance" else SHORT
    if sheet.holds(f"H < {turns} * P_h", H=stroke, P_h=lead):
        what = _SHORT_STROKE if turns == SHORT else _SHORT_CYCLE
    elif lead.known and has_many_short_strokes(sheet, loading, lead):
        what = _DITHER
    else:
        return
    factor = sheet.factor(operation.short_stroke_factor, symbol="f_p_H")
    sheet.try_too(what, {_STROKE_FACTOR: sheet.entry(factor)}, _STROKE_FACTOR, stroke=stroke, factor=factor)


def try_shocks(sheet: Sheet) -> None:
    if not conditions.is_shaken(sheet):
        sheet.assume(Text("keine Stöße", "no shocks"))
    elif not (sheet.given(_LOAD_FACTOR) or operation.shock_factor.id in sheet):
        sheet.advise(operation.shocks)
        factor = sheet.factor(operation.shock_factor)
        sheet.try_too(_SHOCKS, {_LOAD_FACTOR: sheet.entry(factor)}, _LOAD_FACTOR, factor=factor)


def hold_to_range(sheet: Sheet, nominal: Term, required: Term) -> None:
    """Only the required life need lie within the range, and a screw that reaches the range covers any less."""
    value = sheet.ledger.values.get(nominal.id)
    if not (value and value.formula and sheet.ledger.formulas[value.formula].valid and required.known):
        return
    if sheet.holds(steinmeyer.LIFE_RANGE, L_10=required) or sheet.holds("L_req < 3e7 <= L", L_req=required, L=nominal):
        return
    if sheet.given(_LOAD_FACTOR):
        sheet.advise(Statement("range.life.revolutions", _BEYOND_RANGE + "."), required=required)
    else:
        what = Statement("range.life.revolutions", _BEYOND_RANGE + _WITH_RESERVE)
        sheet.try_too(what, {_LOAD_FACTOR: _RESERVE}, _LOAD_FACTOR, required=required)
