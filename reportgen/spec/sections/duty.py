"""Keys for one phase of a duty cycle."""

from reportgen.spec.declare import choice, measure, quantity, text
from reportgen.spec.sections import measures as m
from reportgen.spec.values import units
from reportgen.spec.values.quantities import ANY, NOT_NEGATIVE, Range
from reportgen.text import Text


class Phase:
    name = text("Phase", "Phase")
    share = quantity(
        "Zeitanteil",
        "Time share",
        "q",
        measure(units.PERCENT, 0, 100, Range(0, 100)),
        help=Text("Die Anteile ergeben mit dem Stillstand 100 %.", "The shares, with standstill, add up to 100 %."),
    )
    duration = quantity(
        "Dauer",
        "Duration",
        "t_P",
        measure(units.TIME, 0, 1e8, NOT_NEGATIVE),
        help=Text("Anstelle von share, dann in allen Phasen.", "In place of share, and then in every phase."),
    )
    speed = quantity(
        "Drehzahl oder Geschwindigkeit",
        "Speed",
        "n",
        measure(units.ROTARY_SPEED, 0, 20_000, ANY, name=Text("Drehzahl", "Speed")),
        measure(units.LINEAR_SPEED, 0, 10_000, ANY, symbol="v", name=Text("Geschwindigkeit", "Linear speed")),
        help=Text("Ein Minus kennzeichnet nur den Rückweg.", "Rotary or linear; a minus only marks the way back."),
        required=True,
        unsigned=True,
    )
    force = quantity(
        "Axialkraft",
        "Axial force",
        "F",
        m.SIGNED_FORCE,
        help=Text(
            "Das Vorzeichen nennt die tragende Flanke. Auch als Rampe mit from und to.",
            "The sign says which flank carries it. May be a ramp with from and to.",
        ),
        required=True,
        ramp=True,
    )
    load = choice(
        "Lastrichtung",
        "Load direction",
        {
            "opposing": ("gegen die Bewegung", "opposing", "gegen", "hemmend", "Gegenlast"),
            "aiding": ("mit der Bewegung", "aiding", "mit", "treibend", "unterstützend"),
        },
        Text(
            "opposing (Vorgabe): Der Motor arbeitet gegen die Kraft.", "opposing (default): the motor works against it."
        ),
    )
