"""Keys for planetary screws."""

from reportgen.spec.declare import choice, flag, measure, quantity
from reportgen.spec.sections import measures as m
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Range
from reportgen.text import Text

_READING = Text("Aus dem Diagramm des Katalogs abgelesen.", "Read from the catalogue's diagram.")
_CORRECTION = measure(units.FRACTION, 0.01, 1, Range(0, 1, above=True))


class Mounting:
    bearing_kits = flag("Lagerung mit den Lager-KITs des Herstellers", "Mounted with the maker's bearing kits")


class Lubrication:
    base_interval = quantity(
        "Grundschmierfrist", "Basic lubrication interval", "t_f", measure(units.HOURS, 101, 100_000), help=_READING
    )
    load_correction = quantity("Korrekturfaktor Belastung", "Load correction factor", "K_P", _CORRECTION, help=_READING)
    stroke_correction = quantity("Korrekturfaktor Hub", "Stroke correction factor", "K_W", _CORRECTION, help=_READING)
    environment = choice(
        "Umgebungseinfluss",
        "Environmental influence",
        {
            "low": ("gering", "low"),
            "medium": ("mittel", "medium"),
            "strong": ("stark", "strong", "high"),
            "wet": ("Kühlschmierstoff oder Feuchtigkeit", "coolant or moisture", "nass", "feucht"),
        },
        Text(
            "Rüttelkräfte, Vibrationen und Stöße; strong zählt in jedem Verfahren als Stöße. Ohne Angabe nimmt nur "
            "Schaefflers Schmierfrist strong an.",
            "Shaking, vibration and shocks; strong counts as shocks under every method. Without the key, only "
            "Schaeffler's lubrication interval assumes strong.",
        ),
    )
    required_viscosity = quantity("Bezugsviskosität", "Required viscosity", "nu_1", m.VISCOSITY, help=_READING)
