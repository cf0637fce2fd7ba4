"""Buckling, critical speed and the speed limit of the ball return."""

from reportgen.library.eichenberger.catalogue import CATALOGUE
from reportgen.library.generic import stability
from reportgen.library.symbols import SUPPORT_LABELS, SUPPORTS
from reportgen.sheet import Choice, Sheet, Term
from reportgen.text import Text

_BUCKLING = CATALOGUE.at("Zulässige Knickkraft")
_CRITICAL = CATALOGUE.at("Kritische Drehzahl")
_SUITABILITY = CATALOGUE.at("«Eignungstest» Drehzahlkennwert")
CATALOGUE.define(
    K_K=("1", "Konstante des Lastfalls für die Knickung", "Support constant for buckling"),
    K_D=("1", "Konstante des Lagerfalls für die Drehzahl", "Support constant for the critical speed"),
    n_DN=("1/min", "Grenzdrehzahl aus dem Drehzahlkennwert", "Speed limit from the speed factor"),
)

lost_pictures = CATALOGUE.erratum(
    "load_cases",
    Text("Zuordnung der Lastfälle für die Knickung", "Assignment of the buckling load cases"),
    _BUCKLING,
    printed=Text(
        "Lastfall 1 bis 4; die Bilder dazu fehlen im verwendeten Katalogtext.",
        "Load cases 1 to 4; their pictures are missing from the catalogue text used.",
    ),
    used=Text(
        "fest–fest, fest–los, los–los und fest–frei, in dieser Reihenfolge.",
        "Fixed–fixed, fixed–supported, supported–supported and fixed–free, in that order.",
    ),
    reason=Text(
        "400 : 200 : 100 : 25 ist das Verhältnis der vier Eulerfälle.",
        "400 : 200 : 100 : 25 is the ratio of Euler's four cases.",
    ),
)
buckling_factors = CATALOGUE.table(
    "buckling_factor",
    Text("Konstante des Lastfalls für die Knickung", "Support constant for buckling"),
    _BUCKLING,
    rows_by=SUPPORTS,
    columns=CATALOGUE.column("K_K"),
    labels=SUPPORT_LABELS,
    errata=(lost_pictures,),
)
buckling_safety = CATALOGUE.factor(
    "buckling_safety", "S_k", 4, _BUCKLING, key="requirements.buckling_safety", range=(2, 4), safe="high"
)
buckling_force = CATALOGUE.formula(
    "permissible_force",
    Text("Zulässige Knickkraft", "Permissible buckling load"),
    "F_k_perm = K_K / S_k * (d_r**4 / l_k**2) * 10**3",
    _BUCKLING,
    constants={"10 ** 3": "N/mm²"},
)
speed_constants = CATALOGUE.table(
    "speed_constant",
    Text("Konstante des Lagerfalls für die Drehzahl", "Support constant for the critical speed"),
    _CRITICAL,
    rows_by=SUPPORTS,
    columns=CATALOGUE.column("K_D"),
    labels=SUPPORT_LABELS,
)
speed_margin = CATALOGUE.factor(
    "speed_margin", "S_n", 0.5, _CRITICAL, key="requirements.speed_margin", range=(0.5, 0.8), safe="low"
)
critical_speed = CATALOGUE.equation(
    "permissible_speed", "n_k_perm = K_D * 10**6 * (d_r / l**2) * S_n", _CRITICAL, constants={"10 ** 6": "mm/min"}
)
speed_factors = CATALOGUE.table(
    "speed_factor",
    Text("Drehzahlkennwert", "Speed factor"),
    _SUITABILITY,
    rows_by=Text("Kugelrückführung", "Ball return"),
    columns=CATALOGUE.column("DN"),
    labels={
        "internal": Text("Einzelgang (Carry Typ …I)", "single-thread (Carry type …I)"),
        "tube": Text("Rohr (Carry Typ …R)", "tube (Carry type …R)"),
        "end-cap": Text("Endkappe (Carry Typ …E, …F)", "end cap (Carry types …E, …F)"),
    },
)
limit_from_factor = CATALOGUE.equation("speed_limit", "n_DN = DN / d_a", _SUITABILITY)
external_return = CATALOGUE.advice(
    "external_return",
    Text(
        "Die beiden externen Rückführungen des Katalogs, Rohr und Endkappe, haben denselben Drehzahlkennwert.",
        "The catalogue's two external returns, tube and end cap, have the same speed factor.",
    ),
    _SUITABILITY,
)
bold_factor = CATALOGUE.advice(
    "bold_speed_factor",
    Text(
        "Der angegebene Drehzahlkennwert {given} liegt über den {listed} des Katalogs für diese Kugelrückführung.",
        "The given speed factor, {given}, exceeds the catalogue's {listed} for this ball return.",
    ),
    _SUITABILITY,
)


def permissible_force(sheet: Sheet, length: Term, supports: Choice) -> Term:
    constant = sheet.look_up("buckling.support_factor", buckling_factors, supports)
    safety, root = sheet.factor(buckling_safety), sheet.input("screw.root_diameter")
    return sheet.apply("buckling.permissible_force", buckling_force, K_K=constant, S_k=safety, d_r=root, l_k=length)


def permissible_speed(sheet: Sheet, length: Term, supports: Choice) -> Term:
    constant = sheet.look_up("speed.support_factor", speed_constants, supports)
    margin, root = sheet.factor(speed_margin), sheet.input("screw.root_diameter")
    return sheet.apply("speed.permissible", critical_speed, K_D=constant, d_r=root, l=length, S_n=margin)


def speed_limit(sheet: Sheet) -> Term:
    stated = sheet.input("screw.speed_limit")
    if stated.known and not (sheet.given("nut.ball_return") or sheet.given("screw.speed_factor")):
        return stated
    factor, diameter = _speed_factor(sheet), sheet.input("screw.outer_diameter")
    limit = sheet.apply("speed.limit_from_factor", limit_from_factor, DN=factor, d_a=diameter)
    _try_for_the_nominal_diameter(sheet, diameter)
    if not stated.known:
        return limit
    # An unknown second limit can only be lower, so it must not hide that the stated one is exceeded.
    if not limit.known and sheet.holds("n > limit", n=sheet["duty.max_speed"], limit=stated):
        return stated
    return sheet.apply("speed.limit", stability.lower_limit, n_G=stated, n_DN=limit)


def _speed_factor(sheet: Sheet) -> Term:
    ball_return = sheet.choice("nut.ball_return")
    if ball_return.value == "external":
        sheet.note(external_return)
        ball_return = Choice("tube")
    listed = sheet.look_up("speed.speed_factor", speed_factors, ball_return)
    given = sheet.input("screw.speed_factor")
    if sheet.holds("given > listed", given=given, listed=listed):
        sheet.advise(bold_factor, given=given, listed=listed)
        sheet.ask_for_source("screw.speed_factor", None, listed)
    return given if given.known else listed


def _try_for_the_nominal_diameter(sheet: Sheet, outer: Term) -> None:
    """The catalogue's speed factors are for the outer diameter, but other makers' are for the nominal one."""
    key, nominal = "screw.speed_factor", sheet.input("screw.nominal_diameter")
    terms = {"DN": sheet.input(key), "d_a": outer, "d_0": nominal}
    if sheet.holds("n * d_a <= DN < n * d_0", n=sheet["duty.max_speed"], **terms):
        lower = sheet.entry_from("DN * d_a / d_0", terms["DN"].unit, **terms)
        sheet.ask_for_source(key, lower, Text("dem Nenndurchmesser", "the nominal diameter"))
