"""Stiffness of a roller screw and its nut."""

from reportgen.library.generic import stiffness
from reportgen.library.loading import Loading
from reportgen.library.rollvis.catalogue import CATALOGUE
from reportgen.sheet import Gap, Sheet, Term
from reportgen.text import Text

_SECTION = CATALOGUE.at("Steifigkeit eines Gewinderollenschraubtriebes")
_DERIVED = stiffness.SECTION
CATALOGUE.define(
    f_w=("1", "Lastfaktor", "Load factor"),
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
reference_load = CATALOGUE.equation("stiffness_load", "F_n = 2.83 * F_pr", _SECTION)
load_without_factor = CATALOGUE.formula(
    "stiffness_load_with_play",
    Text("Äquivalente Belastung ohne den Lastfaktor", "Equivalent load without the load factor"),
    "F_n = F_m / f_w",
    _DERIVED,
)
nut_stiffness = CATALOGUE.equation("nut_stiffness", "R_nu = f_m * f_k * F_n**(1/3)", _SECTION, numerical=True)
screw_stiffness = CATALOGUE.equation(
    "screw_stiffness", "R_s = 164 * (d_0**2 / l)", _SECTION, constants={"164": "N/(µm·mm)"}
)
screw_stiffness_by_modulus = CATALOGUE.formula(
    "screw_stiffness_by_modulus",
    screw_stiffness.name,
    "R_s = 164 * (d_0**2 / l) * (E / 210000)",
    CATALOGUE.at(
        _SECTION.section,
        note=Text(
            "Die Konstante 164 gilt für Stahl und ist auf den angegebenen Modul umgerechnet.",
            "The constant 164 is for steel, and is scaled to the given modulus.",
        ),
    ),
    constants={"164": "N/(µm·mm)", "210000": "N/mm²"},
)
total = CATALOGUE.equation(
    "total_stiffness", "R_t = 1 / (1 / R_nu + 1 / R_s + 1 / R_b)", CATALOGUE.at("Berechnungsbeispiel")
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
_FACTOR_TWICE = Text(
    "`nut.stiffness_factor` ist ohne $f_m$ angesetzt. Nennt das Datenblatt $f_k$ eigens für die Doppelmutter, zählt "
    "$f_m$ zweimal; dann ist `nut.stiffness` anzugeben.",
    "`nut.stiffness_factor` is taken to be without $f_m$. If the data sheet gives $f_k$ for the double nut itself, "
    "$f_m$ counts twice; give `nut.stiffness` then.",
)


def of_nut(sheet: Sheet, loading: Loading) -> Term:
    if loading.preload:
        load = sheet.apply("stiffness.load", reference_load, F_pr=loading.preload)
    else:
        load = sheet["duty.equivalent_load"]
        # The load factor is a reserve for life, and must not make the nut look stiffer.
        if sheet.given("requirements.load_factor"):
            reserve = sheet.input("requirements.load_factor")
            load = sheet.apply("stiffness.load", load_without_factor, F_m=load, f_w=reserve)
    if sheet.given("nut.stiffness_factor") and sheet.choice("nut.design", "single").value == "double":
        sheet.say("stiffness.factor_twice", _FACTOR_TWICE)
    design = sheet.choice("nut.design", "single")
    if not (loading.preload or design.value == "single"):
        # The factor of a paired nut is that of its preload.
        return sheet.lack("stiffness.nut", "N/µm", Gap(("nut.preload", "nut.stiffness")))
    factor = sheet.look_up("stiffness.nut_factor", nut_factors, design)
    return sheet.apply("stiffness.nut", nut_stiffness, f_m=factor, f_k=sheet.input("nut.stiffness_factor"), F_n=load)


def of_screw(sheet: Sheet, length: Term) -> Term:
    diameter = sheet.input("screw.nominal_diameter")
    modulus = sheet.input("screw.youngs_modulus")
    formula = screw_stiffness_by_modulus if modulus.known else screw_stiffness
    of_shaft = sheet.apply("stiffness.screw", formula, d_0=diameter, l=length, E=modulus)
    if of_shaft.known and sheet.choice("mounting.supports").value == "fixed-fixed":
        sheet.note(one_end_only)
    return of_shaft
