"""The temperature limits, thermal growth, and the force that it causes between two fixed bearings."""

from reportgen.library.generic import shaft
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.library.generic.temperature import check_temperatures
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_RISE = "mounting.temperature_rise"


def thermal(sheet: Sheet, method: Method, loading: Loading) -> None:
    check_temperatures(sheet, method.temperature_limits(sheet))
    supports = sheet.choice("mounting.supports").value
    restrained = supports == "fixed-fixed"
    if supports not in (None, "fixed-fixed", "fixed-free") and sheet.holds(
        "F > 0", F=sheet.input("mounting.pretension")
    ):
        sheet.advise(steinmeyer.needs_two_bearings)
    if sheet.given(_RISE):
        force = _growth(sheet, method, loading.model.loaded_length)
        if restrained:
            _restrained(sheet, force)
    elif restrained or sheet.given("requirements.positioning_accuracy"):
        try_growth(sheet, restrained=restrained)


def _growth(sheet: Sheet, method: Method, length: Term) -> Term:
    """Returns the force that would undo it."""
    rise, expansion = sheet.input(_RISE), sheet.factor(steinmeyer.thermal_expansion)
    growth = sheet.apply("thermal.elongation", steinmeyer.thermal_growth, l=length, Delta_T=rise, alpha_T=expansion)
    sheet.account_for(growth, Text("Wärmedehnung", "Thermal growth"))
    modulus, area = sheet.factor(shaft.youngs_modulus), method.area(sheet)
    return sheet.apply(
        "thermal.pretension_force", steinmeyer.pretension_force, E=modulus, A=area, Delta_l_T=growth, l=length
    )


def _restrained(sheet: Sheet, force: Term) -> None:
    pretension = sheet.factor(shaft.pretension)
    if sheet.holds("rise < 0", rise=sheet.input(_RISE)):
        tension = sheet.apply("thermal.tension", shaft.cold_tension, F_T=pretension, F_th=force)
        if tension.known:
            sheet.advise(shaft.restrained_shrinking, force=tension)
        return
    left = sheet.apply("thermal.compression", shaft.thermal_compression, F_th=force, F_T=pretension)
    if sheet.notices("F > 0", F=left):
        sheet.advise(shaft.restrained_growth, force=left, needed=force)


def try_growth(sheet: Sheet, *, restrained: bool) -> None:
    """The frame may or may not follow a stated temperature, and a screw that works warms a little by itself."""
    sheet.assume(
        Text("keine Erwärmung der Spindel gegenüber dem Gestell", "no temperature rise of the screw over the frame")
    )
    rises = []
    keys = ("mounting.operating_temperature", "mounting.min_temperature")
    for id, ends, beyond in (("hot", keys, "T > 25"), ("cold", keys[::-1], "T < 15")):
        key = next(filter(sheet.given, ends), ends[0])
        if sheet.holds(beyond, T=sheet.input(key)):
            rises.append(
                sheet.apply(f"thermal.{id}_rise", shaft.rise_to, symbol=f"Delta_T_{id[0]}", T_B=sheet.input(key))
            )
    if restrained and "thermal.hot_rise" not in sheet:
        rises.append(sheet.factor(shaft.ordinary_rise))
    for rise in rises:
        sheet.try_too(shaft.unknown_growth, {_RISE: sheet.entry(rise)}, _RISE, rise=rise)
