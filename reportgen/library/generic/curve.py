"""The motor's torque-speed curve, and what the motor feeds back when it brakes."""

from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.text import Text

SECTION = CATALOGUE.at(Text("Motorkennlinie", "Torque-speed curve"))
CATALOGUE.define(
    M_K=("N·m", "Moment laut Kennlinie", "Torque by the curve"),
    M_a=("N·m", "Moment am Punkt davor", "Torque at the point before"),
    M_b=("N·m", "Moment am Punkt danach", "Torque at the point after"),
    n_a=("1/min", "Drehzahl am Punkt davor", "Speed at the point before"),
    n_b=("1/min", "Drehzahl am Punkt danach", "Speed at the point after"),
    S_M=("1", "Sicherheit des Motormoments", "Safety factor on the motor torque"),
    M_perm=("N·m", "Zulässiges Moment", "Permissible torque"),
    M_abs=("N·m", "Betrag des Motormoments", "Magnitude of the motor torque"),
    P_Br=("W", "Bremsleistung", "Braking power"),
    P_Br_m=("W", "Mittlere Bremsleistung", "Mean braking power"),
    P_Br_max=("W", "Bremsleistung, wenn jede Phase mit einem Halt endet", "Braking power if each phase ends in a stop"),
    E_Br=("J", "Bremsenergie je Zyklus", "Braking energy of one cycle"),
    t_c=("s", "Zykluszeit", "Cycle time"),
    t_W=("s", "Zeit, in der sich ein Bremswiderstand erwärmt", "Time in which a braking resistor heats through"),
)

braking_window = CATALOGUE.factor("braking_window", "t_W", 10, SECTION, assumed=True)
between = CATALOGUE.equation("curve_torque", "M_K = M_a + (M_b - M_a) * (n_M - n_a) / (n_b - n_a)", SECTION)
magnitude = CATALOGUE.equation("torque_magnitude", "M_abs = abs(M_M)", SECTION)
with_safety = CATALOGUE.equation("torque_with_safety", "M_perm = M_K / S_M", SECTION)
braking_power = CATALOGUE.equation(
    "braking_power", "P_Br = max(-(2 * pi * M_M * i * n / 60), 0)", SECTION, constants={"60": "s/min", "0": "W"}
)
mean_braking_power = CATALOGUE.equation(
    "mean_braking_power", "P_Br_m = sum(q_i * P_Br_i) / 100", SECTION, constants={"100": "%"}
)
with_full_stops = CATALOGUE.equation(
    "braking_with_stops",
    "P_Br_max = P_Br + (J_M + J_L) * sum((2 * pi * i * n_i / 60)**2) / (2 * min(t_c, t_W))",
    SECTION,
    constants={"60": "s/min"},
)
braking_energy = CATALOGUE.equation("braking_energy", "E_Br = P_Br_m * t_c", SECTION)
braking_scope = CATALOGUE.advice(
    "braking_scope",
    Text(
        "Wicklungsverluste und Zwischenkreis sind nicht angerechnet. Spitzenleistung und Energie je Bremsung sind mit "
        "dem Datenblatt des Widerstands zu vergleichen.",
        "No credit is taken for winding losses or the DC link. Compare the peak power and the energy of one stop with "
        "the resistor's data sheet.",
    ),
    SECTION,
)
CATALOGUE.define(
    q_Br=("%", "Zeitanteil der ganzen Phasen im Zeitfenster", "Share of the whole phases within the window"),
    P_Br_D=("W", "Anhaltende Bremsleistung", "Sustained braking power"),
)
braking_share = CATALOGUE.equation("braking_share", "q_Br = sum(q_i)", SECTION)
sustained_power = CATALOGUE.equation(
    "sustained_braking_power", "P_Br_D = sum(q_i * P_Br_i) / 100 * t_c / t_W", SECTION, constants={"100": "%"}
)
# The window ends within a phase that brakes with P_Br.
with_part_of_a_phase = CATALOGUE.equation(
    "sustained_power_in_part",
    "P_Br_D = P_Br + (sum(q_i * P_Br_i) - q_Br * P_Br) / 100 * t_c / t_W",
    SECTION,
    constants={"100": "%"},
)
