"""An emergency stop: its distance with no credit for friction, and its force with all friction added."""

from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.text import Text

SECTION = CATALOGUE.at(Text("Nothalt", "Emergency stop"))
CATALOGUE.define(
    M_St=("N·m", "Bremsmoment im Nothalt", "Braking torque in an emergency stop"),
    M_St_S=("N·m", "Bremsmoment an der Spindel, mit Reibung", "Braking torque at the screw, with friction"),
    t_St=("s", "Verzugszeit", "Delay"),
    m_J=("kg", "Drehende Teile als Masse am Schlitten", "Rotating parts as a mass at the carriage"),
    F_Br=("N", "Bremskraft am Schlitten, ohne Reibung", "Braking force at the carriage, without friction"),
    F_Br_max=("N", "Bremskraft am Schlitten, mit Reibung", "Braking force at the carriage, with friction"),
    F_tr=("N", "Kraft, die den Schlitten weitertreibt", "Force that drives the carriage on"),
    F_tr_G=("N", "Treibende Kraft nach der Gewindereibung", "Driving force less the thread's friction"),
    m_G=("kg", "Masse, die durch das Gewinde wirkt", "Mass that acts through the thread"),
    v_0=("mm/s", "Geschwindigkeit vor dem Nothalt", "Speed before the stop"),
    v_1=("mm/s", "Geschwindigkeit nach der Verzugszeit", "Speed after the delay"),
    n_M_max=("1/min", "Höchstdrehzahl des Motors", "Permissible motor speed"),
    n_St=("1/min", "Drehzahl nach der Verzugszeit", "Screw speed after the delay"),
    n_St_M=("1/min", "Spindeldrehzahl bei Höchstdrehzahl des Motors", "Screw speed at the motor's limit"),
    n_St_perm=("1/min", "Niedrigste Drehzahlgrenze", "Lowest speed limit"),
    a_St=("mm/s²", "Kleinste Verzögerung im Nothalt", "Least deceleration in the stop"),
    a_St_max=("mm/s²", "Größte Verzögerung im Nothalt", "Highest deceleration in the stop"),
    s_St=("mm", "Anhalteweg", "Stopping distance"),
    F_St=("N", "Axialkraft im Nothalt", "Axial force in the stop"),
    F_St_r=("N", "Umgekehrte Axialkraft im Nothalt", "Reversed axial force in the stop"),
    F_ext=("N", "Größte Axialkraft mit Nothalt", "Highest axial force with the stop"),
)
_METRES, _TURN = {"1000": "mm/m"}, {"2000": "mm/m"}

rotating_mass = CATALOGUE.equation(
    "rotating_mass", "m_J = (J_out + i**2 * J_in) * (2000 * pi / P_h)**2", SECTION, constants=_TURN
)
driving_force = CATALOGUE.equation("stop_driving_force", "F_tr = max(abs(F_i))", SECTION)
no_driving_force = CATALOGUE.factor(
    "no_driving_force", "F_tr", 0, SECTION, note=Text("keine Last treibt den Schlitten", "no load drives the carriage")
)
speed = CATALOGUE.equation("stop_speed", "v_0 = n_max * P_h / 60", SECTION, constants={"60": "s/min"})
braking_force = CATALOGUE.equation("braking_force", "F_Br = 2000 * pi * M_St * i / P_h", SECTION, constants=_TURN)
passed_force = CATALOGUE.equation("passed_force", "F_tr_G = eta_prime * F_tr", SECTION)
passed_mass = CATALOGUE.equation("passed_mass", "m_G = eta_prime * m", SECTION)
gained_speed = CATALOGUE.equation(
    "speed_after_delay", "v_1 = v_0 + 1000 * F_tr / (m + m_J) * t_St", SECTION, constants=_METRES
)
screw_speed = CATALOGUE.equation("stop_screw_speed", "n_St = 60 * v_1 / P_h", SECTION, constants={"60": "s/min"})
motor_limit = CATALOGUE.equation("stop_motor_limit", "n_St_M = n_M_max / i", SECTION)
lowest_limit = CATALOGUE.equation("stop_speed_limit", "n_St_perm = min(n_i)", SECTION)
deceleration = CATALOGUE.equation(
    "stop_deceleration", "a_St = 1000 * (F_Br - F_tr) / (m + m_J)", SECTION, constants=_METRES
)
distance = CATALOGUE.equation("stopping_distance", "s_St = (v_0 + v_1) / 2 * t_St + v_1**2 / (2 * a_St)", SECTION)
screw_torque = CATALOGUE.equation("stop_screw_torque", "M_St_S = M_St * i / eta_G + M_0", SECTION)
hardest_braking = CATALOGUE.equation("hardest_braking", "F_Br_max = 2000 * pi * M_St_S / P_h", SECTION, constants=_TURN)
_CAN_SLOW = "m_J + eta_prime * m > 0"
force = CATALOGUE.equation(
    "stop_force",
    "F_St = (m * F_Br_max + m_J * F_tr) / (m_J + eta_prime * m)",
    SECTION,
    when=_CAN_SLOW,
    constants={"0": "kg"},
)
highest_deceleration = CATALOGUE.equation(
    "highest_stop_deceleration",
    "a_St_max = 1000 * (F_Br_max + F_tr) / (m_J + eta_prime * m)",
    SECTION,
    when=_CAN_SLOW,
    constants={**_METRES, "0": "kg"},
)
reversed_force = CATALOGUE.equation(
    "reversed_stop_force", "F_St_r = max(m * a_St_max / 1000 - F_tr, 0)", SECTION, constants={**_METRES, "0": "N"}
)
extreme_force = CATALOGUE.equation("extreme_force", "F_ext = max(F_max, F_St)", SECTION)
CATALOGUE.define(
    d_2=("mm", "Flankendurchmesser", "Flank diameter"),
    v_G_lim=("mm/s", "Höchste zulässige Gleitgeschwindigkeit", "Highest permissible sliding speed"),
    n_St_G=("1/min", "Drehzahl bei höchster Gleitgeschwindigkeit", "Speed at the highest sliding speed"),
    d_c=("mm", "Mittlerer Durchmesser des Axialgleitlagers", "Mean collar diameter"),
    mu_c=("1", "Reibwert des Axialgleitlagers", "Collar friction coefficient"),
    eta_prime_c=(
        "1",
        "Wirkungsgrad bei treibender Last, mit Axialgleitlager",
        "Back-driving efficiency with the collar",
    ),
)
with_collar = CATALOGUE.equation(
    "back_efficiency_with_collar", "eta_prime_c = eta_prime - pi * mu_c * d_c / P_h", SECTION
)
sliding_limit = CATALOGUE.equation(
    "stop_sliding_limit", "n_St_G = 60 * v_G_lim / (pi * d_2)", SECTION, constants={"60": "s/min"}
)
CATALOGUE.define(
    eta_L=("1", "Wirkungsgrad der Lagerung", "Efficiency of the bearings"),
    M_St_t=("N·m", "Spindelmoment im Nothalt, aus der Last", "Screw torque in the stop, from the load"),
)
rolling_bearings = CATALOGUE.factor(
    "bearings_in_idle_torque",
    "eta_L",
    1,
    SECTION,
    note=Text("Lagerreibung im Leerlaufmoment", "bearing friction is in the idle torque"),
)
torsion = CATALOGUE.equation(
    "stop_torsion",
    "M_St_t = F_St * P_h / (2000 * pi * eta * eta_L) + 2 * pi * J_out * a_St_max / P_h + M_0",
    SECTION,
    constants=_TURN,
)
