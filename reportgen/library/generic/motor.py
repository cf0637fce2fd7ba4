"""From the screw to the motor."""

from reportgen.formula.formula import Cases
from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.library.generic.torque import SECTION
from reportgen.library.makers import ball_screws
from reportgen.text import Text

CATALOGUE.define(
    M_peak=("N·m", "Spitzenmoment am Motor", "Peak torque at the motor"),
    M_rms=("N·m", "Effektivmoment am Motor", "RMS torque at the motor"),
    P_peak=("W", "Spitzenleistung", "Peak power"),
    M_B=("N·m", "Beschleunigungsmoment der Spindelseite", "Acceleration torque of the screw side"),
    M_B_M=("N·m", "Beschleunigungsmoment der Motorseite", "Acceleration torque of the motor side"),
    M_H=("N·m", "Haltemoment am Motor", "Holding torque at the motor"),
    M_Br=("N·m", "Haltemoment der Bremse", "Brake holding torque"),
    S_Br=("1", "Sicherheit der Haltebremse", "Safety factor of the holding brake"),
    M_Br_perm=("N·m", "Zulässiges Haltemoment", "Permissible holding torque"),
    M_hi=("N·m", "Größtes Moment, auch beim Anlaufen und Anhalten", "Highest torque, with starting and stopping"),
    F_H=("N", "Zu haltende Kraft", "Force to be held"),
    n_M_peak=("1/min", "Größte Motordrehzahl", "Highest motor speed"),
    M_M_max=("N·m", "Zulässiges Spitzenmoment des Motors", "Permissible peak motor torque"),
    epsilon_max=("rad/s²", "Erreichbare Winkelbeschleunigung", "Attainable angular acceleration"),
    t_min=("s", "Kürzeste Hochlaufzeit", "Shortest run-up time"),
    s_min=("mm", "Kürzester Hochlaufweg", "Shortest run-up distance"),
    M_S_max=("N·m", "Größtes Moment an der Spindel", "Highest torque at the screw"),
)
_SCREW_TORQUE = Text("Moment an der Spindel", "Torque at the screw")
_MOTOR_TORQUE = Text("Motormoment", "Motor torque")
_IN_RAMP = Text(" in einer Rampe", " in a ramp")
_AT_REST = Text(" im Stillstand", " at standstill")

turning_torque = CATALOGUE.formula("turning_torque", _SCREW_TORQUE, "M_S = M_L + M_0", ball_screws.TORQUE)
accelerating_torque = CATALOGUE.formula(
    "accelerating_torque", _SCREW_TORQUE + _IN_RAMP, "M_S = M_L + M_0 + M_B", ball_screws.TORQUE
)
screw_side_acceleration = CATALOGUE.equation("screw_side_acceleration", "M_B = J_out * epsilon", ball_screws.TORQUE)
motor_side_acceleration = CATALOGUE.equation("motor_side_acceleration", "M_B_M = J_in * i * epsilon", SECTION)
standing_torque = CATALOGUE.formula("standing_torque", _SCREW_TORQUE + _AT_REST, "M_S = M_L", SECTION)
max_screw_torque = CATALOGUE.equation("max_screw_torque", "M_S_max = max(abs(M_S_i))", SECTION)
ratio = CATALOGUE.factor(
    "ratio", "i", 1, SECTION, key="drive.ratio", assumed=True, note=Text("Direktantrieb", "direct drive")
)
gear_efficiency = CATALOGUE.factor("gear_efficiency", "eta_G", 1, SECTION, key="drive.efficiency", assumed=True)
motor_torque = Cases(
    CATALOGUE.formula("motor_torque", _MOTOR_TORQUE, "M_M = M_S / (i * eta_G)", SECTION, when="M_S >= 0"),
    CATALOGUE.formula("braking_torque", _MOTOR_TORQUE, "M_M = M_S * eta_G / i", SECTION, when="M_S < 0"),
)
accelerating_motor_torque = Cases(
    CATALOGUE.formula(
        "accelerating_motor_torque",
        _MOTOR_TORQUE + _IN_RAMP,
        "M_M = M_S / (i * eta_G) + M_B_M",
        SECTION,
        when="M_S >= 0",
    ),
    CATALOGUE.formula(
        "accelerating_braking_torque",
        _MOTOR_TORQUE + _IN_RAMP,
        "M_M = M_S * eta_G / i + M_B_M",
        SECTION,
        when="M_S < 0",
    ),
)
holding_motor_torque = CATALOGUE.formula("holding_motor_torque", _MOTOR_TORQUE + _AT_REST, "M_M = M_S / i", SECTION)
motor_speed = CATALOGUE.equation("motor_speed", "n_M = i * n", ball_screws.MOTOR)
power = CATALOGUE.equation("power", "P_M = 2 * pi * M_M * n_M / 60", SECTION, constants={"60": "s/min"})
peak_torque = CATALOGUE.equation("peak_torque", "M_peak = max(abs(M_M_i))", ball_screws.MOTOR)
direct_peak_torque = CATALOGUE.equation("direct_peak_torque", "M_peak = M_S_max", SECTION)
rms_torque = CATALOGUE.equation(
    "rms_torque", "M_rms = sqrt(sum(q_i * M_M_i**2) / 100)", ball_screws.MOTOR, constants={"100": "%"}
)
peak_power = CATALOGUE.equation("peak_power", "P_peak = max(abs(P_M_i))", SECTION)
max_motor_speed = CATALOGUE.equation("max_motor_speed", "n_M_peak = i * n_max", ball_screws.MOTOR)
held_force = CATALOGUE.equation("held_force", "F_H = max(abs(F_i))", SECTION)
brake_torque = CATALOGUE.formula(
    "brake_torque",
    Text("Haltemoment am Motor, ohne Reibung", "Holding torque at the motor, without friction"),
    "M_H = F_H * P_h / (2000 * pi * i)",
    SECTION,
    constants={"2000": "mm/m"},
)
brake_with_safety = CATALOGUE.equation("brake_with_safety", "M_Br_perm = M_Br / S_Br", SECTION)
highest_torque = CATALOGUE.equation("highest_torque", "M_hi = max(abs(M_M_i))", SECTION)
_ATTAINABLE = CATALOGUE.symbols["epsilon_max"].name
attainable_from_steady = CATALOGUE.formula(
    "attainable_from_steady", _ATTAINABLE, "epsilon_max = (M_M_max - M_M) / (i * J_eff)", SECTION
)
attainable_from_ramp = CATALOGUE.formula(
    "attainable_from_ramp", _ATTAINABLE, "epsilon_max = epsilon + (M_M_max - M_M) / (i * J_eff)", SECTION
)
run_up_time = CATALOGUE.equation(
    "run_up_time", "t_min = 2 * pi * n / (60 * epsilon_max)", SECTION, constants={"60": "s/min"}
)
run_up_distance = CATALOGUE.equation(
    "run_up_distance", "s_min = n * P_h * t_min / (2 * 60)", SECTION, constants={"60": "s/min"}
)

no_ramps = CATALOGUE.advice(
    "no_ramps",
    Text(
        "Das Lastkollektiv enthält keine Beschleunigungen: Spitzen- und Effektivmoment enthalten kein Moment zum "
        "Beschleunigen der drehenden Teile. Mit `motion` oder `trace` wird es mitgerechnet.",
        "The duty table gives no accelerations: peak and RMS torque include nothing for accelerating the rotating "
        "parts. With `motion` or `trace` that torque is counted.",
    ),
    SECTION,
)
run_up_scope = CATALOGUE.advice(
    "run_up_scope",
    Text(
        "Der Hochlauf ist aus dem Stillstand mit dem Spitzenmoment des Motors gerechnet. Die dabei höhere Axialkraft "
        "ist in den Nachweisen nicht enthalten.",
        "The run-up is from rest with the motor's peak torque. The higher axial force that it brings is not part of "
        "the checks.",
    ),
    SECTION,
)
runs_down = CATALOGUE.advice(
    "runs_down",
    Text(
        "Die Last hängt an einem Gewindetrieb, der nicht sicher selbsthemmend ist, und kann ohne Motormoment absinken.",
        "The load hangs on a screw that is not reliably self-locking, and can descend without motor torque.",
    ),
    SECTION,
)
hangs_on_brake = CATALOGUE.advice(
    "hangs_on_brake",
    Text(
        "Ohne Motormoment hält allein die Bremse die Last. Ihr Nachweis ist kein Nachweis des Personenschutzes.",
        "Without motor torque only the brake holds the load. Its check is no proof of personal safety.",
    ),
    SECTION,
)
CATALOGUE.define(M_log=("N·m", "Aufgezeichnetes Motormoment", "Logged motor torque"))
logged_screw_torque = CATALOGUE.formula(
    "logged_screw_torque",
    Text("Spindelmoment aus dem aufgezeichneten Motormoment", "Screw torque from the logged motor torque"),
    "M_S = (M_log - abs(M_B_M)) * i",
    SECTION,
)
steady_logged_screw_torque = CATALOGUE.formula(
    "steady_logged_screw_torque", logged_screw_torque.name + _AT_REST, "M_S = M_log * i", SECTION
)
