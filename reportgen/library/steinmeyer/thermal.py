"""The temperature limit, the stretch of a pretensioned screw, and the travel compensation."""

from reportgen.library.generic import shaft
from reportgen.library.loading import Loading
from reportgen.library.steinmeyer import stiffness
from reportgen.library.steinmeyer.catalogue import CATALOGUE
from reportgen.library.steinmeyer.lent import PRETENSION
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

CATALOGUE.define(
    T_perm=("°C", "Höchste Temperatur der Lebensdauerberechnung", "Highest temperature for the life calculation"),
    Delta_l_p=("mm", "Reckbetrag", "Stretch from the pretension"),
    Delta_l=("mm", "Auszugleichende Längenänderung", "Change of length to compensate"),
    c_l=("µm/m", "Wegkompensation je Meter Nutzweg", "Travel compensation per metre of useful travel"),
)

max_temperature = CATALOGUE.factor(
    "max_temperature", "T_perm", 70, CATALOGUE.at("Äquivalente Belastung", pages="29"), key="screw.max_temperature"
)
stretch = CATALOGUE.equation(
    "stretch",
    "Delta_l_p = F_T * l / (E * A)",
    CATALOGUE.at(
        "Reckung der Spindelwelle",
        pages="39",
        note=Text("Die Formel der Reckkraft, nach dem Reckbetrag aufgelöst.", "The pretension formula, rearranged."),
    ),
)
compensation = CATALOGUE.equation(
    "lead_compensation",
    "c_l = -(Delta_l / l * 10**6)",
    CATALOGUE.at(
        "Reckung der Spindelwelle",
        pages="39",
        note=Text(
            "Die Formel ist aus der Beschreibung im Katalog hergeleitet.",
            "The formula is derived from the catalogue's description.",
        ),
    ),
    constants={"10 ** 6": "µm/m"},
)
ordering = CATALOGUE.advice(
    "compensation_order",
    Text(
        "Wird die Spindel mit einer Wegkompensation von {compensation} bestellt, erreicht sie nach einer Längung um "
        "{change} ihre Nennsteigung.",
        "Ordered with a travel compensation of {compensation}, the screw has its nominal lead once it has grown by "
        "{change}.",
    ),
    PRETENSION,
)
bearing_load = CATALOGUE.advice(
    "pretension_on_bearings",
    Text(
        "Die Lager müssen die Reckkraft von {force} zusätzlich zur Betriebslast tragen. Auf die kritische Drehzahl hat "
        "die Reckung kaum Einfluss.",
        "The bearings must carry the pretension of {force} on top of the working load. Pretension has little effect on "
        "the critical speed.",
    ),
    PRETENSION,
)


def supplement(sheet: Sheet, loading: Loading) -> None:
    change = _change_of_length(sheet, loading.model.loaded_length)
    if change and sheet.holds("change > 0", change=change):
        length = loading.model.loaded_length
        per_metre = sheet.apply("thermal.lead_compensation", compensation, Delta_l=change, l=length)
        sheet.note(ordering, compensation=per_metre, change=change)


def _change_of_length(sheet: Sheet, length: Term) -> Term | None:
    """The stretch of a pretensioned screw, else the thermal growth."""
    force = sheet.input("mounting.pretension")
    if not sheet.holds("F > 0", F=force):
        return sheet["thermal.elongation"] if sheet.given("mounting.temperature_rise") else None
    sheet.note(bearing_load, force=force)
    return sheet.apply(
        "thermal.stretch",
        stretch,
        F_T=force,
        l=length,
        E=sheet.factor(shaft.youngs_modulus),
        A=stiffness.area(sheet),
    )
