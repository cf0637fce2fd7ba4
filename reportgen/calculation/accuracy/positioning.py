"""The positioning error: lead, growth, compensation, deflection and play, added up."""

from reportgen.calculation.accuracy.limits import Limits, asking_for_agreement, doubt_a_short_stretch
from reportgen.calculation.screw.thermal import try_growth
from reportgen.library.generic import accuracy, shaft
from reportgen.library.generic import positioning as figures
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.spec.axis import Setting
from reportgen.text import Text

_NAME = Text("Positioniergenauigkeit", "Positioning accuracy")
# In µm. Below this, an ordinary scale's own error may decide.
_FINE = 10
_STIFFNESSES = {"nut.stiffness": "stiffness.nut", "mounting.bearing_stiffness": "spec.mounting.bearing_stiffness"}
_BY_SCALE = Text(
    "Der Linearmaßstab gleicht Steigungsfehler, Wärmedehnung, Verformung und Spiel aus. Sein eigener Fehler ist nicht "
    "angegeben (`drive.scale_accuracy`) und nicht nachgewiesen.",
    "The linear scale takes out lead error, growth, deflection and play. Its own error is not given "
    "(`drive.scale_accuracy`), and is not verified.",
)
_BEYOND_CLASS = Text(
    "Gerechnet ist mit den Grenzwerten des Wegs, das gemessene Teil überschreitet sie aber.",
    "The limits of the travel are calculated with, but the measured part exceeds them.",
)
_SOFT = Statement(
    "positioning.soft",
    Text(
        "Die Steifigkeit von Mutter oder Lager ist nicht angegeben; gerechnet ist starr und zur Probe auch mit "
        "{least}.",
        "The stiffness of the nut or the bearings is not given; they are taken as rigid, and {least} is tried too.",
    ),
)
OUTSIDE = Statement(
    "positioning.outside",
    Text(
        "Im Hub, aber außerhalb des Nutzwegs, schwankt der gemessene Weg um weitere {outside}.",
        "Within the stroke, but outside the useful travel, the measured travel varies by a further {outside}.",
    ),
)
_PLAY = Statement(
    "positioning.play",
    Text(
        "Das Axialspiel der Mutter ist nicht angegeben; gerechnet ist ohne Spiel und zur Probe auch mit {play}.",
        "The nut's axial play is not given; it is left out, and {play} is tried too.",
    ),
)


def positioning(sheet: Sheet, method: Method, limits: Limits, loading: Loading | None) -> None:
    required = sheet.input("requirements.positioning_accuracy")
    if required.gap:
        return
    sheet.heading(_NAME)
    if loading is None and not sheet.given("mounting.temperature_rise"):
        try_growth(sheet, restrained=False)
    if sheet.choice("drive.feedback").value != "linear":
        parts = [_travel_error(sheet, limits), _length_error(sheet, method, limits.useful_travel)]
        if not (loading and loading.travel):
            doubt_a_short_stretch(sheet, limits.useful_travel, ("accuracy.positioning_error",))
        parts += [_deflection(sheet, loading) if loading else None, _play(sheet, method, loading)]
    elif sheet.given("drive.scale_accuracy"):
        parts = [sheet.input("drive.scale_accuracy")]
    else:
        parts = []
    angle, lever = sheet.input("mounting.angular_error"), sheet.input("mounting.error_offset")
    if angle.known or lever.known:
        parts.append(sheet.apply("accuracy.angular_error", figures.angular, l_A=lever, phi_F=angle))
    if not parts and sheet.holds(f"e < {_FINE}", e=required):
        sheet.leave_open("positioning_accuracy", _NAME, Gap(("drive.scale_accuracy",)))
        return
    if not parts:
        sheet.settle("positioning_accuracy", _NAME, passed=True, reason=_BY_SCALE)
        return
    error = _added(sheet, [part for part in parts if part])
    sheet.check("positioning_accuracy", _NAME, error, at_most=required)
    if error.known:
        sheet.note(figures.scope)
    outside = sheet.get("accuracy.v_outside") if "accuracy.travel_error" in sheet else None
    if outside and sheet.holds("e <= most < e + v", e=error, v=outside, most=required):
        sheet.warn(OUTSIDE, (error,), "acceptance.useful_travel", outside=outside)


def _added(sheet: Sheet, parts: list[Term]) -> Term:
    id = "accuracy.positioning_error"
    if len(parts) == 1:
        return sheet.publish(id, parts[0])
    if all(part.known for part in parts):
        head = (Text("Anteil", "Part"), Text("Fehler", "Error"))
        sheet.grid(
            Text("Fehlerbudget", "Error budget"), head, [[sheet.ledger.values[part.id].name, part] for part in parts]
        )
    return sheet.apply(id, figures.budget, e_i=parts)


def _travel_error(sheet: Sheet, limits: Limits) -> Term:
    id, checks = "accuracy.travel_error", sheet.ledger.checks
    if beyond := [each for each in ("e_p", "v_up", "v_300p") if each in checks and checks[each].status == "fail"]:
        sheet.doubt(sheet.gap("positioning.beyond_class", _BEYOND_CLASS, f"acceptance.agreed.{beyond[0]}"), id)

    grade = sheet.axis.word("screw.accuracy_class") or ""
    if sheet.axis.word("screw.thread") == "rolled" and grade[1:] in ("0", "1", "2") and not limits.is_measured("e_p"):
        # No thread is rolled so finely.
        rolled = Setting(f"{grade[0]}5", Text.same(f"{grade[0]}5"))
        sheet.ask_for_source("screw.accuracy_class", rolled, rolled.label)

    def limit(criterion: str) -> Term:
        return asking_for_agreement(limits.of(criterion).term, criterion)

    if limits.counts_slope and not limits.is_agreed("e_p"):
        return sheet.apply(id, figures.error_from_lead, v_300p=limit("v_300p"), l_u=limits.useful_travel)
    mean = limit("e_p")
    if limits.of("v_up").applies or not limits.of("v_300p").applies:
        return sheet.apply(id, figures.error_from_band, e_p=mean, v_up=limit("v_up"))
    return sheet.apply(id, figures.error_from_300, e_p=mean, v_300p=limit("v_300p"), l_u=limits.useful_travel)


def _length_error(sheet: Sheet, method: Method, travel: Term) -> Term | None:
    """The axis must position both before and after it has warmed."""
    rise, pretension = sheet.input("mounting.temperature_rise"), sheet.input("mounting.pretension")
    if not (rise.known or pretension.known or sheet.given("acceptance.compensation")):
        return None
    cold = sheet.factor(accuracy.compensation)
    if pretension.known:
        if sheet.axis.word("mounting.supports") not in (None, "fixed-fixed"):
            sheet.ask_for_source("mounting.pretension", None, Text("einer ungereckten Spindel", "an unstretched screw"))
        modulus, area = sheet.factor(shaft.youngs_modulus), method.area(sheet)
        stretch = sheet.apply("accuracy.stretch", figures.stretch, F_T=pretension, l_u=travel, E=modulus, A=area)
        cold = sheet.apply("accuracy.cold_length_error", figures.cold_error, c_u=cold, e_r=stretch)
    # While it stays taut between two fixed bearings, the screw grows only as far as they spring back.
    left, bearings = sheet.get("thermal.compression"), sheet.input("mounting.bearing_stiffness")
    is_taut = left and sheet.holds("F == 0", F=left)
    if rise.gap or (is_taut and bearings.gap):
        return sheet.apply("accuracy.length_error", figures.cold_length_error, e_k=cold)
    expansion = sheet.factor(steinmeyer.thermal_expansion)
    growth = sheet.apply("accuracy.growth", figures.growth, alpha_T=expansion, l_u=travel, Delta_T=rise)
    if is_taut:
        screw = {"E": sheet.factor(shaft.youngs_modulus), "A": method.area(sheet), "l": sheet["axis.loaded_length"]}
        growth = sheet.apply(
            "accuracy.taut_growth", figures.taut_growth, symbol=None, name=None, e_w=growth, R_b=bearings, **screw
        )
    return sheet.apply("accuracy.length_error", figures.length_error, e_k=cold, e_w=growth)


def _deflection(sheet: Sheet, loading: Loading) -> Term:
    """The force that accelerates is gone by the time the axis is in position."""
    forces = [*(force for force, _ in loading.steady_forces), *loading.held_forces]
    span = sheet.apply("accuracy.force_range", figures.force_range, F_i=forces)
    stiffness = sheet["stiffness.total_with_torsion"]
    unknown = [key for key, id in _STIFFNESSES.items() if not ((term := sheet.get(id)) and term.known)]
    diameter = sheet.input("screw.nominal_diameter")
    if unknown and diameter.known:
        stiffness = sheet.governing(sheet["stiffness.screw"])
        least = sheet.apply("stiffness.least", figures.least_stiffness, k_R=sheet.factor(figures.softest), d_0=diameter)
        sheet.try_too(_SOFT, dict.fromkeys(unknown, sheet.entry(least)), *unknown, least=least)
    return sheet.apply("accuracy.deflection", figures.deflection, Delta_F=span, R_t=stiffness)


def _play(sheet: Sheet, method: Method, loading: Loading | None) -> Term | None:
    stated = [sheet.input(key) for key in ("nut.axial_play", "acceptance.agreed.reversal") if sheet.given(key)]
    if (measured := sheet.get("accuracy.reversal")) and measured.known:
        stated.append(measured)
    if stated:
        if loading and _stays_on_one_flank(sheet, loading):
            return None
        return stated[0] if len(stated) == 1 else sheet.apply("accuracy.play", figures.greatest_play, s_ax_i=stated)
    is_tight = loading.preload if loading else method.is_free_of_play(sheet)
    if method.has_play and not is_tight and not (loading and _stays_on_one_flank(sheet, loading)):
        play = sheet.factor(figures.rolling_play if method.rolling else figures.sliding_play)
        sheet.try_too(_PLAY, {"nut.axial_play": sheet.entry(play)}, "nut.axial_play", play=play)
    return None


def _stays_on_one_flank(sheet: Sheet, loading: Loading) -> bool:
    """A duty table may give magnitudes only, so it takes a weight to vouch for the sign."""
    hangs = loading.inclined or sheet.axis.word("mounting.orientation") == "vertical"
    if not loading.stages and sheet.given("mounting.counterbalance"):
        return False
    return hangs and any(
        all(sheet.holds(side, F=each.peak_force) for each in loading.phases) for side in ("F > 0", "F < 0")
    )
