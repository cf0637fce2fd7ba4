"""The temperature at which a travel was measured."""

from reportgen.formula.numbers import format_quantity
from reportgen.library.generic import accuracy as figures
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given, Setting
from reportgen.spec.keys import describe
from reportgen.text import LANGUAGES, Text

_KEY, _CORRECTED, _EXPANSION = "acceptance.temperature", "acceptance.corrected", "screw.thermal_expansion"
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
_SWITCHED_ON = Statement(
    "compensation_on",
    Text(
        "Laut der Messdatei sind die Werte schon auf 20 °C umgerechnet; zur Probe ist auch so gerechnet.",
        "By their file, the readings are corrected to 20 °C already, so that is tried too.",
    ),
)
_OTHER_COEFFICIENT = Statement(
    "other_coefficient",
    Text(
        "Laut der Messdatei ist mit einer anderen Wärmedehnzahl als der der Spindel umgerechnet; zur Probe ist das "
        "berichtigt.",
        "The file's readings are corrected with another expansion than the screw's, so the right one is tried.",
    ),
)
_IN_THE_FILE = Text(
    "{file} nennt eine Temperatur von {temperature}; zur Probe ist auch mit ihr gerechnet.",
    "{file} gives a temperature of {temperature}, which is tried too.",
)


def uncorrected(sheet: Sheet) -> Term | None:
    """The temperature of the measurement, where the readings still hold its growth."""
    key, temperature = _CORRECTED, sheet.input(_KEY)
    if temperature.gap and _KEY in sheet.axis.due_readings and not sheet.flag(key):
        gap = sheet.gap("no_temperature", _NO_TEMPERATURE, _KEY)
        sheet.doubt(gap, "accuracy.e_0a", "accuracy.e_300a")
    elif temperature.gap:
        sheet.assume(Text("Messung bei 20 °C", "measurement at 20 °C"))
    if not sheet.flag(key):
        _try_the_files(sheet, temperature)
    if sheet.given(key) and not sheet.is_sourced(key):
        _try_as_the_file_was_corrected(sheet, temperature)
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
        corrected = _corrected(True)
        sheet.try_too(figures.temperature_decides, corrected, key, both_ways=True, temperature=temperature)
    return temperature


def _corrected(flag: bool) -> dict[str, Given | Setting]:
    word = str(flag).lower()
    return {_CORRECTED: Setting(word, describe(_CORRECTED).choices[word])}


def _try_as_the_file_was_corrected(sheet: Sheet, temperature: Term) -> None:
    said, settled_by = sheet.axis.extracts["acceptance.travel"].particulars, f"{_CORRECTED}.source"
    if said.is_corrected not in (None, sheet.flag(_CORRECTED)):
        what = _SWITCHED_ON if said.is_corrected else _SWITCHED_OFF
        sheet.try_too(what, _corrected(bool(said.is_corrected)), settled_by, in_full=not said.is_corrected)
    elif sheet.flag(_CORRECTED) and said.expansion is not None and (temperature.known or said.temperatures):
        terms = {"alpha": sheet.factor(steinmeyer.thermal_expansion)}
        if sheet.holds(f"abs({said.expansion!r} - alpha) > 0.1 * alpha", **terms):
            terms |= {"T": temperature} if temperature.known else {}
            # The temperature at which the screw would have grown by what the instrument has left in.
            degrees = "T" if temperature.known else said.temperatures[-1]
            left = f"20 + (1 - {said.expansion!r} / alpha) * ({degrees} - 20)"
            entries = _corrected(False) | {_KEY: sheet.entry_from(left, "°C", **terms)}
            sheet.try_too(_OTHER_COEFFICIENT, entries, settled_by)


def _try_the_files(sheet: Sheet, stated: Term) -> None:
    extract = sheet.axis.extracts["acceptance.travel"]
    if sheet.is_sourced(_KEY):
        return
    logged = [each for each in extract.particulars.temperatures if not sheet.holds(f"abs(T - {each}) <= 0.5", T=stated)]
    for number, degrees in enumerate(dict.fromkeys((*logged[:1], *logged[-1:]))):
        words = Text(*(format_quantity(degrees, "°C", each, exact=True) for each in LANGUAGES))
        what, key = Statement(f"logged_temperature.{number}", _IN_THE_FILE), _KEY + ".source" * stated.known
        sheet.try_too(what, {_KEY: Given(degrees, "°C", "")}, key, file=extract.file, temperature=words)
