"""The torques at the highest force, and the stresses in the first thread."""

from reportgen.formula.formula import Cases
from reportgen.library.generic import shaft
from reportgen.library.loading import Loading
from reportgen.library.trapezoidal.friction import for_torque
from reportgen.library.trapezoidal.power_screw.catalogue import CATALOGUE, DERIVED
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_TORQUE = CATALOGUE.at("Eqs. 8-4 – 8-6", pages="417")
_STRESS = CATALOGUE.at("Example 8-1", pages="418–420")
_METRES = {"2000": "mm/m"}
_NAME = Text("Spannung am Gewindefuß", "Stress at the root of the thread")
CATALOGUE.define(
    mu_prime=("1", "Reibwert des Gewindes an der geneigten Flanke", "Thread friction on the inclined flank"),
    mu=("1", "Reibwert", "Friction coefficient"),
    d_c=("mm", "Mittlerer Durchmesser des Axialgleitlagers", "Mean collar diameter"),
    mu_c=("1", "Reibwert des Axialgleitlagers", "Collar friction coefficient"),
    M_G_H=("N·m", "Gewindemoment zum Heben", "Thread torque to raise the load"),
    M_G_S=("N·m", "Gewindemoment zum Senken", "Thread torque to lower the load"),
    M_c=("N·m", "Reibmoment des Axialgleitlagers", "Collar torque"),
    M_up=("N·m", "Moment zum Heben", "Torque to raise the load"),
    M_down=("N·m", "Moment zum Senken", "Torque to lower the load"),
    eta_tot=("1", "Wirkungsgrad mit Axialgleitlager", "Efficiency with the collar"),
    l_N=("mm", "Länge der Mutter", "Nut length"),
    k_1=("1", "Lastanteil des ersten Gewindegangs", "Share of the load on the first thread"),
    F_G=("N", "Last auf dem ersten Gewindegang", "Load on the first thread"),
    p_G=("N/mm²", "Flankenpressung im ersten Gewindegang", "Flank pressure on the first thread"),
    sigma_G=("N/mm²", "Biegespannung am Gewindefuß", "Bending stress at the root of the thread"),
    sigma_v_G=("N/mm²", "Vergleichsspannung am Gewindefuß", "Equivalent stress at the root of the thread"),
    sigma=("N/mm²", "Normalspannung", "Axial stress"),
    tau=("N/mm²", "Torsionsspannung", "Torsional stress"),
)
_SOFT = Text(
    "Die Streckgrenze ist nicht angegeben; zur Probe ist auch mit {strength} gerechnet.",
    "The yield strength is not given, so {strength} is tried too.",
)

flank_friction = CATALOGUE.equation("flank_friction", "mu_prime = mu / cos(radians(beta))", _TORQUE)
raising = CATALOGUE.equation(
    "raising_torque",
    "M_G_H = F_max * d_2 / 2000 * (P_h + pi * mu_prime * d_2) / (pi * d_2 - mu_prime * P_h)",
    _TORQUE,
    constants=_METRES,
    when="pi * d_2 > mu_prime * P_h",
)
lowering = CATALOGUE.equation(
    "lowering_torque",
    "M_G_S = F_max * d_2 / 2000 * (pi * mu_prime * d_2 - P_h) / (pi * d_2 + mu_prime * P_h)",
    CATALOGUE.at(
        _STRESS.section,
        pages="420",
        note=Text(
            "Dort für das Flachgewinde; der Flankenwinkel geht wie beim Heben ein.",
            "There for a square thread; the flank angle enters as it does in raising.",
        ),
    ),
    constants=_METRES,
)
collar = CATALOGUE.equation("collar_torque", "M_c = F_max * mu_c * d_c / 2000", _TORQUE, constants=_METRES)
total_raising = CATALOGUE.equation("total_raising_torque", "M_up = M_G_H + M_c", _TORQUE)
total_lowering = CATALOGUE.equation("total_lowering_torque", "M_down = M_G_S + M_c", _TORQUE)
overall_efficiency = CATALOGUE.equation(
    "overall_efficiency", "eta_tot = F_max * P_h / (2000 * pi * M_up)", _TORQUE, constants=_METRES
)
first_share = CATALOGUE.factor("first_share", "k_1", 0.38, _STRESS)
first_load = CATALOGUE.equation("first_load", "F_G = k_1 * F_max", _STRESS)
load_by_length = Cases(
    CATALOGUE.equation(
        "first_load_short_nut",
        "F_G = F_max * P / l_N",
        DERIVED,
        Text("kurze Mutter", "short nut"),
        when="k_1 * l_N < P",
    ),
    first_load,
)
first_pressure = CATALOGUE.equation("first_pressure", "p_G = F_G / (pi * d_2 * H_1)", _STRESS)
bending = CATALOGUE.equation("thread_bending", "sigma_G = 6 * F_G / (pi * d_r * P)", _STRESS)
equivalent = CATALOGUE.equation(
    "thread_stress", "sigma_v_G = sqrt(sigma_G**2 + sigma_G * sigma + sigma**2 + 3 * tau**2)", DERIVED
)


def torques(sheet: Sheet, loading: Loading) -> None:
    """The figures that a jack is sized by. The drive's own come from the same friction, phase by phase."""
    flank, lead, force = sheet["screw.flank_diameter"], sheet.input("screw.lead"), loading.max_force
    if sheet.given("screw.efficiency") or not (flank.known and lead.known and force.known):
        return
    sheet.heading(Text("Heben und Senken der größten Kraft", "Raising and lowering the highest force"))
    friction = sheet.apply(
        "drive.flank_friction", flank_friction, mu=for_torque(sheet), beta=sheet["screw.flank_angle"]
    )
    thread = {"F_max": force, "d_2": flank, "P_h": lead, "mu_prime": friction}
    up = sheet.apply("drive.thread_raising_torque", raising, symbol=None, name=None, **thread)
    down = sheet.apply("drive.thread_lowering_torque", lowering, symbol=None, name=None, **thread)
    diameter, coefficient = sheet.input("mounting.collar_diameter"), sheet.input("mounting.collar_friction")
    if diameter.known or coefficient.known:
        rubbing = sheet.apply("drive.collar_torque", collar, F_max=force, mu_c=coefficient, d_c=diameter)
        up = sheet.apply("drive.raising_torque", total_raising, M_G_H=up, M_c=rubbing)
        down = sheet.apply("drive.lowering_torque", total_lowering, M_G_S=down, M_c=rubbing)
        # The run-up of a motion has the same efficiency, from the same torques.
        if sheet.get("drive.overall_efficiency") is None:
            sheet.apply("drive.overall_efficiency", overall_efficiency, F_max=force, P_h=lead, M_up=up)
    sheet.publish("drive.raising_torque", up)
    sheet.publish("drive.lowering_torque", down)


def thread_stress(sheet: Sheet, loading: Loading) -> None:
    sheet.heading(_NAME)
    pitch, load = sheet.input("screw.pitch"), _first_load(sheet, sheet.get("wear.nut_load") or loading.extreme_force)
    if depth := sheet.get("screw.overlap"):
        sheet.apply("stress.thread_pressure", first_pressure, F_G=load, d_2=sheet["screw.flank_diameter"], H_1=depth)
    bent = sheet.apply("stress.thread_bending", bending, F_G=load, d_r=sheet.input("screw.root_diameter"), P=pitch)
    core = {"sigma": sheet["stress.axial"], "tau": sheet["stress.torsional"]}
    actual = sheet.apply("stress.thread_equivalent", equivalent, symbol=None, name=None, sigma_G=bent, **core)
    sheet.check("thread_stress", _NAME, actual, at_most=sheet["stress.permissible"])
    key, safety = "screw.yield_strength", sheet.factor(shaft.yield_safety)
    is_tried = sheet.given(key) or any(key in end.entries for end in sheet.ends)
    if not is_tried and sheet.holds(f"sigma * S > {shaft.soft_yield_strength.value}", sigma=actual, S=safety):
        soft = sheet.factor(shaft.soft_yield_strength, symbol="R_e_min")
        sheet.try_too(Statement("stress.soft", _SOFT), {key: sheet.entry(soft)}, key, strength=soft)


def _first_load(sheet: Sheet, force: Term) -> Term:
    id, share, length = "stress.thread_load", sheet.factor(first_share), sheet.get("nut.carrying_length")
    if length and length.known:
        return sheet.apply(id, load_by_length, k_1=share, F_max=force, P=sheet.input("screw.pitch"), l_N=length)
    return sheet.apply(id, first_load, k_1=share, F_max=force)
