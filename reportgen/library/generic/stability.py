"""Buckling and critical speed by beam theory: the generic method, and the second opinion on every catalogue."""

from reportgen.formula.formula import Cases
from reportgen.library.generic import shaft
from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.library.makers import ball_screws
from reportgen.library.symbols import SUPPORT_LABELS, SUPPORTS
from reportgen.sheet import Choice, Sheet, Term
from reportgen.text import Text

BUCKLING = CATALOGUE.at(Text("Knickung", "Buckling"))
SPEED = CATALOGUE.at(Text("Kritische Drehzahl", "Critical speed"))
SECOND_OPINION = CATALOGUE.at(Text("Gegenrechnung", "Second opinion"))
_LIMIT = CATALOGUE.at(Text("Grenzdrehzahl", "Speed limit"))
# What a signed force F does to the screw, by `mounting.compressed_by`.
COMPRESSION = {"both": "abs(F)", "positive": "max(F, 0)", "negative": "max(-F, 0)"}
CATALOGUE.define(
    k_E=("1", "Lagerungsfaktor nach Euler", "Euler's support factor"),
    F_E=("N", "Knickkraft nach Euler", "Euler's buckling load"),
    F_cr=("N", "Knickkraft nach der Balkentheorie", "Buckling load by beam theory"),
    F_cr_lim=("N", "Zulässige Druckkraft der Gegenrechnung", "Permissible force in the second opinion"),
    lambda_1=("1", "Eigenwert der ersten Biegeschwingung", "Eigenvalue of the first bending mode"),
    n_cr=("1/min", "Kritische Drehzahl nach der Balkentheorie", "Critical speed by beam theory"),
    n_cr_lim=("1/min", "Zulässige Drehzahl der Gegenrechnung", "Permissible speed in the second opinion"),
    k_II=("1", "Zulässiger Anteil in der Gegenrechnung", "Permitted share in the second opinion"),
    F_res=("N", "Druckkraft aus behinderter Wärmedehnung", "Compression from restrained thermal growth"),
    F_E_l=("N", "Knickkraft nach Euler über die ganze Spannweite", "Euler's buckling load over the whole span"),
    u_n=("1", "Ausnutzung der Drehzahl unter Druck", "Utilisation of the speed under compression"),
    u_n_max=("1", "Größte Ausnutzung der Drehzahl unter Druck", "Highest utilisation of the speed under compression"),
    u_n_perm=(
        "1",
        "Zulässige Ausnutzung der Drehzahl unter Druck",
        "Permissible utilisation of the speed under compression",
    ),
    n_DN=("1/min", "Grenzdrehzahl aus dem Drehzahlkennwert", "Speed limit from the speed factor"),
    n_G=("1/min", "Grenzdrehzahl des Herstellers", "Maker's speed limit"),
)

euler_factors = CATALOGUE.table(
    "euler_factor",
    Text("Eulerfälle", "Euler's cases"),
    BUCKLING,
    rows_by=SUPPORTS,
    columns=CATALOGUE.column("k_E"),
    labels=SUPPORT_LABELS,
)
euler_force = CATALOGUE.equation("euler_force", "F_E = k_E * pi**3 * E * d_r**4 / (64 * l_k**2)", ball_screws.BUCKLING)
buckling_force = Cases(
    CATALOGUE.formula(
        "elastic_buckling",
        Text("Knickkraft im elastischen Bereich", "Buckling load in the elastic range"),
        "F_cr = F_E",
        BUCKLING,
        when="F_E <= A_r * R_e / 2",
    ),
    CATALOGUE.formula(
        "johnson_buckling",
        Text("Knickkraft nach der Johnson-Parabel", "Buckling load by Johnson's parabola"),
        "F_cr = A_r * R_e * (1 - A_r * R_e / (4 * F_E))",
        BUCKLING,
        when="F_E > A_r * R_e / 2",
    ),
)
buckling_safety = CATALOGUE.factor(
    "buckling_safety", "S_k", 2, BUCKLING, key="requirements.buckling_safety", safe="high", assumed=True
)
permissible_force = CATALOGUE.equation("permissible_force", "F_k_perm = F_cr / S_k", BUCKLING)

eigenvalues = CATALOGUE.table(
    "bending_eigenvalue",
    Text("Eigenwerte der Biegeschwingung", "Eigenvalues of bending vibration"),
    SPEED,
    rows_by=SUPPORTS,
    columns=CATALOGUE.column("lambda_1"),
    labels=SUPPORT_LABELS,
)
bending_speed = CATALOGUE.equation(
    "critical_speed",
    "n_cr = 60 * lambda_1**2 * d_r / (8 * pi * l**2) * sqrt(E / rho) * 10**6",
    ball_screws.CRITICAL_SPEED,
    constants={"60": "s/min", "10 ** 6": "mm²/m²"},
)
speed_margin = CATALOGUE.factor(
    "speed_margin", "S_n", 0.8, SPEED, key="requirements.speed_margin", safe="low", assumed=True
)
permissible_speed = CATALOGUE.equation("permissible_speed", "n_k_perm = S_n * n_cr", ball_screws.CRITICAL_SPEED)

second_opinion_share = CATALOGUE.factor("second_opinion_share", "k_II", 0.8, SECOND_OPINION, assumed=True)
second_opinion_force = CATALOGUE.equation("second_opinion_force", "F_cr_lim = k_II * F_cr", SECOND_OPINION)
second_opinion_speed = CATALOGUE.equation("second_opinion_speed", "n_cr_lim = k_II * n_cr", SECOND_OPINION)
flattered = CATALOGUE.advice(
    "flattered",
    Text(
        "Mit der Druckkraft {force} ist der Nachweis nach Katalog erfüllt; das allgemeine Verfahren lässt aber nur "
        "{limit} zu.",
        "The compressive force of {force} passes the catalogue's check, but exceeds the {limit} that the generic "
        "method permits.",
    ),
    SECOND_OPINION,
)
not_steel = CATALOGUE.advice(
    "not_steel",
    Text(
        "Die Konstanten des Katalogs gelten für Stahl. Den angegebenen Elastizitätsmodul {modulus} berücksichtigt nur "
        "die Balkentheorie; die Gegenrechnung ist daher erforderlich.",
        "The catalogue's constants are for steel. Only beam theory allows for the given Young's modulus of {modulus}, "
        "so the second opinion is required.",
    ),
    SECOND_OPINION,
)
held_both_ways = CATALOGUE.advice(
    "held_both_ways",
    Text(
        "Nehmen beide Festlager Axialkraft auf, drückt jede Kraftrichtung einen Teil der Spindel; zur Probe zählen "
        "daher beide.",
        "If both fixed bearings take axial load, a force in either direction compresses part of the screw, so both "
        "are tried too.",
    ),
    BUCKLING,
)
resonance = CATALOGUE.advice(
    "resonance",
    Text(
        "Druck senkt die kritische Drehzahl mit der Wurzel aus 1 − $F$/$F_E$. Bei $u_n$ = 1 erreicht die Drehzahl den "
        "zulässigen Anteil der so gesenkten.",
        "Compression lowers the critical speed by the root of 1 − $F$/$F_E$. At $u_n$ = 1 the speed reaches the "
        "permitted share of the lowered one.",
    ),
    SPEED,
)
# By the direction that compresses, and by whether restrained growth compresses the whole span as well.
loaded_shares = {
    (direction, bool(thermal)): CATALOGUE.equation(
        f"loaded_speed_{direction}{'_thermal' if thermal else ''}",
        f"u_n = {f'{force} / F_E + ' if force else ''}{thermal}(n / (S_n * n_cr))**2",
        SPEED,
        constants={"0": "N"} if "0" in force else {},
    )
    for direction, force in {**COMPRESSION, "none": ""}.items()
    for thermal in ("", "F_res / F_E_l + ")
    if force or thermal
}
highest_loaded_share = CATALOGUE.equation("loaded_speed", "u_n_max = max(u_n_i)", SPEED)
full_share = CATALOGUE.factor("full_loaded_share", "u_n_perm", 1, SPEED)

limit_from_speed_factor = CATALOGUE.equation("limit_from_speed_factor", "n_DN = DN / d_0", ball_screws.DN_VALUE)
lower_limit = CATALOGUE.equation("lower_limit", "n_lim = min(n_G, n_DN)", _LIMIT)


def is_softer_than_steel(sheet: Sheet) -> bool:
    """Then a catalogue's constants flatter the screw. Stainless steels go down to about this modulus."""
    return sheet.holds("E < 190000", E=sheet.input("screw.youngs_modulus"))


def critical_force(sheet: Sheet, diameter: Term, length: Term, supports: Choice, *, of_span: bool = False) -> Term:
    """`of_span` is for a second column in one report, which needs ids and symbols of its own."""
    id, index = ("buckling.span_", "_l") if of_span else ("buckling.", "")
    factor = sheet.look_up(f"{id}euler_factor", euler_factors, supports, symbol=f"k_E{index}")
    modulus, symbol = sheet.factor(shaft.youngs_modulus), f"F_E{index}"
    euler = sheet.apply(f"{id}euler_force", euler_force, symbol=symbol, k_E=factor, E=modulus, d_r=diameter, l_k=length)
    area, strength = shaft.core_area(sheet, diameter), sheet.factor(shaft.yield_strength)
    return sheet.apply(f"{id}critical_force", buckling_force, symbol=f"F_cr{index}", F_E=euler, A_r=area, R_e=strength)


def critical_speed(sheet: Sheet, diameter: Term, length: Term, supports: Choice) -> Term:
    eigenvalue = sheet.look_up("speed.eigenvalue", eigenvalues, supports)
    modulus, density = sheet.factor(shaft.youngs_modulus), sheet.factor(shaft.density)
    return sheet.apply(
        "speed.critical", bending_speed, lambda_1=eigenvalue, d_r=diameter, l=length, E=modulus, rho=density
    )


def given_speed_limit(sheet: Sheet) -> Term:
    """The maker's limit from the spec: stated outright, as a speed factor, or the lower of both."""
    stated = sheet.input("screw.speed_limit")
    if not sheet.given("screw.speed_factor"):
        return stated
    factor, diameter = sheet.input("screw.speed_factor"), sheet.input("screw.nominal_diameter")
    from_factor = sheet.apply("speed.limit_from_factor", limit_from_speed_factor, DN=factor, d_0=diameter)
    return sheet.apply("speed.limit", lower_limit, n_G=stated, n_DN=from_factor) if stated.known else from_factor


CATALOGUE.define(n_k_F=("1/min", "Drehzahl, gemindert durch den Druck", "Speed as lowered by the compression"))
lowered_speed = CATALOGUE.equation("lowered_speed", "n_k_F = n * sqrt(max(1 - F / F_E, 0))", SPEED)
