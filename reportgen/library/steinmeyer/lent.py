"""Steinmeyer's entries that the generic method borrows, and with it the other methods."""

from reportgen.library.steinmeyer.catalogue import CATALOGUE
from reportgen.text import Text

CATALOGUE.define(
    C_in=("N", "Dynamische Tragzahl für 10⁶ Zoll Weg", "Dynamic load rating for 10⁶ inches of travel"),
    F_mod=("N", "Modifizierte Last", "Modified load"),
    R_nu_0=("N/µm", "Steifigkeit der Mutter bei der Bezugsvorspannung", "Nut stiffness at the reference preload"),
    F_pr_0=("N", "Bezugsvorspannung der Steifigkeit", "Preload for which the stiffness is stated"),
)
LIFE = CATALOGUE.at("Ermüdungslebensdauer", pages="29–30")
PRELOAD = CATALOGUE.at("Berücksichtigung der Vorspannung", pages="27–28")
NUT_DESIGNS = CATALOGUE.at("Mutternbauformen", pages="21–23")
STIFFNESS = CATALOGUE.at("Steifigkeit", pages="24–26")
PRETENSION = CATALOGUE.at("Reckung der Spindelwelle", pages="39")

LIFE_RANGE = "3 * 10**7 <= L_10 <= 10**9"
nominal_life = CATALOGUE.equation(
    "nominal_life", "L_10 = (C / F_m)**3 * 10**6", LIFE, valid=LIFE_RANGE, range_is_advice=True
)
reliability_factors = CATALOGUE.table(
    "reliability",
    Text("Zuverlässigkeitsfaktor", "Reliability factor"),
    LIFE,
    rows_by=Text("Erlebenswahrscheinlichkeit in %", "Reliability in %"),
    columns=CATALOGUE.column("a_1"),
    note=Text("zwischen zwei Katalogwerten gilt der kleinere", "between two catalogue values the lower holds"),
)
rating_from_inches = CATALOGUE.formula(
    "rating_from_inches",
    Text("Dynamische Tragzahl für 10⁶ Umdrehungen", "Dynamic load rating for 10⁶ revolutions"),
    "C = C_in * (25.4 / P_h)**(1/3)",
    CATALOGUE.at(
        "Tragzahlen nach ANSI-Norm",
        pages="30",
        note=Text(
            "Der Faktor 4,45 von lbf in N entfällt, da die Tragzahl bereits in N vorliegt.",
            "The factor 4.45 from lbf to N is left out, because the rating is already in N.",
        ),
    ),
    constants={"25.4": "mm"},
)
load_below_external_force = CATALOGUE.erratum(
    "modified_load",
    Text("Modifizierte Last bei großen Kräften", "Modified load under high forces"),
    PRELOAD,
    printed=Text(
        "$F_pr$ ± $F$/2, bei Vierpunktkontakt 5/4 · $F_pr$ + |$F$|/2.",
        "$F_pr$ ± $F$/2, and 5/4 · $F_pr$ + |$F$|/2 for four-point contact.",
    ),
    used=Text(
        "Mindestens |$F$| für die tragende Seite und mindestens null für die entlastete.",
        "At least |$F$| for the loaded side, and at least zero for the relieved one.",
    ),
    reason=Text(
        "Bei großen Kräften läge die modifizierte Last sonst unter der äußeren Kraft.",
        "Under high forces the modified load would otherwise fall below the external force.",
    ),
)
four_point_load = CATALOGUE.formula(
    "four_point_load",
    Text("Modifizierte Last bei Vierpunktkontakt", "Modified load with four-point contact"),
    "F_mod = max(1.25 * F_pr + abs(F) / 2, abs(F))",
    PRELOAD,
    errata=(load_below_external_force,),
)
scaled_nut_stiffness = CATALOGUE.formula(
    "scaled_nut_stiffness",
    Text("Steifigkeit der Mutter bei der tatsächlichen Vorspannung", "Nut stiffness at the actual preload"),
    "R_nu = R_nu_0 * (F_pr / F_pr_0)**(1/3)",
    STIFFNESS,
)
thermal_expansion = CATALOGUE.factor(
    "thermal_expansion",
    "alpha_T",
    11.5e-6,
    PRETENSION,
    key="screw.thermal_expansion",
    note=Text("für Stahl 1.1213", "for steel 1.1213"),
)
thermal_growth = CATALOGUE.equation("thermal_growth", "Delta_l_T = l * Delta_T * alpha_T", PRETENSION)
needs_two_bearings = CATALOGUE.advice(
    "pretension_supports",
    Text(
        "Recken lässt sich eine Spindel nur zwischen zwei axial belastbaren Lagern; beide müssen also die Reckkraft "
        "tragen.",
        "A screw can be pretensioned only between two bearings that take axial load, so both must carry the "
        "pretension.",
    ),
    CATALOGUE.at("Gestaltung der Lagerzapfen", pages="38"),
)
pretension_force = CATALOGUE.equation("pretension_force", "F_th = E * A * (Delta_l_T / l)", PRETENSION)
