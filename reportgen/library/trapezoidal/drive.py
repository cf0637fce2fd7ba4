"""Running torque, power and inertia of a trapezoidal screw."""

from reportgen.formula.formula import Cases, Formula
from reportgen.library.generic import conditions, torque
from reportgen.library.loading import Loading, Transmission
from reportgen.library.trapezoidal import friction
from reportgen.library.trapezoidal.catalogue import CATALOGUE, DERIVED, name_of
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given
from reportgen.text import Text

TORQUE = CATALOGUE.at("Erforderliches Antriebsmoment")
CATALOGUE.define(
    eta_FL=("1", "Wirkungsgrad des Festlagers", "Efficiency of the fixed bearing"),
    eta_LL=("1", "Wirkungsgrad des Loslagers", "Efficiency of the floating bearing"),
    eta_L=("1", "Wirkungsgrad der Lagerung", "Efficiency of the bearings"),
    eta_prime_D=("1", "Wirkungsgrad bei treibender Last, hohe Reibung", "Back-driving efficiency, high friction"),
    eta_prime_B=("1", "Wirkungsgrad bei treibender Last, geringe Reibung", "Back-driving efficiency, low friction"),
    d_c=("mm", "Mittlerer Durchmesser des Axialgleitlagers", "Mean collar diameter"),
    mu_c=("1", "Reibwert des Axialgleitlagers", "Collar friction coefficient"),
)
_METRES = {"2000": "mm/m"}
_AGAINST = Text("Lastmoment bei Gegenlast", "Load torque with an opposing load")
_LOWERING = Text("Lastmoment zum Senken bei Selbsthemmung", "Load torque to lower a self-locked load")
_BRAKING = Text("Lastmoment bei treibender Last", "Load torque with an aiding load")
_WITH_COLLAR = Text(", mit Axialgleitlager", ", with a thrust collar")
_COLLAR = " + abs(F) * mu_c * d_c / 2000"
_BRAKING_LIMITS = ("braking_power", "peak_torque", "curve", "rated_torque", "coupling_torque")
_OTHER_FRICTION = Text(
    "Für die treibende Last ist zur Probe auch mit dem Reibwert {friction} gerechnet.",
    "For the aiding load, a friction of {friction} is tried too.",
)
_LOWEST_FRICTION = Text(
    "Zur Probe bremst der Antrieb auch beim kleinsten Reibwert {friction}; reicht er nicht, muss er stärker sein.",
    "The drive is also tried braking at the lowest friction of {friction}, and must be stronger if it falls short.",
)
_MAY_JAM = Text(
    "Ein raues Gewinde bremst im Nothalt härter und kann blockieren; zur Probe gilt auch der Reibwert {friction}.",
    "A rough thread brakes harder in a stop, and may jam, so a friction of {friction} is tried too.",
)
_CLAMPED_COLLAR = Statement(
    "drive.clamped_collar",
    Text(
        "Reckkraft oder behinderte Wärmedehnung belasten das Axialgleitlager; dessen Reibung ist nur mit der äußeren "
        "Kraft gerechnet.",
        "Pretension or restrained growth loads the collar, whose friction is calculated from the external force alone.",
    ),
)

fixed_bearing = CATALOGUE.factor("fixed_bearing", "eta_FL", 0.9, TORQUE, range=(0.9, 0.95), safe="low")
floating_bearing = CATALOGUE.factor("floating_bearing", "eta_LL", 0.95, TORQUE)
bearing_efficiency = CATALOGUE.formula("bearing_efficiency", name_of("eta_L"), "eta_L = eta_FL * eta_LL", TORQUE)
bearings_by_torque = CATALOGUE.factor(
    "bearings_by_torque",
    "eta_L",
    1,
    DERIVED,
    assumed=True,
    note=Text(
        "Das angegebene Lagerreibmoment ersetzt die Wirkungsgrade des Katalogs.",
        "The given bearing friction torque replaces the catalogue's efficiencies.",
    ),
)
bearings_by_collar = CATALOGUE.factor(
    "bearings_by_collar",
    "eta_L",
    1,
    DERIVED,
    assumed=True,
    note=Text("Das Axialgleitlager ist das Festlager.", "The collar is the fixed bearing."),
)
bearings_by_efficiency = CATALOGUE.factor(
    "bearings_by_efficiency",
    "M_R",
    0,
    TORQUE,
    note=Text(
        "Die Lagerreibung ist im Wirkungsgrad der Lagerung enthalten.",
        "Bearing friction is included in the bearings' efficiency.",
    ),
)


def _torques(suffix: str, collar: str) -> tuple[Formula, Cases]:
    def declare(name: str, title: Text, thread: str, when: str | None = None) -> Formula:
        source = DERIVED if collar or when else TORQUE
        title = title + _WITH_COLLAR if collar else title
        return CATALOGUE.formula(name + suffix, title, f"M_L = {thread}{collar}", source, when=when, constants=_METRES)

    return (
        declare("driving_torque", _AGAINST, "abs(F) * P_h / (2000 * pi * eta * eta_L)"),
        Cases(
            declare(
                "lowering_torque", _LOWERING, "abs(F) * P_h * abs(eta_prime) / (2000 * pi * eta_L)", "eta_prime < 0"
            ),
            declare("braking_torque", _BRAKING, "-(abs(F) * P_h * eta_prime / (2000 * pi))", "eta_prime >= 0"),
        ),
    )


plain_torques, collar_torques = _torques("", ""), _torques("_with_collar", _COLLAR)
_GOVERNING = Text("Maßgebender Wirkungsgrad bei treibender Last", "Governing back-driving efficiency")
governing_back_efficiency = Cases(
    CATALOGUE.formula(
        "back_efficiency_high_friction",
        _GOVERNING,
        "eta_prime = eta_prime_D",
        DERIVED,
        when="abs(eta_prime_D) >= abs(eta_prime_B)",
    ),
    CATALOGUE.formula(
        "back_efficiency_low_friction",
        _GOVERNING,
        "eta_prime = eta_prime_B",
        DERIVED,
        when="abs(eta_prime_D) < abs(eta_prime_B)",
    ),
)
power = CATALOGUE.formula(
    "power",
    Text("Antriebsleistung", "Drive power"),
    "P_M = M_M * n_M / 9.55",
    CATALOGUE.at(
        "Antriebsleistung",
        note=Text(
            "Ergebnis in W; der Katalog rechnet in kW und teilt durch 9550.",
            "Result in W; the catalogue works in kW and divides by 9550.",
        ),
    ),
    constants={"9.55": "s/min"},
)
inertia_diameter = CATALOGUE.erratum(
    "inertia_diameter",
    Text("Durchmesser des Massenträgheitsmoments", "Diameter for the inertia"),
    TORQUE,
    printed=Text(
        "„Spindelinn-Ø“; gemeint sein kann der Innen- oder der Nenndurchmesser.",
        "“Spindelinn-Ø”, which may mean the inner or the nominal diameter.",
    ),
    used=Text("Der Nenndurchmesser.", "The nominal diameter."),
    reason=Text("Er liegt auf der sicheren Seite.", "It is on the safe side."),
)
screw_inertia = CATALOGUE.formula(
    "screw_inertia",
    name_of("J_S"),
    "J_S = 7.7 * d_0**4 * l_S * 10**-13",
    TORQUE,
    constants={"7.7": "kg·m²/mm⁵"},
    errata=(inertia_diameter,),
)
optimistic_friction = CATALOGUE.advice(
    "optimistic_friction",
    Text(
        "Der angegebene Reibwert {given} liegt unter den 0,1, mit denen der Katalog den Antrieb auslegt.",
        "The given friction coefficient of {given} is below the 0.1 with which the catalogue sizes the drive.",
    ),
    TORQUE,
)


def transmission(sheet: Sheet, loading: Loading) -> Transmission:
    alpha, forward = sheet["screw.lead_angle"], sheet.input("screw.efficiency")
    if not forward.known:
        forward = sheet.apply("drive.efficiency", friction.efficiency, alpha=alpha, rho_prime=_design_angle(sheet))
    arguments = {"eta": sheet.publish("drive.efficiency", forward)}
    if sheet.given("screw.back_efficiency") or loading.may_aid:
        arguments["eta_prime"] = sheet.publish("drive.back_efficiency", _back_efficiency(sheet))
    friction.compare_efficiency(sheet)
    _try_both_frictions(sheet, loading)
    friction.try_that_of_the_efficiency(sheet)
    friction.try_that_of_the_angle(sheet)
    bearings, idle = _bearings(sheet)
    rubbing = _preload_torque(sheet, loading.preload, arguments["eta"]) if loading.preload else None
    idle = torque.idle(sheet, rubbing, idle)
    sheet.publish("drive.bearing_efficiency", bearings)
    sheet.publish("drive.idle_torque", idle)
    driving, back_driving, losses = load_torques(sheet)
    return Transmission(driving=driving, back_driving=back_driving, arguments=arguments | losses, idle_torque=idle)


def _try_both_frictions(sheet: Sheet, loading: Loading) -> None:
    """One efficiency stands for an aiding load, but a slick nut feeds more back and a rough one jams sooner."""
    if not loading.may_aid or sheet.holds("eta > 0", eta=sheet.input("screw.back_efficiency")):
        return
    key, least = "nut.friction", "nut.min_friction"
    limits = [f"drive.{name}" for name in _BRAKING_LIMITS if sheet.axis.has(f"drive.{name}")]
    if limits and (slick := friction.lowest(sheet, "running")).known:
        text, settled_by = (_LOWEST_FRICTION, limits) if sheet.given(least) else (_OTHER_FRICTION, [least])
        entries = {key: sheet.entry(slick), "screw.back_efficiency": None}
        sheet.try_too(Statement("drive.slick", text), entries, *settled_by, friction=slick)
    if loading.stops and not sheet.given(key):
        rough = friction.for_torque(sheet)
        sheet.try_too(Statement("drive.rough", _MAY_JAM), {key: sheet.entry(rough)}, key, friction=rough)


def doubt_the_collar(sheet: Sheet) -> None:
    thermal = (sheet.get("thermal.compression"), sheet.get("thermal.tension"))
    clamping = [sheet.input("mounting.pretension"), *filter(None, thermal)]
    rubs = sheet.holds("mu > 0", mu=sheet.input("mounting.collar_friction"))
    key = "drive.bearing_friction_torque"
    if sheet.holds("0 < mu < 0.001", mu=(given := sheet.input("mounting.collar_friction"))):
        meant = sheet.entry_from("100 * mu", "1", mu=given)
        sheet.ask_for_source("mounting.collar_friction", meant, Text("dem Hundertfachen", "a hundred times that"))
    for force in (each for each in clamping if rubs and sheet.holds("F > 0", F=each)):
        if not sheet.given(key):
            sheet.warn(_CLAMPED_COLLAR, conditions.TORQUES, key)
            return
        conditions.hold_friction_against_the_collar(sheet, force)


def _preload_torque(sheet: Sheet, preload: Term, forward: Term) -> Term:
    """Of two nuts clamped against each other, one is driven against the preload and the other with it."""
    backward = sheet.apply(
        "drive.preload_back_efficiency",
        friction.back_efficiency,
        symbol="eta_prime_pr",
        alpha=sheet["screw.lead_angle"],
        rho_prime=_design_angle(sheet),
    )
    lead = sheet.input("screw.lead")
    return sheet.apply(
        "drive.preload_torque", torque.preload_torque, F_pr=preload, P_h=lead, eta=forward, eta_prime=backward
    )


def load_torques(sheet: Sheet) -> tuple[Formula, Cases, dict[str, Term]]:
    """The rules against the load and with it, and their arguments but for force and efficiency."""
    losses = {"P_h": sheet.input("screw.lead"), "eta_L": sheet["drive.bearing_efficiency"]}
    collar = {"d_c": sheet.input("mounting.collar_diameter"), "mu_c": sheet.input("mounting.collar_friction")}
    if any(term.known for term in collar.values()):
        return *collar_torques, losses | collar
    return *plain_torques, losses


def _bearings(sheet: Sheet) -> tuple[Term, Term]:
    """Their efficiency and their friction torque, of which only one counts."""
    if sheet.given(key := "drive.bearing_friction_torque"):
        if sheet.holds("M == 0", M=sheet.input(key)):
            sheet.ask_for_source(key, None, Text("den Lagerverlusten des Katalogs", "the catalogue's bearing losses"))
        return sheet.factor(bearings_by_torque), sheet.factor(torque.bearing_friction)
    if "screw.flank_angle" in sheet and sheet.holds("mu > 0", mu=sheet.input("mounting.collar_friction")):
        return sheet.factor(bearings_by_collar), sheet.factor(torque.bearing_friction)
    fixed, floating = sheet.factor(fixed_bearing), sheet.factor(floating_bearing)
    efficiency = sheet.apply("drive.bearing_efficiency", bearing_efficiency, eta_FL=fixed, eta_LL=floating)
    return efficiency, sheet.factor(bearings_by_efficiency)


def _design_angle(sheet: Sheet) -> Term:
    if "drive.friction_angle" not in sheet:
        coefficient = friction.for_torque(sheet)
        if sheet.holds("mu < 0.1", mu=coefficient):
            sheet.advise(optimistic_friction, given=coefficient)
            sheet.ask_for_source("nut.friction", Given(0.1, "1", ""), Text("0,1", "0.1"))
        friction.angle_of(sheet, "drive.friction_angle", coefficient)
    return sheet["drive.friction_angle"]


def _back_efficiency(sheet: Sheet) -> Term:
    """High friction is the worse case for lowering a locked load, and low friction for braking a free one."""
    stated, alpha = sheet.input("screw.back_efficiency"), sheet["screw.lead_angle"]
    # A zero says that the thread locks, and then lowering the load takes a torque.
    if stated.known and not (
        sheet.holds("eta == 0", eta=stated) and sheet.holds("a < b", a=alpha, b=_design_angle(sheet))
    ):
        return stated
    design = _design_angle(sheet)
    if stated.known or (sheet.given("nut.friction") and not sheet.given("nut.min_friction")):
        return sheet.apply("drive.back_efficiency", friction.back_efficiency, alpha=alpha, rho_prime=design)
    high, low = (
        sheet.apply(id, friction.back_efficiency, symbol=symbol, name=name_of(symbol), alpha=alpha, rho_prime=angle)
        for id, symbol, angle in (
            ("drive.back_efficiency_high_friction", "eta_prime_D", design),
            ("drive.back_efficiency_low_friction", "eta_prime_B", friction.angle(sheet, "running")),
        )
    )
    return sheet.apply("drive.back_efficiency", governing_back_efficiency, eta_prime_D=high, eta_prime_B=low)
