"""Keys for ball screws."""

from reportgen.spec import units
from reportgen.spec.declare import choice, codes, flag, measure, quantity, text
from reportgen.spec.quantities import Range
from reportgen.spec.sections import measures as m
from reportgen.text import Text

_BALL = ("ball",)
_STANDARD = ("Standard", "standard", "normal")
_HEAVY_DUTY = ("Schwerlast", "heavy-duty", "Hochlast")


class Screw:
    ball_diameter = quantity("Kugeldurchmesser", "Ball diameter", "D_w", measure(units.LENGTH, 0.3, 40), only_for=_BALL)
    material = text("Werkstoff der Spindel", "Screw material")
    series = choice("Baureihe", "Series", {"standard": _STANDARD, "heavy-duty": _HEAVY_DUTY})
    thread_length = quantity("Gewindelänge", "Thread length", "l_G", m.SPAN)
    friction_angle = quantity(
        "Reibungswinkel", "Friction angle", "rho", measure(units.ANGLE, 0.05, 15, Range(0, 45, above=True))
    )


class Nut:
    ball_return = choice(
        "Kugelrückführung",
        "Ball return",
        {
            "internal": ("Einzelgangumlenkung", "internal", "intern", "Einzelgang", "Einzelgangrückführung"),
            "tube": ("Rohrumlenkung", "tube", "Rohr", "Rohrrückführung"),
            "end-cap": ("Stirndeckelumlenkung", "end cap", "Stirndeckel", "Endkappe", "Endkappenrückführung"),
            "external": ("externe Umlenkung", "external", "extern"),
        },
        only_for=_BALL,
    )
    flange = choice(
        "Flansch", "Flange", {"none": ("ohne", "none", "kein"), "standard": _STANDARD, "heavy-duty": _HEAVY_DUTY}
    )
    flange_width = quantity("Flanschbreite", "Flange width", "b_F", measure(units.LENGTH, 2, 200))
    flange_bolts = choice("Flanschschrauben", "Flange bolts", codes("M12", "M16"))
    wipers = choice(
        "Abstreifer",
        "Wipers",
        {
            "none": ("ohne", "none", "keine"),
            "plastic": ("Kunststoff", "plastic"),
            "felt": ("Filz", "felt"),
            "double": ("Doppelabstreifer", "double", "doppelt"),
        },
    )


class Mounting:
    rotating = choice("Angetriebenes Teil", "Rotating part", {"screw": ("Spindel", "screw"), "nut": ("Mutter", "nut")})
    shaft_end = choice("Form des Spindelendes", "Form of the shaft end", codes("A", "B", "C"))


class Requirements:
    shocks = flag("Betrieb mit Stößen", "Operation with shocks")


class Lubrication:
    supply = choice(
        "Schmierstoffzufuhr",
        "Lubricant supply",
        {
            "manual": ("von Hand", "manual", "manuell"),
            "automatic": ("automatisch", "automatic", "zentral", "Zentralschmierung"),
            "circulating": ("Umlaufschmierung", "circulating", "Umlauf"),
            "mist": ("Ölnebel", "oil mist", "Nebel"),
        },
    )
    cooling = flag("Kühlung durch das Öl", "Cooling by the oil")
    use = choice(
        "Einsatzfall",
        "Use",
        {
            "standard": _STANDARD,
            "long-term": ("Langzeitschmierung", "long-term", "Langzeit"),
            "low-friction": ("Leichtlauf", "low friction", "reibungsarm"),
            "high-temperature": ("Hochtemperatur", "high temperature"),
            "low-temperature": ("Tieftemperatur", "low temperature"),
            "vacuum": ("Vakuum", "vacuum"),
            "food": ("Lebensmittel", "food"),
        },
    )
    viscosity = quantity(
        "Betriebsviskosität",
        "Operating viscosity",
        "nu",
        m.VISCOSITY,
        help=Text("Des Öls oder Grundöls bei Betriebstemperatur.", "Of the oil or base oil at operating temperature."),
    )
    covered = flag("Spindel abgedeckt", "Screw covered")
