"""Stiffness of a roller screw and its nut."""

from reportgen.library.loading import Loading
from reportgen.library.rollvis.catalogue import CATALOGUE
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_SECTION = CATALOGUE.at("Steifigkeit eines Gewinderollenschraubtriebes")
CATALOGUE.define(
    f_m=("1", "Faktor der Mutternausführung", "Factor for the nut design"),
    f_k=("N^(2/3)/µm", "Steifigkeitsfaktor", "Stiffness factor"),
    F_n=("N", "Axialbelastung für die Steifigkeit", "Axial load for the stiffness"),
)

nut_factors = CATALOGUE.table(
    "nut_factor",
    Text("Faktor der Mutternausführung", "Factor for the nut design"),
    _SECTION,
    rows_by=Text("Ausführung", "Design"),
    columns=CATALOGUE.column("f_m"),
    labels={
        "single": Text("Einzelmutter ES", "single nut ES"),
        "split": Text("geteilte Mutter EF", "split nut EF"),
        "double": Text("Doppelmutter ED", "double nut ED"),
    },
)
reference_load = CATALOGUE.formula(
    "stiffness_load",
    Text("Axialbelastung für die Steifigkeit", "Axial load for the stiffness"),
    "F_n = 2.83 * F_pr",
    _SECTION,
)
nut_stiffness = CATALOGUE.formula(
    "nut_stiffness",
    Text("Steifigkeit der Mutter", "Nut stiffness"),
    "R_nu = f_m * f_k * F_n**(1/3)",
    _SECTION,
    numerical=True,
)
screw_stiffness = CATALOGUE.formula(
    "screw_stiffness",
    Text("Steifigkeit der Spindel", "Screw stiffness"),
    "R_s = 164 * (d_0**2 / l)",
    _SECTION,
    constants={"164": "N/(µm·mm)"},
)
total = CATALOGUE.formula(
    "total_stiffness",
    Text("Gesamtsteifigkeit", "Total stiffness"),
    "R_t = 1 / (1 / R_nu + 1 / R_s + 1 / R_b)",
    CATALOGUE.at("Berechnungsbeispiel"),
)
one_end_only = CATALOGUE.advice(
    "stiffness_one_end",
    Text(
        "Die Formel gilt für ein Festlager. Zwischen zwei Festlagern ist die Spindel steifer; das ist nicht "
        "angerechnet.",
        "The formula is for one fixed bearing. Between two the screw is stiffer; no credit is taken for that.",
    ),
    _SECTION,
)


def of_nut(sheet: Sheet, loading: Loading) -> Term:
    if loading.preload:
        load = sheet.apply("stiffness.load", reference_load, F_pr=loading.preload)
    else:
        load = sheet["duty.equivalent_load"]
    factor = sheet.look_up("stiffness.nut_factor", nut_factors, sheet.choice("nut.design", "single"))
    return sheet.apply("stiffness.nut", nut_stiffness, f_m=factor, f_k=sheet.input("nut.stiffness_factor"), F_n=load)


def of_screw(sheet: Sheet) -> Term:
    diameter, length = sheet.input("screw.nominal_diameter"), sheet.input("mounting.unsupported_length")
    stiffness = sheet.apply("stiffness.screw", screw_stiffness, d_0=diameter, l=length)
    if stiffness.known and sheet.choice("mounting.supports").value == "fixed-fixed":
        sheet.note(one_end_only)
    return stiffness
