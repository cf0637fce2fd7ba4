"""Keys for the motor and the gear or belt."""

from reportgen.spec.declare import Group, Items, choice, measure, quantity
from reportgen.spec.sections import measures as m
from reportgen.spec.sections.trace import data_file
from reportgen.spec.values import units
from reportgen.spec.values.quantities import NOT_NEGATIVE
from reportgen.text import Text

_ON_CURVE = measure(units.TORQUE, 0.001, 20_000, NOT_NEGATIVE)
_CURVE = Text("Motorkennlinie", "Torque-speed curve")
_CURVE_FILE = data_file(
    _CURVE,
    speed=Text("Drehzahl", "Speed"),
    continuous=Text("Dauermoment", "Continuous torque"),
    peak=Text("Spitzenmoment", "Peak torque"),
)


class CurvePoint:
    speed = quantity(
        "Drehzahl der Kennlinie",
        "Speed on the curve",
        "n_K",
        measure(units.ROTARY_SPEED, 0, 50_000, NOT_NEGATIVE),
        required=True,
    )
    continuous = quantity("Dauermoment der Kennlinie", "Continuous torque on the curve", "M_K_N", _ON_CURVE)
    peak = quantity(
        "Spitzenmoment der Kennlinie",
        "Peak torque on the curve",
        "M_K_max",
        _ON_CURVE,
        help=Text("Beim Schrittmotor das Kippmoment.", "For a stepper, the pull-out torque."),
    )


class EmergencyStop:
    torque = quantity(
        "Bremsmoment im Nothalt",
        "Braking torque in an emergency stop",
        "M_St",
        m.TORQUE,
        help=Text(
            "An der Motorwelle; bei einer Bremse ihr dynamisches Moment.",
            "At the motor shaft; for a brake, its dynamic torque.",
        ),
    )
    delay = quantity(
        "Verzugszeit des Nothalts",
        "Delay of the emergency stop",
        "t_St",
        measure(units.TIME, 0.0005, 2, NOT_NEGATIVE),
        help=Text("Ohne Motormoment, bis die Bremse greift.", "Without motor torque, until the brake acts."),
    )
    distance = quantity(
        "Zulässiger Anhalteweg", "Permissible stopping distance", "s_St_perm", measure(units.LENGTH, 0.1, 5000)
    )


class Drive:
    motor = choice(
        "Motorart",
        "Kind of motor",
        {
            "servo": ("Servomotor", "servo motor"),
            "stepper": ("Schrittmotor", "stepper motor", "Schritt", "stepping motor"),
        },
        Text("Vorgabe: servo.", "Default: servo."),
    )
    ratio = quantity(
        "Übersetzung",
        "Gear ratio",
        "i",
        measure(units.RATIO, 0.05, 500),
        help=Text("Motorumdrehungen je Spindelumdrehung.", "Motor turns per screw turn."),
    )
    efficiency = quantity("Wirkungsgrad des Getriebes", "Gear efficiency", "eta_G", m.EFFICIENCY)
    motor_inertia = quantity("Massenträgheitsmoment des Motors", "Motor inertia", "J_M", m.INERTIA)
    input_inertia = quantity(
        "Trägheitsmoment von Kupplung oder motorseitigem Rad",
        "Inertia of the coupling or motor-side pulley",
        "J_1",
        m.INERTIA,
    )
    output_inertia = quantity(
        "Trägheitsmoment des spindelseitigen Rades",
        "Inertia of the screw-side pulley",
        "J_2",
        m.INERTIA,
        help=Text("Bei angetriebener Mutter samt Mutter und Lager.", "For a driven nut, with the nut and its bearing."),
    )
    bearing_friction_torque = quantity(
        "Lagerreibmoment", "Bearing friction torque", "M_R", measure(units.TORQUE, 0, 500, NOT_NEGATIVE)
    )
    rated_torque = quantity("Nennmoment des Motors", "Rated motor torque", "M_N", m.TORQUE)
    torque_constant = quantity(
        "Drehmomentkonstante des Motors",
        "Torque constant of the motor",
        "k_T",
        measure(units.TORQUE_CONSTANT, 0.001, 100),
        help=Text(
            "Für einen Messschrieb des Stroms. Beide müssen den Effektivwert meinen, oder beide den Scheitelwert.",
            "For a trace of the current. Both must mean its RMS value, or both its peak value.",
        ),
    )
    thermal_time_constant = quantity(
        "Thermische Zeitkonstante des Motors",
        "Thermal time constant of the motor",
        "tau_th",
        measure(units.TIME, 5, 20_000),
        help=Text("Der Wicklung, nicht des Gehäuses.", "Of the winding, not of the housing."),
    )
    peak_torque = quantity("Zulässiges Spitzenmoment des Motors", "Permissible peak motor torque", "M_M_max", m.TORQUE)
    max_speed = quantity("Höchstdrehzahl des Motors", "Permissible motor speed", "n_M_max", m.SPEED_LIMIT)
    brake_torque = quantity("Haltemoment der Bremse", "Brake holding torque", "M_Br", m.TORQUE)
    curve = Items(Group(_CURVE, CurvePoint), table=_CURVE_FILE)
    torque_safety = quantity(
        "Sicherheit des Motormoments",
        "Safety factor on the motor torque",
        "S_M",
        m.SAFETY,
        help=Text("Vorgabe: 1, beim Schrittmotor 2.", "Default: 1, and 2 for a stepper."),
    )
    brake_safety = quantity(
        "Sicherheit der Haltebremse",
        "Safety factor of the holding brake",
        "S_Br",
        m.SAFETY,
        help=Text("Vorgabe: 1, mit emergency_stop 1,67.", "Default: 1, and 1.67 with emergency_stop."),
    )
    coupling_torque = quantity(
        "Nennmoment der Kupplung",
        "Rated torque of the coupling",
        "M_Ku",
        m.TORQUE,
        help=Text("An der Motorwelle.", "On the motor shaft."),
    )
    braking_power = quantity(
        "Zulässige Bremsleistung",
        "Permissible braking power",
        "P_Br_perm",
        measure(units.POWER, 1, 1e6),
        help=Text(
            "Was Bremswiderstand oder Rückspeisung dauernd aufnehmen; manche Hersteller erlauben nur die halbe "
            "Nennleistung des Widerstands.",
            "What the braking resistor or the supply takes continuously; some makers allow only half the resistor's "
            "rating.",
        ),
    )
    emergency_stop = Group(Text("Nothalt", "Emergency stop"), EmergencyStop)
    max_inertia_ratio = quantity(
        "Zulässiges Trägheitsverhältnis", "Permissible inertia ratio", "lambda_max", measure(units.RATIO, 0.5, 500)
    )
    moved_mass = quantity(
        "Bewegte Masse",
        "Moving mass",
        "m",
        m.MASS,
        help=Text(
            "Zu duty oder trace; motion nennt seine Masse selbst.", "For duty or trace; motion has its own mass."
        ),
    )
    feedback = choice(
        "Lagemessung",
        "Position feedback",
        {
            "rotary": ("am Motor oder an der Spindel", "at the motor or screw", "indirekt", "motor", "Drehgeber"),
            "linear": ("Linearmaßstab", "linear scale", "direkt", "scale", "Maßstab"),
        },
        Text(
            "Ein Linearmaßstab gleicht Steigungsfehler, Wärmedehnung, Verformung und Spiel aus. Vorgabe: rotary.",
            "A linear scale takes out lead error, growth, deflection and play. Default: rotary.",
        ),
    )
    scale_accuracy = quantity(
        "Fehler des Linearmaßstabs",
        "Error of the linear scale",
        "e_sc",
        measure(units.DEVIATION, 0.05, 1000, NOT_NEGATIVE),
    )
