"""Preload and fatigue life of any maker's ball screw."""

from reportgen.formula.catalogue import Advice
from reportgen.formula.formula import Cases, Rule
from reportgen.library.generic import conditions, flanks
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.library.generic.flanks import SECTION
from reportgen.library.loading import Loading, Spectrum
from reportgen.library.makers import ball_screws
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_PRELOAD = CATALOGUE.at(Text("Vorspannung", "Preload"))
CATALOGUE.define(
    f_w=("1", "Lastfaktor", "Load factor"),
    f_H=("1", "Kurzhubfaktor", "Short-stroke factor"),
    L_10_H=("1", "Lebensdauer bei kurzem Hub", "Life with a short stroke"),
    L_ha=(
        "h",
        "Laufstunden bei der geforderten Erlebenswahrscheinlichkeit",
        "Running hours at the required reliability",
    ),
    F_w=("N", "Kraft mit Lastfaktor", "Force with the load factor"),
    L_a=("1", "Lebensdauer bei der geforderten Erlebenswahrscheinlichkeit", "Life at the required reliability"),
    L_s=("km", "Lebensdauer als Verfahrweg", "Life as distance travelled"),
    L_h_req=("h", "Geforderte Lebensdauer in Stunden", "Required life in hours"),
    L_s_req=("km", "Geforderte Lebensdauer als Verfahrweg", "Required life as distance"),
    L_req=("1", "Geforderte Lebensdauer in Umdrehungen", "Required life in revolutions"),
)
_LOADED = Text("Belastete Mutternhälfte", "Loaded half of the nut")
_RELIEVED = Text("Entlastete Mutternhälfte", "Relieved half of the nut")
_GOVERNING = Text("Maßgebende Lebensdauer in Umdrehungen", "Governing life in revolutions")
_REQUIRED = Text("Erforderliche nominelle Lebensdauer in Umdrehungen", "Required nominal life in revolutions")
BELOW_LIFT_OFF, LIFTED_OFF = "abs(F) < 2.83 * F_pr", "abs(F) >= 2.83 * F_pr"

preload_from_share = CATALOGUE.equation("preload_from_share", "F_pr = p_pr / 100 * C", _PRELOAD, constants={"100": "%"})
loaded_half = Cases(
    CATALOGUE.formula(
        "loaded_half", _LOADED, "F_h = F_pr * (1 + abs(F) / (2.83 * F_pr))**1.5", _PRELOAD, when=BELOW_LIFT_OFF
    ),
    CATALOGUE.formula("loaded_half_lifted", _LOADED, "F_h = abs(F)", _PRELOAD, when=LIFTED_OFF),
)
relieved_half = Cases(
    CATALOGUE.formula(
        "relieved_half",
        _RELIEVED,
        "F_h = max(F_pr * (1 + abs(F) / (2.83 * F_pr))**1.5 - abs(F), 0)",
        _PRELOAD,
        when=BELOW_LIFT_OFF,
        constants={"0": "N"},
    ),
    CATALOGUE.formula("relieved_half_lifted", _RELIEVED, "F_h = 0", _PRELOAD, when=LIFTED_OFF, constants={"0": "N"}),
)
sprung_half = CATALOGUE.formula("sprung_half", _LOADED, "F_h = F_pr + abs(F)", _PRELOAD)
lower_life = CATALOGUE.formula("lower_life", _GOVERNING, "L_10 = min(L_10_A, L_10_B)", SECTION)
short_stroke_life = CATALOGUE.formula(
    "short_stroke_life",
    Text("Lebensdauer bei kurzem Hub", "Life with a short stroke"),
    "L_10_H = L_10 / f_H**3",
    SECTION,
)
reliable_hours = CATALOGUE.equation("reliable_hours", "L_ha = a_1 * L_h", SECTION)
lift_off = CATALOGUE.advice(
    "lift_off",
    Text(
        "Die größte Axialkraft {force} übersteigt das 2,83-Fache der Vorspannung {preload}: Die entlastete "
        "Mutternhälfte hebt ab.",
        "The highest axial force, {force}, exceeds 2.83 times the preload of {preload}: the relieved half of the nut "
        "lifts off.",
    ),
    _PRELOAD,
)
factored_force = CATALOGUE.equation("factored_force", "F_w = f_w * F", ball_screws.LIFE)
FORMULAS = flanks.LifeFormulas(
    mean_load=CATALOGUE.equation(
        "equivalent_load",
        "F_m = (sum(q_i * n_i * abs(F_i)**3) / (100 * n_m))**(1/3)",
        ball_screws.LIFE,
        constants={"100": "%"},
    ),
    life=steinmeyer.nominal_life,
    side_life=CATALOGUE.formula(
        "side_life",
        Text("Nominelle Lebensdauer einer Seite", "Nominal life of one side"),
        "L_10 = (C / F_m)**3 * 10**6",
        ball_screws.LIFE,
    ),
    combined=CATALOGUE.formula(
        "combined_life",
        Text("Nominelle Lebensdauer beider Seiten in Umdrehungen", "Nominal life of both sides in revolutions"),
        "L_10 = (L_10_A**(-10/9) + L_10_B**(-10/9))**(-9/10)",
        SECTION,
        valid=steinmeyer.LIFE_RANGE,
        range_is_advice=True,
    ),
)
life_hours = CATALOGUE.equation("life_hours", "L_h = L_10 / (60 * n_m)", ball_screws.LIFE, constants={"60": "min/h"})
reliability = CATALOGUE.factor(
    "reliability",
    "R",
    90,
    SECTION,
    key="requirements.reliability",
    assumed=True,
    note=Text("gilt für die nominelle Lebensdauer", "that of the nominal life"),
)
operating_share = CATALOGUE.factor(
    "operating_share",
    "f_N",
    1,
    SECTION,
    key="requirements.operating_share",
    assumed=True,
    note=Text("Die Spindel arbeitet, solange die Maschine läuft.", "The screw works whenever the machine runs."),
)
service_hours = CATALOGUE.equation("service_hours", "L_hN = a_1 * L_h / f_N", SECTION)
modified_life = CATALOGUE.equation("modified_life", "L_a = a_1 * L_10", SECTION)
life_distance = CATALOGUE.equation(
    "life_distance", "L_s = a_1 * L_10 * P_h / 10**6", SECTION, constants={"10 ** 6": "mm/km"}
)
required_for_hours = CATALOGUE.formula(
    "required_for_hours", _REQUIRED, "L_10_req = 60 * n_m * f_N * L_h_req / a_1", SECTION, constants={"60": "min/h"}
)
required_for_revolutions = CATALOGUE.formula("required_for_revolutions", _REQUIRED, "L_10_req = L_req / a_1", SECTION)
required_for_distance = CATALOGUE.formula(
    "required_for_distance",
    _REQUIRED,
    "L_10_req = 10**6 * L_s_req / (a_1 * P_h)",
    SECTION,
    constants={"10 ** 6": "mm/km"},
)


def force_of(
    sheet: Sheet, id: str, preload: Term, rating: Term, *, symbol: str | None = None, name: Text | None = None
) -> Term:
    """A preload as a force, whether it was given as one or as a share of the rating."""
    if preload.unit == "%":
        return sheet.get(id) or sheet.apply(id, preload_from_share, symbol=symbol, name=name, p_pr=preload, C=rating)
    return sheet.publish(id, preload)


def given_preload(sheet: Sheet, rating: Term) -> Term | None:
    """None for a nut with play. Any nut but a single one is preloaded, so its preload is needed."""
    if sheet.choice("nut.design", "single").value == "single" and not sheet.given("nut.preload"):
        return None
    preload = sheet.input("nut.preload")
    return None if sheet.holds("F == 0", F=preload) else force_of(sheet, "nut.preload", preload, rating)


def nut_load(sheet: Sheet) -> Rule:
    design = sheet.choice("nut.design", "single").value
    return (
        steinmeyer.four_point_load if design == "single" else sprung_half if design == "spring-loaded" else loaded_half
    )


def warn_of_unread_nut(sheet: Sheet, what: Advice | Statement) -> None:
    """A designation that was not read may name a preloaded nut."""
    if sheet.given("nut.design") or sheet.given("nut.preload"):
        sheet.advise(what)
    else:
        sheet.warn(what, (*conditions.LIFE, *conditions.TORQUES), "nut.design")


def fatigue(sheet: Sheet, loading: Loading, spectrum: Spectrum) -> Term:
    preload = loading.preload
    if preload is None:
        return flanks.life_of_two_sides(sheet, FORMULAS, loading, flanks.flank_loads(sheet, spectrum))
    if sheet.choice("nut.design", "single").value == "single":
        loads = sheet.each(
            "life.modified_load", steinmeyer.four_point_load, spectrum.labels, F=spectrum.forces, F_pr=preload
        )
        return flanks.life_as_one(sheet, FORMULAS, loading, spectrum.carrying(loads))
    if sheet.notices("F > 2.83 * F_pr", F=loading.max_force, F_pr=preload):
        sheet.advise(lift_off, force=loading.max_force, preload=preload)
    halves = flanks.half_loads(sheet, loaded_half, relieved_half, preload, spectrum)
    return flanks.life_of_two_sides(sheet, FORMULAS, loading, halves)
