"""How far its own friction may warm a sliding screw, where the spec does not say."""

from dataclasses import replace
from functools import partial

from reportgen.formula.formula import Factor
from reportgen.library.generic import shaft
from reportgen.library.loading import Loading
from reportgen.library.trapezoidal.catalogue import CATALOGUE, DERIVED
from reportgen.sheet import Sheet, Statement
from reportgen.sheet.terms import joint_gap
from reportgen.text import Text

_RISE = "mounting.temperature_rise"
# In K. The estimate is too rough to doubt a limit for less.
_LEAST_RISE = 20
_OVERHEATS = Text(
    "Bei dieser Einschaltdauer kann die Reibung im Gewinde die Spindel um {rise} und damit zu stark erwärmen.",
    "At this duty the thread's friction may warm the screw by {rise}, which is too much.",
)
_FROM_FRICTION = Statement(
    "thermal.from_friction",
    Text(
        "Die Reibung im Gewinde kann die Spindel um {rise} erwärmen; zur Probe ist auch damit gerechnet.",
        "The thread's friction may warm the screw by {rise}, which is tried too.",
    ),
)
CATALOGUE.define(
    P_R=("W", "Mittlere Reibleistung im Gewinde", "Mean friction power in the thread"),
    Delta_T_R=("K", "Geschätzte Erwärmung aus Reibung", "Estimated rise from friction"),
)
friction_power = CATALOGUE.equation(
    "friction_power",
    "P_R = sum(q_i * n_i * abs(F_i)) / 100 * P_h / 60000 * (1 / eta - 1)",
    DERIVED,
    constants={"100": "%", "60000": "s/min·mm/m"},
)
friction_rise = CATALOGUE.equation(
    "friction_rise",
    "Delta_T_R = 10**6 * P_R / 2 / (25 * pi * d_2 * l)",
    replace(
        DERIVED,
        note=Text(
            "Angenommen ist, dass die Spindel die Hälfte der Wärme aufnimmt und mit 25 W/(m²·K) abgibt.",
            "The screw is assumed to take half the heat, and to shed it at 25 W/(m²·K).",
        ),
    ),
    constants={"10 ** 6": "mm²/m²", "25": "W/(m²·K)"},
)


def try_friction_heat(sheet: Sheet, loading: Loading, highest: Factor) -> None:
    """Where growth bears on a check, between fixed bearings or in the position, or the heat may exceed `highest`."""
    is_restrained = sheet.axis.word("mounting.supports") == "fixed-fixed"
    positions = sheet.given("requirements.positioning_accuracy") and sheet.axis.word("drive.feedback") != "linear"
    counts_growth = (is_restrained or positions) and not sheet.given(_RISE)
    may_overheat = not sheet.is_sourced(_RISE) and _may_overheat(sheet, loading, highest)
    if not (counts_growth or may_overheat):
        return
    power = sheet.apply(
        "thermal.friction_power",
        friction_power,
        q_i=[phase.share for phase in loading.phases],
        n_i=[phase.speed for phase in loading.phases],
        F_i=[phase.force for phase in loading.phases],
        P_h=sheet.input("screw.lead"),
        eta=sheet["drive.efficiency"],
    )
    sizes = {"d_2": sheet["screw.flank_diameter"], "l": loading.model.loaded_length}
    rise = sheet.apply("thermal.friction_rise", friction_rise, symbol=None, name=None, P_R=power, **sizes)
    if may_overheat:
        name = Text("Erwärmung durch Reibung", "Heating by friction")
        key = _RISE + ".source" * sheet.given(_RISE)
        sheet.leave_open("friction_heat", name, sheet.gap("thermal.overheats", _OVERHEATS, key, rise=rise))
    if counts_growth and sheet.holds(f"rise > {shaft.ordinary_rise.value}", rise=rise):
        sheet.try_too(_FROM_FRICTION, {_RISE: sheet.entry(rise)}, _RISE, rise=rise)


def _may_overheat(sheet: Sheet, loading: Loading, highest: Factor) -> bool:
    """Whether even half the estimate breaks the limit. It is rough, so it is printed only where it matters."""
    start, limit, stated = (
        sheet.number(sheet.input(key)) if sheet.given(key) else usual
        for key, usual in (("mounting.operating_temperature", 20), (highest.key or "", highest.value), (_RISE, 0))
    )
    sizes = [sheet.input("screw.lead"), sheet["drive.efficiency"], sheet["screw.flank_diameter"]]
    terms = [*sizes, loading.model.loaded_length]
    terms += [each for phase in loading.phases for each in (phase.share, phase.speed, phase.force)]
    # A stated rise is believed, unless it is a small part of the estimate.
    rise = max(2 * (limit - start), _LEAST_RISE, 10 * stated)
    return not joint_gap(terms) and sheet.decide(partial(_rises_by, rise), *terms)


def _rises_by(rise: float, lead: float, efficiency: float, diameter: float, length: float, *phases: float) -> bool:
    """`phases` are the share, speed and force of each in turn."""
    power = sum(
        friction_power.right_side.evaluate({"q_1": q, "n_1": n, "F_1": force, "P_h": lead, "eta": efficiency}, 1)
        for q, n, force in zip(phases[::3], phases[1::3], phases[2::3], strict=True)
    )
    return friction_rise.right_side.evaluate({"P_R": power, "d_2": diameter, "l": length}) > rise
