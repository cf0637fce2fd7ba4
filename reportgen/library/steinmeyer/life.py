"""Modified load, fatigue life, and the catalogue's guidance on preload and load."""

from reportgen.library.generic import flanks
from reportgen.library.loading import Loading, Spectrum
from reportgen.library.steinmeyer import lent
from reportgen.library.steinmeyer.catalogue import CATALOGUE
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_EQUIVALENT = CATALOGUE.at("Äquivalente Belastung", pages="29")
_LOADS = CATALOGUE.at("Maximale Belastungen", pages="31–33")
CATALOGUE.define(
    F_m_perm=("N", "Zulässige äquivalente Belastung", "Permissible equivalent load"),
    F_pr_max=("N", "Obergrenze der Vorspannung", "Upper limit of the preload"),
    F_lift=("N", "Axialkraft, ab der Kugeln entlastet werden", "Axial force at which balls become unloaded"),
    F_m_rec=("N", "Richtwert der äquivalenten Belastung", "Guide value for the equivalent load"),
    F_mod_rec=("N", "Richtwert der größten modifizierten Last", "Guide value for the highest modified load"),
)
# A limit that is met exactly must not be missed by the rounding of floats.
_EXCEEDS = "F > limit * (1 + 1e-9)"

mean_speed = CATALOGUE.formula(
    "mean_speed", Text("Äquivalente Drehzahl", "Equivalent speed"), "n_m = sum(q_i * n_i) / sum(q_i)", _EQUIVALENT
)
equivalent_load = CATALOGUE.equation(
    "equivalent_load", "F_m = (sum(q_i * n_i * abs(F_i)**3) / sum(q_i * n_i))**(1/3)", _EQUIVALENT
)
loaded_half = CATALOGUE.formula(
    "two_point_load",
    Text("Modifizierte Last der tragenden Mutternhälfte", "Modified load on the loaded half of the nut"),
    "F_mod = max(F_pr + abs(F) / 2, abs(F))",
    lent.PRELOAD,
    errata=(lent.load_below_external_force,),
)
relieved_half = CATALOGUE.formula(
    "two_point_relief",
    Text("Modifizierte Last der entlasteten Mutternhälfte", "Modified load on the relieved half of the nut"),
    "F_mod = max(F_pr - abs(F) / 2, 0)",
    lent.PRELOAD,
    constants={"0": "N"},
    errata=(lent.load_below_external_force,),
)
governing_half = CATALOGUE.formula(
    "governing_half",
    Text("Äquivalente Belastung der maßgebenden Mutternhälfte", "Equivalent load of the governing half of the nut"),
    "F_m = max(F_m_A, F_m_B)",
    lent.PRELOAD,
)
life_unit = CATALOGUE.erratum(
    "life_unit",
    Text("Einheit der Lebensdauer", "Unit of the life"),
    CATALOGUE.at("Begriffe und Definitionen", pages="51"),
    printed=Text("$L_10$ in 10⁶ Umdrehungen.", "$L_10$ in 10⁶ revolutions."),
    used=Text("$L_10$ in Umdrehungen.", "$L_10$ in revolutions."),
    reason=Text("Die Formeln enthalten den Faktor 10⁶ bereits.", "The formulas already include the factor 10⁶."),
)
required_rating = CATALOGUE.equation(
    "required_rating", "C_req = F_m * (L_10_req / 10**6)**(1/3)", lent.LIFE, errata=(life_unit,)
)
permissible_mean_load = CATALOGUE.equation(
    "permissible_mean_load", "F_m_perm = C / (L_10_req / 10**6)**(1/3)", lent.LIFE
)
conditions = CATALOGUE.advice(
    "life_conditions",
    Text(
        "Die Lebensdauer gilt für rein axiale Last, geeignete Schmierung, Schutz vor Schmutz und höchstens 70 °C. Bei "
        "hoher mittlerer Drehzahl kann statt der Ermüdung der Verschleiß maßgebend sein.",
        "The life holds for a purely axial load, suitable lubrication, protection from dirt and at most 70 °C. At a "
        "high mean speed, wear may govern instead of fatigue.",
    ),
    CATALOGUE.at("Lebensdauerberechnung; Maximale Belastungen", pages="27–33"),
)
two_point_cap = CATALOGUE.formula(
    "two_point_preload_limit",
    Text("Obergrenze der Vorspannung bei Zweipunktkontakt", "Upper limit of the preload with two-point contact"),
    "F_pr_max = 0.1 * C",
    lent.STIFFNESS,
)
four_point_cap = CATALOGUE.formula(
    "four_point_preload_limit",
    Text("Obergrenze der Vorspannung bei Vierpunktkontakt", "Upper limit of the preload with four-point contact"),
    "F_pr_max = 0.08 * C",
    lent.STIFFNESS,
)
high_preload = CATALOGUE.advice(
    "high_preload",
    Text(
        "Die Vorspannung {preload} liegt über der Obergrenze von {limit}. Die Steifigkeit wächst dadurch kaum, "
        "Reibung und Ermüdung aber stark.",
        "The preload of {preload} exceeds the upper limit of {limit}. That adds little stiffness, but much friction "
        "and fatigue.",
    ),
    lent.STIFFNESS,
)
usual_preload = CATALOGUE.advice(
    "usual_preload",
    Text(
        "Üblich ist eine Vorspannung von 5 bis 8 % der dynamischen Tragzahl bei Vierpunktkontakt und von 8 bis 10 % "
        "bei Zweipunktkontakt.",
        "The usual preload is 5 to 8 % of the dynamic load rating with four-point contact, and 8 to 10 % with "
        "two-point contact.",
    ),
    CATALOGUE.at("Tragzahlen nach ANSI-Norm", pages="30"),
)
lift_off_force = CATALOGUE.equation("lift_off_force", "F_lift = 2.8 * F_pr", lent.NUT_DESIGNS)
lift_off = CATALOGUE.advice(
    "lift_off",
    Text(
        "Die größte Axialkraft {force} übersteigt {limit}, das 2,8-Fache der Vorspannung: Die Kugeln einer "
        "Mutternhälfte werden ganz entlastet.",
        "The highest axial force, {force}, exceeds {limit}, which is 2.8 times the preload: the balls in one half of "
        "the nut lose all load.",
    ),
    lent.NUT_DESIGNS,
)
mean_load_guide = CATALOGUE.equation("mean_load_guide", "F_m_rec = 0.2 * C", _LOADS)
peak_load_guide = CATALOGUE.formula(
    "peak_load_guide",
    Text("Richtwert der größten Last", "Guide value for the highest load"),
    "F_mod_rec = 0.3 * C",
    _LOADS,
)
high_mean_load = CATALOGUE.advice(
    "high_mean_load",
    Text(
        "Die äquivalente Belastung {load} liegt über dem Richtwert {limit} (20 % der dynamischen Tragzahl).",
        "The equivalent load of {load} exceeds the guide value of {limit} (20 % of the dynamic load rating).",
    ),
    _LOADS,
)
high_peak_load = CATALOGUE.advice(
    "high_peak_load",
    Text(
        "Die größte Last aus äußerer Kraft und Vorspannung, {load}, liegt über dem Richtwert {limit} (30 % der "
        "dynamischen Tragzahl).",
        "The highest load from external force and preload, {load}, exceeds the guide value of {limit} (30 % of the "
        "dynamic load rating).",
    ),
    _LOADS,
)
within_guide = CATALOGUE.advice(
    "within_guide",
    Text(
        "Die äquivalente Belastung {load} und die größte Last {peak} halten ihre Richtwerte ein.",
        "The equivalent load of {load} and the highest load of {peak} are within their guide values.",
    ),
    _LOADS,
)
four_point_friction = CATALOGUE.advice(
    "four_point_friction",
    Text(
        "Eine vorgespannte Einzelmutter läuft mit Vierpunktkontakt und hat einen etwas schlechteren Wirkungsgrad als "
        "berechnet. Der Wert des Herstellers lässt sich als `screw.efficiency` angeben.",
        "A preloaded single nut runs with four-point contact, and its efficiency is somewhat lower than calculated. "
        "The maker's value can be given as `screw.efficiency`.",
    ),
    lent.NUT_DESIGNS,
)


def is_single(sheet: Sheet) -> bool:
    """Preloaded, a single nut has four-point contact and any other two-point contact."""
    return sheet.choice("nut.design", "single").value == "single"


def fatigue(sheet: Sheet, loading: Loading, spectrum: Spectrum) -> Term:
    preload = loading.preload
    if preload is None or is_single(sheet):
        if preload:
            rows, forces = spectrum.labels, spectrum.forces
            spectrum = spectrum.carrying(
                sheet.each("life.modified_load", lent.four_point_load, rows, F=forces, F_pr=preload)
            )
        load = flanks.mean_load(sheet, equivalent_load, loading, spectrum)
    else:
        halves = flanks.half_loads(sheet, loaded_half, relieved_half, preload, spectrum)
        load_a, load_b = (
            flanks.mean_load(sheet, equivalent_load, loading, half, side)
            for side, half in zip("AB", halves, strict=True)
        )
        sheet.assume(
            Text("Lebensdauer der höher belasteten Mutternhälfte", "the life of the more loaded half of the nut")
        )
        load = sheet.apply("duty.equivalent_load", governing_half, F_m_A=load_a, F_m_B=load_b)
    return sheet.apply("life.revolutions", lent.nominal_life, C=loading.rating, F_m=load)


def guidance(sheet: Sheet, loading: Loading) -> None:
    load = sheet["duty.equivalent_load"]
    if "life.required_revolutions" in sheet:
        required = sheet["life.required_revolutions"]
        sheet.apply("life.required_rating", required_rating, F_m=load, L_10_req=required)
        sheet.apply("life.permissible_mean_load", permissible_mean_load, C=loading.rating, L_10_req=required)
    if sheet["life.revolutions"].known:
        sheet.note(conditions)
    if loading.rating.known or loading.preload:
        sheet.heading(Text("Richtwerte des Katalogs", "The catalogue's guide values"))
    peak = _preload_guidance(sheet, loading, loading.preload) if loading.preload else loading.max_force
    kept = []
    for id, actual, guide, advice in (
        ("life.mean_load_guide", load, mean_load_guide, high_mean_load),
        ("life.peak_load_guide", peak, peak_load_guide, high_peak_load),
    ):
        limit = sheet.apply(id, guide, C=loading.rating)
        if sheet.notices(_EXCEEDS, F=actual, limit=limit):
            sheet.advise(advice, load=actual, limit=limit)
        elif actual.known and limit.known:
            kept.append(id)
    if len(kept) == 2:
        sheet.note(within_guide, load=load, peak=peak)


def _preload_guidance(sheet: Sheet, loading: Loading, preload: Term) -> Term:
    """Returns the highest modified load."""
    single = is_single(sheet)
    cap = sheet.apply("life.preload_limit", four_point_cap if single else two_point_cap, C=loading.rating)
    usual = 0.05 if single else 0.08
    if sheet.notices(_EXCEEDS, F=preload, limit=cap):
        sheet.advise(high_preload, preload=preload, limit=cap)
    elif not preload.known or sheet.notices(f"F < {usual} * C * (1 - 1e-9)", F=preload, C=loading.rating):
        sheet.note(usual_preload)
    if not single:
        limit = sheet.apply("life.lift_off_force", lift_off_force, F_pr=preload)
        if sheet.notices(_EXCEEDS, F=loading.max_force, limit=limit):
            sheet.advise(lift_off, force=loading.max_force, limit=limit)
    return sheet.apply(
        "life.peak_modified_load",
        lent.four_point_load if single else loaded_half,
        symbol="F_mod_max",
        name=Text("Größte modifizierte Last", "Highest modified load"),
        F=loading.max_force,
        F_pr=preload,
    )


def contact_friction(sheet: Sheet, loading: Loading) -> None:
    if loading.preload and is_single(sheet) and sheet["drive.efficiency"].known and not sheet.given("screw.efficiency"):
        sheet.note(four_point_friction)
