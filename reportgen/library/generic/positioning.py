"""The positioning error as a budget of its parts."""

from reportgen.formula.formula import Factor
from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.library.makers import ball_screws
from reportgen.library.tolerances import limit_symbols
from reportgen.text import Text

_POSITIONING = CATALOGUE.at(Text("Positioniergenauigkeit", "Positioning accuracy"))
_ERROR = Text("Größter Wegfehler der Spindel", "Maximum travel error of the screw")
CATALOGUE.define(
    **limit_symbols("e_p", "v_up", "v_300p"),
    e_max=("µm", _ERROR.de, _ERROR.en),
    e_pos=("µm", "Positionierfehler", "Positioning error"),
    e=("µm", "Anteil des Positionierfehlers", "Part of the positioning error"),
    c_u=("µm", "Wegkompensation", "Travel compensation"),
    e_w=("µm", "Wärmedehnung über den Nutzweg", "Thermal growth over the useful travel"),
    e_r=("µm", "Reckung über den Nutzweg", "Stretch over the useful travel"),
    e_k=("µm", "Längenfehler der kalten Spindel", "Length error of the cold screw"),
    e_l=("µm", "Längenfehler, kalt oder warm", "Length error, cold or warm"),
    e_A=("µm", "Fehler aus dem Winkelfehler der Führung", "Error from the guides' angular error"),
    l_A=("mm", "Hebelarm des Winkelfehlers", "Lever of the angular error"),
    phi_F=("°", "Winkelfehler der Führung", "Angular error of the guides"),
    e_F=("µm", "Elastische Verformung", "Elastic deflection"),
    Delta_F=("N", "Spanne der Axialkraft", "Range of the axial force"),
    e_s=("µm", "Maßgebende Umkehrspanne", "Governing reversal"),
    s_ax=("µm", "Axialspiel der Mutter", "Axial play of the nut"),
    k_R=("N/(µm·mm)", "Kleinste Steifigkeit je Millimeter Durchmesser", "Least stiffness per millimetre of diameter"),
    R_min=(
        "N/µm",
        "Kleinste denkbare Steifigkeit von Mutter oder Lager",
        "Least plausible stiffness of a nut or bearing",
    ),
)
_MICROMETRES = {"1000": "µm/mm"}

error_from_band = CATALOGUE.formula("travel_error", _ERROR, "e_max = e_p + v_up", _POSITIONING)
error_from_300 = CATALOGUE.formula(
    "travel_error_estimated",
    _ERROR,
    "e_max = e_p + v_300p * max(1, l_u / 300)",
    CATALOGUE.at(
        _POSITIONING.section,
        note=Text(
            "Für die Wegschwankung über den Nutzweg gibt es keinen Grenzwert; angenommen ist der für 300 mm, anteilig.",
            "There is no limit for the variation over the useful travel; that for 300 mm is assumed, pro rata.",
        ),
    ),
    constants={"300": "mm"},
)
error_from_lead = CATALOGUE.formula(
    "travel_error_from_lead", _ERROR, "e_max = v_300p * max(1, l_u / 300)", _POSITIONING, constants={"300": "mm"}
)
growth = CATALOGUE.equation(
    "growth_over_travel", "e_w = 1000 * alpha_T * l_u * Delta_T", _POSITIONING, constants=_MICROMETRES
)
stretch = CATALOGUE.equation(
    "stretch_over_travel", "e_r = 1000 * F_T * l_u / (E * A)", _POSITIONING, constants=_MICROMETRES
)
cold_error = CATALOGUE.equation("cold_length_error", "e_k = c_u + e_r", _POSITIONING)
length_error = CATALOGUE.equation("length_error", "e_l = max(abs(e_k), abs(e_k + e_w))", _POSITIONING)
cold_length_error = CATALOGUE.equation("steady_length_error", "e_l = abs(e_k)", _POSITIONING)
force_range = CATALOGUE.equation(
    "force_range", "Delta_F = max(max(F_i), 0) - min(min(F_i), 0)", _POSITIONING, constants={"0": "N"}
)
deflection = CATALOGUE.equation("deflection", "e_F = Delta_F / R_t", _POSITIONING)
angular = CATALOGUE.equation(
    "angular_error", "e_A = 1000 * l_A * sin(radians(phi_F))", ball_screws.ORIENTATION, constants=_MICROMETRES
)
greatest_play = CATALOGUE.equation("greatest_play", "e_s = max(s_ax_i)", _POSITIONING)
budget = CATALOGUE.equation("positioning_error", "e_pos = sum(e_i)", _POSITIONING)
softest = CATALOGUE.factor("least_stiffness", "k_R", 4, _POSITIONING, assumed=True)
least_stiffness = CATALOGUE.equation("least_part_stiffness", "R_min = k_R * d_0", _POSITIONING)


def _play(name: str, play: float, of: Text) -> Factor:
    return CATALOGUE.factor(name, "s_ax", play, _POSITIONING, assumed=True, note=of)


rolling_play = _play("rolling_play", 100, Text("oberes Ende für eine Wälzmutter", "the upper end for a rolling nut"))
sliding_play = _play("sliding_play", 500, Text("oberes Ende für eine Gleitmutter", "the upper end for a sliding nut"))
scope = CATALOGUE.advice(
    "travel_error_scope",
    Text(
        "Der Fehler gilt zwischen zwei beliebigen Stellen des Nutzwegs. Gestell und Regelung kommen hinzu.",
        "The error holds between any two points of the useful travel. The frame and the control add to it.",
    ),
    _POSITIONING,
)
CATALOGUE.define(e_w_T=("µm", "Wärmedehnung zwischen nachgiebigen Lagern", "Growth between bearings that yield"))
# The two bearings act in parallel under a load, and in series under the pretension.
taut_growth = CATALOGUE.equation(
    "taut_growth", "e_w_T = e_w / (1 + 1000 * R_b * l / (4 * E * A))", _POSITIONING, constants=_MICROMETRES
)
