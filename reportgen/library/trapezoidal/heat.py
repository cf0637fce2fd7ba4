"""How far its own friction may warm a sliding screw, where the spec does not say."""

from dataclasses import replace

from reportgen.formula.formula import Factor
from reportgen.library.generic import shaft
from reportgen.library.loading import Loading
from reportgen.library.trapezoidal.catalogue import CATALOGUE, DERIVED
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_RISE = "mounting.temperature_rise"
# In K. The estimate is too rough to doubt a limit for less.
_LEAST_RISE = 20
_NAME = Text("Erwärmung durch Reibung", "Heating by friction")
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
    P_R_D=("W", "Anhaltende Reibleistung im Gewinde", "Lasting friction power in the thread"),
    t_R=("s", "Zeit, in der sich die Spindel erwärmt", "Time in which the screw warms up"),
    t_c=("s", "Zykluszeit", "Cycle time"),
    H=("mm", "Hub", "Stroke"),
    Delta_T_H=("K", "Geschätzte Erwärmung im Bereich des Hubs", "Estimated rise along the stroke"),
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
warming_time = CATALOGUE.factor("warming_time", "t_R", 600, DERIVED, assumed=True)
# The heat of a whole cycle may come at once, but no faster than in its hottest phase.
lasting_power = CATALOGUE.equation(
    "lasting_friction_power",
    "P_R_D = min(max(n_i * abs(F_i)) * P_h / 60000 * (1 / eta - 1), P_R * t_c / t_R)",
    DERIVED,
    constants={"60000": "s/min·mm/m"},
)
local_rise = CATALOGUE.equation(
    "local_rise",
    "Delta_T_H = Delta_T_R * l / (H + 10 * d_2)",
    replace(
        DERIVED,
        note=Text(
            "Angenommen ist, dass sich die Wärme auf den Hub und zehn Durchmesser verteilt.",
            "The heat is assumed to spread over the stroke and ten diameters.",
        ),
    ),
)


def try_friction_heat(sheet: Sheet, loading: Loading, highest: Factor) -> None:
    """The estimate is rough. It is printed only where growth bears on a check, or the heat may exceed `highest`."""
    if sheet.is_sourced(_RISE):
        return
    with sheet.unprinted() as steps:
        rise = _mean_rise(sheet, loading)
    with sheet.unprinted() as further_steps:
        hottest = _rise_at_the_nut(sheet, loading, rise)
    is_restrained = sheet.axis.word("mounting.supports") == "fixed-fixed"
    positions = sheet.given("requirements.positioning_accuracy") and sheet.axis.word("drive.feedback") != "linear"
    counts_growth = (is_restrained or positions) and not sheet.given(_RISE)
    if (may_overheat := _may_overheat(sheet, hottest, highest)) or counts_growth:
        sheet.heading(_NAME)
        sheet.ledger.chapters[-1].blocks.extend([*steps, *further_steps] if may_overheat else steps)
    if may_overheat:
        key = _RISE + ".source" * sheet.given(_RISE)
        sheet.leave_open("friction_heat", _NAME, sheet.gap("thermal.overheats", _OVERHEATS, key, rise=hottest))
    if counts_growth and sheet.holds(f"rise > {shaft.ordinary_rise.value}", rise=rise):
        sheet.try_too(_FROM_FRICTION, {_RISE: sheet.entry(rise)}, _RISE, rise=rise)


def _mean_rise(sheet: Sheet, loading: Loading) -> Term:
    work: dict[str, Term | list[Term]] = {
        "n_i": [phase.speed for phase in loading.phases],
        "F_i": [phase.force for phase in loading.phases],
        "P_h": sheet.input("screw.lead"),
        "eta": sheet["drive.efficiency"],
    }
    shares, cycle = [phase.share for phase in loading.phases], sheet.get("duty.cycle_time")
    power = sheet.apply("thermal.friction_power", friction_power, symbol=None, name=None, q_i=shares, **work)
    if cycle and sheet.holds(f"t > {warming_time.value}", t=cycle):
        times = {"t_c": cycle, "t_R": sheet.factor(warming_time)}
        power = sheet.apply("thermal.lasting_power", lasting_power, symbol=None, name=None, P_R=power, **work, **times)
    sizes = {"d_2": sheet["screw.flank_diameter"], "l": loading.model.loaded_length}
    return sheet.apply("thermal.friction_rise", friction_rise, symbol=None, name=None, P_R=power, **sizes)


def _rise_at_the_nut(sheet: Sheet, loading: Loading, mean: Term) -> Term:
    sizes = {"H": loading.model.reach, "d_2": sheet["screw.flank_diameter"], "l": loading.model.loaded_length}
    if not sheet.holds("H + 10 * d_2 < l", **sizes):
        return mean
    return sheet.apply("thermal.local_rise", local_rise, symbol=None, name=None, Delta_T_R=mean, **sizes)


def _may_overheat(sheet: Sheet, rise: Term, highest: Factor) -> bool:
    """Whether even half the estimate breaks the limit. A stated rise is believed, unless it is a tenth of it."""
    usual = {
        "T": ("mounting.operating_temperature", 20),
        "limit": (highest.key or "", highest.value),
        "own": (_RISE, 0),
    }
    stated = {name: sheet.input(key) for name, (key, _) in usual.items() if sheet.given(key)}
    start, limit, own = (name if name in stated else f"({number})" for name, (_, number) in usual.items())
    return sheet.holds(f"rise > max(2 * ({limit} - {start}), {_LEAST_RISE}, 10 * {own})", rise=rise, **stated)
