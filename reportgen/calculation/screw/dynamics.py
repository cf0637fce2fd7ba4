"""The lowest stiffness along the stroke, the axial natural frequency, and the sag of the screw."""

from reportgen.library.generic import dynamics as formulas
from reportgen.library.generic import kinematics, shaft
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_FREQUENCY = Text("Axiale Eigenfrequenz", "Axial natural frequency")
_SAG = Text("Durchhang der Spindel", "Sag of the screw")
_GROSS = Text(
    "Liegend hängt die Spindel um {sag} durch, mehr als ein Zweihundertstel ihrer Länge.",
    "Lying level, the screw sags by {sag}, more than a two-hundredth of its span.",
)
_RIGID = Text(
    "Der Motor gilt als festgehalten; Kupplung, Riemen und Gestell gelten als starr.",
    "The motor is taken as held, and coupling, belt and frame as rigid.",
)


def dynamics(sheet: Sheet, method: Method, loading: Loading) -> None:
    """A report on the screw alone has these figures only where they are required."""
    is_whole_axis = sheet.axis.has("bearing") or sheet.axis.has("guides")
    mass = loading.mass or sheet.input("drive.moved_mass")
    if sheet.given("requirements.natural_frequency") or (
        is_whole_axis and mass.known and sheet["stiffness.total"].known
    ):
        _frequency(sheet, method, loading, mass)
    lies = not (loading.inclined or sheet.axis.word("mounting.orientation") == "vertical")
    if sheet.given("requirements.sag") and _stands(sheet, loading):
        sheet.settle("sag", _SAG, passed=True, reason=Text("Die Spindel steht senkrecht.", "The screw stands upright."))
    elif sheet.given("requirements.sag") or (is_whole_axis and lies) or _is_slender(sheet, method, loading):
        _sag(sheet, method, loading)


def _is_slender(sheet: Sheet, method: Method, loading: Loading) -> bool:
    """A steel screw that sags by more than a two-hundredth of its span is about twice as slender as this."""
    least = 3e6 if loading.model.span_supports.value == "fixed-free" else 3e7
    sizes = {"l": loading.model.span, "d_0": sheet.input("screw.nominal_diameter"), "d_r": method.core_diameter(sheet)}
    return not _stands(sheet, loading) and sheet.holds(f"l**3 * d_0**2 > {least} * d_r**4", **sizes)


def _stands(sheet: Sheet, loading: Loading) -> bool:
    if loading.stages:
        return sheet.holds("beta >= 90", beta=loading.stages[0].slope)
    return sheet.axis.word("mounting.orientation") == "vertical"


def _frequency(sheet: Sheet, method: Method, loading: Loading, mass: Term) -> None:
    sheet.say("dynamics.rigid", _RIGID)
    stiffness = _lowest_stiffness(sheet, method)
    diameter, density = sheet.input("screw.nominal_diameter"), sheet.factor(shaft.density)
    vibrating = sheet.apply(
        "dynamics.mass", formulas.vibrating_mass, m=mass, rho=density, d_0=diameter, l=loading.model.loaded_length
    )
    frequency = sheet.apply("dynamics.axial_frequency", formulas.frequency, R_xi=stiffness, m_f=vibrating)
    sheet.highlight(frequency)
    if sheet.given("requirements.natural_frequency"):
        sheet.check("natural_frequency", _FREQUENCY, frequency, at_least=sheet.input("requirements.natural_frequency"))


def _lowest_stiffness(sheet: Sheet, method: Method) -> Term:
    screw, twist = sheet.governing(sheet["stiffness.screw"]), sheet["stiffness.torsional"]
    if sheet.choice("mounting.supports").value != "fixed-fixed" or not method.credits_two_bearings:
        formula, place = formulas.held_at_one_end, sheet.factor(formulas.far_end)
    elif sheet.choice("mounting.rotating").value == "nut":
        formula, place = formulas.clamped_at_both_ends, sheet.factor(formulas.middle)
    else:
        formula, place = (
            formulas.held_at_both_ends,
            sheet.apply("dynamics.softest_place", formulas.softest_place, R_s=screw, R_tor=twist),
        )
    sheet.publish("dynamics.place", place)
    bearings = sheet.input("mounting.bearing_stiffness")
    return sheet.apply(
        "dynamics.stiffness", formula, R_nu=sheet["stiffness.nut"], R_b=bearings, R_s=screw, R_tor=twist, xi=place
    )


def _sag(sheet: Sheet, method: Method, loading: Loading) -> None:
    """As if the screw lay level, with the weight of its nominal diameter on the section of its root."""
    sag = sheet.apply(
        "dynamics.sag",
        formulas.sag,
        k_w=sheet.look_up("dynamics.sag_coefficient", formulas.sag_coefficients, loading.model.span_supports),
        rho=sheet.factor(shaft.density),
        g=sheet.factor(kinematics.gravity),
        d_0=sheet.input("screw.nominal_diameter"),
        d_r=method.core_diameter(sheet),
        l=loading.model.span,
        E=sheet.factor(shaft.youngs_modulus),
    )
    if sheet.given("requirements.sag"):
        sheet.check("sag", _SAG, sag, at_most=sheet.input("requirements.sag"))
    elif sheet.holds("w > l / 200", w=sag, l=loading.model.span):
        needs = ("requirements.sag", *(() if loading.stages else ("mounting.orientation",)))
        sheet.leave_open("sag", _SAG, sheet.gap("dynamics.gross_sag", _GROSS, *needs, sag=sag))
