"""Keys for what is asked of any screw."""

from reportgen.spec.declare import measure, quantity
from reportgen.spec.sections import measures as m
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Range
from reportgen.text import Text


class Requirements:
    life = quantity(
        "Geforderte Lebensdauer",
        "Required life",
        "L_req",
        measure(units.HOURS, 101, 500_000),
        measure(units.REVOLUTIONS, 1000, 1e12),
        measure(units.DISTANCE, 0.1, 1e7),
        help=Text("Stunden, Umdrehungen (U) oder Weg.", "Hours, revolutions (rev) or distance."),
    )
    reliability = quantity(
        "Erlebenswahrscheinlichkeit",
        "Reliability",
        "R",
        measure(units.PERCENT, 50, 100, Range(1, 100, above=True)),
    )
    operating_share = quantity(
        "Nutzfaktor",
        "Operating share",
        "f_N",
        measure(units.FRACTION, 0.01, 1, Range(0, 1, above=True)),
        help=Text("Laufzeit des Gewindetriebs je Maschinenstunde.", "Screw hours per machine hour."),
    )
    load_factor = quantity(
        "Lastfaktor",
        "Load factor",
        "f_w",
        m.SAFETY,
        help=Text("Auf äußere Kräfte, nur für die Lebensdauer.", "On external forces, for life only."),
    )
    static_safety = quantity(
        "Geforderte statische Tragsicherheit", "Required static safety factor", "S_0_req", m.SAFETY
    )
    buckling_safety = quantity("Knicksicherheit", "Safety factor against buckling", "S_k", m.SAFETY)
    speed_margin = quantity(
        "Zulässiger Anteil der kritischen Drehzahl",
        "Permitted share of the critical speed",
        "S_n",
        measure(units.FRACTION, 0.1, 1, Range(0, 1, above=True)),
    )
    stiffness = quantity("Geforderte Steifigkeit", "Required stiffness", "R_req", measure(units.STIFFNESS, 1, 5000))
    positioning_accuracy = quantity(
        "Geforderte Positioniergenauigkeit",
        "Required positioning accuracy",
        "e_req",
        measure(units.DEVIATION, 0.1, 5000),
    )
    natural_frequency = quantity(
        "Geforderte axiale Eigenfrequenz",
        "Required axial natural frequency",
        "f_req",
        measure(units.FREQUENCY, 1, 5000),
    )
    sag = quantity(
        "Zulässiger Durchhang der Spindel", "Permissible sag of the screw", "w_perm", measure(units.LENGTH, 0.001, 50)
    )
