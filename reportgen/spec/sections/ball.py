"""Keys for ball screws."""

from reportgen.spec.declare import choice, codes, flag, measure, quantity, text
from reportgen.spec.sections import measures as m
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Range
from reportgen.text import Text

_BALL = ("ball",)
_STANDARD = ("Standard", "standard", "normal")
_HEAVY_DUTY = ("Schwerlast", "heavy-duty", "Hochlast")


class Screw:
    ball_diameter = quantity(
        "Kugeldurchmesser",
        "Ball diameter",
        "D_w",
        measure(units.LENGTH, 0.3, 40),
        only_for=_BALL,
        help=Text(
            "Steinmeyer bildet den tragenden Querschnitt aus Nenn- minus Kugeldurchmesser.",
            "Steinmeyer takes the load-bearing section from the nominal diameter minus the ball diameter.",
        ),
    )
    material = text(
        "Werkstoff der Spindel",
        "Screw material",
        help=Text(
            "Werkstoffnummer oder Name. Steinmeyer nennt dazu den Luftfahrtstatus; Kennwerte folgen daraus nicht.",
            "Material number or name. Steinmeyer states its aerospace status; no properties follow from it.",
        ),
    )
    series = choice(
        "Baureihe",
        "Series",
        {"standard": _STANDARD, "heavy-duty": _HEAVY_DUTY},
        help=Text(
            "Wählt Steinmeyers Drehzahltabelle. Vorgabe: standard.",
            "Selects Steinmeyer's speed table. Default: standard.",
        ),
    )
    thread_length = quantity("Gewindelänge", "Thread length", "l_G", m.SPAN)
    friction_angle = quantity(
        "Reibungswinkel",
        "Friction angle",
        "rho",
        measure(units.ANGLE, 0.05, 15, Range(0, 45, above=True)),
        help=Text(
            "Für den Wirkungsgrad eines Kugelgewindetriebs. Vorgabe: 0,6°. Eine Gleitmutter hat nut.friction.",
            "For the efficiency of a ball screw. Default: 0.6°. A sliding nut has nut.friction.",
        ),
    )


class Nut:
    ball_return = choice(
        "Kugelrückführung",
        "Ball return",
        {
            "internal": ("Einzelgangumlenkung", "internal", "intern", "Einzelgang", "Einzelgangrückführung"),
            "tube": ("Rohrumlenkung", "tube", "Rohr", "Rohrrückführung"),
            "end-cap": ("Stirndeckelumlenkung", "end cap", "Stirndeckel", "Endkappe", "Endkappenrückführung"),
            "external": ("externe Umlenkung", "external", "extern", "Gesamtumlenkung"),
        },
        only_for=_BALL,
        help=Text(
            "Bestimmt den Drehzahlkennwert bei Steinmeyer und Eichenberger.",
            "Sets the speed factor for Steinmeyer and Eichenberger.",
        ),
    )
    flange = choice(
        "Flansch",
        "Flange",
        {"none": ("ohne", "none", "kein"), "standard": _STANDARD, "heavy-duty": _HEAVY_DUTY},
        help=Text("Für den Nachweis von Flansch und Schrauben.", "For the check of the flange and its bolts."),
    )
    flange_width = quantity(
        "Flanschbreite",
        "Flange width",
        "b_F",
        measure(units.LENGTH, 2, 200),
        help=Text(
            "Nur für Größe 125. Vorgabe: der schwächere Flansch, 25 mm.",
            "For size 125 only. Default: the weaker flange, 25 mm.",
        ),
    )
    flange_bolts = choice(
        "Flanschschrauben",
        "Flange bolts",
        codes("M12", "M16"),
        help=Text("Nur für Größe 100. Vorgabe: M12.", "For size 100 only. Default: M12."),
    )
    wipers = choice(
        "Abstreifer",
        "Wipers",
        {
            "none": ("ohne", "none", "keine"),
            "plastic": ("Kunststoff", "plastic"),
            "felt": ("Filz", "felt"),
            "double": ("Doppelabstreifer", "double", "doppelt"),
        },
        help=Text(
            "Bestimmt Steinmeyers Nachschmierintervall. Vorgabe: plastic.",
            "Sets Steinmeyer's relubrication interval. Default: plastic.",
        ),
    )


class Mounting:
    rotating = choice(
        "Angetriebenes Teil",
        "Rotating part",
        {"screw": ("Spindel", "screw"), "nut": ("Mutter", "nut")},
        help=Text(
            "Für Trägheit und Torsionssteifigkeit. Vorgabe: screw.",
            "For inertia and torsional stiffness. Default: screw.",
        ),
    )
    shaft_end = choice(
        "Form des Spindelendes",
        "Form of the shaft end",
        codes("A", "B", "C"),
        help=Text(
            "Für Steinmeyers Lagervorschlag: A Schulter unter dem Kerndurchmesser, B volle Schulter, C Bund.",
            "For Steinmeyer's bearing suggestion: A shoulder below the root diameter, B full shoulder, C collar.",
        ),
    )


class Requirements:
    shocks = flag(
        "Betrieb mit Stößen",
        "Operation with shocks",
        help=Text(
            "Hebt die Vorgabe der statischen Tragsicherheit auf 3 und verlangt Reserve in der Lebensdauer.",
            "Raises the default static safety to 3, and calls for a reserve in the life.",
        ),
    )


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
        help=Text(
            "circulating und mist nur mit Öl. Vorgabe bei Fett: manual.",
            "circulating and mist are for oil only. Default for grease: manual.",
        ),
    )
    cooling = flag(
        "Kühlung durch das Öl",
        "Cooling by the oil",
        help=Text("Nur bei Umlaufschmierung.", "For circulating oil only."),
    )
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
        help=Text(
            "Für Steinmeyers Wahl des Fetts. Vorgabe: standard.",
            "For Steinmeyer's choice of grease. Default: standard.",
        ),
    )
    viscosity = quantity(
        "Betriebsviskosität",
        "Operating viscosity",
        "nu",
        m.VISCOSITY,
        help=Text("Des Öls oder Grundöls bei Betriebstemperatur.", "Of the oil or base oil at operating temperature."),
    )
    covered = flag(
        "Spindel abgedeckt",
        "Screw covered",
        help=Text(
            "Gegen Schmutz und Flüssigkeiten; verlängert mit Filz- oder Doppelabstreifern das Intervall.",
            "Against dirt and liquids; with felt or double wipers it lengthens the interval.",
        ),
    )
