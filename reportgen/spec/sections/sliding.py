"""Keys for trapezoidal screws and their sliding nuts."""

from reportgen.spec.declare import Key, choice, measure, quantity, text
from reportgen.spec.sections import measures as m
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Range
from reportgen.text import Text

_SLIDING = ("trapezoidal",)
_FOR_LOCKING = Text(
    "Für die Selbsthemmung. Vorgabe: der kleinere von angegebenem Wert und Tabellenwert.",
    "For self-locking. Default: the lower of the given value and the table's.",
)
_THREAD_FRICTION = measure(units.FRACTION, 0.01, 0.5, Range(0, 1, above=True))


class Screw:
    thread_form = choice(
        "Gewindeform",
        "Thread form",
        {
            "metric": ("metrisches Trapezgewinde", "metric trapezoidal", "metrisch", "Tr", "DIN 103"),
            "acme": ("Acme", "Acme"),
            "stub-acme": ("Stub Acme", "Stub Acme", "stub"),
            "square": ("Flachgewinde", "square", "Rechteckgewinde", "flach"),
        },
        Text("Vorgabe: die der Bezeichnung, sonst metric.", "Default: that of the designation, else metric."),
        only_for=_SLIDING,
    )
    pitch = quantity(
        "Teilung",
        "Pitch",
        "P",
        m.LEAD,
        help=Text(
            "Abstand benachbarter Gewindegänge; die Steigung ist Teilung mal Gangzahl.",
            "Distance between neighbouring threads; the lead is the pitch times the starts.",
        ),
    )
    starts = Key(
        Text("Gangzahl", "Number of starts"),
        "count",
        symbol="z",
        measures=(measure(units.NUMBER, 1, 12, Range(1, 100)),),
    )
    flank_diameter = quantity("Flankendurchmesser", "Flank diameter", "d_2", m.DIAMETER)


class Nut:
    designation = text("Bezeichnung der Mutter", "Nut designation", kind="name")
    material = choice(
        "Werkstoff der Mutter",
        "Nut material",
        {
            "CuSn7ZnPb": (
                "Rotguss CuSn7ZnPb",
                "gunmetal CuSn7ZnPb",
                "Rg7",
                "G-CuSn7ZnPb",
                "Rotguss",
                "gunmetal",
                "bronze",
            ),
            "CuSn12": ("Zinnbronze CuSn12", "tin bronze CuSn12", "G-CuSn12", "GBz12", "G-SnBz12"),
            "plastic": ("Kunststoff", "plastic", "PETP"),
            "cast-iron": ("Grauguss", "cast iron", "GG22", "GG25", "Gusseisen"),
        },
        Text("„Bronze“ allein meint das schwächere CuSn7ZnPb.", "Plain 'bronze' means the weaker CuSn7ZnPb."),
        only_for=_SLIDING,
    )
    bearing_area = quantity(
        "Flächentraganteil", "Bearing area", "A_n", measure(units.AREA, 20, 200_000), only_for=_SLIDING
    )
    friction = quantity(
        "Reibwert in Bewegung", "Running friction coefficient", "mu", _THREAD_FRICTION, only_for=_SLIDING
    )
    starting_friction = quantity(
        "Reibwert im Anlauf", "Starting friction coefficient", "mu_0", _THREAD_FRICTION, only_for=_SLIDING
    )
    min_friction = quantity(
        "Kleinster Reibwert in Bewegung",
        "Lowest running friction coefficient",
        "mu_min",
        _THREAD_FRICTION,
        help=_FOR_LOCKING,
        only_for=_SLIDING,
    )
    min_starting_friction = quantity(
        "Kleinster Reibwert im Anlauf",
        "Lowest starting friction coefficient",
        "mu_0_min",
        _THREAD_FRICTION,
        help=_FOR_LOCKING,
        only_for=_SLIDING,
    )
    permissible_pressure = quantity(
        "Zulässige Flächenpressung",
        "Permissible bearing pressure",
        "p_perm",
        measure(units.STRESS, 0.5, 100, Range(0, 1000, above=True)),
        only_for=_SLIDING,
    )
    max_sliding_speed = quantity(
        "Höchste zulässige Gleitgeschwindigkeit",
        "Highest permissible sliding speed",
        "v_G_lim",
        measure(units.LINEAR_SPEED, 10, 5000),
        help=Text(
            "Laut Hersteller, bei beliebig kleiner Pressung.", "As the maker states it, however low the pressure."
        ),
        only_for=_SLIDING,
    )


class Mounting:
    collar_diameter = quantity("Mittlerer Durchmesser des Axialgleitlagers", "Mean collar diameter", "d_c", m.DIAMETER)
    collar_friction = quantity(
        "Reibwert des Axialgleitlagers",
        "Collar friction coefficient",
        "mu_c",
        m.FRICTION,
        help=Text(
            "Gilt auch beim Losbrechen, daher den Wert im Anlauf angeben.",
            "It holds at breakaway too, so give the starting value.",
        ),
    )


class Requirements:
    self_locking = choice(
        "Geforderte Selbsthemmung",
        "Required self-locking",
        {"static": ("statisch", "static"), "dynamic": ("dynamisch", "dynamic")},
    )
