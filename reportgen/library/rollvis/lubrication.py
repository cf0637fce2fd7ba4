"""Oil and grease for a roller screw."""

from reportgen.library.generic import conditions
from reportgen.library.loading import Loading
from reportgen.library.rollvis.catalogue import CATALOGUE
from reportgen.sheet import Sheet
from reportgen.text import Text

_OIL = CATALOGUE.at("Ölschmierung")
CATALOGUE.define(
    T_B=("°C", "Betriebstemperatur für die Wahl des Öls", "Operating temperature for choosing the oil"),
    nu=("mm²/s", "Betriebsviskosität", "Operating viscosity"),
    nu_1=("mm²/s", "Bezugsviskosität", "Required viscosity"),
    kappa=("1", "Viskositätsverhältnis", "Viscosity ratio"),
)

lost_diagrams = CATALOGUE.erratum(
    "oil_diagrams",
    Text("Diagramme zur Ölviskosität", "Diagrams for the oil's viscosity"),
    _OIL,
    printed=Text(
        "Zwei Diagramme, die im verwendeten Katalogtext fehlen. Das Beispiel liest für 39 mm und 1400 min⁻¹ 33 mm²/s "
        "ab (danach 34) und wählt bei 25 °C ISO VG 22.",
        "Two diagrams that are missing from the catalogue text used. For 39 mm and 1400 min⁻¹ the example reads 33 "
        "mm²/s (later 34), and at 25 °C chooses ISO VG 22.",
    ),
    used=Text(
        "Der vom Ersteller abgelesene Wert, `lubrication.required_viscosity`.",
        "The value read off by the author, `lubrication.required_viscosity`.",
    ),
    reason=Text(
        "Aus dem einen Punkt des Beispiels lassen sich die Kurven nicht rekonstruieren.",
        "The curves cannot be reconstructed from the example's single point.",
    ),
)
temperature = CATALOGUE.factor(
    "oil_temperature",
    "T_B",
    30,
    _OIL,
    key="mounting.operating_temperature",
    note=Text("an der stillstehenden Mutter; Richtwert", "at the nut, standing still; guide value"),
)
oil = CATALOGUE.advice(
    "oil",
    Text(
        "Mineralisches Umlauföl mit EP-Zusätzen (CL oder CLP nach DIN 51517), je nach Durchmesser 1 bis 30 cm³/h. "
        "Bei hoher Beanspruchung automatisch und spätestens alle 5 min schmieren, sonst alle 5 min bis 1 h. Im Ölbad "
        "muss die unterste Rolle ganz eintauchen.",
        "Mineral circulating oil with EP additives (CL or CLP to DIN 51517), 1 to 30 cm³/h depending on diameter. "
        "Under heavy duty feed it automatically and at least every 5 min, otherwise every 5 min to 1 h. In an oil bath "
        "the lowest roller must be fully immersed.",
    ),
    _OIL,
)
reading = CATALOGUE.advice(
    "viscosity_reading",
    Text(
        "Die anzustrebende Betriebsviskosität ist im Diagramm des Katalogs für {diameter} und {speed} abzulesen "
        "(`lubrication.required_viscosity`). Zu wählen ist die ISO-VG-Klasse, die diesen Wert bei {temperature} "
        "erreicht.",
        "Read the viscosity to aim for from the catalogue's diagram at {diameter} and {speed} "
        "(`lubrication.required_viscosity`), and choose the ISO VG grade that reaches it at {temperature}.",
    ),
    _OIL,
    errata=(lost_diagrams,),
)
viscosity_ratio = CATALOGUE.equation("viscosity_ratio", "kappa = nu / nu_1", _OIL, errata=(lost_diagrams,))
thin_oil = CATALOGUE.advice(
    "thin_oil",
    Text(
        "Die Betriebsviskosität {actual} liegt unter den anzustrebenden {required}; die nominelle Lebensdauer ist "
        "damit nicht gesichert.",
        "The operating viscosity of {actual} is below the {required} to aim for, so the nominal life is not assured.",
    ),
    _OIL,
)
grease = CATALOGUE.advice(
    "grease",
    Text(
        "Schmierfett KP nach DIN 51825, Konsistenzklasse 2. Ab Werk ist das Standardfett des Herstellers eingebracht; "
        "dann nur mit diesem nachschmieren. Fristen nennt der Lieferant für den Einsatzfall.",
        "KP grease to DIN 51825, consistency grade 2. The screw comes with the maker's standard grease; relubricate "
        "with that one only. The supplier gives intervals for the application.",
    ),
    CATALOGUE.at("Fettschmierung; Handhabung"),
)
dry = CATALOGUE.advice(
    "dry",
    Text(
        "Der Katalog behandelt nur Öl- und Fettschmierung. Im Trockenlauf gelten Lebensdauer und Wirkungsgrad nicht.",
        "The catalogue covers only oil and grease. Life and efficiency do not hold for dry running.",
    ),
    CATALOGUE.at("Schmierung"),
)


def lubrication(sheet: Sheet, loading: Loading) -> None:
    lubricant = sheet.choice("lubrication.lubricant", "grease").value
    if lubricant == "oil":
        _oil(sheet, loading)
    elif lubricant == "dry":
        sheet.note(dry)
    else:
        sheet.note(grease)


def _oil(sheet: Sheet, loading: Loading) -> None:
    sheet.note(oil)
    warmth = sheet.factor(temperature)
    actual, required = sheet.input("lubrication.viscosity"), sheet.input("lubrication.required_viscosity")
    if not (actual.known and required.known):
        diameter = sheet.input("screw.nominal_diameter")
        sheet.note(reading, diameter=diameter, speed=loading.mean_speed, temperature=warmth)
    # Without a reading from the diagram, the table for any rolling screw judges the film.
    if actual.known and required.gap:
        return
    ratio = sheet.apply("lubrication.viscosity_ratio", viscosity_ratio, nu=actual, nu_1=required)
    sheet.account_for(ratio, viscosity_ratio.name)
    if sheet.holds("kappa < 0.4", kappa=ratio):
        conditions.lubrication_fails(sheet, thin_oil, actual=actual, required=required)
    elif sheet.holds("kappa < 1", kappa=ratio):
        conditions.warn_unless_confirmed(
            sheet, "lubrication", thin_oil, conditions.LIFE, actual=actual, required=required
        )
