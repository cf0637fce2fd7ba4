"""The screw as a steel bar: material, cross-section, static load, stress and thermal force."""

from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.library.generic.conditions import SECTION as UNKNOWN
from reportgen.library.makers import ball_screws
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_MATERIAL = CATALOGUE.at(Text("Werkstoff", "Material"))
STATIC = CATALOGUE.at(Text("Statische Belastung", "Static load"))
STRESS = CATALOGUE.at(Text("Spannung in der Spindel", "Stress in the screw"))
_THERMAL = CATALOGUE.at(Text("Wärmedehnung", "Thermal growth"))
CATALOGUE.define(
    A_r=("mm²", "Kernquerschnitt", "Root cross-section"),
    F_res=("N", "Druckkraft aus behinderter Wärmedehnung", "Compression from restrained thermal growth"),
    F_cold=("N", "Zugkraft aus Reckung und Abkühlung", "Tension from pretension and cooling"),
    T_B=("°C", "Betriebstemperatur", "Operating temperature"),
    F_c_tot=("N", "Größte Druckkraft mit Wärmedehnung", "Highest compressive force with thermal growth"),
    F_S=("N", "Größte Längskraft in der Spindel", "Highest axial force in the screw"),
    M_S_max=("N·m", "Größtes Moment an der Spindel", "Highest torque at the screw"),
    sigma=("N/mm²", "Normalspannung", "Axial stress"),
    tau=("N/mm²", "Torsionsspannung", "Torsional stress"),
    sigma_v=("N/mm²", "Vergleichsspannung", "Equivalent stress"),
    sigma_perm=("N/mm²", "Zulässige Spannung", "Permissible stress"),
    S_F=("1", "Sicherheit gegen Fließen", "Safety factor against yielding"),
)
_STEEL = Text("Stahl", "steel")

youngs_modulus = CATALOGUE.factor(
    "youngs_modulus", "E", 210_000, _MATERIAL, key="screw.youngs_modulus", assumed=True, note=_STEEL
)
density = CATALOGUE.factor("density", "rho", 7850, _MATERIAL, assumed=True, note=_STEEL)
yield_strength = CATALOGUE.factor(
    "yield_strength",
    "R_e",
    300,
    _MATERIAL,
    key="screw.yield_strength",
    assumed=True,
    note=Text("konservativer Wert für einen ungehärteten Kern", "a conservative value for an unhardened core"),
)
soft_yield_strength = CATALOGUE.factor(
    "soft_yield_strength",
    "R_e",
    200,
    _MATERIAL,
    assumed=True,
    note=Text("weicher, unlegierter Stahl einer Gleitspindel", "the soft, plain steel of a sliding screw"),
)
root_area = CATALOGUE.equation("root_area", "A_r = pi * d_r**2 / 4", _MATERIAL)

required_static_safety = CATALOGUE.factor(
    "required_static_safety", "S_0_req", 2, STATIC, key="requirements.static_safety", safe="high", assumed=True
)
static_safety = CATALOGUE.equation("static_safety", "S_0 = C_0 / F_max", ball_screws.STATIC_SAFETY)
permissible_static_load = CATALOGUE.equation(
    "permissible_static_load", "F_0_perm = C_0 / S_0_req", ball_screws.STATIC_SAFETY
)

pretension = CATALOGUE.factor(
    "pretension",
    "F_T",
    0,
    _THERMAL,
    key="mounting.pretension",
    assumed=True,
    note=Text("Die Spindel ist nicht gereckt.", "The screw is not pretensioned."),
)
thermal_compression = CATALOGUE.equation(
    "thermal_compression", "F_res = max(F_th - F_T, 0)", _THERMAL, constants={"0": "N"}
)
total_compression = CATALOGUE.equation("total_compression", "F_c_tot = F_c + F_res", _THERMAL)
cold_tension = CATALOGUE.equation("cold_tension", "F_cold = F_T - F_th", _THERMAL)
restrained_growth = CATALOGUE.advice(
    "restrained_growth",
    Text(
        "Zwischen zwei Festlagern bleibt aus der Erwärmung eine Druckkraft von {force}. Sie geht in die Knickung ein "
        "und belastet die Lager. Eine Reckkraft von {needed} (`mounting.pretension`) gleicht sie aus.",
        "Between two fixed bearings the temperature rise leaves a compression of {force}. It is included in the "
        "buckling check and loads the bearings. A pretension of {needed} (`mounting.pretension`) offsets it.",
    ),
    _THERMAL,
)
restrained_shrinking = CATALOGUE.advice(
    "restrained_shrinking",
    Text(
        "Zwischen zwei Festlagern steigt der Zug durch die Abkühlung auf {force}. Er geht in die Spannung ein und "
        "belastet die Lager.",
        "Between two fixed bearings the cooling raises the tension to {force}. It is included in the stress, and loads "
        "the bearings.",
    ),
    _THERMAL,
)
unknown_growth = CATALOGUE.advice(
    "unknown_growth",
    Text(
        "Die Erwärmung der Spindel gegenüber dem Gestell ist nicht angegeben; gerechnet ist ohne sie und zur Probe "
        "auch mit {rise}.",
        "The screw's temperature rise over the frame is not given; it is left out, and {rise} is tried too.",
    ),
    _THERMAL,
)
ordinary_rise = CATALOGUE.factor(
    "ordinary_rise", "Delta_T", 5, _THERMAL, assumed=True, note=Text("aus eigener Reibung", "from its own friction")
)
rise_to = CATALOGUE.equation("rise_from_room", "Delta_T = T_B - 20", _THERMAL, numerical=True)

_AXIAL_FORCE = Text("Größte Längskraft in der Spindel", "Highest axial force in the screw")
force_with_pretension = CATALOGUE.formula("force_with_pretension", _AXIAL_FORCE, "F_S = F_max + F_T", STRESS)
force_with_growth = CATALOGUE.formula("force_with_growth", _AXIAL_FORCE, "F_S = F_max + max(F_T, F_res)", STRESS)
axial_stress = CATALOGUE.equation("axial_stress", "sigma = F_S / A_r", STRESS)
torsional_stress = CATALOGUE.equation(
    "torsional_stress", "tau = 16 * M_S_max * 1000 / (pi * d_r**3)", STRESS, constants={"1000": "mm/m"}
)
equivalent_stress = CATALOGUE.formula(
    "equivalent_stress",
    Text("Vergleichsspannung nach von Mises", "Von Mises equivalent stress"),
    "sigma_v = sqrt(sigma**2 + 3 * tau**2)",
    STRESS,
)
yield_safety = CATALOGUE.factor("yield_safety", "S_F", 1.5, STRESS, assumed=True)
permissible_stress = CATALOGUE.equation("permissible_stress", "sigma_perm = R_e / S_F", STRESS)
stress_scope = CATALOGUE.advice(
    "stress_scope",
    Text(
        "Der Nachweis ist statisch und gilt für den Gewindekern. Spindelenden, Kerben und Dauerfestigkeit sind nicht "
        "erfasst.",
        "This check is static and covers the core of the thread. Shaft ends, notches and fatigue strength are not "
        "covered.",
    ),
    STRESS,
)


def core_area(sheet: Sheet, diameter: Term) -> Term:
    """Written down by the first chapter that needs it."""
    return (
        sheet["screw.root_area"]
        if "screw.root_area" in sheet
        else sheet.apply("screw.root_area", root_area, d_r=diameter)
    )


CATALOGUE.define(alpha_T_max=("1/K", "Größte denkbare Wärmedehnzahl", "Highest plausible coefficient of expansion"))
light_metal_expansion = CATALOGUE.factor(
    "light_metal_expansion", "alpha_T_max", 24e-6, UNKNOWN, assumed=True, note=Text("wie Aluminium", "as for aluminium")
)
austenitic_expansion = CATALOGUE.factor(
    "austenitic_expansion",
    "alpha_T_max",
    17e-6,
    UNKNOWN,
    assumed=True,
    note=Text("austenitischer Stahl", "austenitic steel"),
)
