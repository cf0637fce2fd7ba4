"""From the screw to the motor."""

from reportgen.formula.formula import Cases
from reportgen.library.mechanics.catalogue import CATALOGUE
from reportgen.library.mechanics.torque import SECTION
from reportgen.text import Text

CATALOGUE.define(
    M_peak=("N·m", "Spitzenmoment am Motor", "Peak torque at the motor"),
    M_rms=("N·m", "Effektivmoment am Motor", "RMS torque at the motor"),
    P_peak=("W", "Spitzenleistung", "Peak power"),
    M_S_max=("N·m", "Größtes Moment an der Spindel", "Highest torque at the screw"),
)
_SCREW_TORQUE = Text("Moment an der Spindel", "Torque at the screw")
_MOTOR_TORQUE = Text("Motormoment", "Motor torque")

turning_torque = CATALOGUE.formula("turning_torque", _SCREW_TORQUE, "M_S = M_L + M_0", SECTION)
standing_torque = CATALOGUE.formula("standing_torque", _SCREW_TORQUE, "M_S = M_L", SECTION)
max_screw_torque = CATALOGUE.formula(
    "max_screw_torque",
    Text("Größtes Moment an der Spindel", "Highest torque at the screw"),
    "M_S_max = max(abs(M_S_i))",
    SECTION,
)
ratio = CATALOGUE.factor(
    "ratio", "i", 1, SECTION, key="drive.ratio", assumed=True, note=Text("Direktantrieb", "direct drive")
)
gear_efficiency = CATALOGUE.factor("gear_efficiency", "eta_G", 1, SECTION, key="drive.efficiency", assumed=True)
motor_torque = Cases(
    CATALOGUE.formula("motor_torque", _MOTOR_TORQUE, "M_M = M_S / (i * eta_G)", SECTION, when="M_S >= 0"),
    CATALOGUE.formula("braking_torque", _MOTOR_TORQUE, "M_M = M_S * eta_G / i", SECTION, when="M_S < 0"),
)
motor_speed = CATALOGUE.formula("motor_speed", Text("Motordrehzahl", "Motor speed"), "n_M = i * n", SECTION)
power = CATALOGUE.formula(
    "power", Text("Motorleistung", "Motor power"), "P_M = 2 * pi * M_M * n_M / 60", SECTION, constants={"60": "s/min"}
)
peak_torque = CATALOGUE.formula(
    "peak_torque", Text("Spitzenmoment am Motor", "Peak torque at the motor"), "M_peak = max(abs(M_M_i))", SECTION
)
rms_torque = CATALOGUE.formula(
    "rms_torque",
    Text("Effektivmoment am Motor", "RMS torque at the motor"),
    "M_rms = sqrt(sum(q_i * M_M_i**2) / 100)",
    SECTION,
    constants={"100": "%"},
)
peak_power = CATALOGUE.formula("peak_power", Text("Spitzenleistung", "Peak power"), "P_peak = max(abs(P_M_i))", SECTION)
