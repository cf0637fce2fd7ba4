"""The conditions under which the formulas hold, and what is in doubt where they are not met."""

from reportgen.formula.catalogue import Advice
from reportgen.formula.formula import Factor
from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.sheet.words import Part, Target, message
from reportgen.text import Text

SECTION = CATALOGUE.at(Text("Unbekannte Größen", "Unknown figures"))
LIFE = ("life", "life.revolutions", "life.spring_revolutions")
TORQUES = ("drive.peak_torque", "drive.rms_torque", "drive.peak_power", "drive.breakaway_torque", "motor_temperature")
WEAR = ("wear.pressure", "wear.permissible_speed")
CATALOGUE.define(
    k_r=("1", "Kleinster Anteil des Kerns am Nenndurchmesser", "Least share of the root in the nominal diameter"),
    mu_G_max=("1", "Reibwert einer Wälzführung mit Dichtungen", "Friction of a rolling guide with seals"),
    eta_G_min=("1", "Niedriger Wirkungsgrad einer Übersetzung", "Low efficiency of a gear"),
    s_c=("mm", "Weg der Mutter in einem Zyklus", "Distance that the nut covers in one cycle"),
    d_r_min=("mm", "Dünnster denkbarer Kern", "Thinnest plausible root"),
)
_LUBRICATION = Text("Schmierung", "Lubrication")
_CONFIRMED = Text("{doubt} Bestätigt durch: {reference}.", "{doubt} Confirmed by: {reference}.")


def _root_share(name: str, share: float, of: Text) -> Factor:
    return CATALOGUE.factor(name, "k_r", share, SECTION, assumed=True, note=of)


ball_root = _root_share("ball_root_share", 0.75, Text("Kugelgewindetrieb", "ball screw"))
planetary_root = _root_share("planetary_root_share", 0.88, Text("Planetenwälzgewindetrieb", "planetary screw"))
low_gear_efficiency = CATALOGUE.factor("low_gear_efficiency", "eta_G_min", 0.9, SECTION, assumed=True)
worm_gear_efficiency = CATALOGUE.factor("worm_gear_efficiency", "eta_G_min", 0.5, SECTION, assumed=True)
fine_worm_efficiency = CATALOGUE.factor("fine_worm_efficiency", "eta_G_min", 0.3, SECTION, assumed=True)
rolling_guide_friction = CATALOGUE.factor("rolling_guide_friction", "mu_G_max", 0.01, SECTION, assumed=True)
cycle_distance = CATALOGUE.equation("cycle_distance", "s_c = n_m * P_h * t_c / 60", SECTION, constants={"60": "s/min"})
thinnest_root = CATALOGUE.equation("thinnest_root", "d_r_min = k_r * d_0", SECTION)


def is_shaken(sheet: Sheet) -> bool:
    return sheet.flag("requirements.shocks") or sheet.axis.word("lubrication.environment") == "strong"


def rests_on_locking(sheet: Sheet) -> bool:
    """Whoever asks only for static self-locking has judged that nothing sets the load moving. Vibration does."""
    vibrates = is_shaken(sheet) or sheet.axis.word("lubrication.environment") == "medium"
    # A trace of oil takes from a dry thread most of its friction at rest.
    may_be_oiled = sheet.axis.word("lubrication.lubricant") == "dry" and not sheet.given("nut.min_starting_friction")
    is_static = sheet.axis.word("requirements.self_locking") == "static"
    return sheet.given("requirements.self_locking") and not (vibrates or (may_be_oiled and is_static))


def warn_unless_confirmed(
    sheet: Sheet, topic: str, what: Advice | Statement, undermines: tuple[Target, ...], /, **parts: Part
) -> bool:
    """A doubt that no figure can end, but a reference under `confirmed` does. Returns whether it stands."""
    key = f"confirmed.{topic}"
    if sheet.choice(key).value is None:
        sheet.warn(what, undermines, key, **parts)
        return True
    sheet.note(what, **parts)
    text = Text(*(_CONFIRMED[each].replace("{doubt}", what.text[each]) for each in ("de", "en")))
    sheet.remark(f"{key}.{what.id}", text, reference=sheet.axis.words(key) or "", **parts)
    return False


def lubrication_fails(sheet: Sheet, what: Advice | Statement, /, **parts: Part) -> None:
    """Nobody would sign for a screw without a lubricating film, whether or not a life is required."""
    if warn_unless_confirmed(sheet, "lubrication", what, LIFE, **parts) and "lubrication" not in sheet.ledger.checks:
        sheet.leave_open(
            "lubrication", _LUBRICATION, Gap(("confirmed.lubrication",), message(what.id, what.text, parts))
        )


def has_a_bound_on_torque(sheet: Sheet) -> bool:
    """Whether a customer's requirement or an own formula names the peak torque of motor or screw."""
    sections = ("customer_requirements.", "formulas.", "checks.")
    words = (sheet.axis.word(key) or "" for key in sheet.axis.entries if key.startswith(sections))
    return any(id in each for each in words for id in ("drive.peak_torque", "drive.max_screw_torque"))


def hold_friction_against_the_collar(sheet: Sheet, force: Term) -> None:
    """The friction torque stands in for a collar's under a force that the method does not count."""
    key, rubbing = "drive.bearing_friction_torque", "mu * F * d / 2000"
    terms = {"F": force, "d": sheet.input("mounting.collar_diameter"), "mu": sheet.input("mounting.collar_friction")}
    if sheet.given(key) and sheet.holds(f"M < {rubbing}", M=sheet.input(key), **terms):
        collar = Text("der Reibung des Axialgleitlagers", "the collar's friction")
        sheet.ask_for_source(key, sheet.entry_from(rubbing, "N·m", **terms), collar)
