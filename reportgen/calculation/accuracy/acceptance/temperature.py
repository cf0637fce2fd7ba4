"""The temperature at which a travel was measured."""

from reportgen.formula.numbers import format_quantity
from reportgen.library.generic import accuracy as figures
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given, Setting
from reportgen.spec.keys import describe
from reportgen.text import LANGUAGES, Text

_KEY, _EXPANSION = "acceptance.temperature", "screw.thermal_expansion"
_NO_TEMPERATURE = Text(
    "Die Tabelle des Loses nennt für dieses Teil keine Temperatur.",
    "The lot's table gives no temperature for this part.",
)
_SCATTER = Text(
    "Die Umrechnung auf 20 °C ist groß; zur Probe ist auch mit {share} % der Wärmedehnzahl gerechnet.",
    "The correction to 20 °C is large, so {share} % of the coefficient of expansion is tried too.",
)
_SWITCHED_OFF = Statement(
    "compensation_off",
    Text(
        "Laut der Messdatei war die Temperaturkompensation aus; zur Probe ist auch ohne sie gerechnet.",
        "By its file, the measurement had the temperature compensation off, so that is tried too.",
    ),
)
_IN_THE_FILE = Text(
    "{file} nennt eine Temperatur von {temperature}; zur Probe ist auch mit ihr gerechnet.",
    "{file} gives a temperature of {temperature}, which is tried too.",
)


def uncorrected(sheet: Sheet) -> Term | None:
    """The temperature of the measurement, where the readings still hold its growth."""
    key, temperature = "acceptance.corrected", sheet.input(_KEY)
    if temperature.gap and _KEY in sheet.axis.due_readings and not sheet.flag(key):
        gap = sheet.gap("no_temperature", _NO_TEMPERATURE, _KEY)
        sheet.doubt(gap, "accuracy.e_0a", "accuracy.e_300a")
    elif temperature.gap:
        sheet.assume(Text("Messung bei 20 °C", "measurement at 20 °C"))
    if not sheet.flag(key):
        _try_the_files(sheet, temperature)
    elif sheet.axis.extracts["acceptance.travel"].particulars.is_uncorrected and not sheet.is_sourced(key):
        off = {key: Setting("false", describe(key).choices["false"])}
        sheet.try_too(_SWITCHED_OFF, off, f"{key}.source", in_full=True)
    if sheet.flag(key) or not sheet.holds("T != 20", T=temperature):
        return None
    if not sheet.given(_EXPANSION) and sheet.holds("abs(T - 20) > 8", T=temperature):
        for share in (0.95, 1.05):
            other = Given(share * steinmeyer.thermal_expansion.value, "1/K", "")
            sheet.try_too(
                Statement(f"other_expansion.{share}", _SCATTER),
                {_EXPANSION: other},
                _EXPANSION,
                share=f"{share:.0%}"[:-1],
            )
    if not sheet.given(key):
        corrected = {key: Setting("true", describe(key).choices["true"])}
        sheet.try_too(figures.temperature_decides, corrected, key, both_ways=True, temperature=temperature)
    return temperature


def _try_the_files(sheet: Sheet, stated: Term) -> None:
    extract = sheet.axis.extracts["acceptance.travel"]
    if sheet.is_sourced(_KEY):
        return
    logged = [each for each in extract.particulars.temperatures if not sheet.holds(f"abs(T - {each}) <= 0.5", T=stated)]
    for number, degrees in enumerate(dict.fromkeys((*logged[:1], *logged[-1:]))):
        words = Text(*(format_quantity(degrees, "°C", each, exact=True) for each in LANGUAGES))
        what, key = Statement(f"logged_temperature.{number}", _IN_THE_FILE), _KEY + ".source" * stated.known
        sheet.try_too(what, {_KEY: Given(degrees, "°C", "")}, key, file=extract.file, temperature=words)
